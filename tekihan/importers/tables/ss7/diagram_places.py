"""Names the members of a ratio diagram as the report's tables do. A diagram prints levels and axes, but no storeys."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, product
from typing import NamedTuple

from tekihan.importers.tables.ss7.diagram_frames import Frame
from tekihan.importers.tables.ss7.diagram_members import Stack


class Placed(NamedTuple):
    role: str
    level: str  # a beam's own; for any other member, the one that it stands on
    place: str


@dataclass
class Named:
    """The members that the rest of the report names."""

    marks: dict[tuple[str, str, str], str] = field(default_factory=dict)  # by role, storey or floor, and place
    storey_under: dict[str, str] = field(default_factory=dict)  # by floor, where the report states it

    def places(self, role: str) -> set[str]:
        return {place for other, _, place in self.marks if other == role}


class _Post(NamedTuple):
    x: float
    bottom: float
    top: float
    axis: str
    level: str

    @property
    def middle(self) -> float:
        return (self.bottom + self.top) / 2


class Placer:
    """Puts the members of one frame on its grid, in the order in which they are drawn."""

    def __init__(self, frame: Frame, named: Named, columns: set[str], runs_in_x: bool) -> None:
        self._frame, self._named, self._columns, self._runs_in_x = frame, named, columns, runs_in_x
        self._posts: list[_Post] = []
        self._beams: set[Placed] = set()

    def place(self, stacks: Sequence[Stack]) -> Placed | None:
        role = stacks[0].slot.role
        at = {stack.slot.position: stack for stack in stacks}
        if role == "column":
            return self._column(at)
        return self._beam(at) if role == "beam" else self._panel(role, stacks[0])

    def _column(self, at: Mapping[str, Stack]) -> Placed | None:
        frame = self._frame
        first = at.get("bottom") or at.get("center") or at["top"]
        em = first.values[0].em
        if "bottom" in at or len(at) == 2:
            foot = first.y if "bottom" in at else 2 * first.y - at["top"].y
            level = _nearest(frame.levels, foot)[0]
        elif below := [name for name, y in frame.levels.items() if y < first.y - 0.5 * em]:
            level = below[-1]
            foot = frame.levels[level]
        else:
            return None
        axes = _nearest(frame.axes, first.x, 0.2 * em)
        axis = next((axis for axis in axes if self._crossing(axis) in self._columns), axes[0])
        top = at["top"].y if "top" in at else 2 * at["center"].y - foot if "center" in at else foot
        self._posts.append(_Post(first.x, foot, top, axis, level))
        return Placed("column", level, self._crossing(axis))

    def _crossing(self, axis: str) -> str:
        return f"{axis}-{self._frame.name}" if self._runs_in_x else f"{self._frame.name}-{axis}"

    def _beam(self, at: Mapping[str, Stack]) -> Placed | None:
        """A node that is set back, raised or lowered is off the grid: the tables then tell which beam there can be."""
        frame, some = self._frame, next(iter(at.values()))
        em = some.values[0].em
        ends = {name: at[name].x for name in ("left", "right") if name in at}
        if len(ends) == 1 and "center" in at:
            ends = {name: ends.get(name, 2 * at["center"].x - sum(ends.values())) for name in ("left", "right")}
        if len(ends) == 2:
            lefts, rights = (_nearest(frame.axes, ends[name], 0.2 * em) for name in ("left", "right"))
            bays = [bay for bay in product(lefts, rights) if frame.axes[bay[0]] < frame.axes[bay[1]]]
        else:
            inside = some.x + {"left": 0.5, "center": 0, "right": -0.5}[some.slot.position] * em
            bays = self._bays(inside, some.y - em, centred="center" in at)
        heights = [stack.y for stack in at.values()]
        level_line = max(heights) - min(heights) < 0.2 * em
        levels = _nearest(frame.levels, sum(heights) / len(heights), 0.2 * em if level_line else -1, 3)
        choices = [Placed("beam", level, "-".join((frame.name, *bay))) for bay in bays for level in levels]
        free = [choice for choice in choices if choice not in self._beams] or choices
        chosen = next((choice for choice in free if choice in self._named.marks), free[0] if free else None)
        if chosen:
            self._beams.add(chosen)
        return chosen

    def _panel(self, role: str, stack: Stack) -> Placed | None:
        """A wall or a brace is written in the middle of its bay, or, for one arm of a K, a quarter of the way."""
        frame = self._frame
        bays = self._bays(stack.x, stack.y, centred=role == "wall")
        below = [name for name, y in frame.levels.items() if y < stack.y]
        if not bays or not below:
            return None
        known = self._named.places(role)
        bay = next((bay for bay in bays if "-".join((frame.name, *bay)) in known), bays[0])
        place = "-".join((frame.name, *bay))
        floors = [level for level in below if role == "brace" and Placed("beam", level, place) in self._beams]
        reach = 1.2 * stack.values[0].em  # one arm of an X is written half a row from the middle
        beside = [post for post in self._posts if post.axis in bay and abs(post.middle - stack.y) < reach]
        beside.sort(key=lambda post: abs(post.middle - stack.y))
        return Placed(role, beside[0].level if beside and role == "brace" else (floors or below)[-1], place)

    def _bays(self, x: float, y: float, centred: bool) -> list[tuple[str, str]]:
        """The pairs of axes that a point may lie between, the likeliest first."""
        axes = self._frame.axes
        posts = {post.axis for post in self._posts if post.bottom < y < post.top}
        lefts = [name for name, at in reversed(axes.items()) if at < x]
        rights = [name for name, at in axes.items() if at > x]
        pairs = list(product(_as_far_as(lefts, posts), _as_far_as(rights, posts)))

        def likelihood(pair: tuple[str, str]) -> tuple[bool, int, float]:
            left, right = axes[pair[0]], axes[pair[1]]
            off_centre = centred and abs(left + right - 2 * x) > 0.06 * (right - left)
            return off_centre, -len(posts.intersection(pair)), right - left

        return sorted(pairs, key=likelihood)


def _as_far_as(axes: Sequence[str], posts: set[str]) -> Sequence[str]:
    return axes[: next((at + 1 for at, axis in enumerate(axes) if axis in posts), len(axes))]


def _nearest(lines: Mapping[str, float], at: float, slack: float = 1e9, most: int = 2) -> list[str]:
    """The one line that the coordinate is on; or, if it is on none, the nearest few."""
    ranked = sorted(lines, key=lambda name: abs(lines[name] - at))
    return ranked[: 1 if abs(lines[ranked[0]] - at) <= slack else most]


def storeys_on(frames: Iterable[Frame], placed: Iterable[Placed], named: Named) -> dict[str, str]:
    """The storey that stands on each level: as stated, else the one whose members stand there, else after its name.

    A name alone can mislead: where two wings have their own levels, storey 2F may stand on a level other than 2FL.
    """
    rises = {rise for frame in frames for rise in pairwise(frame.levels)}
    storeys = {below: named.storey_under[above] for below, above in sorted(rises) if above in named.storey_under}
    drawn, listed = defaultdict(set), defaultdict(set)
    for role, level, place in placed:
        if role != "beam":
            drawn[level].add((role, place))
    seen = set().union(*drawn.values())
    for role, storey, place in named.marks:
        if role != "beam":
            listed[storey].update({(role, place)} & seen)

    def misfit(pair: tuple[str, str]) -> tuple[float, bool, int]:
        here, there = drawn[pair[0]], listed[pair[1]]
        return round(len(there - here) / (len(there) or 1), 1), _stem(pair[0]) != _stem(pair[1]), len(here ^ there)

    for pair in sorted(product(drawn, listed), key=misfit):
        absent, other_name, _ = misfit(pair)
        fits = not other_name or (absent < 0.5 and listed[pair[1]])
        if fits and pair[0] not in storeys and pair[1] not in storeys.values():
            storeys[pair[0]] = pair[1]
    for level in sorted(drawn):
        usual = re.sub(r"(?<=.)[FS]L$", "F", level)
        storeys.setdefault(level, level if usual in storeys.values() else usual)
    return storeys


def _stem(name: str) -> str:
    return re.sub(r"(?<=.)(FL?|SL|階|層)$", "", name)

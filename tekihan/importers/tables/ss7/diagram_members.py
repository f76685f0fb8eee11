"""Tells which of a frame's values belong together, and to what kind of member.

Round a node, a column's foot is written above and to the right, its head below and to the left, a beam's left end below
and to the right, and its right end above and to the left. In a crowded frame several of these fit the grid, so the order
of drawing decides too: member by member, the columns first, then the beams, the walls and the braces.
"""

from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from tekihan.importers.tables.ss7.diagram_frames import Frame, Value

_ROW = {"bending": 0, "shear": 1, "combined": 2, "opening": 2, "axial": 0}  # counted away from the member's line
_LOOK_AHEAD = 3  # pdfium sorts values that stand on one line, which can part a stack


class Slot(NamedTuple):
    """Where on a member a stack of values is written."""

    role: str
    position: str
    order: int  # within the member
    side: int  # of its point: 1 to the right, -1 to the left, 0 centred on it
    rise: int  # 1 above the point, -1 below it, 0 level with it
    checks: frozenset[str]
    opens: float  # the cost of a member that starts with this stack
    closes: float  # and of one that ends with it


_FRAMED = frozenset({"bending", "shear", "combined"})
_SLOTS = (
    Slot("column", "bottom", 0, 1, 1, _FRAMED, 0, 1.5),
    Slot("column", "center", 1, -1, 0, frozenset({"bending"}), 1.2, 1.2),
    Slot("column", "top", 2, -1, -1, _FRAMED, 1.5, 0),
    Slot("column", "center", 3, 1, 0, frozenset({"axial"}), 1.2, 0),
    Slot("beam", "left", 0, 1, -1, _FRAMED, 0, 1.2),
    Slot("beam", "center", 1, 0, -1, _FRAMED, 0.8, 0.8),
    Slot("beam", "right", 2, -1, 1, _FRAMED, 1.2, 0),
    Slot("wall", "center", 0, 0, 0, frozenset({"shear", "opening"}), 0.2, 0),
    Slot("brace", "center", 0, 0, 0, frozenset({"axial"}), 0.2, 0),
)
_TURN = {"column": 0, "beam": 1, "wall": 2, "brace": 2}
_OUT_OF_TURN = 2.0
_OFF_THE_GRID = 0.3  # what a coordinate costs that has no reason to lie on the grid


class Stack(NamedTuple):
    slot: Slot
    x: float  # of the point on the member that it is written at
    y: float
    values: list[Value]


class _Path(NamedTuple):
    cost: float
    stack: Stack
    opens: bool
    before: "_Path | None"


def members_of(frame: Frame) -> list[list[Stack]]:
    """The reading of all the stacks, in their order, that strays least from the grid and from whole members."""
    xs, ys = list(frame.axes.values()), list(frame.levels.values())
    paths: list[_Path] = []
    for values in _stacked(frame.values):
        paths = [_extended(paths, stack, _misfit(stack, xs, ys)) for stack in _readings(values)]
    path = min(paths, key=lambda path: path.cost + path.stack.slot.closes, default=None)
    members: list[list[Stack]] = [[]]
    while path:
        members[-1].insert(0, path.stack)
        if path.opens:
            members.append([])
        path = path.before
    return members[-2::-1]


def _stacked(values: Sequence[Value]) -> Iterator[list[Value]]:
    """Bending, shear and their combination stand one above another, each in its own row."""
    waiting = list(reversed(values))
    while waiting:
        stack = [waiting.pop()]
        at = 1
        while at <= min(_LOOK_AHEAD, len(waiting)):
            if _continues(stack, waiting[-at]):
                stack.append(waiting.pop(-at))
            elif abs(waiting[-at].x - stack[0].x) < 0.2 * stack[0].em:
                break
            else:
                at += 1
        yield stack


def _continues(stack: list[Value], value: Value) -> bool:
    first, last = stack[0], stack[-1]
    rows = _ROW[value.check] - _ROW[last.check]
    if abs(value.x - last.x) > 0.1 * last.em:
        return False
    if "axial" in (value.check, last.check):  # the two arms of an X brace
        return value.check == last.check and len(stack) == 1 and abs(last.y - value.y - last.em) < 0.25 * last.em
    if (value.y - last.y) * (last.y - first.y) < 0 or (value.check == "opening" and first.check != "shear"):
        return False
    return any(abs(abs(value.y - last.y) / last.em - row) < 0.25 for row in range(1, rows + 1))


def _readings(values: list[Value]) -> Iterator[Stack]:
    first, last = values[0], values[-1]
    for slot in _SLOTS:
        if first.check in slot.checks and last.check in slot.checks and slot.rise * (last.y - first.y) >= 0:
            x = first.x - slot.side * 2 * first.em
            if not slot.rise:
                yield Stack(slot, x, (first.y + last.y) / 2, values)
                continue
            for row in range(
                _ROW[first.check] + 1
            ):  # a value that is not printed may leave its row blank, or give it up
                yield Stack(slot, x, first.y - slot.rise * (row + 0.55) * first.em, values)


def _distance(at: float, lines: Sequence[float]) -> float:
    after = bisect(lines, at)
    return min(at - lines[after - 1] if after else 1e9, lines[after] - at if after < len(lines) else 1e9)


def _misfit(stack: Stack, xs: Sequence[float], ys: Sequence[float]) -> float:
    slot, em = stack.slot, stack.values[0].em
    if slot.role == "wall":
        middles = [(below + above) / 2 for below, above in pairwise(ys)]
        return _OFF_THE_GRID + min(_distance(stack.y, middles) / em, 1.5)
    across = min(2 * _distance(stack.x, xs) / em, 1.0) if slot.side else _OFF_THE_GRID
    return across + (min(_distance(stack.y, ys) / em, 0.8) if slot.rise else _OFF_THE_GRID)


def _extended(paths: Sequence[_Path], stack: Stack, misfit: float) -> _Path:
    slot = stack.slot
    best = _Path(slot.opens + misfit, stack, True, None) if not paths else None
    for path in paths:
        last = path.stack.slot
        cost = last.closes + slot.opens + (_OUT_OF_TURN if _TURN[slot.role] < _TURN[last.role] else 0)
        opens = True
        if slot.role == last.role and slot.order > last.order and (bend := _bend(path.stack, stack)) < cost:
            cost, opens = bend, False
        if best is None or path.cost + cost + misfit < best.cost:
            best = _Path(path.cost + cost + misfit, stack, opens, path)
    assert best is not None
    return best


def _bend(before: Stack, stack: Stack) -> float:
    """The cost of taking two stacks for one member: a column should rise upright, and a beam run level to the right."""
    em = stack.values[0].em
    along, across = stack.y - before.y, abs(stack.x - before.x)
    if stack.slot.role == "beam":
        along, across = stack.x - before.x, abs(along)
    elif stack.slot.order == 3:
        along = abs(along)
    if along < 0.1 * em:
        return 9.0
    return min(across / em, 0.3) + 3 * max(across - 0.2 * em, 0) / along

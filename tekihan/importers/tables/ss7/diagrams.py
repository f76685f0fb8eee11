"""The ratio diagrams (検定比図). They show every member, where the cards show only one of each mark."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from tekihan.facts.models import input_kinds
from tekihan.importers.readers.page import Leaf, Word
from tekihan.importers.tables.ss7.diagram_frames import Frame, Value, frames_on
from tekihan.importers.tables.ss7.diagram_members import members_of
from tekihan.importers.tables.ss7.diagram_places import Named, Placed, Placer, storeys_on
from tekihan.importers.tables.ss7.outline import INPUT_LISTING, Outline
from tekihan.importers.tables.ss7.records import Printed, Record

_LOADS = {"地震": "seismic", "風": "wind", "積雪": "snow", "長期": "long_term", "": "short_term"}
_ALWAYS_CHECKED = frozenset({"long_term", "seismic"})
_ROLES = {"column": "column", "柱": "column", "beam": "beam", "梁": "beam", "brace": "brace", "wall": "wall"}


class Stray(NamedTuple):
    """A value that could not be put on a member."""

    outline: Outline
    leaf: Leaf
    word: Word


class _Drawn(NamedTuple):
    outline: Outline
    leaf: Leaf
    frame: Frame


class _Ratio(NamedTuple):
    number: float
    value: Value
    position: str
    drawn: _Drawn


_Ratios = dict[Placed, dict[str, list[_Ratio]]]  # by member and load


def is_diagram(outline: Outline) -> bool:
    return "断面検定比図" in outline.title and outline.volume != INPUT_LISTING


def _load(outline: Outline) -> str:
    return next(load for word, load in _LOADS.items() if word in outline.title + outline.part)


class Diagrams:
    """Members are named only after the last page, since the tables that name them come later."""

    def __init__(self) -> None:
        self._drawn: list[_Drawn] = []
        self._headed: set[str] = set()
        self.strays: list[Stray] = []

    def note_heading(self, outline: Outline) -> None:
        if is_diagram(outline):
            self._headed.add(_load(outline))

    def read(self, leaf: Leaf, words: Sequence[Word], headings: Sequence[tuple[float, Outline]]) -> list[Outline]:
        """`headings` are the page's, from the top down, with their heights. Gives the outline of each frame."""
        count = len(self._drawn)

        def heading_over(y: float) -> Outline:
            return next(outline for top, outline in reversed(headings) if top > y)

        for item in frames_on([word for word in words if is_diagram(heading_over(word.middle))]):
            if isinstance(item, Frame):
                self._drawn.append(_Drawn(heading_over(min(item.levels.values())), leaf, item))
            else:
                self.strays.append(Stray(heading_over(item.middle), leaf, item))
        return [drawn.outline for drawn in self._drawn[count:]]

    def records(self, others: Iterable[Record], pages_are_missing: bool) -> Iterator[Record]:
        if not self._drawn:
            return
        named = _named(others)
        ratios = self._by_member(named)
        storeys = storeys_on((drawn.frame for drawn in self._drawn), ratios, named)
        shown = {(_load(drawn.outline), drawn.frame.name) for drawn in self._drawn}
        loads = _ALWAYS_CHECKED | {load for load, _ in shown}
        if pages_are_missing:
            loads |= {"wind", "snow"} - self._headed
        for (role, level, place), by_load in ratios.items():
            storey = level if role == "beam" else storeys[level]
            frames = {ratio.drawn.frame.name for some in by_load.values() for ratio in some}
            frames.update(place.split("-") if role == "column" and place.count("-") == 1 else ())
            whole = all((load, frame) in shown for load in loads for frame in frames)
            member = {
                "role": role,
                "storey": storey,
                "place": place,
                "mark": named.marks.get((role, storey, place), ""),
            }
            for load, some in by_load.items():
                yield from _records(member | {"load": load, "whole": "yes" if whole else "no"}, some)

    def _by_member(self, named: Named) -> _Ratios:
        ratios: _Ratios = defaultdict(lambda: defaultdict(list))
        columns = named.places("column")
        for drawn in self._drawn:
            placer = Placer(drawn.frame, named, columns, self._runs_in_x(drawn.frame, columns))
            load = _load(drawn.outline)
            for stacks in members_of(drawn.frame):
                some = [
                    _Ratio(float(v.number), v, stack.slot.position, drawn) for stack in stacks for v in stack.values
                ]
                if placed := placer.place(stacks):
                    ratios[placed][load] += some
                else:
                    self.strays += [Stray(drawn.outline, drawn.leaf, ratio.value.word) for ratio in some]
        return ratios

    def _runs_in_x(self, frame: Frame, columns: set[str]) -> bool:
        """A column's place gives its X axis first. Where names do not tell, the frames drawn first run in X."""
        if frame.name[0] in "XY":
            return frame.name[0] == "Y"
        first = sum(f"{axis}-{frame.name}" in columns for axis in frame.axes)
        second = sum(f"{frame.name}-{axis}" in columns for axis in frame.axes)
        return first > second if first != second else frame.name not in self._drawn[0].frame.axes


def _records(member: dict[str, str], ratios: list[_Ratio]) -> Iterator[Record]:
    """The largest, or all that are over 1."""
    for ratio in [ratio for ratio in ratios if ratio.number > 1] or [max(ratios, key=lambda ratio: ratio.number)]:
        leaf, value = ratio.drawn.leaf, ratio.value
        cells = {"position": ratio.position, "frame": ratio.drawn.frame.name, "check": value.check}
        yield Record("diagram_ratio", leaf.number, member | cells | {"ratio": leaf.placed(value.word, value.number)})


def _named(records: Iterable[Record]) -> Named:
    named = Named()
    for table, _, cells in records:
        if isinstance(table, Printed):
            if found := re.fullmatch(r"(.+?) ?\((.+)\)", cells.get("層(階)", "")):
                named.storey_under[found[1]] = found[2]
            member = _in_printed_table(cells)
        elif "place" in cells and "storey" in cells:
            role = _ROLES.get(cells.get("role") or input_kinds()[table].member or "") or _role_in(table)
            member = (role, cells["storey"], cells["place"]) if role else None
        else:
            continue
        if member and not named.marks.get(member):
            named.marks[member] = str(cells.get("mark") or cells.get("符号", ""))
    return named


def _role_in(kind: str) -> str:
    words = kind.split("_")
    return "" if "base" in words else next((word for word in words if word in _ROLES), "")


def _in_printed_table(cells: Mapping[str, str]) -> tuple[str, str, str] | None:
    if {"層", "フレーム", "軸-軸", "軸-軸/#2"} <= cells.keys():
        return "beam", cells["層"], f"{cells['フレーム']}-{cells['軸-軸']}-{cells['軸-軸/#2']}"
    if {"階", "X軸", "Y軸"} <= cells.keys():
        return "column", cells["階"], f"{cells['X軸']}-{cells['Y軸']}"
    return None

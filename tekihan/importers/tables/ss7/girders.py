"""What the report tells about each girder only when its parts are put together."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from tekihan.facts.fact import PlacedText
from tekihan.importers.readers.page import Line, holds_data
from tekihan.importers.tables.ss7.described.wording import reworded
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Printed, Record

_BAY = re.compile(r"(?<!\S)(\S+) (\S+) \d{3,6} (\d{3,6})(?= \S+ -?\d+(?!\S))")
_SET_BACK = re.compile(r"(?<!\S)(?:(\S+) )?(\S+) - (\S+) (-?\d{1,6}) (-?\d{1,6}) -?\d+(?!\S)")
_ENDS = {"左端": "left", "右端": "right"}
_HARMLESS_SHAPES = ("特殊形状", "セットバック", "部材の寄り", "梁のレベル調整")


@dataclass
class Frames:
    """Gathered while the report is read."""

    bays: list[tuple[str, str, PlacedText]] = field(default_factory=list)  # from, to, length
    # By floor, frame and axis: how far the node is set back along the frame, and across it.
    shifts: dict[tuple[str, str, str], tuple[int, int]] = field(default_factory=dict)
    distorted: bool = False  # the axes are bent or nodes are moved in a way that is not read

    def note_heading(self, outline: Outline, chapter: str) -> None:
        self.distorted |= chapter == "特殊形状" and outline.title not in _HARMLESS_SHAPES

    def note_spans(self, _outline: Outline, lines: Sequence[Line]) -> Iterator[Record]:
        self.bays += [(f[1], f[2], line.part(*f.span(3))) for line in lines for f in _BAY.finditer(line.text)]
        return iter(())

    def note_set_backs(self, _outline: Outline, lines: Sequence[Line]) -> Iterator[Record]:
        """The table is folded into several that stand side by side, and a blank floor means "as above"."""
        floors: dict[int, str] = {}
        for line in filter(holds_data, lines):
            rows = _SET_BACK.findall(line.text)
            self.distorted |= len(rows) != line.text.count(" - ")
            for fold, (floor, x, y, dx, dy) in enumerate(rows):
                floors[fold] = floor or floors.get(fold, "")
                self.shifts[floors[fold], y, x] = (int(dx), int(dy))
                self.shifts[floors[fold], x, y] = (int(dy), int(dx))
        return iter(())

    def span(self, floor: str, place: str) -> PlacedText | None:
        """From the structural bays (構造スパン) between a girder's ends and their set-backs; placed at the last bay."""
        frame, *ends = place.split("-")
        if self.distorted or len(ends) != 2:
            return None
        first, last = (self.shifts.get((floor, frame, end), (0, 0)) for end in ends)
        following = {start: (end, length) for start, end, length in self.bays}
        axis, along = ends[0], last[0] - first[0]
        while axis in following:
            axis, length = following.pop(axis)
            along += int(length)
            if axis == ends[1]:
                return PlacedText.at(str(round(math.hypot(along, last[1] - first[1]))), length.spot)
        return None


def reconciled(records: Sequence[Record]) -> Iterator[Record]:
    """Leaves out what two cards may rightly print differently, so that it is not taken for a conflict.

    A beam card's 内法 stops at the rigid zones, so a bond card's Lo, between the column faces, is preferred. And dt is
    printed for a member but held for its mark, which may be used in both directions.
    """
    has_lo = {_key(r) for r in records if r.table == "beam" and "span" not in r.cells and "clear_length" in r.cells}
    printed = defaultdict(set)
    for record in records:
        for key, text in _centroids(record).items():
            printed[key].add(text)
    for record in records:
        unwanted = {key[-1] for key in _centroids(record) if len(printed[key]) > 1}
        if record.table == "beam" and "span" in record.cells and _key(record) in has_lo:
            unwanted = {"clear_length"}
        cells = {name: text for name, text in record.cells.items() if name not in unwanted} if unwanted else None
        yield record._replace(cells=cells) if cells else record


def _centroids(record: Record) -> dict[tuple[str, ...], str]:
    cells = record.cells
    names = ("top_dt", "bottom_dt", "dt_x", "dt_y") if record.table in ("beam_section", "column_section") else ()
    return {(cells["storey"], cells["mark"], cells["position"], name): cells[name] for name in names if name in cells}


def girder_records(records: Sequence[Record], frames: Frames) -> Iterator[Record]:
    """A span is worked out only for a girder with no card, and only in bays where the cards bear the working out."""
    girders = dict(_girders(records))
    carded = {key: r.cells["span"] for r in records if r.table == "beam" and "span" in r.cells for key in [_key(r)]}
    sections = (r for r in records if r.table == "beam_section" and "foundation" in r.cells)
    listed = {(r.cells["storey"], r.cells["mark"]): r for r in sections}
    spans = {key: frames.span(*key) for key in girders}
    doubted = {_bay(key[1]) for key, printed in carded.items() if _differs(spans[key], printed)}
    for (storey, place), mark in girders.items():
        girder = {"storey": storey, "place": place}
        if (span := spans[storey, place]) and (storey, place) not in carded and _bay(place) not in doubted:
            yield Record("beam", span.spot.page, girder | {"span": span})
        if section := listed.get((storey, mark)):
            yield Record("beam", section.page, girder | {"foundation": section.cells["foundation"]})
    yield from _cantilevers(records, girders)


def _key(record: Record) -> tuple[str, str]:
    return record.cells["storey"], record.cells["place"]


def _bay(place: str) -> str:
    return place.partition("-")[2]


def _differs(span: str | None, printed: str) -> bool:
    return span is not None and abs(int(span) - int(printed)) > 2


def _girders(records: Sequence[Record]) -> Iterator[tuple[tuple[str, str], str]]:
    for record in records:
        cells = record.cells
        if record.table == "beam" or record.table == "beam_deflection":
            yield _key(record), cells.get("mark", "")
        elif isinstance(record.table, Printed) and "フレーム" in cells:
            yield (cells["層"], f"{cells['フレーム']}-{cells['軸-軸']}-{cells['軸-軸/#2']}"), cells.get("符号", "")


def _cantilevers(records: Sequence[Record], girders: dict[tuple[str, str], str]) -> Iterator[Record]:
    """SS7 does not say which girders are cantilevers, but their forces do.

    The tip of one has no moment and bears on nothing, while its root bears; a girder that bears on both ends is none. Only one girder of each
    mark has a card with moments, so the others of that mark in the same bay follow it, unless their own tip bears.
    """
    bearing: dict[tuple[str, str], dict[str, Record]] = defaultdict(dict)  # by the end that bears
    free: list[Record] = []
    for record in records:
        cells = record.cells
        if record.table in ("beam_check", "bond_stress") and "ql" in cells and cells["position"] != "center":
            if _bears(record):
                bearing[_key(record)][_ENDS.get(cells["position"], cells["position"])] = record
            elif cells.get("ml") == "0" and cells.get("qe") == "0":
                free.append(record)
    # A girder in a wall has no forces at either end.
    tips = {(r.cells["storey"], r.cells.get("mark", ""), _bay(r.cells["place"])): r for r in free if bearing[_key(r)]}
    for (storey, place), mark in girders.items():
        ends, tip = bearing[storey, place], tips.get((storey, mark, _bay(place)))
        if len(ends) == 2:
            yield _cantilever(storey, place, "no", min(ends.values(), key=lambda end: end.page))
        elif tip and tip.cells["position"] not in ends:
            yield _cantilever(storey, place, "yes", tip)


def _cantilever(storey: str, place: str, answer: str, end: Record) -> Record:
    return Record("beam", end.page, {"storey": storey, "place": place, "cantilever": reworded(end.cells["ql"], answer)})


def _bears(end: Record) -> bool:
    return re.match("[0.]*[1-9]", end.cells["ql"]) is not None

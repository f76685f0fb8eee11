"""Reads the tables that are printed row by row, as the tables of SS7's CSV."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from tekihan.importers.readers.page import Line, holds_data, is_prose
from tekihan.importers.tables.ss7.columns import UNITS, Header, fit, read_header
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Printed, Record, Skipped, skipped
from tekihan.importers.tables.ss7.table_forms import TableForm

_FIGURE = re.compile(r"(?<!\S)-?\d[\d./*]*(?!\S)")
_SEISMIC_CASE = re.compile(r"[XY](方向)?[正負]?加力")


def read_rows(form: TableForm, outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    placed = (_SEISMIC_CASE.fullmatch(outline.case) or not form.seismic) and (outline.level or not form.level)
    header = None
    for is_header, run in groupby(lines, lambda line: _is_header(line, form)):
        if is_header:
            header = read_header(list(run), form.columns)
            if not placed or not {*form.needs, *form.keys} <= {column.header for column in header.columns}:
                header = None
        elif header:
            yield from _rows(form, outline, header, list(run))
        else:
            yield from map(skipped, filter(holds_data, run))


def _is_header(line: Line, form: TableForm) -> bool:
    if _FIGURE.search(line.text) or is_prose(line):
        return False
    vocabulary = UNITS.union(*(column.printed for column in form.columns))
    return 3 * sum(word.text in vocabulary for word in line.words) >= len(line.words)


def _rows(form: TableForm, outline: Outline, header: Header, lines: list[Line]) -> Iterator[Record | Skipped]:
    above = {form.level: outline.level} if form.level else {"方向": outline.case} if form.by_axis else {}
    table = _printed(form, outline, header, list(above))
    if header.unknown:
        yield Skipped(lines[0].page, " ".join(header.unknown))
    keys: dict[str, str] = {}
    for line in lines:
        cells = fit(line, header)
        if cells is None or not _says_where(form, cells):
            if not is_prose(line):
                yield skipped(line)
                keys = {}  # what follows may belong to the member that was not read
            continue
        named = {key: cells[key] for key in form.keys if key in cells}
        keys |= named
        if len(keys) < len(form.keys):
            yield skipped(line)
        else:
            yield Record(table, line.page, cells | keys | above if named else cells)


def _says_where(form: TableForm, cells: dict[str, str]) -> bool:
    """Each line of a member names its end and its plane; only a 柱脚 line takes the plane from the line above."""
    has_plane = "方向" in cells or (cells.get("位置") == "柱脚" and cells.keys().isdisjoint(form.keys))
    return ("位置" in cells or "位置" not in form.needs) and (has_plane or "方向" not in form.needs)


def _printed(form: TableForm, outline: Outline, header: Header, added: list[str]) -> Printed:
    title = f"{form.title}({outline.part})" if "雑壁" in outline.part else form.title
    case = outline.combination if form.by_axis else f"{outline.case} {outline.stage}".strip()
    units = dict.fromkeys(added, "") | {c.header: unit for c, unit in zip(header.columns, header.units, strict=True)}
    if "pt/柱頭" in units:  # its % is printed beside the title
        units |= {"pt/柱頭": "%", "pt/柱脚": "%"}
    return Printed(title, case, tuple(units.items()))

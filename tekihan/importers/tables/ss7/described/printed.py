"""Gives a grid's rows as the table of SS7's CSV that has the same title, for that table's layout to interpret."""

import re
from collections.abc import Iterator, Sequence

from tekihan.facts.fact import PlacedText
from tekihan.importers.tables.ss7.described.grids import GridRow
from tekihan.importers.tables.ss7.described.header import Header
from tekihan.importers.tables.ss7.described.schema import Grid, PrintedAs
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Printed, Record, Skipped, skipped

_SEISMIC_CASE = re.compile(r"[XY](方向)?[正負]?加力")


def as_printed(form: PrintedAs, grid: Grid, outline: Outline, rows: Sequence[GridRow]) -> Iterator[Record | Skipped]:
    """Each is printed for every seismic load case, and means nothing without one."""
    if not _SEISMIC_CASE.fullmatch(outline.case) or (form.level and not outline.level):
        yield from (skipped(row.line) for row in rows)
        return
    above = {form.level: outline.level} if form.level else {"方向": outline.case} if form.by_axis else {}
    header, table, lost = None, Printed("", "", ()), False
    for row in rows:
        if row.header is not header:
            header, table = row.header, _printed(form, outline, row.header, list(above))
        continues = len(row.as_above) == len(grid.ditto)
        lost = not _says_where(grid, row, continues) or (lost and bool(row.as_above))
        if lost:  # what follows may belong to the member that was not read
            yield skipped(row.line)
        elif continues:  # the layout takes a line that names no member as a further line of the one above
            yield Record(
                table, row.line.page, {name: text for name, text in row.cells.items() if name not in row.as_above}
            )
        else:
            spot = row.line.placed().spot
            yield Record(
                table, row.line.page, row.cells | {name: PlacedText.at(text, spot) for name, text in above.items()}
            )


def _says_where(grid: Grid, row: GridRow, continues: bool) -> bool:
    """Each line of a member names its end and its plane; only a 柱脚 line takes the plane from the line above."""
    has_plane = "方向" in row.cells or (row.cells.get("位置") == "柱脚" and continues)
    return ("位置" in row.cells or "位置" not in grid.needs) and (has_plane or "方向" not in grid.needs)


def _printed(form: PrintedAs, outline: Outline, header: Header, added: list[str]) -> Printed:
    title = f"{form.title}({outline.part})" if "雑壁" in outline.part else form.title
    case = outline.combination if form.by_axis else f"{outline.case} {outline.stage}".strip()
    names = [*added, *(column.name for column in header.columns if column.name and column.is_known)]
    return Printed(title, case, tuple((name, form.units.get(name) or header.units.get(name, "")) for name in names))

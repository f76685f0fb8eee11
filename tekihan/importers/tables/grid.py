"""The tables of one sheet or text: SS7's blocks, and tables that stand below and beside one another."""

from collections.abc import Iterable

from tekihan.facts.fact import Origin
from tekihan.importers.table import Reading, Row, Vocabulary
from tekihan.importers.tables.bands import bands_of
from tekihan.importers.tables.captions import units_of
from tekihan.importers.tables.finder import TableFinder
from tekihan.importers.tables.rows import (
    RowJudge,
    filled,
)
from tekihan.importers.tables.skipped import skipped_rows
from tekihan.importers.tables.ss7.blocks import opens_block, read_blocks
from tekihan.text import fold


def read_sheet(origin: Origin, rows: Iterable[Row], vocabulary: Vocabulary, wraps: bool = False) -> Reading:
    """Every row ends up in a table, in a table's caption, or among the unread.

    `wraps` if rows are numbered by the lines of a text, and a cell may take several."""
    judge = RowJudge(vocabulary)
    kept = [row for row in rows if any(row.cells)]
    first_block = next((number for number, row in enumerate(kept) if opens_block(row)), len(kept))
    reading = read_blocks(origin, kept[first_block:], judge)
    above = kept[:first_block]
    if reading.tables and not any(_may_be_header(filled(row), judge) for row in above):
        return reading  # what stands above the blocks is the program's name, its version and the date
    units: tuple[str, ...] = ()
    above, lines = _closed_up(above) if wraps else (above, {})
    last_line = 0
    for band in bands_of(above, judge):
        # The title over two tables that stand side by side is written above the first.
        beside = band[0].number <= last_line and reading.tables
        finder = TableFinder(origin, judge, units_of(reading.tables[-1]) if beside else units)
        last_line = band[-1].number
        finder.read(band)
        parts = (part for table in finder.tables for part in (table.header, table.rows, table.notes))
        for part in {id(part): part for part in (*parts, *finder.aside.values())}.values() if lines else ():
            part[:] = [Row(lines[row.number], row.cells) for row in part]
        reading.tables += finder.tables
        reading.unread += [unread for where, rows in finder.aside.items() for unread in skipped_rows(where, rows)]
        units = finder.units
    return reading


def _closed_up(rows: list[Row]) -> tuple[list[Row], dict[int, int]]:
    """The rows numbered as a sheet would have them, and the line of each."""
    closed, lines, extra = [], {}, 0
    for row in rows:
        closed.append(Row(row.number - extra, row.cells))
        lines[row.number - extra] = row.number
        extra += "".join(row.cells).count("\n")
    return (closed, lines) if extra else (rows, {})


def _may_be_header(cells: list[str], judge: RowJudge) -> bool:
    return (len(cells) > 2 or fold(cells[0]) in judge.vocabulary.keys) and judge.is_header(cells)

"""Fills in what people leave out because the row above, or the cell to the left, already says it."""

from collections.abc import Iterator
from itertools import pairwise

from tekihan.importers.table import DamagedCell, Row
from tekihan.importers.tables.rows import SAME_AS_ABOVE, SAME_AS_LEFT
from tekihan.text import Text

_DITTOS = SAME_AS_ABOVE | SAME_AS_LEFT
_NOTHING_TO_REPEAT = Text("「同上」「同左」の指すセルがありません", "this ditto has no cell to repeat")


def without_dittos(rows: list[Row]) -> Iterator[Row]:
    above: Row | None = None
    for row in rows:
        if not _DITTOS.isdisjoint(row.cells):
            cells: list[str] = []
            for number, cell in enumerate(row.cells):
                if type(cell) is DamagedCell:
                    pass
                elif cell in SAME_AS_ABOVE and above:
                    cell = above.cell(number)
                elif cell in SAME_AS_LEFT and cells:
                    cell = cells[-1]
                elif cell in _DITTOS:
                    cell = DamagedCell(cell, _NOTHING_TO_REPEAT)
                cells.append(cell)
            row = Row(row.number, cells)
        above = row
        yield row


def without_subheadings(rows: list[Row], keys: list[int]) -> list[Row]:
    """A row that holds nothing but a key, such as 2F, gives it to the rows below that leave it blank."""
    kept: list[Row] = []
    for row in rows:
        above = kept[-1].cells if kept else []
        if len(above) - above.count("") == 1:
            column = next((number for number in keys if kept[-1].cell(number) and not row.cell(number)), None)
            if column is not None and column < len(row.cells):
                row = Row(row.number, [*row.cells[:column], kept.pop().cells[column], *row.cells[column + 1 :]])
        kept.append(row)
    return kept


def carried_down(texts: list[str]) -> list[str]:
    above = ""
    return [above := own or above for own in texts]


def repeats_itself(texts: list[str]) -> bool:
    """Someone who writes a storey out again in the next row does not use a blank to mean the same."""
    return any(own and own == above and own not in _DITTOS for above, own in pairwise(texts))

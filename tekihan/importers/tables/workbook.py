"""The tables of a workbook, sheet by sheet."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from tekihan.facts.fact import Origin
from tekihan.importers import limits
from tekihan.importers.readers.workbook import OLE, Merge, Sheet
from tekihan.importers.table import Reading, Table, Unread, Vocabulary
from tekihan.importers.tables.grid import read_sheet
from tekihan.importers.tables.skipped import skipped_rows
from tekihan.importers.tables.template_mark import is_template_index
from tekihan.progress import Progress
from tekihan.text import Text

_STRUCK = Text("取り消し線のある文字は読みません", "struck out, and not read")
_HIDDEN = Text(
    "非表示のシートは読みません。読むには再表示してください", "the sheet is hidden; unhide it to have it read"
)


def read(name: str, content: bytes, vocabulary: Vocabulary, progress: Progress) -> Reading:
    if content.startswith(OLE):
        from tekihan.importers.readers import xls

        return read_workbook(name, xls.read_sheets(name, content), vocabulary)
    from tekihan.importers.readers import xlsx

    return read_workbook(name, xlsx.read_sheets(name, content, progress), vocabulary)


def read_workbook(name: str, sheets: Iterable[Sheet], vocabulary: Vocabulary) -> Reading:
    reading = Reading()
    rows = 0
    for sheet in sheets:
        rows += len(sheet.rows)
        limits.ROWS.require(rows, name)
        if is_template_index(sheet.rows, name):
            reading.is_template = True
        elif sheet.hidden:
            reading.unread += [Unread(name, sheet.name, _HIDDEN)] if sheet.rows else []
        else:
            found = read_sheet(Origin(name, sheet=sheet.name), sheet.rows, vocabulary)
            _fill_merged(found.tables, sheet.merges)
            reading.tables += found.tables
            reading.unread += found.unread + skipped_rows(Origin(name, sheet=sheet.name), sheet.struck, _STRUCK)
    if reading.is_template:
        reading.tables = [table for table in reading.tables if table.rows]
    return reading


def _fill_merged(tables: list[Table], merges: list[Merge]) -> None:
    """A merged cell of data holds for every row that it covers, and for every column that has a header of its own."""
    merges = sorted(merges)
    for table in tables:
        numbers = [row.number for row in table.rows]
        titled = {n for row in table.header for n, cell in enumerate(row.cells) if cell}
        start = bisect_left(merges, (numbers[0],)) if numbers else len(merges)
        for merge in merges[start : bisect_left(merges, (numbers[-1] + 1,))] if numbers else ():
            first = bisect_left(numbers, merge.top)
            text = table.rows[first].cell(merge.left) if numbers[first] == merge.top else ""
            columns = [n for n in titled | {merge.left} if merge.left <= n <= merge.right] if text else []
            for row in table.rows[first : bisect_right(numbers, merge.bottom)] if columns else ():
                row.cells.extend([""] * (max(columns) + 1 - len(row.cells)))
                for column in columns:
                    row.cells[column] = text

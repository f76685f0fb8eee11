"""Excel 97-2003 workbooks (.xls), through xlrd."""

import io
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import xlrd

from tekihan.errors import InputError
from tekihan.facts.values import MADE_A_DATE
from tekihan.importers import limits
from tekihan.importers.readers.workbook import Merge, Sheet, from_runs, shown_number, unreadable, without_struck
from tekihan.importers.table import DamagedCell, Row


def read_sheets(name: str, content: bytes) -> Iterator[Sheet]:
    try:
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
        )
        limits.SHEETS.require(book.nsheets, name)
        for number in range(book.nsheets):
            sheet = book.sheet_by_index(number)
            rows = [
                Row(n + 1, [_shown(sheet, n, column) for column in range(sheet.row_len(n))]) for n in range(sheet.nrows)
            ]
            merges = [Merge(top + 1, bottom, left, right - 1) for top, bottom, left, right in sheet.merged_cells]
            rows = [row for row in rows if any(row.cells)]
            yield without_struck(Sheet(sheet.name, sheet.visibility != 0, rows, merges))
            book.unload_sheet(number)
    except InputError:
        raise
    except Exception as error:  # xlrd lets struct, index and assertion errors through
        # An .xlsx with a password is wrapped in this older container too.
        if "encrypted" in str(error) or "EncryptedPackage".encode("utf-16-le") in content:
            raise InputError(
                "パスワードで保護されています。パスワードを外して保存し直してください",
                "is protected by a password; save a copy without it",
                name,
            ) from None
        raise unreadable(name, error) from None


def _shown(sheet: Any, row: int, column: int) -> str:
    book, cell = sheet.book, sheet.cell(row, column)
    own = book.xf_list[cell.xf_index].font_index
    runs = sheet.rich_text_runlist_map.get((row, column), [])
    if not runs and not book.font_list[own].struck_out:
        return _text(cell, book)
    text = cell.value if runs else _text(cell, book)
    return from_runs(
        (text[start:end], bool(book.font_list[font].struck_out), book.font_list[font].escapement == 1)
        for (start, font), (end, _) in pairwise([(0, own), *runs, (len(text), own)])
    )


def _text(cell: Any, book: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return shown_number(cell.value, (style and style.format_str) or "")
    if cell.ctype == xlrd.XL_CELL_DATE:
        return DamagedCell(f"{cell.value:g}", MADE_A_DATE)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    return str(cell.value).strip()

"""Excel workbooks (.xlsx, .xlsm), through openpyxl. Macros are never run, and links are never followed."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any, NamedTuple

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.utils.escape import unescape

# Read-only sheets hide their merged cells and which cells are formulas; the parser beneath them tells both in one pass.
from openpyxl.worksheet._reader import FORMULA_TAG, INLINE_STRING, WorkSheetParser
from openpyxl.xml.constants import SHEET_MAIN_NS
from openpyxl.xml.functions import iterparse

from tekihan.errors import InputError
from tekihan.facts.values import MADE_A_DATE
from tekihan.importers import limits
from tekihan.importers.readers.workbook import Merge, Sheet, from_runs, shown_number, unreadable, without_struck
from tekihan.importers.table import DamagedCell, Row
from tekihan.progress import Progress
from tekihan.text import Text

_NO_VALUE = DamagedCell(
    "=",
    Text(
        "数式の計算結果が保存されていません。Excel で開いて保存し直してください",
        "this formula has no stored value; open the workbook in Excel and save it again",
    ),
)
_READING = Text("シートを読み込み中", "Reading sheets")
_JAPANESE_DATES = frozenset((*range(27, 37), *range(50, 59)))  # built-in formats that openpyxl takes for numbers
_NS = f"{{{SHEET_MAIN_NS}}}"


def read_sheets(name: str, content: bytes, progress: Progress) -> Iterator[Sheet]:
    try:
        _require_workbook(name, content)
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are of no use here
            workbook = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
        limits.SHEETS.require(len(workbook.worksheets), name)
        cells = 0
        styled = _styled_strings(content)
        for number, worksheet in enumerate(workbook.worksheets):
            progress(_READING, number, len(workbook.worksheets))
            with warnings.catch_warnings(action="ignore"):
                sheet = _sheet(worksheet, name, cells, styled)
            cells += sum(len(row.cells) for row in sheet.rows)
            yield sheet
    except InputError:
        raise
    except Exception as error:  # a damaged package fails in zipfile, the XML parser or openpyxl, each in its own way
        raise unreadable(name, error) from None


def _require_workbook(name: str, content: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        # zipfile never gives more of a part than its stated size.
        limits.UNZIPPED_BYTES.require(sum(part.file_size for part in package.infolist()), name)
        parts = package.namelist()
    if "xl/workbook.bin" in parts or not any(part.startswith("xl/") for part in parts):
        raise InputError(
            "この形式 (.xlsb、.ods、.zip など) は読めません。.xlsx か CSV で保存してください",
            "this format (.xlsb, .ods, .zip or the like) cannot be read; save it as .xlsx or CSV",
            name,
        )


class _Style(NamedTuple):
    number_format: str
    struck: bool


class _Runs(NamedTuple):
    """A text whose parts have fonts of their own. A part with no font has the cell's."""

    parts: list[tuple[str, bool | None, bool]]  # the text, whether it is struck out, and whether it is raised

    @classmethod
    def of(cls, element: Any) -> "_Runs | None":
        parts = []
        for run in element.iterfind(f"{_NS}r"):
            font, strike, rise = (run.find(f"{_NS}rPr{part}") for part in ("", f"/{_NS}strike", f"/{_NS}vertAlign"))
            struck = None if font is None else strike is not None and strike.get("val") not in ("0", "false")
            raised = rise is not None and rise.get("val") == "superscript"
            parts.append((unescape(run.findtext(f"{_NS}t") or ""), struck, raised))
        return cls(parts) if parts else None


def _styled_strings(content: bytes) -> dict[int, _Runs]:
    """The shared strings that have runs, which openpyxl would join."""
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        part = next((part for part in package.namelist() if part.lower().endswith("sharedstrings.xml")), None)
        strings = package.read(part) if part else b""
    if b"rPr" not in strings:
        return {}
    items = (element for _, element in iterparse(io.BytesIO(strings)) if element.tag == f"{_NS}si")
    return {number: runs for number, item in enumerate(items) if (runs := _Runs.of(item))}


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        if element.get("t") == "inlineStr" and (inline := element.find(INLINE_STRING)) is not None:
            cell["value"] = _Runs.of(inline) or cell["value"]
        if cell["value"] is None and element.get("t") != "str" and element.find(FORMULA_TAG) is not None:
            cell["value"] = _NO_VALUE
        return cell


def _sheet(worksheet: Any, name: str, cells_so_far: int, styled: dict[int, _Runs]) -> Sheet:
    workbook, where = worksheet.parent, f"{name} [{worksheet.title}]"
    formats: dict[int, _Style] = {}
    strings = worksheet._shared_strings
    strings = [styled.get(number, text) for number, text in enumerate(strings)] if styled else strings
    dates = {n for n, style in enumerate(workbook._cell_styles) if style.numFmtId in _JAPANESE_DATES}
    dates |= set(workbook._date_formats)
    rows = []
    with worksheet._get_source() as source:
        parser: Any = _Parser(source, strings, True, workbook.epoch, dates)
        for number, parsed in parser.parse():
            parser.row_dimensions.clear()
            cells: list[str] = []
            for cell in parsed:
                value, style = cell["value"], cell["style_id"]
                if value is None:
                    continue
                if style not in formats:
                    styled_cell = ReadOnlyCell(worksheet, 1, 1, None, style_id=style)
                    formats[style] = _Style(styled_cell.number_format or "", bool(styled_cell.font.strike))
                if text := _shown(value, formats[style]):
                    limits.COLUMNS.require(cell["column"], where)
                    limits.CELL_LENGTH.require(len(text), where)
                    cells += [""] * (cell["column"] - len(cells))
                    cells[cell["column"] - 1] = text
            if cells:
                rows.append(Row(number, cells))
                cells_so_far += len(cells)
                limits.ROWS.require(len(rows), where)
                limits.CELLS.require(cells_so_far, where)
    ranges = parser.merged_cells.mergeCell if parser.merged_cells else ()
    merges = [Merge(r.min_row, r.max_row, r.min_col - 1, r.max_col - 1) for r in ranges]
    sheet = Sheet(worksheet.title, worksheet.sheet_state != "visible", rows, merges)
    return without_struck(sheet)


def _shown(value: Any, style: _Style) -> str:
    if type(value) is _Runs:
        return from_runs((text, style.struck if own is None else own, raised) for text, own, raised in value.parts)
    text = _text(value, style.number_format)
    return from_runs([(text, True, False)]) if style.struck else text


def _text(value: Any, number_format: str) -> str:
    if type(value) in (int, float):
        return shown_number(value, number_format)
    if isinstance(value, DamagedCell):
        return value
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return DamagedCell(str(value).removesuffix(" 00:00:00"), MADE_A_DATE)
    text = str(value)
    return (unescape(text) if "_x" in text else text).replace("\u200b", "").replace("\ufeff", "").strip()

"""What .xlsx and .xls have in common: a sheet, and how a cell is shown."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from tekihan.errors import InputError
from tekihan.importers.table import DamagedCell, Row
from tekihan.text import Text

OLE = bytes.fromhex("d0cf11e0a1b11ae1")  # .xls, and any workbook that has a password
_FORMAT_PART = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|(General|G/標準|.)', re.IGNORECASE)
_STRUCK = Text(
    "取り消し線が引かれています。正しい値に書き直すか、セルを空欄にしてください",
    "is struck out; write the value that holds, or clear the cell",
)


class Merge(NamedTuple):
    top: int  # rows from 1 and columns from 0, both ends included
    bottom: int
    left: int
    right: int


class Sheet(NamedTuple):
    name: str
    hidden: bool
    rows: list[Row]
    merges: list[Merge]
    struck: tuple[Row, ...] = ()  # text that is struck out, and so left out


class StruckCell(DamagedCell):
    """All of its text is struck out."""


class RevisedCell(str):
    """What is left of a cell's text when the struck-out part is taken away."""

    struck: str


def from_runs(runs: Iterable[tuple[str, bool, bool]]) -> str:
    """A cell's text from its runs, each with whether it is struck out and whether it is raised."""
    kept = struck = ""
    for text, is_struck, is_raised in runs:
        if is_struck:
            struck += text
        else:
            kept += f"^{text}" if is_raised and kept[-1:].isdigit() else text  # 300 with a footnote 1 is not 3001
    if not struck.strip():
        return kept.strip()
    if not kept.strip():
        return StruckCell(struck.strip(), _STRUCK)
    cell = RevisedCell(kept.strip().lstrip("→⇒").strip())
    cell.struck = struck.strip()
    return cell


def without_struck(sheet: Sheet) -> Sheet:
    """A row that is wholly struck out is dropped. One struck cell among sound ones is an error if it is read."""
    rows, struck = [], []
    for row in sheet.rows:
        if all(type(cell) is StruckCell for cell in row.cells if cell):
            struck.append(row)
            continue
        if revised := [cell.struck for cell in row.cells if type(cell) is RevisedCell]:
            struck.append(Row(row.number, revised))
        rows.append(row)
    return sheet._replace(rows=rows, struck=tuple(struck))


def unreadable(name: str, error: Exception) -> InputError:
    detail = str(error).partition("\n")[0][:120] or type(error).__name__
    return InputError(
        f"Excel ブックとして読めません。壊れているか、別の形式です ({detail})",
        f"not a readable workbook; it is damaged or in another format ({detail})",
        name,
    )


class _Format(NamedTuple):
    prefix: str
    suffix: str
    scale: float
    digits: int
    decimals: int


def shown_number(value: float, number_format: str) -> str:
    """As Excel shows it, such as 1/200 for 200 under "1/"0, but with every digit that the cell holds."""
    prefix, suffix, scale, digits, decimals = _format(number_format)
    value = float(f"{value * scale:.15g}") if scale != 1 else value
    text = f"{value:0{digits}.{decimals}f}" if decimals or digits > 1 else ""
    if not text or float(text) != value:
        text = f"{value:.15g}"
    return prefix + text + suffix


@lru_cache(maxsize=1024)
def _format(number_format: str) -> _Format:
    literals, code = ["", ""], ""
    for quoted, escaped, other in _FORMAT_PART.findall(number_format):
        if other == ";":
            break
        if other and (other in "0#?.,%" or len(other) > 1 or (code and other in "Ee+-/")):
            code += other
        else:
            literals[bool(code)] += quoted or escaped or ("" if other == "@" else other)
    prefix, suffix = (literal.strip(" ()¥$") for literal in literals)
    if (
        "/" in code.replace("G/", "") or "e+" in code.lower()
    ):  # a fraction or an exponent is only another way to show it
        return _Format("", suffix if suffix.isalpha() else "", 1.0, 1, 0)
    whole, _, fraction = code.rstrip(",%").partition(".")
    scale = 100.0 if "%" in code else 0.001 ** (len(code) - len(code.rstrip(",")))
    padded = whole.count("0") if not fraction and "," not in whole else 1
    return _Format(prefix, "%" if "%" in code else suffix, scale, max(padded, 1), fraction.count("0"))

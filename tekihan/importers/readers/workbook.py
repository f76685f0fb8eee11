"""What .xlsx and .xls have in common: a sheet, and how a cell is shown."""

import re
from functools import lru_cache
from typing import NamedTuple

from tekihan.errors import InputError
from tekihan.importers.table import Row

OLE = bytes.fromhex("d0cf11e0a1b11ae1")  # .xls, and any workbook that has a password
_FORMAT_PART = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|(General|G/標準|.)', re.IGNORECASE)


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

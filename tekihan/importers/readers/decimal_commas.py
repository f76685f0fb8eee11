"""Numbers in files that are not separated by commas, where a comma may be the decimal point."""

import re

from tekihan.importers.table import DamagedCell, Row
from tekihan.text import Text

_END = r"(?:[eE][-+]?\d+)?(?: ?[A-Za-z%*][^.,]*)?"
_EITHER = re.compile(rf"[-+]?[1-9]\d{{0,2}}([.,])\d{{3}}{_END}")
_COMMA = re.compile(rf"(?:1/ ?)?[-+]?(?:\d+|\d{{1,3}}(?:[. \u00a0\u202f]\d{{3}})+),\d+{_END}")
_POINT = re.compile(rf"[-+]?(?:\d+|\d{{1,3}}(?:,\d{{3}})+)\.\d+{_END}")
_AMBIGUOUS = Text(
    "小数点か桁区切りかを決められません。桁区切りを除き、小数点をピリオドにしてください",
    "could hold a decimal mark or a thousands separator; drop the separators and use a decimal point",
)


def settle_decimal_commas(rows: list[Row], semicolons: bool) -> None:
    """The file's other numbers decide what `1,234` means. If they cannot, reading it is an error."""
    marked = {cell for row in rows for cell in row.cells if ("," in cell or "." in cell) and len(cell) < 40}
    either = {cell: found[1] for cell in marked if (found := _EITHER.fullmatch(cell))}
    commas = [cell for cell in marked - either.keys() if _COMMA.fullmatch(cell)]
    points = any(_POINT.fullmatch(cell) for cell in marked - either.keys())
    rewritten: dict[str, str] = {}
    # One 1,2 among tabs may be a list.
    if commas and not points and (semicolons or len(commas) > 2 or any(cell.startswith("0,") for cell in commas)):
        grouped = any("." in cell for cell in commas)
        rewritten = {cell: cell.replace(".", "").replace(",", ".") for cell in (*commas, *either)}
        rewritten |= {
            cell: DamagedCell(cell, _AMBIGUOUS) for cell, mark in either.items() if mark == "." and not grouped
        }
    elif (commas and not points) or (semicolons and (commas or not points)):
        rewritten = {cell: DamagedCell(cell, _AMBIGUOUS) for cell, mark in either.items() if mark == ","}
    if rewritten:
        for row in rows:
            row.cells[:] = [rewritten.get(cell, cell) for cell in row.cells]

"""The table under ■QD計算方法: the aim of the shear check, and the factor on QE."""

import re
from collections.abc import Iterator, Sequence

from tekihan.importers.readers.page import Line
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped

_ROLES = {"7.5": ("column",), "7.6": ("beam", "foundation_beam"), "7.7": ("wall",)}
_ROW = re.compile(r"異形鉄筋 (安全性確保|損傷制御)\S* QD ?=.*?((?: \d\.\d+)*)(?: \D.*)?")


def read_method(outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """Where two routes each have a row, nothing printed says which direction is which, so neither is taken."""
    rows = [(line, found) for line in lines if (found := _ROW.fullmatch(line.text))]
    if len({found[0] for _, found in rows}) != 1:
        return
    line, found = rows[0]
    factors = [word for word in line.words if word.text in found[2].split()]
    for at, role in enumerate(_ROLES[outline.number[:3]]):
        factor = {"n": line.leaf.placed(factors[at])} if at < len(factors) else {}
        yield Record("design_shear_method", line.page, {"role": role, "method": line.part(*found.span(1))} | factor)

"""Reads stacked header rows as one name and one unit for each column."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from tekihan.facts.fact import Cell, Origin
from tekihan.facts.models import input_kinds
from tekihan.facts.units import find_unit
from tekihan.facts.values import is_absent
from tekihan.importers.table import Row
from tekihan.importers.tables.labels import keys_in
from tekihan.text import fold, normalise

_TRAILING_UNIT = re.compile(r"(.+?) ?[(\[【〔](?:単位 ?:? ?)?([^()\[\]]+)[)\]】〕]|(.+) (\S+)")
_UNITS_LABELS = ("単位", "(単位)", "unit", "units")
Titles = tuple[str, ...]


class Column(NamedTuple):
    number: int
    path: Titles  # group titles, then its own; `#2` is the second column under one merged title
    unit: str

    @property
    def name(self) -> str:
        return "/".join(self.path)

    @property
    def letter(self) -> str:
        return Cell(Origin(""), 0, self.number, "").address[:-1]

    @property
    def untitled(self) -> bool:
        return self.path[-1].startswith("#") and self.path[-1][1:].isdigit()


@cache
def _labels() -> frozenset[str]:
    specs = (spec for kind in input_kinds().values() for spec in kind.fields.values())
    return frozenset(normalise(label).casefold() for spec in specs for label in (*spec.label, *spec.aliases))


@lru_cache(maxsize=4096)
def split_unit(header: str) -> tuple[str, str]:
    """`Qu (kN)` as `Qu` and `kN`."""
    header = normalise(header)
    found = _TRAILING_UNIT.fullmatch(header) if len(header) < 200 and header.casefold() not in _labels() else None
    name, written = (found[1] or found[3], found[2] or found[4]) if found else ("", "")
    if written == "-" and keys_in(header):
        return header, ""  # X(-)
    if not written or find_unit(written) is None or (found and found[4] in ("N", "n", "t", "T", "M", "S", "s")):
        return header, ""  # the last word of `軸力 N` or `壁厚 t` is a symbol
    return name, written


def is_units_row(row: Row) -> bool:
    filled = [cell for cell in row.cells if cell and fold(cell) not in _UNITS_LABELS]
    return bool(filled) and 2 * sum(find_unit(cell) is not None for cell in filled) > len(filled)


def columns_of(header: list[Row], width: int) -> list[Column]:
    """A blank header belongs to its left neighbour, but only while both are under the same group title."""
    units = header[-1] if len(header) > 1 and is_units_row(header[-1]) else None
    names = header[:-1] if units else header
    columns = []
    left: list[str] = []
    repeat = 1
    for number in range(max(width, *(len(row.cells) for row in header), 0)):
        own = [normalise(row.cell(number)) for row in names]
        first = next((level for level, text in enumerate(own) if text), len(own))
        left = left[:first] + own[first:] if left else own
        repeat = 1 if any(own) else repeat + 1
        parts = [split_unit(text) for text in dict.fromkeys(left) if text]
        written = normalise(units.cell(number)) if units else ""
        if len(parts) > 1 and parts[-1][0][0] in "([" and find_unit(parts[-1][0]):
            written = written or parts.pop()[0]  # a unit that shares its row with other columns' subtitles
        if is_absent(written.strip("()[]")) or fold(written) in _UNITS_LABELS:
            written = next((unit for _, unit in reversed(parts) if unit), "")
        path = (*(name for name, _ in parts), *([f"#{repeat}"] if repeat > 1 else []))
        columns.append(Column(number, path, written))
    return columns

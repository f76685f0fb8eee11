"""A fact, and the cell that each of its values came from."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from tekihan.text import Text


class Origin(NamedTuple):
    """The file and table that a cell belongs to."""

    file: str
    table: str = ""
    sheet: str | None = None  # set for a workbook
    paged: bool = False  # rows are counted in pages, as in a PDF


Box = tuple[float, float, float, float]  # left, bottom, right, top: points in the page's own space, before /Rotate


class Spot(NamedTuple):
    """Where in a PDF a value is printed."""

    page: int  # of the PDF, from 1
    printed_page: str = ""  # as its footer numbers it
    box: Box | None = None


class PlacedText(str):
    """A cell's text that remembers its spot, so that the spot passes through tables and layouts untouched."""

    __slots__ = ("spot",)
    spot: Spot

    @classmethod
    def at(cls, text: str, spot: Spot) -> "PlacedText":
        placed = cls(text)
        placed.spot = spot
        return placed


class Cell(NamedTuple):
    origin: Origin
    row: int  # line, sheet row or page, from 1
    column: int  # from 0
    raw: str
    step: float = 0.0  # the last printed digit, in held units
    assumed_unit: str = ""  # the table gave no unit, and this one was taken

    @property
    def spot(self) -> Spot | None:
        return self.raw.spot if type(self.raw) is PlacedText else Spot(self.row) if self.origin.paged else None

    @property
    def address(self) -> str:
        letters, rest = "", self.column + 1
        while rest:
            rest, last = divmod(rest - 1, 26)
            letters = chr(65 + last) + letters
        return f"{letters}{self.row}"

    def where(self) -> Text:
        file, _, sheet, paged = self.origin
        if sheet is not None:
            return Text(f"{file} [{sheet}] {self.address}", f"{file} [{sheet}] {self.address}")
        if paged:
            return Text(f"{file} p.{self.row}", f"{file} p.{self.row}")
        return line_of(file, self.row)


def line_of(file: str, line: int) -> Text:
    return Text(f"{file} {line}行目", f"{file} line {line}")


class Fact(NamedTuple):
    """`values` holds only what is known: an absent field has no entry. A derived fact has no cells."""

    kind: str
    values: Mapping[str, Any]
    cells: Mapping[str, Cell]

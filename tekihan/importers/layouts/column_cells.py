"""The cells behind a table's facts, held by column."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from tekihan.errors import InputError
from tekihan.facts.fact import Cell, Origin
from tekihan.facts.values import is_absent
from tekihan.importers.layouts.cells import FieldReader, error_at
from tekihan.importers.table import DamagedCell, Row

_new = tuple.__new__  # a NamedTuple's own constructor takes twice as long


class FieldCells:
    """The cells of one field, down a table."""

    __slots__ = ("borrowed", "column", "numbers", "origin", "reader", "rounding", "texts")

    def __init__(self, origin: Origin, numbers: list[int], column: int, texts: list[str], reader: FieldReader) -> None:
        self.origin, self.numbers, self.column, self.texts, self.reader = origin, numbers, column, texts, reader
        self.borrowed: dict[int, int] = {}  # a record's further line: the line that has the value
        self.rounding: dict[str, tuple[float, str]] = {}  # the step and assumed unit of each text that holds a value

    def at(self, index: int) -> Cell | None:
        if self.borrowed:
            index = self.borrowed.get(index, index)
        rounding = self.rounding.get(text := self.texts[index])
        return rounding and _new(Cell, (self.origin, self.numbers[index], self.column, text, rounding[0], rounding[1]))

    def values(self) -> list[Any]:
        parsed: dict[str, Any] = {"": None}
        # A damaged cell equals the sound text that it shows, so it may not be among the distinct texts.
        damaged = (
            [text for text in self.texts if type(text) is DamagedCell]
            if DamagedCell in set(map(type, self.texts))
            else []
        )
        for text in damaged[:1] or dict.fromkeys(filter(None, self.texts)):
            try:
                parsed[text], step, assumed = self.reader.parse(text)
            except InputError as error:
                index = next(n for n, other in enumerate(self.texts) if other is text)
                cell = Cell(self.origin, self.numbers[index], self.column, text)
                raise error_at(cell, self.reader.spec.label, error.cause) from None
            if parsed[text] is not None:
                self.rounding[text] = step, assumed
        values = list(map(parsed.__getitem__, self.texts))
        for index, lender in self.borrowed.items():
            values[index] = values[lender]
        return values


class MarkCells:
    """A flag that is told from other columns: a star in one of them, or a blank in all."""

    def __init__(self, origin: Origin, rows: list[Row], starred: list[int], blank: list[int], stars: str) -> None:
        self.origin, self.rows, self.starred, self.blank = origin, rows, starred, blank
        self.stars = frozenset(stars) | {chr(ord(sign) + 0xFEE0) for sign in stars if sign.isascii()}  # and full-width

    def _marked(self, row: Row) -> int | None:
        for number in self.starred:
            if not self.stars.isdisjoint(row.cell(number)):
                return number
        return self.blank[0] if self.blank and all(is_absent(row.cell(number)) for number in self.blank) else None

    def at(self, index: int) -> Cell:
        row = self.rows[index]
        column = (self.starred + self.blank)[0] if (marked := self._marked(row)) is None else marked
        return Cell(self.origin, row.number, column, row.cell(column))

    def values(self) -> list[Any]:
        return [self._marked(row) is not None for row in self.rows]


class StatedCell(NamedTuple):
    value: Any
    cell: Cell
    rows: int

    def at(self, _index: int) -> Cell:
        return self.cell

    def values(self) -> list[Any]:
        return [self.value] * self.rows


ColumnCells = FieldCells | MarkCells | StatedCell


class RowCells(Mapping[str, Cell]):
    """One row's cells, made when they are asked for: a large building has millions, and few are ever shown."""

    __slots__ = ("_fields", "_index")

    def __init__(self, fields: dict[str, ColumnCells], index: int) -> None:
        self._fields, self._index = fields, index

    def get(self, name: str, default: Any = None) -> Any:
        cells = self._fields.get(name)
        return (cells and cells.at(self._index)) or default

    def __getitem__(self, name: str) -> Cell:
        cell = self._fields[name].at(self._index)
        if cell is None:
            raise KeyError(name)
        return cell

    def __iter__(self) -> Iterator[str]:
        return (name for name, cells in self._fields.items() if cells.at(self._index))

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __bool__(self) -> bool:
        return True

    def items(self) -> Any:
        index = self._index
        return [(name, cell) for name, cells in self._fields.items() if (cell := cells.at(index))]

"""What the parsers give, and how it becomes tables."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from pydantic import ValidationError

from tekihan.errors import InputError
from tekihan.facts.fact import Origin, PlacedText, Spot
from tekihan.facts.models import input_kinds, input_models
from tekihan.facts.schema import Kind
from tekihan.facts.values import is_absent, read_value
from tekihan.importers.readers.page import Line
from tekihan.importers.table import Row, Table
from tekihan.importers.tables.ss7.outline import Outline

_ABSENT, _REFUSED = object(), object()


class Printed(NamedTuple):
    """A table as it is printed, which a layout will interpret."""

    title: str
    case: str
    units: tuple[tuple[str, str], ...]  # every header, with its unit


class Record(NamedTuple):
    table: Printed | str  # a kind's name, when the cells are that kind's fields in its units
    page: int
    cells: Mapping[str, str]


class Skipped(NamedTuple):
    """Something that holds data and could not be read."""

    page: int
    text: str
    lines: Sequence[Line] = ()  # all that was not read, where it is known


class Whole(NamedTuple):
    """A report after its last page."""

    records: Sequence[Record]
    headings: Sequence[tuple[Outline, int]]  # every one that was met, even with nothing under it, and its page


class UnreadableError(Exception):
    """A card is not laid out as described. None of it is used, and it is listed."""


def skipped(line: Line) -> Skipped:
    return Skipped(line.page, line.text, (line,))


def placed_throughout(record: Record, otherwise: Spot | None = None) -> Record:
    """What is not printed in a cell, such as the storey in a heading, is given the spot of the record's first cell."""
    cells = record.cells
    unplaced = [name for name, text in cells.items() if type(text) is not PlacedText]
    if not unplaced:
        return record
    spots = (text.spot for text in cells.values() if type(text) is PlacedText and text.spot.page == record.page)
    spot = next(spots, otherwise) or Spot(record.page)
    return record._replace(cells={**cells, **{name: PlacedText.at(cells[name], spot) for name in unplaced}})


def checked(record: Record) -> Iterator[Record | Skipped]:
    """A report cannot be edited, so a value that its field refuses is left out and reported, not fatal."""
    if isinstance(record.table, Printed):
        yield record
        return
    kind = input_kinds()[record.table]
    cells, values, refused = {}, dict(_blanks(kind)), set()
    for name, text in record.cells.items():
        value = _value_of(str(text), kind, name)
        if value is not _ABSENT:
            cells[name] = text
            if value is _REFUSED:
                refused.add(name)
            else:
                values[name] = value
    try:
        input_models()[kind.name].model_validate(values)
    except ValidationError as error:
        refused |= {str(name) for problem in error.errors() for name in problem["loc"][:1] or kind.key}
    if refused:
        named = [name for name in cells if name in refused or name in kind.key]
        yield Skipped(record.page, " ".join(cells[name] for name in named))
    if refused.isdisjoint(kind.key):
        kept = {name: text for name, text in cells.items() if name not in refused} if refused else cells
        yield placed_throughout(Record(record.table, record.page, kept))


@lru_cache(maxsize=256)
def _blanks(kind: Kind) -> Mapping[str, Any]:
    return {name: spec.blank for name, spec in kind.fields.items() if spec.blank is not None}


@lru_cache(maxsize=16384)
def _value_of(text: str, kind: Kind, name: str) -> Any:
    if is_absent(text):
        return _ABSENT
    try:
        return read_value(text, kind.fields[name])[0]
    except InputError:
        return _REFUSED


def tables_of(file: str, records: Iterable[Record]) -> Iterator[Table]:
    grouped: dict[Printed | str, list[Record]] = {}
    for record in records:
        grouped.setdefault(record.table, []).append(record)
    for table, group in grouped.items():
        page = group[0].page
        if isinstance(table, Printed):
            names, units = (list(row) for row in zip(*table.units, strict=True))
            header = [Row(page, names), *([Row(page, units)] if any(units) else [])]
            caption = f"{table.title}\n{table.case}".strip()
            made = Table(Origin(file, table.title, paged=True), header, caption=caption)
        else:
            kind, used = input_kinds()[table], {name for record in group for name in record.cells}
            names = [name for name in kind.fields if name in used]
            made = Table(Origin(file, kind.title.ja, paged=True), [Row(page, names)], kind=table)
        made.rows = [Row(record.page, [record.cells.get(name, "") for name in names]) for record in group]
        yield made

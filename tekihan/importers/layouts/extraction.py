"""Turns the rows of a recognised table into facts. It works a column at a time, and reads each distinct text once."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, repeat, zip_longest
from typing import Any, NamedTuple

from pydantic import ValidationError

from tekihan.facts.fact import Cell, Fact, PlacedText
from tekihan.facts.models import input_models
from tekihan.facts.schema import Kind
from tekihan.facts.values import is_absent, spread
from tekihan.importers.layouts.cells import FieldReader, error_at, implausible_among, make_facts, validate
from tekihan.importers.layouts.column_cells import ColumnCells, FieldCells, MarkCells, RowCells, StatedCell
from tekihan.importers.layouts.filling import carried_down, repeats_itself, without_dittos, without_subheadings
from tekihan.importers.layouts.layout import FactLayout, Layout, Source, is_naming
from tekihan.importers.layouts.recognition import Recognition, stated_above
from tekihan.importers.table import DamagedCell, Row, Table
from tekihan.importers.tables.captions import units_of
from tekihan.importers.tables.headers import Column
from tekihan.text import Text, fold

_NO_SOURCE = Source()
BLANK_KEY = Text(
    "空欄です。上の行と同じなら、同じ値か「同上」を書いてください",
    "is blank; if it is the same as the row above, repeat the value or write 〃",
)


class FieldPlan(NamedTuple):
    """Where one field of a table is read from: columns, or what is stated for the whole table."""

    name: str
    reader: FieldReader
    columns: list[Column]
    stated: Cell | None = None


def plan_fields(table: Table, layout: FactLayout, bound: dict[str, Column]) -> Iterator[FieldPlan]:
    for name, spec in layout.kind.fields.items():
        source = layout.sources.get(name, _NO_SOURCE)
        if source.unit and layout.built_in and table.is_typed:
            source = source.model_copy(update={"unit": None})  # the headers are the program's, but a person typed it
        columns = [bound[header] for header in source.header if header in bound]
        if not columns and source.join and all(header in bound for header in source.join):
            columns = [bound[header] for header in source.join]
        elif not columns and source.filled and source.filled.keys() <= bound.keys():
            columns = [bound[header] for header in source.filled]
        else:
            columns = columns[:1] or [bound[header] for header in source.largest if header in bound]
        if (
            name in ("direction", "axis")
            and len(columns) == 1
            and not any(row.cell(columns[0].number) for row in table.rows)
        ):
            columns = [] if stated_above(table, layout, name) else columns  # left blank because the title says it
        header = Cell(table.origin, table.header[-1].number, columns[0].number if columns else 0, "")
        if columns:
            written = columns[0].unit or (spec.unit if table.kind else "")
            yield FieldPlan(name, FieldReader.of(spec, source, written, header, units_of(table)), columns)
        elif (stated := stated_above(table, layout, name)) is not None:
            cell = header._replace(row=table.header[0].number, raw=stated)
            yield FieldPlan(name, FieldReader.of(spec, source, "", header), [], cell)


def extract(table: Table, recognition: Recognition) -> Iterator[Fact]:
    assert recognition.layout is not None
    rows = list(without_dittos(table.rows))
    for fact_layout in recognition.layout.facts:
        yield from _Extractor(table, recognition.layout, fact_layout, recognition.bound, rows).facts()


class _Extractor:
    def __init__(
        self, table: Table, whole: Layout, layout: FactLayout, bound: dict[str, Column], rows: list[Row]
    ) -> None:
        self.table, self.layout, self.kind = table, layout, layout.kind
        self.plans = list(plan_fields(table, layout, bound))
        used = [column.number for plan in self.plans for column in plan.columns]
        self.keys = [p for p in self.plans if p.reader.spec.key and p.columns and not p.reader.source.filled]
        self.typed = (whole.plain or whole.users) and not table.kind and not table.origin.paged
        self.rows = [row for row in rows if any(map(row.cell, used))]
        self.prefixes = {
            name: bound[source.prefix].number for name, source in layout.sources.items() if source.prefix in bound
        }
        used += self.prefixes.values()
        if self.typed:
            self.rows = without_subheadings(self.rows, [plan.columns[0].number for plan in self.keys])
        self.numbers = [row.number for row in self.rows]
        down = enumerate(zip_longest(*(row.cells for row in self.rows), fillvalue=""))
        self.texts = {number: [""] * len(self.rows) for number in used}
        self.texts |= {number: list(texts) for number, texts in down if number in used}
        self.fields: dict[str, ColumnCells] = {}
        further_lines = self._further_lines()
        self._carry_keys()
        for plan in self.plans:
            self._add_field(plan, further_lines)
        for name, source in layout.sources.items():
            starred = [bound[title].number for title in source.starred if title in bound]
            blank = [bound[title].number for title in source.all_blank] if set(source.all_blank) <= bound.keys() else []
            if (starred or blank) and name not in self.fields:
                self.fields[name] = MarkCells(table.origin, self.rows, starred, blank, source.stars)

    def _further_lines(self) -> list[int]:
        """A line that names no storey or member continues the record above it."""
        naming = [
            self.texts[column.number] for plan in self.keys if is_naming(plan.reader.spec) for column in plan.columns
        ]
        return [index for index, names in enumerate(zip(*naming, strict=True)) if index and not any(names)]

    def _carry_keys(self) -> None:
        """A blank in a key column means "as above", unless the way the table is typed shows it to be a slip."""
        carried = [plan for plan in self.keys if plan.reader.spec.blank is None or self._is_carried(plan)]
        required = [(plan, column.number) for plan in carried for column in plan.columns]
        gapped = [(plan, number) for plan, number in required if not all(self.texts[number])]
        for plan, number in gapped if self.typed else ():
            written = [row.cell(number) for row in self.table.rows]
            keys = zip(*(self.texts[column.number] for key in self.keys for column in key.columns), strict=True)
            slips = map(bool, self.texts[number]) if repeats_itself(written) else map(any, keys)
            if (index := next((n for n, sound in enumerate(slips) if not sound), None)) is not None:
                raise error_at(
                    Cell(self.table.origin, self.numbers[index], number, ""), plan.reader.spec.label, BLANK_KEY
                )
        for _, number in gapped:
            self.texts[number] = carried_down(self.texts[number])

    def _is_carried(self, plan: FieldPlan) -> bool:
        """An optional key whose blank means "as above" all the same: part of a place, or a direction that heads a
        run of storeys."""
        if len(plan.columns) > 1:
            return True
        number = plan.columns[0].number
        outermost = all(number <= key.columns[0].number for key in self.keys) and len(self.keys) > 1
        texts = self.texts[number]
        heads_runs = plan.name == "place" or (plan.name in ("direction", "axis") and outermost)
        return heads_runs and any(texts[:1]) and not repeats_itself(texts)

    def _add_field(self, plan: FieldPlan, further_lines: list[int]) -> None:
        if plan.stated:
            if entry := plan.reader.read(plan.stated):
                self.fields[plan.name] = StatedCell(*entry, len(self.rows))
            return
        parts = [self.texts[column.number] for column in plan.columns]
        texts = parts[0] if len(parts) == 1 else list(map(_combiner(plan.reader.source), zip(*parts, strict=True)))
        if plan.name in self.prefixes:
            before = self.texts[self.prefixes[plan.name]]
            texts = [
                text if is_absent(fold(prefix)) else prefix + text for prefix, text in zip(before, texts, strict=True)
            ]
        cells = FieldCells(self.table.origin, self.numbers, plan.columns[0].number, texts, plan.reader)
        for index in further_lines if plan.name in self.layout.record else ():
            if not texts[index]:
                cells.borrowed[index] = cells.borrowed.get(index - 1, index - 1)
        self.fields[plan.name] = cells

    def facts(self) -> Iterator[Fact]:
        kind, fields = self.kind, self.fields
        columns = {name: cells.values() for name, cells in fields.items()}
        doubtful = self._doubtful_rows(columns)
        for name in kind.key:
            if (blank := kind.fields[name].blank) is not None:
                columns[name] = [blank if v is None else v for v in columns.get(name) or repeat(None, len(self.rows))]
        spreads = any(not kind.fields[name].spread.keys().isdisjoint(columns.get(name, ())) for name in kind.key)
        nowhere = Cell(self.table.origin, 0, 0, "")
        sound = _is_sound(kind, columns)
        for index, line in enumerate(zip(*columns.values(), strict=True)):
            values = {name: value for name, value in zip(columns, line, strict=False) if value is not None}
            if self.layout.only_with and self.layout.only_with not in values:
                continue
            cells = RowCells(fields, index)
            if index in doubtful:
                entries = {name: (values[name], cell) for name, cell in cells.items()}
                yield from make_facts(kind, entries, self._corner(index, values))
                continue
            if not sound:
                validate(kind, values, cells, nowhere)
            for each in spread(kind, values) if spreads else (values,):
                yield Fact(kind.name, each, cells)

    def _doubtful_rows(self, columns: dict[str, list[Any]]) -> set[int]:
        """Those with a key missing or a value out of its usual range."""
        doubtful: set[int] = set()
        for name, spec in self.kind.fields.items():
            values = columns.get(name)
            if spec.key and spec.blank is None and (values is None or None in values):
                doubtful.update(n for n in range(len(self.rows)) if values is None or values[n] is None)
            elif values and (odd := implausible_among(spec, values)):
                doubtful.update(n for n, value in enumerate(values) if value in odd)
        return doubtful

    def _corner(self, index: int, values: dict[str, Any]) -> Cell:
        column = next((plan.columns[0].number for plan in self.keys if plan.name not in values), 0)
        return Cell(self.table.origin, self.numbers[index], column, "")


def _is_sound(kind: Kind, columns: dict[str, list[Any]]) -> bool:
    """A model sets only lower limits, so every row is valid if a row of each column's least value is."""
    least = {name: min(known) for name, values in columns.items() if (known := set(values) - {None})}
    try:
        input_models()[kind.name].model_validate(least)
    except ValidationError:
        return False
    return True


def _combiner(source: Source) -> Callable[[tuple[str, ...]], str]:
    """How a field's several cells make one text."""
    if source.largest:
        return _largest
    return partial(_told_by_filled, source) if source.filled else partial(_joined, source.between)


def _joined(between: list[str], parts: tuple[str, ...]) -> str:
    for part in parts:
        if not part or type(part) is DamagedCell:
            return part
    if not between:
        last = parts[-1]
        return PlacedText.at("-".join(parts), last.spot) if type(last) is PlacedText else "-".join(parts)
    if any(is_absent(fold(part)) for part in parts) or parts[0] == "0":
        return ""
    return "".join(part + joint for part, joint in zip(parts, chain(between, repeat("")), strict=False))


def _largest(parts: tuple[str, ...]) -> str:
    def size(part: str) -> float:
        try:
            return float(fold(part).rstrip("*"))
        except ValueError:
            return math.inf  # so that it is read, and refused

    return max((part for part in parts if not is_absent(fold(part))), key=size, default="")


def _told_by_filled(source: Source, parts: tuple[str, ...]) -> str:
    told = [value for value, part in zip(source.filled.values(), parts, strict=True) if not is_absent(fold(part))]
    return told[0] if len(told) == 1 else ""

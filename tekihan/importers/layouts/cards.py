"""Cards: tables whose labels run down the side, with one value, or an X and a Y value, to their right."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tekihan.facts.fact import Cell, Fact
from tekihan.facts.units import find_unit
from tekihan.importers.layouts.cells import Entry, FieldReader, make_facts
from tekihan.importers.layouts.layout import FactLayout, Layout
from tekihan.importers.layouts.recognition import is_for_sheet, stated_above, title_evidence
from tekihan.importers.table import CARD_HEADERS, VALUE_HEADERS, Row, Table
from tekihan.importers.tables.captions import units_of
from tekihan.importers.tables.headers import split_unit
from tekihan.importers.tables.rows import SAME_AS_LEFT, first_column, is_number
from tekihan.text import fold

_AXIS = re.compile(r"([xy])(方向|加力|direction)?(\(.*\))?")
_AXIS_LABELS = ("方向", "加力方向", "direction", "axis")


class Line(NamedTuple):
    row: Row
    label: str
    unit: str


Bound = tuple[Layout, dict[str, Line]]  # by the layout's header


class Card(NamedTuple):
    table: Table
    columns: dict[str, int]  # of the values, by axis; the axis is "" when there is one value
    lines: list[Line]
    bound: list[Bound]

    @property
    def unmatched(self) -> list[Line]:
        used = {id(line) for _, lines in self.bound for line in lines.values()}
        return [line for line in self.lines if id(line) not in used]


def recognise_card(table: Table, layouts: Sequence[Layout]) -> Card | None:
    rows = [row for row in table.header + table.rows if any(row.cells)]
    if not rows:
        return None
    columns = _value_columns(rows)
    lines = list(_lines(rows, columns))
    cards = [layout for layout in layouts if layout.card and is_for_sheet(layout, table)]
    named = [(layout, _bind(layout, lines)) for layout in cards if not layout.plain]
    best = max(named, key=lambda entry: len(entry[1]), default=None)
    single = [line for line in lines if "" not in columns or not is_number(line.row.cell(columns[""] + 1))]
    words = frozenset().union(*(layout.words for layout in cards))
    single = [line for line in single if line.row not in table.header and fold(line.label).rpartition("/")[2] in words]
    plain = list(_plain_kinds(table, [layout for layout in cards if layout.plain], single))
    claimed = sum(len(bound) for _, bound in plain)
    if best and (len(best[1]) > max(claimed, 1) or (best[0].users and len(best[1]) >= max(claimed, 1))):
        return Card(table, columns, lines, [best])
    titled = any(title_evidence(table, layout)[0] for layout, _ in plain)
    return Card(table, columns, lines, plain) if plain and (titled or 2 * claimed >= len(lines)) else None


def _plain_kinds(table: Table, layouts: list[Layout], lines: list[Line]) -> Iterator[Bound]:
    """One card may hold several kinds. A label that two share goes to the one that the rest of the card is about."""
    while True:
        fitting = [(layout, bound) for layout in layouts if (bound := _bind(layout, lines))]
        evidence = [(title_evidence(table, layout), len(bound)) for layout, bound in fitting]
        if not fitting:
            return
        (layout, bound), *rivals = (entry for entry, one in zip(fitting, evidence, strict=True) if one == max(evidence))
        taken = {id(line) for line in bound.values()}
        if not any(taken == {id(line) for line in other.values()} for _, other in rivals):
            yield layout, bound
        layouts = [other for other in layouts if other is not layout]
        lines = [line for line in lines if id(line) not in taken]


def _value_columns(rows: list[Row]) -> dict[str, int]:
    margin = min(map(first_column, rows))
    for row in rows:
        found = (
            (_AXIS.fullmatch(fold(cell)), n) for n, cell in enumerate(row.cells) if n > margin and 0 < len(cell) < 40
        )
        axes = {axis[1].upper(): n for axis, n in found if axis}
        if len(axes) == 2 or (axes and fold(row.cell(margin)) in (*CARD_HEADERS, *_AXIS_LABELS)):
            return axes
    titled = (n for n, cell in enumerate(rows[0].cells) if n and fold(cell) in VALUE_HEADERS)
    width = max(len(row.cells) for row in rows)
    holding = (n for n in range(margin + 1, width) if any(_is_more_than_unit(row.cell(n)) for row in rows))
    return {"": next(titled, None) or next(holding, margin + 1)}


def _is_more_than_unit(cell: str) -> bool:
    return bool(cell) and (cell == "S" or find_unit(cell) is None)  # S is a structure, not seconds


def _lines(rows: list[Row], columns: dict[str, int]) -> Iterator[Line]:
    first, last = min(columns.values()), max(columns.values())
    margin = min(map(first_column, rows))
    group = ""
    for row in rows:
        words = [cell for cell in row.cells[:first] if cell]
        after = row.cell(last + 1)
        written = words.pop() if len(words) > 1 and find_unit(words[-1]) else after if find_unit(after) else ""
        words = [word for word in words if not word.isdigit()]  # a line's number
        group = words[0] if len(words) > 1 else "" if row.cell(margin) else group
        heads_columns = words and (
            fold(words[-1]) in CARD_HEADERS or ("" not in columns and fold(words[-1]) in _AXIS_LABELS)
        )
        if words and not heads_columns and fold(row.cell(first)) not in VALUE_HEADERS:
            label, own_unit = split_unit(words[-1])
            yield Line(row, f"{group}/{label}" if group else label, written.strip("-") or own_unit)


def _bind(layout: Layout, lines: list[Line]) -> dict[str, Line]:
    """A header that ends in ... fits any label that starts with the rest."""
    free: dict[str, Line] = {}
    for line in lines:
        free.setdefault(fold(line.label), line)
        if layout.plain and "/" in line.label:
            free.setdefault(fold(line.label.partition("/")[2]), line)
    bound: dict[str, Line] = {}
    for header in layout.headers:
        wanted = fold(header)
        if wanted.endswith("..."):
            wanted = next((label for label in free if label.startswith(wanted[:-3])), wanted)
        if (found := free.get(wanted)) and not any(found is other for other in bound.values()):
            bound[header] = found
    return bound


def extract_card(card: Card) -> Iterator[Fact]:
    for layout, bound in card.bound:
        for fact in layout.facts:
            for axis, column in card.columns.items():
                corner = Cell(card.table.origin, card.lines[0].row.number, column, axis)
                entries = dict(_entries(card, layout, fact, bound, column))
                if not entries:
                    continue
                if axis and "axis" in fact.kind.fields:
                    entries["axis"] = axis, corner
                for name in (name for name in fact.kind.fields if name not in entries):
                    if (stated := stated_above(card.table, fact, name)) is not None and name in fact.sources:
                        reader = FieldReader.of(fact.kind.fields[name], fact.sources[name], "", corner)
                        entries |= {name: entry} if (entry := reader.read(corner._replace(raw=stated))) else {}
                yield from make_facts(fact.kind, entries, corner)


def _entries(
    card: Card, layout: Layout, fact: FactLayout, bound: dict[str, Line], column: int
) -> Iterator[tuple[str, Entry]]:
    origin, first = card.table.origin, min(card.columns.values())
    for name, source in fact.sources.items():
        line = next((bound[header] for header in source.header if header in bound), None)
        if line:
            own = line.row.cell(column)
            # A program prints once what holds for both directions; a person's blank is just a blank.
            used = first if own in SAME_AS_LEFT or not (own or layout.plain) else column
            cell = Cell(origin, line.row.number, used, line.row.cell(used))
            if entry := FieldReader.of(fact.kind.fields[name], source, line.unit, cell, units_of(card.table)).read(
                cell
            ):
                yield name, entry
        elif rows := [bound[header].row for header in source.starred if header in bound]:
            row = next((row for row in rows if "*" in fold(row.cell(column))), rows[0])
            yield name, ("*" in fold(row.cell(column)), Cell(origin, row.number, column, row.cell(column)))

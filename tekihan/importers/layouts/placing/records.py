"""Turns the rows of a planned table into facts."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from tekihan.errors import InputError
from tekihan.facts.fact import Cell, Fact
from tekihan.facts.values import is_absent
from tekihan.importers.layouts.cells import Entry, FieldReader, error_at, make_facts
from tekihan.importers.layouts.extraction import BLANK_KEY
from tekihan.importers.layouts.filling import repeats_itself
from tekihan.importers.layouts.layout import Source
from tekihan.importers.layouts.placing.compounds import joined, parted
from tekihan.importers.layouts.placing.meaning import Labels, direction_field
from tekihan.importers.layouts.placing.plan import (
    ROLE_IN_MARK,
    ROLES,
    STOREY_IN_MARK,
    KeyColumn,
    Plan,
    ValueColumn,
    cell_labels,
    slot_of,
)
from tekihan.importers.table import DamagedCell, Row
from tekihan.importers.tables.captions import units_of
from tekihan.importers.tables.headers import Column
from tekihan.text import Text, fold, normalise

Placed = dict[str, Cell]  # each label as the text of a cell
_NO_SOURCE = Source()
_SIGNS = {"+": "正加力", "-": "負加力"}
_ALONE = {
    ("stirrups", "pitch"): "stirrup_pitch",
    ("hoops_x", "pitch"): "hoop_pitch",
    ("hoops_y", "pitch"): "hoop_pitch",
}


@dataclass
class _Record:
    labels: Placed
    entries: list[tuple[str, Entry]] = field(default_factory=list)
    parts: dict[str, dict[str, Cell]] = field(default_factory=dict)

    def is_within(self, other: "_Record") -> bool:
        mine, theirs = ({slot: cell.raw for slot, cell in record.labels.items()} for record in (self, other))
        return mine.items() < theirs.items()


def facts_of(plan: Plan) -> Iterator[Fact]:
    reader = _Reader(plan)
    optional = (name for name in plan.kind.key if plan.kind.fields[name].blank in plan.kind.fields[name].spread)
    spreading = {slot_of(plan.kind, name) for name in optional}  # a blank stands for all
    for index, row in enumerate(plan.view.rows):
        for record in _shared_out(reader.records(index, row), spreading):
            yield from reader.facts(record)


def reader_for(plan: Plan, name: str, column: Column | None) -> FieldReader:
    view, source = plan.view, plan.sources.get(name, _NO_SOURCE)
    unit = column.unit if column else ""
    return FieldReader.of(plan.kind.fields[name], source, unit, view.heading(column), units_of(view.table))


def _shared_out(records: list[_Record], spreading: set[str]) -> list[_Record]:
    """What stands under no direction or mark, as 階高 may, holds for each that the row has."""
    kept = []
    for record in records:
        fuller = [other for other in records if record.is_within(other)]
        for other in fuller:
            other.entries += record.entries
            for name, parts in record.parts.items():
                other.parts[name] = parts | other.parts.get(name, {})
        if all(other.labels.keys() - record.labels.keys() <= spreading for other in fuller):
            kept.append(_Record(record.labels, record.entries) if fuller else record)
    return kept


class _Reader:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.kind, self.view = plan, plan.kind, plan.view
        self.readers: dict[tuple[str, int], FieldReader] = {}
        self.stated = self._placed(plan.stated, self.view.heading(None))
        self.key_cells = {key.column.number: self._carried(key) for key in plan.keys}
        self.governing = [_governing(plan, entry) for entry in plan.values]

    def _placed(self, labels: Labels, cell: Cell) -> Placed:
        return {slot: cell._replace(raw=text) for slot, text in labels.items()}

    def _carried(self, key: KeyColumn) -> list[Cell]:
        """A blank label means "as above", until a label further out changes."""
        view, required = self.view, not key.slots.isdisjoint(self.plan.required)
        cells = [view.cell(row, key.column) for row in view.rows]
        # The labels that stand with it, and not those of another table beside or above it.
        start = max((v.column.number for v in self.plan.values if v.column.number < key.column.number), default=-1)
        outer = [k.column.number for k in self.plan.keys if start < k.column.number < key.column.number]
        written_out = not view.turned and repeats_itself([row.cell(key.column.number) for row in view.table.rows])
        for index, (row, cell) in enumerate(zip(view.rows, cells, strict=True)):
            if cell.raw or not index:
                continue
            anew = any(row.cell(n) not in ("", view.rows[index - 1].cell(n)) for n in outer)
            if not (written_out and (required or anew)) and (required or not anew) and not self._is_unlabelled(row):
                cells[index] = cells[index - 1]
        return cells

    def _is_unlabelled(self, row: Row) -> bool:
        return not any(row.cell(key.column.number) for key in self.plan.keys)

    def records(self, index: int, row: Row) -> list[_Record]:
        records: dict[frozenset[tuple[str, str]], _Record] = {}
        for entry, keys in zip(self.plan.values, self.governing, strict=True):
            cell = self.view.cell(row, entry.column)
            if cell.raw:
                labels = self._labels(index, entry, keys, cell)
                name = frozenset((slot, label.raw) for slot, label in labels.items())
                self._read(records.setdefault(name, _Record(labels)), entry, cell)
        return [record for record in records.values() if record.entries or record.parts]

    def _labels(self, index: int, entry: ValueColumn, keys: list[KeyColumn], value: Cell) -> Placed:
        side: Placed = {}
        for key in sorted(keys, key=lambda key: key.part):
            cell = self.key_cells[key.column.number][index]
            label = self.kind.fields[key.field].label if key.field else Text(key.column.name, key.column.name)
            if isinstance(cell.raw, DamagedCell):
                raise error_at(cell, label, cell.raw.cause)
            if not cell.raw and (key.part or (not key.slots.isdisjoint(self.plan.required) and not key.slots <= {*entry.labels, *self.stated})):  # fmt: skip
                raise error_at(cell, label, BLANK_KEY)
            placed = self._placed(cell_labels(self.kind, key.field, cell.raw) or {}, cell) if cell.raw else {}
            if key.part and "place" in side and "place" in placed:
                placed["place"] = side["place"]._replace(raw=f"{side['place'].raw}-{cell.raw}")
            side |= placed
        for slot, text in entry.labels.items():
            if slot in side and fold(side[slot].raw) not in (fold(text), "xy", "±"):
                cause = Text(
                    f"行の見出し「{side[slot].raw}」と列の見出し「{text}」が食い違っています",
                    f"its row is labelled '{side[slot].raw}' but its column '{text}'",
                )
                raise error_at(value, Text(entry.column.name, entry.column.name), cause)
        return self.stated | side | self._placed(entry.labels, self.view.heading(entry.column))

    def _reader(self, name: str, column: Column | None = None) -> FieldReader:
        key = name, column.number if column else -1
        if key not in self.readers:
            self.readers[key] = reader_for(self.plan, name, column)
        return self.readers[key]

    def _read(self, record: _Record, entry: ValueColumn, cell: Cell) -> None:
        target = entry.target
        if target.part and not isinstance(cell.raw, DamagedCell):
            for name in target.fields if not is_absent(fold(cell.raw)) else ():
                record.parts.setdefault(name, {})[target.part] = cell
            return
        try:
            texts = parted(self.kind, target, cell.raw)
        except InputError as error:
            raise error_at(cell, Text(entry.column.name, entry.column.name), error.cause) from None
        for name, text in texts.items():
            if found := self._reader(name, entry.column).read(cell._replace(raw=text)):
                record.entries.append((name, found))

    def facts(self, record: _Record) -> Iterator[Fact]:
        entries = [*record.entries, *self._joined(record)]
        if not entries:
            return
        keys = dict(self._keys(record.labels))
        corner = entries[0][1][1]
        while entries:  # a field that two columns give makes two facts, which are compared when they are merged
            first = dict(reversed(entries))
            yield from make_facts(self.kind, keys | first, corner)
            entries = [(name, entry) for name, entry in entries if entry is not first[name]]

    def _joined(self, record: _Record) -> Iterator[tuple[str, Entry]]:
        given = dict(record.entries)
        for name, cells in record.parts.items():
            if name.startswith("bars_") and "bar_size" in given:
                cells = {"size": given["bar_size"][1]} | cells
            cell = cells.get("count") or next(iter(cells.values()))
            if alone := len(cells) == 1 and _ALONE.get((name, min(cells))):
                name, text = alone, cell.raw.lstrip("@＠")
            elif cells.keys() == {"size"}:
                continue  # a size for all the bars, and none of these
            else:
                text = joined(self.kind, name, {part: one.raw for part, one in cells.items()})
            if found := self._reader(name).read(cell._replace(raw=text)):
                yield name, found

    def _keys(self, labels: Placed) -> Iterator[tuple[str, Entry]]:
        kind, labels = self.kind, dict(labels)
        axis, sign, name = labels.pop("axis", None), labels.pop("sign", None), direction_field(kind)
        if axis and name:
            signed = "X+" in kind.fields[name].choices
            labels[name] = axis._replace(raw=axis.raw + sign.raw.strip("±")) if sign and signed else axis
            if sign and not signed and "case" in kind.key and sign.raw in _SIGNS:
                labels.setdefault("case", sign._replace(raw=_SIGNS[sign.raw]))
        if mark := labels.get("mark"):
            if "storey" in self.plan.from_mark and (found := STOREY_IN_MARK.match(normalise(mark.raw))):
                labels["storey"] = mark._replace(raw=f"{found[1]}F")
            if "role" in self.plan.from_mark and (found := ROLE_IN_MARK.match(normalise(mark.raw))):
                labels["role"] = mark._replace(raw=ROLES[found[1]])
        for slot, cell in labels.items():
            if entry := self._reader(slot).read(cell):
                yield slot, entry


def _governing(plan: Plan, entry: ValueColumn) -> list[KeyColumn]:
    """Of several columns for one key: the last before the value, or else the one under the same labels."""
    rivals: dict[tuple[frozenset[str], str], list[KeyColumn]] = {}
    for key in plan.keys:
        rivals.setdefault((key.slots, key.part), []).append(key)
    chosen = []
    for keys in rivals.values():
        before = [key for key in keys if key.column.number < entry.column.number]
        if keys[0].column.number < plan.values[0].column.number or (plan.view.turned and len(keys) == 1 and before):
            chosen.append(before[-1])
        else:
            alike = [key for key in keys if key.labels.items() <= entry.labels.items()]
            chosen += [key for key in alike if key not in before][:1] or alike[-1:]
    return sorted(chosen, key=lambda key: key.column.number)

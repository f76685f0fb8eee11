"""Turns cells into values and validated facts, or into an error that names the cell."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from pydantic import ValidationError

from tekihan.errors import InputError
from tekihan.facts.fact import Cell, Fact
from tekihan.facts.models import input_models
from tekihan.facts.schema import FieldSpec, Kind, Value
from tekihan.facts.units import NUMBER, RECIPROCAL, Unit, show, unit
from tekihan.facts.values import is_absent, read_value, require_dimension, spread
from tekihan.importers.layouts.layout import Source
from tekihan.importers.layouts.problems import problem_fact
from tekihan.importers.table import DamagedCell
from tekihan.text import Text, normalise

Entry = tuple[Value, Cell]
_STOREY_FIELDS = ("階", "層", "上の層", "下の層")
_USUAL_STOREY = re.compile(r"(b|m|r|ph)?\d*(f|fl|sl)", re.IGNORECASE)
_CAUSES = {
    "greater_than": Text("正の値でなければなりません", "must be positive"),
    "greater_than_equal": Text("負の値にはなりません", "cannot be negative"),
}


def error_at(cell: Cell, label: Text, cause: Text) -> InputError:
    where = cell.where()
    return InputError(*cause, Text(f"{where.ja}「{label.ja}」", f"{where.en} '{label.en}'"))


class FieldReader(NamedTuple):
    """Reads the cells of one column. The unit is settled once, here."""

    spec: FieldSpec
    source: Source
    unit: Unit | None
    assumed: str
    inverted: bool = False  # the header says 1/n, so 180 is 1/180

    @classmethod
    def of(
        cls, spec: FieldSpec, source: Source, written_unit: str, header: Cell, noted: Sequence[str] = ()
    ) -> "FieldReader":
        """`noted` are the units that a note gives for the whole table."""
        if spec.type != "number":
            return cls(spec, source, None, "")
        expected = unit(spec.unit)
        if not written_unit and spec.unit == RECIPROCAL:
            written_unit = next((name for name in noted if unit(name).dimension == NUMBER), "")
        elif not written_unit and expected.dimension != NUMBER:
            written_unit = _noted_unit(noted, expected, header, spec)
        try:
            column_unit = unit(written_unit or (spec.unit if source.unit is None else source.unit))
            require_dimension(column_unit, expected)
        except InputError as error:
            raise error_at(header, spec.label, error.cause) from None
        if column_unit.name.casefold() == RECIPROCAL:
            return cls(spec, source, column_unit, "", spec.unit == RECIPROCAL and bool(written_unit or source.unit))
        return cls(spec, source, column_unit, "" if written_unit else column_unit.name)

    def parse(self, text: str) -> tuple[Value | None, float, str]:
        """The value, its rounding step and the unit that was assumed. The error that it raises names no place."""
        spec, source, column_unit, assumed, inverted = self
        if isinstance(text, DamagedCell):
            raise InputError(*text.cause)
        if source.take and not is_absent(text := normalise(text)):
            taken = source.take.find(text)
            text = text if taken is None else taken
        if source.values:
            text = source.ours(text)
        value, step = read_value(text, spec, column_unit)
        if inverted and isinstance(value, float) and abs(value) >= 2:
            value, step = 1 / value, 1 / abs(value) / max(abs(value), 100)
        if spec.label.ja in _STOREY_FIELDS and isinstance(value, str) and _USUAL_STOREY.fullmatch(value):
            value = value.upper()  # 1f is 1F; marks and axes keep their case, since b1 and B1 may both exist
        return value, step, assumed if text[-1:].isdigit() else ""

    def read(self, cell: Cell) -> Entry | None:
        try:
            value, step, assumed = self.parse(cell.raw)
        except InputError as error:
            raise error_at(cell, self.spec.label, error.cause) from None
        return None if value is None else (value, cell._replace(step=step, assumed_unit=assumed))


def _noted_unit(noted: Sequence[str], expected: Unit, header: Cell, spec: FieldSpec) -> str:
    fitting = {unit(name).scale: name for name in noted if unit(name).dimension == expected.dimension}
    if len(fitting) == 1:
        return next(iter(fitting.values()))
    gravitational = any(
        (unit(name).dimension[0] and name[0] in "tT") or name.lower().startswith("kg") for name in noted
    )
    if fitting or (gravitational and expected.dimension[0]):
        units = ", ".join(noted)
        cause = Text(
            f"注記 (単位: {units}) からはこの列の単位を決められません。見出しに単位を書いてください",
            f"the note (units: {units}) does not settle this column's unit; write it in the header",
        )
        raise error_at(header, spec.label, cause)
    return ""


@cache
def _held_range(spec: FieldSpec) -> tuple[float, float]:
    """Widened by floating-point noise."""
    low, high = (bound * unit(spec.unit).scale for bound in spec.plausible or (-math.inf, math.inf))
    return low - abs(low) * 1e-6, high + abs(high) * 1e-6


def implausible_among(spec: FieldSpec, values: Iterable[Any]) -> set[Any]:
    if not spec.plausible:
        return set()
    low, high = _held_range(spec)
    odd = {value for value in set(values) if value is not None and not low <= value <= high}
    # The model says whether a value may be zero or negative.
    return {value for value in odd if value > 0 or (value and low < 0)} if spec.or_zero else odd


def make_facts(kind: Kind, entries: dict[str, Entry], row: Cell) -> Iterator[Fact]:
    values = {name: value for name, (value, _) in entries.items()}
    cells = {name: cell for name, (_, cell) in entries.items()}
    for name in kind.key:
        spec = kind.fields[name]
        if name not in values:
            if spec.blank is None:
                raise error_at(row, spec.label, Text("空欄です", "is blank"))
            values[name] = spec.blank
    for name, (value, cell) in entries.items():
        spec = kind.fields[name]
        if spec.plausible and implausible_among(spec, [value]):
            # Left in, a value in the wrong unit could pass a check.
            del values[name], cells[name]
            shown_in = unit(spec.unit)
            low, high = (show(bound * shown_in.scale, shown_in) for bound in spec.plausible)
            details = {
                "value": show(float(value), shown_in),
                "usual": f"±{high}" if low == f"-{high}" else f"{low} - {high}",
            }
            yield problem_fact("implausible_value", kind, values, name, details, {"value": cell})
    validate(kind, values, cells, row)
    for each in spread(kind, values):
        yield Fact(kind.name, each, cells)


def validate(kind: Kind, values: dict[str, Any], cells: Mapping[str, Cell], row: Cell) -> None:
    try:
        input_models()[kind.name].model_validate(values)
    except ValidationError as error:
        first = error.errors()[0]
        name = str(first["loc"][0]) if first["loc"] else next(iter(cells))
        cause = _CAUSES.get(first["type"], Text(f"値が正しくありません ({first['msg']})", first["msg"]))
        raise error_at(cells.get(name, row), kind.fields[name].label, cause) from None

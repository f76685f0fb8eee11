"""What a change is, and how it is written into a copy of a building's files."""

import csv
import io
import re
import shutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from benchmarks.faults.reprinting import write_reprinted
from tekihan.facts.fact import Cell, Fact

Facts = Mapping[str, list[Fact]]
_NUMBER = re.compile(r"-?\d+(?:\.(\d+))?")


class Unsuitable(Exception):
    """The change makes no sense on this row, or would not have the effect that it claims."""


class Row:
    """A row of an input table, in N and mm. Only the reading of files is shared with the product, and no rule."""

    def __init__(self, fact: Fact, facts: Facts) -> None:
        self.fact, self.facts = fact, facts

    def __getattr__(self, name: str) -> Any:
        if name not in self.fact.values:
            raise Unsuitable(name)
        return self.fact.values[name]

    def get(self, name: str, default: Any = None) -> Any:
        return self.fact.values.get(name, default)

    def rows(self, kind: str, *same: str, **values: Any) -> Iterator["Row"]:
        wanted = {name: getattr(self, name) for name in same} | values
        return (Row(f, self.facts) for f in self.facts.get(kind, ()) if wanted.items() <= f.values.items())

    def one(self, kind: str, *same: str, **values: Any) -> "Row":
        for row in self.rows(kind, *same, **values):
            return row
        raise Unsuitable(kind)

    def declared(self, name: str) -> Any:
        return next((row.get(name) for row in self.rows("declaration")), None)


def own_subject(row: Row) -> dict[str, str]:
    subject = {name: row.get(name) for name in ("storey", "place")}
    subject["mark"] = None if row.get("place") else row.get("mark")
    subject["direction"] = row.get("direction", row.get("axis"))
    return {name: value for name, value in subject.items() if value}


class Change(NamedTuple):
    why: str  # why it is a fault, or why it is safe
    fields: str  # `kind.field`, or several of them; one is changed
    value: Callable[[Row, Any, Random], float | str]  # from the row and its old value
    rules: str = ""  # those that count as catching it; none for a safe change
    when: Callable[[Row], Any] = lambda _: True
    subject: Callable[[Row], dict[str, str]] = own_subject  # what the finding must name


def times(low: float, high: float) -> Callable[[Row, Any, Random], float]:
    def scaled(_row: Row, old: float, random: Random) -> float:
        if not old:
            raise Unsuitable("zero")
        return old * random.uniform(low, high)

    return scaled


def between(low: float, high: float) -> Callable[[Row, Any, Random], float]:
    return lambda _row, _old, random: random.uniform(low, high)


def share_of(base: Callable[[Row], float], low: float, high: float) -> Callable[[Row, Any, Random], float]:
    return lambda row, _old, random: base(row) * random.uniform(low, high)


def one_of(*texts: str) -> Callable[[Row, Any, Random], str]:
    return lambda _row, _old, random: random.choice(texts)


def pitch_of(hoops: str) -> float:
    return float(hoops.rpartition("@")[2])


def pitch_times(low: float, high: float) -> Callable[[Row, Any, Random], str]:
    return lambda _row, old, random: f"{old.rpartition('@')[0]}@{pitch_of(old) * random.uniform(low, high):.0f}"


def as_written(cell: Cell, old: Any, new: float | str, base_unit: str) -> str:
    """A number goes in the cell's own unit and form (`0.014 FA`, `Fc30`); text replaces the cell."""
    if isinstance(new, str):
        return new
    found = _NUMBER.search(cell.raw)
    if found is None:
        raise Unsuitable("not a number")
    if not old and cell.origin.paged:
        raise Unsuitable("a printed zero does not show its unit, and there is no room to write one")
    if not old:
        return f"{new:.3f} {base_unit}".strip()  # a zero does not show its column's unit
    unit = old / float(found[0])
    digits = max(len(found[1] or ""), 3 if abs(new / unit) < 10 and not cell.origin.paged else 0)
    return f"{cell.raw[: found.start()]}{new / unit:.{digits}f}{cell.raw[found.end() :]}"


def write_copy(files: Sequence[Path], folder: Path, cell: Cell, text: str) -> None:
    for path in files:
        if path.name != cell.origin.file:
            shutil.copy(path, folder)
            continue
        if cell.origin.paged:
            write_reprinted(path, folder / path.name, cell, text)
            continue
        lines = path.read_bytes().splitlines(keepends=True)
        encoding = _encoding(b"".join(lines))
        (row,) = csv.reader([lines[cell.row - 1].decode(encoding)])
        row[cell.column] = text
        written = io.StringIO()
        csv.writer(written).writerow(row)
        lines[cell.row - 1] = written.getvalue().encode(encoding)
        (folder / path.name).write_bytes(b"".join(lines))


def _encoding(content: bytes) -> str:
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return "cp932"
    return "utf-8"

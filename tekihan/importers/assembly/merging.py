"""Makes one fact of all the rows that share a key. Where two disagree, neither wins."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from tekihan.facts.fact import Cell, Fact
from tekihan.facts.models import input_kinds
from tekihan.facts.notation import parse_bars, parse_hoops, tidy_bars, tidy_closed_hoops, tidy_hoops
from tekihan.facts.schema import FieldSpec, Kind
from tekihan.importers.layouts.problems import problem_fact

Dispute = tuple[Fact, ...]  # one fact's key and disputed fields, as each place gives them
_MOST_READINGS = 3


def identity(fact: Fact) -> tuple[Any, ...]:
    return fact.kind, *[fact.values[name] for name in input_kinds()[fact.kind].key]


def merge(facts: Iterable[Fact], disputes: list[Dispute] | None = None) -> list[Fact]:
    """Sorted by kind and key, so that the order of files and rows has no effect. It adds to `disputes`."""
    kinds = input_kinds()
    groups: dict[tuple[Any, ...], list[Fact]] = defaultdict(list)
    for fact in facts:
        groups[fact.kind, *[fact.values[name] for name in kinds[fact.kind].key]].append(fact)
    merged: list[Fact] = []
    for key in sorted(groups):
        group, kind = groups[key], kinds[key[0]]
        if len(group) == 1 or kind.internal:
            merged.append(group[0])
            continue
        agreed, *conflicts = _merged(kind, group)
        merged += [agreed, *conflicts]
        if conflicts and disputes is not None and len(readings := _readings(kind, agreed, group)) <= _MOST_READINGS:
            disputes.append(readings)
    return merged


def _readings(kind: Kind, agreed: Fact, group: list[Fact]) -> Dispute:
    """In the order of their files, so that each reading is what one document says."""
    stated: dict[str, dict[Any, Fact]] = defaultdict(dict)
    for name in (name for name in kind.fields if name not in agreed.values):
        giving = [fact for fact in group if name in fact.values]
        for fact in sorted(giving, key=lambda fact: (_file(fact.cells.get(name)), fact.values[name])):
            stated[name].setdefault(fact.values[name], fact)
    readings = []
    for number in range(max(map(len, stated.values()))):
        chosen = {name: list(facts.values())[min(number, len(facts) - 1)] for name, facts in stated.items()}
        values = {name: agreed.values[name] for name in kind.key} | {n: fact.values[n] for n, fact in chosen.items()}
        readings.append(Fact(kind.name, values, {n: fact.cells[n] for n, fact in chosen.items() if n in fact.cells}))
    return tuple(readings)


def _file(cell: Cell | None) -> str:
    return cell.origin.file if cell else ""


def _merged(kind: Kind, group: list[Fact]) -> Iterator[Fact]:
    values, cells = {}, {}
    conflicts = {}
    for name in kind.fields:
        stated = [(fact.values[name], fact.cells.get(name)) for fact in group if name in fact.values]
        if not stated:
            continue
        finest = min(stated, key=lambda entry: (entry[1] is None, _step(entry[1]), entry[0]))
        others = [entry for entry in stated if not _agree(kind.fields[name], entry, finest)]
        if others:
            conflicts[name] = finest, max(others, key=lambda entry: entry[0])
            continue
        values[name] = finest[0]
        if finest[1]:
            cells[name] = finest[1]
    yield Fact(kind.name, values, cells)
    for name, pair in conflicts.items():
        sides = dict(zip(("first", "second"), pair, strict=True))
        details = {side: cell.raw if cell else str(value) for side, (value, cell) in sides.items()}
        places = {side: cell for side, (_, cell) in sides.items() if cell}
        yield problem_fact("input_conflict", kind, values, name, details, places)


def _meaning(spec: FieldSpec, value: Any) -> object:
    """Programs spell the same bars in different ways: 5/0-D25 and 5-D25, D10D13 and D13D10."""
    if spec.tidy is tidy_bars:
        groups = parse_bars(value)
        return sorted((g.size, layer, count) for g in groups for layer, count in enumerate(g.layers) if count)
    if spec.tidy in (tidy_hoops, tidy_closed_hoops):
        hoops = parse_hoops(value)
        return hoops.legs, set(hoops.sizes), hoops.pitch
    return "SD295" if value == "SD295A" else value  # one grade, which JIS G 3112 renamed


def _step(cell: Cell | None) -> float:
    return cell.step if cell else 0.0


def _agree(spec: FieldSpec, first: tuple[Any, Cell | None], second: tuple[Any, Cell | None]) -> bool:
    if not isinstance(first[0], float):
        return first[0] == second[0] or _meaning(spec, first[0]) == _meaning(spec, second[0])
    # A coarser print of the same number differs by less than its own last digit.
    return bool(abs(first[0] - second[0]) <= max(0.999 * max(_step(first[1]), _step(second[1])), 1e-9 * abs(first[0])))

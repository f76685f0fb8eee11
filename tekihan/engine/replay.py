"""Spares a second run the strata whose facts have not changed, as when a reviewer has typed in one more value."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from operator import is_
from typing import Any, NamedTuple

from tekihan.engine.rule import Part
from tekihan.engine.strata import Stratum
from tekihan.engine.trail import Firing, Raised
from tekihan.facts.fact import Fact

Facts = Mapping[str, list[Fact]]
Key = tuple[Any, ...]


class Played(NamedTuple):
    read: dict[str, list[Fact]]
    firings: list[Firing]
    raised: list[Raised]


@dataclass
class Recording:
    """Facts are told apart by identity, so equal ones of the next run must be made the same objects."""

    inputs: dict[str, list[Fact]] = field(default_factory=dict)
    derived: dict[Key, Fact] = field(default_factory=dict)
    keys: dict[int, Key] = field(default_factory=dict)  # of the derived facts, by their id()
    strata: dict[Part, Played] = field(default_factory=dict)

    def same_objects(self, facts: Facts) -> dict[str, list[Fact]]:
        earlier = self.inputs
        self.inputs = {
            kind: earlier[kind] if _are_equal(rows, earlier.get(kind, [])) else list(rows)
            for kind, rows in facts.items()
        }
        return {kind: list(rows) for kind, rows in self.inputs.items()}

    def same_object(self, key: Key, fact: Fact) -> Fact:
        fact = self.derived.setdefault(key, fact)
        self.keys[id(fact)] = key
        return fact

    def played(self, stratum: Stratum, facts: Facts) -> Played | None:
        played = self.strata.get(stratum.parts[0])
        return played if played and all(_are(rows, facts.get(kind, [])) for kind, rows in played.read.items()) else None


def read_by(stratum: Stratum, facts: Facts) -> dict[str, list[Fact]]:
    kinds = (kind for part in stratum.parts for kind in (*part.spec.each.values(), *part.consults))
    return {kind: list(facts.get(kind, ())) for kind in kinds}


def _are(these: list[Fact], those: list[Fact]) -> bool:
    return len(these) == len(those) and all(map(is_, these, those))


def _are_equal(these: list[Fact], those: list[Fact]) -> bool:
    return len(these) == len(those) and all(
        a is b or (a.values == b.values and _cells(a) == _cells(b)) for a, b in zip(these, those, strict=True)
    )


def _cells(fact: Fact) -> Iterable[Any]:
    return [(name, cell, cell.spot) for name, cell in fact.cells.items()]

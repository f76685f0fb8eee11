"""Facts that other tables imply: the members and storeys that they name."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from tekihan.facts.fact import Cell, Fact
from tekihan.facts.models import input_kinds

_NAMING_STOREYS = frozenset({
    "seismic_storey", "wall_quantity", "storey_drift", "storey_stiffness", "storey_eccentricity", "storey_ds",
    "storey_capacity", "storey_strength", "group_strength", "column", "wall",
})  # fmt: skip
_STEEL_ROLES = {"column": "steel_column", "beam": "steel_beam", "brace": "brace"}


class _SomeCells(Mapping[str, Cell]):
    """A row's cells for some of its fields, made only when they are asked for."""

    __slots__ = ("_cells", "_names")

    def __init__(self, cells: Mapping[str, Cell], names: Sequence[str]) -> None:
        self._cells, self._names = cells, names

    def __getitem__(self, name: str) -> Cell:
        if name not in self._names:
            raise KeyError(name)
        return self._cells[name]

    def __iter__(self) -> Iterator[str]:
        return (name for name in self._names if name in self._cells)

    def __len__(self) -> int:
        return sum(1 for _ in self)


def named_members(facts: Sequence[Fact]) -> Iterator[Fact]:
    kinds = input_kinds()
    named: dict[tuple[Any, ...], Fact] = {}
    axes = defaultdict(set)
    for fact in facts:
        member = kinds[fact.kind].member
        if member == "steel_by_role":
            member = _STEEL_ROLES.get(fact.values["role"])
        if member and fact.values.get("place"):
            key = (member, fact.values["storey"], fact.values["place"], fact.values.get("mark"))
            named.setdefault(key, fact)
            axes[key[:3]].add(fact.values.get("direction", "")[:1])
        elif fact.kind in ("beam", "wall") and "axis" in fact.values:
            axes[fact.kind, fact.values["storey"], fact.values["place"]].update("XY")  # stated, so not inferred
    for key, fact in named.items():
        names = [name for name in ("storey", "place", "mark") if name in fact.values]
        values = {name: fact.values[name] for name in names}
        loaded_in = axes[key[:3]] - {""}
        kind = key[0].removeprefix("steel_")
        if kind != key[0]:
            values["structure"] = "S"
        if key[0] in ("beam", "wall") and len(loaded_in) == 1:
            values["axis"] = loaded_in.pop()
        yield Fact(kind, values, _SomeCells(fact.cells, names))


def named_storeys(facts: Sequence[Fact]) -> Iterator[Fact]:
    named = {fact.values["storey"]: fact for fact in reversed(facts) if fact.kind in _NAMING_STOREYS}
    for name, fact in named.items():
        yield Fact("storey", {"storey": name}, {key: cell for key, cell in fact.cells.items() if key == "storey"})

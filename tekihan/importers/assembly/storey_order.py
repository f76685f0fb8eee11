"""The order of the storeys, and the floors between them, where the input does not state these."""

from typing import Any

from tekihan.facts.fact import Fact
from tekihan.importers.storey_names import ROOF, number_in_name


def with_storey_order(facts: list[Fact]) -> list[Fact]:
    """Fills in each storey's level, use and floors where the input leaves them out. Row order is never used."""
    storeys = {fact.values["storey"]: dict(fact.values) for fact in facts if fact.kind == "storey"}
    for name, storey in storeys.items():
        number = number_in_name(name)
        storey.setdefault(
            "use", "ordinary" if number is None or 0 < number < ROOF else "penthouse" if number > 0 else "basement"
        )
    levels = _levels(storeys, facts)
    if all(storeys[name].get("level", level) == level for name, level in levels.items()):
        for name, level in levels.items():
            storeys[name]["level"] = float(level)
    floors = {fact.values["storey"] for fact in facts if _is_beam(fact)}
    _fill_floors(list(storeys.values()), sorted(floors))
    return [fact._replace(values=storeys[fact.values["storey"]]) if fact.kind == "storey" else fact for fact in facts]


def _is_beam(fact: Fact) -> bool:
    return "storey" in fact.values and "beam" in (fact.kind, fact.values.get("role"))


def _levels(storeys: dict[str, dict[str, Any]], facts: list[Fact]) -> dict[str, int]:
    numbers = {name: number for name in storeys if (number := number_in_name(name)) is not None}
    if len(set(numbers.values())) == len(storeys):
        top = max((number for number in numbers.values() if number < ROOF), default=0)
        above = sorted(number for number in numbers.values() if number >= ROOF)
        return {name: number if number < ROOF else top + 1 + above.index(number) for name, number in numbers.items()}
    carried = {
        f.values["storey"]: f.values["carried"] for f in facts if f.kind == "seismic_storey" and "carried" in f.values
    }
    if carried.keys() != storeys.keys():
        return {}
    lowest = 1 - sum(storey["use"] == "basement" for storey in storeys.values())
    return {name: level for level, name in enumerate(sorted(carried, key=lambda name: -carried[name]), lowest)}


def _fill_floors(storeys: list[dict[str, Any]], floors: list[str]) -> None:
    by_level = {storey["level"]: storey for storey in storeys if "level" in storey}
    numbered = {number_in_name(floor): floor for floor in floors}
    top = max((level for level, storey in by_level.items() if storey["use"] != "penthouse"), default=None)
    for level, storey in sorted(by_level.items()):
        below = by_level.get(level - 1, {}).get("floor_above") or numbered.get(level)
        above = by_level.get(level + 1, {}).get("floor_below") or numbered.get(level + 1)
        above = above or (numbered.get(ROOF) if level == top else None)
        for name, floor in (("floor_below", below), ("floor_above", above)):
            if floor:
                storey.setdefault(name, floor)
    unclaimed = set(floors) - {storey.get("floor_above") for storey in storeys}
    if by_level and len(unclaimed) == 1 and all("floor_above" in storey for storey in storeys):
        by_level[min(by_level)].setdefault("floor_below", unclaimed.pop())

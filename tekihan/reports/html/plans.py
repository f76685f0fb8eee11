"""The plan grids: which members each storey has, and on which axes. Axes are evenly spaced, so it is not to scale."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from tekihan.review.outcome import Outcome
from tekihan.review.result import natural_order

Member = tuple[str, str, str]  # kind, storey, place
_KINDS = ("wall", "brace", "beam", "column", "joint", "base")


def plans(review: Outcome) -> dict[str, Any]:
    """A storey's plan looks up (見上げ): its columns, bases, walls and braces, with the beams of the floor above."""
    facts = review.trail.facts
    marks: dict[Member, str] = {}
    named = [(kind, fact.values) for kind in _KINDS for fact in facts.get(kind, ())]
    named += [(result.subject["kind"], result.subject) for result in review.results]
    for kind, values in named:
        if kind in _KINDS and "storey" in values and "place" in values:
            member = kind, values["storey"], values["place"]
            marks[member] = marks.get(member) or values.get("mark", "")
    sides = _sides(dict.fromkeys(place for kind, _, place in sorted(marks, key=lambda member: member[0] != "column")))
    axes = _ordered(sides, (fact.values for fact in facts.get("column", ())))
    numbers = {name: number for side in axes for number, name in enumerate(side)}
    storeys = [fact.values for fact in facts.get("storey", ())]
    beneath = {storey["floor_above"]: storey["storey"] for storey in storeys if "floor_above" in storey}
    levels = {storey["storey"]: storey.get("level", 0) for storey in storeys}
    drawn: dict[str, list[Any]] = defaultdict(list)
    for (kind, storey, place), mark in marks.items():
        plan = beneath.get(storey, storey) if kind in ("beam", "joint") else storey
        drawn[plan].append((kind, storey, place, mark, _ends(place, sides, numbers)))
    order = sorted(drawn, key=lambda name: (name in levels, levels.get(name, 0), natural_order(name)), reverse=True)
    return {"axes": axes, "plans": [{"storey": name, "members": drawn[name]} for name in order]}


def _sides(places: Iterable[str]) -> dict[str, int]:
    """0 for an axis that is counted across the page, 1 up it. A column's two axes cross, as do a frame and its ends."""
    crossings = [
        (axes[0], other) for axes in (p.split("-") for p in places) if len(axes) in (2, 3) for other in axes[1:]
    ]
    sides = {name: "XY".index(name[0].upper()) for pair in crossings for name in pair if name[:1] in tuple("XYxy")}
    neighbours = defaultdict(list)
    for one, other in crossings:
        neighbours[one].append(other)
        neighbours[other].append(one)
    for start in (*sides, *neighbours):
        sides.setdefault(start, 0)
        waiting = [start]
        while waiting:
            name = waiting.pop()
            fresh = [other for other in neighbours[name] if other not in sides]
            sides |= dict.fromkeys(fresh, 1 - sides[name])
            waiting += fresh
    return sides


def _ordered(sides: Mapping[str, int], columns: Iterable[Mapping[str, Any]]) -> list[list[str]]:
    """By the columns' coordinates if they place every axis, otherwise by name."""
    positions = {
        name: column["xy"[sides[name]]]
        for column in columns
        for name in column["place"].split("-")
        if name in sides and "xy"[sides[name]] in column
    }
    axes = [sorted((name for name in sides if sides[name] == side), key=natural_order) for side in (0, 1)]
    return [sorted(names, key=positions.__getitem__) if positions.keys() >= set(names) else names for names in axes]


def _ends(place: str, sides: Mapping[str, int], numbers: Mapping[str, int]) -> list[tuple[int, int]]:
    """The grid point of a column, or the two of a beam, wall or brace; none when the place does not name crossing axes."""
    frame, *others = place.split("-")
    if len(others) not in (1, 2) or any(sides[other] == sides[frame] for other in others):
        return []
    return [(numbers[other], numbers[frame]) if sides[frame] else (numbers[frame], numbers[other]) for other in others]

"""Orders rules so that a kind is complete before anything counts it, looks it up or asks whether it is absent."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from graphlib import TopologicalSorter
from typing import NamedTuple, TypeVar

from tekihan.engine.rule import Part
from tekihan.errors import InputError

Item = TypeVar("Item")


class Stratum(NamedTuple):
    parts: list[Part]
    recursive: bool  # its parts wake each other, so it runs to a fixed point


def producers_of(parts: Sequence[Part]) -> dict[str, list[Part]]:
    producers = defaultdict(list)
    for part in parts:
        for kind in {
            *(derive.kind for derive in part.spec.derive),
            *(part.spec.analyse.gives if part.spec.analyse else ()),
        }:
            producers[kind].append(part)
    return producers


def stratify(parts: Sequence[Part]) -> list[Stratum]:
    producers = producers_of(parts)
    feeders = {p: [q for kind in (*p.spec.each.values(), *p.consults) for q in producers[kind]] for p in parts}
    upstream = {part: reach(feeders[part], feeders.__getitem__) for part in parts}
    order = {part: number for number, part in enumerate(parts)}
    leader = {p: min((p, *(q for q in upstream[p] if p in upstream[q])), key=order.__getitem__) for p in parts}
    members = defaultdict(list)
    graph: TopologicalSorter[Part] = TopologicalSorter()
    for part in parts:
        members[leader[part]].append(part)
        graph.add(leader[part], *(leader[q] for q in feeders[part] if leader[q] is not leader[part]))
        for kind in part.consults:
            if any(leader[q] is leader[part] for q in producers[kind]):
                with part.at():
                    raise InputError(
                        f"{kind} を with・all で使っていますが、それはこのルールの結果に依存します (循環)",
                        f"{kind} is used under with or all, yet depends on this rule (a cycle)",
                    )
    return [Stratum(members[first], first in upstream[first]) for first in graph.static_order()]


def reach(starts: Iterable[Item], following: Callable[[Item], Iterable[Item]]) -> set[Item]:
    """These, and all that they lead to."""
    reached: set[Item] = set()
    waiting = list(starts)
    while waiting:
        item = waiting.pop()
        if item not in reached:
            reached.add(item)
            waiting += following(item)
    return reached

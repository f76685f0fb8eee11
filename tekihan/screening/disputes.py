"""Where two places disagree on a value, neither is used. But a check that fails on each of them fails."""

from collections.abc import Callable, Hashable, Sequence

from tekihan.engine.trail import Firing, Trail
from tekihan.facts.fact import Fact
from tekihan.importers.assembly.merging import Dispute, identity

Run = Callable[[list[Fact]], Trail]


def with_common_failures(trail: Trail, facts: Sequence[Fact], disputes: Sequence[Dispute], run: Run) -> Trail:
    """Screens the building again for each reading. Only failures are taken over: a disputed value never makes a pass."""
    wanted = (
        {need for firing in trail.firings if firing.missing is not None for need in firing.missing.needs}
        if disputes
        else ()
    )
    disputes = [one for one in disputes if any(f"{one[0].kind}.{name}" in wanted for name in one[0].values)]
    if not disputes:
        return trail
    first = run(_read_as(facts, disputes, 0))
    common = _failures(first) - _failures(trail)
    for number in range(1, max(map(len, disputes))):
        common &= _failures(run(_read_as(facts, disputes, number))) if common else set()
    if common:
        trail.firings = [firing for firing in trail.firings if not firing.status or _matter(firing) not in common]
        _graft(trail, first, {f for f in first.firings if f.status == "fail" and _matter(f) in common})
    return trail


def _graft(trail: Trail, other: Trail, failures: set[Firing]) -> None:
    """Takes over the failures with all that they rest on. The steps behind them give no verdict of their own."""
    held = {id(fact) for facts in trail.facts.values() for fact in facts}
    steps, needed, pending = set(failures), set(), list(failures)
    while pending:
        firing = pending.pop()
        needed |= {id(fact) for fact in (*firing.facts(), *firing.derived)} - held
        behind = {below for fact in firing.facts() for below in other.supports.get(id(fact), ())} - steps
        steps |= behind
        pending += behind
    for kind, facts in other.facts.items():
        for fact in (fact for fact in facts if id(fact) in needed):
            trail.facts.setdefault(kind, []).append(fact)
            trail.supports |= {id(fact): other.supports[id(fact)]} if id(fact) in other.supports else {}
    for firing in (firing for firing in other.firings if firing in steps):
        firing.status = firing.status if firing in failures else None
        trail.firings.append(firing)
        trail.grounds |= {firing: other.grounds[firing]} if firing in other.grounds else {}


def _read_as(facts: Sequence[Fact], disputes: Sequence[Dispute], number: int) -> list[Fact]:
    readings = {identity(dispute[0]): dispute[min(number, len(dispute) - 1)] for dispute in disputes}
    kinds = {dispute[0].kind for dispute in disputes}
    return [
        Fact(fact.kind, {**fact.values, **reading.values}, {**fact.cells, **reading.cells})
        if fact.kind in kinds and (reading := readings.get(identity(fact)))
        else fact
        for fact in facts
    ]


def _matter(firing: Firing) -> Hashable:
    return firing.part, tuple(sorted(firing.subject().items()))


def _failures(trail: Trail) -> set[Hashable]:
    return {_matter(firing) for firing in trail.firings if firing.status == "fail"}

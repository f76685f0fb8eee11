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
        trail.firings += [firing for firing in first.firings if firing.status == "fail" and _matter(firing) in common]
        trail.supports |= first.supports
        trail.grounds |= first.grounds
    return trail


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

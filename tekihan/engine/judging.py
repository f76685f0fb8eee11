"""From one combination of facts to its status: guards, checks, provisos, and both ends of what is absent."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import Any

from tekihan.engine.expression import Registers
from tekihan.engine.missing import Missing, is_unstated, missing_among
from tekihan.engine.rule import Bound, Check, Part, Proviso
from tekihan.engine.schema import SEVERITY
from tekihan.engine.syntax import COMPARISONS
from tekihan.engine.trail import Bounded, Firing
from tekihan.facts.fact import Fact

Step = tuple[bool, Callable[[Registers], Any]]  # (is a guard, function)
Judgement = tuple[str | None, Missing | None]  # of one check: its status, and what it lacks
_End = Sequence[tuple[Bound, Any]]


def undecided(missing: Missing) -> str:
    return "unknown" if missing.needs else "query"


def judged(part: Part, steps: Sequence[Step], registers: Registers) -> Firing | None:
    """None if it does not apply. If that cannot be told, it has no outcomes and says what is missing."""
    missing: Missing | None = None
    for is_guard, function in steps:
        value = function(registers)
        if not is_guard:
            registers.append(value)
        elif value is False:
            return None
        elif value is not True:
            missing = value + missing
    if missing is not None:
        return Firing(part, registers, undecided(missing), missing=missing)
    return concluded(part, registers, tuple(judge(check, registers) for check in part.checks))


def concluded(part: Part, registers: Registers, judgements: tuple[Judgement, ...]) -> Firing:
    status, outcomes, missing = _summed_up(judgements)
    return Firing(part, registers, status, outcomes, missing)


@lru_cache(maxsize=4096)
def _summed_up(judgements: tuple[Judgement, ...]) -> tuple[str | None, tuple[str | None, ...], Missing | None]:
    outcomes = tuple(outcome for outcome, _ in judgements)
    status = max(filter(None, outcomes), key=SEVERITY.__getitem__, default=None)
    return status, outcomes, missing_among(absent for _, absent in judgements)


def judge(check: Check, registers: Registers) -> Judgement:
    applies = check.when.evaluate(registers) if check.when else True
    if applies is False:
        return None, None
    holds = check.require.evaluate(registers) if check.require else False
    if holds is True:
        return "pass", None
    proviso, used = proviso_of(check, registers) if check.unless else (None, False)
    if proviso and used is True and proviso.then != "query":
        return "pass" if proviso.then == "pass" else None, None
    if holds is not False or applies is not True:
        missing = missing_among((holds, applies))
        assert missing is not None
        return undecided(missing), missing
    if proviso:
        return "query", used if type(used) is Missing and used.needs else None
    grave = check.fail_if.evaluate(registers) if check.fail_if else True
    status = "fail" if grave is True and check.may_fail else "query"
    return status, grave if type(grave) is Missing and grave.needs else None


def proviso_of(check: Check, registers: Registers) -> tuple[Proviso | None, Any]:
    """For a check that does not hold: the proviso that surely applies, or else one that the designer may have used."""
    tried = [(proviso, proviso.when.evaluate(registers)) for proviso in check.unless]
    possible = (pair for pair in tried if pair[1] is not False)
    return min(possible, key=lambda pair: (pair[1] is not True, pair[0].then == "query"), default=(None, False))


def at_both_ends(firing: Firing, steps: Iterable[Step]) -> list[Firing] | None:
    """The firing at each end of its absent inputs, the closest to its limit first; none if it applies at none.

    None where the ends disagree, or where nothing waits on those inputs.
    """
    part, registers = firing.part, firing.registers
    if firing.missing is None and not part.derivations:
        return None
    absent = (bound for bound in part.bounds if is_unstated(bound.stated.evaluate(registers)))
    ranges = [(bound, bound.least.evaluate(registers), bound.most.evaluate(registers)) for bound in absent]
    ranges = [each for each in ranges if Missing not in map(type, each)]
    if not ranges:
        return None
    steps = list(steps)
    ends = product(*([(bound, least), (bound, most)] for bound, least, most in ranges))
    tried = [judged(part, list(_steps_at(end, steps)), _row_at(end, part, registers)) for end in ends]
    firings = [each for each in tried if each]
    if not firings:
        return []
    if len(firings) < len(tried) or len({each.status for each in firings}) > 1:
        return None
    if any(each.missing is not None and each.status in ("unknown", "query") and _is_open(each) for each in firings):
        return None
    firings.sort(key=_margin)
    firings[0].bounded = Bounded(registers, ranges)
    return firings


def _is_open(firing: Firing) -> bool:
    """Still undecided. A query that only cannot tell whether it is a fail has been decided."""
    return (
        firing.status == "unknown" or not firing.outcomes or bool(firing.missing is not None and firing.missing.limits)
    )


def doubt_of(firing: Firing) -> Missing:
    """What a conclusion lacks when it differs between the ends."""
    assert firing.bounded is not None
    registers, ranges = firing.bounded
    return Missing() + missing_among(bound.stated.evaluate(registers) for bound, _, _ in ranges)


def _put(end: _End, register: int, held: Any) -> Any:
    for bound, value in end:
        if bound.register == register:
            held = Fact(held.kind, {**held.values, bound.field: value}, held.cells) if bound.field else value
    return held


def _row_at(end: _End, part: Part, registers: Registers) -> Registers:
    return [_put(end, number, fact) for number, fact in enumerate(registers[: len(part.patterns)])]


def _steps_at(end: _End, steps: Sequence[Step]) -> Iterator[Step]:
    def filler(function: Callable[[Registers], Any]) -> Callable[[Registers], Any]:
        return lambda registers: _put(end, len(registers), function(registers))

    return ((is_guard, function if is_guard else filler(function)) for is_guard, function in steps)


def _margin(firing: Firing) -> float:
    for check, outcome in firing.checks():
        if outcome == firing.status and check.shown and check.shown.node.op in COMPARISONS:
            a, b = (check.shown.part(arg).evaluate(firing.registers) for arg in check.shown.node.args)
            if type(a) is float and type(b) is float:
                return abs(a - b) / (max(abs(a), abs(b)) or 1)
    return 0.0

"""One function for all the steps and checks of a part, which is much quicker than a call for each.

It does what `judging.judged` does, and leaves to `judging.judge` every check that does not simply hold.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Any

from tekihan.engine.compiler import GLOBALS
from tekihan.engine.expression import Expression, Registers, compiled
from tekihan.engine.judging import Step, concluded, judge, undecided
from tekihan.engine.rule import Part
from tekihan.engine.trail import Firing

Finders = Sequence[Callable[[Registers], Any]]  # one for each lookup
Written = Callable[[Registers, Finders], Firing | None]


def _in_order(part: Part) -> list[tuple[bool, Expression | int]]:
    """Whether each step is a guard, and its expression or its lookup's number.

    The registers are filled in order, and each guard is tested as soon as what it names is there.
    """
    last_fact = len(part.patterns) - 1
    fillers: list[Expression | int] = [*range(len(part.lookups)), *part.lets.values()]
    ordered = [(last_fact + 1 + number, False, filler) for number, filler in enumerate(fillers)]
    ordered += [(max(last_fact, *guard.registers, 0), True, guard) for guard in part.guards]
    return [(is_guard, step) for _, is_guard, step in sorted(ordered, key=lambda step: step[:2])]


def steps_of(part: Part, finders: Finders) -> Iterator[Step]:
    """For `judging.judged`, which takes them one by one."""
    for is_guard, step in _in_order(part):
        yield is_guard, finders[step] if isinstance(step, int) else step.evaluate


@lru_cache(maxsize=4096)
def written(part: Part) -> Written:
    names = GLOBALS | {"part": part, "Firing": Firing, "undecided": undecided, "judge": judge, "concluded": concluded}
    exec(compiled("\n ".join(("def judged(r, finders):", *_lines(part, names))), "exec"), names)
    function: Written = names["judged"]  # type: ignore[assignment]
    return function


def _lines(part: Part, names: dict[str, Any]) -> Iterator[str]:
    yield "missing = None"
    for is_guard, step in _in_order(part):
        code = f"finders[{step}](r)" if isinstance(step, int) else step.code_among(names)
        if is_guard:
            yield f"if (holds := {code}) is False: return None"
            yield "if holds is not True: missing = holds + missing"
        else:
            yield f"r.append({code})"
    yield "if missing is not None: return Firing(part, r, undecided(missing), (), missing)"
    if not part.checks:
        yield "return Firing(part, r, None)"
        return
    outcomes = []
    for number, check in enumerate(part.checks):
        outcome = f"judge(part.checks[{number}], r)"
        if check.require:
            outcome = f"('pass', None) if ({check.require.code_among(names)}) is True else {outcome}"
        outcomes.append(
            f"(None, None) if ({check.when.code_among(names)}) is False else {outcome}" if check.when else outcome
        )
    yield f"return concluded(part, r, ({', '.join(outcomes)},))"

"""Which assumptions a firing really rests on: its own, and those behind the derived facts that it read."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from tekihan.engine.compiler import is_aggregate
from tekihan.engine.expression import Expression, Registers
from tekihan.engine.matching import Agreed
from tekihan.engine.missing import Missing, is_unstated
from tekihan.engine.rule import Assumed, Part
from tekihan.engine.syntax import Node
from tekihan.engine.trail import Firing, Ground, Trail
from tekihan.facts.fact import Fact

_ITSELF = ""  # among a derived fact's fields: that it exists at all
_NONE: frozenset[Ground] = frozenset()


Grounds = frozenset[Ground]
_Finder = Callable[[Registers], Iterable[Ground]]


def grounds_of(trail: Trail) -> dict[Firing, Grounds]:
    """For each firing that rests on any. Those that derive a fact stand in the trail before those that read it."""
    behind: dict[str, dict[str, dict[int, Grounds]]] = {}  # by kind, field and fact
    tracers: dict[Part, _Tracer] = {}
    found = {}
    for firing in trail.firings:
        if firing.error:
            continue
        if firing.part not in tracers:
            tracers[firing.part] = _Tracer(firing.part, behind)
        tracer = tracers[firing.part]
        if tracer.idle:
            continue
        applies = tracer.of(firing.part.guards, firing.registers) | tracer.existence(firing.registers)
        if grounds := applies | tracer.of(_judged(firing), firing.registers) if firing.status else _NONE:
            found[firing] = grounds
        derivations = (d for d in firing.part.derivations if not d.when or d.when.evaluate(firing.registers) is True)
        for derivation, fact in zip(derivations if firing.derived else (), firing.derived, strict=False):
            for name, expression in (*derivation.fields.items(), (_ITSELF, derivation.when)):
                grounds = tracer.of([expression] if expression else (), firing.registers)
                if grounds := grounds | applies if name == _ITSELF else grounds:
                    by_fact = behind.setdefault(fact.kind, {}).setdefault(name, {})
                    by_fact[id(fact)] = by_fact.get(id(fact), _NONE) | grounds
    return found


def _judged(firing: Firing) -> Iterator[Expression]:
    """A finding rests on the checks that gave it. A pass rests on all, and on why the others did not apply."""
    for check, outcome in zip(firing.part.checks, firing.outcomes, strict=False):
        if firing.status in ("pass", outcome):
            yield from filter(None, (check.when, outcome and check.require))
            if outcome and outcome != "pass" and check.fail_if:
                yield check.fail_if
            if check.unless and (not check.require or check.require.evaluate(firing.registers) is False):
                yield from (proviso.when for proviso in check.unless)


def _facts_in(held: Any) -> Iterable[Fact]:
    if type(held) is Fact:
        return held.values.facts if type(held.values) is Agreed else (held,)
    return held if type(held) is list else ()


class _Tracer:
    """Follows a part's expressions only down the branches that were taken, and that can lead to an assumption."""

    def __init__(self, part: Part, behind: dict[str, dict[str, dict[int, Grounds]]]) -> None:
        self._part, self._behind = part, behind
        self._patterns = {pattern.alias: pattern for pattern in (*part.patterns, *part.lookups)}
        self._finders: dict[Expression, _Finder | None] = {}
        self._tainted = [p for p in self._patterns.values() if _ITSELF in behind.get(p.kind.name, ())]
        self.idle = not part.assumed and not any(p.kind.name in behind for p in self._patterns.values())

    def existence(self, registers: Registers) -> Grounds:
        found: set[Ground] = set()
        for pattern in self._tainted:
            if pattern.number < len(self._part.patterns):
                found.update(self._behind[pattern.kind.name][_ITSELF].get(id(registers[pattern.number]), ()))
        return frozenset(found) if found else _NONE

    def of(self, expressions: Iterable[Expression], registers: Registers) -> Grounds:
        found: set[Ground] = set()
        for expression in expressions:
            if finder := self._finder(expression):
                found.update(finder(registers))
        return frozenset(found) if found else _NONE

    def _finder(self, expression: Expression) -> _Finder | None:
        if expression not in self._finders:
            self._finders[expression] = self._within(expression, expression.node)
        return self._finders[expression]

    def _within(self, expression: Expression, node: Node, ranging: bool = False) -> _Finder | None:
        if node.op == "field":
            return self._field(*node.value)
        if node.op == "name":
            return self._name(node.value)
        if node.op == "call" and node.value in ("known", "step", "source") and node.args[0].op == "field":
            return None
        ranging = ranging or is_aggregate(node)
        return _together(
            finder if ranging else _only_if(finder, _reached(expression, node, position))
            for position, arg in enumerate(node.args)
            if (finder := self._within(expression, arg, ranging))
        )

    def _name(self, name: str) -> _Finder | None:
        if name in self._patterns:
            return self._field(name, _ITSELF)
        if name == "status":
            judged = (e for check in self._part.checks for e in (check.when, check.require) if e)
            return _together(map(self._finder, judged))
        assumed = self._part.assumed.get(name)
        if assumed is None:
            return self._finder(self._part.lets[name]) if name in self._part.lets else None
        stated, number = self._part.stated[name], self._part.scope.slots[name].number

        def own(registers: Registers) -> Iterable[Ground]:
            used = is_unstated(stated.evaluate(registers)) and type(registers[number]) is not Missing
            return (Ground(assumed, registers[number]),) if used else ()

        return _together((own, self._finder(stated)))

    def _field(self, alias: str, name: str) -> _Finder | None:
        pattern = self._patterns.get(alias)
        if pattern is None:
            return None
        number, by_field = pattern.number, self._behind.get(pattern.kind.name, {})
        marked = [by_field[field] for field in {name, _ITSELF} if field in by_field]

        def inherited(registers: Registers) -> Iterable[Ground]:
            facts = _facts_in(registers[number])
            return [ground for by_fact in marked for fact in facts for ground in by_fact.get(id(fact), ())]

        assumed = self._part.assumed.get(f"{alias}.{name}")
        return _together(
            (inherited if marked else None, self._assumed_field(assumed, number, name) if assumed else None)
        )

    def _assumed_field(self, assumed: Assumed, number: int, name: str) -> _Finder:
        value_of, absent = assumed.value, Missing()

        def own(registers: Registers) -> Iterable[Ground]:
            held = registers[number]
            facts = (held,) if type(held) is Fact else _facts_in(held)
            if not any(is_unstated(fact.values.get(name, absent)) for fact in facts):
                return ()
            value = value_of.evaluate(registers) if value_of else None
            return () if type(value) is Missing else (Ground(assumed, value),)

        return own


def _reached(expression: Expression, node: Node, position: int) -> Callable[[Registers], bool] | None:
    """Whether an argument is evaluated at all. None if it always is."""
    name = node.value if node.op == "call" else node.op
    if not position or name not in ("and", "or", "first_known", "cases"):
        return None
    earlier = node.args[: position : 2 if name == "cases" else 1]
    tests = [expression.part(arg).evaluate for arg in earlier]
    if name == "first_known":
        return lambda registers: all(type(test(registers)) is Missing for test in tests)
    if name != "cases":
        return lambda registers: tests[0](registers) is not (name == "or")
    wanted = [False] * (len(tests) - 1) + [position % 2 == 1]
    return lambda registers: all(test(registers) is want for test, want in zip(tests, wanted, strict=True))


def _only_if(finder: _Finder, reached: Callable[[Registers], bool] | None) -> _Finder:
    if reached is None:
        return finder
    return lambda registers: found if (found := finder(registers)) and reached(registers) else ()


def _together(finders: Iterable[_Finder | None]) -> _Finder | None:
    kept = list(dict.fromkeys(filter(None, finders)))
    if len(kept) < 2:
        return kept[0] if kept else None
    return lambda registers: {ground for finder in kept for ground in finder(registers)}

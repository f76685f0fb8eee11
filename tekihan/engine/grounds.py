"""Which assumptions a firing really rests on: its own, and those behind the derived facts that it read.

Each assumption is one bit. For each part, one function is written that gives the bits behind each of its expressions,
following only the branches that were taken. Like a rule's own code, it holds no text from the rule.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from tekihan.engine.compiler import GLOBALS, is_aggregate
from tekihan.engine.expression import Expression, Registers, compiled
from tekihan.engine.matching import Agreed
from tekihan.engine.missing import Missing
from tekihan.engine.rule import Assumed, Part
from tekihan.engine.syntax import Node
from tekihan.engine.trail import Firing, Ground, Trail
from tekihan.facts.fact import Fact

_ITSELF = ""  # among a derived fact's fields: that it exists at all
_ABSENT = Missing()
_PASSED_OVER = {
    "and": "({}) is not False",
    "or": "({}) is not True",
    "first_known": "type({}) is Missing",
    "cases": "({}) is False",
}
Marks = dict[int, int]  # the bits behind one field, by the id() of its fact


def grounds_of(trail: Trail) -> dict[Firing, frozenset[Ground]]:
    """For each firing that rests on any. Those that derive a fact stand in the trail before those that read it."""
    tracing, tracers, found = _Tracing(), dict[Part, _Tracer](), {}
    for firing in trail.firings:
        tracer = tracers.get(firing.part) or tracers.setdefault(firing.part, _Tracer(firing.part, tracing))
        if tracer.trace and not firing.error and (bits := tracer.follow(firing)):
            found[firing] = tracer.grounds(bits, firing.registers)
    return found


class _Tracing:
    def __init__(self) -> None:
        self.behind: dict[str, dict[str, Marks]] = {}  # by kind and field
        self._grounds: list[Ground] = []
        self._sets: dict[int, frozenset[Ground]] = {}

    def bit(self, assumed: Assumed) -> int:
        """Downstream, an assumption is named with its value only if that is the same for every member."""
        fixed = assumed.value.evaluate(()) if assumed.value and not assumed.value.registers else None
        self._grounds.append(Ground(assumed, None if type(fixed) is Missing else fixed))
        return 1 << len(self._grounds) - 1

    def grounds(self, bits: int) -> frozenset[Ground]:
        if bits not in self._sets:
            self._sets[bits] = frozenset(ground for n, ground in enumerate(self._grounds) if bits >> n & 1)
        return self._sets[bits]


class _Tracer:
    def __init__(self, part: Part, tracing: _Tracing) -> None:
        self._part, self._tracing = part, tracing
        self._patterns = {pattern.alias: pattern for pattern in (*part.patterns, *part.lookups)}
        self.trace: Callable[[Registers], Sequence[int]] | None = None
        if part.assumed or any(pattern.kind.name in tracing.behind for pattern in self._patterns.values()):
            self._bits = {key: tracing.bit(assumed) for key, assumed in part.assumed.items()}
            self._varying = [key for key, each in part.assumed.items() if each.value and each.value.registers]
            self._any_varying = sum(self._bits[key] for key in self._varying)
            self._constants: dict[str, Any] = {}
            self._names: dict[str, str] = {}  # of the bits behind each field and `let` that may have any
            self._steps: list[str] = []
            self.trace = self._written()

    def follow(self, firing: Firing) -> int:
        """Marks what it derived, and gives the bits behind its own verdict."""
        assert self.trace
        bits, registers = self.trace(firing.registers), firing.registers
        applies = verdict = bits[0]
        # A finding rests on the checks that gave it. A pass rests on all, and on why the others did not apply.
        for at, check in self._checks:
            outcome = firing.outcomes[check] if firing.outcomes else ""
            if firing.status in ("pass", outcome):
                when, require, fail_if, provisos = bits[at : at + 4]
                verdict |= when | (require if outcome else 0) | (fail_if if outcome not in (None, "pass") else 0)
                if provisos and not ((holds := self._part.checks[check].require) and holds.evaluate(registers) is True):
                    verdict |= provisos
        for fact in firing.derived:
            for derivation, fields in self._derivations.get(fact.kind, ()):
                if (
                    len(self._derivations[fact.kind]) > 1
                    and derivation.when
                    and derivation.when.evaluate(registers) is not True
                ):
                    continue
                for at, name in fields:
                    if behind := bits[at] | applies if name == _ITSELF else bits[at]:
                        marks = self._tracing.behind.setdefault(fact.kind, {}).setdefault(name, {})
                        marks[id(fact)] = marks.get(id(fact), 0) | behind
        return verdict if firing.status else 0

    def grounds(self, bits: int, registers: Registers) -> frozenset[Ground]:
        if not bits & self._any_varying:
            return self._tracing.grounds(bits)
        own = [self._part.assumed[key] for key in self._varying if bits & self._bits[key]]
        valued = (Ground(assumed, assumed.value.evaluate(registers)) for assumed in own if assumed.value)
        return self._tracing.grounds(bits).union(ground for ground in valued if type(ground.value) is not Missing)

    def _written(self) -> Callable[[Registers], Sequence[int]] | None:
        part = self._part
        exists = (self._field(pattern.alias, _ITSELF) for pattern in part.patterns)
        codes = [_either((*exists, *map(self._of, part.guards)))]
        self._checks = []
        for number, check in enumerate(part.checks):
            provisos = _either(self._of(proviso.when) for proviso in check.unless)
            if any(own := [self._of(check.when), self._of(check.require), self._of(check.fail_if), provisos]):
                self._checks.append((len(codes), number))
                codes += own
        self._derivations: dict[str, list[Any]] = {}
        for derivation in part.derivations:
            fields = []
            for name, expression in (*derivation.fields.items(), (_ITSELF, derivation.when)):
                if (code := self._of(expression)) or name == _ITSELF:
                    fields.append((len(codes), name))
                    codes.append(code)
            self._derivations.setdefault(derivation.kind.name, []).append((derivation, fields))
        if not any(codes):
            return None
        gives = "".join(f"{code or 0}, " for code in codes)
        source = f"lambda r: ({''.join(f'{step}, ' for step in self._steps)}({gives}))[-1]"
        function: Callable[[Registers], Sequence[int]] = eval(compiled(source), GLOBALS | self._constants)
        return function

    def _constant(self, value: Any) -> str:
        self._constants[name := f"k{len(self._constants)}"] = value
        return name

    def _once(self, key: str, write: Callable[[], str]) -> str:
        """Worked out ahead of all that uses it."""
        if key not in self._names:
            code = write()
            self._names[key] = code and f"m{len(self._steps)}"
            self._steps += [f"{self._names[key]} := {code}"] if code else []
        return self._names[key]

    def _of(self, expression: Expression | None) -> str:
        return self._within(expression, expression.node) if expression else ""

    def _within(self, expression: Expression, node: Node, ranging: bool = False) -> str:
        if node.op == "field":
            return self._field(*node.value)
        if node.op == "name":
            is_fact = node.value in self._patterns
            return (
                self._field(node.value, _ITSELF) if is_fact else self._once(node.value, lambda: self._let(node.value))
            )
        if node.op == "call" and node.value in ("known", "step", "source") and node.args[0].op == "field":
            return ""
        ranging, codes = ranging or is_aggregate(node), []
        for position, arg in enumerate(node.args):
            code = self._within(expression, arg, ranging)
            tests = _reached(expression, node, position) if code and not ranging else []
            reached = " and ".join(test.format(each.code_among(self._constants)) for test, each in tests)
            codes.append(f"(t if (t := {code}) and {reached} else 0)" if reached else code)
        return _either(codes)

    def _let(self, name: str) -> str:
        part = self._part
        if name == "status":
            return _either(self._of(each) for check in part.checks for each in (check.when, check.require))
        if name not in part.assumed:
            return self._of(part.lets.get(name))
        stated, number = self._constant(part.stated[name].evaluate), part.scope.slots[name].number
        used = f"type({stated}(r)) is Missing and type(r[{number}]) is not Missing"
        return _either((f"({self._constant(self._bits[name])} if {used} else 0)", self._of(part.stated[name])))

    def _field(self, alias: str, name: str) -> str:
        pattern, key = self._patterns.get(alias), f"{alias}.{name}"
        if pattern is None:
            return ""

        def write() -> str:
            held, by_field = f"r[{pattern.number}]", self._tracing.behind.get(pattern.kind.name, {})
            marked = [by_field[field] for field in dict.fromkeys((name, _ITSELF)) if field in by_field]
            bit = self._bits.get(key, 0)
            if pattern.many:
                return f"{self._constant(_of_a_set(marked, name, bit))}({held})" if marked or bit else ""
            codes = [f"{self._constant(_of_a_fact(marked))}({held})" if marked else ""]
            if bit:
                used = f"type(t := {held}.values.get({self._constant(name)}, {self._constant(_ABSENT)})) is Missing and not t.limits"
                if key in self._varying and (value := self._part.assumed[key].value):
                    used += f" and type({self._constant(value.evaluate)}(r)) is not Missing"
                codes.append(f"({self._constant(bit)} if {used} else 0)")
            return _either(codes)

        return self._once(key, write)


def _either(codes: Iterable[str]) -> str:
    kept = list(dict.fromkeys(filter(None, codes)))
    return f"({' | '.join(kept)})" if len(kept) > 1 else "".join(kept)


def _behind(facts: Iterable[Fact], marked: Sequence[Marks]) -> int:
    bits = 0
    for fact in facts:
        for marks in marked:
            bits |= marks.get(id(fact), 0)
    return bits


def _of_a_fact(marked: Sequence[Marks]) -> Callable[[Fact], int]:
    first, last = marked[0].get, marked[-1].get  # the field's, and those of the fact itself

    def bits(fact: Fact) -> int:
        if type(fact.values) is Agreed:
            return _behind(fact.values.facts, marked)
        return first(key := id(fact), 0) | last(key, 0)

    return bits


def _of_a_set(marked: Sequence[Marks], name: str, bit: int) -> Callable[[Any], int]:
    """Many firings share one set, which the trail keeps alive, so a long one is gone through once."""
    known: dict[int, int] = {}

    def bits(facts: Any) -> int:
        if type(facts) is not list or not facts:
            return 0
        if id(facts) not in known:
            values = (fact.values.get(name, _ABSENT) for fact in facts)
            assumed = bit and any(type(value) is Missing and not value.limits for value in values)
            known[id(facts)] = _behind(facts, marked) | (bit if assumed else 0)
        return known[id(facts)]

    return bits


def _reached(expression: Expression, node: Node, position: int) -> list[tuple[str, Expression]]:
    """What must be so of the earlier arguments, for this one to be evaluated at all."""
    name = node.value if node.op == "call" else node.op
    if name not in _PASSED_OVER:
        return []
    tests = [(_PASSED_OVER[name], expression.part(arg)) for arg in node.args[: position : 2 if name == "cases" else 1]]
    if name == "cases" and position % 2:
        tests[-1] = ("({}) is True", tests[-1][1])
    return tests

"""A rule as it runs: every expression checked and compiled, and every join planned."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from tekihan.engine.bodies import in_order_of_use, let_name, with_common
from tekihan.engine.compiler import is_aggregate
from tekihan.engine.display import Template, label
from tekihan.engine.expression import Expression, Together, together
from tekihan.engine.schema import (
    AssumptionSpec,
    BoundSpec,
    CheckSpec,
    ClauseSpec,
    DeriveSpec,
    LookupSpec,
    PartSpec,
    ProvisoSpec,
    RaiseSpec,
    RuleFile,
    RuleSpec,
)
from tekihan.engine.scope import FLAG, TEXT, Scope, Type, Vocabulary, look_up, number_in, type_of
from tekihan.engine.syntax import Node, conjuncts, parse
from tekihan.errors import InputError
from tekihan.facts.schema import Kind
from tekihan.text import Lang, Text
from tekihan.yamlfile import YamlFile

MAX_BOUNDS = 6  # every combination of their ends is tried
# In format 1 a rule does not share these with its parts, and so would ignore them.
_BODY = PartSpec.model_fields.keys() - {
    "clauses",
    "optional",
    "passed",
    "undecided",
    "advice",
    "given",
    "examples",
    "advisory",
}


@dataclass
class Pattern:
    """How the facts for one register are found: by `own` keys that equal `probe` keys, then by filters."""

    alias: str
    number: int
    kind: Kind
    many: bool = False
    optional: bool = False
    own: list[Expression] = field(default_factory=list)
    probe: list[Expression] = field(default_factory=list)
    keyed: list[Expression] = field(default_factory=list)  # the equalities that those keys came from
    alone: list[Expression] = field(default_factory=list)  # filters that need no other register
    filters: list[Expression] = field(default_factory=list)

    @cached_property
    def own_key(self) -> Together:
        return together(self.own)

    @cached_property
    def probe_key(self) -> Together:
        return together(self.probe)

    @cached_property
    def shape(self) -> Hashable:
        """Equal for patterns that find the same facts."""
        return (
            self.alias,
            self.kind.name,
            *(tuple(e.identity for e in group) for group in (self.own, self.probe, self.alone)),
        )


@dataclass(eq=False)
class Assumed:
    """What a rule takes for an input that is absent."""

    name: str  # `kind.field`, or the name of a `let`
    label: Text
    type: Type
    value: Expression | None  # None where it is worked out for each fact of a set
    spec: AssumptionSpec
    words: Mapping[str, Text]

    def word(self, value: Any, lang: Lang) -> str:
        """The rule file's own word for a code."""
        return self.words[value](lang) if not self.type.choices and value in self.words else ""


class Bound(NamedTuple):
    """The range within which an absent input must lie."""

    name: str
    register: int
    field: str  # of the fact in that register; none for a `let`
    label: Text
    stated: Expression
    least: Expression
    most: Expression
    because: Text


class Proviso(NamedTuple):
    clause: str
    when: Expression
    then: str
    say: Template | None
    advice: Template | None


class Check(NamedTuple):
    when: Expression | None
    shown: Expression | None  # as written
    require: Expression | None  # with the tolerance applied
    tolerance: Expression | None
    otherwise: str
    fail_if: Expression | None
    say: Template
    advice: Template | None
    clauses: tuple[str, ...]
    unverified: bool
    unless: tuple[Proviso, ...]
    may_fail: bool


@dataclass
class Derivation:
    kind: Kind
    when: Expression | None
    fields: dict[str, Expression]

    @cached_property
    def values(self) -> Together:
        return together(self.fields.values())

    @cached_property
    def shape(self) -> str:
        return " ".join((self.kind.name, *self.fields))


class Requirement(NamedTuple):
    check: str
    part: str | None
    when: Expression | None
    subject: dict[str, Expression]


class Analysis(NamedTuple):
    """A numeric module that takes the part's sets, and gives rows of derived kinds."""

    module: Callable[..., Iterable[tuple[str, Mapping[str, Any]]]]
    arguments: dict[str, Expression]
    gives: list[str]


class Series(NamedTuple):
    label: Text
    x: Expression
    y: Expression


class Part:
    """One pattern of facts and what is concluded from it. Its registers: facts, lookups, sets, values, `status`.

    It is compiled by `compile()`, or when something compiled is first asked for: most parts never meet their table.
    """

    def __init__(self, rule: "Rule", name: str, spec: PartSpec, path: tuple[str | int, ...]) -> None:
        self.rule, self.name, self._own, self._path = rule, name, spec, path
        self.spec = spec = with_common(spec, rule.spec) if name else spec
        self.advisory = spec.advisory or rule.spec.advisory
        self.clauses = tuple(spec.clauses or rule.spec.clauses)
        self.optional = spec.optional or rule.spec.optional
        with self.at("for"):
            self.matches = [self._kind(name) for name in spec.each.values()]
        self.consults = [lookup.kind for lookup in (*spec.lookups.values(), *spec.sets.values())]

    if not TYPE_CHECKING:  # so that a misspelt attribute is still a type error

        def __getattr__(self, name: str) -> Any:
            if name.startswith("__") or "scope" in vars(self):
                raise AttributeError(name)
            self.compile()
            return getattr(self, name)

    def compile(self) -> None:
        if "scope" in vars(self):
            return
        written = dict(vars(self))
        try:
            self._compile()
        except InputError:
            self.__dict__ = written  # or the next use would meet a half-made part, and not this error
            raise

    def _compile(self) -> None:
        spec = self.spec
        self.scope = Scope(self.rule.vocabulary, self.rule.words)
        assumptions = self._assumptions()
        self.stated: dict[str, Expression] = {}  # each `let` as written, without what is assumed in its place
        self.guards: list[Expression] = []
        self._reads: dict[str, list[str]] = {}
        self.patterns = self._plan_matching()
        self.lookups = [self._plan_lookup("with", alias, lookup) for alias, lookup in spec.lookups.items()]
        self.lookups += [self._plan_lookup("all", alias, lookup) for alias, lookup in spec.sets.items()]
        self.fact_count = len(self.patterns) + len(self.lookups)  # the registers that hold facts
        self._checks_with: dict[tuple[str | None, ...], list[tuple[Check, str]]] = {}
        with self.at("let"):
            values = {key: assumption.value for key, assumption in assumptions.items()}
            order = in_order_of_use(spec.let, values) if self.rule.content.format == "2" else spec.let
        self.lets = dict(self._let(written, spec.let[written]) for written in order)
        self.bounds = [self._bound(key, bound) for key, bound in spec.bounds.items()]
        with self.at("when"):
            self.guards += [Expression(source, self.scope, FLAG) for source in spec.when]
        with self.at("subject"):
            self.subject = self._subject(spec.subject)
        self.checks = [self._check(number, check) for number, check in enumerate(spec.checks)]
        self.has_provisos = any(check.unless for check in self.checks)
        with self.at("passed"):
            self.passed = self._template(spec.passed or self.rule.spec.passed)
        with self.at("undecided"):
            self.undecided = self._template(spec.undecided or self.rule.spec.undecided)
        self.scope.add("status", value_type=TEXT)
        self.derivations = [self._derivation(number, derive) for number, derive in enumerate(spec.derive)]
        self.requirements = [self._requirement(number, raised) for number, raised in enumerate(spec.raises)]
        self.analysis = self._analysis()
        self.curves, self.points = self._chart()
        used = self.scope.assumed_used | spec.assume.keys()
        self.assumed = {key: self._assumed(key, assumption) for key, assumption in assumptions.items() if key in used}
        with self.at():
            if not (self.checks or self.derivations or self.requirements or self.analysis):
                raise InputError("checks、derive、raise のいずれかが必要です", "a rule needs checks, derive or raise")

    @cached_property
    def values(self) -> dict[str, Expression]:
        """What a result reports: the fields that the checks compare, and each `let` that does not start with `_`."""
        shown = {name: Expression(Node("name", value=name), self.scope) for name in self.lets if name[0] != "_"}
        for check in (check.shown for check in self.checks if check.shown):
            for node in () if is_aggregate(check.node) else check.node.args:
                if node.op == "field" and node.value[0] != "setting":
                    name = node.value[1]
                    shown.setdefault(f"reported_{name}" if name in self.lets else name, check.part(node))
        return shown

    @cached_property
    def sifting(self) -> list[Expression]:
        """The guards that need only the facts of `for`, less those that finding the facts has applied already."""
        applied = [condition for pattern in self.patterns for condition in (*pattern.keyed, *pattern.alone)]
        return [g for g in self.guards if max(g.registers, default=0) < len(self.patterns) and g not in applied]

    @cached_property
    def subject_values(self) -> Together:
        return together(self.subject.values())

    def checks_with(self, outcomes: tuple[str | None, ...]) -> list[tuple[Check, str]]:
        """Those that applied, each with its outcome. Firings share the list."""
        found = self._checks_with.get(outcomes)
        if found is None:
            found = self._checks_with[outcomes] = [(c, o) for c, o in zip(self.checks, outcomes, strict=False) if o]
        return found

    def reads(self, kind: str) -> list[str]:
        """The fields of a kind that the part uses: those it compares first, its keys last."""
        if kind not in self._reads:
            keys, used = self.scope.vocabulary.kinds[kind].key, self.scope.fields_used
            compared = [value.node.value[1] for value in self.values.values() if value.node.op == "field"]
            names = [name for owner, name in used if owner == kind]
            self._reads[kind] = sorted(names, key=lambda name: (name not in compared, name in (*keys, "mark")))
        return self._reads[kind]

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise error.at(f"{self.rule.file.where(self._written_at(path))} ({self.rule.id})") from None

    def _written_at(self, path: tuple[str | int, ...]) -> tuple[str | int, ...]:
        """In the part, or else in the body that the rule's parts share."""
        own = self._own.model_dump(by_alias=True, exclude_unset=True, warnings=False).get(str(path[0])) if path else ()
        if self.name and own is None:
            return (*self._path[:2], *path)
        if self.name and own and len(path) > 1:
            if isinstance(path[1], int) and path[1] >= len(own):
                return (*self._path[:2], path[0], path[1] - len(own), *path[2:])
            if isinstance(path[1], str) and path[1] not in own:
                return (*self._path[:2], *path)
        return (*self._path, *path)

    def _assumptions(self) -> dict[str, AssumptionSpec]:
        """The file's, for each fact of their kind, and then the rule's own."""
        kinds = self.spec.each | {alias: lookup.kind for alias, lookup in (self.spec.lookups | self.spec.sets).items()}
        found = {
            f"{alias}.{key.partition('.')[2]}": assumption
            for key, assumption in self.rule.content.assume.items()
            for alias, kind in kinds.items()
            if kind == key.partition(".")[0]
        } | self.spec.assume
        for key, assumption in found.items():
            with self.at("assume", key):
                self.scope.assumed[key] = parse(assumption.value)
        return found

    def _input(self, key: str) -> tuple[str, Text, Type]:
        """The name, label and type of `alias.field` or of a `let`."""
        alias, _, name = key.partition(".")
        if not name:
            let = look_up(self.lets, key, "let に", "let")
            return key, Text(label(self.scope, key, "ja"), label(self.scope, key, "en")), let.type
        kind = look_up({a: slot.kind for a, slot in self.scope.slots.items() if slot.kind}, alias, "名前", "name")
        spec = look_up(kind.fields, name, f"{kind.name} に項目", f"{kind.name} field")
        return f"{kind.name}.{name}", spec.label, type_of(spec)

    def _assumed(self, key: str, spec: AssumptionSpec) -> Assumed:
        with self.at("assume", key):
            name, title, value_type = self._input(key)
            if spec.clause:
                look_up(self.rule.registry, spec.clause, "条文", "clause")
            elif spec.leans == "lenient":
                raise InputError("危険側の仮定には clause が必要です", "an assumption that is lenient needs a clause")
            each = replace(self.scope, slots={a: slot._replace(many=False) for a, slot in self.scope.slots.items()})
            value = Expression(spec.value, each, value_type)
            varies = any(slot.many and slot.number in value.registers for slot in self.scope.slots.values())
            return Assumed(name, title, value_type, None if varies else value, spec, self.rule.words)

    def _bound(self, key: str, spec: BoundSpec) -> Bound:
        with self.at("bounds", key):
            full_name, title, value_type = self._input(key)
            if key in self.scope.assumed or len(self.spec.bounds) > MAX_BOUNDS:
                raise InputError(
                    f"bounds は {MAX_BOUNDS} 個までで、assume と同じ項目には書けません",
                    f"a rule has at most {MAX_BOUNDS} bounds, and none on what it assumes",
                )
            alias, _, name = key.partition(".")
            stated, least, most = (Expression(each, self.scope, value_type) for each in (key, spec.least, spec.most))
            return Bound(full_name, self.scope.slots[alias].number, name, title, stated, least, most, spec.because)

    def _kind(self, name: str) -> Kind:
        kind: Kind = look_up(self.rule.vocabulary.kinds, name, "表の種類", "kind")
        return kind

    def _condition(self, source: str | None) -> Expression | None:
        return None if source is None else Expression(source, self.scope, FLAG)

    def _template(self, text: Text | None) -> Template | None:
        return Template(text, self.scope) if text else None

    def _plan_matching(self) -> list[Pattern]:
        with self.at("for"):
            if not self.spec.each:
                raise InputError("for が必要です", "a rule needs for")
            kinds = {alias: self._kind(name) for alias, name in self.spec.each.items()}
            patterns = [Pattern(alias, self.scope.add(alias, kind).number, kind) for alias, kind in kinds.items()]
        for number, source in enumerate(self.spec.join):
            with self.at("join", number):
                for node in conjuncts(parse(source)):
                    condition = Expression(node, self.scope, FLAG)
                    _place(condition, patterns[max(condition.registers, default=0)])
                    self.guards.append(condition)
        return patterns

    def _plan_lookup(self, section: str, alias: str, spec: LookupSpec) -> Pattern:
        with self.at(section, alias):
            kind = self._kind(spec.kind)
            slot = self.scope.add(alias, kind)
            pattern = Pattern(alias, slot.number, kind, section == "all", spec.optional)
            # Inside its own `where` a set's name means one candidate, so that gets a scope of its own.
            inner = replace(self.scope, slots=dict(self.scope.slots))
            first = next(iter(self.spec.each))
            for source in (*(f"{alias}.{name} == {first}.{name}" for name in spec.same), *spec.where):
                for node in conjuncts(parse(source)):
                    _place(Expression(node, inner, FLAG), pattern)
            self.scope.slots[alias] = slot._replace(many=pattern.many)
        return pattern

    def _let(self, written: str, source: str) -> tuple[str, Expression]:
        with self.at("let", written):
            name, shown_in = let_name(written)
            wanted = number_in(shown_in) if shown_in is not None else None
            expression = self.stated[name] = Expression(source, self.scope, wanted)
            if name in self.scope.assumed:
                expression = Expression(Node("assumed", (expression.node, self.scope.assumed[name])), self.scope)
            expression.type = wanted or expression.type._replace(zero=False)
            self.scope.add(name, value_type=expression.type)
        return name, expression

    def _subject(self, written: Mapping[str, str]) -> dict[str, Expression]:
        kind = look_up(written, "kind", "subject に", "subject field")
        sources = {**written, "kind": Node("text", value=kind) if kind.isidentifier() else kind}
        return {name: Expression(source, self.scope, TEXT) for name, source in sources.items()}

    def _check(self, number: int, spec: CheckSpec) -> Check:
        with self.at("checks", number, "require"):
            shown = require = self._condition(spec.require)
        with self.at("checks", number):
            tolerance = Expression(spec.tolerance, self.scope) if spec.tolerance else None
            if tolerance:
                require = Expression(_loosened(shown, tolerance.node), self.scope, FLAG)
            clauses = tuple(spec.clauses or self.clauses)
            cited = [look_up(self.rule.registry, clause, "条文", "clause") for clause in clauses]
            advice = self._template(spec.advice or self.spec.advice or self.rule.spec.advice)
            unverified = any(clause.verified == "unverified" for clause in cited)
            may_fail = (spec.otherwise == "fail" or bool(spec.fail_if)) and not (unverified or self.advisory)
            return Check(
                self._condition(spec.when), shown, require, tolerance, spec.otherwise, self._condition(spec.fail_if),
                Template(spec.say, self.scope), advice, clauses, unverified,
                tuple(map(self._proviso, (*spec.unless, *self.spec.unless))), may_fail,
            )  # fmt: skip

    def _proviso(self, spec: ProvisoSpec) -> Proviso:
        when = Expression(spec.when, self.scope, FLAG)
        return Proviso(spec.clause, when, spec.then, self._template(spec.say), self._template(spec.advice))

    def _derivation(self, number: int, spec: DeriveSpec) -> Derivation:
        with self.at("derive", number):
            kind = self._derivable(spec.kind)
            written = self._namesakes(spec.source, kind) | spec.fields if spec.source else spec.fields
            needed = {name for name in kind.fields if (kind.name, name) not in self.rule.vocabulary.optional}
            if not needed <= written.keys() <= kind.fields.keys():
                names = ", ".join(kind.fields)
                raise InputError(f"{kind.name} の項目は {names} です", f"the fields of {kind.name} are {names}")
            fields = {
                name: Expression(written[name], self.scope, type_of(f))
                for name, f in kind.fields.items()
                if name in written
            }
            return Derivation(kind, self._condition(spec.when), fields)

    def _namesakes(self, alias: str, kind: Kind) -> dict[str, str]:
        source = look_up(self.scope.slots, alias, "名前", "name").kind
        carried = {name: f"{alias}.{name}" for name in kind.fields if source and name in source.fields}
        return carried | {name: name for name in kind.fields if name in self.lets}

    def _requirement(self, number: int, spec: RaiseSpec) -> Requirement:
        with self.at("raise", number):
            subject = self._subject(spec.subject) if spec.subject else self.subject
            return Requirement(spec.check, spec.part, self._condition(spec.when), subject)

    def _analysis(self) -> Analysis | None:
        spec = self.spec.analyse
        if spec is None:
            return None
        with self.at("analyse"):
            module = look_up(self.rule.vocabulary.analyses, spec.module, "解析", "analysis")
            for name in spec.gives:
                self._derivable(name)
            return Analysis(module, {n: Expression(e, self.scope) for n, e in spec.arguments.items()}, spec.gives)

    def _derivable(self, name: str) -> Kind:
        kind = self._kind(name)
        if not kind.derived:
            raise InputError(f"{name} は入力の表なので導けません", f"{name} is an input and cannot be derived")
        return kind

    def _chart(self) -> tuple[list[Series], list[Series]]:
        if self.spec.chart is None:
            return [], []
        with self.at("chart"):
            self.scope.add("along")
            curves, points = (
                [Series(s.label, Expression(s.x, self.scope), Expression(s.y, self.scope)) for s in group]
                for group in (self.spec.chart.curves, self.spec.chart.points)
            )
            if any(axis.type.base != "number" for series in curves + points for axis in (series.x, series.y)):
                raise InputError("グラフの x、y は数値にしてください", "a chart's x and y must be numbers")
            return curves, points


def _place(condition: Expression, pattern: Pattern) -> None:
    """Uses a condition as a join key where it can be one, and as a filter otherwise."""
    mine = {pattern.number}
    if condition.registers <= mine:
        pattern.alone.append(condition)
        return
    if condition.node.op == "==":
        sides = [condition.part(arg) for arg in condition.node.args]
        for own, probe in (sides, sides[::-1]):
            if own.registers == mine and pattern.number not in probe.registers:
                pattern.own.append(own)
                pattern.probe.append(probe)
                pattern.keyed.append(condition)
                return
    pattern.filters.append(condition)


def _loosened(require: Expression | None, tolerance: Node) -> Node:
    if require is None or require.node.op not in (">=", "<=", "=="):
        raise InputError(
            "tolerance は >=、<=、== の比較1つにだけ付けられます", "tolerance needs one >=, <= or == comparison"
        )
    left, right = require.node.args
    if require.node.op == "==":
        return Node("<=", (Node("call", (Node("-", (left, right)),), "abs"), tolerance))
    return Node(require.node.op, (Node("+" if require.node.op == ">=" else "-", (left, tolerance)), right))


def _cited_by(part: Part) -> Iterator[str]:
    yield from part.clauses
    for check in part.spec.checks:
        yield from (*check.clauses, *(proviso.clause for proviso in (*check.unless, *part.spec.unless)))
    yield from (assumption.clause for assumption in part.spec.assume.values() if assumption.clause)


class Rule:
    def __init__(
        self,
        spec: RuleSpec,
        file: YamlFile,
        number: int,
        vocabulary: Vocabulary,
        content: RuleFile,
        registry: Mapping[str, ClauseSpec],
    ) -> None:
        self.id, self.spec, self.file = spec.id, spec, file
        self.vocabulary, self.content, self.words, self.registry = vocabulary, content, content.words, registry
        self._path = path = ("rules", number)
        if spec.parts and spec.model_fields_set & _BODY and content.format == "1":
            raise InputError(
                "parts があるときは中身を parts の下に書きます", "with parts, the body goes under parts", self.where
            )
        self.parts = [Part(self, name, part, (*path, "parts", name)) for name, part in spec.parts.items()]
        self.parts = self.parts or [Part(self, "", spec, path)]
        self.clauses = tuple(dict.fromkeys((*spec.clauses, *(c for part in self.parts for c in _cited_by(part)))))
        with self.parts[0].at():
            for clause in self.clauses:
                look_up(registry, clause, "条文", "clause")

    @property
    def where(self) -> str:
        return self.file.where(self._path)

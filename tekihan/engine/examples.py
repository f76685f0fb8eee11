"""Runs the examples that each rule carries."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from tekihan.engine.chaining import run
from tekihan.engine.matchers import builtin_matcher
from tekihan.engine.rule import Part, Rule
from tekihan.engine.rulebase import RuleBase
from tekihan.engine.schema import SEVERITY, ExampleSpec
from tekihan.engine.scope import Type, look_up
from tekihan.engine.trail import Trail
from tekihan.engine.verdicts import Verdict, verdicts
from tekihan.errors import InputError
from tekihan.facts.fact import Cell, Fact, Origin
from tekihan.facts.schema import FieldSpec, Kind
from tekihan.facts.values import read_value, spread
from tekihan.text import Text

Row = Mapping[str, str | None]
_ORIGIN = Origin("example")


class Outcome(NamedTuple):
    rule: Rule
    name: str
    problems: list[Text]
    verdicts: list[Verdict]


def examples_of(rule: Rule) -> Iterator[tuple[Part | None, ExampleSpec]]:
    """Each example, with the part that it is about, or None if it is about the whole rule."""
    yield from ((None, example) for example in rule.spec.examples)
    if rule.spec.parts:
        yield from ((part, example) for part in rule.parts for example in part.spec.examples)


def run_examples(rules: RuleBase, rule_id: str) -> Iterator[Outcome]:
    for part, example in examples_of(rules.rules[rule_id]):
        name = f"{part.name}: {example.name}" if part else example.name
        try:
            yield _run_example(rules, rule_id, part, example, name)
        except InputError as error:
            yield Outcome(rules.rules[rule_id], name, [error.cause], [])


def example_facts(rule: Rule, part: Part | None, example: ExampleSpec) -> list[Fact]:
    tables = _changed({**rule.spec.given, **(part.spec.given if part else {}), **example.given}, example.change)
    kinds = {table: look_up(rule.vocabulary.kinds, table, "表の種類", "kind") for table in tables}
    return [fact for table, rows in tables.items() for row in rows for fact in _facts(kinds[table], row)]


def _run_example(rules: RuleBase, rule_id: str, part: Part | None, example: ExampleSpec, name: str) -> Outcome:
    rules = rules.with_settings(example.settings) if example.settings else rules
    rule = rules.rules[rule_id]
    trail = run(rules, example_facts(rule, part, example), builtin_matcher)
    found = [
        verdict
        for verdict in verdicts(rules, trail)
        if verdict.rule is rule
        and example.subject.items() <= verdict.subject.items()
        and (part is None or verdict.unmet or any(firing.part.name == part.name for firing in verdict.firings))
    ]
    found.sort(key=lambda verdict: -SEVERITY[verdict.status])
    status = found[0].status if found else "none"
    differences = [("expect", example.expect, status)] if status != example.expect else []
    differences += _value_differences(rule, part, example, trail, found)
    differences += _conclusion_differences(rule, example, trail)
    problems = [
        Text(f"{what}: {wanted} のはずが {got}", f"{what}: expected {wanted}, got {got}")
        for what, wanted, got in differences
    ]
    return Outcome(rule, name, problems, found)


def _changed(tables: Mapping[str, list[dict[str, str | None]]], changes: Row) -> dict[str, list[dict[str, str | None]]]:
    """`kind.field` sets a field in every row, `kind.2.field` in the second; `kind: null` drops the table."""
    changed = {name: [dict(row) for row in rows] for name, rows in tables.items()}
    for path, value in changes.items():
        table, *steps = path.split(".")
        rows = look_up(changed, table, "given に", "given table")
        if not steps:
            del changed[table]
            continue
        numbered = {str(number): row for number, row in enumerate(rows, 1)}
        for row in [look_up(numbered, steps[0], "行", "row")] if len(steps) > 1 else rows:
            row[steps[-1]] = value
    return changed


def _facts(kind: Kind, row: Row) -> Iterator[Fact]:
    values = {name: spec.blank for name, spec in kind.fields.items() if spec.blank is not None}
    cells = {}
    for name, raw in row.items():
        value, step = read_value(raw or "", look_up(kind.fields, name, f"{kind.name} に項目", f"{kind.name} field"))
        if value is not None:
            values[name], cells[name] = value, Cell(_ORIGIN, 1, 0, raw or "", step)
    return (Fact(kind.name, each, cells) for each in spread(kind, values))


def _agrees(actual: Any, written: str | None, spec: FieldSpec) -> bool:
    """A number agrees to the digits written."""
    wanted, step = read_value(written or "", spec)
    if isinstance(wanted, float) and isinstance(actual, int | float):
        return math.isclose(actual, wanted, rel_tol=1e-9, abs_tol=step)
    return not isinstance(actual, int | float | str) if wanted is None else bool(actual == wanted)


def _spec(value_type: Type) -> FieldSpec:
    return FieldSpec(Text("", ""), value_type.base, value_type.unit.name if value_type.base == "number" else "")


def _value_differences(
    rule: Rule, part: Part | None, example: ExampleSpec, trail: Trail, found: list[Verdict]
) -> Iterator[tuple[str, Any, Any]]:
    firings = found[0].firings if found else [firing for firing in trail.firings if firing.part.rule is rule]
    firings = [f for f in firings if not f.error and f.part.rule is rule and (not part or f.part.name == part.name)]
    for name, written in example.values.items():
        firing = next((f for f in firings if name in f.part.lets), None)
        if firing is None:
            yield name, written, "-"
            continue
        slot = firing.part.scope.slots[name]
        if not _agrees(firing.registers[slot.number], written, _spec(slot.type)):
            yield name, written, firing.registers[slot.number]


def _conclusion_differences(rule: Rule, example: ExampleSpec, trail: Trail) -> Iterator[tuple[str, Any, Any]]:
    for name, rows in example.derives.items():
        if not rows and (derived := _derived(rule, trail, name, {})):
            yield name, rows, derived
        yield from (
            (name, row, _derived(rule, trail, name, {})) for row in rows if not _derived(rule, trail, name, row)
        )
    for name, rows in example.never_derives.items():
        yield from ((name, [], derived) for row in rows if (derived := _derived(rule, trail, name, row)))
    raised = sorted({need.check for need, firing in trail.raised if firing.part.rule is rule})
    if example.raises is not None and raised != sorted(example.raises):
        yield "raises", example.raises, raised


def _derived(rule: Rule, trail: Trail, kind: str, row: Row) -> list[Mapping[str, Any]]:
    """The values of each fact of this kind that the rule derived and that agrees with the row."""
    fields = look_up(rule.vocabulary.kinds, kind, "表の種類", "kind").fields
    specs = {name: look_up(fields, name, f"{kind} に項目", f"{kind} field") for name in row}
    return [
        fact.values
        for fact in trail.facts.get(kind, ())
        if any(firing.part.rule is rule for firing in trail.supports.get(id(fact), ()))
        and all(_agrees(fact.values.get(name), row[name], spec) for name, spec in specs.items())
    ]

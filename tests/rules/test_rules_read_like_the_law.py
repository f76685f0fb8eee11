"""What keeps the built-in rules fit to be checked by eye, and their `fail` lawful."""

import re

import pytest

from tekihan.engine.syntax import parse
from tekihan.knowledge import BUILT_IN_RULES, load_rules

RULES = load_rules(examples=False)
PARTS = [part for rule in RULES.rules.values() for part in rule.parts]
LOGIC = [path for path in sorted(BUILT_IN_RULES.rglob("*.yaml")) if path.suffixes == [".yaml"]]
SCREEN = 70  # lines


def name_of(part):
    return f"{part.rule.id}/{part.name}".rstrip("/")


def expressions(spec):
    yield from (*spec.join, *spec.when, *spec.let.values(), *spec.subject.values())
    yield from (where for lookup in (*spec.lookups.values(), *spec.sets.values()) for where in lookup.where)
    for check in spec.checks:
        yield from (check.when, check.require, check.tolerance, check.fail_if, *(p.when for p in check.unless))
    for derive in spec.derive:
        yield from (derive.when, *derive.fields.values())
    yield from (each.when for each in (*spec.raises, *spec.unless))


def nodes(node):
    yield node
    for arg in node.args:
        yield from nodes(arg)


def is_constant(node):
    return all(each.op not in ("name", "field") for each in nodes(node))


def test_no_default_hides_in_an_expression():
    hidden = {
        name_of(part)
        for part in PARTS
        for source in filter(None, expressions(part.spec))
        for node in nodes(parse(source))
        if (node.op, node.value) == ("call", "first_known") and is_constant(node.args[-1])
    }
    assert sorted(hidden) == [], "declare it under assume, with its reason"


def test_the_logic_has_no_merge_key_and_no_long_line():
    lines = ((path, n, line) for path in LOGIC for n, line in enumerate(path.read_text("utf-8").splitlines(), 1))
    assert [f"{path.name}:{n}" for path, n, line in lines if len(line) > 140 or "<<:" in line] == []


@pytest.mark.parametrize("path", LOGIC, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_each_body_of_logic_fits_a_screen(path):
    rules = path.read_text("utf-8").partition("\nrules:\n")[2]
    bodies = [
        body
        for rule in re.split(r"(?m)^(?=  - id:)", rules)
        for body in (re.split(r"(?m)^(?=      [\w-]+:$|    \w+:)", rule) if "\n    parts:\n" in rule else [rule])
    ]
    assert [body.split("\n")[0].strip() for body in bodies if body.count("\n") > SCREEN] == []


def test_every_fail_rests_on_a_binding_clause():
    """Neither our own reading nor a threshold of ours can make a building unlawful."""
    unfounded = {
        name_of(part)
        for part in PARTS
        for check in part.checks
        if check.may_fail and not any(RULES.clauses[c].verified in ("primary", "secondary") for c in check.clauses)
    }
    assert sorted(unfounded) == []


def test_every_rule_that_judges_can_say_why_it_does_not_apply():
    judging = (rule for rule in RULES.rules.values() if any(part.checks for part in rule.parts))
    assert [rule.id for rule in judging if not rule.spec.not_applicable] == []


def test_every_table_is_used():
    users = (*PARTS, *(table for table in RULES.tables.values() if table.rows))
    assert sorted(RULES.tables.keys() - {name for user in users for name in user.scope.tables_used}) == []

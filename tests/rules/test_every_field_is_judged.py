"""No value is read and then ignored."""

from tekihan.facts.models import input_kinds
from tekihan.knowledge import load_rules


def fields_that_rules_read():
    parts = (part for rule in load_rules(examples=False).rules.values() for part in rule.parts)
    return {field for part in parts for field in part.scope.fields_used}


def test_every_input_field_is_used_by_a_rule_or_declared_as_context():
    used = fields_that_rules_read()
    ignored = [
        f"{kind.name}.{name}"
        for kind in input_kinds().values()
        for name, spec in kind.fields.items()
        if (kind.name, name) not in used and not spec.context and not spec.key and name != "mark"
    ]
    assert ignored == []


def test_no_table_is_context_alone():
    used = {kind for kind, _ in fields_that_rules_read()}
    assert [name for name, kind in input_kinds().items() if name not in used and not kind.internal] == []

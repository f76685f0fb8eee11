"""Describes a rule from its own definition, for `tekihan rules show` and the rule reference."""

from collections.abc import Iterator

from tekihan.engine.display import show_value
from tekihan.engine.rule import Part, Rule
from tekihan.engine.scope import type_of
from tekihan.reports.decision_table import table_lines
from tekihan.review.trail_document import table_document
from tekihan.review.wording import STATUS, VERIFIED, describe_clause
from tekihan.text import Lang, Text


def rule_page(rule: Rule, lang: Lang) -> Iterator[str]:
    """Markdown that also reads as plain text."""
    yield f"## {rule.id}: {rule.spec.title(lang)}"
    yield ""
    if rule.spec.about:
        yield from (rule.spec.about(lang), "")
    for clause in map(rule.registry.__getitem__, rule.clauses):
        note = f" {clause.note(lang)}" if clause.note else ""
        yield f"- {Text('根拠', 'Clause')(lang)}: {describe_clause(clause, lang)} ({VERIFIED[clause.verified](lang)}).{note}"
    for name in sorted({name for part in rule.parts for name in part.scope.settings_used}):
        setting = rule.vocabulary.settings[name]
        ours = Text(" (本ツール独自の値)", " (this project's own choice)")(lang) if setting.ours else ""
        value = show_value(setting.value, type_of(setting.spec), lang)
        yield f"- {Text('設定', 'Setting')(lang)} `{name}` = {value}: {setting.spec.label(lang)}{ours}"
    tables = dict.fromkeys(p.kind for part in rule.parts for p in part.patterns + part.lookups if not p.kind.derived)
    if tables:
        yield f"- {Text('入力の表', 'Tables')(lang)}: {', '.join(kind.title(lang) for kind in tables)}"
    yield ""
    for name in dict.fromkeys(name for part in rule.parts for name in part.scope.tables_used):
        title, *lines = table_lines(table_document(rule.vocabulary.tables[name], lang), lang)
        yield from (f"    {title} ({name})", *(f" {line}" for line in lines), "")
    for part in rule.parts:
        yield from (f"    {' '.join(line.split())}" for line in _body(part, lang))
        yield ""


def _body(part: Part, lang: Lang) -> Iterator[str]:
    spec = part.spec
    yield f"{f'[{part.name}] ' if part.name else ''}for {', '.join(f'{alias}: {kind}' for alias, kind in spec.each.items())}"
    yield from (f"with {alias}: {lookup.kind}" for alias, lookup in spec.lookups.items())
    yield from (f"all {alias}: {lookup.kind}" for alias, lookup in spec.sets.items())
    yield from (f"when {condition}" for condition in (*spec.join, *spec.when))
    for key, assumed in part.assumed.items():
        yield f"assume {key} = {assumed.spec.value} ({assumed.spec.leans}): {assumed.spec.because(lang)}"
    yield from (f"bound {key} from {b.least} to {b.most}: {b.because(lang)}" for key, b in spec.bounds.items())
    yield from (f"let {name} = {source}" for name, source in spec.let.items())
    for written, check in zip(spec.checks, part.checks, strict=True):
        worst = STATUS["fail" if check.may_fail else "query"](lang)
        outcome = (
            f"{STATUS['fail'](lang)} if {written.fail_if}, else {STATUS['query'](lang)}"
            if written.fail_if and check.may_fail
            else worst
        )
        terms = (("if", written.when), ("require", written.require), ("within", written.tolerance))
        yield " ".join(f"{word} {source}" for word, source in terms if source) + f" -> {outcome}"
        yield from (f"unless {p.when} -> {p.then} ({p.clause})" for p in (*written.unless, *spec.unless))
    yield from (f"derive {derive.kind}" + (f" if {derive.when}" if derive.when else "") for derive in spec.derive)
    yield from (f"raise {raised.check}" + (f" if {raised.when}" if raised.when else "") for raised in spec.raises)

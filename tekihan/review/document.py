"""The review as JSON, made piece by piece so that a large one is never whole in memory."""

import json
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import Any

from pydantic_core import PydanticSerializationError, to_json

from tekihan.engine.display import show_value
from tekihan.engine.rule import Rule
from tekihan.engine.scope import Setting, Vocabulary, type_of
from tekihan.facts.units import base_unit
from tekihan.review.chart import chart_of
from tekihan.review.ledger import Row
from tekihan.review.outcome import Outcome
from tekihan.review.result import Result, plain
from tekihan.review.trail_document import TrailDocument, table_document
from tekihan.review.wording import describe_clause, why_not_applicable
from tekihan.review.words import words_document
from tekihan.text import Lang
from tekihan.version import __version__

FORMAT = 1


def _encode(value: Any) -> str:
    try:
        return to_json(value, inf_nan_mode="null").decode()
    except PydanticSerializationError:  # a file name that is not valid Unicode
        return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


class Document:
    """One review in plain values. The reports of one run share it, so that each sentence is made once."""

    def __init__(self, review: Outcome, keep: bool = False) -> None:
        self.review = review
        self.heading = heading(review)
        self._trail = self._new_trail()
        self._kept: dict[Result, dict[str, Any]] | None = {} if keep else None

    def _new_trail(self) -> TrailDocument:
        review = self.review
        return TrailDocument(review.trail, review.results, review.rules.vocabulary, review.lang)

    def entry(self, result: Result) -> dict[str, Any]:
        if self._kept is None:
            return result_document(result, self.review, self._trail)
        if result not in self._kept:
            self._kept[result] = result_document(result, self.review, self._trail)
        return self._kept[result]

    def entries(self) -> Iterator[dict[str, Any]]:
        return map(self.entry, self.review.results)

    @cached_property
    def _legends(self) -> dict[str, Any]:
        review = self.review
        parts = dict.fromkeys(firing.part for firing in review.trail.firings)
        names = sorted({name for part in parts for name in part.scope.tables_used})
        tables = {name: table_document(review.rules.tables[name], review.lang) for name in names}
        words = words_document(review.rules.vocabulary, review.trail.firings, review.lang)
        return {"parts": self._trail.parts(), "kinds": self._trail.kinds(), "tables": tables, "words": words}

    def trail_on_demand(self) -> dict[str, Any]:
        """Indexed like the stored trail, but makes only the firings and facts that are asked for."""
        trail = self._new_trail()  # origins are numbered as they are met, so this must not be the JSON's own
        return {
            "firings": _OnDemand(trail.firing_at),
            "facts": _OnDemand(trail.fact_at),
            "outlines": _OnDemand(trail.fact_outline),
            "origins": _OnDemand(lambda number: list(trail.origins())[number]),
            **self._legends,
        }

    def chunks(self) -> Iterator[str]:
        """One result, firing or fact to a line."""
        trail = self._trail
        yield "{\n" + "".join(f"{_encode(name)}:{_encode(value)},\n" for name, value in self.heading.items())
        ledger = self.review.ledger
        yield f'"findings_list":{_encode(ledger.model_dump(include={"job", "round", "date"}))},\n'
        yield from _array("findings", map(finding_document, ledger.rows))
        yield ",\n"
        yield from _array("results", self.entries())
        yield ',\n"trail":{\n'
        for name, items in (("firings", trail.firings()), ("facts", trail.facts()), ("origins", trail.origins())):
            yield from _array(name, items)
            yield ",\n"
        yield ",\n".join(f'"{name}":{_encode(legend)}' for name, legend in self._legends.items()) + "\n}}\n"


class _OnDemand(dict[int, Any]):
    def __init__(self, make: Callable[[int], Any]) -> None:
        self._make = make

    def __missing__(self, number: int) -> Any:
        return self.setdefault(number, self._make(number))


def _array(name: str, items: Iterable[Any]) -> Iterator[str]:
    yield f'"{name}":['
    for number, item in enumerate(items):
        yield f"{',' if number else ''}\n{_encode(item)}"
    yield "\n]"


def heading(review: Outcome) -> dict[str, Any]:
    """Everything but the results and the trail."""
    lang, rules = review.lang, review.rules
    digests = rules.rule_digests()
    ran = [rule for rule in rules.rules.values() if review.coverage[rule.id].state == "checked"]
    parts = (part for rule in ran for part in rule.parts if all(k.name in review.trail.facts for k in part.matches))
    used = {name for part in parts for name in part.scope.settings_used}
    return {
        "format": FORMAT,
        "version": __version__,
        "lang": lang,
        "inputs": [{"name": name, "sha256": digest} for name, digest in review.building.digests.items()],
        "options": review.options,
        "responses": review.answered and {"name": review.answered.name, "sha256": review.answered.sha256},
        "members": review.members,
        "unread": [{"file": u.file, "table": u.table, "reason": u.reason(lang)} for u in review.building.unread],
        "coverage": [
            {"file": run.file, "section": run.section, "pages": [run.first, run.last], "state": run.state}
            for run in review.building.pages
        ],
        "settings": {
            name: {
                "title": setting.spec.label(lang),
                "value": plain(setting.value),
                "unit": base_unit(type_of(setting.spec).dimension),
                "shown": _shown(setting, rules.vocabulary, lang),
                "changed": setting.value != setting.default,
                "ours": setting.ours,
                "used": name in used,
            }
            for name, setting in sorted(rules.vocabulary.settings.items())
        },
        "rule_set": rules.digest(),
        "rules": {
            rule.id: {
                "title": rule.spec.title(lang),
                "sha256": digests[rule.id],
                "clauses": list(rule.clauses),
                "state": review.coverage[rule.id].state,
                "absent": list(review.coverage[rule.id].absent),
                "why": why_not_applicable(rule, review.trail, lang)
                if review.coverage[rule.id].state == "not_applicable"
                else "",
                "tables": _driving_tables(rule, review),
                **({"settled": True} if rule.id in review.settled else {}),
            }
            for rule in rules.rules.values()
        },
        "clauses": {
            name: {
                "text": describe_clause(clause, lang),
                "verified": clause.verified,
                "note": clause.note(lang) if clause.note else "",
            }
            for name, clause in sorted(rules.clauses.items())
            if any(name in rule.clauses for rule in ran)
        },
        "requests": [request._asdict() for request in review.requests],
    }


def _driving_tables(rule: Rule, review: Outcome) -> list[str]:
    kinds = {rule.vocabulary.kinds[name] for part in rule.parts for name in part.spec.each.values()}
    return sorted(k.name for k in kinds if not k.derived and not k.internal and review.trail.facts.get(k.name))


def _shown(setting: Setting, vocabulary: Vocabulary, lang: Lang) -> str:
    word = vocabulary.words.get(setting.value) if isinstance(setting.value, str) else None
    return word(lang) if word else show_value(setting.value, type_of(setting.spec), lang)


def finding_document(row: Row) -> dict[str, Any]:
    start = {"number": row.number, "rule": row.rule, "state": row.state, "results": row.results}
    return start | row.model_dump(exclude_defaults=True)


def result_document(result: Result, review: Outcome, trail: TrailDocument) -> dict[str, Any]:
    document: dict[str, Any] = {
        "id": result.id,
        "rule": result.rule,
        "status": result.status,
        "subject": result.subject,
        "where": result.where,
        "message": result.message,
        "values": result.values,
        "clauses": result.clauses,
        "missing": result.missing,
        "sources": result.sources,
        "firings": [trail.firing_number(firing) for firing in result.firings],
    }
    if result.status != "pass":
        document["fingerprint"] = review.fingerprint(result)
        document["figures"] = review.fingerprint.figures(result)
    if result.advisory:
        document["advisory"] = True
    if assumed := result.assumptions:
        document["assumptions"] = [assumption._asdict() for assumption in assumed]
    if result.required:
        document["required"] = True
    if response := review.responses.get(result):
        document["response"] = response._asdict()
    if result.status in ("fail", "query"):
        document["advice"] = result.advice
        if chart := chart_of(result.firing, result.lang):
            document["chart"] = chart
    return document

"""The review as JSON, made piece by piece so that a large one is never whole in memory."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property, lru_cache
from itertools import islice
from typing import Any

from pydantic_core import PydanticSerializationError, to_json

from tekihan.engine.display import show_value
from tekihan.engine.rule import Rule
from tekihan.engine.scope import Setting, Vocabulary, type_of
from tekihan.facts.units import base_unit
from tekihan.review.assumptions import Assumption
from tekihan.review.chart import chart_of
from tekihan.review.ledger import Row
from tekihan.review.outcome import Outcome
from tekihan.review.result import Result, digest_of, plain
from tekihan.review.trail_document import TrailDocument, table_document
from tekihan.review.wording import describe_clause, why_not_applicable
from tekihan.review.words import words_document
from tekihan.text import Lang
from tekihan.version import __version__

FORMAT = 1
_LINES_AT_ONCE = 64


def _encoded(value: Any) -> bytes:
    try:
        return to_json(value, inf_nan_mode="null")
    except PydanticSerializationError:  # a file name that is not valid Unicode
        return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode("utf-8", "replace")


class Document:
    """One review in plain values. The reports of one run share it, so that each sentence is made once."""

    def __init__(self, review: Outcome, keep: bool = False) -> None:
        self.review = review
        self.heading = heading(review)
        self._trail = self._new_trail()
        self._subjects: dict[tuple[str, ...], tuple[str, str]] = {}  # many rules judge each: its digest and its words
        self._kept: dict[Result, dict[str, Any]] | None = {} if keep else None

    def _new_trail(self) -> TrailDocument:
        review = self.review
        return TrailDocument(review.trail, review.results, review.rules.vocabulary, review.lang)

    def entry(self, result: Result) -> dict[str, Any]:
        if self._kept is None:
            return self._new_entry(result)
        if result not in self._kept:
            self._kept[result] = self._new_entry(result)
        return self._kept[result]

    def _new_entry(self, result: Result) -> dict[str, Any]:
        key = (*result.subject, *result.subject.values())
        named = self._subjects.get(key) or self._subjects.setdefault(key, (digest_of(result.subject), result.where))
        return result_document(result, self.review, self._trail, *named)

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
        return map(bytes.decode, self.encoded())

    def encoded(self) -> Iterator[bytes]:
        """In UTF-8, with one result, firing or fact to a line."""
        trail = self._trail
        yield b"{\n" + _members(self.heading) + b",\n"
        ledger = self.review.ledger
        yield _members({"findings_list": ledger.model_dump(include={"job", "round", "date"})}) + b",\n"
        yield from _array("findings", map(finding_document, ledger.rows))
        yield from _array("results", self.entries())
        yield b'"trail":{\n'
        for name, items in (("firings", trail.firings()), ("facts", trail.facts()), ("origins", trail.origins())):
            yield from _array(name, items)
        yield _members(self._legends) + b"\n}}\n"


class _OnDemand(dict[int, Any]):
    def __init__(self, make: Callable[[int], Any]) -> None:
        self._make = make

    def __missing__(self, number: int) -> Any:
        return self.setdefault(number, self._make(number))


def _members(values: Mapping[str, Any]) -> bytes:
    return b",\n".join(_encoded(name) + b":" + _encoded(value) for name, value in values.items())


def _array(name: str, items: Iterable[Any]) -> Iterator[bytes]:
    yield _encoded(name) + b":["
    lines, before = map(_encoded, items), b"\n"
    while some := list(islice(lines, _LINES_AT_ONCE)):
        yield before + b",\n".join(some)
        before = b",\n"
    yield b"\n],\n"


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


_assumption_document = lru_cache(maxsize=4096)(Assumption._asdict)


def result_document(result: Result, review: Outcome, trail: TrailDocument, digest: str, where: str) -> dict[str, Any]:
    rule, status = result.rule, result.status
    document: dict[str, Any] = {
        "id": f"{rule}:{digest}",
        "rule": rule,
        "status": status,
        "subject": result.subject,
        "where": where,
        "message": result.message,
        "values": result.values,
        "clauses": result.clauses,
        "missing": result.missing,
        "sources": result.sources,
        "firings": [trail.firing_number(firing) for firing in result.firings],
    }
    if status != "pass":
        document["fingerprint"] = review.fingerprint(result)
        document["figures"] = review.fingerprint.figures(result)
    if result.advisory:
        document["advisory"] = True
    if assumed := result.assumptions:
        document["assumptions"] = list(map(_assumption_document, assumed))
    if result.required:
        document["required"] = True
    if response := review.responses.get(result):
        document["response"] = response._asdict()
    if status in ("fail", "query"):
        document["advice"] = result.advice
        if chart := chart_of(result.firing, result.lang):
            document["chart"] = chart
    return document

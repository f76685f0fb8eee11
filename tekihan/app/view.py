"""What the desk shows of a screening, as plain data."""

from collections.abc import Iterator, Mapping
from typing import Any

from tekihan.facts.fact import Cell
from tekihan.facts.models import input_kinds, kinds_by_chapter
from tekihan.facts.schema import FieldSpec
from tekihan.reports.account import Account
from tekihan.reports.phrases import NOT_AN_APPROVAL
from tekihan.review.document import Document
from tekihan.review.result import Result
from tekihan.review.review import Review
from tekihan.review.sources import source_of
from tekihan.text import Lang
from tekihan.workflows.requesting import asked_by

_PLACES_OF_ONE = 6
_ROWS_ASKED = 200


def view_of(review: Review, document: Document, earlier: Mapping[str, Any]) -> dict[str, Any]:
    account, lang = Account(review), review.lang
    titles = {name: rule.spec.title(lang) for name, rule in review.rules.rules.items()}
    raised = {r.id: [r.status, titles[r.rule], r.where] for r in review.results if r.status != "pass"}
    return {
        "building": [f"{t.label} {t.text}" if t.needs_label else t.text for t in account.building],
        "pages": account.page_counts,
        "chapters": account.chapters,
        "counts": dict(review.counts),
        "unchecked": [titles[rule] for rule, covered in review.coverage.items() if covered.state == "not_checked"],
        "caution": NOT_AN_APPROVAL(lang),
        "digests": review.building.digests,
        "unread": document.heading["unread"],
        "results": {
            f.number: [_result(result, titles) for result in dict.fromkeys([f.worst, *f.everything])]
            for f in review.findings
        },
        "raised": raised,
        "turned": list(_turned(earlier["raised"], raised, review)) if "raised" in earlier else [],
        "asked": _asked(review, document, titles),
    }


def _result(result: Result, titles: Mapping[str, str]) -> dict[str, Any]:
    at_fault = result.cells_at_fault
    others = [cell for cell in result.cells if cell not in at_fault]
    cells = [*at_fault, *others[: max(_PLACES_OF_ONE - len(at_fault), 0)]]
    return {
        "id": result.id,
        "status": result.status,
        "title": titles[result.rule],
        "where": result.where,
        "message": result.message,
        "places": [_place(cell, cell in at_fault or not at_fault) for cell in cells],
    }


def _place(cell: Cell, at_fault: bool) -> dict[str, Any]:
    return source_of(cell) | {"row": cell.row, "column": cell.column, "at_fault": at_fault}


def _turned(before: Mapping[str, list[str]], now: Mapping[str, list[str]], review: Review) -> Iterator[list[str]]:
    """Title, place, and the status before and after, of each verdict that this screening changed."""
    gone = before.keys() - now.keys()
    passed = {result.id for result in review.results if result.status == "pass"} if gone else set()
    for name, (_, title, where) in {**before, **now}.items():
        old = before[name][0] if name in before else ""
        new = now[name][0] if name in now else "pass" if name in passed else ""
        if old != new:
            yield [title, where, old, new]


def _asked(review: Review, document: Document, titles: Mapping[str, str]) -> dict[str, Any]:
    waiting = [document.entry(result) for result in review.results if result.status != "pass" and result.missing]
    stored = {**document.heading, "results": waiting, "trail": document.trail_on_demand()}
    needing = {request.table: request.rules for request in review.requests}
    return {
        table: {
            "fields": asked.fields,
            "rows": asked.rows[:_ROWS_ASKED],
            "rules": [titles[rule] for rule in needing.get(table, ())],
        }
        for table, asked in asked_by(stored, input_kinds()).items()
    }


def tables(lang: Lang) -> list[dict[str, Any]]:
    """Every table that can be typed in, or that a column can be said to belong to."""
    return [
        {
            "name": kind.name,
            "title": kind.title(lang),
            "chapter": chapter.value(lang),
            "note": kind.note(lang) if kind.note else "",
            "fields": {name: _field(spec, lang) for name, spec in kind.fields.items()},
        }
        for chapter, kinds in kinds_by_chapter().items()
        for kind in kinds
    ]


def _field(spec: FieldSpec, lang: Lang) -> dict[str, Any]:
    return {
        "label": spec.label(lang),
        "type": spec.type,
        "unit": spec.unit,
        "key": spec.key,
        "note": spec.note(lang) if spec.note else "",
        "choices": {choice: spec.word(choice, lang) for choice in spec.choices},
    }

"""Puts the report together. The overview and coverage are plain HTML; the scripts draw the rest as it is asked for."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from tekihan.reports import phrases
from tekihan.reports.account import Account
from tekihan.reports.derivation import Derivation
from tekihan.reports.html.places import Places
from tekihan.reports.html.plans import plans
from tekihan.reports.html.profiles import profiles
from tekihan.reports.html.rendering import render
from tekihan.reports.originals import Originals
from tekihan.review.document import Document
from tekihan.review.outcome import Outcome
from tekihan.review.result import Result, natural_order
from tekihan.review.wording import VERIFIED

_SUBJECT = ("kind", "storey", "place", "mark", "direction")


def page(document: Document, originals: Originals) -> Iterator[str]:
    review, heading, lang = document.review, document.heading, document.review.lang
    first = [result for finding in review.findings for result in finding.everything]
    results = list(dict.fromkeys((*first, *review.results)))
    derivation = Derivation(heading["rules"], document.trail_on_demand(), lang)
    chained = [document.entry(result) for result in results if _has_chain(result)]
    derivation.follow(entry["firings"][0] for entry in chained)
    shown = Places(review, originals)
    places = {
        firing: (entry["where"], phrases.finding_of(entry) if firing == entry["firings"][0] else "")
        for entry in document.entries()
        for firing in entry["firings"]
        if firing in derivation.steps and not entry.get("required")
    }
    data = {
        **_packed(document, results, shown),
        "rules": {name: rule["title"] for name, rule in heading["rules"].items()},
        "clauses": {name: c | {"how": VERIFIED[c["verified"]](lang)} for name, c in heading["clauses"].items()},
        "responses": {state: word(lang) for state, word in phrases.RESPONSE.items()},
        "profiles": list(profiles(review)),
        **plans(review),
    }
    yield render(
        "report.html.j2",
        lang,
        review=review,
        account=Account(review),
        heading=heading,
        data=data,
        steps={number: (*places.get(number, ("", "")), *step) for number, step in derivation.steps.items()},
        name=review.ledger.job or phrases.building_name(review),
        issue=phrases.round_and_date(review.ledger, lang),
        findings={finding.number: finding for finding in review.findings},
        history=lambda row: phrases.history(row.archived(review.ledger.round), lang),
        inputs=shown.document(),
        own_places=shown.of_row,
        members=phrases.member_counts(heading["members"], lang),
        files_read=phrases.files_read(heading),
        storeys=_storeys(review),
        directions=sorted({result.subject.get("direction", "") for result in results} - {""}),
        wanted=phrases.wanted_data(review),
        tally=Counter((result.rule, result.status) for result in results),
        judged={result.rule for result in results},
        setting_notes=lambda setting: phrases.setting_notes(setting, lang),
    )


def _has_chain(result: Result) -> bool:
    """A member that passes or cannot be judged is one of thousands; it shows its rows, and `explain` the rest."""
    member = "place" in result.subject or "mark" in result.subject
    return result.status in ("error", "fail", "query") or result.required or not member


def _packed(document: Document, results: list[Result], places: Places) -> dict[str, Any]:
    """Each result is a row of positions in one list of strings, as results.js unpacks it."""
    strings: dict[str, int] = {}
    rows, extras = [], {}
    numbers = {result: finding.number for finding in document.review.findings for result in finding.everything}
    for position, result in enumerate(results):
        entry = document.entry(result)
        rank = entry["values"].get("rank", {}).get("value") if result.rule == "rank.member" else None
        texts = (
            result.rule,
            result.status,
            *(result.subject.get(name, "") for name in _SUBJECT),
            entry["where"],
            entry["message"],
            entry["id"].rpartition(":")[2],
            " ".join(entry["clauses"]),
            phrases.sources_text(entry["sources"], result.lang),
            rank or "",
        )
        rows.append([strings.setdefault(text, len(strings)) for text in texts])
        extra: dict[str, Any] = {name: entry[name] for name in ("response", "chart", "required") if name in entry}
        if _has_chain(result):
            extra["step"] = entry["firings"][0]
        if result in numbers:
            extra["number"] = numbers[result]
        if opened := places.of_result.get(result):
            extra["places"] = opened
        if extra:
            extras[position] = extra
    return {"strings": list(strings), "rows": rows, "extras": extras}


def _storeys(review: Outcome) -> list[str]:
    """Every storey and floor that a result names, from the top down."""
    heights: dict[str, float] = {}
    for values in (fact.values for fact in review.trail.facts.get("storey", ()) if "level" in fact.values):
        for field, offset in (("floor_below", -0.5), ("floor_above", 0.5), ("storey", 0)):
            heights[values.get(field, "")] = values["level"] + offset
    named = {result.subject.get("storey", "") for result in review.results} - {""}
    return sorted(named, key=lambda name: (name in heights, heights.get(name, 0), natural_order(name)), reverse=True)

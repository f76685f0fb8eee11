"""Takes one page of results out of the real report: no finding may be resolved, and none may turn to a pass.

A seeded sample is tried. With TEKIHAN_ALL_PAGES=1 every page that is judged is, which takes about twenty minutes.
"""

import os
import random
from contextlib import nullcontext
from functools import cache
from types import SimpleNamespace

import pytest

import tekihan
from tekihan.importers.readers import pdf as opening
from tekihan.importers.tables import pdf
from tekihan.review.document import Document
from tekihan.workflows.comparing import compare
from tests.real_reports import review_of
from tests.shared_data import shared

COUNT = 591
SAMPLE = 2
ALWAYS = (186, 203)  # failures that only a diagram shows, and the card with 5.90


@cache
def pages():
    """Each page's text and words, read once."""
    kept = []
    with opening.open_document("report.pdf", shared("ss7-rc3/report.pdf").read_bytes()) as document:
        for number in range(1, COUNT + 1):
            with opening.open_page(document, number) as page:
                kept.append((page.text, page.leaf, page.words()))
    return kept


def without(number, monkeypatch):
    left = pages()[: number - 1] + pages()[number:]

    def pages_of(*_):
        for at, (text, leaf, words) in enumerate(left, 1):
            yield SimpleNamespace(text=text, leaf=leaf._replace(number=at), words=words.copy, is_picture=False)

    monkeypatch.setattr(pdf, "open_document", lambda *_: nullcontext(left))
    monkeypatch.setattr(pdf, "pages_of", pages_of)
    return tekihan.check(shared("ss7-rc3/report.pdf"))


def stored(review):
    """As much of the JSON as a comparison reads."""
    document = Document(review)
    results = [
        document.entry(r)
        if r.status != "pass"
        else {"id": r.id, "rule": r.rule, "status": r.status, "subject": r.subject, "where": "", "values": {}}
        for r in review.results
    ]
    return document.heading | {"results": results}


@cache
def whole():
    return stored(review_of("ss7-rc3"))


def chosen(turn):
    runs = review_of("ss7-rc3").building.pages
    judged = [page for run in runs if run.state in ("judged", "partly") for page in range(run.first, run.last + 1)]
    if os.environ.get("TEKIHAN_ALL_PAGES"):
        return judged[turn :: SAMPLE + len(ALWAYS)]
    return [[*ALWAYS, *random.Random(11).sample(judged, SAMPLE)][turn]]


def faults_without(number, monkeypatch):
    old, new = whole(), stored(without(number, monkeypatch))
    before = {result["id"]: result["status"] for result in old["results"]}
    now = {result["id"]: result for result in new["results"]}
    faults = [(number, "resolved", entry["id"]) for entry in compare(old, new)["resolved"]]
    faults += [(number, "passes", name) for name, r in now.items() if r["status"] == "pass" != before.get(name, "pass")]
    faults += [(number, "broke", name) for name, result in now.items() if result["status"] == "error"]
    assert [result["status"] for result in now.values() if result["rule"] == "report.pages"] == ["query"]
    return faults


@pytest.mark.parametrize("turn", range(SAMPLE + len(ALWAYS)))
def test_a_deleted_page_resolves_nothing(turn, monkeypatch):
    assert [fault for number in chosen(turn) for fault in faults_without(number, monkeypatch)] == []

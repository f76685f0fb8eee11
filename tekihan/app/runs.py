"""Screens a round, in a worker process, with the calls that `tekihan check` and `tekihan diff` make."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from tekihan import screening
from tekihan.app import typed
from tekihan.app.answered import carried_into
from tekihan.app.folder import Job, Round, read_versioned, versioned
from tekihan.app.view import view_of
from tekihan.engine.chaining import record_runs
from tekihan.errors import InputError
from tekihan.importers.remembering import remember_readings
from tekihan.knowledge import load_rules
from tekihan.memory import without_collection
from tekihan.reports.output import write_files
from tekihan.review.document import Document
from tekihan.review.ledger import Ledger
from tekihan.review.review import Review
from tekihan.review.stored import load_review
from tekihan.text import Text
from tekihan.workflows.comparing import compare
from tekihan.workflows.reporting import Targets, changes_html, refuse_unsafe, write_reports

Tell = Callable[..., None]


def get_ready(_tell: Tell) -> None:
    """Done before any file is dropped, so that the first screening does not wait for it, nor a later one
    for what the first has worked out."""
    import tekihan.importers.tables.pdf  # noqa: F401

    rules = load_rules(examples=False)
    remember_readings()
    record_runs(rules)
    for rule in rules.rules.values():
        for part in rule.parts:
            part.compile()


def read_ahead(_tell: Tell, folder: Path) -> None:
    """Reads the files of a job that has been opened again, so that a form's answer need not."""
    job = Job(folder)
    screening.check(job.round.inputs, lang=job.card.lang)


@without_collection()
def screen(tell: Tell, folder: Path, export: bool) -> None:
    """Says `shown` once the findings can be worked on, and then writes the review."""
    job = Job(folder)
    round, lang = job.round, job.card.lang

    def progress(what: Text, done: int, total: int) -> None:
        tell("progress", what(lang), done, total)

    saved = round.ledger()
    start = saved or carried_into(round)
    responses = _kept(start, round) if start else None
    targets = Targets().or_in(round.path, [round.inputs]) if export else Targets(json=round.review)
    refuse_unsafe(targets, [round.inputs], responses)
    review = screening.check(
        round.inputs,
        responses=responses,
        job=job.card.name,
        round=saved.round if saved else None,
        lang=lang,
        progress=progress,
    )
    for unread in (each for each in review.building.unread if each.file == typed.FILE(lang)):
        raise InputError(*unread.reason, unread.table)
    _show(review, round)
    if not export:
        tell("shown")
    else:
        write_files({round.exported / f"{_digest(review.ledger)}.json": [review.ledger.to_json()]})
    write_reports(review, targets, progress, [round.inputs])
    for stale in set(round.path.glob("list-*.json")) - {responses}:
        stale.unlink(missing_ok=True)
    _compare(round, job)


def _digest(ledger: Ledger) -> str:
    return hashlib.sha256(ledger.to_json().encode("utf-8", "replace")).hexdigest()[:12]


def _kept(ledger: Ledger, round: Round) -> Path:
    """The list as this screening found it. Later edits leave it alone, so the review can still be verified."""
    path = round.path / f"list-{_digest(ledger)}.json"
    write_files({path: [ledger.to_json()]})
    return path


def _show(review: Review, round: Round) -> None:
    earlier: dict[str, Any] = {}
    with suppress(InputError):
        earlier = read_versioned(round.view)
    view = view_of(review, Document(review), earlier)
    write_files({round.list: [review.ledger.to_json()], round.view: versioned(view)})


def _compare(round: Round, job: Job) -> None:
    if round.before and round.before.review.is_file():
        old, new = (load_review(each.review, with_trail=False) for each in (round.before, round))
        changes = compare(old, new)
        titles = {name: rule["title"] for name, rule in (old["rules"] | new["rules"]).items()}
        page = changes_html(changes, old, new, job.card.lang)
        write_files({round.changes: versioned({**changes, "titles": titles}), round.path / "changes.html": [page]})

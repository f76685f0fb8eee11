"""Screens every subfolder as one building, and writes an index. One bad building does not stop the rest."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from tekihan import screening
from tekihan.errors import InputError
from tekihan.importers.assembly.folders import files_in, is_own_output
from tekihan.importers.layouts.layout import load_layouts
from tekihan.progress import Progress, silent
from tekihan.reports.html.index import Outcome, index_page
from tekihan.reports.output import write_files
from tekihan.reports.phrases import tally
from tekihan.review.grouping import at_stake
from tekihan.review.result import natural_order
from tekihan.screening.config import read_config
from tekihan.text import Lang, Text
from tekihan.workflows.batch_responses import responses_for
from tekihan.workflows.reporting import Targets, refuse_unsafe, refuse_unwritable, write_reports
from tekihan.workflows.workers import Job, run_jobs


def screen_all(
    folder: Path, out: Path, lang: Lang, workers: int | None = None, progress: Progress = silent, **options: Any
) -> list[Outcome]:
    """`responses`, among the options, is a folder of them."""
    answers = options.get("responses")
    if answers and not answers.is_dir():
        raise InputError("フォルダを指定してください", "must be a folder", str(answers))
    buildings = _buildings(folder, [out, *filter(None, [answers])])
    jobs = [Job(path, Targets().or_in(out / path.name, [path]), lang, options) for path in buildings]
    refuse_unwritable(out)
    # A fault in these would be every building's, so it is said once.
    read_config(options.get("config")).rules(options.get("rules", ()))
    load_layouts(options.get("layouts", ()))
    outcomes = run_jobs(screen_one, jobs, workers or os.cpu_count() or 1, progress)
    write_files({out / "index.html": [index_page(folder.resolve().name, outcomes, lang)]})
    return outcomes


def _buildings(folder: Path, ours: Sequence[Path]) -> list[Path]:
    try:
        found = [path for path in folder.iterdir() if path.is_dir() and not path.name.startswith(".")]
    except OSError as error:
        raise InputError(
            f"フォルダを開けません ({error.strerror})", f"the folder cannot be opened ({error.strerror})", str(folder)
        ) from None
    found = [path for path in found if not any(own.resolve().is_relative_to(path.resolve()) for own in ours)]
    found = [path for path in found if not _holds_only_results(path)]
    if not found:
        raise InputError(
            "建物ごとのサブフォルダがありません", "has no subfolders; each building needs one", str(folder)
        )
    return sorted(found, key=lambda path: natural_order(path.name))


def _holds_only_results(folder: Path) -> bool:
    """As an earlier `check --out` or `batch --out` left it."""
    reports = (folder / name for name in ("index.html", "review.html", "review.json"))
    return any(map(is_own_output, reports)) and not files_in(folder)


def screen_one(job: Job) -> Outcome:
    try:
        responses = responses_for(job.folder, job.options.get("responses"))
        refuse_unsafe(job.targets, [job.folder], responses)
        review = screening.check(job.folder, lang=job.lang, **{**job.options, "responses": responses})
        write_reports(review, job.targets, inputs=[job.folder])
    except InputError as error:
        return Outcome(job.folder.name, 2, error.message(job.lang))
    except Exception as error:
        start = Text("内部エラーです", "internal error")(job.lang)
        return Outcome(job.folder.name, 3, f"{start}: {type(error).__name__}: {error}")
    sent = (finding for finding in review.findings if review.ledger.row(finding.number).state == "open")
    raised = (finding.rule for finding in sorted(sent, key=at_stake) if finding.status != "unknown")
    worst = dict.fromkeys(review.rules.rules[rule].spec.title(job.lang) for rule in raised)
    counts, answered = dict(review.counts), responses.name if responses else ""
    return Outcome(job.folder.name, review.exit_status, "", counts, len(review.unchecked), tuple(worst), answered)


def describe(outcome: Outcome, lang: Lang) -> str:
    if outcome.problem:
        return f"{outcome.name}: [{Text('未実施', 'not screened')(lang)}] {outcome.problem}"
    answered = f"  ({Text('回答', 'responses')(lang)}: {outcome.responses})" if outcome.responses else ""
    return f"{outcome.name}: {'  '.join(tally(outcome.counts, outcome.unchecked, lang).values())}{answered}"

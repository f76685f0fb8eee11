"""Screens every subfolder as one building, and writes an index. One bad building does not stop the rest."""

import os
from pathlib import Path
from typing import Any

from tekihan import screening
from tekihan.errors import InputError
from tekihan.importers.layouts.layout import load_layouts
from tekihan.progress import Progress, silent
from tekihan.reports.html.index import Outcome, index_page
from tekihan.reports.output import write_files
from tekihan.reports.phrases import tally
from tekihan.review.result import natural_order
from tekihan.screening.config import read_config
from tekihan.text import Lang, Text
from tekihan.workflows.reporting import Targets, refuse_unsafe, write_reports
from tekihan.workflows.workers import Job, run_jobs


def screen_all(
    folder: Path, out: Path, lang: Lang, workers: int | None = None, progress: Progress = silent, **options: Any
) -> list[Outcome]:
    jobs = [Job(building, Targets().or_in(out / building.name), lang, options) for building in _buildings(folder, out)]
    # A fault in these would be every building's, so it is said once.
    read_config(options.get("config")).rules(options.get("rules", ()))
    load_layouts(options.get("layouts", ()))
    outcomes = run_jobs(screen_one, jobs, workers or os.cpu_count() or 1, progress)
    write_files({out / "index.html": [index_page(folder.resolve().name, outcomes, lang)]})
    return outcomes


def _buildings(folder: Path, out: Path) -> list[Path]:
    try:
        found = [path for path in folder.iterdir() if path.is_dir() and not path.name.startswith(".")]
    except OSError as error:
        raise InputError(
            f"フォルダを開けません ({error.strerror})", f"the folder cannot be opened ({error.strerror})", str(folder)
        ) from None
    found = [path for path in found if not out.resolve().is_relative_to(path.resolve())]
    if not found:
        raise InputError(
            "建物ごとのサブフォルダがありません", "has no subfolders; each building needs one", str(folder)
        )
    return sorted(found, key=lambda path: natural_order(path.name))


def screen_one(job: Job) -> Outcome:
    try:
        refuse_unsafe(job.targets, [job.folder])
        review = screening.check(job.folder, lang=job.lang, **job.options)
        write_reports(review, job.targets)
    except InputError as error:
        return Outcome(job.folder.name, 2, error.message(job.lang))
    except Exception as error:
        start = Text("内部エラーです", "internal error")(job.lang)
        return Outcome(job.folder.name, 3, f"{start}: {type(error).__name__}: {error}")
    raised = (finding.rule for finding in review.findings if finding.status != "unknown")
    worst = dict.fromkeys(review.rules.rules[rule].spec.title(job.lang) for rule in raised)
    return Outcome(job.folder.name, review.exit_status, "", dict(review.counts), len(review.unchecked), tuple(worst))


def describe(outcome: Outcome, lang: Lang) -> str:
    if outcome.problem:
        return f"{outcome.name}: [{Text('未実施', 'not screened')(lang)}] {outcome.problem}"
    return f"{outcome.name}: {'  '.join(tally(outcome.counts, outcome.unchecked, lang).values())}"

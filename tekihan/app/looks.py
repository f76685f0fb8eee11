"""Opens a round's files to show a page, some rows or a derivation. It runs in a worker, for a file may crash it."""

import base64
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from tekihan.app.folder import Job, read_versioned
from tekihan.app.runs import Tell
from tekihan.errors import InputError
from tekihan.facts.fact import Cell, Origin
from tekihan.reports.explanation import explain, find_result
from tekihan.reports.originals import Originals
from tekihan.reports.pictures import open_pages
from tekihan.review.stored import Stored, load_review

_SCALE = 2.5
_ROWS_ROUND_A_CELL = 8


def get_ready(_tell: Tell) -> None:
    """Importing this module is all that it takes."""


@lru_cache(maxsize=2)
def _originals_of(inputs: Path, digests: tuple[tuple[str, str], ...]) -> Originals:
    return Originals([inputs], dict(digests))


def _originals(folder: Path) -> Originals:
    round = Job(folder).round
    return _originals_of(round.inputs, tuple(read_versioned(round.view)["digests"].items()))


def _gone(file: str) -> InputError:
    return InputError("この回の入力にないため表示できません", "is not among this round's files", file)


def _pdf(folder: Path, file: str) -> bytes:
    content = _originals(folder).pdf(file)
    if content is None:
        raise _gone(file)
    return content


def page(_tell: Tell, folder: Path, file: str, number: int, boxes: Sequence[Sequence[float]]) -> dict[str, Any]:
    with open_pages(file, _pdf(folder, file)) as pages, pages.sheet(number, _SCALE) as sheet:
        picture = sheet.picture(boxes)
        return picture._asdict() | {"png": base64.b64encode(picture.png).decode(), "pages": len(pages)}


def box(_tell: Tell, folder: Path, file: str, number: int, pixels: Sequence[float]) -> list[float]:
    """Of a place that was marked on the picture of a page."""
    with open_pages(file, _pdf(folder, file)) as pages, pages.sheet(number, _SCALE) as sheet:
        return list(sheet.box(pixels))


def rows(_tell: Tell, folder: Path, file: str, sheet: str | None, row: int, column: int) -> dict[str, Any]:
    excerpt = _originals(folder).excerpt(Cell(Origin(file, sheet=sheet), row, column, ""), _ROWS_ROUND_A_CELL)
    if excerpt is None:
        raise _gone(file)
    return excerpt._asdict() | {"rows": [[row.number, list(map(str, row.cells))] for row in excerpt.rows]}


@lru_cache(maxsize=1)
def _review(path: Path, _written: int) -> Stored:
    return load_review(path)


def trail(_tell: Tell, folder: Path, result: str) -> list[str]:
    job = Job(folder)
    path = job.round.review
    review = _review(path, path.stat().st_mtime_ns if path.exists() else 0)
    return list(explain(review, find_result(review, result), job.card.lang))

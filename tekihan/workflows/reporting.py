"""Writes a review's reports, and never over an input or over someone's answers."""

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import takewhile
from pathlib import Path
from typing import Any, NamedTuple

from tekihan.errors import InputError, cause_of
from tekihan.importers.assembly.folders import files_in
from tekihan.memory import without_collection
from tekihan.progress import Progress, silent
from tekihan.reports.originals import Originals
from tekihan.reports.output import draft_of, write_files
from tekihan.review.document import Document
from tekihan.review.responses import is_findings_workbook, read_responses
from tekihan.review.review import Review
from tekihan.text import Lang, Text


class Targets(NamedTuple):
    xlsx: Path | None = None
    html: Path | None = None
    json: Path | None = None
    pdf: Path | None = None

    def or_in(self, folder: Path | None, inputs: Iterable[Path] = ()) -> "Targets":
        """Those that have no path of their own go into the folder; the marked PDF only if one of `inputs` is a PDF."""
        found = Targets(*(path or (folder and folder / f"review.{name}") for name, path in self._asdict().items()))
        return found if folder is None or has_pdf(inputs) else found._replace(pdf=self.pdf)

    @property
    def paths(self) -> list[Path]:
        return [path for path in self if path]


def refuse_unsafe(targets: Targets, inputs: Iterable[Path], responses: Path | None = None) -> None:
    """Before the work starts. `inputs` are all the files and folders that the run reads."""
    if not targets.paths:
        return
    read = [file for item in inputs for file in (files_in(item) if item.is_dir() else [item])]
    for number, target in enumerate(targets.paths):
        if target.is_dir():
            raise InputError("出力先がフォルダです", "is a folder, not a file", str(target))
        if any(_same(target, other) for other in targets.paths[:number]):
            raise InputError("2つの出力先が同じです", "is given for two reports", str(target))
        if any(_same(target, file) for file in (*read, *([responses] if responses else []))):
            raise InputError(
                "入力ファイルには上書きしません。別の出力先を指定してください",
                "is one of the inputs, and will not be overwritten; choose another output",
                str(target),
            )
        refuse_unwritable(target.parent)
        if is_findings_workbook(target) and _would_lose_answers(target, responses):
            raise InputError(
                "回答が記入されているため上書きしません。別の出力先を指定するか、このファイルの名前を変えてください",
                "holds responses, and will not be overwritten; choose another output, or rename this file",
                str(target),
            )


def refuse_unwritable(folder: Path) -> None:
    """Tried, not asked: on Windows a folder's attributes do not tell. Nothing is left behind."""
    existing = next(
        path for path in (folder, *folder.absolute().parents) if os.path.lexists(path) or path == path.parent
    )
    if existing.is_file():
        raise InputError("フォルダではなくファイルです", "is a file, not a folder", str(existing))
    probe = draft_of(existing / "tekihan")
    try:
        probe.touch()
        probe.unlink()
    except PermissionError:
        raise InputError(
            "このフォルダに書き込む権限がありません。別の出力先を指定してください",
            "there is no permission to write in this folder; choose another",
            str(existing),
        ) from None
    except OSError as error:
        ja, en = cause_of(error)
        raise InputError(
            f"このフォルダに書き込めません ({ja})。別の出力先を指定してください",
            f"this folder cannot be written to ({en}); choose another",
            str(existing),
        ) from None


def has_pdf(inputs: Iterable[Path]) -> bool:
    for file in (file for item in inputs for file in (files_in(item) if item.is_dir() else [item])):
        with suppress(OSError):
            if file.is_file():
                with file.open("rb") as stream:
                    if b"%PDF-" in stream.read(1024):
                        return True
    return False


def _same(one: Path, other: Path) -> bool:
    with suppress(OSError):
        return one.samefile(other)
    return one.resolve() == other.resolve()


def _would_lose_answers(workbook: Path, responses: Path | None) -> bool:
    """Answers and edits that were only carried over from `responses` can be written again."""
    kept = set(read_responses(responses).ledger.work()) if responses else set()
    try:
        return not kept.issuperset(read_responses(workbook).ledger.work())
    except InputError:
        return True  # someone has been editing it


@without_collection()
def write_reports(review: Review, targets: Targets, progress: Progress = silent, inputs: Sequence[Path] = ()) -> None:
    """`inputs` are the files and folders that were screened, from which pages and rows are shown."""
    if not targets.paths:
        return
    document = Document(review, keep=bool(targets.xlsx or targets.html))
    originals = Originals(inputs, review.building.digests)
    contents: dict[Path, Iterable[str | bytes]] = {}
    if targets.xlsx:
        from tekihan.reports.workbook import workbook

        contents[targets.xlsx] = workbook(document)
    if targets.pdf and any(map(originals.pdf, review.building.digests)):
        from tekihan.reports.marked import marked_pdf

        contents[targets.pdf] = marked_pdf(review, originals)
    if targets.html:
        from tekihan.reports.html.page import page

        contents[targets.html] = page(document, originals)
    if targets.json:
        contents[targets.json] = document.encoded()

    def announced(done: int, path: Path) -> Iterator[str | bytes]:
        progress(Text(f"{path.name} を作成中", f"Writing {path.name}"), done, len(contents))
        yield from contents[path]

    write_files({path: announced(done, path) for done, path in enumerate(contents)})


def changes_html(changes: dict[str, Any], old: dict[str, Any], new: dict[str, Any], lang: Lang) -> str:
    """The page of `diff --html`, headed by the counts and warnings that the terminal shows."""
    from tekihan.reports.html.changes import changes_page
    from tekihan.workflows.comparing import describe

    notes = takewhile(lambda line: not line.startswith("\n"), describe(changes, old, new, lang))
    return changes_page(changes, old, new, list(notes), lang)

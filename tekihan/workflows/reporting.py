"""Writes a review's reports, and never over an input or over someone's answers."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from tekihan.errors import InputError
from tekihan.importers.assembly.building import files_in
from tekihan.memory import without_collection
from tekihan.progress import Progress, silent
from tekihan.reports.output import write_files
from tekihan.review.document import Document
from tekihan.review.responses import is_findings_workbook, read_responses
from tekihan.review.review import Review
from tekihan.screening import inputs_among
from tekihan.text import Text


class Targets(NamedTuple):
    xlsx: Path | None = None
    html: Path | None = None
    json: Path | None = None

    def or_in(self, folder: Path | None) -> "Targets":
        """Those that have no path of their own go into the folder."""
        return Targets(*(path or (folder and folder / f"review.{name}") for name, path in self._asdict().items()))

    @property
    def paths(self) -> list[Path]:
        return [path for path in self if path]


def refuse_unsafe(targets: Targets, inputs: Iterable[Path], responses: Path | None = None) -> None:
    """Before the work starts. `inputs` are all the files and folders that the run reads."""
    if not targets.paths:
        return
    read = [file for item in inputs_among(inputs) for file in (files_in(item) if item.is_dir() else [item])]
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
        if is_findings_workbook(target) and _would_lose_answers(target, responses):
            raise InputError(
                "回答が記入されているため上書きしません。別の出力先を指定するか、このファイルの名前を変えてください",
                "holds responses, and will not be overwritten; choose another output, or rename this file",
                str(target),
            )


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
def write_reports(review: Review, targets: Targets, progress: Progress = silent) -> None:
    if not targets.paths:
        return
    document = Document(review, keep=bool(targets.xlsx or targets.html))
    contents: dict[Path, Iterable[str | bytes]] = {}
    if targets.xlsx:
        from tekihan.reports.workbook import workbook

        contents[targets.xlsx] = workbook(document)
    if targets.html:
        from tekihan.reports.html.page import page

        contents[targets.html] = page(document)
    if targets.json:
        contents[targets.json] = document.chunks()

    def announced(done: int, path: Path) -> Iterator[str | bytes]:
        progress(Text(f"{path.name} を作成中", f"Writing {path.name}"), done, len(contents))
        yield from contents[path]

    write_files({path: announced(done, path) for done, path in enumerate(contents)})

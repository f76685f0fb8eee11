"""Takes a dropped file into a round: whole, within the input limits, and never over another."""

import filecmp
import secrets
from collections.abc import AsyncIterator
from pathlib import Path

from tekihan.app.folder import Round
from tekihan.errors import InputError
from tekihan.importers import limits
from tekihan.reports.output import writing
from tekihan.review.responses import is_findings_workbook
from tekihan.text import Text

FILES = limits.Limit(2_000, Text("1回分のファイル数", "the number of files in a round"))


async def receive(round: Round, name: str, chunks: AsyncIterator[bytes]) -> None:
    target = round.input(name)
    FILES.require(len(round.files()) + 1, name)
    draft, size = round.path / f".{secrets.token_hex(4)}{target.suffix[:8]}", 0
    try:
        with writing(target):
            with draft.open("wb") as stream:
                async for chunk in chunks:
                    size += len(chunk)
                    limits.FILE_BYTES.require(size, name)
                    stream.write(chunk)
            _keep(round, draft, target, name)
    finally:
        draft.unlink(missing_ok=True)


def _keep(round: Round, draft: Path, target: Path, name: str) -> None:
    if is_findings_workbook(draft):
        if round.list.exists():
            raise InputError(
                "回答の入った指摘事項一覧は、「次の回」にドロップしてください",
                "is a list of findings; drop it on 'Next round'",
                name,
            )
        target = round.answered
    if target.exists():
        if target.is_file() and filecmp.cmp(draft, target, shallow=False):
            return
        raise InputError(
            "内容の違う同じ名前のファイルがあります。先に外すか、「次の回」にドロップしてください",
            "another file has this name; take that out first, or drop this on 'Next round'",
            name,
        )
    round.mark_unfinished()
    target.parent.mkdir(parents=True, exist_ok=True)
    draft.rename(target)

"""A job is an ordinary folder, which can be copied, archived and given to `tekihan verify`.

job.json                  its name, language and latest round
round-1/inputs/           the files as they were dropped, layout files, and what the reviewer typed in
round-1/list.json         the reviewer's list, saved at each edit
round-1/review.json       the last screening; review.xlsx, .pdf and .html once they are exported
"""

import json
import shutil
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, Field, ValidationError

from tekihan.app.names import folder_name, is_plain, relative_path
from tekihan.errors import InputError, cannot_open
from tekihan.reports.output import write_files
from tekihan.review.ledger import Ledger
from tekihan.review.responses import read_responses
from tekihan.text import Lang

FORMAT = 1
LAYOUTS = "layouts"  # beside the jobs: those that the reviewer made, which each new job starts with
EXPORTS = ("review.xlsx", "review.pdf", "review.html", "review.json", "changes.html")


class Card(BaseModel):
    kind: Literal["tekihan-job"] = "tekihan-job"
    format: Literal[1] = 1
    name: str
    lang: Lang = "ja"
    rounds: int = Field(default=1, ge=1)


def read_versioned(path: Path) -> dict[str, Any]:
    try:
        stored = json.loads(path.read_bytes())
    except OSError as error:
        raise cannot_open(path.name, error) from None
    except (ValueError, RecursionError):
        stored = None
    if not isinstance(stored, dict):
        raise InputError("ファイルが壊れています", "the file is damaged", path.name)
    if stored.get("format") != FORMAT:
        raise InputError(
            "新しい版の tekihan で保存されています。tekihan を更新してください",
            "was saved by a later tekihan; update this one",
            path.name,
        )
    return stored


def versioned(content: dict[str, Any]) -> list[str]:
    return [json.dumps({"format": FORMAT, **content}, ensure_ascii=False)]


class Round:
    def __init__(self, job: Path, number: int) -> None:
        self.job, self.number = job, number
        self.path = job / f"round-{number}"
        self.inputs = self.path / "inputs"
        self.list = self.path / "list.json"
        self.view = self.path / "view.json"  # what the desk shows; a screening makes it again
        self.changes = self.path / "changes.json"
        self.review = self.path / "review.json"
        self.typed = self.path / "typed.json"
        self.answered = self.path / "answered.xlsx"  # the last round's workbook, as the designer sent it back
        self.exported = self.path / "exported"  # the list as it stood in each workbook that was exported
        self.unfinished = self.path / "unfinished"  # the inputs have changed since the last whole screening

    @property
    def before(self) -> "Round | None":
        return Round(self.job, self.number - 1) if self.number > 1 else None

    def ledger(self) -> Ledger | None:
        return read_responses(self.list).ledger if self.list.is_file() else None

    def save(self, ledger: Ledger) -> None:
        write_files({self.list: [ledger.to_json()]})

    def files(self) -> list[str]:
        found = (path.relative_to(self.inputs) for path in self.inputs.rglob("*") if path.is_file())
        return sorted(path.as_posix() for path in found if not path.name.startswith("."))

    def input(self, name: str) -> Path:
        path = self.inputs / relative_path(name)
        if not path.resolve().is_relative_to(self.inputs.resolve()):
            raise InputError("案件のフォルダの外には保存できません", "leads outside the job's folder", name)
        return path

    def mark_unfinished(self) -> None:
        self.path.mkdir(parents=True, exist_ok=True)
        self.unfinished.touch()

    def set_aside(self, name: str) -> None:
        """Takes a file out of the screening. It is kept, unchanged, in `removed`."""
        path = self.input(name)
        if not path.is_file():
            raise InputError("ファイルがありません", "no such file", name)
        self.mark_unfinished()
        shelf = next(shelf for n in count(1) if not (shelf := self.path / "removed" / str(n)).exists())
        shelf.mkdir(parents=True)
        path.rename(shelf / path.name)


class Job:
    def __init__(self, path: Path) -> None:
        self.path, self.id = path, path.name
        try:
            self.card = Card.model_validate(read_versioned(path / "job.json"))
        except ValidationError:
            raise InputError("ファイルが壊れています", "the file is damaged", "job.json") from None

    @property
    def round(self) -> Round:
        return Round(self.path, self.card.rounds)

    def change(self, **changes: Any) -> None:
        self.card = self.card.model_copy(update=changes)
        write_files({self.path / "job.json": [self.card.model_dump_json(indent=1), "\n"]})

    def begin_round(self, number: int) -> None:
        """The reviewer's layouts, and what they typed in, go on with them."""
        new = Round(self.path, number)
        new.inputs.mkdir(parents=True, exist_ok=True)
        new.mark_unfinished()
        for folder in (self.path.parent / LAYOUTS, *([new.before.inputs] if new.before else [])):
            for layout in folder.glob("*.layout.yaml"):
                shutil.copyfile(layout, new.inputs / layout.name)
        self.change(rounds=number)


class Shelf:
    """The folder that holds the jobs."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def job(self, name: str) -> Job:
        if not (is_plain(name) and (self.path / name / "job.json").is_file()):
            raise InputError("この案件はありません", "there is no such job")
        return Job(self.path / name)

    def names(self) -> Iterator[str]:
        """The one last worked on first."""
        cards = [card for card in self.path.glob("*/job.json") if is_plain(card.parent.name)]
        touched = {
            card: max(p.stat().st_mtime for p in (card, *card.parent.glob("round-*/list.json"))) for card in cards
        }
        return (card.parent.name for card in sorted(cards, key=lambda card: -touched[card]))

    def new_job(self, title: str, lang: Lang) -> Job:
        base = folder_name(title)
        for name in (base if n == 1 else f"{base}-{n}" for n in count(1)):
            if name.casefold() != LAYOUTS and not (self.path / name).exists():
                break
        write_files({self.path / name / "job.json": [Card(name=title or name, lang=lang).model_dump_json(indent=1)]})
        job = self.job(name)
        job.begin_round(1)
        return job

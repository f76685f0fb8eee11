"""What a reviewer can do with a job. Each change is on disk, whole, before it is answered."""

import hashlib
import json
import shutil
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from tekihan.app import typed
from tekihan.app.bench import Bench
from tekihan.app.folder import EXPORTS, LAYOUTS, Job, Shelf, read_versioned
from tekihan.app.forms import Added, Answer, Edit, Heading, Mapped
from tekihan.app.names import folder_name
from tekihan.errors import InputError
from tekihan.reports.output import write_files
from tekihan.reports.phrases import history
from tekihan.review.ledger import Ledger, Place, Row
from tekihan.text import Lang

_OPEN = ("open", "unchecked")


class Conflict(InputError):
    """The job is not as the page last saw it."""


def stamp(content: Any) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:16]


def _stamp_of(row: Row, round: int) -> str:
    return stamp([round, row.edits, row.decision, row.chosen, row.answer])


class Desk:
    def __init__(self, folder: Path, lang: Lang) -> None:
        self.shelf, self.lang, self.bench = Shelf(folder), lang, Bench()
        self._editing = threading.RLock()

    @contextmanager
    def changing(self, name: str) -> Iterator[Job]:
        with self._editing:
            job = self.shelf.job(name)
            if self.bench.is_running(name):
                raise Conflict(
                    "処理中です。終わってからもう一度お願いします", "a screening is running; try again after it"
                )
            yield job
            self.bench.announce()

    def jobs(self) -> list[dict[str, Any]]:
        return [self._listed(name) for name in self.shelf.names()]

    def _listed(self, name: str) -> dict[str, Any]:
        try:
            job = self.shelf.job(name)
            ledger = job.round.ledger()
        except InputError as error:
            return {"id": name, "name": name, "error": error.message(self.lang)}
        return {
            "id": name,
            "name": job.card.name,
            "round": ledger.round if ledger else job.card.rounds,
            "date": ledger.date if ledger else "",
            "open": sum(row.state in _OPEN for row in ledger.rows) if ledger else None,
            "unfinished": job.round.unfinished.exists(),
        }

    def status(self, name: str) -> dict[str, Any]:
        """Cheap, for it is asked for all through a run. `version` changes when the job's page should be made again."""
        round, run = self.shelf.job(name).round, self.bench.runs.get(name)
        written = [path.stat().st_mtime_ns for path in (round.list, round.view, round.changes) if path.exists()]
        return {
            "tick": self.bench.tick,
            "state": run.state if run else "done",
            "exporting": bool(run and run.exporting),
            "progress": run.progress if run else None,
            "error": run.error.message(self.lang) if run and run.error else "",
            "unfinished": round.unfinished.exists(),
            "version": stamp([round.number, written]),
        }

    def whole(self, name: str) -> dict[str, Any]:
        status, job = self.status(name), self.shelf.job(name)
        round, ledger = job.round, job.round.ledger()
        tables = typed.typed_in(round)
        try:
            view = read_versioned(round.view) if ledger else None
        except InputError:
            view, status["unfinished"] = None, True
        return {
            "id": name,
            "name": job.card.name,
            "round": ledger.round if ledger else round.number,
            "date": ledger.date if ledger else "",
            "status": status,
            "files": [file for file in round.files() if file != typed.FILE(job.card.lang)],
            "answered": round.answered.exists(),
            "exports": [file for file in EXPORTS if (round.path / file).is_file()],
            "rows": [_row(row, ledger) for row in ledger.rows] if ledger else [],
            "view": view and {key: part for key, part in view.items() if key != "raised"},
            "changes": read_versioned(round.changes) if round.changes.is_file() else None,
            "typed": {table: {"rows": rows, "seen": stamp(rows)} for table, rows in tables.items()},
        }

    def run(self, name: str, export: bool = False) -> None:
        with self.changing(name) as job:
            round, own = job.round, typed.FILE(job.card.lang)
            dropped = [file for file in round.files() if file != own and not file.endswith(".layout.yaml")]
            if not dropped and round.before and not round.list.exists():  # answers came back, and no new report
                shutil.copytree(round.before.inputs, round.inputs, dirs_exist_ok=True)
            settled = export and not round.unfinished.exists()
            self.bench.start(job, export, round.unfinished.unlink if settled else None)

    def next_round(self, name: str) -> None:
        with self.changing(name) as job:
            last = job.round
            if not last.list.exists():
                return  # it has been begun, and waits for its files
            if last.unfinished.exists():
                raise Conflict("この回のスクリーニングが終わっていません", "this round's screening has not finished")
            job.begin_round(last.number + 1)
            typed.save(job.round, typed.typed_in(last), job.card.lang)
            self.bench.runs.pop(name, None)

    def _ledger(self, job: Job) -> Ledger:
        ledger = job.round.ledger()
        if ledger is None:
            raise Conflict("この回はまだスクリーニングしていません", "this round has not been screened")
        return ledger

    def head(self, name: str, heading: Heading) -> None:
        with self.changing(name) as job:
            job.round.save(self._ledger(job).but(job=heading.name, date=heading.date))
            job.change(name=heading.name)

    def edit(self, name: str, number: int, edit: Edit) -> None:
        with self.changing(name) as job:
            ledger = self._ledger(job)
            if edit.seen != _stamp_of(ledger.row(number), ledger.round):
                raise Conflict(
                    f"No.{number} は別の画面で変更されています。最新の内容を確かめてから、もう一度保存してください",
                    f"No.{number} was changed in another tab; look at it as it now stands, and save again",
                )
            if edit.action == "reword":
                ledger = ledger.reword(number, **{key: text or None for key, text in edit.words.items()})
            elif edit.action == "answer":
                ledger = ledger.answer(number, edit.answer, edit.decision)
            else:
                ledger = ledger.keep(number) if edit.action == "keep" else ledger.withdraw(number)
            job.round.save(ledger)

    def add(self, name: str, added: Added) -> int:
        place = None
        if mark := added.mark:
            box = self.bench.look("looks.box", self.shelf.job(name).path, mark.file, mark.page, mark.pixels)
            place = Place(file=mark.file, page=mark.page, printed_page=mark.printed_page, box=box)
        with self.changing(name) as job:
            ledger = self._ledger(job)
            job.round.save(ledger.add(added.text, place, where=added.where, clause=added.clause))
            return ledger.next_number

    def answer(self, name: str, answer: Answer) -> None:
        rows = typed.checked(answer.table, answer.rows)
        with self.changing(name) as job:
            round, lang = job.round, job.card.lang
            before = typed.typed_in(round)
            if answer.seen != (stamp(before[answer.table]) if answer.table in before else ""):
                raise Conflict(
                    "この表は別の画面で変更されています。最新の内容を確かめてから、もう一度保存してください",
                    "this table was changed in another tab; look at it as it now stands, and save again",
                )
            round.mark_unfinished()
            typed.save(round, before | {answer.table: rows}, lang)
            self.bench.start(job, undo=lambda: typed.save(round, before, lang))

    def keep_layout(self, name: str, mapped: Mapped) -> None:
        text = self.bench.look("columns.preview", self.shelf.job(name).path, mapped)["layout"]
        file = f"{folder_name(mapped.kind)}-{stamp(text)[:6]}.layout.yaml"
        with self.changing(name) as job:
            job.round.mark_unfinished()
            write_files({job.round.inputs / file: [text], self.shelf.path / LAYOUTS / file: [text]})
            self.bench.start(job)


def _row(row: Row, ledger: Ledger) -> dict[str, Any]:
    return {
        **{name: row.shown(name) for name in ("status", "where", "text", "clause")},
        **row.model_dump(include={"number", "rule", "raised", "advisory", "answer", "decision", "place"}),
        **row.wording.model_dump(include={"title", "pages", "notes"}),
        "state": row.state,
        "reworded": bool(row.rule and row.edits),
        "history": history(row, ledger.lang),
        "seen": _stamp_of(row, ledger.round),
    }

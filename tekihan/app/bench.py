"""The workers: one for each job in hand, one to show pages, and a spare that has already loaded the rules."""

import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from tekihan.app.folder import Job
from tekihan.app.worker import Worker, WorkerLost
from tekihan.errors import InputError

_JOBS_IN_MEMORY = 2
_GET_READY = "runs.get_ready"
_CRASHED = InputError(
    "ファイルの読み込み中に処理が異常終了しました。原因のファイルを外して、もう一度実行してください",
    "a file crashed its reader; take that file out and run again",
)
_CANCELLED = InputError("中止しました", "cancelled")


@dataclass
class Run:
    state: Literal["running", "writing", "done", "failed"] = "running"  # the list can be edited unless it is running
    progress: tuple[str, int, int] = ("", 0, 0)
    error: InputError | None = None
    cancelled: bool = False
    exporting: bool = False
    worker: Worker | None = field(default=None, repr=False)


class Bench:
    def __init__(self) -> None:
        self.runs: dict[str, Run] = {}
        self.changed = threading.Condition()
        self.tick = 0  # counts the changes, so that a page can wait for the next
        self._workers: dict[str, Worker] = {}
        self._spare: Worker | None = None
        self._viewer: Worker | None = None
        self._lock = threading.RLock()

    def warm_up(self) -> None:
        with self._lock:
            if self._spare is None:
                self._spare = Worker(_GET_READY)
            self._viewer = self._viewer or Worker("looks.get_ready")

    def close(self) -> None:
        for worker in filter(None, (*self._workers.values(), self._spare, self._viewer)):
            worker.stop()

    def announce(self) -> None:
        with self.changed:
            self.tick += 1
            self.changed.notify_all()

    def look(self, task: str, *arguments: Any) -> Any:
        with self._lock:
            if self._viewer is None or not self._viewer.alive:
                self._viewer = Worker()
            viewer = self._viewer
        try:
            return viewer.ask(task, *arguments)
        except WorkerLost:
            raise InputError("このファイルは表示できません", "this file cannot be shown") from None

    def _worker(self, job: str) -> Worker:
        with self._lock:
            worker = self._workers.pop(job, None)
            if worker is None or not worker.alive:
                worker, self._spare = self._spare if self._spare and self._spare.alive else Worker(_GET_READY), None
            idle = [name for name, other in self._workers.items() if not other.busy]
            for name in idle[: max(len(self._workers) + 1 - _JOBS_IN_MEMORY, 0)]:
                self._workers.pop(name).stop()
            self._workers[job] = worker
            return worker

    def read_ahead(self, job: Job) -> None:
        with self._lock:
            if job.id not in self._workers:
                _in_background(self._worker(job.id).ask, "runs.read_ahead", job.path)

    def is_running(self, job: str) -> bool:
        return job in self.runs and self.runs[job].state == "running"

    def start(self, job: Job, export: bool = False, undo: Callable[[], None] | None = None) -> None:
        """`undo` takes back the change that called for this run, if the run comes to nothing."""
        job.round.mark_unfinished()
        run = self.runs[job.id] = Run(exporting=export, worker=self._worker(job.id))
        self.announce()
        threading.Thread(target=self._run, args=(run, job.id, job.path, undo), daemon=True).start()

    def cancel(self, job: str) -> None:
        run = self.runs.get(job)
        if run and run.state == "running" and run.worker:
            run.cancelled = True
            run.worker.stop()

    def _run(self, run: Run, job: str, folder: Path, undo: Callable[[], None] | None) -> None:
        def listen(what: str, *details: Any) -> None:
            if what == "shown":
                run.state = "writing"
            else:
                run.progress = details
            self.announce()

        assert run.worker is not None
        try:
            run.worker.ask("runs.screen", folder, run.exporting, listen=listen)
            if self.runs[job] is run:
                Job(folder).round.unfinished.unlink(missing_ok=True)
        except (InputError, WorkerLost) as error:
            run.error = error if isinstance(error, InputError) else _CANCELLED if run.cancelled else _CRASHED
            if undo and run.state == "running":
                undo()
        finally:
            run.state = "failed" if run.error else "done"
            self.announce()
        self.warm_up()


def _in_background(ask: Callable[..., Any], *arguments: Any) -> None:
    def quietly() -> None:
        with suppress(InputError, WorkerLost):  # it only saves time; the task that follows will say what is wrong
            ask(*arguments)

    threading.Thread(target=quietly, daemon=True).start()

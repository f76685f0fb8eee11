"""Runs a batch's jobs in worker processes. A worker that dies loses only its own job, and Ctrl-C leaves no drafts."""

import multiprocessing
import queue
import signal
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

from tekihan.progress import Progress
from tekihan.reports.html.index import Outcome
from tekihan.reports.output import draft_of
from tekihan.text import Lang, Text
from tekihan.workflows.reporting import Targets

_SCREENING = Text("スクリーニング中", "Screening")
_CRASHED = Text("処理が異常終了しました (メモリ不足など)", "the worker process died (out of memory, perhaps)")


class Job(NamedTuple):
    folder: Path
    targets: Targets
    lang: Lang
    options: Mapping[str, Any]  # further arguments of `check`


def run_jobs(work: Callable[[Job], Outcome], jobs: Sequence[Job], workers: int, progress: Progress) -> list[Outcome]:
    """Spawns, as Windows must. Only this process answers Ctrl-C: it ends the workers and removes their drafts."""
    context = multiprocessing.get_context("spawn")
    answers: queue.SimpleQueue[tuple[int, Any, Outcome | None]] = queue.SimpleQueue()
    outcomes: dict[int, Outcome] = {}
    waiting, processes = list(enumerate(jobs))[::-1], []

    def give_next(pipe: Any = None) -> None:
        if pipe is None:
            pipe, theirs = context.Pipe()
            processes.append(context.Process(target=_serve, args=(work, theirs)))
            with _interrupts_ignored(), theirs:
                processes[-1].start()
        threading.Thread(target=_ask, args=(pipe, *waiting.pop(), answers), daemon=True).start()

    try:
        for _ in range(min(workers, len(jobs))):
            give_next()
        while len(outcomes) < len(jobs):
            progress(_SCREENING, len(outcomes), len(jobs))
            with suppress(queue.Empty):  # on Windows, Ctrl-C does not end a wait that has no timeout
                number, pipe, outcome = answers.get(timeout=0.2)
                outcomes[number] = outcome or Outcome(jobs[number].folder.name, 3, _CRASHED(jobs[number].lang))
                if waiting:
                    give_next(pipe if outcome else None)
    finally:
        for process in filter(lambda process: process.pid, processes):
            process.terminate()
            process.join()
        _remove_drafts(jobs)
    return [outcomes[number] for number in range(len(jobs))]


def _ask(pipe: Any, number: int, job: Job, answers: "queue.SimpleQueue[tuple[int, Any, Outcome | None]]") -> None:
    outcome = None
    try:
        with suppress(EOFError, OSError):  # the worker died
            pipe.send(job)
            outcome = pipe.recv()
    finally:
        answers.put((number, pipe, outcome))


def _serve(work: Callable[[Job], Outcome], pipe: Any) -> None:
    _ignore_interrupts()
    with suppress(EOFError, OSError):  # the batch has ended
        while True:
            pipe.send(work(pipe.recv()))


def _remove_drafts(jobs: Sequence[Job]) -> None:
    for path in (path for job in jobs for path in job.targets.paths):
        for draft in path.parent.glob(draft_of(path, "*").name):
            with suppress(OSError):
                draft.unlink()


def _ignore_interrupts() -> Any:
    return signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def _interrupts_ignored() -> Iterator[None]:
    """Workers started meanwhile inherit this, so Ctrl-C during their imports prints no traceback."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = _ignore_interrupts()
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)

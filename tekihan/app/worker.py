"""A process that does one task at a time. If a file crashes it, or it is cancelled, only that task is lost."""

import importlib
import multiprocessing
import signal
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from tekihan.errors import InputError

_BETWEEN_REPORTS = 0.05  # seconds


class WorkerLost(Exception):
    pass


class Worker:
    def __init__(self, first: str = "") -> None:
        """It does the task `first` while it waits to be asked for another."""
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(theirs, first), daemon=True)
        self._process.start()
        theirs.close()
        self._turn = threading.Lock()

    @property
    def alive(self) -> bool:
        return self._process.is_alive()

    @property
    def busy(self) -> bool:
        return self._turn.locked()

    def ask(self, task: str, *arguments: Any, listen: Callable[..., None] | None = None) -> Any:
        """`task` is `module.function` in this package. Raises InputError, or WorkerLost."""
        with self._turn:
            try:
                self._pipe.send((task, arguments))
                while (message := self._pipe.recv())[0] not in ("done", "refused"):
                    if listen:
                        listen(*message)
            except (EOFError, OSError):
                self.stop()
                raise WorkerLost from None
        if message[0] == "refused":
            raise message[1]
        return message[1]

    def stop(self) -> None:
        self._process.kill()
        self._process.join(5)


def _serve(pipe: Any, first: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server answers Ctrl-C, and ends its workers
    last = 0.0

    def tell(*message: Any) -> None:
        nonlocal last
        if message[0] != "progress" or time.monotonic() - last > _BETWEEN_REPORTS or message[-2] == message[-1]:
            last = time.monotonic()
            pipe.send(message)

    with suppress(EOFError, OSError):  # the server has gone
        if first:
            _outcome(first, tell, ())
        while True:
            task, arguments = pipe.recv()
            pipe.send(_outcome(task, tell, arguments))


def _outcome(task: str, tell: Callable[..., None], arguments: tuple[Any, ...]) -> tuple[str, Any]:
    module, _, function = task.partition(".")
    try:
        return "done", getattr(importlib.import_module(f"{__package__}.{module}"), function)(tell, *arguments)
    except InputError as error:
        return "refused", error
    except Exception as error:
        detail = f"{type(error).__name__}: {error}"
        return "refused", InputError(f"内部エラーです ({detail})", f"internal error ({detail})")

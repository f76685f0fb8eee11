"""Gives a PDF's pages in order. Those of a long one are opened ahead by other processes, while this one reads them.

pdfium is not thread-safe, hence processes. They are plain subprocesses: `multiprocessing` would run the caller's script
again on Windows. A page that a helper does not deliver is opened here, so the result never depends on them.
"""

import marshal
import os
import queue
import re
import subprocess
import sys
import threading
from collections.abc import Generator
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any

from tekihan.importers.readers.page import Leaf, Word
from tekihan.importers.readers.pdf import DamagedPageError, Page, open_document, open_page

LEAST_PAGES = 120  # fewer are read before a helper has paid for its start
_MOST_HELPERS = 3
_MOST_BYTES = 50_000_000  # each helper holds a copy
# With -I, nothing is imported from the current folder, which may be a submitted one.
_START = (
    "import marshal, sys; sys.path[:], *job = marshal.loads(sys.stdin.buffer.read());"
    f"from {__name__} import serve; serve(*job)"
)
_LENGTH = 4  # bytes


class OpenedPage:
    """A page as a helper found it."""

    def __init__(self, document: Any, text: str, leaf: Any, is_picture: bool, words: list[Any] | None) -> None:
        self.text, self.leaf, self.is_picture = text, Leaf(*leaf), is_picture
        self._document = document
        self._words: list[Word] | None = None if words is None else [tuple.__new__(Word, word) for word in words]

    def words(self) -> list[Word]:
        if self._words is None:
            with open_page(self._document, self.leaf.number) as page:
                self._words = page.words()
        return self._words


def pages_of(document: Any, content: bytes, likely: str) -> Generator[Page | OpenedPage | None, None, None]:
    """None for a damaged page. `likely` is a pattern for the text of the pages whose words will be asked for."""
    count = len(document)
    with ExitStack() as stack:
        step = _helper_count() if count >= LEAST_PAGES and len(content) <= _MOST_BYTES else 0
        helpers = [_start(stack, content, first + 1, step, likely) for first in range(step)]
        for number in range(1, count + 1):
            if helpers and (found := _receive(helpers[(number - 1) % step])):
                yield OpenedPage(document, *found)
                continue
            try:
                with open_page(document, number) as page:
                    yield page
            except DamagedPageError:
                yield None


def _helper_count() -> int:
    """None inside a worker of a pool, whose fellows keep the cores busy, nor where Python is embedded in a program."""
    pools = sys.modules.get("multiprocessing")
    if (pools and pools.parent_process()) or not Path(sys.executable or "").name.lower().startswith("python"):
        return 0
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _MOST_HELPERS) if cores > 1 else 0


def _start(stack: ExitStack, content: bytes, first: int, step: int, likely: str) -> "subprocess.Popen[bytes] | None":
    paths = [*map(str, sys.path), str(Path(__file__).parents[3])]
    try:
        helper = subprocess.Popen(
            [sys.executable, "-I", "-c", _START],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        stack.callback(_stop, helper)
        assert helper.stdin
        with helper.stdin:
            helper.stdin.write(marshal.dumps((paths, content, first, step, likely)))
    except OSError:
        return None
    return helper


def _stop(helper: "subprocess.Popen[bytes]") -> None:
    with suppress(OSError), helper:
        helper.kill()


def _receive(helper: "subprocess.Popen[bytes] | None") -> Any:
    if helper is None or helper.stdout is None or helper.stdout.closed:
        return None
    with suppress(EOFError, OSError, TypeError, ValueError):
        length = int.from_bytes(helper.stdout.read(_LENGTH), "little")
        if length <= _MOST_BYTES:
            return marshal.loads(helper.stdout.read(length))
    _stop(helper)
    return None


def serve(content: bytes, first: int, step: int, likely: str) -> None:
    """In a helper. A thread does the writing, so that the pages are opened however slowly they are taken."""
    ready: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_write, args=(ready,)).start()
    wants_words = re.compile(likely).search
    try:
        with open_document("", content) as document:
            for number in range(first, len(document) + 1, step):
                found: Any = None
                with suppress(DamagedPageError), open_page(document, number) as page:
                    words = list(map(tuple, page.words())) if wants_words(page.text) else None
                    found = (page.text, tuple(page.leaf), page.is_picture, words)
                ready.put(marshal.dumps(found))
    finally:
        ready.put(b"")


def _write(ready: "queue.SimpleQueue[bytes]") -> None:
    try:
        while frame := ready.get():
            sys.stdout.buffer.write(len(frame).to_bytes(_LENGTH, "little") + frame)
            sys.stdout.buffer.flush()
    finally:
        os._exit(0)  # all is written, or nobody is reading

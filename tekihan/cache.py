"""Keeps between runs what is slow to make from the package's own files: parsed YAML and compiled expressions.

Each entry is found by all that it was made from, so the cache never changes a result, and it holds nothing of any
building. One that is damaged is made again. TEKIHAN_CACHE names its folder, and `off` does without it.
"""

import atexit
import hashlib
import marshal
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from tekihan.version import __version__

_MOST_ENTRIES = 30_000
_SEAL = hashlib.sha256().digest_size


class Cache:
    def __init__(self, path: Path | None) -> None:
        self._path, self._changed = path, False
        self._stored = _read(path) if path else {}
        self._used: dict[str | bytes, bytes] = {}

    def get(self, key: str | bytes, make: Callable[[], Any]) -> Any:
        """A fresh copy each time, which the caller may change."""
        packed = self._stored.get(key)
        if packed is None:
            packed, self._changed = marshal.dumps(make()), True
        if len(self._used) < _MOST_ENTRIES:
            self._used[key] = self._stored[key] = packed
        return marshal.loads(packed)

    def save(self) -> None:
        """A folder that cannot be written to only makes the next run slower."""
        if self._path and self._changed:
            content = marshal.dumps(self._stored if len(self._stored) < _MOST_ENTRIES else self._used)
            draft = self._path.with_suffix(f".{os.getpid()}")
            with suppress(OSError):
                self._path.parent.mkdir(parents=True, exist_ok=True)
                draft.write_bytes(hashlib.sha256(content).digest() + content)
                draft.replace(self._path)
            with suppress(OSError):
                draft.unlink()


def _read(path: Path) -> dict[str | bytes, bytes]:
    with suppress(OSError, ValueError, EOFError, TypeError):
        content = path.read_bytes()
        if hashlib.sha256(content[_SEAL:]).digest() == content[:_SEAL]:
            return dict(marshal.loads(content[_SEAL:]))
    return {}


def _folder() -> Path | None:
    if chosen := os.environ.get("TEKIHAN_CACHE"):
        return None if chosen == "off" else Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("tekihan", appauthor=False)


@cache
def shared_cache() -> Cache:
    folder = _folder()
    kept = Cache(folder and folder / f"{__version__}-{sys.implementation.cache_tag}.bin")
    atexit.register(kept.save)
    return kept

"""Writes files whole or not at all."""

import base64
import hashlib
import os
import shutil
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from tekihan.errors import InputError, cause_of

_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8)  # seconds: a virus scanner or a sync client holds a new file about this long


def draft_of(path: Path, writer: str = "") -> Path:
    """Its name is no longer than `review.xlsx`, so a folder near Windows' path limit has room for both or neither."""
    return _beside(path, "~", writer)


def _beside(path: Path, role: str, writer: str = "") -> Path:
    name = base64.b32encode(hashlib.sha256(os.fsencode(path.name)).digest())[:5].decode()
    return path.with_name(f".{name}{role}{writer or format(os.getpid() % 0x10000, 'x')}")


@contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        ja, en = cause_of(error)
        raise InputError(f"書き込めません ({ja})", f"cannot be written ({en})", str(path)) from None


def write_files(contents: Mapping[Path, Iterable[str | bytes]]) -> None:
    """None is replaced until all are complete. If one then cannot be, the others are put back as they were."""
    try:
        for path, chunks in contents.items():
            with writing(path):
                path.parent.mkdir(parents=True, exist_ok=True)
                with draft_of(path).open("wb") as stream:
                    for chunk in chunks:
                        stream.write(chunk.encode("utf-8", "replace") if isinstance(chunk, str) else chunk)
        _replace_all(list(contents))
    finally:
        for path in contents:
            for leftover in (draft_of(path), _beside(path, "!")):
                with suppress(OSError, ValueError):
                    leftover.unlink()


def _replace_all(paths: list[Path]) -> None:
    replaced: list[Path] = []
    try:
        for path in paths:
            with writing(path):
                if path is not paths[-1] and path.exists():
                    _keep_old(path)
                _replace(draft_of(path), path)
            replaced.append(path)
    except BaseException:
        for path in replaced:
            with suppress(OSError, InputError):
                old = _beside(path, "!")
                _replace(old, path) if old.exists() else path.unlink()
        raise


def _keep_old(path: Path) -> None:
    old = _beside(path, "!")
    old.unlink(missing_ok=True)
    try:
        shutil.copyfile(path, old)
    except PermissionError:
        raise _held(path) from None


def _replace(source: Path, path: Path) -> None:
    for pause in _PAUSES:
        with suppress(PermissionError):
            source.replace(path)
            return
        time.sleep(pause)
    raise _held(path)


def _held(path: Path) -> InputError:
    if path.exists() and not os.access(path, os.W_OK):
        return InputError("読み取り専用のため上書きできません", "is read-only, and cannot be replaced", str(path))
    opener = "Excel" if path.suffix.lower() == ".xlsx" else ""
    return InputError(
        f"書き込めません。{opener or 'ほかのプログラム'} などで開いていれば閉じてください",
        f"cannot be written; if it is open in {opener or 'another program'}, close it",
        str(path),
    )

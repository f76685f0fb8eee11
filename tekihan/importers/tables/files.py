"""Opens a file and hands it to the reader for its format, which is told from the content."""

import hashlib
import importlib
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from tekihan.errors import InputError, cannot_open
from tekihan.importers import limits
from tekihan.importers.readers.decoding import decode
from tekihan.importers.readers.workbook import OLE
from tekihan.importers.remembering import remembered
from tekihan.importers.table import Reading, Unread, Vocabulary
from tekihan.progress import Progress

Reader = Callable[[str, bytes, Vocabulary, Progress], Reading]


class InputFile(NamedTuple):
    name: str
    sha256: str
    reading: Reading
    in_folder: bool = False  # it was found in a folder, and not named by the user


def read_file(path: Path, name: str, vocabulary: Vocabulary, progress: Progress, in_folder: bool = False) -> InputFile:
    try:
        limits.FILE_BYTES.require(path.stat().st_size, name)
        with path.open("rb") as stream:
            content = stream.read() if path.is_file() else stream.read(limits.FILE_BYTES.most + 1)  # a pipe has no size
        limits.FILE_BYTES.require(len(content), name)
    except FileNotFoundError:
        raise InputError("ファイルがありません", "no such file", str(path)) from None
    except OSError as error:
        raise cannot_open(name, error) from None
    digest = hashlib.sha256(content).hexdigest()
    module = ""
    try:
        module = _reader_for(content, name)
        reader: Reader = importlib.import_module(f"tekihan.importers.tables.{module}").read
        words = None if module in ("pdf", "stbridge") else vocabulary.layout_files
        reading = remembered((name, digest, words), lambda: reader(name, content, vocabulary, progress))
        return InputFile(name, digest, reading, in_folder)
    except InputError as error:
        # A damaged table or model stops the run. What is no input at all is only listed.
        foreign = not module or (module == "stbridge" and b"ST_BRIDGE" not in content[:20_000].replace(b"\0", b""))
        if not (in_folder and foreign):
            raise
        return InputFile(name, digest, Reading(unread=[Unread(name, name, error.cause)]), in_folder)


def _reader_for(content: bytes, name: str) -> str:
    if not content or content.isspace():
        raise InputError("ファイルが空です", "the file is empty", name)
    if content.startswith((b"PK\x03\x04", b"PK\x05\x06", OLE)):
        return "workbook"
    if b"%PDF-" in content[:1024]:
        return "pdf"
    start = decode(content[:2000], name, partial=True).lstrip()
    if start.lower().startswith(("<html", "<!doctype html", "<table")) or "office:spreadsheet" in start:
        raise InputError(
            "HTML または XML 形式の表です。Excel で開き、.xlsx で保存し直してください",
            "is a table in HTML or XML form; open it in Excel and save it as .xlsx",
            name,
        )
    return "stbridge" if start.startswith(("<?xml", "<ST_BRIDGE", "<!--")) else "csv"

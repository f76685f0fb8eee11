"""The files of a folder and its subfolders: those to read, those to list, and tekihan's own, which are neither."""

import os
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tekihan.importers.layouts.layout import LAYOUT_SUFFIXES

INPUT_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".pdf", ".stb", ".xml")
_SYSTEM_FILES = ("thumbs.db", "desktop.ini", "__macosx")
_README = re.compile(r"readme(\.\w\w)?\.md")
_WORKBOOK_MARKS = {"docProps/core.xml": b"tekihan-review", "xl/sharedStrings.xml": b"tekihan-responses:"}
_PAGE_MARK = b" - tekihan</title>"
_JSON_MARK = re.compile(rb'\s*\{\s*"format": ?\d+,.*"(inputs|resolved|files)": ?\[', re.DOTALL)


class Contents(NamedTuple):
    inputs: list[Path]
    others: list[Path]  # in no format that is read, or a folder that cannot be entered


def contents_of(folder: Path) -> Contents:
    found = Contents([], [])
    for path in _walk(folder):
        name = path.name.lower()
        if not (name.endswith(LAYOUT_SUFFIXES) or _README.fullmatch(name) or is_own_output(path)):
            is_input = path.suffix.lower() in INPUT_SUFFIXES and not path.is_dir()
            (found.inputs if is_input else found.others).append(path)
    return found


def files_in(folder: Path) -> list[Path]:
    return contents_of(folder).inputs


def _walk(folder: Path) -> Iterator[Path]:
    """Hidden files, and Excel's lock files, which start with ~$, are left out. A link to a folder is not followed."""
    closed: list[OSError] = []
    for parent, folders, files in os.walk(folder, onerror=closed.append):
        folders[:] = sorted(filter(_is_shown, folders))
        links = [name for name in folders if Path(parent, name).is_symlink()]
        yield from (Path(parent, name) for name in sorted([*filter(_is_shown, files), *links]))
    yield from (Path(error.filename) for error in closed)


def _is_shown(name: str) -> bool:
    return not name.startswith(("~$", ".")) and name.lower() not in _SYSTEM_FILES


def is_own_output(path: Path) -> bool:
    """Told from the content, so that a designer's file is never passed over for its name alone."""
    suffix = path.suffix.lower()
    try:
        if suffix in (".xlsx", ".xlsm"):
            with zipfile.ZipFile(path) as book:
                present = _WORKBOOK_MARKS.keys() & book.namelist()
                return any(_WORKBOOK_MARKS[part] in book.open(part).read(100_000) for part in present)
        if suffix == ".pdf":
            return _is_marked_report(path)
        if suffix in (".json", ".html"):
            with path.open("rb") as stream:
                start = stream.read(2000)
            return _PAGE_MARK in start or _JSON_MARK.match(start) is not None
    except Exception:  # zipfile raises many kinds; the reader will say what is wrong with the file
        return False
    return False


def _is_marked_report(path: Path) -> bool:
    if path.name.lower() == "review.pdf" and is_own_output(path.with_suffix(".json")):
        return True
    with path.open("rb") as stream:
        start = stream.read(4000)
        stream.seek(max(0, path.stat().st_size - 4000))
        return b"tekihan-review" in start + stream.read()

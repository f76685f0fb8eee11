"""The input files of a review, opened again to show a finding's place in them."""

import hashlib
from bisect import bisect_left
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from tekihan.errors import InputError
from tekihan.facts.fact import Cell
from tekihan.importers.assembly.folders import files_in
from tekihan.importers.readers.delimited import read_delimited
from tekihan.importers.readers.workbook import OLE
from tekihan.importers.table import Row
from tekihan.progress import silent

_WIDEST = 40  # columns
_HEADER_ROWS = 3


class Excerpt(NamedTuple):
    rows: list[Row]  # its table's heading, then the rows round the cell, each with its number in the file
    first_column: int  # of the file, from 0
    row: int  # the cell, as `Row.number` and a position in `Row.cells`
    column: int


class Originals:
    def __init__(self, inputs: Iterable[Path], digests: Mapping[str, str]) -> None:
        """`inputs` are the files and folders that were screened, and `digests` are `Building.digests`."""
        self._paths = [file for path in inputs for file in (files_in(path) if path.is_dir() else [path])]
        self._digests = digests
        self._contents: dict[str, bytes | None] = {}
        self._wordy: dict[tuple[str, str | None], list[int]] = {}
        self._sheets: dict[str, dict[str | None, list[Row]]] = {}

    def content(self, name: str) -> bytes | None:
        """None for a DataFrame, a pipe, or a file that has changed since it was screened."""
        if name not in self._contents:
            namesakes = (path for path in self._paths if path.name == name.rpartition("/")[2] and path.is_file())
            contents = filter(None, map(_read, namesakes))
            same = (found for found in contents if hashlib.sha256(found).hexdigest() == self._digests.get(name))
            self._contents[name] = next(same, None)
        return self._contents[name]

    def pdf(self, name: str) -> bytes | None:
        content = self.content(name)
        return content if content and b"%PDF-" in content[:1024] else None

    def excerpt(self, cell: Cell, reach: int = 2) -> Excerpt | None:
        """The rows round a cell of a workbook or a text file, beneath their table's heading."""
        rows = self._rows(cell.origin.file).get(cell.origin.sheet, [])
        at = bisect_left(rows, cell.row, key=lambda row: row.number)
        if at == len(rows) or rows[at].number != cell.row:
            return None
        near = range(max(at - reach, 0), min(at + reach + 1, len(rows)))
        first = max(cell.column - _WIDEST + 5, 0)
        shown = (rows[n] for n in sorted({*self._heading(cell, rows, at), *near}) if any(rows[n].cells))
        cut = [Row(row.number, [text[:200] for text in row.cells[first : first + _WIDEST]]) for row in shown]
        return Excerpt(cut, first, cell.row, cell.column - first)

    def _heading(self, cell: Cell, rows: list[Row], at: int) -> list[int]:
        """The nearest run of rows above that have several cells and no number."""
        key = cell.origin.file, cell.origin.sheet
        if key not in self._wordy:
            self._wordy[key] = [n for n, row in enumerate(rows) if _is_heading(row)]
        above = self._wordy[key][: bisect_left(self._wordy[key], at)][-_HEADER_ROWS * 4 :]
        return [n for count, n in enumerate(above, 1 - len(above)) if n - count == above[-1]][:_HEADER_ROWS]

    def _rows(self, name: str) -> dict[str | None, list[Row]]:
        if name not in self._sheets:
            try:
                self._sheets[name] = {} if self.pdf(name) else _sheets(name, self.content(name) or b"")
            except InputError:
                self._sheets[name] = {}
        return self._sheets[name]


def _read(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except OSError:
        return None


def _sheets(name: str, content: bytes) -> dict[str | None, list[Row]]:
    if content.startswith(b"PK"):
        from tekihan.importers.readers import xlsx

        return {sheet.name: sheet.rows for sheet in xlsx.read_sheets(name, content, silent)}
    if content.startswith(OLE):
        from tekihan.importers.readers import xls

        return {sheet.name: sheet.rows for sheet in xls.read_sheets(name, content)}
    if b"<ST_BRIDGE" in content[:4000]:
        from tekihan.importers.readers.decoding import decode

        return {None: [Row(n, [line.strip()]) for n, line in enumerate(decode(content, name).split("\n"), 1)]}
    return {None: read_delimited(name, content, lambda _: False).rows} if content else {}


def _is_heading(row: Row) -> bool:
    filled = [text for text in row.cells if text]
    return len(filled) > 1 and not any(text.lstrip("-").replace(".", "", 1).isdecimal() for text in filled)

"""CSV and other delimited text, as rows."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from tekihan.errors import InputError
from tekihan.facts.fact import line_of
from tekihan.importers import limits
from tekihan.importers.readers.decoding import decode
from tekihan.importers.table import Row
from tekihan.text import Text

_DELIMITERS = "\t;,|，"
_STATED_DELIMITER = re.compile(r'"?sep=(.)"?[^\w\r\n]*(?=[\r\n])', re.IGNORECASE)
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\x1a]")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')  # ="5/1" keeps Excel from making a date


class Delimited(NamedTuple):
    text: str
    delimiter: str
    rows: list[Row]


def read_delimited(name: str, content: bytes, is_header: Callable[[str], bool]) -> Delimited:
    limits.CSV_BYTES.require(len(content), name)
    text = _INVISIBLE.sub("", decode(content, name)).rstrip("\0")
    if text.count("\0") > len(text) // 100 + 1:  # a few may pad a text
        raise InputError("CSV、Excel、PDF、ST-Bridge のどれでもありません", "is not CSV, Excel, PDF or ST-Bridge", name)
    text = text.replace("\0", "")
    limits.ROWS.require(max(text.count("\n"), text.count("\r")), name)
    stated = _STATED_DELIMITER.match(text)
    delimiter = stated[1] if stated and stated[1] != '"' else _delimiter(text, is_header)
    limits.CELLS.require(text.count(delimiter), name)
    rows = list(_rows(text[stated.end() :] if stated else text, delimiter, name))
    return Delimited(text, delimiter, rows)


def _delimiter(text: str, is_header: Callable[[str], bool]) -> str:
    """The one that shows the most known headers, and then the one that splits the most lines."""
    lines = [line[:2000] for line in text[:100_000].splitlines()[:100]]

    def evidence(delimiter: str) -> tuple[int, int]:
        split = [line.split(delimiter) for line in lines if delimiter in line]
        return sum(is_header(cell.strip('" ')) for cells in split for cell in cells), len(split)

    present = [delimiter for delimiter in _DELIMITERS if any(delimiter in line for line in lines)] or [","]
    return max(present, key=evidence) if len(present) > 1 else present[0]


def _rows(text: str, delimiter: str, name: str) -> Iterator[Row]:
    quoted = '"' in text
    if quoted:
        text = re.sub(rf'" +(?=[{re.escape(delimiter)}\r\n]|$)', '"', text)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True, skipinitialspace=True)
    shared: dict[str, str] = {}  # one copy of each label
    line = 1
    try:
        for written in reader:
            cells = list(map(str.strip, written))
            cells = list(map(shared.setdefault, cells, cells))
            if len(shared) > 100_000:
                shared.clear()
            if len(cells) > limits.COLUMNS.most and any(cells[limits.COLUMNS.most :]):
                raise limits.COLUMNS.exceeded(line_of(name, line))
            if cells and max(map(len, cells)) > limits.CELL_LENGTH.most:
                raise limits.CELL_LENGTH.exceeded(line_of(name, line))
            if quoted:
                cells = [
                    _unquoted(cell, delimiter, line_of(name, line)) if '"' in cell or "\n" in cell else cell
                    for cell in cells
                ]
            if any(cells):
                yield Row(line, cells[: limits.COLUMNS.most])
            line = reader.line_num + 1
    except csv.Error as error:
        if "field limit" in str(error) and not quoted:
            raise limits.CELL_LENGTH.exceeded(line_of(name, line)) from None
        raise _unclosed_quote(line_of(name, line)) from None


def _unquoted(cell: str, delimiter: str, where: Text) -> str:
    # Two bare ditto marks make a pair of quotes, and would swallow the rows between them.
    if "\n" in cell and (cell.startswith(delimiter) or cell.endswith(delimiter)):
        raise _unclosed_quote(where)
    return kept[1] if (kept := _KEPT_AS_TEXT.fullmatch(cell)) else cell


def _unclosed_quote(where: Text) -> InputError:
    return InputError(
        '引用符 (") の対応が取れません。同上の意味なら 〃 と書いてください',
        'a quotation mark (") is not closed properly; for ditto, write 〃',
        where,
    )

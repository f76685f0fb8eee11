"""A decision table as lines of text, with the row that applied."""

import unicodedata
from collections.abc import Container, Iterator, Mapping
from typing import Any

from tekihan.text import Lang, Text

_WORDS = {"any": Text("-", "-"), "otherwise": Text("上記以外", "otherwise"), "outside": Text("範囲外", "outside")}


def table_lines(table: Mapping[str, Any], lang: Lang, applied: Container[int] = ()) -> Iterator[str]:
    rows = [table["headings"], *([_shown(cell, lang) for cell in row] for row in table["rows"])]
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    yield f"{Text('表', 'Table')(lang)}: {table['title']}"
    for number, row in enumerate(rows, -1):
        cells = (cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True))
        yield f"{'=>' if number in applied else '  '} | {' | '.join(cells)} |"


def _shown(cell: str, lang: Lang) -> str:
    return _WORDS[cell](lang) if cell in _WORDS else cell


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)

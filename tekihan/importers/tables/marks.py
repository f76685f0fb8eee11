"""Gathers the failures that a PDF prints where no reader has read them."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from tekihan.facts.fact import Box, PlacedText
from tekihan.importers.readers.page import Leaf, Line, Word
from tekihan.importers.tables.failure_signs import BLANK, FIGURE, is_over_1, marks_in
from tekihan.importers.tables.ss7.records import Record

_CALCULATION = re.compile("計算書|構造計算|検定|断面算定|応力度|曲げモーメント|許容耐力|層間変形角|保有水平耐力|たわみ")
_OTHER_DOCUMENT = re.compile("柱状図|地盤調査|地質調査|土質|ボーリング|図面番号|図面名|縮尺|伏図|軸組図|詳細図|仕様書")
_LONGEST_QUOTE = 120


class _Found(NamedTuple):
    section: str
    line: Line
    number: int
    sign: str


class Marks:
    def __init__(self, file: str) -> None:
        self._file = file
        self._found: list[_Found] = []
        self._calculates = self._is_something_else = False

    def note_text(self, text: str) -> None:
        self._calculates = self._calculates or _CALCULATION.search(text) is not None
        self._is_something_else = self._is_something_else or _OTHER_DOCUMENT.search(text) is not None

    @property
    def is_no_calculation(self) -> bool:
        """Of the pages that are not SS7's."""
        return self._is_something_else and not self._calculates

    def search(self, section: str, lines: Sequence[Line], of_page: Sequence[Line]) -> None:
        """`section` is blank on a page that is not SS7's."""
        for line, sign in marks_in(lines, section):
            self._found.append(_Found(section, line, of_page.index(line) + 1, sign))

    def note_ratio(self, section: str, leaf: Leaf, word: Word) -> None:
        if is_over_1(word.text) or "*" in word.text:
            self._found.append(_Found(section, Line.of(leaf, [word]), 0, "over_1"))

    def records(self, read: Iterable[Record]) -> Iterator[Record]:
        """Leaves out the lines from which a reader took a value, since a rule then reports them on their member."""
        taken = _boxes(read, {found.line.page for found in self._found})
        met: Counter[tuple[str, str]] = Counter()
        for section, line, number, sign in self._found:
            printed = line.placed(line.text[:_LONGEST_QUOTE])
            if (self.is_no_calculation and not section) or any(
                _holds(printed.spot.box, box) for box in taken[line.page]
            ):
                continue
            name = _name(line)
            met[section, name] += 1
            row = name if name and met[section, name] == 1 else f"{name} #{met[section, name]}".strip()
            cells = {"section": section, "row": row, "page": str(line.page), "line": str(number or "")}
            yield Record("printed_mark", line.page, cells | {"file": self._file, "sign": sign, "printed": printed})


def _name(line: Line) -> str:
    """A line's words without its figures, so that it is the same row in the next submission."""
    words = (word.text for word in line.words)
    return " ".join([text for text in words if not FIGURE.fullmatch(text) and not BLANK.fullmatch(text)][:6])[:40]


def _boxes(records: Iterable[Record], pages: set[int]) -> dict[int, set[Box]]:
    boxes = defaultdict(set)
    for record in records if pages else ():
        for text in record.cells.values() if record.page in pages or record.page + 1 in pages else ():
            if isinstance(text, PlacedText) and text.spot.box:
                boxes[text.spot.page].add(text.spot.box)
    return boxes


def _holds(outer: Box | None, inner: Box) -> bool:
    x, y = (inner[0] + inner[2]) / 2, (inner[1] + inner[3]) / 2
    return outer is not None and outer[0] <= x <= outer[2] and outer[1] <= y <= outer[3]

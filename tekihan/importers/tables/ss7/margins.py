"""What SS7 prints round the body of each page, and how the body is told from it and from a designer's stamps."""

import re
from collections.abc import Sequence
from functools import lru_cache

from tekihan.importers.readers.page import Line, Word
from tekihan.importers.tables.ss7.outline import RunningHead
from tekihan.text import fold

_FURNITURE = re.compile(r"Super Build|計算日時|計算書ID|UserID|出力日時|^P\. ?\d+ ?/|^\[.*\] 結果\d$|^- \S+ -$|^\d+$")
_PROGRAM = re.compile(r"(Super Build/SS\d) +Ver\.((?: ?\d+\.){1,4} ?\d+[a-z]?)")
_RUN = re.compile(r"計算日時 ?: ?(\d{4}/\d\d?/\d\d? +\d\d?:\d\d(?::\d\d)?|[\d/]+)|計算書ID ?: ?(\w{1,8})")
_PAGE_OF = re.compile(r"\bP\. ?\d{1,6} / (\d{1,6})(?!\S)")
_SLACK = 8.0  # points by which a table may overhang the head and the footer


@lru_cache(maxsize=4096)
def is_furniture(text: str) -> bool:
    return _FURNITURE.search(text) is not None


def program_of(text: str) -> str:
    found = _PROGRAM.search(text)
    return f"{found[1]} {found[2].replace(' ', '')}" if found else ""


def run_of(text: str) -> str:
    """The time of the calculation and its ID, which all the pages of one report share."""
    return " ".join(dict.fromkeys(found[1] or found[2] for found in _RUN.finditer(text)))


def total_of(lines: Sequence[Line]) -> int | None:
    """The total is drawn after all else, so only its position ties it to the page's number."""
    footer = _footer(lines)
    found = _PAGE_OF.search(footer.text.partition("計算日時")[2]) if footer else None
    return int(found[1]) if found else None


def _footer(lines: Sequence[Line]) -> Line | None:
    return next((line for line in reversed(lines) if "計算日時" in line.text), None)


class Body:
    """The box between the running head and the footer, and as wide as they are."""

    def __init__(self, lines: Sequence[Line], head: RunningHead | None) -> None:
        self._left, self._right, self._bottom, self._top = -1e9, 1e9, -1e9, 1e9
        if head is None:
            return
        volume = next((at for at, line in enumerate(lines) if f"- {head.outline.volume} -" in line.text), None)
        if volume is not None:
            heading = fold(head.text)
            last = next(
                (line for line in lines[volume + 1 : volume + 4] if heading and heading in fold(line.text)), None
            )
            self._top = _usual_middle(last or lines[volume], head.text if last else head.outline.volume) - 2
            for word in (word for line in lines[:volume] for word in line.words):
                if word.text == "Super":
                    self._left = word.left - _SLACK
                elif word.text.startswith("UserID"):
                    self._right = word.right + _SLACK
        if footer := _footer(lines):
            self._bottom = next(word for word in footer.words if "計算日時" in word.text).middle + 2

    def holds(self, word: Word) -> bool:
        _, left, right, bottom, top, _ = word
        return (
            self._left < left < self._right
            and right > self._left + _SLACK
            and self._bottom < (bottom + top) / 2 < self._top
        )

    def lines(self, lines: Sequence[Line]) -> list[Line]:
        kept = []
        for line in lines:
            if not (self.holds(line.words[0]) and self.holds(line.words[-1])):
                line = Line.of(line.leaf, [word for word in line.words if self.holds(word)])
            if line.words and not (self._bottom == -1e9 and _FURNITURE.search(line.text)):
                kept.append(line)
        return kept


def _usual_middle(line: Line, own_text: str) -> float:
    """A stamp may share the line, at a height of its own."""
    return next((word for word in line.words if word.text != "-" and word.text in own_text), line.words[0]).middle

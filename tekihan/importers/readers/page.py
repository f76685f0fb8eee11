"""Words with their places on the page, and the lines that they form. Nothing past this module needs a PDF."""

import re
from collections.abc import Iterable, Sequence
from operator import attrgetter, itemgetter
from typing import NamedTuple

NUMBER = re.compile(r"-?\d+(?:\.\d+)?\*?")
JAPANESE = "[ぁ-ヿ一-鿿]"


class Word(NamedTuple):
    text: str
    left: float
    right: float

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2


class Line(NamedTuple):
    page: int
    words: Sequence[Word]  # from left to right
    text: str

    @classmethod
    def of(cls, page: int, words: Sequence[Word]) -> "Line":
        return cls(page, words, " ".join([word.text for word in words]))


PlacedWord = tuple[float, float, Word]  # the height of its middle above the foot of the page, and its own height


def lines_of(page: int, placed: Iterable[PlacedWord]) -> list[Line]:
    """From the top down. The order in which a PDF draws its text is not the order in which it is read."""
    rows: list[list[Word]] = []
    floor = float("inf")
    for y, height, word in sorted(placed, key=itemgetter(0), reverse=True):
        if y < floor:
            rows.append([])
            floor = y - 0.35 * height
        rows[-1].append(word)
    return [Line.of(page, sorted(row, key=attrgetter("left"))) for row in rows]


def nearest(word: Word, anchors: Sequence[Word]) -> int:
    """Which of the headers the word stands under."""
    centre = word.left + word.right
    distances = [abs(anchor.left + anchor.right - centre) for anchor in anchors]
    return distances.index(min(distances))


def holds_data(line: Line) -> bool:
    """Tells a line of figures from a legend or a note."""
    return not is_prose(line) and sum(NUMBER.fullmatch(word.text) is not None for word in line.words) > 1


def is_prose(line: Line) -> bool:
    return any(sign in line.text for sign in (":", "。", "最終ステップ"))

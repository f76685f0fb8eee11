"""Words with their places on the page, and the lines that they form. Nothing past this module needs a PDF."""

import re
from collections.abc import Iterable, Sequence
from operator import itemgetter
from typing import NamedTuple

from tekihan.facts.fact import Box, PlacedText, Spot

NUMBER = re.compile(r"-?\d+(?:\.\d+)?\*?")
JAPANESE = "[ぁ-ヿ一-鿿]"
_new = tuple.__new__


class Word(NamedTuple):
    """Its box is in points on the upright page: x grows to the right and y upward, from no particular origin."""

    text: str
    left: float
    right: float
    bottom: float = 0.0
    top: float = 0.0
    vertical: bool = False  # it does not run from left to right, as the figures beside a diagram's column

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    @property
    def middle(self) -> float:
        return (self.bottom + self.top) / 2


def joined(words: Sequence[Word], between: str = " ") -> Word:
    """Several words as one, with the box that holds them all."""
    if len(words) == 1:
        return words[0]
    texts, lefts, rights, bottoms, tops, _ = zip(*words, strict=True)
    return Word(between.join(texts), min(lefts), max(rights), min(bottoms), max(tops))


class Leaf(NamedTuple):
    """One page of a PDF: what is needed to say where a word on it is printed."""

    number: int
    printed: str = ""  # as its footer numbers it
    turns: int = 0  # clockwise quarter turns that bring the page's own space upright

    def spot(self, word: Word) -> Spot:
        _, left, right, bottom, top, _ = word
        box = turned((left, bottom, right, top), -self.turns) if self.turns else (left, bottom, right, top)
        return Spot(self.number, self.printed, box)

    def placed(self, word: Word, text: str | None = None) -> PlacedText:
        """The word's text, or `text` in its stead, remembering where the word stands."""
        placed = PlacedText(word[0] if text is None else text)
        number, printed, turns = self
        if turns:
            placed.spot = self.spot(word)
        else:  # the same, written out: this runs for every cell
            placed.spot = _new(Spot, (number, printed, (word[1], word[3], word[2], word[4])))
        return placed


def turned(box: Box, turns: int) -> Box:
    """The box after clockwise quarter turns about the origin."""
    left, bottom, right, top = box
    for _ in range(turns % 4):
        left, bottom, right, top = bottom, -right, top, -left
    return left, bottom, right, top


class Line(NamedTuple):
    leaf: Leaf
    words: Sequence[Word]  # from left to right
    text: str

    @classmethod
    def of(cls, leaf: Leaf, words: Sequence[Word]) -> "Line":
        return cls(leaf, words, " ".join([word[0] for word in words]))

    @property
    def page(self) -> int:
        return self.leaf.number

    def placed(self, text: str | None = None) -> PlacedText:
        """The whole line's text, or `text` in its stead, with the line's box."""
        return self.leaf.placed(joined(self.words), text)

    def part(self, start: int, end: int) -> PlacedText:
        """`self.text[start:end]`, as a match's span gives it, with the box of the words that it touches."""
        text, words = self.text, self.words
        first = text.count(" ", 0, start + 1)
        touched = words[first : first + text.count(" ", start + 1, end - 1) + 1]
        return self.leaf.placed(joined(touched or words[-1:]), text[start:end])


def lines_of(leaf: Leaf, words: Iterable[Word]) -> list[Line]:
    """From the top down. The order in which a PDF draws its text is not the order in which it is read."""
    rows: list[list[Word]] = []
    floor = float("inf")
    for word in sorted([word for word in words if not word[5]], key=_twice_middle, reverse=True):
        if word[3] + word[4] < floor:
            rows.append([])
            add, floor = rows[-1].append, word[3] + word[4] - 0.7 * (word[4] - word[3])
        add(word)
    return [Line.of(leaf, sorted(row, key=itemgetter(1))) for row in rows]


def _twice_middle(word: Word) -> float:
    return word[3] + word[4]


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

"""Finds the frame elevations on a page of ratio diagrams (検定比図): each one's grid, and the values written on it."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tekihan.importers.readers.page import Word

_VALUE = re.compile(r"(\(?)(\d{1,3}\.\d\d)\)?([CTO組]?)\*?")
_OVERFLOW = re.compile(r"\(?[*#]{3,}\)?[CTO組]?\*?")
_CAPTION = re.compile(r"【?(.*?)フレーム(?:\(\d+/\d+\))?】?(?:\(\d+/\d+\))?")
_DIMENSION = re.compile(r"\d{3,}")
_CHECKS = {"": "bending", "C": "axial", "T": "axial", "O": "opening", "組": "combined"}


class Value(NamedTuple):
    check: str
    number: str
    x: float  # the middle of its digits, which is the middle of the field that it is printed in
    y: float
    em: float  # the height of a row of values. A field is four times as wide
    word: Word


class Frame(NamedTuple):
    name: str
    axes: dict[str, float]  # from left to right
    levels: dict[str, float]  # from the bottom up
    values: list[Value]  # as they are drawn


def frames_on(words: Sequence[Word]) -> Iterator[Frame | Word]:
    """A frame is drawn whole, and its caption last. A value that belongs to no frame is given as its word."""
    values: list[Value] = []
    labels: list[Word] = []
    for word in words:
        if found := _VALUE.fullmatch(word.text):
            values.append(_value(word, found))
        elif _OVERFLOW.fullmatch(word.text):
            yield word
        elif caption := _CAPTION.fullmatch(word.text):
            axes, levels = _grid(labels, word)
            if axes and levels:
                yield Frame(caption[1] or labels[-1].text.lstrip("【"), axes, levels, values)
            else:
                yield from (value.word for value in values)
            values, labels = [], []
        elif not word.vertical:
            labels.append(word)
    yield from (value.word for value in values)


def _value(word: Word, found: re.Match[str]) -> Value:
    pitch = (word.right - word.left) / (len(word.text) + (found[3] == "組"))
    x = word.left + (found.end(2) - 2) * pitch
    return Value("shear" if found[1] else _CHECKS[found[3]], found[2], x, word.middle, 2 * pitch, word)


def _grid(labels: Sequence[Word], caption: Word) -> tuple[dict[str, float], dict[str, float]]:
    """The axes are the row just above the caption; the levels, the longest column of names to the left of them."""
    above = [word for word in labels if word.bottom > caption.top]
    if not above:
        return {}, {}
    foot = min(above, key=lambda word: word.middle)
    size = foot.top - foot.bottom
    axes = sorted((word for word in above if word.middle < foot.top), key=lambda word: word.centre)
    beside = [
        w for w in above if w.bottom > foot.top + size and w.right < axes[0].left and not _DIMENSION.fullmatch(w.text)
    ]
    columns = (
        [w for w in beside if abs(w.left - word.left) + abs(w.top - w.bottom - size) < 0.5 * size] for word in beside
    )
    fullest: list[Word] = max(columns, key=len, default=[])
    levels = sorted(fullest, key=lambda word: word.middle)
    return {name: x for word in axes for name, x in axis_names(word)}, {word.text: word.middle for word in levels}


def axis_names(word: Word) -> Iterator[tuple[str, float]]:
    """Two names that just touch come as one word: X1aX1b."""
    pitch = (word.right - word.left) / len(word.text)
    parts = list(re.finditer(r"[XY]\d[^XY]*", word.text))
    if len(parts) > 1 and parts[0].start() == 0:
        yield from ((part[0], word.left + pitch * (part.start() + part.end()) / 2) for part in parts)
    else:
        yield word.text, word.centre

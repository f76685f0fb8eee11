"""Finds a grid's columns from its printed labels."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from tekihan.importers.readers.page import Word, nearest
from tekihan.importers.tables.ss7.described.schema import HOLDS, Grid

UNITS = frozenset(
    {"mm", "cm", "m", "N", "kN", "kNm", "%", "kN/mm", "kNm*10^3", "mm2*10^3", "mm2", "cm2", "m2", "cm3", "cm4"}
    | {"度", "rad", "sec", "N/mm2", "N/m2", "kN/m", "kN/m2", "kN/m3", "kNm/rad", "[kN]", "[mm]", "[kNm]"}
)
_ANYTHING = re.compile(HOLDS["any"])
_NUMBERED = re.compile(r"(.+?)(?:#(\d+))?")


class Column(NamedTuple):
    name: str
    holds: re.Pattern[str]
    line: int = 0  # of a record of several lines; 0 for any
    is_text: bool = False
    is_known: bool = True


class _Label(NamedTuple):
    titles: tuple[str, ...]  # from the top down
    nth: int  # among the same labels, from the left
    columns: tuple[Column, ...]  # side by side under it, as two are under 軸-軸


class Labels:
    """What a grid's header may print."""

    def __init__(self, grid: Grid) -> None:
        holds = {name: what for what, names in grid.holds.items() for name in names}
        lines = {name: number for number, names in grid.line.items() for name in names}

        def column(name: str) -> Column:
            what = holds.get(name, "figure")
            return Column(name, re.compile(HOLDS.get(what, what)), lines.get(name, 0), what == "text")

        self.by_word: dict[str, list[_Label]] = {}
        self.vocabulary: set[str] = set()
        self.titles: set[str] = set()
        described = [(label, tuple(map(column, names.split()))) for names, label in grid.columns.items()]
        for label, columns in [*described, *((label, (Column("", _ANYTHING),)) for label in grid.ignore)]:
            found = _NUMBERED.fullmatch(label)
            assert found
            *titles, word = found[1].split()
            self.by_word.setdefault(word, []).append(_Label(tuple(titles), int(found[2] or 1), columns))
            self.vocabulary.update(titles, [word])
            self.titles.update(titles)
        self.needs = frozenset(grid.needs or grid.names)
        self.first = next(iter(self.by_word))
        self.joins_ranks = "ranked" in grid.holds
        self.needed_words = [
            word
            for word, labels in self.by_word.items()
            if any(column.name in self.needs for label in labels for column in label.columns)
        ]


class Header(NamedTuple):
    columns: list[Column]  # from left to right
    centres: list[float]
    borders: list[float]  # half-way between the centres
    units: dict[str, str]
    first: Word  # the leftmost label and the rightmost
    last: Word
    ends_line: bool

    def for_line(self, number: int) -> "Header":
        kept = [at for at, column in enumerate(self.columns) if column.line in (0, number)]
        centres = [self.centres[at] for at in kept]
        return self._replace(columns=[self.columns[at] for at in kept], centres=centres, borders=_borders(centres))


def _borders(centres: list[float]) -> list[float]:
    return [(left + right) / 2 for left, right in pairwise(centres)]


def read_header(words: Sequence[Word], labels: Labels, alone: bool) -> Header | None:
    """A word that no column has becomes a column too, so that its values do not slip under a neighbour.

    Unless the header is `alone` on its lines, it ends with its last described label on either side.
    """
    labelled = list(_labelled(words, labels))
    if not labelled or not labels.needs <= {column.name for _, label in labelled for column in label.columns}:
        return None
    placed = [
        pair
        for word, label in labelled
        for pair in zip(side_by_side(word, len(label.columns)), label.columns, strict=True)
    ]
    anchors, used = [word for word, _ in placed], {word for word, _ in labelled}
    first, last = labelled[0][0], labelled[-1][0]
    units = {}
    for word in words:
        if word in used or not (alone or first.left < word.centre < last.right):
            continue
        if word.text in UNITS and word.top < max(first.top, last.top) - 1:
            units[placed[nearest(word, anchors)][1].name] = word.text.strip("[]")
        elif _is_other_column(word, labels, [anchor for anchor, _ in placed]):
            placed.append((word, Column(word.text, _ANYTHING, is_known=False)))
    placed.sort(key=lambda entry: entry[0].centre)
    centres = [word.centre for word, _ in placed]
    return Header([column for _, column in placed], centres, _borders(centres), units, first, last, last is words[-1])


def _is_other_column(word: Word, labels: Labels, anchors: list[Word]) -> bool:
    is_title = word.text in labels.titles
    stands_over = any(
        word.left < other.centre < word.right or other.left < word.centre < other.right for other in anchors
    )
    return not (is_title or stands_over or word.text[0] in "[【<" or word.text in UNITS)


def side_by_side(word: Word, count: int) -> list[Word]:
    width = (word.right - word.left) / count
    return [word._replace(left=word.left + at * width, right=word.left + (at + 1) * width) for at in range(count)]


def _labelled(words: Sequence[Word], labels: Labels) -> Iterator[tuple[Word, _Label]]:
    """From left to right. Of the labels that end in the same word, the one whose titles stand nearest is meant."""
    seen: dict[tuple[str, ...], int] = {}
    for word in sorted((word for word in words if word.text in labels.by_word), key=lambda word: word.centre):
        candidates = labels.by_word[word.text]
        distances = {label.titles: _distances(word, label.titles, words) for label in candidates}
        fitting = [(distance, titles) for titles, distance in distances.items() if distance]
        if fitting:
            titles = min(fitting)[1]
            nth = seen[*titles, word.text] = seen.get((*titles, word.text), 0) + 1
            yield from ((word, label) for label in candidates if label.titles == titles and label.nth == nth)


def _distances(word: Word, titles: tuple[str, ...], words: Sequence[Word]) -> list[float]:
    """To each title, the lowest first; none if one is not printed. A label with titles wins over one without."""
    distances = []
    for title in reversed(titles):
        printed = [abs(other.centre - word.centre) for other in words if other.text == title]
        if not printed:
            return []
        distances.append(min(printed))
    return [*distances, 1e6]

"""Finds a table's columns from its printed header, and puts each word of a line under one of them."""

import re
from bisect import bisect
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from tekihan.importers.readers.page import Line, Word, joined, nearest

UNITS = frozenset({"mm", "m", "kN", "kNm", "%", "kN/mm", "kNm*10^3", "mm2*10^3", "cm4", "度", "N/mm2", "m2"})
ANYTHING = re.compile(".+")
_SUB_RANK = re.compile(r"F[A-D]\*?")


class Column(NamedTuple):
    header: str  # as a layout knows it
    printed: tuple[str, ...]  # its header's words from the top down, the group titles first
    holds: re.Pattern[str]
    second: "Column | None" = None  # one title stands over this column and that one, as 軸-軸 does


class Header(NamedTuple):
    columns: list[Column]  # from left to right
    centres: list[float]
    borders: list[float]  # half-way between the centres
    units: list[str]
    unknown: list[str]


def read_header(lines: Sequence[Line], known: Sequence[Column]) -> Header:
    """A word that no known column has becomes a column too, so that its values do not slip under a neighbour."""
    words = [word for line in lines for word in line.words]
    vocabulary = {text for column in known for text in column.printed}
    placed: list[tuple[Word, Column]] = []
    unknown = []
    for word in words:
        fitting = [
            (distance, column)
            for column in known
            if column.printed[-1] == word.text and (distance := _distance_to_titles(word, column, words)) is not None
        ]
        if fitting:
            column = min(fitting, key=lambda entry: entry[0])[1]
            if column.second:
                placed.append((word._replace(left=word.right), column.second))
                word = word._replace(right=word.left)
            placed.append((word, column))
        elif word.text not in vocabulary and word.text not in UNITS:
            unknown.append(word)
    for word in unknown:
        if not any(word.left < other.centre < word.right for other, _ in placed):
            placed.append((word, Column(word.text, (word.text,), ANYTHING)))
    placed.sort(key=lambda entry: entry[0].centre)
    anchors = [word for word, _ in placed]
    units = [""] * len(placed)
    for word in words if placed else ():
        if word.text in UNITS:
            units[nearest(word, anchors)] = word.text
    columns = _numbered([column for _, column in placed])
    centres = [word.centre for word in anchors]
    borders = [(left + right) / 2 for left, right in pairwise(centres)]
    return Header(columns, centres, borders, units, [word.text for word in unknown])


def _distance_to_titles(word: Word, column: Column, words: Sequence[Word]) -> float | None:
    """None when a title of the column is not printed. A column with titles wins over one without."""
    distance = 1e6
    for title in column.printed[:-1]:
        distances = [abs(other.centre - word.centre) for other in words if other.text == title]
        if not distances:
            return None
        distance = min(distances)
    return distance


def _numbered(columns: list[Column]) -> list[Column]:
    """The second 判定 of a table is `判定(2)`."""
    headers = [column.header for column in columns]
    return [
        column._replace(header=f"{column.header}({before + 1})")
        if (before := headers[:at].count(column.header))
        else column
        for at, column in enumerate(columns)
    ]


def fit(line: Line, header: Header) -> dict[str, str] | None:
    """The line's cells by header, or None if it is no row of this table.

    Titles are centred and numbers are not, so a word may belong to the title on either side of it. Of the ways that
    keep the order and give each column what it can hold, the closest is taken.
    """
    words = _cells(line.words)
    return _under_nearest(words, header) or _under_either(words, header)


def _under_nearest(words: list[Word], header: Header) -> dict[str, str] | None:
    """Enough for most lines, and much quicker."""
    cells, last = {}, -1
    for text, left, right, _, _, _ in words:
        at = bisect(header.borders, (left + right) / 2)
        if at <= last or not header.columns[at].holds.fullmatch(text):
            return None
        cells[header.columns[at].header], last = text, at
    return cells


def _under_either(words: list[Word], header: Header) -> dict[str, str] | None:
    columns, centres = header.columns, header.centres
    ways: list[tuple[float, tuple[int, ...]]] = [(0.0, (-1,))]
    for text, left, right, _, _, _ in words:
        centre = (left + right) / 2
        after = bisect(centres, centre)
        longer = []
        for at in (after - 1, after):
            if 0 <= at < len(columns) and columns[at].holds.fullmatch(text):
                before = [way for way in ways if way[1][-1] < at]
                if before:
                    cost, path = min(before)
                    longer.append((cost + abs(centres[at] - centre), (*path, at)))
        if not longer:
            return None
        ways = longer
    return {columns[at].header: word.text for at, word in zip(min(ways)[1][1:], words, strict=True)}


def _cells(words: Sequence[Word]) -> list[Word]:
    """Joins the words that make one cell: `0.014 FA`, `FA ← FB`, `1/ 2046`, `0.30 *`."""
    cells: list[Word] = []
    before = ""
    for word in words:
        text = word.text
        if before and (
            text in ("←", "*")
            or before[-1] in "←/"
            or (text[0] == "F" and "." in before and before[-1].isdigit() and _SUB_RANK.fullmatch(text))
        ):
            cells[-1] = joined((cells[-1], word))
        else:
            cells.append(word)
        before = cells[-1].text
    return cells

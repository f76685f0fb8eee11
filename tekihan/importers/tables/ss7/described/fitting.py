"""Puts each word of a line under one of a header's columns."""

import re
from bisect import bisect
from collections.abc import Sequence

from tekihan.importers.readers.page import Word, joined
from tekihan.importers.tables.ss7.described.header import Header

_SUB_RANK = re.compile(r"F[A-D]\*?")
_SIGNS = frozenset("<>=≦≧")
_JOINS = re.compile(r" [-←*<>=≦≧]( |$)|/ ")
Fitted = list[tuple[int, Word]]  # by the column's index


def fit(words: Sequence[Word], header: Header) -> Fitted | None:
    """None if the line is no row of this grid.

    Labels are centred and numbers are not, so a word may belong to the label on either side of it. Of the ways that
    keep the order and give each column what it can hold, the closest is taken.
    """
    return _under_nearest(words, header) or _under_either(words, header)


def _under_nearest(words: Sequence[Word], header: Header) -> Fitted | None:
    """Enough for most lines, and much quicker."""
    columns, borders = header.columns, header.borders
    fitted: Fitted = []
    last = -1
    for word in words:
        at = bisect(borders, (word[1] + word[2]) / 2)
        if at == last and columns[at].is_text:
            fitted[-1] = (at, joined((fitted[-1][1], word)))
        elif at <= last or not columns[at].holds.fullmatch(word[0]):
            return None
        else:
            fitted.append((at, word))
        last = at
    return fitted


def _under_either(words: Sequence[Word], header: Header) -> Fitted | None:
    columns, centres = header.columns, header.centres
    ways: list[tuple[float, tuple[int, ...]]] = [(0.0, (-1,))]
    for word in words:
        centre = (word[1] + word[2]) / 2
        after = bisect(centres, centre)
        longer = []
        for at in (after - 1, after):
            if 0 <= at < len(columns) and columns[at].holds.fullmatch(word[0]):
                before = [way for way in ways if way[1][-1] < at + columns[at].is_text]
                if before:
                    cost, path = min(before)
                    longer.append((cost + abs(centres[at] - centre), (*path, at)))
        if not longer:
            return None
        ways = longer
    cells: dict[int, Word] = {}
    for at, word in zip(min(ways)[1][1:], words, strict=True):
        cells[at] = joined((cells[at], word)) if at in cells else word
    return list(cells.items())


def cells_of(words: Sequence[Word], text: str, ranks: bool) -> Sequence[Word]:
    """Joins the words that make one cell: `X1 - Y1`, `FA ← FB`, `1/ 2046`, `0.30 *` and, with `ranks`, `0.014 FA`.

    The sign in `957 < 1100` is no cell. `text` is that of the line, and only saves time.
    """
    if not (ranks or _JOINS.search(text)):
        return words
    cells: list[Word] = []
    before = ""
    for word, after in zip(words, [*words[1:], None], strict=False):
        text = word[0]
        if text in _SIGNS:
            continue
        if before and text == "-" and after and _adjoin(cells[-1], word) and _adjoin(word, after):
            cells[-1], before = joined((cells[-1], word), ""), " -"
            continue
        if before == " -":
            cells[-1] = joined((cells[-1], word), "")
        elif before and (
            text in ("←", "*")
            or before[-1] in "←/"
            or (ranks and text[0] == "F" and "." in before and before[-1].isdigit() and _SUB_RANK.fullmatch(text))
        ):
            cells[-1] = joined((cells[-1], word))
        else:
            cells.append(word)
        before = cells[-1][0]
    return cells


def _adjoin(left: Word, right: Word) -> bool:
    dash = left if left.text == "-" else right
    return left.text != right.text and right.left - left.right < 1.6 * (dash.right - dash.left)

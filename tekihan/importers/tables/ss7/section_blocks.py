"""The layout of a section list (断面リスト): marks across the page, and a block of labelled rows for each storey."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tekihan.importers.readers.page import JAPANESE, Line, Word, joined, nearest
from tekihan.importers.tables.ss7.described.wording import reworded
from tekihan.importers.tables.ss7.records import Skipped, skipped

WHOLE = "全断面"
_OPENING = {WHOLE, "端部", "左端", "柱頭", "元端"}
POSITIONS = _OPENING | {"中央", "右端", "柱脚", "先端"}
_MARK_ROW = {"符号名", "符号"}
_LABEL = re.compile(rf"b×D|Dx×Dy|mm|k?N/m[23]|X|Y|D|[^@(]*{JAPANESE}.*")
_NUMBERED = re.compile(r"(\D*)(\d+)(\D*)")


class Slot(NamedTuple):
    """One printed column: a mark at one position."""

    header: Word
    mark: str
    position: str


class ListRow(NamedTuple):
    line: Line
    labels: frozenset[str]  # those on its own line; a title that spans several rows stands beside the middle one
    cells: dict[int, str]  # by slot


class ListBlock(NamedTuple):
    storeys: list[str]  # none, one, or the highest and the lowest of a range
    slots: list[Slot]
    rows: list[ListRow]
    first: Line


def blocks_of(lines: Sequence[Line]) -> Iterator[ListBlock | Skipped]:
    """A block opens with its marks. They follow the positions, or head them in a list that has no storeys."""
    by_storey = any(_is_marks(line) for line in lines)
    starts = [at for at, line in enumerate(lines) if _is_marks(line) or _is_positions(line)]
    if not starts:
        yield from map(skipped, lines[:1])
    positions: Line | None = None
    for start, end in zip(starts, [*starts[1:], len(lines)], strict=False):
        body = list(lines[start + 1 : end])
        if body and end < len(lines) and _heads_columns(body[-1]):
            body.pop()  # the marks that head the next table
        if _is_marks(lines[start]):
            yield _block(lines[start], body, positions)
            continue
        positions = lines[start]
        if not by_storey:
            yield _block(lines[start - 1], body, positions) if start else skipped(positions)


def _is_marks(line: Line) -> bool:
    return any(word.text in _MARK_ROW for word in line.words[:3])


def _is_positions(line: Line) -> bool:
    return all(word.text in POSITIONS for word in line.words)


def _heads_columns(line: Line) -> bool:
    return "@" not in line.text and not any(_LABEL.fullmatch(word.text) for word in line.words)


def _block(head: Line, body: list[Line], positions: Line | None) -> ListBlock | Skipped:
    storeys, (marks, *lines) = _without_storeys([head, *body])
    slots = _slots(marks, positions)
    if slots is None:
        return skipped(head)
    return ListBlock(storeys, slots, [_row(line, slots) for line in lines if slots], head)


def _without_storeys(lines: Sequence[Line]) -> tuple[list[str], list[Line]]:
    """`RFL 層` stands at the left, half-way down the block, and may share a line with a row."""
    storeys: list[str] = []
    rows = []
    for line in lines:
        words = line.words
        if len(words) > 1 and words[1].text in ("層", "階"):
            storeys.append(line.leaf.placed(words[0]))
            words = words[2:]
        elif words[0].text in ("~", "〜"):
            words = words[1:]
        if words:
            rows.append(Line.of(line.leaf, words))
    return storeys, rows


def _slots(line: Line, positions: Line | None) -> list[Slot] | None:
    marks = [word for word in line.words if word.text not in _MARK_ROW]
    if positions is None or not marks:
        return [Slot(mark, line.leaf.placed(mark), WHOLE) for mark in marks]
    groups: list[list[Word]] = []
    for word in positions.words:
        if word.text in _OPENING or not groups:
            groups.append([])
        groups[-1].append(word)
    spans = [joined(group) for group in groups]
    named = {nearest(mark, spans): line.leaf.placed(mark) for mark in marks}
    if len(named) < len(marks):
        return None
    return [Slot(word, named.get(at, ""), word.text) for at, group in enumerate(groups) for word in group]


def _row(line: Line, slots: list[Slot]) -> ListRow:
    labels: set[str] = set()
    cells: dict[int, list[Word]] = {}
    headers = [slot.header for slot in slots]
    for word in line.words:
        if not cells and word.right < headers[0].left and _LABEL.fullmatch(word.text):
            labels.add(word.text)
        else:
            cells.setdefault(nearest(word, headers), []).append(word)
    return ListRow(line, frozenset(labels), {at: line.leaf.placed(joined(words)) for at, words in cells.items()})


def storeys_and_marks(storeys: list[str], marks: str) -> list[tuple[str, str]]:
    """`5 層 ~ 3 層` with `3G1,4G1,5G1` is one entry for three girders. Nothing, if the storeys cannot be named."""
    if len(storeys) == 1:
        return [(storeys[0], marks)]
    names = [reworded(marks, mark) for mark in marks.split(",")]
    highest, lowest = storeys[0], storeys[-1]
    low, high = _NUMBERED.fullmatch(lowest), _NUMBERED.fullmatch(highest)
    if low and high and (low[1], low[3]) == (high[1], high[3]):
        count = abs(int(high[2]) - int(low[2])) + 1
        step = 1 if int(high[2]) > int(low[2]) else -1  # basements are numbered downward
    elif len(names) == 2 or (low and not high and len(names) > 2):  # up to a roof
        count, step = len(names), 1
    else:
        return []
    between = [f"{low[1]}{int(low[2]) + step * at}{low[3]}" for at in range(1, min(count, 200) - 1) if low]
    spanned = [lowest, *(reworded(lowest, name) for name in between), highest]
    if len(names) == 1:
        return [(storey, marks) for storey in spanned]
    return list(zip(spanned, names, strict=True)) if len(names) == len(spanned) else []

"""Reads a grid: labels along the top, and a row for each line below them."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from tekihan.importers.readers.page import Line, Word, is_prose
from tekihan.importers.tables.ss7.described.fitting import cells_of, fit
from tekihan.importers.tables.ss7.described.header import UNITS, Header, Labels, read_header
from tekihan.importers.tables.ss7.described.schema import Grid
from tekihan.importers.tables.ss7.described.wording import Row, at_end
from tekihan.importers.tables.ss7.records import Skipped, skipped

_FIGURE = re.compile(r"(?<!\S)-?\d[\d./*]*(?!\S)")
_NOTHING = re.compile(r"該当するデータはありません")
_EVERYWHERE = (float("-inf"), float("inf"))


class GridRow(NamedTuple):
    cells: Row
    line: Line
    header: Header
    as_above: frozenset[str] = frozenset()  # the cells that were blank, and are taken from the row above


class Fold(NamedTuple):
    """One printing of a grid's header. A narrow table is folded into several that stand side by side."""

    header: Header
    values: Row  # its title's, and which fold it is
    left: float
    right: float


def within(words: Sequence[Word], first: Word, last: Word, ends_line: bool) -> tuple[int, int]:
    """The range of the words that stand under these labels, where other things stand to either side.

    `ends_line`: nothing stands right of the last label. A figure is set flush right, and may lie wholly beyond its label. What stands next to it begins with a label.
    """
    size = last.top - last.bottom or 7.0
    start = 0
    while start < len(words) and words[start][2] <= first[1]:
        start += 1
    end, near, far = start, last[2] + size / 4, last[2] + (6 if ends_line else 1.5) * size
    while end < len(words) and (words[end][1] < near or (words[end][1] < far and _FIGURE.fullmatch(words[end][0]))):
        end += 1
    return start, end


class GridReader:
    """`alone`: the grid has its lines to itself, as a table does. In a card it has neighbours, and a header of one line."""

    def __init__(self, grid: Grid, alone: bool) -> None:
        self.grid, self.alone, self.labels = grid, alone, Labels(grid)
        self._header_words = self.labels.vocabulary | UNITS

    def headers(self, lines: Sequence[Line]) -> Iterator[tuple[int, int, list[Fold]]]:
        """The first line of each header, the line after its last, and its folds; none if it is not this grid's."""
        if not self.alone:
            for at, line in enumerate(lines):
                if all(word in line.text for word in self.labels.needed_words) and (folds := self._folds([line])):
                    yield at, at + 1, folds
            return
        marked = [at for at, line in enumerate(lines) if self._is_header(line)]
        start = marked[0] if marked else 0
        for at, following in pairwise([*marked, len(lines) + 2]):
            # A line of titles that the description does not name may stand between two that it does.
            if following > at + 2 or (following == at + 2 and _FIGURE.search(lines[at + 1].text)):
                yield start, at + 1, self._folds(list(lines[start : at + 1]))
                start = following

    def _is_header(self, line: Line) -> bool:
        known = self._header_words
        if (figure := _FIGURE.search(line.text)) and figure[0] not in known:
            return False
        return not is_prose(line) and 3 * sum(word[0] in known for word in line.words) >= len(line.words)

    def _folds(self, lines: list[Line]) -> list[Fold]:
        words = [word for line in lines for word in line.words]
        edges = list(_EVERYWHERE)
        if self.grid.folds:
            firsts = sorted((word for word in words if word.text == self.labels.first), key=lambda word: word.left)
            edges[1:1] = [word.left - (word.top - word.bottom) for word in firsts[1:]]
        folds = []
        for number, (left, right) in enumerate(pairwise(edges), 1):
            header = read_header([word for word in words if left <= word.centre < right], self.labels, self.alone)
            title = self._title(lines, header) if header else None
            if header and title is not None:
                folds.append(Fold(header, title | {"fold": str(number)} if self.grid.folds else title, left, right))
        return folds

    def _title(self, lines: list[Line], header: Header) -> Row | None:
        if self.grid.title is None:
            return {}
        before = [word for word in lines[0].words if word.right <= header.first.left]
        return at_end(self.grid.title, Line.of(lines[0].leaf, before))

    def body(self, lines: Sequence[Line]) -> Sequence[Line]:
        """Of the lines below a header, those before the grid's end."""
        until = self.grid.until
        ends = (at for at, line in enumerate(lines) if line.text[0] in "■・" or (until and until.search(line.text)))
        return lines[: next(ends, None)]

    def rows(self, folds: list[Fold], lines: Sequence[Line]) -> Iterator[GridRow | Skipped]:
        for fold in folds:
            unknown = {column.name for column in fold.header.columns if not column.is_known}
            found = list(self._records(fold, lines))
            rows = [row for row in found if isinstance(row, GridRow)]
            if filled := [name for name in sorted(unknown) if any(name in row.cells for row in rows)]:
                yield Skipped(rows[0].line.page, " ".join(filled))
            for row in rows if filled else ():
                for name in filled:
                    row.cells.pop(name, None)
            yield from self._with_dittos(self._with_cells_between(found) if self.grid.between else found)

    def _records(self, fold: Fold, lines: Sequence[Line]) -> Iterator[GridRow | Skipped]:
        grid = self.grid
        headers = [fold.header.for_line(number + 1) for number in range(grid.lines)]
        begun: list[GridRow] = []
        for line in lines:
            if grid.skip and grid.skip.search(line.text):
                continue
            cells = self._cells(line, fold, headers[len(begun)])
            if cells is None:
                if not (is_prose(line) or _NOTHING.search(line.text)):
                    yield from (skipped(row.line) for row in begun)
                    yield skipped(line)
                    begun = []
            elif cells:
                begun.append(GridRow(cells | fold.values if fold.values else cells, line, fold.header))
                if len(begun) == grid.lines:
                    for row in begun[1:]:
                        begun[0].cells.update(row.cells | begun[0].cells)
                    yield begun[0]
                    begun = []
        yield from (skipped(row.line) for row in begun)

    def _cells(self, line: Line, fold: Fold, header: Header) -> Row | None:
        """Empty if nothing of the line stands in the grid, and None if what does is no row of it."""
        grid, words, placed = self.grid, line.words, line.leaf.placed
        cells: Row = {}
        if grid.stub or not self.alone:
            start, end = within(words, header.first, header.last, header.ends_line)
            before, words = words[:start], words[start : None if self.alone else end]
            if words and grid.stub:
                if (stub := at_end(grid.stub, Line.of(line.leaf, before))) is None:
                    return None
                cells = stub
        if grid.folds:
            words = [word for word in words if fold.left <= word.centre < fold.right]
        if not words:
            return {}
        for name, pattern in grid.unlabelled.items():
            if loose := next((word for word in words if pattern.fullmatch(word[0])), None):
                cells[name], words = placed(loose), [word for word in words if word is not loose]
        fitted = fit(cells_of(words, line.text, self.labels.joins_ranks), header)
        if fitted is None:
            return None
        columns = header.columns
        cells |= {columns[at][0]: placed(word) for at, word in fitted}
        cells.pop("", None)
        return cells

    def _with_cells_between(self, found: list[GridRow | Skipped]) -> list[GridRow | Skipped]:
        """A cell that spans two rows is printed on a line of its own between them."""
        kept = []
        for at, row in enumerate(found):
            if isinstance(row, GridRow) and row.cells.keys() - {"fold"} <= set(self.grid.between):
                for other in (*found[max(at - 1, 0) : at], *found[at + 1 : at + 2]):
                    if isinstance(other, GridRow):
                        other.cells.update(row.cells | other.cells)
            else:
                kept.append(row)
        return kept

    def _with_dittos(self, found: list[GridRow | Skipped]) -> Iterator[GridRow | Skipped]:
        ditto = self.grid.ditto
        above: Row = {}
        for row in found:
            if isinstance(row, Skipped):
                above = {}  # what follows may belong to the member that was not read
                yield row
                continue
            cells = row.cells
            blank = [name for name in ditto if name not in cells]
            if any(name not in above and name in self.labels.needs for name in blank):
                above |= {name: cells[name] for name in ditto if name in cells}
                yield skipped(row.line)
                continue
            cells |= {name: above[name] for name in blank if name in above}
            above = cells.copy()
            yield row._replace(as_above=frozenset(blank)) if blank else row

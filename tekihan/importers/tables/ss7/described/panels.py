"""Reads a panel: labels down the side, and a row for each column to their right."""

import re
from collections.abc import Iterator, Sequence

from tekihan.importers.readers.page import Line, Word, nearest
from tekihan.importers.tables.ss7.described.fitting import cells_of
from tekihan.importers.tables.ss7.described.grids import within
from tekihan.importers.tables.ss7.described.header import side_by_side
from tekihan.importers.tables.ss7.described.schema import Panel
from tekihan.importers.tables.ss7.described.wording import Row
from tekihan.importers.tables.ss7.records import UnreadableError

_REACH = 7  # how far left of the first column a label may stand, in letter heights
_Columns = list[tuple[str, Word]]
_Beside = tuple[Line, Sequence[Word], Sequence[Word]]  # a line, its words left of the columns, and those under them


class PanelReader:
    def __init__(self, panel: Panel) -> None:
        self.panel = panel
        labels = (
            f"(?:(?P<c{at}>{label})(?: |$)){'?' if names in panel.optional else ''}"
            for at, (names, label) in enumerate(panel.columns.items())
        )
        self._header = re.compile(r"(?<!\S)" + "".join(labels))
        paths = [label.partition("#")[0].split() for labels in panel.rows.values() for label in labels]
        self._below = {path[-1] for path in paths if len(path) > 1}  # 上 and 下 of `MS 上`, `MS 下`
        self._printed = {"".join(path) for path in paths} | {path[0] for path in paths}
        self._wanted = {
            name: [label.replace(" ", "").removesuffix("#1") for label in labels] for name, labels in panel.rows.items()
        }

    def rows(self, lines: Sequence[Line], blocks: dict[int, Row]) -> list[Row] | None:
        """`blocks` gives the lines at which the labels begin again, and what the rows from there on share."""
        best: tuple[int, float, int, _Columns, list[_Beside]] | None = None
        for at, columns in self._headers(lines):
            beside, ends_line = [], columns[-1][1].centre > lines[at].words[-1].left
            for line in lines[at + 1 :]:
                start, end = within(line.words, columns[0][1], columns[-1][1], ends_line)
                beside.append((line, line.words[:start], line.words[start:end]))
            edges = list(self._label_edges(beside, columns[0][1]))
            if edges and (best is None or len(edges) > best[0]):
                best = (len(edges), min(edges), at, columns, beside)
        if best is None:
            return None
        _, edge, at, columns, beside = best
        starts = sorted({0, *(start - at - 1 for start in blocks if start > at)})
        return [
            row | blocks.get(start + at + 1, {})
            for start, end in zip(starts, [*starts[1:], None], strict=True)
            if beside[start:end]
            for row in self._block(beside[start:end], edge, columns)
        ]

    def _headers(self, lines: Sequence[Line]) -> Iterator[tuple[int, _Columns]]:
        for at, line in enumerate(lines):
            for found in self._header.finditer(line.text):
                columns: _Columns = []
                for index, names in enumerate(self.panel.columns):
                    if found[f"c{index}"]:
                        word = line.words[line.text.count(" ", 0, found.start(f"c{index}"))]
                        columns += zip(names.split(), side_by_side(word, len(names.split())), strict=True)
                if columns:
                    yield at, columns

    def _label_edges(self, beside: list[_Beside], first: Word) -> Iterator[float]:
        """The left edge of each described label that stands next to the first column."""
        reach = first.left - _REACH * (first.top - first.bottom or 7.0)
        for _, before, _ in beside:
            if before and before[-1][2] > reach:
                if len(before) > 1 and before[-2][0] + before[-1][0] in self._printed:
                    yield before[-2][1]
                elif before[-1][0] in self._printed:
                    yield before[-1][1]

    def _block(self, beside: list[_Beside], edge: float, columns: _Columns) -> Iterator[Row]:
        labelled = self._labelled(beside, edge)
        anchors = [word for _, word in columns]
        rows: list[Row] = [{} for _ in columns]
        for name, labels in self._wanted.items():
            line, words = next((labelled[label] for label in labels if label in labelled), (None, ()))
            for word in cells_of(words, line.text, False) if line else ():
                row = rows[nearest(word, anchors)]
                if name in row or line is None:
                    raise UnreadableError
                row[name] = line.leaf.placed(word)
        across, leaf = self.panel.across, beside[0][0].leaf
        for (name, word), row in zip(columns, rows, strict=True):
            if row:
                yield row | {across: leaf.placed(word, name), f"{across}_label": leaf.placed(word)}

    def _labelled(self, beside: list[_Beside], edge: float) -> dict[str, tuple[Line, Sequence[Word]]]:
        """A bare 下 continues the title above it. A repeated label, or none, is numbered: QD, then QD#2."""
        labelled: dict[str, tuple[Line, Sequence[Word]]] = {}
        counts: dict[str, int] = {}
        title = last = ""
        for line, before, under in beside:
            label = "".join([word[0] for word in before[-3:] if word[1] + word[2] > 2 * edge])
            if label in self._below and title:
                label = title + label
            elif label:
                title = next((label.removesuffix(end) for end in self._below if label.endswith(end)), label)
            elif not under:
                continue
            last = label or last
            counts[last] = counts.get(last, 0) + 1
            labelled[last if counts[last] == 1 else f"{last}#{counts[last]}"] = (line, under)
        return labelled

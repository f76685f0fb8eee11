"""Lines as one text, in which whatever a pattern matches still knows where it is printed."""

import re
from bisect import bisect
from collections.abc import Iterable, Sequence
from itertools import accumulate

from tekihan.facts.fact import PlacedText
from tekihan.importers.readers.page import Line

Row = dict[str, str]  # by name; each is a PlacedText unless it was never printed


class Wording:
    def __init__(self, lines: Sequence[Line]) -> None:
        self.lines = lines
        self.text = "\n".join([line.text for line in lines])
        self._starts = [0, *accumulate(len(line.text) + 1 for line in lines)]

    def placed(self, start: int, end: int) -> PlacedText:
        """Text that runs on to further lines has the box of its first."""
        at = bisect(self._starts, start) - 1
        first = self.lines[at].part(start - self._starts[at], end - self._starts[at])
        return first if end < self._starts[at + 1] else PlacedText.at(self.text[start:end], first.spot)

    def groups(self, found: re.Match[str]) -> Row:
        return {name: self.placed(*found.span(name)) for name, text in found.groupdict().items() if text}

    def take(self, patterns: Iterable[re.Pattern[str]]) -> tuple[Row, Sequence[Line]]:
        """The named groups of each pattern's first match, and the lines without the words that were matched."""
        values: Row = {}
        taken: dict[int, set[int]] = {}
        for pattern in patterns:
            for found in pattern.finditer(self.text):
                if not values.keys() >= pattern.groupindex.keys():
                    values = self.groups(found) | values
                at = bisect(self._starts, found.start()) - 1
                if (matched := found[0].strip()) and "\n" not in matched:
                    at += found[0].startswith("\n")
                    first = self.text.count(" ", self._starts[at], self.text.index(matched, found.start()))
                    taken.setdefault(at, set()).update(range(first, first + matched.count(" ") + 1))
        lines = list(self.lines)
        for at, indices in taken.items():
            lines[at] = Line.of(lines[at].leaf, [w for index, w in enumerate(lines[at].words) if index not in indices])
        return values, [line for line in lines if line.words] if taken else lines


def at_end(pattern: re.Pattern[str], line: Line) -> Row | None:
    """The named groups, if the line ends with the pattern."""
    found = re.search(rf"(?<!\S)(?:{pattern.pattern})$", line.text)
    if found is None:
        return {} if pattern.fullmatch("") else None
    return {name: line.part(*found.span(name)) for name, text in found.groupdict().items() if text}


def reworded(source: str, text: str) -> str:
    """`text`, printed where `source` is."""
    return PlacedText.at(text, source.spot) if type(source) is PlacedText else text


def spanning(sources: Sequence[str], text: str) -> str:
    """`text`, with the box round those of its sources that share a line with the last."""
    spots = [source.spot for source in sources if type(source) is PlacedText]
    if not spots:
        return text
    last = spots[-1]
    if len(spots) == 1 or last.box is None:
        return PlacedText.at(text, last)
    left, bottom, right, top = last.box
    for page, _, box in spots[:-1]:
        if page == last.page and box and (box[1] < top - 2 and bottom + 2 < box[3]):
            left, bottom, right, top = min(left, box[0]), min(bottom, box[1]), max(right, box[2]), max(top, box[3])
    return PlacedText.at(text, last._replace(box=(left, bottom, right, top)))

"""The load tables whose rows are not a plain grid."""

import re
from collections.abc import Iterator, Sequence

from tekihan.importers.readers.page import NUMBER, Line, Word, holds_data, joined
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, skipped

_LEVEL = re.compile(r"(?P<storey>[^\s()]+)(?: ?\((?P<below>[^\s()]+)\))? (?P<area>\d+\.\d+) ?\*?")
_COMBINATION = re.compile(r"(?P<name>\S+) [^\[\]]+? (?P<formula>(?:[\d.]+ ?[×*・]? ?)?\[.*\])")
_SLAB = re.compile(
    r"(?P<mark>\S+) (?P<thickness>\d+)(?: ?\([^()]+\))?(?: [\d.]+)*(?: (?P<load_name>\D.*?))?(?: [XY]方向)?"
)
_SPAN = re.compile(r"(?P<start>\S+) (?P<end>\S+) (?P<span>\d+) \d+(?: \S+ -?\d+)?")


def _named(line: Line, found: re.Match[str]) -> dict[str, str]:
    return {name: line.part(*found.span(name)) for name, text in found.groupdict().items() if text}


def _under(label: Word, line: Line) -> Word | None:
    """The figure whose cell the label heads. Figures are set flush right, so it ends right of the label's middle."""
    reach = label.right + 3 * (label.top - label.bottom)
    return next((w for w in line.words if label.centre < w.right < reach and NUMBER.fullmatch(w.text)), None)


def read_floor_loads(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """Only the total for frames, which is the last ラーメン用 of the header."""
    label = None
    for line in lines:
        if labels := [word for word in line.words if word.text == "ラーメン用"]:
            label = labels[-1] if len(labels) == 2 else None
        elif holds_data(line):
            if label and (total := _under(label, line)):
                placed = line.leaf.placed
                yield Record("floor_load", line.page, {"mark": placed(line.words[0]), "total": placed(total)})
            else:
                yield skipped(line)


def read_level_weights(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """Three lines to a level: wi ends the first, the name and the area are the second, and (wi/A) ends the third."""
    label, used = None, set()
    for at, line in enumerate(lines):
        label = next((word for word in line.words if word.text == "wi"), label)
        found = _LEVEL.fullmatch(line.text)
        if found and label and at and (weight := _under(label, lines[at - 1])):
            used |= {at - 1, at, at + 1}
            yield Record("level_weight", line.page, _named(line, found) | {"weight": line.leaf.placed(weight)})
    yield from (skipped(line) for at, line in enumerate(lines) if at not in used and holds_data(line))


def read_combinations(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """One that is not read is kept as it is printed, so that its absence is not taken for the designer's omission."""
    for line in lines:
        if found := _COMBINATION.fullmatch(line.text):
            yield Record("load_combination", line.page, _named(line, found))
        elif "[" in line.text:
            yield Record("load_combination", line.page, {"name": line.words[0].text, "formula": line.placed()})


def read_earth_pressure(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    for line in lines:
        if "入力していない" in line.text or holds_data(line):
            yield Record(
                "load_conditions", line.page, {"earth_pressure": line.placed("yes" if holds_data(line) else "no")}
            )
            return


def read_slabs(outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """The thickness shares its cell with the concrete's grade. Deck slabs have other columns, and are not read."""
    plain = False
    for line in lines:
        if "スラブ厚" in line.text:
            plain = line.words[0].text == "スラブ厚"
        elif plain and (found := _SLAB.fullmatch(line.text)):
            yield Record("slab_section", line.page, _named(line, found) | {"group": outline.label})
        elif any(NUMBER.fullmatch(word.text) for word in line.words):
            yield skipped(line)


def read_spans(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """The table for X and the one for Y stand side by side, each from its own 軸-軸."""
    edge = None
    for line in lines:
        starts = [word for word in line.words if word.text == "軸-軸"]
        if len(starts) == 2:
            edge = starts[1].left - 2 * (starts[1].top - starts[1].bottom)
        elif edge is not None:
            for axis in "XY":
                words = [word for word in line.words if (word.left < edge) == (axis == "X")]
                half = Line.of(line.leaf, words)
                if found := _SPAN.fullmatch(half.text):
                    yield Record("grid_span", line.page, _named(half, found) | {"axis": axis})
                elif holds_data(half):
                    yield Skipped(line.page, joined(words).text, (line,))

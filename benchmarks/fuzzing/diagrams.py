"""SS7's ratio diagrams, without a PDF. Each line is a word as it is drawn: x, y and its text."""

import re
from collections.abc import Iterator
from math import inf

from benchmarks.fuzzing import seeds
from tekihan.importers.readers.page import Leaf, Word
from tekihan.importers.tables.ss7.diagrams import Diagrams
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record
from tests.importers.tables.ss7 import test_diagrams as drawn

_HEADINGS = [(inf, Outline("構造計算書", "7.4.2", "短期荷重時断面検定比図", "地震荷重時"))]
_NAMED = [
    Record("diagram_ratio", 1, {"role": role, "storey": storey, "place": place, "mark": "M1"})
    for role, storey, place in (("column", "1F", "X2-Y1"), ("beam", "RFL", "Y1-X1-X2"), ("brace", "2F", "Y1-X2-X3"))
]
_WORD = re.compile(r"(?m)^(-?[0-9]{1,4}(?:\.[0-9]+)?) (-?[0-9]{1,4}(?:\.[0-9]+)?) (\S+)")
_RATIO = re.compile(r"\(?(\d{1,3}\.\d\d)\)?[CTO組]?\*?")


def read(content: bytes) -> None:
    words = [
        Word(text, float(x), float(x) + seeds.columns(text) * drawn.EM / 2, float(y), float(y) + drawn.EM)
        for x, y, text in _WORD.findall(content.decode("utf-8", "replace"))
    ]
    diagrams, leaf = Diagrams(), Leaf(1)
    diagrams.read(leaf, words, _HEADINGS)
    kept = [record.cells["ratio"].spot for record in diagrams.records(_NAMED, pages_are_missing=False)]
    kept += [leaf.spot(stray.word) for stray in diagrams.strays]
    ratios = [(leaf.spot(word), float(found[1])) for word in words if (found := _RATIO.fullmatch(word.text))]
    assert all(spot in kept for spot, ratio in ratios if ratio > 1), "a ratio over 1 is neither placed nor listed"


def frames() -> Iterator[str]:
    """The tests' made-up frame, with two members at a time."""
    members = [
        list(drawn.column("X1", "1FL", "RFL", foot="1.07*")),
        list(drawn.beam("2FL", "X2", "X3", right=("1.21*", "(1.02)*", "1.30組*"))),
        list(drawn.stack(345, 535, 0, 0, "(0.70)", "1.11O*")),
        list(drawn.column("X2", "1FL", "2FL")),
        list(drawn.stack(345, 600, 0, 0, "1.97T", "0.20C")),
        list(drawn.beam("RFL", "X1", "X2", left=("", "***"), middle="12.50*", lift=-4)),
    ]
    for at in range(len(members)):
        for name in ("Y1", "X2", "A"):
            words = drawn.frame(name, *members[at : at + 2])
            yield "\n".join(f"{x:g} {y:g} {text.removeprefix('【 ')}" for x, y, text in words)


TARGETS = {"diagrams": (read, frames)}

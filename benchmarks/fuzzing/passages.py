"""SS7's cards and grids, without a PDF. The number of a description, then the lines of a passage in fixed width."""

import importlib
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache, partial
from itertools import zip_longest
from pathlib import Path

from benchmarks.fuzzing import seeds
from tekihan.importers.readers.page import Leaf, Line, Word, holds_data
from tekihan.importers.tables.ss7.described.cards import blocks_of
from tekihan.importers.tables.ss7.described.library import all_passages
from tekihan.importers.tables.ss7.described.reading import PassageReader
from tekihan.importers.tables.ss7.described.schema import HOLDS, Grid
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, checked
from tekihan.text import normalise

_LEAF, _EM, _LEADING = Leaf(1), 7.0, 9.0
_CELLS = ("1.25", "1F", "1/500", "FA", "A", "RC", "OK", "L+Ex", "2FL(1F)", "*1", "X", "柱頭", "左端", "G1")
_TESTS = "tests/importers/tables/ss7/test_*.py"


@cache
def _readers(cards: bool) -> list[tuple[PassageReader, Outline]]:
    def plain(pattern: re.Pattern[str] | None) -> str:
        return re.sub(r"\(\?!.*\)|\|.*|\.\*|\\|\(\?:|\?", "", pattern.pattern) if pattern else ""

    return [
        (
            PassageReader(each),
            Outline("構造計算書", "7.1", plain(each.section), plain(each.part), "X方向正加力", level="1F"),
        )
        for each in all_passages()
        if bool(each.cards) == cards
    ]


@lru_cache(maxsize=4096)
def _line(number: int, row: str) -> Line:
    words, bottom, right = [], -_LEADING * number, 0.0
    for gap, word in re.findall(r"(\s*)(\S+)", row.rstrip()):
        left = right + len(gap) * _EM / 2
        right = left + seeds.columns(word) * _EM / 2
        words += [Word(text, left, right, bottom, bottom + _EM) for text in normalise(word).split()]
    return Line.of(_LEAF, words)


def _items(cards: bool, text: str) -> tuple[PassageReader, list[Line], list[Record | Skipped]]:
    number, body = re.fullmatch(r"(?s)([0-9]{0,3})(.*)", text).groups()
    reader, outline = _readers(cards)[int(number or 0) % len(_readers(cards))]
    lines = [line for at, row in enumerate(body.split("\n")) if (line := _line(at, row)).words]
    return reader, lines, list(reader.read(outline, lines)) if lines else []


def read(cards: bool, content: bytes) -> None:
    reader, lines, items = _items(cards, content.decode("utf-8", "replace"))
    for record in (item for item in items if isinstance(item, Record)):
        assert record.page == _LEAF.number, "a record is on another page"
        assert list(checked(record)), "a record is neither kept nor listed"
    if cards:
        blocks = list(blocks_of(lines))
        kept = [line for block in blocks for line in block.lines]
        assert len(set(map(id, kept))) == len(kept), "a line is in two cards"
        kept += [line for block in blocks for line, _ in block.messages]
        assert all(line in kept or not holds_data(line) for line in lines), "a line of figures is in no card"
    elif reader.description.owns and reader.description.printed_as:
        assert items or not any(map(holds_data, lines)), "figures are neither read nor listed"


def _bodies() -> set[str]:
    """What the tests print under each heading, and made-up cards of the sorts that they lack."""
    texts = seeds.written_in_tests(_TESTS)
    for path in sorted(seeds.ROOT.glob(_TESTS)):
        module = importlib.import_module(".".join(path.relative_to(seeds.ROOT).with_suffix("").parts))
        texts += [value for value in vars(module).values() if isinstance(value, str)]
    texts = [re.sub(r"\{\d\}", "     ", text) for text in texts]
    cards = Path(__file__).with_name("cards.txt").read_text(encoding="utf-8").split("\n\n")
    texts += [_in_columns(line.split("|") for line in card.split("\n")) + "\n" for card in cards]
    return {
        body for text in texts for body in re.split(r"(?m)^ *\d+(?:\.\d+)+ [^\d\s].*", text) if body.count("\n") > 1
    }


def _printed(grid: Grid) -> str:
    """The grid's labels, over two rows of whatever each column may hold."""
    holds = {name: HOLDS.get(form, form) for form, names in grid.holds.items() for name in names}
    columns = []
    for names, label in grid.columns.items():
        forms = (holds.get(name, HOLDS["figure"]) for name in names.split())
        cell = " ".join(next((cell for cell in _CELLS if re.fullmatch(form, cell)), "") for form in forms)
        columns.append([cell, cell, *reversed(label.split())])
    return _in_columns(reversed(list(zip_longest([], *columns, fillvalue=""))), 0, 16)


def _in_columns(rows: Iterable[Sequence[str]], first: int = 20, width: int = 9) -> str:
    """The first cell flush left, and the others flush right."""
    return "\n".join(
        stub + " " * (first - seeds.columns(stub)) + "".join(" " * max(1, width - seeds.columns(c)) + c for c in cells)
        for stub, *cells in rows
    )


def passages(cards: bool) -> Iterator[str]:
    """For each description, the shortest few texts that it gets a record from."""
    bodies = sorted(_bodies(), key=lambda body: (len(body), body))
    for number, (reader, _) in enumerate(_readers(cards)):
        own = [] if cards else list(map(_printed, reader.description.grids.values()))
        texts = (f"{number}\n{body}" for body in (*own, *bodies))
        yield from [text for text in texts if any(isinstance(i, Record) for i in _items(cards, text)[2])][:4]


TARGETS = {name: (partial(read, name == "cards"), partial(passages, name == "cards")) for name in ("cards", "grids")}

"""What every reader gives: tables of text, each row with its place in the file."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Literal, NamedTuple

from tekihan.facts.fact import Fact, Origin
from tekihan.text import Text, fold, normalise

CARD_HEADERS = ("項目", "item")
VALUE_HEADERS = ("値", "value", "内容", "数値")


class Row(NamedTuple):
    number: int  # line, sheet row or page, from 1
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def text(self) -> str:
        return " ".join(cell for cell in self.cells if cell)


class DamagedCell(str):
    """A cell whose value was lost before it reached us. It is an error only if a layout reads it."""

    cause: Text

    def __new__(cls, shown: str, cause: Text) -> "DamagedCell":
        cell = super().__new__(cls, shown)
        cell.cause = cause
        return cell


@dataclass
class Table:
    """A group's title stands in the first of its columns only. The units, if any, are the last header row."""

    origin: Origin
    header: list[Row] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    caption: str = ""  # the title and load case written above the table
    kind: str | None = None  # set by a reader whose headers are already the field names of this kind, in its units
    units: tuple[str, ...] = ()  # from a note such as (単位: tf, cm), for columns that give none
    generated: bool = False  # a program wrote it under its own name, as SS7 does
    notes: list[Row] = field(default_factory=list)  # lines around it that state values, such as 特記なき限り Fc24

    @property
    def is_typed(self) -> bool:
        """A person laid it out, or may have."""
        return not (self.generated or self.kind or self.origin.paged)


class Unread(NamedTuple):
    file: str
    table: str
    reason: Text


class PageRun(NamedTuple):
    """Consecutive pages of a PDF, and how far they were judged."""

    file: str
    section: str
    first: int
    last: int
    state: Literal["judged", "partly", "unread", "no_data"]
    chapter: str = ""


class Footer(NamedTuple):
    """How a report numbers one of its own pages."""

    file: str
    page: int  # of the PDF
    volume: str  # each has its own run of numbers
    number: int
    total: int | None
    run: str  # the time and ID of the calculation


@dataclass
class Reading:
    """All that a reader found in one file."""

    tables: list[Table] = field(default_factory=list)
    unread: list[Unread] = field(default_factory=list)
    is_template: bool = False
    pages: list[PageRun] = field(default_factory=list)
    facts: list[Fact] = field(default_factory=list)  # of internal kinds, which no layout reads
    footers: list[Footer] = field(default_factory=list)
    set_aside: bool = False  # no calculation, such as drawings: it is listed in `unread`, and stops nothing


class ModelReading(Reading):
    """What a model gave. Its labels, and what was inferred from its geometry, yield to those of other files."""


class Vocabulary(frozenset[str]):
    """Every header that some layout knows, folded. It tells header rows from data."""

    keys: frozenset[str] = frozenset()  # headers of key fields
    names: frozenset[str] = frozenset()  # headers of the keys that name a storey or member, and are never left out
    choices: frozenset[str] = frozenset()  # words that a cell may hold, such as FA
    cases: frozenset[str] = frozenset()  # the choices of key fields, which a title may state for its whole table
    labels: frozenset[str] = frozenset()  # labels of cards
    layouts: tuple[frozenset[str], ...] = ()  # the headers of each layout
    layout_files: tuple[tuple[str, str], ...] = ()  # the name and SHA-256 of each of the user's
    rewordings: Mapping[str, str] = MappingProxyType({})  # a user's words for keys, folded, as ours


def reworded(words: Mapping[str, str], text: str) -> str:
    """A user's word for a key, as ours: alone, or as a word of a title, where 方向 may follow it."""
    if not text or isinstance(text, DamagedCell) or not any(word in fold(text) for word in words):
        return text
    either = "|".join(map(re.escape, sorted(words, key=len, reverse=True)))
    alone = re.compile(rf"(?<!\w)({either})(?=方向|加力|\W|$)", re.IGNORECASE)
    return words.get(fold(text)) or alone.sub(lambda found: words.get(fold(found[1]), found[1]), normalise(text))

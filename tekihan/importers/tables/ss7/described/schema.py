"""The format of a description file. docs/ss7-report.md explains each entry."""

import re
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from tekihan.facts.models import input_kinds
from tekihan.importers.tables.ss7.outline import INPUT_LISTING, Outline

Pattern = re.Pattern[str]
Names = Annotated[list[str], BeforeValidator(lambda given: [given] if isinstance(given, str) else given)]

_FIGURE = r"\d+(?:\.\d+)?(?: ?\*)?"
HOLDS = {
    "figure": r"[-+]?\(?-?\d\S*(?: \*| \d+)?|-+",  # 12.5, 125*, (670), 922G, 1/ 705
    "signed": rf"-?{_FIGURE}|-+",
    "amount": rf"{_FIGURE}|-+",
    "positive": rf"(?=.*[1-9]){_FIGURE}|-+",
    "fraction": r"1/ ?[1-9]\d*(?: ?\*)?|-+",
    "ranked": rf"-?{_FIGURE}(?: F[A-D])?|-+",
    "rank": r"F[A-D](?: ?\*)?(?: ?← ?F[A-D](?: ?\*)?)?|-+",
    "group_rank": r"[A-D](?: ?\*)?|-+",
    "structure": r"RC|SRC|S|CFT|木造?|-+",
    "footnotes": r"\*\d.*",
    "verdict": r"(?:OK|NG)\S*|\(D\)|-+",
    "case": r"L(?:[-+][\w.]+)*|-+",
    "name": r"(?![-ー─]+$)\S+",
    "any": r".+",
    "text": r".+",  # as `any`, and it may be several words
}


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def _by_name(given: Any) -> Any:
    """In a plain list, each label is its own name: `重心 gx` is named 重心/gx."""
    if not isinstance(given, list):
        return given
    entries = ({item.replace(" ", "/"): item} if isinstance(item, str) else item for item in given)
    return {name: label for entry in entries for name, label in entry.items()}


def _require_known(names: list[str], known: list[str]) -> None:
    if unknown := [name for name in names if name not in known]:
        raise ValueError(f"{', '.join(unknown)}: not among {', '.join(known)}")


class Grid(_Entry):
    """Labels along the top, and a row for each line below them."""

    columns: Annotated[dict[str, str], BeforeValidator(_by_name)]
    holds: dict[str, Names] = {}
    needs: Names = []
    ignore: Names = []
    ditto: Names = []
    between: Names = []
    title: Pattern | None = None
    stub: Pattern | None = None
    unlabelled: dict[str, Pattern] = {}
    lines: int = Field(1, ge=1)
    line: dict[int, Names] = {}
    folds: bool = False
    until: Pattern | None = None
    skip: Pattern | None = None
    may_be_absent: bool = False

    @cached_property
    def names(self) -> list[str]:
        return [name for names in self.columns for name in names.split()]

    @model_validator(mode="after")
    def _names_exist(self) -> Self:
        listed = [name for names in (*self.holds.values(), *self.line.values()) for name in names]
        _require_known([*listed, *self.needs, *self.between], self.names)
        _require_known(self.ditto, [*self.names, *self.unlabelled, *(self.stub.groupindex if self.stub else ())])
        return self


class Panel(_Entry):
    """Labels down the side, and a row for each column to their right."""

    across: str
    columns: Annotated[dict[str, str], BeforeValidator(_by_name)]
    optional: Names = []
    rows: dict[str, Names]
    may_be_absent: bool = False


class Carried(_Entry):
    opens: Pattern
    values: list[Pattern] = []


class Cards(_Entry):
    carried: Carried | None = None
    blocks: Pattern | None = None


class Source(_Entry):
    """How one field is filled."""

    text: str | None = None
    first: Names = []
    largest: Names = []
    least: Names = []
    starred: Names = []
    take: Pattern | None = None
    words: dict[str, str | None] = {}
    unit: str = ""


def _source(given: Any) -> Any:
    return {"text": given or ""} if given is None or isinstance(given, str) else given


class Facts(_Entry):
    kind: str
    rows_of: Names = Field([], alias="from")
    when: dict[str, Annotated[Pattern, BeforeValidator(lambda given: given or "")]] = {}
    fields: dict[str, Annotated[Source, BeforeValidator(_source)]] = {}

    @model_validator(mode="after")
    def _fields_exist(self) -> Self:
        if self.kind not in input_kinds():
            raise ValueError(f"there is no kind {self.kind}")
        _require_known(list(self.fields), list(input_kinds()[self.kind].fields))
        return self


class Statement(_Entry):
    about: Names
    unless: Pattern | None = None
    says: Annotated[list[Pattern], BeforeValidator(lambda given: [given] if isinstance(given, str) else given)]
    lines: int = Field(1, ge=1)
    facts: list[Facts] = []

    @cached_property
    def found_by(self) -> Pattern:
        """For text without its spaces, which a page's plain text does not keep as they are printed."""
        return re.compile("|".join(re.escape(about.replace(" ", "")) for about in self.about))


class PrintedAs(_Entry):
    """A table that SS7 also exports as CSV goes to the same layout."""

    title: str
    level: str = ""  # the header for the floor or storey named above the table
    by_axis: bool = False  # the case above the table goes into a 方向 column
    units: dict[str, str] = {}


class Passage(_Entry):
    section: Pattern
    number: Pattern | None = None
    part: Pattern | None = None
    label: Pattern | None = None
    topic: Pattern | None = None
    volume: Literal["report", "listing", "any"] = "report"
    partly: bool = False
    cards: Cards | None = None
    values: list[Pattern] = []
    grids: dict[str, Grid] = {}
    panels: dict[str, Panel] = {}
    statements: list[Statement] = []
    facts: list[Facts] = []
    printed_as: PrintedAs | None = None
    hook: str | None = None
    reader: str | None = None

    @model_validator(mode="after")
    def _rows_exist(self) -> Self:
        _require_known([name for facts in self.facts for name in facts.rows_of], [*self.grids, *self.panels])
        return self

    @cached_property
    def owns(self) -> bool:
        """Whether what it cannot read in its passage is listed. Sentences alone leave the rest of it unread."""
        return not (self.partly or self.topic) and bool(self.cards or self.grids or self.panels or self.reader)

    def is_in_section(self, outline: Outline) -> bool:
        in_volume = self.volume == "any" or (self.volume == "listing") == (outline.volume == INPUT_LISTING)
        return in_volume and _fits(self.section, outline.title) and _fits(self.number, outline.number)

    def is_for(self, outline: Outline) -> bool:
        return self.is_in_section(outline) and _fits(self.part, outline.part) and _fits(self.label, outline.label)


def _fits(pattern: Pattern | None, text: str) -> bool:
    return pattern is None or pattern.fullmatch(text) is not None


class DescriptionFile(_Entry):
    format: Literal["1"]
    at_end: Names = Field([], alias="finally")
    passages: list[Passage] = []
    statements: list[Statement] = []

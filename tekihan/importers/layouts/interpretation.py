"""What one table means: its facts, and what of it was not read.

A layout reads a table whose headers it knows. A hand-made table is read by its labels wherever that reads more. That
reader is imported only when such a table is met, since a program's output never needs it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from tekihan.errors import InputError
from tekihan.facts.fact import Fact
from tekihan.facts.schema import Kind
from tekihan.importers.layouts.cards import Card, extract_card, recognise_card
from tekihan.importers.layouts.extraction import extract
from tekihan.importers.layouts.layout import Layout
from tekihan.importers.layouts.recognition import Recognition, recognise
from tekihan.importers.table import Row, Table
from tekihan.text import Text

if TYPE_CHECKING:
    from tekihan.importers.layouts.placing.choosing import Placing


@dataclass
class Interpretation:
    how: "Recognition | Card | Placing"
    kinds: list[Kind] = field(default_factory=list)  # none if it is not read
    facts: list[Fact] = field(default_factory=list)
    problem: Text | None = None  # why none of it is read
    error: InputError | None = None  # a cell that stops the run
    spare: list[str] = field(default_factory=list)  # filled columns, or lines of a card, that are not read
    listed: list[str] = field(default_factory=list)  # those of them that the review names
    notes: list[Row] = field(default_factory=list)  # that were not understood


def interpret(table: Table, layouts: Sequence[Layout]) -> Interpretation:
    meant = attempt(table, layouts)
    if meant.error:
        raise meant.error
    return meant


def attempt(table: Table, layouts: Sequence[Layout]) -> Interpretation:
    """As `interpret`, but a cell that cannot be read is its `error`."""
    by_layout = _by_layout(table, layouts)
    if not table.is_typed:
        return with_facts(table, by_layout)
    from tekihan.importers.layouts.hand_made import read_hand_made

    return read_hand_made(table, layouts, by_layout)


def _by_layout(table: Table, layouts: Sequence[Layout]) -> Interpretation:
    found = recognise(table, layouts)
    if found.layout and not found.problem:
        spare = [column.name for column in found.spare(table)]
        listed = found.ambiguous if table.origin.paged and not found.layout.plain else spare
        return Interpretation(found, [found.layout.kind], spare=spare, listed=listed)
    if card := recognise_card(table, layouts):
        spare = [line.label for line in card.unmatched]
        listed = spare if card.bound[0][0].plain else []
        return Interpretation(card, [layout.kind for layout, _ in card.bound], spare=spare, listed=listed)
    return Interpretation(found, problem=found.problem)


def with_facts(table: Table, meant: Interpretation) -> Interpretation:
    how = meant.how
    try:
        if isinstance(how, Card):
            meant.facts = list(extract_card(how))
        elif meant.kinds:
            meant.facts = list(extract(table, how) if isinstance(how, Recognition) else how.facts())
    except InputError as error:
        meant.error = error
    return meant

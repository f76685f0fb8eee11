"""What one table means: its facts, and what of it was not read."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from tekihan.facts.fact import Fact
from tekihan.importers.layouts.cards import extract_card, recognise_card
from tekihan.importers.layouts.extraction import extract
from tekihan.importers.layouts.layout import Layout
from tekihan.importers.layouts.recognition import recognise
from tekihan.importers.table import Table
from tekihan.text import Text


@dataclass
class Interpretation:
    facts: list[Fact] = field(default_factory=list)
    problem: Text | None = None  # why none of it is read
    spare: list[str] = field(default_factory=list)  # filled columns, or lines of a card, that are not read
    listed: list[str] = field(default_factory=list)  # those of them that the review names


def interpret(table: Table, layouts: Sequence[Layout]) -> Interpretation:
    found = recognise(table, layouts)
    if found.layout and not found.problem:
        filled = [c for c in found.unmatched if any(row.cell(c.number) for row in table.rows)]
        spare = [column.name for column in filled if not found.layout.ignores(column.name)]
        typed = found.layout.plain or found.layout.users
        return Interpretation(list(extract(table, found)), None, spare, spare if typed else found.ambiguous)
    if card := recognise_card(table, layouts):
        spare = [line.label for line in card.unmatched]
        return Interpretation(list(extract_card(card)), None, spare, spare if card.bound[0][0].plain else [])
    return Interpretation(problem=found.problem)

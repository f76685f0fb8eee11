"""What one table means: its facts, and what of it was not read.

A layout reads a table whose headers it knows. A hand-made table is read by its labels wherever that reads more."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from tekihan.errors import InputError
from tekihan.facts.fact import Fact
from tekihan.facts.schema import Kind
from tekihan.importers.layouts.cards import Card, extract_card, recognise_card
from tekihan.importers.layouts.extraction import extract
from tekihan.importers.layouts.layout import Layout
from tekihan.importers.layouts.placing.choosing import Placing, has_usual_marks, place, place_by_layout
from tekihan.importers.layouts.placing.meaning import is_excluded, stated_labels, title_length
from tekihan.importers.layouts.placing.records import facts_of
from tekihan.importers.layouts.placing.statements import with_statements
from tekihan.importers.layouts.recognition import Recognition, recognise
from tekihan.importers.layouts.suggestions import with_way_out
from tekihan.importers.table import Row, Table
from tekihan.importers.tables.labels import keys_of_lines
from tekihan.importers.tables.lexicon import lexicon
from tekihan.text import Text, normalise

How = Recognition | Card | Placing


@dataclass
class Interpretation:
    how: How
    facts: list[Fact] = field(default_factory=list)
    problem: Text | None = None  # why none of it is read
    spare: list[str] = field(default_factory=list)  # filled columns, or lines of a card, that are not read
    listed: list[str] = field(default_factory=list)  # those of them that the review names
    notes: list[Row] = field(default_factory=list)  # that were not understood


def interpret(table: Table, layouts: Sequence[Layout]) -> Interpretation:
    how = choose(table, layouts)
    try:
        return read_as(table, how)
    except InputError as error:
        if isinstance(how, Placing) and _is_guess(table, how, layouts):
            return Interpretation(how, problem=Text(error.message("ja"), error.message("en")), notes=table.notes)
        # A cell such as 4-D25(SD390) holds more than its layout expects.
        placing = place(table) if table.is_typed and not isinstance(how, Placing) and not _is_users(how) else None
        if placing is None or kinds_of(placing) != kinds_of(how) or len(placing.spare) > len(_spare(table, how)):
            raise
        try:
            return read_as(table, placing)
        except InputError:
            pass
        raise


def _is_guess(table: Table, placing: Placing, layouts: Sequence[Layout]) -> bool:
    """With no title, and few headers of ours, cells that cannot be read show it to be some other table."""
    plan = placing.plans[0]
    sure = placing.layout or title_length(plan.kind, plan.view.lines)[0] or len(plan.fields) > len(placing.spare)
    return not (sure or kinds_of(recognise(table, layouts)))


def choose(table: Table, layouts: Sequence[Layout]) -> How:
    found = recognise(table, layouts)
    how: How = found if found.layout and not found.problem else recognise_card(table, layouts) or found
    if not table.is_typed or (_is_users(how) and kinds_of(how)):
        return how
    if _is_programs(table, how):
        return how
    if taught := place_by_layout(table, layouts):
        return taught
    if kinds_of(how) and not _spare(table, how) and not _is_in_doubt(table, how):
        return how
    placing = place(table)
    if placing is None:
        return how
    if kinds_of(how):
        if _reads_better(table, placing, how):
            return placing
        return (
            Placing(placing.view) if _spare(table, how) and is_excluded(kinds_of(how)[0], placing.view.lines) else how
        )
    return placing if placing.plans or placing.problem or not (found.layout or found.tied) else how


def read_as(table: Table, how: How) -> Interpretation:
    kinds = kinds_of(how)
    if not kinds:
        return Interpretation(how, problem=_problem(table, how), notes=table.notes)
    if isinstance(how, Placing):
        facts = [fact for plan in how.plans for fact in facts_of(plan)]
    else:
        facts = list(extract(table, how) if isinstance(how, Recognition) else extract_card(how))
    facts, notes = with_statements(table, kinds, facts) if table.notes else (facts, [])
    spare = listed = _spare(table, how)
    if isinstance(how, Card) and not how.bound[0][0].plain:
        listed = []
    elif isinstance(how, Recognition) and table.origin.paged and how.layout and not how.layout.plain:
        listed = how.ambiguous
    return Interpretation(how, facts, None, spare, listed, notes)


def kinds_of(how: How) -> list[Kind]:
    if isinstance(how, Placing):
        return [plan.kind for plan in how.plans]
    if isinstance(how, Recognition):
        return [how.layout.kind] if how.layout and not how.problem else []
    return [layout.kind for layout, _ in how.bound]


def _problem(table: Table, how: How) -> Text | None:
    assert not isinstance(how, Card)
    if not table.is_typed:
        return how.problem
    return with_way_out(table, how.problem, how.nearest.kind if isinstance(how, Placing) and how.nearest else None)


def _is_programs(table: Table, how: How) -> bool:
    """Whether it is a program's own table, pasted into a sheet. Its lines run on in ways that labels do not tell."""
    if isinstance(how, Card):
        return not how.bound[0][0].plain and len(table.header) > 1
    return isinstance(how, Recognition) and bool(how.layout and not how.layout.plain) and len(how.bound) > 8


def _is_users(how: How) -> bool:
    if isinstance(how, Card):
        return how.bound[0][0].users
    return bool(how.layout and how.layout.users)


def _spare(table: Table, how: How) -> list[str]:
    if isinstance(how, Placing):
        return how.spare
    if isinstance(how, Card):
        return [line.label for line in how.unmatched]
    return [column.name for column in how.spare(table)]


def _is_in_doubt(table: Table, how: How) -> bool:
    """Whether a table whose headers all fit has a title or marks that say more, or something else."""
    if not isinstance(how, Recognition) or how.layout is None:
        return False
    kind, lines = how.layout.kind, table.caption.split("\n")
    if is_excluded(kind, lines) or _unplaced(table, how):
        return True
    usual, marks = lexicon().about(kind.name).marks, how.bound.get("符号")
    return bool(usual and marks and table.rows and not re.match(usual, normalise(table.rows[0].cell(marks.number))))


def _unplaced(table: Table, found: Recognition) -> bool:
    """Whether the title states a load, a mark or a position that the layout would not take from it."""
    assert found.layout
    kind, sources = found.layout.kind, found.layout.facts[0].sources
    stated = stated_labels(kind, keys_of_lines(table.caption.split("\n")))
    names = [name for name in stated if name in kind.key and name != "axis" and found.layout.plain]
    return any(found.bound.keys().isdisjoint(sources[name].header) for name in names)


def _reads_better(table: Table, placing: Placing, how: How) -> bool:
    if not placing.plans:
        return False
    mine, theirs, lines = placing.plans[0], kinds_of(how)[0], placing.view.lines
    if placing.view.turned and isinstance(how, Recognition):
        return True
    if len(placing.spare) != len(_spare(table, how)):
        return len(placing.spare) < len(_spare(table, how))
    if mine.kind is theirs:
        return isinstance(how, Recognition) and _unplaced(table, how)
    return is_excluded(theirs, lines) or (title_length(mine.kind, lines), has_usual_marks(mine)) > (title_length(theirs, lines), False)  # fmt: skip

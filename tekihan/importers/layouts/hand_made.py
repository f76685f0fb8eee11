"""Decides whether a hand-made table is read by a layout or by its labels."""

import re
from collections.abc import Sequence

from tekihan.importers.layouts.cards import Card
from tekihan.importers.layouts.interpretation import Interpretation, with_facts
from tekihan.importers.layouts.layout import Layout
from tekihan.importers.layouts.placing.choosing import Placing, has_usual_marks, place, place_by_layout
from tekihan.importers.layouts.placing.meaning import is_excluded, meaning_of, stated_labels, title_length
from tekihan.importers.layouts.placing.statements import with_statements
from tekihan.importers.layouts.recognition import Recognition
from tekihan.importers.layouts.suggestions import kind_in_title, with_way_out
from tekihan.importers.table import Table
from tekihan.importers.tables.headers import columns_of
from tekihan.importers.tables.labels import keys_of_lines
from tekihan.importers.tables.lexicon import lexicon
from tekihan.text import Text, normalise

_TWO_LINES = Text(
    "1つの列に、上段と下段の2つの項目があります。項目ごとに列を分けてください",
    "a column holds two fields, on an upper and a lower line; give each a column of its own",
)


def read_hand_made(table: Table, layouts: Sequence[Layout], by_layout: Interpretation) -> Interpretation:
    meant = _chosen(table, layouts, by_layout)
    if meant.kinds and not _is_users(meant) and not _is_programs(table, meant) and _has_two_lines(table, meant):
        meant = Interpretation(meant.how, problem=_TWO_LINES)
    meant = with_facts(table, meant)
    if meant.error:
        meant = _after_error(table, meant, by_layout)
    if meant.problem or not meant.kinds:
        nearest = meant.how.nearest if isinstance(meant.how, Placing) else None
        meant.problem, meant.notes = with_way_out(table, meant.problem, nearest.kind if nearest else None), table.notes
    elif table.notes and not meant.error:
        meant.facts, meant.notes = with_statements(table, meant.kinds, meant.facts)
    return meant


def _has_two_lines(table: Table, meant: Interpretation) -> bool:
    """Whether one field's name stands over another's alone, as where each record takes an upper and a lower line."""
    if (
        len(table.header) < 2
        or isinstance(meant.how, Card)
        or (isinstance(meant.how, Placing) and meant.how.view.turned)
    ):
        return False
    kind, paths = meant.kinds[0], [column.path for column in columns_of(table.header, 0)]
    for path in (path for path in paths if len(path) > 1 and [p[:-1] for p in paths].count(path[:-1]) == 1):
        whole, upper, lower = (meaning_of(kind, part) for part in (path, path[-2:-1], path[-1:]))
        names = {one.target.fields for one in (upper, lower) if one and one.target and not one.target.how}
        if len(names) == 2 and (whole is None or whole.loose) and not any(name[0] in kind.key for name in names):
            return True
    return False


def _by_labels(placing: Placing) -> Interpretation:
    spare = placing.spare if placing.plans else []
    return Interpretation(
        placing, [plan.kind for plan in placing.plans], problem=placing.problem, spare=spare, listed=spare
    )


def _chosen(table: Table, layouts: Sequence[Layout], by_layout: Interpretation) -> Interpretation:
    how = by_layout.how
    if (_is_users(by_layout) and by_layout.kinds) or _is_programs(table, by_layout):
        return by_layout
    if taught := place_by_layout(table, layouts):
        return _by_labels(taught)
    if by_layout.kinds and not by_layout.spare and not _is_in_doubt(table, by_layout):
        return by_layout
    placing = place(table)
    if placing is None:
        return by_layout
    if not by_layout.kinds:
        # A layout's complaint is the cause, unless the title shows that it is about another table.
        titled = kind_in_title(table)
        has_cause = isinstance(how, Recognition) and (
            (how.tied and not titled) or (how.layout and titled in (None, how.layout.kind))
        )
        return _by_labels(placing) if placing.plans or placing.problem or not has_cause else by_layout
    if _reads_better(table, placing, by_layout):
        return _by_labels(placing)
    is_other = by_layout.spare and is_excluded(by_layout.kinds[0], placing.view.lines)
    return _by_labels(Placing(placing.view)) if is_other else by_layout


def _after_error(table: Table, meant: Interpretation, by_layout: Interpretation) -> Interpretation:
    assert meant.error
    if isinstance(placing := meant.how, Placing):
        if isinstance(by_layout.how, Card) and not with_facts(table, by_layout).error:
            return by_layout
        # With no title, and few headers of ours, cells that cannot be read show it to be some other table.
        plan = placing.plans[0]
        is_sure = placing.layout or title_length(plan.kind, plan.view.lines)[0] or len(plan.fields) > len(meant.spare)
        problem = Text(meant.error.message("ja"), meant.error.message("en"))
        return meant if is_sure or by_layout.kinds else Interpretation(placing, problem=problem)
    # A cell such as 4-D25(SD390) holds more than its layout expects.
    if _is_users(meant) or (again := place(table)) is None:
        return meant
    other = _by_labels(again)
    as_much = other.kinds == meant.kinds and len(other.spare) <= len(meant.spare)
    return other if as_much and not with_facts(table, other).error else meant


def _is_users(meant: Interpretation) -> bool:
    layout = meant.how.bound[0][0] if isinstance(meant.how, Card) else meant.how.layout
    return bool(layout and layout.users)


def _is_programs(table: Table, meant: Interpretation) -> bool:
    """Whether it is a program's own table, pasted into a sheet. Its lines run on in ways that labels do not tell."""
    how = meant.how
    if isinstance(how, Card):
        return not how.bound[0][0].plain and len(table.header) > 1
    return isinstance(how, Recognition) and bool(how.layout and not how.layout.plain) and len(how.bound) > 8


def _is_in_doubt(table: Table, meant: Interpretation) -> bool:
    """Whether a table whose headers all fit has a title or marks that say more, or something else."""
    how, kind = meant.how, meant.kinds[0]
    if not isinstance(how, Recognition):
        return False
    if is_excluded(kind, table.caption.split("\n")) or _leaves_a_key(table, how):
        return True
    usual, marks = lexicon().about(kind.name).marks, how.bound.get("符号")
    return bool(usual and marks and table.rows and not re.match(usual, normalise(table.rows[0].cell(marks.number))))


def _leaves_a_key(table: Table, found: Recognition) -> bool:
    """Whether the title states a load, a mark or a position that the layout would not take from it."""
    if found.layout is None or not found.layout.plain:
        return False
    kind, sources = found.layout.kind, found.layout.facts[0].sources
    stated = stated_labels(kind, keys_of_lines(table.caption.split("\n")))
    unbound = {name for name in kind.key if found.bound.keys().isdisjoint(sources[name].header)}
    signs_rows = "sign" in stated and "direction" in kind.key and "direction" not in unbound and "axis" not in stated
    return signs_rows or not unbound.isdisjoint(stated.keys() - {"axis"})


def _reads_better(table: Table, placing: Placing, theirs: Interpretation) -> bool:
    if not placing.plans:
        return False
    plan, kind, lines = placing.plans[0], theirs.kinds[0], placing.view.lines
    if placing.view.turned and isinstance(theirs.how, Recognition):
        return True
    if len(placing.spare) != len(theirs.spare):
        return len(placing.spare) < len(theirs.spare)
    if plan.kind is kind:
        return isinstance(theirs.how, Recognition) and _leaves_a_key(table, theirs.how)
    evidence = title_length(plan.kind, lines), has_usual_marks(plan)
    return is_excluded(kind, lines) or evidence > (title_length(kind, lines), False)

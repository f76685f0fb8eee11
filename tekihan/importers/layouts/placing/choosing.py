"""Chooses the kind, or the kinds, that a hand-made table holds."""

import re
from collections.abc import Container, Sequence
from dataclasses import dataclass, field
from functools import partial

from tekihan.facts.fact import Fact
from tekihan.facts.models import input_kinds
from tekihan.importers.layouts.layout import Layout
from tekihan.importers.layouts.placing.meaning import is_excluded, title_length, title_target
from tekihan.importers.layouts.placing.plan import Plan, plan_for
from tekihan.importers.layouts.placing.records import facts_of
from tekihan.importers.layouts.placing.view import View, view_of
from tekihan.importers.layouts.recognition import could_be_any, is_for_sheet, lacks, title_evidence
from tekihan.importers.table import Table, reworded
from tekihan.importers.tables.headers import split_unit
from tekihan.importers.tables.labels import keys_in
from tekihan.importers.tables.lexicon import is_beside, is_field_name, lexicon, readings, squash
from tekihan.importers.tables.rows import names_key
from tekihan.text import Text, fold, normalise


@dataclass
class Placing:
    view: View
    plans: list[Plan] = field(default_factory=list)
    problem: Text | None = None
    nearest: Plan | None = None  # what it would be, but for the problem
    layout: Layout | None = None  # the user's, if its words were used

    def facts(self) -> list[Fact]:
        return [fact for plan in self.plans for fact in facts_of(plan)]

    @property
    def spare(self) -> list[str]:
        used = {number for plan in self.plans for number in plan.used}
        if self.view.turned:  # a row that only says 項目, 値
            used |= {
                c.number for c in self.view.columns if all(squash(t) in lexicon().neutral for t in self.view.texts(c))
            }
        rest = [column for column in self.view.columns if column.number not in used]
        names = [f"({c.letter})" if c.untitled and not self.view.turned else c.name for c in rest]
        ignores = self.layout.ignores if self.layout else lambda _name: False
        return [name for name in dict.fromkeys(names + self.view.left_out) if not ignores(name.rpartition("/")[2])]


def place_by_layout(table: Table, layouts: Sequence[Layout]) -> Placing | None:
    """With the words of a user's layout that says `anywhere`."""
    fitting = []
    for layout in (layout for layout in layouts if layout.anywhere and is_for_sheet(layout, table)):
        words = {fold(theirs): ours for f in layout.facts for n, s in f.sources.items() if n in f.kind.key for theirs, ours in s.values.items()}  # fmt: skip
        view = view_of(table, partial(_is_taught, layout), partial(reworded, words) if words else str)
        plans = [plan_for(fact.kind, view, fact.sources) for fact in layout.facts] if view else []
        plans = [plan for plan in plans if plan.values]
        titled = bool(layout.sheets) or (title_evidence(table, layout)[1] > 0)
        taught = any(_is_taught(layout, part) for column in (view.columns if view else ()) for part in column.path)
        if view and plans and (titled or taught):
            lacking = next((plan for plan in plans if plan.lacking), None)
            placing = _refused(lacking) if lacking else Placing(view, plans, layout=layout)
            fitting.append(((not lacking, titled, len({n for plan in plans for n in plan.used})), placing))
    return max(fitting, key=lambda entry: entry[0])[1] if fitting else None


def _is_taught(layout: Layout, text: str) -> bool:
    return fold(split_unit(text)[0]) in layout.words or _is_field(text)


def _is_field(text: str) -> bool:
    return is_field_name(split_unit(text)[0])


def place(table: Table) -> Placing | None:
    view = view_of(table, _is_field)
    if view is None:
        return None
    plans = [plan for plan in (plan_for(input_kinds()[name], view) for name in _candidates(view)) if plan.values]
    plans = [plan for plan in plans if not is_excluded(plan.kind, view.lines)]
    ranked = sorted(filter(_is_convincing, plans), key=rank, reverse=True)
    if not ranked:
        near = (plan for plan in plans if _has_anchor(plan) and 3 * len(plan.used) > len(view.columns))
        return Placing(view, nearest=max(near, key=rank, default=None))
    best = ranked[0]
    tied = [plan for plan in ranked if rank(plan) == rank(best)]
    if any(plan.used == best.used for plan in tied[1:]):
        return Placing(view, problem=could_be_any({plan.kind for plan in tied}), nearest=best)
    chosen = [plan for plan in (best, *_companions(best, plans)) if not plan.lacking]
    return Placing(view, chosen) if chosen else _refused(best)


def _refused(plan: Plan) -> Placing:
    titled = title_length(plan.kind, plan.view.lines)[0] > 0
    problem = lacks(plan.kind.title, plan.kind.fields[plan.lacking or ""].label, plan.twice, titled)
    return Placing(plan.view, problem=problem, nearest=plan)


def _candidates(view: View) -> list[str]:
    words, kinds = lexicon(), input_kinds()
    found = {
        kind
        for column in view.columns
        for reading in readings(tuple(filter(None, column.path)))
        for name in reading.names[:1]
        for kind, target in words.targets[name].items()
        if target.fields[0] not in (*kinds[kind].key, "mark")
    }
    if any(keys_in(part) or squash(part) in words.neutral for column in view.columns for part in column.path):
        found |= {name for name in words.kinds if name in kinds and title_target(kinds[name], view.lines)}
    return sorted(found)


def rank(plan: Plan) -> tuple[float, tuple[int, int], bool, bool, bool, int]:
    title = title_length(plan.kind, plan.view.lines)
    own = sum(entry.target.own for entry in plan.values) + sum(key.own for key in plan.keys)
    return len(plan.used) + 1.5 * bool(title[0]), title, not plan.lacking, has_usual_marks(plan), _has_anchor(plan), own


def has_usual_marks(plan: Plan) -> bool:
    usual = lexicon().about(plan.kind.name).marks
    marks = [text for key in plan.keys if "mark" in key.slots for text in plan.view.texts(key.column)[:1]]
    marks += [entry.labels["mark"] for entry in plan.values if "mark" in entry.labels]
    return bool(usual and marks and re.match(usual, normalise(marks[0])))


def _has_anchor(plan: Plan, apart_from: Container[int] = ()) -> bool:
    needs = lexicon().about(plan.kind.name).needs
    return any(
        name in needs for entry in plan.values if entry.column.number not in apart_from for name in entry.target.fields
    )


def _is_convincing(plan: Plan) -> bool:
    rest = [column for column in plan.view.columns if column.number not in plan.used and not column.untitled]
    if any(names_key(c.path[-1]) in {"mark", "storey"} - plan.kind.fields.keys() for c in rest):
        return False  # a table of members, or of storeys, and this kind is neither
    unknown = sum(not is_beside(column.path[-1]) for column in rest)
    if title_length(plan.kind, plan.view.lines)[0]:
        return _has_anchor(plan) or unknown < len(plan.used)
    if lexicon().about(plan.kind.name).needs:
        return _has_anchor(plan) and unknown <= len(plan.used) + 1
    return len(plan.fields) > 1 and unknown < len(plan.values)


def _companions(best: Plan, plans: list[Plan]) -> list[Plan]:
    """Further kinds in the columns that are left, as 偏心率 beside 剛性率."""
    together = lexicon().together
    others = [plan for plan in plans if plan is not best and plan.kind.name in together]
    chosen, used = [], set(best.used)
    for plan in sorted(others, key=rank, reverse=True) if best.kind.name in together else ():
        if not plan.lacking and _has_anchor(plan, used):
            chosen.append(plan)
            used |= plan.used
    # Beside Qu alone, 層間変形角 is the drift at that strength. In a summary of the design it is the first stage's.
    summary = any(plan.kind.name in ("storey_stiffness", "storey_eccentricity") for plan in (best, *chosen))
    drift = next((plan for plan in others if plan.kind.name == "storey_drift" and not plan.lacking), None)
    if summary and drift and _has_anchor(drift):
        taken = {entry.column for entry in drift.values if entry.target.fields == ("drift",)}
        for plan in (plan for plan in (best, *chosen) if plan is not drift):
            plan.values = [entry for entry in plan.values if entry.column not in taken]
        chosen += [drift] if drift not in chosen else []
    return chosen

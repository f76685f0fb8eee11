"""What each column of a hand-made table is, supposing that the table is of one kind."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from tekihan.facts.schema import Kind
from tekihan.facts.values import is_absent, words_of
from tekihan.importers.layouts.layout import Source
from tekihan.importers.layouts.placing.compounds import could_be
from tekihan.importers.layouts.placing.meaning import (
    Labels,
    Meaning,
    direction_field,
    in_context,
    labels_for,
    meaning_of,
    stated_labels,
    title_target,
)
from tekihan.importers.layouts.placing.view import View
from tekihan.importers.tables.headers import Column
from tekihan.importers.tables.labels import CLOSED, keys_in, keys_of_lines
from tekihan.importers.tables.lexicon import Target, is_beside, lexicon, squash
from tekihan.importers.tables.rows import names_key
from tekihan.text import fold, normalise

STOREY_IN_MARK = re.compile(r"(\d{1,2}|R|PH|B\d)(?=[CG]\d)")
ROLES = {"C": "column", "G": "beam", "B": "beam", "W": "wall", "V": "brace"}
ROLE_IN_MARK = re.compile(r"\d*[A-Z]*?([CGBWV])\d")


class ValueColumn(NamedTuple):
    column: Column
    target: Target
    labels: Labels
    loose: bool = False


class KeyColumn(NamedTuple):
    column: Column
    field: str | None  # what its header names; None if its cells alone tell what they are
    slots: frozenset[str]  # what its cells give
    part: str = ""
    labels: Labels = {}  # noqa: RUF012
    own: bool = False


@dataclass
class Plan:
    kind: Kind
    view: View
    sources: Mapping[str, Source]  # of a user's layout
    stated: Labels
    keys: list[KeyColumn] = field(default_factory=list)
    values: list[ValueColumn] = field(default_factory=list)
    from_mark: set[str] = field(default_factory=set)  # keys that each row's mark tells, as 2G1 does
    lacking: str | None = None
    twice: bool = False  # the lacking key has two columns

    @property
    def used(self) -> set[int]:
        return {key.column.number for key in self.keys} | {entry.column.number for entry in self.values}

    @property
    def fields(self) -> set[str]:
        return {name for entry in self.values for name in entry.target.fields}

    @property
    def required(self) -> list[str]:
        return [slot_of(self.kind, name) for name in self.kind.key if self.kind.fields[name].blank is None]


def slot_of(kind: Kind, name: str) -> str:
    return "axis" if name == direction_field(kind) else name


def cell_labels(kind: Kind, name: str | None, text: str) -> Labels | None:
    """A cell of a key column. Under 位置, 端部 is a position, and under 階, X方向 is a direction."""
    keys = keys_in(text)
    if keys and (name is None or all(key.family in CLOSED for key in keys)):
        labels = labels_for(kind, keys)
        if labels and not (
            name and name in kind.key and name != direction_field(kind) and _is_choice(kind, name, text)
        ):
            return labels if name == direction_field(kind) or not name or not is_absent(fold(text)) else {}
    if name is None:
        return None
    return {} if is_absent(fold(text)) else {slot_of(kind, name): text}


def _is_choice(kind: Kind, name: str, text: str) -> bool:
    return fold(text) in words_of(kind.fields[name])


def plan_for(kind: Kind, view: View, sources: Mapping[str, Source] = {}) -> Plan:
    own = {squash(header): Target((name,), own=True) for name, source in sources.items() for header in source.header}
    fixed = {slot_of(kind, name): s.ours(s.value) for name, s in sources.items() if s.value and name in kind.key}
    plan = Plan(kind, view, sources, stated_labels(kind, keys_of_lines(view.lines)) | fixed)
    meanings = [(column, meaning_of(kind, tuple(filter(None, column.path)), own)) for column in view.columns]
    named = title_target(kind, view.lines, own)
    doubtful = []
    for column, meant in meanings:
        if key := _key_column(plan, column, meant):
            plan.keys.append(key)
        elif meant and (entry := _value_column(plan, column, meant, named)):
            plan.values.append(entry)
            doubtful += [entry] if meant.by_suffix else []
    if doubtful and "axis" in plan.stated.keys() | {slot for key in plan.keys for slot in key.slots}:
        plan.values = [entry for entry in plan.values if entry not in doubtful]
    _free_corner(plan)
    _drop_rival_keys(plan)
    _imply_keys(plan)
    _drop_rival_values(plan)
    return plan


def _key_column(plan: Plan, column: Column, meant: Meaning | None) -> KeyColumn | None:
    kind, target = plan.kind, meant.target if meant else None
    name = target.fields[0] if target else None
    if name and name not in kind.key and name != "mark":
        return None
    if name is None and plan.values and not (names_key(column.path[-1]) or plan.view.turned):
        return None  # labels stand before the values; after them, X方向 is a remark
    if name is None and is_beside(column.path[-1]) and not keys_in(column.path[-1]):
        return None
    slots: set[str] = set()
    texts = plan.view.texts(column)
    for text in texts if name is None else texts[:500]:
        labels = cell_labels(kind, name, text)
        if labels is None:
            return _corner_column(plan, column)
        slots |= labels.keys()
    if slots == {"sign"} and all(is_absent(fold(text)) for text in texts):
        return None
    own = bool(target and target.own)
    return KeyColumn(column, name, frozenset(slots), target.part if target else "", meant.labels if meant else {}, own)


def _corner_column(plan: Plan, column: Column) -> KeyColumn | None:
    """Under 階＼符号, the names down the side are of the key that the headers do not give."""
    named = [names_key(part) for part in re.split(r"[\\/／＼]", normalise(column.name))]
    across = {key.family for other in plan.view.columns for part in other.path for key in keys_in(part)}
    left = [name for name in named if name in ("storey", "mark") and name not in across and name in plan.kind.fields]
    return (
        KeyColumn(column, left[0], frozenset(left)) if len(left) == 1 and len(named) > 1 and not plan.values else None
    )


def _value_column(plan: Plan, column: Column, meant: Meaning, named: Target | None) -> ValueColumn | None:
    target = meant.target or named
    if target is None or target.fields[0] in plan.kind.key:
        return None
    if meant.target is None and not meant.labels and len(plan.view.columns) > len(plan.keys) + 1:
        return None
    notes = [row.text for row in plan.view.table.notes]
    target = in_context(plan.kind, target, [column.name, *notes, *reversed(plan.view.lines)])
    # A word that only may mean the field is not trusted against what stands under it.
    if not target.own and not any(could_be(plan.kind, target, text) for text in plan.view.texts(column)[:20]):
        return None
    above = stated_labels(plan.kind, plan.view.subheadings.get(column.number, ()))
    across = {slot for key in plan.keys for slot in key.slots}
    return ValueColumn(column, target, {s: t for s, t in above.items() if s not in across} | meant.labels, meant.loose)


def _free_corner(plan: Plan) -> None:
    """The 階 in the corner may head the row of storeys, and not the column beneath it."""
    for index, key in enumerate(plan.keys):
        if key.field and plan.values and all(slot_of(plan.kind, key.field) in entry.labels for entry in plan.values):
            found = [cell_labels(plan.kind, None, text) for text in plan.view.texts(key.column)]
            if all(found):
                slots = frozenset(slot for labels in found for slot in labels or ())
                plan.keys[index] = key._replace(field=None, slots=slots)


def _drop_rival_keys(plan: Plan) -> None:
    """Two columns may give one key only if each has values of its own, as in tables set side by side."""
    kept: list[KeyColumn] = []
    for key in plan.keys:
        rival = next((k for k in reversed(kept) if k.slots == key.slots and k.part == key.part), None)
        between = rival and any(rival.column.number < entry.column.number < key.column.number for entry in plan.values)
        if rival is None or (between and (plan.view.turned or rival.column.path[-1] == key.column.path[-1])):
            kept.append(key)
        elif key.own and not rival.own:
            kept[kept.index(rival)] = key
        elif key.own == rival.own and not between and key.field:
            plan.lacking, plan.twice = key.field, True
    whole = {key.field for key in kept if not key.part}
    in_parts = len({key.part for key in kept if key.part}) > 1  # one axis alone is no place
    plan.keys = [key for key in kept if not key.part or (in_parts and key.field not in whole)]


def _imply_keys(plan: Plan) -> None:
    kind, view = plan.kind, plan.view
    given = _given(plan) | {slot for entry in plan.values for slot in entry.labels}
    marks = [text for key in plan.keys if "mark" in key.slots for text in view.texts(key.column)]
    marks += [labels["mark"] for labels in (plan.stated, *(e.labels for e in plan.values)) if "mark" in labels]
    marks = list(map(normalise, marks))
    for slot in (slot for slot in plan.required if slot not in given):
        if slot == "storey" and marks and all(map(STOREY_IN_MARK.match, marks)):
            plan.from_mark.add(slot)
        elif slot == "storey":
            for pattern, name in lexicon().about(kind.name).storey.items():
                plan.stated |= {slot: name} if re.search(pattern, "\n".join(view.lines)) else {}
        elif slot != "axis" and (word := _choice_in_title(kind, slot, view.lines)):
            plan.stated[slot] = word
        elif slot == "role" and marks and all(map(ROLE_IN_MARK.match, marks)):
            plan.from_mark.add(slot)


def _choice_in_title(kind: Kind, name: str, lines: list[str]) -> str | None:
    choices = kind.fields[name].choices
    for line in reversed(lines):
        if found := [choice for choice, words in choices.items() if any(fold(word) in fold(line) for word in words)]:
            return found[0] if len(found) == 1 else None
    return None


def _given(plan: Plan) -> set[str]:
    return {*plan.stated, *plan.from_mark, *(slot for key in plan.keys for slot in key.slots)}


def _drop_rival_values(plan: Plan) -> None:
    """A column under no direction, or under a doubtful title, yields to one of its field that is fully labelled."""
    given = _given(plan)

    def yields(entry: ValueColumn) -> bool:
        rivals = [other for other in plan.values if other.target[:3] == entry.target[:3]]
        if entry.loose and any(not other.loose and other.labels == entry.labels for other in rivals):
            return True
        return any(other.labels.keys() - entry.labels.keys() - given - {"sign"} for other in rivals)

    plan.values = [entry for entry in plan.values if not yields(entry)]
    missing = [[slot for slot in plan.required if slot not in given | entry.labels.keys()] for entry in plan.values]
    if missing and all(missing):
        slot = min(missing, key=len)[0]
        plan.lacking = plan.lacking or (direction_field(plan.kind) if slot == "axis" else slot)

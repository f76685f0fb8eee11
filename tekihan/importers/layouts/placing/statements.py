"""Values that a note states for a whole table: 特記なき限り 主筋 SD345、Fc24, or Z=1.0 Rt=1.0."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from tekihan.errors import InputError
from tekihan.facts.fact import Cell, Fact
from tekihan.facts.models import input_kinds
from tekihan.facts.notation import nominal_size
from tekihan.facts.schema import Kind
from tekihan.importers.layouts.cells import Entry, FieldReader, make_facts
from tekihan.importers.layouts.layout import Source
from tekihan.importers.layouts.placing.compounds import GRADE, parted
from tekihan.importers.layouts.placing.meaning import in_context, meaning_of
from tekihan.importers.table import Row, Table
from tekihan.importers.tables.captions import units_of, without_units
from tekihan.importers.tables.labels import direction_of, is_elsewhere, keys_of_lines
from tekihan.importers.tables.lexicon import is_field_name, lexicon, squash
from tekihan.importers.tables.rows import is_note
from tekihan.text import normalise

_SIZES = r"D\d\d ?(?:以上|以下|[~〜-] ?D?\d\d)|D\d\d(?: ?[,、・] ?D\d\d)*"
_VALUE = re.compile(
    rf"(?P<by_size>(?P<before>{_SIZES}) ?[は:=・…]* ?(?P<after_size>{GRADE})|(?P<before_size>{GRADE}) ?\((?P<after>{_SIZES})\))"
    rf"|(?P<grade>{GRADE})|(?P<concrete>Fc ?[-=:]? ?\d+(?:\.\d+)?(?: ?N/mm2)?)"
    r"|(?P<bars>(?:[□田]-?|\d{1,2}-)?[DSU]\d\d(?:-?@\d+)?(?:ダブル|シングル)?)"
    r"|(?:(?<=[=:は ])|(?<=かぶり))(?P<number>\d+(?:\.\d+)?(?: ?(?:mm|cm|m|sec|s|秒)(?![A-Za-z]))?)(?=[\s、,。;)と]|$)",
    re.IGNORECASE,
)
_OPENING = re.compile(
    r"^(?:[※*(]|注記?\d?[):.]?|備考:?|\d[.)] ?(?!\d)|\s)*|(?:特記|記入|記載|特に)(?:の?(?:な|無)[きい]|事項:?)(?:限り|もの|場合)?は?|使用材料|共通事項"
)
_FILLER = re.compile(
    r"^(?:[\s、,。;:/()・]|とする|とし(?:ます)?|を(?:使用|用いる)(?:する)?)*|(?:[\s:=(、]|は|すべて|全て)*$"
)


class _Clause(NamedTuple):
    label: str
    type: str  # the name of its group in _VALUE
    value: str
    cell: Cell
    sizes: str = ""


def with_statements(table: Table, kinds: list[Kind], facts: list[Fact]) -> tuple[list[Fact], list[Row]]:
    """The facts with their blanks filled from the notes, and the notes that were not wholly understood."""
    above = [input_kinds()[name] for kind in kinds for name in lexicon().about(kind.name).stated_above]
    stated: dict[Kind, list[tuple[_Clause, str, Entry]]] = defaultdict(list)
    unread, doubted = [], set()
    for row in table.notes:
        for clause in _clauses(row, table):
            found = [(kind, entries) for kind in (*above, *kinds) if (entries := _entries(kind, clause, table))]
            for kind, entries in found[:1]:
                stated[kind] += [(clause, name, entry) for name, entry in entries.items()]
            if not found:
                unread += [row] if is_note(row.text) and row not in unread else []
                # It may be an exception to the others, as in 1階はFc27.
                if not (is_elsewhere(clause.label) or is_field_name(clause.label)):
                    doubted.add(clause.type.replace("by_size", "grade"))
    for kind, entries_of in stated.items():
        sound = [entry for entry in entries_of if entry[0].type.replace("by_size", "grade") not in doubted - {"number"}]
        unread += [row for row in table.notes if row not in unread and any(e[0].cell.row == row.number for e in entries_of if e not in sound)]  # fmt: skip
        facts = [*facts, *(_defaults(kind, facts, sound) if kind in kinds else _own_facts(kind, sound, table))]
    return facts, unread


def _clauses(row: Row, table: Table) -> Iterator[_Clause]:
    text = _OPENING.sub(" ", without_units(normalise(row.text[:500])))
    values = list(_VALUE.finditer(text))
    corner = Cell(table.origin, row.number, next(n for n, cell in enumerate(row.cells) if cell), "")
    left_over = _FILLER.sub("", text[values[-1].end() :] if values else text)
    if left_over and not values:
        yield _Clause(left_over, "", "", corner)
    end = 0
    for found in values:
        label = _FILLER.sub("", text[end : found.start()])
        following = re.match(r" ?\(([^)]*)\)?", text[found.end() :])
        # Words after a value, such as (1階) or の場合, narrow it in a way that is not understood.
        label += left_over if found is values[-1] else following[1] if following else ""
        kind = next(name for name in ("by_size", "grade", "concrete", "bars", "number") if found[name])
        value = found["after_size"] or found["before_size"] or found[0]
        column = next((n for n, cell in enumerate(row.cells) if f"{label}={value}" in _compact(cell)), corner.column)
        yield _Clause(
            label, kind, value, corner._replace(column=column, raw=value), found["before"] or found["after"] or ""
        )
        end = found.end()


def _compact(text: str) -> str:
    return normalise(text).replace(" ", "")


def _entries(kind: Kind, clause: _Clause, table: Table) -> dict[str, Entry]:
    words = lexicon().about(kind.name)
    label = clause.label
    if any(title in squash(label) for title in lexicon().titles[kind.name]):
        label = label.rpartition(" ")[2] if " " in label and is_field_name(label.rpartition(" ")[2]) else ""
    if clause.type in ("grade", "by_size") and label in ("", "鉄筋", "異形鉄筋", "鉄筋材料"):
        grades = set(words.grades.values())
        texts = dict.fromkeys(grades, clause.value) if clause.sizes or len(grades) == 1 or label else {}
    else:
        names = {"grade": [f"{label}材料", label], "by_size": [f"{label}材料"], "concrete": [label or "Fc"]}
        meanings = (meaning_of(kind, (name,)) for name in names.get(clause.type, [label]) if name)
        target = next((m.target for m in meanings if m and m.target and not m.labels and not m.target.part), None)
        if target is None or target.fields[0] in kind.key or not clause.type:
            return {}
        target = in_context(kind, target, [f"{label}={clause.value}", *reversed(table.caption.split("\n"))])
        texts = {}
        with suppress(InputError):
            texts = parted(kind, target, clause.value)
    entries = {}
    with suppress(InputError):
        readers = {
            name: FieldReader.of(kind.fields[name], Source(), "", clause.cell, units_of(table)) for name in texts
        }
        entries = {n: entry for n, text in texts.items() if (entry := readers[n].read(clause.cell._replace(raw=text)))}
    return entries


def _own_facts(kind: Kind, stated: list[tuple[_Clause, str, Entry]], table: Table) -> Iterator[Fact]:
    direction = direction_of(keys_of_lines(table.caption.split("\n")))
    for clause, name, entry in stated:
        axis = {"axis": (direction[0], clause.cell)} if direction and direction[:2] != "XY" else {}
        yield from make_facts(kind, {**axis, name: entry}, clause.cell)


def _defaults(kind: Kind, facts: list[Fact], stated: list[tuple[_Clause, str, Entry]]) -> Iterator[Fact]:
    """A further fact for each record, with what its own cells leave blank."""
    records: dict[tuple[object, ...], dict[str, object]] = defaultdict(dict)
    firsts: dict[tuple[object, ...], Fact] = {}
    withheld = {fact.values["field"] for fact in facts if fact.kind == "implausible_value"}
    for fact in (fact for fact in facts if fact.kind == kind.name):
        key = tuple(fact.values[name] for name in kind.key)
        records[key] |= fact.values
        firsts.setdefault(key, fact)
    for key, values in records.items():
        fact = firsts[key]
        for clause, name, entry in stated:
            if name not in values and f"{kind.name}.{name}" not in withheld and _suits(kind, clause, name, values):
                keys = {one: (fact.values[one], fact.cells.get(one) or clause.cell) for one in kind.key}
                yield from make_facts(kind, keys | {name: entry}, clause.cell)


def _suits(kind: Kind, clause: _Clause, name: str, values: dict[str, object]) -> bool:
    """Whether all the bars that the grade is for are of the sizes that the note names."""
    if not clause.sizes:
        return True
    bars = [
        str(values[field])
        for field, grade in lexicon().about(kind.name).grades.items()
        if grade == name and field in values
    ]
    used = [size for text in bars for size in re.findall(r"[A-Z]+\d+", text)]
    named = [float(number) for number in re.findall(r"\d+", clause.sizes)]
    low, high = (0 if "以下" in clause.sizes else min(named)), (99 if "以上" in clause.sizes else max(named))
    return bool(used) and all(size[0] == "D" and low <= nominal_size(size) <= high for size in used)

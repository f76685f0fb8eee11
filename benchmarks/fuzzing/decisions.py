"""Decision tables, without a rule base. A line of `name:type` inputs and the type given; any `across`; then the rows."""

import random
import re
from types import SimpleNamespace
from typing import Any

from tekihan.engine.decision import DecisionTable
from tekihan.engine.missing import Missing, needs
from tekihan.engine.schema import TableSpec
from tekihan.engine.scope import Type, Vocabulary
from tekihan.errors import InputError
from tekihan.text import Text

_FILE = SimpleNamespace(where=str)
_SEEDS = (
    "a:flag|b:number|text\n\nfalse|<= 0.15|FA\nfalse|any|FC\notherwise|FD",
    "a:number|b:%|text\n\n>= 2.5|<= 0.8 %|FA\n>= 2|any|FB\notherwise|outside",
    "a:text|b:flag|number\n\nA, B|true|0.3\nC|any|0.4\notherwise|0.55",
    "a:text|b:text|number\nA|B, C\nA|0.3|0.35\notherwise|0.4|outside",
    "a:mm|mm\n\n< 400 mm|2 * a\n>= 400 mm, < 1 m|800 mm\n>= 1 m|outside",
    "a:number|b:number|flag\n\n<= b / 2|any|true\nany|> 1|a > 3\notherwise|false",
    "a:text|b:number|number\n\n<= 'FB'|!= 0|1 / b\n> 'FB'|any|max(b, 1)\notherwise|outside",
    "a:number|b:flag|number\ntrue|false\n1|1|2\n> 1|3|sqrt(a)\n< 1|4|outside",
    "a:text|text\n\nA|FA\nB|FB",
    "a:number|b:number|text\n\n< b|any|FA\n> b|> 0|FB",
)


def table_of(text: str) -> DecisionTable:
    head, across, *rows = (line.split("|") for line in [*text.split("\n"), "", ""])
    inputs = dict(cell.partition(":")[::2] for cell in head[:-1])
    rows = [row for row in rows if any(row)]
    if not inputs or not rows:
        raise InputError("表がありません", "the schema would refuse this")
    headings = {list(inputs)[-1]: across} if any(across) else {}
    spec = TableSpec.model_construct(title=Text("表", "T"), inputs=inputs, across=headings, gives=head[-1], rows=rows)
    return DecisionTable("t", spec, _FILE, Vocabulary({}, {}), {})


def _values(value_type: Type, text: str) -> list[Any]:
    if value_type.base == "flag":
        return [True, False]
    if value_type.base == "text":
        return [*re.findall(r"[A-Z]+", text), "other"]
    limits = [float(number) * value_type.unit.scale for number in re.findall(r"[0-9]{1,9}(?:\.[0-9]+)?", text)]
    return [0.0, -1.0, *limits, *(1.01 * limit for limit in limits)]


def decide(content: bytes) -> None:
    text, chance = content.decode("utf-8", "replace"), random.Random(content)
    table = table_of(text)
    _ = table.rows
    options = [_values(slot.type, text) for slot in table.scope.slots.values()]
    for _ in range(4):
        inputs = [chance.choice(values) for values in options]
        outcome, at = table.decide(*inputs), chance.randrange(len(inputs))
        assert type(outcome) is not Missing or not outcome.needs, "complete inputs, and it asks for more"
        one_of_two = Missing(frozenset({"input"}), possible=frozenset({inputs[at], chance.choice(options[at])}))
        blanks = [one_of_two] if type(inputs[at]) is str else []
        # A table takes a missing word for one of those that it lists.
        blanks += [needs("input")] if not blanks or _is_listed(table, at, inputs[at]) else []
        for blank in blanks:
            _agrees(outcome, table.decide(*inputs[:at], blank, *inputs[at + 1 :]))


def _is_listed(table: DecisionTable, at: int, word: str) -> bool:
    return any(arg.value == word for row in table.rows for test in row.cells[at] for arg in test.node.args[1:])


def _agrees(outcome: Any, blanked: Any) -> None:
    if type(blanked) is not Missing:
        assert outcome == blanked, "a blank decides, and otherwise than its value would"
    elif blanked.possible:
        assert outcome in blanked.possible, "the outcome is not among those called possible"
    elif not blanked.needs:
        assert type(outcome) is Missing, "a blank is called outside the table, though a value fits"


TARGETS = {"decisions": (decide, lambda: _SEEDS)}

"""What an expression may name, and the type of each name."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from tekihan.engine.syntax import KEYWORDS, Node
from tekihan.errors import InputError
from tekihan.facts.schema import FieldSpec, Kind, Value, ValueType
from tekihan.facts.units import NUMBER, Dimension, Unit, base_unit, unit, usual_unit
from tekihan.text import Text


class Type(NamedTuple):
    base: ValueType
    dimension: Dimension = NUMBER
    shown_in: Unit | None = None
    choices: FieldSpec | None = None
    zero: bool = False  # the literal 0, which fits any dimension

    @property
    def unit(self) -> Unit:
        return self.shown_in or usual_unit(self.dimension)

    @property
    def name(self) -> str:
        return (base_unit(self.dimension) or "number") if self.base == "number" else self.base


TEXT, FLAG, PLAIN = Type("text"), Type("flag"), Type("number")


@lru_cache(maxsize=1024)
def number_in(name: str) -> Type:
    return Type("number", unit(name).dimension, unit(name) if name else None)


def type_named(name: str) -> Type:
    return {"text": TEXT, "flag": FLAG, "number": PLAIN}.get(name) or number_in(name)


def spec_named(label: Text, name: str) -> FieldSpec:
    declared = type_named(name)
    return FieldSpec(label, declared.base, declared.shown_in.name if declared.shown_in else "")


def type_of(spec: FieldSpec) -> Type:
    return number_in(spec.unit) if spec.type == "number" else Type(spec.type, choices=spec if spec.choices else None)


class Function(NamedTuple):
    """A numeric module as the engine sees it. `call` returns a value or Missing; `working` its steps, if it has any."""

    parameters: Mapping[str, FieldSpec]
    defaults: Mapping[str, Any]
    result: FieldSpec
    call: Callable[..., Any]
    working: Callable[..., Any] | None = None
    prepare: Callable[[], Any] | None = None  # a decision table has this, and takes missing arguments too


class Setting(NamedTuple):
    spec: FieldSpec
    value: Value
    default: Value
    ours: bool  # this project's own choice, not a source's
    within: tuple[str, str] | None = None


@dataclass
class Vocabulary:
    """Everything that is shared by all rules."""

    kinds: dict[str, Kind]
    functions: Mapping[str, Function]
    settings: dict[str, Setting] = field(default_factory=dict)
    words: dict[str, Text] = field(default_factory=dict)
    analyses: Mapping[str, Callable[..., Any]] = field(default_factory=dict)
    optional: set[tuple[str, str]] = field(default_factory=set)  # fields of derived kinds that may be left out
    tables: dict[str, Any] = field(default_factory=dict)  # the decision tables among the functions


class Slot(NamedTuple):
    """One register of a firing: a fact, a set of facts or a value."""

    number: int
    kind: Kind | None = None
    many: bool = False
    type: Type = PLAIN


@dataclass
class Scope:
    vocabulary: Vocabulary
    words: Mapping[str, Text] = field(default_factory=dict)  # those of the rule's own file
    slots: dict[str, Slot] = field(default_factory=dict)
    settings_used: set[str] = field(default_factory=set)
    fields_used: dict[tuple[str, str], None] = field(default_factory=dict)
    assumed: dict[str, Node] = field(default_factory=dict)  # what stands in for `alias.field` when it is absent
    tables_used: dict[str, None] = field(default_factory=dict)
    assumed_used: set[str] = field(default_factory=set)

    def add(self, name: str, kind: Kind | None = None, many: bool = False, value_type: Type = PLAIN) -> Slot:
        if name in self.slots or name in (*KEYWORDS, "setting") or not (name.isidentifier() and name.isascii()):
            raise InputError(
                f"名前 {name} は使えないか、すでに使われています", f"the name {name} is not allowed, or is taken"
            )
        self.slots[name] = Slot(len(self.slots), kind, many, value_type)
        return self.slots[name]


def look_up(table: Mapping[str, Any], name: str, ja: str, en: str) -> Any:
    if name in table:
        return table[name]
    from difflib import get_close_matches

    near = get_close_matches(name, table, 1)
    hint = Text(f" ({near[0]} ですか?)", f" (did you mean {near[0]}?)") if near else Text("", "")
    raise InputError(f"{ja} {name} はありません{hint.ja}", f"there is no {en} {name}{hint.en}")

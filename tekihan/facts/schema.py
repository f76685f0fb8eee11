"""The shape of a kind of fact, as the importers, the engine and the template see it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from tekihan.text import Lang, Text

Value = float | str | bool
ValueType = Literal["number", "text", "flag"]


@dataclass(frozen=True, eq=False)
class FieldSpec:
    label: Text
    type: ValueType
    unit: str = ""  # the unit assumed for a bare number, and the one it is shown in
    key: bool = False
    blank: Value | None = None  # what a blank key stands for; without it a key must be filled in
    aliases: tuple[str, ...] = ()  # further headers that mean this field
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # value: spellings, the Japanese label first
    spread: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # a choice that stands for several
    plausible: tuple[float, float] | None = None  # in `unit`; outside it a unit slip is likely
    tidy: Callable[[str], str] | None = None  # rewrites a cell's text before it is read
    note: Text | None = None
    or_zero: bool = False  # zero is plausible too
    context: bool = False  # read and shown, but no rule judges it

    def word(self, value: str, lang: Lang) -> str:
        spellings = self.choices.get(value)
        return spellings[0] if spellings and lang == "ja" else value


@dataclass(frozen=True, eq=False)
class Kind:
    name: str
    title: Text
    fields: Mapping[str, FieldSpec]
    derived: bool = False  # concluded by rules, not read from a file
    internal: bool = False  # made while importing; there is no table to fill in
    member: str | None = None  # each fact names a column, beam or wall by storey, place and mark
    note: Text | None = None

    @cached_property
    def key(self) -> tuple[str, ...]:
        return tuple(name for name, spec in self.fields.items() if spec.key)

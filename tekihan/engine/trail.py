"""The record of a run: each firing, with the facts it matched, the values it worked out and what it derived."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from tekihan.engine.expression import Expression, Registers
from tekihan.engine.matching import Agreed
from tekihan.engine.missing import Missing
from tekihan.engine.rule import Assumed, Bound, Check, Part, Requirement
from tekihan.facts.fact import Cell, Fact


class Ground(NamedTuple):
    assumed: Assumed
    value: Any  # None where each fact of a set has its own


class Bounded(NamedTuple):
    """Inputs were absent, and the verdict is the same at both ends of each. The firing's registers hold one end."""

    registers: Registers  # as they were without those inputs
    ranges: list[tuple[Bound, Any, Any]]


class Firing:
    __slots__ = ("bounded", "cells", "derived", "error", "missing", "outcomes", "part", "registers", "status")

    def __init__(
        self,
        part: Part,
        registers: Registers,
        status: str | None,
        outcomes: tuple[str | None, ...] = (),
        missing: Missing | None = None,
        error: str = "",
    ) -> None:
        self.part = part
        self.registers = registers
        self.status = status  # None when it only derived facts
        self.outcomes = outcomes  # the status of each check; None where one did not apply
        self.missing = missing
        self.error = error
        self.derived: tuple[Fact, ...] = ()
        self.bounded: Bounded | None = None
        self.cells: list[Cell] | None = None  # those that stand for it, once a result that rests on it has asked

    def checks(self) -> list[tuple[Check, str]]:
        return self.part.checks_with(self.outcomes)

    def subject(self, expressions: dict[str, Expression] | None = None) -> dict[str, str]:
        subject = {"kind": "building"}
        for name, expression in (expressions or self.part.subject).items():
            # A firing that broke may have stopped before the registers that name its subject.
            if not self.error or max(expression.registers, default=-1) < len(self.registers):
                value = expression.evaluate(self.registers)
                if type(value) is str and value:
                    subject[name] = value
        return subject

    def facts(self) -> list[Fact]:
        facts: list[Fact] = []
        registers = self.bounded.registers if self.bounded else self.registers
        for held in registers[: self.part.fact_count]:
            if type(held) is Fact:
                if type(values := held.values) is Agreed:
                    facts += values.facts
                elif values:
                    facts.append(held)
            elif type(held) is list:
                facts += held
        return facts


class Raised(NamedTuple):
    """A required check, and the firing that asked for it."""

    requirement: Requirement
    firing: Firing


@dataclass
class Trail:
    facts: dict[str, list[Fact]]
    firings: list[Firing] = field(default_factory=list)
    supports: dict[int, list[Firing]] = field(default_factory=dict)  # by the id() of a derived fact
    raised: list[Raised] = field(default_factory=list)
    grounds: dict[Firing, frozenset[Ground]] = field(default_factory=dict)  # the assumptions that each rests on

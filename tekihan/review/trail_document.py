"""The trail as JSON. Firings, facts and origins refer to one another by their position in their lists."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from math import isfinite
from typing import Any

from tekihan.engine.decision import Applied, DecisionTable
from tekihan.engine.display import definition, label, spell, workings
from tekihan.engine.expression import Expression
from tekihan.engine.missing import Missing
from tekihan.engine.rule import Part
from tekihan.engine.scope import Vocabulary
from tekihan.engine.trail import Firing, Trail
from tekihan.facts.fact import Fact, Origin
from tekihan.facts.units import show, unit
from tekihan.review.assumptions import assumptions
from tekihan.review.finding import check_formula
from tekihan.review.result import Result
from tekihan.text import Lang


def part_name(part: Part) -> str:
    return f"{part.rule.id}/{part.name}" if part.name else part.rule.id


def _known(values: Iterable[Any]) -> list[Any]:
    return [
        None if type(value) is Missing or (type(value) is float and not isfinite(value)) else value for value in values
    ]


def table_document(table: DecisionTable, lang: Lang) -> dict[str, Any]:
    spec = table.spec
    inputs = [label(table.scope, name, lang) for name in spec.inputs]
    across = [f"{inputs[-1]} {heading}" for headings in spec.across.values() for heading in headings]
    headings = [*inputs[:-1], *across] if across else [*inputs, ""]
    rows = [[row[0], *[""] * (len(headings) - len(row)), *row[1:]] for row in spec.rows]
    return {"title": spec.title(lang), "clauses": spec.clauses, "headings": headings, "rows": rows}


def _tabled_behind(results: Sequence[Result], trail: Trail) -> set[Firing]:
    """The steps just behind a finding that looked a value up in a table, such as a member's own rank."""
    findings = (result.firing for result in results if result.status in ("fail", "query"))
    facts = (held for firing in findings for held in firing.registers if type(held) is Fact)
    return {below for fact in facts for below in trail.supports.get(id(fact), ()) if below.part.scope.tables_used}


@lru_cache(maxsize=4096)
def _showing_working(part: Part, outcomes: tuple[str | None, ...]) -> list[tuple[str, Expression]]:
    shown = [*part.lets.items(), *(("", check.shown) for check, _ in part.checks_with(outcomes) if check.shown)]
    return [(name, expression) for name, expression in shown if expression.shows_working]


@lru_cache(maxsize=16384)
def _step(value: float, shown_in: str) -> str:
    return show(value, unit(shown_in))


class TrailDocument:
    def __init__(self, trail: Trail, results: Sequence[Result], vocabulary: Vocabulary, lang: Lang) -> None:
        self._trail, self._vocabulary, self._lang = trail, vocabulary, lang
        self._facts = [fact for kind in sorted(trail.facts) for fact in trail.facts[kind]]
        self._fact_numbers = {id(fact): number for number, fact in enumerate(self._facts)}
        self._firing_numbers = {firing: number for number, firing in enumerate(trail.firings)}
        self._governing = {result.firing for result in results}
        self._tabled = _tabled_behind(results, trail)
        self._origins: dict[Origin, int] = {}

    def firing_number(self, firing: Firing) -> int:
        return self._firing_numbers[firing]

    def firing_at(self, number: int) -> dict[str, Any]:
        """With `fact_at`, for a report that needs only a few."""
        return self._firing(self._trail.firings[number])

    def fact_at(self, number: int) -> dict[str, Any]:
        return self._fact(self._facts[number])

    def fact_outline(self, number: int) -> dict[str, Any]:
        """Its kind, its fields and what derived it, without the cost of its cells."""
        fact = self._facts[number]
        return {"kind": fact.kind, "values": fact.values, "by": self._derived_by(fact)}

    def _derived_by(self, fact: Fact) -> list[int]:
        return [self._firing_numbers[f] for f in self._trail.supports.get(id(fact), ()) if f in self._firing_numbers]

    def firings(self) -> Iterator[dict[str, Any]]:
        return map(self._firing, self._trail.firings)

    def _firing(self, firing: Firing) -> dict[str, Any]:
        part, registers = firing.part, firing.registers
        first, numbers = part.fact_count, self._fact_numbers
        document: dict[str, Any] = {
            "part": part_name(part),
            "status": firing.status,
            "facts": [numbers[id(fact)] for fact in firing.facts()],
            "values": _known(registers[first : first + len(part.lets)]),
        }
        if firing.derived:
            document["derived"] = [numbers[id(fact)] for fact in firing.derived]
        if firing.bounded or firing in self._trail.grounds:
            found = assumptions(self._trail.grounds.get(firing, frozenset()), [firing], self._lang)
            document["assumed"] = [assumption.text for assumption in found]
        if firing.error:
            document["error"] = firing.error
        elif firing.status in ("fail", "query") or firing in self._governing or firing in self._tabled:
            document |= self._working(firing)
        return document

    def _working(self, firing: Firing) -> dict[str, Any]:
        """Spelt out only for a firing that a reader will be shown; the rest can be read from their values."""
        lang, registers, part = self._lang, firing.registers, firing.part
        checks = [[outcome, check_formula(check, firing, lang)] for check, outcome in firing.checks() if check.shown]
        working: dict[str, Any] = {"checks": checks}
        if firing.status != "pass":
            lets = ((name, definition(expression, registers, lang)) for name, expression in part.lets.items())
            working["substituted"] = {name: text for name, text in lets if text}
        for name, expression in _showing_working(part, firing.outcomes):
            for function, worked in workings(expression, registers):
                if type(worked) is Applied:
                    working.setdefault("tables", []).append({"table": worked.table, "rows": list(worked.rows)})
                elif name:
                    steps = {step: _step(*value) for step, value in worked.steps.items()}
                    governed = [text(lang) for text in worked.governed]
                    call = {"value": name, "function": function, "steps": steps, "governed": governed}
                    working.setdefault("calls", []).append(call)
        return working

    def facts(self) -> Iterator[dict[str, Any]]:
        return map(self._fact, self._facts)

    def _fact(self, fact: Fact) -> dict[str, Any]:
        if self._trail.supports.get(id(fact)):
            return {
                "kind": fact.kind,
                "values": dict(zip(fact.values, _known(fact.values.values()), strict=True)),
                "by": self._derived_by(fact),
            }
        cells, last, number = {}, None, 0
        for name, (origin, row, column, raw, _, assumed_unit) in fact.cells.items():
            if origin is not last:
                last, number = origin, self._origins.setdefault(origin, len(self._origins))
            cells[name] = [number, row, column, str(raw), assumed_unit]  # exact types are encoded far quicker
        return {"kind": fact.kind, "values": fact.values, "cells": cells}

    def origins(self) -> Iterator[dict[str, Any]]:
        """Complete once the facts have been written."""
        for origin in self._origins:
            yield origin._asdict()

    def parts(self) -> dict[str, Any]:
        lang = self._lang
        return {
            part_name(part): {
                "rule": part.rule.id,
                "clauses": list(part.clauses),
                "reads": {p.kind.name: list(part.reads(p.kind.name)) for p in part.patterns + part.lookups},
                "values": [
                    {
                        "name": name,
                        "label": label(part.scope, name, lang),
                        "unit": expression.type.unit.name,
                        "expression": spell(expression, expression.node, lang),
                    }
                    for name, expression in part.lets.items()
                ],
            }
            for part in dict.fromkeys(firing.part for firing in self._trail.firings)
        }

    def kinds(self) -> dict[str, Any]:
        lang = self._lang
        return {
            name: {
                "title": kind.title(lang),
                "fields": {f: {"label": spec.label(lang), "unit": spec.unit} for f, spec in kind.fields.items()},
            }
            for name, kind in sorted(self._vocabulary.kinds.items())
        }

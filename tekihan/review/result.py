"""One result: a rule's verdict on one subject. Its text is made only when it is asked for."""

import hashlib
import math
import re
from collections.abc import Hashable
from functools import lru_cache
from typing import Any, NamedTuple

from tekihan.engine.display import compared_type
from tekihan.engine.rule import Check
from tekihan.engine.syntax import COMPARISONS
from tekihan.engine.trail import Firing, Trail
from tekihan.engine.verdicts import Subject, Verdict
from tekihan.facts.fact import Cell
from tekihan.facts.units import Unit, base_unit
from tekihan.review.assumptions import Assumption, assumptions, sentence
from tekihan.review.culprit import cells_at_fault
from tekihan.review.finding import Sentences, check_formula, governing_check
from tekihan.review.sources import nearest_cells, source_of
from tekihan.review.wording import describe_subject
from tekihan.text import Lang


class Comparison(NamedTuple):
    actual: float
    limit: float
    unit: Unit  # in which to show them

    @property
    def gap(self) -> float:
        return abs(self.actual - self.limit) / (max(abs(self.actual), abs(self.limit)) or 1)


def identify(subject: Subject) -> Hashable:
    """A member that keeps its place stays the same subject when its mark changes."""
    items = sorted(subject.items())
    if "mark" in subject and "place" in subject:
        items.remove(("mark", subject["mark"]))
    return tuple(items)


def digest_of(subject: Subject) -> str:
    return hashlib.sha256(repr(identify(subject)).encode()).hexdigest()[:10]


@lru_cache(maxsize=65536)
def natural_order(text: str) -> str:
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(6), text)


def plain(value: Any) -> Any:
    """A value as JSON can hold it, without floating-point noise."""
    if type(value) is float:
        return float(f"{value:.12g}") + 0.0 if math.isfinite(value) else None
    return value if isinstance(value, (str, int)) else None


def _comparison(firing: Firing, check: Check | None = None) -> Comparison | None:
    check = check or governing_check(firing)
    shown = check.shown if check else None
    if shown is None or shown.node.op not in COMPARISONS:
        return None
    actual, limit = (shown.part(arg).evaluate(firing.registers) for arg in shown.node.args)
    if not all(type(value) in (int, float) and math.isfinite(value) for value in (actual, limit)):
        return None
    return Comparison(actual, limit, compared_type(shown).unit)


def _gap(firing: Firing) -> float:
    comparison = _comparison(firing)
    return comparison.gap if comparison else 0.0


class Result:
    """Public: id, rule, status, subject, message, values, clauses, missing and sources, as in the review's JSON."""

    __slots__ = ("_assumed", "_at_fault", "_cells", "_firing", "_firings", "_trail", "_verdict", "lang")

    def __init__(self, verdict: Verdict, trail: Trail, lang: Lang) -> None:
        self._verdict, self._trail, self.lang = verdict, trail, lang
        self._firing: Firing | None = None
        self._firings: list[Firing] | None = None
        self._at_fault: list[Cell] | None = None
        self._assumed: tuple[Assumption, ...] | None = None
        self._cells: list[Cell] | None = None

    def __repr__(self) -> str:
        return f"<Result {self.rule} {self.status} {self.where}>"

    def in_language(self, lang: Lang) -> "Result":
        return self if lang == self.lang else Result(self._verdict, self._trail, lang)

    @property
    def id(self) -> str:
        return f"{self.rule}:{digest_of(self.subject)}"

    @property
    def rule(self) -> str:
        return self._verdict.rule.id

    @property
    def status(self) -> str:
        return self._verdict.status

    @property
    def subject(self) -> Subject:
        return self._verdict.subject

    @property
    def where(self) -> str:
        return describe_subject(self.subject, self._verdict.rule.vocabulary, self.lang)

    @property
    def missing(self) -> list[str]:
        """As `kind.field`, or `kind` when the whole table is absent."""
        if self._verdict.missing is None:
            return []
        names = self._verdict.missing.needs
        return sorted(
            {name if name.partition(".")[0] in self._trail.facts else name.partition(".")[0] for name in names}
        )

    @property
    def required(self) -> bool:
        """Another rule required this check, and there was no data to run it on."""
        return self._verdict.unmet

    @property
    def advisory(self) -> bool:
        """Its source is research or a draft, which binds nobody."""
        return self._verdict.rule.spec.advisory if self.required else self.firing.part.advisory

    @property
    def assumptions(self) -> list[Assumption]:
        """What was taken for absent inputs, in this rule or in those that it rests on."""
        return list(self._assumptions())

    def _assumptions(self) -> tuple[Assumption, ...]:
        if self._assumed is None:
            status, behind = self._verdict.status, self._trail.grounds
            firings = [] if status in ("unknown", "error") else [f for f in self.firings if f.status == status]
            grounds = [behind[firing] for firing in firings if firing in behind]
            joined = grounds[0] if len(grounds) == 1 else frozenset().union(*grounds)
            self._assumed = assumptions(joined, firings, self.lang)
        return self._assumed

    @property
    def firing(self) -> Firing:
        """The one that the text is about: of several ends or load cases, the furthest past its limit."""
        if self._firing is None:
            firings = self._verdict.firings
            self._firing = firings[0]
            if len(firings) > 1 and self.status in ("fail", "query"):
                self._firing = max((f for f in firings if f.status == self.status), key=_gap)
        return self._firing

    @property
    def firings(self) -> list[Firing]:
        """The worst first, so that each check is spoken of at its worst."""
        if len(self._verdict.firings) == 1:
            return self._verdict.firings
        if self._firings is None:
            rest = [firing for firing in self._verdict.firings if firing is not self.firing]
            if self.status in ("fail", "query"):
                rest.sort(key=lambda f: (f.status != self.status, -_gap(f) if f.status == self.status else 0))
            self._firings = [self.firing, *rest]
        return self._firings

    @property
    def comparison(self) -> Comparison | None:
        return None if self.required else _comparison(self.firing)

    @property
    def comparisons(self) -> list[Comparison]:
        """Of each check that its sentences speak of."""
        return list(filter(None, (_comparison(firing, check) for check, firing in self._words.speaking)))

    @property
    def formula(self) -> str:
        check = None if self.required else governing_check(self.firing)
        return check_formula(check, self.firing, self.lang) if check else ""

    @property
    def _words(self) -> Sentences:
        return Sentences(self._verdict, self.firings, self.lang)

    @property
    def finding(self) -> str:
        """What was found, with its numbers."""
        return self._found(self._words)

    def _found(self, words: Sentences) -> str:
        found, assumed = words.found(self.missing), self._assumptions()
        return words.joined([found, sentence(assumed, self.lang)]) if assumed else found

    @property
    def advice(self) -> str:
        """What to change, explain or send."""
        return self._words.advice()

    @property
    def message(self) -> str:
        words = self._words
        found = self._found(words)
        return words.joined([found, advice]) if (advice := words.advice()) else found

    @property
    def clauses(self) -> list[str]:
        return self._words.clauses()

    @property
    def values(self) -> dict[str, dict[str, Any]]:
        """The rule's own values and the fields that its checks compare, in N and mm."""
        if self.required or self.status == "error":
            return {}
        registers = self.firing.registers
        return {
            name: {"value": value, "unit": base_unit(shown.type.dimension)}
            for name, shown in self.firing.part.values.items()
            if (value := plain(shown.evaluate(registers))) is not None
        }

    @property
    def sources(self) -> list[dict[str, Any]]:
        return [source_of(cell) for cell in self.cells]

    @property
    def cells(self) -> list[Cell]:
        if self.status == "pass":
            return nearest_cells(self.firing, self._trail, 4)
        if self._cells is None:
            self._cells = nearest_cells(self.firing, self._trail, 12, self.cells_at_fault[:6])
        return self._cells

    @property
    def cells_at_fault(self) -> list[Cell]:
        """The value that each check at fault is about, in each end or case, where that was read from the input."""
        if self.status not in ("fail", "query"):
            return []
        if self._at_fault is not None:
            return self._at_fault
        faults = ((c, f) for f in self.firings for c, outcome in f.checks() if outcome in ("fail", "query"))
        self._at_fault = cells_at_fault([*self._words.speaking, *faults], self._trail)
        return self._at_fault

"""Tells whether a finding is still the one that was answered, whatever has become of its rule's text."""

import hashlib
import re
from collections.abc import Iterable, Mapping
from typing import Any

from tekihan.engine.trail import Firing, Trail
from tekihan.facts.fact import Fact
from tekihan.review.quoting import says_the_same
from tekihan.review.result import Result, plain

_POSITION = r"(?::\d+| \d+行目| line \d+| p\.\d+| \[[^\]]*\] [A-Z]+\d+)"
_NUMBER = re.compile(r"-?[0-9]+(?:[.,/][0-9]+)*")
_MOST_APART = 256  # rows behind one derived fact; more are digested as one, so that the work stays linear


def is_unchanged(was: Mapping[str, Any], now: Mapping[str, Any]) -> bool:
    """Of two results of a review's JSON that have the same id."""
    marks = [{side.get("fingerprint"), side.get("figures")} - {None} for side in (was, now)]
    if was["status"] != now["status"]:
        return False
    return bool(marks[0] & marks[1]) or ("figures" not in was and "figures" in now and says_the_same(was, now))


def _digest(said: Any) -> str:
    return hashlib.sha256(repr(said).encode()).hexdigest()[:10]


class Fingerprints:
    """A finding has changed when both have: the input that it rests on, and the figures that its rule gives.

    The first outlasts a rewritten rule. The second outlasts a change of input that makes no difference to the finding.
    """

    def __init__(self, input_names: Iterable[str], trail: Trail, settings: Mapping[str, Any]) -> None:
        """`settings` are those that are not at their defaults."""
        names = "|".join(map(re.escape, sorted(input_names, key=len, reverse=True)))
        self._source = re.compile(f"(?:{names}){_POSITION}")
        self._supports, self._settings = trail.supports, settings
        self._prints: dict[Result, str] = {}
        self._figures: dict[Result, str] = {}
        self._rows: dict[int, frozenset[str]] = {}

    def __call__(self, result: Result) -> str:
        """From the status and the rows of input behind the result. No name, formula or sentence of a rule enters it."""
        if result not in self._prints:
            rows = frozenset().union(*map(self._rows_behind, self._at_fault(result)))
            self._prints[result] = _digest((result.status, sorted(rows)))
        return self._prints[result]

    def figures(self, result: Result) -> str:
        """From the rule's own values and the numbers in its sentence. Format 1 called this the fingerprint."""
        if result in self._figures:
            return self._figures[result]
        said: list[Any] = [result.status, result.missing]
        if result.status in ("fail", "query"):
            # A sentence may quote a value that no check compares.
            said.append(_NUMBER.findall(self.sentence(result)))
            values = (
                [(name, self._settled(shown.evaluate(firing.registers))) for name, shown in firing.part.values.items()]
                for firing in self._at_fault(result)
            )
            said.append(sorted({repr(one) for one in values}))
        return self._figures.setdefault(result, _digest(said))

    def sentence(self, result: Result) -> str:
        return self._source.sub("", result.in_language("ja").finding)

    def _at_fault(self, result: Result) -> list[Firing]:
        found = result.status in ("fail", "query")
        return [firing for firing in result.firings if not found or firing.status in ("fail", "query")]

    def _rows_behind(self, firing: Firing) -> frozenset[str]:
        facts = firing.facts()
        waiting = [fact for fact in facts if id(fact) not in self._rows]
        while waiting:  # a chain of derived facts may be too long for recursion
            fact = waiting[-1]
            if supports := self._supports.get(id(fact)):
                first = supports[0]  # a later one may rest on the fact itself
                if unseen := [below for below in first.facts() if id(below) not in self._rows]:
                    waiting += unseen
                    continue
                rows = self._gathered(first, first.facts())
                self._rows[id(fact)] = rows if len(rows) <= _MOST_APART else frozenset([_digest(sorted(rows))])
            else:
                self._rows[id(fact)] = frozenset([self._row(fact)])
            while waiting and id(waiting[-1]) in self._rows:
                waiting.pop()
        return self._gathered(firing, facts)

    def _gathered(self, firing: Firing, facts: list[Fact]) -> frozenset[str]:
        used = firing.part.scope.settings_used
        settings = (f"{name}={value}" for name, value in self._settings.items() if name in used)
        return frozenset(settings).union(*(self._rows[id(fact)] for fact in facts))

    def _row(self, fact: Fact) -> str:
        """A member that keeps its place and its values is the same under another mark."""
        renamed = "mark" if "place" in fact.values else ""
        values = sorted((name, self._settled(value)) for name, value in fact.values.items() if name != renamed)
        return _digest((fact.kind, values))

    def _settled(self, value: Any) -> Any:
        if type(value) in (int, float):
            return f"{value + 0.0:.6g}"
        return self._source.sub("", value) if isinstance(value, str) else plain(value)

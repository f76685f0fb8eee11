"""The value of whatever cannot be worked out. It passes through arithmetic and remembers why."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from tekihan.text import Text


@dataclass(frozen=True, slots=True)
class Missing:
    needs: frozenset[str] = frozenset()  # absent inputs, as `kind` or `kind.field`
    limits: frozenset[Text] = frozenset()  # formulas that were outside their range
    possible: frozenset[Any] = frozenset()  # what it may yet be, where a table or bounds tell; arithmetic forgets it

    def __add__(self, other: Any) -> "Missing":
        if type(other) is not Missing or other is self:
            return Missing(self.needs, self.limits) if self.possible else self
        if not self.possible and other.needs <= self.needs and other.limits <= self.limits:
            return self
        return Missing(self.needs | other.needs, self.limits | other.limits)

    __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __add__

    def __neg__(self) -> "Missing":
        return self + None

    __abs__ = __neg__

    def __bool__(self) -> bool:
        raise TypeError("a missing value is neither true nor false")


@lru_cache(maxsize=4096)
def needs(name: str) -> Missing:
    return Missing(needs=frozenset({name}))


def out_of_range(reason: Text) -> Missing:
    return Missing(limits=frozenset({reason}))


def missing_among(values: Iterable[Any]) -> Missing | None:
    found = None
    for value in values:
        if type(value) is Missing:
            found = value + found
    return found


def is_unstated(value: Any) -> bool:
    """Missing for want of an input, and not because a formula was outside its range."""
    return type(value) is Missing and not value.limits


def candidates(value: Any) -> Iterable[Any]:
    """All that it may be; none if that is not known."""
    return value.possible if type(value) is Missing else (value,)


def one_of(outcomes: Iterable[Any], doubt: Missing) -> Any:
    """The outcome, if there is only one; else the doubt, knowing them all."""
    outcomes = list(outcomes)
    if not outcomes or not all(map(candidates, outcomes)):
        return doubt + missing_among(outcomes)
    possible = frozenset(value for outcome in outcomes for value in candidates(outcome))
    if len(possible) == 1:
        return next(iter(possible))
    doubt += missing_among(outcomes)
    return doubt if type(next(iter(possible))) is bool else Missing(doubt.needs, doubt.limits, possible)

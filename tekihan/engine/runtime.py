"""What compiled expressions call. Logic is three-valued: true, false or missing."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import product
from math import isfinite
from typing import Any

from tekihan.engine.missing import Missing, candidates, missing_among, one_of, out_of_range
from tekihan.facts.fact import Fact
from tekihan.text import Text, fold

NOISE = 1e-9  # relative; the only tolerance that a comparison has unless its rule states one
MAX_LIST_LENGTH = 100_000  # characters: a list of lists can double from one rule to the next
_TOO_LONG = out_of_range(Text("列挙が長すぎます", "the list is too long"))
_TOO_LARGE = out_of_range(Text("値が大きすぎて計算できません", "a value is too large to compute with"))
_ZERO_DIVISOR = out_of_range(Text("0 で割る式になります", "the formula divides by zero"))
_NO_POWER = out_of_range(Text("べき乗・平方根を計算できない値です", "a power or root is not defined for this value"))


def at_least(a: Any, b: Any) -> Any:
    gap = b - a
    if type(gap) is Missing:
        return _for_all_possible(at_least, (a, b), gap)
    return gap <= NOISE * abs(b) if isfinite(gap) else _TOO_LARGE


def less(a: Any, b: Any) -> Any:
    gap = b - a
    if type(gap) is Missing:
        return _for_all_possible(less, (a, b), gap)
    return gap > NOISE * abs(b) if isfinite(gap) else _TOO_LARGE


def equal(a: Any, b: Any) -> Any:
    if type(a) is Missing or type(b) is Missing:
        # Numbers may lie between those that are possible, so only words can be ruled out.
        return _for_all_possible(equal, (a, b), a + b) if str in map(type, candidates(a)) else a + b
    if type(a) is not float:
        return a == b
    return abs(a - b) <= NOISE * abs(b) if isfinite(a - b) else _TOO_LARGE


def _for_all_possible(function: Callable[..., Any], arguments: Sequence[Any], doubt: Any) -> Any:
    options = [candidates(argument) for argument in arguments]
    return one_of((function(*each) for each in product(*options)), doubt) if all(options) else doubt


def of_words(function: Callable[..., Any], *arguments: Any) -> Any:
    doubt = missing_among(arguments)
    return function(*arguments) if doubt is None else _for_all_possible(function, arguments, doubt)


def extreme(pick: Callable[[Iterable[Any]], Any], *values: Any) -> Any:
    """`min` or `max`. Of values that are each one of a few, it is one of a few."""
    if Missing not in map(type, values):
        return strictly(pick, *values) if len(values) > 1 else values[0]
    doubt, options = missing_among(values), [candidates(value) for value in values]
    assert doubt is not None
    if not all(options):
        return doubt
    low, high = pick(map(min, options)), pick(map(max, options))
    return one_of((value for each in options for value in each if low <= value <= high), doubt)


def end_of(pick: Callable[[Iterable[Any]], Any], value: Any) -> Any:
    """`lowest` or `highest`."""
    return pick(value.possible) if type(value) is Missing and value.possible else value


def negation(a: Any) -> Any:
    return a if type(a) is Missing else not a


def among(a: Any, *options: Any) -> Any:
    if type(a) is Missing and str in map(type, a.possible):
        return one_of((among(each, *options) for each in a.possible), a + None)
    return _any([equal(a, option) for option in options])


def divide(a: Any, b: Any) -> Any:
    if type(a) is Missing or type(b) is Missing:
        return a + b
    return a / b if b else _ZERO_DIVISOR


def power(a: Any, b: Any) -> Any:
    if type(a) is Missing or type(b) is Missing:
        return a + b
    try:
        return math.pow(a, b)
    except (ValueError, OverflowError):
        return _NO_POWER


def strictly(function: Callable[..., Any], *arguments: Any) -> Any:
    for argument in arguments:
        if type(argument) is Missing:
            return missing_among(arguments)
        if type(argument) is float and not isfinite(argument):
            return _TOO_LARGE
    return function(*arguments)


def printed_step(fact: Fact, field: str) -> float:
    cell = fact.cells.get(field)
    return cell.step if cell else 0.0


def source_of(fact: Fact, field: str) -> str:
    cell = fact.cells.get(field)
    return cell.where().en.replace(" line ", ":") if cell else "-"


def found(fact: Fact) -> Any:
    return fact.values.get("", bool(fact.values))  # a lookup whose key is missing answers every name with that


def _any(values: list[Any]) -> Any:
    for value in values:
        if value is True:
            return True
    missing = missing_among(values)
    return False if missing is None else missing


def aggregate(
    name: str, facts: list[Fact] | Missing, value_of: Callable[[Fact], Any], keep: Callable[[Fact], Any], empty: Missing
) -> Any:
    if isinstance(facts, Missing):
        return facts
    values = []
    for fact in facts:
        kept = keep(fact)
        if kept is True:
            values.append(value_of(fact))
        elif kept is not False:
            value = value_of(fact)
            if value is not {"any": False, "all": True}.get(name):
                value = kept  # it may or may not belong, and that would change the answer
            values.append(value)
    if name == "any":
        return _any(values)
    if name == "all":
        return negation(_any(list(map(negation, values))))
    if Missing in map(type, values):
        missing = missing_among(values)
        return extreme(_REDUCERS[name], *values) if name in ("min", "max") else missing
    if values and type(values[0]) is float and not isfinite(sum(map(abs, values))):
        return _TOO_LARGE
    return _REDUCERS[name](values) if values or name in ("sum", "count", "list") else empty


def _listed(values: list[str]) -> str | Missing:
    distinct = set(values)
    return ", ".join(sorted(distinct)) if sum(map(len, distinct)) <= MAX_LIST_LENGTH else _TOO_LONG


_REDUCERS: dict[str, Callable[[Any], Any]] = {
    "sum": math.fsum,
    "count": lambda values: float(len(values)),
    "mean": lambda values: math.fsum(values) / len(values),
    "max": max,
    "min": min,
    "list": _listed,
}
AGGREGATES = (*_REDUCERS, "any", "all")

# Functions of fixed type: (argument types, result type, function). A type is `text`, `flag` or a unit.
PLAIN_FUNCTIONS: dict[str, tuple[tuple[str, ...], str, Callable[..., Any]]] = {
    "sin": (("deg",), "", lambda angle: math.sin(math.radians(angle))),
    "cos": (("deg",), "", lambda angle: math.cos(math.radians(angle))),
    "tan": (("deg",), "", lambda angle: math.tan(math.radians(angle))),
    "atan": (("",), "deg", lambda slope: math.degrees(math.atan(slope))),
    "floor": (("",), "", lambda value: float(math.floor(value + NOISE))),
    "ceil": (("",), "", lambda value: float(math.ceil(value - NOISE))),
    "contains": (("text", "text"), "flag", lambda text, part: fold(part) in fold(text)),
    "starts_with": (("text", "text"), "flag", lambda text, start: fold(text).startswith(fold(start))),
    "first_letter": (("text",), "text", lambda text: text[:1]),
    "last_letter": (("text",), "text", lambda text: text[-1:]),
}

"""Format 1 kept no fingerprint of the input, and its rules have since been rewritten. What is left to go by is the
numbers that a finding quoted."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from tekihan.review.result import Result

# Not the number of a clause, an edition, a layer of bars or a line of a file.
_NUMBER = re.compile(r"(?<![0-9.,第準])(?<!line )(?<!p\.)[0-9]+(?:[.,][0-9]+)*(?![0-9.,]*[0-9条号段階次年行])")
PARTIAL = "?"  # among the numbers: they are those of a whole row, so some may be another result's


def quoted_in(sentence: str, *compared: object) -> list[str]:
    numbers = [number for number in compared if isinstance(number, int | float)]
    return sorted(_digits([*_numbers_in(sentence), *numbers]))


def still_quotes(result: Result, sentence: str, quoted: list[str]) -> bool:
    """Every old number is still among the result's, and whatever is now at fault was among the old."""
    compared = _digits(_at_fault(result))
    if PARTIAL in quoted:
        return (compared or _digits(_numbers_in(sentence))) <= set(quoted)
    known = _digits([1, *_numbers_in(f"{sentence} {result.advice} {result.formula}"), *_worked_out(result)])
    return set(quoted) <= known | compared and (not quoted or compared <= set(quoted))


def says_the_same(was: Mapping[str, Any], now: Mapping[str, Any]) -> bool:
    """Of two stored results: every old number is still there, and no value of the same name has moved."""
    if was["status"] == "unknown":
        return bool(was["missing"] == now["missing"])
    values = [value["value"] for value in now["values"].values() if type(value["value"]) in (int, float)]
    quoted = quoted_in(was["message"].removesuffix(was.get("advice", "")))
    kept = all(now["values"].get(name, value) == value for name, value in was["values"].items())
    return kept and set(quoted) <= _digits([1, *_numbers_in(now["message"]), *values])


def _digits(numbers: Iterable[float]) -> set[str]:
    """To the four figures that a sentence shows, and without the power of ten, which depends on the unit."""
    return {f"{abs(number):.3e}".partition("e")[0] for number in numbers if number and math.isfinite(number)}


def _numbers_in(sentence: str) -> Iterator[float]:
    for written in _NUMBER.findall(sentence):
        if written.count(".") <= 1:
            yield float(written.replace(",", ""))


def _at_fault(result: Result) -> Iterator[float]:
    """The left side of each comparison that the finding speaks of."""
    for comparison in result.comparisons:
        shown_as_fraction = comparison.unit.name == "1/n" and comparison.actual
        yield 1 / comparison.actual if shown_as_fraction else comparison.actual / comparison.unit.scale


def _worked_out(result: Result) -> Iterator[float]:
    held = [value for firing in result.firings for value in firing.registers]
    held += [value for fact in result.firing.facts()[:20] for value in fact.values.values()]
    held += [side for comparison in result.comparisons for side in comparison[:2]]
    for value in held:
        if type(value) in (int, float) and value:
            yield from (value, 1 / value) if abs(value) < 0.1 else (value,)

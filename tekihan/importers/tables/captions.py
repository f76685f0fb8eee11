"""What the lines above a table say about all of it: its load case and its units."""

import re
from functools import lru_cache

from tekihan.errors import InputError
from tekihan.facts.schema import FieldSpec
from tekihan.facts.units import find_unit
from tekihan.facts.values import read_value
from tekihan.text import normalise

_BEFORE, _AFTER = r"(?<![A-Za-z0-9])", r"(?![A-Za-z0-9])"
DIRECTION = re.compile(
    rf"{_BEFORE}(?:[XY] ?方向(?: ?\(?[正負+]|-(?!\w))?|[XY][正負]?加力|(?:E|DS|QU)?[XY][-+]{_AFTER})", re.IGNORECASE
)
_BREAKS = re.compile(r"[\s<>【】「」()\[\],、=:_■●◆]+")
_UNITS_NOTE = re.compile(r"(?:単位|\bunits?\b) ?[:=は]? ?(.+)", re.IGNORECASE)


@lru_cache(maxsize=1024)
def words_in(line: str) -> tuple[str, ...]:
    line = normalise(line)
    directions = [re.sub("[ (]", "", word) for word in DIRECTION.findall(line)]
    return (*directions, *(word for word in _BREAKS.split(DIRECTION.sub(" ", line)) if len(word) > 1))


def choices_in(line: str, spec: FieldSpec) -> list[str]:
    """The words of the line that are choices of this field, one for each distinct choice."""
    found = {}
    for word in words_in(line):
        try:
            found[read_value(word, spec)[0]] = word
        except InputError:
            continue
    return [word for choice, word in found.items() if choice is not None]


def units_in(line: str) -> tuple[str, ...]:
    """`tf` and `cm` from `(単位: tf, cm)`."""
    note = _UNITS_NOTE.search(normalise(line[:200]))
    words = re.findall(r"[A-Za-z][A-Za-z0-9/*^·・]*", note[1]) if note else []
    return tuple(filter(find_unit, (word.strip("・") for word in words)))

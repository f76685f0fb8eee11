"""What the lines above a table say about all of it: its load case and its units."""

import re
from functools import lru_cache

from tekihan.errors import InputError
from tekihan.facts.schema import FieldSpec
from tekihan.facts.units import find_unit, unit
from tekihan.facts.values import read_value
from tekihan.importers.table import Table
from tekihan.text import normalise

_BEFORE, _AFTER = r"(?<![A-Za-z0-9])", r"(?![A-Za-z0-9])"
DIRECTION = re.compile(
    rf"{_BEFORE}(?:[XY] ?方向(?: ?\(?[正負+]|-(?!\w))?|[XY][正負]?加力|(?:E|DS|QU)?[XY][-+]{_AFTER})", re.IGNORECASE
)
_BREAKS = re.compile(r"[\s<>【】「」()\[\],、=:_■●◆]+")
_UNIT = re.compile(r"(?:[×x] ?1[\d,^-]+ ?|10\^?-?\d ?|千)?(?:[A-Za-z]|トン)[A-Za-z0-9/*^·・×-]*|%|1/[nx]")
_BRACKETS = re.compile(r"[(\[【〔] ?([^()\[\]【】〔〕]+?) ?[)\]】〕]")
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
    return tuple(filter(find_unit, (word.strip("・") for word in _UNIT.findall(note[1])))) if note else ()


def bracketed_units(title: str) -> tuple[str, ...]:
    """`tf` from `保有水平耐力 (tf)`."""
    return tuple(name for found in _BRACKETS.finditer(normalise(title[:200])) for name in _only_units(found[1]))


def _only_units(text: str) -> list[str]:
    words = [text] if find_unit(text) else re.split(" ?[,、] ?| ", text)
    # (S) is a structure, and (T) or (M) a symbol.
    return words if all(word not in ("", "-", "S", "T", "M", "本") and find_unit(word) for word in words) else []


def without_units(title: str) -> str:
    title = _BRACKETS.sub(lambda found: " " if _only_units(found[1]) or units_in(found[1]) else found[0], title)
    return _UNITS_NOTE.sub("", title) if units_in(title) else title


def units_of(table: Table) -> tuple[str, ...]:
    """For columns that give none: those of its nearest title that has any, or else those of a note."""
    titles = reversed(table.caption.split("\n")) if table.is_typed else ()
    own = next(filter(None, map(bracketed_units, titles)), ())
    return (*own, *(name for name in table.units if all(unit(name).dimension != unit(o).dimension for o in own)))

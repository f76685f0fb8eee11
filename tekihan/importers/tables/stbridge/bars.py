"""Each version's bar attributes as our notations (`5/1-D25`, `2-D13@200`), and the grades that go with them."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from tekihan.errors import InputError
from tekihan.facts.notation import tidy_bars, tidy_hoops, tidy_size
from tekihan.importers.readers.stbridge import Document, Element
from tekihan.text import Text

_STEPS = ("1st", "2nd", "3rd")
_UNREADABLE = Text("読めない配筋を未入力として扱いました", "bars that cannot be read were taken as absent")


class Layer(NamedTuple):
    step: int  # 1 is the outermost
    size: str
    bars: float
    grade: str


def merged(*elements: Element) -> Element:
    """One element with the attributes of all, the first winning: versions differ in how deep they put each."""
    attributes = {key: value for e in reversed(elements) for key, value in e.attributes.items() if value.strip()}
    whole = Element(elements[0].spelt, attributes, elements[0].line, elements[0].notes)
    whole.children, whole.tags = elements[0].children, tuple(tag for e in elements for tag in e.tags)
    return whole


def counted_layers(bars: Element, face: str) -> list[Layer]:
    """The counts of 1.x and 2.0. `main_X_2nd` is a second layer, and `2nd_main_X` a second diameter."""
    return [
        Layer(
            step,
            bars.word(f"D_{group}", f"D_reinforcement_{group}"),
            count,
            bars.word(f"strength_{group}", f"strength_reinforcement_{group}"),
        )
        for group in ("main", "2nd_main")
        for step, nth in enumerate(_STEPS, 1)
        if (count := bars.size(f"N_{group}_{face}_{nth}", f"count_{group}_{face}_{nth}"))
    ]


def listed_layers(lines: Iterable[Element]) -> list[Layer]:
    """The lines of 2.1, which give a count or else place every bar."""
    return [
        Layer(int(line.size("step") or 1), line.word("D"), count, line.word("strength"))
        for line in lines
        if (count := line.size("N") or len(line.children))
    ]


def main_bars(layers: list[Layer], source: Element) -> str | None:
    if not layers or not all(layer.size for layer in layers):
        return None
    by_size: dict[str, dict[int, float]] = defaultdict(lambda: defaultdict(float))
    for layer in layers:
        by_size[layer.size][min(layer.step, 5)] += layer.bars
    groups = [
        "/".join(f"{counts.get(step, 0):g}" for step in range(1, max(counts) + 1)) + f"-{size}"
        for size, counts in by_size.items()
    ]
    return _tidied(tidy_bars, "+".join(groups), source)


def hoops(legs: float | None, size: str, pitch: float | None, source: Element) -> str | None:
    if not (legs and size and pitch):
        return None
    if size[: len(size) // 2] * 2 == size and not size.isdigit():
        size = size[: len(size) // 2]  # D13D13 alternates with itself
    return _tidied(tidy_hoops, f"{legs:g}-{size}@{pitch:g}", source)


def one_size(size: str, source: Element) -> str | None:
    return _tidied(tidy_size, size, source) if size else None


def _tidied(tidy: Callable[[str], str], written: str, source: Element) -> str | None:
    try:
        return tidy(written)
    except InputError:
        source.note(_UNREADABLE)
        return None


class Grades:
    """Some writers state a grade on each section, and others once for each diameter."""

    def __init__(self, document: Document) -> None:
        self._by_size = {
            entry.word("D"): entry.word("strength", "SD")
            for listing in document.all("StbReinforcementStrengthList", "StbReinforcement_Strength_List")
            for entry in listing.children
        }

    def of(self, stated: str, size: str) -> str | None:
        first = re.match(r"[A-Z]*[\d.]+", size)
        return (stated or self._by_size.get(first[0]) or None) if first else None

    def of_main(self, layers: list[Layer]) -> str | None:
        return self.of(layers[0].grade, layers[0].size) if layers else None

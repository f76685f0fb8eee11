"""Says what a result took for the inputs that were absent, and where the bounds of one made it needless."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from tekihan.engine.display import show_value
from tekihan.engine.rule import Assumed
from tekihan.engine.trail import Firing, Ground
from tekihan.text import Lang, Text

_LEAD = Text("記載がないため次のとおり扱いました: {}。", "Not given, and so taken as follows: {}.")
_VALUES_SHOWN = 3


class Assumption(NamedTuple):
    name: str  # `kind.field`, or a value of the rule
    leans: str  # safe, lenient, neither; or bounds, where the verdict is the same over the input's whole range
    text: str
    clause: str


def assumptions(grounds: frozenset[Ground], firings: Iterable[Firing], lang: Lang) -> tuple[Assumption, ...]:
    found = _taken(grounds, lang)
    if bounded := [firing for firing in firings if firing.bounded]:
        ranges = {each.name: each for firing in reversed(bounded) for each in _bounds(firing, lang)}
        return tuple(sorted({*found, *ranges.values()}))
    return found


@lru_cache(maxsize=4096)
def _taken(grounds: frozenset[Ground], lang: Lang) -> tuple[Assumption, ...]:
    values: dict[Assumed, set[Any]] = defaultdict(set)
    for assumed, value in grounds:
        values[assumed].add(value)
    return tuple(sorted({_assumption(assumed, frozenset(taken), lang) for assumed, taken in values.items()}))


@lru_cache(maxsize=4096)
def sentence(found: tuple[Assumption, ...], lang: Lang) -> str:
    """A blank that only means "no" is left to the trail."""
    told = dict.fromkeys(each.text for each in found if each.leans != "neither")
    return _LEAD(lang).format(Text("、", "; ")(lang).join(told)) if told else ""


@lru_cache(maxsize=4096)
def _assumption(assumed: Assumed, values: frozenset[Any], lang: Lang) -> Assumption:
    ordered = sorted(value for value in values if value is not None)
    shown = [assumed.word(value, lang) or show_value(value, assumed.type, lang) for value in ordered]
    listed = len(shown) <= (1 if all(type(value) in (int, float) for value in ordered) else _VALUES_SHOWN)
    value = ", ".join(shown) if listed else Text("～", " to ")(lang).join((shown[0], shown[-1]))
    taken = f"{assumed.label(lang)} = {value}" if shown else assumed.label(lang)
    words = Text("{} と仮定 ({})" if shown else "{}を仮定 ({})", "{} is assumed ({})")
    text = words(lang).format(taken, assumed.spec.because(lang).rstrip("。."))
    return Assumption(assumed.name, assumed.spec.leans, text, assumed.spec.clause or "")


def _bounds(firing: Firing, lang: Lang) -> Iterator[Assumption]:
    for bound, *ends in firing.bounded.ranges if firing.bounded else ():
        least, most = (show_value(end, bound.stated.type, lang) for end in ends)
        text = Text("{}は {}～{} のどの値でも同じ判定 ({})", "the verdict is the same for any {} from {} to {} ({})")
        because = bound.because(lang).rstrip("。.")
        yield Assumption(bound.name, "bounds", text(lang).format(bound.label(lang), least, most, because), "")

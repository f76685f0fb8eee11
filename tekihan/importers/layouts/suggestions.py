"""Suggests what a header that matched nothing may have meant. A suggestion is never acted on."""

from collections.abc import Iterable, Mapping, Sequence
from difflib import SequenceMatcher

from tekihan.facts.models import input_kinds
from tekihan.facts.schema import Kind
from tekihan.text import fold

_NEAR_ENOUGH = 0.6


def _likeness(header: str, name: str) -> float:
    if len(name) > 1 and len(header) > 1 and (name in header or header in name):
        return 0.6 + 0.4 * min(len(name), len(header)) / max(len(name), len(header))
    if header.startswith(name + "(") or (header.endswith(name) and not header[: -len(name)].isascii()):
        return _NEAR_ENOUGH  # a one-letter symbol with a word before it, or a unit after it
    return SequenceMatcher(None, header, name).ratio() if set(header) & set(name) else 0.0


def _nearest(header: str, names: Mapping[str, Iterable[str]]) -> tuple[float, str]:
    wanted = fold(header[:60])
    scored = ((_likeness(wanted, fold(name)), field) for field, spellings in names.items() for name in spellings)
    return max((entry for entry in scored if entry[0] >= _NEAR_ENOUGH), key=lambda entry: entry[0], default=(0.0, ""))


def names_of(kind: Kind) -> dict[str, list[str]]:
    return {name: [*spec.label, *spec.aliases, name] for name, spec in kind.fields.items()}


def nearest_field(header: str, names: Mapping[str, Iterable[str]]) -> str | None:
    return _nearest(header, names)[1] or None


def nearest_kind(headers: Sequence[str]) -> Kind | None:
    """One that more than its keys resemble."""

    def likeness(kind: Kind) -> float:
        names = names_of(kind)
        near = {field: score for score, field in sorted(_nearest(header, names) for header in headers[:30]) if field}
        return sum(near.values()) if near.keys() - set(kind.key) and 2 * len(near) >= len(headers[:30]) else 0.0

    scores = {kind: likeness(kind) for kind in input_kinds().values() if not kind.internal}
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] > 1 else None

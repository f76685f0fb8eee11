"""What labels and titles mean for one kind of fact."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from tekihan.facts.schema import Kind
from tekihan.facts.values import words_of
from tekihan.importers.tables.captions import without_units
from tekihan.importers.tables.labels import Key, Keys, is_elsewhere, keys_in, read_title
from tekihan.importers.tables.lexicon import Reading, Target, lexicon, readings, squash
from tekihan.importers.tables.rows import names_key
from tekihan.text import normalise

Labels = dict[str, str]  # by field; but a direction is held as "axis" and "sign" until both are known
_NUMBERING = re.compile(
    r"^[\s■□●○◆◇▼§<【\[(]*(?:(?:表|table)? ?-?[\d.\-]+\)?(?![\d.]*(?:[階F]|層(?![間せ]))))?", re.IGNORECASE
)
_REMARK = re.compile(r"\((?:[制規許判目][^()]*\d[^()]*|一次設計[時用]?)\)")  # such as (制限値 1/200)
_ENDINGS = re.compile(
    r"(?:の?(?:確認|検討|算定|計算|一覧|結果|まとめ|集計|判定|表)|[\s>】\])(]|共通)+$|^[\sの(]*(?:各階の?)?"
)


class Meaning(NamedTuple):
    target: Target | None  # None if the labels are keys alone, so that the title must name the field
    labels: Labels
    loose: bool = False  # a group title was passed over
    by_suffix: bool = False


def direction_field(kind: Kind) -> str | None:
    return next((name for name in ("direction", "axis", "plane") if name in kind.key), None)


def labels_for(kind: Kind, keys: Iterable[Key]) -> Labels | None:
    """None if the kind has no key for one of them."""
    labels: Labels = {}
    for key in keys:
        slot = _slot(kind, key)
        if slot is None and key.family == "load" and key.value.startswith("地震"):
            continue  # a table with no loads of its own is about earthquakes
        if slot is None or labels.setdefault(slot, key.value) != key.value:
            return None
    return labels


@lru_cache(maxsize=4096)
def _slot(kind: Kind, key: Key) -> str | None:
    if key.family in ("axis", "sign"):
        return key.family if direction_field(kind) else None
    if key.family in ("storey", "mark", "place"):
        return key.family if key.family in kind.fields else None
    chosen = (name for name in kind.key if kind.fields[name].choices and key.value in words_of(kind.fields[name]))
    free = (name for name in ("load", "case") if name in kind.key and key.family == "load")
    return next(chosen, None) or next(free, None)


def meaning_of(kind: Kind, path: tuple[str, ...], own: Mapping[str, Target] = {}) -> Meaning | None:
    """`own` are the names that a user's layout gives."""
    if own and (taught := _taught(kind, path, own)):
        return taught
    for reading in readings(path):
        labels = labels_for(kind, reading.keys)
        targets = [lexicon().targets[name].get(kind.name) for name in reading.names]
        first = targets[0] if targets else None
        if labels is None or not all(target and first and target[:3] == first[:3] for target in targets):
            continue
        if not reading.passed_over or _may_pass_over(kind, reading):
            return Meaning(first, labels, bool(reading.passed_over), reading.by_suffix)
    return None


def _taught(kind: Kind, path: tuple[str, ...], own: Mapping[str, Target]) -> Meaning | None:
    peeled = [read_title(part) for part in path]
    for parts, keys in ((path, ()), ([part.rest for part in peeled], [k for part in peeled for k in part.keys])):
        words = [word for part in parts if (word := squash(part))]
        target = own.get("/".join(words)) or own.get("".join(words)) or (own.get(words[-1]) if keys and words else None)
        if target and (labels := labels_for(kind, keys)) is not None:
            return Meaning(target, labels)
    return None


def _may_pass_over(kind: Kind, reading: Reading) -> bool:
    def is_harmless(group: str) -> bool:
        if names_key(group) or any(title in squash(group) for title in lexicon().titles[kind.name]):
            return not read_title(group).keys
        keys = keys_in(group) or read_title(group).keys
        return not is_elsewhere(group) and all(key.value.startswith("地震") for key in keys)

    return all(map(is_harmless, reading.passed_over))


def title_target(kind: Kind, lines: list[str], own: Mapping[str, Target] = {}) -> Target | None:
    """The field that the nearest title names and does no more than name, as 層間変形角の検討 does."""
    for line in reversed(lines):
        rest = read_title(without_units(_REMARK.sub("", _NUMBERING.sub("", normalise(line))))).rest
        if words := _ENDINGS.sub("", rest):
            meant = meaning_of(kind, (words,), own) or meaning_of(kind, (rest,), own)
            return meant.target if meant else None
    return None


def title_length(kind: Kind, lines: list[str]) -> tuple[int, int]:
    """How near the nearest line is that holds a title of the kind, and how long that title is."""
    titles = lexicon().titles[kind.name]
    for nearness, line in reversed(list(enumerate(lines, 1))):
        if lengths := [len(title) for title in titles if len(title) > 1 and title in squash(line)]:
            return nearness, max(lengths)
    return 0, 0


def is_excluded(kind: Kind, lines: list[str]) -> bool:
    """Whether the nearest title says that it is a table of something else, such as secondary beams."""
    pattern = lexicon().about(kind.name).not_titled
    for line in reversed(lines if pattern else ()):
        if re.search(pattern, text := normalise(line)):
            return "大梁" not in text or "小梁" not in text
        if title_length(kind, [line])[0]:
            break
    return False


def in_context(kind: Kind, target: Target, texts: Iterable[str]) -> Target:
    """Qi is of the second stage where the nearest of the texts that names a stage says so."""
    instead = lexicon().about(kind.name).instead
    if instead is None or target.own or target.fields[0] not in instead.fields:
        return target
    for text in map(normalise, texts):
        if re.search(instead.unless, text):
            break
        if re.search(instead.when, text):
            return Target((instead.fields[target.fields[0]],))
    return target


def stated_labels(kind: Kind, keys: Keys) -> Labels:
    """Those of a title's keys that the kind has a place for, leaving out any that it states twice."""
    slots = [(slot, key.value) for key in keys if (slot := _slot(kind, key))]
    return {slot: value for slot, value in slots if sum(other == slot for other, _ in slots) == 1}

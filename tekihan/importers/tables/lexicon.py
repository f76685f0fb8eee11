"""The words that offices use for fields: each model's own labels, and those of vocabulary.yaml."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import permutations, product
from math import prod
from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel, ConfigDict

from tekihan.facts.models import input_kinds
from tekihan.facts.notation import tidy_bars, tidy_closed_hoops, tidy_hoops
from tekihan.facts.schema import Kind
from tekihan.importers.tables.labels import Keys, keys_in, peelings
from tekihan.text import fold, normalise
from tekihan.yamlfile import YamlFile

# In the other letter case these are other quantities: d is not D, nor n N.
CASED = frozenset({"d", "n", "t", "rs", "re"})
_NOISE = re.compile(r"[()\[\]【】〔〕<>_・=:の]|(?<=[xy])方向")
_WORD_AND_SYMBOL = re.compile(r"(.*[ぁ-鿿])[ (:]*([^ぁ-鿿(]+?)\)?|([^ぁ-鿿(]+?)[ (:]*([ぁ-鿿].*?)\)?")
_MOST_READINGS = 2000


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class Instead(_Strict):
    when: str
    unless: str
    fields: dict[str, str]


class KindWords(_Strict):
    """vocabulary.yaml says what each of these means."""

    titles: str = ""
    not_titled: str = ""
    marks: str = ""
    needs: list[str] = []
    words: dict[str, str] = {}
    grades: dict[str, str] = {}
    instead: Instead | None = None
    stated_above: list[str] = []
    storey: dict[str, str] = {}


class _File(_Strict):
    labels: dict[str, str]
    parts: dict[str, str]
    neutral: str
    beside: str
    together: list[str]
    kinds: dict[str, KindWords]


class Target(NamedTuple):
    """What a header stands for: one field, several, or a part of one."""

    fields: tuple[str, ...]
    how: str = ""  # & the same for each, × a size for each, - a count and a size
    part: str = ""  # count, second, size or pitch of bars; 1, 2 or 3 of a place
    own: bool = False  # the header is the field's own label


class Reading(NamedTuple):
    """One way to understand the labels over a column."""

    names: tuple[str, ...]  # each of them must stand for the same target
    keys: Keys
    passed_over: tuple[str, ...] = ()  # group titles that play no part
    by_suffix: bool = False


class Lexicon(NamedTuple):
    targets: dict[str, dict[str, Target]]  # by name, then by kind
    kinds: dict[str, KindWords]
    titles: dict[str, tuple[str, ...]]
    neutral: frozenset[str]
    beside: frozenset[str]
    together: tuple[str, ...]

    def about(self, kind: str) -> KindWords:
        return self.kinds.get(kind) or _no_words()


@cache
def _no_words() -> KindWords:
    return KindWords()


@lru_cache(maxsize=16384)
def squash(text: str) -> str:
    """The form in which names are compared."""
    name = _NOISE.sub("", fold(text))
    if name not in CASED:
        return name
    exact = _NOISE.sub("", normalise(text).replace(" ", ""))
    return exact.capitalize() if exact.isupper() else exact


@cache
def spellings(written: str) -> tuple[str, ...]:
    """The words of a line of vocabulary.yaml, with every choice of each {a,b}."""
    words: list[str] = []
    for word in written.split():
        choices = [part.split(",") if n % 2 else [part] for n, part in enumerate(re.split("[{}]", word))]
        words += (squash("".join(parts)) for parts in product(*choices))
    return tuple(words)


@cache
def lexicon() -> Lexicon:
    file = YamlFile(Path(__file__).with_name("vocabulary.yaml")).parse(_File)
    targets: dict[str, dict[str, Target]] = defaultdict(dict)
    titles = {}
    for kind in (kind for kind in input_kinds().values() if not kind.internal):
        words = file.kinds.get(kind.name) or _no_words()
        titles[kind.name] = (*map(squash, kind.title), *spellings(words.titles))
        for name, target in _names_of(kind, words, file).items():
            if name not in ("x", "y"):  # as a header, these are directions
                targets[name][kind.name] = target
    neutral, beside = (frozenset(spellings(words)) for words in (file.neutral, file.beside))
    return Lexicon(dict(targets), file.kinds, titles, neutral, beside, tuple(file.together))


def _target(written: str) -> Target:
    fields, _, part = written.partition(" / ")
    words = fields.split()
    return Target(tuple(words[::2]), "".join(words[1:2]), part)


def _names_of(kind: Kind, words: KindWords, file: _File) -> dict[str, Target]:
    """The later a name is entered, the stronger its claim."""
    halves = [(half, field) for field, spec in kind.fields.items() for half in _halves(spec.label.ja)]
    counts = Counter(half for half, _ in halves)
    names = {half: Target((field,)) for half, field in halves if counts[half] == 1}
    for field, spec in kind.fields.items():
        for part in ("", "1", "2", "3") if spec.label.ja in file.labels else ():
            written = file.labels.get(f"{spec.label.ja} / {part}" if part else spec.label.ja, "")
            names |= dict.fromkeys(spellings(written), Target((field,), part=part))
    for field, spec in kind.fields.items():
        names |= {squash(name): Target((field,)) for name in (field, *spec.aliases)}
    for written_target, written in words.words.items():
        if (target := _target(written_target)).fields[0] in kind.fields:
            names |= dict.fromkeys(spellings(written), target)
    for field, spec in kind.fields.items():
        names |= {squash(label): Target((field,), own=True) for label in spec.label}
    return _with_parts(kind, names, file) | names


def _with_parts(kind: Kind, names: dict[str, Target], file: _File) -> dict[str, Target]:
    """上端筋 gives 上端筋本数 and 上端筋径; 主筋X gives X主筋 and 主筋本数X."""
    more = {}
    for name, target in names.items():
        stem, axis = (name[:-1], name[-1]) if name[-1:] in ("x", "y") and not name[:-1].isascii() else (name, "")
        more[axis + stem] = target
        if kind.fields[target.fields[0]].tidy in (tidy_bars, tidy_hoops, tidy_closed_hoops) and not target.part:
            for part, written in file.parts.items():
                forms = (form for w in spellings(written) for form in (name + w, stem + w + axis, axis + stem + w))
                more |= dict.fromkeys(forms, Target(target.fields, target.how, part.removeprefix("whole")))
    return more


def _halves(label: str) -> list[str]:
    """振動特性係数Rt may be written as either half."""
    found = _WORD_AND_SYMBOL.fullmatch(label)
    halves = [found[1], found[2]] if found and found[1] else []
    return [squash(half) for half in halves] if not any(map(keys_in, halves)) else []


@lru_cache(maxsize=4096)
def readings(path: tuple[str, ...]) -> tuple[Reading, ...]:
    """The likeliest first: all the words as one name, then with keys taken off, then with group titles passed over."""
    options = [peelings(part) for part in path]
    if prod(map(len, options)) > _MOST_READINGS or len(path) > 6:
        return ()
    words = lexicon()
    found = []
    for parts in product(*options):
        keys = tuple(dict.fromkeys(key for part in parts for key in part.keys))
        by_suffix = any(part.by_suffix for part in parts)
        rests = [part.rest for part in parts if squash(part.rest)]
        telling = [rest for rest in rests if squash(rest) not in words.neutral]
        if not telling:
            found.append(Reading((), keys, (), by_suffix))
        for kept in dict.fromkeys((tuple(rests), tuple(telling))):
            for start in range(len(kept)):
                found += [Reading(names, keys, kept[:start], by_suffix) for names in _names_in(kept[start:])]
    known = (one for one in found if all(name in words.targets for name in one.names))
    return tuple(sorted(dict.fromkeys(known), key=lambda one: (len(one.passed_over), one.by_suffix, len(one.keys))))


def _names_in(parts: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    for order in permutations(parts) if len(parts) < 4 else [parts]:
        yield (squash("".join(order)),)
    both = _WORD_AND_SYMBOL.fullmatch(parts[0]) if len(parts) == 1 else None
    if both:
        halves = [squash(half) for half in both.groups() if half]
        yield tuple(half for half in halves if half not in lexicon().neutral) or tuple(halves)
    elif len(parts) > 1:
        yield tuple(map(squash, parts))


def is_field_name(label: str) -> bool:
    return any(one.names for one in readings((label,)))


def is_beside(label: str) -> bool:
    """Whether it heads something that often stands in such tables and that no rule needs, such as 判定."""
    words = lexicon().beside
    halves = _WORD_AND_SYMBOL.fullmatch(normalise(label)) if len(label) < 60 else None
    return any(squash(part.rest) in words for part in peelings(label)) or bool(
        halves and all(squash(half) in words for half in halves.groups() if half)
    )

"""The keys that a label states, wherever it stands: a direction, a sign, a storey, a mark, a load or a position."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from tekihan.facts.models import input_kinds
from tekihan.text import fold, normalise


class Key(NamedTuple):
    family: str  # axis, sign, storey, mark, place, load, or choice for any other word of a closed set
    value: str


Keys = tuple[Key, ...]
CLOSED = frozenset({"axis", "sign", "load", "choice"})  # no storey or member could have such a name
UNSETTLED = ""  # a title names two, and does not say that the table holds for both
_LONGEST = 60

_ONE = r"(?:B|地下|PH|塔屋)?\d{1,2}|R|PHR?|屋上"
_SUFFIX = r"(?:FL?|SL|階|層)"
_MARK = r"(?!FC(?:1[2-9]|[2-9]\d))\d{0,2}(?:[A-Z]{0,3}[CGBW]|[SFPV])[1-9]\d{0,2}[A-Z]{0,2}'?"
_GRID = r"[XY]\d{1,2}[A-Z]?'?"
_TOKENS = {
    "both": r"(?:X(?:方向)? ?(?:[・,、/&]|及び|および|と)? ?Y ?両?(?:方向)?|[両全]方向)",
    "place": rf"{_GRID}(?: ?[-~〜] ?{_GRID}){{1,2}}",
    "axis": r"(?:[-+±] ?)?(?:E|DS|QU)?[XY](?![A-Z\d])(?: ?(?:方向|加力時?|-?DIR(?:ECTION|\.)?))*(?:[-+±](?![\w]))?",
    "sign": r"(?:正・?負|[正負]|[-+±](?!\d))(?:加力時?|方向|側)*",
    "storey": rf"(?:(?:{_ONE}){_SUFFIX}? ?[-~〜,、・] ?)*(?:{_ONE}) ?{_SUFFIX}(?![A-Z\d建間高]|せん断|重量)(?:以[上下])?|[全各]階",
    "mark": rf"{_MARK}(?: ?[,、・/~〜] ?{_MARK})*(?![A-Z\d])",
    "load": r"(?:長期|短期|常時|(?:地震|積雪|暴風|風圧)(?:荷重)?(?=時))(?:荷重)?時?",
}
_BETWEEN = re.compile(
    r"(?:[\s()\[\]<>【】〔〕「」・,、:_/■□●○◆◇▼]|の|時|共通|とも|場合|加力|(?:桁行|[張梁]り?間|[長短][辺手])(?:方向)?)*"
)
_NAMED = {"階": "storey", "層": "storey", "符号": "mark"}
_FOR_BOTH = re.compile("共通|とも|両|全方向|共$|同じ|同一")
_ELSEWHERE = (
    "許容|制限|規定|限界|目標|判定|必要|最低|参考|変更前|修正前|補強前|前回|旧|当初|比$|率$|差|合計|平均|割合"
    "|仕口|パネル|接合部|腹筋|[幅巾]止|小梁|スラブ|床|杭|基礎"
)
_EDGE = re.compile(r"[A-Za-z0-9']")


@cache
def _pattern() -> re.Pattern[str]:
    specs = (spec for kind in input_kinds().values() for spec in kind.fields.values() if spec.key)
    words = {normalise(word).upper() for spec in specs for spellings in spec.choices.values() for word in spellings}
    words -= {"上", "下", "両方向", "全方向", "加力方向"}
    choices = (word for word in words if not word.isascii() and not re.fullmatch(_TOKENS["load"], word))
    tokens = _TOKENS | {"choice": "|".join(map(re.escape, sorted(choices, key=lambda word: (-len(word), word))))}
    return re.compile("|".join(f"(?P<{family}>{token})" for family, token in tokens.items()), re.IGNORECASE)


def _keys_of(found: re.Match[str]) -> Iterator[Key]:
    family, text = found.lastgroup or "", found[0]
    if family == "both":
        yield Key("axis", "XY")
    elif family in ("axis", "sign"):
        if family == "axis":
            yield Key("axis", "X" if "X" in text.upper() else "Y")
        signs = {"+" if sign in "+正" else "-" for sign in re.findall("(?i)[+正負]|-(?!D)", text)}
        if signs or "±" in text:
            yield Key("sign", signs.pop() if len(signs) == 1 else "±")
    else:
        yield Key(family, fold(text) if family == "choice" else text)


@lru_cache(maxsize=16384)
def keys_in(label: str) -> Keys:
    """Nothing, unless the label is made of keys alone. `階=Z1` gives a storey whatever its name."""
    text = normalise(label)
    name, *value = re.split(" ?[=:] ?", text, maxsplit=1)
    if name in _NAMED and value and value[0]:
        return (Key(_NAMED[name], value[0]),)
    keys: list[Key] = []
    position = _skip(text, 0)
    while position < len(text) <= _LONGEST:
        if (found := _pattern().match(text, position)) is None:
            return ()
        keys += _keys_of(found)
        position = _skip(text, found.end())
    families = [key.family for key in keys if key.family != "choice"]
    return tuple(keys) if len(set(families)) == len(families) else ()


def _skip(text: str, position: int) -> int:
    found = _BETWEEN.match(text, position)
    return found.end() if found else position


def is_elsewhere(label: str) -> bool:
    """Whether a group title, or the words before a value in a note, show it to be the value of something else."""
    return re.search(_ELSEWHERE, label) is not None


class Peeled(NamedTuple):
    rest: str
    keys: Keys
    by_suffix: bool = False  # as in δx, which may as well be a component, and δy, which may be a yield point


@lru_cache(maxsize=4096)
def peelings(label: str) -> tuple[Peeled, ...]:
    """Every way to take keys off the ends of `X方向 Qu` or `Qu(正)`, starting with taking none."""
    text = normalise(label)
    if len(text) > _LONGEST:
        return (Peeled(text, ()),)
    if whole := keys_in(text):
        return Peeled(text, ()), Peeled("", whole)
    cuts = [n for n in range(1, len(text)) if not (_EDGE.match(text[n - 1]) and _EDGE.match(text[n]))]
    heads = [(0, ()), *((n, keys) for n in cuts if (keys := keys_in(text[:n])))]
    tails = [(len(text), ()), *((n, keys) for n in cuts if (keys := keys_in(text[n:])))]
    is_suffixed = re.search(r"[A-Za-z0-9α-ω][xyXY]$", text) is not None
    tails = [(end, tail) for end, tail in tails if not (is_suffixed and end == len(text) - 1)]
    found = [Peeled(text[start:end], (*head, *tail)) for start, head in heads for end, tail in tails if start <= end]
    if is_suffixed:
        found.append(Peeled(text[:-1], keys_in(text[-1]), by_suffix=True))
    return tuple(found)


class Title(NamedTuple):
    keys: Keys
    rest: str


@lru_cache(maxsize=1024)
def read_title(line: str) -> Title:
    """The keys that stand anywhere in a title, and its other words."""
    text = normalise(line[:200])
    if (whole := keys_in(text)) and not any(key == ("axis", "XY") for key in whole):
        return Title(whole, "")
    keys: list[Key] = []
    rest, end = "", 0
    for found in _pattern().finditer(text):
        if _stands_alone(found, text, after_key=bool(keys) and _skip(text, end) >= found.start()):
            both = found.lastgroup == "both" and not _FOR_BOTH.search(text[found.start() :])
            keys += [Key("axis", UNSETTLED)] if both else _keys_of(found)
            rest, end = f"{rest}{text[end : found.start()]} ", found.end()
    values = {key.family: {other.value for other in keys if other.family == key.family} for key in keys}
    settled = (
        key if len(values[key.family]) == 1 or key.family == "choice" else Key(key.family, UNSETTLED) for key in keys
    )
    rest += text[end:]
    return Title(tuple(dict.fromkeys(settled)), "" if _skip(rest, 0) == len(rest) else rest.strip())


def _stands_alone(found: re.Match[str], text: str, after_key: bool) -> bool:
    before, after = text[: found.start()], text[found.end() :]
    family, word = found.lastgroup, found[0]
    if _EDGE.match(before[-1:]) and _EDGE.match(word) and not after_key:
        return False
    apart = not after[:1].isalnum()
    if family == "sign":
        alone = apart and word in "正負" and not before[-1:].isalnum()
        return (
            "加力" in word or "方向" in word or alone or (after_key and apart and (word != "-" or before.endswith("(")))
        )
    if family in ("axis", "both"):
        return len(word) > 2 or after[:1] in ("正", "負") or (apart and not re.match(r"-\w", after))
    if family == "storey":
        return not before.endswith(("地上", "地下", "全")) and not after.startswith(("建", "の建物"))
    if family == "choice":
        return len(word) > 1 and ((apart and not before[-1:].isalnum()) or word[-1] in "端部央頭脚時")
    return True


def keys_of_lines(lines: Iterable[str]) -> Keys:
    """What a title and the subheadings under it state together. A later line overrides an earlier one."""
    stated: dict[str, Keys] = {}
    for line in lines:
        keys = read_title(line).keys
        stated |= {key.family: tuple(other for other in keys if other.family == key.family) for key in keys}
    return tuple(key for keys in stated.values() for key in keys if key.value != UNSETTLED)


def direction_of(keys: Keys) -> str | None:
    """As a cell would give it: X, Y-, or XY for both."""
    stated = dict(keys)
    return stated["axis"] + stated.get("sign", "").strip("±") if "axis" in stated else None


def under(titles: list[str], subheadings: list[str]) -> list[str]:
    """The titles that hold from some subheadings on. Each ends an earlier one of its rank, and those beneath that."""
    for subheading in subheadings:
        keys, rest = read_title(subheading)
        families = {key.family for key in keys}
        for index, earlier in enumerate(titles):
            own = read_title(earlier)
            restated = bool(own.keys) and {key.family for key in own.keys} <= families and own.rest in ("", rest)
            if earlier == subheading or restated:
                titles = [*titles[:index], *(line for line in titles[index + 1 :] if read_title(line).rest)]
                break
    return [*titles, *subheadings]

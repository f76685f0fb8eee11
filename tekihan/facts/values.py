"""Reads the text of one cell as the value of one field."""

import math
import re
from collections.abc import Iterable
from functools import cache, lru_cache

from tekihan.errors import InputError
from tekihan.facts.schema import FieldSpec, Kind, Value
from tekihan.facts.units import RECIPROCAL, Unit, base_unit, find_unit, unit
from tekihan.text import Text, fold, normalise

_ABSENT = re.compile(r"[-ー─]*|#(n/a|div/0!|value!|ref!|name\?|num!|null!|spill!|calc!)|n/a|nan|null", re.IGNORECASE)
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(
    rf"(\d{{4}}年)?\d\d?月\d\d?日|\d{{4}}年\d\d?月|\d\d?-{_MONTH}(-\d+)?|{_MONTH}-\d+"
    r"|((19|20)\d\d[-/]\d\d?[-/]\d\d?|\d\d?/\d\d?/(19|20)?\d\d)([ T]\d\d?:\d\d(:\d\d)?)?",
    re.IGNORECASE,
)
MADE_A_DATE = Text(
    "Excel が日付に変換しています (5/1 や 2-1 など)。セルの書式を文字列にして入力し直すか、Excel で保存する前のファイルを使ってください",
    "Excel made this a date, as it does with 5/1 and 2-1; format the cell as text and retype it, or use the file as it was before Excel saved it",
)
_NUMBER = re.compile(
    r"(?P<sign>[-+▲△ー]?) ?(?P<whole>\d{1,3}(?:[, ']\d{3})+(?!\d)|\d+|(?=\.\d))(?:\.(?P<decimals>\d*))?"
    r"(?:[eE](?P<exponent>[-+]?\d{1,3}))?(?: ?/ ?(?P<denominator>[1-9]\d{0,2}(?:,\d{3})+|\d+(?:\.\d+)?))? ?(?P<unit>.*)",
    re.ASCII,
)
_YES = frozenset({"true", "yes", "y", "1", "はい", "あり", "有", "有り", "する", "○", "〇", "◯", "●", "✓", "✔"})
_NO = frozenset({"false", "no", "n", "0", "いいえ", "なし", "無", "無し", "しない", "×", "✕"})
_UNGROUPED = str.maketrans("", "", ", '")
_PLAIN_NUMBER = re.compile(r"-?\d{1,15}(?:\.(\d{1,20}))?", re.ASCII)
_TWO_NUMBERS = re.compile(r"[-+]?[\d.,]+ ?/ ?\d")
_FRACTION = re.compile(r"[-+]?1 ?/|\d+ ?/ ?10+$")  # 1/200 or 15/100, but not X's value and Y's
LARGEST = 1e30


def is_absent(text: str) -> bool:
    return _ABSENT.fullmatch(text) is not None


def read_quantity(text: str, assumed: Unit) -> tuple[float, float]:
    """The value in held units, and the width of its last printed digit. A unit in the text beats `assumed`."""
    if plain := _PLAIN_NUMBER.fullmatch(text):
        value, places = float(text), len(plain[1] or "")
        return value * assumed.scale, _step(abs(value), places, 0) * assumed.scale
    found = _NUMBER.fullmatch(text) if len(text) < 80 else None
    written = find_unit(found["unit"]) if found and found["unit"] else assumed
    if found and re.match(r"\d|[x×*] ?(?:\d+$|10{2})", found["unit"]):
        written = None  # the rest of 600×1000 is no multiplier
    if found is None or written is None or found["whole"].startswith(("0,", "0 ")):
        raise InputError(f"「{text}」を数値として読めません", f"'{text}' is not a number")
    require_dimension(written, assumed)
    decimals = found["decimals"] or ""
    exponent = int(found["exponent"] or 0)
    value = float(f"{found['whole'].translate(_UNGROUPED) or 0}.{decimals}0e{exponent}")
    denominator = float(found["denominator"].replace(",", "")) if found["denominator"] else 1.0
    if denominator == 0 or not math.isfinite(value) or value > LARGEST or exponent > 30:
        raise InputError(f"「{text}」は有限の数値ではありません", f"'{text}' is not a finite number")
    value /= denominator
    step = value / max(denominator, 100) if found["denominator"] else _step(value, len(decimals), exponent)
    scale = 1.0 if found["denominator"] and not found["unit"] and written.name == "%" else written.scale
    return (-value if found["sign"] in ("-", "ー", "▲", "△") else value) * scale, step * scale


def _step(size: float, places: int, exponent: int) -> float:
    last_digit = 10.0 ** (exponent - places)
    # A typed 1 or 0.3 is a round number, not a rounded one.
    return min(last_digit, size / 100) if places < 2 or exponent else last_digit


def require_dimension(written: Unit, expected: Unit) -> None:
    if written.dimension != expected.dimension:
        wanted = expected.name or base_unit(expected.dimension)
        raise InputError(
            f"単位「{written.name}」は次元が違います ({wanted or '無次元'} に換算できません)",
            f"the unit '{written.name}' has the wrong dimension (it does not convert to {wanted or 'a plain number'})",
        )


@lru_cache(maxsize=65536)
def read_value(raw: str, spec: FieldSpec, column_unit: Unit | None = None) -> tuple[Value | None, float]:
    """The value (None when absent) and its rounding step."""
    if spec.type == "number" and not spec.tidy and _PLAIN_NUMBER.fullmatch(raw):
        return read_quantity(raw, column_unit or unit(spec.unit))
    text = normalise(raw).removeprefix("'")  # the mark that keeps Excel from making a date
    if _DATE.fullmatch(text):
        raise InputError(f"「{text}」: {MADE_A_DATE.ja}", f"'{text}': {MADE_A_DATE.en}")
    if spec.tidy and not is_absent(text):
        text = spec.tidy(text)
    if is_absent(text):
        return None, 0.0
    if spec.type == "number":
        if (
            spec.unit != RECIPROCAL
            and _TWO_NUMBERS.match(text)
            and not (_FRACTION.match(text) and spec.unit in ("", "%"))
        ):
            raise InputError(
                f"「{text}」は2つの値のようです。1つのセルに1つの値を書いてください",
                f"'{text}' seems to be two values; write one to a cell",
            )
        return read_quantity(text.rstrip("* "), column_unit or unit(spec.unit))
    if spec.type == "flag":
        if fold(text) not in _YES | _NO:
            raise InputError(f"「{text}」ではなく「はい」か「いいえ」で記入してください", f"'{text}' is not yes or no")
        return fold(text) in _YES, 0.0
    if not spec.choices:
        return text, 0.0
    spellings = _spellings(spec)
    choice = spellings.get(fold(text)) or spellings.get(fold(text).rstrip("*"))
    if choice is None:
        ja, en = ("、".join(spec.word(c, "ja") for c in spec.choices), ", ".join(spec.choices))
        raise InputError(f"「{text}」は選択肢 ({ja}) にありません", f"'{text}' is not one of {en}")
    return choice, 0.0


def words_of(spec: FieldSpec) -> Iterable[str]:
    """The words, folded, that a cell of this field may hold, if they are a closed set."""
    return _YES | _NO if spec.type == "flag" else _spellings(spec)


@cache
def _spellings(spec: FieldSpec) -> dict[str, str]:
    return {fold(spelling): choice for choice, others in spec.choices.items() for spelling in (choice, *others)}


def spread(kind: Kind, values: dict[str, Value]) -> list[dict[str, Value]]:
    """One row for each thing that a choice such as `X` (both X+ and X-) stands for."""
    rows = [values]
    for name in kind.key:
        meanings = kind.fields[name].spread
        if meanings and values.get(name) in meanings:
            rows = [{**row, name: meaning} for row in rows for meaning in meanings[str(values[name])]]
    return rows

"""What the names that designers give to loads mean: a live load's rooms, and the terms of a combination."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal

from tekihan.calc.calculator import OutOfRange, calculator

_ROOMS = {
    "dwelling": "居室|居住|住宅|住戸|住居|寝室|病室|客室|dwelling|bedroom|ward",
    "office": "事務|執務|オフィス|office",
    "classroom": "教室|講義室|classroom",
    "school": "学校|校舎|school",
    "shop": "売り?場|店舗|百貨店|shop|retail",
    "department_store": "百貨店(?!.*店舗)|department",
    "fixed_seats": "(?<!非)固定席(?!以外|なし|で(は)?ない)|fixed seat",
    "assembly": "集会|客席|劇場|映画館|演芸場|観覧場|公会堂|assembly",
    "garage": "車庫|駐車|車路|自動車|garage|parking",
    "corridor": "廊下|玄関|階段|corridor|stair",
    "terrace": "屋上|バルコニー|ベランダ|テラス|歩行|balcony|terrace",
    "warehouse": "倉庫|warehouse|storage",
    "commercial_store": "倉庫業(?!以外|を営まない)|営業用?倉庫",
}
_NOT_A_FLOOR = re.compile("非歩行|歩行(不可|しない)|庇|天井|ceiling|canopy")
_ROOF = re.compile("屋根|roof(?! terrace)")
_EXCLUDED = re.compile(r"\([^()]*(以外|除く)\)")  # as in 屋上広場(学校、百貨店以外)
_SEPARATOR = re.compile(r"[、,・/](?![^(]*\))")

Load = Literal["G", "P", "S", "EX+", "EX-", "EY+", "EY-", "WX+", "WX-", "WY+", "WY-", "E", "W", "diagonal"]
_TERM = re.compile(r"([-+±]?)(\d*\.?\d+)?[×*・]?(?:([GPSL])|([EKW])(?:([XY])|(\d{2,3}))?([-+±](?=$|[-+±]))?)")
_SIGNS = {"+": "+", "-": "-", "±": "+-"}


def _rooms_in(part: str) -> set[str]:
    if _NOT_A_FLOOR.search(part):
        return set()
    if _ROOF.search(part):  # the roof of a shop is no shop
        return {"terrace"} if "歩行" in part else set()
    rooms = {room for room, words in _ROOMS.items() if re.search(words, part)}
    return rooms - {"assembly"} if "fixed_seats" in rooms else rooms


@calculator("積載荷重の名称が指す令85条の室", "The rooms of article 85 that a live load's name speaks of")
def rooms_named(name: str) -> str:
    """A list such as `corridor, office`; empty where the name has no row in the table."""
    written = _EXCLUDED.sub("", unicodedata.normalize("NFKC", name).lower())
    rooms = {room for part in _SEPARATOR.split(written) for room in _rooms_in(part)}
    if "店舗" in written:  # 「百貨店、店舗の売場」 is the name of the law's row, and says nothing of the building
        rooms.discard("department_store")
    return ", ".join(sorted(rooms))


@lru_cache(maxsize=256)
def _terms(formula: str) -> dict[str, float]:
    written = re.sub(r"[\s\[\]()]", "", unicodedata.normalize("NFKC", formula).upper()).replace("−", "-")
    terms = list(_TERM.finditer(written))
    if not terms or "".join(term[0] for term in terms) != written:
        raise OutOfRange(f"組合せ「{formula}」を読めません", f"the combination '{formula}' cannot be read")
    factors: dict[str, float] = {}
    for before, factor, gravity, lateral, axis, angle, after in (term.groups() for term in terms):
        if gravity:
            loads = ["G", "P"] if gravity == "L" else [gravity]
        elif angle:
            loads = ["diagonal"] if lateral != "W" else []
        else:
            letter = "W" if lateral == "W" else "E"
            signs = _SIGNS[after or before or "+"] if axis else "+-"
            loads = [letter, *(f"{letter}{one}{sign}" for one in axis or "XY" for sign in signs)]
        factors |= dict.fromkeys(loads, float(factor or 1))
    return factors


@calculator("荷重の組合せでの、ある荷重の係数", "The factor on one load in a combination")
def load_factor(formula: str, load: Load) -> float:
    """0 where it is absent. `K` or `W` with no axis stands for all four directions; `E` and `W` ask for any of them."""
    return _terms(formula).get(load, 0.0)


@calculator("荷重ケースが長期か", "Whether a load case is long term")
def is_long_term(case: str) -> bool:
    written = re.sub(r"[\s\[\]]", "", unicodedata.normalize("NFKC", case).upper())
    gravity = re.sub(r"\+0\.7×?S", "", written).replace("G+P", "L")
    # 常時+地震 begins like a long-term case, and is not one.
    return bool(re.fullmatch(r"L|(長期|常時|LONG)(-TERM)?((?!地震|風|短期)[^-+±])*", gravity))

"""Fields that many kinds share, so that they are spelt and read alike everywhere."""

import re
from typing import Any

from tekihan.facts.model import choice, number, text
from tekihan.facts.notation import tidy_bars, tidy_closed_hoops, tidy_hoops, tidy_size
from tekihan.text import Text

DIRECTIONS = ("X+", "X-", "Y+", "Y-")
_DIRECTION = re.compile(r"([-+±]?)(?:E|DS|QU)?([XY])(?:方向|加力)?([-+正負±]?|正負)(?:方向|側)?(?:加力時?|低減)?")
_BOTH_AXES = re.compile(r"(?:X(?:方向)?[・,、/&]?Y(?:両?方向)?|[両全]方向)(?:共通|とも|共)?|共通")
_CLOSED = re.compile("帯筋|帯鉄筋|あばら|スター?ラップ|フープ|せん断補強筋")


def _tidy_direction(written: str) -> str:
    compact = re.sub("[ ()]", "", written.upper())
    found = _DIRECTION.fullmatch(compact)
    if found is None or (found[1] and found[3]):
        return "XY" if _BOTH_AXES.fullmatch(compact) else written
    return found[2] + {"+": "+", "正": "+", "-": "-", "負": "-"}.get(found[1] or found[3], "")


def _tidy_axis(written: str) -> str:
    return _tidy_direction(written).rstrip("+-")


def _tidy_place(written: str) -> str:
    return re.sub(r" ?[-ー~〜] ?| ", "-", written)


def storey() -> Any:
    return text("階", "Storey", key=True, aliases=("階名",))


def floor() -> Any:
    """Beams and slabs belong to a floor level (層). The field is still called `storey`."""
    return text("層", "Floor", key=True, aliases=("階", "層名", "Storey"))


def place(*, optional: bool = False) -> Any:
    note = Text("柱は X1-Y1、梁と壁は Y4-X1-X2 (通り-始端-終端)", "X1-Y1 for a column; Y4-X1-X2 for a beam or wall")
    return text("位置", "Place", key=True, tidy=_tidy_place, note=note, blank="" if optional else None)


def mark(*, key: bool = False, **options: Any) -> Any:
    return text("符号", "Mark", key=key, **options)


def direction(*, optional: bool = False) -> Any:
    """A signed loading direction. `X` stands for both X+ and X-; if optional, a blank stands for all four."""
    choices = {name: (name,) for name in (*DIRECTIONS, "X", "Y")} | {"all": ("全方向", "XY")}
    spread = {"X": DIRECTIONS[:2], "Y": DIRECTIONS[2:], "all": DIRECTIONS}
    options = {"spread": spread, "tidy": _tidy_direction, "blank": "all" if optional else None}
    return choice("方向", "Direction", choices, key=True, aliases=("加力方向",), **options)


def axis(*, key: bool = True, optional: bool = False) -> Any:
    """X or Y, with no sign. If optional, a blank stands for both."""
    choices: dict[str, tuple[str, ...]] = {"X": ("X",), "Y": ("Y",)}
    options: dict[str, Any] = {"tidy": _tidy_axis, "aliases": ("加力方向", "Axis")}
    if optional or key:
        choices["both"] = ("両方向", "XY")
        options |= {"spread": {"both": ("X", "Y")}, "blank": "both" if optional else None}
    return choice("方向", "Direction", choices, key=key, **options)


def beam_position() -> Any:
    """Left end, centre or right end. `端部` stands for both ends and a blank for all three."""
    choices = {
        "left": ("左端", "始端", "左端部"), "center": ("中央", "中央部"), "right": ("右端", "終端", "右端部"),
        "ends": ("端部", "両端", "両端部"), "all": ("全断面", "全", "全域", "全長"),
    }  # fmt: skip
    spread = {"ends": ("left", "right"), "all": ("left", "center", "right")}
    return choice("断面位置", "Position", choices, key=True, spread=spread, blank="all")


def column_position() -> Any:
    choices = {"top": ("柱頭",), "bottom": ("柱脚",), "all": ("全断面", "全", "全域", "全長", "柱頭・柱脚")}
    return choice("断面位置", "Position", choices, key=True, spread={"all": ("top", "bottom")}, blank="all")


def structure(**options: Any) -> Any:
    choices = {
        "RC": ("RC", "RC造"), "S": ("S", "S造", "鉄骨", "鉄骨造", "CFT"), "SRC": ("SRC", "SRC造"),
        "WRC": ("壁式RC", "壁式", "壁式構造"), "W": ("木", "木造"),
    }  # fmt: skip
    return choice("構造種別", "Structure", choices, aliases=("主体構造", "構造"), **options)


def size(ja: str, en: str, **options: Any) -> Any:
    """A dimension of a cross-section."""
    return number(ja, en, "mm", positive=True, plausible=(75, 8000), **options)


def concrete(**options: Any) -> Any:
    return number(
        "Fc", "Fc", "N/mm2", positive=True, plausible=(12, 150), aliases=("コンクリート", "コンクリート強度"),
        tidy=lambda written: re.sub(r"(?i)^(普通)?(コンクリート)? ?fc ?[-=]? ?", "", written), **options,
    )  # fmt: skip


def grade(ja: str, en: str, **options: Any) -> Any:
    """A steel grade or product name, such as SD345 or KH785."""
    return text(ja, en, tidy=lambda written: written.upper().replace(" ", ""), **options)


def bars(ja: str, en: str, **options: Any) -> Any:
    return text(
        ja,
        en,
        tidy=tidy_bars,
        note=Text("例: 5/1-D25 (1段目/2段目-径)", "e.g. 5/1-D25 (by layer, then size)"),
        **options,
    )


def hoops(ja: str, en: str, **options: Any) -> Any:
    """With no count, as in D10@100, a hoop or stirrup has two legs, and the mesh of a wall or slab one layer."""
    return text(
        ja,
        en,
        tidy=tidy_closed_hoops if _CLOSED.search(ja) else tidy_hoops,
        note=Text("例: 2-D13@200 (本数-径@ピッチ)", "e.g. 2-D13@200 (legs, size, pitch)"),
        **options,
    )


def bar_size(ja: str, en: str, **options: Any) -> Any:
    return text(ja, en, tidy=tidy_size, note=Text("例: D25", "e.g. D25"), **options)


def rank(ja: str = "種別", en: str = "Rank", *, prefixes: str = "F", **options: Any) -> Any:
    """FA to FD, or with other prefixes WA to WD and BA to BC."""
    return choice(ja, en, {p + letter: (p + letter,) for p in prefixes for letter in "ABCD"}, **options)


def group_rank(ja: str, en: str, **options: Any) -> Any:
    return choice(ja, en, {letter: (letter,) for letter in "ABCD"}, **options)

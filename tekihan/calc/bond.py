"""Bond of beam bars by RC規準 16条: allowable stresses, and splitting (付着割裂) after Fujii and Morita."""

import math
from typing import Literal

from tekihan.calc.bars import bar_diameter, bar_perimeter, hoop_diameter
from tekihan.calc.calculator import (
    KGF_CM2,
    Area,
    Force,
    Length,
    OutOfRange,
    Stress,
    Worked,
    calculator,
    require_positive,
)
from tekihan.calc.load_names import is_long_term
from tekihan.facts import notation
from tekihan.text import Text

# Nominal size: diameter over the ribs (最外径).
_OUTER = {10: 11, 13: 14, 16: 18, 19: 21, 22: 25, 25: 28, 29: 33, 32: 36, 35: 40, 38: 43, 41: 46}
_W_CAP = Text("W は上限 2.5db を採用", "W capped at 2.5db")
_K_CAP = Text("K は上限 2.5 を採用", "K capped at 2.5")


@calculator("異形鉄筋の径 db (丸鋼は適用範囲外)", "Size db of deformed bars; round bars are out of range", "mm")
def deformed_diameter(bars: str) -> float:
    if any(group.size.upper().startswith("R") for group in notation.parse_bars(bars)):
        raise OutOfRange("異形鉄筋の付着の式です", "the bond formulas are for deformed bars")
    return bar_diameter(bars)


@calculator("異形鉄筋の周長 Σφ (丸鋼は適用範囲外)", "Perimeter Σφ of deformed bars; round bars are out of range", "mm")
def deformed_perimeter(bars: str) -> float:
    deformed_diameter(bars)
    return bar_perimeter(bars)


@calculator("異形鉄筋の最外径", "Diameter of a deformed bar over its ribs", "mm")
def outer_diameter(db: Length) -> float:
    if db not in _OUTER:
        raise OutOfRange(f"D{db:g} の最外径は登録されていません", f"the outer diameter of D{db:g} is not known")
    return float(_OUTER[int(db)])


@calculator("主筋の側面のかぶり", "Side cover to the main bars", "mm")
def main_bar_cover(cover: Length, stirrups: str) -> float:
    """`cover` runs to the stirrup. A stirrup of an unlisted size counts at its nominal size."""
    size = hoop_diameter(stirrups)
    return cover + _OUTER.get(int(size), size)


@calculator("主筋の段の中心間隔", "Distance between layers of bars, centre to centre", "mm")
def layer_pitch(db: Length, gap: Length | None = None) -> float:
    """The gap is by default the customary least one: 1.5db and 25 mm."""
    require_positive(db=db)
    return _OUTER.get(int(db), db) + (max(1.5 * db, 25.0) if gap is None else gap)


@calculator("1段目から鉄筋群の重心までの距離", "Distance from the first layer of bars to their centroid", "mm")
def centroid_offset(bars: str, pitch: Length) -> float:
    layers = [(index, count) for group in notation.parse_bars(bars) for index, count in enumerate(group.layers)]
    total = sum(count for _, count in layers)
    require_positive(bars=total)
    return pitch * sum(index * count for index, count in layers) / total


@calculator("異形鉄筋の許容付着応力度 fa", "Allowable bond stress of deformed bars, fa", "N/mm2")
def allowable_bond(fc: Stress, top: bool, term: Literal["long", "short", "short_by_law"] = "long") -> float:
    """The short term is 1.5 times the long in RC規準, and twice it in 告示1450."""
    require_positive(fc=fc)
    long_term = min(fc / 15, 0.9 + 2 * fc / 75) if top else min(fc / 10, 1.35 + fc / 25)
    return {"long": 1.0, "short": 1.5, "short_by_law": 2.0}[term] * long_term


@calculator("短期の荷重ケースか (L+Ex、短期など)", "Whether a load case is short-term, such as L+Ex")
def short_term_case(case: str) -> bool:
    return not is_long_term(case) and any(sign in case for sign in ("E", "W", "S", "短期", "地震"))


@calculator(
    "せん断ひび割れを生じないとみなせる最大のせん断力 (RC規準 15.1式、α = 2)",
    "The most shear that RC規準 eq. 15.1 takes as uncracked (α = 2)",
    "kN",
)
def uncracked_shear(b: Length, d: Length, fc: Stress) -> float:
    require_positive(b=b, d=d, fc=fc)
    return 2 * min(fc / 30, 0.49 + fc / 100) * b * 7 * d / 8


@calculator("曲げ付着応力度 τa1", "Flexural bond stress τa1", "N/mm2")
def flexural_bond_stress(q: Force, perimeter: Length, d: Length) -> float:
    require_positive(perimeter=perimeter, d=d)
    return abs(q) / (perimeter * 7 * d / 8)


@calculator("平均付着応力度", "Average bond stress", "N/mm2")
def average_bond_stress(stress: Stress, db: Length, length: Length, shift: Length = 0.0) -> float:
    """`shift` is the length that the tension shift leaves without bond."""
    require_positive(db=db)
    if length <= shift:
        raise OutOfRange(
            "付着長さが短く、テンションシフトを除くと有効な区間が残りません",
            "no bond length is left beyond the tension shift",
        )
    return stress * db / (4 * (length - shift))


@calculator("必要付着長さ", "Bond length needed", "mm")
def bond_length_needed(stress: Stress, db: Length, strength: Stress, shift: Length = 0.0) -> float:
    """The average bond check solved for the length, so that it also judges bars shorter than the tension shift."""
    require_positive(db=db, strength=strength)
    return abs(stress) * db / (4 * strength) + shift


@calculator("付着割裂の基準となる強度 fb", "Basic splitting strength fb", "N/mm2")
def splitting_strength(fc: Stress, top: bool, layer: float = 1, lightweight: bool = False) -> float:
    require_positive(fc=fc, layer=layer)
    return (fc / 40 + 0.9) * (0.8 if top else 1.0) * (0.6 if layer > 1 else 1.0) * (0.8 if lightweight else 1.0)


@calculator("鉄筋間のあき C", "Clear spacing C", "mm")
def splitting_spacing(
    b: Length, db: Length, count: float, least_cover: Length, side_cover: Length | None = None
) -> Worked:
    """From the bars' real places if their side cover is given, else by the 2018 approximation (16.10)."""
    require_positive(b=b, db=db, count=count, least_cover=least_cover)
    if side_cover is None:
        clear = (b - count * db) / count
    else:
        clear = (b - 2 * side_cover - count * outer_diameter(db)) / (count - 1) if count > 1 else math.inf
    if clear <= 0:
        raise OutOfRange("主筋が梁幅に納まりません", "the bars do not fit in the width")
    caps = {"3Cmin": 3 * least_cover, "5db": 5 * db}
    value = min(clear, *caps.values())
    governed = tuple(Text(f"上限 {name} を採用", f"capped at {name}") for name, cap in caps.items() if cap == value)
    return Worked(value, {name: (cap, "mm") for name, cap in caps.items()}, governed)


@calculator("鉄筋配置と横補強筋による修正係数 K", "Factor K for bar spacing and stirrups")
def splitting_factor(c: Length, db: Length, count: float, ast: Area, s: Length) -> Worked:
    require_positive(c=c, db=db, count=count, ast=ast, s=s)
    stirrups = 80 * ast / (s * count)
    w = min(stirrups, 2.5 * db)
    k = 0.3 * (c + w) / db + 0.4
    governed = ((_W_CAP,) if stirrups > w else ()) + ((_K_CAP,) if k > 2.5 else ())
    return Worked(min(k, 2.5), {"C": (c, "mm"), "W": (w, "mm")}, governed)


@calculator("付着割裂強度 τbu (藤井・森田式)", "Splitting strength τbu (Fujii and Morita)", "N/mm2")
def fujii_morita_bond(
    bi: float, k: float, ast: Area, s: Length, count: float, db: Length, fc: Stress, top: bool = False
) -> float:
    """The casebook defines neither bi nor k, and its constants go with kgf/cm2."""
    require_positive(bi=bi, s=s, count=count, db=db, fc=fc)
    factor = (1.0 if top else 1.22) * (0.307 * bi + 0.427 + 24.9 * k * ast / (s * count * db))
    return factor * math.sqrt(fc / KGF_CM2) * KGF_CM2

"""Long-term allowable stresses of steel (short-term is 1.5 times), and sections as they are checked."""

import math
from typing import Literal

from tekihan.calc.calculator import Length, OutOfRange, Percent, Stress, Worked, calculator, require_positive
from tekihan.calc.steel_material import YOUNGS_MODULUS
from tekihan.calc.steel_sections import (
    Axis,
    about_centroid,
    bending,
    corner_radius,
    corners,
    plate,
    properties,
    section_named,
)
from tekihan.facts.steel_names import Bolts, Section, find_bolts
from tekihan.text import Text

Part = Literal["middle", "end", "weld", "splice"]
HOLE_CLEARANCE = 2.0
STAGGERED_HOLES = 2.75  # what a staggered pair of rows takes out of one cross-section


def _critical_slenderness(f: float) -> float:
    return math.sqrt(math.pi**2 * YOUNGS_MODULUS / (0.6 * f))


@calculator("鋼材の長期許容引張応力度 ft", "Long-term allowable tensile stress of steel, ft", "N/mm2")
def steel_ft(f: Stress) -> float:
    require_positive(f=f)
    return f / 1.5


@calculator("鋼材の長期許容せん断応力度 fs", "Long-term allowable shear stress of steel, fs", "N/mm2")
def steel_fs(f: Stress) -> float:
    return steel_ft(f) / math.sqrt(3)


@calculator("鋼材の長期許容圧縮応力度 fc", "Long-term allowable compressive stress of steel, fc", "N/mm2")
def steel_fc(f: Stress, slenderness: float) -> Worked:
    require_positive(f=f)
    critical = _critical_slenderness(f)
    x = (slenderness / critical) ** 2
    if x > 1:
        return Worked(0.277 * f / x, {"Λ": (critical, "")}, (Text("λ > Λ (弾性座屈)", "λ > Λ (elastic buckling)"),))
    return Worked(f * (1 - 0.4 * x) / (1.5 + 2 * x / 3), {"Λ": (critical, "")})


@calculator("鋼材の長期許容曲げ応力度 fb", "Long-term allowable bending stress of steel, fb", "N/mm2")
def steel_fb(section: str, f: Stress, lb: Length, c: float = 1.0) -> Worked:
    """About the strong axis, with `lb` between lateral braces."""
    s, ft = section_named(section), steel_ft(f)
    if not 1 <= c <= 2.3:
        raise OutOfRange("補正係数 C は 1～2.3 です", "C is from 1 to 2.3")
    if s.shape not in ("H", "channel") or lb <= 0:
        return Worked(ft, {})
    by_torsion = 89_000 / (lb * s.depth / (s.width * s.flange))
    if s.shape == "channel":
        return Worked(min(ft, by_torsion), {})
    # The compression flange, with its fillets and the web down to a sixth of the depth.
    tee = [plate(s.flange, -s.width / 2, s.width / 2), plate(max(s.depth / 6 - s.flange, 0), -s.web / 2, s.web / 2)]
    tee += [corners(corner_radius(s), side * s.web / 2, side, count=1) for side in (-1, 1)]
    ib = math.sqrt(about_centroid(tee)[1] / sum(piece.area for piece in tee))
    by_warping = f * (2 / 3 - 4 / 15 * (lb / ib / _critical_slenderness(f)) ** 2 / c)
    steps = {"ib": (ib, "mm"), "fb1": (by_warping, "N/mm2"), "fb2": (by_torsion, "N/mm2")}
    best = max(by_warping, by_torsion)
    return Worked(min(ft, best), steps, (Text("ft で頭打ち", "capped at ft"),) if best > ft else ())


def web_height(s: Section, scallop: float) -> float:
    height = s.depth - 2 * s.flange - 2 * scallop
    if height <= 0:
        raise OutOfRange("スカラップがウェブより大きくなっています", "the scallops are larger than the web")
    return height


def web_weld(s: Section, scallop: float) -> tuple[float, float]:
    """Both throats together, and the length, of the fillet welds along a web."""
    size = min(max(0.7 * s.web, 6.0), 12.0)
    return math.sqrt(2) * size, max(web_height(s, scallop) - 2 * size, 0.0)


def _web(s: Section, part: str, scallop: float, loss: float) -> tuple[float, float]:
    """The thickness and height of what is left of an H's web."""
    if part == "weld":
        return web_weld(s, scallop)
    return (s.web * (1 - loss), web_height(s, 0)) if part == "splice" else (s.web, web_height(s, scallop))


@calculator("検定に使う鋼材の断面係数 Z", "Section modulus as checked, Z", "cm3")
def checked_modulus(
    section: str,
    part: Part = "middle",
    axis: Axis = "strong",
    web: bool = True,
    scallop: Length = 0.0,
    flange_loss: Percent = 0.0,
) -> float:
    """`web` tells whether the web is counted in bending. A splice's web holes are left out, so it is an upper bound."""
    s = section_named(section)
    whole = bending(s, axis).modulus
    if s.shape != "H" or (web and (part == "middle" or (part == "end" and not scallop))):
        return whole
    if axis == "weak":
        return s.flange * s.width**2 / 3
    flanges = s.width * (s.depth**3 - web_height(s, 0) ** 3) / 12 / (s.depth / 2)
    if part == "splice":
        return (whole if web else flanges) - flange_loss * flanges
    thickness, height = _web(s, part, scallop, 0)
    return flanges + web * thickness * height**3 / 12 / (s.depth / 2) / (math.sqrt(3) if part == "weld" else 1)


@calculator("検定に使う鋼材の断面積 A", "Area as checked, A", "cm2")
def checked_area(
    section: str, part: Part = "middle", scallop: Length = 0.0, flange_loss: Percent = 0.0, web_loss: Percent = 0.0
) -> float:
    s = section_named(section)
    whole, flanges = properties(s).area, 2 * s.width * s.flange
    if s.shape != "H" or part == "middle" or (part == "end" and not scallop):
        return whole
    if part == "splice":
        return whole - flange_loss * flanges - web_loss * s.web * web_height(s, 0)
    return flanges + math.prod(_web(s, part, scallop, 0)) / (math.sqrt(3) if part == "weld" else 1)


@calculator("検定に使う鋼材のせん断断面積 Aw", "Shear area as checked, Aw", "cm2")
def checked_shear_area(
    section: str, part: Part = "middle", axis: Axis = "strong", scallop: Length = 0.0, web_loss: Percent = 0.0
) -> float:
    s = section_named(section)
    if s.shape in ("box", "pipe"):
        walls = (s.depth * s.web, s.width * s.flange)
        return properties(s).area * walls[axis == "weak"] / sum(walls)
    if s.shape not in ("H", "channel"):
        raise OutOfRange(f"{section} のせん断断面積は収録していません", f"the shear area of {section} is not covered")
    if axis == "weak":
        return s.pieces * 2 * s.width * s.flange / 1.5
    return s.pieces * math.prod(_web(s, part, 0 if part == "middle" else scallop, web_loss))


@calculator(
    "組合せ応力度をとる位置 (縁までの距離に対する比)", "Where stresses are combined, as a share of the half depth"
)
def combined_stress_depth(section: str, part: Part = "end", scallop: Length = 0.0) -> float:
    """In an H, shear and bending meet at the edge of the web."""
    s = section_named(section)
    return _web(s, part, scallop, 0)[1] / s.depth if s.shape == "H" else 1.0


def bolts_named(written: str) -> Bolts:
    bolts = find_bolts(written)
    if bolts is None:
        raise OutOfRange(
            f"ボルト「{written}」を読めません (例: M22-4×2、5-M16)",
            f"'{written}' is not bolts such as M22-4×2 or 5-M16",
        )
    return bolts


def flange_holes(bolts: Bolts) -> float:
    """The width that the holes take out of one flange."""
    return (STAGGERED_HOLES if bolts.staggered else max(bolts.across, 2)) * (bolts.diameter + HOLE_CLEARANCE)


@calculator("継手のボルト孔による欠損率", "Share of a flange or web that a splice's holes take", "%")
def hole_loss(section: str, bolts: str, of: Literal["flange", "web"]) -> float:
    s, group = section_named(section), bolts_named(bolts)
    if of == "flange":
        return flange_holes(group) / s.width
    return group.along * (group.diameter + HOLE_CLEARANCE) / web_height(s, 0)


@calculator("引張筋かいの有効断面積 Ae", "Effective area of a bolted tension brace, Ae", "cm2")
def brace_effective_area(section: str, bolts: str) -> Worked:
    s, group = section_named(section), bolts_named(bolts)
    holes = (group.diameter + HOLE_CLEARANCE) * s.web * (STAGGERED_HOLES if group.staggered else s.pieces)
    # One angle or channel is loaded off its centre, so half of what stands out from the gusset is not counted.
    outstands = {"angle": 1, "channel": 2}.get(s.shape, 0) if s.pieces == 1 else 0
    idle = outstands * s.width * s.flange / 2
    return Worked(properties(s).area - holes - idle, {"holes": (holes, "cm2"), "outstand": (idle, "cm2")})

"""Strengths of welded beam ends (仕口), bolted splices (継手) and panels, and the plastic moments that meet at a joint."""

import math

from tekihan.calc.calculator import Force, Length, Moment, OutOfRange, Stress, Worked, calculator, require_positive
from tekihan.calc.steel_allowable import HOLE_CLEARANCE, bolts_named, flange_holes, web_height, web_weld
from tekihan.calc.steel_sections import Axis, h_named, properties, section_named, steel_plastic_modulus
from tekihan.facts.steel_names import Section, find_plate
from tekihan.text import Text

_ROOT3 = math.sqrt(3)


def _flanges(s: Section, strength: float) -> float:
    return s.width * s.flange * (s.depth - s.flange) * strength


@calculator("H形柱に付く梁の仕口の最大曲げ耐力 Mu", "Ultimate moment of a beam welded to an H column, Mu", "kN·m")
def weld_moment(section: str, strength: Stress, scallop: Length = 35.0) -> Worked:
    """`strength` is σu. The web is fillet welded."""
    s = h_named(section)
    throats, length = web_weld(s, scallop)
    flanges, web = _flanges(s, strength), throats * length**2 / 4 * strength / _ROOT3
    return Worked(flanges + web, {"fMu": (flanges, "kN·m"), "wMu": (web, "kN·m")})


@calculator("角形鋼管柱に付く梁ウェブの無次元化曲げ耐力 m", "Share of a web's moment that a box column's wall takes, m")
def web_moment_share(section: str, f: Stress, column: str, column_f: Stress) -> float:
    s, box = h_named(section), section_named(column)
    if box.shape != "box":
        raise OutOfRange(f"この式は角形鋼管柱が対象です ({column})", f"the formula is for a box column, not {column}")
    require_positive(f=f, column_f=column_f)
    face = max(box.depth, box.width) - 2 * box.web
    return min(1.0, 4 * box.web / web_height(s, 0) * math.sqrt(face * column_f / (s.web * f)))


@calculator("角形鋼管柱に付く梁の仕口の最大曲げ耐力 Mu", "Ultimate moment of a beam welded to a box column, Mu", "kN·m")
def box_weld_moment(section: str, f: Stress, strength: Stress, m: float, scallop: Length = 35.0) -> Worked:
    if not 0 <= m <= 1:
        raise OutOfRange("m は 0～1 です", "m is from 0 to 1")
    s = h_named(section)
    flanges, web = _flanges(s, strength), m * s.web * web_height(s, scallop) ** 2 / 4 * f
    return Worked(flanges + web, {"fMu": (flanges, "kN·m"), "wMu": (web, "kN·m")})


@calculator("梁の仕口の最大せん断耐力 Qu", "Ultimate shear of a welded beam end, Qu", "kN")
def weld_shear(section: str, strength: Stress, scallop: Length = 35.0) -> float:
    s = h_named(section)
    return min(math.prod(web_weld(s, scallop)), s.web * web_height(s, scallop)) * strength / _ROOT3


def _plate(written: str) -> tuple[float, float]:
    found = find_plate(written)
    if found is None:
        raise OutOfRange(f"添板「{written}」を読めません (例: 12×300)", f"'{written}' is not a plate such as 12×300")
    return found


@calculator("梁の継手の最大曲げ耐力 Mu (母材)", "Ultimate moment of a splice by its beam's net section, Mu", "kN·m")
def splice_moment(section: str, strength: Stress, flange_bolts: str) -> float:
    s = h_named(section)
    holes = flange_holes(bolts_named(flange_bolts)) * s.flange * (s.depth - s.flange)
    return (properties(s).strong.plastic - holes) * strength


@calculator("梁の継手の最大曲げ耐力 Mu (添板)", "Ultimate moment of a splice by its plates, Mu", "kN·m")
def splice_plate_moment(
    section: str,
    strength: Stress,
    flange_bolts: str,
    outer: str,
    inner: str,
    web_bolts: str,
    pitch: Length,
    edge: Length,
) -> Worked:
    """`inner` is one of the two inner plates of a flange, or `none`. Bolt shear is not covered."""
    s, holes, web = h_named(section), flange_holes(bolts_named(flange_bolts)), bolts_named(web_bolts)
    (t_outer, b_outer), (t_inner, b_inner) = _plate(outer), (0.0, 0.0) if inner == "none" else _plate(inner)
    net = t_outer * (b_outer - holes) + t_inner * (2 * b_inner - holes)
    arms = web.across * pitch * sum(abs(row - (web.along - 1) / 2) for row in range(web.along))
    flanges, webs = net * (s.depth - s.flange) * strength, edge * s.web * arms * strength
    return Worked(flanges + webs, {"An": (net, "mm2"), "fMu": (flanges, "kN·m"), "wMu": (webs, "kN·m")})


@calculator("梁の継手の最大せん断耐力 Qu (母材)", "Ultimate shear of a splice by its beam's net web, Qu", "kN")
def splice_shear(section: str, strength: Stress, web_bolts: str) -> float:
    s, bolts = h_named(section), bolts_named(web_bolts)
    return s.web * (web_height(s, 0) - bolts.along * (bolts.diameter + HOLE_CLEARANCE)) * strength / _ROOT3


def _panel(section: str, db: float, tp: float) -> tuple[float, float]:
    """Ve and κ."""
    s = section_named(section)
    require_positive(db=db, tp=tp)
    if s.shape == "box" and s.depth == s.width:
        return 2 * db * (s.depth - s.web) * tp, 9 / 8
    if s.shape != "H":
        raise OutOfRange(
            f"パネルの式はH形鋼と正方形の角形鋼管が対象です ({section})",
            f"the panel formula is for H sections and square boxes, not {section}",
        )
    web = (s.depth - s.flange) * tp
    flange = s.width * s.flange
    return db * web, 1 / (2 / 3 + 4 * flange / web) + 1 / (1 + web / (6 * flange))


@calculator("接合部パネルの降伏耐力 pMy", "Yield moment of a panel, pMy", "kN·m")
def panel_yield_moment(section: str, f: Stress, db: Length, tp: Length, n: Force = 0.0) -> Worked:
    """`section` is the column's, and `db` lies between the centres of the beam's flanges."""
    volume, kappa = _panel(section, db, tp)
    axial = abs(n) / (properties(section_named(section)).area * f)
    if axial >= 1:
        raise OutOfRange("軸力が降伏軸力を超えています", "the axial force is over the yield force")
    steps = {"Ve": (volume, "cm3"), "κ": (kappa, ""), "n": (axial, "")}
    return Worked(volume / kappa * math.sqrt(1 - axial**2) * f / _ROOT3, steps)


@calculator(
    "角形鋼管柱の軸力を考慮した全塑性モーメント Mpc", "Plastic moment of a box column under axial force, Mpc", "kN·m"
)
def column_plastic_moment(section: str, f: Stress, n: Force = 0.0, axis: Axis = "strong") -> Worked:
    s = section_named(section)
    if s.shape != "box":
        raise OutOfRange(f"この式は角形鋼管が対象です ({section})", f"the formula is for boxes, not {section}")
    axial = abs(n) / (properties(s).area * f)
    factor = 1 - 4 * axial**2 / 3 if axial <= 0.5 else max(4 * (1 - axial) / 3, 0.0)
    governed = (Text("軸力比 0.5 超の式", "the formula for n over 0.5"),) if axial > 0.5 else ()
    return Worked(steel_plastic_modulus(section, axis).value * f * factor, {"n": (axial, "")}, governed)


@calculator("柱はり耐力比 ΣMpc/ΣMpb", "Column-to-beam strength ratio, ΣMpc/ΣMpb")
def column_beam_ratio(lower: Moment = 0.0, upper: Moment = 0.0, left: Moment = 0.0, right: Moment = 0.0) -> Worked:
    require_positive(columns=lower + upper, beams=left + right)
    return Worked((lower + upper) / (left + right), {"ΣMpc": (lower + upper, "kN·m"), "ΣMpb": (left + right, "kN·m")})

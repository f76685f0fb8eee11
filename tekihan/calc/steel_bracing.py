"""Lateral bracing that lets an H beam reach its full plastic moment (保有耐力横補剛), by the two customary methods."""

import math
from typing import NamedTuple

from tekihan.calc.calculator import Length, OutOfRange, Stress, Worked, calculator, require_positive
from tekihan.calc.steel_sections import h_named, properties, steel_gyration


class _Limits(NamedTuple):
    slenderness: float
    by_flange: float
    by_gyration: float
    alpha: float


_BY_TENSILE_STRENGTH = {400: _Limits(170, 250, 65, 1.2), 490: _Limits(130, 200, 50, 1.1)}


def _limits(section: str, strength: float) -> _Limits:
    h_named(section)
    if round(strength) not in _BY_TENSILE_STRENGTH:
        raise OutOfRange("横補剛の式は 400N級と 490N級が対象です", "the bracing limits are for 400 and 490 class steel")
    return _BY_TENSILE_STRENGTH[round(strength)]


@calculator("均等間隔に設ける横補剛の必要数", "Lateral braces needed at even spacing")
def braces_needed(section: str, length: Length, strength: Stress) -> Worked:
    """`strength` is the steel's class, 400 or 490."""
    require_positive(length=length)
    slenderness = length / steel_gyration(section, "weak")
    needed = max(math.ceil((slenderness - _limits(section, strength).slenderness) / 20), 0)
    return Worked(float(needed), {"λy": (slenderness, "")})


@calculator("均等間隔に設ける横補剛の限界間隔", "Longest spacing of evenly spaced lateral braces", "mm")
def even_brace_spacing(section: str, length: Length, strength: Stress) -> Worked:
    needed, gyration = braces_needed(section, length, strength).value, steel_gyration(section, "weak")
    spacing = (_limits(section, strength).slenderness + 20 * needed) * gyration / (needed + 1)
    return Worked(spacing, {"n": (needed, ""), "iy": (gyration, "mm")})


@calculator("端部に設ける横補剛の限界間隔", "Longest spacing of lateral braces near the ends", "mm")
def end_brace_spacing(section: str, strength: Stress) -> Worked:
    s, limits = h_named(section), _limits(section, strength)
    by_flange = limits.by_flange * s.width * s.flange / s.depth
    by_gyration = limits.by_gyration * steel_gyration(section, "weak")
    return Worked(min(by_flange, by_gyration), {"Af/H": (by_flange, "mm"), "iy": (by_gyration, "mm")})


@calculator("梁端の My を超える範囲", "Length at a beam's end over which My is exceeded", "mm")
def yielding_length(section: str, length: Length, strength: Stress, pinned: bool = False) -> float:
    """`pinned` tells whether the far end is."""
    require_positive(length=length)
    strong = properties(h_named(section)).strong
    return (length if pinned else length / 2) * (
        1 - strong.modulus / (_limits(section, strength).alpha * strong.plastic)
    )


@calculator(
    "架構の方向 (Y通りは X 方向。軸名から決まらなければ空)",
    "Direction of a frame from its name; blank if it does not tell",
)
def frame_direction(place: str) -> str:
    frame, *ends = (name[:1].upper() for name in place.split("-"))
    along = {"X": "Y", "Y": "X"}.get(frame, "")
    return along if ends == [along, along] else ""

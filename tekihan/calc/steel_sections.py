"""Properties of steel sections from their names. Strong is about the axis across the depth."""

import math
from functools import lru_cache
from typing import Annotated, Literal, NamedTuple

from tekihan.calc.calculator import OutOfRange, Worked, calculator
from tekihan.calc.steel_material import cold_forming
from tekihan.facts.steel_names import BOX_RADII, Section, find_section, usual_fillet
from tekihan.text import Text

Axis = Literal["strong", "weak"]
Modulus = Annotated[float, "cm3"]

# Root and toe radii of the angles (by leg and thickness) and channels whose areas we have seen printed.
_ROLLED_RADII = {
    ("angle", 65, 6): (8.5, 4.0), ("angle", 75, 6): (8.5, 4.0), ("angle", 90, 7): (10.0, 5.0),
    ("angle", 100, 13): (10.0, 7.0), ("channel", 150, 9): (15.0, 7.5),
}  # fmt: skip


class Piece(NamedTuple):
    """Part of a section: its area (negative for a void), its centroid's distance from the axis, and its own I."""

    area: float
    arm: float
    inertia: float


class Bending(NamedTuple):
    inertia: float
    modulus: float
    plastic: float


class Properties(NamedTuple):
    area: float
    strong: Bending
    weak: Bending


def section_named(name: str) -> Section:
    section = find_section(name)
    if section is None:
        raise OutOfRange(
            f"断面「{name}」を読めません (例: H-400×200×8×13、□-400×400×16)",
            f"'{name}' is not a section name such as H-400×200×8×13 or □-400×400×16",
        )
    return section


def h_named(name: str) -> Section:
    section = section_named(name)
    if section.shape != "H":
        raise OutOfRange(f"この式はH形鋼が対象です ({name})", f"the formula is for H sections, not {name}")
    return section


def corner_radius(s: Section) -> float:
    if s.radius is not None:
        return s.radius
    return usual_fillet(s.depth, s.width) if s.shape == "H" else BOX_RADII["BCR"] * s.web if s.shape == "box" else 0.0


def plate(width: float, near: float, far: float) -> Piece:
    return Piece(width * (far - near), (near + far) / 2, width * (far - near) ** 3 / 12)


def corners(radius: float, at: float, towards: int, count: int = 2) -> Piece:
    """What fills the angle between two faces and an arc. It lies on the `towards` side of the face `at`."""
    return Piece(count * (1 - math.pi / 4) * radius**2, at + towards * 0.22337 * radius, count * 0.007545 * radius**4)


def _symmetric(half: list[Piece], reach: float) -> Bending:
    inertia = 2 * sum(p.inertia + p.area * p.arm**2 for p in half)
    return Bending(inertia, inertia / reach, 2 * sum(p.area * p.arm for p in half))


def about_centroid(pieces: list[Piece]) -> tuple[float, float]:
    """The centroid, and I about it."""
    centroid = sum(p.area * p.arm for p in pieces) / sum(p.area for p in pieces)
    return centroid, sum(p.inertia + p.area * (p.arm - centroid) ** 2 for p in pieces)


def _lopsided(pieces: list[Piece], size: float, count: int) -> Bending:
    """Zp is not worked out for these, which are never hinging members; Z stands for it."""
    centroid, inertia = about_centroid(pieces)
    modulus = count * inertia / max(centroid, size - centroid)
    return Bending(count * inertia, modulus, modulus)


def _half_box(depth: float, width: float, web: float, flange: float, radius: float) -> list[Piece]:
    inside = depth / 2 - flange
    return [
        plate(width, inside, depth / 2),
        plate(2 * web, 0, inside),
        corners(radius, depth / 2, -1, count=-2),
        corners(max(radius - web, 0), inside, -1),
    ]


@lru_cache(maxsize=1024)
def properties(s: Section) -> Properties:
    depth, width, web, flange, radius = s.depth, s.width, s.web, s.flange, corner_radius(s)
    if s.shape in ("pipe", "round"):
        bore = max(depth - 2 * web, 0)
        inertia = math.pi * (depth**4 - bore**4) / 64
        ring = Bending(inertia, 2 * inertia / depth, (depth**3 - bore**3) / 6)
        return Properties(math.pi * (depth**2 - bore**2) / 4, ring, ring)
    if s.shape in ("angle", "channel"):
        return _open_properties(s)
    if s.shape == "H":
        inside = depth / 2 - flange
        strong = [plate(width, inside, depth / 2), plate(web, 0, inside), corners(radius, inside, -1)]
        weak = [plate(2 * flange, 0, width / 2), plate(2 * inside, 0, web / 2), corners(radius, web / 2, 1)]
    elif s.shape == "box":
        strong, weak = _half_box(depth, width, web, flange, radius), _half_box(width, depth, flange, web, radius)
    else:
        strong, weak = [plate(width, 0, depth / 2)], [plate(depth, 0, width / 2)]
    return Properties(2 * sum(p.area for p in strong), _symmetric(strong, depth / 2), _symmetric(weak, width / 2))


def _open_properties(s: Section) -> Properties:
    """I leaves out the fillets, the taper of a channel's flanges, and the gap between two pieces."""
    flanges = 1 if s.shape == "angle" else 2
    root, toe = _ROLLED_RADII.get((s.shape, round(s.depth), round(s.web)), (0.0, 0.0))
    fillets = 0.215 * (root**2 - 2 * toe**2) if s.shape == "angle" else 0.349 * (root**2 - toe**2)
    down = [plate(s.web, 0, s.depth), plate(s.width - s.web, 0, s.flange)]
    down += [plate(s.width - s.web, s.depth - s.flange, s.depth)] * (flanges - 1)
    across = [plate(s.depth, 0, s.web), plate(flanges * s.flange, s.web, s.width)]
    weak = _symmetric(across, s.width) if s.pieces == 2 else _lopsided(across, s.width, 1)
    return Properties(s.pieces * (sum(p.area for p in down) + fillets), _lopsided(down, s.depth, s.pieces), weak)


def bending(s: Section, axis: str) -> Bending:
    return properties(s).strong if axis == "strong" else properties(s).weak


def _worked(value: float, s: Section) -> Worked:
    if s.shape not in ("H", "box"):
        return Worked(value, {})
    usual = Text("断面名に半径がないため、標準の値とした", "the name gives no radius, so the usual one is taken")
    return Worked(value, {"r": (corner_radius(s), "mm")}, (usual,) if s.radius is None else ())


@calculator(
    "鋼材の断面名 (角形鋼管の角の半径を材質から補う)", "A section's name, with a box's corner radius from its grade"
)
def steel_name(section: str, grade: str) -> str:
    s = find_section(section)
    if s and s.shape == "box" and s.radius is None:
        s = s._replace(radius=BOX_RADII.get(cold_forming(grade), 0.0) * s.web)
    return s.name if s else section


@calculator("2つの断面名が同じ寸法か", "Whether two names are of one size")
def same_steel_section(first: str, second: str) -> bool:
    a, b = find_section(first), find_section(second)
    return a._replace(radius=None) == b._replace(radius=None) if a and b else first == second


@calculator(
    "鋼材の形状 (H、box、pipe、angle、channel、flat、round)", "Shape: H, box, pipe, angle, channel, flat or round"
)
def steel_shape(section: str) -> str:
    return section_named(section).shape


@calculator("鋼材の寸法", "A dimension of a steel section", "mm")
def steel_size(section: str, of: Literal["depth", "width", "web", "flange", "thickest"]) -> float:
    s = section_named(section)
    return max(s.web, s.flange) if of == "thickest" else float(getattr(s, of))


@calculator("鋼材の断面積 A", "Area of a steel section, A", "cm2")
def steel_area(section: str) -> Worked:
    s = section_named(section)
    return _worked(properties(s).area, s)


@calculator("鋼材の断面2次モーメント I", "Second moment of a steel section, I", "cm4")
def steel_inertia(section: str, axis: Axis = "strong") -> Worked:
    s = section_named(section)
    return _worked(bending(s, axis).inertia, s)


@calculator("鋼材の断面係数 Z", "Section modulus, Z", "cm3")
def steel_modulus(section: str, axis: Axis = "strong") -> Worked:
    s = section_named(section)
    return _worked(bending(s, axis).modulus, s)


@calculator("鋼材の塑性断面係数 Zp", "Plastic section modulus, Zp", "cm3")
def steel_plastic_modulus(section: str, axis: Axis = "strong") -> Worked:
    s = section_named(section)
    if s.shape in ("angle", "channel"):
        raise OutOfRange("山形鋼・溝形鋼の Zp は収録していません", "Zp of angles and channels is not covered")
    return _worked(bending(s, axis).plastic, s)


@calculator("鋼材の断面2次半径 i", "Radius of gyration, i", "cm")
def steel_gyration(section: str, axis: Literal["strong", "weak", "least"] = "least") -> float:
    s = section_named(section)
    area, strong, weak = properties(s)
    if axis != "least":
        return math.sqrt(bending(s, axis).inertia / area)
    least = min(strong.inertia, weak.inertia)
    if s.shape == "angle" and s.pieces == 1:  # it buckles about its skew principal axis
        product = s.depth * s.width * (s.depth - s.web) * (s.width - s.web) * s.web / (4 * (s.depth + s.width - s.web))
        least = (strong.inertia + weak.inertia) / 2 - math.hypot((strong.inertia - weak.inertia) / 2, product)
    return math.sqrt(least / area)


@calculator("幅厚比 (円形鋼管は径厚比)", "Width-thickness ratio; for a pipe, diameter over thickness")
def width_thickness(section: str, of: Literal["flange", "web"]) -> float:
    s = section_named(section)
    if s.shape == "H":
        return s.width / 2 / s.flange if of == "flange" else (s.depth - 2 * s.flange) / s.web
    if s.shape not in ("box", "pipe"):
        raise OutOfRange(
            f"幅厚比の表はH形鋼と鋼管が対象です ({section})", f"the table is for H sections and tubes, not {section}"
        )
    return s.width / s.flange if of == "flange" else s.depth / s.web

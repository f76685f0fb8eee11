"""Steel sections by name, as people and programs write them: `H-400×200×8×13`, `□-400x400x16x40`, `2L-65*65*6`."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from tekihan.text import normalise

Shape = Literal["H", "box", "pipe", "angle", "channel", "flat", "round"]

_PREFIXES: dict[Shape, str] = {  # the first is ours
    "H": "H SH HY HB RH BH WH",
    "box": "□ 口 ロ ■ ◻ ☐ BOX BX RHS BCR BCP STKR B□ BB BBOX",
    "pipe": "○ 〇 ◯ P Φ Ø O PIPE STK STKN",
    "angle": "L ∟",
    "channel": "[ C コ ⊏ CH",
    "flat": "FB PL",
    "round": "RB R M ● Φ Ø",
}
_NUMBERS: dict[Shape, tuple[int, ...]] = {
    "H": (4, 5), "box": (2, 3, 4), "pipe": (2,), "angle": (2, 3, 4, 5), "channel": (4, 5, 6), "flat": (2,), "round": (1,),
}  # fmt: skip
_WELDED = ("BH", "WH", "B□", "BB", "BBOX")
_NUMBER = r"\d{1,4}(?:\.\d{1,3})?"
_NAME = re.compile(
    rf"(?:[XY]:)?(?:([12])[-X*]?(?=[^\d.ΦØX*]))?([^\d\-(]*?)S?-?({_NUMBER}(?:[ΦØ]?[X*/]{_NUMBER})*)([ΦØ]?)"
    rf"(?:[X*,(]?R=?({_NUMBER})\)?)?(?:\([A-Z]{{2,4}}\d{{3}}[A-Z]{{0,2}}\))?"
)
# The outer corner radius of a cold-formed box, in wall thicknesses.
BOX_RADII = {"BCR": 2.5, "BCP": 3.5, "STKR": 2.0}


class Section(NamedTuple):
    """A pipe or bar has its diameter as both depth and width. `radius` is None when the name leaves it out."""

    shape: Shape
    depth: float
    width: float
    web: float
    flange: float
    radius: float | None = None
    pieces: int = 1  # two angles or channels, back to back

    @property
    def name(self) -> str:
        sizes = {
            "pipe": self[1:2] + self[3:4], "flat": (self.web, self.depth), "round": self[1:2], "angle": self[1:4],
            "box": self[1:4] if self.web == self.flange else self[1:5],
        }.get(self.shape, self[1:5])  # fmt: skip
        two_plates = self.shape == "box" and self.web != self.flange
        welded = two_plates or (self.radius == 0 and self.shape in ("H", "box"))
        usual = self.shape == "H" and self.radius == usual_fillet(self.depth, self.width)
        radius = _written(self.radius) if self.radius and not usual else ""
        if radius and self.shape == "box" and (two_plates or _is_plate(float(radius), self.web)):
            radius = f"R{radius}"
        prefix = f"{'2' if self.pieces == 2 else ''}{'B' if welded else ''}{_PREFIXES[self.shape].split()[0]}"
        return f"{prefix}-{'×'.join(filter(None, (*map(_written, sizes), radius)))}"


def _written(size: float) -> str:
    return f"{round(size, 3):.8g}"


def _is_plate(fourth: float, web: float) -> bool:
    """A box's fourth size is a second plate if it is too small for a corner."""
    return 0 < fourth < 1.5 * web


def usual_fillet(depth: float, width: float) -> float:
    """Of a rolled H of JIS G 3192."""
    if depth >= 690:
        return 18.0
    if width >= 390 and depth < 500:
        return 22.0
    return 8.0 if width <= 150 and depth <= 250 else 13.0


@lru_cache(maxsize=4096)
def find_section(written: str) -> Section | None:
    compact = re.sub(r"\s", "", normalise(written)).upper().replace("×", "X").replace("✕", "X").replace("ー", "-")
    found = _NAME.fullmatch(compact) if len(compact) < 80 else None
    if not found:
        return None
    sizes = [float(size) for size in re.findall(_NUMBER, found[3])]
    prefix = found[2] or ("Φ" if found[4] or re.search("[ΦØ]", found[3]) else "")
    shapes = (s for s, prefixes in _PREFIXES.items() if prefix in prefixes.split() and len(sizes) in _NUMBERS[s])
    shape = next(shapes, None)
    if shape is None or not all(sizes[:3]):
        return None
    section = _sized(shape, prefix, sizes)._replace(pieces=int(found[1] or 1))
    if found[5]:
        section = section._replace(radius=float(found[5]))
    return section if _can_be_made(section, prefix) else None


def _sized(shape: Shape, prefix: str, sizes: list[float]) -> Section:
    if shape == "round":
        return Section(shape, *[sizes[0]] * 4)  # type: ignore[arg-type]
    if shape == "flat":
        return Section(shape, max(sizes), min(sizes), min(sizes), min(sizes))
    if len(sizes) == 2:
        sizes = [sizes[0], *sizes]
    depth, width, web, *rest = sizes
    if shape in ("H", "channel") or (prefix in _WELDED and rest):
        flange, *rest = rest
    elif shape == "box" and rest and _is_plate(rest[0], web):
        return Section(shape, depth, width, web, rest[0], 0.0)
    else:
        flange = web
    by_prefix = 0.0 if prefix in _WELDED else BOX_RADII[prefix] * web if prefix in BOX_RADII else None
    return Section(shape, depth, width, web, flange, rest[0] if rest else by_prefix)


def _can_be_made(s: Section, prefix: str) -> bool:
    if s.pieces == 2 and s.shape not in ("angle", "channel"):
        return False
    if prefix == "C" and s.flange < s.web:  # C-100×50×20×2.3 is a lipped channel
        return False
    if s.radius is not None and s.shape in ("pipe", "flat", "round"):
        return False
    solid = s.shape in ("flat", "round")
    return solid or (0 < 2 * s.flange < s.depth and 2 * s.web < s.width and 2 * (s.radius or 0) <= min(s[1:3]))


def tidy_section(written: str) -> str:
    """A name that we do not know is kept, so that its member is queried and the rest of the table is still read."""
    section = find_section(written)
    return section.name if section else written


class Bolts(NamedTuple):
    diameter: float
    along: int  # in a flange or brace, along the member; in a web, down its depth
    across: int
    staggered: bool


_BOLTS = re.compile(r"M(?P<d>\d\d)-?(?P<along>\d\d?)(?:[X*](?P<across>\d))?|(?P<count>\d\d?)-?M(?P<size>\d\d)")


@lru_cache(maxsize=1024)
def find_bolts(written: str) -> Bolts | None:
    """`M22-4×2(千鳥)` for a splice, and `5-M16` for a brace."""
    compact = re.sub(r"[\s()本]|千鳥", "", normalise(written)).upper().replace("×", "X")
    found = _BOLTS.fullmatch(compact)
    if not found:
        return None
    along, across = int(found["along"] or found["count"]), int(found["across"] or 1)
    diameter = float(found["d"] or found["size"])
    return Bolts(diameter, along, across, "千鳥" in written) if diameter and along and across else None


def find_plate(written: str) -> tuple[float, float] | None:
    """Thickness and width of `12×300×440` or `PL-12×300`."""
    sizes = [float(size) for size in re.findall(_NUMBER, re.sub(r"(?i)^\d?\s*PLs?", "", normalise(written)))]
    return (sizes[0], sizes[1]) if len(sizes) in (2, 3) and all(sizes[:2]) else None

"""Units. Values are held in N, mm, s and degrees; each spelling of a unit is converted once.

pint's stock registry reads `ton` as 907 kg, `kNm` as a yarn count and `gal` as a gallon, so the registry here holds
only the units below. `t`, `ton` and `kg` are forces.
"""

import math
import re
from collections import Counter
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from tekihan.errors import InputError
from tekihan.text import normalise

Dimension = tuple[float, float, float, float]  # exponents of force, length, time and angle
Powers = list[tuple[str, int]]  # a product of named units
NUMBER: Dimension = (0, 0, 0, 0)
RECIPROCAL = "1/n"  # a plain number, shown as 1/200

_BASES = {"N": "[force]", "mm": "[length]", "s": "[time]", "deg": "[angle]"}
_DERIVED = {
    "kN": "1000 N", "MN": "1000 kN", "kgf": "9.80665 N", "tf": "1000 kgf", "cm": "10 mm", "m": "1000 mm",
    "Pa": "N / m ** 2", "kPa": "1000 Pa", "MPa": "1000 kPa", "GPa": "1000 MPa", "gal": "cm / s ** 2",
}  # fmt: skip
_METRIC = {name: (name, 0) for name in _BASES} | {"kN": ("N", 3), "cm": ("mm", 1), "m": ("mm", 3)}
_ALIASES = {name.casefold(): name for name in (*_BASES, *_DERIVED)} | {
    "t": "tf", "ton": "tf", "tonf": "tf", "kg": "kgf", "sec": "s", "秒": "s", "度": "deg", "°": "deg",
    "knm": "kN*m", "nm": "N*m", "nmm": "N*mm", "knmm": "kN*mm", "kncm": "kN*cm", "tm": "tf*m", "tfm": "tf*m",
    "tcm": "tf*cm", "tfcm": "tf*cm", "kgm": "kgf*m", "kgfm": "kgf*m", "kgcm": "kgf*cm", "kgfcm": "kgf*cm",
}  # fmt: skip
_PLAIN = {"": 1.0, "-": 1.0, RECIPROCAL: 1.0, "本": 1.0, "倍": 1.0, "rad": 1.0, "%": 0.01}
_RECIPROCALS = ("1/", "1/x", "1/○", "1/rad")
# ×1000 is looked for first: 10³ comes here as 103, so 1000 could pass for 10 to the power 00.
_MULTIPLE = re.compile(r"[*×x]?(?:1(?P<zeros>0{2,9}|0(?![-^\d]))(?!\d)|10\^?(?P<power>-?[1-9]\d?)|(?P<thousand>千))")
_FACTOR = re.compile(r"([*/]?)([a-z]+|[秒度°])(?:\^?([1-6]))?")
_USUAL = ("", "mm", "kN", "N/mm2", "kN·m", "mm2", "mm3", "mm4", "kN/mm", "kN/m3", "s", "deg", "gal", "kN·m2")


class Unit(NamedTuple):
    name: str
    scale: float  # one of this unit, in N, mm, s and degrees
    dimension: Dimension


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry([f"{name} = {meaning}" for name, meaning in (_BASES | _DERIVED).items()])


@lru_cache(maxsize=4096)
def find_unit(text: str) -> Unit | None:
    name = normalise(text)
    if name[:1] + name[-1:] in ("()", "[]"):
        name = name[1:-1]
    rest = re.sub("[·・･.⋅]", "*", name.replace(" ", "").casefold()).replace(",000", "000").replace("トン", "t")
    if rest in _RECIPROCALS:
        return Unit(RECIPROCAL, 1.0, NUMBER)
    if rest in _PLAIN:
        return Unit(name, _PLAIN[rest], NUMBER)
    multiple = 1.0
    if len(rest) > 40:
        return None
    if times := _MULTIPLE.search(rest):
        multiple = 10.0 ** (3 if times["thousand"] else int(times["power"] or len(times["zeros"])))
        rest = (rest[: times.start()] + rest[times.end() :]).strip("*")
        if rest == "rad" or (not rest and times[0][0] in "×x"):
            return Unit(name, multiple, NUMBER)
    factors = list(_FACTOR.finditer(rest))
    if not factors or "".join(f[0] for f in factors) != rest or any(f[2] not in _ALIASES for f in factors):
        return None
    powers = [
        (part, int(f[3] or 1) * (-1 if f[1] == "/" else 1)) for f in factors for part in _ALIASES[f[2]].split("*")
    ]
    if sum(abs(power) for _, power in powers) > 12:  # no real unit has more, and the scale could overflow
        return None
    scale, exponents = _metric(powers) if all(part in _METRIC for part, _ in powers) else _by_pint(powers)
    force, length, time, angle = (float(exponents.get(base, 0)) for base in _BASES.values())
    return Unit(name, float(f"{scale * multiple:.15g}"), (force, length, time, angle))


def _by_pint(powers: Powers) -> tuple[float, Mapping[str, float]]:
    quantity = _registry().Quantity("*".join(f"{name}**({power})" for name, power in powers)).to_root_units()
    return quantity.magnitude, quantity.dimensionality


def _metric(powers: Powers) -> tuple[float, Mapping[str, float]]:
    """What pint would say of units that are only powers of ten. Importing it takes a tenth of a whole run."""
    exponents: Counter[str] = Counter()
    for name, power in powers:
        exponents[_BASES[_METRIC[name][0]]] += power
    return 10.0 ** sum(_METRIC[name][1] * power for name, power in powers), exponents


def unit(text: str) -> Unit:
    found = find_unit(text)
    if found is None:
        raise InputError(f"単位「{text}」を解釈できません", f"the unit '{text}' is not known")
    return found


@cache
def base_unit(dimension: Dimension) -> str:
    """The unit in which a value of this dimension is held, such as `N/mm2`."""
    named = [
        (name + (f"{abs(power):g}" if abs(power) != 1 else ""), power)
        for name, power in zip(_BASES, dimension, strict=True)
    ]
    above = "*".join(name for name, power in named if power > 0)
    below = "".join("/" + name for name, power in named if power < 0)
    return (above or ("1" if below else "")) + below


@cache
def usual_unit(dimension: Dimension) -> Unit:
    """The unit in which engineers expect to read a value of this dimension."""
    return next((unit(n) for n in _USUAL if unit(n).dimension == dimension), Unit(base_unit(dimension), 1.0, dimension))


def show(value: float, shown_in: Unit) -> str:
    """A held value as people read it, to about four figures."""
    if shown_in.name == RECIPROCAL and 0 < abs(value) < 1:
        return f"1/{1 / abs(value):.0f}" if abs(value) < 0.001 else f"1/{1 / abs(value):.4g}".replace("1e+03", "1000")
    number = value / shown_in.scale
    size = abs(number)
    digits = f"{number:,.0f}" if 999.95 <= size < 1e10 and math.isfinite(number) else f"{number + 0.0:.4g}"
    if shown_in.name == "deg":
        return f"{digits}°"
    return digits if shown_in.name in ("", RECIPROCAL) else f"{digits} {shown_in.name}"

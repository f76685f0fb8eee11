"""The range outside which a value is taken for a unit slip, for fields whose model states none.

These are the project's own bounds. They are wide, because a value outside them is withheld from every check.
"""

from dataclasses import replace

from tekihan.facts.schema import FieldSpec
from tekihan.facts.units import NUMBER, RECIPROCAL, unit

# The largest size of a quantity in any building, in N, mm, s and degrees, by its powers of force and length.
_LARGEST = {
    (0, 1): 2e6, (0, 2): 1e12, (0, 3): 1e15, (0, 4): 1e18, (0, 6): 1e24,
    (1, 0): 2e10, (1, 1): 1e15, (1, 2): 1e20, (1, -1): 1e12, (1, -2): 3e5, (1, -3): 1e-4,
}  # fmt: skip
_LARGEST_IN = {"s": 20.0, "deg": 360.0, "gal": 5000.0, "%": 1000.0, RECIPROCAL: 0.5}
_LARGEST_OTHERWISE = 1e20

_WALL_AREA = (3e4, 5e9)  # under 0.03 m2, it was written in cm2 or m2
_COLUMN_AREA = (6e4, 5e9)
_PITCH = (25, 2000)
# In the field's unit. Zero is plausible too, as a storey may have no walls.
_NARROWER: dict[str, dict[str, tuple[float, float]]] = {
    "wall_quantity": {
        "walls": _WALL_AREA, "other_walls": _WALL_AREA, "alpha_walls": _WALL_AREA, "alpha_other_walls": _WALL_AREA,
        "columns": _COLUMN_AREA, "alpha_columns": _COLUMN_AREA,
    },
    "storey_capacity": {"ds": (0.1, 1.5), "fes": (0.5, 5)},
    "storey_eccentricity": {"ex": (-300, 300), "ey": (-300, 300)},
    "storey_drift": {"displacement": (-2000, 2000)},
    "beam_section": {"stirrup_pitch": _PITCH},
    "column_section": {"hoop_pitch": _PITCH},
    "column_check": {"clear_height": (100, 100_000)},
    "beam_deflection": {"length": (100, 100_000)},
    "bond_stress": {"clear_length": (100, 100_000)},
    "bond_length": {"clear_length": (100, 100_000)},
}  # fmt: skip


def with_range(kind: str, name: str, spec: FieldSpec) -> FieldSpec:
    if spec.type != "number" or spec.plausible:
        return spec
    if narrower := _NARROWER.get(kind, {}).get(name):
        return replace(spec, plausible=narrower, or_zero=True)
    if not spec.unit:
        return spec
    largest = _LARGEST_IN.get(spec.unit)
    if largest is None:
        _, scale, dimension = unit(spec.unit)
        if dimension == NUMBER:
            return spec
        force, length, time, angle = map(int, dimension)
        largest = _LARGEST_OTHERWISE if time or angle else _LARGEST.get((force, length), _LARGEST_OTHERWISE) / scale
    return replace(spec, plausible=(-largest, largest), or_zero=True)

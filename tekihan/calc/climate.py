"""Wind (令87条, 告示1454) and snow (令86条, 告示594 第2第三号ホ)."""

import math
from typing import Annotated, Literal

from tekihan.calc.calculator import Angle, Length, OutOfRange, Worked, calculator, require_positive
from tekihan.text import Text

Speed = Annotated[float, "m/s"]
# Terrain category: Zb and ZG in m, the exponent, and Gf up to 10 m and from 40 m.
_TERRAIN = {
    "I": (5, 250, 0.10, 2.0, 1.8), "II": (5, 350, 0.15, 2.2, 2.0), "III": (5, 450, 0.20, 2.5, 2.1),
    "IV": (10, 550, 0.27, 3.1, 2.3),
}  # fmt: skip


def _interpolate(x: float, start: tuple[float, float], end: tuple[float, float]) -> float:
    """Linear between the two points, and level beyond them."""
    share = min(max((x - start[0]) / (end[0] - start[0]), 0), 1)
    return start[1] + share * (end[1] - start[1])


@calculator("速度圧 q", "Velocity pressure q", "N/m2")
def velocity_pressure(height: Length, v0: Speed, roughness: Literal["I", "II", "III", "IV"]) -> Worked:
    require_positive(height=height, v0=v0)
    zb, zg, exponent, low_gust, high_gust = _TERRAIN[roughness]
    metres = height / 1000
    er = 1.7 * (max(metres, zb) / zg) ** exponent
    gf = _interpolate(metres, (10, low_gust), (40, high_gust))
    governed = (Text(f"H は下限 Zb = {zb} m を採用", f"H taken as Zb = {zb} m"),) if metres < zb else ()
    return Worked(0.6 * er**2 * gf * (v0 / 1000) ** 2 / 1e6, {"Er": (er, ""), "Gf": (gf, "")}, governed)


@calculator("屋根形状係数 μb", "Roof shape factor μb")
def roof_shape_factor(slope: Angle) -> float:
    if not 0 <= slope <= 90:
        raise OutOfRange("屋根勾配は 0～90° です", "a roof slopes by 0 to 90°")
    return math.sqrt(math.cos(math.radians(1.5 * slope))) if slope < 60 else 0.0


@calculator("積雪後の降雨を考慮した割増係数 α", "Factor α for rain on snow")
def rain_on_snow_factor(run: Length, slope: Angle, depth: Length) -> Worked:
    """`run` is from the ridge to the eaves, in plan."""
    require_positive(run=run, depth=depth)
    if slope > 15:
        raise OutOfRange("勾配が 15° 以下の屋根の式です", "the formula is for slopes up to 15°")
    short_roof, long_roof = (_interpolate(slope, (2, flat), (15, steep)) for flat, steep in ((50, 10), (140, 30)))
    rain = _interpolate(run, (10_000, short_roof), (50_000, long_roof))
    shape = roof_shape_factor(slope)
    factor = 0.7 + math.sqrt(rain / (shape * depth))
    governed = (Text("α は下限 1.0 を採用", "α taken as 1.0"),) if factor < 1 else ()
    return Worked(max(factor, 1.0), {"dr": (rain, "m"), "μb": (shape, "")}, governed)

"""N–M curves of rectangular and T sections by Umemura's e-function (e関数法; Sakata 1990, Appendix 2, assumption 6).

The strength at an axial force is the largest moment on the moment-curvature curve at that force. Moments are taken
about mid-depth. The e-function integrates in closed form, so this needs neither layers nor numpy.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from tekihan.calc.calculator import OutOfRange

STEEL_MODULUS = 205_000.0
PEAK_STRAIN = 0.0023  # Appendix 2 gives none; this is the thesis's table 3.1
_SCALE, _SLOW, _FAST = 6.75, 0.812, 1.218
_EDGE_STRAINS = (0.4, 0.7, 1.0, 1.4, 1.9, 2.6, 3.6, 5.0)  # over the peak strain; the search starts from the best
_GOLDEN = (math.sqrt(5) - 1) / 2


class Shape(NamedTuple):
    """Depths are from the compressed face."""

    depth: float
    fc: float
    blocks: tuple[tuple[float, float, float], ...]  # width, from, to
    bars: tuple[tuple[float, float, float], ...]  # area, depth, yield strength


def _integrals(x: float) -> tuple[float, float]:
    """Antiderivatives of σ/σB and of x·σ/σB."""
    slow, fast = math.exp(-_SLOW * x) / _SLOW, math.exp(-_FAST * x) / _FAST
    return _SCALE * (fast - slow), _SCALE * (fast * (x + 1 / _FAST) - slow * (x + 1 / _SLOW))


_AT_THE_AXIS = _integrals(0.0)


def _resultants(shape: Shape, edge: float, neutral: float) -> tuple[float, float]:
    """Compression and moment when the edge strain is `edge` peak strains and the neutral axis is `neutral` deep."""
    force = moment = 0.0
    run, middle = neutral / edge, shape.depth / 2
    for width, start, end in shape.blocks:
        if start < neutral:
            near = _integrals((neutral - start) / run)
            far = _integrals((neutral - end) / run) if neutral > end else _AT_THE_AXIS
            area, first_moment, scale = near[0] - far[0], near[1] - far[1], width * shape.fc * run
            force += scale * area
            moment += scale * (area * (middle - neutral) + first_moment * run)
    for area, depth, fy in shape.bars:
        stress = STEEL_MODULUS * PEAK_STRAIN * (neutral - depth) / run
        bar = area * (-fy if stress < -fy else stress if stress < fy else fy)
        force += bar
        moment += bar * (middle - depth)
    return force, moment


def _moment_at(shape: Shape, axial: float, edge: float) -> float:
    """Finds the neutral axis by false position (Illinois). Minus infinity if this strain cannot carry the force."""
    low, high = 1e-6 * shape.depth, 0.25 * shape.depth
    below = _resultants(shape, edge, low)[0] - axial
    while (above := _resultants(shape, edge, high)[0] - axial) < 0 and high < 50 * shape.depth:
        low, below, high = high, above, 2 * high
    if below > 0 or above < 0:
        return -math.inf
    tolerance, side = 1e-7 * (above - below), 0
    for _ in range(60):
        neutral = low + (high - low) * below / (below - above)
        force, moment = _resultants(shape, edge, neutral)
        if abs(force - axial) <= tolerance:
            break
        if force < axial:
            low, below, above, side = neutral, force - axial, above / 2 if side < 0 else above, -1
        else:
            high, above, below, side = neutral, force - axial, below / 2 if side > 0 else below, 1
    return moment


def _maximise(function: Callable[[float], float], low: float, high: float, rounds: int) -> tuple[float, float]:
    """The largest value and where it is, by golden section."""
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = function(left), function(right)
    for _ in range(rounds):
        if at_left >= at_right:
            high, right, at_right = right, left, at_left
            left = high - _GOLDEN * (high - low)
            at_left = function(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + _GOLDEN * (high - low)
            at_right = function(right)
    return max((at_left, left), (at_right, right))


@lru_cache(maxsize=16384)
def strength(shape: Shape, axial: float) -> float:
    coarse, best = max((_moment_at(shape, axial, edge), index) for index, edge in enumerate(_EDGE_STRAINS))
    if coarse == -math.inf:
        raise OutOfRange("軸力が断面の軸耐力を超えています", "the axial force is more than the section can carry")
    low, high = _EDGE_STRAINS[max(best - 1, 0)], _EDGE_STRAINS[min(best + 1, len(_EDGE_STRAINS) - 1)]
    return max(coarse, _maximise(lambda edge: _moment_at(shape, axial, edge), low, high, 6)[0])


@lru_cache(maxsize=16384)
def peak(shape: Shape) -> tuple[float, float]:
    """The largest moment on the N–M curve (point B of chapter 4) and the compression that gives it."""

    def best_neutral_axis(edge: float) -> tuple[float, float]:
        return _maximise(lambda neutral: _resultants(shape, edge, neutral)[1], 0.1 * shape.depth, shape.depth, 12)

    # With the force left free, this is simply the largest moment of any plane strain, so there is no root to find.
    _, edge = _maximise(lambda edge: best_neutral_axis(edge)[0], 0.7, 3.6, 8)
    force, moment = _resultants(shape, edge, best_neutral_axis(edge)[1])
    return (moment, force) if force > 0 else (strength(shape, 0.0), 0.0)

"""The square that stands for a circular column in the formulas for rectangles."""

import math

from tekihan.calc.calculator import Length, calculator, require_positive


@calculator("円形柱と断面積が等しい正方形の辺長", "Side of the square with a circular column's area", "mm")
def equivalent_square(diameter: Length) -> float:
    require_positive(diameter=diameter)
    return math.sqrt(math.pi) * diameter / 2

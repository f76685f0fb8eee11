"""Which members meet, from their places: the beam `Y4-X1-X2` ends on the columns `X1-Y4` and `X2-Y4`."""

from typing import Literal

from tekihan.calc.calculator import calculator


@calculator(
    "柱の位置を、軸の順序によらない節点名にする", "A column's place as a joint name, whatever the order of its axes"
)
def column_joint(place: str) -> str:
    return "-".join(sorted(place.split("-")))


@calculator("梁・壁の端の節点名", "The joint at one end of a beam or wall")
def end_joint(place: str, end: Literal["left", "right"]) -> str:
    """A place that is not frame, start and end meets no column."""
    axes = place.split("-")
    return column_joint(f"{axes[0]}-{axes[1 if end == 'left' else 2]}") if len(axes) == 3 else f"{place} {end}"


@calculator(
    "位置の何番目かの通り名 (Y4-X1-X2 の 2 番目は X1)", "One grid line of a place: the second of Y4-X1-X2 is X1"
)
def place_axis(place: str, number: float) -> str:
    """Empty where the place has no such line."""
    axes = place.split("-")
    return axes[int(number) - 1] if 1 <= number <= len(axes) else ""


@calculator(
    "左右反転して配置した梁で、その位置にある断面", "The section that stands at this position of a mirrored beam"
)
def section_end(position: str, mirrored: bool) -> str:
    return {"left": "right", "right": "left"}.get(position, position) if mirrored else position

"""Strengths of structural steel by grade: 告示2464, and the number in the name for cold-formed boxes."""

import re

from tekihan.calc.calculator import Length, OutOfRange, calculator

YOUNGS_MODULUS = 205_000.0

Steps = tuple[tuple[float, float], ...]  # (up to this thickness, F)
_JIS: tuple[tuple[str, Steps], ...] = (
    ("(SS|SM|SMA|SN|SNR|SSC|SWH|STK|STKR|STKN|SKK|SHK)400", ((40, 235), (100, 215))),
    ("SS490", ((40, 275), (100, 255))),
    ("(SM|SMA|SN|SNR|STK|STKR|STKN|SKK)490", ((40, 325), (100, 295))),
    ("SM520", ((40, 355), (75, 335), (100, 325))),
    ("SS540", ((40, 375),)),
)
_APPROVED = {"BCR295": (295.0, 400.0), "BCP235": (235.0, 400.0), "BCP325": (325.0, 490.0)}  # F and σu


def _plain(grade: str) -> str:
    """Without the letters after the number, as in SN400B and SM490YA."""
    return re.sub(r"(?<=\d)[A-Z]*(\(.*\))?$", "", re.sub(r"[\s-]", "", grade.upper()))


def _steps(grade: str) -> Steps:
    name = _plain(grade)
    if name in _APPROVED:
        return ((40, _APPROVED[name][0]),)
    for pattern, steps in _JIS:
        if re.fullmatch(pattern, name):
            return steps
    raise OutOfRange(
        f"材質「{grade}」の基準強度は収録していません。認定書の値を示してください",
        f"the strength of '{grade}' is not listed; send the value of its approval",
    )


@calculator("鋼材の基準強度 F", "Standard strength of steel, F", "N/mm2")
def steel_f(grade: str, thickness: Length) -> float:
    for thickest, strength in _steps(grade):
        if thickness <= thickest:
            return float(strength)
    raise OutOfRange(f"{grade} の表にない板厚です", f"the table for {grade} does not reach this thickness")


@calculator("鋼材の引張強さ σu", "Tensile strength of steel, σu", "N/mm2")
def steel_tensile_strength(grade: str) -> float:
    _steps(grade)
    name = _plain(grade)
    return _APPROVED[name][1] if name in _APPROVED else float(name[-3:])


@calculator("冷間成形角形鋼管の種類 (STKR、BCR、BCP、none)", "Kind of cold-formed box: STKR, BCR, BCP or none")
def cold_forming(grade: str) -> str:
    kinds = {"STKR": "STKR", "BCP": "BCP", "BCR": "BCR", "JBCR": "BCR", "UBCR": "BCR", "TSC": "BCR"}
    return kinds.get(re.sub(r"\d.*", "", _plain(grade)), "none")

"""Calculators over the Ds tables of 告示1792, which the rules hold, and the range of its steel ranks."""

from functools import cache
from pathlib import Path
from typing import Literal, get_args

from tekihan.calc.calculator import OutOfRange, Stress, Worked, calculator
from tekihan.text import Text
from tekihan.yamlfile import YamlFile

Group = Literal["A", "B", "C", "D"]
_TABLES = Path(__file__).parents[1] / "rules" / "statute" / "ds_tables.yaml"


@cache
def _rows(table: str) -> list[list[str]]:
    rows: list[list[str]] = YamlFile(_TABLES).plain()["tables"][table]["rows"]
    return rows


def _within(band: str, beta_u: float) -> bool:
    """The bands rise, so one with no upper limit takes all that is left."""
    return not band.startswith("<=") or beta_u <= float(band[2:]) + 1e-9


def _look_up(table: str, frame: str, walls: str, beta_u: float) -> Worked:
    for group, band, *by_frame in _rows(table) if frame in get_args(Group) else ():
        if group in ("any", walls) and _within(band, beta_u):
            row = f"βu {band.replace('<=', '≦')}"
            governed = () if band == "any" else (Text(f"{row} の欄", f"the row for {row}"),)
            return Worked(float(by_frame["ABCD".index(frame)]), {"βu": (beta_u, "")}, governed)
    raise OutOfRange(f"部材群の種別 {frame}・{walls} は表にありません", f"the table has no groups {frame} and {walls}")


@calculator("RC造の構造特性係数 Ds", "Ds for RC")
def ds_rc(frame: Group, walls: Group = "A", beta_u: float = 0.0) -> Worked:
    return _look_up("rc_ds", frame, walls, beta_u)


@calculator("S造の構造特性係数 Ds", "Ds for steel")
def ds_steel(frame: Group, braces: Group = "A", beta_u: float = 0.0) -> Worked:
    return _look_up("steel_ds", frame, braces, beta_u)


@calculator("幅厚比の表が使える F 値 (205～375)", "F, where the width-thickness table holds (205 to 375)", "N/mm2")
def carbon_steel_strength(f: Stress) -> float:
    if not 205 <= f <= 375:
        raise OutOfRange(
            "幅厚比の表は F = 205～375 の炭素鋼が対象です", "the table is for carbon steel with F from 205 to 375"
        )
    return f

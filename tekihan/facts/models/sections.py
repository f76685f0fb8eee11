"""RC cross-sections, by storey and mark."""

from typing import Any

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.text import Text

CHAPTER = Chapter.MEMBERS, 2
_DT = (20, 600)
_COVER = (15, 200)


def _concrete_name() -> Any:
    return text("コンクリートの材料名", "Name of the concrete", context=True)


class BeamSection(FactModel):
    kind = "beam_section"
    title = Text("RC梁断面", "RC beam sections")

    storey: str = f.floor()
    mark: str = f.mark(key=True)
    position: str = f.beam_position()
    b: float | None = f.size("b", "b", aliases=("梁幅",))
    depth: float | None = f.size("D", "D", aliases=("梁せい",))
    fc: float | None = f.concrete()
    lightweight: bool | None = flag("軽量コンクリート", "Lightweight concrete")
    top_bars: str | None = f.bars("上端筋", "Top bars")
    bottom_bars: str | None = f.bars("下端筋", "Bottom bars")
    grade: str | None = f.grade("主筋材料", "Main bar grade")
    bottom_grade: str | None = f.grade("下端筋材料(上端と違う場合)", "Bottom bar grade, if different")
    top_dt: float | None = number(
        "上端dt", "Top dt", "mm", plausible=_DT, note=Text("縁から鉄筋重心まで", "Face to centroid")
    )
    bottom_dt: float | None = number("下端dt", "Bottom dt", "mm", plausible=_DT)
    top_dt1: float | None = number("上端1段目dt", "Top dt, first layer", "mm", plausible=_DT)
    bottom_dt1: float | None = number("下端1段目dt", "Bottom dt, first layer", "mm", plausible=_DT)
    top_gap: float | None = number("上端の段のあき", "Gap between top layers", "mm")
    bottom_gap: float | None = number("下端の段のあき", "Gap between bottom layers", "mm")
    cover: float | None = number(
        "かぶり", "Cover", "mm", plausible=_COVER, note=Text("あばら筋の外面まで", "To the stirrup")
    )
    foundation: bool | None = flag("基礎梁", "Foundation beam")
    stirrups: str | None = f.hoops("あばら筋", "Stirrups")
    stirrup_grade: str | None = f.grade("あばら筋材料", "Stirrup grade")
    stirrup_pitch: float | None = number("あばら筋間隔(本数が不明の場合)", "Stirrup pitch, if legs are unknown", "mm")
    stiffness_b: float | None = f.size("荷重剛性用の幅", "Width for weight and stiffness")
    stiffness_depth: float | None = f.size("荷重剛性用のせい", "Depth for weight and stiffness")
    haunch_length: float | None = number("ハンチ長", "Haunch length", "mm", context=True)
    concrete: str | None = _concrete_name()


class ColumnSection(FactModel):
    """`bars_x` are the bars of one face that is in tension under X loading; `hoops_x` the legs that resist X shear."""

    kind = "column_section"
    title = Text("RC柱断面", "RC column sections")

    storey: str = f.storey()
    mark: str = f.mark(key=True)
    position: str = f.column_position()
    shape: str | None = choice("形状", "Shape", {"rectangle": ("矩形", "長方形", "□"), "circle": ("円形", "○")})
    dx: float | None = f.size("Dx", "Dx", note=Text("円形なら Dx、Dy とも直径", "For a circle, both are the diameter"))
    dy: float | None = f.size("Dy", "Dy")
    fc: float | None = f.concrete()
    lightweight: bool | None = flag("軽量コンクリート", "Lightweight concrete")
    bars_x: str | None = f.bars("主筋X", "Bars X")
    bars_y: str | None = f.bars("主筋Y", "Bars Y")
    bar_count: float | None = number("主筋全本数", "Number of main bars")
    grade: str | None = f.grade("主筋材料", "Main bar grade")
    cover: float | None = number("かぶり", "Cover", "mm", plausible=_COVER, note=Text("帯筋の外面まで", "To the hoop"))
    dt_x: float | None = number("dtX", "dt X", "mm", plausible=_DT)
    dt_y: float | None = number("dtY", "dt Y", "mm", plausible=_DT)
    hoops_x: str | None = f.hoops("帯筋X", "Hoops X")
    hoops_y: str | None = f.hoops("帯筋Y", "Hoops Y")
    hoop_grade: str | None = f.grade("帯筋材料", "Hoop grade")
    bar_size: str | None = f.bar_size("主筋径(円形柱)", "Main bar size of a circular column")
    hoop_size: str | None = f.bar_size("帯筋径(本数が不明の場合)", "Hoop size, if legs are unknown")
    hoop_pitch: float | None = number("帯筋間隔(本数が不明の場合)", "Hoop pitch, if legs are unknown", "mm")
    grade_x: str | None = f.grade("主筋材料X(方向で違う場合)", "Grade of bars X, if the directions differ")
    grade_y: str | None = f.grade("主筋材料Y(方向で違う場合)", "Grade of bars Y, if the directions differ")
    hoop_grade_x: str | None = f.grade("帯筋材料X(方向で違う場合)", "Grade of hoops X, if the directions differ")
    hoop_grade_y: str | None = f.grade("帯筋材料Y(方向で違う場合)", "Grade of hoops Y, if the directions differ")
    core_bars_x: str | None = f.bars("芯鉄筋X", "Core bars X", context=True)
    core_bars_y: str | None = f.bars("芯鉄筋Y", "Core bars Y", context=True)
    core_grade: str | None = f.grade("芯鉄筋材料", "Core bar grade", context=True)
    core_x: float | None = number("芯鉄筋の位置X", "Position of the core bars, X", "mm", context=True)
    core_y: float | None = number("芯鉄筋の位置Y", "Position of the core bars, Y", "mm", context=True)
    stiffness_dx: float | None = f.size("荷重剛性用のDx", "Dx for weight and stiffness")
    stiffness_dy: float | None = f.size("荷重剛性用のDy", "Dy for weight and stiffness")
    concrete: str | None = _concrete_name()


class WallSection(FactModel):
    kind = "wall_section"
    title = Text("RC壁断面", "RC wall sections")
    note = Text("ダブル配筋は 2-D13@200、シングルは 1-D13@200 と書きます。", "Two layers: 2-D13@200. One: 1-D13@200.")

    storey: str = f.storey()
    mark: str = f.mark(key=True)
    thickness: float | None = f.size("壁厚", "Thickness", aliases=("t",))
    fc: float | None = f.concrete(context=True)
    vertical_bars: str | None = f.hoops("縦筋", "Vertical bars")
    horizontal_bars: str | None = f.hoops("横筋", "Horizontal bars")
    grade: str | None = f.grade("壁筋材料", "Wall bar grade", context=True)
    opening_bars: str | None = f.bars("開口補強筋", "Bars round openings")
    end_bars: str | None = f.bars("端部補強筋", "End bars")
    cover: float | None = number("かぶり", "Cover", "mm", plausible=_COVER, aliases=("かぶり厚",))
    vertical_grade: str | None = f.grade("縦筋材料", "Grade of the vertical bars", context=True)
    horizontal_grade: str | None = f.grade("横筋材料", "Grade of the horizontal bars", context=True)
    finish: float | None = number("仕上重量", "Weight of the finish", "N/m2", context=True)
    concrete: str | None = _concrete_name()

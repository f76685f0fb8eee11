"""What the beam elongation screen (梁の軸方向伸び) can use beyond the common tables."""

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, number, text
from tekihan.text import Text

CHAPTER = Chapter.ELONGATION, 1


class BeamFlange(FactModel):
    kind = "beam_flange"
    title = Text("T形梁のスラブ", "Slabs of T-beams")
    note = Text(
        "梁の伸びの検討に使います。記入がない梁は長方形断面とします。符号が空欄ならその層のすべての梁。",
        "For the elongation screen, which otherwise takes a beam as a rectangle. A blank mark is the whole floor.",
    )

    storey: str = f.floor()
    mark: str = text("符号", "Mark", key=True, blank="")
    width: float | None = number(
        "T形梁の有効幅", "Effective flange width", "mm", positive=True, plausible=(200, 10000),
        note=Text("梁幅を含む", "Including the web"),
    )  # fmt: skip
    thickness: float | None = number("フランジのスラブ厚", "Flange slab thickness", "mm", plausible=(50, 600))
    bar_area: float | None = number("有効幅内のスラブ筋断面積", "Slab bars within the flange", "mm2")
    grade: str | None = f.grade("スラブ筋材料", "Slab bar grade")


class ColumnGravityLoad(FactModel):
    kind = "column_gravity_load"
    title = Text("梁の伸びの検討に使う柱軸力", "Column loads for the elongation screen")
    note = Text("記入がない柱は負担床面積から求めます。", "Otherwise worked out from the tributary floor area.")

    storey: str = f.storey()
    place: str = f.place()
    axial: float | None = number("鉛直荷重時の柱軸力", "Column load under gravity", "kN")

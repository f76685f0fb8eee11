"""How the first-stage design shares out the storey shear, finds its design shears and anchors bars in joints."""

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.text import Text

CHAPTER = Chapter.FIRST_STAGE, 3


class ShearShare(FactModel):
    kind = "shear_share"
    title = Text("耐力壁の分担率", "Walls' share of the storey shear")

    storey: str = f.storey()
    direction: str = f.direction()
    wall_share: float | None = number("壁の分担率", "Share of the walls", "%", signed=True, plausible=(-100, 300))


class ColumnSurcharge(FactModel):
    kind = "column_surcharge"
    title = Text("柱の応力割増率", "Factors on the frame columns")
    note = Text(
        "耐力壁の分担率が 50 % を超える階の、耐力壁に接しない柱。",
        "Columns outside the walls, where walls take over 50 %.",
    )

    storey: str = f.storey()
    place: str = f.place()
    direction: str = f.direction()
    mark: str | None = f.mark()
    nl: float | None = number("柱が支える重量NL", "Weight carried, NL", "kN", signed=True)
    ci: float | None = number(
        "層せん断力係数Ci",
        "Shear coefficient Ci",
        note=Text("空欄なら地震力の表の Ci1", "Default: Ci1 of the seismic force"),
    )
    qe: float | None = number("割増前のせん断力QE", "Shear QE before the factor", "kN", signed=True)
    factor: float | None = number("柱の割増率", "Factor on the column", positive=True)


class ColumnShare(FactModel):
    kind = "column_share"
    title = Text("柱の長期軸力の負担率", "Columns' shares of the long-term load")
    note = Text("階ごとに、負担率が最大の柱だけでもかまいません。", "The largest share of each storey will do.")

    storey: str = f.storey()
    place: str = text("位置", "Place", key=True, blank="")
    share: float | None = number("長期軸力の負担率", "Share of the long-term load", "%", plausible=(0, 100))
    at_end: bool | None = flag("架構の端部の柱", "At an end of the frame")


class FloorDiaphragm(FactModel):
    kind = "floor_diaphragm"
    title = Text("剛床仮定の解除", "Released diaphragm nodes")
    note = Text("解除した節点のある層だけ記入します。", "Only the levels that have released nodes.")

    storey: str = f.floor()
    released: float | None = number("水平荷重時に解除した節点の数", "Nodes released under lateral load")


class DesignShearMethod(FactModel):
    kind = "design_shear_method"
    title = Text("短期設計用せん断力の計算方法", "Method for the short-term design shear")

    role: str = choice(
        "QDを求める部材", "Member for QD",
        {"beam": ("梁", "大梁"), "foundation_beam": ("基礎梁",), "column": ("柱",), "wall": ("耐力壁", "耐震壁")}, key=True,
    )  # fmt: skip
    axis: str = f.axis(optional=True)
    method: str | None = choice(
        "せん断力に対する検討方法", "Aim of the shear check", {"safety": ("安全性確保",), "damage": ("損傷制御",)}
    )
    n: float | None = number("QEの割増率n", "Factor n on QE", positive=True)


class SpandrelColumn(FactModel):
    kind = "spandrel_column"
    title = Text("腰壁・垂れ壁が取り付く柱", "Columns with spandrel walls")
    note = Text(
        "ルート2 で、構造耐力上主要な部分でない腰壁・垂れ壁が取り付く柱。",
        "On route 2, where the spandrels are not structural.",
    )

    storey: str = f.storey()
    place: str = f.place()
    axis: str = f.axis(optional=True)
    opening_height: float | None = number(
        "腰壁と垂れ壁の間の開口高さ", "Opening height between them", "mm", positive=True, plausible=(100, 30_000)
    )


class WallCheck(FactModel):
    kind = "wall_check"
    title = Text("RC耐震壁の断面検定", "RC wall section checks")
    member = "wall"

    storey: str = f.storey()
    place: str = f.place()
    mark: str | None = f.mark()
    ql: float | None = number("壁の長期せん断力QDL", "Long-term wall shear", "kN", signed=True)
    qe: float | None = number("壁の地震時せん断力QE", "Seismic wall shear", "kN", signed=True)
    qd: float | None = number("壁の短期設計用せん断力QDS", "Short-term design wall shear", "kN", signed=True)
    qal: float | None = number("壁の長期許容せん断力QAL", "Allowable long-term wall shear", "kN", positive=True)
    qas: float | None = number("壁の短期許容せん断力QAS", "Allowable short-term wall shear", "kN", positive=True)


class ThroughBar(FactModel):
    kind = "through_bar"
    title = Text("接合部の通し配筋", "Bars through joints")

    storey: str = f.floor()
    place: str = f.place()
    axis: str = f.axis()
    layer: str = text("通し筋の位置", "Layer of the bar", key=True, blank="")
    fc: float | None = f.concrete()
    depth: float | None = f.size("通し筋方向の柱せいD", "Column depth along the bar")
    fs: float | None = number(
        "通し筋の短期許容応力度fs", "Allowable bar stress fs", "N/mm2", positive=True, plausible=(200, 800)
    )
    diameter: float | None = number("通し筋の径d", "Bar size d", "mm", positive=True, plausible=(6, 60))

"""Where each member stands. Every result table that names a member also adds it here."""

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, flag, number, text
from tekihan.text import Text

CHAPTER = Chapter.MEMBERS, 1
_LENGTH = (100, 100_000)


class Column(FactModel):
    kind = "column"
    title = Text("柱配置", "Columns")

    storey: str = f.storey()
    place: str = f.place()
    mark: str | None = f.mark()
    structure: str | None = f.structure()
    length: float | None = number("柱の部材長", "Column length", "mm", positive=True, plausible=_LENGTH)
    clear_height: float | None = number("内法高さ", "Clear height", "mm", positive=True, plausible=_LENGTH)
    x: float | None = number("X座標", "x", "mm", signed=True)
    y: float | None = number("Y座標", "y", "mm", signed=True)
    supported: bool | None = flag(
        "直下に柱・壁・基礎がある", "Stands on a column, wall or foundation",
        note=Text("いいえ: 梁の上に立つ柱 (陸立ち柱)", "No: a discontinued column, standing on a beam"),
    )  # fmt: skip
    rotation: float | None = number("断面の回転角", "Rotation of the section", "deg", signed=True)


class Beam(FactModel):
    kind = "beam"
    title = Text("大梁配置", "Girders")

    storey: str = f.floor()
    place: str = f.place()
    mark: str | None = f.mark()
    structure: str | None = f.structure()
    axis: str | None = f.axis(key=False)
    span: float | None = number("スパン", "Span", "mm", positive=True, plausible=_LENGTH)
    clear_length: float | None = number("内法長さ", "Clear length", "mm", positive=True, plausible=_LENGTH)
    left_joint: str | None = text(
        "左端の柱位置", "Place of the left end", note=Text("空欄なら位置から決めます", "Default: from the place")
    )
    right_joint: str | None = text("右端の柱位置", "Place of the right end")
    skew: float | None = number("主軸からの平面角度", "Plan angle from the nearest axis", "deg")
    foundation: bool | None = flag("基礎梁", "Foundation beam")
    cantilever: bool | None = flag("片持梁", "Cantilever")
    mirrored: bool | None = flag(
        "断面を左右反転して配置", "Section is mirrored",
        note=Text("はい: 断面の左端がこの梁の右端", "Yes: the section's left end is this girder's right"),
    )  # fmt: skip


class Wall(FactModel):
    kind = "wall"
    title = Text("壁配置", "Walls")

    storey: str = f.storey()
    place: str = f.place()
    mark: str | None = f.mark()
    structure: str | None = f.structure()
    axis: str | None = f.axis(key=False)
    length: float | None = number("壁の長さ", "Wall length", "mm", positive=True, plausible=_LENGTH)
    run_length: float | None = number(
        "連続する壁全体の長さ", "Length with adjoining panels", "mm",
        note=Text("一枚の壁を分けて記入したとき", "When one wall is given as several panels"),
    )  # fmt: skip
    height: float | None = number("壁の高さ", "Wall height", "mm", positive=True, plausible=_LENGTH)
    shear_wall: bool | None = flag("耐力壁", "Shear wall")
    supported: bool | None = flag("直下に壁・基礎がある", "Stands on a wall or foundation")


class WallOpening(FactModel):
    kind = "wall_opening"
    title = Text("壁開口", "Wall openings")

    storey: str = f.storey()
    place: str = f.place()
    opening: str = text("開口番号", "Opening", key=True, blank="1")
    width: float | None = number("開口幅", "Opening width", "mm", plausible=(20, 50_000))
    height: float | None = number("開口高さ", "Opening height", "mm", plausible=(20, 50_000))
    offset_x: float | None = number("開口の水平位置", "Opening's offset along the wall", "mm", signed=True)
    offset_y: float | None = number("開口の鉛直位置", "Opening's offset up the wall", "mm", signed=True)
    bars: str | None = f.bars("この開口の補強筋", "Bars round this opening")


class Slab(FactModel):
    kind = "slab"
    title = Text("スラブ配置", "Slabs")

    storey: str = f.floor()
    place: str = f.place()
    mark: str | None = f.mark()
    thickness: float | None = number("スラブの厚さ", "Thickness of the slab", "mm", positive=True, plausible=(30, 8000))
    fc: float | None = f.concrete(context=True)
    cantilever: bool | None = flag("片持スラブ", "Cantilever slab")

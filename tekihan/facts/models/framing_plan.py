"""The grid, the cantilevers and slabs on it, and covers that no section list gives."""

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.text import Text

CHAPTER = Chapter.MEMBERS, 5


class GridSpan(FactModel):
    kind = "grid_span"
    title = Text("通り心のスパン", "Grid spans")
    note = Text("方向ごとに、全長を1行で記入してもかまいません。", "One row for the whole length each way will do.")

    axis: str = f.axis()
    start: str = text("始端の通り", "From grid line", key=True)
    end: str = text("終端の通り", "To grid line", key=True)
    span: float | None = number("通り心の間隔", "Distance between them", "mm", plausible=(10, 500_000))


class CantileverLayout(FactModel):
    kind = "cantilever_layout"
    title = Text("片持梁・片持床の配置", "Cantilever layout")

    storey: str = f.floor()
    place: str = f.place()
    role: str = choice(
        "片持梁・片持床の別",
        "Beam or slab",
        {"beam": ("片持梁", "梁"), "slab": ("片持床", "片持スラブ", "床")},
        key=True,
    )
    side: str = text(
        "跳出方向・識別", "Side or tier", key=True, blank="",
        note=Text("同じ位置に複数あるとき", "Where one place has several"),
    )  # fmt: skip
    mark: str | None = f.mark()
    length: float | None = number(
        "通り心からの跳出し長さ", "Length from the grid line", "mm", positive=True, plausible=(100, 30_000)
    )
    tip_beam: str | None = text("先端小梁", "Tip beam", context=True)
    transfer: str | None = text("荷重伝達", "Load transfer")


class SlabSection(FactModel):
    kind = "slab_section"
    title = Text("床の断面リスト", "Slab list")

    group: str = choice(
        "床の区分", "Kind of slab", {"floor": ("床",), "cantilever": ("片持床",), "foundation": ("基礎床",)},
        key=True, blank="floor",
    )  # fmt: skip
    mark: str = f.mark(key=True)
    thickness: float | None = number(
        "スラブ厚", "Slab thickness", "mm", plausible=(0, 8000), note=Text("荷重だけの床は 0", "0 for a load only")
    )
    short_span: float | None = number(
        "短辺の有効張り間", "Effective short span", "mm", positive=True, plausible=(300, 30_000)
    )
    deflection_checked: bool | None = flag("たわみを検討 (令82条四号)", "Deflection is checked")
    load_name: str | None = text("床の荷重の名称", "Name of its load", context=True)


class MemberCover(FactModel):
    kind = "member_cover"
    title = Text("かぶり厚さ", "Concrete cover")
    note = Text(
        "床、基礎、土に接する部材など、断面の表にないかぶり厚さを記入します。",
        "For what the section tables do not give: slabs, footings and members against soil.",
    )

    part: str = choice(
        "かぶりの部位", "Part",
        {
            "slab": ("床", "スラブ"), "wall": ("耐力壁以外の壁", "非耐力壁"), "bearing_wall": ("耐力壁",),
            "column": ("柱",), "beam": ("梁",), "against_soil": ("土に接する壁・柱・床・梁", "土に接する部分"),
            "footing": ("基礎",),
        },
        key=True,
    )  # fmt: skip
    mark: str = text("符号", "Mark", key=True, blank="")
    cover: float | None = number("最小かぶり厚さ", "Least cover", "mm", plausible=(5, 300))

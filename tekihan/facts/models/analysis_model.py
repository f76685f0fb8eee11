"""How the designer modelled the building for analysis, and the extra concrete (増打) that a model may leave out."""

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number
from tekihan.text import Text

CHAPTER = Chapter.BUILDING, 2


class AnalysisModel(FactModel):
    kind = "analysis_model"
    title = Text("応力解析のモデル化", "Analysis model")
    note = Text("記入した内容に応じて、必要な検討を求めます。", "Each answer raises the checks that it calls for.")

    slab_method: str | None = choice(
        "スラブによる剛性増大率の求め方", "How slabs stiffen the beams",
        {"exact": ("精算", "精算値"), "uniform": ("略算", "略算値", "一律")},
    )  # fmt: skip
    dropped_slabs: bool | None = flag("スラブ下がりがある", "Some slabs are dropped")
    cantilevers: bool | None = flag("片持梁・片持スラブがある", "There are cantilever beams or slabs")
    cantilevers_in_frame: bool | None = flag(
        "柱に付く片持梁の応力を架構に伝える", "Cantilever beams on columns load the frame"
    )
    extra_concrete: bool | None = flag("柱・梁に増打がある", "Columns or beams have extra concrete")
    corridor_slabs: bool | None = flag("梁のない中廊下スラブがある", "A central corridor is spanned by its slab alone")
    set_back: bool | None = flag("高層部に低層部が取り付く", "A low part adjoins a high part")
    buffered: bool | None = flag("高層部と低層部の間に緩衝材等がある", "A buffer separates the high and low parts")
    axial_lateral: bool | None = flag("水平荷重時に柱の軸変形を考慮", "Columns deform axially under lateral load")
    axial_vertical: bool | None = flag("鉛直荷重時に柱の軸変形を考慮", "Columns deform axially under vertical load")
    axial_joints: bool | None = flag("接合部の軸変形を考慮", "Joints deform axially")
    foundation_beams: bool | None = flag("基礎梁を解析モデルに含む", "Foundation beams are in the model")
    foundation_hinges: bool | None = flag("基礎梁にヒンジが生じうる", "Foundation beams may hinge")


class ExtraConcrete(FactModel):
    kind = "extra_concrete"
    title = Text("増打による剛性", "Stiffness of extra concrete")
    note = Text("梁は「階」に層名を記入します。", "For a beam, give its floor as the storey.")

    role: str = choice("部材", "Member", {"beam": ("梁", "大梁"), "column": ("柱",)}, key=True, blank="beam")
    storey: str = f.storey()
    place: str = f.place()
    mark: str | None = f.mark()
    b: float | None = f.size("増打前の幅", "Width without it")
    depth: float | None = f.size("増打前のせい", "Depth without it")
    side: float | None = number(
        "幅方向の増打",
        "Added to the width",
        "mm",
        note=Text("両面の合計。なければ 0", "Both faces together; 0 for none"),
    )
    top: float | None = number(
        "せい方向の増打",
        "Added to the depth",
        "mm",
        note=Text("上下の合計。なければ 0", "Both faces together; 0 for none"),
    )
    modelled: bool | None = flag("増打を剛性に考慮", "Counted in the stiffness")
    under_steel: bool | None = flag(
        "S造の基礎梁", "Foundation beam of a steel frame",
        note=Text("空欄なら大梁配置と構造種別から決めます", "Default: from the girders and the structure"),
    )  # fmt: skip
    ratio: float | None = number("周辺部材の最大検定比", "Largest stress ratio nearby")


class ExtraWeight(FactModel):
    kind = "extra_weight"
    title = Text("増打による重量", "Weight of extra concrete")

    included: bool | None = flag("増打を重量に算入", "Counted in the weight")
    added: float | None = number("増打の重量", "Weight of the extra concrete", "kN")
    weight: float | None = number(
        "増打を除く建物重量", "Building weight without it", "kN", positive=True,
        note=Text("空欄なら地震力の表の Σwi", "Default: Σwi of the seismic force table"),
    )  # fmt: skip
    ratio: float | None = number(
        "建物の最大検定比", "Largest stress ratio in the building",
        note=Text("空欄なら検定比一覧の最大値", "Default: the largest in the table of ratios"),
    )  # fmt: skip

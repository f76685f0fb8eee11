"""Cantilever beams and slabs, with what holds their roots."""

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, number
from tekihan.text import Text

CHAPTER = Chapter.MEMBERS, 4


class Cantilever(FactModel):
    kind = "cantilever"
    title = Text("片持部材", "Cantilevers")
    note = Text(
        "長期荷重時の値。スラブは同じ幅あたりでそろえます。M・δ2・θ が空欄なら荷重と EI から求めます。",
        "Under long-term load; for a slab, all over one width. A blank M, δ2 or θ comes from the loads and EI.",
    )

    storey: str = f.floor()
    place: str = f.place()
    mark: str | None = f.mark()
    form: str | None = choice(
        "片持部材の種類", "Kind of cantilever",
        {
            "rc_beam": ("RC梁",), "src_beam": ("SRC梁",), "steel_beam": ("S梁", "鉄骨梁"), "timber_beam": ("木造梁",),
            "aluminium_beam": ("アルミニウム合金梁",), "rc_slab": ("RCスラブ",), "deck_slab": ("デッキプレート版",),
            "alc_slab": ("ALCパネル",),
        },
    )  # fmt: skip
    length: float | None = number("跳ね出し長さ", "Projection", "mm", positive=True, plausible=(100, 30_000))
    depth: float | None = number("元端のせい", "Depth at the root", "mm", positive=True, plausible=(40, 8000))
    load: float | None = number("等分布荷重", "Distributed load", "kN/m")
    tip_load: float | None = number("先端荷重", "Tip load", "kN", note=Text("なければ 0", "0 for none"))
    rigidity: float | None = number("片持部材のEI", "EI of the cantilever", "kN·m2", positive=True)
    moment: float | None = number("元端モーメントM", "Root moment M", "kN·m", signed=True)
    support: str | None = choice(
        "元端の支持", "Support at the root",
        {"column": ("柱", "壁"), "open_beam": ("H形鋼の梁",), "stiff_beam": ("ねじり剛性の大きい梁", "RC梁")},
    )  # fmt: skip
    fixed_deflection: float | None = number("元端固定の弾性たわみδ2", "Elastic deflection with a fixed root, δ2", "mm")
    rotation: float | None = number(
        "元端の回転角θ",
        "Root rotation θ",
        "1/n",
        signed=True,
        note=Text("先端が下がる向きが正", "Positive when the tip goes down"),
    )
    back_span: float | None = number("控え部材のスパン", "Back span", "mm", positive=True, plausible=(100, 100_000))
    back_rigidity: float | None = number("控え部材のEI", "EI of the back span", "kN·m2", positive=True)
    settlement: float | None = number(
        "元端の鉛直変位δ3",
        "Root displacement δ3",
        "mm",
        note=Text("柱に取り付くなら空欄でよい", "May be blank on a column"),
    )
    deflection: float | None = number(
        "計算書の弾性たわみ",
        "Reported elastic deflection",
        "mm",
        note=Text("変形増大係数を乗じる前", "Before the creep factor"),
    )
    tested_creep: float | None = number(
        "載荷実験による変形増大係数", "Creep factor from a load test", positive=True,
        note=Text("空欄なら告示の値", "Default: the notification's"),
    )  # fmt: skip
    back_moment: float | None = number(
        "控え部材の設計用モーメントM'", "Design moment of the back span, M'", "kN·m",
        note=Text("控え梁、内側スラブ、または柱と大梁の合計。なければ 0", "Back beam, inner slab, or column and girder together; 0 for none"),
    )  # fmt: skip
    torsion: float | None = number(
        "支持梁の設計用ねじりモーメントMT", "Design torsion of the supporting beam, MT", "kN·m",
        note=Text("ねじりを検討していなければ 0", "0 if torsion was not checked"),
    )  # fmt: skip

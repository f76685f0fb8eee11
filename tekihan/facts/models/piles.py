"""The reactions at the supports, and the piles that take them. Compression is positive throughout."""

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.text import Text

CHAPTER = Chapter.FOUNDATIONS, 0


class SupportReaction(FactModel):
    kind = "support_reaction"
    title = Text("支点反力", "Support reactions")
    note = Text(
        "圧縮が正。常時は基礎自重を含め、すべての支点を記入します。地震時は地震力だけによる値、保有水平耐力時は常時を含む値。",
        "Compression is positive. Long term: every support, with its footing. Seismic: that load alone. At Qu: the total.",
    )

    place: str = f.place()
    case: str = choice(
        "反力の時点",
        "Load case",
        {"long": ("常時", "長期"), "seismic": ("地震時",), "qu": ("保有水平耐力時",)},
        key=True,
    )
    direction: str = text(
        "反力の加力方向", "Loading direction", key=True, blank="",
        note=Text("例: X+。常時は空欄", "e.g. X+; blank for the long term"),
    )  # fmt: skip
    reaction: float | None = number("鉛直反力", "Vertical reaction", "kN", signed=True)


class DrawnReaction(SupportReaction):
    """As a report's plans give it. Only a report that models its footings has a table of them."""

    kind = "drawn_reaction"
    title = Text("支点反力図の反力", "Reactions on the plans")
    internal = True


class PileLoad(FactModel):
    kind = "pile_load"
    title = Text("杭の支持力検討用軸力", "Axial loads on the piles")
    note = Text(
        "支点ごとの合計。基礎自重を含み、圧縮が正。",
        "For the whole support, with its footing. Compression is positive.",
    )

    place: str = f.place()
    case: str = text(
        "軸力のケース", "Load combination", key=True,
        note=Text("長期は L または 長期。例: L+Ex", "L for the long term; otherwise e.g. L+Ex"),
    )  # fmt: skip
    mark: str | None = text("基礎符号", "Footing mark")
    axial: float | None = number("支点の軸力N", "Axial load on the support", "kN", signed=True)


class PileCap(FactModel):
    kind = "pile_cap"
    title = Text("杭基礎の杭本数", "Piles under each footing")

    mark: str = text("基礎符号", "Footing mark", key=True)
    count: float | None = number("杭本数", "Number of piles", positive=True)
    pile: str | None = text("杭符号", "Pile mark")


class PileCapacity(FactModel):
    kind = "pile_capacity"
    title = Text("杭の許容支持力", "Allowable pile loads")
    note = Text("杭1本あたり。", "For one pile.")

    pile: str = text("杭符号", "Pile mark", key=True)
    long_term: float | None = number("長期許容支持力", "Allowable load, long term", "kN", positive=True)
    short_term: float | None = number("短期許容支持力", "Allowable load, short term", "kN", positive=True)
    uplift: float | None = number("短期許容引抜き抵抗力", "Allowable uplift, short term", "kN")


class PileHeadMoment(FactModel):
    kind = "pile_head_moment"
    title = Text("杭頭モーメントの曲げ戻し", "Pile-head moments returned to the beams")
    note = Text("支点ごとの合計。", "For the whole support.")

    place: str = f.place()
    direction: str = f.direction(optional=True)
    moment: float | None = number("杭頭M", "Pile-head moment", "kN·m", signed=True)
    shear: float | None = number("杭頭Q", "Pile-head shear", "kN", signed=True)
    lever: float | None = number("杭頭から基礎梁心までh", "Pile head to beam centre, h", "mm", plausible=(0, 20_000))
    returned: float | None = number("曲戻しM", "Moment returned", "kN·m", signed=True)
    typed_in: bool | None = flag("杭頭Mを直接入力", "The moment is typed in")

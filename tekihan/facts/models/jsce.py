"""Civil structures designed to chapter 9 of an old edition of the JSCE Standard Specification for Concrete."""

from typing import Any

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.text import Text

CHAPTER = Chapter.CIVIL, 1
_SELECTED = Text(
    "「設計方針」で土木学会示方書 (旧版) を適用する場合に記入します。方向は橋軸を X、橋軸直角を Y とします。",
    "Read when the declarations select the (old) JSCE specification. X is along the bridge and Y across it.",
)


def _factor(name: str, ja: str, en: str) -> Any:
    return number(f"{ja}{name}", f"{en} {name}", positive=True, aliases=(name, name.replace("ν", "nu")))


def _where_it_acts(ja: str, en: str) -> Any:
    return number(ja, en, note=Text("考慮しない場合は空欄", "Blank if it is not considered"))


class _JsceTable(FactModel):
    note = _SELECTED

    place: str = text("構造物・部材名", "Structure or member", key=True, aliases=("構造物名", "部材名"))
    direction: str = f.axis()


class JsceCoefficient(_JsceTable):
    kind = "jsce_coefficient"
    title = Text("土木構造物の設計震度", "Seismic coefficients of a civil structure")

    seismicity: str | None = choice("地震活動度", "Seismicity", {"high": ("高",), "medium": ("中",), "low": ("低",)})
    ground: str | None = choice("地盤種別", "Ground class", {n: (f"{n}種", f"第{n}種") for n in "1234"})
    k0: float | None = number("標準水平震度k0", "Standard coefficient k0", positive=True, aliases=("k0",), note=Text("空欄なら 0.2", "Default: 0.2"))  # fmt: skip
    nu1: float | None = _factor("ν1", "地域別補正係数", "Zone factor")
    nu2: float | None = _factor("ν2", "地盤別補正係数", "Ground factor")
    nu3: float | None = _factor("ν3", "固有周期による補正係数", "Period factor")
    nu4: float | None = _factor("ν4", "限界状態による補正係数", "Limit state factor")
    nu5: float | None = _factor("ν5", "計算外部材による補正係数", "Secondary member factor")
    secondary_effect: str | None = choice(
        "主部材以外の耐震効果", "Effect of secondary members",
        {"none": ("期待できない",), "some": ("ある程度期待できる",), "full": ("期待できる",)},
        note=Text("ν5 を 1.0 未満とするとき", "Where ν5 is under 1.0"),
    )  # fmt: skip
    kh: float | None = number("設計水平震度kh", "Design coefficient kh", aliases=("kh",))
    kh_earth: float | None = _where_it_acts("地震時土圧の震度", "Coefficient for earth pressure")
    kh_water: float | None = _where_it_acts("地震時動水圧の震度", "Coefficient for water pressure")
    kv: float | None = _where_it_acts("設計鉛直震度kv", "Vertical coefficient kv")


class JsceResponse(_JsceTable):
    kind = "jsce_response"
    title = Text("土木構造物の応答変位", "Response of a civil structure")

    target: str | None = choice(
        "目標とする被災の程度", "Target damage level",
        {"sound": ("健全維持",), "slight": ("軽微な損傷",), "moderate": ("中程度の損傷",), "heavy": ("かなりの損傷",)},
    )  # fmt: skip
    displacement: float | None = number("最大応答変位δ", "Peak displacement", "mm", aliases=("δ",))
    yield_displacement: float | None = number("降伏変位δy", "Yield displacement", "mm", positive=True, aliases=("δy",))


class JsceMember(_JsceTable):
    kind = "jsce_member"
    title = Text("土木構造物の部材", "Members of a civil structure")

    member_type: str | None = choice("柱・はりの別", "Column or beam", {"column": ("柱",), "beam": ("はり", "梁")})
    b: float | None = number("部材幅", "Width", "mm", positive=True, plausible=(100, 40_000))
    depth: float | None = number("部材高さ", "Depth", "mm", positive=True, plausible=(100, 40_000))
    d: float | None = number("有効高さd", "Effective depth d", "mm", positive=True, plausible=(80, 40_000))
    length: float | None = number(
        "l/dに用いる長さl", "Length l for l/d", "mm", positive=True, plausible=(200, 200_000),
        note=Text("解説図9.7.1 のとり方による", "As figure 9.7.1 of the commentary takes it"),
    )  # fmt: skip
    fc: float | None = f.concrete()
    axial: float | None = number("軸方向圧縮力", "Axial compression", "kN", signed=True)
    pt: float | None = number("引張鉄筋比", "Tension bar ratio", "%", plausible=(0.02, 6))
    hoops: str | None = f.hoops("接合部付近の帯鉄筋・スターラップ", "Hoops or stirrups near the joint")
    general_hoops: str | None = f.hoops("一般部の帯鉄筋・スターラップ(違う場合)", "Hoops elsewhere, if different")
    hoop_end: str | None = choice(
        "帯鉄筋・スターラップの端部", "End of the hoops",
        {
            **{angle: (f"{angle}°", f"{angle}度") for angle in ("90", "135", "180")},
            "spiral": ("らせん",), "closed": ("閉合",), "lapped": ("重ね継手",),
        },
    )  # fmt: skip
    important: bool | None = flag("耐震上重要な柱", "Important in an earthquake")
    cut_off: bool | None = flag("主鉄筋の途中定着", "Bars are cut off in tension")


class JsceShear(_JsceTable):
    kind = "jsce_shear"
    title = Text("土木構造物の断面の安全度", "Safety of a civil structure's sections")

    section: str = text("照査断面", "Section", key=True, blank="")
    md: float | None = number("設計曲げモーメントMd", "Design moment Md", "kN·m", positive=True, aliases=("Md",))
    mud: float | None = number("設計曲げ耐力Mud", "Flexural capacity Mud", "kN·m", positive=True, aliases=("Mud",))
    vd: float | None = number("設計せん断力Vd", "Design shear Vd", "kN", positive=True, aliases=("Vd",))
    vyd: float | None = number("設計せん断耐力Vyd", "Shear capacity Vyd", "kN", positive=True, aliases=("Vyd",))
    factor: float | None = number("せん断の部材係数γb", "Member factor for shear", positive=True)
    general_factor: float | None = number(
        "一般の場合の部材係数", "Member factor in general", positive=True,
        note=Text("解説表2.5.2 の終局限界状態の値", "For the ultimate limit state, from table 2.5.2 of the commentary"),
    )  # fmt: skip
    plastic: bool | None = flag(
        "塑性変形を考慮する接合部付近", "Near a joint that yields",
        note=Text("部材接合部から柱幅の範囲", "Within one column width of the joint"),
    )  # fmt: skip


class JsceCutoff(_JsceTable):
    kind = "jsce_cutoff"
    title = Text("土木構造物の主鉄筋の途中定着", "Bars cut off in a civil structure")

    section: str = text("途中定着の位置", "Cut-off point", key=True, blank="")
    cut_area: float | None = number("定着する鉄筋の断面積", "Area cut off", "mm2")
    total_area: float | None = number("全引張鉄筋の断面積", "Area of all tension bars", "mm2", positive=True)
    extension: float | None = number("計算上不要となる点からの延長", "Extension past the theoretical point", "mm")
    development: float | None = number("必要な定着長", "Development length", "mm", positive=True, plausible=(100, 6000))
    vd: float | None = number("定着区間の設計せん断力", "Design shear over the extension", "kN", positive=True)
    vyd: float | None = number("定着区間の設計せん断耐力", "Shear capacity over the extension", "kN", positive=True)

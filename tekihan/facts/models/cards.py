"""What a design program prints for each RC member that it checks: stresses, bond, deflection and joints.

A program often prints these for representative members only, so a member without one proves nothing.
"""

from typing import Any

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.text import Text

CHAPTER = Chapter.FIRST_STAGE, 2
_POSITIONS = {"left": ("左端",), "center": ("中央",), "right": ("右端",)}


def _verdict(ja: str = "判定", en: str = "Reported verdict") -> Any:
    return choice(ja, en, {"OK": ("OK", "○"), "NG": ("NG", "×")})


def _face() -> Any:
    return choice("上端・下端", "Face", {"top": ("上端", "上"), "bottom": ("下端", "下")}, key=True)


def _force(ja: str, en: str) -> Any:
    return number(ja, en, "kN", signed=True)


def _moment(ja: str, en: str) -> Any:
    return number(ja, en, "kN·m", signed=True)


def _length(ja: str, en: str, **options: Any) -> Any:
    return number(ja, en, "mm", **options)


class _OfBeam(FactModel):
    storey: str = f.floor()
    place: str = f.place()
    mark: str | None = f.mark()


class BeamCheck(_OfBeam):
    """Moments are positive when the top is in tension. The shears at `center` are those within the span (中間)."""

    kind = "beam_check"
    title = Text("RC梁の断面検定", "RC beam section checks")
    member = "beam"

    position: str = choice(
        "断面位置", "Position",
        _POSITIONS | {
            "quarter": ("1/4",), "three_quarter": ("3/4",), "left_haunch": ("左ハンチ",), "right_haunch": ("右ハンチ",),
        },
        key=True,
    )  # fmt: skip
    ml: float | None = _moment("長期曲げML", "Long-term moment ML")
    ms_top: float | None = _moment("短期曲げMS(上端引張)", "Short-term moment, top in tension")
    ms_bottom: float | None = _moment("短期曲げMS(下端引張)", "Short-term moment, bottom in tension")
    mal: float | None = _moment("長期許容曲げMAL", "Allowable long-term moment")
    mas_top: float | None = _moment("短期許容曲げMAS(上端引張)", "Allowable short-term moment, top")
    mas_bottom: float | None = _moment("短期許容曲げMAS(下端引張)", "Allowable short-term moment, bottom")
    ql: float | None = _force("長期せん断力QL", "Long-term shear QL")
    qe: float | None = _force("地震時せん断力QE", "Seismic shear QE")
    q0: float | None = _force("単純梁のせん断力Qo", "Simple-beam shear Qo")
    qd: float | None = _force("短期設計用せん断力QD", "Short-term design shear QD")
    qal: float | None = _force("長期許容せん断力QAL", "Allowable long-term shear")
    qas: float | None = _force("短期許容せん断力QAS", "Allowable short-term shear")
    qd_case: str | None = text("QDの決定ケース", "Governing case of QD")
    b: float | None = f.size("b", "b")
    depth: float | None = f.size("D", "D")
    clear_length: float | None = _length("内法", "Clear length", positive=True)
    at_top: float | None = number("上端筋断面積at", "Area of the top bars", "mm2")
    at_bottom: float | None = number("下端筋断面積at", "Area of the bottom bars", "mm2")
    dt_top: float | None = _length("上端dt", "Top dt")
    dt_bottom: float | None = _length("下端dt", "Bottom dt")
    mu_top: float | None = _moment("内法端のMu(上端引張)", "Mu at the end of the clear span, top in tension")
    mu_bottom: float | None = _moment("内法端のMu(下端引張)", "Mu at the end of the clear span, bottom in tension")
    pw: float | None = number("Pw", "pw", "%")
    bending_ratio: float | None = number("曲げ検定比", "Bending ratio")
    shear_ratio: float | None = number("せん断検定比", "Shear ratio")


class ColumnCheck(FactModel):
    kind = "column_check"
    title = Text("RC柱の断面検定", "RC column section checks")
    member = "column"

    storey: str = f.storey()
    place: str = f.place()
    axis: str = f.axis()
    mark: str | None = f.mark()
    nl: float | None = number("長期軸力NL", "Long-term axial force", "kN", signed=True, context=True)
    clear_height: float | None = _length("内法高さho", "Clear height ho", positive=True)
    ql: float | None = _force("長期せん断力QL", "Long-term shear QL")
    qe: float | None = _force("地震時せん断力QE", "Seismic shear QE")
    qd: float | None = _force("短期設計用せん断力QD", "Short-term design shear QD")
    qal: float | None = _force("長期許容せん断力QAL", "Allowable long-term shear")
    qas: float | None = _force("短期許容せん断力QAS", "Allowable short-term shear")
    bond_top: float | None = number("付着検定比τ/fa(柱頭)", "Bond ratio τ/fa, top")
    bond_bottom: float | None = number("付着検定比τ/fa(柱脚)", "Bond ratio τ/fa, bottom")
    qd_case: str | None = text("QDの決定ケース", "Governing case of QD", context=True)
    q0: float | None = number("中間荷重のせん断力Qo", "Shear from loads along it, Qo", "kN", signed=True, context=True)
    mud_top: float | None = _moment("柱頭のMud", "Mud at the top")
    mud_bottom: float | None = _moment("柱脚のMud", "Mud at the bottom")
    shear_ratio: float | None = number("せん断検定比", "Shear ratio")


class ColumnBending(FactModel):
    kind = "column_bending"
    title = Text("RC柱の曲げ検定", "RC column bending checks")
    member = "column"

    storey: str = f.storey()
    place: str = f.place()
    case: str = text("ケース", "Load case", key=True, note=Text("長期は L", "L for the long term"))
    position: str = choice(
        "断面位置", "Position", {"top": ("柱頭", "T"), "center": ("中央", "C"), "bottom": ("柱脚", "B")}, key=True
    )
    mark: str | None = f.mark()
    mdx: float | None = _moment("設計用曲げMDX", "Design moment MDX")
    mdy: float | None = _moment("設計用曲げMDY", "Design moment MDY")
    allowable_x: float | None = _moment("許容曲げMAX", "Allowable moment MAX")
    allowable_y: float | None = _moment("許容曲げMAY", "Allowable moment MAY")
    ratio: float | None = number("検定比", "Ratio")


class CardMessage(FactModel):
    """The code is as a card prints it, without the letter and the zeros of the message list: 607 for C0607."""

    kind = "card_message"
    title = Text("部材ごとのメッセージ", "Messages on members")

    role: str = choice(
        "部材", "Member",
        {
            "column": ("柱",), "beam": ("梁",), "wall": ("壁",), "brace": ("ブレース",), "base": ("柱脚",),
            "joint": ("接合部",), "other": ("その他",),
        },
        key=True,
    )  # fmt: skip
    storey: str = f.storey()
    place: str = f.place()
    mark: str = f.mark(key=True, blank="")
    code: str = text("メッセージ番号", "Code", key=True)
    level: str | None = choice(
        "区分", "Level", {"warning": ("警告",), "caution": ("注意",), "error": ("エラー", "検定不可", "計算不可")}
    )
    message: str = text("メッセージ", "Message", key=True, blank="")


class BondMethod(FactModel):
    """The first-stage (断面算定) bond checks. The standard that decides member ranks is `declaration.bond_standard`."""

    kind = "bond_method"
    title = Text("付着の検討方法", "Bond check options")

    standard: str | None = choice(
        "断面算定の付着の規準", "Standard of the first-stage bond check",
        {f"rc{year}": (f"RC規準{year}",) for year in (1991, 1999, 2010, 2018)},
    )  # fmt: skip
    beam_allowable: bool | None = flag("梁の付着(使用性・損傷制御)を検討", "Beams: allowable bond stress checked")
    beam_safety: bool | None = flag("梁の付着(安全性)を検討", "Beams: bond checked for safety")
    column_allowable: bool | None = flag("柱の付着を検討", "Columns: bond checked")
    beam_splitting: bool | None = flag("保証設計で梁の付着割裂を検討", "Beams: splitting checked at the mechanism")
    column_splitting: bool | None = flag(
        "保証設計で柱の付着割裂を検討", "Columns: splitting checked at the mechanism", context=True
    )
    end_extension: float | None = number(
        "端部カットオフ筋の余長(径の倍数)", "End cut-off extension, in diameters", context=True
    )
    center_extension: float | None = number(
        "中央カットオフ筋の余長(径の倍数)", "Mid-span cut-off extension, in diameters", context=True
    )
    hooks: bool | None = flag("カットオフ筋末端のフック", "Cut-off bars are hooked", context=True)


class _BondedBars(_OfBeam):
    face: str = _face()
    b: float | None = f.size("b", "b")
    depth: float | None = f.size("D", "D")
    fc: float | None = f.concrete()
    clear_length: float | None = _length("内法長さLo", "Clear length Lo", positive=True)
    bond_length: float | None = _length(
        "付着長さ", "Bond length", note=Text("通し筋のみなら内法長さ", "The clear length, where no bar is cut off")
    )
    sigma_t: float | None = number("存在応力度σt", "Acting bar stress σt", "N/mm2", signed=True)
    case: str | None = text("決定ケース", "Governing case", note=Text("長期は L", "L for the long term"))
    verdict: str | None = _verdict()


class BondStress(_BondedBars):
    """One face at one section. `quarter` and `three_quarter` are the bars that remain where others are cut off."""

    kind = "bond_stress"
    title = Text("RC梁の付着(使用性・損傷制御)", "RC beam bond, allowable stress")
    member = "beam"

    position: str = choice(
        "検定位置", "Section",
        {"left": ("左端",), "quarter": ("1/4",), "three_quarter": ("3/4",), "right": ("右端",)}, key=True,
    )  # fmt: skip
    b: float | None = f.size("b", "b", context=True)
    bars: str | None = f.bars("主筋", "Bars")
    ql: float | None = _force("長期せん断力QL", "Long-term shear QL")
    qd: float | None = _force("短期設計用せん断力QD", "Short-term design shear QD")
    tau: float | None = number("曲げ付着応力度τa", "Flexural bond stress τa", "N/mm2", signed=True)
    tau_case: str | None = text("τaの決定ケース", "Governing case of τa")
    fa_long: float | None = number(
        "長期許容付着応力度fa", "Allowable bond stress, long term", "N/mm2", positive=True, context=True
    )
    fa_short: float | None = number(
        "短期許容付着応力度fa", "Allowable bond stress, short term", "N/mm2", positive=True, context=True
    )
    required_length: float | None = _length(
        "必要長さlend+ld", "Required length lend+ld", note=Text("平均付着応力度による", "From the average bond stress")
    )


class BondLength(_BondedBars):
    """One layer of one face at one section, in the safety check (安全性確保) of the RC規準.

    `left_rest` and `right_rest` are the through bars, from the section where the cut-off bars stop being needed.
    """

    kind = "bond_length"
    title = Text("RC梁の付着(安全性)", "RC beam bond, safety check")
    member = "beam"

    position: str = choice(
        "検定位置", "Section", _POSITIONS | {"left_rest": ("左側通し筋",), "right_rest": ("右側通し筋",)}, key=True
    )
    layer: float = number("段", "Layer", key=True, blank=1.0, positive=True, note=Text("外側が 1", "1 is outermost"))
    bars: str | None = f.bars("その段の主筋", "Bars of the layer")
    case: str | None = text("決定ケース", "Governing case", context=True)
    cut_off: bool | None = flag("カットオフ筋", "Cut off", note=Text("いいえ: 通し筋", "No: through bars"))
    alpha_sigma_y: float | None = number("ασy", "ασy", "N/mm2", positive=True)
    d: float | None = _length("有効せいd", "Effective depth d", note=Text("鉄筋群の重心まで", "To the bars' centroid"))
    fb: float | None = number(
        "付着割裂の基準強度fb", "Basic splitting strength fb", "N/mm2", positive=True,
        note=Text("1段目の値", "That of the first layer"), context=True,
    )  # fmt: skip
    required_length: float | None = _length("必要長さldb+d", "Required length ldb+d")
    extension: float | None = _length(
        "必要延長l'+d", "Required extension l'+d",
        note=Text("カットオフ筋のみ。付着長さと比べます", "Cut-off bars only; compared with the bond length"),
    )  # fmt: skip
    extension_verdict: str | None = _verdict("l'+dの判定", "Reported verdict on l'+d")


class BeamDeflection(_OfBeam):
    kind = "beam_deflection"
    title = Text("RC梁のたわみ", "RC beam deflection")
    member = "beam"

    depth: float | None = f.size("中央のせいD", "Depth at mid-span")
    length: float | None = _length("有効長さL", "Effective length L", positive=True)
    deflection: float | None = number(
        "たわみδ", "Deflection δ", "mm", signed=True, note=Text("変形増大係数を乗じた値", "With the creep factor")
    )
    ratio: float | None = number("δ/L", "δ/L", "1/n", signed=True)
    depth_verdict: str | None = choice(
        "D/Lの判定", "Reported verdict on D/L", {"OK": ("OK",), "NG": ("NG",)}, context=True,
        note=Text("NG は δ/L の検定が必要という意味です", "NG only calls for the check of δ/L"),
    )  # fmt: skip
    verdict: str | None = _verdict()


class JointShear(FactModel):
    """A beam-column joint, named by its floor and its column's place.

    SS7 checks each twice: with the section checks, where it prints bj, Dj and α·QDu, and at the mechanism, where it
    prints QDu without α, in both planes.
    """

    kind = "joint_shear"
    title = Text("RC柱梁接合部のせん断", "RC beam-column joint shear")

    storey: str = f.floor()
    place: str = f.place()
    direction: str = f.direction(optional=True)
    plane: str = choice(
        "断面の方向", "Plane", {"X": ("X",), "Y": ("Y",), "loading": ("加力方向",)}, key=True, blank="loading"
    )
    stage: str = choice(
        "時点", "Stage", {"guarantee": ("保証設計",), "section": ("断面算定",)}, key=True, blank="guarantee"
    )
    shape: str | None = choice(
        "接合部の形状", "Shape",
        {"cross": ("十字形", "十", "十字", "+"), "tee": ("T形", "T"), "side": ("ト形", "ト"), "knee": ("L形", "L")},
    )  # fmt: skip
    kappa: float | None = number("κ", "κ", positive=True)
    phi: float | None = number("φ", "φ", positive=True)
    fc: float | None = f.concrete()
    bj: float | None = f.size("有効幅bj", "Effective width bj", aliases=("bj",))
    dj: float | None = f.size("有効せいDj", "Effective depth Dj", aliases=("Dj",))
    mechanism: str | None = choice(
        "崩壊形", "Yielding members", {"beam": ("梁",), "column": ("柱",), "wall": ("耐震壁",)}
    )
    tu: float | None = _force("Tu", "Tu")
    tu_other: float | None = _force("Tu'", "Tu'")
    qcu: float | None = _force("Qcu", "Qcu")
    qdu: float | None = number("QDu", "QDu", "kN", signed=True, note=Text("割増率を含まない値", "Without α"))
    qdu_factored: float | None = _force("割増後のQDu", "QDu with α")
    alpha: float | None = number("割増率α", "Factor α", positive=True, aliases=("α",))
    vju: float | None = number("Vju", "Vju", "kN")
    verdict: str | None = _verdict()
    beam_width: float | None = f.size("梁幅bb", "Beam width bb", note=Text("bj を再計算します", "To recompute bj"))
    side1: float | None = _length("梁側面から柱側面までb1", "Beam face to column face, b1", signed=True)
    side2: float | None = _length("梁側面から柱側面までb2", "Beam face to column face, b2", signed=True)
    column_depth: float | None = f.size("柱せいD", "Column depth D")
    confined: bool | None = flag("両側に直交梁がある", "Transverse beams on both sides")

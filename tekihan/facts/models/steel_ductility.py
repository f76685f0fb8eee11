"""What lets a steel frame yield without breaking: lateral bracing, full-strength connections, bases and strong columns."""

from tekihan.facts import fields as f
from tekihan.facts import steel_fields as s
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.text import Text

CHAPTER = Chapter.CAPACITY, 20


class SteelBracing(FactModel):
    kind = "steel_bracing"
    title = Text("S梁の横補剛", "Lateral bracing")
    note = Text(
        "Lb1 は端から1区間目、Lb2 は2区間目の補剛間隔です。", "Lb1 and Lb2 are the first two spacings from an end."
    )
    member = "steel_beam"

    storey: str = f.floor()
    place: str = f.place()
    mark: str | None = f.mark()
    length: float | None = s.length("部材長", "Length")
    count: float | None = number("横補剛数", "Lateral braces", aliases=("補剛数",))
    longest: float | None = s.spacing("最大Lb", "Longest Lb")
    left_first: float | None = s.spacing("左端Lb1", "Left Lb1")
    left_second: float | None = s.spacing("左端Lb2", "Left Lb2")
    right_second: float | None = s.spacing("右端Lb2", "Right Lb2")
    right_first: float | None = s.spacing("右端Lb1", "Right Lb1")
    left_pinned: bool | None = flag("左端がピン", "Pinned at the left")
    right_pinned: bool | None = flag("右端がピン", "Pinned at the right")
    needed: float | None = number("必要横補剛数", "Braces needed")
    even_limit: float | None = s.spacing("等間隔の限界Lb", "Longest even spacing")
    left_yield: float | None = s.spacing("左端のMyを超える範囲", "Yielding length, left")
    right_yield: float | None = s.spacing("右端のMyを超える範囲", "Yielding length, right")
    end_limit: float | None = s.spacing("端部の限界Lb", "Longest spacing near the ends")
    verdict: str | None = choice("判定", "Verdict", {"OK": ("OK", "○"), "NG": ("NG", "×")})


class SteelConnection(FactModel):
    kind = "steel_connection"
    title = Text("S梁の仕口・継手", "Beam ends and splices")
    member = "steel_beam"

    storey: str = f.floor()
    place: str = f.place()
    mark: str | None = f.mark()
    end: str = choice(
        "梁端", "End", {"left": ("左端",), "right": ("右端",), "both": ("両端",)},
        key=True, blank="both", spread={"both": ("left", "right")},
    )  # fmt: skip
    part: str = choice("仕口・継手", "Weld or splice", {"weld": ("仕口",), "splice": ("継手",)}, key=True, blank="weld")
    pinned: bool | None = flag("ピン接合", "Pinned")
    clear_length: float | None = s.length("内法", "Clear length", aliases=("内法長さ",))
    column: str | None = s.section("取り付く柱の断面", "Section of the column")
    column_grade: str | None = s.grade("取り付く柱の鋼材種別", "Grade of the column")
    distance: float | None = s.length("柱面から継手まで", "Column face to splice", aliases=("JOINT位置",))
    flange_bolts: str | None = text("フランジボルト", "Flange bolts", note=Text("例: M22-4×2(千鳥)", "e.g. M22-4×2"))
    outer_plate: str | None = text("フランジ外添板", "Outer plate", note=Text("厚さ×幅", "Thickness × width"))
    inner_plate: str | None = text("フランジ内添板", "Inner plates")
    web_bolts: str | None = text("ウェブボルト", "Web bolts", note=Text("例: M22-5×1 (行×列)", "e.g. M22-5×1"))
    pitch: float | None = number(
        "ウェブボルトのピッチ", "Pitch of the web bolts", "mm", positive=True, plausible=(30, 600)
    )
    edge: float | None = number("はしあき", "End distance", "mm", positive=True, plausible=(15, 200))
    q0: float | None = s.force("Qo", aliases=("Q0",))
    m: float | None = number("m", "m")
    needed_moment: float | None = s.moment("αMp")
    mu: float | None = s.moment("Mu")
    needed_shear: float | None = s.force("αQp", note=Text("継手は αQp+Qo", "αQp + Qo for a splice"))
    qu: float | None = s.force("Qu")


class ColumnBase(FactModel):
    kind = "column_base"
    title = Text("S柱の柱脚", "Column bases")

    storey: str = f.storey()
    place: str = f.place()
    mark: str | None = f.mark()
    form: str | None = choice(
        "柱脚形式", "Type of base",
        {"exposed": ("露出", "露出形式", "露出柱脚"), "encased": ("根巻き", "根巻", "根巻き形式"),
         "embedded": ("埋込み", "埋込", "埋込み形式")},
    )  # fmt: skip
    product: str | None = text("認定柱脚の製品名", "Proprietary product", aliases=("製品",))
    section: str | None = s.section("柱の断面", "Section of the column")
    bolt_count: float | None = number("アンカーボルトの本数", "Anchor bolts", positive=True)
    bolt_size: float | None = number(
        "アンカーボルトの径", "Bolt diameter", "mm", positive=True, plausible=(8, 120),
        tidy=lambda written: written.lstrip("MDmdφΦ"),
    )  # fmt: skip
    anchorage: float | None = s.length("アンカーボルトの定着長さ", "Anchorage length", plausible=(50, 5000))
    hooked: bool | None = flag("先端にフックか定着金物がある", "Hooked or plated")
    pull_out: bool | None = flag("抜け出しとコンクリートの破壊を検討した", "Pull-out is calculated")
    locked: bool | None = flag("座金と戻り止めがある", "Washers and locked nuts")
    plate: float | None = number("ベースプレートの厚さ", "Base plate", "mm", positive=True, plausible=(4, 200))
    hole: float | None = number("アンカーボルト孔の径", "Hole diameter", "mm", positive=True, plausible=(8, 200))
    edge: float | None = number("縁端距離", "Edge distance", "mm", positive=True, plausible=(8, 1000))
    sheared_edge: bool | None = flag("せん断縁か手動ガス切断縁", "Sheared or hand-cut edge")
    depth: float | None = s.length("根巻き高さ・埋込み深さ", "Encased height or embedded depth")
    full_strength: bool | None = flag("柱脚が保有耐力接合", "The base is full-strength")
    ductile_bolts: bool | None = flag("伸び能力のあるアンカーボルト", "Ductile anchor bolts")


class BaseStress(FactModel):
    kind = "base_stress"
    title = Text("柱脚の断面検定", "Column base checks")

    storey: str = f.storey()
    place: str = f.place()
    mark: str | None = f.mark()
    axis: str = f.axis()
    case: str = s.case()
    n: float | None = s.force("N", context=True)
    m: float | None = s.moment("M")
    q: float | None = s.force("Q")
    ma: float | None = s.moment("Ma", aliases=("許容曲げモーメント",))
    qa: float | None = s.force("Qa", aliases=("許容せん断力",))


class SteelJointRatio(FactModel):
    kind = "steel_joint_ratio"
    title = Text("柱はり耐力比", "Column-to-beam strength ratios")
    note = Text(
        "冷間成形角形鋼管の柱の節点。最上階の柱頭と1階の柱脚は除きます。",
        "At the joints of cold-formed box columns, other than top-storey heads and first-storey feet.",
    )

    storey: str = f.floor()
    place: str = f.place()
    axis: str = f.axis()
    case: str = text("加力ケース", "Loading", key=True, blank="")
    upper: float | None = s.moment("上柱Mpc", "Mpc above", aliases=("上柱",))
    lower: float | None = s.moment("下柱Mpc", "Mpc below", aliases=("下柱",))
    left: float | None = s.moment("左梁Mpb", "Mpb left", aliases=("左梁",))
    right: float | None = s.moment("右梁Mpb", "Mpb right", aliases=("右梁",))
    ratio: float | None = number("柱はり耐力比", "Strength ratio", aliases=("耐力比", "柱梁耐力比"))

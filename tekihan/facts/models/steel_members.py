"""Steel members: their sections and lengths, and what the designer declares for a steel building."""

from tekihan.facts import fields as f
from tekihan.facts import steel_fields as s
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.text import Text

CHAPTER = Chapter.MEMBERS, 20


class SteelDesign(FactModel):
    kind = "steel_design"
    title = Text("S造の設計方針", "Declarations for steel")

    storeys: float | None = number("地上階数", "Storeys above ground", positive=True, aliases=("地階を除く階数",))
    eaves: float | None = number("軒の高さ", "Eaves height", "m", positive=True, plausible=(2, 400), aliases=("軒高",))
    spacing: float | None = number(
        "柱の間隔の最大値", "Widest column spacing", "m", positive=True, plausible=(1, 200), aliases=("最大スパン",)
    )
    floor_area: float | None = number("延べ面積", "Total floor area", "m2", positive=True, aliases=("延床面積",))
    light_gauge: bool | None = flag("薄板軽量形鋼造", "Light-gauge steel")
    heavy_roof: bool | None = flag("屋上を駐車場などに使う", "The roof carries parking or the like")
    diaphragm: str | None = choice(
        "ダイアフラム形式", "Diaphragms",
        {
            "inner": ("内ダイアフラム",), "through": ("通しダイアフラム",), "outer": ("外ダイアフラム",),
            "dropped": ("落とし込み内ダイアフラム",),
        },
    )  # fmt: skip
    column_factor: float | None = number(
        "冷間成形角形鋼管の応力割増し係数", "Stress factor on cold-formed columns", positive=True,
        note=Text("ルート1 は柱、ルート2 は1階の STKR の柱脚", "Route 1: columns. Route 2: first-storey STKR feet"),
    )  # fmt: skip
    brace_ends: bool | None = flag("筋かいの端部・接合部が破断しない", "Brace ends do not break before yielding")
    special_study: bool | None = flag(
        "特別な調査・研究による", "A special study is relied on",
        note=Text("幅厚比・冷間成形角形鋼管の規定のただし書", "The provisos on width-thickness and cold-formed columns"),
    )  # fmt: skip


class ColdFormedFactors(FactModel):
    kind = "cold_formed_factors"
    title = Text("冷間成形角形鋼管の応力割増し係数の設定", "The program's factors for cold-formed columns")

    forming: str = choice("角形鋼管の種類", "Kind of box", {name: (name,) for name in ("BCP", "BCR", "STKR")}, key=True)
    inner: float | None = number("内ダイアフラム", "Inner diaphragm", positive=True)
    through: float | None = number("通しダイアフラム", "Through diaphragm", positive=True)
    outer: float | None = number("外ダイアフラム", "Outer diaphragm", positive=True)


class SteelStorey(FactModel):
    kind = "steel_storey"
    title = Text("S造の階ごとの検討", "Steel storeys")

    storey: str = f.storey()
    axis: str = f.axis(optional=True)
    brace_share: float | None = number(
        "筋かいの分担率β", "Braces' share of the shear, β", note=Text("0～1", "0 to 1"), aliases=("β", "ブレース分担率")
    )
    stress_factor: float | None = number(
        "筋かいによる応力割増し率", "Stress factor for braces", positive=True, aliases=("応力割増し率", "割増率")
    )
    mechanism: str | None = choice(
        "冷間成形角形鋼管の崩壊形", "Mechanism with cold-formed columns",
        {"overall": ("全体崩壊形", "全体崩壊"), "local": ("局部崩壊形", "局部崩壊", "部分崩壊形")},
    )  # fmt: skip
    reduced_qu: float | None = number("柱耐力を低減したQu", "Qu with the columns' strength reduced", "kN")


class SteelSection(FactModel):
    kind = "steel_section"
    title = Text("鉄骨部材リスト", "Steel sections")
    note = Text(
        "階が空欄なら全階に適用します。梁は層名を記入します。", "A blank storey means all. For a beam, give its floor."
    )

    role: str = s.role("column", "beam", "brace")
    storey: str = text("階", "Storey", key=True, blank="", aliases=("層", "階名"))
    mark: str = f.mark(key=True)
    section: str | None = s.section()
    start_section: str | None = s.section("左端・柱脚の断面", "Section at the left or foot", aliases=("端部断面",))
    end_section: str | None = s.section("右端・柱頭の断面", "Section at the right or head")
    grade: str | None = s.grade()
    f_value: float | None = s.f_value()


class Brace(FactModel):
    kind = "brace"
    title = Text("筋かい配置", "Braces")

    storey: str = f.storey()
    place: str = f.place()
    mark: str | None = text("筋かい符号", "Brace mark", aliases=("ブレース符号",))
    length: float | None = s.length("筋かいの長さ", "Brace length")
    tension_only: bool | None = flag("引張専用", "Tension only")


class SteelColumn(FactModel):
    kind = "steel_column"
    title = Text("S柱", "Steel columns")
    member = "steel_column"

    storey: str = f.storey()
    place: str = f.place()
    mark: str | None = f.mark()
    section: str | None = s.section()
    start_section: str | None = s.section("柱脚の断面", "Section at the foot", note=Text("違う場合", "If different"))
    grade: str | None = s.grade()
    f_value: float | None = s.f_value()
    start_grade: str | None = s.grade("柱脚の鋼材種別", "Grade at the foot")
    strong_axis: str | None = choice("強軸の方向", "Direction of strong-axis bending", {"X": ("X",), "Y": ("Y",)})
    rank: str | None = f.rank("幅厚比の種別", "Width-thickness rank")
    length: float | None = s.length("部材長", "Length", context=True)
    lk_x: float | None = s.length("座屈長さLkx", "Buckling length X", aliases=("Lkx",))
    lk_y: float | None = s.length("座屈長さLky", "Buckling length Y", aliases=("Lky",))
    i_x: float | None = number("ix", "ix", "cm", positive=True)
    i_y: float | None = number("iy", "iy", "cm", positive=True)
    slenderness_x: float | None = number("λx", "λx")
    slenderness_y: float | None = number("λy", "λy")
    fc_long: float | None = s.stress("fcL")
    fc_short: float | None = s.stress("fcS")


class SteelBeam(FactModel):
    kind = "steel_beam"
    title = Text("S梁", "Steel girders")
    member = "steel_beam"

    storey: str = f.floor()
    place: str = f.place()
    mark: str | None = f.mark()
    section: str | None = s.section()
    start_section: str | None = s.section("左端の断面", "Section at the left", note=Text("違う場合", "If different"))
    end_section: str | None = s.section("右端の断面", "Section at the right", note=Text("違う場合", "If different"))
    grade: str | None = s.grade()
    f_value: float | None = s.f_value()
    start_grade: str | None = s.grade("左端の鋼材種別", "Grade at the left")
    end_grade: str | None = s.grade("右端の鋼材種別", "Grade at the right")
    rank: str | None = f.rank("幅厚比の種別", "Width-thickness rank")
    length: float | None = s.length("部材長", "Length")
    pinned: str | None = choice(
        "ピン接合の端", "Pinned ends", {"none": ("なし",), "left": ("左端",), "right": ("右端",), "both": ("両端",)}
    )


class SteelPlateRatio(FactModel):
    kind = "steel_plate_ratio"
    title = Text("鉄骨部材の幅厚比", "Width-thickness ratios")

    role: str = s.role("column", "beam")
    storey: str = text("階", "Storey", key=True, aliases=("層",))
    mark: str = f.mark(key=True)
    position: str = choice(
        "断面位置", "Position",
        {"center": ("中央",), "left": ("左端",), "right": ("右端",), "top": ("柱頭",), "bottom": ("柱脚",)},
        key=True, blank="center",
    )  # fmt: skip
    flange: float | None = number("フランジの幅厚比", "Flange ratio", positive=True)
    flange_rank: str | None = f.rank("フランジの種別", "Flange rank")
    web: float | None = number("ウェブの幅厚比", "Web ratio", positive=True)
    web_rank: str | None = f.rank("ウェブの種別", "Web rank")

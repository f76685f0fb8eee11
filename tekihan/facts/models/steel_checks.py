"""Allowable-stress checks of steel members. The forces are enough; what the designer's program worked out is compared."""

from typing import Any

from tekihan.facts import fields as f
from tekihan.facts import steel_fields as s
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.text import Text

CHAPTER = Chapter.FIRST_STAGE, 20
_COMPRESSION = Text("圧縮が正", "Positive in compression")


def _ratio(name: str, en: str = "", **options: Any) -> Any:
    return number(name, en or name, signed=True, **options)


class SteelSettings(FactModel):
    kind = "steel_settings"
    title = Text("鉄骨部材の断面算定条件", "How steel sections are checked")

    role: str = s.role("column", "beam")
    web_at_ends: bool | None = flag("端部の曲げにウェブを考慮", "Web counted in bending at the ends")
    web_at_splices: bool | None = flag("継手の曲げにウェブを考慮", "Web counted in bending at splices")
    web_at_center: bool | None = flag("中央の曲げにウェブを考慮", "Web counted in bending at the centre")
    fillet_web: bool | None = flag("仕口のウェブはすみ肉溶接", "Webs are fillet welded")
    scallop: float | None = number("スカラップ寸法", "Scallop", "mm", plausible=(0, 100))
    flange_loss: float | None = number("フランジのボルト孔欠損率", "Flange lost to holes", "%", plausible=(0, 60))
    web_loss: float | None = number("ウェブのボルト孔欠損率", "Web lost to holes", "%", plausible=(0, 60))


class _Stress(FactModel):
    storey: str = f.storey()
    place: str = f.place()
    mark: str | None = f.mark()
    case: str = s.case()
    n: float | None = s.force("N", note=_COMPRESSION, aliases=("軸力",))
    m: float | None = s.moment("M", aliases=("曲げモーメント",))
    q: float | None = s.force("Q", aliases=("せん断力",))
    lb: float | None = s.spacing("Lb", "Lb", aliases=("横補剛間隔",))
    c: float | None = number("C", "C", positive=True)
    z: float | None = number("Z", "Z", "cm3", positive=True)
    area: float | None = number("A", "A", "cm2", positive=True)
    shear_area: float | None = number("Aw", "Aw", "cm2", positive=True)
    axial_ratio: float | None = _ratio("σc/fc")
    total: float | None = _ratio("TOTAL")
    shear_ratio: float | None = _ratio("τ/fs")
    combined: float | None = _ratio("組合せ", "Combined")


class SteelColumnStress(_Stress):
    kind = "steel_column_stress"
    title = Text("S柱の断面検定", "Steel column checks")
    note = Text("M と Q は「方向」の曲げとせん断です。", "M and Q act in the row's direction.")
    member = "steel_column"

    axis: str = f.axis()
    position: str = choice("柱の断面位置", "Position", {"top": ("柱頭",), "center": ("中央",), "bottom": ("柱脚",)},
                           key=True, aliases=("断面位置",))  # fmt: skip
    part: str = choice("検定部位", "Part", {"member": ("部材",), "weld": ("仕口",)}, key=True, blank="member")
    other_m: float | None = s.moment("直交方向のM", "M in the other direction")
    fbx: float | None = s.stress("fbx")
    fby: float | None = s.stress("fby")
    fw: float | None = s.stress("fw", context=True)
    ratio_x: float | None = _ratio("σbx/fbx")
    ratio_y: float | None = _ratio("σby/fby")


class SteelBeamStress(_Stress):
    kind = "steel_beam_stress"
    title = Text("S梁の断面検定", "Steel girder checks")
    member = "steel_beam"

    storey: str = f.floor()
    position: str = choice("梁の断面位置", "Position", {"left": ("左端",), "center": ("中央",), "right": ("右端",)},
                           key=True, aliases=("断面位置",))  # fmt: skip
    part: str = choice(
        "検定部位",
        "Part",
        {"member": ("部材",), "splice": ("継手", "JOINT"), "weld": ("仕口",)},
        key=True,
        blank="member",
    )
    loading: str = choice(
        "加力", "Loading", {"along": ("面内",), "across": ("直交加力時", "直交")}, key=True, blank="along"
    )
    fb: float | None = s.stress("fb")
    fc: float | None = s.stress("fc")
    bending_ratio: float | None = _ratio("σb/fb", aliases=("σ/fb",))


class SteelBrace(FactModel):
    kind = "steel_brace"
    title = Text("鉄骨筋かいの断面検定", "Steel brace checks")
    note = Text(
        "軸力は圧縮が正、引張が負。短期の軸力は長期を含みます。",
        "Compression is positive. Short-term forces include NL.",
    )
    member = "brace"

    storey: str = f.storey()
    place: str = f.place()
    mark: str | None = f.mark()
    side: str = choice(
        "筋かいの向き",
        "Diagonal",
        {"single": ("単材",), "left": ("左下り",), "right": ("右下り",)},
        key=True,
        blank="single",
    )
    section: str | None = s.section()
    grade: str | None = s.grade()
    f_value: float | None = s.f_value()
    tension_only: bool | None = flag("引張のみ", "Tension only")
    bolts: str | None = text("接合ボルト", "Bolts", note=Text("例: 5-M16。溶接なら空欄", "e.g. 5-M16; blank if welded"))
    length: float | None = s.length("筋かい長さ", "Length")
    lk: float | None = s.length("座屈長さLk", "Buckling length", aliases=("Lk",))
    nl: float | None = s.force("NL", aliases=("長期軸力",))
    ns: float | None = s.force("NS")
    nw_plus: float | None = s.force("NW(正)", "NW(+)")
    nw_minus: float | None = s.force("NW(負)", "NW(-)")
    nk_plus: float | None = s.force("NK(正)", "NK(+)")
    nk_minus: float | None = s.force("NK(負)", "NK(-)")
    area: float | None = number("Ab", "Ab", "cm2", positive=True)
    effective_area: float | None = number("Ae", "Ae", "cm2", positive=True)
    long_tension: float | None = s.force("LNat")
    short_tension: float | None = s.force("sNat")
    long_compression: float | None = s.force("LNac")
    short_compression: float | None = s.force("sNac")
    tension_ratio: float | None = _ratio("Nt/Nat")
    compression_ratio: float | None = _ratio("Nc/Nac")
    end_strength: float | None = number(
        "端部の破断耐力",
        "Breaking strength of the end",
        "kN",
        note=Text("各破断形式の最小値", "The least of all modes"),
    )


class SteelPanel(FactModel):
    kind = "steel_panel"
    title = Text("S接合部パネルの検定", "Steel panel checks")

    storey: str = f.floor()
    place: str = f.place()
    axis: str = f.axis()
    section: str | None = s.section("下柱の断面", "Section of the column below")
    upper_section: str | None = s.section("上柱の断面", "Section of the column above")
    grade: str | None = s.grade("パネルの鋼材種別", "Grade of the panel")
    f_value: float | None = s.f_value("Fy", "Fy")
    tp: float | None = number("tp", "tp", "mm", positive=True, plausible=(2, 200))
    db: float | None = s.length("db", "db", plausible=(50, 5000))
    case: str | None = text("ケース", "Load case", context=True)
    n: float | None = s.force("cN")
    m_left: float | None = s.moment("bML")
    m_right: float | None = s.moment("bMR")
    q_upper: float | None = s.force("cQU")
    q_lower: float | None = s.force("cQL")
    moment: float | None = s.moment("pM")
    yield_moment: float | None = s.moment("pMy")
    ratio: float | None = _ratio("pM/pMy")

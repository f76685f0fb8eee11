"""Member ranks (部材種別) and the parameters that decide them, as the designer reported them."""

import re
from typing import Any

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number
from tekihan.text import Text

CHAPTER = Chapter.CAPACITY, 2


def _hinge(ja: str, en: str) -> Any:
    # SS7 draws a hinge as 0-- (formed) or --@ (assumed), and no hinge as ---.
    return flag(ja, en, tidy=lambda written: "yes" if re.fullmatch(r"-+[0@oO]-*|[0@oO]-+|@", written) else written)


def _mode() -> Any:
    brittle = (
        "せん断",
        "S",
        "脆性",
        "せん断破壊",
        "付着割裂",
        "付着割裂破壊",
        "圧縮",
        "圧縮破壊",
        "曲げ圧縮",
        "曲げ圧縮破壊",
    )
    return choice("破壊モード", "Failure mode", {"ductile": ("曲げ", "M", "曲げ降伏"), "brittle": brittle})


def _assumed() -> Any:
    return flag("想定ヒンジ・想定破壊", "A hinge or failure is only assumed")


def _verdict(ja: str, en: str) -> Any:
    return choice(ja, en, {"OK": ("OK", "○"), "NG": ("NG", "×")})


def _carried_shear() -> Any:
    return number("負担せん断力", "Shear carried", "kN", signed=True, note=Text("Ds算定時", "At the Ds stage"))


def _own_strength() -> Any:
    note = Text(
        "曲げとせん断の小さい方。ピロティ階の判定に使います", "The lesser of flexure and shear; for the piloti test"
    )
    return number("水平耐力", "Lateral strength", "kN", note=note)


class _RankedMember(FactModel):
    storey: str = f.storey()
    place: str = f.place()
    direction: str = f.direction()
    mark: str | None = f.mark()


class BeamRank(_RankedMember):
    kind = "beam_rank"
    title = Text("RC梁の部材種別", "RC beam ranks")
    member = "beam"

    storey: str = f.floor()
    rank: str | None = f.rank()
    hinge_left: bool | None = _hinge("左端ヒンジ", "Hinge at left")
    hinge_right: bool | None = _hinge("右端ヒンジ", "Hinge at right")
    mode: str | None = _mode()
    tau_left: float | None = number("τu/Fc左端", "τu/Fc left")
    tau_right: float | None = number("τu/Fc右端", "τu/Fc right")
    shear_guarantee: str | None = _verdict("せん断保証設計", "Shear guarantee")
    bond_guarantee: str | None = _verdict("付着保証設計", "Bond guarantee")
    assumed: bool | None = _assumed()
    typed_in: bool | None = flag("直接入力", "Typed in")


class ColumnRank(_RankedMember):
    kind = "column_rank"
    title = Text("RC柱の部材種別", "RC column ranks")
    member = "column"

    plane: str = choice(
        "断面の方向", "Plane", {"X": ("X",), "Y": ("Y",), "loading": ("加力方向",)}, key=True, blank="loading"
    )
    rank: str | None = f.rank()
    own_rank: str | None = f.rank("柱自身の種別", "Own rank")
    hinge_top: bool | None = _hinge("柱頭ヒンジ", "Hinge at top")
    hinge_bottom: bool | None = _hinge("柱脚ヒンジ", "Hinge at bottom")
    mode: str | None = _mode()
    h0_d: float | None = number("h0/D", "h0/D", aliases=("ho/D",))
    axial: float | None = number("σ0/Fc", "σ0/Fc", signed=True, aliases=("σo/Fc",))
    tau_top: float | None = number("τu/Fc柱頭", "τu/Fc top")
    tau_bottom: float | None = number("τu/Fc柱脚", "τu/Fc bottom")
    pt_top: float | None = number("pt柱頭", "pt top", "%", plausible=(0.05, 6))
    pt_bottom: float | None = number("pt柱脚", "pt bottom", "%", plausible=(0.05, 6))
    shear_guarantee: str | None = _verdict("せん断保証設計", "Shear guarantee")
    bond_guarantee: str | None = _verdict("付着保証設計", "Bond guarantee")
    joint_top: str | None = _verdict("接合部保証設計柱頭", "Joint guarantee top")
    joint_bottom: str | None = _verdict("接合部保証設計柱脚", "Joint guarantee bottom")
    shear: float | None = _carried_shear()
    strength: float | None = _own_strength()
    assumed: bool | None = _assumed()
    typed_in: bool | None = flag("直接入力", "Typed in")


class WallRank(_RankedMember):
    kind = "wall_rank"
    title = Text("耐震壁の部材種別", "Wall ranks")
    member = "wall"

    rank: str | None = f.rank("壁の種別", "Wall rank", prefixes="W", aliases=("種別",))
    mode: str | None = _mode()
    tau: float | None = number("τu/Fc", "τu/Fc")
    shear: float | None = _carried_shear()
    strength: float | None = _own_strength()
    typed_in: bool | None = flag("直接入力", "Typed in")


class SteelRank(_RankedMember):
    kind = "steel_rank"
    title = Text("鉄骨部材の部材種別", "Steel member ranks")
    note = Text("梁は「階」に層名を記入します。", "For a beam, give its floor as the storey.")

    role: str = choice(
        "部材", "Member", {"column": ("柱",), "beam": ("梁",), "brace": ("筋かい", "ブレース")}, key=True
    )
    rank: str | None = f.rank(prefixes="FB")
    shape: str | None = choice(
        "形状", "Shape", {"H": ("H形", "H形鋼"), "box": ("角形", "角形鋼管", "□"), "pipe": ("円形", "円形鋼管")}
    )
    depth: float | None = number("せい", "Depth", "mm", positive=True, plausible=(40, 4000))
    width: float | None = number("フランジ幅", "Flange width", "mm", positive=True, plausible=(40, 2000))
    web: float | None = number("ウェブ厚", "Web thickness", "mm", positive=True, plausible=(2, 120), aliases=("板厚",))
    flange: float | None = number("フランジ厚", "Flange thickness", "mm", positive=True, plausible=(2, 120))
    f_value: float | None = number("F値", "F", "N/mm2", positive=True, plausible=(150, 1000))
    slenderness: float | None = number("有効細長比", "Effective slenderness", positive=True)
    hinged: bool | None = flag("塑性ヒンジ", "Hinges")
    shear: float | None = _carried_shear()
    strength: float | None = _own_strength()
    grade: str | None = f.grade("鋼種", "Steel grade", aliases=("材料", "材質", "鋼材", "鋼材種別"))


class SrcRank(_RankedMember):
    kind = "src_rank"
    title = Text("SRC柱の部材種別", "SRC column ranks")

    rank: str | None = f.rank()
    mode: str | None = _mode()
    axial: float | None = number("N/N0", "N/N0", signed=True)
    steel_share: float | None = number("sM0/M0", "sM0/M0")
    shear: float | None = _carried_shear()
    strength: float | None = _own_strength()

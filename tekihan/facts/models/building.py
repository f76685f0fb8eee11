"""The building as a whole: what the designer declares, the route, the storeys and the program's messages."""

import re

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.text import Text

CHAPTER = Chapter.BUILDING, 1


class Declaration(FactModel):
    kind = "declaration"
    title = Text("設計方針", "Declarations")
    note = Text("設計者が採用した規準や方法。", "The standards and methods that the designer has adopted.")

    name: str | None = text("建物名称", "Building name", context=True)
    structure: str | None = f.structure()
    shear_formula: str | None = choice(
        "せん断耐力式", "Shear strength formula",
        {
            "arakawa_mean": ("荒川mean式", "荒川mean"), "arakawa_min": ("荒川min式", "荒川min"),
            "ductility": ("靭性指針式", "靭性指針"),
            "sabtec_arakawa": ("SABTEC荒川mean式",), "sabtec_plastic": ("SABTEC修正塑性式", "修正塑性式"),
        },
    )  # fmt: skip
    bond_standard: str | None = choice(
        "付着の検討規準", "Bond standard",
        {
            "rc2010": ("RC規準2010",), "rc2018": ("RC規準2018",), "ductility": ("靭性指針",),
            "commentary": ("技術基準解説書",),
        },
    )  # fmt: skip
    load_pattern: str | None = choice(
        "保有水平耐力時の外力分布", "Lateral load pattern for Qu",
        {"ai": ("Ai分布", "Ai"), "qun": ("Qun分布", "Qun"), "other": ("その他", "直接入力")},
    )  # fmt: skip
    foundation: str | None = choice("基礎形式", "Foundation type", {"direct": ("直接基礎",), "pile": ("杭基礎", "杭")})
    jsce: bool | None = flag("土木学会示方書を適用", "Apply the JSCE specification")


def _tidy_route(written: str) -> str:
    return re.sub(r"(?i)^(ルート|route) ?| ?\(.*\)$", "", written)


class Route(FactModel):
    kind = "route"
    title = Text("計算ルート", "Calculation route")

    axis: str = f.axis(optional=True)
    route: str | None = choice(
        "計算ルート", "Route",
        {name: (f"ルート{name}",) for name in ("1", "1-1", "1-2", "1-3", "2", "2-1", "2-2", "2-3", "3")},
        tidy=_tidy_route, aliases=("ルート",),
    )  # fmt: skip
    height: float | None = number("建物高さ", "Building height", "m", positive=True, plausible=(2, 400))
    slenderness: float | None = number("塔状比", "Aspect ratio", positive=True)


class Storey(FactModel):
    kind = "storey"
    title = Text("階", "Storeys")
    note = Text(
        "階の順番を階名から決められないときに記入します。", "Needed when the names do not give the storeys' order."
    )

    storey: str = f.storey()
    level: float | None = number(
        "下からの順番", "Level", signed=True, note=Text("1階が 1、地下1階が 0", "1 at ground; 0 for the first basement")
    )
    height: float | None = number("階高", "Storey height", "mm", positive=True, plausible=(1000, 30000))
    floor_above: str | None = text("上の層", "Floor above")
    floor_below: str | None = text("下の層", "Floor below")
    structure: str | None = f.structure()
    use: str | None = choice(
        "階の種類", "Kind of storey",
        {"ordinary": ("一般", "一般階"), "penthouse": ("塔屋", "PH", "PH階"), "basement": ("地下", "地下階")},
    )  # fmt: skip


class StoreyDeclaration(FactModel):
    kind = "storey_declaration"
    title = Text("階ごとの設計方針", "Declarations by storey")
    note = Text("方向が空欄なら全方向に適用します。", "A blank direction applies to all four.")

    storey: str = f.storey()
    direction: str = f.direction(optional=True)
    piloti: bool | None = flag("ピロティ階として扱う", "Treated as a piloti storey")
    local_collapse: bool | None = flag("FD部材を除くと局部崩壊する", "Collapses locally without its FD members")
    fd_removal: str | None = choice(
        "FD部材の除き方", "How FD members were removed",
        {"kept": ("除いていない",), "new_model": ("除いたモデルで再解析",), "subtracted": ("負担せん断力を差し引いた",)},
    )  # fmt: skip
    fd_peak_drift: float | None = number("FD部材が最大耐力に達する層間変形角", "Drift at the first FD peak", "1/n")
    lateral_bracing: bool | None = flag("保有耐力横補剛を満足", "Beams are braced for full strength")
    full_strength_joints: bool | None = flag("保有耐力接合を満足", "Connections are full-strength")
    brittle_base: bool | None = flag(
        "伸び能力のないアンカーボルトの柱脚が降伏", "A base with brittle anchor bolts yields"
    )


class ProgramMessage(FactModel):
    kind = "program_message"
    title = Text("メッセージ一覧", "Program messages")

    code: str = text("No", "Code", key=True, aliases=("No.", "メッセージ番号"), tidy=str.upper)
    message: str = text("メッセージ", "Message", key=True, blank="")

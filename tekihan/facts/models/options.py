"""The options with which a design program was run, as its report states them."""

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number
from tekihan.text import Text

CHAPTER = Chapter.OTHER, 5


class RankMethod(FactModel):
    kind = "rank_method"
    title = Text("部材種別の判定条件", "Member rank options")

    shear_span: bool | None = flag("ho/Dで2M/QDを考慮", "ho/D may be replaced by 2M/QD")
    tension_steel: bool | None = flag("柱の種別でptを考慮", "The limit on pt is applied")
    hinging_only: bool | None = flag("ヒンジの生ずる部材の最下位で決定", "Only members that hinge decide a rank")
    d_members_counted: bool | None = flag("D部材をQu、Dsに算入", "D members count towards Qu and Ds")
    splitting_ranked: bool | None = flag(
        "付着割裂破壊を部材種別に考慮", "Bond splitting bears on the ranks", context=True
    )
    worse_of_walls: bool | None = flag("雑壁の有無の不利な方を採用", "Fes is the worse of with and without minor walls")


class ForcePattern(FactModel):
    kind = "force_pattern"
    title = Text("増分解析の外力分布の指定", "Lateral force pattern options")

    follows_ai: bool | None = flag("層せん断力分布係数はAi分布", "The seismic forces follow Ai")
    unchanged_for_ds: bool | None = flag("Ds算定時に外力分布を変更しない", "The same pattern is used to fix Ds")
    unchanged_for_qu: bool | None = flag("保有水平耐力時に外力分布を変更しない", "The same pattern is used for Qu")


class BrittleHandling(FactModel):
    kind = "brittle_handling"
    title = Text("脆性破壊の処理", "What the pushover does at a brittle failure")

    stage: str = choice("時点", "Stage", {"ds": ("Ds算定時",), "qu": ("保有水平耐力時",)}, key=True)
    axis: str = f.axis(optional=True)
    shear_stops: bool | None = flag("梁・柱・壁のせん断破壊で解析終了", "It stops at any shear failure")


class GuaranteeFactor(FactModel):
    kind = "guarantee_factor"
    title = Text("保証設計の応力割り増し率", "Factors of the guarantee design")

    role: str = choice(
        "部材", "Member", {"beam": ("梁",), "column": ("柱",), "wall": ("耐震壁",), "joint": ("柱梁接合部",)}, key=True
    )
    hinged: float | None = number("両端ヒンジの割り増し率", "Factor with hinges at both ends", positive=True)
    other: float | None = number("その他の割り増し率", "Factor otherwise", positive=True)


class StrengthMethod(FactModel):
    kind = "strength_method"
    title = Text("終局耐力の計算条件", "Ultimate strength options")

    column_pw: float | None = number("荒川式の最大Pw(柱)", "Largest pw in Arakawa's formula, columns", "%")
    beam_pw: float | None = number("荒川式の最大Pw(梁)", "Largest pw in Arakawa's formula, beams", "%")
    wall_pw: float | None = number("荒川式の最大Pw(耐震壁)", "Largest pw in Arakawa's formula, walls", "%")
    openings: str | None = choice("複数開口の扱い", "How several openings are combined", {"envelope": ("包絡矩形",)})

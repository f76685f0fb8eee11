"""What the analyses assume, and where each pushover stopped."""

import re

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number
from tekihan.text import Text

CHAPTER = Chapter.CAPACITY, 4
_REASONS = {
    "step_limit": "ステップ", "drift_limit": "層間変形角", "brittle": "脆性|破壊", "mechanism": "崩壊|メカニズム|不安定",
}  # fmt: skip


def _reason(written: str) -> str:
    """A program's sentence, such as 指定最大層間変形角に達した, is known by its key word."""
    cause = re.split("最終ステップ", written)[0]
    return next((reason for reason, words in _REASONS.items() if re.search(words, cause)), written)


class AnalysisOptions(FactModel):
    kind = "analysis_options"
    title = Text("浮上りとスラブ筋の扱い", "Uplift and slab bars in the analyses")

    uplift_first: bool | None = flag("一次設計で支点の浮上りを考慮", "Supports may lift in the first stage")
    uplift_qu: bool | None = flag("保有水平耐力時に支点の浮上りを考慮", "Supports may lift at Qu")
    slab_bars: bool | None = flag("梁の終局曲げ耐力にスラブ筋を考慮", "Slab bars count in the beams' Mu")
    slab_bar_area: float | None = number(
        "考慮したスラブ筋の断面積(片側)", "Area of slab bars counted, one side", "mm2", plausible=(0, 50_000)
    )


class PushoverEnd(FactModel):
    kind = "pushover_end"
    title = Text("増分解析の終了条件", "How each pushover ended")

    direction: str = f.direction(optional=True)
    stage: str = choice("時点", "Stage", {"ds": ("Ds算定時",), "qu": ("保有水平耐力時",)}, key=True)
    reason: str | None = choice(
        "解析を終えた理由", "Why it stopped",
        {
            "drift_limit": ("指定層間変形角",), "step_limit": ("最大ステップ数",), "brittle": ("脆性破壊",),
            "mechanism": ("崩壊メカニズム",),
        },
        tidy=_reason,
    )  # fmt: skip
    drift: float | None = number(
        "終了時の層間変形角", "Drift at the end", "1/n", positive=True, plausible=(0.0001, 0.5)
    )

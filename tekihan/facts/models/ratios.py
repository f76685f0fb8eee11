"""The list of allowable-stress ratios."""

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, number, text
from tekihan.text import Text

CHAPTER = Chapter.FIRST_STAGE, 2


class MemberRatio(FactModel):
    kind = "member_ratio"
    title = Text("検定比一覧", "Allowable-stress ratios")

    role: str = choice(
        "部材", "Member", {"column": ("柱",), "beam": ("梁", "大梁"), "wall": ("壁", "耐震壁"), "brace": ("筋かい", "ブレース")},
        key=True,
    )  # fmt: skip
    storey: str = f.storey()
    place: str = f.place(optional=True)
    mark: str = f.mark(key=True, blank="")
    load: str = text("荷重", "Load", key=True, blank="", aliases=("荷重ケース",))
    bending: float | None = number(
        "曲げ検定比", "Bending ratio", note=Text("筋かいは軸力の検定比", "Axial, for a brace")
    )
    shear: float | None = number("せん断検定比", "Shear ratio")
    largest: float | None = number(
        "最大検定比",
        "Largest ratio",
        note=Text("曲げとせん断を分けないとき", "Where bending and shear are not told apart"),
    )

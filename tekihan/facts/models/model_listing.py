"""What a program's input listing says about the model, where the casebook's findings on modelling need it."""

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, number, text
from tekihan.text import Text

CHAPTER = Chapter.MEMBERS, 6


class BeamLevel(FactModel):
    kind = "beam_level"
    title = Text("大梁のレベル調整", "Girder levels")
    note = Text("床より高い梁には、下がったスラブが付きます。", "A girder above the floor level has a dropped slab.")

    storey: str = f.floor()
    place: str = f.place()
    face: str | None = choice("レベルの押さえ", "Face that is levelled", {"top": ("上面",), "bottom": ("下面",)})
    level: float | None = number(
        "床からのレベル", "Level from the floor", "mm", signed=True, note=Text("上が正", "Upward is positive")
    )


class TypedSlabFactor(FactModel):
    kind = "typed_slab_factor"
    title = Text("床による剛度増減率の直接入力", "Slab stiffness factors typed in")

    storey: str = f.floor()
    place: str = f.place()
    row: str = text("入力の番号", "Entry", key=True, blank="")
    phi: float | None = number(
        "床スラブによるφI", "φI from the slab", note=Text("0 は自動計算", "0 leaves it to the program")
    )

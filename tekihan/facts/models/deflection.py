"""How deflection was worked out."""

from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number
from tekihan.text import Text

CHAPTER = Chapter.FIRST_STAGE, 3


class CreepFactor(FactModel):
    kind = "creep_factor"
    title = Text("梁の変形増大係数", "Creep factors of beams")

    structure: str = choice(
        "梁の構造種別", "Structure of the beams",
        {"RC": ("RC", "RC造"), "S": ("S", "S造"), "SRC": ("SRC", "SRC造"), "W": ("木", "木造")}, key=True,
    )  # fmt: skip
    factor: float | None = number("梁の変形増大係数", "Creep factor of the beams", positive=True)
    tested: bool | None = flag("載荷実験で求めた係数", "Found by a loading test")

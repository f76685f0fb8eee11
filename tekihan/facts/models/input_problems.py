"""Doubts about the input itself, found while importing and reported by the `input.*` rules."""

from tekihan.facts.model import FactModel, text
from tekihan.text import Text


class _InputProblem(FactModel):
    internal = True

    table: str = text("表", "Table", key=True)
    row: str = text("行", "Row", key=True)
    field: str = text("項目", "Field", key=True)  # as kind.field
    about: str | None = text("対象", "Subject")
    storey: str | None = text("階", "Storey")
    place: str | None = text("位置", "Place")
    mark: str | None = text("符号", "Mark")
    case: str | None = text("ケース", "Case", context=True)


class InputConflict(_InputProblem):
    kind = "input_conflict"
    title = Text("食い違う入力", "Conflicting input")

    first: str | None = text("一方の値", "One value")
    second: str | None = text("他方の値", "The other value")


class ImplausibleValue(_InputProblem):
    kind = "implausible_value"
    title = Text("ありそうにない値", "Implausible value")

    value: str | None = text("値", "Value")
    usual: str | None = text("通常の範囲", "Usual range")

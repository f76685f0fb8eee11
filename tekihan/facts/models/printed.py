"""What is read from a report's pages rather than from its tables. Nobody fills these in."""

from tekihan.facts import fields as f
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.text import Text


class DiagramRatio(FactModel):
    """A member's largest ratio under one load; or, where some are over 1, each of those."""

    kind = "diagram_ratio"
    title = Text("検定比図", "Ratio diagrams")
    internal = True

    role: str = choice(
        "部材", "Member", {"column": ("柱",), "beam": ("梁",), "wall": ("壁",), "brace": ("筋かい",)}, key=True
    )
    storey: str = f.storey()
    place: str = f.place()
    load: str = text("荷重", "Load", key=True)
    position: str = text("断面位置", "Position", key=True, blank="")
    frame: str = text("フレーム", "Frame", key=True, blank="", context=True)
    check: str = text("検定", "Check", key=True)
    mark: str | None = f.mark()
    ratio: float | None = number("検定比", "Ratio")
    whole: bool | None = flag("すべての荷重とフレームの図がある", "Drawn for every load and in every frame")


class PrintedMark(FactModel):
    """A failure that a report prints where no reader knows the table."""

    kind = "printed_mark"
    title = Text("読み取れない表の NG・警告", "Failures printed in tables that are not read")
    internal = True

    section: str = text("節", "Section", key=True, blank="")
    row: str = text("行の見出し", "Row", key=True)
    page: str = text("ページ", "Page", key=True)
    line: str = text("行", "Line", key=True, blank="")
    file: str = text("ファイル", "File", key=True)
    sign: str | None = text("印の種類", "Sign")
    printed: str | None = text("出力", "As printed")


class TypedEntry(FactModel):
    """A row of the input listing that overrides a rank, Ds or Fes."""

    kind = "typed_entry"
    title = Text("入力データの直接入力", "Overrides in the input listing")
    internal = True

    section: str = text("節", "Section", key=True)
    entry: str = text("入力", "Entry", key=True)


class ReportPages(FactModel):
    """What the footers of all the PDFs show. Each fault is a list of printed page numbers, or blank."""

    kind = "report_pages"
    title = Text("計算書のページ", "Pages of the report")
    internal = True

    present: float | None = number("提出されたページ数", "Pages sent")
    total: float | None = number("総ページ数", "Pages in all")
    missing: str | None = text("欠けているページ", "Missing pages", blank="")
    repeated: str | None = text("重複するページ", "Repeated pages", blank="")
    mixed: str | None = text("計算日時・計算書ID の異なるページ", "Pages of another run", blank="")


class ReportProgram(FactModel):
    kind = "report_program"
    title = Text("計算プログラム", "The design program")
    internal = True

    name: str = text("プログラム", "Program", key=True, context=True)

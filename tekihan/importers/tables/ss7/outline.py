"""Where in the report a line stands: its section, and the sub-headings in force."""

import re
from typing import NamedTuple

from tekihan.importers.readers.page import JAPANESE
from tekihan.text import normalise

INPUT_LISTING = "入力データ出力"

_SECTION = re.compile(rf"(§ ?\d{{1,2}}|[1-9]\d?(?:\.[1-9]\d?){{1,4}}) (\S{{0,12}}{JAPANESE}.{{0,80}})")
_DECORATION = re.compile(r" ?(\[S=.*\]|<見[上下]げ>|\(\d+/\d+\)$)")
_PART = re.compile(rf"\(\d{{1,2}}\) (\S{{0,12}}{JAPANESE}[^:。]{{0,30}})")
_ANGLED = re.compile(r"< ?([^<>]{1,40}?) ?>")
_LABEL = re.compile(r"【 ?([^【】]{1,40}?) ?】(?: ?\(\d+/\d+\))?")
_LEVEL = re.compile(r"(\S+?) ?[層階](?: ?上| ?(下))?")
_RUNNING_HEAD = re.compile(rf"^- +(\S*{JAPANESE}\S*) +- *\n(?=(.*))", re.MULTILINE)
_FOOTER = re.compile(r"計算日時.*?\bP\. ?(\d{1,6}) /")


class Outline(NamedTuple):
    volume: str = ""  # 構造計算書, or the input listing that follows it
    number: str = ""
    title: str = ""
    part: str = ""  # (2) 梁
    case: str = ""  # < X方向正加力 >, < X加力 >
    combination: str = ""  # < X正Y負 >
    stage: str = ""  # 【Ds算定時】
    label: str = ""  # any other 【...】
    level: str = ""  # < RFL層 >, < 3F階 >

    @property
    def name(self) -> str:
        return " ".join(filter(None, (self.number, self.title, self.part)))

    def after(self, text: str) -> "Outline | None":
        """The outline below this line, if the line is a heading."""
        if text[:1] not in "§123456789(【<":
            return None
        if found := _SECTION.fullmatch(text):
            return Outline(self.volume, found[1].replace(" ", ""), _DECORATION.sub("", found[2]).strip())
        if found := _PART.fullmatch(text):
            return self._replace(part=_DECORATION.sub("", found[1]).strip(), stage="", label="", level="")
        if found := _LABEL.fullmatch(text):
            if found[1] in ("Ds算定時", "保有水平耐力時"):
                return self._replace(stage=found[1], level="")
            return self._replace(label=found[1])
        found = _ANGLED.fullmatch(_DECORATION.sub("", text))
        return self._under(found[1]) if found else None

    def _under(self, heading: str) -> "Outline":
        if found := _LEVEL.fullmatch(heading):
            return self._replace(level=found[1] + (found[2] or ""))
        if re.fullmatch("X[正負]Y[正負]", heading):
            return self._replace(combination=heading, case="", level="")
        return self._replace(case=heading, level="")


class RunningHead(NamedTuple):
    """SS7 repeats the headings in force at the top of each page, which is what lets an extract be read."""

    outline: Outline
    text: str


def running_head(page_text: str) -> RunningHead | None:
    candidates = _RUNNING_HEAD.finditer(page_text)  # a designer's stamp may look like one
    found = min(candidates, key=lambda found: not found[1].endswith(("計算書", "出力")), default=None)
    if found is None or not (found[1].endswith(("計算書", "出力")) or "Super Build" in page_text):
        return None
    text = normalise(found[2])
    section, *rest = text.split(" - ")
    outline = Outline(found[1]).after(section)
    if outline is None:
        return RunningHead(Outline(found[1]), "")
    for heading in rest:
        outline = outline.after(heading) or outline.after(f"<{heading}>") or outline
    return RunningHead(outline, text)


def holds_several_pages(page_text: str) -> bool:
    return len(_FOOTER.findall(page_text)) > 1


def printed_page(page_text: str) -> str:
    """From the program's own footer, since a stamp may number the page too."""
    found = _FOOTER.search(page_text)
    return found[1] if found else ""

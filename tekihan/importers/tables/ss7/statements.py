"""What the report states in a line or a sentence: the route, the seismic factors, messages and chosen options."""

import re
from collections.abc import Iterator, Sequence

from tekihan.importers.readers.page import Line, is_prose
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, skipped

_N = r"\d+(?:\.\d+)?(?: ?\*)?"
_MESSAGE = re.compile(r"([WCXN]\d{3,4}) (.+)")
_ROUTE = re.compile(r"([XY])加力 (ルート\S+)")
_CRITERION = re.compile(r"(建物高さ|塔状比) ?≦ ?\S+ (.*)")
_FACTORS = {
    "地域係数Z": "z", "用途係数I": "importance", "地盤種別による係数Tc": "tc", "建物の高さ": "height",
    "木造またはS造である階の高さ": "steel_height", "一次固有周期T": "period", "振動特性係数Rt": "rt",
}  # fmt: skip
_FACTOR = re.compile(rf"(?:[一二]次設計 )?(\D+?)(?: (?:m|sec))? ({_N})(?: ({_N}))?")
_CHECKED = {"する": "yes", "しない": "no"}
_DONE = "を(する|しない)"
# kind, field, the sentence, and our word for each phrase in what it says; with no words, it is taken as it stands
_OPTIONS: tuple[tuple[str, str, str, dict[str, str]], ...] = (
    ("declaration", "structure", r"主体構造 *: *(RC|SRC|S)造 *\n", {}),
    ("declaration", "foundation", r"基礎形式 *: *(\S+)", {"杭": "pile", "直接": "direct", "布": "direct", "べた": "direct"}),
    (
        "declaration", "shear_formula", r"柱・梁Qu算定式は、(.+)",
        {"荒川mean": "arakawa_mean", "荒川min": "arakawa_min", "靭性指針": "ductility"},
    ),
    (
        "declaration", "load_pattern", r"保有水平耐力時における外力分布(.+)",
        {"変更しない": "ai", "Qun": "qun", "必要保有水平耐力": "qun", "Ai": "ai", "直接入力": "other"},
    ),
    (
        # The guarantee design's sentence. That of the section checks has its standard in brackets after 検討.
        "declaration", "bond_standard", r"梁の付着割裂破壊の検討(?![(]|をしない)(.+)",
        {"RC規準2010": "rc2010", "RC規準2018": "rc2018", "靭性指針": "ductility"},
    ),
    ("bond_method", "standard", r"梁の付着 (RC規準\d{4})を採用", {}),
    ("bond_method", "beam_allowable", rf"梁の付着 使用性確保・損傷制御の検討\(RC規準\){_DONE}", _CHECKED),
    ("bond_method", "beam_safety", rf"梁の付着 安全性確保の検討\(RC規準\){_DONE}", _CHECKED),
    ("bond_method", "column_allowable", rf"柱の付着の検討\(RC規準\){_DONE}", _CHECKED),
    ("bond_method", "beam_splitting", rf"梁の付着割裂破壊の検討{_DONE}", _CHECKED),
    ("bond_method", "column_splitting", rf"柱の付着割裂破壊の検討{_DONE}", _CHECKED),
    ("bond_method", "end_extension", r"梁のカットオフ余長は、端部: *(\d+)d", {}),
    ("bond_method", "center_extension", r"梁のカットオフ余長は、.*中央部: *(\d+)d", {}),
    ("bond_method", "hooks", r"梁の末端のフックは(あり|なし)", {}),
)  # fmt: skip


def states_ai(text: str) -> bool:
    return "層せん断力分布係数は、Ai分布による" in text


def read_options(page: int, text: str, forces_follow_ai: bool) -> Iterator[Record | Skipped]:
    """From a page's plain text. Most are stated twice: in the report and in the input listing."""
    text = text.replace("靱", "靭")
    for kind, field, sentence, words in _OPTIONS:
        if found := re.search(sentence, text):
            if "変更しない" in found[1] and not forces_follow_ai:
                continue  # unchanged, but from a distribution that is not known
            value = next((ours for theirs, ours in words.items() if theirs in found[1]), "") if words else found[1]
            yield Record(kind, page, {field: value}) if value else Skipped(page, found[0])
    if found := re.search(r"計算ルート *:.*X加力 ルート([-\d]+).*Y加力 ルート([-\d]+)", text):
        for axis, route in zip("XY", found.groups(), strict=True):
            yield Record("route", page, {"axis": axis, "route": route})


def read_messages(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """A long message runs on to further lines."""
    messages: list[tuple[int, str, list[str]]] = []
    listing = False
    for line in lines:
        if found := _MESSAGE.fullmatch(line.text):
            messages.append((line.page, found[1], [found[2]]))
        elif line.text == "No メッセージ":
            listing = True
        elif messages and not line.text[0].isascii():
            messages[-1][2].append(line.text)
        elif listing or messages:
            yield skipped(line)
    for page, code, parts in messages:
        yield Record("program_message", page, {"code": code, "message": "".join(parts)})


def read_route(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    for line in lines:
        if found := _ROUTE.match(line.text):
            yield Record("route", line.page, {"axis": found[1], "route": found[2]})
        elif found := _CRITERION.fullmatch(line.text):
            figures = re.findall(r"\d+\.\d+", found[2])
            if len(figures) != 2:
                yield skipped(line)
                continue
            field = "height" if found[1] == "建物高さ" else "slenderness"
            for axis, figure in zip("XY", figures, strict=True):
                yield Record("route", line.page, {"axis": axis, field: figure})
        elif re.match("[XY]加力", line.text) and "(" not in line.text:
            yield skipped(line)


def read_seismic_factors(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """One value serves both directions. C0 is printed twice: for the first design stage, then for the second."""
    stages = ["c0_first", "c0_second"]
    whole = any(line.text.startswith("地域係数") for line in lines)  # an extract may start at the second
    for line in lines:
        found = _FACTOR.fullmatch(line.text)
        label = found[1].replace(" ", "") if found else ""
        field = stages.pop(0) if "標準せん断力係数" in line.text and stages and whole else _FACTORS.get(label)
        if found and field:
            for axis, figure in (("X", found[2]), ("Y", found[3] or found[2])):
                cells = {"axis": axis, field: figure}
                if field == "period":
                    cells["typed_in"] = "yes" if "*" in figure else "no"
                yield Record("seismic_factors", line.page, cells)
        elif not is_prose(line) and any(name in line.text.replace(" ", "") for name in (*_FACTORS, "標準せん断力係数")):
            yield skipped(line)

"""What a report leaves out: parts that the program did not design, and headings with nothing under them."""

import re
from collections.abc import Iterator, Sequence

from tekihan.importers.readers.page import Line
from tekihan.importers.tables.ss7.outline import INPUT_LISTING, Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, Whole

_STATEMENTS = {
    r"2\.1\.\d (上部構造|基礎構造|設計上準拠.*)": "design_policy",
    r"2\.2\.[123] (上部構造|基礎構造|使用プログラム.*)": "calculation_policy",
    r"3\.2 その他": "message_comments",
    r"11\.1\.1 構造計算方針": "capacity_policy",
    r"§\d+ 総合所見": "conclusion",
}
_OTHER_MEMBERS = {"secondary_beams": "小梁", "cantilevers": "片持梁", "slabs": "床"}


def _statement(outline: Outline) -> dict[str, str]:
    name = f"{outline.number} {outline.title}"
    section = next((ours for theirs, ours in _STATEMENTS.items() if re.fullmatch(theirs, name)), None)
    return {"section": section, "number": outline.number} if section else {}


def _scope(item: str, designed: bool, line: Line) -> Record:
    return Record("design_scope", line.page, {"item": item, "designed": line.placed("yes" if designed else "no")})


def read_statement(outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    written = [line for line in lines if not line.text.startswith("出力日時")]  # the report's last line
    if written and (statement := _statement(outline)):
        yield Record("report_statement", written[0].page, statement | {"written": written[0].placed("yes")})


def read_other_members(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """RC and steel members each have their switch. One that is off leaves something to be designed elsewhere."""
    for line in lines:
        for item, name in _OTHER_MEMBERS.items():
            if line.text == "検定を行っていない。" or line.text.endswith(f"{name}の算定をしない。"):
                yield _scope(item, False, line)


def read_foundation_items(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """The list under ・検討項目 names all that is calculated."""
    texts = [line.text for line in lines]
    if "・基礎を考慮しない。" in texts:
        yield _scope("footings", False, lines[texts.index("・基礎を考慮しない。")])
    if "・検討項目" in texts and any(re.match("・基礎形式.*杭", text) for text in texts):
        start = texts.index("・検討項目")
        end = next((at for at in range(start + 1, len(texts)) if texts[at][0] == "・"), len(texts))
        yield _scope(
            "pile_bodies", any(re.search("杭.*(水平抵抗|断面算定)", text) for text in texts[start:end]), lines[start]
        )


def _met(whole: Whole) -> list[tuple[Outline, int]]:
    return [(outline, page) for outline, page in whole.headings if outline.volume != INPUT_LISTING]


def omissions(whole: Whole) -> Iterator[Record]:
    headings = _met(whole)
    written = {record.cells["number"] for record in whole.records if record.table == "report_statement"}
    for outline, page in headings:
        if (statement := _statement(outline)) and outline.number not in written:
            yield Record("report_statement", page, statement | {"written": "no"})
    stated = {record.cells["item"] for record in whole.records if record.table == "design_scope"}
    designed = {
        "secondary_beams": r"13\.\S+ \S*小梁", "cantilevers": r"13\.\S+ \S*片持梁", "slabs": r"13\.\S+ \S*(床|スラブ)",
        "footings": r"12\.1\.12\.\d+ 断面算定表.*", "ground": r"12\.2\S* .*",
    }  # fmt: skip
    for item, heading in designed.items():
        pages = [page for outline, page in headings if re.fullmatch(heading, f"{outline.number} {outline.title}")]
        if pages and item not in stated:
            stated.add(item)
            yield Record("design_scope", pages[0], {"item": item, "designed": "yes"})
    chapters = {outline.number: page for outline, page in reversed(headings)}
    if "ground" not in stated and "§12" in chapters and "§13" in chapters:  # the chapter is there to its end
        yield Record("design_scope", chapters["§12"], {"item": "ground", "designed": "no"})


def considered_loads(whole: Whole) -> Iterator[Record]:
    """Snow or wind that is considered has a section of its coefficients; otherwise there is only a sentence."""
    for outline, page in _met(whole):
        for field, title in (("snow", "積雪荷重に関する係数など"), ("wind", "風荷重に関する係数など")):
            if outline.title == title:
                yield Record("load_conditions", page, {field: "yes"})

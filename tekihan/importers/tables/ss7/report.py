"""Goes through an SS7 report page by page, and hands each passage to the parser for its heading."""

import re
from collections.abc import Callable, Iterable, Sequence

from tekihan.importers.readers.page import Line, holds_data
from tekihan.importers.tables.ss7.contents import NO_HEADING, SEVERAL_PAGES, Contents
from tekihan.importers.tables.ss7.outline import (
    INPUT_LISTING,
    Outline,
    RunningHead,
    holds_several_pages,
    printed_page,
    running_head,
)
from tekihan.importers.tables.ss7.passages import Passages
from tekihan.importers.tables.ss7.records import Record, Skipped
from tekihan.text import Text, fold, normalise

_FURNITURE = re.compile(r"Super Build|計算日時|計算書ID|UserID|^P\. ?\d+ ?/|^\[.*\] 結果\d$|^- \S+ -$")
_NOTHING_HERE = re.compile(r"該当するデータはありません|^・\S+を考慮しない。$")
_RESULTS = re.compile("断面検定表$|付着割裂|柱脚の検定|層の耐力比")


class Report:
    def __init__(self) -> None:
        self.contents = Contents()
        self.is_ss7 = False
        self._passages = Passages()
        self._outline = Outline()
        self._passage: list[Line] = []
        self._printed_page: int | None = None

    def read_page(self, number: int, text: str, lines: Callable[[], Sequence[Line]]) -> None:
        """`lines` is called only if the page's plain text shows a heading that has a parser."""
        if "・・・・・" in text:
            return  # the table of contents
        if holds_several_pages(text):
            self.lose(number, SEVERAL_PAGES)
            return
        head, printed = running_head(text), printed_page(text)
        follows = printed is None or printed - 1 == self._printed_page
        self._printed_page = printed
        self.is_ss7 |= head is not None or "SS7" in text
        if head is None and self._outline.volume:
            self._enter(Outline())  # a page that the designer has put in
        if head and not (follows and head.outline == self._outline._replace(label="")):
            self._enter(head.outline)
        plain = [normalise(line) for line in text.split("\n")]
        if head and head.text:
            del plain[len(plain) - 1 - plain[::-1].index(head.text)]
        outlines = self._survey(number, plain)
        if head or "SS7" in text:
            self._list_skipped(self._passages.read_statements(number, text, lines), outlines[-1])
        if not any(map(self._passages.wants, outlines)):
            self._enter(outlines[-1])
            return
        for line in _body(lines(), head):
            if outline := self._outline.after(line.text):
                if outline != self._outline:
                    self._enter(outline)
            else:
                self._passage.append(line)

    def lose(self, page: int, why: Text) -> None:
        """The page after a lost one cannot be taken to continue the page before it."""
        self.contents.lose(page, why)
        self._enter(Outline())

    def records(self) -> list[Record]:
        self._enter(Outline())
        items = self._passages.finish()
        self._list_skipped(items, self._outline)
        return [item for item in items if isinstance(item, Record)]

    def _survey(self, page: int, plain: list[str]) -> list[Outline]:
        """The outlines that the page goes through. Those that have text and no parser are noted as not read."""
        outlines = [self._outline]
        noted = False
        self._note_heading(self._outline)
        for text in plain:
            if outline := outlines[-1].after(text):
                outlines.append(outline)
                self._note_heading(outline)
                noted = False
            elif not noted and text and not _FURNITURE.search(text):
                noted, current = True, outlines[-1]
                if not current.number:
                    if not current.volume:
                        self.contents.lose(page, NO_HEADING)
                elif not (self._passages.knows(current) or _NOTHING_HERE.search(text) or self._is_preamble(current)):
                    self._pass_over(current, page)
        return outlines

    def _pass_over(self, outline: Outline, page: int) -> None:
        holds_results = self._passages.knows_section(outline) or _RESULTS.search(outline.title)
        if holds_results and outline.volume != INPUT_LISTING and not outline.part.endswith("図"):
            self.contents.miss_table(outline, page)
        else:
            self.contents.pass_over(outline, page)

    def _note_heading(self, outline: Outline) -> None:
        self._passages.note_heading(outline, self.contents.chapter_of(outline))

    def _enter(self, outline: Outline) -> None:
        if self._passage and self._passages.wants(self._outline):
            self._list_skipped(self._passages.read(self._outline, self._passage), self._outline)
        if self._passage and self._passages.knows(self._outline):
            self.contents.note_read(self._outline)
        elif self._outline.number:
            for line in filter(holds_data, self._passage):
                self._pass_over(self._outline, line.page)
        self._outline, self._passage = outline, []

    def _list_skipped(self, items: Iterable[Record | Skipped], outline: Outline) -> None:
        for item in items:
            if isinstance(item, Skipped):
                self.contents.skip(outline, item)

    def _is_preamble(self, outline: Outline) -> bool:
        """The legend between a section's heading and its first sub-heading."""
        return self._passages.knows_section(outline) and not outline.part


def _body(lines: Sequence[Line], head: RunningHead | None) -> list[Line]:
    body = [line for line in lines if not _FURNITURE.search(line.text)]
    return body[1:] if head and body and fold(body[0].text) == fold(head.text) else body

"""Goes through a report page by page: hands each passage to its reader, and searches the rest for printed failures."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, cached_property, lru_cache
from typing import Protocol

from tekihan.facts.fact import PlacedText, Spot
from tekihan.facts.models import input_kinds
from tekihan.importers.readers.page import NUMBER, Leaf, Line, Word, holds_data, lines_of
from tekihan.importers.table import Footer
from tekihan.importers.tables.failure_signs import SUSPECT
from tekihan.importers.tables.marks import Marks
from tekihan.importers.tables.ss7 import margins
from tekihan.importers.tables.ss7.contents import NO_HEADING, SEVERAL_PAGES, Contents
from tekihan.importers.tables.ss7.diagrams import Diagrams, is_diagram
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
from tekihan.importers.tables.ss7.stamps import without_stamps
from tekihan.text import Text, normalise

_NOTHING_HERE = re.compile(r"該当するデータはありません|^・?\S+[をは]考慮し(ない|ていない)。$")
_RESULTS = re.compile("断面検定表$|付着割裂|柱脚の検定|層の耐力比")
_LEGEND = re.compile("【(凡例|記号説明)】")
_DRAWING = re.compile(r"S=1/\d")
_plain = lru_cache(maxsize=4096)(normalise)  # headers and legends come again on every page


class Page(Protocol):
    text: str
    leaf: Leaf

    def words(self) -> list[Word]: ...


class _Sheet:
    """A page without its head, its footer and any stamps. Its words are fetched only when they are asked for."""

    def __init__(self, page: Page) -> None:
        self.page, self.number = page, page.leaf.number
        self.leaf = page.leaf._replace(printed=printed_page(page.text) or page.leaf.printed)
        self.head: RunningHead | None = running_head(page.text)

    @cached_property
    def all_lines(self) -> list[Line]:
        return lines_of(self.leaf, without_stamps(self.leaf, self.page.words()))

    @cached_property
    def body(self) -> margins.Body:
        return margins.Body(self.all_lines, self.head)

    @cached_property
    def _lines(self) -> list[Line]:
        return self.body.lines(self.all_lines)

    def lines(self) -> list[Line]:
        return self._lines

    def plain(self) -> list[str]:
        """In the order of drawing, which is nearly that of reading."""
        plain = list(map(_plain, self.page.text.split("\n")))
        if self.head and self.head.text:
            del plain[len(plain) - 1 - plain[::-1].index(self.head.text)]
        return [text for text in plain if text and not (self.head and margins.is_furniture(text))]


class Report:
    def __init__(self, file: str) -> None:
        self.contents = Contents()
        self.marks = Marks(file)
        self.footers: list[Footer] = []
        self._file = file
        self._programs: dict[str, int] = {}
        self._totals: dict[tuple[str, str], int | None] = {}
        self._passages = Passages()
        self._diagrams = Diagrams()
        self._outline = Outline()
        self._passage: list[Line] = []
        self._page_lines: dict[int, list[Line]] = {}  # of the pages that the passage is on

    def read_page(self, page: Page) -> None:
        sheet, text = _Sheet(page), page.text
        if holds_several_pages(text):
            self.lose(sheet.number, SEVERAL_PAGES)
            return
        head, follows = sheet.head, self._note_footer(sheet)
        if head is None and (self._outline.volume or "SS7" not in text):
            self._read_foreign(sheet)
            return
        if head and not head.text and "・・・・・" in text:
            self._enter(head.outline)
            self.contents.note_heading(head.outline, sheet.number)
            self.contents.note_table_of_contents(head.outline.volume, text)
            return
        if head and not (follows and head.outline == self._outline._replace(label="")):
            self._enter(head.outline)
        plain = sheet.plain()
        outlines = [self._outline]
        for line in plain:
            outlines += filter(None, [outlines[-1].after(line)])
        stated = self._passages.read_statements(sheet.number, text, sheet.lines)
        self._note(stated, next((outline for outline in outlines if outline.number), outlines[0]))
        wanted = any(self._passages.wants(outline) or is_diagram(outline) for outline in outlines)
        if wanted or len({outline.number for outline in outlines}) > 2 or SUSPECT.search(text):
            self._read_lines(sheet)
        else:
            self._read_plain(sheet, plain)

    def lose(self, page: int, why: Text) -> None:
        """The page after a lost one cannot be taken to continue the page before it."""
        self._enter(Outline())
        self.contents.lose(page, why)

    def records(self) -> list[Record]:
        self._enter(Outline())
        items = self._passages.finish()
        self._note((item for item in items if isinstance(item, Skipped)), self._outline)
        printed = {footer.page: str(footer.number) for footer in self.footers}
        records = [_on_its_page(item, printed) for item in items if isinstance(item, Record)]
        records += self._diagrams.records(records[:], self._pages_are_missing())
        for outline, leaf, word in self._diagrams.strays:
            self.contents.skip(outline, Skipped(leaf.number, word.text))
            self.marks.note_ratio(outline.title, leaf, word)
        records += self.marks.records(records[:])
        programs = [Record("report_program", page, {"name": name}) for name, page in self._programs.items()]
        return records + programs if records else []

    def _note_footer(self, sheet: _Sheet) -> bool:
        """Whether the page follows the one before it."""
        printed, text = sheet.leaf.printed, sheet.page.text
        if not (sheet.head and printed):
            return True
        volume, run = sheet.head.outline.volume, margins.run_of(text)
        if (volume, run) not in self._totals:
            self._totals[volume, run] = margins.total_of(sheet.all_lines)
            self._programs.setdefault(margins.program_of(text) or "Super Build/SS7", sheet.number)
        self.footers.append(Footer(self._file, sheet.number, volume, int(printed), self._totals[volume, run], run))
        return [(f.volume, f.number + 1, f.run) for f in self.footers[-2:-1]] == [(volume, int(printed), run)]

    def _pages_are_missing(self) -> bool:
        pages = [footer for footer in self.footers if footer.volume != INPUT_LISTING]
        return bool(pages) and len({footer.number for footer in pages}) < (pages[0].total or 0)

    def _read_foreign(self, sheet: _Sheet) -> None:
        """Another program's page, or one that the designer has put in."""
        text = sheet.page.text
        self._enter(Outline())
        self.marks.note_text(text)
        if text.strip():
            self.contents.lose(sheet.number, NO_HEADING)
        if SUSPECT.search(text):
            self.marks.search("", sheet.all_lines, sheet.all_lines)

    def _read_plain(self, sheet: _Sheet, plain: Sequence[str]) -> None:
        """No reader wants this page, and nothing on it looks like a failure."""
        noted = only_a_legend = _is_only_a_legend(sheet.page.text, plain)
        self._note_heading(sheet.number)
        for text in plain:
            if outline := self._outline.after(text):
                self._enter(outline)
                self._note_heading(sheet.number)
                noted = only_a_legend
            elif not noted and not _NOTHING_HERE.search(text) and not self._is_preamble():
                self._pass_over(sheet.number)
                noted = True

    def _read_lines(self, sheet: _Sheet) -> None:
        lines = sheet.lines()
        only_a_legend = _is_only_a_legend(sheet.page.text, [line.text for line in lines])
        self._page_lines[sheet.number] = lines
        headings = [(float("inf"), self._outline)]
        unknown: dict[str, list[Line]] = {}
        self._note_heading(sheet.number)
        for line in lines:
            if outline := self._outline.after(line.text):
                if outline != self._outline:
                    self._enter(outline)
                    self._note_heading(sheet.number)
                    headings.append((line.words[0].top, outline))
            elif not is_diagram(self._outline):
                if self._passages.wants(self._outline):
                    self._passage.append(line)
                if not self._passages.knows(self._outline):
                    unknown.setdefault(self._outline.title, []).append(line)
                    empty = only_a_legend or _NOTHING_HERE.search(line.text)
                    if not empty and (holds_data(line) or not self._is_preamble()):
                        self._pass_over(sheet.number)
        for title, some in unknown.items():
            self.marks.search(title, some, lines)
        if any(is_diagram(outline) for _, outline in headings):
            words = list(filter(sheet.body.holds, without_stamps(sheet.leaf, sheet.page.words())))
            for outline in self._diagrams.read(sheet.leaf, words, headings):
                self.contents.note_read(outline, sheet.number)

    def _pass_over(self, page: int) -> None:
        outline = self._outline
        if not outline.number:
            if not outline.volume:
                self.contents.lose(page, NO_HEADING)
        else:
            holds_results = self._passages.knows_section(outline) or _RESULTS.search(outline.title)
            if holds_results and outline.volume != INPUT_LISTING and not outline.part.endswith("図"):
                self.contents.miss_table(outline, page)
            else:
                self.contents.pass_over(outline, page)

    def _is_preamble(self) -> bool:
        """The legend between a section's heading and its first sub-heading."""
        return self._passages.knows_section(self._outline) and not self._outline.part and not self._outline.label

    def _note_heading(self, page: int) -> None:
        self._passages.note_heading(self._outline, self.contents.note_heading(self._outline, page), page)
        self._diagrams.note_heading(self._outline)

    def _enter(self, outline: Outline) -> None:
        if self._passage:
            items = self._passages.read(self._outline, self._passage)
            self._note(items, self._outline)
            if self._passages.knows(self._outline):
                self._note_rest(items)
        self._outline, self._passage = outline, []
        self._page_lines = dict(list(self._page_lines.items())[-1:])

    def _note_rest(self, items: Sequence[Record | Skipped]) -> None:
        """A reader lists what it cannot read, so its other pages were read; and a failure may stand in what it lists."""
        skipped = [item for item in items if isinstance(item, Skipped)]
        failed = {item.page for item in skipped}
        for page in {line.page for line in self._passage} - failed - {item.page for item in items}:
            if any(holds_data(line) for line in self._passage if line.page == page):
                self.contents.note_read(self._outline, page)
        for page in sorted(failed):
            lines = [line for line in self._passage if line.page == page]
            self.marks.search(self._outline.title, lines, self._page_lines[page])

    def _note(self, items: Iterable[Record | Skipped], outline: Outline) -> None:
        read = set()
        for item in items:
            if isinstance(item, Skipped):
                self.contents.skip(outline, item)
            else:
                read.add((item.page, item.table if isinstance(item.table, str) else ""))
        for page, kind in read:
            self.contents.note_read(outline, page, judged=not (kind and _is_only_context(kind)))


def _on_its_page(record: Record, printed: Mapping[int, str]) -> Record:
    """What is inferred rather than read has no box, but is still cited by its printed page."""
    if any(
        isinstance(text, PlacedText) and (text.spot.printed_page or text.spot.box) for text in record.cells.values()
    ):
        return record
    spot = Spot(record.page, printed.get(record.page, ""))
    return record._replace(cells={name: PlacedText.at(text, spot) for name, text in record.cells.items()})


@cache
def _is_only_context(kind: str) -> bool:
    return all(spec.context or spec.key for spec in input_kinds()[kind].fields.values()) and any(
        spec.context for spec in input_kinds()[kind].fields.values() if not spec.key
    )


def _is_only_a_legend(text: str, lines: Sequence[str]) -> bool:
    if not _LEGEND.search(text) or _DRAWING.search(text):
        return False
    return all(sum(NUMBER.fullmatch(word) is not None for word in line.split()) < 2 for line in lines)

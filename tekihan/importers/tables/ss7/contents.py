"""Keeps account of every page: how far it was judged, and what on it was not read."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Literal

from tekihan.importers.ranges import number_ranges
from tekihan.importers.table import PageRun, Unread
from tekihan.importers.tables.ss7.outline import INPUT_LISTING, Outline
from tekihan.importers.tables.ss7.records import Skipped
from tekihan.text import Text

NO_TEXT = Text(
    "スキャンか画像のページで、文字を取り出せません。計算書であれば、プログラムから直接出力した PDF か CSV を用意してください",
    "these pages are scanned or are pictures, with no text; if they are a calculation, ask for the program's own output",
)
DAMAGED = Text("ページが壊れています", "these pages are damaged")
NO_HEADING = Text(
    "SS7 の見出しがないページです。NG、警告、1 を超える検定比を探しただけで、表は読んでいません",
    "no heading of an SS7 report is on these pages; they were only searched for an NG, a warning or a ratio over 1",
)
NO_CALCULATION = Text(
    "構造計算書ではないようです (図面、地盤調査報告書など)。判定には使っていません",
    "this seems to be no calculation (drawings or a soil report, say), and was not judged",
)
SEVERAL_PAGES = Text(
    "複数のページを 1 枚に集約した PDF は読めません", "several pages are printed on each of these sheets"
)
_NO_READER = Text(
    "この表には対応していません。必要なら表に転記してください",
    "this table is not supported; enter it in a sheet if it is needed",
)
_EXAMPLE_LENGTH = 100
_LISTED_CHAPTER = re.compile(r"^§ ?(\d{1,2}) (\S.*?) ?(?:・{2,}.*)?$", re.MULTILINE)


def page_ranges(pages: Iterable[int]) -> str:
    return "p." + ", ".join(number_ranges(pages))


class _Account:
    """One page's. Its sections are those with data on it, or failing that the last that it names."""

    def __init__(self) -> None:
        self.named = Outline()
        self.judged: dict[Outline, None] = {}
        self.left: dict[Outline, None] = {}

    @property
    def state(self) -> Literal["judged", "partly", "unread", "no_data"]:
        if self.judged:
            return "partly" if self.left else "judged"
        return "unread" if self.left else "no_data"

    @property
    def sections(self) -> list[Outline]:
        with_data = [outline for outline in self.judged | self.left if outline.number]
        return sorted(with_data, key=lambda outline: list(map(int, re.findall(r"\d+", outline.number)))) or [self.named]


class Contents:
    def __init__(self) -> None:
        self._pages: dict[int, _Account] = defaultdict(_Account)
        self._chapters: dict[tuple[str, str], str] = {}
        self._sections: dict[tuple[str, str], dict[str, set[int]]] = defaultdict(lambda: defaultdict(set))
        self._tables: dict[str, set[int]] = defaultdict(set)
        self._partly_read: set[tuple[str, str]] = set()
        self._lines: dict[str, list[Skipped]] = defaultdict(list)
        self.lost: dict[Text, list[int]] = defaultdict(list)

    def note_table_of_contents(self, volume: str, text: str) -> None:
        """An extract may lack the page on which a chapter opens."""
        for number, title in _LISTED_CHAPTER.findall(text):
            self._chapters.setdefault((volume, number), title)

    def note_heading(self, outline: Outline, page: int) -> str:
        """Gives the chapter's title, if that has been met."""
        key = _chapter(outline)
        self._pages[page].named = _section(outline)
        if outline.number.startswith("§"):
            self._chapters[key] = outline.title
        return self._chapters.get(key, "")

    def note_read(self, outline: Outline, page: int, judged: bool = True) -> None:
        """What is read only to be shown leaves its page partly judged."""
        self._partly_read.add(_chapter(outline))
        if not judged:
            self._pages[page].left[_section(outline)] = None
        self._pages[page].judged[_section(outline)] = None

    def pass_over(self, outline: Outline, page: int) -> None:
        self._sections[_chapter(outline)][_section(outline).name].add(page)
        self._pages[page].left[_section(outline)] = None

    def miss_table(self, outline: Outline, page: int) -> None:
        """A table of results that a user would expect to be screened, so it is named on its own."""
        self._tables[outline.name].add(page)
        self._pages[page].left[_section(outline)] = None

    def skip(self, outline: Outline, what: Skipped) -> None:
        self._lines[outline.name].append(what)
        self._pages[what.page].left[_section(outline)] = None

    def lose(self, page: int, why: Text) -> None:
        self.lost[why].append(page)
        self._pages[page].left[Outline()] = None

    def runs(self, file: str, count: int) -> Iterator[PageRun]:
        """Each page is in just one."""
        for (section, state, chapter), run in groupby(range(1, count + 1), self._described):
            pages = list(run)
            yield PageRun(file, section, pages[0], pages[-1], state, chapter)

    def _described(self, page: int) -> tuple[str, Literal["judged", "partly", "unread", "no_data"], str]:
        account = self._pages[page]
        sections = account.sections
        volume, number = _chapter(sections[0])
        names = "; ".join(section.name for section in sections)
        if volume == INPUT_LISTING:
            return f"{volume} {names}".strip(), account.state, volume
        return names or volume, account.state, self._chapter_name(volume, number) if number else ""

    def _chapter_name(self, volume: str, number: str) -> str:
        return f"§{number} {self._chapters.get((volume, number), '')}".strip()

    def unread(self, file: str) -> Iterator[Unread]:
        for why, pages in self.lost.items():
            yield Unread(file, page_ranges(pages), why)
        for name, lines in self._lines.items():
            example = lines[0].text[:_EXAMPLE_LENGTH]
            reason = Text(
                f"読めない行・項目が {len(lines)} 件あります。最初は p.{lines[0].page} の「{example}」です",
                f"{len(lines)} line(s) or item(s) could not be read; the first, on p.{lines[0].page}, is '{example}'",
            )
            yield Unread(file, f"{name} ({page_ranges(line.page for line in lines)})".strip(), reason)
        for name, table_pages in self._tables.items():
            yield Unread(file, f"{name} ({page_ranges(table_pages)})", _NO_READER)
        listing: set[int] = set()
        for (volume, number), sections in self._sections.items():
            if volume == INPUT_LISTING:
                listing.update(*sections.values())
                continue
            names = "; ".join(f"{name} ({page_ranges(pages)})" for name, pages in sections.items())
            title = self._chapter_name(volume, number) + (" (一部)" if (volume, number) in self._partly_read else "")
            yield Unread(file, title, Text(f"読み取りの対象でない節: {names}", f"sections that are not read: {names}"))
        if listing:
            pages_of = page_ranges(listing)
            reason = Text(
                f"一部の表と計算条件のほかは読みません ({pages_of})",
                f"only some tables and options are read ({pages_of})",
            )
            yield Unread(file, INPUT_LISTING, reason)


def _section(outline: Outline) -> Outline:
    return Outline(outline.volume, outline.number, outline.title)


def _chapter(outline: Outline) -> tuple[str, str]:
    return outline.volume, outline.number.lstrip("§").partition(".")[0]

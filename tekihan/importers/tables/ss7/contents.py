"""Keeps account of what was not read, and says so briefly."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from tekihan.importers.table import Unread
from tekihan.importers.tables.ss7.outline import INPUT_LISTING, Outline
from tekihan.importers.tables.ss7.records import Skipped
from tekihan.text import Text

NO_TEXT = Text("画像のページで、文字を取り出せません", "these pages are pictures, with no text")
DAMAGED = Text("ページが壊れています", "these pages are damaged")
NO_HEADING = Text("SS7 の見出しがないページです", "these pages have no SS7 heading")
SEVERAL_PAGES = Text(
    "複数のページを 1 枚に集約した PDF は読めません", "several pages are printed on each of these sheets"
)
_NO_READER = Text(
    "この表には対応していません。必要なら表に転記してください",
    "this table is not supported; enter it in a sheet if it is needed",
)
_EXAMPLE_LENGTH = 100


def page_ranges(pages: Iterable[int]) -> str:
    runs: list[list[int]] = []
    for page in sorted(set(pages)):
        if runs and page == runs[-1][1] + 1:
            runs[-1][1] = page
        else:
            runs.append([page, page])
    return "p." + ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs)


class Contents:
    def __init__(self) -> None:
        self._chapters: dict[tuple[str, str], str] = {}
        self._sections: dict[tuple[str, str], dict[str, set[int]]] = defaultdict(lambda: defaultdict(set))
        self._tables: dict[str, set[int]] = defaultdict(set)
        self._partly_read: set[tuple[str, str]] = set()
        self._lines: dict[str, list[Skipped]] = defaultdict(list)
        self.lost: dict[Text, list[int]] = defaultdict(list)

    def chapter_of(self, outline: Outline) -> str:
        """The chapter's title, once its heading has been met."""
        key = _chapter(outline)
        if outline.number.startswith("§"):
            self._chapters[key] = outline.title
        return self._chapters.get(key, "")

    def pass_over(self, outline: Outline, page: int) -> None:
        self._sections[_chapter(outline)][outline._replace(part="").name].add(page)

    def miss_table(self, outline: Outline, page: int) -> None:
        """A table of results that a user would expect to be screened, so it is named on its own."""
        self._tables[outline.name].add(page)

    def note_read(self, outline: Outline) -> None:
        self._partly_read.add(_chapter(outline))

    def skip(self, outline: Outline, what: Skipped) -> None:
        self._lines[outline.name].append(what)

    def lose(self, page: int, why: Text) -> None:
        self.lost[why].append(page)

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
            title = f"§{number} {self._chapters.get((volume, number), '')}".strip()
            title += " (一部)" if (volume, number) in self._partly_read else ""
            yield Unread(file, title, Text(f"読み取りの対象でない節: {names}", f"sections that are not read: {names}"))
        if listing:
            pages_of = page_ranges(listing)
            reason = Text(
                f"スパンと計算条件の一部のほかは読みません ({pages_of})",
                f"only the spans and some options are read ({pages_of})",
            )
            yield Unread(file, INPUT_LISTING, reason)


def _chapter(outline: Outline) -> tuple[str, str]:
    return outline.volume, outline.number.lstrip("§").partition(".")[0]

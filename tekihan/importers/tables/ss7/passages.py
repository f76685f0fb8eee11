"""Chooses the reader for each passage of a report, and gathers what the readers give."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

from tekihan.importers.readers.page import Line
from tekihan.importers.tables.ss7.described import library
from tekihan.importers.tables.ss7.described.reading import PassageReader
from tekihan.importers.tables.ss7.described.statements import read_statement, stated_in
from tekihan.importers.tables.ss7.girders import Frames, girder_records, reconciled
from tekihan.importers.tables.ss7.outline import INPUT_LISTING, Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, Whole, checked

_Reader = Callable[[Outline, Sequence[Line]], Iterator[Record | Skipped]]


@cache
def _all_readers() -> dict[int, PassageReader]:
    return {id(description): PassageReader(description) for description in library.all_passages()}


def likely_read() -> str:
    """A pattern for the text of most pages whose words are needed: their heading is that of a description or a diagram."""
    titles = "|".join(dict.fromkeys(each.section.pattern for each in library.all_passages()))
    return rf"(?m)^[\d.]+ +(?:{titles}|.*検定比図\S*)(?: |$)"


class Passages:
    """One for each report. A passage is the lines between two headings, over however many pages."""

    def __init__(self) -> None:
        self._records: list[Record] = []
        self._frames = Frames()
        self._headings: dict[Outline, int] = {}

    def wants(self, outline: Outline) -> bool:
        """Whether some reader looks at the lines under this heading, so that their words are worth fetching."""
        return bool(library.descriptions_of(outline) or self._frame_reader(outline))

    def knows(self, outline: Outline) -> bool:
        """Whether a reader takes this passage for its own, and lists whatever it cannot read there."""
        return any(each.owns for each in library.descriptions_of(outline)) or bool(self._frame_reader(outline))

    def knows_section(self, outline: Outline) -> bool:
        """Whether some part of this section has a reader."""
        descriptions = library.descriptions_in_section(outline.volume, outline.number, outline.title)
        return any(each.owns and each.label is None for each in descriptions)

    def note_heading(self, outline: Outline, chapter: str, page: int = 0) -> None:
        self._frames.note_heading(outline, chapter)
        self._headings.setdefault(outline, page)

    def read(self, outline: Outline, lines: Sequence[Line]) -> list[Record | Skipped]:
        readers: list[_Reader] = [_all_readers()[id(each)].read for each in library.descriptions_of(outline)]
        readers += filter(None, [self._frame_reader(outline)])
        return self.keep(item for read in readers for item in read(outline, lines)) if lines else []

    def read_statements(self, _page: int, text: str, lines: Callable[[], Sequence[Line]]) -> list[Record | Skipped]:
        """The options that a page states, whatever its headings. Its words are fetched only if it states one."""
        statements = stated_in(text, library.all_statements())
        printed = lines() if statements else ()
        return self.keep(item for statement in statements for item in read_statement(statement, printed, {}))

    def keep(self, items: Iterable[Record | Skipped]) -> list[Record | Skipped]:
        """Checks the records against their kinds and keeps them. Gives them back, with what was refused."""
        parts = [part for item in items for part in (checked(item) if isinstance(item, Record) else (item,))]
        self._records += [part for part in parts if isinstance(part, Record)]
        return parts

    def finish(self) -> list[Record | Skipped]:
        """After the last page: all the records, with those that only the whole report gives."""
        whole = Whole(self._records[:], list(self._headings.items()))
        late = self.keep(item for hook in library.hooks_at_end() for item in hook(whole))
        late += self.keep(girder_records(self._records, self._frames))
        return [*reconciled(self._records), *(item for item in late if isinstance(item, Skipped))]

    def _frame_reader(self, outline: Outline) -> _Reader | None:
        readers = {"構造スパン": self._frames.note_spans, "セットバック": self._frames.note_set_backs}
        return readers.get(outline.title) if outline.volume == INPUT_LISTING else None

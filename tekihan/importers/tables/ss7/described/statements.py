"""Reads what a report states in a sentence."""

from collections.abc import Iterable, Iterator, Sequence

from tekihan.importers.readers.page import Line
from tekihan.importers.tables.ss7.described.filling import record_of
from tekihan.importers.tables.ss7.described.schema import Statement
from tekihan.importers.tables.ss7.described.wording import Row, Wording
from tekihan.importers.tables.ss7.records import Record, Skipped, placed_throughout, skipped


def stated_in(text: str, statements: Iterable[Statement]) -> list[Statement]:
    """From a page's plain text, which is cheap."""
    text = text.replace(" ", "")
    return [each for each in statements if each.found_by.search(text)]


def read_statement(statement: Statement, lines: Sequence[Line], heading: Row) -> Iterator[Record | Skipped]:
    """A line that is about the same thing in other words is listed, since it may say anything."""
    for at, line in enumerate(lines):
        if not statement.found_by.search(line.text.replace(" ", "")):
            continue
        if statement.unless and statement.unless.search(line.text):
            continue
        wording = Wording(lines[at : at + statement.lines])
        matches = next(filter(None, (list(says.finditer(wording.text)) for says in statement.says)), [])
        if not matches:
            yield skipped(line)
        for found in matches:
            row = heading | wording.groups(found)
            for facts in statement.facts:
                if record := record_of(facts, row, [row], line.page, {}):
                    yield placed_throughout(record, line.placed().spot)

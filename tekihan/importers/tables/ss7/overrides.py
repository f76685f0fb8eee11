"""The numbered rows of the input listing's tables of overrides."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from tekihan.importers.readers.page import Line, holds_data
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, skipped


def read_entries(outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """A range whose two ends are the same, as `2FL 2FL`, is quoted once."""
    for line in lines:
        number, *cells = (word.text for word in line.words)
        if number.isdigit() and cells:
            entry = " ".join([outline.part, *(cell for cell, _ in groupby(cells))]).strip()
            yield Record("typed_entry", line.page, {"section": outline.title, "entry": line.placed(entry)})
        elif holds_data(line):
            yield skipped(line)

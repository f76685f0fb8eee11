"""Reads one passage of a report by one description."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tekihan.facts.models import input_kinds
from tekihan.importers.readers.page import Line, holds_data
from tekihan.importers.tables.ss7.described.cards import Block, blocks_of
from tekihan.importers.tables.ss7.described.filling import merged, record_of
from tekihan.importers.tables.ss7.described.grids import Fold, GridReader, GridRow
from tekihan.importers.tables.ss7.described.library import function_named
from tekihan.importers.tables.ss7.described.panels import PanelReader
from tekihan.importers.tables.ss7.described.printed import as_printed
from tekihan.importers.tables.ss7.described.schema import Passage
from tekihan.importers.tables.ss7.described.statements import read_statement
from tekihan.importers.tables.ss7.described.wording import Row, Wording
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, UnreadableError, skipped

_STARRED = re.compile(r"(?<![^\s=])\(?-?\d[\d.]*[A-Z)]? ?\*(?!\S)")
_OVERFLOW = re.compile(r"\*{3,}|#{3,}")  # a figure too long for its place


class Read(NamedTuple):
    """What was read in one card, or in one passage without cards. A hook is given this."""

    outline: Outline
    lines: Sequence[Line]
    values: Row  # the headings, the member, and what `carried` and `values` matched
    rows: dict[str, list[Row]]  # by grid or panel
    messages: Sequence[tuple[Line, Row]] = ()

    @property
    def member(self) -> Row:
        return {name: self.values[name] for name in ("storey", "place", "mark") if name in self.values}

    def record(self, kind: str, cells: Row) -> Record:
        """Of the cells that are fields of the kind."""
        fields = input_kinds()[kind].fields
        return Record(kind, self.lines[0].page, {name: text for name, text in cells.items() if text and name in fields})


class PassageReader:
    def __init__(self, description: Passage) -> None:
        self.description = description
        self._grids = {name: GridReader(grid, description.cards is None) for name, grid in description.grids.items()}
        self._panels = {name: PanelReader(panel) for name, panel in description.panels.items()}

    def read(self, outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
        names = ("number", "title", "part", "case", "combination", "stage", "label", "level")
        heading = {f"heading_{name}": getattr(outline, name) for name in names}
        if self.description.topic is None:
            yield from self._read(outline, lines, heading)
            return
        starts = [at for at, line in enumerate(lines) if line.text[0] == "■"]
        for start, end in zip(starts, [*starts[1:], None], strict=False):
            topic = lines[start].text[1:].strip()
            if self.description.topic.fullmatch(topic):
                yield from self._read(outline, lines[start:end], heading | {"heading_topic": topic})

    def _read(self, outline: Outline, lines: Sequence[Line], heading: Row) -> Iterator[Record | Skipped]:
        description = self.description
        for statement in description.statements:
            yield from read_statement(statement, lines, heading)
        if description.reader:
            yield from function_named(description.reader)(outline, lines)
        elif description.cards:
            yield from self._cards(outline, lines, heading)
        elif description.grids or description.panels or description.values:
            try:
                yield from list(self._table(outline, lines, heading))
            except UnreadableError:
                yield Skipped(lines[0].page, lines[0].text, lines)

    def _table(self, outline: Outline, printed: Sequence[Line], heading: Row) -> Iterator[Record | Skipped]:
        description = self.description
        values, lines = Wording(printed).take(description.values) if description.values else ({}, printed)
        headers = {name: list(grid.headers(lines)) for name, grid in self._grids.items()}
        starts = sorted({start for found in headers.values() for start, _, folds in found if folds})
        unread = set(range(len(lines)))
        rows: dict[str, list[GridRow]] = {name: [] for name in self._grids}
        for name, grid in self._grids.items():
            ends = sorted({*starts, *(start for start, _, _ in headers[name]), len(lines)})
            for start, first, folds in headers[name]:
                body = grid.body(lines[first : next(end for end in ends if end >= first)]) if folds else ()
                unread -= set(range(start, first + len(body)))
                for row in grid.rows(folds, body):
                    if isinstance(row, GridRow):
                        rows[name].append(row)
                    else:
                        yield row
        if description.owns and not self._panels:
            yield from (skipped(lines[at]) for at in sorted(unread) if holds_data(lines[at]))
        if description.printed_as:
            for name, found in rows.items():
                yield from as_printed(description.printed_as, description.grids[name], outline, found)
        read = Read(outline, printed, heading | values, self._panel_rows(lines, {}))
        yield from self._records(read, rows)

    def _cards(self, outline: Outline, lines: Sequence[Line], heading: Row) -> Iterator[Record | Skipped]:
        assert self.description.cards
        carried = self.description.cards.carried
        shared: Row = {}
        above: dict[str, list[Fold]] = {}  # a header that is printed once, above all the cards
        for block in blocks_of(lines, carried.opens if carried else None):
            if block.member is not None:
                try:
                    yield from self._card(outline, block, heading | shared, above)
                except UnreadableError:
                    yield Skipped(block.lines[0].page, " ".join(line.text for line in block.lines[:3]), block.lines)
            elif block.lines and carried and carried.opens.search(block.lines[0].text):
                shared = Wording(block.lines).take(carried.values)[0]
            else:
                yield from map(skipped, filter(holds_data, block.lines))
            for name, grid in self._grids.items() if block.member is None else ():
                above.update((name, folds) for _, _, folds in grid.headers(block.lines))

    def _card(self, outline: Outline, card: Block, shared: Row, above: dict[str, list[Fold]]) -> list[Record | Skipped]:
        assert self.description.cards and card.member is not None
        if "place" not in card.member:
            raise UnreadableError
        wording = Wording(card.lines)
        values, lines = wording.take(self.description.values)
        blocks = {}
        for at, line in enumerate(lines) if (opens := self.description.cards.blocks) else ():
            if opens and (found := opens.search(line.text)):
                blocks[at] = Wording([line]).groups(found)
        read = Read(outline, card.lines, shared | values | card.member, self._panel_rows(lines, blocks), card.messages)
        items = list(self._records(read, self._card_grids(lines, above)))
        records = list(merged(item for item in items if isinstance(item, Record)))
        listed = [item for item in items if isinstance(item, Skipped)]
        star = None if "*" not in wording.text or any(map(_objects, records)) else _STARRED.search(wording.text)
        if star := star or _OVERFLOW.search(wording.text):
            listed.append(Skipped(card.lines[0].page, " ".join([*card.member.values(), star[0]]), card.lines))
        return [*records, *listed]

    def _panel_rows(self, lines: Sequence[Line], blocks: dict[int, Row]) -> dict[str, list[Row]]:
        rows = {}
        for name, reader in self._panels.items():
            found = reader.rows(lines, blocks)
            if found is None and not reader.panel.may_be_absent:
                raise UnreadableError
            rows[name] = found or []
        return rows

    def _card_grids(self, lines: Sequence[Line], above: dict[str, list[Fold]]) -> dict[str, list[GridRow]]:
        """A grid ends where the header of another begins below it."""
        headers = [(name, *found) for name, grid in self._grids.items() for found in grid.headers(lines)]
        rows: dict[str, list[GridRow]] = {name: [] for name in self._grids}
        for name, _, first, folds in [*((name, -1, 0, folds) for name, folds in above.items()), *headers]:
            below = (start for _, start, _, others in headers if start >= first and _overlap(folds, others))
            grid = self._grids[name]
            for row in grid.rows(folds, grid.body(lines[first : min(below, default=None)])):
                if isinstance(row, Skipped):
                    raise UnreadableError
                rows[name].append(row)
        if not all(found or self.description.grids[name].may_be_absent for name, found in rows.items()):
            raise UnreadableError
        return rows

    def _records(self, read: Read, grids: dict[str, list[GridRow]]) -> Iterator[Record | Skipped]:
        read.rows.update({name: [row.cells for row in rows] for name, rows in grids.items()})
        everything = [row for rows in read.rows.values() for row in rows]
        first = read.lines[0]
        for facts in self.description.facts:
            if not facts.rows_of and (record := record_of(facts, read.values, everything, first.page, {})):
                yield record
            for name in facts.rows_of:
                for at, row in enumerate(read.rows[name]):
                    line, units = (grids[name][at].line, grids[name][at].header.units) if name in grids else (first, {})
                    if record := record_of(facts, read.values | row, everything, line.page, units):
                        yield record
        if self.description.hook:
            yield from function_named(self.description.hook)(read)


def _overlap(folds: list[Fold], others: list[Fold]) -> bool:
    return folds[0].header.first.left < others[-1].header.last.right and (
        others[0].header.first.left < folds[-1].header.last.right
    )


def _objects(record: Record) -> bool:
    """Whether the program's objection, a star in the card, has reached the record."""
    return any("*" in text or text == "NG" for text in record.cells.values())

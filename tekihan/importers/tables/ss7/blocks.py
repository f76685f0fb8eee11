"""SS7's blocks: a `name=` line, header rows, `<data>`, and records that end in `<RE>`."""

from itertools import pairwise

from tekihan.facts.fact import Origin
from tekihan.importers.table import Reading, Row, Table
from tekihan.importers.tables.rows import RowJudge, filled, is_note
from tekihan.importers.tables.skipped import skipped_rows
from tekihan.importers.tables.ss7.csv_cards import card_tables
from tekihan.text import fold

_MARKERS = ("<re>", "<end>", "<unit>")


def opens_block(row: Row) -> bool:
    first = next(filter(None, row.cells))
    return first[0] in "nNｎＮ" and fold(first[:10]).startswith("name=")


def _is_no_record(row: Row, first: str, table: Table, judge: RowJudge) -> bool:
    """A note or a total that someone added."""
    return is_note(first) or judge.is_total([first]) or (bool(table.header) and row.text == first == row.cells[0])


def read_blocks(origin: Origin, rows: list[Row], judge: RowJudge) -> Reading:
    """`rows` start at a name line."""
    reading = Reading()
    starts = [number for number, row in enumerate(rows) if opens_block(row)]
    for start, end in pairwise([*starts, len(rows)]):
        titles = [cell.replace("＝", "=").partition("=")[2] or cell for cell in filled(rows[start])]
        table = Table(origin._replace(table=" ".join(titles)), caption="\n".join(titles), generated=True)
        section, aside = table.header, []
        for row in rows[start + 1 : end]:
            if fold(first := next(filter(None, row.cells))) == "<data>":
                section = table.rows
                continue
            cells = ["" if cell[:1] in "<＜" and fold(cell) in _MARKERS else cell for cell in row.cells]
            if section is table.rows and _is_no_record(row, first, table, judge):
                aside.append(Row(row.number, cells))
            elif any(cells):
                section.append(Row(row.number, cells))
        if "断面算定表" in titles[0] or "断面検定表" in titles[0]:
            reading.tables += card_tables(table.origin, titles[0], rows[start + 1 : end])
            aside = []  # the block is listed as a whole
        if section is table.header:  # the <data> line was deleted
            data = (n for n, row in enumerate(section) if row.cell(0) and any(map(judge.is_value, filled(row))))
            split = next(data, len(section))
            table.header, table.rows = section[:split], section[split:]
        reading.tables += [table] if table.header or table.rows else []
        reading.unread += skipped_rows(table.origin, aside)
    return reading

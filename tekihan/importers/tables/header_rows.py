"""Tells the rows around a header apart: more of the header, group titles, stamps, notes and subheadings."""

from tekihan.importers.table import Row
from tekihan.importers.tables.captions import units_in
from tekihan.importers.tables.headers import is_units_row
from tekihan.importers.tables.labels import read_title
from tekihan.importers.tables.rows import (
    RowJudge,
    filled,
    first_column,
    is_date,
    is_note,
    is_number,
    names_key,
    word_of,
)
from tekihan.text import fold

_DEEPEST_HEADER = 6


def continues_header(judge: RowJudge, header: list[Row], is_card: bool, row: Row, cells: list[str]) -> bool:
    margin = min(map(first_column, header), default=0)
    if len(cells) == 1 and judge.keys_in(cells[0]) and first_column(row) <= margin:
        return False
    if not 0 < len(header) < _DEEPEST_HEADER or (len(header) > 1 and is_units_row(header[-1])):
        return False
    names = [n for above in header for n, cell in enumerate(above.cells) if cell and judge.is_name(cell)]
    unnamed = bool(names) and all(row.cell(number) in ("", "-") for number in names)
    if is_units_row(row):
        return unnamed or set(cells) - {"-"} != {"S"}  # a structure, not seconds
    if judge.keys_across(cells) and (judge.is_key(cells[0]) or first_column(row) > margin or judge.is_known(cells[0])):
        return row.cells != header[0].cells
    if judge.keys_across(filled(header[-1])) and not any(map(judge.is_value, cells)) and judge.is_header(cells):
        return True
    if is_card and row.cell(first_column(header[0])):
        return False
    if is_note(cells[0]) or units_in(row.text) or (judge.is_header(cells) and row.cells == header[0].cells):
        return False
    if any(judge.is_value(cell) and not (unnamed and fold(cell) in ("x", "y", "x方向", "y方向")) for cell in cells):
        return False
    if not names and not row.cell(first_column(header[0])) and len(cells) > 1:
        return any(cell and not header[-1].cell(number) for number, cell in enumerate(row.cells))  # under a group
    if unnamed:
        return len(cells) > 1 or not judge.states_case(cells[0]) or judge.is_known(cells[0])
    return len(cells) > 1 and all(judge.is_known(cell) and not judge.is_choice(word_of(cell)) for cell in cells)


def is_group_row(judge: RowJudge, candidate: Row, below: Row, header: Row) -> bool:
    cells = filled(candidate)
    if candidate.number != below.number - 1 or first_column(candidate) <= first_column(header):
        return False
    if units_in(candidate.text) or is_note(cells[0]):
        return False
    return len(cells) > 1 or (judge.is_known(cells[0]) and not judge.states_case(cells[0]))


def is_stamped(judge: RowJudge, row: Row, cells: list[str]) -> bool:
    """A title, and well to its right a date, a page or an edition."""
    first = first_column(row)
    if row.cell(first + 1) or judge.is_label(cells[0]) or judge.is_total(cells):
        return False
    return not any((is_number(cell) and not is_date(cell)) or judge.is_choice(cell) for cell in cells)


def is_units_note(judge: RowJudge, row: Row, cells: list[str]) -> bool:
    """In a CSV its commas make several cells of it."""
    opens = any(word in fold(cells[0]) for word in ("単位", "unit"))
    return opens and bool(units_in(row.text)) and not any(map(is_number, cells)) and not judge.is_header(cells)


def is_line_of_values(judge: RowJudge, cells: list[str]) -> bool:
    """Z | 1.0 | Rt | 1.0."""
    cells = [cell for cell in cells if cell not in ("=", "＝")]
    pairs = len(cells) > 3 and len(cells) % 2 == 0 and all(map(is_number, cells[1::2]))
    return pairs and all(map(judge.is_known, cells[::2]))


def as_equations(cells: list[str]) -> str:
    cells = [cell.rstrip("=＝ ") for cell in cells if cell not in ("=", "＝")]
    return " ".join(f"{name}={value}" for name, value in zip(cells[::2], cells[1::2], strict=True))


def has_column_for(judge: RowJudge, header: list[Row], below: Row | None, family: str, column: int) -> bool:
    """Whether a lone storey or mark is a cell of the table, and not a subheading over it."""
    if any(judge.keys_across(filled(row)) and family in dict(judge.keys_in(filled(row)[-1])) for row in header):
        return False
    beneath = judge.keys_in(below.cell(column)) if below else ()
    if beneath and family not in dict(beneath):
        return False
    headings = [row.cell(column) for row in header if row.cell(column)]
    if family in ("storey", "mark"):
        return any(names_key(cell) in (family, "") for cell in headings) and any(
            names_key(cell) == family for row in header for cell in row.cells
        )
    return family != "sign"


def is_under_last_title(judge: RowJudge, titles: list[str], line: str) -> bool:
    """A subheading, or the last title again for another case. With other words, it is another table's title."""
    rest = read_title(line).rest
    restates = any(read_title(title).keys and read_title(title).rest not in ("", rest) for title in titles)
    return judge.is_subheading(line) and not (rest and restates)

"""Tables with storeys, marks or directions across, and the fields' names down the side, as on a drawing."""

from tekihan.importers.table import Row, Table
from tekihan.importers.tables.rows import (
    RowJudge,
    filled,
    has_digit,
    is_note,
)


def starts_sideways(judge: RowJudge, table: Table, waiting: list[Row], cells: list[str]) -> bool:
    if table.rows or len(cells) < 2 or not all(judge.keys_in(lone.text) for lone in waiting):
        return False
    if not any(judge.keys_across(filled(above)) for above in table.header):
        return False
    named = any(
        judge.is_known(cell) and not judge.is_choice(cell) and "axis" not in dict(judge.keys_in(cell))
        for cell in cells[:4]
    )
    return (
        named
        and not judge.is_header(cells)
        and not judge.keys_across(cells)
        and any(has_digit(cell) and not judge.is_known(cell) for cell in cells[1:])
    )


def continues_sideways(judge: RowJudge, table: Table, attached: bool, cells: list[str]) -> bool:
    """Its further rows may be headers in all but place, as a second row of marks is, or a label alone."""
    if is_note(cells[0]):
        return False
    if len(cells) == 1:
        return bool(judge.keys_in(cells[0])) or (attached and judge.is_known(cells[0]))
    if judge.keys_across(cells):
        return attached or not table.rows or same_leader(cells, table.header)
    stub = [cell for cell in cells[:3] if judge.is_known(cell)]
    return not judge.is_header(cells) and (attached or bool(stub)) and not judge.is_total(cells[:1])


def same_leader(cells: list[str], header: list[Row]) -> bool:
    """As 符号, C4, C5 goes on from 符号, C1, C2."""
    return any(cells[0] == filled(row)[0] for row in header)

"""A hand-made table turned so that its fields run across, with each cell still knowing where it was."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise, takewhile
from pathlib import PurePath

from tekihan.facts.fact import Cell
from tekihan.facts.units import find_unit
from tekihan.facts.values import is_absent
from tekihan.importers.layouts.filling import without_dittos, without_subheadings
from tekihan.importers.table import DamagedCell, Row, Table
from tekihan.importers.tables.headers import Column, columns_of, split_unit
from tekihan.importers.tables.labels import Keys, keys_in, keys_of_lines, under
from tekihan.importers.tables.lexicon import is_beside, is_field_name, lexicon, squash
from tekihan.importers.tables.rows import SAME_AS_ABOVE, first_column, is_number, names_key
from tekihan.text import Text, fold, normalise

_JOINTS = frozenset({"1/", "/", "×", "x", "-", "@", "-@"})
_WIDEST_STUB = 5
_VAGUE_DITTO = Text(
    "左の欄と上の階のどちらと同じか決められません。値か「同左」を書いてください",
    "this ditto may mean the cell to the left or the storey above; write the value, or 同左",
)
_FILE_KEYS = re.compile(r"[XY]方向[正負]?|[正負]加力|(?<![A-Za-z\d])[\dR]{1,2}階(?!建)")


@dataclass
class View:
    table: Table
    columns: list[Column]  # only those that hold something
    rows: list[Row]
    lines: list[str]  # the titles, the nearest last
    turned: bool = False  # its rows are the sheet's columns, and its columns' numbers index `sheet_rows`
    sheet_rows: list[int] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    subheadings: dict[int, Keys] = field(default_factory=dict)  # what they state, by column, if it is turned
    _texts: dict[int, list[str]] = field(default_factory=dict)

    def cell(self, row: Row, column: Column) -> Cell:
        place = (self.sheet_rows[column.number], row.number) if self.turned else (row.number, column.number)
        return Cell(self.table.origin, *place, row.cell(column.number))

    def heading(self, column: Column | None, text: str = "") -> Cell:
        """Where a column's labels stand, or else where the table starts."""
        table = self.table
        if column is None:
            return Cell(table.origin, (table.header or table.rows)[0].number, 0, text)
        if self.turned:
            return Cell(table.origin, self.sheet_rows[column.number], max(self.rows[0].number - 1, 0), text)
        return Cell(table.origin, table.header[-1].number, column.number, text)

    def texts(self, column: Column) -> list[str]:
        """The distinct ones."""
        if column.number not in self._texts:
            self._texts[column.number] = [t for t in dict.fromkeys(row.cell(column.number) for row in self.rows) if t]
        return self._texts[column.number]


def view_of(table: Table, is_field: Callable[[str], bool], reword: Callable[[str], str] = str) -> View | None:
    stem = (
        " ".join(_FILE_KEYS.findall(normalise(PurePath(table.origin.file).stem))) if table.origin.sheet is None else ""
    )
    lines = [reword(line) for line in (stem, *table.caption.split("\n")) if line]
    header, rows = ([Row(row.number, list(map(reword, row.cells))) for row in part] for part in (table.header, table.rows)) if reword is not str else (table.header, table.rows)  # fmt: skip
    if (stub := _stub_width(header, rows, is_field)) is not None:
        return _turned(
            table, header + list(without_dittos([_without_vague_dittos(row, stub) for row in rows])), stub, lines
        )
    if not header or not rows:
        return None
    rows = list(without_dittos(rows))
    columns = _columns([_named_across(row) for row in header], rows)
    rows = without_subheadings(_glued(rows, [c.number for c in columns if c.untitled]), list(range(_WIDEST_STUB)))
    view = View(table, [], rows, lines)
    view.columns = [column for column in columns if any(row.cell(column.number) for row in rows)]
    return view


def _stub_width(header: list[Row], rows: list[Row], is_field: Callable[[str], bool]) -> int | None:
    """How many columns hold labels, if the fields' names run down the side."""
    sample = [row for row in rows[:200] if sum(map(bool, row.cells)) > 1 or not keys_in(row.text)]
    if not sample:
        return None
    margin = min(map(first_column, header + sample))
    width = None
    for number in range(margin, margin + _WIDEST_STUB):
        texts = [text for row in sample if (text := row.cell(number))]
        above = [text for row in header if (text := row.cell(number))]
        if above and (
            (keys_in(above[-1]) and not names_key(above[-1]))
            or (number > margin and _heads_values(above[-1], is_field))
        ):
            break
        words = [text for text in texts if not is_number(text) and (is_field(text) or is_beside(text))]
        names_fields = any(not keys_in(word) or "上端" in word for word in words) and len(words) >= 0.4 * len(texts)
        if names_fields or (width is not None and all(text in "=:-" or _is_unit(text) for text in texts)):
            width = number + 1
        elif width is not None or (not above and any(map(is_number, texts)) and number > margin):
            break
    if width is None or any(
        _heads_values(cell, is_field) and not is_beside(cell) for row in header for cell in row.cells[width:] if cell
    ):
        return None
    return width if any(any(row.cells[width:]) and any(map(is_field, row.cells[:width])) for row in sample) else None


def _without_vague_dittos(row: Row, stub: int) -> Row:
    """The cell above holds another field, so 〃 may mean the cell to the left or the storey above."""
    cells = (DamagedCell(cell, _VAGUE_DITTO) if cell in SAME_AS_ABOVE else cell for cell in row.cells[stub:])
    return Row(row.number, [*row.cells[:stub], *cells])


def _heads_values(text: str, is_field: Callable[[str], bool]) -> bool:
    return is_field(text) and not names_key(text) and not keys_in(text) and squash(text) not in lexicon().neutral


def _is_unit(text: str) -> bool:
    return text != "S" and find_unit(text) is not None


def _turned(table: Table, rows: list[Row], stub: int, lines: list[str]) -> View:
    above = list(takewhile(keys_in, reversed(lines)))[::-1]
    rows, subheadings = _without_lone_keys(rows, above)
    lines = lines[: len(lines) - len(above)]
    width = max(len(row.cells) for row in rows)
    across = [row for row in rows if row in table.header or _is_key_row(row, stub)]
    titles = {n: [row.cell(n) for row in across if row.cell(n)] for n in range(width)}
    rows = _glued(rows, [n for n in range(stub + 1, width) if not titles[n]])
    down = [[row.cell(n) for row in rows] for n in range(width)]
    body = [n for n, row in enumerate(rows) if row not in across]
    filled = [n for n in range(stub, width) if any(down[n][index] for index in body)]
    units = [n for n in filled if all(_is_unit(text) for index in body if (text := down[n][index]))]
    aside = [n for n in filled if n not in units and _is_aside(titles[n], [titles[other] for other in filled])]
    levels = []
    for n in (*range(stub), *units):
        texts = ["" if text in ("=", ":") else text for text in down[n]]
        name = next((name for text in titles[n] if (name := names_key(text))), "")
        if (
            name in ("storey", "mark")
            and n < stub - 1
            and not any(is_field_name(texts[index]) for index in body if len(texts[index]) > 1)
        ):
            # The header of a column of storeys is no title over the rows that name the marks.
            word = "階" if name == "storey" else "符号"
            texts = [
                "" if not text or names_key(text) else text if keys_in(text) else f"{word}={text}" for text in texts
            ]
        elif n >= stub or all(text.isdigit() for index in body if (text := texts[index])):
            texts = [text if index in body and n >= stub else "" for index, text in enumerate(texts)]
        levels += [Row(0, texts)] if any(texts) else []
    data = [Row(n, down[n]) for n in range(stub, width) if n not in (*units, *aside) and any(down[n])]
    view = View(table, [], data, lines, True, [row.number for row in rows])
    view.left_out = [" ".join(titles[n]) or f"({Column(n, (), '').letter})" for n in aside]
    for column in _columns(levels, data):
        if column.number < len(rows) and any(row.cell(column.number) for row in data):
            is_across = rows[column.number] in across
            own = tuple(part for part in column.path if not (is_across and part.startswith("#")))
            view.columns.append(column._replace(path=own or ("",)))
            view.subheadings[column.number] = keys_of_lines(subheadings[column.number])
    return view


def _without_lone_keys(rows: list[Row], held: list[str]) -> tuple[list[Row], list[list[str]]]:
    """The other rows, and the subheadings that hold for each. `held` are those above the table."""
    kept: list[Row] = []
    subheadings = []
    waiting: list[str] = []
    for row in rows:
        if (
            kept
            and sum(map(bool, row.cells)) == 1
            and keys_in(row.text)
            and first_column(row) <= first_column(kept[-1])
        ):
            waiting.append(row.text)
            continue
        held, waiting = under(held, waiting), []
        kept.append(row)
        subheadings.append(held)
    return kept, subheadings


def _is_key_row(row: Row, stub: int) -> bool:
    leader = next(filter(None, reversed(row.cells[:stub])), "")
    return bool(names_key(leader)) or (not leader and all(keys_in(cell) for cell in row.cells if cell))


def _is_aside(titles: list[str], every: list[list[str]]) -> bool:
    """Among columns of storeys or directions, one of remarks, limits or totals."""
    if any(is_beside(title) and not keys_in(title) for title in titles):
        return True
    return not titles and len(every) > 1 and not any(keys_in(title) for other in every for title in other) and titles is not every[0]  # fmt: skip


def _named_across(row: Row) -> Row:
    """After 階, a row of 3, 2, 1 is a row of storeys."""
    cells = [cell for cell in row.cells if cell]
    leader = next((cell for cell in reversed(cells) if not cell.isdigit()), "")
    if not cells[-1:] or not cells[-1].isdigit() or names_key(leader) != "storey":
        return row
    return Row(row.number, [f"{cell}F" if cell.isdigit() else cell for cell in row.cells])


def _columns(header: list[Row], rows: list[Row]) -> list[Column]:
    signed = any("(+)" in normalise(cell) for row in header for cell in row.cells)  # then (-) is not "no unit"
    header = [
        Row(row.number, [re.sub(r"[(（][-－−][)）]", "(負)", c) if signed else c for c in row.cells]) for row in header
    ]
    for level in reversed(range(len(header) - 1)):
        header[level] = _left_aligned(header[level], header[level + 1 :])
    return columns_of(header, max((len(row.cells) for row in rows), default=0)) if header else []


def _left_aligned(titles: Row, below: list[Row]) -> Row:
    """A title that is centred over its columns, and not merged, stands in the middle one."""
    starts = [n for n, cell in enumerate(titles.cells) if cell and keys_in(cell)]
    steps = {right - left for left, right in pairwise(starts)}
    if len(steps) != 1:
        return titles

    if (
        (before := starts[0] - steps.pop()) >= 0
        and titles.cell(before)
        and all(row.cell(before) == row.cell(starts[0]) for row in below)
    ):
        return titles  # the groups begin further left, under titles that are no keys

    def is_alike(back: int) -> bool:
        beneath = {tuple(split_unit(row.cell(n - back))[0] for row in below) for n in starts}
        return len(beneath) == 1 and any(beneath.pop()) and not any(titles.cell(n - back) for n in starts)

    shift = next(back for back in range(1, starts[0] + 2) if back > starts[0] or not is_alike(back)) - 1
    cells = list(titles.cells)
    for n in starts if shift else ():
        cells[n - shift], cells[n] = cells[n], ""
    return Row(titles.number, cells)


def _glued(rows: list[Row], untitled: list[int]) -> list[Row]:
    """1/ | 523, 600 | × | 600 and 4 | - | D25 are each one value, under one header."""
    runs: list[list[int]] = []
    for number in untitled:
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        elif number:
            runs.append([number - 1, number])
    glued = []
    for row in rows:
        for run in runs:
            parts = [row.cell(number) for number in run]
            if _is_one_value(parts):
                row = Row(
                    row.number,
                    [*row.cells[: run[0]], "".join(parts), *[""] * (len(run) - 1), *row.cells[run[-1] + 1 :]],
                )
        glued.append(row)
    return glued


def _is_one_value(parts: list[str]) -> bool:
    pieces = [fold(part) for part in parts if part]
    if len(pieces) < 2 or any(isinstance(part, DamagedCell) for part in parts) or all(map(is_absent, pieces)):
        return False
    return all(
        left in _JOINTS or right in _JOINTS or left[-1] in "-/@×" or right[0] in "@×" or re.match(r"-[a-z]", right)
        for left, right in pairwise(pieces)
    ) and pieces[-1] not in _JOINTS and pieces[0] not in _JOINTS - {"1/"}  # fmt: skip

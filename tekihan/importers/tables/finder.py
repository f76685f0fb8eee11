"""Goes down a run of rows and finds its tables: titles, header rows, a units row, and cases stacked one below another."""

from itertools import takewhile, zip_longest

from tekihan.facts.fact import Origin
from tekihan.importers.table import Row, Table
from tekihan.importers.tables.captions import bracketed_units, units_in
from tekihan.importers.tables.header_rows import (
    as_equations,
    continues_header,
    has_column_for,
    is_group_row,
    is_line_of_values,
    is_stamped,
    is_under_last_title,
    is_units_note,
)
from tekihan.importers.tables.labels import read_title, under
from tekihan.importers.tables.rows import (
    RowJudge,
    filled,
    first_column,
    is_note,
    is_number,
    names_key,
    states_values,
)
from tekihan.importers.tables.sideways import continues_sideways, same_leader, starts_sideways

_TITLES_KEPT = 8


class TableFinder:
    """Goes down the rows. A row of one cell waits until the next full row shows what it was."""

    def __init__(self, origin: Origin, judge: RowJudge, units: tuple[str, ...]) -> None:
        self.origin, self.judge, self.units = origin, judge, units
        self.tables: list[Table] = []
        self.aside: dict[Origin, list[Row]] = {}
        self.titles: list[str] = []  # of the last table
        self.is_card = False  # whether the last table's labels run down its side
        self.waiting: list[Row] = []
        self.last_number = -1  # of the last row that joined a table
        self.notes: list[Row] = []  # that state values; the tables under one title share them
        self.own_notes: list[Row] = []  # those of them that stand under a direction or storey, and end with it
        self.sheet_notes: list[Row] = []  # those that stand above the first title, and hold for every table
        self.current: Row | None = None
        self.is_sideways = False  # whether the last table has keys across, and its fields' names down the side

    def read(self, rows: list[Row]) -> None:
        for row, following in zip_longest(rows, rows[1:]):
            cells = filled(row)
            if not self.is_sideways and self._is_further_data(row, cells):
                self._add_data(row, cells)
                continue
            self.current = row
            if self._joins_sideways(row, cells):
                continue
            if self._is_open() and continues_header(self.judge, self.tables[-1].header, self.is_card, row, cells):
                self._join(self.tables[-1].header, row)
            elif len(cells) == 1 or (is_note(cells[0]) and not self.judge.is_header(cells)):
                self.waiting.append(row)
            elif self._is_plainly_data(row, cells):
                self._add_data(row, cells)
            elif is_line_of_values(self.judge, cells):
                self.waiting.append(Row(row.number, [*row.cells[: first_column(row)], as_equations(cells)]))
            elif self._opens_across(row, cells, following):
                self._open_with_header(row)
            elif is_units_note(self.judge, row, cells) or self._is_above_header(row, cells, following):
                self.waiting.append(row)
            else:
                self._place(row, cells)
        self._settle_tail(until=None)
        self._close_with_lone_rows()
        self._end_table()

    def _is_open(self) -> bool:
        """Whether the last table has only a header so far."""
        return bool(self.tables) and not self.tables[-1].rows and not self.waiting

    def _join(self, section: list[Row], row: Row) -> None:
        section.append(row)
        self.last_number = row.number

    def _joins_sideways(self, row: Row, cells: list[str]) -> bool:
        """A table whose fields run down the side keeps its subheadings among its rows."""
        if not self.tables or not (
            self.is_sideways or starts_sideways(self.judge, self.tables[-1], self.waiting, cells)
        ):
            return False
        rows = self.tables[-1].rows
        if not self.is_sideways:
            rows += self.waiting
            self.waiting, self.is_sideways = [], True
        elif self.waiting or not continues_sideways(
            self.judge, self.tables[-1], row.number == self.last_number + 1, cells
        ):
            while rows and len(filled(rows[-1])) == 1 and self.judge.keys_in(rows[-1].text):
                self.waiting.insert(0, rows.pop())  # they head what follows
                self.last_number = rows[-1].number if rows else -1
            return False
        self._join(rows, row)
        return True

    def _opens_across(self, row: Row, cells: list[str], following: Row | None) -> bool:
        """A row of directions, storeys or marks, with no header of its own to say so."""
        if following is None or not self.judge.keys_across(cells):
            return False
        attached = bool(self.tables) and row.number == self.last_number + 1 and not self.waiting
        if attached and not self.tables[-1].rows:
            return False  # it is the first row of data
        return not attached or self.judge.is_known(cells[0]) or self.judge.is_header(filled(following))

    def _set_aside(self, row: Row) -> None:
        if self.tables and is_note(row.text) and states_values(row.text):
            self.notes.append(row)
            return
        self.aside.setdefault(self.tables[-1].origin if self.tables else self.origin, []).append(row)

    def _is_further_data(self, row: Row, cells: list[str]) -> bool:
        """Nearly every row of a long table is, so this is asked first."""
        return (
            len(cells) > 1
            and self._is_plainly_data(row, cells)
            and bool(self.tables[-1].rows)
            and not is_note(cells[0])
        )

    def _is_plainly_data(self, row: Row, cells: list[str]) -> bool:
        attached = bool(self.tables) and not self.waiting and row.number == self.last_number + 1
        return attached and any(map(is_number, reversed(cells)))

    def _add_data(self, row: Row, cells: list[str]) -> None:
        if self.tables[-1].header and not self.is_card and self.judge.is_total(cells):
            self._set_aside(row)
            self.last_number = row.number
        else:
            self._join(self.tables[-1].rows, row)

    def _is_above_header(self, row: Row, cells: list[str], following: Row | None) -> bool:
        """A title of several cells, or a row of group titles."""
        judge = self.judge
        if following is None or following.number != row.number + 1 or not judge.is_header(filled(following)):
            return False
        if (row.number == self.last_number + 1 and not self.waiting) or judge.is_header(cells):
            return False
        if judge.opens_card(cells) or judge.is_name(cells[0]):
            return False
        if not row.cell(first_column(following)) and not any(map(is_number, cells)):
            return not (
                self.tables and self.tables[-1].rows and all(map(judge.is_content, cells[-1:])) and self._fits(row)
            )
        if judge.is_value(cells[0]):
            return False
        return all(units_in(cell) or judge.states_case(cell) for cell in cells[1:]) or is_stamped(judge, row, cells)

    def _fits(self, row: Row) -> bool:
        table = self.tables[-1]
        if not table.rows:
            return any(map(self.judge.is_content, filled(row))) and not self.judge.is_label(filled(row)[0])
        return self.judge.resembles(row, table.rows[-5:])

    def _place(self, row: Row, cells: list[str]) -> None:
        judge = self.judge
        if judge.is_header(cells) or (self.tables and [row.cells] == [r.cells for r in self.tables[-1].header[:1]]):
            self._open_with_header(row)
            return
        if self.tables:
            self._settle_tail(until=row)
            if not self.waiting and (self.is_card or row.number == self.last_number + 1):
                self._add_data(row, cells)
                return
            if judge.is_total(cells) or (not self.is_card and self._fits(row)):
                self._resume(row, cells)
                return
        names_columns = judge.is_name(cells[0]) or judge.opens_card(cells) or not any(map(judge.is_value, cells))
        if names_columns and not (
            judge.is_label(cells[0]) and not judge.is_known(cells[1]) and not judge.is_key(cells[0])
        ):
            self._open_with_header(row)
        elif self.tables and not self.is_card and not self.waiting and not judge.is_known(cells[0]):
            self._add_data(row, cells)
        else:
            continued = self.tables[-1].header if self.tables and self.is_card else []
            self._open(continued, self._take_titles(), is_card=True)
            self._join(self.tables[-1].rows, row)

    def _settle_tail(self, until: Row | None) -> None:
        """Deals with the lone rows that hang from the last table and are not the titles of what follows."""
        if not self.tables:
            return
        if self.waiting and self._is_only_row(self.waiting[0], self.waiting[1] if self.waiting[1:] else until):
            self.last_number = self.waiting[0].number - 1
        count = 0
        while count < len(self.waiting) and self.waiting[count].number == self.last_number + 1 + count:
            count += 1
        touches_next = until is not None and until.number == self.last_number + 1 + count
        for index, row in enumerate(self.waiting[:count]):
            if self._is_lone_data(row):
                self._add_data(row, filled(row))
            elif touches_next and not is_note(row.text):
                count = index
                break
            else:
                self._add_note(row)
                self.last_number = row.number
        del self.waiting[:count]

    def _is_only_row(self, row: Row, following: Row | None) -> bool:
        """A value under a header that has no rows yet, and apart from what follows, is no title."""
        apart = following is None or following.number > row.number + 1
        return apart and not self.tables[-1].rows and self._is_lone_data(row)

    def _is_lone_data(self, row: Row) -> bool:
        cell, table = row.text, self.tables[-1]
        if len(filled(row)) > 1 or is_note(cell) or units_in(cell):
            return False
        if self.is_card:
            return self.judge.is_label(cell)
        column = first_column(row)
        heading = next((above.cell(column) for above in table.header if above.cell(column)), "")
        if (keys := self.judge.keys_in(cell)) and not has_column_for(
            self.judge, table.header, self.current, keys[0].family, column
        ):
            return False
        if self.judge.states_case(cell) and not self.judge.is_choice(cell) and not self.judge.is_value(cell):
            return False
        if self.judge.states_case(cell) and self.judge.is_name(heading):
            return False
        indented = bool(table.header) and column > first_column(table.header[0])
        return (
            self.judge.is_content(cell)
            or (indented and bool(heading))
            or (not table.rows and self.judge.is_label(heading))
        )

    def _add_note(self, row: Row) -> None:
        if units := units_in(row.text):
            for table in takewhile(lambda table: table.notes is self.notes, reversed(self.tables)):
                table.units = units  # for every case under the title
        else:
            self._set_aside(row)

    def _resume(self, row: Row, cells: list[str]) -> None:
        """The table goes on, perhaps under a subheading that states another case."""
        subheadings: list[Row] = []
        for lone in self.waiting:
            if self._is_lone_data(lone) and not subheadings:
                self._add_data(lone, filled(lone))
            elif is_note(lone.text) or units_in(lone.text):
                self._add_note(lone)
            else:
                if not (self.judge.is_subheading(lone.text) or self.judge.is_known(lone.text)):
                    self._set_aside(lone)
                subheadings.append(lone)
        cells_of_table = [lone for lone in subheadings[1:] if self._is_lone_data(lone)]
        if subheadings:
            titles = under(self.titles, [lone.text for lone in subheadings if lone not in cells_of_table])
            del titles[_TITLES_KEPT:-_TITLES_KEPT]
            header = (self.tables[-1] if self.tables[-1].rows else self.tables.pop()).header
            self._open(header, titles, is_card=False)
        for lone in cells_of_table:
            self._add_data(lone, filled(lone))
        self.waiting = []
        self._add_data(row, cells)

    def _take_titles(self, goes_on: bool = False) -> list[str]:
        """`goes_on` if what follows has the last table's header."""
        self._close_single_column()
        titles: list[Row] = []
        while self.tables and self.waiting and is_note(self.waiting[0].text) and self._is_footnote(self.waiting[0]):
            self._set_aside(self.waiting.pop(0))
        if not (goes_on and all(self.judge.is_subheading(row.text) or is_note(row.text) for row in self.waiting)):
            self.notes = list(self.sheet_notes)
        elif self.own_notes or any(states_values(row.text) for row in self.waiting):
            self.notes = [note for note in self.notes if note not in self.own_notes]
        self.own_notes = []
        for row, following in zip_longest(self.waiting, self.waiting[1:]):
            over_sheet = not self.tables and following and following.number > row.number + 1
            self.units = units_in(row.text) or (bracketed_units(row.text) if over_sheet else ()) or self.units
            if states_values(row.text):
                self.notes.append(row)
                self.sheet_notes += [row] if not (self.tables or titles) and "特記" in row.text else []
                self.own_notes += (
                    [row] if any(read_title(title.text).keys for title in titles) and "特記" not in row.text else []
                )
            if not is_note(row.text) or row.text[0] == "#":
                titles.append(row)
            elif (
                not states_values(row.text)
                and not units_in(row.text)
                and (self.tables or any(map(is_number, row.cells)))
            ):
                self._set_aside(row)
        for row in titles[:-_TITLES_KEPT]:
            self._set_aside(row)
        self.waiting = []
        return [row.text for row in titles[-_TITLES_KEPT:]]

    def _is_footnote(self, note: Row) -> bool:
        """Whether a note that states values belongs to the table above it: a title follows it."""
        return states_values(note.text) and not all(is_note(row.text) for row in self.waiting)

    def _open_with_header(self, row: Row) -> None:
        groups: list[Row] = []
        while self.waiting and is_group_row(self.judge, self.waiting[-1], groups[0] if groups else row, row):
            groups.insert(0, self.waiting.pop())
        self._settle_tail(until=groups[0] if groups else row)
        last = self.tables[-1].header if self.tables else []
        repeated = any(filled(row) == filled(above) for above in last)
        repeated = repeated or (self.judge.keys_across(filled(row)) and same_leader(filled(row), last))
        header, titles = [*groups, row], self._take_titles(repeated)
        if repeated and all(is_under_last_title(self.judge, self.titles, line) for line in titles):
            # Another page or another case of the same table: the outer titles still hold.
            titles = under(self.titles, titles)[-2 * _TITLES_KEPT :]
        self._open(
            header, titles, is_card=self.judge.opens_card(filled(row)) and not any(map(self.judge.is_name, row.cells))
        )
        self.last_number = row.number

    def _open(self, header: list[Row], titles: list[str], is_card: bool) -> None:
        self._end_table()
        lines = list(dict.fromkeys(reversed([self.origin.sheet or self.origin.table, *titles])))[::-1]
        caption = "\n".join(filter(None, lines))
        origin = self.origin._replace(table=caption.replace("\n", " ")[:120])
        self.tables.append(Table(origin, list(header), caption=caption, units=self.units, notes=self.notes))
        self.titles, self.is_card, self.is_sideways = titles, is_card, False

    def _end_table(self) -> None:
        if not self.tables or self.is_card:
            return
        table = self.tables[-1]
        earlier = self.tables[-2].header if len(self.tables) > 1 else []
        repeated = [row.cells for row in table.header]
        if repeated and repeated == [row.cells for row in earlier[: len(repeated)]]:
            table.header += earlier[len(repeated) :]  # a header repeated without its units keeps them
        keys = {n for row in table.header for n, cell in enumerate(row.cells) if cell and self.judge.is_key(cell)}
        named = any(self.judge.is_name(cell) for row in table.header for cell in row.cells)
        if (
            named
            and len(table.rows) > 1
            and all(map(is_number, filled(last := table.rows[-1])))
            and not any(map(last.cell, keys))
        ):
            self._set_aside(table.rows.pop())  # a total that has no label

    def _close_single_column(self) -> None:
        """A label with a value beneath it is a table of one column."""
        for index, (label, value) in enumerate(zip(self.waiting, self.waiting[1:], strict=False)):
            text = value.text
            if (
                self.judge.is_name(label.text)
                and not (names_key(label.text) or is_note(text) or self.judge.is_subheading(text))
                and value.number == label.number + 1
            ):
                rows = [row for n, row in enumerate(self.waiting[index + 1 :], 1) if row.number == label.number + n]
                self._open([label], [row.text for row in self.waiting[:index]], is_card=False)
                self.tables[-1].rows += rows
                self.waiting, self.last_number = self.waiting[index + 1 + len(rows) :], rows[-1].number
                return
            if self.judge.is_label(label.text) and self.judge.is_plain_value(text):
                titles, rest = self.waiting[:index], self.waiting[index + 2 :]
                self._open([label], [row.text for row in titles], is_card=False)
                self._join(self.tables[-1].rows, value)
                self.waiting = rest
                return

    def _close_with_lone_rows(self) -> None:
        self._close_single_column()
        if not self.tables and len(self.waiting) in (2, 3) and self.judge.is_label(self.waiting[-2].text):
            *titles, label, value = self.waiting
            self._open([label], [row.text for row in titles], is_card=False)
            self.tables[-1].rows.append(value)
            return
        for row in self.waiting:
            if not self.tables:
                self._set_aside(row)
            elif self._is_lone_data(row):
                self._add_data(row, filled(row))
            else:
                self._add_note(row)

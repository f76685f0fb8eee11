"""One table on one sheet, set up for A4. Text is always written as text, so `=1+1` is never a formula."""

import math
from collections.abc import Container, Iterable, Sequence
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from tekihan.facts.units import RECIPROCAL
from tekihan.text import Lang, Text

LAST_ROW = 1_000_000
_A4 = 9
_LINE_HEIGHT, _TALLEST_ROW = 15, 400  # points; a printed page holds about 700
_LOOKS: dict[str, dict[str, Any]] = {
    "plain": {},
    "centre": {"align": "center"},
    "entry": {"bg_color": "#FFFBE6", "num_format": "@"},  # what is typed here stays text too
    "fitted": {"text_wrap": False, "shrink": True},  # or a number too wide for its cell is shown as ###
    "hidden": {"text_wrap": False},
    "header": {"bold": True, "align": "center", "valign": "vcenter", "bg_color": "#DDE3EA"},
    "title": {"bold": True, "font_size": 14, "border": 0, "valign": "vcenter"},
    "issue": {"font_size": 11, "border": 0, "align": "right", "valign": "vcenter"},
    "note": {"font_size": 9, "border": 0},
}
_FADED = {"font_color": "#595959", "bg_color": "#EFEFEF"}


class Column(NamedTuple):
    title: Text
    width: float
    look: Literal["plain", "centre", "entry", "fitted", "hidden"] = "plain"


class Quantity(NamedTuple):
    """A number whose cell format shows its unit."""

    number: float | None
    unit: str


class Styles:
    def __init__(self, book: Any, lang: Lang) -> None:
        self.book, self.lang = book, lang
        self._made: dict[tuple[str, str, bool], Any] = {}

    def __call__(self, look: str, number_format: str = "General", faded: bool = False) -> Any:
        if (key := (look, number_format, faded)) not in self._made:
            base = {"font_name": Text("Meiryo UI", "Calibri")(self.lang), "font_size": 10, "valign": "top"}
            base |= {"text_wrap": True, "border": 1, "border_color": "#9AA3AD", "num_format": number_format}
            self._made[key] = self.book.add_format(base | _LOOKS[look] | (_FADED if faded else {}))
        return self._made[key]


@lru_cache(maxsize=4096)
def _number_format(number: float, unit: str = "") -> str:
    """About four figures, as in the findings' text."""
    if unit == RECIPROCAL:  # the cell holds the ratio itself
        return f'"1/{1 / abs(number):,.0f}"' if 0 < abs(number) < 1 else _number_format(number)
    decimals = min(max(3 - math.floor(math.log10(abs(number))), 0), 8) if number else 0
    shown = f"{number:.{decimals}f}".rstrip("0").partition(".")[2] if decimals else ""
    return "#,##0" + ("." + "0" * len(shown) if shown else "") + (f'" {unit}"' if unit else "")


@lru_cache(maxsize=4096)
def _lines(text: str, width: float) -> int:
    """Shift JIS takes two bytes for exactly the characters that are double width."""
    return sum(math.ceil(len(line.encode("cp932", "replace")) / (0.95 * width - 1)) or 1 for line in text.split("\n"))


class Sheet:
    def __init__(self, styles: Styles, name: Text, columns: Sequence[Column]) -> None:
        self._styles, self._columns = styles, columns
        self._sheet = styles.book.add_worksheet(name(styles.lang))
        self._width = sum(column.width for column in columns if column.look != "hidden")
        self._header = self._last = 0
        self._footer = "&L&A&C&P / &N"
        self._least_lines = 4 if any(column.look == "entry" for column in columns) else 1  # room to write in
        for number, column in enumerate(columns):
            self._sheet.set_column(number, number, column.width, None, {"hidden": column.look == "hidden"})

    def caption(self, title: str, issue: str, notes: Sequence[str]) -> None:
        """`issue` stands at the right of the title, and both at the foot of every page."""
        last = max(number for number, column in enumerate(self._columns) if column.look != "hidden")
        room = sum(column.width for column in self._columns[: last - 2])
        self._sheet.set_row(0, 6 + 20 * _lines(title, room / 1.5))
        self._merged(0, 0, last - 3, title, "title")
        self._merged(0, last - 2, last, issue, "issue")
        for row, note in enumerate(notes, 1):
            self._sheet.set_row(row, 4 + 12 * _lines(note, self._width))
            self._merged(row, 0, last, note, "note")
        self._header = len(notes) + 1
        plain = (" ".join(text.split())[:50].replace("&", "&&") for text in (title, issue))
        self._footer = "&L {}&C&P / &N&R {}".format(*plain)

    def _merged(self, row: int, first: int, last: int, text: str, look: str) -> None:
        self._sheet.merge_range(row, first, row, last, "", self._styles(look))
        self._text(row, first, text, self._styles(look))

    def fill(self, rows: Iterable[Sequence[Any]], faded: Container[int] = ()) -> None:
        """`faded` are the positions of rows that need no more attention."""
        sheet, styles = self._sheet, self._styles
        sheet.set_row(self._header, 22)
        for number, column in enumerate(self._columns):
            self._text(self._header, number, column.title(styles.lang), styles("header"))
        plain = [styles(column.look) for column in self._columns]
        row = self._header + 1
        for position, cells in enumerate(rows):
            pale = position in faded
            looks = [styles(column.look, faded=True) for column in self._columns] if pale else plain
            spanned = self._make_room(row, cells, looks)
            for number, cell in enumerate(cells):
                value, unit = cell if type(cell) is Quantity else (cell, "")
                if value is None or value == "":
                    sheet.write_blank(row, number, None, looks[number])
                elif type(value) is str:
                    self._text(row, number, value, looks[number])
                else:
                    look = styles(self._columns[number].look, _number_format(value, unit), pale)
                    sheet.write_number(row, number, value, look)
            row += spanned
        self._last = row - 1
        self._set_up()

    def _make_room(self, row: int, cells: Sequence[Any], looks: Sequence[Any]) -> int:
        """Estimated, because not every program fits a row to its text on opening. Text too long for one row of the
        sheet is given several, merged, between which a page may break."""
        shown = zip(cells, self._columns, strict=False)
        lines = (_lines(cell, column.width) for cell, column in shown if type(cell) is str and column.look != "hidden")
        height = max(self._least_lines, 1, *lines) * _LINE_HEIGHT + 4
        spanned = math.ceil(height / _TALLEST_ROW)
        for each in range(row, row + spanned):
            self._sheet.set_row(each, height / spanned)
        for number, look in enumerate(looks if spanned > 1 else ()):
            self._sheet.merge_range(row, number, row + spanned - 1, number, "", look)
        return spanned

    def hide_beside_header(self, texts: Sequence[str]) -> None:
        """An empty column keeps them out of the table, so that they are neither sorted nor printed."""
        first = len(self._columns) + 1
        self._sheet.set_column(first - 1, first + len(texts) - 1, 2, None, {"hidden": True})
        for number, text in enumerate(texts, first):
            self._text(self._header, number, text, self._styles("hidden"))

    def _text(self, row: int, column: int, text: str, look: Any) -> None:
        # XlsxWriter takes text of exactly this shape for its own rich-text markup.
        if text.startswith("<r>") and text.endswith("</r>"):
            text += " "
        self._sheet.write_string(row, column, text.encode("utf-8", "replace").decode(), look)

    def offer(self, column: int, choices: Sequence[str]) -> None:
        if self._last > self._header:
            rule = {"validate": "list", "source": list(choices)}
            self._sheet.data_validation(self._header + 1, column, self._last, column, rule)

    def _set_up(self) -> None:
        sheet = self._sheet
        sheet.freeze_panes(self._header + 1, 0)
        sheet.autofilter(self._header, 0, self._last, len(self._columns) - 1)  # so that sorting moves the keys too
        sheet.hide_gridlines(2)
        sheet.set_paper(_A4)
        sheet.set_landscape()
        sheet.set_margins(0.4, 0.4, 0.6, 0.6)
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(self._header)
        sheet.set_footer(self._footer)

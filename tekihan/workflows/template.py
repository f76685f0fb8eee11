"""`tekihan template`: the input workbook, with one sheet for each kind of input fact."""

import io
import re
from collections.abc import Mapping
from itertools import cycle
from pathlib import Path
from typing import Any

import xlsxwriter
from rich.cells import cell_len
from xlsxwriter.utility import quote_sheetname, xl_range_abs

from tekihan.errors import InputError
from tekihan.facts.chapters import Chapter
from tekihan.facts.models import kinds_by_chapter
from tekihan.facts.schema import FieldSpec, Kind
from tekihan.facts.units import RECIPROCAL
from tekihan.importers.tables.template_mark import TEMPLATE_FORMAT, TEMPLATE_MARK
from tekihan.reports.output import write_files
from tekihan.review.stored import damaged, load_review
from tekihan.text import Lang, Text
from tekihan.workflows.requesting import Asked, asked_by

HEADER_ROW, UNITS_ROW, FIRST_DATA_ROW = 2, 3, 4  # from 0
_LAST_ROW = 20_000  # how far down the drop-down lists reach
_MARK = f"{TEMPLATE_MARK} {TEMPLATE_FORMAT}"
_INDEX, _LISTS = Text("目次", "Index"), Text("選択肢", "Lists")
_HOW_TO = Text(
    "必要なシートだけ、5行目から1件1行で記入します。空のシートは読み飛ばします。\n"
    "濃い見出しの列は必須です。不明な値は空欄にします (0 とは区別します)。単位の行は tf、cm などに書き換えられます。\n"
    "記入後: tekihan check 計算結果のファイル このブック",
    "Fill in only the sheets that you need, one record to a row from row 5. Empty sheets are skipped.\n"
    "Columns with a dark header are required. Leave what you do not know blank, not 0. The units row may be changed to tf, cm and so on.\n"
    "Then run: tekihan check RESULTS THIS-WORKBOOK",
)
_COLOURS = ("#1F4E79", "#548235", "#BF8F00", "#C55A11", "#7030A0", "#7F6000", "#2E75B6", "#008080", "#595959")


def write_template(path: Path, lang: Lang = "ja", force: bool = False, review: Path | None = None) -> int:
    """Returns the number of input sheets. For a stored `review`, they are only those that it asks for."""
    if path.suffix.lower() != ".xlsx":
        raise InputError("ファイル名は .xlsx で終えてください", "the name must end in .xlsx", str(path))
    if path.exists() and not force:
        raise InputError(
            "すでにあります。記入済みの内容を消してよければ --force を付けてください",
            "exists already, and may have been filled in; add --force to replace it",
            str(path),
        )
    chapters = kinds_by_chapter()
    asked = _asked_by(review, chapters) if review else {}
    if review:
        wanted = {chapter: [kind for kind in kinds if kind.name in asked] for chapter, kinds in chapters.items()}
        chapters = {chapter: kinds for chapter, kinds in wanted.items() if kinds}
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        _Template(workbook, lang, asked).write(chapters)
    write_files({path: [content.getvalue()]})
    return sum(map(len, chapters.values()))


def _asked_by(review: Path, chapters: dict[Chapter, list[Kind]]) -> dict[str, Asked]:
    stored = load_review(review)
    try:
        asked = asked_by(stored, {kind.name: kind for kinds in chapters.values() for kind in kinds})
    except LookupError as error:
        raise damaged(review, f"trail: {error}") from None
    if not asked:
        raise InputError("この結果が求めている資料はありません", "this review asks for no data", review.name)
    return asked


class _Template:
    def __init__(self, workbook: Any, lang: Lang, asked: Mapping[str, Asked]) -> None:
        self.workbook, self.lang, self.asked = workbook, lang, asked
        self.lists: dict[tuple[str, ...], int] = {}  # each drop-down list's column on the hidden sheet
        header = {"bold": True, "border": 1, "text_wrap": True, "align": "center", "valign": "vcenter"}
        self.title = workbook.add_format({"bold": True, "font_size": 14})
        self.link = workbook.add_format({"font_color": "#0563C1", "underline": 1, "valign": "top"})
        self.note = workbook.add_format({"font_color": "#595959", "valign": "top"})
        self.wrapped = workbook.add_format({"text_wrap": True, "valign": "top"})
        self.count = workbook.add_format({"num_format": "0;;", "valign": "top", "align": "center"})
        self.required = workbook.add_format(header | {"bg_color": "#1F4E79", "font_color": "#FFFFFF"})
        self.optional = workbook.add_format(header | {"bg_color": "#DDEBF7"})
        self.unit = workbook.add_format({"border": 1, "align": "center", "bg_color": "#F2F2F2", "num_format": "@"})
        self.text = workbook.add_format({"num_format": "@"})  # or Excel makes dates of 5/1, 2-1 and 1/2046

    def write(self, chapters: dict[Chapter, list[Kind]]) -> None:
        lang = self.lang
        index = self._index_head()
        row = 4
        for colour, (chapter, kinds) in zip(cycle(_COLOURS), chapters.items()):
            band = self.workbook.add_format({"bold": True, "bg_color": colour, "font_color": "#FFFFFF"})
            index.write_row(row, 0, [chapter.value(lang), "", "", ""], band)
            row += 1
            for kind in kinds:
                sheet = self._sheet(kind)
                sheet.set_tab_color(colour)
                self._index_line(index, row, kind, quote_sheetname(sheet.name))
                row += 1
        lists = self.workbook.add_worksheet(_LISTS(lang))
        lists.write_string(0, 0, _MARK)
        for words, column in self.lists.items():
            for number, word in enumerate(words, 1):
                lists.write_string(number, column, word)
        lists.hide()

    def _index_head(self) -> Any:
        lang = self.lang
        index = self.workbook.add_worksheet(_INDEX(lang))
        index.write_string(0, 0, Text("tekihan 入力ブック", "tekihan input workbook")(lang), self.title)
        index.write_string(0, 3, _MARK, self.note)
        index.merge_range(1, 0, 1, 3, _HOW_TO(lang), self.wrapped)
        index.set_row(1, 52)
        headers = (
            Text("シート", "Sheet"),
            Text("記入行数", "Rows filled"),
            Text("内容", "Contents"),
            Text("種類名", "Kind"),
        )
        index.write_row(3, 0, [header(lang) for header in headers], self.optional)
        for column, width in enumerate((44, 11, 90, 28)):
            index.set_column(column, column, width)
        index.freeze_panes(4, 0)
        index.outline_settings(True, False)
        _fit_to_page(index, 3, 3)
        return index

    def _index_line(self, index: Any, row: int, kind: Kind, sheet: str) -> None:
        values = [spec.label(self.lang) for spec in self._fields(kind).values() if not spec.key]
        about = kind.note(self.lang) if kind.note else ", ".join(values[:8]) + (", ..." if len(values) > 8 else "")
        index.set_row(row, 15 * (1 + cell_len(about) // 92), None, {"level": 1})
        index.write_url(row, 0, f"internal:{sheet}!A{FIRST_DATA_ROW + 1}", self.link, kind.title(self.lang))
        columns = (xl_range_abs(FIRST_DATA_ROW, n, _LAST_ROW, n) for n in range(min(3, len(self._fields(kind)))))
        index.write_formula(row, 1, f"=MAX({','.join(f'COUNTA({sheet}!{cells})' for cells in columns)})", self.count)
        index.write_string(row, 2, about, self.wrapped)
        index.write_string(row, 3, kind.name, self.note)

    def _sheet(self, kind: Kind) -> Any:
        lang = self.lang
        sheet = self.workbook.add_worksheet(self._sheet_name(kind))
        sheet.write_string(0, 0, kind.title(lang), self.title)
        sheet.write_url(1, 0, f"internal:{_INDEX(lang)}!A1", self.link, f"← {_INDEX(lang)}")
        if kind.note:
            sheet.write_string(1, 1, kind.note(lang), self.note)
        for column, spec in enumerate(self._fields(kind).values()):
            label = spec.label(lang)
            is_text = spec.type != "number" or spec.unit == RECIPROCAL
            widest = max([min(cell_len(label), 22), *map(cell_len, _words(spec, lang)), 12 if spec.tidy else 8])
            sheet.set_column(column, column, widest + 2, self.text if is_text else None)
            sheet.write_string(
                HEADER_ROW, column, label, self.required if spec.key and spec.blank is None else self.optional
            )
            sheet.write_string(UNITS_ROW, column, spec.unit or "-", self.unit)
            if hint := _hint(spec, lang):
                sheet.write_comment(HEADER_ROW, column, hint, {"x_scale": 2.2, "y_scale": 1 + cell_len(hint) / 160})
            sheet.data_validation(FIRST_DATA_ROW, column, _LAST_ROW, column, self._validation(spec, hint))
        if kind.name in self.asked:
            self._name_members(sheet, kind, self.asked[kind.name])
        lines = max(1 + cell_len(spec.label(lang)) // 21 for spec in kind.fields.values())
        sheet.set_row(HEADER_ROW, 6 + 15 * lines)
        sheet.freeze_panes(FIRST_DATA_ROW, min(2, len(kind.key)))
        sheet.set_selection(FIRST_DATA_ROW, 0, FIRST_DATA_ROW, 0)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        _fit_to_page(sheet, HEADER_ROW, UNITS_ROW)
        return sheet

    def _fields(self, kind: Kind) -> Mapping[str, FieldSpec]:
        return {name: kind.fields[name] for name in self.asked[kind.name].fields} if self.asked else kind.fields

    def _name_members(self, sheet: Any, kind: Kind, asked: Asked) -> None:
        for row, keys in enumerate(asked.rows, FIRST_DATA_ROW):
            for name, value in keys.items():
                shown = kind.fields[name].word(value, self.lang) if isinstance(value, str) else f"{value:g}"
                sheet.write_string(row, asked.fields.index(name), shown, self.text)
        if asked.others:
            named = ", ".join(asked.others[:40]) + (", ..." if asked.others[40:] else "")
            sheet.write_comment(0, 0, Text("対象: ", "Wanted for: ")(self.lang) + named, {"x_scale": 3, "y_scale": 2})

    def _sheet_name(self, kind: Kind) -> str:
        """Excel allows 31 characters, and not every one. The title on the sheet is whole."""
        taken = {name.casefold() for name in (*self.workbook.sheetnames, _LISTS(self.lang), "history")}
        name = stem = re.sub(r"[\[\]:*?/\\']", " ", kind.title(self.lang))[:31].strip()
        number = 1
        while name.casefold() in taken:
            number += 1
            name = f"{stem[:27]} {number}"
        return name

    def _validation(self, spec: FieldSpec, hint: str) -> dict[str, Any]:
        prompt = {"input_title": spec.label(self.lang)[:32], "input_message": hint[:255]} if hint else {}
        if not (words := _words(spec, self.lang)):
            return {"validate": "any", **prompt}
        column = self.lists.setdefault(words, len(self.lists))
        source = f"={_LISTS(self.lang)}!{xl_range_abs(1, column, len(words), column)}"
        # Only a warning: other spellings and ditto marks are read too.
        return {"validate": "list", "source": source, "error_type": "warning", **prompt}


def _fit_to_page(sheet: Any, first_repeated: int, last_repeated: int) -> None:
    sheet.set_landscape()
    sheet.set_paper(9)  # A4
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(first_repeated, last_repeated)


def _words(spec: FieldSpec, lang: Lang) -> tuple[str, ...]:
    if spec.type == "flag":
        return ("はい", "いいえ") if lang == "ja" else ("yes", "no")
    return tuple(spec.word(choice, lang) for choice in spec.choices)


def _hint(spec: FieldSpec, lang: Lang) -> str:
    lines = [spec.note(lang)] if spec.note else []
    if spec.unit == RECIPROCAL:
        lines.append(Text("例: 1/200", "e.g. 1/200")(lang))
    elif spec.plausible and not spec.or_zero:
        usual = f"{spec.plausible[0]:g} - {spec.plausible[1]:g} {spec.unit}".strip()
        lines.append(Text(f"通常の範囲: {usual}", f"Usual range: {usual}")(lang))
    if spec.key and spec.blank:
        word = spec.word(str(spec.blank), lang)
        lines.append(Text(f"空欄は「{word}」", f"A blank means '{word}'")(lang))
    return "\n".join(lines)

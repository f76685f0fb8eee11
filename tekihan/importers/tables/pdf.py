"""Reads an SS7 calculation report (構造計算書), or an extract of one, from a PDF that has a text layer."""

from collections.abc import Container

from tekihan.errors import InputError
from tekihan.importers.readers.pdf import DamagedPageError, open_document, open_page
from tekihan.importers.table import Reading, Vocabulary
from tekihan.importers.tables.ss7.contents import DAMAGED, NO_TEXT, SEVERAL_PAGES
from tekihan.importers.tables.ss7.records import tables_of
from tekihan.importers.tables.ss7.report import Report
from tekihan.progress import Progress
from tekihan.text import Text


def read(name: str, content: bytes, _vocabulary: Vocabulary, progress: Progress) -> Reading:
    report = Report()
    doing = Text(f"{name} を読み込み中", f"Reading {name}")
    with open_document(name, content) as document:
        count = len(document)
        for number in range(1, count + 1):
            try:
                with open_page(document, number) as page:
                    if page.is_picture:
                        report.lose(number, NO_TEXT)
                    else:
                        report.read_page(number, page.text, page.lines)
            except DamagedPageError:
                report.lose(number, DAMAGED)
            progress(doing, number, count)
    tables = list(tables_of(name, report.records()))
    if not tables and not report.is_ss7:
        raise _unusable(report.contents.lost).at(name)
    return Reading(tables, list(report.contents.unread(name)))


def _unusable(lost: Container[Text]) -> InputError:
    if SEVERAL_PAGES in lost:
        return InputError(*SEVERAL_PAGES)
    if NO_TEXT in lost:
        return InputError(
            "スキャン画像の PDF で、文字を取り出せません。計算プログラムから直接出力した PDF か CSV を用意してください",
            "the PDF is scanned and has no text; ask for the PDF or the CSV that the design program writes",
        )
    if DAMAGED in lost:
        return InputError("PDF のページが壊れていて読めません", "the PDF's pages are damaged")
    return InputError(
        "SS7 の構造計算書の見出しがありません。読める PDF は、文字を取り出せる SS7 の計算書だけです",
        "no heading of an SS7 report was found; the only PDFs that can be read are SS7 reports with a text layer",
    )

"""Reads a PDF that has a text layer: an SS7 report (構造計算書) whole, and any other for the failures that it prints."""

from contextlib import closing

from tekihan.errors import InputError
from tekihan.facts.fact import Cell, Fact, Origin
from tekihan.facts.models import input_kinds
from tekihan.facts.schema import Kind, Value
from tekihan.facts.values import read_value
from tekihan.importers.readers.pdf import open_document
from tekihan.importers.readers.pdf_pages import pages_of
from tekihan.importers.table import Reading, Unread, Vocabulary
from tekihan.importers.tables.ss7.contents import DAMAGED, NO_CALCULATION, NO_TEXT, SEVERAL_PAGES
from tekihan.importers.tables.ss7.passages import likely_read
from tekihan.importers.tables.ss7.records import Record, tables_of
from tekihan.importers.tables.ss7.report import Report
from tekihan.progress import Progress
from tekihan.text import Text


def read(name: str, content: bytes, _vocabulary: Vocabulary, progress: Progress) -> Reading:
    report = Report(name)
    doing = Text(f"{name} を読み込み中", f"Reading {name}")
    with open_document(name, content) as document, closing(pages_of(document, content, likely_read())) as pages:
        count = len(document)
        for number, page in enumerate(pages, 1):
            if page is None or page.is_picture:
                report.lose(number, NO_TEXT if page else DAMAGED)
            else:
                report.read_page(page)
            progress(doing, number, count)
    return reading_of(name, report, count)


def reading_of(name: str, report: Report, count: int) -> Reading:
    """A PDF that gives nothing is set aside, unless it may be a report that we failed to read."""
    records, kinds = report.records(), input_kinds()
    internal = {name for name, kind in kinds.items() if kind.internal}
    tables = list(tables_of(name, (record for record in records if record.table not in internal)))
    facts = [_fact_of(name, kinds[str(record.table)], record) for record in records if record.table in internal]
    contents = report.contents
    if not records and SEVERAL_PAGES in contents.lost:
        raise InputError(*SEVERAL_PAGES, name)
    if not records and len(contents.lost.get(DAMAGED, ())) == count:
        raise InputError("PDF のページが壊れていて読めません", "the PDF's pages are damaged", name)
    unread = list(contents.unread(name))
    if not records and not report.footers and report.marks.is_no_calculation:
        unread = [Unread(name, name, NO_CALCULATION)]
    pages = list(contents.runs(name, count))
    return Reading(tables, unread, pages=pages, facts=facts, footers=report.footers, set_aside=not records)


def _fact_of(file: str, kind: Kind, record: Record) -> Fact:
    origin = Origin(file, kind.title.ja, paged=True)
    values: dict[str, Value] = {name: spec.blank for name, spec in kind.fields.items() if spec.blank is not None}
    cells = {}
    for column, (name, text) in enumerate(record.cells.items()):
        if text:
            spec = kind.fields[name]
            value, step = (str(text), 0.0) if spec.type == "text" and not spec.choices else read_value(text, spec)
            values[name], cells[name] = value, Cell(origin, record.page, column, text, step)  # type: ignore[assignment]
    return Fact(kind.name, values, cells)

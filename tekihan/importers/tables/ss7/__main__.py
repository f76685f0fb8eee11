"""Prints what is read from some pages: python -m tekihan.importers.tables.ss7 REPORT.pdf 198-201,245 [KIND... | words]"""

import io
import sys

import pypdfium2

from tekihan.errors import InputError
from tekihan.importers.readers.pdf import open_document, open_page
from tekihan.importers.table import Vocabulary
from tekihan.importers.tables import pdf


def _extract(path: str, ranges: str) -> bytes:
    made, written = pypdfium2.PdfDocument.new(), io.BytesIO()
    made.import_pages(pypdfium2.PdfDocument(path), ranges)
    made.save(written)
    return written.getvalue()


def _show_words(content: bytes) -> None:
    with open_document("", content) as document:
        for number in range(1, len(document) + 1):
            with open_page(document, number) as page:
                for line in page.lines():
                    print(" ".join(f"{word.text}@{word.left:.0f}-{word.right:.0f}" for word in line.words))


def main(path: str, ranges: str, *wanted: str) -> None:
    content = _extract(path, ranges)
    if wanted == ("words",):
        _show_words(content)
        return
    reading = pdf.read(path, content, Vocabulary(), lambda *_: None)
    for table in reading.tables:
        name = table.kind or table.origin.table
        if not wanted or name in wanted:
            print(f"== {name}: {len(table.rows)} rows")
            for row in table.rows:
                print(
                    "  ",
                    *(f"{field}={cell}" for field, cell in zip(table.header[0].cells, row.cells, strict=True) if cell),
                )
    for fact in reading.facts:
        if not wanted or fact.kind in wanted:
            print(f"{fact.kind}:", *(f"{field}={cell.raw}" for field, cell in fact.cells.items()))
    for unread in reading.unread:
        print("unread:", unread.table, unread.reason.en)


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except InputError as error:
        sys.exit(error.message("en"))

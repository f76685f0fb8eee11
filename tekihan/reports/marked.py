"""The report's own pages with the findings marked on them, as standard annotations and bookmarks."""

import io
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from typing import Any, NamedTuple

import pypdfium2
from pypdf import PdfReader, PdfWriter
from pypdf.generic import Fit, NameObject

from tekihan.facts.fact import Spot
from tekihan.importers.readers.pdf import open_document
from tekihan.reports import phrases
from tekihan.reports.annotations import Colour, Marker
from tekihan.reports.originals import Originals
from tekihan.review.ledger import Row
from tekihan.review.outcome import Outcome
from tekihan.review.pages import cite_pages, cited_cells
from tekihan.review.responses import MARKER
from tekihan.text import Lang, Text

_COLOURS: dict[str, Colour] = {
    "error": (0.48, 0.18, 0.56),
    "fail": (0.8, 0.1, 0.1),
    "query": (0.8, 0.42, 0.0),
    "unknown": (0.16, 0.39, 0.62),
    "own": (0.0, 0.45, 0.4),
    "accepted": (0.45, 0.45, 0.45),
}
_NOTHING = Text(
    "この計算書の頁を指す指摘はありません。適合を意味するものではありません。",
    "No finding cites a page of this report. That is not an approval.",
)


class Mark(NamedTuple):
    row: Row
    file: str
    spot: Spot
    status: str
    comment: str


def marks_of(review: Outcome) -> Iterator[Mark]:
    """Of the rows that the designer receives."""
    findings = {finding.number: finding for finding in review.findings}
    for row in (row for row in review.ledger.rows if row.is_listed):
        if row.place:
            box = row.place.box and (row.place.box[0], row.place.box[1], row.place.box[2], row.place.box[3])
            spot = Spot(row.place.page, row.place.printed_page, box or None)
            yield Mark(row, row.place.file, spot, "own", _comment(row, row.shown("where"), row.shown("text")))
        said: dict[tuple[str, Spot], tuple[str, dict[str, None]]] = {}
        for result, cell in cited_cells(findings[row.number].everything) if row.number in findings else ():
            assert cell.spot is not None
            told = said.setdefault((cell.origin.file, cell.spot), (result.status, {}))[1]
            told[row.edits.get("text") or f"{result.where}: {result.message}"] = None
        for (file, spot), (status, sentences) in said.items():
            status = "accepted" if row.state == "accepted" else status
            yield Mark(row, file, spot, status, _comment(row, *list(sentences)[:5]))


def _title(row: Row) -> str:
    title = row.wording.title or " ".join(row.shown("text").split())[:24]
    return f"No.{row.number} {row.shown('status')} {title}"


def _comment(row: Row, *lines: str) -> str:
    return "\n".join(filter(None, (_title(row), *lines, row.shown("clause"))))


def marked_pdf(review: Outcome, originals: Originals) -> Iterator[bytes]:
    """At least one input must be a PDF."""
    reports = {name: content for name in review.building.digests if (content := originals.pdf(name))}
    marks = [mark for mark in marks_of(review) if mark.file in reports]
    cited = sorted({(mark.file, mark.spot.page) for mark in marks})
    copied, kept = _copy_pages(reports, cited)
    writer = PdfWriter()
    markers = {key: Marker(writer, writer.add_page(page)) for key, page in zip(kept, copied.pages, strict=True)}
    marks = [mark for mark in marks if (mark.file, mark.spot.page) in markers]
    _annotate(markers, marks, review.lang, len(reports) > 1)
    _bookmark(writer, list(markers), marks, review.lang, len(reports) > 1)
    title = f"{phrases.job_name(review)}  {phrases.round_and_date(review.ledger, review.lang)}"
    writer.add_metadata({"/Title": title.encode("utf-8", "replace").decode(), "/Producer": "tekihan"})
    writer.root_object[NameObject("/PageMode")] = NameObject("/UseOutlines")
    written = io.BytesIO()
    writer.write(written)
    # A comment by which a later run knows it for an output, and not a report to screen.
    head, start, tail = written.getvalue().rpartition(b"startxref")
    yield head + f"%{MARKER}\n".encode() + start + tail


def _copy_pages(reports: dict[str, bytes], cited: Sequence[tuple[str, int]]) -> tuple[Any, list[tuple[str, int]]]:
    """By pdfium, which has shown that it can open these files. With nothing cited, the first page stands for all."""
    content = io.BytesIO()
    kept: list[tuple[str, int]] = []
    with ExitStack() as stack:
        documents = {name: stack.enter_context(open_document(name, report)) for name, report in reports.items()}
        copy = stack.enter_context(closing(pypdfium2.PdfDocument.new()))
        wanted = [(name, page) for name, page in cited if page <= len(documents[name])] or [(next(iter(reports)), 1)]
        for name, document in documents.items():
            if pages := [page for file, page in wanted if file == name]:
                copy.import_pages(document, [page - 1 for page in pages])
                kept += [(name, page) for page in pages]
        copy.save(content)
    return PdfReader(content), kept


def _cited(mark: Mark, lang: Lang, name_file: bool) -> str:
    source = {"file": mark.file, "page": mark.spot.page, "printed_page": mark.spot.printed_page}
    return cite_pages([source], lang, name_file)


def _annotate(markers: dict[tuple[str, int], Marker], marks: Sequence[Mark], lang: Lang, name_file: bool) -> None:
    by_page: dict[tuple[str, int], list[Mark]] = defaultdict(list)
    for mark in marks:
        by_page[mark.file, mark.spot.page].append(mark)
    for key, marker in markers.items():
        here = by_page[key]
        marker.legend(_cited(here[0], lang, name_file) if here else _NOTHING(lang), _COLOURS["accepted"])
        for number in dict.fromkeys(mark.row.number for mark in here):
            own = [mark for mark in here if mark.row.number == number]
            unboxed = "\n\n".join(dict.fromkeys(mark.comment for mark in own if not mark.spot.box))
            marker.legend(_title(own[0].row), _COLOURS[own[0].status], unboxed)
        boxes: dict[tuple[float, ...], list[Mark]] = defaultdict(list)
        for mark in here:
            if mark.spot.box:
                boxes[mark.spot.box].append(mark)
        for box, sharing in boxes.items():
            numbers = ",".join(str(number) for number in sorted({mark.row.number for mark in sharing}))
            marker.box(box, numbers, _COLOURS[sharing[0].status], "\n\n".join(mark.comment for mark in sharing))


def _bookmark(writer: Any, pages: list[tuple[str, int]], marks: Sequence[Mark], lang: Lang, name_file: bool) -> None:
    for position, (_, page) in enumerate(pages):
        writer.set_page_label(position, position, style="/D", start=page)
    by_row: dict[int, dict[int, Mark]] = defaultdict(dict)
    for mark in marks:
        by_row[mark.row.number].setdefault(pages.index((mark.file, mark.spot.page)), mark)
    for on_pages in by_row.values():
        position, first = next(iter(on_pages.items()))
        parent = writer.add_outline_item(title=_title(first.row), page_number=position, fit=Fit.fit(), is_open=False)
        for position, mark in sorted(on_pages.items()):
            writer.add_outline_item(
                title=_cited(mark, lang, name_file), page_number=position, parent=parent, fit=Fit.fit()
            )

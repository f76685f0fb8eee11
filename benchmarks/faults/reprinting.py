"""Changes one printed value in a copy of a PDF, so that a trial goes through the whole reader."""

import ctypes
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

from tekihan.facts.fact import Box, Cell
from tekihan.text import normalise


class _Letter(NamedTuple):
    text: str
    box: Box
    matrix: Any  # with the letter's own origin
    drawn_by: Any  # a text object, which may hold a whole line

    def is_in(self, box: Box) -> bool:
        x, y = (self.box[0] + self.box[2]) / 2, (self.box[1] + self.box[3]) / 2
        return box[0] <= x <= box[2] and box[1] <= y <= box[3]


def _address(pointer: Any) -> int | None:
    return ctypes.cast(pointer, ctypes.c_void_p).value


def _letters(page: pypdfium2.PdfPage) -> list[_Letter]:
    text, letters = page.get_textpage(), []
    for index in range(text.count_chars()):
        letter = chr(pdfium.FPDFText_GetUnicode(text, index))
        if letter.isspace():
            continue
        matrix, x, y = pdfium.FS_MATRIX(), ctypes.c_double(), ctypes.c_double()
        pdfium.FPDFText_GetMatrix(text, index, matrix)
        pdfium.FPDFText_GetCharOrigin(text, index, x, y)
        matrix.e, matrix.f = x.value, y.value
        letters.append(
            _Letter(letter, text.get_charbox(index, loose=True), matrix, pdfium.FPDFText_GetTextObject(text, index))
        )
    text.close()
    return letters


def _text_object(document: pypdfium2.PdfDocument, text: str, like: _Letter, shift: float = 0) -> Any:
    size = ctypes.c_float()
    pdfium.FPDFTextObj_GetFontSize(like.drawn_by, size)
    made = pdfium.FPDFPageObj_CreateTextObj(document, pdfium.FPDFTextObj_GetFont(like.drawn_by), size.value)
    written = ctypes.create_string_buffer(f"{text}\0".encode("utf-16-le"))
    pdfium.FPDFText_SetText(made, ctypes.cast(written, ctypes.POINTER(ctypes.c_ushort)))
    m = like.matrix
    pdfium.FPDFPageObj_Transform(made, m.a, m.b, m.c, m.d, m.e + shift, m.f)
    return made


@cache
def _letters_on(path: Path, number: int) -> list[_Letter]:
    """Their text objects are gone with the document, so these are only to be read."""
    with closing(pypdfium2.PdfDocument(path)) as document:
        return _letters(document[number - 1])


def is_printed(path: Path, cell: Cell) -> bool:
    """Whether the cell's text stands in its box, upright and word for word. A reader rewords some, such as する."""
    if cell.spot is None or cell.spot.box is None or not cell.raw.isascii():
        return False
    old = [letter for letter in _letters_on(path, cell.spot.page) if letter.is_in(cell.spot.box)]
    same = normalise("".join(letter.text for letter in old)) == cell.raw.replace(" ", "")
    return same and not any(letter.matrix.b for letter in old)


def write_reprinted(path: Path, copy: Path, cell: Cell, text: str) -> None:
    """The cell's line is drawn again, letter by letter, with the new text set flush right where the old one was."""
    assert cell.spot and cell.spot.box
    document = pypdfium2.PdfDocument(path)
    page, box = document[cell.spot.page - 1], cell.spot.box
    letters = _letters(page)
    old = [letter for letter in letters if letter.is_in(box)]
    objects = {_address(each.drawn_by): each.drawn_by for each in letters if each.is_in((-1e9, box[1], 1e9, box[3]))}
    pitch = old[-1].box[2] - old[-1].box[0]
    drawn = []
    for letter in letters:
        if letter is old[-1]:
            drawn.append(_text_object(document, text, letter, -pitch * (len(text) - 1)))
        elif _address(letter.drawn_by) in objects and not letter.is_in(box):
            drawn.append(_text_object(document, letter.text, letter))
    order = (_address(pdfium.FPDFPage_GetObject(page, at)) for at in range(pdfium.FPDFPage_CountObjects(page)))
    first = next(at for at, address in enumerate(order) if address in objects)
    for at, made in enumerate(drawn, first):  # drawn last, the line would be taken for a stamp
        pdfium.FPDFPage_InsertObjectAtIndex(page, made, at)
    for replaced in objects.values():
        pdfium.FPDFPage_RemoveObject(page, replaced)
        pdfium.FPDFPageObj_Destroy(replaced)
    page.gen_content()
    document.save(copy)
    document.close()

"""Opens a PDF with pdfium and gives each page's text."""

import ctypes
import re
import threading
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from tekihan.errors import InputError
from tekihan.importers import limits
from tekihan.importers.readers.page import Line, Word, lines_of
from tekihan.text import normalise

MAX_PAGE_CHARACTERS = 200_000
_HYPHEN = "\ufffe"  # pdfium's mark for a hyphen that ends a line
_WORD = re.compile(rf"[^\s{_HYPHEN}]+{_HYPHEN}?")
_PDFIUM_IN_USE = threading.RLock()  # pdfium is not thread-safe
# A copy without ctypes' argument checks, which take longer than the call. It is called twice for every word.
_box_of = ctypes.cast(pdfium.FPDFText_GetLooseCharBox, type(pdfium.FPDFText_GetLooseCharBox))
_box_of.argtypes = None


class DamagedPageError(Exception):
    pass


@contextmanager
def open_document(name: str, content: bytes) -> Iterator[Any]:
    with _PDFIUM_IN_USE:
        try:
            document = pypdfium2.PdfDocument(content)
        except pypdfium2.PdfiumError as error:
            if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
                raise InputError(
                    "パスワードで保護された PDF です。保護のない PDF を用意してください",
                    "the PDF is locked with a password; ask for one without it",
                    name,
                ) from None
            raise InputError("PDF が壊れていて開けません", "the PDF is damaged and cannot be opened", name) from None
        try:
            limits.PAGES.require(len(document), name)
            yield document
        finally:
            document.close()


class Page:
    """`text` is cheap. `lines()` asks where every word stands, so it is kept for the pages that hold tables."""

    def __init__(self, number: int, page: Any) -> None:
        self.number = number
        self._page = page
        self._characters = page.get_textpage()
        count = self._characters.count_chars()
        if count > MAX_PAGE_CHARACTERS:
            raise DamagedPageError
        self._raw: str = self._characters.get_text_range()
        if len(self._raw) != count:  # positions are asked for by index, so the two must agree
            codes = (pdfium.FPDFText_GetUnicode(self._characters.raw, index) for index in range(count))
            self._raw = "".join(map(_character, codes))
        self.text = unicodedata.normalize("NFKC", self._raw).replace("\r", "")

    @property
    def is_picture(self) -> bool:
        return not self.text.strip() and pdfium.FPDFPage_CountObjects(self._page.raw) > 0

    def lines(self) -> list[Line]:
        characters, box = self._characters.raw, pdfium.FS_RECTF()
        into = ctypes.byref(box)
        placed = []
        for found in _WORD.finditer(self._raw):
            first, end = found.span()
            _box_of(characters, first, into)
            left, top, bottom = box.left, box.top, box.bottom
            if end - first > 1:
                _box_of(characters, end - 1, into)
            placed.append(((top + bottom) / 2, top - bottom, Word(_tidy(found[0]), left, box.right)))
        return lines_of(self.number, placed)


@contextmanager
def open_page(document: Any, number: int) -> Iterator[Page]:
    try:
        page = document[number - 1]
        try:
            yield Page(number, page)
        finally:
            page.close()
    except pypdfium2.PdfiumError:
        raise DamagedPageError from None


def _character(code: int) -> str:
    return _HYPHEN if code == 2 else chr(code) if 0 < code < 0xD800 or 0xDFFF < code <= 0x10FFFF else " "


@lru_cache(maxsize=16384)
def _tidy(word: str) -> str:
    return normalise(word.replace(_HYPHEN, "-"))

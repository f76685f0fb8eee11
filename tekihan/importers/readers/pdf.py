"""Opens a PDF with pdfium and gives each page's text and words."""

import ctypes
import math
import re
import struct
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
from tekihan.importers.readers.page import JAPANESE, Leaf, Line, Word, joined, lines_of, turned
from tekihan.text import normalise

MAX_PAGE_CHARACTERS = 200_000
_HYPHEN = "\ufffe"  # pdfium's mark for a hyphen that ends a line
_WORD = re.compile(rf"[^\s{_HYPHEN}]+{_HYPHEN}?")
_JAPANESE_WORD = re.compile(f"{JAPANESE}+")
_VOTERS = 9
_PRINTED_PAGE = re.compile(r"\bP\. ?(\d{1,6}) /")
_PDFIUM_IN_USE = threading.RLock()  # pdfium is not thread-safe
# A copy without ctypes' argument checks, which take longer than the call. It is called twice for every word.
_box_of = ctypes.cast(pdfium.FPDFText_GetLooseCharBox, type(pdfium.FPDFText_GetLooseCharBox))
_box_of.argtypes = None
_sides = struct.Struct("4f").unpack  # left, top, right, bottom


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
    """`text` is cheap. `words()` and `lines()` ask where every word stands, so they are kept for pages that need it."""

    def __init__(self, number: int, page: Any) -> None:
        self.number = number
        self._page = page
        self._words: list[Word] | None = None
        self._lines: list[Line] | None = None
        self._load()
        turns = self._turns()
        if 90 * turns != page.get_rotation():  # pdfium finds lines and spaces on the page as it is shown
            page.set_rotation(90 * turns)  # in memory only
            self._load()
        self.text = unicodedata.normalize("NFKC", self._raw).replace("\r", "")
        printed = _PRINTED_PAGE.search(self.text)
        self.leaf = Leaf(number, printed[1] if printed else "", turns)

    def _load(self) -> None:
        self._characters = self._page.get_textpage()
        count = self._characters.count_chars()
        if count > MAX_PAGE_CHARACTERS:
            raise DamagedPageError
        self._raw: str = self._characters.get_text_range()
        if len(self._raw) != count:  # positions are asked for by index, so the two must agree
            codes = (pdfium.FPDFText_GetUnicode(self._characters.raw, index) for index in range(count))
            self._raw = "".join(map(_character, codes))

    def _turns(self) -> int:
        """The way that most Japanese words run. Figures do not count: a diagram may have more on their side than not."""
        starts = [found.start() for found in _JAPANESE_WORD.finditer(self._raw)]
        starts = starts or [found.start() for found in _WORD.finditer(self._raw)]
        votes = [self._turns_of(index) for index in starts[:: len(starts) // _VOTERS + 1]]
        return max(range(4), key=votes.count) if votes else int(self._page.get_rotation()) // 90

    def _turns_of(self, index: int) -> int:
        return -round(float(pdfium.FPDFText_GetCharAngle(self._characters.raw, index)) / (math.pi / 2)) % 4

    @property
    def is_picture(self) -> bool:
        return not self.text.strip() and pdfium.FPDFPage_CountObjects(self._page.raw) > 0

    def words(self) -> list[Word]:
        """In the order in which they are drawn, which keeps labels whole where they overprint each other."""
        if self._words is None:
            self._words = self._read_words()
        return self._words

    def lines(self) -> list[Line]:
        """Without the vertical words."""
        if self._lines is None:
            self._lines = lines_of(self.leaf, self.words())
        return self._lines

    def _read_words(self) -> list[Word]:
        characters, box, turns = self._characters.raw, pdfium.FS_RECTF(), self.leaf.turns
        into, new = ctypes.byref(box), tuple.__new__
        words: list[Word] = []
        for found in _WORD.finditer(self._raw):
            first, end = found.span()
            text = found[0]
            _box_of(characters, first, into)
            left, top, right, bottom = _sides(box)
            if turns:
                left, bottom, right, top = turned((left, bottom, right, top), turns)
            if end - first > 1:
                _box_of(characters, end - 1, into)
                last_left, last_top, last_right, last_bottom = _sides(box)
                if turns:
                    _, _, last_right, last_top = turned((last_left, last_bottom, last_right, last_top), turns)
                letters = (last_right - left) / (right - left or 1.0)
                even = -0.5 < letters - end + first < 0.5 if text.isascii() else letters > 1.0
                if not (even and -0.5 < last_top - top < 0.5):
                    words += self._letter_by_letter(first, end)
                    continue
                right = last_right
            words.append(new(Word, (_tidy(text), left, right, bottom, top, False)))
        return words

    def _letter_by_letter(self, first: int, end: int) -> Iterator[Word]:
        """For a word that slopes or stands on its side, and for two that pdfium has run together."""
        box, letters = pdfium.FS_RECTF(), list[Word]()
        for index in range(first, end):
            _box_of(self._characters.raw, index, ctypes.byref(box))
            left, bottom, right, top = turned((box.left, box.bottom, box.right, box.top), self.leaf.turns)
            letter = Word(self._raw[index], left, right, bottom, top)
            if letters and not _follows(letters[-1], letter):
                yield self._word_of(letters, index - 1)
                letters = []
            letters.append(letter)
        yield self._word_of(letters, end - 1)

    def _word_of(self, letters: list[Word], index: int) -> Word:
        word = joined(letters, "")
        return word._replace(text=_tidy(word.text), vertical=self._turns_of(index) != self.leaf.turns)


def _follows(before: Word, letter: Word) -> bool:
    size = max(before.right - before.left, before.top - before.bottom, letter.right - letter.left)
    across, up = letter.centre - before.centre, letter.middle - before.middle
    return math.hypot(across, up) <= 1.2 * size and (across > -0.1 * size or abs(up) > 0.25 * size)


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

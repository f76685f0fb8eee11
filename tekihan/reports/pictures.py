"""Pictures of a report's pages, with boxes given in the picture's own pixels."""

import ctypes
import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

from tekihan.errors import InputError
from tekihan.facts.fact import Box
from tekihan.importers.readers.pdf import open_document

Pixels = tuple[int, int, int, int]  # left, top, right, bottom
_LARGEST = 4000  # pixels along a side
_FINE = 100_000  # pdfium places a point only to the pixel, so it is asked about a huge picture


class Picture(NamedTuple):
    png: bytes
    width: int
    height: int
    boxes: list[Pixels]


class Sheet:
    """One page, as a viewer shows it: turned by its /Rotate, and `scale` pixels to the point."""

    def __init__(self, page: Any, scale: float) -> None:
        self._page = page
        self._scale = min(scale, _LARGEST / max(*page.get_size(), 1))
        self.width, self.height = (max(round(side * self._scale), 1) for side in page.get_size())
        self._image: Any = None

    def pixels(self, box: Sequence[float]) -> Pixels:
        (x0, y0), (x1, y1) = self._pixel(box[0], box[1]), self._pixel(box[2], box[3])
        return min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)

    def _pixel(self, x: float, y: float) -> tuple[int, int]:
        across, down = ctypes.c_int(), ctypes.c_int()
        pdfium.FPDF_PageToDevice(self._page.raw, 0, 0, _FINE, _FINE, 0, x, y, across, down)
        return round(across.value * self.width / _FINE), round(down.value * self.height / _FINE)

    def box(self, pixels: Sequence[float]) -> Box:
        """The reverse of `pixels`, for a place that someone has marked on the picture."""
        (x0, y0), (x1, y1) = self._point(pixels[0], pixels[1]), self._point(pixels[2], pixels[3])
        return min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)

    def _point(self, across: float, down: float) -> tuple[float, float]:
        x, y = ctypes.c_double(), ctypes.c_double()
        fine = round(across * _FINE / self.width), round(down * _FINE / self.height)
        pdfium.FPDF_DeviceToPage(self._page.raw, 0, 0, _FINE, _FINE, 0, *fine, x, y)
        return round(x.value, 1), round(y.value, 1)

    def picture(self, boxes: Sequence[Sequence[float]] = (), band: tuple[int, int] | None = None) -> Picture:
        """Of the whole page, or of the band between two rows of pixels. Nothing is drawn on it."""
        top, bottom = (max(band[0], 0), min(band[1], self.height)) if band else (0, self.height)
        bottom = max(bottom, top + 1)
        bitmap = pypdfium2.PdfBitmap.new_native(self.width, bottom - top, pdfium.FPDFBitmap_Gray)
        pdfium.FPDFBitmap_FillRect(bitmap.raw, 0, 0, self.width, bottom - top, 0xFFFFFFFF)
        pdfium.FPDF_RenderPageBitmap(bitmap.raw, self._page.raw, 0, -top, self.width, self.height, 0, pdfium.FPDF_ANNOT)
        placed = [(left, y0 - top, right, y1 - top) for left, y0, right, y1 in map(self.pixels, boxes)]
        return Picture(_png(bitmap.to_pil()), self.width, bottom - top, placed)

    def crop(self, box: Sequence[float], above: float = 90, below: float = 40) -> Picture:
        """The page's full width round a box, with so many points above and below it."""
        _, top, _, bottom = self.pixels(box)
        return self.picture([box], (round(top - above * self._scale), round(bottom + below * self._scale)))


def _png(image: Any) -> bytes:
    """Four greys keep print legible at a fifth of the size."""
    few = image.point([min((grey + 32) // 80, 3) for grey in range(256)])
    few.putpalette([level for level in (0, 85, 170, 255) for _ in range(3)])
    content = io.BytesIO()
    few.save(content, "PNG", bits=2, compress_level=3)
    return content.getvalue()


class Pages:
    def __init__(self, name: str, document: Any) -> None:
        self._name, self._document = name, document

    def __len__(self) -> int:
        return len(self._document)

    @contextmanager
    def sheet(self, number: int, scale: float = 2) -> Iterator[Sheet]:
        absent = InputError(f"{number} ページを表示できません", f"page {number} cannot be shown", self._name)
        if not 1 <= number <= len(self):
            raise absent
        try:
            page = self._document[number - 1]
        except pypdfium2.PdfiumError:
            raise absent from None
        try:
            yield Sheet(page, scale)
        finally:
            page.close()


@contextmanager
def open_pages(name: str, content: bytes) -> Iterator[Pages]:
    with open_document(name, content) as document:
        yield Pages(name, document)

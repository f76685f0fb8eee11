"""Annotations on one page of a PDF. Each brings its own drawing, so that every viewer shows and prints it alike."""

from collections.abc import Sequence
from typing import Any

from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    NumberObject,
    PdfObject,
    TextStringObject,
)

Colour = tuple[float, float, float]
Rect = tuple[float, float, float, float]

_PRINTED = 4  # an annotation's flag
_SIZE, _MARGIN, _PADDING = 7.0, 14.0, 1.5  # points
_UPRIGHT = {0: [1, 0, 0, 1, 0, 0], 90: [0, 1, -1, 0, 0, 0], 180: [-1, 0, 0, -1, 0, 0], 270: [0, -1, 1, 0, 0, 0]}
_SEEN_THROUGH = {"/BM": "/Multiply"}  # so that a label never hides a printed figure
_DIGITS = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica-Bold"}
# A standard Japanese font, which the viewer supplies. This encoding sets ASCII at half width.
_JAPANESE = {
    "/Type": "/Font",
    "/Subtype": "/Type0",
    "/BaseFont": "/HeiseiKakuGo-W5",
    "/Encoding": "/UniJIS-UCS2-HW-H",
    "/DescendantFonts": [
        {
            "/Type": "/Font",
            "/Subtype": "/CIDFontType0",
            "/BaseFont": "/HeiseiKakuGo-W5",
            "/CIDSystemInfo": {"/Registry": "Adobe", "/Ordering": "Japan1", "/Supplement": 2},
            "/W": [231, 389, 500],
            "/FontDescriptor": {
                "/Type": "/FontDescriptor",
                "/FontName": "/HeiseiKakuGo-W5",
                "/Flags": 4,
                "/FontBBox": [0, -120, 1000, 880],
                "/ItalicAngle": 0,
                "/Ascent": 880,
                "/Descent": -120,
                "/CapHeight": 700,
                "/StemV": 100,
            },
        }
    ],
}


def _object(value: Any) -> Any:
    """Text that begins with a slash is a name; users' text is wrapped by `_text` before it comes here."""
    if isinstance(value, PdfObject):
        return value
    if isinstance(value, dict):
        return DictionaryObject({NameObject(key): _object(item) for key, item in value.items()})
    if isinstance(value, list | tuple):
        return ArrayObject(map(_object, value))
    if isinstance(value, str):
        return NameObject(value) if value.startswith("/") else TextStringObject(value)
    return NumberObject(value) if isinstance(value, int) else FloatObject(round(value, 2))


def _text(text: str) -> Any:
    return TextStringObject(text.encode("utf-8", "replace").decode())


def _overlap(one: Rect, other: Rect) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


class Marker:
    """It lays things out on the page as a viewer shows it, that is, after its /Rotate."""

    def __init__(self, writer: Any, page: Any) -> None:
        self._writer, self._page = writer, page
        self._turn = page.rotation % 360 // 90 * 90
        left, _, right, top = self._turned([float(edge) for edge in page.cropbox], -self._turn)
        self._left, self._right = left + _MARGIN, right - _MARGIN
        self._pen = self._left, top - _MARGIN
        self._taken: list[Rect] = []

    @staticmethod
    def _turned(rect: Sequence[float], degrees: int) -> Rect:
        a, b, c, d, _, _ = _UPRIGHT[degrees % 360]
        xs, ys = zip(*((a * x + c * y, b * x + d * y) for x, y in (rect[:2], rect[2:])), strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    def legend(self, text: str, colour: Colour, comment: str = "") -> None:
        """Along the top margin, each after the last."""
        shown = "".join(c if c.isprintable() and ord(c) < 0xFFFF else " " for c in text[:70])
        width = sum(0.5 if character.isascii() else 1 for character in shown) * _SIZE + 2 * _PADDING
        x, y = self._pen
        if x + width > self._right and x > self._left:
            x, y = self._left, y - _SIZE - 3 * _PADDING
        self._pen = x + width + 2 * _PADDING, y
        written = f"<{shown.encode('utf-16-be').hex()}>"
        self._label((x, y - _SIZE - 2 * _PADDING, x + width, y), written, _JAPANESE, _SIZE, colour, comment or text)

    def box(self, box: Sequence[float], number: str, colour: Colour, comment: str) -> None:
        """Round a value, with the finding's number beside it."""
        grown = box[0] - _PADDING, box[1] - _PADDING, box[2] + _PADDING, box[3] + _PADDING
        left, bottom, right, top = rect = self._turned(grown, -self._turn)
        drawing = "{} {} {} RG 0.9 w 0.45 0.45 {:.2f} {:.2f} re S".format(
            *colour, right - left - 0.9, top - bottom - 0.9
        )
        self._add("/Square", rect, drawing, comment, {"/C": colour, "/BS": {"/W": 0.9}})
        size = 5.0
        width, height = len(number) * size * 0.56 + 2, size + 1
        corners = ((right, top - height), (left - width, top - height), (left, top), (left, bottom - height))
        places = [(x, y, x + width, y + height) for x, y in corners]
        free = (place for place in places if not any(_overlap(place, taken) for taken in self._taken))
        self._label(next(free, places[0]), f"({number})", _DIGITS, size, colour, f"No.{number}")

    def _label(self, rect: Rect, written: str, font: Any, size: float, colour: Colour, comment: str) -> None:
        inset = (rect[3] - rect[1] - size) / 2
        ground = "{} {} {} rg 0 0 {:.2f} {:.2f} re f".format(*colour, rect[2] - rect[0], rect[3] - rect[1])
        drawing = (
            f"/Through gs {ground} 1 g BT /F {size} Tf {max(inset, 1):.2f} {inset + 0.14 * size:.2f} Td {written} Tj ET"
        )
        self._add("/FreeText", rect, drawing, comment, {"/DA": f"1 g /Helv {size} Tf", "/C": colour}, font)

    def _add(self, kind: str, rect: Rect, drawing: str, comment: str, more: dict[str, Any], font: Any = None) -> None:
        self._taken.append(rect)
        form = DecodedStreamObject()
        form.set_data(drawing.encode())
        frame = {"/BBox": [0, 0, rect[2] - rect[0], rect[3] - rect[1]], "/Matrix": _UPRIGHT[self._turn]}
        resources = {"/Font": {"/F": font}, "/ExtGState": {"/Through": _SEEN_THROUGH}} if font else {}
        form.update(_object({"/Type": "/XObject", "/Subtype": "/Form", "/Resources": resources, **frame}))
        annotation = {
            "/Type": "/Annot",
            "/Subtype": kind,
            "/Rect": self._turned(rect, self._turn),
            "/Contents": _text(comment),
            "/T": "tekihan",
            "/F": _PRINTED,
            "/AP": {"/N": self._writer._add_object(form)},  # pypdf has no public way to add a stream
        }
        self._writer.add_annotation(self._page, _object(annotation | more))

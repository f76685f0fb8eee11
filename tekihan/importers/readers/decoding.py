"""Turns bytes into text, in the one place that does so."""

import codecs

from tekihan.errors import InputError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16",
}  # fmt: skip


def decode(content: bytes, name: str, partial: bool = False) -> str:
    """Strict UTF-8 first: cp932 accepts nearly anything. With `partial`, a look at a file's start that never fails."""
    encodings = _encodings(content)
    if partial:
        return content.decode(encodings[0], "replace")
    line = 1
    for encoding in encodings:
        try:
            return content.decode(encoding)
        except UnicodeDecodeError as error:
            line = max(line, content.count(b"\n", 0, error.start) + 1)
    raise InputError(
        f"{line}行目を UTF-8、UTF-16、Shift_JIS (cp932) のどれでも読めません",
        f"line {line} is not UTF-8, UTF-16 or Shift_JIS (cp932)",
        name,
    )


def _encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return (encoding,)
    # Without a mark, UTF-16 shows by the zero that is half of every digit, comma and line break.
    even, odd = content[0:4000:2].count(0), content[1:4000:2].count(0)
    if max(even, odd) > 3 * min(even, odd) + 1:
        return ("utf-16-be" if even > odd else "utf-16-le",)
    return "utf-8", "cp932"

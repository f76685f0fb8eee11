"""Writes small PDFs of made-up report pages. A page is fixed-width text, in which a Japanese letter is two wide."""

import textwrap

from tekihan.importers.assembly.building import import_building

_TO_UNICODE = (
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap 1 begincodespacerange <0000> <FFFF> "
    "endcodespacerange {count} beginbfchar {pairs} endbfchar endcmap end end"
)
PICTURE = b"q 400 0 0 600 90 120 cm BI /W 1 /H 1 /BPC 8 /CS /G ID \x80 EI Q"


def page(running_head, body, number=1, volume="構造計算書"):
    return (
        f"Super Build／SS7\n- {volume} -\n{running_head}\n\n{textwrap.dedent(body).strip(chr(10))}\n\n"
        f"計算日時：2000/01/01      P.{number} / 99"
    )


def _stream(content):
    return b"<< /Length %d >>\nstream\n%s\nendstream" % (len(content), content)


def _drawn(text):
    lines = (
        f"BT /F 7 Tf 20 {820 - 9 * row} Td <{line.encode('utf-16-be').hex()}> Tj ET"
        for row, line in enumerate(text.split("\n"))
        if line
    )
    return "\n".join(lines).encode()


def pdf_of(*pages, locked=False):
    """Each page is text, or the bytes of a content stream."""
    letters = sorted({letter for text in pages if isinstance(text, str) for letter in text} - {"\n"})
    widths = " ".join(f"{ord(letter)} [{500 * len(letter.encode('cp932'))}]" for letter in letters)
    pairs = " ".join(f"<{ord(letter):04x}> <{ord(letter):04x}>" for letter in letters)
    kids = " ".join(f"{6 + 2 * at} 0 R" for at in range(len(pages)))
    objects = [
        b"<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Count {len(pages)} /Kids [{kids}] >>".encode(),
        (
            "<< /Type /Font /Subtype /Type0 /BaseFont /MadeUp /Encoding /Identity-H /ToUnicode 4 0 R /DescendantFonts "
            f"[<< /Type /Font /Subtype /CIDFontType2 /BaseFont /MadeUp /W [{widths}] "
            "/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> /FontDescriptor << /Type "
            "/FontDescriptor /FontName /MadeUp /Flags 4 /Ascent 860 /Descent -140 /FontBBox [0 -140 1000 860] >> >>] >>"
        ).encode(),
        _stream(_TO_UNICODE.format(count=len(letters), pairs=pairs).encode()),
        f"<< /Filter /Standard /V 1 /R 2 /P -4 /O <{'ab' * 32}> /U <{'cd' * 32}> >>".encode(),
    ]
    for content in pages:
        objects.append(
            b"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << /F 3 0 R >> >> "
            b"/Contents %d 0 R >>" % (len(objects) + 2)
        )
        objects.append(_stream(_drawn(content) if isinstance(content, str) else content))
    written, offsets = b"%PDF-1.4\n", []
    for number, body in enumerate(objects, 1):
        offsets.append(len(written))
        written += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    index = b"".join(b"%010d 00000 n \n" % offset for offset in offsets)
    lock = b"/Encrypt 5 0 R /ID [<00> <00>]" if locked else b""
    return written + (
        b"xref\n0 %d\n0000000000 65535 f \n%strailer\n<< /Size %d /Root 1 0 R %s >>\nstartxref\n%d\n%%%%EOF\n"
        % (len(objects) + 1, index, len(objects) + 1, lock, len(written))
    )


def imported(folder, content):
    path = folder / "made-up.pdf"
    path.write_bytes(content)
    return import_building([path])


def values(building, kind, *names):
    return [tuple(fact.values.get(name) for name in names) for fact in building.facts if fact.kind == kind]

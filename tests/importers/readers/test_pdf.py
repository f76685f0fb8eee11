"""The words of a page, however the page is turned."""

import io

import pypdf
import pytest

from tekihan.importers.readers.pdf import open_document, open_page
from tests.importers.tables.ss7.made_up import pdf_of

TEXT = "1 層間変形角\n階    dx\n2F    12.5\nP.7 / 9"


def first_page(content):
    with open_document("", content) as document, open_page(document, 1) as page:
        return page.words(), page.lines()


@pytest.mark.parametrize(("drawn_turned", "rotate"), [(0, 0), (0, 90), (90, 90), (90, 0), (180, 180), (270, 270)])
def test_a_page_is_read_upright_and_a_spot_is_in_the_page_s_own_space(drawn_turned, rotate):
    writer, written = pypdf.PdfWriter(clone_from=io.BytesIO(pdf_of(TEXT))), io.BytesIO()
    writer.pages[0].rotate(-drawn_turned).transfer_rotation_to_content()
    writer.pages[0].rotate(rotate)
    writer.write(written)
    _, lines = first_page(written.getvalue())
    assert [line.text for line in lines] == ["1 層間変形角", "階 dx", "2F 12.5", "P.7 / 9"]
    spot = lines[2].part(3, 7).spot
    x, y = 48, 804  # within 12.5, on the upright page of 595 by 842 points
    x, y = {0: (x, y), 90: (842 - y, x), 180: (595 - x, 842 - y), 270: (y, 595 - x)}[drawn_turned]
    left, bottom, right, top = spot.box
    assert (spot.page, spot.printed_page) == (1, "7")
    assert left < x < right and bottom < y < top and max(right - left, top - bottom) < 15


def test_figures_on_their_side_are_words_of_no_line_and_do_not_turn_the_page():
    def drawn(matrix, text):
        return f"BT /F 7 Tf {matrix} Tm <{text.encode('utf-16-be').hex()}> Tj ET\n"

    sideways = "".join(drawn(f"0 1 -1 0 {100 + 20 * at} 500", "1.25") for at in range(9))
    content = pdf_of((drawn("1 0 0 1 50 800", "軸組図") + sideways).encode(), "軸組図1.25")
    words, lines = first_page(content)
    assert [line.text for line in lines] == ["軸組図"]
    assert [word.text for word in words if word.vertical] == ["1.25"] * 9

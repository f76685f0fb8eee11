"""A designer stamps the real report's pages, anywhere in their margins: the same values are read."""

import io

import pytest
from pypdf import PdfReader, PdfWriter, Transformation
from pypdf.generic import RectangleObject

from tekihan.importers.assembly.building import import_building
from tests.importers.tables.ss7.made_up import pdf_of
from tests.shared_data import shared

PAGES = (25, 41, 185, 199, 203, 241, 246, 339, 411)
STAMPS = {  # the text, and the turn and the point at which it starts
    "foot": ("6-185", 0, 280, 20),
    "beside the footer": ("P.12 / 300", 0, 10, 51),
    "head": ("(3) 構造計算書 NG", 0, 250, 815),
    "beside the running head": ("5 - 12", 0, 250, 759),
    "left": ("構 1.25", 0, 12, 420),
    "right": ("2.50 NG", 0, 552, 300),
    "right, on its side": ("構造 - 12", 90, 570, 380),
}


def read(folder, stamp=None, on_its_side=False):
    source, writer = PdfReader(shared("ss7-rc3/report.pdf")), PdfWriter()
    for number in PAGES:
        page = writer.add_page(source.pages[number - 1])
        if stamp:
            text, turn, x, y = stamp
            overlay = PdfReader(io.BytesIO(pdf_of(text))).pages[0]
            page.merge_transformed_page(overlay, Transformation().translate(-20, -820).rotate(turn).translate(x, y))
        if on_its_side:
            width, height = page.mediabox.width, page.mediabox.height
            page.add_transformation(Transformation().rotate(90).translate(height, 0))
            page.mediabox = page.cropbox = RectangleObject((0, 0, height, width))
            page.rotate(90)
    writer.write(folder / "report.pdf")
    building = import_building([folder / "report.pdf"])
    return [(fact.kind, fact.values) for fact in building.facts], building.pages, building.unread


@pytest.fixture(scope="module")
def unstamped(tmp_path_factory):
    return read(tmp_path_factory.mktemp("unstamped"))


@pytest.mark.parametrize("where", STAMPS)
def test_a_stamp_costs_nothing(tmp_path, unstamped, where):
    assert len(unstamped[0]) > 300
    assert read(tmp_path, STAMPS[where]) == unstamped


def test_nor_does_a_page_that_is_upright_only_through_rotate(tmp_path, unstamped):
    assert read(tmp_path, STAMPS["left"], on_its_side=True) == unstamped

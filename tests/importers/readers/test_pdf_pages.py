"""Pages opened by helper processes are the pages opened here."""

import pytest

from tekihan.importers.readers import pdf_pages
from tekihan.importers.readers.pdf import open_document
from tests.importers.tables.ss7.made_up import PICTURE, pdf_of

CONTENT = pdf_of("3.1 表\n12  34", PICTURE, "4.1 図\n56", "3.1 表\n78", "x").replace(b"12 0 R 14 0 R", b"12 0 R 99 0 R")


def opened():
    with open_document("", CONTENT) as document:
        return [
            (type(page).__name__, page and (page.text, page.leaf, page.is_picture, page.words()))
            for page in pdf_pages.pages_of(document, CONTENT, "表")
        ]


@pytest.fixture
def alone(monkeypatch):
    pages = opened()
    assert [opener for opener, _ in pages] == ["Page"] * 4 + ["NoneType"]
    monkeypatch.setattr(pdf_pages, "LEAST_PAGES", 1)
    monkeypatch.setattr(pdf_pages, "_helper_count", lambda: 2)
    return pages


def test_helpers_give_the_same_pages(alone):
    pages = opened()
    assert [opener for opener, _ in pages] == ["OpenedPage"] * 4 + ["NoneType"]
    assert [page for _, page in pages] == [page for _, page in alone]


@pytest.mark.parametrize("start", ["raise SystemExit(1)", "import sys; sys.stdin.buffer.read(); print('a banner')"])
def test_a_helper_that_fails_costs_no_page(alone, monkeypatch, start):
    monkeypatch.setattr(pdf_pages, "_START", start)
    assert opened() == alone


def test_a_helper_that_cannot_be_started_costs_no_page(alone, monkeypatch, tmp_path):
    monkeypatch.setattr(pdf_pages.sys, "executable", str(tmp_path / "python"))
    assert opened() == alone

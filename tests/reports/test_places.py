"""A finding leads to its place: the cited page, the box on it, or the rows round the cell."""

import io

import pypdfium2
import pytest
from PIL import Image, ImageOps
from pypdf import PdfReader, PdfWriter

import tekihan
from tekihan.reports.pictures import open_pages
from tekihan.review.ledger import Place
from tekihan.review.pages import cite_pages
from tekihan.workflows.reporting import Targets, write_reports
from tests.importers.tables.ss7.made_up import page, pdf_of
from tests.real_reports import review_of
from tests.reports.buildings import write_building
from tests.reports.programs import drive
from tests.shared_data import shared

MESSAGES = "3.1 メッセージ一覧\n(7) 断面算定\nNo.     メッセージ\nW0604   架空の警告です。"
SQUARE = b"0 g 100 600 40 20 re f"


def turned(content, degrees):
    writer, out = PdfWriter(clone_from=io.BytesIO(content)), io.BytesIO()
    writer.pages[-1].rotate(degrees)
    writer.write(out)
    return out.getvalue()


def marks(path, kind="/Square"):
    reader = PdfReader(path)
    for label, sheet in zip(reader.page_labels, reader.pages, strict=True):
        yield from (
            (int(label), note)
            for note in (n.get_object() for n in sheet.get("/Annots", ()))
            if note["/Subtype"] == kind
        )


def text_within(document, number, rect):
    return document[number - 1].get_textpage().get_text_bounded(*map(float, rect))


@pytest.mark.parametrize(
    ("pages", "cited"),
    [
        ({12: "8"}, "p.8 (PDF p.12)"),
        ({14: "10", 12: "8", 13: "9", 30: "2"}, "p.8-10, 2 (PDF p.12-14, 30)"),
        ({12: "80", 13: "1"}, "p.80, 1 (PDF p.12, 13)"),
        ({3: "", 4: ""}, "PDF p.3-4"),
    ],
)
def test_pages_are_cited_both_ways(pages, cited):
    assert (
        cite_pages([{"file": "a.pdf", "page": n, "printed_page": shown} for n, shown in pages.items()], "ja") == cited
    )


@pytest.mark.parametrize("degrees", [0, 90, 180, 270])
def test_a_box_is_placed_on_its_ink_however_the_page_is_turned(degrees):
    box = (100, 600, 140, 620)
    with open_pages("a.pdf", turned(pdf_of(SQUARE), degrees)) as pages, pages.sheet(1) as sheet:
        for picture in (sheet.picture([box]), sheet.crop(box)):
            ink = ImageOps.invert(Image.open(io.BytesIO(picture.png)).convert("L")).getbbox()
            assert ink == pytest.approx(picture.boxes[0], abs=1)
        assert sheet.box(sheet.pixels(box)) == pytest.approx(box, abs=0.5)


@pytest.mark.parametrize("degrees", [0, 90])
def test_the_marked_pdf_holds_our_findings_and_the_reviewers_own(cli, tmp_path, degrees):
    report = tmp_path / "b" / "計算書.pdf"
    report.parent.mkdir()
    pages = page("1.1 概要", "1.1 概要", 6), page("3.1 メッセージ一覧", MESSAGES, 7), SQUARE
    report.write_bytes(turned(pdf_of(*pages), degrees))
    review = tekihan.check(report)
    number = next(row.number for row in review.ledger.rows if row.rule == "program.message")
    ledger = review.ledger.add("/この図は何ですか。", Place(file=report.name, page=3, box=[100, 600, 140, 620]))
    for row in review.ledger.rows:
        ledger = ledger if row.number == number else ledger.withdraw(row.number)
    (tmp_path / "list.json").write_text(ledger.to_json(), encoding="utf-8")
    for _ in range(2):  # the second run must not take the first one's pages for a report
        assert cli("check", report.parent, "--responses", tmp_path / "list.json", "--out", report.parent).status == 0
    marked = (report.parent / "review.pdf").rename(report.parent / "指摘.pdf")
    assert list(tekihan.check(report.parent).building.digests) == [report.name]

    reader, own = PdfReader(marked), ledger.rows[-1].number
    assert reader.page_labels == ["2", "3"]
    assert [item.title.split()[0] for item in reader.outline if not isinstance(item, list)] == [
        f"No.{number}",
        f"No.{own}",
    ]
    assert reader.outline[1][0].title == "p.7 (PDF p.2)"
    (_, ours), (_, theirs) = marks(marked)
    assert "W0604" in ours["/Contents"] and "/この図は何ですか。" in theirs["/Contents"]
    assert "W0604" in text_within(pypdfium2.PdfDocument(report.read_bytes()), 2, ours["/Rect"])
    assert list(theirs["/Rect"]) == pytest.approx([100, 600, 140, 620], abs=2)


def test_marked_needs_a_pdf(cli, tmp_path):
    ran = cli("check", write_building(tmp_path / "b"), "--marked", tmp_path / "m.pdf")
    assert ran.status == 2 and "PDF がない" in ran.err and not (tmp_path / "m.pdf").exists()


def test_the_html_opens_the_rows_round_the_cell_at_fault(cli, tmp_path):
    table = write_building(tmp_path / "b", {f"X{n}-Y1": 0.5 for n in range(1, 10)}, mark="<b>") / "ratios.csv"
    table.write_text(
        table.read_text(encoding="utf-8").replace('X7-Y1,"<b>",0.50,0.30', 'X7-Y1,"<b>",0.50,1.31'), encoding="utf-8"
    )
    cli("check", table, "--html", tmp_path / "r.html")
    script = 'click("#findings a"); return [texts(".rows td.boxed"), texts(".rows th"), texts(".rows tr")[0], all(".rows b").length];'
    boxed, lines, heading, markup = drive(tmp_path / "r.html", script)
    assert (boxed, lines, markup) == (["1.31"], ["2", "7", "8", "9", "10", "11"], 0) and "せん断検定比" in heading


@pytest.fixture(scope="module")
def real(tmp_path_factory):
    targets = Targets(html=tmp_path_factory.mktemp("real") / "r.html", pdf=tmp_path_factory.mktemp("real") / "r.pdf")
    write_reports(review_of("ss7-rc3"), targets, inputs=[shared("ss7-rc3/report.pdf")])
    return targets


def test_on_the_real_report_each_row_has_its_pages_and_each_ratio_its_box(real):
    review = review_of("ss7-rc3")
    assert len(review.ledger.rows) <= 30
    assert all(row.wording.pages.startswith("p.") and "–" not in row.wording.pages for row in review.ledger.rows)
    report = pypdfium2.PdfDocument(shared("ss7-rc3/report.pdf"))
    ratios = [(n, note) for n, note in marks(real.pdf) if "曲げ・軸力の検定比" in note["/Contents"]]
    boxed = {text_within(report, number, note["/Rect"]) for number, note in ratios}
    assert all(any(ratio in text for text in boxed) for ratio in ("5.90", "1.49", "3.24", "2.82", "1.28", "1.14"))


def test_the_real_reports_html_opens_the_page_and_stays_small(real):
    script = """click("#findings a");
        const picture = document.querySelector(".page svg"), before = picture.viewBox.baseVal.height;
        click(".page button");
        return [texts(".place > summary")[0], all(".page .boxed").length, picture.viewBox.baseVal.height / before];"""
    label, boxes, growth = drive(real.html, script)
    assert "(PDF p." in label and boxes >= 1 and growth > 3
    assert real.html.stat().st_size < 6_000_000

"""Footers, stamps and the account of pages, on made-up reports."""

import json

import pytest

import tekihan
from tekihan.reports.summary import summary
from tekihan.workflows.comparing import compare, describe
from tests.importers.tables.ss7.made_up import page, pdf_of

MESSAGES = "No メッセージ\nC0106 壁にスリットの指定があります。\nW0604 RC梁で曲げモーメントが許容値を超えています。"


def report(*numbers, total=4, **changed):
    """Page 1 is the cover, 2 has the messages, 3 a drawing, and 4 a table that no reader knows."""
    pages = {
        1: page("", "構造計算書", 1).replace("-\n\n\n", "-\n"),
        2: page("3.1 メッセージ一覧", MESSAGES, 2),
        3: page("6.2.1 応力図", "12.0   13.5", 3),
        4: page("13.9 架空部材の検討", changed.get("table", "B2   180   150   NG"), 4),
    }
    return [pages[number].replace("/ 99", f"/ {total}") for number in numbers]


def screened(folder, *files):
    paths = [folder / f"part{number}.pdf" for number in range(len(files))]
    for path, pages in zip(paths, files, strict=True):
        path.write_bytes(pdf_of(*pages))
    return tekihan.check(paths, lang="en")


def pages_result(review):
    (result,) = [result for result in review.results if result.rule == "report.pages"]
    return result


def test_every_page_is_in_the_coverage_once(tmp_path):
    review = screened(tmp_path, report(1, 2, 3, 4))
    coverage = json.loads(review.to_json())["coverage"]
    assert [(run["pages"], run["state"]) for run in coverage] == [
        ([1, 1], "no_data"), ([2, 2], "judged"), ([3, 3], "unread"), ([4, 4], "unread"),
    ]  # fmt: skip
    assert pages_result(review).status == "pass"


def test_the_summary_gives_the_account_before_the_counts(tmp_path):
    text = "\n".join(line.plain for line in summary(screened(tmp_path, report(1, 2, 3, 4))))
    before = text[: text.index("pass ")]
    assert "Super Build/SS7" in before and "judged 1, partly judged 0, not read 2" in before
    assert "Judged: §3" in before and "Not judged: §6, §13" in before
    assert "C0106" in text


@pytest.mark.parametrize(
    ("pages", "said"),
    [
        (report(1, 2, 4), "Missing: P.3."),
        (report(1, 2, 3), "Missing: P.4."),
        (report(2, total=300), "Only 1 of the 300 pages are here. Missing: P.1, 3-300."),
        (report(1, 2, 3, 3, 4), "more than once: P.3."),
        ([*report(1, 2, 3), report(4)[0].replace("2000/01/01", "2000/01/02")], "than the rest: P.4."),
    ],
    ids=["skipped", "stops short", "extract", "repeated", "another run"],
)
def test_a_report_that_is_not_whole_is_one_question(tmp_path, pages, said):
    result = pages_result(screened(tmp_path, pages))
    assert result.status == "query" and said in result.message


def test_a_report_may_come_in_parts_and_its_input_listing_is_numbered_apart(tmp_path):
    listing = [page("9.9 架空の入力", "1.0  2.0", n, "入力データ出力").replace("/ 99", "/ 2") for n in (1, 2)]
    assert pages_result(screened(tmp_path, report(3) + listing, report(1, 2, 4))).status == "pass"


@pytest.mark.parametrize("stamp", ["P.77 / 300", "- 構-12 -", "NG 3.5", "(3) 別紙"])
def test_a_stamp_in_the_head_or_foot_margin_changes_nothing(tmp_path, stamp):
    plain = screened(tmp_path, report(1, 2, 3, 4))
    stamped = screened(tmp_path, [f"{stamp}\n\n{text}\n\n{stamp}" for text in report(1, 2, 3, 4)])
    assert [(r.id, r.status) for r in stamped.results] == [(r.id, r.status) for r in plain.results]
    assert stamped.building.pages == plain.building.pages


def test_a_page_with_a_column_that_no_layout_knows_is_only_partly_judged(tmp_path):
    body = "< X方向正加力 >\n階   X軸   Y軸   柱構造   階高    δx     δy     δ     最大層間変形角{}\n"
    body += "1F   X1    Y1     RC     3500   3.50   0.00   3.50      1/1000{}"
    states = [
        [run.state for run in screened(tmp_path, [page("9.1 層間変形角", body.format(*more))]).building.pages]
        for more in (("", ""), ("    新項目", "          7.5"))
    ]
    assert states == [["judged"], ["partly"]]


def changes(folder, old_pages, new_pages, as_released=False):
    old, new = (json.loads(screened(folder, pages).to_json()) for pages in (old_pages, new_pages))
    if as_released:  # it had no account of pages
        del old["coverage"]
        old["results"] = [result for result in old["results"] if result["rule"] != "report.pages"]
    found = compare(old, new)
    return found, "\n".join(describe(found, old, new, "en"))


@pytest.mark.parametrize("as_released", [False, True])
def test_a_finding_whose_page_is_gone_is_not_resolved(tmp_path, as_released):
    found, text = changes(tmp_path, report(1, 2, 3, 4), report(1, 2, 3), as_released)
    assert found["resolved"] == []
    assert [(entry["rule"], entry["status"]) for entry in found["changed"]] == [("program.mark", "not_checked")]
    assert "pages are now missing (P.4)" in text


def test_one_that_is_mended_on_its_page_is(tmp_path):
    found, _ = changes(tmp_path, report(1, 2, 3, 4), report(1, 2, 3, 4, table="B2   140   150   OK"))
    assert [entry["rule"] for entry in found["resolved"]] == ["program.mark"]


def test_nor_is_one_whose_page_another_program_printed(tmp_path):
    others = ["別の計算書\nB7  1.2  NG", "別の計算書\nB8  1.3  NG"]
    found, _ = changes(tmp_path, others, others[:1])
    assert (found["resolved"], len(found["changed"])) == ([], 1)


def test_no_chapter_of_an_extract_is_called_judged(tmp_path):
    text = "\n".join(line.plain for line in summary(screened(tmp_path, report(2, total=300))))
    assert "299 more are missing" in text and "Partly judged: §3" in text and "Judged:" not in text

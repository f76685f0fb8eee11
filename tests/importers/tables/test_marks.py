"""Failures that a PDF prints where no reader knows the table. All the pages are made up."""

import textwrap

import pytest

import tekihan
from tekihan.errors import InputError
from tests.importers.tables.ss7.made_up import PICTURE, page, pdf_of
from tests.reports.buildings import write_building

FAILURES = {
    "verdict column": "符号   M     MA    判定\nB1    120    150    OK\nB2    180    150    NG",
    "verdict after a label": "せん断の検討 Q = 210 kN  判定：NG",
    "arrow": "σb = 171 > 156 →N.G.",
    "one direction of two": "C3    0.80  OK    1.10  NG",
    "both steps of deflection": "B4  300  6000  1/20  NG  31.0  1/194  NG",
    "a cross": "符号   Q    QA   判定\nW1    100   150    ○\nW2    200   150    ×",
    "ratio column": "符号   αL    検定比\nG1    1.85    0.92\nG2    1.20    1.04",
    "under a group's heading": "符号   スパン      検定比\n               曲げ   せん断\nG1     6.00    0.91    1.03",
    "a list of ratios": "検定比一覧\n符号   スパン  曲げ   せん断\nG1     6.00    0.91    0.50\nG2     7.00    1.12    0.50",
    "ratio row": "検定比   0.61   1.02   0.75",
    "ratio in a sentence": "最大検定比=1.15",
    "worked ratio": "M/Ma = 165.0 / 150.0 = 1.10 > 1.0",
    "warning with a number": "警告 412： 小梁で曲げモーメントが許容値を超えています。",
    "warning in brackets": "[警告] 地耐力が不足しています",
    "warning by its code": "W1203 杭の支持力が不足している。",
    "English": "Warning 31: shear exceeds the capacity",
    "starred in a diagram": "検定比図\n   0.82      1.21*      0.77",
}
TRAPS = {
    "first step of deflection": "B4  300  6000  1/20  NG  12.0  1/500  OK",
    "starred limit": "G5  8000  2  2500  3*  1900  2300*  OK",
    "section name": "H-400*200*8*13   検定比   0.85",
    "legend": "判定 ： OK、NG を表示します。\nNG ： 許容値を超えた部材\nW：警告　検討を要する処理が成されました。",
    "prose": "検定比が 1.0 を超える場合は NG と表示します。\n・保証設計における NG部材の扱い",
    "counts of none": "警告 0件  エラー 0件\nNG 0\n警告：なし",
    "forces": "符号   曲げ   せん断\nG1     8.50    3.20",
    "exactly 1": "符号   検定比\nG1     1.00",
    "a neighbour over 1": "符号   検定比   αS\nG1     0.92    2.00",
    "figures below a finished table": "符号   検定比\nG1     0.92\n階     階高m\n1F     3.50",
    "a limit in a sentence": "検定比 1.50 以下とする",
    "worked ratio within 1": "M/Ma = 120.0 / 150.0 = 0.80 < 1.0",
    "a margin, where more is better": "階   Qu/Qun   判定\n1F    1.25     OK",
    "letters inside a word": "LONG SPAN  BUILDING  NG1  2NG  LAYOUT",
    "a route not taken": "ルート判定\n項目        判定\n高さ 13m      ×",
    "a note on a drawing": "注意：寸法は現場で確認のこと",
    "column number": "NO   符号   判定\n1     G1     OK",
}


def screened(folder, *pages, beside=True):
    path = folder / "other.pdf"
    path.write_bytes(pdf_of(*pages))
    return tekihan.check([path, *([write_building(folder / "b")] if beside else [])], lang="en")


def marks(review):
    return [result for result in review.results if result.rule == "program.mark"]


def foreign(body):
    return f"架空ソフト 構造計算書\n{textwrap.dedent(body)}"


@pytest.fixture(scope="module")
def pages_marked(tmp_path_factory):
    bodies = [*FAILURES.values(), *TRAPS.values()]
    review = screened(tmp_path_factory.mktemp("marks"), *map(foreign, bodies), beside=False)
    found = [(result.sources[0]["page"], result) for result in marks(review)]
    return {body: [result for at, result in found if at == number] for number, body in enumerate(bodies, 1)}


@pytest.mark.parametrize("name", FAILURES)
def test_a_printed_failure_is_a_query_with_its_page_and_line(pages_marked, name):
    (result,) = pages_marked[FAILURES[name]]
    page_number, line = list(FAILURES).index(name) + 1, FAILURES[name].count("\n") + 2
    assert result.status == "query"
    assert f"p.{page_number}, line {line}" in result.message


@pytest.mark.parametrize("name", TRAPS)
def test_what_only_looks_like_one_is_not(pages_marked, name):
    assert pages_marked[TRAPS[name]] == []


def test_an_unknown_ss7_table_is_searched_and_stays_unread(tmp_path):
    review = screened(tmp_path, page("13.9 架空部材の検討", FAILURES["verdict column"]), beside=False)
    (result,) = marks(review)
    assert (result.subject["item"], result.subject["row"]) == ("架空部材の検討", "B2")
    assert [(run.section, run.state) for run in review.building.pages] == [("13.9 架空部材の検討", "unread")]


def test_a_row_keeps_its_id_when_its_figures_and_page_change(tmp_path):
    (first,) = marks(screened(tmp_path, foreign("B2  180  150  NG"), beside=False))
    (second,) = marks(screened(tmp_path, foreign("表紙"), foreign("B1  10  150  OK\nB2  170  150  NG"), beside=False))
    assert first.id == second.id


def test_dotted_leaders_do_not_make_a_page_the_table_of_contents(tmp_path):
    assert len(marks(screened(tmp_path, foreign("曲げの検定・・・・・・・・ NG"), beside=False))) == 1


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("ボーリング柱状図\n深さ  N値  判定\n3.15   4    NG", "no calculation"),
        ("図面番号 S-03  2階伏図  縮尺 1/100", "no calculation"),
        (PICTURE, "pictures"),
        (foreign("B1  120  150  OK"), "only searched"),
    ],
    ids=["soil report", "drawing", "scanned drawing", "clean calculation"],
)
def test_a_pdf_that_gives_nothing_is_listed_and_stops_nothing(tmp_path, content, reason):
    review = screened(tmp_path, content)
    assert marks(review) == []
    assert [reason in unread.reason.en for unread in review.building.unread if unread.file == "other.pdf"] == [True]
    assert [(run.first, run.last, run.state) for run in review.building.pages] == [(1, 1, "unread")]
    with pytest.raises(InputError, match=r"other\.pdf"):
        screened(tmp_path, content, beside=False)

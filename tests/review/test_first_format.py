"""What the released version wrote opens whole, though every rule has been rewritten since."""

import shutil

import openpyxl
import pytest

import tekihan
from tests.shared_data import ROOT

RELEASED = ROOT / "tests" / "released" / "rounds"
ANSWERED = {"X1-Y1": "accepted", "X2-Y1": "accepted", "X1-Y2": "accepted", "X2-Y2": "accepted", "X3-Y1": "answered"}


@pytest.fixture
def job(tmp_path):
    """With the office's rule in other words, and with other values."""
    job = shutil.copytree(RELEASED, tmp_path / "job")
    replace(job / "rules" / "office.yaml", "margin: 1 - m.shear", "excess: m.shear / 0.7")
    replace(job / "rules" / "office.yaml", "社内の目安を", "基準 12 の目安 0.7 を {excess} 倍に")
    return job


def replace(file, old, new):
    text = file.read_text(encoding="utf-8")
    assert old in text
    file.write_text(text.replace(old, new), encoding="utf-8")


def screened(job, responses="answered.xlsx"):
    return tekihan.check(job / "building", rules=job / "rules", responses=job / responses)


def states(review):
    return {result.subject["place"]: response.state for result, response in review.responses.items()}


def test_the_workbook_keeps_its_numbers_words_and_answers(job):
    review = screened(job)
    assert states(review) == ANSWERED and review.exit_status == 0
    assert [(row.number, row.rule, row.decision, list(row.edits)) for row in review.ledger.rows] == [
        (1, "member.ratio", "accepted", []),
        (2, "office.shear", "accepted", []),
        (3, "member.near-limit", "open", ["text"]),
        (4, "", "", ["text", "status", "where"]),
    ]
    assert review.ledger.row(4).shown("text") == "設備架台の荷重を示してください。"
    assert [row.history[0].answer for row in review.ledger.rows][2:] == ["検討中です。", "追加しました。"]


@pytest.mark.parametrize("responses", ["answered.xlsx", "review.json", "only the list"])
@pytest.mark.parametrize(
    ("old", "new", "lapsed"),
    [
        ("検定比一覧", "\n検定比一覧", ""),
        ("1.05,", "1.06,", "X2-Y1"),
        ("0.85", "0.88", "X1-Y2"),
        ("1.20,0.30", "1.20,1.10", "X1-Y1"),
    ],
)
def test_in_a_resubmission_only_what_changed_lapses(job, responses, old, new, lapsed):
    if responses == "only the list":
        book, responses = openpyxl.load_workbook(job / "answered.xlsx"), "list.xlsx"
        for sheet in book.worksheets[1:]:
            book.remove(sheet)
        book.save(job / responses)
    replace(job / "building" / "ratios.csv", old, new)
    assert states(screened(job, responses)) == ANSWERED | ({lapsed: "lapsed"} if lapsed else {})


def test_its_review_is_explained_by_number_and_compared(cli, job):
    assert "X3-Y1" in cli("explain", job / "review.json", "1").out  # that version listed accepted rows last
    cli("check", job / "building", "--rules", job / "rules", "--json", job / "new.json")
    ran = cli("diff", job / "review.json", job / "new.json", "--html", job / "diff.html")
    assert ran.status == 0 and "新規 0  解消 0  変更 0" in ran.out

"""Screen, send the findings, get answers and a revised calculation, screen again."""

import json
import shutil

import openpyxl
import pytest

import tekihan
from tekihan.review import ledger_sheet
from tests.reports.buildings import RATIOS, fill_in, finding_rows, ratio_results, read_json, write_building
from tests.shared_data import EXAMPLES


@pytest.fixture
def sent(cli, tmp_path):
    assert cli("check", write_building(tmp_path / "b"), "--out", tmp_path / "1").status == 1
    return tmp_path / "1" / "review.xlsx"


def test_the_whole_round_trip(cli, tmp_path):
    building = shutil.copytree(EXAMPLES / "faulty-office", tmp_path / "office")
    first, second, third = (tmp_path / name for name in "123")
    assert cli("check", building, "--out", first).status == 1
    assert cli("verify", first / "review.json", building).status == 0

    answered = fill_in(first / "review.xlsx", tmp_path / "回答.xlsx")
    assert cli("check", building, "--responses", answered, "--out", second).status == 0
    before, after = (read_json(folder / "review.json")["results"] for folder in (first, second))
    assert [(r["id"], r["status"]) for r in after] == [(r["id"], r["status"]) for r in before]
    accepted = {"state": "accepted", "text": "別途検討書による。"}
    assert all(r["response"] == accepted for r in after if r["status"] in ("fail", "query"))
    assert "別途検討書による。" in (second / "review.html").read_text(encoding="utf-8")
    assert cli("verify", second / "review.json", building, "--responses", answered).status == 0

    members = building / "members.csv"
    revised = members.read_text(encoding="utf-8").replace("G1,1.08,", "G1,1.15,").replace("C1,0.97,", "C1,0.80,")
    members.write_text(revised, encoding="utf-8")
    ran = cli("check", building, "--responses", second / "review.xlsx", "--out", third)
    assert ran.status == 1 and "回答失効 1" in ran.out
    changes = json.loads(cli("diff", second / "review.json", third / "review.json", "--json").out)
    assert changes["new"] == []
    assert [entry["rule"] for entry in changes["resolved"]] == ["member.near-limit"]
    (changed,) = changes["changed"]
    assert changed["values"] == {"bending": {"old": 1.08, "new": 1.15, "unit": ""}}
    rows = finding_rows(openpyxl.load_workbook(third / "review.xlsx").worksheets[0])
    (lapsed,) = (row for row in rows if "1.15" in row[3].value)
    assert "失効" in lapsed[3].value and (lapsed[7].value, lapsed[8].value) == (None, None)


def test_only_the_member_that_changed_lapses_and_a_new_one_is_not_covered(cli, sent, tmp_path):
    answered = fill_in(sent, tmp_path / "a.xlsx")
    write_building(tmp_path / "b", RATIOS | {"X2-Y1": 1.04, "X1-Y2": 1.10})
    assert cli("check", tmp_path / "b", "--responses", answered, "--json", tmp_path / "r.json").status == 1
    states = {place: r.get("response", {}).get("state") for place, r in ratio_results(tmp_path / "r.json").items()}
    assert states == {"X1-Y1": "accepted", "X2-Y1": "lapsed", "X1-Y2": None}


def test_moved_rows_a_new_file_name_and_another_language_lapse_nothing(sent, tmp_path):
    moved = write_building(tmp_path / "moved", dict(reversed(RATIOS.items())), before="\n\n\n")
    renamed = (moved / "ratios.csv").rename(moved / "再提出.csv")
    assert tekihan.check(renamed, responses=fill_in(sent, tmp_path / "a.xlsx"), lang="en").exit_status == 0


def test_a_value_that_only_the_sentence_quotes_lapses_a_response(cli, tmp_path):
    building = shutil.copytree(EXAMPLES / "faulty-office", tmp_path / "office")
    cli("check", building, "--xlsx", tmp_path / "f.xlsx")
    answered = fill_in(tmp_path / "f.xlsx", tmp_path / "a.xlsx")
    file = building / "declarations.csv"

    def conflict_after(old, new):
        file.write_text(file.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
        review = tekihan.check(building, responses=answered)
        return [response.state for result, response in review.responses.items() if result.rule == "input.conflict"]

    assert conflict_after("", "\n\n") == ["accepted"]  # the sentence now quotes another line
    assert conflict_after("SD390", "SD490") == ["lapsed"]


@pytest.mark.parametrize("decision", [None, "継続"])
def test_an_answer_that_is_not_accepted_annotates_and_still_counts(cli, sent, tmp_path, decision):
    answered = fill_in(sent, tmp_path / "a.xlsx", "=1+1", decision)
    assert cli("check", tmp_path / "b", "--responses", answered, "--json", tmp_path / "r.json").status == 1
    assert ratio_results(tmp_path / "r.json")["X1-Y1"]["response"] == {"state": "answered", "text": "=1+1"}


@pytest.mark.parametrize(
    ("answer", "decision", "said"),
    [(None, "了承", "H5: 了承するには"), ("　-", "OK", "H5: 了承するには"), ("済", "たぶん", "I5: 判定「たぶん」")],
)
def test_a_badly_filled_row_is_refused_by_its_cell(cli, sent, tmp_path, answer, decision, said):
    ran = cli("check", tmp_path / "b", "--responses", fill_in(sent, tmp_path / "a.xlsx", answer, decision))
    assert ran.status == 2 and f"a.xlsx [指摘事項一覧] {said}" in ran.err


def test_the_sheet_may_be_rearranged(sent, tmp_path):
    book = openpyxl.load_workbook(fill_in(sent, tmp_path / "a.xlsx"))
    sheet = book.worksheets[0]
    sheet.title = "第1回"
    sheet.insert_cols(2)
    sheet.insert_rows(1, 3)
    sheet.append([99, None, "審査者が追加した指摘"])
    for other in book.worksheets[1:]:
        book.remove(other)
    book.save(tmp_path / "a.xlsx")
    assert tekihan.check(tmp_path / "b", responses=tmp_path / "a.xlsx").exit_status == 0


def test_a_finding_whose_list_is_longer_than_one_cell_can_hold(cli, monkeypatch, tmp_path):
    monkeypatch.setattr(ledger_sheet, "_IN_A_CELL", 50)
    cli("check", write_building(tmp_path / "b"), "--xlsx", tmp_path / "f.xlsx")
    assert cli("check", tmp_path / "b", "--responses", fill_in(tmp_path / "f.xlsx", tmp_path / "a.xlsx")).status == 0


def test_other_files_are_refused_as_responses(cli, tmp_path):
    building = write_building(tmp_path / "b")
    openpyxl.Workbook().save(tmp_path / "blank.xlsx")
    for file, said in (
        (tmp_path / "blank.xlsx", "not a findings workbook"),
        (building / "ratios.csv", "cannot be read"),
        (tmp_path / "none.xlsx", "cannot be opened"),
    ):
        ran = cli("check", building, "--responses", file, "--lang", "en")
        assert ran.status == 2 and file.name in ran.err and said in ran.err

"""The reviewer's list from round to round."""

import json
import shutil

import openpyxl
import pytest

import tekihan
from tekihan.review.ledger import Place
from tekihan.review.responses import read_responses
from tests.reports.buildings import RATIOS, fill_in, finding_rows, read_json, write_building, write_rule
from tests.reports.programs import saved_by_libreoffice
from tests.shared_data import EXAMPLES

NEAR = {"X3-Y1": 0.97}
OFFICE = "    checks: [{require: m.bending >= 0.6, else: query, say: 'Only {m.bending} is used.'}]\n"


def rows_of(path, sheet=0):
    book = openpyxl.load_workbook(path)
    rows = finding_rows(book.worksheets[sheet] if sheet == 0 else book[sheet])
    return {row[0].value: [cell.value for cell in row] for row in rows}


def edited(source, target, change):
    book = openpyxl.load_workbook(source)
    change(book.worksheets[0], {row[0].value: row for row in finding_rows(book.worksheets[0])})
    book.save(target)
    return target


def by_rule(ledger):
    return {row.rule: row for row in ledger.rows}


def saved(ledger, path):
    path.write_text(ledger.to_json(), encoding="utf-8")
    return path


def test_three_rounds_through_libreoffice_lose_nothing(cli, tmp_path):
    building = shutil.copytree(EXAMPLES / "faulty-office", tmp_path / "office")
    cli("check", building, "--out", tmp_path / "1", "--job", "架空ビル & 別棟", "--date", "令和8年4月1日")
    first = read_json(tmp_path / "1" / "review.json")["findings"]
    number = {finding["rule"]: finding["number"] for finding in reversed(first)}
    ratio, near, qun, reworded = (
        number[r] for r in ("member.ratio", "member.near-limit", "capacity.qun", "input.conflict")
    )
    withdrawn, deleted = [n for n in rows_of(tmp_path / "1" / "review.xlsx") if n not in (ratio, near, qun, reworded)][
        :2
    ]
    own = len(first) + 1

    def first_answers(sheet, rows):
        rows[ratio][7].value, rows[ratio][8].value = "断面を見直します。", "継続"
        rows[qun][7].value, rows[qun][8].value = "別紙の\n再計算による。", "了承"
        rows[reworded][3].value = "鉄筋の種別を\n統一してください。"
        rows[withdrawn][8].value = "取下げ"
        sheet.delete_rows(rows[deleted][0].row)
        sheet.append(
            [None, None, "屋上", "設備架台の荷重を示してください。", "令第83条", None, None, "追加します。", "継続"]
        )

    answered = saved_by_libreoffice(
        edited(tmp_path / "1" / "review.xlsx", tmp_path / "a1.xlsx", first_answers), tmp_path
    )
    members = building / "members.csv"
    members.write_text(members.read_text(encoding="utf-8").replace("C1,0.97,", "C1,0.80,"), encoding="utf-8")
    cli("check", building, "--responses", answered, "--out", tmp_path / "2", "--date", "令和8年4月15日")

    def second_answers(_sheet, rows):
        assert rows[ratio][8].value == "継続" and rows[near][1].value == "解消"
        rows[ratio][7].value, rows[ratio][8].value = "PC 梁として別途検討しました。", "了承"
        rows[own][7].value, rows[own][8].value = "荷重表に追加しました。", "了承"

    answered = saved_by_libreoffice(
        edited(tmp_path / "2" / "review.xlsx", tmp_path / "a2.xlsx", second_answers), tmp_path
    )
    rules = write_rule(tmp_path / "rules", "    checks: [{require: m.bending <= 1.05, say: Over the office limit.}]\n")
    cli("check", building, "--responses", answered, "--out", tmp_path / "3", "--rules", rules)

    workbook = saved_by_libreoffice(tmp_path / "3" / "review.xlsx", tmp_path)
    third, rows = read_json(tmp_path / "3" / "review.json"), rows_of(workbook)
    numbers = {name: finding["number"] for finding in third["findings"] for name in finding.get("covered", ())}
    assert all(numbers[name] == finding["number"] for finding in first for name in finding["results"])
    assert (third["findings"][-1]["number"], third["findings"][-1]["rule"]) == (own + 1, "office.ratio")
    assert rows[reworded][3] == "鉄筋の種別を\n統一してください。"
    assert rows[own][2:5] == ["屋上", "設備架台の荷重を示してください。", "令第83条"]
    assert rows[own][10] == "第1回 回答: 追加します。 → 継続\n第2回 回答: 荷重表に追加しました。 → 了承"
    assert rows[ratio][10] == "第1回 回答: 断面を見直します。 → 継続\n第2回 回答: PC 梁として別途検討しました。 → 了承"
    assert rows[qun][7:9] + rows[qun][10:11] == [
        "別紙の\n再計算による。",
        "了承",
        "第1回 回答: 別紙の\n再計算による。 → 了承",
    ]
    assert rows[near][1] == "解消" and rows[own + 1][10] == "第3回 新規"
    assert not {withdrawn, deleted} & rows.keys() and rows_of(workbook, "取下げ").keys() == {withdrawn, deleted}
    assert third["findings_list"]["job"] == "架空ビル & 別棟" and third["findings_list"]["round"] == 3
    caption = [
        cell.value for cell in openpyxl.load_workbook(tmp_path / "2" / "review.xlsx").worksheets[0][1] if cell.value
    ]
    assert caption == ["指摘事項一覧  架空ビル & 別棟", "第2回  令和8年4月15日"]
    # Saving alone is no edit, and the JSON holds the same list as the workbook.
    assert read_responses(workbook).ledger == read_responses(tmp_path / "3" / "review.json").ledger
    page = (tmp_path / "3" / "review.html").read_text(encoding="utf-8")
    assert all(text in page for text in ("設備架台", "断面を見直します。", "統一してください"))


def test_a_saved_list_is_edited_and_carried_without_a_workbook(tmp_path):
    review = tekihan.check(write_building(tmp_path / "b", RATIOS | NEAR), job="架空")
    place = Place(file="report.pdf", page=12, printed_page="8", box=[1, 2, 3, 4])
    ledger = (
        review.ledger.answer(1, "別途検討", "accepted")
        .reword(1, text="根拠を示すこと。")
        .withdraw(2)
        .add("質疑", place)
    )
    same_round = review.with_ledger(ledger)
    assert (review.exit_status, same_round.exit_status) == (1, 0)
    assert [row.state for row in same_round.ledger.rows] == ["accepted", "withdrawn", "open"]
    assert same_round.ledger.row(3).wording.pages == "p.8 (PDF p.12)"

    file = saved(same_round.ledger, tmp_path / "list.json")
    assert tekihan.check(tmp_path / "b", responses=file, round=1).ledger == same_round.ledger
    later = tekihan.check(tmp_path / "b", responses=file).ledger
    assert (later.job, later.round, later.row(3).place) == ("架空", 2, place)
    assert [(past.round, past.decision) for row in later.rows for past in row.history] == [
        (1, "accepted"),
        (1, "withdrawn"),
    ]
    assert later.keep(2).row(2).state == "open"
    assert later.reword(1, text=None).row(1).shown("text") == review.ledger.row(1).wording.text


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda stored: stored | {"format": 3}, "another version"),
        (lambda stored: stored | {"rows": [{"number": 0}]}, "rows.0.number"),
        (lambda stored: stored | {"rows": stored["rows"] * 2}, "the same number"),
        (lambda stored: {"format": 1}, "not a list of findings"),
    ],
)
def test_a_damaged_list_is_refused(cli, tmp_path, change, said):
    stored = json.loads(tekihan.check(write_building(tmp_path / "b")).ledger.to_json())
    (tmp_path / "list.json").write_text(json.dumps(change(stored)))
    ran = cli("check", tmp_path / "b", "--responses", tmp_path / "list.json", "--lang", "en")
    assert ran.status == 2 and "list.json" in ran.err and said in ran.err


def test_a_changed_member_reopens_its_row_and_a_new_one_goes_last(tmp_path):
    first = tekihan.check(write_building(tmp_path / "b", RATIOS | NEAR)).ledger.answer(1, "別途検討", "accepted")
    write_building(tmp_path / "b", RATIOS | NEAR | {"X2-Y1": 1.04, "X1-Y2": 3.0})
    second = tekihan.check(tmp_path / "b", responses=saved(first, tmp_path / "1.json")).ledger
    assert [(row.number, row.rule, len(row.results)) for row in second.rows] == [
        (1, "member.ratio", 2),
        (2, "member.near-limit", 1),
        (3, "member.ratio", 1),
    ]
    reopened = second.row(1)
    assert (reopened.answer, reopened.decision, reopened.history[0].lapsed) == ("", "", True)
    assert (
        "失効しました: 1F 柱 X2-Y1" in reopened.wording.notes[0]
        and "了承済み: 1F 柱 X1-Y1" in reopened.wording.notes[1]
    )

    def states(ledger):
        review = tekihan.check(tmp_path / "b", responses=saved(ledger, tmp_path / "2.json"))
        return {result.subject["place"]: response.state for result, response in review.responses.items()}

    assert states(second) == {"X1-Y1": "accepted", "X2-Y1": "lapsed"}
    assert states(second.answer(1, "再検討", "open")) == {"X1-Y1": "accepted", "X2-Y1": "answered"}
    assert states(second.answer(1, "", "accepted")) == {"X1-Y1": "accepted", "X2-Y1": "accepted"}


def test_a_withdrawn_fault_comes_back_when_it_changes_and_a_query_does_not(tmp_path):
    first = tekihan.check(write_building(tmp_path / "b", RATIOS | NEAR)).ledger.withdraw(1).withdraw(2)
    file = saved(first, tmp_path / "1.json")
    assert tekihan.check(tmp_path / "b", responses=file).exit_status == 1  # only an acceptance has a reason
    write_building(tmp_path / "b", RATIOS | {"X1-Y1": 2.0, "X3-Y1": 0.98})
    fault, query = tekihan.check(tmp_path / "b", responses=file).ledger.rows
    assert (fault.state, query.state) == ("open", "withdrawn") and "取下げの後" in query.wording.notes[0]


def test_reworded_text_says_when_its_numbers_are_out_of_date(tmp_path):
    first = tekihan.check(write_building(tmp_path / "b")).ledger.reword(1, text="検定比 1.2 の根拠を示すこと。")
    write_building(tmp_path / "b", RATIOS | {"X1-Y1": 1.5})
    (row,) = tekihan.check(tmp_path / "b", responses=saved(first, tmp_path / "1.json")).ledger.rows
    assert row.shown("text") == "検定比 1.2 の根拠を示すこと。" and "修正後に値が変わりました" in row.wording.notes[0]


def test_leaving_a_member_out_resolves_nothing(tmp_path):
    file = saved(tekihan.check(write_building(tmp_path / "b")).ledger.answer(1, "別途", "open"), tmp_path / "1.json")
    left_out = tekihan.check(write_building(tmp_path / "b", {"X1-Y1": 0.5, "X1-Y2": 0.5}), responses=file).ledger
    mended = tekihan.check(write_building(tmp_path / "b", dict.fromkeys(RATIOS, 0.5)), responses=file).ledger
    assert (left_out.row(1).state, mended.row(1).state) == ("unchecked", "resolved")
    back = tekihan.check(write_building(tmp_path / "b"), responses=saved(left_out, tmp_path / "2.json"))
    assert [(row.number, row.state, row.answer) for row in back.ledger.rows] == [(1, "open", "別途")]


def test_rewriting_a_rule_lapses_nothing_even_in_a_resubmission(tmp_path):
    building, rules = write_building(tmp_path / "b"), write_rule(tmp_path / "rules", OFFICE)
    first = tekihan.check(building, rules=rules).ledger
    file = saved(first.answer(by_rule(first)["office.ratio"].number, "了解済み", "accepted"), tmp_path / "1.json")
    write_rule(
        rules,
        "    let: {spare: 100 * (1 - m.bending)}\n"
        "    checks: [{require: spare <= 40, else: query, say: '{spare} in 100 is spare; see article 12.'}]\n",
    )
    for ratios, state in (({"X1-Y1": 0.9}, "accepted"), ({"X1-Y2": 0.4}, "lapsed")):
        review = tekihan.check(write_building(building, RATIOS | ratios), rules=rules, responses=file)
        assert [response.state for response in review.responses.values()] == [state]


def test_a_change_that_the_finding_does_not_rest_on_lapses_nothing(tmp_path):
    building, rules = write_building(tmp_path / "b"), write_rule(tmp_path / "rules", OFFICE)
    first = tekihan.check(building, rules=rules).ledger
    file = saved(first.answer(by_rule(first)["office.ratio"].number, "了解済み", "accepted"), tmp_path / "1.json")
    table = building / "ratios.csv"
    table.write_text(table.read_text(encoding="utf-8").replace("0.30", "0.35"), encoding="utf-8")
    assert [response.state for response in tekihan.check(building, rules=rules, responses=file).responses.values()] == [
        "accepted"
    ]


def test_an_advisory_row_stands_apart_until_it_is_chosen(cli, tmp_path):
    building, rules = write_building(tmp_path / "b"), write_rule(tmp_path / "rules", "    advisory: true\n" + OFFICE)
    file = rules / "office.yaml"
    file.write_text(file.read_text(encoding="utf-8").replace("format: 1", "format: 2"), encoding="utf-8")
    cli("check", building, "--rules", rules, "--xlsx", tmp_path / "1.xlsx")
    assert (list(rows_of(tmp_path / "1.xlsx")), list(rows_of(tmp_path / "1.xlsx", "参考"))) == ([1], [2])
    book = openpyxl.load_workbook(tmp_path / "1.xlsx")
    finding_rows(book["参考"])[0][8].value = "送付"
    book.save(tmp_path / "chosen.xlsx")
    book.remove(book["参考"])
    book.save(tmp_path / "sent.xlsx")
    for name, state in (("chosen", "open"), ("sent", "reference")):
        assert tekihan.check(building, rules=rules, responses=tmp_path / f"{name}.xlsx").ledger.row(2).state == state


def test_rows_may_be_renumbered_copied_and_cleared(cli, tmp_path):
    building = write_building(tmp_path / "b", RATIOS | NEAR)
    cli("check", building, "--xlsx", tmp_path / "f.xlsx")

    def change(sheet, rows):
        sheet.append(
            [2, *(cell.value for cell in rows[2][1:3]), "柱脚も確認してください。", *[None] * 5, rows[2][9].value]
        )
        rows[2][0].value = 1
        for cell in rows[1][:9]:
            cell.value = None

    ledger = tekihan.check(building, responses=edited(tmp_path / "f.xlsx", tmp_path / "a.xlsx", change)).ledger
    assert [(row.number, row.rule, row.state) for row in ledger.rows] == [
        (1, "member.near-limit", "open"),
        (2, "", "open"),
        (3, "member.ratio", "withdrawn"),
    ]


def test_an_accepted_finding_no_longer_asks_for_its_data(cli, tmp_path):
    def asked(folder):
        sheet = openpyxl.load_workbook(folder / "review.xlsx")["追加資料"]
        return " ".join(row[1].value for row in finding_rows(sheet))

    building = EXAMPLES / "piloti-apartment"
    cli("check", building, "--out", tmp_path / "1")
    answered = fill_in(tmp_path / "1" / "review.xlsx", tmp_path / "a.xlsx", only="定着")
    cli("check", building, "--responses", answered, "--out", tmp_path / "2")
    assert "定着" in asked(tmp_path / "1") and "定着" not in asked(tmp_path / "2")


def test_a_long_answer_is_given_room_and_read_back(cli, tmp_path):
    building, answer = write_building(tmp_path / "b"), "長い回答です。" * 120
    cli("check", building, "--xlsx", tmp_path / "1.xlsx")
    answered = fill_in(tmp_path / "1.xlsx", tmp_path / "a.xlsx", answer)
    cli("check", building, "--responses", answered, "--xlsx", tmp_path / "2.xlsx")
    heights = [row.height for row in openpyxl.load_workbook(tmp_path / "2.xlsx").worksheets[0].row_dimensions.values()]
    assert max(heights) <= 409 and sum(heights[4:]) >= 14 * len(answer) * 2 / 28
    (row,) = read_responses(tmp_path / "2.xlsx").ledger.rows
    assert (row.answer, row.edits) == (answer, {})

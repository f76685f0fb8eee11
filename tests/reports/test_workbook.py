import openpyxl
import pytest

from tests.reports.buildings import finding_rows, read_json, write_building
from tests.shared_data import EXAMPLES


def test_one_row_stands_for_all_the_members_of_a_finding(cli, tmp_path):
    cli("check", write_building(tmp_path / "b"), "--xlsx", tmp_path / "f.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "f.xlsx")["指摘事項一覧"]
    assert [c.value for c in sheet[4]][:9] == [
        "No.",
        "区分",
        "部位",
        "指摘内容",
        "根拠条文",
        "計算値",
        "制限値",
        "回答",
        "判定",
    ]
    number, status, where, text, clause, actual, limit, answer, decision = (c.value for c in finding_rows(sheet)[0][:9])
    assert (number, status, where) == (1, "不適合", "1F 柱 X1-Y1 (C1)\n1F 柱 X2-Y1 (C1)")
    assert "1.2 " in text and "1.05 " in text and "第82条" in clause
    assert (actual, limit, answer, decision) == (1.2, 1, None, None)
    assert sheet.column_dimensions["J"].hidden
    assert (sheet.page_setup.paperSize, sheet.page_setup.orientation, sheet.print_title_rows) == (
        9,
        "landscape",
        "$4:$4",
    )
    assert sheet.sheet_properties.pageSetUpPr.fitToPage


def test_the_further_sheets(cli, tmp_path):
    cli("check", EXAMPLES / "piloti-apartment", "--out", tmp_path, "--lang", "en")
    book, review = openpyxl.load_workbook(tmp_path / "review.xlsx"), read_json(tmp_path / "review.json")
    rows = {sheet.title: list(sheet.values)[1:] for sheet in book}
    assert list(rows) == ["Findings", "Details", "Data requested", "All results", "Clauses", "Inputs and settings"]
    assert [row[-1] for row in rows["All results"]] == [result["id"] for result in review["results"]]
    qu = next(row for row in rows["All results"] if row[-1].startswith("capacity.qu:"))
    assert qu[7:10] == (4216, 5580, "kN")
    assert any("Anchorage of piloti column bars" in row[1] for row in rows["Data requested"])
    assert [row[0] for row in rows["Clauses"]] == [clause["text"] for clause in review["clauses"].values()]
    assert any("piloti_wall_drop" in row[1] and "own choice" in row[2] for row in rows["Inputs and settings"])
    required = [row for row in rows["Findings"] if row[1] == "unknown"]
    assert any("Column bar anchorage" in row[3] for row in required)


@pytest.mark.parametrize("text", ["=1+1", "@SUM(A1)", "<r>&</r>", "{=A1}"])
def test_users_text_stays_text(cli, tmp_path, text):
    table = write_building(tmp_path / "b") / "ratios.csv"
    table.write_text(table.read_text(encoding="utf-8").replace("1F", text), encoding="utf-8")
    cli("check", table, "--xlsx", tmp_path / "f.xlsx")
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "f.xlsx") for row in sheet for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert text.upper() in {cell.value.strip().upper() for cell in cells if cell.data_type == "s"}

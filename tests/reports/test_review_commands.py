"""explain by number, diff --html, template --for, and batch from round to round."""

import errno
import shutil
from pathlib import Path

import openpyxl
import pytest

import tekihan
from tekihan.workflows.batch_responses import responses_for
from tests.reports.buildings import RATIOS, fill_in, read_json, write_building


def test_explain_takes_a_number(cli, tmp_path):
    cli("check", write_building(tmp_path / "b"), "--out", tmp_path)
    for name in ("1", "No.1", "Ｎｏ．１"):
        told = cli("explain", tmp_path / "review.json", name).out
        assert told.startswith("No.1") and "X2-Y1" in told and "1.2" in told and "ratios.csv 3行目" in told
    ran = cli("explain", tmp_path / "review.json", "7")
    assert ran.status == 2 and "No.7" in ran.err


def test_diff_as_a_page(cli, tmp_path):
    cli("check", write_building(tmp_path / "b", mark="<i>"), "--json", tmp_path / "1.json")
    write_building(tmp_path / "b", {"X1-Y1": 1.35, "X2-Y1": 0.6, "X1-Y2": 1.1}, mark="<i>")
    cli("check", tmp_path / "b", "--responses", tmp_path / "1.json", "--json", tmp_path / "2.json")
    assert cli("diff", tmp_path / "1.json", tmp_path / "2.json", "--html", tmp_path / "d.html").status == 0
    page = (tmp_path / "d.html").read_text(encoding="utf-8")
    new, changed, resolved = page.split("<section")[1:]
    assert "X1-Y2" in new and "X2-Y1" in resolved and "<i>" not in page
    assert changed.index("<mark>1.2</mark>") < changed.index("<mark>1.35</mark>") and "第2回" in changed
    assert "入力ファイル" in cli("diff", tmp_path / "1.json", tmp_path / "2.json", "--html", tmp_path / "1.json").err


def test_template_for_a_review_names_the_members_and_settles_them(cli, tmp_path):
    building = write_building(tmp_path / "b", dict.fromkeys(RATIOS, 0.5))
    rows = [f"{storey},{way},0.3,1.0,1000,300,400" for storey in ("2F", "1F") for way in ("X+", "X-", "Y+", "Y-")]
    rows[0] = rows[0].removesuffix("400")
    table = ["必要保有水平耐力", "階,方向,Ds,Fes,Qud,Qun,Qu", ",,,,kN,kN,kN", *rows]
    (building / "storeys.csv").write_text("\n".join(table) + "\n", encoding="utf-8")

    def status():
        results = tekihan.check(building).results
        return next(r.status for r in results if r.rule == "capacity.qu" and r.where == "2F X+")

    cli("check", building, "--json", tmp_path / "r.json")
    assert status() == "unknown"
    assert cli("template", building / "asked.xlsx", "--for", tmp_path / "r.json").status == 0
    review, book = read_json(tmp_path / "r.json"), openpyxl.load_workbook(building / "asked.xlsx")
    tables = {request["table"] for request in review["requests"]}
    tables |= {table for rule in review["rules"].values() for table in rule["absent"]}
    index = {row[3]: row[0] for row in book.worksheets[0].values if row[3] in review["trail"]["kinds"]}
    assert index.keys() == tables
    table = next(
        name.partition(".")[0] for r in review["results"] if r["rule"] == "capacity.qu" for name in r["missing"]
    )
    sheet = book[index[table]]
    headers = [cell.value for cell in sheet[3]]
    assert "Qud" not in headers and [cell.value for cell in sheet[5]][:2] == ["2F", "X+"]
    sheet.cell(5, 1 + next(n for n, header in enumerate(headers) if header.endswith("Qu")), 250)
    book.save(building / "asked.xlsx")
    assert status() == "fail"


def test_batch_takes_each_buildings_responses_and_no_results_for_a_building(cli, tmp_path):
    jobs = tmp_path / "jobs"
    for name in "ab":
        cli("check", write_building(jobs / name), "--out", jobs / "round1" / name)
    (jobs / "round1" / "index.html").write_text("<title>jobs - tekihan</title>")
    shutil.copytree(jobs / "round1" / "a", jobs / "an earlier check")
    fill_in(jobs / "round1" / "a" / "review.xlsx", jobs / "a" / "回答.xlsx")
    ran = cli("batch", jobs, "--out", tmp_path / "round2", "--jobs", 1, "--date", "4/15")
    first, second, _ = ran.out.splitlines()
    assert ran.status == 1 and "回答.xlsx" in first and "回答" not in second
    lists = [read_json(tmp_path / "round2" / name / "review.json") for name in "ab"]
    assert [(r["findings_list"]["round"], r["findings"][0]["state"]) for r in lists] == [(2, "accepted"), (1, "open")]
    assert lists[0]["findings_list"]["date"] == "4/15"

    answered = fill_in(jobs / "round1" / "b" / "review.xlsx", jobs / "round1" / "b" / "review.xlsx")
    assert responses_for(jobs / "b", jobs / "round1") == answered
    assert responses_for(jobs / "a", tmp_path / "round2") == tmp_path / "round2" / "a" / "review.xlsx"
    fill_in(jobs / "round1" / "a" / "review.xlsx", jobs / "a" / "別の回答.xlsx", "別の回答")
    with pytest.raises(tekihan.InputError, match="複数"):
        responses_for(jobs / "a", None)


@pytest.mark.parametrize("command", ["check", "batch"])
@pytest.mark.parametrize(
    ("error", "said"),
    [(PermissionError(errno.EACCES, "Access is denied"), "権限"), (OSError(errno.EROFS, "Read-only"), "読み取り専用")],
)
def test_an_unwritable_folder_is_refused_before_the_run(cli, monkeypatch, tmp_path, command, error, said):
    def refuse(*_):
        raise error

    (tmp_path / "jobs" / "b").mkdir(parents=True)
    (tmp_path / "jobs" / "b" / "empty.csv").touch()  # the run would stop at this
    monkeypatch.setattr(Path, "touch", refuse)
    ran = cli(command, tmp_path / "jobs", "--out", tmp_path / "new" / "out")
    assert ran.status == 2 and said in ran.err and "Excel" not in ran.err and not (tmp_path / "new").exists()


def test_a_file_is_no_output_folder(cli, tmp_path):
    building = write_building(tmp_path / "b")
    assert "フォルダではなくファイル" in cli("check", building, "--out", building / "ratios.csv" / "out").err

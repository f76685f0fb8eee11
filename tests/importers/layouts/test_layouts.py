"""Users' layout files, and `tekihan inspect`."""

import json
import re
import shutil
import sys

import pytest

import tekihan
from tekihan.cli import main
from tests.importers.sheets import CAPACITY, from_csv, from_workbook, refusal, unread, values
from tests.shared_data import EXAMPLES, ROOT

OFFICE = EXAMPLES / "office-sheets"


def layout(folder, body):
    path = folder / "own.yaml"
    path.write_text(f"format: 1\nlayouts:\n  - {{name: own, {body}}}\n", encoding="utf-8")
    return [path]


def test_the_example_is_read_through_the_layout_in_its_folder():
    review = tekihan.check(OFFICE)
    found = values(review.building, "storey_capacity", "storey", "direction", "qu")
    assert len(found) == 12 and ("1階", "Y-", 4_020_726.5) in found  # 410 tf
    sections = values(review.building, "column_section", "storey", "dx", "dy", "bars_y", "hoops_y", "grade")
    assert sections[0] == ("1階", 700, 750, "4-D25", "2-D13@100", "SD390")
    assert {(r.rule, r.subject["storey"]) for r in review.results if r.status == "fail"} == {("capacity.qu", "1階")}


def test_a_settings_file_names_layouts_relative_to_itself(tmp_path):
    data = shutil.copy(OFFICE / "strength.csv", tmp_path)
    assert values(tekihan.check(data).building, "storey_capacity", "ds")[0] == (None,)
    (tmp_path / "office").mkdir()
    shutil.copy(OFFICE / "office.layout.yaml", tmp_path / "office" / "ours.yaml")
    (tmp_path / "office" / "settings.yaml").write_text("format: 1\nlayouts: [ours.yaml]\n")
    review = tekihan.check(data, config=tmp_path / "office" / "settings.yaml")
    assert len(values(review.building, "storey_capacity")) == 12


def test_a_sheet_name_chooses_the_layout_and_states_the_case(tmp_path):
    own = layout(
        tmp_path,
        "kind: storey_capacity, sheet: '耐力*', columns: {storey: 階, qu: {header: Q, unit: tf},"
        " direction: {caption: '耐力(.)', values: {東: X+}}}",
    )
    text = "階,Q,甲,乙,丙,丁\n1F,100,1,2,3,4\n"
    building = from_workbook(tmp_path, text, lambda sheet: setattr(sheet, "title", "耐力東"), layouts=own)
    assert values(building, "storey_capacity", "direction", "qu") == [("X+", 980_665)]
    assert "no table with data" in refusal(from_workbook, tmp_path, text, layouts=own)


def test_a_users_card(tmp_path):
    own = layout(tmp_path, "kind: seismic_factors, card: true, columns: {z: 地域, period: 周期}")
    building = from_csv(tmp_path, "地域,0.8\n周期,0.35\n", layouts=own)
    assert (values(building, "seismic_factors", "z", "period"), unread(building)) == ([(0.8, 0.35)] * 2, "")


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("kind: storey_capasity", "there is no kind 'storey_capasity' (storey_capacity"),
        ("kind: storey_capacity, columns: {qq: Q}", "has no field qq"),
        ("kind: storey_capacity, columns: {qu: {header: Q, unit: cm}}", "wrong dimension"),
        ("kind: storey_capacity, columns: {direction: {value: 北}}", "is not one of"),
        ("kind: storey_capacity, colums: {}", "colums"),
        ("kind: storey_capacity, columns: {qu: {header: Q, take: '('}}", "is not valid"),
        ("kind: storey_capacity, columns: {qu: {header: Q, take: '((a{999}){999}){999}'}}", "is too large"),
    ],
)
def test_a_mistake_in_a_layout_is_named_with_its_line(tmp_path, body, message):
    said = refusal(from_csv, tmp_path, CAPACITY, layouts=layout(tmp_path, body))
    assert said.startswith("own.yaml:3") and message in said


def test_a_regular_expression_cannot_hang_the_program(tmp_path, monkeypatch):
    monkeypatch.setattr("tekihan.importers.layouts.patterns._SECONDS_SPARE", 0.05)
    own = layout(tmp_path, "kind: storey, columns: {storey: {header: フロア, take: '^(a|aa)+$'}, height: 高さ}")
    message = refusal(from_csv, tmp_path, f"フロア,高さ\n{'a' * 80}!,3000\n", layouts=own)
    assert "line 2" in message and "takes too long" in message


@pytest.fixture
def inspect(tmp_path, monkeypatch, capsys):
    def run(text, *options):
        (tmp_path / "a.csv").write_text(text, encoding="utf-8")
        monkeypatch.setattr(sys, "argv", ["tekihan", "inspect", str(tmp_path / "a.csv"), *options])
        with pytest.raises(SystemExit) as stopped:
            main()
        return stopped.value.code, *capsys.readouterr()

    return run


STACKED = "耐力 X+\n階,Qun(tf),Qu,層間変形各\n1F,4,5,1/100\n\n耐力 Y+\n階,Qun(tf),Qu,層間変形各\n1F,4,6,1/100\n"


def test_inspect_shows_fields_units_and_the_nearest_field(inspect):
    status, out, _ = inspect(STACKED, "--json")
    (table,) = json.loads(out)["files"][0]["tables"]
    assert (status, table["titles"], table["rows"]) == (0, ["耐力 X+", "耐力 Y+"], 2)
    assert [(c["header"], c["field"], c["unit"], c["assumed"]) for c in table["columns"]] == [
        (None, "direction", "", False), ("階", "storey", "", False), ("Qun", "qun", "tf", False), ("Qu", "qu", "kN", True),
    ]  # fmt: skip
    assert table["unmatched"] == [{"header": "層間変形各", "nearest": {"kind": "storey_capacity", "field": "drift"}}]


def test_inspect_speaks_both_languages(inspect):
    assert "ケース (2): X+, Y+" in inspect(STACKED)[1]
    assert "層間変形各: the nearest field is Drift at Qu (drift)" in inspect(STACKED, "--lang", "en")[1]


@pytest.mark.parametrize(
    ("text", "shown", "error"),
    [
        ("設置階,梁の記号名,上端筋量,下端筋量\n2,G1,4-D25,4-D25\n", "beam_section.top_bars", "no table with data"),
        (CAPACITY.replace("2400", "未定"), "-> Qu (qu)", "line 3 'Qu'"),
        ("", "", "is empty"),
    ],
)
def test_inspect_exits_with_2_where_check_would(inspect, text, shown, error):
    status, out, err = inspect(text, "--lang", "en")
    assert status == 2 and shown in out and error in err


def test_the_samples_in_the_manual_work(tmp_path):
    page = (ROOT / "docs" / "inputs.md").read_text(encoding="utf-8")
    table, own = (re.search(rf"```{form}\n(.*?)```", page, re.DOTALL)[1] for form in ("csv", "yaml"))
    assert values(from_csv(tmp_path, table), "storey_capacity", "ds", "qu")[0] == (0.3, 5_295_591)  # 540 tf
    (tmp_path / "own.yaml").write_text(own, encoding="utf-8")
    building = from_csv(
        tmp_path, "フロア,加力,耐力\n,,必要,保有\n1F,南,90,100\n", "耐力表.csv", [tmp_path / "own.yaml"]
    )
    assert values(building, "storey_capacity", "direction", "qu") == [("Y-", 980_665)]


def test_one_workbook_of_the_example_needs_no_layout_and_the_other_does(tmp_path):
    building = tekihan.check(shutil.copy(OFFICE / "usual-words.xlsx", tmp_path)).building
    assert (len(values(building, "beam_section")), len(values(building, "storey_eccentricity"))) == (27, 6)
    assert set(values(building, "beam_section", "b", "fc")) == {(350, 24), (400, 24), (450, 24)}
    assert unread(building) == ""
    assert "no table with data" in refusal(tekihan.check, shutil.copy(OFFICE / "own-words.xlsx", tmp_path))
    assert ("1階", "Y-", 7.4) in values(
        tekihan.check(OFFICE).building, "storey_drift", "storey", "direction", "displacement"
    )


def test_the_samples_in_the_japanese_guide_work(tmp_path):
    page = (ROOT / "docs" / "layouts.ja.md").read_text(encoding="utf-8")
    drift, columns = re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)
    own = tmp_path / "own.yaml"
    own.write_text(drift, encoding="utf-8")
    building = from_csv(
        tmp_path, "フロア,桁行方向,,張間方向\n,ずれ,軸組高,ずれ,軸組高\n1階,0.63,400,0.74,400\n", layouts=[own]
    )
    assert values(building, "storey_drift", "direction", "displacement")[1:3] == [("X-", 6.3), ("Y+", 7.4)]
    own.write_text(columns, encoding="utf-8")
    building = from_csv(tmp_path, "柱リスト\nフロア,柱記号,断面寸法,鋼種\n1階,C1,70×75,高強度\n", layouts=[own])
    assert values(building, "column_section", "dx", "dy", "grade")[0] == (700, 750, "SD390")


def test_a_layout_may_say_which_end_is_the_outer(tmp_path):
    own = layout(
        tmp_path, "anywhere: true, kind: beam_section, columns: {position: {values: {外端: 左端, 内端: 右端}}}"
    )
    building = from_csv(tmp_path, "2階\n符号,G1\n位置,外端,内端\n上端筋,4-D25,5-D25\n", layouts=own)
    assert values(building, "beam_section", "position", "top_bars") == [("left", "4-D25"), ("right", "5-D25")]

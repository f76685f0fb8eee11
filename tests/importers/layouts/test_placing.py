"""Hand-made tables, read by their labels. All values are made up; | parts the cells."""

import pytest

from tests.importers.sheets import from_csv, from_workbook, refusal, unread, values


def csv_of(text):
    return "\n".join(",".join(f'"{c}"' if "," in c else c for c in line.split("|")) for line in text.split("\n"))


@pytest.fixture(params=[from_csv, from_workbook])
def read(request, tmp_path):
    return lambda text, **options: request.param(tmp_path, csv_of(text), **options)


def strengths(building):
    found = values(building, "storey_capacity", "direction", "qun", "qu")
    return {direction: (qun and qun / 1000, qu and qu / 1000) for direction, qun, qu in found}


X_AND_Y = {
    "groups": "階|X方向||Y方向\n|Qun|Qu|Qun|Qu\n1F|10|12|30|28",
    "groups above the key": "|X方向||Y方向\n階|Qun|Qu|Qun|Qu\n1F|10|12|30|28",
    "groups centred": "階||X方向|||Y方向\n|Ds|Qun|Qu|Ds|Qun|Qu\n1F|0.3|10|12|0.3|30|28",
    "with the building's words": "階|X方向(桁行)||Y方向(張間方向)\n|Qun|Qu|Qun|Qu\n1F|10|12|30|28",
    "fields outermost": "階|必要保有水平耐力||保有水平耐力\n|X|Y|X|Y\n1F|10|30|12|28",
    "in one header": "階|X方向Qun|Qu(X)|Quny|Y方向 保有水平耐力 Qu\n1F|10|12|30|28",
    "a gap between": "X方向||||Y方向\n階|Qun|Qu||Qun|Qu\n1F|10|12||30|28",
    "each with its storeys": "X方向|||Y方向\n階|Qun|Qu|階|Qun|Qu\n1F|10|12|1F|30|28",
    "storeys across": "方向|階|1F\nX|Qun|10\n|Qu|12\nY|Qun|30\n|Qu|28",
    "storey in the title": "保有水平耐力 1階\n項目|単位|X方向|Y方向\nQun|kN|10|30\nQu|MN|0.012|0.028",
    "subheadings down the side": "階|1F\nX方向\nQun|10\nQu|12\nY方向\nQun|30\nQu|28",
    "fields as subheadings": "階|X方向|Y方向\nQun\n1F|10|30\nQu\n1F|12|28",
    "fields as titles": "必要保有水平耐力\n階|X方向|Y方向\n1F|10|30\n\n保有水平耐力\n階|X方向|Y方向\n1F|12|28",
    "sideways, side by side": "X方向|||Y方向\n階|1F||階|1F\nQun|10||Qun|30\nQu|12||Qu|28",
}


@pytest.mark.parametrize("text", X_AND_Y.values(), ids=X_AND_Y)
def test_each_direction_keeps_its_own_values(read, text):
    building = read(text)
    assert strengths(building) == {"X+": (10, 12), "X-": (10, 12), "Y+": (30, 28), "Y-": (30, 28)}
    assert unread(building) == ""


SIGNS = {
    "stacked": "階|X方向\n|正加力||負加力\n|Qun|Qu|Qun|Qu\n1F|1|2|3|4",
    "sign first": "階|+X||-X\n|Qun|Qu|Qun|Qu\n1F|1|2|3|4",
    "in brackets": "階|X(+)||X(-)\n|Qun|Qu|Qun|Qu\n1F|1|2|3|4",
    "own column": "方向|加力|階|Qun|Qu\nX|正|1F|1|2\n|負|1F|3|4",
    "own line": "耐力 X方向\n正加力\n階|Qun|Qu\n1F|1|2\n\n負加力\n階|Qun|Qu\n1F|3|4",
    "title and column": "耐力 X方向\n階|正負|Qun|Qu\n1F|+|1|2\n1F|-|3|4",
}


@pytest.mark.parametrize("text", SIGNS.values(), ids=SIGNS)
def test_a_sign_joins_its_axis(read, text):
    assert strengths(read(text)) == {"X+": (1, 2), "X-": (3, 4)}


def test_a_new_direction_ends_the_sign_under_the_old_one(read):
    found = strengths(read("階|Qu\nX方向\n負加力\n1F|1\nY方向\n1F|2"))
    assert found == {"X-": (None, 1), "Y+": (None, 2), "Y-": (None, 2)}


def test_two_directions_in_a_title_are_both_only_if_it_says_so(read):
    assert len(strengths(read("耐力 (X・Y共通)\n階|Qu\n1F|5"))) == 4
    assert "no column for 'Direction'" in refusal(read, "耐力 (X・Y方向)\n階|Qu\n1F|5")


DRIFTS = {
    "named by the title": "2.4 層間変形角の確認\n階|X方向|Y方向\n1F|1/400|1/125",
    "denominators": "層間変形角 (1/n)\n方向＼階|1F\nX|400\nY|125",
    "per cent": "層間変形角 (%)\n階|X|Y\n1F|0.25|0.8",
    "thousandths": "階|方向|層間変形角(×10-3rad)\n1F|X|2.5\n1F|Y|8",
    "in two cells": "層間変形角\n階|X方向||Y方向\n1F|1/|400|1/|125",
    "beside a limit": "層間変形角\n階|X方向|Y方向|制限値\n1F|1/400|1/125|1/200\n判定|OK|NG",
    "in a summary": "階|方向|層間変形角|剛性率|Qun|Qu\n1F|X|1/400|1|1|2\n1F|Y|1/125|1|1|2",
}


@pytest.mark.parametrize("text", DRIFTS.values(), ids=DRIFTS)
def test_drifts(read, text):
    assert values(read(text), "storey_drift", "drift") == [(0.0025,)] * 2 + [(0.008,)] * 2


def test_what_stands_under_no_direction_holds_for_both(read):
    building = read("階|階高|X方向|Y方向\n||δ|δ\n1F|3200|4|8")
    assert set(values(building, "storey_drift", "height", "displacement")) == {(3200, 4), (3200, 8)}


def test_the_drift_at_capacity_is_not_the_first_stages(read):
    building = read("保有水平耐力時の層間変形角\n階|X方向|Y方向\n1F|1/80|1/80")
    assert (values(building, "storey_drift"), len(values(building, "storey_capacity", "drift"))) == ([], 4)


def test_components_are_not_directions(read):
    building = read("層間変形角 X方向\n階|δx|δy|変形角\n1F|8|0.1|1/400")
    assert values(building, "storey_drift", "direction", "displacement") == [("X+", None), ("X-", None)]


NOT_QU = {
    "a margin": "保有水平耐力\n余裕度\n階|X方向|Y方向\n1F|1.2|1.3",
    "other directions": "保有水平耐力\n階|桁行方向||張間方向\n|Qun|Qu|Qun|Qu\n1F|1|2|3|4",
    "two lines to a storey": "保有水平耐力 (上段 X方向、下段 Y方向)\n階|Qun|Qu\n1F|1|2\n|3|4",
}


@pytest.mark.parametrize("text", NOT_QU.values(), ids=NOT_QU)
def test_what_would_be_a_guess_is_refused(read, text):
    assert "Required and ultimate lateral strength" in refusal(read, text)


def test_a_superseded_column_is_listed(read):
    building = read("X方向\n階|Qun|変更前|変更後\n||Qu|Qu\n1F|100|120|80")
    assert strengths(building)["X+"] == (100, 80) and "変更前/Qu" in unread(building)


GIRDERS = """大梁リスト
特記なき限り Fc27、D19以上 SD345、D16以下 SD295
階|符号|G1||G2,G3
|位置|端部|中央|全断面
R階|断面
|b×D|450×750|同左|300×550
|上端筋|5+2-D22(SD390)|3-D22|2-D19
|スターラップ|□-D13@150|D13@200|3-D10@100
|腹筋|2-D10|2-D10"""


def test_a_drawings_list_of_girders(read):
    building = read(GIRDERS)
    found = values(building, "beam_section", "mark", "position", "b", "depth", "top_bars", "stirrups", "grade")
    assert found[:2] == [
        ("G1", "center", 450, 750, "3-D22", "2-D13@200", "SD345"),
        ("G1", "left", 450, 750, "5/2-D22", "2-D13@150", "SD390"),
    ]
    assert found[-1] == ("G3", "right", 300, 550, "2-D19", "3-D10@100", "SD345") and len(found) == 9
    assert set(values(building, "beam_section", "fc", "stirrup_grade")) == {(27, "SD295")}
    assert unread(building).endswith("R階/腹筋")


def test_a_ditto_that_may_point_two_ways_is_refused(read):
    assert "ditto may mean" in refusal(read, GIRDERS.replace("同左", "〃"))


def test_outer_and_inner_ends_are_not_taken_for_left_and_right(read):
    assert "'外端' is not one of" in refusal(read, GIRDERS.replace("端部", "外端"))


def columns(building, *names):
    return sorted(set(values(building, "column_section", "storey", "mark", *names)))


def test_a_list_of_columns_whose_marks_tell_the_storey(read):
    text = (
        "柱リスト\n符号|2C1|2C2\nB×D|550×650|700φ\n主筋|10-D22|8-D25\n帯筋|3-2-D13@100|D10@100\n\n符号|1C1\nB×D|600x700"
    )
    assert columns(read(text), "dx", "dy", "shape", "bar_count", "bar_size", "bars_x", "hoops_x", "hoops_y") == [
        ("1F", "1C1", 600, 700, None, None, None, None, None, None),
        ("2F", "2C1", 550, 650, None, 10, "D22", None, "3-D13@100", "2-D13@100"),
        ("2F", "2C2", 700, 700, "circle", 8, "D25", None, "2-D10@100", "2-D10@100"),
    ]


def test_the_title_tells_columns_from_girders(read):
    assert columns(read("柱断面表\n階|符号|B|D\n1F|P1|500|600"), "dx", "dy") == [("1F", "P1", 500, 600)]
    assert columns(read("階|符号|B|D\n1F|C1|500|600"), "dx", "dy") == [("1F", "C1", 500, 600)]


def test_bars_in_several_cells(read):
    text = "階|符号|上端筋|||下端筋|||あばら筋\n||1段|2段|径||||本数|径|ピッチ\n2F|G1|4|2|D25|3|-|D22|3|D13|150"
    assert set(values(read(text), "beam_section", "top_bars", "bottom_bars", "stirrups")) == {
        ("4/2-D25", "3-D22", "3-D13@150")
    }


def test_a_wall_list_holds_for_every_storey_and_its_mesh_is_single(read):
    building = read("壁リスト\n符号|W15\n壁厚|150\n壁筋|D10@200\n\n階|方向|Qu\n1F|X|3\n2F|X|2")
    assert values(building, "wall_section", "storey", "vertical_bars") == [("1F", "1-D10@200"), ("2F", "1-D10@200")]


COLUMN = "柱リスト\n階|符号|B×D|Fc\n1F|C1|600×600\n1F|C2|600×600|36\n"


def test_a_note_fills_only_the_blanks(read):
    building = read(COLUMN + "※特記なき限りコンクリートはFc27とする。")
    assert (columns(building, "fc"), unread(building)) == ([("1F", "C1", 27), ("1F", "C2", 36)], "")


@pytest.mark.parametrize(
    "note", ["特記なき限り Fc24 (1階はFc30)", "※コンクリート: 1～2階 Fc27、3階以上 Fc24", "※Fc24の場合"]
)
def test_a_note_with_an_exception_is_listed_and_not_applied(read, note):
    building = read(COLUMN + note)
    assert columns(building, "fc")[0] == ("1F", "C1", None) and note[:8] in unread(building)


def test_factors_above_a_table_belong_to_its_direction(read):
    table = "地震力 {}方向\nZ=0.9 T={}s\n階|Wi|Qi\n1F|100|18\n"
    building = read(table.format("X", 0.3) + "\n" + table.format("Y", 0.7))
    assert values(building, "seismic_factors", "axis", "z", "period") == [("X", 0.9, 0.3), ("Y", 0.9, 0.7)]


def test_qi_is_of_the_stage_that_the_sheet_names(read):
    building = read("地震力\nZ|1.0|Co|1.0\n階|Wi|Qi\n1F|100|100")
    assert set(values(building, "seismic_storey", "qi1", "qi2")) == {(None, 100_000)}
    assert set(values(building, "seismic_factors", "c0_first", "c0_second")) == {(None, 1)}


def test_ratios_by_load_and_mark(read):
    building = read("検定比一覧\n階|符号|長期||短期\n||曲げ|せん断|曲げ|せん断\n2F|G1|0.5|0.4|0.9|0.7\n2F|C1|0.1|0.2")
    assert values(building, "member_ratio", "role", "load", "bending") == [
        ("beam", "短期", 0.9), ("beam", "長期", 0.5), ("column", "長期", 0.1),
    ]  # fmt: skip


def test_a_unit_under_the_last_case_holds_for_all(read):
    found = strengths(read("階|Qu\nX方向\n1F|1\nY方向\n1F|2\n(単位: MN)"))
    assert (found["X+"], found["Y+"]) == ((None, 1000), (None, 2000))


def test_a_title_gives_its_unit_to_the_table_beside_it(read):
    found = strengths(read("耐力 (MN)\nX方向|||Y方向\n階|Qu||階|Qu\n1F|1||1F|2"))
    assert (found["X+"], found["Y+"]) == ((None, 1000), (None, 2000))


def test_a_cell_of_a_turned_table_keeps_its_address(tmp_path):
    building = from_workbook(tmp_path, csv_of("X+\n階|2F|1F\nQun|1|2\nQu|3|4"))
    cells = {fact.values["storey"]: fact.cells for fact in building.facts if fact.kind == "storey_capacity"}
    assert (cells["1F"]["qu"].address, cells["2F"]["qun"].address, cells["1F"]["storey"].address) == ("C4", "B3", "C2")


def test_a_header_of_two_lines_in_a_csv_moves_no_line_number(tmp_path):
    building = from_csv(tmp_path, '"階\n",X方向,Y方向\n,"保有\n水平耐力",Qu\n1F,1,2\n')
    assert {fact.cells["qu"].row for fact in building.facts if fact.kind == "storey_capacity"} == {5}


OWN_WORDS = """format: 1
layouts:
  - name: own
    anywhere: true
    kind: storey_capacity
    columns:
      direction: {values: {桁行: X, 張間: Y}}
      qun: {header: 要求, unit: MN}
      qu: {header: 実力, unit: MN}
"""


@pytest.mark.parametrize(
    "text",
    [
        "階|桁行方向||張間方向\n|要求|実力|要求|実力\n1F|1|2|3|4",
        "方向|階|1F\n桁行|要求|1\n|実力|2\n張間|要求|3\n|実力|4",
        "耐力 桁行方向\n階|要求|実力\n1F|1|2\n\n耐力 張間方向\n階|要求|実力\n1F|3|4",
    ],
)
def test_a_layouts_words_may_stand_anywhere(read, tmp_path, text):
    (tmp_path / "own.yaml").write_text(OWN_WORDS, encoding="utf-8")
    found = strengths(read(text, layouts=[tmp_path / "own.yaml"]))
    assert (found["X-"], found["Y+"]) == ((1000, 2000), (3000, 4000))


def test_a_refusal_names_the_cause_the_nearest_table_and_the_way_out(read):
    said = refusal(read, "偏心率の検討\n※参考値 1\nレベル|ねじれ度|剛心位置\nあ|0.1|3.5\n注) 雑壁を含む")
    assert all(words in said for words in ("match no layout", "The nearest is 'Eccentricity", "layout file"))
    assert "雑壁を含む" not in said


def test_two_fields_in_one_column_or_two_values_in_one_cell_are_refused(read):
    assert "an upper and a lower line" in refusal(read, "X方向\n階|Qun|Ds\n|Qu|Fes\n1F|100|0.3\n|90|1.0")
    assert "two values" in refusal(read, "階|方向|Qun|Qu\n1F|X/Y|100/200|120/190")
    assert "two values" in refusal(read, "階|方向|Ds|Qu\n1F|X/Y|0.3/0.4|120")


@pytest.mark.parametrize(("first", "other"), [("一次設計", "保有水平耐力時"), ("地震時", "風圧時")])
def test_only_the_first_stages_drifts_are_taken_for_them(read, first, other):
    building = read(f"層間変形角 (制限値 1/200)\n階|{first}||{other}\n|X|Y|X|Y\n1F|1/500|1/500|1/80|1/80")
    assert set(values(building, "storey_drift", "drift")) == {(0.002,)} and other in unread(building)


def test_a_note_holds_for_its_own_list_unless_it_heads_the_sheet(read):
    lists = "柱リスト\n符号|1C1\nB×D|600×600\n{}\n大梁リスト\n符号|2G1\nb×D|400×700"
    assert set(values(read(lists.format("※特記なき限り Fc30")), "beam_section", "fc")) == {(None,)}
    assert set(values(read("特記なき限り Fc30\n" + lists.format("")), "beam_section", "fc")) == {(30,)}


def test_a_direction_may_open_the_rows_under_a_subheading(read):
    building = read(
        "方向|層間変形角\n2F\nX方向|1/500\n1F\nX方向|1/400\n\n剛性率・偏心率\n加力方向|剛性率|偏心率\n|1F|1F\nX|1|0.1"
    )
    assert values(building, "storey_drift", "storey", "drift")[1:3] == [("1F", 0.0025), ("2F", 0.002)]
    assert (values(building, "storey_eccentricity", "ratio"), unread(building)) == ([(0.1,)], "")


def test_group_titles_that_stand_at_the_left_are_not_moved(read):
    building = read("階|Fc||上端||下端\n|G1|G2|G1|G2|G1|G2\n2F|24|27|4-D25|5-D25|2-D25|3-D25")
    found = set(values(building, "beam_section", "mark", "fc", "top_bars", "bottom_bars"))
    assert found == {("G1", 24, "4-D25", "2-D25"), ("G2", 27, "5-D25", "3-D25")}

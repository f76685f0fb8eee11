"""Finding tables on a sheet. No row may vanish without being listed."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tekihan.errors import InputError
from tests.importers.sheets import (
    CAPACITY,
    EXPECTED,
    HEADER,
    ROWS,
    capacities,
    from_csv,
    from_workbook,
    refusal,
    unread,
    values,
)  # fmt: skip

UPPER, LOWER = ROWS.splitlines(keepends=True)
either = pytest.mark.parametrize("read", [from_csv, from_workbook])
CLEAN = {
    "titles": "○○ビル新築工事\n\n保有水平耐力の確認\n" + CAPACITY,
    "title and case in one row": "保有水平耐力,X方向正加力\n階,Ds,Qu(kN)\n2F,0.30,1200.5\n1F,0.35,2400\n",
    "title and date in one row": "X+方向の耐力,,,2026/12/1\n階,Ds,Qu(kN)\n2F,0.30,1200.5\n1F,0.35,2400\n",
    "title and page above a further table": HEADER + UPPER + "\n保有水平耐力の確認,,,p.12\n" + HEADER + LOWER,
    "case within the title": "X方向 正加力時の耐力\n階,Ds,Qu(kN)\n2F,0.30,1200.5\n1F,0.35,2400\n",
    "at B3": "\n\n" + "".join(f",{line}\n" for line in CAPACITY.splitlines()),
    "title in the margin": "耐力\n" + "".join(f",,{line}\n" for line in CAPACITY.splitlines()),
    "case in the title, its column blank": "X+\n" + CAPACITY.replace("X+", ""),
    "blank rows": CAPACITY.replace("\n", "\n\n"),
    "spacer columns": CAPACITY.replace(",", ",,"),
    "repeated header": HEADER + UPPER + HEADER + LOWER,
    "repeated header keeps case and units": "X+\n階,Ds,Qu\n,,MN\n2F,0.30,1.2005\n\n階,Ds,Qu\n1F,0.35,2.4\n",
    "group titles above": ",,係数,耐力\n" + CAPACITY,
    "label over symbol": "階,方向,構造特性係数,保有水平耐力\n,,Ds,Qu\n,,,kN\n" + ROWS,
    "unit in brackets below": "階,方向,構造特性係数,Qu\n,,Ds,(kN)\n" + ROWS,
    "blank as above": HEADER + UPPER + LOWER.replace("X+", ""),
    "storey as a subheading": HEADER + "2F\n,X+,0.30,1200.5\n1F\n,X+,0.35,2400\n",
    "side by side": "階,方向,Ds,Qu(kN),,階,方向,Ds,Qu(kN)\n" + UPPER.strip() + ",," + LOWER,
    "side by side, one lower": "階,方向,Ds,Qu(kN)\n" + UPPER.strip() + ",,階,方向,Ds,Qu(kN)\n,,,,," + LOWER,
}


@either
@pytest.mark.parametrize("text", CLEAN.values(), ids=CLEAN)
def test_it_is_wholly_read(tmp_path, read, text):
    building = read(tmp_path, text)
    assert (capacities(building), unread(building)) == (EXPECTED, "")


LISTED = {
    "total": (CAPACITY + "合計,,,3600.5\n", "合計 3600.5"),
    "total after a gap": (CAPACITY + "\n合　計,,,3600.5\n", "3600.5"),
    "subtotal": (HEADER + UPPER + "2F,小計,,1200.5\n" + LOWER, "小計"),
    "total with no label": (CAPACITY + ",,,3600.5\n", "3600.5"),
    "note": (CAPACITY + "※ Y方向は別紙\n", "別紙"),
    "note between rows": (HEADER + UPPER + "注) Y方向は別紙,3頁\n" + LOWER, "別紙"),
    "last word": (CAPACITY + "以上\n", "以上"),
    "signature": (CAPACITY + "\n作成者,構造一課\n", "作成者"),
    "subheading that is no case": (HEADER + UPPER + "北棟\n" + LOWER, "北棟"),
    "unknown table below": (CAPACITY + "\n材料,単価\n生コン,18000\n", "match no layout"),
    "unknown table above": ("材料,単価\n生コン,18000\n" + CAPACITY, "match no layout"),
    "project details above": ("工事名,○○ビル\n作成日,2026/4/1\n\n" + CAPACITY, "工事名"),
    "extra column": ("階,方向,Ds,Qu(kN),担当\n" + ROWS.replace("\n", ",一課\n"), "担当"),
    "remark with no header": (HEADER + UPPER.strip() + ",要確認\n" + LOWER, "(E)"),
    "no key column": (CAPACITY + "\n方向,Ds,Fes,Qu\nY+,0.3,1,5\n", "no column for 'Storey'"),
    "two key columns": (CAPACITY + "\n階,階,方向,Qu\n1F,2F,Y+,5\n", "two columns for 'Storey'"),
    "two cases in a title": (CAPACITY + "\nX方向、Y方向\n階,Qu\n3F,5\n", "no column for 'Direction'"),
}


@either
@pytest.mark.parametrize(("text", "listed"), LISTED.values(), ids=LISTED)
def test_what_is_not_read_is_listed(tmp_path, read, text, listed):
    building = read(tmp_path, text)
    assert capacities(building) == EXPECTED
    assert listed in unread(building)


@pytest.mark.parametrize(
    "text",
    [
        "X方向正加力\n階,Qu\n1F,1\n\nY方向負加力\n階,Qu\n1F,2\n",
        "階,Qu\n< X+ >\n1F,1\n< Y- >\n1F,2\n",
        "X+\n階,Qu\n1F,1\nY方向負加力\n1F,2\n",
        "X+\n階,Qu\n1F,1\n\n※ X方向は参考\nY-\n階,Qu\n1F,2\n",
        "X方向正加力,,,Y方向負加力\n階,Qu,,階,Qu\n1F,1,,1F,2\n",
        "X方向正加力,,,Y方向負加力\n\n階,Qu,,階,Qu\n1F,1,,1F,2\n\n設計方針\n項目,値,単位\n構造種別,RC,-\n",
    ],
)
def test_each_case_keeps_its_own_direction(tmp_path, text):
    found = values(from_csv(tmp_path, text), "storey_capacity", "direction", "qu")
    assert found == [("X+", 1000), ("Y-", 2000)]


def test_different_tables_side_by_side(tmp_path):
    building = from_csv(tmp_path, "階,方向,Qu,,No,メッセージ\n1F,X+,5,,W1,注意\n,,,,W2,警告\n")
    assert values(building, "program_message", "code") == [("W1",), ("W2",)]
    assert (capacities(building), unread(building)) == ([("1F", "X+", None, 5000)], "")


def test_labels_need_not_look_like_1f_or_x1(tmp_path):
    rows = ["屋上階,い-ろ,Ca", "", "中二階,は-に,柱甲", "塔屋,い-に,柱", "", "ピット,は-に,Cb"]
    building = from_csv(tmp_path, "柱配置\n階,位置,符号\n" + "\n".join(rows))
    assert sorted(values(building, "column", "storey", "place", "mark")) == sorted(
        tuple(r.split(",")) for r in rows if r
    )
    assert unread(building) == ""


@pytest.mark.parametrize(
    "rows",
    ["2F,X+,0.3,1\n2F,Y+,0.3,1\n,X+,0.3,1\n", "2F,X+,0.3,1\n1F,X-,0.3,1\n,,0.3,1\n3F,X+,0.3,1\n"],
    ids=["others are written out", "no key at all"],
)
def test_a_forgotten_key_is_not_taken_from_above(tmp_path, rows):
    assert "line 4 'Storey': is blank" in refusal(from_csv, tmp_path, HEADER + rows)


def test_a_new_mark_does_not_inherit_the_position_above(tmp_path):
    building = from_csv(tmp_path, "層,符号,断面位置,b\n2FL,G1,左端,400\n,,中央,350\n,G2,,500\n")
    found = values(building, "beam_section", "mark", "position", "b")
    assert found == [
        ("G1", "center", 350),
        ("G1", "left", 400),
        *[("G2", at, 500) for at in ("center", "left", "right")],
    ]


MEMBERS = "階,位置,符号\n1F,X1-Y1,C1\n"


def test_headers_that_fit_several_kinds_are_not_guessed(tmp_path):
    assert "could be any of" in refusal(from_csv, tmp_path, MEMBERS)
    assert "could be any of" in refusal(from_csv, tmp_path, "階,位置,方向,QM,Qsu\n1F,X1-Y1,X+,100,200\n")


def test_the_nearest_title_or_the_file_name_decides(tmp_path):
    building = from_csv(tmp_path, f"柱配置\n(北棟)\n{MEMBERS}\n壁配置\n{MEMBERS.replace('C1', 'W1')}")
    assert (values(building, "column", "mark"), values(building, "wall", "mark")) == ([("C1",)], [("W1",)])
    assert values(from_csv(tmp_path, MEMBERS, name="02_壁配置.csv"), "wall", "mark") == [("C1",)]


def test_a_column_under_one_case_is_not_read_for_all(tmp_path):
    building = from_csv(tmp_path, "地震力\n階,wi,X方向\n,,Ai\n1F,500,1.0\n")
    assert values(building, "seismic_storey", "weight", "ai") == [(500_000, 1.0), (500_000, None)]


def test_a_message_about_units_is_still_a_message(tmp_path):
    assert values(from_csv(tmp_path, "No,メッセージ\nW1,単位: kN\n"), "program_message", "code") == [("W1",)]


def test_a_plain_table_is_not_given_the_units_of_ss7(tmp_path):
    building = from_csv(tmp_path, "壁量・柱量 X方向\n階,ΣAw,ΣAc\n1F,500000,900000\n")
    assert values(building, "wall_quantity", "walls") == [(500_000,)]


CARDS = {
    "with a header": "項目,値\n建物名称,作例\n構造種別,S\n",
    "without": "建物名称,作例\n構造種別,S\n",
    "after a table": CAPACITY + "\n建物名称,作例\n構造種別,S\n",
    "with gaps": ",建物名称,,作例\n\n,基礎形式\n,構造種別,,S\n",
    "long": "設計方針\n項目,値\n建物名称,作例\n" + "".join(f"覚え{n},{n}\n" for n in range(300)) + "構造種別,S\n",
    "as a table": "構造種別,建物名称\nS,作例\n",
    "in two parts": "建物名称,作例\n\n" + CAPACITY + "\n構造種別\nS\n",
}


@pytest.mark.parametrize("text", CARDS.values(), ids=CARDS)
def test_cards(tmp_path, text):
    assert values(from_csv(tmp_path, text), "declaration", "name", "structure") == [("作例", "S")]


def test_a_blank_on_a_card_is_not_the_other_direction(tmp_path):
    building = from_csv(tmp_path, "項目,X,Y,単位\n地域係数Z,0.9,同左\n一次固有周期T,0.4,,s\n建物の高さ,1200,1300,cm\n")
    found = values(building, "seismic_factors", "axis", "z", "period", "height")
    assert found == [("X", 0.9, 0.4, 12000), ("Y", 0.9, None, 13000)]


def test_a_second_value_on_a_card_is_not_dropped(tmp_path):
    building = from_csv(tmp_path, "項目,値\n地域係数Z,0.9\nTc,0.6\n一次固有周期T,0.4,0.5\n")
    assert values(building, "seismic_factors", "period") == [(None,), (None,)]
    assert "一次固有周期T" in unread(building)


LINES = [
    "", "", "耐力表", "< Y+ >", "※注記", "以上", "合計,,,5", HEADER.strip(), ",,,kN", "材料,単価", "項目,値", "地域係数Z,1.0",
    "1F", ",,,7", "階,Qu,,階,Qu", "name=表", "<data>", "同上,同左", None, None, None, None,
]  # fmt: skip


@settings(
    derandomize=True, max_examples=150, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture]
)
@given(st.lists(st.sampled_from(LINES), max_size=9))
def test_whatever_surrounds_a_row_it_is_read_listed_or_refused(tmp_path, lines):
    rows = [f"{number + 3}F,X+,0.3,{number + 11}" if line is None else line for number, line in enumerate(lines)]
    try:
        building = from_csv(tmp_path, CAPACITY + "\n".join(rows))
    except InputError:
        return
    read = {storey for (storey,) in values(building, "storey_capacity", "storey")}
    assert {"1F", "2F"} <= read
    assert {f"{number + 3}F" for number, line in enumerate(lines) if line is None} <= read or building.unread


@pytest.mark.parametrize("gap", ["", "\n"])
@pytest.mark.parametrize("below", ["", "\n" + CAPACITY])
def test_a_table_whose_only_row_has_one_cell(tmp_path, gap, below):
    building = from_csv(tmp_path, f"方向,計算ルート\n{gap},2-1\n{below}")
    assert values(building, "route", "axis", "route") == [("X", "2-1"), ("Y", "2-1")]


def test_a_list_of_one_column_is_not_taken_for_titles(tmp_path):
    building = from_csv(tmp_path, "検定用応力の組合せ\n荷重ケースの組み合わせ\nG+P\nG+P+S\n\n" + CAPACITY)
    assert capacities(building) == EXPECTED and "検定用応力の組合せ" in unread(building)


@pytest.mark.parametrize("structure", ["RC", "S", "SRC", "木造"])
def test_a_titled_table_of_one_cell_above_another(tmp_path, structure):
    building = from_csv(tmp_path, f"設計方針\n構造種別\n{structure}\n\n保有水平耐力\n" + CAPACITY)
    assert (len(values(building, "declaration", "structure")), capacities(building)) == (1, EXPECTED)

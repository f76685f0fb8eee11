"""Section lists: made-up pages, and the fifteen-storey report against its key."""

import pytest

from tekihan.importers.tables.ss7.section_blocks import storeys_and_marks
from tests.importers.tables.ss7.made_up import imported, page, pdf_of, values
from tests.real_reports import key_of, review_of

MATERIALS = """
    2.3.1 コンクリート材料
    材料名   種類    Fc     圧縮  せん断    圧縮  せん断
                   N/mm2   N/mm2  N/mm2    N/mm2  N/mm2
    Lc21    軽量1種  21.0    7.0   0.63     14.0   0.95
"""
COLUMNS = """
    【柱】
                                   C1                 C2                C3
               符号名           2C1,3C1            2C2,3C2           2C3,3C3
    3F 階  ｺﾝｸﾘｰﾄ Dx×Dy    700×650 (Fc27)     φ800 (Lc21)     600×600 (Fc27)
     ~                X       2-D25,2-D22           12-D25             4-D22
    2F 階   主筋      Y             4-D25                              4-D22
                    材料    X:SD345 Y:SD390         SD345              SD345
               かぶり   mm         45                 45                 45
                      X             2-D32
            芯鉄筋    Y             2-D32
                    材料            SD490
                      X         2-D13@100         2-D13@80         2-D10@100
            帯筋      Y         3-S13@100                          2-D10@100
                    材料    X:SD295 Y:KSS785        SD295              SD295
"""


def columns(building, *names):
    return {row[0]: row[1:] for row in values(building, "column_section", "mark", *names)}


def test_a_column_list_is_read_whole(tmp_path):
    pages = page("1.4 断面リスト - (2) 柱", COLUMNS), page("2.3.1 コンクリート材料", MATERIALS, 2)
    building = imported(tmp_path, pdf_of(*pages))
    assert building.unread == []
    assert columns(building, "storey", "bar_count", "core_bars_y", "core_grade") == {
        "2C1": ("2F", 12, "2-D32", "SD490"), "3C1": ("3F", 12, "2-D32", "SD490"),
        "2C2": ("2F", 12, None, None), "3C2": ("3F", 12, None, None),
        "2C3": ("2F", 12, None, None), "3C3": ("3F", 12, None, None),
    }  # fmt: skip
    assert columns(building, "shape", "dx", "dy", "bar_size", "fc", "lightweight")["2C2"] == (
        "circle", 800, 800, "D25", 21, True,
    )  # fmt: skip


def test_grades_that_differ_by_direction_give_no_grade_for_the_whole(tmp_path):
    building = imported(tmp_path, pdf_of(page("1.4 断面リスト - (2) 柱", COLUMNS)))
    names = ("grade", "grade_x", "grade_y", "hoop_grade", "hoop_grade_x", "hoop_grade_y")
    assert columns(building, *names)["2C1"] == (None, "SD345", "SD390", None, "SD295", "KSS785")


def test_bars_under_an_unknown_title_are_listed_and_not_taken_for_main_bars(tmp_path):
    building = imported(tmp_path, pdf_of(page("1.4 断面リスト - (2) 柱", COLUMNS.replace("芯鉄筋", "補助筋"))))
    assert columns(building, "bars_x", "core_bars_x")["2C1"] == ("2-D25+2-D22", None)
    assert "3 line(s)" in building.unread[0].reason.en


def test_a_column_with_a_steel_shape_is_listed_and_those_beside_it_are_read(tmp_path):
    steel = "            鉄骨      X                                        H-300*300*10*15\n"
    building = imported(tmp_path, pdf_of(page("1.4 断面リスト - (2) 柱", COLUMNS + steel)))
    assert set(columns(building)) == {"2C1", "3C1", "2C2", "3C2"}
    assert "2C3" in building.unread[0].reason.ja


@pytest.mark.parametrize(
    ("storeys", "marks", "expected"),
    [
        (["4FL", "2FL"], "2G1,3G1,4G1", [("2FL", "2G1"), ("3FL", "3G1"), ("4FL", "4G1")]),
        (["R", "7"], "7G1,8G1,RG1", [("7", "7G1"), ("8", "8G1"), ("R", "RG1")]),
        (["B1F", "B3F"], "C1", [("B3F", "C1"), ("B2F", "C1"), ("B1F", "C1")]),
        (["1F", "B1F"], "B1C1,1C1", [("B1F", "B1C1"), ("1F", "1C1")]),
        (["R", "7"], "G1", []),
        (["5", "2"], "2G1,5G1", []),
    ],
)
def test_a_range_of_storeys_is_spelt_out_only_when_it_can_be(storeys, marks, expected):
    assert storeys_and_marks(storeys, marks) == expected


LISTS = {
    "大梁": ("beam_section", {"foundation": False}), "基礎大梁": ("beam_section", {"foundation": True}),
    "片持梁": ("minor_beam_section", {"use": "cantilever"}), "小梁": ("minor_beam_section", {"use": "secondary"}),
    "基礎小梁": ("minor_beam_section", {"use": "foundation"}), "柱": ("column_section", {}), "壁": ("wall_section", {}),
    "外部袖壁": ("minor_wall_section", {"use": "wing"}), "フレーム外雑壁": ("minor_wall_section", {"use": "off_frame"}),
    "パラペット": ("minor_wall_section", {"use": "parapet"}),
}  # fmt: skip
FIELDS = {
    "b×D": "b", "Dx×Dy": "dx", "厚さ": "thickness", "上端筋": "top_bars", "下端筋": "bottom_bars", "あばら筋": "stirrups",
    "主筋X": "bars_x", "主筋Y": "bars_y", "帯筋X": "hoops_x", "壁筋縦": "vertical_bars", "壁筋横": "horizontal_bars",
}  # fmt: skip


@pytest.mark.parametrize("title", LISTS)
def test_every_section_in_the_key_is_read(title):
    kind, selected = LISTS[title]
    key = key_of("ss7-rc15")["section_lists"][title]
    facts = [f for f in review_of("ss7-rc15").building.facts if f.kind == kind and selected.items() <= f.values.items()]
    assert {fact.values["mark"] for fact in facts} == set(key["marks"].split())
    for spot in key.get("spot_values", ()):
        position = {"左端": "left", "中央": "center", "右端": "right"}.get(spot.get("position"))
        for mark in spot["符号名"].split(","):
            fact = next(f for f in facts if f.values["mark"] == mark and position in (None, f.values.get("position")))
            cell = fact.cells[FIELDS[spot["field"]]]
            assert (cell.raw, cell.spot.page) == (spot["value"].split("×")[0].split(" (")[0], spot["page"])

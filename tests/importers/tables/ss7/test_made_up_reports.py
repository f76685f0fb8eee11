"""Pages unlike those of the one real report: other names, columns and load cases, and files that cannot be read."""

import pytest

from tekihan.errors import InputError
from tekihan.importers import limits
from tekihan.importers.tables import pdf
from tests.importers.tables.ss7.made_up import PICTURE, imported, page, pdf_of, values

DRIFT = """
    3.1 層間変形角
    < X方向正加力 >
    階   X軸  Y軸  柱構造  階高    δx      δy      δ     最大層間変形角
                            mm      mm       mm       mm
    2階  い   1     S      3500  10.0000   0.0000  10.0000     1/  350
    1階  ろ   2     RC     4000   4.0000   0.0000   4.0000     1/ 1000
"""
RANKS = """
    ﾌﾚｰﾑ  軸－軸   符号  種別  塑性ヒンジ   破壊        τu/Fc            保証設計
                               左端  右端  モード    左端      右端    せん断  付着
     A    1    2   G1    FA    0--   --0     M     0.014 FA  0.013 FA           NG
          2    3   G2    FC*   ---   ---     M     0.210 FC  0.048 FA    OK
"""
RANK_HEAD = "5.2.1 部材種別パラメータ - Y方向負加力 - (1) 梁 - Z2層"


def test_a_table_is_found_by_its_heading_whatever_its_number_and_names(tmp_path):
    building = imported(tmp_path, pdf_of(page("3.1 層間変形角", DRIFT)))
    assert values(building, "storey_drift", "storey", "direction", "drift") == [
        ("1階", "X+", pytest.approx(1 / 1000)),
        ("2階", "X+", pytest.approx(1 / 350)),
    ]
    assert building.unread == []


def test_a_page_cut_from_mid_table_is_placed_by_its_running_head(tmp_path):
    building = imported(tmp_path, pdf_of(page(RANK_HEAD, RANKS)))
    names = ("storey", "place", "direction", "rank", "typed_in", "shear_guarantee", "bond_guarantee")
    assert values(building, "beam_rank", *names) == [
        ("Z2", "A-1-2", "Y-", "FA", False, None, "NG"),
        ("Z2", "A-2-3", "Y-", "FC", True, "OK", None),
    ]


def test_columns_come_from_the_printed_header(tmp_path):
    body = """
        < X方向正加力 >
        階  主体構造   Ds    ブレース群      柱・梁群     新項目   βu
                              Q    種別      Q    種別
                              kN             kN
        1F     S      0.35   600.0  B       400.0  A       7.5    0.600
    """
    building = imported(tmp_path, pdf_of(page("8.1 Ds値算定表", body)))
    names = ("ds", "wall_shear", "wall_rank", "frame_shear", "frame_rank", "beta_u")
    assert values(building, "storey_ds", *names) == [(0.35, 600e3, "B", 400e3, "A", 0.6)]
    assert ["新項目" in unread.reason.ja for unread in building.unread] == [True]


def test_an_unreadable_line_is_reported_and_lends_its_frame_to_no_other(tmp_path):
    more = """\
     B    1    2   G3    FA    0--   --0     M     ######    0.013 FA    OK
          2    3   G4    FD    ---   ---     S     0.210 FC  0.048 FA    OK
    """
    building = imported(tmp_path, pdf_of(page("3.1 層間変形角", DRIFT), page(RANK_HEAD, RANKS + more, 7)))
    assert values(building, "beam_rank", "mark") == [("G1",), ("G2",)]
    (unread,) = building.unread
    assert "p.2" in unread.table
    assert "2 line(s)" in unread.reason.en
    assert "G3" in unread.reason.en


def test_drift_under_wind_is_not_taken_for_seismic_drift(tmp_path):
    wind = DRIFT.replace("3.1 層間変形角\n", "\n").replace("X方向正加力", "風圧力 X正").replace("350", "900")
    building = imported(tmp_path, pdf_of(page("3.1 層間変形角", DRIFT + wind)))
    assert values(building, "storey_drift", "drift") == [(pytest.approx(1 / 1000),), (pytest.approx(1 / 350),)]
    assert len(building.unread) == 1


def test_a_table_whose_load_case_is_unknown_is_not_used(tmp_path):
    nameless = page("3.1 層間変形角", DRIFT.replace("< X方向正加力 >", ""), 5)
    building = imported(tmp_path, pdf_of(page(RANK_HEAD, RANKS), nameless))
    assert values(building, "storey_drift", "storey") == []
    assert [unread.table for unread in building.unread] == ["3.1 層間変形角 (p.2)"]


def test_steel_and_wall_tables_are_named_as_not_read(tmp_path):
    others = """
    ﾌﾚｰﾑ  軸－軸   符号  種別   フランジ   ウェブ
     B    1    2   SG1   FD       14.0      80.0
    (3) 耐震壁
    ﾌﾚｰﾑ  軸－軸   符号  種別   τu/Fc
     C    1    2   W18   WD      0.30
    """
    building = imported(tmp_path, pdf_of(page(RANK_HEAD, RANKS + others)))
    assert values(building, "beam_rank", "mark") == [("G1",), ("G2",)]
    steel, walls = building.unread
    assert "SG1" in steel.reason.ja
    assert walls.table == "5.2.1 部材種別パラメータ 耐震壁 (p.1)"


def test_other_sections_are_listed_by_chapter(tmp_path):
    figures = [page("4.1 応力図", "12.0  13.0", 10 + at) for at in range(3)]
    empty = page("4.2 支点反力図", "4.2 支点反力図\n該当するデータはありません。", 13)
    (unread,) = imported(tmp_path, pdf_of(page("3.1 層間変形角", DRIFT), *figures, empty)).unread
    assert (unread.table, unread.reason.en) == ("§4", "sections that are not read: 4.1 応力図 (p.2-4)")


def test_a_value_that_its_field_refuses_costs_only_that_value(tmp_path):
    body = """
        【大梁】
                                          G1
                                        全断面
                 符号名                  2G1
                 ｺﾝｸﾘｰﾄ ｂ×Ｄ      400×700 (Fc24)
        2FL 層   主筋    上端           (1520)
                         下端           3-D22
                 あばら筋             2-D10@150
    """
    building = imported(tmp_path, pdf_of(page("1.4 断面リスト - (1) 梁", body)))
    names = ("storey", "b", "fc", "top_bars", "bottom_bars", "stirrups")
    assert set(values(building, "beam_section", *names)) == {("2FL", 400, 24, None, "3-D22", "2-D10@150")}
    assert "(1520)" in building.unread[0].reason.ja


@pytest.mark.parametrize(
    ("sentences", "pattern", "standard"),
    [
        ("・保有水平耐力時における外力分布は変更しない。\n・梁の付着割裂破壊の検討(靭性指針)をする。", None, None),
        ("・層せん断力分布係数は、Ai分布による。\n・保有水平耐力時における外力分布は変更しない。", "ai", None),
        (
            "・保有水平耐力時における外力分布はQun分布とする。\n・梁の付着割裂破壊の検討は靱性指針による。",
            "qun",
            "ductility",
        ),
    ],
)
def test_options_are_taken_only_as_far_as_they_are_stated(tmp_path, sentences, pattern, standard):
    body = f"・基礎形式：直接基礎\n・梁の付着 RC規準2010を採用する。\n{sentences}"
    building = imported(tmp_path, pdf_of(page("2.9 計算条件", body)))
    assert values(building, "declaration", "foundation", "load_pattern", "bond_standard") == [
        ("direct", pattern, standard)
    ]
    assert values(building, "bond_method", "standard") == [("rc2010",)]


def test_a_scanned_page_among_others_is_reported(tmp_path):
    building = imported(tmp_path, pdf_of(PICTURE, page("3.1 層間変形角", DRIFT), PICTURE))
    assert [(unread.table, "pictures" in unread.reason.en) for unread in building.unread] == [("p.1, 3", True)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (pdf_of(PICTURE, PICTURE), "scanned"),
        (pdf_of(page("3.1 層間変形角", DRIFT), locked=True), "password"),
        (pdf_of(page("3.1 層間変形角", DRIFT))[:200], "damaged"),
        (pdf_of("a").replace(b"/Kids [6 0 R]", b"/Kids [9 0 R]"), "pages are damaged"),
        (pdf_of("1.1 建物概要\n基礎形式：杭基礎"), "no heading of an SS7 report"),
        (pdf_of(page("3.1 層間変形角", DRIFT) + "\n" + page("3.1 層間変形角", DRIFT, 2)), "several pages"),
        (pdf_of(page("4.1 応力図", "12.0  13.0")), "no table with data"),
    ],
    ids=["scanned", "locked", "cut short", "lost page", "another document", "two up", "figures only"],
)
def test_an_unusable_file_is_refused_with_its_cause(tmp_path, content, cause):
    with pytest.raises(InputError) as refusal:
        imported(tmp_path, content)
    assert refusal.value.message("en").startswith("made-up.pdf: ")
    assert cause in refusal.value.message("en")


def test_too_many_pages_are_refused_before_any_is_read():
    steps = []
    content = pdf_of("a").replace(b"/Count 1 ", b"/Count %d " % (limits.PAGES.most + 1))
    with pytest.raises(InputError, match="ページ数"):
        pdf.read("long.pdf", content, frozenset(), lambda *step: steps.append(step))
    assert steps == []


def test_progress_counts_the_pages():
    steps = []
    pdf.read("a.pdf", pdf_of(page("3.1 層間変形角", DRIFT), PICTURE), frozenset(), lambda *step: steps.append(step[1:]))
    assert steps == [(1, 2), (2, 2)]

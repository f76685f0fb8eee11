"""The everyday checks, from a spreadsheet to the finding."""

import pytest

import tekihan
from tests.shared_data import EXAMPLES

RULES = """
    load.live load.floor-weight load.snow load.snow-rain load.wind load.combinations load.earth-pressure seismic.site
    member.design-shear member.ratio-check member.min-steel member.outside-design detail.cover detail.slab
    joint.through-bars cantilever.vertical-seismic frame.quarter-share frame.corner-column model.diaphragm model.uplift
    pushover.end-point pushover.slab-bars capacity.margin pile.bearing pile.uplift pile.head-moment report.separate
    report.blank-statement
""".split()  # noqa: SIM905
RC = "設計方針\n項目,値\n構造種別,RC\n基礎形式,杭基礎\n\n"


def screened(folder, text, **options):
    (folder / "input.csv").write_text(RC + text, encoding="utf-8")
    return tekihan.check(folder, **options)


def statuses(review, rule):
    return [result.status for result in review.results if result.rule == rule]


def test_the_sound_school_raises_nothing():
    review = tekihan.check(EXAMPLES / "everyday-sound")
    assert [result for result in review.results if result.status in ("fail", "query", "error")] == []
    assert {rule for rule in RULES if set(statuses(review, rule)) != {"pass"}} == {"member.outside-design"}


def test_the_faulty_school_raises_each():
    review = tekihan.check(EXAMPLES / "everyday-faulty")
    assert [rule for rule in RULES if not {"fail", "query"} & set(statuses(review, rule))] == []


def test_a_building_without_the_tables_is_not_checked(tmp_path):
    review = screened(tmp_path, "計算ルート\n方向,計算ルート\nX,ルート3\nY,ルート3\n")
    assert [result for result in review.results if result.rule in RULES] == []
    assert {"load.live", "load.snow", "pile.uplift", "pushover.end-point"} <= review.unchecked.keys()


@pytest.mark.parametrize(
    ("settings", "status"), [({}, "query"), ({"site_snow_depth": 30}, "pass"), ({"site_heavy_snow": "yes"}, "fail")]
)
def test_one_setting_settles_snow(tmp_path, settings, status):
    tables = "荷重の条件\n項目,値\n積雪荷重を考慮,いいえ\n地下の階数,0\n\n床荷重表\n符号,固定+積載荷重(ラーメン用)(N/m2)\nS1,5200\n"
    assert statuses(screened(tmp_path, tables, settings=settings), "load.snow") == [status]


def test_a_site_stated_twice_is_noticed():
    review = tekihan.check(EXAMPLES / "everyday-sound", settings={"site_v0": 38})
    (raised,) = [result for result in review.results if result.status == "query"]
    assert raised.rule == "seismic.site"
    assert "34 m/s" in raised.message and "38 m/s" in raised.message


def test_thin_cover_fails_on_route_3(tmp_path):
    tables = "計算ルート\n方向,計算ルート\nX,ルート3\nY,ルート3\n\nRC柱断面\n階,符号,Dx(mm),Dy(mm),かぶり(mm)\n2F,C3,700,700,25\n"
    assert statuses(screened(tmp_path, tables), "detail.cover") == ["fail"]


def test_forces_over_their_allowables_fail_whatever_the_list_says(tmp_path):
    review = screened(
        tmp_path,
        "RC梁の断面検定\n層,位置,符号,断面位置,長期曲げML(kN·m),長期許容曲げMAL(kN·m)\n3FL,Y2-X1-X2,G4,中央,-330,275\n\n"
        "検定比一覧\n部材,階,位置,符号,曲げ検定比,せん断検定比\n梁,3FL,Y2-X1-X2,G4,0.72,0.55\n",
    )
    assert (statuses(review, "member.ratio"), statuses(review, "member.ratio-check")) == (["fail"], ["query"])
    assert "member.ratio-check" not in [finding.rule for finding in review.findings]


@pytest.mark.parametrize(("route", "status"), [("1", "pass"), ("2-2", "query")])
def test_the_factor_on_the_seismic_shear_follows_the_route(tmp_path, route, status):
    review = screened(
        tmp_path,
        f"計算ルート\n方向,計算ルート\nX,ルート{route}\nY,ルート{route}\n\n"
        "RC柱の断面検定\n階,位置,方向,符号,地震時せん断力QE(kN),短期設計用せん断力QD(kN)\n2F,X2-Y1,Y,C2,240,360\n",
    )
    assert statuses(review, "member.design-shear") == [status]


def test_a_wall_card_in_an_ss7_csv_is_judged(tmp_path):
    (tmp_path / "walls.csv").write_text(
        "name=RC耐震壁断面算定表\n<data>\n[ EW18 ]\n[2F,,X1,Y1,-,Y2]\n"
        "QE,-900,QDL,12,QAL,800\nQDS,-1812,QAS,1500,<RE>\n\n"
        "name=地震用重量\n層(階),床面積,床自重(D.L),wi\n,m2,kN,kN\n<data>\nRFL(2F),100.0,500.0,1200.0,<RE>\n1FL,100.0,600.0,1900.0,<RE>\n",
        encoding="cp932",
    )
    review = screened(tmp_path, "計算ルート\n方向,計算ルート\nX,ルート1\nY,ルート1\n")
    (wall,) = [result for result in review.results if result.rule == "member.ratio"]
    assert (wall.status, wall.subject["place"], wall.subject["mark"]) == ("fail", "X1-Y1-Y2", "EW18")
    assert statuses(review, "member.design-shear") == ["pass"]
    assert statuses(review, "load.floor-weight") == ["pass"]


@pytest.mark.parametrize(("route", "said"), [("ルート2-1", True), ("ルート1", False)])
def test_a_column_on_route_2_says_that_it_is_taken_to_have_no_spandrel(tmp_path, route, said):
    text = (
        f"計算ルート\n方向,計算ルート\nX,{route}\n\n"
        "RC柱の断面検定\n階,位置,方向,地震時せん断力QE(kN),短期設計用せん断力QD(kN)\n1F,X1-Y1,X,300,600\n"
    )
    (result,) = (r for r in screened(tmp_path, text).results if r.rule == "member.design-shear")
    assert result.status == "pass"
    assert ("腰壁" in result.message) == said

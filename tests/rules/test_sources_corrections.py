"""Verdicts of the casebook, SABTEC and JSCE rules that are easy to get wrong, each from a spreadsheet."""

import shutil

import pytest

import tekihan
from tests.shared_data import EXAMPLES

DIRECT = "設計方針\n項目,値\n構造種別,RC\n基礎形式,直接基礎\n"
LOOSE_SAND = (
    "液状化の検討対象層\n土層,層の中心の深さ(m),層厚(m),N値,細粒分含有率(%),全応力(kN/m2),有効応力(kN/m2)\n"
    "B,5,7,4,4,92,52\n"
)
LIQUEFACTION = "支持地盤の液状化判定\n地表面加速度(gal),FLの最小値,PL,Dcy(cm),液状化の建物への影響を検討\n"


def route(slenderness):
    return f"計算ルート\n方向,計算ルート,建物高さ(m),塔状比\nX,3,27,{slenderness}\nY,3,27,{slenderness}\n"


def screen(tmp_path, *tables):
    (tmp_path / "building.csv").write_text("\n".join(tables), encoding="utf-8")
    return tekihan.check(tmp_path / "building.csv").results


def edited(tmp_path, example, *edits):
    folder = shutil.copytree(EXAMPLES / example, tmp_path / example)
    for name, old, new in edits:
        text = (folder / name).read_text(encoding="utf-8")
        assert old in text
        (folder / name).write_text(text.replace(old, new), encoding="utf-8")
    return tekihan.check(folder).results


def of(results, rule, **subject):
    return [r for r in results if r.rule.startswith(rule) and subject.items() <= r.subject.items()]


def statuses(results, rule, **subject):
    return {r.status for r in of(results, rule, **subject)}


@pytest.mark.parametrize(("cohesion", "expected"), [("", "query"), ("0", "fail")])
def test_a_stated_inclination_counts_on_sand(tmp_path, cohesion, expected):
    # 0.25 × 0.3 × 17 × 2 × 44.4 + 0.64 × 17 × 1 × 37.8 = 524.5 kN/m², where three times the allowable is 900.
    footing = (
        "転倒検討時の接地圧\n位置,方向,最大接地圧(kN/m2),地盤の長期許容応力度(kN/m2),粘着力(kN/m2),内部摩擦角(度),"
        "γ1(kN/m3),γ2(kN/m3),基礎の短辺B(m),基礎の長辺L(m),根入れ深さDf(m),荷重の傾斜角(度)\n"
        f"X2-Y3,Y,700,300,{cohesion},36,17,17,2,2,1,18\n"
    )
    (result,) = of(screen(tmp_path, DIRECT, route(5.2), footing), "foundation.bearing", place="X2-Y3")
    assert result.status == expected
    assert result.values["ru"]["value"] == pytest.approx(0.5245, abs=1e-4)


@pytest.mark.parametrize(("moment", "expected"), [(1780, "pass"), (1790, "fail")])
def test_jis_bars_in_a_footing_take_eleven_tenths(tmp_path, moment, expected):
    # 0.9 × 8 × 642.4 × 1.1 × 390 × 900 = 1,785.8 kN·m
    footing = (
        "転倒検討時の基礎部材\n位置,方向,基礎の曲げモーメント(kN·m),基礎のせん断力(kN),基礎の検討幅(mm),"
        "基礎の有効せい(mm),Fc,基礎の引張鉄筋,主筋材料,スタラップがある\n"
        f"X2-Y3,Y,{moment},800,1800,900,27,8-D29,SD390,いいえ\n"
    )
    assert statuses(screen(tmp_path, DIRECT, route(5.2), footing), "foundation.footing", place="X2-Y3") == {expected}


def test_a_dcy_falls_with_the_fl_that_it_rests_on(tmp_path):
    results = screen(tmp_path, DIRECT, route(5.2), LIQUEFACTION + "350,1.4,0,0,はい\n", LOOSE_SAND)
    (result,) = of(results, "foundation.liquefaction")
    assert result.status == "fail"
    assert result.values["degree"]["value"] == "band_refuted"


def test_liquefaction_is_judged_under_a_stocky_building(tmp_path):
    results = screen(tmp_path, DIRECT, route(1.5), LIQUEFACTION + "200,0.45,18,22,いいえ\n", LOOSE_SAND)
    assert statuses(results, "foundation.liquefaction") == {"query"}


@pytest.mark.parametrize(("columns", "expected"), [(7.0, "query"), (2.5, "fail")])
def test_a_denied_piloti_storey_fails_only_if_it_is_the_weaker(tmp_path, columns, expected):
    # 2.5 × 3.5 + 0.7 × 2.5 = 10.5 above, against 2.5 × 2.3 + 0.7 × 7 = 10.65 or 7.5.
    areas = (
        "壁量・柱量\n階,方向,ΣAw(m2),ΣAc(m2),ΣAw'(m2),Fc(N/mm2),ZIWAi(kN)\n"
        f"2F,Y,3.5,2.5,0,27,2000\n1F,Y,2.3,{columns},0,27,4200\n"
    )
    results = screen(tmp_path, "階ごとの設計方針\n階,ピロティ階として扱う\n1F,いいえ\n", areas)
    assert statuses(results, "piloti.classification", direction="Y") == {expected}


@pytest.mark.parametrize(("beneath", "expected"), [("いいえ", {"unknown"}), ("はい", set())])
def test_a_shear_wall_over_a_partition_needs_the_anchorage_check(tmp_path, beneath, expected):
    walls = f"壁配置\n階,位置,符号,方向,耐力壁\n3F,Y2-X1-X2,EW20,X,はい\n2F,Y2-X1-X2,W15,X,{beneath}\n"
    assert statuses(screen(tmp_path, walls), "piloti.anchorage") == expected


def test_a_frame_that_skips_a_narrow_bay_has_a_corridor(tmp_path):
    grid = "通り心のスパン\n方向,始端の通り,終端の通り,通り心の間隔(mm)\nY,Y1,Y2,7000\nY,Y2,Y3,2200\nY,Y3,Y4,7000\n"
    girders = "大梁配置\n層,位置,符号,スパン(mm)\n2FL,X1-Y1-Y2,G1,7000\n2FL,X1-Y3-Y4,G1,7000\n"
    assert statuses(screen(tmp_path, grid, girders), "slab.corridor", storey="2FL") == {"unknown"}
    assert statuses(screen(tmp_path, grid, girders + "2FL,X1-Y2-Y3,G2,2200\n"), "slab.corridor") == set()


def test_a_mark_or_plane_with_no_design_shears_is_asked_for(tmp_path):
    results = edited(
        tmp_path,
        "sabtec-sound",
        ("sabtec.csv", "1F,X1-Y1,C1,Y,30,700,2.00,2.10,1.5\n", ""),
        ("sabtec.csv", "1FL,Y1-X1-X2,FG1,160,400,0.60,1.81,1.5,いいえ\n", ""),
    )
    asked = [
        (r.subject["mark"], r.subject.get("direction")) for r in of(results, "sabtec.damage") if r.status != "pass"
    ]
    assert sorted(asked) == [("C1", "Y"), ("FG1", None)]


@pytest.mark.parametrize(("grade", "expected"), [("SD490", "query"), ("キョウエイリングSD490", "fail")])
def test_the_guideline_binds_sd490_only_under_its_trade_name(tmp_path, grade, expected):
    section = f"RC梁断面\n層,符号,b(mm),D(mm),Fc(N/mm2),あばら筋,あばら筋材料\n3FL,G5,450,750,27,2-D19@150,{grade}\n"
    assert statuses(screen(tmp_path, section), "sabtec.scope") == {expected}


def test_sparse_stirrups_at_mid_span_are_checked_there(tmp_path):
    sections = (EXAMPLES / "sabtec-sound" / "sections.csv").read_text(encoding="utf-8")
    beams, rest = sections.split("\n\n", 1)
    title, header, girder, foundation = beams.splitlines()
    middle = girder.replace("4-K13@150", "2-K13@200")
    rows = [f"{header},断面位置", f"{girder},端部", f"{middle},中央", f"{foundation},全断面"]
    results = edited(
        tmp_path,
        "sabtec-sound",
        ("sections.csv", sections, "\n".join([title, *rows, "", rest])),
        ("members.csv", "140,375,3.00,1444", "140,1000,3.00,1444"),
        ("sabtec.csv", "G1,140,260", "G1,90,700"),
    )
    # At the ends QAS is 935 kN and QSU 1,820; at mid-span QAS is 396,984 × (1.262 + 0.385) = 654 kN.
    for rule in ("sabtec.damage", "sabtec.plastic"):
        (result,) = of(results, rule, mark="G1", **({"direction": "X+"} if rule == "sabtec.plastic" else {}))
        assert result.status == "fail" and "中央" in result.message


@pytest.mark.parametrize(
    ("routes", "qe", "expected"),
    [
        ("X,ルート3\nY,ルート1", 700, "query"),
        ("X,ルート1\nY,ルート3", 700, "fail"),
        ("X,ルート1\nY,ルート1", 560, "pass"),
        ("X,ルート2-2\nY,ルート1", 560, "fail"),
    ],
)
def test_the_safety_shear_follows_the_route_of_its_own_direction(tmp_path, routes, qe, expected):
    # QA = 396,984 × (1.275 + 295 × 0.005143) = 1,108.5 kN, against 140 + 1.5 × 560 = 980 and 140 + 2 × 560 = 1,260.
    results = edited(
        tmp_path,
        "sabtec-sound",
        ("declarations.csv", "X,ルート3\nY,ルート3", routes),
        ("sabtec.csv", "G1,140,260", f"G1,140,{qe}"),
    )
    assert statuses(results, "sabtec.safety", mark="G1") == {expected}


def test_a_pier_yields_at_its_base_before_an_upper_section_shears(tmp_path):
    base = "P1柱,X,基部,13950,17600,1550,2650,1.95,1.3,はい\n"
    upper = "P1柱,X,中間,5200,12000,1550,2400,1.56,1.3,いいえ\n"
    results = edited(tmp_path, "bridge-pier", ("pier.csv", base, base + upper))
    assert statuses(results, "jsce.shear-margin") == {"pass"}


def test_a_reduced_nu5_needs_its_reason(tmp_path):
    results = edited(tmp_path, "bridge-pier", ("pier.csv", "1.6,0.7,1.0,0.25", "1.6,0.7,0.85,0.21"))
    assert statuses(results, "jsce.seismic-coefficient", direction="X") == {"query"}
    assert statuses(results, "jsce.seismic-coefficient", direction="Y") == {"pass"}

"""Steel cards of a made-up report, in forms that the real report does not have."""

import pytest

import tekihan
from tests.importers.tables.ss7.made_up import page, pdf_of

SETTINGS = """
7.6.2 S造
■計算ルート
  方向  ルート
   X      2
   Y      2
■その他
・曲げの設計におけるウェブの考慮
    端部  :する
    継手部:する
    中央部:する
・梁仕口部のスカラップ寸法は、35mmとする。
"""
GRADES = "鉄骨： 左端 [ SN490B ] Ｆ値 325.0 中央 [ SN400B ] Ｆ値 235.0 右端 [ SN490B ] Ｆ値 325.0"
# Z at the ends: (250 × (400³ − 368³) + 9 × 298³) / 12 / 200 = 1574.7 cm³. At the splice, 1148.2 − 0.22 × 973.9 = 934.
BEAM = f"""
7.6.2.1 S梁の断面検定表
{GRADES}
[ G1 ]
                                      左端  JOINT  中央  JOINT  右端          左端   中央   右端  左/-JOINT-/右
[2FL  Y1  X1 - X2]              位置   200    900  3000    900   200  ｹｰｽ     L+Ex      L   L-Ex    L+Ex
{{0}}BH-400*250*9*16 [FA]       ML'     60     20   -50     20    60  Lb      2000   2000   2000    2000
{{1}}BH-400*200*8*13 [FA]       QL      50     40           40    50  fb       325    157    325     235
{{2}}BH-400*250*9*16 [FA]       [部材]                                Z       1575   1149   1575     934
部材長 6000 補剛数 2            M      400    180   -50          400  Aw      26.9          26.9    22.9
                                Q      120    110                120  σ/fb    0.79   0.28   {{3}}    0.83
                                                                      τ/fs    0.24          0.24    0.36
                                                                      組合せ  0.64          0.64    0.80
"""
CONNECTION = f"""
7.6.2.2 S梁仕口・継手の断面検定表
{GRADES}
[G1   2FL   Y1   X1 - X2]
                          [左端]                                    [右端]
左端    BH-400*250*9*16          αMp    Mu   αQp     Qu    α     m         αMp    Mu   αQp     Qu    α     m
右端(P) BH-400*250*9*16   <仕口> 718 > 700*  129 <  759G  1.20 0.50 <仕口>
内法    5600
"""


def screen(tmp_path, *bodies):
    pages = (page(body.split("\n")[1], body, number) for number, body in enumerate(bodies, 1))
    (tmp_path / "report.pdf").write_bytes(pdf_of(*pages))
    return tekihan.check(tmp_path / "report.pdf", lang="en")


def result_of(review, rule):
    [result] = [r for r in review.results if r.rule == rule and "place" in r.subject]
    return result


@pytest.mark.parametrize("labels", [("左端 ", "中央 ", "右端 "), ("     ",) * 3])
def test_a_beam_of_three_sections_whose_web_is_counted(tmp_path, labels):
    review = screen(tmp_path, SETTINGS, BEAM.format(*labels, "0.79"))
    [beam] = review.trail.facts["steel_member"]
    assert [beam.values[name] for name in ("start_section", "section", "start_f", "f")] == [
        "BH-400×250×9×16", "BH-400×200×8×13", 325, 235,
    ]  # fmt: skip
    assert len(review.trail.facts["steel_beam_stress"]) == 4
    assert result_of(review, "steel.allowable").status == "pass"


def test_a_ratio_printed_too_low_is_queried_at_its_page(tmp_path):
    result = result_of(screen(tmp_path, SETTINGS, BEAM.format("     ", "     ", "     ", "0.59")), "steel.allowable")
    assert result.status == "query"
    assert "given as 0.59, but works out at 0.779" in result.message


def test_a_weld_that_the_program_finds_weak_fails_route_2(tmp_path):
    review = screen(tmp_path, SETTINGS, BEAM.format("     ", "     ", "     ", "0.79"), CONNECTION)
    ends = {fact.values["end"]: fact.values for fact in review.trail.facts["steel_connection"]}
    assert (ends["left"]["mu"], ends["right"]["pinned"]) == (700e6, True)
    assert result_of(review, "steel.connection").status == "fail"

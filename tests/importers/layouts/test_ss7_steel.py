"""SS7's steel CSV tables, with made-up values."""

import pytest

import tekihan

BLOCKS = """\
ApName,Super Build/SS7

name=S梁断面
層,梁符号,添字,鉄骨形状,鉄骨登録形状,,,,,,材料
,,,,左端,タイプ左,中央,タイプ中,右端,タイプ右,中央
<data>
2FL,G1,2,Ｈ,H-500x200x10x16x13,H,H-500x200x10x16x13,H,H-500x200x10x16x13,H,SN400B,<RE>

name=S柱断面
階,柱符号,添字,鉄骨形状,鉄骨断面,,
,,,,登録形状,タイプX,鉄骨材料
<data>
1F,C1,1,□,□-300x300x12x30,BCR,BCR295,<RE>

name=保有耐力横補剛
層,ﾌﾚｰﾑ,軸－軸,,符号,部材長,n,左端,,右端,,最大Lb,等間隔に設ける,,,端部に設ける,,,判定
,,,,,,,Lb1,Lb2,Lb2,Lb1,(入力),λ,限界Lb,必要n,Myを超える範囲,,限界Lb,
,,,,,,,,,,,,,,,左端,右端,,
,,,,,,,mm,mm,mm,mm,mm,,mm,,mm,mm,mm,
<data>
2FL,Y1,X1,X2,2G1,9000,2,3000,,,3000,3000,207,3053,2,1200,1200,1600*,OK,<RE>
2FL,Y2,X1,X2,2G1,9000,1,4500,,,4500,4500,207,3053,2*,1200,1200,1600*,NG,<RE>
2FL,Y3,X1,X2,2G1,9000,2,,,,3000,3000,,,0,0,2400,1600*,NG,<RE>
2FL,Y4,X1,X2,2G9,6000,1,3000,,,3000,3000,140,,0,800,800,1600*,OK,<RE>

name=柱梁耐力比,case=EX+
層,X軸,Y軸,x方向,,,,,,,,,
,,,角度,柱耐力,,,,梁耐力,,耐力の合計,,柱梁
,,,,上柱,種別,下柱,種別,左梁,右梁,柱,梁,耐力比
,,,度,kNm,,kNm,,kNm,kNm,kNm,kNm,
<data>
2FL,X1,Y1,0.0,450.0,BCR,440.0,BCR,0.0,550.0,890.0,550.0,1.61,<RE>
2FL,X2,Y1,0.0,450.0,BCR,430.0,BCR,550.0,550.0,880.0,1100.0,0.80,<RE>

name=柱梁耐力比,case=EX-
層,X軸,Y軸,x方向,,,,,,,,,
,,,角度,柱耐力,,,,梁耐力,,耐力の合計,,柱梁
,,,,上柱,種別,下柱,種別,左梁,右梁,柱,梁,耐力比
,,,度,kNm,,kNm,,kNm,kNm,kNm,kNm,
<data>
2FL,X2,Y1,0.0,450.0,BCR,420.0,BCR,550.0,550.0,870.0,1100.0,0.79,<RE>

name=鉛直ブレース検定比一覧
符号,N,
,左下り,右下り
<data>
V1,0.82,1.04,<RE>
"""


@pytest.fixture(scope="module")
def review(tmp_path_factory):
    path = tmp_path_factory.mktemp("ss7") / "results.csv"
    path.write_text(BLOCKS, encoding="cp932")
    return tekihan.check(path, lang="en")


def test_all_of_it_is_read(review):
    assert review.building.unread == []
    sections = {fact.values["mark"]: fact.values["section"] for fact in review.trail.facts["steel_section"]}
    assert sections == {"2G1": "H-500×200×10×16", "1C1": "□-300×300×12×30"}


def test_bracing_is_judged_by_the_section_or_else_by_the_printed_limits(review):
    results = {r.subject["place"][:2]: r for r in review.results if r.rule == "steel.lateral-bracing"}
    assert {frame: r.status for frame, r in results.items()} == {
        "Y1": "pass",
        "Y2": "query",
        "Y3": "query",
        "Y4": "pass",
    }
    assert "pinned at one end" in results["Y3"].message


def test_a_joint_is_counted_once_whatever_its_load_cases(review):
    [question] = [r for r in review.results if r.rule == "steel.cold-formed" and r.status != "pass"]
    assert "At 1 of 2 joints" in question.message
    assert question.values["least"]["value"] == pytest.approx(0.79)


def test_a_brace_ratio_over_one_fails(review):
    assert [(r.rule, r.subject["mark"]) for r in review.results if r.status == "fail"] == [("member.ratio", "V1")]

"""SS7's CSV tables as other people's readers expect them. All values are made up."""

from tests.importers.sheets import from_csv, unread, values

INPUT = """ApName,x
name=RC柱断面
階,柱符号,添字,コンクリート,,,,主筋本数,,,,主筋径,,,,帯筋本数,,帯筋径,帯筋ピッチ,帯筋材料
,,,形状,Dx,Dy,材料,柱頭X,柱頭Y,柱脚X,柱脚Y,柱頭X,柱頭Y,柱脚X,柱脚Y,X,Y,,,
<unit>
,,,,mm,mm,,,,,,,,,,,,,mm,
<data>
2F,C1,2,□,600,650,Fc24,4,3,5,3,D25,D25,D25,D25,2,3,D13,100,SD295A,<RE>
1F,C1,-,□,700,650,Fc24,4,3,5,3,,D25,D25,D25,2,3,D13,100,SD295A,<RE>
1F,C2,-,,,,,,,,,,,,,,,,,,<RE>

name=柱配置
階,軸-軸,符号
<data>
2F,X1 - Y1,C1,<RE>

name=小梁配置
層,フレーム-軸-軸,符号
<data>
2FL,Y1 - X1 - X2,B1,<RE>

name=壁断面
壁符号,t,コンクリート,縦筋,,,横筋,,
,,材料,配筋,径1,ピッチ,配筋,径1,ピッチ
<data>
W15,150,Fc24,ダブル,D10,200,シングル,D13,200,<RE>

name=RC梁断面
層,梁符号,添字,コンクリート,,,,,,主筋本数,,,主筋径,,,あばら筋左端,,
,,,左端b,左端D,中央b,中央D,右端b,右端D,左上,中央上,右上,左上,中央上,右上,本数,径,ピッチ
<data>
2FL,G1,2,400,700,400,650,400,750,4/2,3,5,D25,D25,D22,3,D13,150,<RE>
"""
RESULTS = """name=偏心率(雑壁なし),case=EX+EY+
階,主体構造,偏心距離,,弾力半径,偏心率,形状特性係数
,,ex,ey,re,Re,Fe
,,m,m,m,,
<data>
1F,RC,,0.7,17,0.041,1.0,<RE>
1F,RC,2.0,,10,0.2,1.1,<RE>

name=RC梁検定比一覧
層,符号,M,,,Q,
,,左端,中央,右端,左端,右端
<data>
2FL,G1,0.5,1.2*,0.7,0.3,----,<RE>

name=S柱検定比一覧(ケース・部材ごと),case=L+Ex
階,X軸,Y軸,符号,M,,,Q,,,,組合せ,
,,,,柱頭,中央,柱脚,柱頭,,柱脚,,柱頭,柱脚
,,,,,,,x,y,x,y,,
<data>
1F,X1,Y1,C1,0.5,0.1,0.6,0.1,0.2,0.3,0.4,0.7,0.8,<RE>

name=柱部材断面情報
階,X軸,Y軸,符号,ｺﾝｸﾘｰﾄ,,柱頭,,,,柱脚,,,
,,,,Dx×Dy,材料,主筋,,帯筋,,主筋,,帯筋,
,,,,,,本数-径,,本数-径@ピッチ,,本数-径,,本数-径@ピッチ,
,,,,,,X,Y,X,Y,X,Y,X,Y
<data>
1F,X1,Y1,1C1,600×700,Fc24,4-D25,3-D25,2-D13@100,2-D13@100,5-D25,3-D25,2-D13@100,2-D13@100,<RE>

name=構造階高
層,階,構造,階高,構造階高
,,,mm,mm
<data>
2FL,1F,RC,3500,3600,<RE>
1FL,,RC,,,<RE>

name=S梁断面算定表
<data>
[ G1 ],,H-400
[2FL,Y1,X1,-,X2],,検定比,0.5,1.05*,,Z,3000
警告  672： 曲げが超えています,<RE>
"""


def test_input_sections_are_put_together_from_their_parts(tmp_path):
    building = from_csv(tmp_path, INPUT)
    assert values(building, "column_section", "mark", "position", "bars_x", "hoops_y") == [
        ("C1", "bottom", "5-D25", "3-D13@100"),
        ("C1", "top", None, "3-D13@100"),  # a blank size falls back on a table that is not read
        ("2C1", "bottom", "5-D25", "3-D13@100"),
        ("2C1", "top", "4-D25", "3-D13@100"),
    ]
    assert values(building, "beam_section", "mark", "depth", "top_bars", "stirrups") == [
        ("2G1", 650, "3-D25", None),
        ("2G1", 700, "4/2-D25", "3-D13@150"),
        ("2G1", 750, "5-D22", None),
    ]
    assert set(values(building, "wall_section", "vertical_bars", "horizontal_bars")) == {("2-D10@200", "1-D13@200")}


def test_a_placement_finds_its_section_and_secondary_beams_are_not_girders(tmp_path):
    building = from_csv(tmp_path, INPUT)
    assert values(building, "column", "place", "mark") == [("X1-Y1", "2C1")]
    assert values(building, "beam") == [] and "小梁配置" in unread(building)


def test_result_tables(tmp_path):
    building = from_csv(tmp_path, RESULTS)
    assert values(building, "storey_eccentricity", "axis", "ratio") == [("X", 0.041), ("Y", 0.2)]
    assert values(building, "column_section", "dx", "dy", "bars_x") == [(600, 700, "5-D25"), (600, 700, "4-D25")]
    assert values(building, "storey", "height", "floor_above") == [(3500, "2FL")]
    assert values(building, "member_ratio", "place", "mark", "load", "bending", "shear", "largest") == [
        ("", "G1", "", 1.2, 0.3, None),
        ("Y1-X1-X2", "G1", "", None, None, 1.05),
        ("X1-Y1", "C1", "L+Ex", 0.8, 0.4, None),
    ]
    assert values(building, "program_message", "code") == [("W0672",)]


def test_a_column_that_no_layout_knows_is_listed(tmp_path):
    text = RESULTS.replace("Q,\n,,左端,中央,右端,左端,右端", "Q,\n,,左端,中央,右端,左端,新設").replace("----", "0.9")
    assert "Q/新設" in unread(from_csv(tmp_path, text))

"""Check tables that belie the list of ratios, in a made-up spreadsheet."""

import tekihan

SHEET = """\
検定比一覧
部材,階,位置,符号,曲げ検定比,せん断検定比
梁,3FL,Y2-X2-X3,G4,0.75,0.55
柱,2F,X2-Y2,C3,0.65,0.45

RC梁の断面検定
層,位置,符号,断面位置,長期曲げML(kN·m),長期許容曲げMAL(kN·m),長期せん断力QL(kN),長期許容せん断力QAL(kN)
3FL,Y2-X2-X3,G4,右端,330,220,110,200

RC柱の断面検定
階,位置,方向,符号,短期設計用せん断力QD(kN),短期許容せん断力QAS(kN)
2F,X2-Y2,Y,C3,720,450

RC梁のたわみ
層,位置,符号,中央のせいD(mm),有効長さL(mm),たわみδ(mm)
3FL,Y2-X2-X3,G4,650,8400,56
3FL,Y3-X2-X3,G5,650,8400,28
"""


def test_forces_and_deflections_are_judged_whatever_the_list_says(tmp_path):
    (tmp_path / "checks.csv").write_text(SHEET, encoding="utf-8")
    results = tekihan.check(tmp_path / "checks.csv").results
    ours = ("member.ratio", "member.near-limit", "member.deflection")
    assert sorted((r.rule, r.subject["mark"], r.status) for r in results if r.rule in ours) == [
        ("member.deflection", "G4", "fail"), ("member.deflection", "G5", "pass"),
        ("member.ratio", "C3", "fail"), ("member.ratio", "G4", "fail"),
    ]  # fmt: skip
    assert "1/150" in next(r.message for r in results if r.rule == "member.deflection")

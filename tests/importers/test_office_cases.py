"""Offices' sheets from file to verdict. Each was once misread or refused. All values are made up."""

import io
import zipfile
from fnmatch import fnmatchcase

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

import tekihan
from benchmarks.offices.outcome import outcome, plain_verdicts
from tekihan.workflows.reporting import Targets, write_reports
from tests.importers.sheets import cells_of, from_workbook, refusal, unread, values

ORDER = ["none", "pass", "unknown", "query", "fail", "error"]
ROUTE = "方向,計算ルート,建物高さ(m)\n両方向,ルート{},9\n\n"


def book(text, *merged, title="Sheet"):
    workbook = openpyxl.Workbook()
    workbook.active.title = title
    for row in cells_of(text):
        workbook.active.append(row)
    for cells in merged:
        workbook.active.merge_cells(cells)
    return workbook


def screened(folder, *inputs):
    for number, given in enumerate(inputs):
        if isinstance(given, str):
            (folder / f"{number}.csv").write_text(given, encoding="utf-8")
        else:
            given.save(folder / f"{number}.xlsx")
    return tekihan.check(folder)


def worst(review, wanted):
    rule, *where = wanted.split()
    found = [
        result.status
        for result in review.results
        if fnmatchcase(result.rule, rule)
        and all(any(fnmatchcase(text, part) for text in result.subject.values()) for part in where)
    ]
    return max(found, key=ORDER.index, default="none")


WALLS = ROUTE.format(1) + "壁量・柱量 Y方向 ({})\n階,ΣAw,ΣAc,ΣAw',Fc,ZIWAi\n,,,,,kN\n1F,{},{},0,18,{}\n"
CASES = {
    "both directions in the title": (
        "保有水平耐力 X・Y方向共通\n階,Qun,Qu\n2階,900,1100\n",
        {"capacity.qu X-": "pass", "capacity.qu Y+": "pass"},
    ),
    "X and Y under merged headers": (
        book("耐力（単位：kN）\n階,X方向,,,Y方向\n,Qun,Qu,判定,Qun,Qu,判定\n１Ｆ,800,790,NG,800,900,OK\n注）参考", "B2:D2", "E2:G2", "A2:A3"),
        {"capacity.qu X*": "fail", "capacity.qu Y*": "pass"},
    ),
    # C2: pg = 8 × 198.6 / 550² = 0.53 %
    "marks across": (
        book("柱リスト\n特記なき限り 主筋 SD345、Fc21\n階,符号,C1,C2\n1階,断面,550×550,550×550\n,主筋,12-D22,8-D16\n,帯筋,□-D13@100,□-D13@100", "A4:A6"),
        {"detail.column C1": "pass", "detail.column C2": "query"},
    ),
    "one column to a row": (
        "柱断面表\n階,符号,B,D,主筋,帯筋\n1階,C1,550,550,12-D22,D13@100\n2階,C1,550,550,12-D22,D10@250\n",
        {"detail.column 1階": "pass", "detail.column 2階": "query"},
    ),
    "a drift as its denominator": ("階,方向,層間変形角(1/n)\n2階,Y,150\n1階,Y,450\n", {"storey.drift 2階": "query", "storey.drift 1階 Y+": "pass"}),
    "drift under merged headers": (
        book("階,階高(mm),X方向,,Y方向\n,,δ(mm),層間変形角,δ(mm),層間変形角\n1階,3000,20,1/150,5,1/600", "C1:D1", "E1:F1"),
        {"storey.drift X*": "query", "storey.drift Y*": "pass"},
    ),
    "the title names the quantity": ("層間変形角\n階,X方向,Y方向\n1階,1/150,1/600\n", {"storey.drift X*": "query", "storey.drift Y*": "pass"}),
    "a list of girders": (
        book("大梁リスト\n階,符号,位置,b×D,上端筋,下端筋,あばら筋\n3階,G2,端部,350×440,3+2-D22,3-D22,D13@400\n,,中央,350×440,3-D22,3-D22,D13@200", "A3:A4", "B3:B4"),
        {"detail.beam": "fail", "input.conflict": "none"},
    ),
    "headers in words": ("階,方向,必要保有水平耐力,保有水平耐力\n2階,X,950,940\n", {"capacity.qu": "fail"}),
    # 2 × 71.33 / (550 × 100) = 0.26 %; one leg would give 0.13 %
    "hoops with no count": (
        ROUTE.format(1) + "階,符号,Dx,Dy,主筋X,主筋Y,帯筋X,帯筋Y\n1階,C1,550,550,4-D22,4-D22,D10@100,D10@100\n",
        {"detail.column C1": "pass"},
    ),
    # 2.5 × 1.2 m² + 0.7 × 2 m² = 4,400 kN
    "areas in cm2": (WALLS.format("cm2", 12000, 20000, 4600), {"route.eligibility 1F Y": "fail"}),
    "areas in m2": (WALLS.format("m2", 1.2, 2, 4200), {"route.eligibility 1F Y": "pass"}),
    "ratios by load": (
        "部材,階,位置,符号,荷重,曲げ検定比,せん断検定比\n柱,1F,X1-Y1,C1,長期,0.3,0.2\n柱,1F,X1-Y1,C1,短期,0.8,1.04\n",
        {"member.ratio": "fail", "input.conflict": "none"},
    ),
    # Qi = 0.9 × 1.0 × 1.0 × 0.2 × 5000 = 900
    "factors above the table": (
        book("地震力の算定\nZ=0.9,Rt=1.0,Co=0.2,T=0.08\n階,Wi,ΣWi,αi,Ai,Ci,Qi\n,(kN),(kN),,,,(kN)\n1F,5000,5000,1,1,0.18,800"),
        {"seismic.force 1F": "fail"},
    ),
    "two kinds in words": (
        book(ROUTE.format("2-1") + "方向,階,剛性率,Fs,偏心率,Fe\nX,2階,1.1,1,0.19,1.13\n,1階,0.9,1,0.02,1\nY,2階,1.5,1,0.02,1\n,1階,0.5,1.17,0.02,1", "A5:A6", "A7:A8"),
        {"*.* X 2階": "fail", "*.* Y 1階": "fail"},
    ),
    "two kinds in symbols": (ROUTE.format("2-1") + "方向,階,Rs,Fs,Re,Fe\nY,1階,1.0,1.0,0.19,1.13\n", {"*.* Y 1階": "fail"}),
    "a sign on its own line": (
        "耐力 Y方向\n正加力\n階,Qun,Qu\n1階,700,690\n\n負加力\n階,Qun,Qu\n1階,700,800\n",
        {"capacity.qu Y+": "fail", "capacity.qu Y-": "pass"},
    ),
    "two headers for one field": ("Y方向\n階,層間変形角,最大層間変形角\n1階,1/300,1/150\n", {"input.conflict": "query"}),
    "two spellings of a storey": (
        "地域係数Z,Tc(s),C0(一次設計),C0(二次設計),建物の高さ(m),S造・木造の階の高さ(m)\n1,0.6,0.2,1,3.5,0\n\n"
        "階,wi,Σwi,Ai,Qi1,Qi2\n1階,8000,8000,1,1600,8000\n\n階,方向,Ds,Fes,Qud,Qun,Qu\n1F,Y,0.3,1,6000,1800,2000\n",
        {"capacity.qu": "fail"},
    ),
    "a multiplier": ("階,方向,Qun(×1000kN),Qu(kN)\n1F,Y,2.5,2400\n", {"capacity.qu": "fail"}),
    "both readings fail": ("階,方向,Qun,Qu\n1F,X,500,400\n1F,X,500,450\n", {"capacity.qu": "fail", "input.conflict": "query"}),
    "one reading fails": ("階,方向,Qun,Qu\n1F,X,500,400\n1F,X,500,550\n", {"capacity.qu": "unknown"}),
    "both readings pass": ("階,方向,Qun,Qu\n1F,X,500,600\n1F,X,500,550\n", {"capacity.qu": "unknown"}),
}  # fmt: skip


@pytest.mark.parametrize(("given", "expected"), CASES.values(), ids=CASES)
def test_verdicts(tmp_path, given, expected):
    review = screened(tmp_path, given)
    assert {wanted: worst(review, wanted) for wanted in expected} == expected


def test_a_failure_on_both_readings_can_be_reported(tmp_path):
    review = screened(tmp_path, "階,方向,Ds,Fes,Qud,Qu\n1F,X+,0.3,1,2000,400\n", "階,方向,Qu\n1F,X+,450\n")
    assert worst(review, "capacity.qu") == "fail"
    write_reports(review, Targets(*[None] * len(Targets._fields)).or_in(tmp_path / "out"))
    assert "400 kN" in (tmp_path / "out" / "review.json").read_text(encoding="utf-8")


def test_a_unit_in_the_title_holds_for_each_case_under_it(tmp_path):
    review = screened(tmp_path, book("耐力一覧表 (tf)\nX方向\n階,Qun,Qu\n1階,200,250\n\nY方向\n階,Qun,Qu\n1階,200,150"))
    assert all("1,471" in result.message for result in review.results if result.status == "fail")  # 150 tf
    assert worst(review, "capacity.qu Y*") == "fail"


def test_a_hand_made_table_does_not_take_the_units_of_ss7(tmp_path):
    building = screened(tmp_path, "壁量・柱量 X方向\n階,ΣAw,ΣAc,ΣAw',ZIWAi\n,,,,kN\n1F,12000,20000,0,900\n").building
    assert values(building, "wall_quantity", "walls") == [(None,)]
    assert ("wall_quantity.walls",) in values(building, "implausible_value", "field")


def test_a_designers_sheet_may_share_a_name_with_ours(tmp_path):
    workbook = book("階,方向,Qun,Qu\n1F,X,500,400")
    workbook.create_sheet("指摘事項一覧")["A1"] = "前回の指摘"
    assert worst(screened(tmp_path, "階,方向,Qun,Qu\n2F,X,5,6\n", workbook), "capacity.qu 1F") == "fail"


STRENGTH = "階,方向,Qun,Qu,層間変形角\n2F,X+,500,900,1/90\n1F,X+,500,900,46023"


@pytest.mark.parametrize("built_in", [27, 31, 36, 50, 56, 58])
def test_a_japanese_date_format_is_a_date(tmp_path, built_in):
    workbook, saved = book(STRENGTH), io.BytesIO()
    workbook.active["E3"].number_format = "0.00"
    workbook.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(tmp_path / "a.xlsx", "w") as target:
        for part in source.namelist():
            target.writestr(part, source.read(part).replace(b'numFmtId="2"', b'numFmtId="%d"' % built_in))
    assert "E3 'Drift at Qu': Excel made this a date" in refusal(tekihan.check, tmp_path)


def struck(*addresses):
    def edit(sheet):
        for address in addresses:
            sheet[address].font = Font(strike=True)

    return edit


def test_struck_out_text_is_left_out_and_listed(tmp_path):
    def revise(sheet):
        sheet["D2"] = CellRichText(TextBlock(InlineFont(strike=True), "900"), "450")
        struck("A3", "B3", "C3", "D3", "E3")(sheet)

    building = from_workbook(tmp_path, STRENGTH, revise)
    assert values(building, "storey_capacity", "storey", "qu") == [("2F", 450_000)]
    assert "struck out, and not read: row 2 '900', row 3 '1F" in unread(building)


def test_one_struck_out_value_is_refused(tmp_path):
    assert "D2 'Qu': is struck out" in refusal(from_workbook, tmp_path, STRENGTH, struck("D2"))


def test_a_raised_footnote_number_is_no_digit(tmp_path):
    def annotate(sheet):
        sheet["D2"] = CellRichText("450", TextBlock(InlineFont(vertAlign="superscript"), "1"))

    assert "'450^1' is not a number" in refusal(from_workbook, tmp_path, STRENGTH, annotate)


def test_any_arrangement_gives_the_same_verdicts_or_a_refusal():
    assert {"pass", "fail", "query"} <= set(plain_verdicts().values())
    outcomes = {seed: outcome(seed) for seed in range(40)}
    assert {seed: found.detail for seed, found in outcomes.items() if found.state == "wrong"} == {}
    assert sum(found.state == "read" for found in outcomes.values()) >= 38

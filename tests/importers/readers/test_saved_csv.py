"""One table, saved and typed in the ways that people do."""

import pytest

from tests.importers.sheets import CAPACITY, EXPECTED, HEADER, ROWS, capacities, from_csv, refusal, unread, values

FULL_WIDTH = str.maketrans({code: code + 0xFEE0 for code in range(0x21, 0x7F) if chr(code) != ","})
TABS, SEMICOLONS = CAPACITY.replace(",", "\t"), CAPACITY.replace(",", ";")
SAME = {
    **{code: TABS.encode(code) for code in ("cp932", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "crlf": CAPACITY.replace("\n", "\r\n"),
    "cr": CAPACITY.replace("\n", "\r"),
    "doubled cr": CAPACITY.replace("\n", "\r\r\n"),
    "end of file mark": CAPACITY + "\x1a",
    "semicolons": SEMICOLONS,
    "decimal commas": SEMICOLONS.replace(".", ","),
    "decimal commas and points": "階;方向;Ds;Qu(kN)\n2F;X+;0,30;1.200,5\n1F;X+;0,35;2.400\n",
    "decimal commas in tabs": TABS.replace(".", ","),
    "thousands in tabs": TABS.replace("2400", "2,400"),
    "sep": "sep=;\n" + SEMICOLONS,
    "quoted thousands": CAPACITY.replace("1200.5", '"1,200.5"'),
    "spaces round quotes": CAPACITY.replace("1200.5", ' "1,200.5" '),
    "kept as text": CAPACITY.replace("2F", '="2F"'),
    "full width": CAPACITY.translate(FULL_WIDTH),
    "full-width commas": CAPACITY.replace(",", "，"),
    "lower case": CAPACITY.lower(),
    "upper case": CAPACITY.upper(),
    "padded": CAPACITY.replace(",", " ,\u3000").replace("\n", ",,,\n"),
    "zero-width": CAPACITY.replace("Ds", "\u200bDs"),
    "units in cells": "階,方向,Ds,Qu\n2F,X+,30%,1200.5kN\n1F,X+,0.35,2.4 MN\n",
    "units row": "階,方向,Ds,Qu\n単位,,,[kN]\n" + ROWS,
    "line break in header": '階,方向,Ds,"Qu\n(kN)"\n' + ROWS,
    "english": "Storey,Direction,Ds,Qu [kN]\n" + ROWS,
    "reordered": "Qu(kN),Ds,方向,階\n1200.5,0.30,X+,2F\n2400,0.35,X+,1F\n",
    "ditto": CAPACITY.replace("1F,X+", "1F,〃"),
    "direction in words": CAPACITY.replace("X+", "X方向正加力"),
}


@pytest.mark.parametrize("content", SAME.values(), ids=SAME)
def test_it_reads_the_same(tmp_path, content):
    building = from_csv(tmp_path, content)
    assert (capacities(building), unread(building)) == (EXPECTED, "")


REFUSED = {
    "thousands without quotes": (CAPACITY.replace("1200.5", "1,200.5"), "line 2: has more cells than its header"),
    "1,234 among semicolons": ("階;方向;Qu\n1F;X+;1,234\n", "line 2 'Qu': could hold a decimal mark"),
    "1.234 among decimal commas": ("階;方向;Ds;Qu\n1F;X+;0,3;1.234\n", "line 2 'Qu': could hold a decimal mark"),
    "bare ditto marks": (CAPACITY + '3F,",0.3,5\n4F,",0.3,5\n', "line 4: a quotation mark"),
    "unclosed quote": (HEADER + '"' + ROWS, "line 2: a quotation mark"),
    "ditto in the first row": (HEADER + "同上,X+,0.3,5\n", "line 2 'Storey': this ditto"),
    "word for a number": (CAPACITY.replace("2400", "約2400"), "line 3 'Qu': '約2400' is not a number"),
    "negative": (CAPACITY.replace("2400", "▲2400"), "line 3 'Qu': cannot be negative"),
    "wrong dimension": (CAPACITY.replace("kN", "mm"), "line 1 'Qu': the unit 'mm' has the wrong dimension"),
    "bad byte": (CAPACITY.encode() + b"\x81\n", "line 4 is not UTF-8"),
    "binary": (bytes(range(8)) * 100, "a.csv: "),
    "html": ("<html><table></table></html>", "save it as .xlsx"),
    "empty": (" \n", "the file is empty"),
    "header only": (HEADER, "no table with data"),
}


@pytest.mark.parametrize(("content", "message"), REFUSED.values(), ids=REFUSED)
def test_it_is_refused_with_the_place_and_cause(tmp_path, content, message):
    assert message in refusal(from_csv, tmp_path, content)


@pytest.mark.parametrize("date", ["5月1日", "2026/5/1", "1-May", "Feb-01", "2026-02-01 00:00:00", "5/1/2026"])
@pytest.mark.parametrize("row", ["2FL,{},4-D25", "2FL,G1,{}"])
def test_a_date_that_excel_made_is_named(tmp_path, date, row):
    message = refusal(from_csv, tmp_path, "層,符号,上端筋\n" + row.format(date))
    assert "line 2" in message and "Excel made this a date" in message


@pytest.mark.parametrize(
    "table",
    [
        "層,符号,b,Fc\n,,cm,kgf/cm2\n2FL,G1,40,240\n",
        "層,符号,b(cm),Fc(kg/cm²)\n2FL,G1,40,240\n",
        "梁リスト (単位: cm, kgf/cm2)\n層,符号,b,Fc\n2FL,G1,40,240\n",
        "梁リスト,,,単位: cm、kg/cm2\n層,符号,b,Fc\n2FL,G1,40,240\n",
        "層,符号,b,Fc\n2FL,G1,40,240\n※単位は cm, kgf/cm2\n",
    ],
)
def test_gravitational_units(tmp_path, table):
    building = from_csv(tmp_path, table)
    assert values(building, "beam_section", "b", "fc") == [(400, 23.53596)] * 3  # 240 x 0.0980665
    assert not next(fact for fact in building.facts if fact.kind == "beam_section").cells["b"].assumed_unit


def test_a_note_in_tonnes_never_leaves_a_stress_in_newtons(tmp_path):
    assert "does not settle" in refusal(from_csv, tmp_path, "単位: tf, cm\n層,符号,b,Fc\n2FL,G1,40,24\n")


def test_a_cell_keeps_its_place_text_precision_and_assumed_unit(tmp_path):
    fact = next(f for f in from_csv(tmp_path, "\n階,方向,Ds,Qu\n1F,X+,,12.25\n").facts if f.kind == "storey_capacity")
    assert fact.cells["qu"][1:] == (3, 3, "12.25", pytest.approx(10), "kN")
    assert sorted(fact.cells) == ["direction", "qu", "storey"] and "ds" not in fact.cells


def test_a_symbol_in_the_other_case_is_another_quantity(tmp_path):
    building = from_csv(tmp_path, "RC梁断面\n層,符号,b,d,Fc\n2FL,G1,400,630,24\n")
    assert values(building, "beam_section", "depth") == [(None,)] * 3
    assert "not read: d" in unread(building)

import pytest

from tekihan.importers.assembly.spans import marks_in
from tekihan.importers.storey_names import ROOF, storeys_in
from tests.importers.sheets import from_csv, values

KNOWN = {1: "1F", 2: "2F", 3: "3F", 4: "4F", ROOF: "RF"}


@pytest.mark.parametrize(
    ("text", "storeys"),
    [
        ("2~4階", "2階 3階 4階"), ("4F~2F", "2F 3F 4F"), ("2-3F", "2F 3F"), ("1,3階", "1階 3階"), ("B1~1F", "B1F 1F"),
        ("3~R階", "3階 4階 R階"), ("4階以上", "4階 RF"), ("2階以下", "1階 2階"), ("全階", "1F 2F 3F 4F RF"),
        ("2F", ""), ("2-1", ""), ("中2階", ""), ("Z1-Z2", ""),
    ],
)  # fmt: skip
def test_storeys(text, storeys):
    assert (storeys_in(text, KNOWN) or []) == storeys.split()


@pytest.mark.parametrize(
    ("text", "marks"),
    [("C1,C2A", "C1 C2A"), ("G1・2", "G1 G2"), ("2C1~3", "2C1 2C2 2C3"), ("C1", ""), ("C1-1", ""), ("柱 甲", "")],
)
def test_marks(text, marks):
    assert list(marks_in(text) or ()) == marks.split()


def test_a_roof_span_reaches_as_far_as_the_other_tables(tmp_path):
    building = from_csv(tmp_path, "層,符号,断面位置,b\n2～R階,G1,中央,400\n\n階,符号,Dx\n1～3階,C1,600\n")
    assert values(building, "beam_section", "storey") == [("2階",), ("3階",), ("R階",)]


def test_one_storey_and_one_mark_however_spelt(tmp_path):
    text = "柱配置\n階,位置,符号\n2F,X1-Y1,C1\n2F,X2-Y1,C1\n地下1階,X1-Y1,C1\n\n階,符号,Dx\n２階,2C1,600\nB1F,C1,700\n"
    building = from_csv(tmp_path, text)
    assert set(values(building, "column", "storey", "mark")) == set(
        values(building, "column_section", "storey", "mark")
    )
    assert len(values(building, "storey")) == 2

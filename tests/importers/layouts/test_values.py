import pytest

from tekihan.errors import InputError
from tekihan.facts.notation import tidy_bars, tidy_closed_hoops, tidy_hoops
from tekihan.facts.schema import FieldSpec
from tekihan.facts.values import read_value
from tekihan.text import Text, normalise


def number(text, unit=""):
    return read_value(text, FieldSpec(Text("値", "Value"), "number", unit))


@pytest.mark.parametrize(
    ("text", "unit", "value", "step"),
    [
        ("0.263", "", 0.263, 0.001), ("0.3", "", 0.3, 0.003), ("－１，２３４．５", "kN", -1_234_500, 100), ("▲5.25", "", -5.25, 0.01),
        ("1 234.50", "", 1234.5, 0.01), ("1/ 2000", "1/n", 0.0005, 0.0005 / 2000), ("0.55%", "1/n", 0.0055, 0.0001),
        ("0.25", "%", 0.0025, 0.0001), ("1/400", "%", 0.0025, 0.0025 / 400), ("5.90*", "", 5.9, 0.01),
        ("1.20 tf", "kN", 11767.98, 98.0665), ("1.5E+03", "mm", 1500, 15), (".25", "", 0.25, 0.01), ("'1/200", "1/n", 0.005, 0.000025),
    ],
)  # fmt: skip
def test_numbers(text, unit, value, step):
    assert number(text, unit) == pytest.approx((value, step))


@pytest.mark.parametrize("text", ["", "-", "----", "－", "#N/A", "#DIV/0!", "NaN"])
def test_absent_is_not_zero(text):
    assert number(text)[0] is None


@pytest.mark.parametrize(
    "text",
    ["0,300", "1,23", "1.2.3", "(19.4)", "1/0", "1e999", "inf", "5 kN", "10~20", "####", "1 2", "600×1000", "600×105"],
)
def test_what_is_not_one_plain_number_is_refused(text):
    with pytest.raises(InputError):
        number(text)


@pytest.mark.parametrize(
    ("tidy", "text", "tidied"),
    [
        (tidy_bars, "５／１－ｄ２５", "5/1-D25"), (tidy_bars, "4D25 + 2本-D22", "4-D25+2-D22"), (tidy_bars, "4-13φ", "4-R13"),
        (tidy_bars, "4+2-D25", "4/2-D25"), (tidy_bars, "D22×3", "3-D22"), (tidy_closed_hoops, "D10@100", "2-D10@100"),
        (tidy_closed_hoops, "□-D13-@100", "2-D13@100"), (tidy_closed_hoops, "田D13@100", "3-D13@100"), (tidy_hoops, "D10@200", "1-D10@200"),
        (tidy_bars, "2φ9", "2-R9"), (tidy_hoops, "2-S13@200", "2-S13@200"), (tidy_hoops, "3-2-S13@100", "3-2-S13@100"),
        (tidy_hoops, "D10・D13@200(ダブル)", "2-D10D13@200"), (tidy_hoops, "4-U12.6-@100", "4-U12.6@100"),
    ],
)  # fmt: skip
def test_bar_notations(tidy, text, tidied):
    assert tidy(normalise(text)) == tidied


@pytest.mark.parametrize(
    ("tidy", "text"),
    [
        (tidy_bars, "5/1"),
        (tidy_bars, "4-D0"),
        (tidy_hoops, "2-D13"),
        (tidy_closed_hoops, "日-D13@100"),
        (tidy_hoops, "2-D13@0"),
    ],
)
def test_an_incomplete_notation_is_refused(tidy, text):
    with pytest.raises(InputError):
        tidy(text)

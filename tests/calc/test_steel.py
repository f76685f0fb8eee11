"""Expected values are those of the JIS section tables, or were printed by a design program (which rounds up)."""

import pytest

from tekihan.calc import calculators
from tekihan.calc.calculator import OutOfRange, Worked
from tekihan.facts.steel_names import find_section, tidy_section

H440, H488, H600, H800 = "H-440*300*11*18*13", "H-488*300*11*18*13", "H-600×200×11×17", "H-800x300x14x26x18"
BOX = "□-500*500*19*47.5"
CM, CM2, CM3, CM4, KN, KNM = 10, 1e2, 1e3, 1e4, 1e3, 1e6


def calc(name, *arguments, **named):
    result = calculators()[name].compute(*arguments, **named)
    return result.value if isinstance(result, Worked) else result


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("H-400×200×8×13", ["H400x200x8x13", "Ｈ－４００×２００×８×１３", "Y:H-400*200*8*13*13", "h-400 x 200 x 8/13"]),
        ("H-400×200×8×13", ["SH-400x200x8x13x13", "H-400×200×8×13(SN400B)", "H-400x200x8x13 (r=13)"]),
        ("H-400×200×8×13×16", ["H-400x200x8x13x16", "H-400x200x8x13 R16"]),
        ("BH-600×250×12×22", ["BH-600x250x12x22", "H-600*250*12*22*0"]),
        ("□-400×400×16", ["□400x400x16", "□-400×16", "口-400x400x16", "BOX-400x400x16", "□-400x400x16(BCR295)"]),
        ("□-400×400×16×40", ["□-400*400*16*40", "BCR-400x400x16"]),
        ("B□-500×500×22×25", ["BB-500x500x22x25", "□-500x500x22x25"]),
        ("○-216.3×8.2", ["φ216.3×8.2", "P-216.3x8.2", "216.3φ×8.2", "○-216.3*8.2"]),
        ("2L-65×65×6", ["2L-65x65x6", "2Ls-65x65x6", "2-L65×6"]),
        ("2[-150×75×9×12.5", ["2[-150x75x9x12.5", "2C-150x75x9x12.5"]),
        ("FB-9×65", ["FB-65x9"]),
        ("RB-20", ["M20", "φ20", "20φ", "1-M20"]),
    ],
)
def test_a_section_has_one_name_however_it_is_written(name, spellings):
    assert {tidy_section(written) for written in [name, *spellings]} == {name}


@pytest.mark.parametrize("name", ["H-400x200", "H-40x200x8x30", "C-100x50x20x2.3", "CT-200x200x8x13", "G1", "□-0x0x0"])
def test_a_name_that_is_no_known_section_is_kept_and_not_computed(name):
    assert find_section(name) is None
    assert tidy_section(name) == name
    with pytest.raises(OutOfRange):
        calc("steel_area", name)


@pytest.mark.parametrize(
    ("name", "arguments", "value"),
    [
        ("steel_area", ["H-400×200×8×13"], 83.37 * CM2),
        ("steel_inertia", ["H-400×200×8×13"], 23500 * CM4),
        ("steel_inertia", ["H-400×200×8×13", "weak"], 1740 * CM4),
        ("steel_area", ["H-200×100×5.5×8"], 26.67 * CM2),
        ("steel_area", ["H-400×400×13×21"], 218.7 * CM2),
        ("steel_area", ["○-216.3×8.2"], 53.61 * CM2),
        ("steel_modulus", ["○-216.3×8.2"], 269 * CM3),
        ("steel_area", ["L-75x75x6"], 8.727 * CM2),
        ("steel_area", ["2L-100x100x13"], 48.62 * CM2),
        ("steel_area", ["[-150x75x9x12.5"], 30.59 * CM2),
        ("steel_area", [BOX], 353.2 * CM2),
        ("steel_modulus", [BOX], 5344 * CM3),
        ("steel_gyration", [H440], 7.26 * CM),
        ("steel_gyration", [H440, "strong"], 18.86 * CM),
        ("checked_modulus", [H440, "end", "strong", True, 35], 2343 * CM3),
        ("checked_modulus", [H440, "weld", "strong", True, 35], 2264 * CM3),
        ("checked_modulus", [H440, "end", "weak", True, 35], 540 * CM3),
        ("checked_modulus", [H488, "end", "strong", False, 35], 2446 * CM3),
        ("checked_modulus", [H800, "splice", "strong", False, 35, 0.22], 4558 * CM3),
        ("checked_area", [H440, "end", 35], 144.8 * CM2),
        ("checked_area", [H440, "weld", 35], 128.1 * CM2),
        ("checked_shear_area", [H440, "end", "strong", 35], 36.8 * CM2),
        ("checked_shear_area", [H440, "weld", "strong", 35], 34.7 * CM2),
        ("checked_shear_area", [BOX], 176.6 * CM2),
        ("hole_loss", [H800, "M22-5×2(千鳥)", "flange"], 0.22),
        ("brace_effective_area", ["L-75x75x6", "5-M16"], 5.40 * CM2),
        ("brace_effective_area", ["2L-65x65x6", "5-M16"], 12.89 * CM2),
        ("steel_fc", [235, 49.2], 135.9),
        ("steel_fc", [235, 200], 23.35),  # 0.277 × 235 / (200 / 119.8)²
        ("steel_fb", ["H-250*125*6*9*8", 235, 3002, 1.75], 135.9),
        ("steel_fb", [BOX, 295, 9000], 196.67),
        ("braces_needed", [H600, 12569, 400], 7),
        ("even_brace_spacing", [H600, 12569, 400], 1611),
        ("end_brace_spacing", [H600, 400], 1417),
        ("end_brace_spacing", [H600, 490], 1133),  # 200 × 200 × 17 / 600
        ("yielding_length", [H600, 12569, 400], 1743),
        ("yielding_length", [H488, 4700, 400, True], 1171),
        ("weld_moment", [H800, 400], 2762 * KNM),
        ("web_moment_share", [H800, 235, BOX, 295], 0.654),
        ("box_weld_moment", [H800, 235, 400, 0.654], 2663 * KNM),
        ("weld_shear", [H800, 400], 2108 * KN),
        ("splice_plate_moment", [H488, 400, "M22-4×2(千鳥)", "12*300*440", "PL-12x110", "M22-5×1", 60, 40], 939 * KNM),
        ("splice_shear", [H488, 400, "M22-5×1"], 844 * KN),
        ("panel_yield_moment", [H488, 235, 470, 11, 44 * KN], 309 * KNM),
        ("panel_yield_moment", [BOX, 295, 470, 19, 1971 * KN], 1278 * KNM),
        ("column_plastic_moment", [BOX, 1.1 * 295, 547 * KN], 2035 * KNM),
        ("column_beam_ratio", [2035.0, 2040.8, 809.7, 809.7], 2.517),
        ("width_thickness", [H440, "web"], 36.73),
        ("width_thickness", [BOX, "flange"], 26.32),
    ],
)
def test_reference_values(name, arguments, value):
    assert calc(name, *arguments) == pytest.approx(value, rel=0.003)


def test_one_angle_buckles_about_its_skew_axis():
    assert calc("steel_gyration", "L-75x75x6") == pytest.approx(14.8, rel=0.015)


@pytest.mark.parametrize(
    ("grade", "thickness", "f"),
    [("SS400", 40, 235), ("SN400B", 41, 215), ("SM490YA", 40, 325), ("SN490C", 100, 295), ("SM520", 76, 325),
     ("SS490", 12, 275), ("BCR295", 22, 295), ("bcp325", 32, 325), ("STKR400", 12, 235)],
)  # fmt: skip
def test_f_by_grade_and_thickness(grade, thickness, f):
    assert calc("steel_f", grade, thickness) == f


@pytest.mark.parametrize(("grade", "thickness"), [("SS540", 41), ("SN400B", 101), ("SA440", 20), ("SD345", 20)])
def test_f_is_never_guessed(grade, thickness):
    with pytest.raises(OutOfRange):
        calc("steel_f", grade, thickness)


def test_a_box_takes_its_corner_from_its_grade():
    names = [calc("steel_name", "□-400x400x16", grade) for grade in ("BCR295", "BCP325", "STKR400", "SN490C")]
    assert names == ["□-400×400×16×40", "□-400×400×16×56", "□-400×400×16×32", "B□-400×400×16"]

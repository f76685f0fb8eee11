"""Expected values are worked by hand from 令86・87条 and 告示1454."""

import pytest

from tekihan.calc.calculator import OutOfRange
from tekihan.calc.climate import rain_on_snow_factor, roof_shape_factor, velocity_pressure
from tekihan.calc.load_names import is_long_term, load_factor, rooms_named


@pytest.mark.parametrize(
    ("metres", "v0", "roughness", "er", "gf", "q"),
    [
        (10, 34, "III", 0.794, 2.5, 1093),
        (25, 36, "II", 1.144, 2.1, 2138),
        (60, 30, "IV", 0.935, 2.3, 1085),
        (4, 46, "I", 1.150, 2.0, 3356),  # under Zb
        (8, 32, "IV", 0.576, 3.1, 632),  # under its Zb of 10 m
    ],
)
def test_velocity_pressure(metres, v0, roughness, er, gf, q):
    worked = velocity_pressure(metres * 1000, v0 * 1000, roughness)
    assert worked.value * 1e6 == pytest.approx(q, abs=1)
    assert (worked.steps["Er"][0], worked.steps["Gf"][0]) == pytest.approx((er, gf), abs=0.001)
    assert bool(worked.governed) == (metres < 10)


@pytest.mark.parametrize(("slope", "factor"), [(0, 1), (30, 0.841), (40, 0.707), (60, 0), (70, 0)])
def test_roof_shape_factor(slope, factor):
    assert roof_shape_factor(slope) == pytest.approx(factor, abs=0.001)


@pytest.mark.parametrize(
    ("run", "slope", "depth", "factor"),
    [(25, 2, 0.3, 1.229), (10, 0, 0.2, 1.2), (80, 0, 0.35, 1.332), (50, 15, 0.15, 1.156), (10, 15, 0.5, 1)],
)
def test_rain_on_snow(run, slope, depth, factor):
    assert rain_on_snow_factor(run * 1000, slope, depth * 1000).value == pytest.approx(factor, abs=0.001)


def test_rain_on_snow_is_for_flat_roofs():
    with pytest.raises(OutOfRange):
        rain_on_snow_factor(20_000, 16, 300)


@pytest.mark.parametrize(
    ("name", "rooms"),
    [
        ("居住室、病室、寝室", "dwelling"),
        ("屋上（歩行用）、事務室", "office, terrace"),
        ("屋上(非歩行)", ""),
        ("店舗屋根", ""),
        ("屋根(歩行)", "terrace"),
        ("集会室(固定席)", "fixed_seats"),
        ("集会室(非固定席)", "assembly"),
        ("集会室(固定席以外)", "assembly"),
        ("固定席以外の客席", "assembly"),
        ("屋上広場(学校、百貨店以外)", "terrace"),
        ("バルコニー(学校)", "school, terrace"),
        ("百貨店、店舗の売り場", "shop"),
        ("百貨店売場", "department_store, shop"),
        ("廊下・ﾊﾞﾙｺﾆｰ", "corridor, terrace"),
        ("倉庫業を営む倉庫", "commercial_store, warehouse"),
        ("倉庫(倉庫業以外)", "warehouse"),
        ("機械室", ""),
    ],
)
def test_rooms_named(name, rooms):
    assert rooms_named(name) == rooms


@pytest.mark.parametrize(
    ("formula", "factors"),
    [
        ("[G+P] ＋ [EX-]", {"G": 1, "P": 1, "EX-": 1, "EX+": 0, "EY-": 0, "S": 0}),
        ("L-Ey", {"G": 1, "P": 1, "EY-": 1, "EY+": 0}),
        ("G+P+0.35×S±WX", {"S": 0.35, "WX+": 1, "WX-": 1, "WY+": 0, "E": 0}),
        ("G+P+EX+0.35S", {"S": 0.35, "EX+": 1, "EX-": 0}),
        ("G+P+K", {"EX+": 1, "EY-": 1, "W": 0}),
        ("G+P+E45", {"diagonal": 1, "EX+": 0}),
    ],
)
def test_load_factor(formula, factors):
    assert {load: load_factor(formula, load) for load in factors} == factors


@pytest.mark.parametrize("formula", ["短期", "G+P+T", "G+P+"])
def test_a_combination_that_is_not_understood_is_out_of_range(formula):
    with pytest.raises(OutOfRange):
        load_factor(formula, "G")


def test_long_term_cases():
    assert all(map(is_long_term, ["L", "長期", "G+P", "Ｌ＋0.7S", "長期(G+P)", "常時+0.7S", "long-term"]))
    assert not any(map(is_long_term, ["L+Ex", "L+S", "短期", "常時+地震X", "長期-Ey", "長期±風", "常時+積雪"]))

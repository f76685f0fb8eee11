"""Seismic force, drift, Rs, Re and Fes."""

import pytest

from tests.rules.statute.made_up import capacity, declaration, route, rows, storey

factors = rows(
    "seismic_factors", z=0.9, tc=0.4, c0_first=0.2, c0_second=1.0, height=3.8, steel_height=0, period=0.076, rt="1.00"
)
force = rows("seismic_storey", storey="1F", weight=3000, carried=3000, ai="1.000", qi1=540, qi2=2700)
drift = rows("storey_drift", storey="1F", direction="Y-")
stiffness = rows("storey_stiffness", axis="Y", height=3800)
twist = rows("storey_eccentricity", storey="1F", axis="Y", ey="9.000", radius="8.000")


@pytest.mark.parametrize(("qu", "expected"), [(1250, "pass"), (1000, "query"), (800, "fail")])
def test_an_importance_factor_is_no_part_of_the_law(screen, qu, expected):
    review = screen(declaration(), route(), factors(importance=1.5), force(), capacity(qud=2700, qun=810, qu=qu))
    assert (review.worst("seismic.force"), review.worst("capacity.qun")) == ("pass", "pass")
    assert review.worst("capacity.qu", direction="Y-") == expected


def test_but_one_that_is_stated_and_applied_nowhere_is_queried(screen):
    assert screen(declaration(), route(route="1"), factors(importance=1.5), force()).worst("seismic.force") == "query"


def tower(structures, steel_height, period, rt):
    """Eight storeys of 4 m and 1,000 kN, with the shear of the first."""
    storeys = [("storey", {"storey": f"{n}F", "height": 4000, "structure": s}) for n, s in enumerate(structures, 1)]
    first = force(weight=1000, carried=8000, qi1=round(0.9 * 0.2 * 8000 * rt, 1), qi2=None)
    return [*storeys, factors(height=32, steel_height=steel_height, period=period, rt=rt), first]


@pytest.mark.parametrize(
    ("structures", "steel_height", "period", "rt", "fails"),
    [
        (["RC"] * 8, 0, "0.640", 0.928, False),
        (["S"] * 8, 32, "0.960", 0.667, False),
        (["RC"] * 4 + ["S"] * 4, 16, "0.800", 0.800, False),
        (["RC"] * 8, 32, "0.960", 0.667, True),
        (["RC"] * 7 + ["S"], 16, "0.800", 0.800, True),
        (["RC"] * 8, None, "0.960", 0.667, True),
    ],
)
def test_the_period_follows_from_the_storeys_structures(screen, structures, steel_height, period, rt, fails):
    review = screen(*tower(structures, steel_height, period, rt))
    assert (review.worst("seismic.force", storey="1F") == "fail") == fails
    assert review.worst("seismic.force", kind="building") == ("fail" if fails else "pass")


def test_the_height_for_the_period_is_held_against_the_buildings(screen):
    assert screen(declaration(), route(height=3.8), factors(), force()).worst("seismic.force") == "pass"
    assert screen(declaration(), route(height=3), factors(), force()).worst("seismic.force") == "query"
    assert screen(declaration(), storey(height=7000), factors(), force()).worst("seismic.force") == "query"


@pytest.mark.parametrize(
    ("y_route", "ratio", "expected"),
    [
        ("1", "1/100", "query"),
        ("1-2", "1/150", "none"),
        ("1-3", "1/150", "query"),
        ("2", "1/100", "fail"),
        ("1", "1/300", "pass"),
    ],
)
def test_drift_binds_by_the_route_of_its_own_direction(screen, y_route, ratio, expected):
    routes = [route(axis="X", route="3" if y_route != "2" else "1"), route(axis="Y", route=y_route)]
    assert screen(*routes, drift(drift=ratio)).worst("storey.drift", storey="1F", direction="Y-") == expected


def test_drift_is_held_against_the_storeys_height_and_the_table_of_stiffness(screen):
    assert screen(route(), storey(), drift(displacement="22.00", height=4800)).worst("storey.drift") == "query"
    other = stiffness(storey="1F", displacement="22.00", ratio="1.000")
    assert screen(route(), storey(), drift(drift="1/400"), other).worst("storey.drift") == "query"


@pytest.mark.parametrize(("fes", "expected"), [("1.210", "pass"), ("1.100", "query"), ("1.050", "fail")])
def test_the_product_of_two_models_factors_is_a_practice(screen, fes, expected):
    # With secondary walls Rs = 0.54 and Fs = 1.1; without them Re = 0.18 and Fe = 1.1.
    review = screen(
        declaration(), route(), capacity(fes=fes, qun=750 * float(fes), qu=750 * float(fes) + 5),
        stiffness(storey="1F", secondary_walls="考慮", displacement="7.300", ratio="0.540"),
        stiffness(storey="2F", secondary_walls="考慮", displacement="2.700", ratio="1.460"),
        *(stiffness(storey=s, secondary_walls="無視", displacement="8.000", ratio="1.000") for s in ("1F", "2F")),
        twist(secondary_walls="考慮", ex="0.400", ratio="0.050"), twist(secondary_walls="無視", ex="1.440", ratio="0.180"),
    )  # fmt: skip
    here = {"storey": "1F", "direction": "Y-"}
    assert [review.worst(rule, **here) for rule in ("storey.fes", "capacity.qun", "capacity.qu")] == [expected] * 3


def test_a_tolerance_does_not_carry_rs_or_re_across_the_limit_of_route_2(screen):
    soft = [
        stiffness(storey="1F", displacement="7.0100", ratio="0.60"),
        stiffness(storey="2F", displacement="2.9900", ratio="1.40"),
    ]
    review = screen(route(route="2-1"), *soft, twist(ex="1.210", ratio="0.15"))  # 0.598 and 0.1513
    assert review.worst("storey.stiffness-ratio", storey="1F", direction="Y") == "fail"
    assert review.worst("storey.eccentricity", storey="1F", direction="Y") == "fail"

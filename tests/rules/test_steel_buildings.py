"""The made-up steel buildings, a sound and a faulty one on each route."""

from functools import cache

import pytest

import tekihan
from tests.shared_data import EXAMPLES

FAILS = {
    "1-1": {"route.eligibility", "steel.cold-formed", "steel.connection", "steel.section", "steel.slenderness"},
    "1-2": {"route.eligibility", "steel.allowable", "member.ratio", "steel.base"},
    "1-3": set(),
    "2": {"steel.brace-share", "steel.connection", "steel.lateral-bracing", "steel.width-thickness"},
    "3": {"steel.base"},
}
RC_TABLES = {
    "column_section",
    "column_rank",
    "column_shear",
    "column_check",
    "wall_quantity",
    "joint_shear",
    "beam_rank",
}


@cache
def review_of(name):
    return tekihan.check(EXAMPLES / f"steel-route-{name}")


def rules_with(review, status):
    return {result.rule for result in review.results if result.status == status}


@pytest.mark.parametrize("route", FAILS)
def test_a_sound_building_has_no_finding_and_is_asked_for_no_rc_table(route):
    review = review_of(route)
    assert [(r.rule, r.message) for r in review.results if r.status != "pass"] == []
    assert {"steel.allowable", "steel.base", "route.eligibility"} <= rules_with(review, "pass")
    assert RC_TABLES.isdisjoint(table for tables in review.unchecked.values() for table in tables)
    assert review.members == {"column": 0, "beam": 0, "wall": 0, "steel_column": 8, "steel_beam": 8, "brace": 4}


@pytest.mark.parametrize("route", FAILS)
def test_a_faulty_building_fails_where_its_readme_says(route):
    assert rules_with(review_of(f"{route}-faulty"), "fail") == FAILS[route]


def test_route_1_3_is_only_queried():
    assert {"route.eligibility", "steel.width-thickness"} <= rules_with(review_of("1-3-faulty"), "query")


def test_unbraced_beams_travel_to_the_group_ds_and_qu():
    queried = {
        r.rule for r in review_of("3-faulty").results if r.status == "query" and r.subject.get("direction") == "X+"
    }
    assert {"fd.group", "rank.ds", "capacity.qu"} <= queried

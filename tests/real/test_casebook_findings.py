"""From the real reports alone, each of the casebook's findings reaches a verdict."""

from collections import Counter

import pytest

from tests.real_reports import key_of, review_of

TOPICS = ("stiffness.", "cantilever.", "column.", "slab.", "foundation.", "piloti.", "bond.")


def results(rule, report="ss7-rc3"):
    return [r for r in review_of(report).results if r.rule.startswith(rule)]


@pytest.mark.parametrize("report", ["ss7-rc3", "ss7-steel"])
def test_nothing_printed_is_asked_for_and_nothing_fails(report):
    # The steel report is an excerpt, without the page that gives its aspect ratio.
    absent = ["route.slenderness"] if report == "ss7-steel" else None
    assert {r.status for r in results(TOPICS, report) if r.missing != absent} <= {"pass", "query"}


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("stiffness.extra-concrete", {"pass"}),
        ("column.axial-deformation", {"pass"}),
        ("column.biaxial", {"pass"}),
        ("slab.corridor", set()),
    ],
)
def test_the_model_is_in_order(rule, expected):
    assert {r.status for r in results(rule)} == expected


def test_girders_that_stand_700_mm_above_the_roof_are_named():
    spoken = {(r.rule, r.subject["storey"], r.subject["place"]) for r in results("stiffness.") if r.status != "pass"}
    assert spoken == {("stiffness.slab-drop", "RFL", place) for place in ("Y0-X1-X2", "X1-Y0-Y1", "X2-Y0-Y1")}


@pytest.mark.parametrize("rule", ["cantilever.deflection", "cantilever.support"])
def test_cantilever_slabs_with_no_tip_beam_are_named(rule):
    # Input 6.14.1: 16 on the roof, one on 2FL and one on 1FL.
    spoken = Counter((r.subject["kind"], r.subject["storey"]) for r in results(rule) if r.status != "pass")
    assert spoken == {("slab", "RFL"): 16, ("slab", "2FL"): 1, ("slab", "1FL"): 1}


def test_each_bond_ng_of_the_steel_building_is_quoted_on_its_beam():
    printed = {(m["storey"], m["place"]) for m in key_of("ss7-steel")["messages"] if m["code"] == 607}
    spoken = [r for r in results("bond.", "ss7-steel") if r.status != "pass"]
    assert len(spoken) == len(printed) == 74
    assert {(r.subject["storey"], r.subject["place"]) for r in spoken} == printed
    assert all("設計者が採用した RC規準2018" in r.message and "?" not in r.message for r in spoken)

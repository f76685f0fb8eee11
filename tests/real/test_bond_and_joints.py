"""The bond cards and joint tables of the real report, recomputed."""

from collections import Counter

import pytest
from pytest import approx

import tekihan
from tests.shared_data import shared


def held(firing, name):
    """A fact or a `let` of one firing. A result shows only its worst bar, and these tests want each."""
    return firing.registers[firing.part.scope.slots[name].number]


def firings(review, rule, part=None):
    return [f for f in review.trail.firings if f.part.rule.id == rule and part in (None, f.part.name)]


@pytest.fixture(scope="module")
def bars(tmp_path_factory):
    """With the standard declared for the ranks, the beams that the report marks NG are recomputed too."""
    declared = tmp_path_factory.mktemp("bond") / "declarations.csv"
    declared.write_text("設計方針\n項目,値\n付着の検討規準,RC規準2018\n", encoding="utf-8")
    review = tekihan.check([shared("ss7-rc3/report.pdf"), declared])
    found = firings(review, "bond.rc2018", "recomputed")
    assert len(found) == len(review.trail.facts["bond_length"]) == 1091 + 144
    return [(firing, held(firing, "row").values) for firing in found]


def test_verdicts_agree_with_ss7(bars):
    def short(firing):
        bar = held(firing, "b").values
        extended = not bar["cut_off"] or bar["length"] >= held(firing, "extension")
        return held(firing, "length") < held(firing, "needed") or not extended

    pairs = Counter((short(firing), "NG" in (row["verdict"], row.get("extension_verdict"))) for firing, row in bars)
    assert pairs[True, True] > 50
    assert pairs[True, False] + pairs[False, True] <= 1


def test_required_lengths_agree_with_ss7(bars):
    for firing, row in bars:
        slack = 1.5 if "alpha_sigma_y" in row else 0.007 * row["required_length"]
        assert held(firing, "needed") == approx(row["required_length"], abs=slack), row


@pytest.mark.parametrize(
    ("beam", "bar", "needed"),
    [
        (("RFL", "Y2-X3-X4"), ("left", "top", 1), 2834.9),
        (("RFL", "Y2-X3-X4"), ("left", "top", 2), 2451.4),
        (("RFL", "Y2-X3-X4"), ("left", "bottom", 1), 1994.4),
        (("3FL", "Y0-X1-X2"), ("center", "bottom", 2), 1699.0),
        (("1FL", "Y3-X1-X1a"), ("left", "top", 2), 5956.2),
        (("1FL", "Y0-X1-X2"), ("center", "bottom", 2), 3603.2),
    ],
)
def test_six_worked_cases_through_the_rule(bars, beam, bar, needed):
    key = ("storey", "place", "position", "face", "layer")
    (firing,) = [firing for firing, row in bars if tuple(map(row.get, key)) == (*beam, *bar)]
    assert held(firing, "needed") == approx(needed, abs=0.06)


def test_the_same_beams_are_queried_and_none_feeds_the_ranks(real_pdf_review, bars):
    marked = {
        (row["storey"], row["place"]) for _, row in bars if "NG" in (row["verdict"], row.get("extension_verdict"))
    }
    spoken = [r for r in real_pdf_review.results if r.rule == "bond.rc2018" and r.status != "pass"]
    assert {(r.subject["storey"], r.subject["place"]) for r in spoken} == marked
    assert {r.status for r in spoken} == {"query"}
    assert all("設計者が採用した RC規準2018" in r.message and "計算書で NG" in r.message for r in spoken)
    (quoted,) = [r.message for r in spoken if (r.subject["storey"], r.subject["place"]) == ("3FL", "Y0-X1-X2")]
    assert "3,365 mm" in quoted and "3,632 mm" in quoted
    assert "member_failure" not in real_pdf_review.trail.facts


def test_nothing_else_speaks(real_pdf_review):
    ours = ("bond.allowable", "bond.standard", "bond.rc2010", "bond.ductility", "joint.", "watanabe.")
    spoken = [(r.rule, r.status) for r in real_pdf_review.results if r.rule.startswith(ours) and r.status != "pass"]
    assert spoken == []


def test_flexural_bond_agrees_with_ss7(real_pdf_review):
    found = firings(real_pdf_review, "bond.allowable", "beam")
    assert len(found) > 500
    for firing in found:
        row = held(firing, "s").values
        ours = held(firing, "tau_long" if row.get("tau_case") == "L" else "tau_short")
        assert -0.01 <= ours - abs(row["tau"]) <= 0.04, row


def test_joints_agree_with_ss7(real_pdf_review):
    found = [firing for firing in firings(real_pdf_review, "joint.shear") if firing.status]
    assert len(found) > 700
    for firing in found:
        row = held(firing, "j").values
        assert held(firing, "vju") == approx(row["vju"], 1e-3), row
        assert (firing.status, row.get("verdict", "OK")) == ("pass", "OK")


def test_the_csv_asks_for_bond_once(real_review):
    spoken = [r for r in real_review.results if r.rule.startswith(("bond.", "watanabe.")) and r.status != "pass"]
    assert {(r.status, r.subject["kind"]) for r in spoken} == {("unknown", "building")}
    assert sorted(r.rule for r in spoken) == ["bond.rc2018", "bond.standard", "watanabe.shear"]


def test_the_cards_count_as_bond_data(real_pdf_review):
    assert [rule for rule in real_pdf_review.unchecked if rule.startswith("bond.")] == []

"""The real steel report: what is judged, what is found, and how closely our formulas give what SS7 printed."""

from collections import Counter

import pytest

from tekihan.calc import steel_allowable as allowable
from tekihan.calc import steel_bracing as bracing
from tekihan.calc import steel_joints as joints
from tekihan.calc import steel_sections as sections
from tests.real_reports import key_of, review_of


@pytest.fixture(scope="module")
def review():
    return review_of("ss7-steel")


def judged(review, rule):
    return Counter((r.subject["kind"], r.status) for r in review.results if r.rule == rule and "place" in r.subject)


def rows(review, kind):
    return [fact.values for fact in review.trail.facts[kind]]


def by_member(review, kind):
    return {(row["storey"], row["place"]): row for row in rows(review, kind)}


def test_every_member_is_judged(review):
    counts = {("column", "pass"): 155, ("beam", "pass"): 273, ("brace", "pass"): 42, ("joint", "pass"): 131}
    assert judged(review, "steel.allowable") == counts
    assert judged(review, "steel.lateral-bracing") == {("beam", "pass"): 140, ("beam", "query"): 9}
    assert judged(review, "steel.connection") == {("beam", "pass"): 149}
    assert judged(review, "steel.base") == {("base", "pass"): 48, ("base", "fail"): 11}
    assert [review.members[kind] for kind in ("steel_column", "steel_beam", "brace", "column")] == [155, 273, 42, 0]


def test_the_bases_are_the_only_failure(review):
    warned = {(m["storey"], m["place"]) for m in key_of("ss7-steel")["messages"] if m["code"] == 759}
    failed = [r for r in review.results if r.status in ("fail", "error")]
    assert {(r.rule, r.subject["storey"], r.subject["place"]) for r in failed} == {("steel.base", *at) for at in warned}


def test_the_weak_joints_are_one_question(review):
    [question] = [r for r in review.results if r.rule == "steel.cold-formed" and r.status != "pass"]
    assert (question.status, question.values["weak"]["value"]) == ("query", 44)
    places = [row["place"] for row in rows(review, "steel_joint_ratio")]
    assert len(places) == 105
    assert {place.partition("#")[0] for place in places} <= {row["place"] for row in rows(review, "steel_column")}


def test_no_deflection_and_no_rank_is_a_finding(review):
    rules = ("member.deflection", "steel.width-thickness", "steel.slenderness")
    assert {r.status for r in review.results if r.rule in rules} == {"pass"}


def rounds_to(ours, printed, digit):
    """SS7 rounds up. The slack is for its own table of section properties."""
    return -digit / 2 - ours / 2000 <= printed - ours <= digit + ours / 2000


def test_the_sections_of_columns(review):
    columns, tried = by_member(review, "steel_column"), []
    for row in rows(review, "steel_column_stress"):
        column = columns[row["storey"], row["place"]]
        name, axis = column["section"], "strong" if column.get("strong_axis", row["axis"]) == row["axis"] else "weak"
        part = "middle" if row["position"] == "center" else "weld" if row["part"] == "weld" else "end"
        tried.append(rounds_to(allowable.checked_modulus(name, part, axis, True, 35), row["z"], 1000))
        tried.append(rounds_to(allowable.checked_area(name, part, 35), row["area"], 10))
        if "shear_area" in row:
            tried.append(rounds_to(allowable.checked_shear_area(name, part, axis, 35), row["shear_area"], 10))
        if "lb" in row:
            fb = allowable.steel_fb(name, column["f_value"], row["lb"], row.get("c", 1)).value
            tried.append(rounds_to(fb * (1 if row["case"] == "L" else 1.5), row[f"fb{row['axis'].lower()}"], 1))
    assert Counter(tried) == {True: len(tried)}


def test_the_sections_of_beams(review):
    beams, tried = by_member(review, "steel_beam"), []
    for row in rows(review, "steel_beam_stress"):
        if row["part"] != "splice" and "z" in row:
            name = beams[row["storey"], row["place"]]["section"]
            part = "middle" if row["position"] == "center" else "weld" if row["part"] == "weld" else "end"
            tried.append(
                rounds_to(allowable.checked_modulus(name, part, "strong", part == "middle", 35), row["z"], 1000)
            )
            if "lb" in row:
                fb = allowable.steel_fb(name, 235, row["lb"], row.get("c", 1)).value
                tried.append(rounds_to(fb * (1 if row["case"] == "L" else 1.5), row["fb"], 1))
    assert Counter(tried) == {True: len(tried)}


def test_the_compressive_stress_of_columns(review):
    agreed = 0
    for c in rows(review, "steel_column"):
        axes = ("strong", "weak") if c.get("strong_axis") == "X" else ("weak", "strong")
        slenderness = max(
            c[lk] / sections.steel_gyration(c["section"], a) for lk, a in zip(("lk_x", "lk_y"), axes, strict=True)
        )
        agreed += rounds_to(allowable.steel_fc(c["f_value"], slenderness).value, c["fc_long"], 1)
    assert agreed >= 154


def test_our_ratios_are_within_rounding_of_the_printed_ones(review):
    """The rule queries only a ratio that is printed too low. One that we work out too low would go unseen."""
    gaps = {"column": [], "beam": []}
    for firing in review.trail.firings:
        part = firing.part
        if part.rule.id == "steel.allowable" and part.name in gaps:
            ours, printed = (firing.registers[part.scope.slots[name].number] for name in ("total", "_its_total"))
            gaps[part.name].append(printed - ours)
    for found in gaps.values():
        assert min(found) > -0.005
        assert sum(gap <= 0.035 for gap in found) >= 0.97 * len(found)


def test_bracing_limits_connections_and_panels(review):
    beams, tried = by_member(review, "steel_beam"), []
    for row in rows(review, "steel_bracing"):
        name = beams[row["storey"], row["place"]]["section"]
        tried.append(rounds_to(bracing.end_brace_spacing(name, 400).value, row["end_limit"], 1))
        if "even_limit" in row:
            tried.append(rounds_to(bracing.even_brace_spacing(name, row["length"], 400).value, row["even_limit"], 1))
    for row in rows(review, "steel_connection"):
        name = beams[row["storey"], row["place"]]["section"]
        if row["part"] == "splice":
            layout = (row[key] for key in ("flange_bolts", "outer_plate", "inner_plate", "web_bolts", "pitch", "edge"))
            by_plates = joints.splice_plate_moment(name, 400, *layout).value
            tried.append(
                rounds_to(min(by_plates, joints.splice_moment(name, 400, row["flange_bolts"])), row["mu"], 1e6)
            )
            tried.append(rounds_to(joints.splice_shear(name, 400, row["web_bolts"]), row["qu"], 1e3))
        elif "mu" in row:
            ours = joints.box_weld_moment(name, 235, 400, row["m"]) if "m" in row else joints.weld_moment(name, 400)
            tried.append(ours.value == pytest.approx(row["mu"], rel=0.005, abs=1e6))
            tried.append(rounds_to(joints.weld_shear(name, 400), row["qu"], 1e3))
    assert Counter(tried) == {True: len(tried)}
    agreed = 0
    for row in rows(review, "steel_panel"):
        name = row.get("section") or row["upper_section"]
        ours = joints.panel_yield_moment(name, row["f_value"], row["db"], row["tp"], row["n"]).value
        agreed += rounds_to(ours, row["yield_moment"], 1e6 + ours / row["db"])
    assert agreed >= 205

"""What SS7 itself prints as a failure in the real reports, and how their pages are accounted for."""

import json
from collections import Counter

import pytest

from tekihan.reports.summary import summary
from tests.real_reports import REPORTS, key_of, review_of


def member(subject):
    return subject["storey"], subject["place"]


def spoken(report, rule, *statuses):
    return [r for r in review_of(report).results if r.rule == rule and r.status in (statuses or ("fail", "query"))]


def everyday(rule, status):
    return next(e for e in key_of("ss7-rc3", "everyday") if (e["rule"], e["status"]) == (rule, status))["subjects"]


def messages(code):
    return [message for message in key_of("ss7-steel")["messages"] if message["code"] == code]


PRINTED = {
    "ratios": ("ss7-rc3", "member.ratio", 15, lambda: key_of("ss7-rc3")["pdf_only"]["ratio_over_1_in_diagrams"]["members"]),
    "deflections": ("ss7-rc3", "member.deflection", 12, lambda: everyday("member.deflection", "fail")),
    "least steel": ("ss7-rc3", "member.min-steel", 2, lambda: everyday("member.min-steel", "query")),
    "bond": ("ss7-rc3", "bond.rc2018", 24, lambda: key_of("ss7-rc3")["pdf_only"]["bond_safety_failed"]),
    "foundation beams' bond": ("ss7-steel", "bond.rc2018", 74, lambda: messages(607)),
    "bracing": ("ss7-steel", "steel.lateral-bracing", 9, lambda: messages(676)),
    "bases": ("ss7-steel", "steel.base", 11, lambda: messages(759)),
}  # fmt: skip


@pytest.mark.parametrize("name", PRINTED)
def test_each_of_the_147_printed_failures_is_a_finding_on_its_own_member(name):
    report, rule, count, printed = PRINTED[name]
    results = [r for r in spoken(report, rule) if "place" in r.subject]
    assert len(printed()) == count
    assert {(*member(r.subject), r.subject["mark"]) for r in results} == {(*member(p), p["符号"]) for p in printed()}
    assert set(results) <= {result for finding in review_of(report).findings for result in finding.everything}


@pytest.mark.parametrize("report", REPORTS)
def test_none_is_asked_twice_and_no_trap_is_taken_for_one(report):
    review = review_of(report)
    assert spoken(report, "program.mark") == []
    assert [finding.results[0].where for finding in review.findings if finding.rule == "program.message"] == []
    assert spoken(report, "program.message", "pass") == []


def test_all_74_starred_values_keep_their_boxes():
    facts = [f for f in review_of("ss7-rc3").building.facts if f.kind == "diagram_ratio" and f.values["ratio"] > 1]
    assert len({fact.cells["ratio"].spot for fact in facts}) == 74


def test_the_rc_frame_fails_only_on_ratios_and_deflections_and_has_few_unknowns():
    review = review_of("ss7-rc3")
    failed = Counter(result.rule for result in review.results if result.status in ("fail", "error"))
    assert failed == {"member.ratio": 15, "member.deflection": 12}
    assert review.counts["unknown"] <= 5


def test_its_bond_findings_are_the_designers_own_ng_with_the_printed_lengths():
    results = {member(result.subject): result for result in spoken("ss7-rc3", "bond.rc2018")}
    assert all("RC規準2018" in result.message and "NG" in result.message for result in results.values())
    assert "3,365 mm" in results["3FL", "Y0-X1-X2"].message and "3,632 mm" in results["3FL", "Y0-X1-X2"].message


@pytest.mark.parametrize("report", ["ss7-rc3", "ss7-steel"])
def test_the_diagrams_name_the_members_that_the_tables_name(report):
    facts = review_of(report).building.facts
    drawn = {(f.values["role"], *member(f.values)) for f in facts if f.kind == "diagram_ratio"}
    assert Counter(role for role, _, _ in drawn) == (
        {"column": 65, "beam": 156} if report == "ss7-rc3" else {"column": 155, "beam": 386, "brace": 42}
    )
    assert all(f.values.get("mark") for f in facts if f.kind == "diagram_ratio")


@pytest.mark.parametrize(("report", "carded"), [("ss7-rc3", 87), ("ss7-steel", 583)])
def test_a_card_and_the_diagrams_give_a_member_the_same_largest_ratio(report, carded):
    def largest(*kinds):
        ratios = Counter()
        for row in (fact.values for kind in kinds for fact in review_of(report).trail.facts.get(kind, ())):
            name = row["role"], *member(row)
            ratios[name] = max(ratios[name], *(row.get(field, 0) for field in ("ratio", "bending", "shear")))
        return ratios

    drawn, cards = largest("diagram_ratio"), largest("member_ratio", "printed_ratio")
    both = drawn.keys() & cards.keys()
    assert len(both) == carded
    assert [name for name in both if drawn[name] != pytest.approx(cards[name])] == []


def test_the_walled_building_has_90_columns_and_17_members_near_the_limit():
    key = key_of("ss7-walls")["ratio_diagrams"]["地震"]["at_or_over_0.95"]
    near = spoken("ss7-walls", "member.near-limit")
    assert review_of("ss7-walls").members["column"] == 90
    assert len(near) == 17
    assert {(r.subject["kind"], *member(r.subject)) for r in near} == {(m["kind"], *member(m)) for m in key}


@pytest.mark.parametrize("report", ["ss7-walls", "ss7-rc15"])
def test_the_extracts_without_failures_have_no_fail(report):
    assert review_of(report).counts["fail"] == review_of(report).counts["error"] == 0


@pytest.mark.parametrize(
    ("report", "count", "whole"),
    [("ss7-rc3", 591, True), ("ss7-steel", 242, False), ("ss7-walls", 25, False), ("ss7-rc15", 55, False)],
)
def test_every_page_is_accounted_for_once_and_an_extract_is_one_question(report, count, whole):
    runs = review_of(report).building.pages
    assert [page for run in runs for page in range(run.first, run.last + 1)] == list(range(1, count + 1))
    assert [r.status for r in spoken(report, "report.pages", "pass", "query")] == ["pass" if whole else "query"]


def test_the_states_of_some_pages():
    coverage = json.loads(review_of("ss7-rc3").to_json())["coverage"]
    states = {page: run["state"] for run in coverage for page in range(run["pages"][0], run["pages"][1] + 1)}
    # The cover, the contents, a legend; a ratio diagram, cards; a stress diagram, a hinge diagram.
    assert [states[page] for page in (1, 3, 136, 185, 203, 150, 330)] == 3 * ["no_data"] + 2 * ["judged"] + 2 * [
        "unread"
    ]


def test_the_summary_opens_with_the_building():
    text = "\n".join(line.plain for line in summary(review_of("ss7-rc3")))
    before = text[: text.index("不適合 ")]
    for said in ("RC造", "地上3階", "ルート3", "SS7 1.1.1.18", "Qu/Qun 1.02 (2F Y-)", "591 ページ", "§7 断面検定"):
        assert said in before


def test_ranks_typed_into_the_steel_buildings_listing_are_one_question():
    (result,) = spoken("ss7-steel", "program.typed-in")
    assert "4 件" in result.message and "J2FL X9 Y8 Y10" in result.message

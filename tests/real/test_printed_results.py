"""The real building, against what its report prints."""

import pytest

import tekihan
from tekihan.reports.summary import summary
from tests.shared_data import shared


def of(review, rule, status=None):
    return [r for r in review.results if r.rule == rule and status in (None, r.status)]


def places(items, *names):
    return {tuple(getattr(item, "subject", item)[name] for name in ("storey", "place", *names)) for item in items}


def values(result):
    return {name: entry["value"] for name, entry in result.values.items()}


def firings(review, rule):
    for firing in review.trail.firings:
        if firing.part.rule.id == rule and firing.status:
            yield {
                name: firing.registers[slot.number]
                for name, slot in firing.part.scope.slots.items()
                if slot.number < len(firing.registers)
            }


def test_workbook_and_csv_give_the_same_verdicts(real_review):
    workbook = tekihan.check(shared("ss7-rc3/results.xlsx"))
    assert workbook.members == real_review.members == {"column": 65, "beam": 156, "wall": 0}
    assert [(r.id, r.status) for r in workbook.results] == [(r.id, r.status) for r in real_review.results]


def test_both_matchers_give_the_same_trail():
    pytest.importorskip("durable_rules_engine")
    durable, builtin = (
        tekihan.check(shared("ss7-rc3/results.csv"), matcher=m).to_json() for m in ("durable", "builtin")
    )
    assert durable.splitlines() == builtin.splitlines()


def test_only_the_five_beams_over_1_fail(real_review, answers):
    failed = [r for r in real_review.results if r.status in ("fail", "error")]
    assert [r.rule for r in failed] == ["member.ratio"] * 5
    assert places(failed) == places(answers["ratio_over_1"])


def test_the_queries(real_review, answers):
    brittle = of(real_review, "fd.member", "query")
    assert len(brittle) == 7
    assert places(brittle, "direction") == places(answers["fd_members"], "direction")
    typed = [r for r in of(real_review, "program.typed-in", "query") if r.subject["kind"] == "beam"]
    assert len(typed) == 12
    assert places(typed) == places(answers["typed_in_strengths"])
    assert {r.subject["item"] for r in of(real_review, "program.message", "query")} == {
        "W0604", "W0605", "W0610", "C0427", "C0607", "C0614", "C1022", "C1023", "C1114", "C1115", "C1321",
    }  # fmt: skip
    assert of(real_review, "program.message", "pass") == []


def test_no_storey_is_a_piloti_though_the_top_is_over_strong(real_review):
    results = of(real_review, "piloti.classification")
    assert [(r.status, values(r)["class"]) for r in results] == [("pass", "none")] * 4
    assert max(values(r)["strength_ratio"] for r in results) == pytest.approx(1.555, abs=0.005)


def test_storey_values_agree_with_the_print(real_review, answers):
    def recomputed(rule, row):
        (result,) = [
            r
            for r in of(real_review, rule)
            if (r.subject.get("storey"), r.subject["direction"]) == (row["storey"], row["direction"])
        ]
        assert result.status == "pass"
        return values(result)

    for row in answers["storeys"]:
        assert recomputed("rank.group", row)["rank"] == row["group_rank"]
        assert recomputed("rank.ds", row)["ds"] == row["Ds"]
        assert recomputed("storey.fes", row)["fes"] == row["Fes"]
        assert recomputed("seismic.force", row)["qud"] == pytest.approx(row["Qud"] * 1000, rel=1e-4)
        assert recomputed("capacity.qun", row)["qun"] == pytest.approx(row["Qun"] * 1000, rel=1e-4)


@pytest.mark.parametrize(
    ("rule", "ours", "printed", "rows"),
    [
        ("seismic.force", "ai", "ai", 6),
        ("storey.stiffness-ratio", "rs", "ratio", 48),
        ("storey.eccentricity", "re", "ratio", 48),
    ],
)
def test_ratios_agree_to_the_last_digit(real_review, rule, ours, printed, rows):
    pairs = [(f[ours], f["s"].values[printed]) for f in firings(real_review, rule) if ours in f]
    assert len(pairs) == rows
    assert max(abs(a - b) for a, b in pairs) < 0.0012


def test_every_member_rank_agrees(real_review):
    pairs = [(values(r)["rank"], values(r)["reported"]) for r in of(real_review, "rank.member")]
    assert len(pairs) == 572
    assert [pair for pair in pairs if pair[0] != pair[1]] == []


def test_shear_strength_is_within_1_percent(real_review):
    errors = {"beam": [], "column": []}
    for firing in firings(real_review, "shear.strength"):
        if isinstance(firing["qsu"], float):
            errors[firing["e"].values["member"]].append(abs(firing["qsu"] / firing["e"].values["qsu"] - 1))
    assert (len(errors["beam"]), len(errors["column"])) == (1152, 2080)
    assert max(errors["beam"]) < 0.01
    assert sum(error < 0.01 for error in errors["column"]) >= 0.98 * 2080


def test_the_summary_is_short(real_review):
    assert len(list(summary(real_review))) <= 30


def test_the_two_gaps_of_three_layers_are_not_read_as_a_fraction(real_review):
    facts = real_review.building.facts
    sections = [f.values for f in facts if f.kind == "beam_section" and f.values["mark"] == "1FG13A"]
    assert {(section["top_gap"], section["bottom_gap"]) for section in sections} == {(43.5, 43.5)}

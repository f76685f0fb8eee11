"""The everyday checks on the real reports."""

from collections import defaultdict

import pytest

from tests.real_reports import key_of, review_of

OTHERS = {"member.deflection", "member.ratio", "report.pages", "column.axial-deformation"}


def results(report, rule, status=None):
    return [r for r in review_of(report).results if r.rule == rule and status in (None, r.status)]


def expected():
    entries = defaultdict(list)
    for entry in key_of("ss7-rc3", "everyday"):
        if entry["rule"] not in OTHERS:
            entries[entry["rule"]].append(entry)
    return entries


def test_statuses_and_counts():
    for rule, entries in expected().items():
        statuses = {entry["status"] for entry in entries} - {"none"}
        assert {r.status for r in results("ss7-rc3", rule)} == statuses, rule
        for status in statuses:
            counts = [entry.get("count") for entry in entries if entry["status"] == status]
            assert None in counts or len(results("ss7-rc3", rule, status)) == sum(counts), (rule, status)


def test_subjects():
    names = {"kind": "kind", "storey": "storey", "place": "place", "符号": "mark", "direction": "direction"}
    for rule, entries in expected().items():
        for entry in entries:
            for subject in entry.get("subjects", ()):
                wanted = {ours: subject[theirs] for theirs, ours in names.items() if theirs in subject}
                found = results("ss7-rc3", rule, entry["status"])
                assert any(wanted.items() <= r.subject.items() for r in found), (rule, wanted)


@pytest.mark.parametrize(
    ("rule", "figures"),
    [
        ("load.snow", ["122 cm", "4,900 N/m2"]),
        ("load.wind", ["4,004 N/m2", "2,612 kN", "12,127 kN"]),
        ("load.floor-weight", ["119,394 kN", "124,872 kN"]),
        ("model.uplift", ["2,105 kN", "1,633 kN"]),
        ("model.diaphragm", ["11 節点", "34.4 %"]),
        ("pile.bearing", ["6,328 kN (X2-Y5)", "7,399 kN (X2-Y6)"]),
        ("pile.uplift", ["L-Ex", "-510.1 kN"]),
        ("pile.head-moment", ["26 か所", "15,900 kN·m"]),
        ("pushover.end-point", ["1/100", "梁 19 本"]),
        ("cantilever.vertical-seismic", ["片持梁が 18 本", "片持床が 16 か所", "2,700 mm"]),
    ],
)
def test_findings_quote_the_report(rule, figures):
    messages = [result.message for result in results("ss7-rc3", rule)]
    assert any(all(figure in message for figure in figures) for message in messages)


def test_the_prestressed_beams_are_one_finding():
    findings = review_of("ss7-rc3").findings
    assert sum(finding.rule == "member.outside-design" for finding in findings) == 1
    apart = (
        r for f in findings if f.rule in ("member.ratio", "member.deflection", "program.typed-in") for r in f.results
    )
    assert not [result for result in apart if "PG1" in result.subject.get("mark", "")]


@pytest.mark.parametrize("report", ["ss7-steel", "ss7-walls", "ss7-rc15"])
def test_the_extracts_raise_nothing(report):
    rules = expected().keys()
    raised = [r for r in review_of(report).results if r.rule in rules and r.status != "pass"]
    assert [(r.rule, r.status) for r in raised if r.status != "unknown"] == []
    assert len(raised) <= 1

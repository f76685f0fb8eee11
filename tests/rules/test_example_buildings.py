"""The made-up buildings reach every rule, present and future, from their input files."""

from collections import defaultdict

import pytest

import tekihan
from tekihan.knowledge import load_rules
from tests.shared_data import EXAMPLES

# These read a report's own pages, and the examples are tables.
PDF_ONLY = {"report.pages", "program.mark"}


@pytest.fixture(scope="module")
def reviews():
    return {folder.name: tekihan.check(folder) for folder in sorted(EXAMPLES.iterdir()) if folder.is_dir()}


def test_every_rule_passes_somewhere_and_speaks_somewhere(reviews):
    seen = defaultdict(set)
    for review in reviews.values():
        for result in review.results:
            seen[result.rule].add(result.status)
        for firing in review.trail.firings:
            seen[firing.part.rule.id].add("fired")
            if firing.part.spec.ask_once and firing.status == "query":
                seen[firing.part.rule.id].add("query")
    lacking = []
    for name, rule in load_rules().rules.items():
        checks = [check for part in rule.parts for check in part.checks]
        needed = [
            {"fired"},
            *([{"fail", "query"}] if checks else []),
            *([{"pass"}] if any(c.require for c in checks) else []),
        ]
        lacking += [
            (name, sorted(statuses)) for statuses in needed if not statuses & seen[name] and name not in PDF_ONLY
        ]
    assert lacking == []


def test_each_is_labelled_and_wholly_read(reviews):
    for name, review in reviews.items():
        readme = (EXAMPLES / name / "README.md").read_text(encoding="utf-8").lower()
        assert "made-up" in readme or "made up" in readme, name
        assert review.counts["error"] == 0, name
        assert review.building.unread == [], name


def test_every_finding_can_be_sent_in_either_language():
    for folder in sorted(path for path in EXAMPLES.iterdir() if path.is_dir()):
        for lang in ("ja", "en"):
            for result in tekihan.check(folder, lang=lang).results:
                assert result.message and "{" not in result.message, result
                assert result.clauses and result.sources, result
                assert result.status not in ("fail", "query") or result.advice, result
                assert result.status != "unknown" or result.missing, result


def test_the_sound_building_has_no_finding(reviews):
    assert [result for result in reviews["sound-office"].results if result.status in ("fail", "query")] == []


def test_a_misranked_column_travels_to_qu(reviews):
    results = reviews["piloti-apartment"].results
    failed = {r.rule: r for r in results if r.status == "fail" and r.subject.get("direction") == "Y+"}
    assert failed["rank.member"].subject["place"] == "X2-Y1"
    assert failed["rank.group"].values["rank"]["value"] == "D"
    assert failed["rank.ds"].values["ds"] == {"value": 0.45, "unit": ""}
    assert failed["capacity.qu"].values["qun"] == {"value": pytest.approx(0.45 * 12_400_000), "unit": "N"}
    (anchorage,) = [r for r in results if r.rule == "piloti.anchorage"]
    assert (anchorage.status, anchorage.missing) == ("unknown", ["column_anchorage"])


def test_the_order_of_files_and_rows_changes_nothing(reviews, tmp_path):
    folder = EXAMPLES / "faulty-office"
    for path in folder.glob("*.csv"):
        tables = [table.strip().split("\n") for table in path.read_text(encoding="utf-8").split("\n\n")]
        shuffled = ["\n".join([*lines[:2], *reversed(lines[2:])]) for lines in reversed(tables)]
        (tmp_path / path.name).write_text("\n\n".join(shuffled), encoding="utf-8")

    def verdicts(review):
        return [(r.id, r.status, r.values, r.message if r.rule != "input.conflict" else "") for r in review.results]

    assert verdicts(tekihan.check(tmp_path)) == verdicts(reviews["faulty-office"])
    assert tekihan.check(sorted(folder.glob("*.csv"), reverse=True)).to_json() == reviews["faulty-office"].to_json()


def test_route_1_is_not_asked_for_ultimate_strength(reviews):
    coverage = reviews["walled-flats"].coverage
    assert (coverage["capacity.qu"].state, coverage["member.ratio"].state) == ("not_applicable", "not_checked")


def test_a_rule_words_the_passes_of_all_its_parts(reviews):
    passes = {r.message for r in reviews["sound-office"].results if r.rule == "input.members" and r.status == "pass"}
    assert passes == {"部材の表があります。"}


def test_each_plane_and_section_is_judged_on_its_own_terms(reviews):
    chain = ("shear.", "joint.shear", "rank.", "capacity.qu")
    results = [r for r in reviews["uneven-frame"].results if r.rule.startswith(chain) and r.status != "unknown"]
    assert {r.status for r in results if r.subject["direction"][0] == "X"} == {"pass"}
    assert {(r.rule, r.subject["kind"], r.status) for r in results if r.status != "pass"} == {
        ("shear.strength", "beam", "query"), ("shear.guarantee", "beam", "query"), ("joint.shear", "joint", "query"),
        ("rank.member", "beam", "query"), ("rank.member", "column", "query"), ("rank.group", "storey", "query"),
        ("rank.ds", "storey", "query"), ("capacity.qun", "storey", "query"), ("capacity.qu", "storey", "query"),
    }  # fmt: skip

"""The SABTEC, ductility and JSCE rules from files to findings, and their effect on the calculation's own chain."""

import shutil

import pytest

import tekihan
from tests.shared_data import EXAMPLES, shared


def screen(name, tmp_path=None, *edits):
    """An example building, with some of its text replaced."""
    folder = EXAMPLES / name
    if edits:
        folder = shutil.copytree(folder, tmp_path / name)
    for file, old, new in edits:
        text = (folder / file).read_text(encoding="utf-8")
        assert old in text
        (folder / file).write_text(text.replace(old, new), encoding="utf-8")
    return tekihan.check(sorted(folder.glob("*.csv"))).results


def statuses(results, rule, **subject):
    return {r.status for r in results if r.rule.startswith(rule) and subject.items() <= r.subject.items()}


def test_confined_columns_keep_fa():
    results = screen("sabtec-sound")
    assert statuses(results, "sabtec.") == statuses(results, "shear.") == statuses(results, "rank.member") == {"pass"}


def test_a_column_that_misses_a_condition_loses_its_rank_and_its_factor(tmp_path):
    results = screen("sabtec-sound", tmp_path, ("sabtec.csv", "1/40", "1/70"))
    for rule in ("sabtec.hinged-column", "rank.member", "shear.factor"):
        assert statuses(results, rule, mark="C1") == {"fail"}
    assert statuses(results, "rank.member", mark="C2") == {"pass"}


def test_a_column_in_tension_becomes_fd():
    results = screen("sabtec-arakawa")
    for rule in ("sabtec.arakawa", "shear.strength", "rank.member"):
        assert (statuses(results, rule, mark="C2"), statuses(results, rule, mark="C1")) == ({"fail"}, {"pass"})


def test_a_shortfall_in_bond_alone_is_never_a_fail(tmp_path):
    # G1 has QSU 1,820 kN and QBU 1,445 kN.
    results = screen("sabtec-sound", tmp_path, ("members.csv", "140,375,3.00,1444", "140,1500,3.00,1819"))
    assert statuses(results, "sabtec.plastic", mark="G1") == statuses(results, "shear.strength", mark="G1") == {"query"}
    assert "fail" not in statuses(results, "")


def test_with_no_formula_declared_a_plastic_design_is_only_queried(tmp_path):
    results = screen("sabtec-sound", tmp_path, ("declarations.csv", "せん断耐力式,SABTEC修正塑性式\n", ""))
    assert statuses(results, "shear.strength", mark="G1") == {"query"}
    assert "fail" not in statuses(results, "shear.strength") | statuses(results, "sabtec.")


def test_sections_alone_ask_for_the_calculations():
    results = tekihan.check([EXAMPLES / "sabtec-sound" / "sections.csv"]).results
    asked = {r.rule for r in results if r.status == "unknown" and r.rule.startswith("sabtec.")}
    assert asked == {"sabtec.long-term", "sabtec.damage", "sabtec.arakawa", "sabtec.hook"}


@pytest.mark.parametrize(("qsu", "expected"), [(566, "pass"), (600, "fail")])
def test_the_ductility_formula_reaches_shear_strength(tmp_path, qsu, expected):
    results = screen("ductility-beam", tmp_path, ("beam.csv", ",566,", f",{qsu},"))
    assert (statuses(results, "shear.strength"), statuses(results, "shear.factor")) == ({expected}, {"pass"})


def test_ordinary_buildings_hear_nothing():
    assert statuses(screen("sound-office"), ("sabtec.", "jsce.")) == set()


def test_1275_class_hoops_in_a_real_model_are_only_queried():
    results = tekihan.check([shared("st-bridge/ss7-rc2-v201.stb")]).results
    assert {(r.rule, r.status) for r in results if r.rule.startswith("sabtec.")} == {("sabtec.scope", "query")}


def test_jsce_is_silent_unless_selected(tmp_path):
    assert statuses(screen("bridge-pier-faulty", tmp_path, ("declarations.csv", "はい", "いいえ")), "jsce.") == set()


def test_every_jsce_finding_says_that_the_edition_is_old():
    results = [r for r in screen("bridge-pier-faulty") + screen("bridge-pier") if r.rule.startswith("jsce.")]
    assert {r.status for r in results} == {"pass", "unknown", "query", "fail"}
    assert [r for r in results if "旧版" not in r.message] == []

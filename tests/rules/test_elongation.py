"""Beam elongation from tables to findings: the quick screen, and --analyse-elongation."""

import json
import subprocess
import sys

import numpy as np
import pytest

import tekihan
from tekihan.calc.frame import solver
from tests.shared_data import EXAMPLES, ROOT

ANALYSE = {"elongation_analysis": "run"}


def tables(bays=2, storeys=2, without=()):
    """One made-up frame whose beams have so few stirrups that it is always flagged."""
    floors = [*(f"{up + 2}FL" for up in range(storeys - 1)), "RFL"]
    columns = [f"{up + 1}F,X{line + 1}-Y1,C1,2800" for up in range(storeys) for line in range(bays + 1)]
    beams = [f"{floor},Y1-X{bay + 1}-X{bay + 2},G1,4600" for floor in floors for bay in range(bays)]
    blocks = [
        ["階", "階,階高(mm),上の層", *(f"{up + 1}F,3500,{floor}" for up, floor in enumerate(floors))],
        ["柱配置", "階,位置,符号,内法高さ(mm)", *columns],
        ["大梁配置", "層,位置,符号,スパン(mm)", *beams],
        [
            "RC梁断面",
            "層,符号,b(mm),D(mm),Fc(N/mm2),上端筋,下端筋,主筋材料,上端dt(mm),下端dt(mm),あばら筋,あばら筋材料",
            *(f"{floor},G1,350,700,24,4-D25,4-D25,SD345,65,65,2-D10@300,SD295" for floor in floors),
        ],
        [
            "RC柱断面",
            "階,符号,Dx(mm),Dy(mm),Fc(N/mm2),主筋X,主筋Y,主筋材料,dtX(mm),dtY(mm),帯筋X,帯筋Y,帯筋材料",
            *(f"{up + 1}F,C1,600,600,24,6-D25,2-D25,SD345,60,60,4-D13@100,2-D13@100,SD295" for up in range(storeys)),
        ],
    ]
    return "\n\n".join("\n".join(row for row in block if not row.startswith(tuple(without))) for block in blocks) + "\n"


@pytest.fixture
def check(tmp_path):
    def run(text, **options):
        (tmp_path / "frame.csv").write_text(text, encoding="utf-8")
        review = tekihan.check(tmp_path / "frame.csv", lang="en", **options)
        assert not review.counts["error"]
        return review

    return run


def results(review, rule, **subject):
    return [r for r in review.results if r.rule == f"elongation.{rule}" and subject.items() <= r.subject.items()]


def value(result, name):
    return result.values[name]["value"]


def runs(review):
    return [result for result in results(review, "frame", kind="frame") if "item" in result.subject]


def test_the_restraint_force_from_plain_tables(check):
    # Ie = 1.08e10 + 9 × 6080 × 240² = 1.395e10, Ac = 414,700: K = 1/(5.784e-6 + 0.858e-6). a/D = 2.86, so Δ = 8 mm.
    (result,) = results(check(tables()), "restraint", place="Y1-X1-X2")
    assert value(result, "stiffness") == pytest.approx(150_560, rel=1e-3)
    assert value(result, "elastic") == pytest.approx(150_560 * 4, rel=1e-3)


def test_a_mirrored_beam_has_the_ends_of_its_section_exchanged(check):
    def frame(left, right, mirrored):
        rest = "4-D25,SD345,65,65,2-D10@300,SD295"
        ends = f"RFL,G1,左端,350,700,24,{left},{rest}\nRFL,G1,右端,350,700,24,{right},{rest}"
        text = tables(1, 1).replace("層,符号,b", "層,符号,断面位置,b").replace(f"RFL,G1,350,700,24,4-D25,{rest}", ends)
        text = text.replace("スパン(mm)", "スパン(mm),断面を左右反転して配置").replace("G1,4600", f"G1,4600,{mirrored}")
        review = check(text, settings=ANALYSE)
        return [(r.subject, r.values) for r in review.results if r.rule.startswith("elongation.")]

    assert frame("6-D25", "3-D25", "はい") == frame("3-D25", "6-D25", "いいえ") != frame("6-D25", "3-D25", "いいえ")


def test_a_column_turned_through_a_right_angle_is_bent_about_its_other_axis(check):
    turned = tables(1, 1).replace("6-D25,2-D25", "2-D25,6-D25").replace("4-D13@100,2-D13@100", "2-D13@100,4-D13@100")
    turned = turned.replace("内法高さ(mm)", "内法高さ(mm),断面の回転角(deg)").replace("C1,2800", "C1,2800,90")
    reviews = [check(text, settings=ANALYSE) for text in (turned, tables(1, 1))]
    found = [[r.values for r in review.results if r.rule.startswith("elongation.")] for review in reviews]
    assert found[0] == found[1] != []


def test_the_hall_passes_and_the_school_is_asked_once():
    rules = {f"elongation.{name}" for name in ("restraint", "mechanism", "shear", "frame")}
    hall, school = (tekihan.check(EXAMPLES / f"elongation-{name}", lang="en") for name in ("hall", "school"))
    assert {(result.rule, result.status) for result in hall.results} >= {(rule, "pass") for rule in rules}
    assert not [result for result in hall.results if result.advisory and result.status != "pass"]
    (asked,) = [result for result in school.results if result.advisory and result.status != "pass"]
    assert (asked.rule, asked.status, asked.subject) == ("elongation.mechanism", "query", {"kind": "building"})
    assert "frames Y1, Y2" in asked.message
    assert "(X1-Y1, X1-Y2, X5-Y1, X5-Y2)" in asked.message


def test_the_real_frame_keeps_its_mechanism_and_is_asked_at_most_once(real_pdf_review):
    assert [result.status for result in results(real_pdf_review, "mechanism")] == ["pass"] * 34
    asked = [r for r in real_pdf_review.results if r.rule.startswith("elongation.") and r.status != "pass"]
    assert [(result.status, result.advisory) for result in asked] == [("query", True)]
    assert all(value(r, "axial") <= value(r, "cap") for r in results(real_pdf_review, "restraint", kind="beam"))


def test_a_frame_screened_without_its_slab_says_so(check):
    (frame,) = results(check(tables(1, 1).replace("@300", "@50")), "frame", direction="X")
    assert "without its slab" in frame.message


def test_the_chart_has_both_points_on_its_curve():
    document = json.loads(tekihan.check(EXAMPLES / "elongation-school").to_json())
    result = next(r for r in document["results"] if (r["rule"], r["status"]) == ("elongation.mechanism", "query"))
    moments, forces = np.array(result["chart"]["curves"][0]["xy"]).T
    (free,), (held,) = (point["xy"] for point in result["chart"]["points"])
    assert (free[1], held[1]) == (0, pytest.approx(result["values"]["axial"]["value"] / 1000))
    assert np.interp([free[1], held[1]], forces, moments) == pytest.approx([free[0], held[0]], rel=0.01)


def test_a_missing_section_is_unknown_for_its_own_members(check):
    review = check(tables().replace("2FL,Y1-X2-X3,G1", "2FL,Y1-X2-X3,G9"))
    assert [r.status for r in results(review, "shear", place="Y1-X2-X3")] == ["unknown"]
    assert [r.status for r in results(review, "shear", place="Y1-X1-X2")] == ["pass"]
    assert [r.status for r in results(review, "mechanism", place="X2-Y1")] == ["unknown"]


def test_the_real_building_without_spans_asks_for_them_once(real_review):
    found = [r for r in real_review.results if r.rule.startswith("elongation.")]
    assert [(result.status, result.missing) for result in found] == [("unknown", ["beam.span"])]


def test_a_default_check_imports_neither_the_solver_nor_its_libraries():
    code = "import sys, tekihan; tekihan.check('examples/elongation-school'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True, check=True).stdout
    assert "tekihan.calc.elongation" in loaded.split()
    # pint imports numpy and the top of scipy by itself, so those cannot be told apart.
    assert not {"scipy.sparse", "scipy.linalg", "tekihan.calc.frame"} & set(loaded.split())


def test_the_analysis_is_symmetric_lies_within_the_estimates_and_reports_progress(check):
    calls = []
    review = check(tables(), settings=ANALYSE, progress=lambda what, done, total: calls.append((what.en, done, total)))
    (estimates,) = results(review, "frame", direction="X")
    plus, minus = runs(review)
    assert plus.values == minus.values
    assert value(estimates, "estimate_1") < value(plus, "base_shear") < value(estimates, "estimate_3")
    shares = [[value(r, "share") for r in results(review, "frame", kind="column", direction=d)] for d in ("X+", "X-")]
    assert shares[0] == shares[1][::-1]
    assert shares[0][2] > shares[0][0]
    assert [call[1:] for call in calls if "frame Y1" in call[0]] == [(done, 60) for done in range(1, 61)]


def test_frames_that_pass_the_screen_are_analysed_too():
    review = tekihan.check(EXAMPLES / "elongation-hall", settings=ANALYSE | {"elongation_drift": "1/200"})
    assert {run.subject["place"] for run in runs(review)} == {"X1", "X2", "X3", "Y1", "Y2"}


def test_a_run_that_does_not_converge_is_unknown_with_its_step(check, monkeypatch):
    def starve(what, done, _total):
        if "frame" in what.en and done == 4:
            monkeypatch.setattr(solver, "ITERATIONS", 0)

    review = check(tables(), settings=ANALYSE, progress=starve)
    (stopped,) = results(review, "frame", direction="X+")
    assert (stopped.status, value(stopped, "step")) == ("unknown", 4)
    assert stopped.where == "2FL frame Y1 X+ did not converge, at step 4/30"
    assert stopped.message == "The frame analysis gave no result (did not converge, at step 4/30)."


@pytest.mark.parametrize(
    ("text", "where"),
    [
        (tables(without=["RFL,G1"]), "lacks the section or size of RFL Y1-X1-X2"),
        (tables() + "\n壁配置\n階,位置,耐力壁\n1F,Y1-X2-X3,はい\n", "irregular member at 2FL Y1-X2-X3"),
    ],
    ids=["no roof section", "a shear wall"],
)
def test_a_frame_that_cannot_be_modelled_is_unknown_and_names_the_member(check, text, where):
    assert [(r.status, r.where.endswith(where)) for r in runs(check(text, settings=ANALYSE))] == [("unknown", True)] * 2


@pytest.mark.parametrize(
    ("text", "frames", "columns"),
    [
        (tables(without=["RFL,Y1-X2-X3", "2F,X3-Y1"]), ["Y1"], 3),
        (tables(without=["2FL,Y1-X2-X3", "2F,X3-Y1"]), ["Y1"], 3),
        (tables(3, 1, without=["RFL,Y1-X2-X3"]), ["Y1-X1-X2", "Y1-X3-X4"], 4),
    ],
    ids=["a setback", "a column through two storeys", "two frames in one line"],
)
def test_irregular_frames_are_analysed(check, text, frames, columns):
    review = check(text, settings=ANALYSE)
    assert [(r.subject["place"], r.status) for r in runs(review)[::2]] == [(name, "pass") for name in frames]
    assert len(results(review, "frame", kind="column", direction="X+")) == columns


def test_an_impossible_drift_is_refused(check):
    with pytest.raises(tekihan.InputError, match="elongation_drift"):
        check(tables(), settings=ANALYSE | {"elongation_drift": "0"})


def test_the_command_line_option(tmp_path):
    (tmp_path / "frame.csv").write_text(tables(1, 1), encoding="utf-8")
    command = [sys.executable, "-m", "tekihan", "check", tmp_path / "frame.csv", "--analyse-elongation", "--json", "-"]
    document = json.loads(subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout)
    assert [r["subject"]["direction"] for r in document["results"] if "base_shear" in r["values"]] == ["X+", "X-"]

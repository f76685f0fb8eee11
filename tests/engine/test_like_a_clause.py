"""Decision tables, assumptions, bounds, provisos and shared bodies, through `tekihan.check`."""

import json
import textwrap

import pytest

import tekihan
from tekihan.errors import InputError

HEAD = """\
format: 2
clauses:
  law: {document: Law, article: "1", verified: primary}
  proviso: {document: Law, article: "1, proviso", verified: primary}
kinds: {graded: {title: graded, fields: {mark: text, grade: text, depth: mm}}}
tables:
  toy_grade:
    title: Grades
    clauses: [law]
    inputs: {b: mm, depth: mm}
    rows:
      - [">= 400 mm", ">= 800 mm", A]
      - [">= 300 mm", ">= 600 mm", B]
      - [any, ">= 400 mm", C]
      - [otherwise, D]
rules:
"""
RULE = """\
  - id: toy.rule
    title: Toy
    clauses: [law]
    for: {s: beam_section}
    subject: {kind: beam, mark: s.mark}
"""


@pytest.fixture
def screen(tmp_path):
    def run(body, b="", depth="", head=HEAD, rule=RULE):
        (tmp_path / "rules").mkdir(exist_ok=True)
        text = head + rule + textwrap.indent(textwrap.dedent(body), "    ")
        (tmp_path / "rules" / "toy.yaml").write_text(text, encoding="utf-8")
        (tmp_path / "in.csv").write_text(f"層,符号,b,D,あばら筋\n2FL,G1,{b},{depth},2-D13@200\n", encoding="utf-8")
        run.review = tekihan.check(tmp_path / "in.csv", rules=tmp_path / "rules", lang="en")
        return next((result for result in run.review.results if result.rule == "toy.rule"), None)

    return run


GRADE = """
let: {grade: "toy_grade(s.b, s.depth)"}
checks: [{require: "grade <= 'B'", say: "The grade is {grade}."}]
"""


@pytest.mark.parametrize(
    ("b", "depth", "status", "said"),
    [
        (400, 800, "pass", "A"),
        (399, 800, "pass", "B"),
        (300, 599, "fail", "The grade is C."),
        ("", 399, "fail", "The grade is D."),
        ("", 500, "fail", "The grade is C."),
        (250, "", "fail", "The grade is C to D."),
        ("", 800, "unknown", "Cannot be judged"),
    ],
)
def test_a_table_gives_the_outcomes_still_possible(screen, b, depth, status, said):
    result = screen(GRADE, b, depth)
    assert result.status == status
    assert said in result.message


def test_the_ends_of_what_is_possible_can_be_named(screen):
    body = """
    let: {best: "lowest(toy_grade(s.b, s.depth))", worst: "highest(max(toy_grade(s.b, s.depth), 'B'))"}
    checks: [{say: "{best} {worst}"}]
    """
    assert screen(body, depth=800).message == "A C"


def test_explain_shows_the_table_and_its_row(screen, cli, tmp_path):
    result = screen(GRADE, 300, 599)
    (tmp_path / "review.json").write_text(screen.review.to_json(), encoding="utf-8")
    lines = cli("explain", tmp_path / "review.json", result.id).out.splitlines()
    assert [line.split()[-2] for line in lines if "=> |" in line] == ["C"], lines


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("      - [otherwise, D]\n", "", "no row fits"),
        ('[">= 300 mm", ">= 600 mm", B]', '[">= 500 mm", ">= 900 mm", B]', "hide this one"),
        ('">= 300 mm"', '">= 300 kN"', "do not agree"),
        ('[any, ">= 400 mm", C]', "[any, C]", "2 conditions"),
    ],
)
def test_a_faulty_table_is_refused_with_its_line(screen, old, new, cause):
    with pytest.raises(InputError) as refusal:
        screen(GRADE, head=HEAD.replace(old, new))
    assert cause in refusal.value.cause.en
    assert refusal.value.where.en.startswith("toy.yaml:1")


def test_a_table_may_have_its_last_input_across_the_top(screen):
    table = """\
  toy_factor:
    title: Factors
    clauses: [law]
    inputs: {depth: mm, grade: text}
    across: {grade: [A, "B, C"]}
    gives: number
    rows: [["< 700 mm", 0.1, 0.2], [otherwise, 0.3, 0.4]]
rules:
"""
    body = """
    let: {factor: "toy_factor(s.depth, toy_grade(s.b, s.depth))"}
    checks: [{say: "{factor}"}]
    """
    head = HEAD.replace("rules:\n", table)
    said = [screen(body, b, depth, head).message for b, depth in [(400, 800), (300, 600), ("", 600), ("", 800)]]
    assert said == ["0.3", "0.2", "0.2", "0.3 to 0.4"]


ASSUMING = """
assume: {s.depth: {value: 2 * s.b, leans: safe, because: a usual shape}}
checks: [{require: "s.b >= 500 mm or s.depth >= 700 mm", say: Too shallow.}]
"""


def test_an_assumption_is_named_only_where_it_was_used(screen):
    assumed = screen(ASSUMING, b=350)
    assert assumed.status == "pass"
    assert "700 mm is assumed (a usual shape)" in assumed.message
    entry = next(r for r in json.loads(screen.review.to_json())["results"] if r["rule"] == "toy.rule")
    assert [(a["name"], a["leans"]) for a in entry["assumptions"]] == [("beam_section.depth", "safe")]
    assert screen(ASSUMING, b=350, depth=700).assumptions == []
    assert screen(ASSUMING, b=500).assumptions == []


def test_a_lenient_assumption_needs_a_clause(screen):
    with pytest.raises(InputError) as refusal:
        screen(ASSUMING.replace("safe", "lenient"))
    assert "needs a clause" in refusal.value.cause.en


CHAIN = """\
  - id: toy.grades
    title: Grades
    clauses: [law]
    for: {s: beam_section}
    %s
    let: {grade: "toy_grade(s.b, s.depth)"}
    derive: [{kind: graded, from: s}]
  - id: toy.rule
    title: Toy
    clauses: [law]
    for: {g: graded}
"""


def test_an_assumption_follows_the_field_that_rests_on_it(screen):
    rule = CHAIN % "assume: {s.b: {value: 300 mm, leans: safe, because: the least in use}}"
    by_grade = screen("""checks: [{require: "g.grade <= 'B'", say: Low.}]""", depth=600, rule=rule)
    by_depth = screen("""checks: [{require: g.depth >= 600 mm, say: Low.}]""", depth=600, rule=rule)
    assert [a.name for a in by_grade.assumptions] == ["beam_section.b"]
    assert (by_depth.status, by_depth.assumptions) == ("pass", [])


def test_bounds_narrow_what_a_derived_fact_may_be(screen):
    rule = CHAIN % "bounds: {s.b: {least: 300 mm, most: 900 mm, because: the widths in use}}"
    assert screen("""checks: [{require: "g.grade <= 'B'", say: Low.}]""", depth=800, rule=rule).status == "pass"
    assert screen("""checks: [{require: "g.grade <= 'A'", say: Low.}]""", depth=800, rule=rule).status == "unknown"


BOUNDED = """
bounds: {s.b: {least: 200 mm, most: s.depth, because: a beam is no wider than deep}}
checks: [{require: s.b * s.depth >= 160000 mm2, say: Too small.}]
"""


@pytest.mark.parametrize(("depth", "status"), [(800, "pass"), (799, "unknown"), (400, "unknown"), (399, "fail")])
def test_an_input_that_cannot_matter_is_not_asked_for(screen, depth, status):
    result = screen(BOUNDED, depth=depth)
    assert result.status == status
    assert ("the verdict is the same" in result.message) == (status != "unknown")
    assert result.missing == (["beam_section.b"] if status == "unknown" else [])
    assert json.loads(screen.review.to_json())["trail"]["firings"]


EXCEPTED = """
checks:
  - require: s.depth >= 600 mm
    say: Too shallow.
    unless: [{clause: proviso, when: s.b >= 500 mm, then: pass, say: It is a wide beam.}]
"""


@pytest.mark.parametrize(
    ("b", "depth", "status", "said", "cited"),
    [
        (300, 600, "pass", "Holds", False),
        (300, 599, "fail", "Too shallow.", False),
        (500, 599, "pass", "It is a wide beam.", True),
        (500, "", "pass", "It is a wide beam.", True),
        ("", 599, "query", "If the design relies on Law 1, proviso", True),
    ],
)
def test_a_proviso_that_may_have_been_used_is_never_a_fail(screen, b, depth, status, said, cited):
    result = screen(EXCEPTED, b, depth)
    assert (result.status, "proviso" in result.clauses) == (status, cited)
    assert said in result.message


def test_parts_share_a_body_and_values_are_ordered_by_use(screen):
    body = """
    advisory: true
    let: {area: s.b * height}
    checks: [{require: area >= 200000 mm2, say: "{area}"}]
    parts:
      whole: {when: s.b >= 400 mm, let: {height: s.depth}}
      half: {when: s.b < 400 mm, let: {height: s.depth / 2}}
    """
    assert screen(body, 400, 500).status == "pass"
    result = screen(body, 300, 800)
    assert (result.status, result.advisory, result.message) == ("query", True, "120,000 mm2")


def test_wording_and_examples_stand_beside_the_logic(screen, cli, tmp_path):
    (tmp_path / "rules").mkdir()
    wording = "format: 2\nphrases: {shallow: Too shallow.}\nrules: {toy.rule: {advice: Deepen it.}}\n"
    (tmp_path / "rules" / "toy.wording.yaml").write_text(wording, encoding="utf-8")
    examples = "format: 2\nrules: {toy.rule: {examples: [{name: a, given: {beam_section: {depth: 5}}, expect: fail}]}}"
    (tmp_path / "rules" / "toy.examples.yaml").write_text(examples, encoding="utf-8")
    assert screen("checks: [{require: s.depth >= 600 mm, say: shallow}]", 300, 500).message == "Too shallow. Deepen it."
    assert cli("rules", "test", tmp_path / "rules").status == 0
    with pytest.raises(InputError) as refusal:
        screen("checks: [{require: s.depth >= 600 mm, say: shalow}]")
    assert "did you mean shallow" in refusal.value.cause.en


def test_a_sentence_has_the_digits_to_show_its_point(screen):
    body = """
    let: {ratio: s.depth / s.b}
    checks: [{require: ratio >= 2, say: "{ratio} is under 2."}]
    """
    result = screen(body, 1000, 1999.97)
    assert result.message == "1.99997 is under 2."
    assert "1.99997 < 2" in result.formula

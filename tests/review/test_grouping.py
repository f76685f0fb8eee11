"""Which results share a row, and in which order the rows come."""

import openpyxl

import tekihan
from tekihan.engine.schema import SEVERITY
from tests.reports.buildings import RATIOS, write_building
from tests.shared_data import EXAMPLES

RULES = """format: 2
clauses: {office-1: {document: Office standard, article: "1", verified: primary}}
rules:
  - id: a.echo
    title: Echo
    clauses: [office-1]
    for: {m: member_ratio}
    subject: {kind: column, storey: m.storey, place: m.place}
    checks: [{require: m.bending <= 0.4, else: query, say: High.}]
    advice: Explain it.
    derive:
      - kind: same_cause
        fields: {rule: "'a.echo'", storey: m.storey, place: m.place, mark: "''", item: "''", under: "'member.ratio'"}
  - id: z.grave
    title: Grave
    clauses: [office-1]
    for: {m: member_ratio}
    when: [m.bending > 1.1]
    subject: {kind: column, storey: m.storey, place: m.place}
    checks: [{require: m.shear <= 0.1, say: Far over.}]
    advice: Revise it.
"""


def screened(tmp_path, rules=RULES, ratios=RATIOS):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "office.yaml").write_text(rules, encoding="utf-8")
    return tekihan.check(write_building(tmp_path / "b", ratios), rules=tmp_path / "rules")


def places(results):
    return [result.subject["place"] for result in results]


def test_the_gravest_comes_first_and_one_cause_gives_one_row(tmp_path):
    review = screened(tmp_path)
    grave, ratio, echo = review.findings
    assert [finding.rule for finding in review.findings] == ["z.grave", "member.ratio", "a.echo"]
    assert (places(grave.everything), places(ratio.beneath)) == (["X1-Y1"], ["X1-Y1", "X2-Y1"])
    assert places(echo.results) == ["X1-Y2"]  # the rule that it names has nothing to say of this member
    assert [result.status for result in ratio.beneath] == ["query", "query"]
    assert "【Echo】 2件" in review.ledger.row(2).wording.text and len(review.ledger.row(2).results) == 4


def test_two_rules_that_name_each_other_lose_no_result(tmp_path):
    back = """      - kind: same_cause
        fields: {rule: "'member.ratio'", storey: "''", place: "''", mark: "''", item: "''", under: "'a.echo'"}
  - id: z.grave"""
    review = screened(tmp_path, RULES.replace("  - id: z.grave", back))
    listed = [result for finding in review.findings for result in finding.everything]
    assert sorted(r.id for r in listed) == sorted(r.id for r in review.results if r.status in ("fail", "query"))


def test_a_row_of_many_members_says_where_the_rest_are(cli, tmp_path):
    ratios = {f"X{n}-Y1": 1 + n / 50 for n in range(1, 41)}
    cli("check", write_building(tmp_path / "b", ratios), "--xlsx", tmp_path / "f.xlsx")
    book = openpyxl.load_workbook(tmp_path / "f.xlsx")
    assert (
        "ほか 34 箇所 (「内訳」参照)" in book.worksheets[0]["C5"].value and "「内訳」" in book.worksheets[0]["D5"].value
    )
    assert {row[3].split()[2]: row[6] for row in book["内訳"].values if row[0] == 1} == {
        place: round(ratio, 2) for place, ratio in ratios.items()
    }


def test_what_could_follow_counts_before_the_size_of_the_excess():
    review = tekihan.check(EXAMPLES / "faulty-office")
    rules = [finding.rule for finding in review.findings]
    assert rules.index("capacity.qun") < rules.index("member.ratio") < rules.index("member.near-limit")
    sent = [SEVERITY[finding.status] for finding in review.findings if not finding.advisory]
    assert sent == sorted(sent, reverse=True)

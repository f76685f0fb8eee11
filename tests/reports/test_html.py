"""The HTML report, as headless Chromium shows it."""

import re

import pypdfium2
import pytest

import tekihan
from tekihan.knowledge import load_rules
from tekihan.reports.html.plans import plans
from tekihan.reports.html.profiles import PROFILES
from tekihan.workflows.reporting import Targets, write_reports
from tests.reports.buildings import fill_in, write_building, write_rule
from tests.reports.programs import chromium, drive
from tests.shared_data import EXAMPLES

CHART = """    checks: [{require: m.bending <= 1.1, say: Over.}]
    chart:
      x: Share
      y: Ratio
      curves: [{label: Limit, x: along, y: 1.1 * along}]
      points: [{label: Found, x: "1", y: m.bending}]
"""


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    page = tmp_path_factory.mktemp("report") / "review.html"
    write_reports(tekihan.check(EXAMPLES / "piloti-apartment"), Targets(html=page))
    return page


@pytest.fixture(scope="module")
def seen(report):
    return drive(
        report,
        """
        const seen = {first: texts("#findings tbody tr"), ours: texts("#settings tr")};
        const rows = () => (all(".group").forEach(unfold), texts(".result > summary > strong"));
        seen.groups = texts(".group > summary");
        click("#findings a[data-number='" + results.find((r) => r.rule === "capacity.qu").number + "']");
        for (let depth = 0; depth < 8; depth++) all(".premises details").forEach(unfold);
        seen.detail = texts(".detail");
        click("[type=reset]");
        click(".tile.pass");
        choose("#filters [name=storey]", "3F");
        choose("#filters [name=direction]", "X");
        seen.filtered = rows();
        click("[type=reset]");
        choose("#filters [name=search]", "ｘ２－ｙ１　０．５８　から");
        seen.searched = rows();
        seen.profiles = all("[data-profile]").map((figure) => [figure.dataset.profile, figure.textContent]);
        seen.failing = texts("#plan-charts .member.fail");
        click("#plan-charts .member.fail");
        seen.clicked = rows();
        click("[name=paint][value=rank]");
        seen.ranks = texts("#plan-charts .member.rank-D");
        choose("#plan-options [name=direction]", "X+");
        seen.ranksInX = texts("#plan-charts .member.rank-D");
        return seen;
        """,
    )


def test_it_opens_on_the_worst_findings_and_shows_the_settings(seen):
    assert "不適合" in seen["first"][0]
    assert any("Qu = 4,216 kN" in row for row in seen["first"])
    assert seen["groups"] and not any(group.startswith("✓") for group in seen["groups"])
    assert any("piloti_wall_drop" in row and "本ツール独自の値" in row for row in seen["ours"])


def test_a_finding_opens_to_its_formula_clause_and_cells(seen):
    (detail,) = seen["detail"]
    for text in ("Qu = 4,216 kN < Qun = 5,580 kN", "第82条の3", "法令・原典で確認", "σ0/Fc = 0.58", "← columns.csv"):
        assert text in detail


def test_filters_and_search(seen):
    assert "3F X+" in seen["filtered"] and "3F X" in seen["filtered"]
    assert [where for where in seen["filtered"] if not where.startswith("3F") or where.endswith(("Y", "Y+"))] == []
    assert seen["searched"] == ["1F 柱 X2-Y1 (1C1) Y+"]


def test_profiles_and_plans_speak_without_colour(seen):
    drawn = [rule for rule, _ in seen["profiles"]]
    assert drawn == ["capacity.qu"] * 4 + [profile.rule for profile in PROFILES]
    assert "1F Qu: 4,216 kN 不適合✕" in seen["profiles"][2][1] and "1F Qun: 5,580 kN" in seen["profiles"][2][1]
    assert "1.35" in seen["profiles"][-1][1]
    assert seen["failing"] == ["1F X2-Y1 1C1: 不適合✕"]
    assert seen["clicked"] and all("1C1" in where for where in seen["clicked"])
    assert (seen["ranks"], seen["ranksInX"]) == (["1F X2-Y1 1C1: DD"], [])


def test_the_lines_on_the_profiles_are_the_rules_own_limits():
    for profile in PROFILES:
        rules = load_rules()
        parts = rules.rules[profile.rule].parts
        written = [text for p in parts for text in (*p.spec.let.values(), *(c.require or "" for c in p.spec.checks))]
        written += [
            cell for p in parts for t in p.scope.tables_used for row in rules.tables[t].spec.rows for cell in row
        ]
        drawn = rules.vocabulary.kinds[profile.fact].fields if profile.fact else [n for p in parts for n in p.values]
        assert profile.value in drawn, profile.rule
        for limit in profile.limits:
            assert re.search(rf"[<>]=? {re.escape(limit)}(?![\d.])", "\n".join(written)), (profile.rule, limit)


def test_axes_need_not_be_named_x_and_y(tmp_path):
    drawn = plans(tekihan.check(write_building(tmp_path, dict.fromkeys(["10-A", "2-A", "2-B", "P"], 0.5))))
    assert drawn["axes"] == [["2", "10"], ["A", "B"]]
    ends = {member[2]: member[4] for member in drawn["plans"][0]["members"]}
    assert ends == {"10-A": [(1, 0)], "2-A": [(0, 0)], "2-B": [(0, 1)], "P": []}


def test_users_text_stays_text_and_a_rules_chart_is_drawn(cli, tmp_path):
    markup = "</script><img src=x onerror=errors.push(1)><!--{{7*7}}"
    building = write_building(tmp_path / "b", {f"X{n}-Y1": 1.2 for n in range(60)}, mark=markup)
    cli("check", building, "--xlsx", tmp_path / "f.xlsx")
    answered = fill_in(tmp_path / "f.xlsx", tmp_path / "a.xlsx", markup)
    rules = write_rule(tmp_path / "rules", CHART)
    cli("check", building, "--responses", answered, "--rules", rules, "--html", tmp_path / "r.html", "--lang", "en")
    seen = drive(
        tmp_path / "r.html",
        """
        const paged = [all(".result").length];
        click("[data-rule='member.ratio']");
        paged.push(all(".result").length);
        click(".group > button");
        paged.push(all(".result").length);
        click("[type=reset]");
        all(".group").forEach(unfold);
        all(".result").forEach(unfold);
        const curve = document.querySelector(".chart .curve").points.length;
        return {paged, images: all("img").length, responses: texts(".response"), curve, keys: texts(".chart .key")};
        """,
    )
    assert seen["images"] == 0 and seen["responses"][0] == f"accepted {markup}"
    assert seen["paged"] == [0, 50, 60]
    assert seen["curve"] == 25 and seen["keys"][:2] == ["Limit", "Found (1; 1.2)"]


def test_it_needs_no_network(report):
    text = report.read_text(encoding="utf-8")
    assert "default-src 'none'" in text
    assert re.findall(r"https?:|\bsrc=|url\(|@import|href=\"[^#]", text) == []


def test_it_prints_its_findings_unfolded_on_a4(report):
    printed = report.with_suffix(".pdf")
    chromium(report, f"--print-to-pdf={printed}", "--no-pdf-header-footer")
    with pypdfium2.PdfDocument(printed) as pages:
        assert {tuple(map(round, page.get_size())) for page in pages} == {(595, 842)}
        text = "".join("".join(page.get_textpage().get_text_range().split()) for page in pages)
    assert "Qu=4,216kN<Qun=5,580kN" in text

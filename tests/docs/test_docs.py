import json
import re
import runpy
import shutil
import subprocess
import sys

import tekihan
from tekihan.engine.examples import run_examples
from tekihan.knowledge import load_rules
from tests.importers.tables.ss7.made_up import page, pdf_of
from tests.shared_data import EXAMPLES, ROOT


def test_the_references_are_not_stale():
    pages = runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]()
    stale = [path.name for path, text in pages.items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "run python docs/generate.py"


def test_the_rule_in_the_manual_works(tmp_path):
    manual = (ROOT / "docs" / "writing-rules.md").read_text(encoding="utf-8")
    (tmp_path / "office.yaml").write_text(re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1], encoding="utf-8")
    assert [outcome.problems for outcome in run_examples(load_rules([tmp_path]), "office.stirrups")] == [[]] * 4
    review = tekihan.check(EXAMPLES / "sound-office", rules=tmp_path, settings={"least_stirrup_ratio": "0.4 %"})
    assert [result.status for result in review.results if result.rule == "office.stirrups"] == ["query"] * 2


def test_links_lead_somewhere():
    pages = [*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md"), *ROOT.glob("examples/**/*.md")]
    links = [
        (file, link)
        for file in pages
        for link in re.findall(r"\]\((?!http|#)([\w./-]+)[^)]*\)", file.read_text(encoding="utf-8"))
    ]
    assert links
    assert [(file.name, link) for file, link in links if not (file.parent / link).exists()] == []


def test_the_contributors_three_steps_work(tmp_path):
    blocks = re.findall(r"```\w+\n(.*?)```", (ROOT / "docs" / "contributing.md").read_text(encoding="utf-8"), re.DOTALL)
    model, rule, card, description = blocks
    package = shutil.copytree(ROOT / "tekihan", tmp_path / "tekihan")
    (package / "facts/models/parapet_size.py").write_text(model, encoding="utf-8")
    (package / "rules/parapet.yaml").write_text(rule, encoding="utf-8")
    (package / "importers/tables/ss7/descriptions/parapet.yaml").write_text(description, encoding="utf-8")
    (tmp_path / "report.pdf").write_bytes(pdf_of(page("7.12.1 パラペットの断面検定表", card)))
    command = [sys.executable, "-m", "tekihan", "check", "report.pdf", "--json", "-"]
    results = json.loads(subprocess.run(command, cwd=tmp_path, capture_output=True, check=True).stdout)["results"]
    found = [(r["status"], r["subject"]["mark"]) for r in results if r["rule"] == "parapet.slenderness"]
    assert found == [("query", "P1")]

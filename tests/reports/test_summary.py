import pytest

import tekihan
from tekihan.reports.summary import summary
from tests.reports.buildings import write_building, write_rule
from tests.shared_data import EXAMPLES


def screen(review):
    lines = list(summary(review, 100))
    assert sum(-(-line.cell_len // 100) for line in lines) <= 34  # one more says what was written
    return "\n".join(line.plain for line in lines)


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_the_examples_fit_one_screen(lang):
    for name in ("faulty-office", "piloti-apartment", "model-faulty"):
        review = tekihan.check(EXAMPLES / name, lang=lang)
        text = screen(review)
        assert all(f"{result.rule}:" in text for result in review.results if result.status == "fail")


def test_the_real_building_fits_one_screen(real_review):
    assert "検定比 5.9" in screen(real_review)


def test_so_do_more_rules_than_there_are_rows(tmp_path):
    rules = write_rule(tmp_path / "rules", "    checks: [{say: Look.}]\n")
    start, rule = (rules / "office.yaml").read_text(encoding="utf-8").split("rules:\n")
    (rules / "office.yaml").write_text(
        f"{start}rules:\n" + "".join(rule.replace("office.ratio", f"o.r{n}") for n in range(60))
    )
    text = screen(tekihan.check(write_building(tmp_path / "b"), rules=rules, lang="en"))
    assert "fail 182" in text and "[fail] Office ratio x3, [fail] Office ratio x3" in text


def test_what_was_not_checked_does_not_read_as_a_pass(cli, tmp_path):
    ran = cli("check", write_building(tmp_path, {"X1-Y1": 0.5}), "--lang", "en")
    assert ran.status == 0 and "Not checked, and so not passed" in ran.out


def test_users_text_cannot_drive_the_terminal(cli, tmp_path):
    out = cli("check", write_building(tmp_path, mark="[red]\x1b[2J")).out
    assert "[red]" in out.lower() and "\x1b" not in out


def test_a_list_of_ratios_does_not_count_as_the_shear_chapter(cli, tmp_path):
    (tmp_path / "ratios.csv").write_text("検定比一覧\n部材,階,位置,曲げ検定比\n柱,1F,X1-Y1,0.5\n", encoding="utf-8")
    lines = cli("check", tmp_path / "ratios.csv").out.splitlines()
    assert [line.partition(":")[0] for line in lines if "せん断・付着・定着" in line] == ["判定していない章"]

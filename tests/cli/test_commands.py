"""The commands as a user runs them: in a process of their own."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from tests.shared_data import EXAMPLES, ROOT


def tekihan(*arguments, encoding="utf-8"):
    environment = {**os.environ, "PYTHONIOENCODING": encoding}
    done = subprocess.run(
        [sys.executable, "-m", "tekihan", *map(str, arguments)], cwd=ROOT, env=environment, capture_output=True
    )
    assert b"Traceback" not in done.stderr
    return done


def test_exit_status_follows_the_worst_result():
    assert tekihan("check", EXAMPLES / "sound-office").returncode == 0
    done = tekihan("check", EXAMPLES / "piloti-apartment", "--json", "-", "--lang", "en")
    assert done.returncode == 1
    review = json.loads(done.stdout)
    assert review["results"][0]["status"] == "fail"
    assert str(ROOT) not in done.stdout.decode()


def test_a_rule_that_breaks_gives_3(tmp_path):
    (tmp_path / "endless.yaml").write_text(
        "format: 1\nkinds: {counter: {title: c, fields: {n: number}}}\nrules:\n"
        "- {id: a, title: a, clauses: [order-82], for: {s: storey}, derive: [{kind: counter, fields: {n: 0}}]}\n"
        "- {id: b, title: b, clauses: [order-82], for: {c: counter}, derive: [{kind: counter, fields: {n: c.n + 1}}]}\n"
    )
    assert tekihan("check", EXAMPLES / "sound-office", "--rules", tmp_path).returncode == 3


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("fruit,price\napple,100\n", "no table"),
        ("階,方向,Qu(mm),Qun(kN)\n1F,X,1,1\n", "wrong dimension"),
        (None, "no such file"),
    ],
)
def test_unusable_input_gives_2_and_one_message(content, cause, tmp_path):
    if content is not None:
        (tmp_path / "input.csv").write_text(content, encoding="utf-8")
    done = tekihan("check", tmp_path / "input.csv", "--lang", "en")
    (message,) = done.stderr.decode().splitlines()
    assert done.returncode == 2
    assert "input.csv" in message
    assert cause in message


def test_settings_come_from_the_config_file(tmp_path):
    config = tmp_path / "office.yaml"
    config.write_text("format: 1\nsettings: {near_limit: 0.8}\n")
    review = json.loads(tekihan("check", EXAMPLES / "sound-office", "--config", config, "--json", "-").stdout)
    assert [
        r["subject"]["storey"] for r in review["results"] if (r["rule"], r["status"]) == ("member.near-limit", "query")
    ] == ["2FL"]
    config.write_text("format: 1\nsettings: {near_limt: 0.8}\n")
    done = tekihan("check", EXAMPLES / "sound-office", "--config", config)
    assert done.returncode == 2
    assert b"office.yaml" in done.stderr
    assert b"near_limit" in done.stderr


def test_japanese_paths_and_a_cp932_pipe(tmp_path):
    folder = shutil.copytree(EXAMPLES / "piloti-apartment", tmp_path / "構造 計算書")
    (folder / "𠮷田邸の表.csv").write_text("No,メッセージ\nW0001,😀\x1b[31m[bold]\n", encoding="utf-8")
    done = tekihan("check", folder, "--out", tmp_path / "審査", encoding="cp932")
    assert done.returncode == 1
    assert "不適合" in done.stdout.decode("cp932")
    assert b"\x1b" not in done.stdout
    assert "😀" in (tmp_path / "審査" / "review.json").read_text(encoding="utf-8")
    assert "😀" in tekihan("check", folder, "--json", "-", encoding="cp932").stdout.decode("utf-8")


def test_calc():
    arguments = ["b=30cm", "d=1m", "pt=1%", "fc=24N/mm2", "m_qd=1", "pw=0.002", "fwy=295"]
    answer = json.loads(tekihan("calc", "arakawa-shear", *arguments, "--json").stdout)
    assert (answer["value"], answer["unit"], answer["steps"]["j"]["value"]) == (pytest.approx(840_761, abs=1), "N", 875)
    assert tekihan("calc", "arakawa-shear", *arguments[1:], "b=3kN").returncode == 2
    listed = {entry["name"] for entry in json.loads(tekihan("calc", "--json").stdout)}
    fixed = "arakawa-shear slab-stiffness anchorage-length truss-arch-shear sabtec-damage-shear jsce-seismic-coefficient restraint-force"
    assert listed >= set(fixed.split())


def test_rules_commands(tmp_path):
    assert b"List the rules" in tekihan("rules", "--lang", "en", "--help").stdout
    listed = json.loads(tekihan("rules", "list", "--json").stdout)
    assert {"id": "storey.drift", "title": "層間変形角", "clauses": ["order-82-2", "order-81"]} in listed
    assert "drift <= 1/200" in tekihan("rules", "show", "storey.drift").stdout.decode()
    (tmp_path / "mine.yaml").write_text(
        "format: 1\nrules:\n- {id: mine, title: m, clauses: [order-82], for: {s: storey}, checks: [{require: s.height < 4 m, say: tall}],\n"
        "   examples: [{name: wrong, given: {storey: {storey: 1F, height: 5000}}, expect: pass}]}\n"
    )
    done = tekihan("rules", "test", tmp_path, "--lang", "en")
    assert done.returncode == 1
    assert "expected pass, got fail" in done.stdout.decode()


def test_help_and_a_default_check_leave_heavy_libraries_alone():
    def imported(*arguments):
        done = subprocess.run(
            [sys.executable, "-X", "importtime", "-m", "tekihan", *arguments], cwd=ROOT, capture_output=True
        )
        return {line.rpartition("|")[2].strip() for line in done.stderr.decode().splitlines()}

    assert not imported("--help") & {"pydantic", "pint", "openpyxl", "yaml"}
    checked = imported("check", str(EXAMPLES / "piloti-apartment"))
    assert "pydantic" in checked
    assert not checked & {"pandas", "scipy.sparse", "pypdfium2", "tekihan.calc.frame"}

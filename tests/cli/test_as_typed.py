"""The command line as people type it, on Windows too."""

import errno
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tekihan.cli.arguments import as_a_shell_would
from tekihan.errors import InputError
from tekihan.reports import output
from tests.shared_data import EXAMPLES, ROOT

BUILDING = EXAMPLES / "office-sheets"


def test_a_file_alone_is_checked(cli):
    assert cli(BUILDING, "--json", "-") == cli("check", BUILDING, "--json", "-")
    assert cli("--lang", "en", BUILDING) == cli("check", BUILDING, "--lang", "en")


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["chek"], "コマンド 'chek' はありません"),
        (["check"], "を指定してください"),
        (["check", "a", "--outt", "b"], "オプション --outt はありません"),
        (["check", "a", "--out"], "には値が必要です"),
        (["check", "a", "--matcher", "x"], "のどれかにしてください"),
        (["ない.pdf"], "ない.pdf: ファイルがありません"),
    ],
)
def test_usage_errors_are_in_japanese(cli, arguments, said):
    ran = cli(*arguments)
    assert ran.status == 2 and said in ran.err


def test_brackets_are_part_of_a_name_and_stars_are_not(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("耐力1.csv", "耐力[1].csv"):
        Path(name).touch()
    typed = ["耐力[1].csv", "耐力[1]*", "*.csv", "name=H-400*200"]
    assert list(as_a_shell_would(typed)) == ["耐力[1].csv", "耐力[1].csv", "耐力1.csv", "耐力[1].csv", "name=H-400*200"]


def test_output_redirected_as_cp932_keeps_its_units():
    command = [sys.executable, "-m", "tekihan", "calc", "flip-stress"]
    done = subprocess.run(command, cwd=ROOT, env=os.environ | {"PYTHONIOENCODING": "cp932"}, capture_output=True)
    assert "kN・m" in done.stderr.decode("cp932")


@pytest.mark.parametrize(
    ("text", "line", "sign"),
    [
        ("format: 1\nsettings:\n\u3000near_limit: 0.9\n", 3, "空白"),
        ("format：1\n\nsettings:\n  near_limit: 0.9\n", 1, "コロン"),
        ("format: 1\nsettings:\n  near_limit:\u30000.9\n", 3, "空白"),
        ("format: 1\nsettings:\n  near_limit：0.9\n", 3, "コロン"),
    ],
)
def test_a_full_width_sign_in_yaml_is_named_with_its_line(cli, tmp_path, text, line, sign):
    (tmp_path / "設定.yaml").write_text(text, encoding="cp932")
    ran = cli("check", BUILDING, "--config", tmp_path / "設定.yaml")
    assert ran.status == 2 and f"設定.yaml:{line}: 全角の{sign}" in ran.err


def test_no_permission_is_not_an_internal_error(cli, monkeypatch):
    def refuse(path):
        raise PermissionError(errno.EACCES, "Permission denied", str(path))

    monkeypatch.setattr(Path, "is_dir", refuse)
    ran = cli("check", "他人のフォルダ")
    assert ran.status == 2 and "アクセス権" in ran.err


def test_a_brief_lock_is_waited_for_and_a_long_one_undoes_the_rest(tmp_path, monkeypatch):
    paths = [tmp_path / f"review.{suffix}" for suffix in ("xlsx", "html", "json")]
    output.write_files({path: ["old"] for path in paths[:2]})
    replace, refusals = Path.replace, [2]

    def locked(self, target):
        if target.suffix == ".html" and refusals[0]:
            refusals[0] -= 1
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(self, target)

    monkeypatch.setattr(Path, "replace", locked)
    output.write_files({path: ["new"] for path in paths})
    refusals[0] = 99
    with pytest.raises(InputError, match=r"review\.html"):
        output.write_files({path: ["newer"] for path in paths})
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {path.name: "new" for path in paths}
    assert len(output.draft_of(paths[0]).name) <= len(paths[0].name)


def test_verify_tells_another_system_from_another_version_and_from_an_edit(cli, tmp_path):
    stored = tmp_path / "review.json"
    written = cli("check", BUILDING, "--json", "-").out

    def verify(scale, **changes):
        review = json.loads(written, parse_float=lambda text: float(text) * scale) | changes
        stored.write_text(json.dumps(review), encoding="utf-8")
        return cli("verify", stored, BUILDING, "--lang", "en")

    assert verify(1 + 1e-12).status == 0
    assert "so it has been edited" in verify(1.0, results=json.loads(written)["results"][1:]).out
    assert verify(1.001).status == 1
    assert "made by another version (0.1.0)" in verify(1.0, version="0.1.0").out

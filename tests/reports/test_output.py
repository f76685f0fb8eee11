"""Reports are written whole or not at all, and never over an input or an answer."""

import errno
import json
from pathlib import Path

import pytest

from tekihan.review.document import Document
from tests.reports.buildings import fill_in, read_json, write_building


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture
def earlier(cli, tmp_path):
    """The reports of an earlier submission, which the building no longer matches."""
    cli("check", write_building(tmp_path / "b"), "--out", tmp_path / "out")
    write_building(tmp_path / "b", {"X1-Y1": 0.5})
    return contents(tmp_path / "out")


def test_out_writes_three_reports_and_the_same_bytes_each_time(cli, tmp_path):
    for name in "12":
        cli("check", write_building(tmp_path / "b"), "--out", tmp_path / name)
    assert sorted(contents(tmp_path / "1")) == ["review.html", "review.json", "review.xlsx"]
    assert contents(tmp_path / "1") == contents(tmp_path / "2")
    piped = cli("check", tmp_path / "b", "--json", "-", "--html", tmp_path / "r.html").out
    assert json.loads(piped) == read_json(tmp_path / "1" / "review.json")


def test_a_workbook_open_in_excel(cli, earlier, monkeypatch, tmp_path):
    replace = Path.replace

    def locked(self, target):
        if target.suffix == ".xlsx":
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(self, target)

    monkeypatch.setattr(Path, "replace", locked)
    ran = cli("check", tmp_path / "b", "--out", tmp_path / "out")
    assert ran.status == 2 and "review.xlsx" in ran.err and "Excel" in ran.err
    assert contents(tmp_path / "out") == earlier


@pytest.mark.parametrize(
    ("stop", "status", "said"),
    [(OSError(errno.ENOSPC, "No space left on device"), 2, "No space left"), (KeyboardInterrupt(), 130, "")],
)
def test_a_full_disk_or_ctrl_c_in_the_last_report(cli, earlier, monkeypatch, tmp_path, stop, status, said):
    def chunks(_document):
        yield b"{"
        raise stop

    monkeypatch.setattr(Document, "encoded", chunks)
    ran = cli("check", tmp_path / "b", "--out", tmp_path / "out")
    assert ran.status == status and said in ran.err and "Traceback" not in ran.err
    assert contents(tmp_path / "out") == earlier


@pytest.mark.parametrize("flag", ["--json", "--html", "--xlsx"])
def test_an_input_is_never_an_output(cli, tmp_path, flag):
    building = write_building(tmp_path / "b")
    (building / "settings.yaml").write_text("format: 1\n")
    before = contents(building)
    for name in before:
        ran = cli("check", building, "--config", building / "settings.yaml", flag, building / ".." / "b" / name)
        assert ran.status == 2 and "入力ファイル" in ran.err
    assert contents(building) == before


def test_a_folder_or_a_shared_path_is_refused(cli, tmp_path):
    building = write_building(tmp_path / "b")
    assert "フォルダです" in cli("check", building, "--html", tmp_path).err
    assert "同じです" in cli("check", building, "--html", tmp_path / "r", "--json", tmp_path / "r").err


def test_out_may_be_the_buildings_own_folder(cli, tmp_path):
    building = write_building(tmp_path / "b")
    cli("check", building, "--out", building)
    first = contents(building)
    assert cli("check", building, "--out", building).status == 1
    assert contents(building) == first
    fill_in(building / "review.xlsx", building / "回答.xlsx")
    assert cli("verify", building / "review.json", building).status == 0


def test_answers_are_never_overwritten(cli, tmp_path):
    building = write_building(tmp_path / "b")
    cli("check", building, "--out", building)
    workbook = fill_in(building / "review.xlsx", building / "review.xlsx")
    before = contents(building)
    for more in ([], ["--responses", workbook]):
        ran = cli("check", building, "--out", building, *more)
        assert ran.status == 2 and "上書きしません" in ran.err
    assert contents(building) == before

    # Answers that were only carried over from another file are no loss.
    answered = workbook.rename(building / "回答.xlsx")
    for _ in range(2):
        assert cli("check", building, "--out", building, "--responses", answered).status == 0
    assert cli("check", building, "--out", building).status == 2

"""Every file of a folder is read or listed, but tekihan's own outputs are neither."""

import pytest

import tekihan
from tekihan.importers.assembly.building import import_building
from tekihan.importers.remembering import remember_readings
from tekihan.workflows.reporting import Targets, write_reports
from tests.importers.sheets import CAPACITY, EXPECTED, capacities, refusal


def folder_of(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, encoding="utf-8")
    return root


def test_subfolders_are_read_and_other_files_listed(tmp_path):
    others = {"図面/伏図.dwg": "x", "memo.txt": "x", "見積.csv": "品名,単価\n生コン,18000\n", "空.csv": "", "a.xml": "<?xml version='1.0'?><a/>"}  # fmt: skip
    building = import_building(
        [folder_of(tmp_path, {"計算/耐力/b.csv": CAPACITY, "~$b.xlsx": "x", ".git/c": "x", **others})]
    )
    assert capacities(building) == EXPECTED
    assert {entry.file for entry in building.unread} == set(others)


def test_a_file_that_is_named_or_alone_must_be_recognised(tmp_path):
    folder_of(tmp_path, {"a/見積.csv": "品名,単価\n生コン,18000\n", "b.csv": CAPACITY})
    assert "no table with data" in refusal(import_building, [tmp_path / "a"])
    assert "no table with data" in refusal(import_building, [tmp_path, tmp_path / "a" / "見積.csv"])


def test_a_bad_cell_in_a_folder_still_stops_the_run(tmp_path):
    folder_of(tmp_path, {"a.csv": CAPACITY, "b.csv": CAPACITY.replace("2400", "未定")})
    assert "b.csv line 3" in refusal(import_building, [tmp_path])


@pytest.mark.parametrize("out", [".", "結果/1回目"])
def test_reports_written_into_the_folder_change_nothing(tmp_path, out):
    first = tekihan.check(folder_of(tmp_path, {"a.csv": CAPACITY}))
    write_reports(first, Targets(*[None] * len(Targets._fields)).or_in(tmp_path / out))
    assert len(list((tmp_path / out).glob("review.*"))) == 3
    assert tekihan.check(tmp_path).to_json() == first.to_json()


def test_an_unchanged_file_is_read_once_where_readings_are_remembered(tmp_path):
    def fact():
        return next(f for f in import_building([tmp_path]).facts if f.kind == "storey_capacity")

    folder_of(tmp_path, {"a.csv": CAPACITY})
    assert fact() is not fact()
    remember_readings()
    try:
        assert fact() is fact()
        folder_of(tmp_path, {"a.csv": CAPACITY.replace("2400", "2500")})
        assert fact().values["qu"] == 2_500_000
    finally:
        remember_readings(0)

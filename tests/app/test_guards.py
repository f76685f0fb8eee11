"""The desk keeps calculations to its own page, and loses nothing when things go wrong."""

import os
import signal
from pathlib import Path

import pytest

from tekihan.app.answered import joined
from tekihan.app.bench import Bench
from tekihan.app.folder import Shelf
from tekihan.review.ledger import Ledger, Row
from tests.app.running import App
from tests.shared_data import EXAMPLES

FILES = sorted((EXAMPLES / "piloti-apartment").glob("*.csv"))


@pytest.mark.parametrize("path", ["/", "/api/jobs"])
def test_only_the_key_host_and_origin_of_this_start_are_answered(app, path):
    key = {"X-Key": app.key}
    refused = [
        {},
        {"X-Key": app.key[:-1]},
        key | {"Host": f"example.test:{app.port}"},
        key | {"Origin": "http://example.test"},
        key | {"Origin": "null"},
    ]
    assert [app.request("GET", path, headers=headers)[0] for headers in refused] == [403] * len(refused)
    assert app.request("GET", path, headers=key | {"Origin": f"http://127.0.0.1:{app.port}"})[0] == 200


@pytest.mark.skipif(not Path("/proc/net/tcp").exists(), reason="reads Linux's table of sockets")
def test_it_listens_on_loopback_alone(app):
    tables = (Path("/proc/net", name) for name in ("tcp", "tcp6"))
    sockets = (line.split() for table in tables if table.exists() for line in table.read_text().splitlines())
    listening = [local for _, local, _, state, *_ in sockets if state == "0A" and local.endswith(f":{app.port:04X}")]
    assert listening == [f"0100007F:{app.port:04X}"]


@pytest.mark.parametrize(
    "name",
    ["../a.csv", "a/../../b.csv", "/a.csv", "..\\a.csv", "C:a.csv", "NUL.csv", "a.csv.", "", "a\0.csv", "あ" * 99],
)
def test_no_name_leads_outside_the_job(app, name):
    job = app.call("POST", "/jobs", {"name": "../../名前"})
    before = set(app.folder.parent.rglob("*"))
    assert app.upload(job, name, b"a,b")[0] == 400
    assert set(app.folder.parent.rglob("*")) == before
    assert (app.folder / job).resolve().parent == app.folder.resolve()


def test_an_upload_keeps_to_the_limit_and_never_replaces_a_file(app):
    job = app.call("POST", "/jobs", {"name": "limits"})
    too_long = {"X-Key": app.key, "Content-Length": "500000001"}
    status, said = app.request("PUT", f"/api/jobs/{job}/files?name=a.csv", b"a", too_long)
    assert status == 400 and "500 MB" in said.decode()
    assert [app.upload(job, "a.csv", content)[0] for content in (b"one", b"one", b"two")] == [200, 200, 400]
    assert (app.folder / job / "round-1" / "inputs" / "a.csv").read_bytes() == b"one"


def test_a_bad_file_is_named_and_can_be_taken_out(app, tmp_path):
    (tmp_path / "壊れた.pdf").write_bytes(b"%PDF-1.7 and nothing more")
    job = app.screened([tmp_path / "壊れた.pdf"], "bad")
    assert "壊れた.pdf" in job["status"]["error"] and job["view"] is None
    app.call("DELETE", "/jobs/bad/files/壊れた.pdf")
    for file in FILES:
        app.upload("bad", file.name, file.read_bytes())
    app.call("POST", "/jobs/bad/run")
    assert app.finished("bad")["rows"]
    assert [path.name for path in (app.folder / "bad").rglob("*.pdf")] == ["壊れた.pdf"]


def test_a_worker_that_dies_takes_down_only_its_own_run(tmp_path):
    bench, jobs = Bench(), [Shelf(tmp_path).new_job(name, "en") for name in "ab"]
    try:
        for job in jobs:
            for file in FILES:
                (job.round.inputs / file.name).write_bytes(file.read_bytes())
            bench.start(job)
        bench.runs["a"].worker.stop()
        with bench.changed:
            assert bench.changed.wait_for(lambda: all(r.state in ("done", "failed") for r in bench.runs.values()), 120)
        assert "crashed" in bench.runs["a"].error.message("en")
        assert [job.round.unfinished.exists() for job in jobs] == [True, False]
    finally:
        bench.close()


def test_killing_the_server_loses_no_edit_and_changes_the_key(tmp_path, cli):
    first = App(tmp_path)
    try:
        job = first.screened(FILES)
        edit = {"seen": job["rows"][0]["seen"], "action": "reword", "words": {"text": "直した文言"}}
        first.call("POST", "/jobs/job/rows/1", edit)
    finally:
        first.stop(signal.SIGKILL if os.name == "posix" else signal.SIGTERM)
    second = App(tmp_path)
    try:
        assert second.request("GET", "/api/jobs", headers={"X-Key": first.key})[0] == 403
        assert second.call("GET", "/jobs/job")["rows"][0]["text"] == "直した文言"
        assert second.request("POST", "/api/jobs/job/rows/1", edit)[0] == 409
    finally:
        second.stop()
    assert cli("verify", tmp_path / "job").status == 0


def test_an_answer_whose_run_fails_is_taken_back(app):
    app.screened(FILES, "refused")
    app.upload("refused", "broken.layout.yaml", b"layouts: [")
    app.call(
        "POST",
        "/jobs/refused/answers",
        {"table": "beam_section", "rows": [{"storey": "2FL", "mark": "G9", "b": "400"}]},
    )
    job = app.finished("refused")
    assert job["typed"] == {}
    assert "broken.layout.yaml" in job["status"]["error"]


def test_a_job_from_a_later_version_is_listed_with_the_reason(app):
    (app.folder / "later").mkdir()
    (app.folder / "later" / "job.json").write_text('{"format": 2}')
    assert "更新" in next(job for job in app.call("GET", "/jobs") if job["id"] == "later")["error"]


def test_the_workbook_and_later_work_at_the_desk_are_joined():
    sent = Ledger(rows=[Row(number=1, rule="a"), Row(number=2, rule="b")])
    ours = sent.reword(1, text="desk").withdraw(2).add("added at the desk")
    theirs = sent.answer(1, "the designer's answer").add("added in Excel")
    rows = joined(ours, theirs, [sent]).rows
    assert [(row.number, row.edits.get("text"), row.answer, row.decision) for row in rows] == [
        (1, "desk", "the designer's answer", ""),
        (2, None, "", "withdrawn"),
        (3, "added at the desk", "", ""),
        (4, "added in Excel", "", ""),
    ]

"""The main job, `batch` and the desk, as a Windows program. `.ci/wine` runs this in a folder that it has laid out."""

import ctypes
import json
import locale
import shutil
import subprocess
import sys
import threading
import time
import urllib.request
from pathlib import Path
from urllib.parse import quote

TEKIHAN = [sys.executable, "-m", "tekihan"]


def run(*arguments, status=1):
    done = subprocess.run([*TEKIHAN, *map(str, arguments)], input=b"", capture_output=True)
    said = (done.stdout + done.stderr).decode("cp932")
    assert done.returncode == status, (arguments, done.returncode, said)
    return said


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def the_main_job():
    assert "不適合" in run("建物", "--out", "結果")
    assert sorted(contents("結果")) == ["review.html", "review.json", "review.xlsx"]
    run("template", "入力.xlsx", "--for", "結果/review.json", status=0)
    run("check", "建物", "--responses", "結果/review.xlsx", "--out", "結果2")
    assert "変化なし" in run("diff", "結果/review.json", "結果2/review.json", status=0)
    if Path("計算書.pdf").exists():
        assert "591" in run("check", "計算書.pdf", "--out", "PDFの結果")
        assert Path("PDFの結果/review.pdf").stat().st_size


def reviews_made_on_linux():
    for review in Path().glob("linux-*.json"):
        assert "一致しました" in run("verify", review, review.stem.removeprefix("linux-"), status=0)


def brackets_and_wildcards():
    Path("耐力1.csv").write_text("保有水平耐力\n階,方向,Qun,Qu\n1F,X,100,150\n", encoding="cp932")
    Path("耐力[1].csv").write_text("保有水平耐力\n階,方向,Qun,Qu\n2F,X,100,50\n", encoding="cp932")
    run("check", "耐力[1].csv", "--json", "one.json")
    run("check", "耐力*.csv", "--json", "both.json")
    names = [[file["name"] for file in json.loads(Path(n).read_bytes())["inputs"]] for n in ("one.json", "both.json")]
    assert names == [["耐力[1].csv"], ["耐力1.csv", "耐力[1].csv"]]


def redirected_output():
    said = run("calc", "flip-stress", status=2)
    assert "kN・m" in said and "kN?m" not in said, said


def a_report_held_open():
    before = contents("結果")
    with Path("結果/review.html").open("rb"):
        assert "review.html" in run("check", "耐力[1].csv", "--out", "結果", status=2)
    assert contents("結果") == before
    from tekihan.reports.output import write_files

    threading.Timer(0.3, Path("結果/review.html").open("rb").close).start()  # noqa: SIM115
    write_files({Path("結果/review.html"): ["new"]})
    assert contents("結果")["review.html"] == b"new"


def batch():
    for name in ("一号棟", "二号棟"):
        shutil.copytree("建物", Path("物件", name))
    for out in ("物件/前回", "物件/今回"):
        run("batch", "物件", "--out", out)
    assert sorted(path.name for path in Path("物件/今回").iterdir()) == ["index.html", "一号棟", "二号棟"]


def the_desk():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    app = subprocess.Popen([*TEKIHAN, "app", "案件", "--no-browser"], **pipes)
    try:
        url = app.stdout.readline().decode().strip()
        base, _, key = url.partition("/?key=")
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))

        def call(method, path, body=None):
            request = urllib.request.Request(f"{base}/api{path}", body, {"X-Key": key}, method=method)
            return json.load(direct.open(request, timeout=120))

        assert b"<title>tekihan</title>" in direct.open(url, timeout=120).read()
        job = "/jobs/" + quote(call("POST", "/jobs", json.dumps({"name": "住宅"}).encode()))
        for file in Path("建物").glob("*.csv"):
            call("PUT", f"{job}/files?name={file.name}", file.read_bytes())
        call("POST", f"{job}/run")
        for _ in range(600):
            if (found := call("GET", job))["status"]["state"] in ("done", "failed"):
                break
            time.sleep(0.3)
        assert "capacity.qu" in [row["rule"] for row in found["rows"]], found["status"]
    finally:
        app.kill()
    run("verify", "案件/住宅", status=0)


def the_launcher_without_python():
    bare = {"PATH": r"C:\windows\system32", "SystemRoot": r"C:\windows"}
    # By its full path, as a double click gives it.
    command = [r"C:\windows\system32\cmd.exe", "/c", shutil.copy("start-tekihan.bat", "C:\\")]
    done = subprocess.run(command, input=b"\r\n", capture_output=True, env=bare)
    assert done.returncode == 1 and b"https://www.python.org/downloads/" in done.stdout, done


sys.stdout.reconfigure(encoding="utf-8")
sys.stderr.reconfigure(encoding="utf-8")
assert (sys.platform, locale.getencoding()) == ("win32", "cp932")
# Wine starts its desktop for the first program that needs one, and it would hold that program's pipes open.
ctypes.windll.user32.GetDesktopWindow()
for step in (
    the_main_job,
    reviews_made_on_linux,
    brackets_and_wildcards,
    redirected_output,
    a_report_held_open,
    batch,
    the_desk,
    the_launcher_without_python,
):
    step()
    print(f"under wine: {step.__name__.replace('_', ' ')}", flush=True)

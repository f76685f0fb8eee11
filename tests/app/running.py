"""`tekihan app` as a user starts it, and a browser to work it with."""

import json
import os
import signal
import subprocess
import sys
import time
import urllib.error
import urllib.request
from contextlib import contextmanager
from urllib.parse import parse_qs, quote, urlsplit

from tests.reports.programs import program
from tests.shared_data import ROOT

_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))
_QUIET = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"]


class App:
    def __init__(self, folder, *options):
        self.folder = folder
        command = [sys.executable, "-m", "tekihan", "app", str(folder), "--no-browser", *options]
        self.process = subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8")
        self.url = self.process.stdout.readline().strip()
        parts = urlsplit(self.url)
        self.port, self.key = parts.port, parse_qs(parts.query)["key"][0]

    def stop(self, how=signal.SIGINT):
        if self.process.poll() is None:
            self.process.send_signal(how if os.name == "posix" else signal.SIGTERM)
        self.process.wait(20)
        self.process.stdout.close()

    def request(self, method, path, body=None, headers=None):
        sent = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
        headers = {"X-Key": self.key} if headers is None else headers
        request = urllib.request.Request(f"http://127.0.0.1:{self.port}{path}", sent, headers, method=method)
        try:
            with _DIRECT.open(request, timeout=120) as response:
                return response.status, response.read()
        except urllib.error.HTTPError as error:
            with error:
                return error.code, error.read()

    def call(self, method, path, body=None):
        status, content = self.request(method, f"/api{quote(path, safe='/?=%')}", body)
        assert status == 200, content.decode()
        return json.loads(content)

    def upload(self, job, name, content):
        return self.request("PUT", f"/api/jobs/{quote(job)}/files?name={quote(name, safe='')}", content)

    def finished(self, job):
        deadline, status = time.monotonic() + 120, self.call("GET", f"/jobs/{job}/status/0")
        while status["state"] in ("running", "writing") and time.monotonic() < deadline:
            status = self.call("GET", f"/jobs/{job}/status/{status['tick']}")
        return self.call("GET", f"/jobs/{job}")

    def screened(self, files, name="job"):
        job = self.call("POST", "/jobs", {"name": name})
        for file in files:
            assert self.upload(job, file.name, file.read_bytes())[0] == 200
        self.call("POST", f"/jobs/{job}/run")
        return self.finished(job)


@contextmanager
def browser():
    from playwright.sync_api import sync_playwright

    executable = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=executable, args=_QUIET)
        try:
            yield chromium.new_context(viewport={"width": 1366, "height": 768})
        finally:
            chromium.close()

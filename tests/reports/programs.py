"""The outside programs that open the reports."""

import html
import json
import os
import re
import shutil
import subprocess
import tempfile

import pytest

_QUIET = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"


def program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    if found is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not on PATH")
    return found


def saved_by_libreoffice(workbook, profile_folder):
    """Opens it and saves it again, in a folder beside it."""
    profile = f"-env:UserInstallation={(profile_folder / 'profile').as_uri()}"
    folder = workbook.parent / "saved"
    command = [program("soffice"), profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, workbook]
    subprocess.run(command, check=True, capture_output=True, timeout=180)
    return folder / workbook.name


def chromium(page, *arguments):
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    browser = program("chromium", "chromium-browser", "google-chrome")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        command = [browser, *_QUIET.split(), *as_root, f"--user-data-dir={profile}", *arguments, page.as_uri()]
        return subprocess.run(command, check=True, capture_output=True, timeout=180).stdout.decode()


def drive(page, script):
    """Runs the body of an async function in a copy of the page, and returns its value. A script error fails."""
    listen = "<script>const errors = []; onerror = (message) => errors.push(message);</script>"
    run = f"""<script>
    const all = (selector) => [...document.querySelectorAll(selector)];
    const texts = (selector) => all(selector).map((node) => node.textContent.trim());
    const click = (selector) => document.querySelector(selector).dispatchEvent(new MouseEvent("click", {{bubbles: true}}));
    const choose = (selector, value) => {{
      const field = document.querySelector(selector);
      field.value = value;
      field.dispatchEvent(new Event("input", {{bubbles: true}}));
    }};
    const unfold = (node) => {{ node.open = true; node.dispatchEvent(new Event("toggle")); }};
    (async () => {{ {script} }})().catch((error) => errors.push(error.stack)).then((value) => {{
      document.body.textContent = JSON.stringify({{value, errors}});
    }});
    </script>"""
    copy = page.with_name(f"driven-{page.name}")
    text = page.read_text(encoding="utf-8").replace("<body>", f"<body>{listen}").replace("</body>", f"{run}</body>")
    copy.write_text(text, encoding="utf-8")
    told = json.loads(html.unescape(re.search(r"<body>(.*)</body>", chromium(copy, "--dump-dom"), re.DOTALL)[1]))
    assert told["errors"] == []
    return told["value"]

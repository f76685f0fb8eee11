"""The desk against `tekihan check`, on the real report: python -m benchmarks.desk [ROUNDS]

In each round: the command to its summary; then, in Chromium with the desk just opened, from dropping the PDF to the
first finding on screen; then from saving the site's form to the changed verdicts on screen.
"""

import subprocess
import sys
import tempfile
import time
from statistics import median

from benchmarks.end_to_end import REAL, ROOT
from benchmarks.ratios import compared
from tests.app.running import App, browser

PAUSE = 5  # seconds that a person takes to find the file, or to fill in the form


def one_round() -> tuple[float, float, float]:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-m", "tekihan", "check", REAL / "report.pdf"], cwd=ROOT, capture_output=True)
    check = time.perf_counter() - start
    with tempfile.TemporaryDirectory() as folder, browser() as context:
        app, page = App(folder), context.new_page()
        try:
            page.goto(app.url)
            time.sleep(PAUSE)
            start = time.perf_counter()
            page.set_input_files("#new input[name=files]", REAL / "report.pdf")
            page.wait_for_function("() => document.querySelector('.row.current')", timeout=120_000)
            first = time.perf_counter() - start
            page.click("[data-tab=answers]")
            page.click("[data-table=site]")
            page.fill("form.answer [name=snow_depth]", "30")
            page.select_option("form.answer [name=heavy_snow]", "いいえ")
            time.sleep(PAUSE)
            start = time.perf_counter()
            page.click("form.answer button.primary")
            page.wait_for_function("() => document.querySelector('#turned table')", timeout=120_000)
            return check, first, time.perf_counter() - start
        finally:
            app.stop()


def main() -> None:
    check, first, answer = zip(*(one_round() for _ in range(int(next(iter(sys.argv[1:]), 5)))), strict=True)
    print(f"tekihan check   {median(check):5.2f} s")
    print(f"first finding   {median(first):5.2f} s {compared(first, check)}; aim 1.2")
    print(f"a form's answer {median(answer):5.2f} s {compared(answer, check)}; aim 0.5")


if __name__ == "__main__":
    main()

"""Whole commands on the real building, each against a baseline timed in the same run.

    python -m benchmarks.end_to_end [--no-pdf]

Wall time of fresh processes: the median and range of the ratio over eleven rounds. Bytecode and the rules are cached, as
they are from the second run on, and the reports go to a new folder.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from benchmarks.ratios import compared

ROOT = Path(__file__).resolve().parent.parent
REAL = ROOT.parent / "shared" / "data" / "ss7-rc3"
EXTRACT = "import sys, pypdfium2\nfor page in pypdfium2.PdfDocument(sys.argv[1]): page.get_textpage().get_text_range()"
ROUNDS = 11
TARGETS = [
    ("CSV to JSON", "imports", 4),
    ("--help", "imports", 1),
    ("PDF to summary", "PDF text", 3),
    ("PDF to all reports", "PDF text", 4.5),
]


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": scratch}
        commands = {
            "imports": ["-c", "import pydantic, pint, openpyxl"],
            "--help": ["-m", "tekihan", "--help"],
            "CSV to JSON": ["-m", "tekihan", "check", REAL / "results.csv", "--json", Path(scratch, "review.json")],
            "PDF text": ["-c", EXTRACT, REAL / "report.pdf"],
            "PDF to summary": ["-m", "tekihan", "check", REAL / "report.pdf"],
            "PDF to all reports": ["-m", "tekihan", "check", REAL / "report.pdf", "--out", Path(scratch, "out")],
        }
        commands = {name: line for name, line in commands.items() if "PDF" not in name or "--no-pdf" not in sys.argv}
        seconds: dict[str, list[float]] = {name: [] for name in commands}
        for _ in range(1 + ROUNDS):  # the first fills the bytecode cache
            for name, arguments in commands.items():
                shutil.rmtree(Path(scratch, "out"), ignore_errors=True)
                start = time.perf_counter()
                done = subprocess.run([sys.executable, *arguments], cwd=ROOT, env=environment, capture_output=True)
                seconds[name].append(time.perf_counter() - start)
                if done.returncode > 1 or done.stderr:
                    raise SystemExit(done.stderr.decode())
    for name, baseline, limit in (target for target in TARGETS if target[0] in seconds):
        own, other = seconds[name][1:], seconds[baseline][1:]
        print(f"{name:22}{median(own):6.2f} s {compared(own, other)} {baseline}, {median(other):.2f} s; target {limit}")


if __name__ == "__main__":
    main()

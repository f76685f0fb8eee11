"""Times the reports, and the HTML report in headless Chromium. From the checkout's root:

python -m benchmarks.reports            a made-up building with about 100,000 results
python -m benchmarks.reports FILE...    a building of your own
"""

import random
import sys
import tempfile
import time
from pathlib import Path

import tekihan
from tekihan.memory import without_collection
from tekihan.reports.html.page import page
from tekihan.reports.originals import Originals
from tekihan.reports.output import write_files
from tekihan.reports.workbook import workbook
from tekihan.review.document import Document
from tests.reports.programs import drive

STOREYS, ACROSS, DEEP = 42, 20, 20

IN_THE_BROWSER = """
const laidOut = () => (document.body.offsetHeight, performance.now());
const times = {"open the page": laidOut()};
const timed = (name, act) => { const start = laidOut(); act(); times[name] = laidOut() - start; };
timed("open a finding", () => click("#findings a"));
timed("list the passes", () => click(".tile.pass"));
timed("first search", () => choose("#filters [name=search]", "X1-Y2"));
timed("next search", () => choose("#filters [name=search]", "X2-Y1"));
if (planOptions) timed("draw a plan", () => choose("#plan-options [name=storey]", data.plans[0].storey));
return times;
"""


def made_up_building(folder: Path) -> Path:
    """A column and two beams at each grid point, two results for each; one member in fifty is over its limit."""
    chance = random.Random(0)
    rows = ["部材,階,位置,符号,曲げ検定比,せん断検定比"]
    for storey in range(1, STOREYS + 1):
        for x, y in ((x, y) for x in range(1, ACROSS + 1) for y in range(1, DEEP + 1)):
            members = (
                ("柱", f"X{x}-Y{y}", "C1"),
                ("梁", f"X{x}-Y{y}-Y{y + 1}", "G1"),
                ("梁", f"Y{y}-X{x}-X{x + 1}", "G2"),
            )
            rows += [
                f"{kind},{storey}F,{place},{mark},{chance.uniform(0, 1.02):.3f},0.30" for kind, place, mark in members
            ]
    (folder / "ratios.csv").write_text("\n".join(rows), encoding="utf-8")
    return folder / "ratios.csv"


@without_collection()
def time_reports(review: tekihan.Review, inputs: list[Path], folder: Path) -> None:
    start = time.process_time()
    document = Document(review, keep=True)
    count = len(list(document.entries()))
    print(f"{count:,} results\nshared text  {time.process_time() - start:6.2f} s of CPU")
    html = page(document, Originals(inputs, review.building.digests))
    for name, chunks in (("xlsx", workbook(document)), ("html", html), ("json", document.chunks())):
        start, path = time.process_time(), folder / f"review.{name}"
        write_files({path: chunks})
        print(f"{path.name}  {time.process_time() - start:6.2f} s of CPU  {path.stat().st_size / 1e6:6.1f} MB")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        inputs = [Path(name) for name in sys.argv[1:]] or [made_up_building(folder)]
        time_reports(tekihan.check(inputs), inputs, folder)
        for action, milliseconds in drive(folder / "review.html", IN_THE_BROWSER).items():
            print(f"{action:16} {milliseconds / 1000:6.2f} s")


if __name__ == "__main__":
    main()

"""Time and memory from CSV to JSON as a building grows.

    python -m benchmarks.scaling [RECORDS ...] [--against CHECKOUT] [--long-report]

A member record is one row of a rank or shear-guarantee table. The buildings are generated: ten storeys on a plan that
grows, with one member in fifty at fault. Each runs in a process of its own; needs a Unix, for its peak memory.
`--against` runs each in another checkout too, such as the last release's. `--long-report` instead takes the real report,
and ten copies of it bound as one, to the summary.
"""

import argparse
import math
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import pypdfium2

from benchmarks.end_to_end import REAL, ROOT

STOREYS = range(1, 11)


def building(records: int) -> Iterator[str]:
    rng = random.Random(1)
    nodes = records // (4 * len(STOREYS))
    width = math.isqrt(nodes)
    spots = [(s, n % width + 1, n // width + 1) for s in STOREYS for n in range(nodes)]

    def stress() -> str:
        return f"{rng.uniform(0.16, 0.2) if rng.random() < 0.02 else rng.uniform(0.01, 0.09):.3f}"

    yield "RC柱の部材種別\n階,位置,符号,方向,種別,柱頭ヒンジ,柱脚ヒンジ,破壊モード,h0/D,σ0/Fc,τu/Fc柱頭,τu/Fc柱脚,pt柱頭(%),pt柱脚(%)"
    yield from (
        f"{s}F,X{x}-Y{y},C1,X+,FA,なし,あり,曲げ,3.50,{rng.uniform(0.05, 0.3):.3f},{stress()},0.050,0.563,0.563"
        for s, x, y in spots
    )
    yield "\nRC梁の部材種別\n層,位置,符号,方向,種別,左端ヒンジ,右端ヒンジ,破壊モード,τu/Fc左端,τu/Fc右端"
    yield from (f"{s + 1}FL,Y{y}-X{x}-X{x + 1},G1,X+,FA,あり,あり,曲げ,{stress()},0.050" for s, x, y in spots)
    yield "\nRC柱のせん断保証設計\n階,位置,符号,方向,断面位置,軸力N(kN),QM(kN),M/Qd,Qsu(kN),n"
    yield from (
        f"{s}F,X{x}-Y{y},C1,X+,柱脚,{rng.uniform(200, 2000):.1f},{rng.uniform(100, 350):.1f},2.80,480.0,1.25"
        for s, x, y in spots
    )
    yield "\nRC梁のせん断保証設計\n層,位置,符号,方向,断面位置,Q0(kN),QM(kN),M/Qd,Qsu(kN),n"
    yield from (
        f"{s + 1}FL,Y{y}-X{x}-X{x + 1},G1,X+,右端,{rng.uniform(50, 100):.1f},{rng.uniform(100, 230):.1f},3.00,370.0,1.10"
        for s, x, y in spots
    )
    yield "\nRC梁断面\n層,符号,b(mm),D(mm),Fc(N/mm2),上端筋,下端筋,主筋材料,上端dt(mm),下端dt(mm),あばら筋,あばら筋材料"
    yield from (f"{s + 1}FL,G1,400,700,24,4-D25,4-D25,SD345,70,70,2-D13@200,SD295" for s in STOREYS)
    yield "\nRC柱断面\n階,符号,Dx(mm),Dy(mm),Fc(N/mm2),主筋X,主筋Y,主筋全本数,主筋材料,dtX(mm),dtY(mm),帯筋X,帯筋Y,帯筋材料"
    yield from (f"{s}F,C1,600,600,24,4-D25,4-D25,12,SD345,70,70,2-D13@100,2-D13@100,SD295" for s in STOREYS)
    yield "\n必要保有水平耐力と保有水平耐力\n階,方向,構造種別,Ds,Fes,Qud(kN),Qun(kN),Qu(kN)"
    yield from (f"{s}F,X+,RC,0.30,1.000,10000.0,3000.0,3500.0" for s in STOREYS)


def measure(arguments: list[str | Path], folder: Path, checkout: Path = ROOT) -> tuple[float, float]:
    """Seconds and peak megabytes."""
    command = [sys.executable, "-m", "tekihan", "check", *arguments]
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(folder)}
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=checkout, env=environment, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) > 1:
        raise SystemExit(f"tekihan could not screen {arguments[0]}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def generated(records: int, folder: Path) -> list[str | Path]:
    (folder / "building.csv").write_text("\n".join(building(records)), encoding="utf-8")
    return [folder / "building.csv", "--json", folder / "review.json"]


def copies_of_the_report(copies: int, folder: Path) -> list[str | Path]:
    with pypdfium2.PdfDocument.new() as bound, pypdfium2.PdfDocument(REAL / "report.pdf") as report:
        for _ in range(copies):
            bound.import_pages(report)
        bound.save(folder / "report.pdf")
    return [folder / "report.pdf"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("records", nargs="*", type=int, default=[2_000, 20_000, 200_000])
    parser.add_argument("--against", type=Path)
    parser.add_argument("--long-report", action="store_true")
    options = parser.parse_args()
    make, sizes = (copies_of_the_report, [1, 10]) if options.long_report else (generated, options.records)
    with tempfile.TemporaryDirectory() as scratch:
        folder, before = Path(scratch), None
        for checkout in filter(None, (ROOT, options.against)):
            measure(make(1 if options.long_report else 400, folder), folder, checkout)  # fills the caches
        for size in sizes:
            arguments = make(size, folder)
            seconds, megabytes = now = measure(arguments, folder)
            told = f"{size:>7}: {seconds:6.1f} s, {megabytes:5.0f} MB"
            if before:
                told += f" ({seconds / before[0]:.1f} x the time, {megabytes / before[1]:.1f} x the memory)"
            if options.against:
                theirs, _ = measure(arguments, folder, options.against)
                told += f"; {seconds / theirs:.2f} of the other's {theirs:.1f} s"
            print(told, flush=True)
            before = now


if __name__ == "__main__":
    main()

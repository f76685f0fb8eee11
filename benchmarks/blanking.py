"""Does leaving something out ever turn a result into a pass, or into a fail, without a word?

    python -m benchmarks.blanking [EXAMPLE...] [--rows N] [--seed N]

For each field of each table in the examples' CSV files, it blanks that cell in N random rows, one at a time, and it drops
N random rows of each table. A result may then become `pass` or `fail` only if it names an assumption that it did not
name before, or one on which more now rests. A refusal of the file is no fault. Nor is taking away one of two values
that conflict: what is left is whole, and nothing can tell that there was another. The tests run a seeded sample of
the same trials.
"""

import argparse
import csv
import io
import shutil
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from random import Random
from typing import NamedTuple

import tekihan
from tekihan.facts.models import input_kinds

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"


class Trial(NamedTuple):
    example: str
    what: str  # `kind.field`, or `kind` for a whole row
    file: str
    line: int
    column: int | None

    def __str__(self) -> str:
        return f"{self.example}/{self.file}:{self.line} without {self.what if self.column is not None else 'its row'}"


def examples() -> list[str]:
    return sorted(folder.name for folder in EXAMPLES.iterdir() if any(folder.glob("*.csv")))


@cache
def whole(example: str) -> tekihan.Review:
    return tekihan.check(EXAMPLES / example, lang="en")


def trials(example: str, rows: int, random: Random) -> list[Trial]:
    sites = defaultdict(set)
    for fact in whole(example).building.facts:
        for name, cell in fact.cells.items():
            spec = input_kinds()[fact.kind].fields.get(name)
            if spec and not spec.key and cell.raw and cell.origin.file.endswith(".csv"):
                sites[f"{fact.kind}.{name}"].add((cell.origin.file, cell.row, cell.column))
                sites[fact.kind].add((cell.origin.file, cell.row, None))
    return [
        Trial(example, what, *site)
        for what, found in sorted(sites.items())
        for site in random.sample(sorted(found), min(rows, len(found)))
    ]


def rewritten(example: str, file: str, line: int, column: int | None, text: str = "") -> tekihan.Review:
    """The example's review with one cell rewritten, or with one row dropped."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(EXAMPLES / example, Path(scratch) / example))
        lines = (folder / file).read_text(encoding="utf-8").split("\n")
        if column is None:
            del lines[line - 1]
        else:
            cells, written = next(csv.reader([lines[line - 1]])), io.StringIO()
            cells[column : column + 1] = [text]
            csv.writer(written, lineterminator="").writerow(cells)
            lines[line - 1] = written.getvalue()
        (folder / file).write_text("\n".join(lines), encoding="utf-8")
        return tekihan.check(folder, lang="en")


def _uses(review: tekihan.Review) -> Counter[str]:
    """How many firings rest on each assumption."""
    return Counter(ground.assumed.name for grounds in review.trail.grounds.values() for ground in grounds)


def _conflicts(review: tekihan.Review) -> int:
    return sum(result.rule == "input.conflict" for result in review.results)


def silent_changes(trial: Trial) -> Iterator[str]:
    try:
        review = rewritten(trial.example, trial.file, trial.line, trial.column)
    except tekihan.InputError:
        return
    if _conflicts(review) < _conflicts(whole(trial.example)):
        return
    grown = _uses(review) - _uses(whole(trial.example))
    before = {result.id: result for result in whole(trial.example).results}
    for result in review.results:
        old = before.get(result.id)
        turned = old.status != result.status if old else result.status != "pass"
        if turned and result.status in ("pass", "fail", "error"):
            named = {assumption.name for assumption in old.assumptions} if old else set()
            told = {assumption.name for assumption in result.assumptions if assumption.leans != "neither"}
            named -= told & set(grown)
            if result.status == "error" or all(assumption.name in named for assumption in result.assumptions):
                yield f"{result.rule} {result.where}: {old.status if old else 'none'} -> {result.status}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("example", nargs="*")
    parser.add_argument("--rows", type=int, default=1)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    random, count, silent = Random(options.seed), 0, 0
    for example in options.example or examples():
        for trial in trials(example, options.rows, random):
            count += 1
            if changes := list(silent_changes(trial)):
                silent += 1
                print(f"{trial}: {'; '.join(changes[:3])}{' ...' if changes[3:] else ''}", flush=True)
    print(f"{silent} of {count} trials turned a result in silence")
    sys.exit(bool(silent))


if __name__ == "__main__":
    main()

"""Does a single unsafe change to a building's files get caught, and does a safe one stay quiet?

    python -m benchmarks.seeded_faults [--real N] [--pdf N] [--examples N] [--seed N] [--only TEXT] [--verbose]

Each trial changes one cell of the real building or of an example, in a copy of its files, and screens the copy with
`tekihan.check`. In the real building's PDF the value is printed anew on its page. It makes N unsafe and N safe changes in each. The kinds of change, and why each is unsafe or safe, are
in `faults/`; they are taken in turn, each on a random building and row.

A fault is caught when one of the rules that its change names gives `fail` or `query` on the changed subject. `unknown`
does not count. Subjects on which one of those rules already speaks are not changed, since they would prove nothing.
Where the new value contradicts a second file or is far outside its usual range, the product withholds it and an
`input.*` rule names the cell; that is counted apart.
A new alarm is any result, of any rule, that a safe change makes `fail`, `query` or `error`, or makes worse.
"""

import argparse
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random
from typing import NamedTuple

import tekihan
from benchmarks.faults import everyday, members, provisions, storeys
from benchmarks.faults.changes import Change, Row, Unsuitable, as_written, write_copy
from benchmarks.faults.reprinting import is_printed
from tekihan.facts.fact import Cell
from tekihan.facts.models import input_kinds
from tekihan.facts.units import base_unit, unit
from tekihan.review.result import Result

ROOT = Path(__file__).resolve().parent.parent
REAL = ROOT.parent / "shared" / "data" / "ss7-rc3" / "results.csv"
REAL_PDF = REAL.with_name("report.pdf")
UNSAFE = storeys.UNSAFE + members.UNSAFE + provisions.UNSAFE + everyday.UNSAFE
SAFE = storeys.SAFE + members.SAFE + provisions.SAFE + everyday.SAFE
ALARMS = {"query": 1, "fail": 2, "error": 3}


class Building:
    def __init__(self, source: Path) -> None:
        self.name, self.files = (source.name, sorted(source.iterdir())) if source.is_dir() else ("real", [source])
        review = tekihan.check(source)
        self.facts = review.trail.facts
        self.alarms = {result.id: result for result in review.results if result.status in ALARMS}

    def can_change(self, cell: Cell, text: str) -> bool:
        """A PDF's fonts hold only the letters that it uses, so there only figures are changed."""
        return not cell.origin.paged or (text.isascii() and is_printed(self.files[0], cell))


class Trial(NamedTuple):
    change: Change
    building: Building
    cell: Cell
    text: str
    subject: dict[str, str]

    def __str__(self) -> str:
        where = f"{self.building.name}/{self.cell.where().en}"
        return f"{self.change.why}: {where}, {self.cell.raw} -> {self.text}"

    def new_alarms(self) -> list[Result]:
        with tempfile.TemporaryDirectory() as folder:
            write_copy(self.building.files, Path(folder), self.cell, self.text)
            results = tekihan.check(folder, lang="en").results
        before = {name: ALARMS[result.status] for name, result in self.building.alarms.items()}
        return [result for result in results if ALARMS.get(result.status, 0) > before.get(result.id, 0)]

    def outcome(self, alarms: list[Result]) -> str:
        caught = {result.status for result in alarms if catches(result, self.change, self.subject)}
        if caught:
            return "fail" if "fail" in caught else "query"
        doubted = [result for result in alarms if result.rule in ("input.conflict", "input.implausible")]
        named = {
            (source["file"], source.get("line", source.get("page"))) for result in doubted for source in result.sources
        }
        return "withheld" if (self.cell.origin.file, self.cell.row) in named else "missed"


def catches(result: Result, change: Change, subject: dict[str, str]) -> bool:
    """A finding may leave out the direction, or its sign, but must name the rest."""
    direction, wanted = result.subject.get("direction", ""), subject.get("direction", "")
    return (
        result.rule in change.rules.split()
        and result.status != "error"
        and all(result.subject.get(name) == value for name, value in subject.items() if name != "direction")
        and (direction.startswith(wanted) or wanted.startswith(direction))
    )


def draw(change: Change, buildings: Sequence[Building], random: Random) -> Trial | None:
    """The change on a random row that suits it, or None if no building has one."""
    for building in random.sample(buildings, len(buildings)):
        fields = [field.split(".") for field in change.fields.split()]
        sites = [(fact, name) for kind, name in fields for fact in building.facts.get(kind, ())]
        for fact, name in random.sample(sites, len(sites)):
            cell, old, row = fact.cells.get(name), fact.values.get(name), Row(fact, building.facts)
            if cell is None or old is None or not cell.origin.file.endswith((".csv", ".pdf")):
                continue
            try:
                if not change.when(row):
                    continue
                held_in = base_unit(unit(input_kinds()[fact.kind].fields[name].unit).dimension)
                text, subject = as_written(cell, old, change.value(row, old, random), held_in), change.subject(row)
            except Unsuitable:
                continue
            is_new = not any(catches(known, change, subject) for known in building.alarms.values())
            if text != cell.raw and is_new and building.can_change(cell, text):
                return Trial(change, building, cell, text, subject)
    return None


def trials(changes: Sequence[Change], buildings: Sequence[Building], count: int, random: Random) -> Iterator[Trial]:
    while changes and count:
        drawn = [trial for change in random.sample(changes, len(changes)) if (trial := draw(change, buildings, random))]
        yield from drawn[:count]
        changes, count = [trial.change for trial in drawn], max(count - len(drawn), 0)


def examples() -> list[Building]:
    return [Building(folder) for folder in sorted((ROOT / "examples").iterdir()) if any(folder.glob("*.csv"))]


def campaign(buildings: Sequence[Building], count: int, options: argparse.Namespace) -> Counter[str]:
    random, tally, tried = Random(options.seed), Counter[str](), set()
    for changes in (UNSAFE, SAFE):
        for trial in trials([c for c in changes if options.only in c.why], buildings, count, random):
            alarms = trial.new_alarms()
            if trial.change.rules:
                outcome = trial.outcome(alarms)
                tried.add(trial.change)
            else:
                outcome = "alarmed" if alarms else "quiet"
                tally["alarms"] += len(alarms)
            tally[outcome] += 1
            if options.verbose or outcome in ("missed", "alarmed"):
                print(f"{outcome.upper()} {trial}", flush=True)
            for result in alarms[:3] if outcome in ("missed", "alarmed") else ():
                print(f"    {result.rule} {result.status} {result.where}: {result.message}", flush=True)
    tally["kinds"] = len(tried)
    return tally


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--real", type=int, default=100, help="trials of each sort on the real building")
    parser.add_argument("--pdf", type=int, default=50, help="on its PDF, which is read whole each time")
    parser.add_argument("--examples", type=int, default=300, help="and on the examples")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", default="", help="only the changes whose reason holds this text")
    parser.add_argument("--verbose", action="store_true", help="print every trial")
    options = parser.parse_args()
    if (options.real or options.pdf) and not REAL.exists():
        parser.error(f"{REAL} is absent; give --real 0 --pdf 0")
    tallies = {}
    if options.examples:
        tallies["examples"] = campaign(examples(), options.examples, options)
    if options.real:
        tallies["real building"] = campaign([Building(REAL)], options.real, options)
    if options.pdf:
        tallies["its PDF"] = campaign([Building(REAL_PDF)], options.pdf, options)
    for name, tally in tallies.items():
        caught = tally["fail"] + tally["query"] + tally["withheld"]
        print(
            f"{name}: {caught} of {caught + tally['missed']} faults caught ({tally['fail']} as fail, {tally['query']} as"
            f" query, {tally['withheld']} as a doubted input; {tally['kinds']} of {len(UNSAFE)} kinds);"
            f" {tally['alarms']} new alarms from"
            f" {tally['quiet'] + tally['alarmed']} safe changes"
        )
    return 1 if any(tally["missed"] or tally["alarmed"] for tally in tallies.values()) else 0


if __name__ == "__main__":
    sys.exit(main())

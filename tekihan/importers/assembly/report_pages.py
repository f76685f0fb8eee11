"""Tells from the footers whether a report is whole. It may come in several files, and in any order."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import groupby

from tekihan.facts.fact import Cell, Fact, Origin, PlacedText, Spot
from tekihan.importers.ranges import number_ranges
from tekihan.importers.table import Footer, PageRun

_MOST_RANGES = 30


def page_facts(footers: Sequence[Footer]) -> Iterator[Fact]:
    """One fact for all the files, so that an extract is one question."""
    if not footers:
        return
    usual_run = Counter(footer.run for footer in footers).most_common(1)[0][0]
    volumes: dict[str, list[Footer]] = defaultdict(list)
    for footer in footers:
        volumes[footer.volume].append(footer)
    missing: dict[str, list[int]] = {}
    repeated: dict[str, list[int]] = {}
    mixed: dict[str, list[int]] = {}
    present = total = 0
    suspects: list[Footer] = []
    for volume, pages in volumes.items():
        counts = Counter(footer.number for footer in pages)
        totals = Counter(footer.total for footer in pages if footer.total)
        stated = totals.most_common(1)[0][0] if totals else 0
        last = max(stated, *counts)
        present, total = present + len(counts), total + last
        missing[volume] = [number for number in range(1, last + 1) if number not in counts]
        repeated[volume] = [number for number, count in counts.items() if count > 1]
        strangers = [footer for footer in pages if footer.run != usual_run]
        mixed[volume] = [footer.number for footer in strangers]
        suspects += strangers + [footer for footer in pages if counts[footer.number] > 1]
        suspects += [f for f in pages if f.number < last and f.number + 1 not in counts]
        suspects += [f for f in pages if f.number > 1 and f.number - 1 not in counts]
    faults = {"missing": _listed(missing), "repeated": _listed(repeated), "mixed": _listed(mixed)}
    values = {"present": float(present), "total": float(total), **faults}
    where = (suspects or footers)[0]
    origin = Origin(where.file, "フッター", paged=True)
    cell = Cell(origin, where.page, 0, PlacedText.at(f"P.{where.number}", Spot(where.page, str(where.number))))
    yield Fact("report_pages", values, dict.fromkeys(values, cell))


def less_judged(runs: Iterable[PageRun], pages: Container[int]) -> Iterator[PageRun]:
    """The runs, with these pages only partly judged: a layout could not use all that was read from them."""
    for run in runs:
        for doubted, same in groupby(range(run.first, run.last + 1), lambda page: page in pages):
            some = list(same)
            state = "partly" if doubted and run.state == "judged" else run.state
            yield run._replace(first=some[0], last=some[-1], state=state)


def _listed(numbers: dict[str, list[int]]) -> str:
    def ranges(some: Iterable[int]) -> str:
        runs = number_ranges(some)
        return "P." + ", ".join(runs[:_MOST_RANGES]) + (" ..." if runs[_MOST_RANGES:] else "")

    named = len(numbers) > 1
    return "; ".join(f"{volume if named else ''} {ranges(some)}".strip() for volume, some in numbers.items() if some)

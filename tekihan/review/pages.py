"""Cites the pages of a report both ways: as the report prints them, and as a PDF viewer counts them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from tekihan.facts.fact import Cell
from tekihan.review.result import Result
from tekihan.review.sources import source_of
from tekihan.text import Lang, Text

_RUNS_SHOWN = 6


def cited_cells(results: Sequence[Result]) -> Iterator[tuple[Result, Cell]]:
    """The printed values that each result is about; failing those, the nearest one that it read."""
    for result in results:
        at_fault = [cell for cell in result.cells_at_fault if cell.origin.paged]
        yield from ((result, cell) for cell in at_fault or [cell for cell in result.cells if cell.origin.paged][:1])


def pages_of(results: Sequence[Result]) -> Iterator[Mapping[str, Any]]:
    return (source_of(cell) for _, cell in cited_cells(results))


def cite_pages(sources: Iterable[Mapping[str, Any]], lang: Lang, name_file: bool = False) -> str:
    """Such as `p.198-199 (PDF p.202-203)`. Of many pages, those that come first are kept."""
    files: dict[str, dict[int, str]] = defaultdict(dict)
    for source in sources:
        if source.get("page"):
            files[source["file"]].setdefault(source["page"], source.get("printed_page") or "")
    return "; ".join(
        (f"{file} " if name_file or len(files) > 1 else "") + _cited(pages, lang) for file, pages in files.items()
    )


def _cited(pages: Mapping[int, str], lang: Lang) -> str:
    runs: list[list[int]] = []
    for page in sorted(pages):
        if runs and _follows(runs[-1][-1], page, pages):
            runs[-1].append(page)
        else:
            runs.append([page])
    order = {page: number for number, page in enumerate(pages)}
    kept = sorted(sorted(runs, key=lambda run: min(map(order.__getitem__, run)))[:_RUNS_SHOWN])
    more = Text(" など", " and others")(lang) if len(kept) < len(runs) else ""
    counted = ", ".join(_span(str(run[0]), str(run[-1])) for run in kept)
    if not any(pages[run[0]] for run in kept):
        return f"PDF p.{counted}{more}"
    printed = ", ".join(_span(pages[run[0]], pages[run[-1]]) or "–" for run in kept)
    if printed == counted and len(kept) > 1:
        return f"p.{printed}{more}" + Text(" (PDF も同じ頁)", " (the same in the PDF)")(lang)
    return f"p.{printed} (PDF p.{counted}){more}"


def _follows(before: int, page: int, printed: Mapping[int, str]) -> bool:
    """In both numberings: the printed one starts again in each part of a report."""
    one, next_one = printed[before], printed[page]
    numbered = one.isdecimal() and next_one.isdecimal() and int(next_one) == int(one) + 1
    return page == before + 1 and (numbered or one == next_one == "")


def _span(first: str, last: str) -> str:
    return first if first == last else f"{first}-{last}"

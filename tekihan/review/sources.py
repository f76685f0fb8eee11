"""The cells that a result names. They are only the nearest: the trail holds them all."""

from collections import deque
from collections.abc import Hashable, Iterator, Sequence
from functools import lru_cache
from itertools import islice
from typing import Any

from tekihan.engine.trail import Firing, Trail
from tekihan.facts.fact import Box, Cell, Fact


def nearest_cells(firing: Firing, trail: Trail, most: int, first: Sequence[Cell] = ()) -> list[Cell]:
    """One for each row or page, after those that come `first`."""
    rows: dict[Hashable, Cell] = {(cell.origin, cell.row): cell for cell in first}
    shared = len(first) - len(rows)
    for cell in _breadth_first(firing, trail) if len(first) < most else ():
        rows.setdefault(cell[:2], cell)
        if len(rows) + shared >= most:
            break
    return [*first, *list(rows.values())[len(first) - shared :]]


def _breadth_first(start: Firing, trail: Trail) -> Iterator[Cell]:
    facts = start.facts()
    for fact in facts:
        if fact.cells:
            yield from _standing_for(fact, start)
    waiting, seen = deque([start]), {start}
    while waiting:
        above = waiting.popleft()
        for fact in facts if above is start else above.facts():
            for firing in trail.supports.get(id(fact), ()):
                if firing not in seen:
                    seen.add(firing)
                    waiting.append(firing)
                    if firing.cells is None:
                        firing.cells = [c for each in firing.facts() if each.cells for c in _standing_for(each, firing)]
                    yield from firing.cells


def _standing_for(fact: Fact, firing: Firing) -> list[Cell]:
    """The first two that the firing read, or one if they share a row."""
    first, cell_of = None, fact.cells.get
    for name in firing.part.reads(fact.kind):
        if cell := cell_of(name):
            if first:
                return [first] if first[:2] == cell[:2] else [first, cell]
            first = cell
    return [first] if first else list(islice(fact.cells.values(), 1))


@lru_cache(maxsize=16384)
def _rounded(box: Box) -> tuple[float, ...]:
    return tuple(round(edge, 1) for edge in box)


def source_of(cell: Cell) -> dict[str, Any]:
    origin = cell.origin
    if origin.sheet is not None:
        return {"file": origin.file, "sheet": origin.sheet, "cell": cell.address}
    if (spot := cell.spot) is None:
        return {"file": origin.file, "line": cell.row}
    source: dict[str, Any] = {"file": origin.file, "page": spot.page}
    if spot.printed_page:
        source["printed_page"] = spot.printed_page
    if spot.box:
        source["box"] = list(_rounded(spot.box))
    return source

"""The cells that a result names. They are only the nearest: the trail holds them all."""

from collections import deque
from collections.abc import Hashable, Iterator, Sequence
from itertools import islice
from typing import Any

from tekihan.engine.trail import Firing, Trail
from tekihan.facts.fact import Cell


def nearest_cells(firing: Firing, trail: Trail, most: int, first: Sequence[Cell] = ()) -> list[Cell]:
    """One for each row or page, after those that come `first`."""
    rows: dict[Hashable, Cell] = {(cell.origin, cell.row): cell for cell in first}
    shared = len(first) - len(rows)
    for cell in _breadth_first(firing, trail):
        if len(rows) + shared >= most:
            break
        rows.setdefault((cell.origin, cell.row), cell)
    return [*first, *list(rows.values())[len(first) - shared :]]


def _breadth_first(start: Firing, trail: Trail) -> Iterator[Cell]:
    waiting, seen = deque([start]), {start}
    while waiting:
        firing = waiting.popleft()
        for fact in firing.facts():
            if fact.cells:
                cells = filter(None, map(fact.cells.get, firing.part.reads(fact.kind)))
                yield from list(islice(cells, 2)) or islice(fact.cells.values(), 1)
            for support in trail.supports.get(id(fact), ()):
                if support not in seen:
                    seen.add(support)
                    waiting.append(support)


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
        source["box"] = [round(edge, 1) for edge in spot.box]
    return source

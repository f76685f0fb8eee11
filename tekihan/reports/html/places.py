"""What a source opens to in the HTML report: its page with the value boxed, or the rows round its cell."""

import base64
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from tekihan.errors import InputError
from tekihan.facts.fact import Cell
from tekihan.reports.originals import Originals
from tekihan.reports.phrases import sources_text
from tekihan.review.outcome import Outcome
from tekihan.review.pages import cited_cells
from tekihan.review.result import Result
from tekihan.review.sources import source_of

_MOST_PAGES = 80  # each takes about 30 kB
_MOST_CELLS = 3000
_SCALE = 1.6


class Places:
    """Every page that the list cites is embedded, the first findings' first. Any source on one of them opens."""

    def __init__(self, review: Outcome, originals: Originals) -> None:
        self._review, self._originals = review, originals
        self._rows: dict[tuple[Any, ...], int] = {}
        self._pages: list[dict[str, Any]] = []
        self._places: dict[tuple[Any, ...], int] = {}
        self._shown: list[dict[str, Any]] = []
        self.of_result: dict[Result, list[int]] = defaultdict(list)
        self.of_row: dict[int, int] = {}
        results = [result for finding in review.findings for result in finding.everything]
        results += [result for result in review.results if result.status == "unknown"]
        cells = {result: [*result.cells_at_fault, *result.cells] for result in dict.fromkeys(results)}
        self._draw(cells)
        for result, cited in cells.items():
            found = (self._places.get(_key(cell)) if cell.origin.paged else self._excerpt(cell) for cell in cited)
            self.of_result[result] = [place for place in dict.fromkeys(found) if place is not None]

    def document(self) -> dict[str, Any]:
        return {"places": self._shown, "pages": self._pages, "rows": list(self._rows), "own": self.of_row}

    def _wanted_pages(self) -> Iterator[tuple[str, int]]:
        yield from ((row.place.file, row.place.page) for row in self._review.ledger.rows if row.place)
        cited = [[cell for _, cell in cited_cells(finding.everything)] for finding in self._review.findings]
        for cells in (*(cells[:1] for cells in cited), *cited):
            yield from ((cell.origin.file, cell.spot.page) for cell in cells if cell.spot)

    def _draw(self, cells: dict[Result, list[Cell]]) -> None:
        sources: dict[tuple[str, int], dict[tuple[Any, ...], dict[str, Any]]] = defaultdict(dict)
        for cell in (cell for cited in cells.values() for cell in cited if cell.spot):
            source = source_of(cell)
            sources[source["file"], source["page"]][_key(cell)] = source
        for row in (row for row in self._review.ledger.rows if row.place):
            source = row.place.model_dump() if row.place else {}
            sources[source["file"], source["page"]][(row.number,)] = source
        wanted = list(dict.fromkeys(self._wanted_pages()))[:_MOST_PAGES]
        for name in dict.fromkeys(file for file, _ in wanted):
            if content := self._originals.pdf(name):
                from tekihan.reports.pictures import open_pages

                with open_pages(name, content) as pages:
                    for number in sorted(page for file, page in wanted if file == name):
                        with suppress(InputError), pages.sheet(number, _SCALE) as sheet:
                            self._add_page(sheet, sources[name, number])
        self.of_row = {key[0]: place for key, place in self._places.items() if len(key) == 1}

    def _add_page(self, sheet: Any, sources: dict[tuple[Any, ...], dict[str, Any]]) -> None:
        picture = sheet.picture()
        for key, source in sources.items():
            box = source.get("box")
            self._add(key, source, page=len(self._pages), box=box and sheet.pixels(box))
        png = base64.b64encode(picture.png).decode()
        self._pages.append({"png": png, "width": picture.width, "height": picture.height})

    def _excerpt(self, cell: Cell) -> int | None:
        key = _key(cell)
        if key not in self._places and len(self._places) < _MOST_CELLS and (excerpt := self._originals.excerpt(cell)):
            rows = [self._rows.setdefault((row.number, *row.cells), len(self._rows)) for row in excerpt.rows]
            self._add(key, source_of(cell), rows=rows, row=excerpt.row, column=excerpt.column)
        return self._places.get(key)

    def _add(self, key: tuple[Any, ...], source: dict[str, Any], **shown: Any) -> None:
        self._places[key] = len(self._shown)
        self._shown.append({"label": sources_text([source], self._review.lang), **shown})


def _key(cell: Cell) -> tuple[Any, ...]:
    return cell.origin.file, cell.origin.sheet, cell.spot or (cell.row, cell.column)

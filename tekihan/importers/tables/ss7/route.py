"""The calculation route, and the height and aspect ratio by which it was chosen."""

import re
from collections.abc import Iterator, Sequence

from tekihan.importers.readers.page import Line
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, skipped

_ROUTE = re.compile(r"([XY])加力 (ルート\S+)")
_CRITERION = re.compile(r"(建物高さ|塔状比) ?≦ ?\S+ ")
_FIGURE = re.compile(r"\d+\.\d+")


def read_route(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    for line in lines:
        if found := _ROUTE.match(line.text):
            yield Record("route", line.page, {"axis": line.part(*found.span(1)), "route": line.part(*found.span(2))})
        elif found := _CRITERION.match(line.text):
            figures = [line.part(*figure.span()) for figure in _FIGURE.finditer(line.text, found.end())]
            if len(figures) != 2:
                yield skipped(line)
                continue
            field = "height" if found[1] == "建物高さ" else "slenderness"
            for axis, figure in zip("XY", figures, strict=True):
                yield Record("route", line.page, {"axis": axis, field: figure})
        elif re.match("[XY]加力", line.text) and "(" not in line.text:
            yield skipped(line)

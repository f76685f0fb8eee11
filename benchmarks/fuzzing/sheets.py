"""Hand-made sheets, read by their labels, without a file or a layout. | parts the cells."""

import math
from functools import cache

from benchmarks.fuzzing import seeds
from tekihan.facts.fact import Origin
from tekihan.importers.layouts.layout import load_layouts, vocabulary_of
from tekihan.importers.layouts.placing.choosing import place
from tekihan.importers.layouts.placing.statements import with_statements
from tekihan.importers.table import Row
from tekihan.importers.tables.grid import read_sheet

_LONGEST_SEED = 120


@cache
def _vocabulary():
    return vocabulary_of(load_layouts(()))


def read(content: bytes) -> None:
    lines = content.decode("utf-8", "replace").split("\n")
    rows = [Row(number, [cell.strip() for cell in line.split("|")]) for number, line in enumerate(lines, 1)]
    for table in read_sheet(Origin("a.xlsx", sheet="a"), rows, _vocabulary()).tables:
        placing = place(table) if table.is_typed else None
        if not (placing and placing.plans):
            continue
        facts, _ = placing.facts(), placing.spare
        if table.notes:
            facts, _ = with_statements(table, [plan.kind for plan in placing.plans], facts)
        for fact in facts:
            assert all(math.isfinite(v) for v in fact.values.values() if type(v) is float), "a value is not finite"
            assert all(1 <= cell.row <= len(rows) for cell in fact.cells.values()), "a value cites no row of the sheet"


def sheets() -> list[str]:
    texts = seeds.written_in_tests("tests/importers/layouts/test_placing.py")
    return [text for text in texts if "|" in text and "\n" in text and len(text) <= _LONGEST_SEED]


TARGETS = {"sheets": (read, sheets)}

"""The factors of the seismic force (地震力に関する係数など)."""

import re
from collections.abc import Iterator, Sequence

from tekihan.importers.readers.page import Line, is_prose
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, skipped

_N = r"\d+(?:\.\d+)?(?: ?\*)?"
_FACTORS = {
    "地域係数Z": "z", "用途係数I": "importance", "地盤種別による係数Tc": "tc", "建物の高さ": "height",
    "木造またはS造である階の高さ": "steel_height", "一次固有周期T": "period", "振動特性係数Rt": "rt",
}  # fmt: skip
_FACTOR = re.compile(rf"(?:[一二]次設計 )?(\D+?)(?: (?:m|sec))? ({_N})(?: ({_N}))?")


def read_seismic_factors(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """One value serves both directions. C0 is printed twice: for the first design stage, then for the second."""
    stages = ["c0_first", "c0_second"]
    whole = any(line.text.startswith("地域係数") for line in lines)  # an extract may start at the second
    for line in lines:
        found = _FACTOR.fullmatch(line.text)
        label = found[1].replace(" ", "") if found else ""
        field = stages.pop(0) if "標準せん断力係数" in line.text and stages and whole else _FACTORS.get(label)
        if found and field:
            for axis, group in (("X", 2), ("Y", 3 if found[3] else 2)):
                cells = {"axis": axis, field: line.part(*found.span(group))}
                if field == "period":
                    cells["typed_in"] = "yes" if "*" in found[group] else "no"
                yield Record("seismic_factors", line.page, cells)
        elif not is_prose(line) and any(name in line.text.replace(" ", "") for name in (*_FACTORS, "標準せん断力係数")):
            yield skipped(line)

"""The pile tables, whose columns are load cases."""

import re
from collections.abc import Iterator, Sequence

from tekihan.importers.readers.page import NUMBER, Line, Word, holds_data, nearest
from tekihan.importers.tables.ss7.described.reading import Read
from tekihan.importers.tables.ss7.described.wording import reworded, spanning
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, skipped

_CASE = re.compile(r"L(?:[-+]\S+)?")
_NAMES = ("層", "X軸", "Y軸", "符号", "杭符号")


def head_moments(read: Read) -> Iterator[Record]:
    """h is printed once, on the line for 正加力."""
    levers: dict[tuple[str, str], str] = {}
    for row in read.rows["table"]:
        place = spanning([row["x"], row["y"]], f"{row['x']}-{row['y']}")
        for axis in "xy":
            if not (moment := row.get(f"{axis}_moment")):
                continue
            cells = {name: row.get(f"{axis}_{name}", "") for name in ("moment", "shear", "lever", "returned")}
            cells["lever"] = cells["lever"] or levers.get((place, axis), "")
            levers[place, axis] = cells["lever"]
            cells |= {"place": place, "direction": axis.upper() + ("+" if row.get("sense") == "正加力" else "-")}
            cells["typed_in"] = reworded(moment, "yes" if "*" in moment else "no")
            page = getattr(moment, "spot", read.lines[0]).page
            yield read.record("pile_head_moment", cells)._replace(page=page)


def read_loads(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """There is a column for each combination, however many the building has. A spread footing names no pile."""
    names: list[Word] = []
    cases: list[Word] = []
    above: dict[str, str] = {}
    for line in lines:
        if any(word.text == "X軸" for word in line.words):
            names = [word for word in line.words if word.text in _NAMES]
        elif all(_CASE.fullmatch(word.text) for word in line.words):
            cases = list(line.words)
        elif names and cases and NUMBER.fullmatch(line.words[-1].text):
            stub = [word for word in line.words if word.left < names[-1].right]
            figures = line.words[len(stub) :]
            cells = {names[nearest(word, names)].text: line.leaf.placed(word) for word in stub}
            above = {name: cells.get(name) or above.get(name, "") for name in ("X軸", "Y軸")}
            if len(figures) != len(cases) or len(cells) != len(stub) or not all(above.values()):
                above = {}
                yield skipped(line)
            elif "杭符号" in cells:
                support = {
                    "place": spanning(list(above.values()), "-".join(above.values())),
                    "mark": cells.get("符号", ""),
                }
                for case, figure in zip(cases, figures, strict=True):
                    yield Record(
                        "pile_load", line.page, support | {"case": case.text, "axial": line.leaf.placed(figure)}
                    )
            else:
                yield skipped(line)
        elif holds_data(line):
            yield skipped(line)

"""Joins the forces and the results that a steel card prints apart, into one row for each place that was checked."""

import re
from collections.abc import Iterator

from tekihan.importers.tables.ss7.described.reading import Read
from tekihan.importers.tables.ss7.described.wording import Row, Wording, reworded
from tekihan.importers.tables.ss7.records import Record, UnreadableError

_FORCES = ("n", "m", "q")
_SECTION = re.compile(
    r"(?m)^(?:(?:左端|中央|右端|柱頭|柱脚) ?)?(?:[XY]:)?(?P<section>\S+-\d\S*\*[\d.*]+)(?: ?\[(?P<rank>F[A-D])\])?"
)
_PLATE_POSITIONS = {"柱": ("top", "bottom"), "梁": ("left", "center", "right")}


def _sections(read: Read, *names: str) -> Row:
    """A card prints one section, or one for each of these names from the top down."""
    wording = Wording(read.lines)
    found = [wording.groups(match) for match in _SECTION.finditer(wording.text)]
    if len(found) not in (1, len(names)):
        raise UnreadableError
    rank = max((row["rank"] for row in found if "rank" in row), default="")
    named = zip(names if len(found) > 1 else ("section",), found, strict=True)
    return {name: row["section"] for name, row in named} | {"rank": rank}


def _by_axis(rows: list[Row]) -> Iterator[Row]:
    """<X> or <Y> is printed on the first of its rows only."""
    axis = ""
    for row in rows:
        axis = row.get("axis", axis)
        yield row | {"axis": axis}


def column_stresses(read: Read) -> Iterator[Record]:
    yield read.record("steel_column", read.values | _sections(read, "section", "start_section"))
    forces = {(row["axis"], row["position"]): row for row in _by_axis(read.rows["forces"])}
    for row in _by_axis(read.rows["member"]):
        at, prefix = forces.get((row["axis"], row["position"]), {}), "weld_" if "weld" in row else ""
        if f"{prefix}case" not in at:
            raise UnreadableError
        cells = row | {name: at.get(prefix + name, "") for name in ("case", *_FORCES)}
        cells |= {"part": "weld" if prefix else "member"}
        for axis in "xy" if "fb" in row else "":  # a tube has one fb
            cells |= {f"fb{axis}": row["fb"], f"ratio_{axis}": row.get(f"box_ratio_{axis}", "")}
        yield read.record("steel_column_stress", read.member | cells)


def beam_stresses(read: Read) -> Iterator[Record]:
    yield read.record("steel_beam", read.values | _sections(read, "start_section", "section", "end_section"))
    forces = {(row.get("loading"), row["point"]): row for row in read.rows["forces"]}
    for row in read.rows["results"]:
        position, _, part = row["point"].partition("_")
        at = forces.get((row.get("loading"), position if part == "weld" else row["point"]), {})
        cells = {name: at.get(f"weld_{name}" if part == "weld" else name, "") for name in _FORCES}
        if not (cells["m"] and "case" in row):
            raise UnreadableError
        cells |= {"position": reworded(row["point"], position), "part": part or "member"}
        yield read.record("steel_beam_stress", read.member | row | cells)


def plate_ratios(read: Read) -> Iterator[Record]:
    role = read.outline.title[1]
    for row in read.rows["table"]:
        for number, position in enumerate(_PLATE_POSITIONS[role], 1):
            cells = {name: row.get(f"{name}_{number}", "") for name in ("flange", "flange_rank", "web", "web_rank")}
            if any(cells.values()):
                yield read.record("steel_plate_ratio", row | cells | {"role": role, "position": position})

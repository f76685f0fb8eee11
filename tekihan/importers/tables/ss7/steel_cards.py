"""Joins the forces and the results that a steel card prints apart, into one row for each place that was checked."""

import re
from collections.abc import Iterator

from tekihan.importers.tables.ss7.described.reading import Read
from tekihan.importers.tables.ss7.described.wording import Row, Wording, reworded
from tekihan.importers.tables.ss7.records import Record, UnreadableError

_FORCES = ("n", "m", "q")
_SECTION = re.compile(
    r"(?<!\S)(?:(?P<where>左端|中央|右端|端部|柱頭|柱脚):? ?)?(?:[XY]:)?(?P<section>[^\s\d:]+-\d[\d.]*\*[\d.*]+)"
    r"(?: ?\[(?P<rank>F[A-D])\])?"
)
_FIELDS = {
    "左端": ("start_section",), "中央": ("section",), "右端": ("end_section",), "端部": ("start_section", "end_section"),
    "柱頭": ("section",), "柱脚": ("start_section",),
}  # fmt: skip
_PLATE_POSITIONS = {"柱": ("top", "bottom"), "梁": ("left", "center", "right")}


def _sections(read: Read, *places: str) -> Row:
    """A card prints one section, or several that are labelled or else stand in the order of these places."""
    wording = Wording(read.lines)
    found = [wording.groups(match) for match in _SECTION.finditer(wording.text)]
    cells: Row = {}
    if len(found) == 1:
        cells = {"section": found[0]["section"]}
    elif len(found) == len(places) or all("where" in row for row in found):
        named = ((row.get("where") or places[at], row["section"]) for at, row in enumerate(found))
        cells = {field: section for where, section in named for field in _FIELDS[where]}
    if "section" not in cells:
        raise UnreadableError
    return cells | {"rank": max((row["rank"] for row in found if "rank" in row), default="")}


def _by_axis(rows: list[Row]) -> Iterator[Row]:
    """<X> or <Y> is printed on the first of its rows only."""
    axis = ""
    for row in rows:
        axis = row.get("axis", axis)
        yield row | {"axis": axis}


def column_stresses(read: Read) -> Iterator[Record]:
    yield read.record("steel_column", read.values | _sections(read, "柱頭", "柱脚"))
    forces = {(row["axis"], row["position"]): row for row in _by_axis(read.rows["forces"])}
    for row in _by_axis(read.rows["member"]):
        at, prefix = forces.get((row["axis"], row["position"]), {}), "weld_" if "weld" in row else ""
        if f"{prefix}case" not in at:
            raise UnreadableError
        cells = row | {name: at.get(prefix + name, "") for name in ("case", *_FORCES)}
        cells |= {"part": "weld" if prefix else "member"}
        for axis in "xy" if "fb" in row else "":  # a tube has one fb
            cells |= {f"fb{axis}": row["fb"], f"ratio_{axis}": row.get(f"box_ratio_{axis}", "")}
        if "own_ratio" in row:  # without biaxial bending, only the row's own direction is printed
            cells[f"ratio_{row['axis'].lower()}"] = row["own_ratio"]
        yield read.record("steel_column_stress", read.member | cells)


def beam_stresses(read: Read) -> Iterator[Record]:
    yield read.record("steel_beam", read.values | _sections(read, "左端", "中央", "右端"))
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

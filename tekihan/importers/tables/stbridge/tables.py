"""Writes a model's storeys, members and sections as tables of the common kinds."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator

from tekihan.facts.fact import Origin
from tekihan.facts.models import input_kinds
from tekihan.facts.schema import Value
from tekihan.importers.readers.stbridge import Element
from tekihan.importers.table import Row, Table
from tekihan.importers.tables.stbridge.bars import Grades
from tekihan.importers.tables.stbridge.defaults import Defaults
from tekihan.importers.tables.stbridge.framing import Framing
from tekihan.importers.tables.stbridge.grid import Grid
from tekihan.importers.tables.stbridge.model import Member, Model
from tekihan.importers.tables.stbridge.openings import Openings
from tekihan.importers.tables.stbridge.sections import Values, beam_rows, column_rows, wall_rows
from tekihan.importers.tables.stbridge.shapes import plate_thickness
from tekihan.importers.tables.stbridge.steel import SteelSections, base_of, pinned_ends

_CONCRETE = re.compile(r"(?P<prefix>[A-Z]*)[ =-]*(?P<strength>\d{1,4}(?:\.\d+)?)")
_VARIANT = "#"  # before the number that tells apart two members at one place, or two sections of one mark
_SHORTEST = 100  # a derived length under this is a sliver of the model, and not the writer's unit slip


def _written(value: Value | None) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else value if isinstance(value, str) else f"{round(value, 2) + 0:.12g}"


def _derived(length: float | None) -> float | None:
    return length if length is not None and length >= _SHORTEST else None


class TableWriter:
    def __init__(self, model: Model) -> None:
        self.model, self.floors = model, model.floors
        self.grid, self.framing = Grid(model.document), Framing(model)
        self.grades, self.openings = Grades(model.document), Openings(model.document)
        self.defaults, self.steel = Defaults(model.document), SteelSections(model.document)
        self._rows: dict[str, list[tuple[Element, Values]]] = defaultdict(list)
        self._taken: Counter[tuple[str, str, str]] = Counter()

    def tables(self) -> Iterator[Table]:
        self._storeys()
        self._columns()
        self._girders()
        self._braces()
        self._walls()
        self._slabs()
        for kind, rows in self._rows.items():
            names = [name for name in input_kinds()[kind].fields if any(name in values for _, values in rows)]
            lines = [Row(element.line, [_written(values.get(name)) for name in names]) for element, values in rows]
            origin = Origin(self.model.document.name, rows[0][0].spelt)
            yield Table(origin, [Row(lines[0].number, names)], lines, kind=kind)

    def _storeys(self) -> None:
        structures = defaultdict(set)
        for member in self.model.columns or self.model.walls:
            structures[member.floor].add(member.structure if self.model.columns else "WRC")
        occupied = {member.floor for member in self.model.columns + self.model.walls}
        for index, floor in enumerate(self.floors):
            above = self.floors[index + 1] if index + 1 < len(self.floors) else None
            if above or index in occupied:
                height = above.elevation - floor.elevation if above else 0.0
                values: Values = {
                    "storey": floor.storey,
                    "level": self.floors.level(index),
                    "height": height if height >= 1000 else None,  # a step in a floor is not a unit slip
                    "floor_below": floor.name,
                    "floor_above": above.name if above else None,
                    "structure": structures[index].pop() if len(structures[index]) == 1 else None,
                    "use": self.floors.use(index),
                }
                self._rows["storey"].append((floor.element, values))

    def _storey(self, kind: str, member: Member) -> str:
        floor = self.floors[member.floor]
        return floor.storey if kind in ("column", "wall", "brace") else floor.name

    def _add(self, kind: str, member: Member, place: str, values: Values) -> Values:
        """Gives the member's key. Members that the axes cannot tell apart are numbered."""
        storey = self._storey(kind, member)
        self._taken[kind, storey, place] += 1
        count = self._taken[kind, storey, place]
        key: Values = {"storey": storey, "place": place if count == 1 else f"{place}{_VARIANT}{count}"}
        self._rows[kind].append((member.element, key | {"structure": member.structure} | values))
        return key

    def _columns(self) -> None:
        columns = self.model.columns
        marks = self._sections("column", columns, column_rows)
        for column, mark in zip(columns, marks, strict=True):
            values: Values = {
                "mark": mark,
                "length": _derived(math.dist(column.bottom[:3], column.top[:3])),
                "clear_height": _derived(self.framing.clear_height(column)),
                "x": column.bottom.x,
                "y": column.bottom.y,
                "rotation": column.element.number("rotate") or 0.0,
                "supported": self.framing.column_is_supported(column),
            }
            key = self._add("column", column, self.grid.point(column.bottom), values)
            if column.section and self.framing.is_lowest(column) and (base := base_of(column.section)):
                self._rows["column_base"].append((column.section, key | {"mark": mark} | base))

    def _girders(self) -> None:
        girders = self.model.girders
        marks = self._sections("beam", girders, beam_rows)
        for girder, mark in zip(girders, marks, strict=True):
            line = girder.line
            values: Values = {
                "mark": mark,
                "axis": line.axis,
                "span": _derived(line.length),
                "clear_length": _derived(self.framing.clear_length(girder)),
                "left_joint": self.grid.point(line.start),
                "right_joint": self.grid.point(line.end),
                "mirrored": girder.end_positions == ("END", "START"),
                "skew": line.skew,
                "foundation": self.framing.is_foundation(girder),
                "cantilever": self.framing.is_cantilever(girder),
            }
            key = self._add("beam", girder, self.grid.span(line), values)
            if girder.structure == "S" and (pinned := pinned_ends(girder)):
                self._rows["steel_beam"].append((girder.element, key | {"pinned": pinned}))

    def _braces(self) -> None:
        """The two diagonals of a cross are one brace, as they are in a calculation."""
        braces = self.model.braces
        found = set()
        for brace, mark in zip(braces, self._sections("brace", braces, None), strict=True):
            place = self.grid.span(brace.line)
            if (brace.floor, place, mark) not in found:
                found.add((brace.floor, place, mark))
                feature = brace.element.word("feature_brace", "future_brace")
                length = _derived(math.dist(brace.bottom[:3], brace.top[:3]))
                values: Values = {"mark": mark, "length": length, "tension_only": feature in ("TENSION", "")}
                self._add("brace", brace, place, values)

    def _walls(self) -> None:
        walls = self.model.walls
        marks = self._sections("wall", walls, wall_rows)
        for wall, mark in zip(walls, marks, strict=True):
            values: Values = {
                "mark": mark,
                "axis": wall.line.axis,
                "length": _derived(wall.line.length),
                "run_length": self.framing.run_length(wall),
                "height": _derived(wall.top.z - wall.bottom.z),
                "shear_wall": self.framing.is_shear_wall(wall),
                "supported": self.framing.wall_is_supported(wall),
            }
            key = self._add("wall", wall, self.grid.span(wall.line), values)
            for element, opening in self.openings.of(wall):
                self._rows["wall_opening"].append((element, key | opening))

    def _slabs(self) -> None:
        for slab in self.model.slabs:
            section = slab.section
            values: Values = {
                "mark": _mark(slab),
                "thickness": plate_thickness(section) if section and section.tag.endswith("_rc") else None,
                "fc": self._concrete(slab, upright=False).get("fc"),
                "cantilever": slab.element.word("kind_slab") == "CANTI" or bool(section and section.flag("isCanti")),
            }
            self._add("slab", slab, self.grid.panel(slab.nodes), values)

    def _sections(
        self, kind: str, members: list[Member], rows_of: Callable[[Element, Grades, Defaults], list[Values]] | None
    ) -> list[str | None]:
        """Gives each member's mark. Where one mark has several sections in a storey, the rarer ones are numbered."""
        rows_by_use: dict[tuple[object, ...], tuple[str, list[Values]]] = {}
        variants: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        uses: list[tuple[str, list[Values]] | None] = []
        for member in members:
            steel = member.section is not None and member.section.tag.endswith("_s")
            if member.section is None or not (steel or (member.structure == "RC" and rows_of)):
                uses.append(None)
                continue
            concrete = {} if steel else self._concrete(member, upright=kind != "beam")
            use = (member.section, *concrete.values())
            if use not in rows_by_use:
                if rows_of and not steel:
                    rows = [row | concrete for row in rows_of(member.section, self.grades, self.defaults)]
                else:
                    rows = [self.steel.row(member.section) | {"role": kind}]
                rows_by_use[use] = repr(rows), rows
            uses.append(rows_by_use[use])
            variants[self._storey(kind, member), _mark(member)][rows_by_use[use][0]] += 1
        marks: list[str | None] = []
        written = set()
        for member, used in zip(members, uses, strict=True):
            storey, mark = self._storey(kind, member), _mark(member)
            if used and member.section:
                rank = [content for content, _ in variants[storey, mark].most_common()].index(used[0])
                mark += f"{_VARIANT}{rank + 1}" if rank else ""
                if (storey, mark) not in written:
                    written.add((storey, mark))
                    key: Values = {"storey": storey, "mark": mark}
                    table = "steel_section" if member.structure == "S" else f"{kind}_section"
                    self._rows[table] += [(member.section, key | row) for row in used[1]]
            marks.append(mark)
        return marks

    def _concrete(self, member: Member, upright: bool) -> Values:
        """The member's own, else its section's, its floor's or the building's."""
        common = self.model.document.all("StbCommon")
        floors = self.floors[member.floor : member.floor + 1 + upright]
        found = [_first_concrete([member.element, member.section, floor.element, *common]) for floor in floors]
        # Writers differ on whether a column takes the concrete of the floor above or below it.
        return found[0] if found[0] == found[-1] else {}


def _first_concrete(elements: list[Element | None]) -> Values:
    for element in filter(None, elements):
        found = _CONCRETE.match(element.word("strength_concrete", "concrete_strength"))
        if found and float(found["strength"]):
            return {"fc": float(found["strength"]), "lightweight": found["prefix"].startswith("L") or None}
    return {}


def _mark(member: Member) -> str:
    """The member's name when it is its section's with a prefix (1C1 of C1); some writers name each member apart."""
    own = member.element.text("name")
    section = member.section.text("name") if member.section else ""
    return (own if own.endswith(section) else section) or f"id{member.element.text('id_section')}"

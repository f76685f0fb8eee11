"""Which member meets or stands on which, and the clear lengths that follow."""

import math
from collections import defaultdict

from tekihan.importers.tables.stbridge.geometry import Line, Node, together
from tekihan.importers.tables.stbridge.model import Member, Model
from tekihan.importers.tables.stbridge.shapes import beam_sizes, column_shape

_Point = tuple[int, int, int]
_SLITS = ("slit_upper", "slit_bottom", "slit_right", "slit_left")


def _point(node: Node) -> _Point:
    """Some writers give each member its own nodes, so members meet by position and not by id."""
    return round(node.x), round(node.y), round(node.z)


class Framing:
    def __init__(self, model: Model) -> None:
        self.floors = model.floors
        self._column_under = {_point(column.top): column for column in model.posts + model.columns}
        self._column_over = {_point(column.bottom): column for column in model.posts + model.columns}
        self._footings = set(map(_point, model.footings))
        self._girders_at: dict[_Point, list[Member]] = defaultdict(list)
        self._girders_on: dict[int, list[Member]] = defaultdict(list)
        self._walls_under: dict[int, list[Line]] = defaultdict(list)
        self._bearing_under: dict[int, list[Line]] = defaultdict(list)  # the walls that may be shear walls
        self._columns_under: dict[int, list[Node]] = defaultdict(list)
        self._foundations: dict[int, list[Line]] = defaultdict(list)
        for girder in model.girders:
            self._girders_on[girder.floor].append(girder)
            for node in girder.nodes:
                self._girders_at[_point(node)].append(girder)
            if self.is_foundation(girder):
                self._foundations[girder.floor].append(girder.line)
        for strip in model.strip_footings if self.floors else ():
            self._foundations[self.floors.at(strip.start)].append(strip)
        for column in model.posts + model.columns:
            self._columns_under[self.floors.at(column.top)].append(column.top)
        self._lowest = min((self.floors.at(member.bottom) for member in model.columns + model.walls), default=0)
        self._marks_shear_walls = any(wall.element.word("kind_wall") == "WALL_SHEAR" for wall in model.walls)
        for wall in filter(self._joins_floors, model.walls):
            self._walls_under[self.floors.at(wall.top)].append(wall.line)
            if self.is_shear_wall(wall) is not False:
                self._bearing_under[self.floors.at(wall.top)].append(wall.line)

    @staticmethod
    def is_foundation(girder: Member) -> bool:
        return girder.element.flag("isFoundation") or bool(girder.section and girder.section.flag("isFoundation"))

    def is_shear_wall(self, wall: Member) -> bool | None:
        """None when the model cannot tell: some writers call every wall normal, even in a wall-type building."""
        if wall.element.word("kind_wall") == "WALL_SHEAR":
            return True
        slit = any(wall.element.word(side) == "TRUE" or wall.element.size(side) for side in _SLITS)
        return False if slit or self._marks_shear_walls or not self._joins_floors(wall) else None

    def _joins_floors(self, wall: Member) -> bool:
        """A spandrel or a hanging wall does not."""
        return self.floors.at(wall.bottom) < self.floors.at(wall.top)

    def run_length(self, wall: Member) -> float:
        """A model cuts one wall into panels wherever another member meets it."""
        return wall.line.run(self._bearing_under[self.floors.at(wall.top)])

    def _is_borne(self, node: Node) -> bool:
        """By a column, a wall or a footing directly beneath."""
        if _point(node) in self._column_under or _point(node) in self._footings:
            return True
        floor = self.floors.at(node)
        return any(together(node, top) for top in self._columns_under[floor]) or any(
            line.passes(node) for line in self._bearing_under[floor]
        )

    def is_lowest(self, column: Member) -> bool:
        """No steel column continues beneath it."""
        under = self._column_under.get(_point(column.bottom))
        return under is None or under.structure != "S"

    def column_is_supported(self, column: Member) -> bool:
        floor = self.floors.at(column.bottom)
        return (
            floor <= self._lowest
            or self._is_borne(column.bottom)
            or any(line.passes(column.bottom) for line in self._foundations[floor])
        )

    def wall_is_supported(self, wall: Member) -> bool | None:
        """Over at least half its length. A secondary wall does not carry a wall that may be a shear wall."""
        floor = self.floors.at(wall.bottom)
        if floor > wall.floor:
            return None  # it hangs from the floor above
        if floor <= self._lowest or all(_point(node) in self._footings for node in wall.line):
            return True
        beneath = (self._walls_under if self.is_shear_wall(wall) is False else self._bearing_under)[floor]
        return wall.line.covered(beneath + self._foundations[floor]) >= wall.line.length / 2

    def _is_free(self, girder: Member, end: Node) -> bool:
        if self._is_borne(end) or (girder.floor <= self._lowest and _point(end) in self._column_over):
            return False
        if len(self._girders_at[_point(end)]) > 1:
            return False
        return not any(other is not girder and other.line.passes(end) for other in self._girders_on[girder.floor])

    def is_cantilever(self, girder: Member) -> bool:
        declared = bool(girder.section and girder.section.flag("isCanti"))
        return declared or sum(self._is_free(girder, end) for end in girder.line) == 1

    def clear_length(self, girder: Member) -> float | None:
        """Between column faces, or from one to a cantilever's tip. None when an end meets anything else."""
        left, right = girder.line
        insets = [self._to_face(Line(left, right)), self._to_face(Line(right, left))]
        known = [inset for inset in insets if inset is not None]
        has_tip = sum(_point(end) in self._column_under for end in girder.line) < 2 and self.is_cantilever(girder)
        return girder.line.length - sum(known) if len(known) == 2 or (known and has_tip) else None

    def _to_face(self, outward: Line) -> float | None:
        """From a joint to the face of its column, along a girder that leaves it."""
        point = _point(outward.start)
        column = self._column_under.get(point) or self._column_over.get(point)
        shape = column_shape(column.section) if column and column.section else None
        if not (column and shape and shape.dx and shape.dy):
            return None
        end = "top" if point in self._column_under else "bottom"
        x, y = (column.element.number(f"offset_{end}_{a}") or column.element.number(f"offset_{a}") or 0.0 for a in "XY")
        turn = outward.angle - math.radians(column.element.number("rotate") or 0.0)
        across = min(shape.dx / max(abs(math.cos(turn)), 1e-9), shape.dy / max(abs(math.sin(turn)), 1e-9))
        return (shape.dx if shape.circle else across) / 2 + x * math.cos(outward.angle) + y * math.sin(outward.angle)

    def clear_height(self, column: Member) -> float | None:
        """From the highest girder at its foot to the lowest soffit at its head. Nodes lie on the girders' tops."""
        soffits = []
        for girder in self._girders_at[_point(column.top)]:
            position = girder.end_positions[0 if together(girder.line.start, column.top) else 1]
            depth = beam_sizes(girder.section).get(position, (None, None))[1] if girder.section else None
            if depth is None:
                return None
            soffits.append(_rise(girder, column.top) - depth)
        tops = [_rise(girder, column.bottom) for girder in self._girders_at[_point(column.bottom)]]
        return column.top.z - column.bottom.z + min(soffits, default=0.0) - max(tops, default=0.0)


def _rise(girder: Member, joint: Node) -> float:
    end = "start" if together(girder.nodes[0], joint) else "end"
    return girder.element.number(f"offset_{end}_Z") or girder.element.number("level") or 0.0

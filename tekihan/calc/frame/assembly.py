"""Turns rows of storeys, bays and sections into frames that the solver can load."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from statistics import fmean
from types import SimpleNamespace
from typing import Any, NamedTuple

from tekihan.calc.elongation import normal_weight_modulus, section_axis
from tekihan.calc.frame.grid import Grid, Node, build_grid
from tekihan.calc.frame.model import Bars, Concrete, Section
from tekihan.calc.places import column_joint

SEGMENTS = 10
_SLAB_BAR = 10.0  # diameter, for bond only
_HOOP_PITCH = 100.0  # with no hoop area, any will do

Row = Mapping[str, Any]


class Obstacle(Exception):
    """Why a frame has no result, as one of the words in frame.yaml, and where."""

    def __init__(self, word: str, where: str) -> None:
        super().__init__(word, where)
        self.word, self.where = word, where


class PlaneFrame(NamedTuple):
    """Beams that hang together in one line of the plan, on all floors."""

    name: str
    axis: str
    floor: str
    bays: list[Row]


class Model(NamedTuple):
    grid: Grid  # its load pattern sums to 1, towards +
    top: tuple[int, ...]  # the joints of the highest floor
    height: float
    beams: dict[str, int]  # the second floor's members, by place
    columns: dict[tuple[str, str], int]  # the first storey's members, by storey and place


def _known(row: Row | None, where: str, *names: str) -> SimpleNamespace:
    if row is None or any(name not in row for name in names):
        raise Obstacle("frame_incomplete", where)
    return SimpleNamespace(**{name: row[name] for name in names})


def _section(b: float, depth: float, fc: float, dt: float, bars: Sequence[Bars]) -> Section:
    """The concrete is a parabola. Hoops are left out: they only shape softening, which needs a reversal."""
    modulus = normal_weight_modulus(fc)
    cover = min(dt, b / 4, depth / 4)
    return Section(b, depth, Concrete(fc, modulus, 2 * fc / modulus), tuple(bars), cover, 0.0, _HOOP_PITCH)


def _bars(y: float, area: float, diameter: float, fy: float) -> Bars:
    return Bars(y, area, 4 * area / diameter, fy)


def _beam_section(row: Row | None, where: str) -> Section:
    s = _known(
        row, where, "b", "depth", "fc", "fy", "bottom_fy", "top_area", "top_dt", "bottom_area", "bottom_dt", "diameter",
        "flange_width", "flange_thickness", "slab_force", "at_zero",
    )  # fmt: skip
    bars = [
        _bars(s.depth / 2 - s.top_dt, s.top_area, s.diameter, s.fy),
        _bars(s.bottom_dt - s.depth / 2, s.bottom_area, s.diameter, s.bottom_fy),
        _bars((s.depth - s.flange_thickness) / 2, s.slab_force / s.fy, _SLAB_BAR, s.fy),
    ]
    web = _section(s.b, s.depth, s.fc, s.bottom_dt, bars)
    return replace(web, flange_width=s.flange_width, flange_thickness=s.flange_thickness)


def _column_section(row: Row | None, where: str) -> Section:
    s = _known(row, where, "b", "depth", "fc", "fy", "face_area", "side_area", "dt", "diameter")
    arm = s.depth / 2 - s.dt
    layers = ((arm, s.face_area), (-arm, s.face_area), (arm / 3, s.side_area / 2), (-arm / 3, s.side_area / 2))
    return _section(s.b, s.depth, s.fc, s.dt, [_bars(y, area, s.diameter, s.fy) for y, area in layers])


def _positions(bays: Sequence[Row]) -> dict[str, float]:
    """Each joint's distance along the frame, in order. The lowest floor's spans decide."""
    found = {bays[0]["left"]: 0.0}
    while bay := next((bay for bay in bays if (bay["left"] in found) != (bay["right"] in found)), None):
        span = _known(bay, f"{bay['storey']} {bay['place']}", "span").span
        if bay["left"] in found:
            found[bay["right"]] = found[bay["left"]] + span
        else:
            found[bay["left"]] = found[bay["right"]] - span
    return dict(sorted(found.items(), key=lambda item: item[1]))


def _connected(bays: list[Row]) -> list[list[Row]]:
    groups: list[set[str]] = []
    for bay in bays:
        ends = {bay["left"], bay["right"]}
        groups = [group for group in groups if not group & ends] + [ends.union(*(g for g in groups if g & ends))]
    return [[bay for bay in bays if bay["left"] in group] for group in sorted(groups, key=min)]


class Frames:
    def __init__(self, sets: Mapping[str, Sequence[Row]]) -> None:
        def index(name: str, *key: str) -> dict[tuple[Any, ...], Row]:
            return {tuple(map(row.get, key)): row for row in sets[name]}

        self._storeys = {int(level): row for (level,), row in index("storeys", "level").items()}
        self._beam_sections = index("beam_sections", "storey", "mark", "position")
        self._column_sections = index("column_sections", "storey", "mark", "position", "axis")
        self._screened_columns = index("screened_columns", "level", "joint", "axis")
        self._columns = {(s, column_joint(p)): row for (s, p), row in index("columns", "storey", "place").items()}
        self._gaps = {line: row for (line, _, _), row in sorted(index("gaps", "line", "level", "place").items())}
        self._bays: dict[tuple[str, str], list[Row]] = defaultdict(list)
        for _, bay in sorted(index("bays", "level", "place").items()):
            self._bays[bay["line"], bay.get("axis", "")].append(bay)

    def each(self) -> Iterator[PlaneFrame]:
        for (line, axis), in_line in sorted(self._bays.items()):
            groups = [bays for bays in _connected(in_line) if bays[0]["level"] == 1]
            for bays in groups:
                yield PlaneFrame(line if len(groups) == 1 else bays[0]["place"], axis, bays[0]["storey"], bays)

    def model(self, frame: PlaneFrame) -> Model:
        """Raises Obstacle."""
        if gap := self._gaps.get(frame.bays[0]["line"]):
            raise Obstacle("frame_unsupported", f"{gap['storey']} {gap['place']}")
        positions = _positions(frame.bays)
        line_of = {joint: number for number, joint in enumerate(positions)}
        bays = {(line_of[bay["left"]], int(bay["level"])): bay for bay in frame.bays}
        beams = {node: self._beam(bay, line_of) for node, bay in bays.items()}
        columns: dict[Node, tuple[Section, ...]] = {}
        weights: dict[Node, float] = {}
        first_storey = []
        for joint, line in line_of.items():
            row = self._screened_columns.get((1, joint, frame.axis))
            first_storey.append(_known(row, joint, "storey", "place", "axial", "height"))
            floors = max(floor for bay, floor in bays if line in (bay, bay + 1))
            columns |= {(line, up): ends for up, ends in enumerate(self._column_line(joint, frame.axis, floors))}
            weights |= {(line, up + 1): first_storey[-1].axial / floors for up in range(floors)}

        second_floor = [bay for bay, floor in bays if floor == 1]
        heights = [0.0, fmean(first_storey[bay].height + beams[bay, 1][0].depth / 2 for bay in second_floor)]
        for level in range(2, max(floor for _, floor in bays) + 1):
            storey = self._storey(level)
            heights.append(heights[-1] + _known(storey, storey["storey"], "height").height)
        lines = list(positions.values())
        pushes = self._pushes(lines, list(bays))
        grid = build_grid(lines, heights, columns, beams, weights, pushes, SEGMENTS)
        try:
            for member in grid.frame.members:
                grid.frame.clear_length(member)
        except ValueError:
            raise Obstacle("frame_unsupported", frame.name) from None
        return Model(
            grid,
            tuple(grid.joints[node] for node in pushes if node[1] == len(heights) - 1),
            heights[-1],
            {bays[bay, 1]["place"]: grid.beams[bay, 1] for bay in second_floor},
            {(column.storey, column.place): grid.columns[line, 0] for line, column in enumerate(first_storey)},
        )

    def _storey(self, level: int) -> Row:
        if level not in self._storeys:
            raise Obstacle("frame_incomplete", f"{level}F")
        return self._storeys[level]

    def _beam(self, bay: Row, line_of: Mapping[str, int]) -> tuple[Section, ...]:
        where = f"{bay['storey']} {bay['place']}"
        if line_of[bay["right"]] != line_of[bay["left"]] + 1:
            raise Obstacle("frame_unsupported", where)
        ends = ("right", "left") if bay.get("mirrored") else ("left", "right")
        rows = (self._beam_sections.get((bay["storey"], bay.get("mark"), end)) for end in ends)
        return tuple(_beam_section(row, where) for row in rows)

    def _column_line(self, joint: str, axis: str, storeys: int) -> Iterator[tuple[Section, ...]]:
        """A storey that lists no column here takes the one below, which runs through it."""
        column: Row = {}
        for level in range(1, storeys + 1):
            column = self._columns.get((self._storey(level)["storey"], joint), column)
            where = f"{column['storey']} {column['place']}"
            if column.get("structure", "RC") != "RC":
                raise Obstacle("frame_unsupported", where)
            plane = section_axis(axis, column.get("rotation", 0.0))
            keys = ((column["storey"], column.get("mark"), end, plane) for end in ("bottom", "top"))
            yield tuple(_column_section(self._column_sections.get(key), where) for key in keys)

    def _pushes(self, lines: Sequence[float], bays: Sequence[Node]) -> dict[Node, float]:
        """The storey shears' pattern, shared along each floor by span."""
        pushes: dict[Node, float] = defaultdict(float)
        above = 0.0
        for floor in sorted({floor for _, floor in bays}, reverse=True):
            spans = {bay: lines[bay + 1] - lines[bay] for bay, at in bays if at == floor}
            shear = self._storey(floor)["share"]
            for bay, span in spans.items():
                for line in (bay, bay + 1):
                    pushes[line, floor] += (shear - above) * span / sum(spans.values()) / 2
            above = shear
        return dict(pushes)

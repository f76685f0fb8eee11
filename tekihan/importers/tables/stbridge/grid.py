"""The axes (通り芯), and the places that they give to nodes and members, spelt as result files spell them."""

import math
from collections import defaultdict
from typing import NamedTuple

from tekihan.importers.readers.stbridge import Document, Element
from tekihan.importers.tables.stbridge.geometry import Line, Node

_ON_AXIS = 5.0


class _Axis(NamedTuple):
    name: str
    normal: tuple[float, float] | None  # towards greater X or Y; None for an arc or a ray
    distance: float

    def offset(self, node: Node) -> float:
        return node.x * self.normal[0] + node.y * self.normal[1] - self.distance if self.normal else 0.0


class Grid:
    def __init__(self, document: Document) -> None:
        self._axes: dict[str, list[_Axis]] = {"X": [], "Y": []}
        self._listed: dict[tuple[str, str], list[_Axis]] = defaultdict(list)
        self._names: dict[Node, tuple[str, str]] = {}
        for family, normal in (("X", (1.0, 0.0)), ("Y", (0.0, 1.0))):
            for element in document.all(f"Stb{family}_Axis"):
                self._add(family, element, normal, element.number("distance") or 0.0)
        for group in document.all("StbParallelAxes"):
            self._add_parallel(group)
        for family, tag in (("X", "StbRadialAxis"), ("Y", "StbArcAxis")):
            for element in document.all(tag):
                self._add(family, element, None, 0.0)

    def _add_parallel(self, group: Element) -> None:
        angle = math.radians(group.number("angle") or 0.0)
        x, y = -math.sin(angle), math.cos(angle)
        family = "X" if abs(x) > abs(y) else "Y"
        sign = math.copysign(1.0, x if family == "X" else y)
        origin = (group.number("X") or 0.0) * x + (group.number("Y") or 0.0) * y
        for element in group.find("StbParallelAxis"):
            self._add(family, element, (sign * x, sign * y), sign * (origin + (element.number("distance") or 0.0)))

    def _add(self, family: str, element: Element, normal: tuple[float, float] | None, distance: float) -> None:
        if name := element.text("name"):
            axis = _Axis(name.replace(" ", "-"), normal, distance)
            if normal:
                self._axes[family].append(axis)
            for listed in element.find("StbNodeId"):
                self._listed[family, listed.text("id")].append(axis)

    def _name(self, family: str, node: Node) -> str:
        """The axis that lists the node, even one moved off it; else the nearest axis and the offset from it."""
        listed = self._listed.get((family, node.id))
        origin = _Axis(family, (1.0, 0.0) if family == "X" else (0.0, 1.0), 0.0)
        axis = min(listed or self._axes[family] or [origin], key=lambda a: (round(abs(a.offset(node))), a.name))
        offset = axis.offset(node)
        if listed or (abs(offset) <= _ON_AXIS and axis is not origin):
            return axis.name
        # A hyphen would read as the next axis, so a negative offset takes the Japanese minus sign.
        return f"{axis.name}{'▲' if round(offset) < 0 else '+'}{abs(offset):.0f}"

    def names(self, node: Node) -> tuple[str, str]:
        if node not in self._names:
            self._names[node] = self._name("X", node), self._name("Y", node)
        return self._names[node]

    def point(self, node: Node) -> str:
        return "-".join(self.names(node))

    def span(self, line: Line) -> str:
        """Frame, start and end (`Y4-X1-X2`); both ends in full when they share no frame."""
        (x1, y1), (x2, y2) = self.names(line.start), self.names(line.end)
        if y1 == y2:
            return f"{y1}-{x1}-{x2}"
        return f"{x1}-{y1}-{y2}" if x1 == x2 else f"{x1}-{y1}-{x2}-{y2}"

    def panel(self, corners: list[Node]) -> str:
        """The axes that bound a slab: `X1-X2-Y1-Y2`."""
        by_x, by_y = sorted(corners), sorted(corners, key=lambda node: (node.y, node.x))
        return "-".join([*(self.names(by_x[i])[0] for i in (0, -1)), *(self.names(by_y[i])[1] for i in (0, -1))])

"""Points and lines in plan, in mm."""

import math
from typing import NamedTuple

NEAR = 50.0  # closer than this, two points or lines of a model are the same


class Node(NamedTuple):
    x: float
    y: float
    z: float
    id: str


class Line(NamedTuple):
    start: Node
    end: Node

    @property
    def length(self) -> float:
        return math.hypot(self.end.x - self.start.x, self.end.y - self.start.y)

    @property
    def angle(self) -> float:
        return math.atan2(self.end.y - self.start.y, self.end.x - self.start.x)

    @property
    def axis(self) -> str:
        return "X" if abs(self.end.x - self.start.x) >= abs(self.end.y - self.start.y) else "Y"

    @property
    def skew(self) -> float:
        """Degrees from the nearer of X and Y."""
        turned = math.degrees(self.angle) % 90
        return min(turned, 90 - turned)

    def rightward(self) -> "Line":
        """From its left end to its right, as a frame elevation shows it."""
        forward = self.start.x <= self.end.x if self.axis == "X" else self.start.y <= self.end.y
        return self if forward else Line(self.end, self.start)

    def locate(self, node: Node) -> tuple[float, float]:
        """How far along the line a point is, and how far off it."""
        dx, dy, length = self.end.x - self.start.x, self.end.y - self.start.y, self.length or 1.0
        px, py = node.x - self.start.x, node.y - self.start.y
        return (px * dx + py * dy) / length, abs(px * dy - py * dx) / length

    def passes(self, node: Node) -> bool:
        along, off = self.locate(node)
        return off <= NEAR and -NEAR <= along <= self.length + NEAR

    def _stretches(self, others: list["Line"]) -> list[list[float]]:
        """From where to where each of the others runs along this line or its extension."""
        x, y, length = self.start.x, self.start.y, self.length or 1.0
        cos, sin = (self.end.x - x) / length, (self.end.y - y) / length
        return sorted(
            sorted((node.x - x) * cos + (node.y - y) * sin for node in (start, end))
            for start, end in others
            if abs((start.x - x) * sin - (start.y - y) * cos) <= NEAR
            and abs((end.x - x) * sin - (end.y - y) * cos) <= NEAR
        )

    def run(self, others: list["Line"]) -> float:
        """Its length together with the others that continue it in a straight line."""
        stretches, first, last = self._stretches(others), 0.0, self.length
        for low, high in stretches:
            last = max(last, high) if low <= last + NEAR else last
        for low, high in sorted(stretches, key=lambda stretch: -stretch[1]):
            first = min(first, low) if high >= first - NEAR else first
        return last - first

    def covered(self, others: list["Line"]) -> float:
        """The length of this line along which the others run."""
        total = reached = 0.0
        for low, high in self._stretches(others):
            end = max(reached, min(high, self.length))
            total += max(0.0, end - max(low, reached))
            reached = end
        return total


def together(first: Node, second: Node) -> bool:
    return math.dist(first[:3], second[:3]) <= NEAR

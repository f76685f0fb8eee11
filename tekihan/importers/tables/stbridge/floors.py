"""The floors (層) of a model, lowest first. The storey (階) that stands on a floor has the same index."""

from bisect import bisect_right
from collections.abc import Iterable
from typing import NamedTuple

from tekihan.importers.readers.stbridge import Document, Element
from tekihan.importers.storey_names import ROOF, number_in_name
from tekihan.importers.tables.stbridge.geometry import NEAR, Node


class Floor(NamedTuple):
    name: str
    storey: str  # the name of the storey that stands on it
    elevation: float
    element: Element


class Floors(list[Floor]):
    def __init__(self, document: Document, elevations: Iterable[float]) -> None:
        """`elevations` are those of the members' ends, and stand in when the model names no floor."""
        stories = [e for e in document.all("StbStory") if e.number("height") is not None]
        main = [e for e in stories if e.word("kind") != "DEPENDENCE"] or stories
        for element in sorted(main, key=lambda e: e.number("height") or 0.0):
            self._add(element.text("name"), element.text("level_name"), element.number("height") or 0.0, element)
        if not stories:
            for elevation in sorted(elevations):
                if not self or elevation > self[-1].elevation + NEAR:
                    self._add("", "", elevation, document.all("ST_BRIDGE")[0])
        self._elevations = [floor.elevation for floor in self]
        index = {floor.element.text("id"): number for number, floor in enumerate(self)}
        self._listed = {
            node.text("id"): index[owner]
            for story in stories
            if (owner := story.text("id") if story in main else story.text("id_dependence")) in index
            for node in story.find("StbNodeId")
        }

    def _add(self, name: str, level_name: str, elevation: float, element: Element) -> None:
        if not name or any(name == floor.storey for floor in self):
            name = level_name = f"{name or 'Z'}{elevation:+.0f}"
        self.append(Floor(level_name or name, name, elevation, element))

    def at(self, node: Node) -> int:
        """The floor that lists the node, or else the nearest."""
        if node.id in self._listed:
            return self._listed[node.id]
        above = min(bisect_right(self._elevations, node.z), len(self) - 1)
        return min(max(above - 1, 0), above, key=lambda index: abs(self._elevations[index] - node.z))

    def storey_of(self, bottom: Node, top: Node) -> int:
        """A member through several storeys belongs to the lowest."""
        if self.at(bottom) < self.at(top):
            return min(self.at(bottom), self._holding((bottom.z + top.z) / 2))
        return self._holding((bottom.z + top.z) / 2)

    def _holding(self, elevation: float) -> int:
        return max(bisect_right(self._elevations, elevation) - 1, 0)

    def level(self, index: int) -> int:
        """1 for the ground storey, which is told by the floors' names or else by the number of basements."""
        for anchor, floor in enumerate(self):
            if (number := number_in_name(floor.storey)) is not None and number < ROOF:
                return number + index - anchor
        return 1 + index - sum(floor.element.word("kind") == "BASEMENT" for floor in self)

    def use(self, index: int) -> str:
        if self[index].element.word("kind") == "PENTHOUSE" or (number_in_name(self[index].storey) or 0) >= ROOF:
            return "penthouse"
        return "ordinary" if self.level(index) > 0 else "basement"

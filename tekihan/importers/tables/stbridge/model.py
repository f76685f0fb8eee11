"""The members of a model, each with its nodes, its section and its storey or floor."""

from collections.abc import Iterator
from typing import NamedTuple

from tekihan.importers.readers.stbridge import Document, Element
from tekihan.importers.tables.stbridge.floors import Floors
from tekihan.importers.tables.stbridge.geometry import NEAR, Line, Node
from tekihan.text import Text

_STRUCTURES = {"RC": "RC", "SRC": "SRC", "S": "S", "CFT": "S", "DECK": "RC", "PRECAST": "RC"}
_NO_NODE = Text(
    "節点が見つからないため、この部材は検討していません", "a node is missing, so the member was not checked"
)
_NO_LENGTH = Text("長さがないため、この部材は検討していません", "it has no length, so the member was not checked")
_NO_SECTION = Text("断面が見つからないため、断面は検討していません", "its section is missing, and was not checked")
_LEVEL_BRACE = Text("水平ブレースは検討していません", "horizontal braces are not checked")
_NO_STRUCTURE = Text("構造部材でないため検討していません", "is not a structural member, and was not checked")


class Member(NamedTuple):
    element: Element
    section: Element | None
    structure: str
    nodes: list[Node]  # bottom and top, start and end, or the corners
    line: Line  # in plan, from left to right; a column's runs from its bottom to its top
    floor: int  # that of a girder or slab, or the one on which the storey of a column or wall stands

    @property
    def bottom(self) -> Node:
        return min(self.nodes, key=lambda node: node.z)

    @property
    def top(self) -> Node:
        return max(self.nodes, key=lambda node: node.z)

    @property
    def end_positions(self) -> tuple[str, str]:
        """Which of its section's START and END lies at a girder's left, and which at its right."""
        ends = ["START", "END"]
        if self.section and self.section.flag("isOutin"):  # START is then the outer end, and END the inner
            sides = {"OUT": "START", "IN": "END"}
            ends = [sides.get(self.element.word(f"section_io_{end}"), end) for end in ends]
        return (ends[0], ends[1]) if self.line.start == self.nodes[0] else (ends[1], ends[0])


class Model:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.nodes = dict(self._nodes())
        self._sections: dict[str, dict[str, Element]] = {}
        ends = (self._nodes_of(element) for element in document.all("StbColumn", "StbGirder", "StbWall", "StbSlab"))
        self.floors = Floors(document, (node.z for nodes in ends for node in nodes))
        self.columns = self._members("StbColumn", "Column")
        self.posts = self._members("StbPost", "Column")
        self.girders = self._members("StbGirder", "Beam")
        self.braces = self._members("StbBrace", "Brace")
        self.walls = self._members("StbWall", "Wall")
        self.slabs = self._members("StbSlab", "Slab")
        footings = document.all("StbFooting", "StbPile", "StbFoundationColumn")
        self.footings = {node for element in footings for node in self._nodes_of(element)}
        strips = map(self._nodes_of, document.all("StbStripFooting", "StbStrip_Footing"))
        self.strip_footings = [Line(*nodes) for nodes in strips if len(nodes) == 2]

    def _nodes(self) -> Iterator[tuple[str, Node]]:
        for name, element in self.document.by_id("StbNode").items():
            x, y, z = (element.number(axis) for axis in "XYZ")
            if x is not None and y is not None and z is not None:
                yield name, Node(x, y, z, name)

    def _nodes_of(self, element: Element) -> list[Node]:
        """Empty unless all are found."""
        ends = ("", "_bottom", "_top", "_start", "_end")
        names = [name for end in ends if (name := element.text(f"id_node{end}", f"idNode{end}"))]
        names = names or [name for order in element.find("StbNodeIdOrder") for name in "".join(order.content).split()]
        names = names or [listed.text("id") for listed in element.find("StbNodeid")]
        return [self.nodes[name] for name in names] if all(name in self.nodes for name in names) else []

    def _members(self, tag: str, family: str) -> list[Member]:
        found = (self._member(element, family) for element in self.document.all(tag))
        return sorted(filter(None, found), key=lambda member: (member.floor, member.line, member.element.text("id")))

    def _member(self, element: Element, family: str) -> Member | None:
        nodes, written = self._nodes_of(element), element.word("kind_structure") or ("S" if family == "Brace" else "RC")
        if written not in _STRUCTURES:
            element.note(_NO_STRUCTURE, written[:20])
            return None
        if len(nodes) < (3 if family in ("Wall", "Slab") else 2) or not self.floors:
            element.note(_NO_NODE)
            return None
        low, high = min(nodes, key=lambda node: node.z), max(nodes, key=lambda node: node.z)
        line = Line(low, high) if family == "Column" else _longest_line(nodes).rightward()
        if (high.z - low.z if family == "Column" else line.length) < 1:
            element.note(_NO_LENGTH)
            return None
        upright = family in ("Column", "Wall", "Brace")
        floor = self.floors.storey_of(low, high) if upright else self.floors.at(line.start)
        if family == "Brace" and high.z - low.z < line.length / 5:
            element.note(_LEVEL_BRACE)
            return None
        section = self._section(family, written, element.text("id_section"))
        if section is None and written in ("RC", "S"):
            element.note(_NO_SECTION)
        return Member(element, section, _STRUCTURES[written], nodes, line, floor)

    def _section(self, family: str, structure: str, name: str) -> Element | None:
        """Ids are unique only within one kind of section."""
        tag = f"StbSec{family}{'' if structure in ('DECK', 'PRECAST') else '_'}{structure}"
        if tag not in self._sections:
            self._sections[tag] = self.document.by_id(tag)
        return self._sections[tag].get(name)


def _longest_line(nodes: list[Node]) -> Line:
    """Between the two nodes furthest apart in plan; of a wall's, the lower ones."""

    def furthest(start: Node) -> Node:
        reach = max(Line(start, node).length for node in nodes)
        return min((node for node in nodes if Line(start, node).length > reach - NEAR / 10), key=lambda node: node.z)

    if len(nodes) == 2:
        return Line(*nodes)
    first = furthest(nodes[0])
    return Line(first, furthest(first))

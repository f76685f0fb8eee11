"""Wall openings, which each version attaches to its wall in another way."""

from collections import defaultdict
from collections.abc import Iterator

from tekihan.importers.readers.stbridge import Document, Element
from tekihan.importers.tables.stbridge.bars import merged
from tekihan.importers.tables.stbridge.model import Member
from tekihan.importers.tables.stbridge.sections import Values, thinnest_group


class Openings:
    def __init__(self, document: Document) -> None:
        self._sections = document.by_id("StbSecOpen_RC")
        self._listed = {e.text("id"): e for listing in document.all("StbOpens") for e in listing.children}
        self._arranged: dict[str, list[Element]] = defaultdict(list)
        for element in document.all("StbOpenArrangement"):
            if element.word("kind_member") == "WALL":
                self._arranged[element.text("id_member")].append(element)

    def of(self, wall: Member) -> Iterator[tuple[Element, Values]]:
        inside = wall.element.find("StbOpen")  # 1.x
        listed = [self._listed.get(e.text("id"), e) for e in wall.element.find("StbOpenId")]  # 2.0
        arranged = self._arranged[wall.element.text("id")]  # 2.1
        found = [(element, self._values(element, wall)) for element in inside + listed + arranged]
        found.sort(key=lambda entry: (entry[1]["offset_x"] or 0.0, entry[1]["offset_y"] or 0.0))
        for number, (element, values) in enumerate(found, 1):
            yield element, {"opening": str(number), **values}

    def _values(self, element: Element, wall: Member) -> Values:
        section = self._sections.get(element.text("id_section"))
        opening = merged(element, section) if section else element
        width, offset = opening.size("length_X"), opening.number("position_X")
        if offset is not None and wall.line.locate(wall.nodes[0])[0] > wall.line.length / 2:
            offset = wall.line.length - offset - width if width else None  # it was measured from the right end
        return {
            "width": width,
            "height": opening.size("length_Y"),
            "offset_x": offset,
            "offset_y": opening.number("position_Y"),
            "bars": thinnest_group(list(section.descendants())) if section else None,
        }

"""Parses the XML into elements that remember their line, and reads their attributes as ST-Bridge writers spell them."""

import math
from collections import defaultdict
from collections.abc import Iterator
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl

from defusedxml.common import DefusedXmlException
from defusedxml.expatreader import create_parser

from tekihan.errors import InputError
from tekihan.facts.fact import line_of
from tekihan.facts.values import is_absent
from tekihan.importers.limits import XML_BYTES, XML_DEPTH, XML_ELEMENTS
from tekihan.importers.readers.decoding import decode
from tekihan.importers.table import Unread
from tekihan.text import Text, normalise

_LARGEST = 1e10
_NOT_A_NUMBER = Text("数値として読めない値を未入力として扱いました", "a value that is not a number was taken as absent")


class Notes:
    """What was passed over, told once for each cause however often it occurs."""

    def __init__(self) -> None:
        self.lines: dict[tuple[str, Text], set[int]] = defaultdict(set)
        self.asked: set[tuple[tuple[str, ...], tuple[str, ...]]] = set()  # (tags, attribute names) that were looked up

    def add(self, what: str, line: int, cause: Text) -> None:
        self.lines[what, cause].add(line)

    def unread(self, file: str) -> Iterator[Unread]:
        for (what, cause), lines in self.lines.items():
            first, more = min(lines), len(lines) - 1
            ja = f"{first}行目" + (f"ほか {more} 件" if more else "")
            en = f"line {first}" + (f" and {more} more" if more else "")
            yield Unread(file, what, Text(f"{cause.ja} ({ja})", f"{cause.en} ({en})"))


class Element:
    """Names are looked up without regard to case. A getter takes each version's name for the attribute."""

    __slots__ = ("attributes", "children", "content", "line", "notes", "spelt", "tag", "tags")

    def __init__(self, spelt: str, attributes: dict[str, str], line: int, notes: Notes) -> None:
        self.spelt, self.tag = spelt, spelt.lower()
        self.tags: tuple[str, ...] = (self.tag,)  # of all the elements whose attributes it holds
        self.attributes, self.line, self.notes = attributes, line, notes
        self.children: list[Element] = []
        self.content: list[str] = []

    def descendants(self) -> Iterator["Element"]:
        for child in self.children:
            yield child
            yield from child.descendants()

    def find(self, *tags: str) -> list["Element"]:
        wanted = {tag.lower() for tag in tags}
        return [element for element in self.descendants() if element.tag in wanted]

    def text(self, *names: str) -> str:
        self.notes.asked.add((self.tags, names))
        for name in names:
            if (value := self.attributes.get(name.lower())) and not is_absent(value := normalise(value)):
                return value
        return ""

    def word(self, *names: str) -> str:
        return self.text(*names).upper()

    def flag(self, name: str) -> bool:
        return self.word(name) in ("TRUE", "1")

    def number(self, *names: str) -> float | None:
        if not (written := self.text(*names)):
            return None
        try:
            value = float(written)
        except ValueError:
            value = math.nan
        if abs(value) < _LARGEST:
            return value
        self.note(_NOT_A_NUMBER, next(name for name in names if self.text(name)))
        return None

    def size(self, *names: str) -> float | None:
        """A length or a count. Writers put 0 for one that was not given."""
        value = self.number(*names)
        return value if value and value > 0 else None

    def note(self, cause: Text, attribute: str = "") -> None:
        self.notes.add(f"{self.spelt} {attribute}".strip(), self.line, cause)


class Document(ContentHandler):
    def __init__(self, name: str, content: bytes) -> None:
        super().__init__()
        XML_BYTES.require(len(content), name)
        self.name, self.notes = name, Notes()
        self._by_tag: dict[str, list[Element]] = defaultdict(list)
        self._open = [Element("", {}, 0, self.notes)]
        self._count = 0
        self._parse(decode(content, name))

    def all(self, *tags: str) -> list[Element]:
        return [element for tag in tags for element in self._by_tag.get(tag.lower(), ())]

    def by_id(self, *tags: str) -> dict[str, Element]:
        found: dict[str, Element] = {}
        for element in self.all(*tags):
            if found.setdefault(element.text("id"), element) is not element:
                element.note(Text("id が重複しているため、後のものは読みませんでした", "a repeated id was not read"))
        return found

    def _parse(self, text: str) -> None:
        # Given text, expat ignores the declared encoding, which is often wrong or one that it does not know.
        body = text.lstrip("\ufeff \t\r\n")
        self._lines_before = text.count("\n", 0, len(text) - len(body))
        self._parser = create_parser()
        self._parser.setContentHandler(self)
        try:
            self._parser.feed(body.rstrip("\0\x1a \t\r\n"))
            self._parser.close()
        except SAXParseException as error:
            cause = error.getMessage()
            raise self._error(
                f"XML が壊れているか、途中で切れています ({cause})。書き出し直してください",
                f"the XML is damaged or cut short ({cause}); export it again",
                error.getLineNumber(),
            ) from None
        except DefusedXmlException:
            raise self._error(
                "実体宣言や外部参照を含む XML は読みません", "XML with entities or external references is not read"
            ) from None

    def _line(self, counted: int | None = None) -> int:
        return self._lines_before + (counted or self._parser.getLineNumber() or 1)

    def _error(self, ja: str, en: str, counted: int | None = None) -> InputError:
        return InputError(ja, en, line_of(self.name, self._line(counted)))

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        local = name.rpartition(":")[2]
        self._count += 1
        if self._count == 1 and local.upper() != "ST_BRIDGE":
            raise self._error(
                f"ST-Bridge ファイルではありません (最初の要素が {local[:40]} です)",
                f"is not an ST-Bridge file (its first element is {local[:40]})",
            )
        XML_DEPTH.require(len(self._open), self.name)
        XML_ELEMENTS.require(self._count, self.name)
        element = Element(local, {key.lower(): value for key, value in attrs.items()}, self._line(), self.notes)
        self._open[-1].children.append(element)
        self._open.append(element)
        self._by_tag[element.tag].append(element)

    def endElement(self, name: str) -> None:
        self._open.pop()

    def characters(self, content: str) -> None:
        if self._open[-1].tag == "stbnodeidorder":
            self._open[-1].content.append(content)

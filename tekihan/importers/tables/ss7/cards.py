"""Splits a 断面検定表 into its cards, one for each member."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from tekihan.importers.readers.page import Line, holds_data
from tekihan.importers.tables.ss7.records import Record, Skipped, skipped

_MARK = re.compile(r"\[ ?([^\s\]]+) ?\]")
_PLACE = re.compile(r"\[ ?(\S+) (\S+) (?:(\S+) - )?([^\s\]]+) ?\]")
_MESSAGE = re.compile(r"(?:警告|注意|検定不可|計算不可) ?\d+ ?:")
_FC = re.compile(r"Fc (\d+(?:\.\d+)?)")
_BOND_STRENGTH = re.compile(r"f[ab]\((上端筋|その他)\) (\S+) (\S+)")


class Concrete(NamedTuple):
    """Printed once above all the cards that share it."""

    fc: str = ""
    top_bond: tuple[str, str] = ("", "")  # long and short term
    other_bond: tuple[str, str] = ("", "")


class Card(NamedTuple):
    storey: str
    place: str
    mark: str
    concrete: Concrete
    lines: list[Line]
    messages: list[str]

    @property
    def text(self) -> str:
        return "\n".join(line.text for line in self.lines)

    @property
    def member(self) -> dict[str, str]:
        return {"storey": self.storey, "place": self.place, "mark": self.mark}

    def record(self, kind: str, cells: dict[str, str]) -> Record:
        return Record(kind, self.lines[0].page, cells)

    def find(self, pattern: str) -> str:
        found = re.search(pattern, self.text, re.MULTILINE)
        return found[1] if found else ""


class UnreadableCardError(Exception):
    """The card is not laid out as expected. None of it is used."""


def read_cards(lines: Sequence[Line], read: Callable[[Card], Iterator[Record | Skipped]]) -> Iterator[Record | Skipped]:
    concrete = Concrete()
    for block in _blocks(lines):
        if block[0].text.startswith("コンクリート"):
            concrete = _concrete(block)
        elif not block[0].text.startswith("["):
            yield from map(skipped, filter(holds_data, block))
        else:
            try:
                yield from list(read(_card(block, concrete)))
            except UnreadableCardError:
                yield Skipped(block[0].page, " ".join(line.text for line in block[:3]))


def _blocks(lines: Sequence[Line]) -> Iterator[list[Line]]:
    """A card opens with its mark and then its place, or, for a joint, with its place alone."""
    block: list[Line] = []
    awaits_place = False
    for line in lines:
        bracketed = line.text.startswith("[")
        is_mark = bracketed and _MARK.match(line.text) is not None
        if block and (is_mark or (bracketed and not awaits_place) or line.text.startswith("コンクリート")):
            yield block
            block = []
        awaits_place = is_mark or (awaits_place and not bracketed)
        block.append(line)
    if block:
        yield block


def _concrete(block: list[Line]) -> Concrete:
    text = "\n".join(line.text for line in block)
    fc = _FC.search(text)
    bond = {found[1]: (found[2], found[3]) for found in _BOND_STRENGTH.finditer(text)}
    return Concrete(fc[1] if fc else "", bond.get("上端筋", ("", "")), bond.get("その他", ("", "")))


def _card(block: list[Line], concrete: Concrete) -> Card:
    mark = _MARK.match(block[0].text)
    place = next((found for line in block if (found := _PLACE.match(line.text))), None)
    if place is None:
        raise UnreadableCardError
    lines = [line for line in block if not _MESSAGE.match(line.text)]
    messages = [line.text for line in block if _MESSAGE.match(line.text)]
    axes = "-".join(filter(None, place.groups()[1:]))
    return Card(place[1], axes, mark[1] if mark else "", concrete, lines, messages)

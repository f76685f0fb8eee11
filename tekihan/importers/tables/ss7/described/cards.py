"""Splits a 断面検定表 into its cards, one for each member, whether or not its layout is known."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tekihan.importers.readers.page import JAPANESE, Line
from tekihan.importers.tables.ss7.described.wording import Row

_NAME = r"[^\s\[\]]+"
# A steel grade is in brackets too, and is followed by its strength.
_NO_HEAD = re.compile(rf"\[ ?(?:{JAPANESE}|{_NAME} ?\] (?:Fy ?=|F値|\d+\.\d|---))")
_MARK = re.compile(rf"(?!{_NO_HEAD.pattern})\[ ?(?P<mark>{_NAME}) ?\]")
_PLACE = re.compile(
    rf"(?:\[ ?(?P<before>{_NAME}) ?\] ?)?\[ ?(?:(?P<mark>{_NAME}) )??(?P<storey>{_NAME}) "
    rf"(?P<place>(?!- ){_NAME} (?:{_NAME} - )?(?!-){_NAME}) ?\]"
)
MESSAGE = re.compile(r"(?P<level>警告|注意|検定不可|計算不可|エラー) ?(?P<code>\d+) ?: ?(?P<message>.*)")
_MARK_TO_PLACE = 3  # lines
_GAP = 3.5  # letter heights


class Block(NamedTuple):
    """A card, or the lines that stand before or between cards."""

    member: Row | None  # storey, place and mark; a card whose place cannot be read has only its mark
    lines: list[Line]
    messages: list[tuple[Line, Row]]


def blocks_of(lines: Sequence[Line], carried: re.Pattern[str] | None = None) -> Iterator[Block]:
    """A card opens with its mark and then its place, or with both on one line, or, for a joint, with its place alone."""
    block = Block(None, [], [])
    runs_on = False
    for line in lines:
        text = line.text
        if text[0] in "警注検計エ" and (found := MESSAGE.match(text)):
            message: Row = {name: line.part(*found.span(name)) for name in ("level", "code")}
            block.messages.append((line, message | {"message": line.placed(found["message"])}))
            runs_on = not text.endswith("。")
            continue
        if runs_on and text.endswith("。"):
            first, message = block.messages[-1]
            message["message"], runs_on = first.placed(message["message"] + text), False
            continue
        runs_on = False
        member = _member(line) if text[0] == "[" else None
        if member is None and _is_another_head(line, block):
            member = {}
        if carried and carried.search(text):
            yield block
            block = Block(None, [], [])
        elif member is not None and "mark" not in member and _awaits_place(block):
            block = block._replace(member=member | (block.member or {}))
        elif member is not None:
            yield block
            block = Block(member, [], [])
        elif block.member is not None and _stands_apart(block.lines[-1], line):
            yield Block(None, [line], [])
            continue
        block.lines.append(line)
    yield block


def _is_another_head(line: Line, block: Block) -> bool:
    """A head in a form that is not known. What follows it must not be taken for more of the card above."""
    is_bracket = line.text[0] == "[" and block.member is not None and not _NO_HEAD.match(line.text)
    return is_bracket and abs(line.words[0].left - block.lines[0].words[0].left) < 2


def _stands_apart(above: Line, line: Line) -> bool:
    """As a designer's stamp does, below the last card of a page."""
    last = above.words[0]
    return line.page == above.page and last.bottom - line.words[0].top > _GAP * (last.top - last.bottom)


def _awaits_place(block: Block) -> bool:
    return block.member is not None and "place" not in block.member and len(block.lines) <= _MARK_TO_PLACE


def _member(line: Line) -> Row | None:
    if found := _PLACE.match(line.text):
        place = line.part(*found.span("place"))
        member: Row = {"storey": line.part(*found.span("storey"))}
        member["place"] = place.at(place.replace(" - ", " ").replace(" ", "-"), place.spot)
        mark = "mark" if found["mark"] else "before"
        return member | {"mark": line.part(*found.span(mark))} if found[mark] else member
    found = _MARK.match(line.text)
    return {"mark": line.part(*found.span("mark"))} if found else None

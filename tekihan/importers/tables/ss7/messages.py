"""The program's messages: the list of them, and those printed under a member's card."""

import re
from collections.abc import Iterator, Sequence

from tekihan.importers.readers.page import Line
from tekihan.importers.tables.ss7.described.cards import blocks_of
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, skipped

_LISTED = re.compile(r"([WCXN]\d{3,4}) (.+)")
# The first of these words that a section's title holds.
_ROLES = {
    "接合部": "joint",
    "柱脚": "base",
    "ブレース": "brace",
    "壁": "wall",
    "梁": "beam",
    "はり": "beam",
    "柱": "column",
}


def read_message_list(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """A long message runs on to further lines."""
    messages: list[tuple[Line, str, list[str]]] = []
    listing = False
    for line in lines:
        if found := _LISTED.fullmatch(line.text):
            messages.append((line, line.part(*found.span(1)), [found[2]]))
        elif line.text == "No メッセージ":
            listing = True
        elif messages and not line.text[0].isascii():
            messages[-1][2].append(line.text)
        elif listing or messages:
            yield skipped(line)
    for line, code, parts in messages:
        yield Record("program_message", line.page, {"code": code, "message": line.placed("".join(parts))})


def read_card_messages(outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """A message names no member: it belongs to the card above it."""
    role = next((role for word, role in _ROLES.items() if word in outline.title), "other")
    for card in blocks_of(lines):
        for line, message in card.messages:
            if card.member and "place" in card.member:
                yield Record("card_message", line.page, card.member | message | {"role": role})
            else:
                yield skipped(line)

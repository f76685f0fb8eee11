"""Values that SS7 prints only on plans: released nodes, the columns' shares of the load, and reactions."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from tekihan.facts.fact import PlacedText
from tekihan.importers.readers.page import NUMBER, Line, Word, joined
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, skipped

_CAPTION = re.compile(r"【 ?(\S+?) ?[層階](?: ?[上下])? ?】")
_RELEASED = re.compile(r"[01], ?([01]), ?([01])")
_SHARE = re.compile(r"\(?(\d+\.\d)\)")
_REACTION = re.compile(r"([▲◆]?)(-?)(\d+):(G\+P|[XY][-+])")


class Plan(NamedTuple):
    level: PlacedText  # at its caption
    lines: list[Line]  # from the top down, to the line that names the axes


def _plans(lines: Sequence[Line]) -> Iterator[Plan]:
    """Each plan is named below it. Small ones stand side by side."""
    for _, on_page in groupby(lines, lambda line: line.page):
        drawn: list[Line] = []
        for line in on_page:
            levels = [line.part(*found.span(1)) for found in _CAPTION.finditer(line.text)]
            if not levels:
                drawn.append(line)
                continue
            opening = [word.left for word in line.words if word.text.startswith("【")]
            scales = [word.right for word in line.words if word.text.startswith("S=")]
            # The scale is printed at a plan's right edge.
            inner = scales[:-1] if len(scales) == len(levels) else [(a + b) / 2 for a, b in pairwise(opening)]
            for level, (left, right) in zip(levels, pairwise([-1e9, *inner, 1e9]), strict=False):
                parts = ([word for word in each.words if left < word.left <= right] for each in drawn)
                yield Plan(level, [Line.of(line.leaf, words) for words in parts if words])
            drawn = []


def read_released_nodes(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """A node's three flags are for vertical load, X and Y. A level with no special node has no plan."""
    for plan in _plans(lines):
        if not plan.lines:  # its drawing is not on this page
            yield Skipped(plan.level.spot.page, plan.level)
            continue
        nodes = [
            line.part(*found.span())
            for line in plan.lines
            for found in _RELEASED.finditer(line.text)
            if "1" in found.groups()
        ]
        count = PlacedText.at(str(len(nodes)), nodes[0].spot) if nodes else "0"
        yield Record("floor_diaphragm", plan.lines[0].page, {"storey": plan.level, "released": count})


def read_column_shares(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """Only each storey's largest share matters. The last plan repeats the long-term reactions of chapter 6."""
    for plan in _plans(lines):
        shares = [
            (float(found[1]), line.leaf.placed(word, found[1]), line.page)
            for line in plan.lines
            for word in line.words
            if (found := _SHARE.fullmatch(word.text))
        ]
        if shares:
            _, share, page = max(shares)
            yield Record("column_share", page, {"storey": plan.level, "share": share})
        elif plan.lines and not any(line.text.startswith("支点反力") for line in plan.lines):
            yield skipped(plan.lines[0])


def _place(word: Word, columns: Sequence[Word], rows: Sequence[Word]) -> str:
    """A node's values are stacked above it, to its right."""
    em = word.top - word.bottom
    column = min(columns, key=lambda axis: abs(axis.centre + em - word.left))
    row = max((axis for axis in rows if axis.middle < word.middle), key=lambda axis: axis.middle, default=rows[-1])
    return f"{column.text}-{row.text}"


def read_reactions(outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """Places come from the nearest grid lines. Two nodes that fall to one place are told apart by a prime."""
    at_qu = "保有水平耐力" in outline.title
    taken: set[tuple[str, str]] = set()
    for plan in _plans(lines):
        values = [
            (word, found) for line in plan.lines for word in line.words if (found := _REACTION.fullmatch(word.text))
        ]
        if not values:
            continue
        *drawn, named = plan.lines
        margin = min(word.left for word, _ in values)
        rows = [line.words[0] for line in drawn if line.words[0].right < margin and _is_axis(line.words[0])]
        if not rows or _REACTION.search(named.text):
            yield Skipped(named.page, joined(named.words).text, plan.lines)
            continue
        for word, found in values:
            lifted, sign, size, direction = found.groups()
            place = _place(word, named.words, rows)
            while (place, direction) in taken:
                place += "'"
            taken.add((place, direction))
            reaction = named.leaf.placed(word, ("-" if lifted == "▲" else sign) + size)
            case = (
                {"case": "long"}
                if direction == "G+P"
                else {"case": "qu" if at_qu else "seismic", "direction": direction}
            )
            kind = "support_reaction" if at_qu else "drawn_reaction"
            yield Record(kind, named.page, {"reaction": reaction, "place": place} | case)


def _is_axis(word: Word) -> bool:
    """The spans stand in the same margin. An axis may be named by a number too, but a short one."""
    return len(word.text) <= 2 or not NUMBER.fullmatch(word.text)

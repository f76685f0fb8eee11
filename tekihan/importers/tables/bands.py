"""Separates tables that stand side by side with an empty column between them."""

from collections.abc import Iterator

from tekihan.importers.table import Row
from tekihan.importers.tables.rows import RowJudge

Block = list[Row]  # rows with no empty row between them
_HEADER_WITHIN = 30  # rows from the top of a block


def bands_of(rows: list[Row], judge: RowJudge) -> Iterator[list[Row]]:
    """The rows, none of them empty, in runs that hold one table at a time. Cells keep their columns."""
    pending = [_blocks(rows)]
    while pending:
        blocks = pending.pop()
        start = index = 0
        parts: list[list[Block]] = []
        while index < len(blocks):
            gap = _gap(blocks[index], judge)
            if gap is None:
                index += 1
                continue
            first, last = _extent(blocks, start, index, gap)
            beside = [row for block in blocks[first:last] for row in block]
            parts += [blocks[start:first], *(_blocks(side) for side in _sides(beside, gap))]
            start = index = last
        if parts:
            pending += reversed([*parts, blocks[start:]])
        elif blocks:
            yield [row for block in blocks for row in block]


def _blocks(rows: list[Row]) -> list[Block]:
    blocks: list[Block] = []
    previous = -1
    for row in rows:
        if row.number != previous + 1:
            blocks.append([])
        blocks[-1].append(row)
        previous = row.number
    return blocks


def _gap(block: Block, judge: RowJudge) -> int | None:
    top = block[:_HEADER_WITHIN]
    used = {number for row in top for number, cell in enumerate(row.cells) if cell}
    for gap in sorted(number - 1 for number in used if number > min(used) and number - 1 not in used):
        for row in top:
            left, right = ([cell for cell in side if cell] for side in (row.cells[:gap], row.cells[gap:]))
            if not right or not judge.is_header(right):
                continue
            apart = not judge.is_header(left) or not judge.is_one_layout(row.cells)
            spaced = judge.is_one_layout(row.cells) and any(map(judge.is_key, left))
            if apart and not spaced and _is_wide(top, gap) and not any(other.cell(gap) for other in block):
                return gap
    return None


def _is_wide(rows: Block, gap: int) -> bool:
    """Whether there is a table on the left, and not just a title in the margin."""
    return any(sum(map(bool, row.cells[:gap])) > 1 for row in rows)


def _extent(blocks: list[Block], start: int, index: int, gap: int) -> tuple[int, int]:
    """From the titles above to the next thing that crosses the gap."""

    def is_clear(block: Block) -> bool:
        return not any(row.cell(gap) for row in block)

    first, last = index, index + 1
    while first > start and is_clear(blocks[first - 1]) and not _is_wide(blocks[first - 1], gap):
        first -= 1
    while last < len(blocks) and is_clear(blocks[last]):
        last += 1
    while index + 1 < last < len(blocks) and not _is_wide(blocks[last - 1], gap):
        last -= 1  # the title of the table that follows
    return first, last


def _sides(rows: list[Row], gap: int) -> tuple[list[Row], list[Row]]:
    left = [Row(row.number, row.cells[:gap]) for row in rows if any(row.cells[:gap])]
    right = [Row(row.number, [""] * gap + row.cells[gap:]) for row in rows if any(row.cells[gap:])]
    return left, right

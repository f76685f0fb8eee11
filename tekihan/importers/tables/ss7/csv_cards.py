"""What can be read of a check card (断面算定表) in a CSV without knowing its rows: its warnings, its largest 検定比,
and a wall's shears, each of which stands right of its label.

A card is one record. It opens with `[ G1 ]`, and its place is split over cells: `[2FL`, `Y1`, `X1`, `-`, `X2]`."""

import re
from collections.abc import Iterator
from itertools import pairwise, takewhile

from tekihan.facts.fact import Origin
from tekihan.importers.table import Row, Table
from tekihan.importers.tables.rows import ends_record, filled
from tekihan.text import fold, normalise

_WARNING = re.compile(r"(警告|注意) ?(\d{1,4}) ?: ?(.*)")
_LETTERS = {"警告": "W", "注意": "C"}
_BRACKETED = re.compile(r"\[([^\[\]]+)\]")
_FIGURE = re.compile(r"-?\d+(\.\d+)?\*?")
_RATIO = re.compile(r"\d+\.\d+\*?")
_WALL_SHEARS = {"qe": "qe", "ql": "qdl", "qal": "qal", "qd": "qds", "qas": "qas"}
_ROLES = {"ブレース": "brace", "壁": "wall", "梁": "beam", "柱": "column"}


def card_tables(origin: Origin, title: str, rows: list[Row]) -> list[Table]:
    role = next((role for word, role in _ROLES.items() if word in normalise(title)), None)
    warnings, ratios, walls = [], [], []
    for card in _cards(rows):
        named = [words.split() for row in card for words in _BRACKETED.findall(normalise(row.text))]
        mark = next((words[0] for words in named if len(words) == 1), "")
        where = next(([word for word in words if word != "-"] for words in named if len(words) > 2), [])
        for row in card:
            if found := _WARNING.match(normalise(row.text).removesuffix("<RE>").strip()):
                warnings.append(Row(row.number, [f"{_LETTERS[found[1]]}{int(found[2]):04}", found[3]]))
        printed = [(float(ratio.rstrip("*")), ratio, row.number) for row in card for ratio in _ratios(row)]
        if role and where and printed:
            _, ratio, number = max(printed)
            ratios.append(Row(number, [role, where[0], "-".join(where[1:]), mark, ratio]))
        if role == "wall" and where and (shears := _wall_shears(card)):
            walls.append(Row(card[0].number, [where[0], "-".join(where[1:]), mark, *shears]))
    made = (
        ("program_message", ["code", "message"], warnings),
        ("member_ratio", ["role", "storey", "place", "mark", "largest"], ratios),
        ("wall_check", ["storey", "place", "mark", *_WALL_SHEARS], walls),
    )
    return [Table(origin, [Row(found[0].number, names)], found, kind=kind) for kind, names, found in made if found]


def _cards(rows: list[Row]) -> Iterator[list[Row]]:
    card: list[Row] = []
    for row in rows:
        card.append(row)
        if ends_record(row):
            yield card
            card = []
    yield card


def _wall_shears(card: list[Row]) -> list[str]:
    pairs = (pair for row in card for pair in pairwise(map(fold, filled(row))))
    beside = {label: figure for label, figure in reversed(list(pairs)) if _FIGURE.fullmatch(figure)}
    return [beside.get(label, "") for label in _WALL_SHEARS.values()] if beside.keys() >= {"qds", "qas"} else []


def _ratios(row: Row) -> Iterator[str]:
    cells = [fold(cell) for cell in filled(row)]
    for number in (number for number, cell in enumerate(cells) if cell == "検定比"):
        yield from takewhile(_RATIO.fullmatch, (cell for cell in cells[number + 1 :] if cell.strip("-*")))

"""Tells what a row of a sheet looks like: a header, a note, a total or data."""

import re
from functools import lru_cache

from tekihan.facts.values import is_absent
from tekihan.importers.table import CARD_HEADERS, VALUE_HEADERS, DamagedCell, Row, Vocabulary, reworded
from tekihan.importers.tables.captions import DIRECTION, words_in
from tekihan.importers.tables.headers import split_unit
from tekihan.importers.tables.labels import Keys, keys_in, read_title
from tekihan.importers.tables.lexicon import is_beside, is_field_name, lexicon, squash
from tekihan.text import fold

SAME_AS_ABOVE = frozenset({"同上", "〃", "々", '"', "″", "”", "↑"})
SAME_AS_LEFT = frozenset({"同左", "←"})
_NUMBER = re.compile(r"[-+▲△]?\.?\d[\d.,/]*(e[-+]?\d+)?(%|\*)?")
_DATE = re.compile(r"\d{4}[/.]\d\d?[/.]\d\d?")
# A number with a unit, bars, or a storey, axis or direction label: found in data and not in headers.
_VALUE = re.compile(
    r"[-+▲△]?\d[\d.,/]*([a-z][a-z/]{0,5}\d?)|(b|m|ph|r|地下)?\d*(fl?|階|層)(\(.*\))?|[xy]\d[\w-]*|.*d\d\d(@\d+)?"
    r"|e?[xy](方向)?[-+正負]?(加力)?"
)
_NOTE = re.compile(
    r"※|注[)\d:.意記 ]|\(注|注$|備考[:)]|出典|\*\d? ?[^\d*]|\(?(特記|記入|記載)の?[な無]|#[ #]|#[^\x00-\x7f]|//|← ?\S|notes?\b|source:",
    re.IGNORECASE,
)
_FAMILIES = {"direction": "axis", "position": "choice", "place": "choice"}
_EQUATION = re.compile(r"(?!name=)[^\d=][^=]{0,20}=\d")
_STATES_VALUES = re.compile(r"特記|fc[-=:]?\d\d|sd\d{3}|[^\d=]\d?=\d")
_LIMITS = frozenset({"判定", "制限値", "規定値", "許容値", "目標値"})
_TOTALS = frozenset({
    "計", "合計", "小計", "総計", "総合計", "平均", "平均値", "最大", "最大値", "最小", "最小値", "σ",
    "total", "totals", "subtotal", "grandtotal", "sum", "average", "max", "min",
})  # fmt: skip


def filled(row: Row) -> list[str]:
    return list(filter(None, row.cells))


def ends_record(row: Row) -> bool:
    return "<re>" in map(fold, filled(row)[-1:])


def first_column(row: Row) -> int:
    return next(number for number, cell in enumerate(row.cells) if cell)


def is_number(cell: str) -> bool:
    return len(cell) < 40 and (cell.replace(".", "", 1).isdigit() or _NUMBER.fullmatch(fold(cell)) is not None)


def is_date(cell: str) -> bool:
    return _DATE.fullmatch(fold(cell)) is not None


def is_note(first_cell: str) -> bool:
    return (
        _NOTE.match(first_cell) is not None
        or (first_cell[0] in "＊＃（注備" and _NOTE.match(fold(first_cell)) is not None)
        or ("=" in first_cell.replace("＝", "=") and _EQUATION.match(fold(first_cell)) is not None)
    )


def states_values(line: str) -> bool:
    """As do 特記なき限り Fc24 and Z=1.0."""
    return line[0] != "←" and _STATES_VALUES.search(fold(line[:500])) is not None


@lru_cache(maxsize=4096)
def names_key(header: str) -> str:
    """Which key the header names, if it is one that may run across a table."""
    name = squash(re.split(r"[\\＼]", header)[-1]) if len(header) < 20 else ""  # 方向＼階 heads the row with 階
    targets = lexicon().targets.get(name, {})
    named = (targets[kind].fields[0] for kind in ("beam_section", "member_ratio", "storey_drift") if kind in targets)
    return next((key for key in named if key in ("storey", "mark", "position", "direction", "load", "place")), "")


def word_of(header: str) -> str:
    return fold(split_unit(header)[0])


class RowJudge:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.totals = _TOTALS - vocabulary.cases

    def is_known(self, cell: str) -> bool:
        return self._is_layouts(cell) or self.is_office_word(cell)

    def _is_layouts(self, cell: str) -> bool:
        return fold(cell) in self.vocabulary or word_of(cell) in self.vocabulary

    def is_office_word(self, cell: str) -> bool:
        if len(cell) > 40 or is_number(cell) or self.keys_in(cell) or self.is_choice(cell) or cell == "R":
            return False
        return is_field_name(name := split_unit(cell)[0]) or is_beside(name)

    def keys_in(self, cell: str) -> Keys:
        return keys_in(self._reworded(cell)) if len(cell) < 60 else ()

    def _reworded(self, text: str) -> str:
        return reworded(self.vocabulary.rewordings, text) if self.vocabulary.rewordings else text

    def keys_across(self, cells: list[str]) -> bool:
        """Whether the row gives a storey, mark, direction or position to each column: 符号, C1, C2."""
        lead = next((n for n, cell in enumerate(cells[:3]) if names_key(cell) and not names_key("".join(cells[n + 1 : n + 2]))), None)  # fmt: skip
        rest = cells if lead is None else cells[lead + 1 :]
        if lead is not None and names_key(cells[lead]) == "storey" and len(rest) > 1 and all(c.isdigit() and len(c) < 3 for c in rest):  # fmt: skip
            return True
        if any(is_number(cell) or cell in ("あり", "なし") for cell in cells):
            return False
        keyed = [keys for cell in rest if (keys := self.keys_in(cell))]
        families = {"axis" if keys[0].family == "sign" else keys[0].family for keys in keyed}
        words = [cell for cell in rest if not self.keys_in(cell)]
        if len(families) != 1 or not any(cell != "-" for cell in rest if cell not in words):
            return False
        if any(self.is_content(word) for word in words) or sum(not self.is_known(word) for word in words) > 1:
            return False
        named = lead is not None and families <= {_FAMILIES.get(names_key(cells[lead]), names_key(cells[lead]))}
        return named or len(set(keyed)) > 1 or (len(keyed) > 1 and (lead is not None or "choice" not in families))

    def is_key(self, cell: str) -> bool:
        return fold(cell) in self.vocabulary.keys or bool(names_key(cell))

    def is_name(self, cell: str) -> bool:
        return fold(cell) in self.vocabulary.names or names_key(cell) in ("storey", "mark")

    def is_label(self, cell: str) -> bool:
        return word_of(cell) in self.vocabulary.labels

    def is_choice(self, cell: str) -> bool:
        return fold(cell) in self.vocabulary.choices

    def is_value(self, cell: str) -> bool:
        if is_number(cell) or cell in SAME_AS_ABOVE or isinstance(cell, DamagedCell):
            return True
        return len(cell) < 40 and not self.is_known(cell) and _VALUE.fullmatch(fold(cell)) is not None

    def is_content(self, cell: str) -> bool:
        """A value, or a word that is only ever a choice."""
        return self.is_value(cell) or (self.is_choice(cell) and not self.is_known(cell))

    def is_plain_value(self, cell: str) -> bool:
        """A value or a choice that could not be a subheading."""
        is_key = any(key.family != "choice" for key in self.keys_in(cell))
        return (self.is_value(cell) or self.is_choice(cell)) and not (DIRECTION.search(cell) or is_key)

    def is_total(self, cells: list[str]) -> bool:
        totalled = any(fold(cell).strip(":()") in self.totals for cell in cells[:2] if not cell[0].isdigit())
        return totalled or cells[0] in _LIMITS

    def is_header(self, cells: list[str]) -> bool:
        """Whether the cells are a header on their own evidence, wherever they stand."""
        if any(map(self.is_key, cells[:3])) and self.keys_across(cells):
            return True
        if any(map(is_number, cells)):
            return False
        known = [cell for cell in cells if self.is_known(cell)]
        sure = [cell for cell in known if not self.is_choice(cell) or (cell is cells[0] and names_key(cell))]
        if self.opens_card(cells) and any(fold(cell) in VALUE_HEADERS for cell in cells):
            return True
        if sum(map(self.is_value, cells)) >= len(known):
            return False
        return len(sure) >= 3 or (any(map(self.is_key, sure)) and len(known) >= max(2, min(3, len(cells) / 2)))

    def opens_card(self, cells: list[str]) -> bool:
        return any(fold(cell) in CARD_HEADERS for cell in cells[:2])

    def states_case(self, line: str) -> bool:
        return bool(
            DIRECTION.search(line) or (read_title(self._reworded(line)).keys and not self.is_value(line))
        ) or any(fold(word) in self.vocabulary.cases or DIRECTION.match(word) for word in words_in(line))

    def is_subheading(self, line: str) -> bool:
        return line[0] in "<＜【[" or self.states_case(line) or bool(self.keys_in(line))

    def is_one_layout(self, cells: list[str]) -> bool:
        words = [word_of(cell) for cell in cells if cell and self._is_layouts(cell)]
        keys = [word for cell in cells if cell and self.is_key(word := word_of(cell))]
        return len(set(keys)) == len(keys) and any(layout.issuperset(words) for layout in self.vocabulary.layouts)

    def resembles(self, row: Row, earlier: list[Row]) -> bool:
        """Whether the row could be more data of the same table: no words where that has numbers."""
        for number, cell in enumerate(row.cells):
            if not cell or cell in SAME_AS_ABOVE | SAME_AS_LEFT or is_absent(fold(cell)) or has_digit(cell):
                continue
            above = [other.cell(number) for other in earlier if other.cell(number)]
            if above and all(map(is_number, above)):
                return False
        cells = filled(row)
        return any(
            self.is_content(cell) or has_digit(cell) or any(_alike(cell, other.cell(number)) for other in earlier)
            for number, cell in enumerate(row.cells)
            if cell
        ) and not (self.is_known(cells[0]) and not self.is_choice(cells[0]) and not self.keys_in(cells[0]))


def _alike(cell: str, above: str) -> bool:
    """As are 屋上階 and 中二階, or い-ろ and は-に."""
    return cell[-1] == above[-1:] or ("-" in cell and "-" in above)


def has_digit(cell: str) -> bool:
    return any(map(str.isdigit, cell))

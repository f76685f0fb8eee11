"""Finds the column that each header of a layout stands for."""

from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

from tekihan.facts.values import words_of
from tekihan.importers.layouts.layout import Layout
from tekihan.importers.tables.captions import choices_in
from tekihan.importers.tables.headers import Column, Titles
from tekihan.importers.tables.labels import is_elsewhere, read_title
from tekihan.importers.tables.lexicon import CASED
from tekihan.text import fold, normalise


class Binding(NamedTuple):
    bound: dict[str, Column]  # by the layout's header
    ambiguous: list[str]  # headers that two columns have; neither is read


@lru_cache(maxsize=8192)
def _exact(header: str) -> str:
    return normalise(header).replace(" ", "")


@lru_cache(maxsize=2048)
def _spelt(layout: Layout, spell: Callable[[str], str]) -> list[str]:
    return list(map(spell, layout.headers))


class Spellings:
    """A table's columns by every name that they may go by, the strictest first: `Rs` is not `rs` when both exist."""

    def __init__(self, columns: list[Column]) -> None:
        self.columns = columns
        self.exact: dict[str, list[Column]] = defaultdict(list)
        self.folded: dict[str, list[Column]] = defaultdict(list)
        self.loose: dict[str, list[Column]] = defaultdict(list)
        self.tails: dict[str, list[Column]] = defaultdict(list)
        letters = "".join(
            letter for column in columns for letter in column.name if letter.isascii() and letter.isalpha()
        )
        self.recased = len(letters) > 3 and (letters.isupper() or letters.islower())
        for column in columns:
            self.exact[_exact(column.name)].append(column)
            self.folded[fold(column.name)].append(column)
            self.tails[fold(column.path[-1])].append(column)
            for name in {"".join(column.path), "".join(reversed(column.path))}:
                self.loose[fold(name)].append(column)
                if "_" in name or "-" in name:
                    self.loose[fold(name).replace("_", "").replace("-", "")].append(column)
        self.words = {*self.folded, *self.loose, *self.tails}

    def bind(self, layout: Layout) -> Binding:
        found = Binding({}, [])
        taken: set[Column] = set()
        passes = [
            (self.exact, _exact),
            (self.folded, fold),
            *([(self.loose, fold)] if layout.plain or layout.run_on else []),
            *([(self.tails, fold)] if layout.plain else []),
        ]
        for index, spell in passes:
            for header in compress(layout.headers, map(index.__contains__, _spelt(layout, spell))):
                fitting = [column for column in index[spell(header)] if column not in taken]
                if fitting and fold(header) in CASED and not self.recased:
                    fitting = [column for column in fitting if column.path[-1] == header]
                if index is self.tails:
                    fitting = [column for column in fitting if not _is_under_a_case(column, layout)]
                if header in found.bound or not fitting:
                    continue
                taken.update(fitting)
                if len(fitting) == 1:
                    found.bound[header] = fitting[0]
                else:
                    found.ambiguous.append(header)
        return found


def _is_under_a_case(column: Column, layout: Layout) -> bool:
    """`X方向/Qu` or `左端/b` does not hold for the whole row."""
    if any(read_title(group).keys or _is_elsewhere(group, layout) for group in column.path[:-1]):
        return True
    keys = [spec for spec in layout.kind.fields.values() if spec.key and spec.choices]
    return any(fold(group) in words_of(spec) or choices_in(group, spec) for group in column.path[:-1] for spec in keys)


def _is_elsewhere(group: str, layout: Layout) -> bool:
    """As 制限値 or 変更前 is."""
    return is_elsewhere(group) and not any(t in fold(group) for t in layout.folded_titles)


def with_lost_titles(columns: list[Column], layout: Layout) -> list[Column]:
    """Deleting the first column of a group from a CSV deletes the group's title, and the rest of the group then seem
    to belong to their left neighbour. This gives them back the title under which the layout reads them."""
    present = {fold("/".join(column.path[:depth])) for column in columns for depth in range(1, len(column.path) + 1)}
    paths = [tuple(header.split("/")) for header in layout.headers if "/" in header]
    groups = dict.fromkeys(path[:depth] for path in paths for depth in range(1, len(path)))
    known = {fold("/".join(group)) for group in groups}
    lost = [group for group in groups if fold("/".join(group)) not in present]
    best, gain = columns, 0
    for group in lost:
        tails = {fold("/".join(path[len(group) :])) for path in paths if path[: len(group)] == group}
        for start in range(1, len(columns)):
            for cut in range(1, len(columns[start].path)):
                old, tail = columns[start].path[:cut], columns[start].path[cut:]
                if fold("/".join(tail)) not in tails or columns[start - 1].path[:cut] != old:
                    continue
                retitled = _retitled(columns, start, old, group, tails)
                more = _fields_read(retitled, layout) - _fields_read(columns, layout)
                # Another table's own group may well have a 右端, so there must be a sign that it is out of place.
                stray = any(column.path in (old, old + tail) for column in columns[:start])
                if more > gain and (stray or fold("/".join(old)) in known or tail[-1].isascii() or more > 1):
                    best, gain = retitled, more
    return best


def _retitled(columns: list[Column], start: int, old: Titles, new: Titles, tails: set[str]) -> list[Column]:
    end = next((n for n in range(start, len(columns)) if columns[n].path[: len(old)] != old), len(columns))
    if len(new) > len(old):
        strays = (n for n in range(start, end) if fold("/".join(columns[n].path[len(old) :])) not in tails)
        end = next((n for n in strays if len(columns[n].path) == len(old) + 1 and old[0] != new[0]), end)
    # Titles lost from several levels at once: the later columns under the outermost keep their own inner titles.
    outer = next((n for n in range(end, len(columns)) if columns[n].path[0] != old[0]), len(columns))
    moved = [column._replace(path=new + column.path[len(old) :]) for column in columns[start:end]]
    rest = [column._replace(path=(new[0], *column.path[1:])) for column in columns[end:outer]]
    return [*columns[:start], *moved, *rest, *columns[outer:]]


def _fields_read(columns: list[Column], layout: Layout) -> int:
    bound = Spellings(columns).bind(layout).bound
    return sum(any(map(bound.__contains__, source.header)) for fact in layout.facts for source in fact.sources.values())

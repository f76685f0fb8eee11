"""Chooses the layout that fits a table, by its headers."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import lru_cache
from pathlib import PurePath
from typing import NamedTuple

from tekihan.errors import InputError
from tekihan.facts.schema import Kind
from tekihan.importers.layouts.binding import Binding, Spellings, with_lost_titles
from tekihan.importers.layouts.layout import FactLayout, Layout, is_naming
from tekihan.importers.table import Table
from tekihan.importers.tables.captions import choices_in
from tekihan.importers.tables.headers import Column, columns_of, split_unit
from tekihan.importers.tables.labels import direction_of, keys_of_lines
from tekihan.text import Text, fold, normalise

NOT_RECOGNISED = Text("見出しがどの表の形式にも一致しません", "its headers match no layout")
_EXAMPLES = {
    "Direction": Text("X方向", "X+"), "Storey": Text("2階", "2F"), "Floor": Text("2階", "2F"), "Mark": Text("C1", "C1"),
}  # fmt: skip
_IN_CAPTION = 1000  # ranks a title in the caption above any in the file's name
_REMARKS = frozenset(
    {"備考", "メモ", "摘要", "コメント", "note", "notes", "remarks", "comment", "no", "no.", "番号", "#"}
)


@dataclass
class Recognition:
    columns: list[Column]
    layout: Layout | None = None
    bound: dict[str, Column] = field(default_factory=dict)  # by the layout's header
    ambiguous: list[str] = field(default_factory=list)  # headers that two columns have; neither is read
    problem: Text | None = None
    tied: bool = False  # several kinds fit it equally

    @property
    def unmatched(self) -> list[Column]:
        """A column with no header of its own goes by its letter."""
        used = {column.number for column in self.bound.values()}
        if self.layout and self.layout.plain:  # of two columns for one field, only the first is read
            sources = self.layout.facts[0].sources.values()
            used = {next((self.bound[h].number for h in source.header if h in self.bound), -1) for source in sources}
        rest = [column for column in self.columns if column.number not in used]
        return [column._replace(path=(f"({column.letter})",)) if column.untitled else column for column in rest]

    def spare(self, table: Table) -> list[Column]:
        """The filled columns that are not read, less those that the layout knows to be of no use."""
        rest = [column for column in self.unmatched if any(row.cell(column.number) for row in table.rows)]
        if self.layout is None or not self.vouches_for(table):
            return rest
        own = {
            column.number for column in self.columns if not column.untitled or self.layout.plain or self.layout.users
        }
        return [column for column in rest if column.number in own and not self.layout.ignores(column.name)]

    def vouches_for(self, table: Table) -> bool:
        """Whether the table is the very one that the layout describes, and not a person's with some of its headers."""
        assert self.layout
        if self.layout.users or self.layout.plain or not table.is_typed:
            return True
        ignored = sum(self.layout.ignores(column.name) for column in self.columns)
        return (len(table.header) > 1 or len(self.layout.ignored) < 2) and 3 * ignored >= 2 * len(self.layout.ignored)


class _Match(NamedTuple):
    """How a header fits a layout."""

    layout: Layout
    binding: Binding
    claimed: int
    others: int  # columns that the layout does not know
    share: float  # of the layout's value columns, those that are there
    own_labels: int


class _Fit(NamedTuple):
    """Evidence that a table is of a layout's kind, the strongest first."""

    chosen_by_user: bool
    columns: float  # those matched; the kind's exact title counts for one and a half
    users: bool
    title_length: int
    keys_missing: int  # negative
    own_labels: int  # value columns under the field's own label, and not an alias
    fullness: int  # 2 with all of the layout's columns, 1 with most

    def is_as_good_as(self, other: "_Fit") -> bool:
        """Apart from the keys that it lacks."""
        return self._replace(keys_missing=other.keys_missing, fullness=other.fullness) >= other


def recognise(table: Table, layouts: Sequence[Layout]) -> Recognition:
    columns = columns_of(table.header, max(map(len, (row.cells for row in table.rows)), default=0))
    key = tuple(columns)
    if table.kind:
        layout = next((one for one in layouts if one.plain and not one.card and one.name == table.kind), None)
        return (
            Recognition(columns, layout, *Spellings(columns).bind(layout))
            if layout
            else Recognition(columns, problem=NOT_RECOGNISED)
        )
    ranked = []
    caption = "\n".join(_folded_lines(table.caption))
    for match in _matches(key, tuple(layouts)):
        is_weak = not match.share or (table.generated and match.layout.plain and match.others > 0)
        if is_weak and not match.layout.sheets and not any(map(caption.__contains__, match.layout.folded_titles)):
            continue  # only its title could make it fit
        found = Recognition(columns, match.layout, *match.binding)
        if is_for_sheet(match.layout, table) and (fit := _fit(table, match, found)):
            ranked.append((fit, match.layout, found))
    if not ranked:
        return Recognition(columns, problem=NOT_RECOGNISED)
    best = max(fit for fit, _, _ in ranked)
    tied = [(layout, found) for fit, layout, found in ranked if fit == best]
    kinds = {layout.kind for layout, _ in tied}
    if len(kinds) > 1:
        return Recognition(columns, problem=could_be_any(kinds), tied=True)
    chosen = _of_kind(table, [(fit, layout, found) for fit, layout, found in ranked if layout.kind in kinds])
    # 階 may head a table of beams, but not one that is a table of columns in all but a missing key.
    rivals = (found for fit, _, found in ranked if fit.is_as_good_as(best) and _names_by_own_labels(found))
    return chosen if _names_by_own_labels(chosen) else next((one for one in rivals if one.problem), chosen)


def could_be_any(kinds: set[Kind]) -> Text:
    ja, en = (", ".join(sorted(kind.title(lang) for kind in kinds)) for lang in ("ja", "en"))
    return Text(
        f"どの表か決められません ({ja})。表の上に表題を書いてください",
        f"could be any of {en}; write its title above it",
    )


def _names_by_own_labels(found: Recognition) -> bool:
    if found.layout is None or not found.layout.plain:
        return True
    naming = (spec for spec in found.layout.kind.fields.values() if is_naming(spec))
    return all(found.bound.keys().isdisjoint(spec.aliases) for spec in naming)


def _of_kind(table: Table, ranked: list[tuple[_Fit, Layout, Recognition]]) -> Recognition:
    """A program's layout reads marks and assumes units in its own way, so on a tie it takes only what looks printed."""
    printed = table.generated or table.origin.paged or len(table.header) > 1
    printed = printed or any("*" in cell for row in table.rows[:1000] for cell in row.cells)

    def order(entry: tuple[_Fit, Layout, Recognition]) -> tuple[object, ...]:
        fit, layout, found = entry
        ignored = sum(layout.ignores(column.name) for column in found.columns) if found.vouches_for(table) else 0
        explained = len(found.bound) + ignored
        return fit.chosen_by_user, explained, fit.keys_missing, fit.users, layout.plain != printed, fit

    _, layout, found = max(ranked, key=order)
    if layout.plain or layout.run_on or table.origin.paged:
        return found
    columns, binding = _rebound(tuple(found.columns), layout)
    return Recognition(columns, layout, *binding, problem=found.problem)


@lru_cache(maxsize=64)
def _rebound(columns: tuple[Column, ...], layout: Layout) -> tuple[list[Column], Binding]:
    retitled = with_lost_titles(list(columns), layout)
    return retitled, Spellings(retitled).bind(layout)


@lru_cache(maxsize=64)
def _matches(columns: tuple[Column, ...], layouts: tuple[Layout, ...]) -> list[_Match]:
    """Kept, because a header comes again with every load case."""
    spellings = Spellings(list(columns))
    titled = sum(not column.untitled and fold(column.name) not in _REMARKS for column in columns)
    matches = []
    for layout in layouts:
        main = layout.facts[0]
        least = len(layout.headers) if layout.all_headers else 2 if layout.needs_key and layout.plain else 1
        if layout.card or layout.anywhere or len(layout.words & spellings.words) < min(least, 2):
            continue
        binding = spellings.bind(layout)
        matched = {*binding.bound, *binding.ambiguous}
        sources = (source for name, source in main.sources.items() if name not in main.kind.key)
        values = [headers for source in sources if (headers := source.header or source.join or source.largest)]
        present = [headers for headers in values if not matched.isdisjoint(headers)]
        if len(matched) >= least:
            own_labels = sum(not matched.isdisjoint(headers[:2]) for headers in present)
            share = len(present) / len(values) if values else 1.0
            matches.append(_Match(layout, binding, len(matched), titled - len(binding.bound), share, own_labels))
    return matches


def is_for_sheet(layout: Layout, table: Table) -> bool:
    if not layout.sheets:
        return True
    file = PurePath(table.origin.file)
    names = [file.name, file.stem] if table.origin.sheet is None else [table.origin.sheet]
    return any(fnmatchcase(fold(name), fold(sheet).replace("[", "[[]")) for name in names for sheet in layout.sheets)


def title_evidence(table: Table, layout: Layout) -> tuple[bool, int]:
    """Whether a line above the table is exactly the layout's title, and how much of a title is found there.

    A nearer line counts for more, and a CSV file's name for least."""
    lines = _folded_lines(table.caption)
    titles = layout.folded_titles
    exact = not titles.isdisjoint(lines)
    for nearness, line in reversed(list(enumerate(lines, 1))):
        if within := [len(title) for title in titles if title in line and (len(title) > 2 or title == line)]:
            return exact, _IN_CAPTION * nearness + max(within)
    stem = _stem(table.origin.file) if table.origin.sheet is None else ""
    names = (*titles, layout.kind.name)
    return False, max((len(name) for name in names if name in stem and (len(name) > 2 or name == stem)), default=0)


@lru_cache(maxsize=64)
def _folded_lines(caption: str) -> list[str]:
    return [fold(line).strip("#<>【】[]■") for line in caption.split("\n")]


@lru_cache(maxsize=64)
def _stem(file: str) -> str:
    return fold(PurePath(file).stem).replace("-", "_")


def _fit(table: Table, match: _Match, found: Recognition) -> _Fit | None:
    layout, _, claimed, others, share, own_labels = match
    main = layout.facts[0]
    exact, title_length = title_evidence(table, layout)
    titled = title_length > _IN_CAPTION or bool(layout.sheets)
    if table.generated and layout.plain:
        convincing = share > 0 and others <= 0  # a program's other tables share many a header with ours
    else:
        convincing = share > 0 and (claimed >= others or (share >= 0.6 and claimed > 2))
    convincing = (convincing or (layout.users and share == 1)) and claimed > layout.needs_key
    if layout.exact_title and set(map(fold, layout.titles)).isdisjoint(_folded_lines(table.caption)):
        return None
    if not (titled or convincing) or _is_card(table, layout, others):
        return None
    lacking = [main.kind.fields[name].label for name in main.kind.key if not _has_key(table, layout, name, found)]
    if lacking:
        found.problem = lacks(main.kind.title, lacking[0], twice=bool(found.ambiguous), titled=titled)
    chosen = layout.users and titled and share > 0 and not lacking
    weight = claimed + 1.5 * (exact and (share > 0 or others <= 0))
    return _Fit(chosen, weight, layout.users, title_length, -len(lacking), own_labels, (share >= 0.75) + (share == 1))


def lacks(title: Text, key: Text, twice: bool, titled: bool) -> Text:
    how = Text("が2つあります", "has two columns for") if twice else Text("がありません", "has no column for")
    ja = f"「{title.ja}」の表{'' if titled else 'のよう'}ですが「{key.ja}」の列{how.ja}"
    en = f"{'is' if titled else 'seems to be'} '{title.en}' but {how.en} '{key.en}'"
    if not twice and (example := _EXAMPLES.get(key.en)):
        ja += f"。列を加えるか、表題や見出しに「{example.ja}」のように書いてください (別の呼び方はレイアウトファイルで対応付けます)"
        en += (
            f"; add one, or write '{example.en}' or the like in the title or a header (a layout file maps other words)"
        )
    if not titled:
        ja += "。別の表なら、表の上に表題を書いてください"
        en += "; if it is another table, write its title above it"
    return Text(ja, en)


def _is_card(table: Table, layout: Layout, others: int) -> bool:
    """A card's first line, such as `建物名称, ○○ビル`, can pass for a header."""
    if not set(layout.kind.key) <= {"axis"}:
        return False
    firsts = (next(filter(None, row.cells), "") for row in table.rows[:20])
    return any(fold(split_unit(first)[0]) in layout.words for first in firsts) or (not table.rows and others > 0)


def _has_key(table: Table, layout: Layout, name: str, found: Recognition) -> bool:
    fact = layout.facts[0]
    source = fact.sources.get(name)
    if source and (
        any(h in found.bound for h in source.header) or (source.join and set(source.join) <= found.bound.keys())
    ):
        return True
    if source and source.filled and source.filled.keys() <= found.bound.keys():
        return True
    if source and any(header in found.ambiguous for header in source.header):
        return False
    if fact.kind.fields[name].blank is None:
        return stated_above(table, fact, name) is not None
    # A key that plain tables may leave out is still needed by a layout that has a column for it.
    return layout.plain or table.origin.paged or not (source and (source.header or source.join))


def stated_above(table: Table, fact: FactLayout, name: str) -> str | None:
    """A value that holds for the whole table: fixed by the layout, or written in the caption as a load case is."""
    source, spec = fact.sources.get(name), fact.kind.fields[name]
    if source and source.value is not None:
        return source.value
    if (
        table.is_typed
        and spec.key
        and name in ("direction", "axis")
        and not (source and (source.caption or source.values))
    ):
        return direction_of(keys_of_lines(table.caption.split("\n")))
    for line in reversed(table.caption.split("\n")):
        if source and source.caption:
            try:
                found = source.caption.find(normalise(line))
            except InputError as error:
                raise error.at(f"{table.origin.file} {table.origin.table}") from None
            if found is not None:
                return found
        elif spec.key and spec.choices and (words := choices_in(line, spec)):
            return words[0] if len(words) == 1 else None
    return None

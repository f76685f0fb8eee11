"""Suggests what a header that matched nothing may have meant. A suggestion is never acted on."""

from collections.abc import Iterable, Mapping, Sequence
from difflib import SequenceMatcher

from tekihan.facts.models import input_kinds
from tekihan.facts.schema import Kind
from tekihan.importers.layouts.placing.meaning import is_excluded, title_length
from tekihan.importers.layouts.recognition import NOT_RECOGNISED
from tekihan.importers.table import Table
from tekihan.importers.tables.headers import columns_of
from tekihan.text import Text, fold

_NEAR_ENOUGH = 0.6


def _likeness(header: str, name: str) -> float:
    if len(name) > 1 and len(header) > 1 and (name in header or header in name):
        return 0.6 + 0.4 * min(len(name), len(header)) / max(len(name), len(header))
    if header.startswith(name + "(") or (header.endswith(name) and not header[: -len(name)].isascii()):
        return _NEAR_ENOUGH  # a one-letter symbol with a word before it, or a unit after it
    return SequenceMatcher(None, header, name).ratio() if set(header) & set(name) else 0.0


def _nearest(header: str, names: Mapping[str, Iterable[str]]) -> tuple[float, str]:
    wanted = fold(header[:60])
    scored = ((_likeness(wanted, fold(name)), field) for field, spellings in names.items() for name in spellings)
    return max((entry for entry in scored if entry[0] >= _NEAR_ENOUGH), key=lambda entry: entry[0], default=(0.0, ""))


def names_of(kind: Kind) -> dict[str, list[str]]:
    return {name: [*spec.label, *spec.aliases, name] for name, spec in kind.fields.items()}


def nearest_field(header: str, names: Mapping[str, Iterable[str]]) -> str | None:
    return _nearest(header, names)[1] or None


def nearest_kind(headers: Sequence[str]) -> Kind | None:
    """One that more than its keys resemble."""

    def likeness(kind: Kind) -> float:
        names = names_of(kind)
        near = {field: score for score, field in sorted(_nearest(header, names) for header in headers[:30]) if field}
        return sum(near.values()) if near.keys() - set(kind.key) and 2 * len(near) >= len(headers[:30]) else 0.0

    scores = {kind: likeness(kind) for kind in input_kinds().values() if not kind.internal}
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] > 1 else None


def headers_of(table: Table) -> list[str]:
    """Or the labels down its side, if it has no header."""
    headers = [column.name for column in columns_of(table.header, 0) if not column.untitled]
    return headers or [next(filter(None, row.cells), "") for row in table.rows[:30]]


def with_way_out(table: Table, problem: Text | None, nearest: Kind | None) -> Text:
    """Why a hand-made table is not read, the nearest table that is known, and what to do."""
    if problem and problem != NOT_RECOGNISED:
        return problem
    row = (table.header + table.rows)[0]
    ja = f"{NOT_RECOGNISED.ja} ({row.number}行目「{row.text[:40]}」)。"
    en = f"{NOT_RECOGNISED.en} (row {row.number} '{row.text[:40]}'). "
    if kind := nearest or kind_most_like(table):
        labels = [spec.label for spec in kind.fields.values()][:10]
        ja += f"最も近い表は「{kind.title.ja}」(見出し: {'、'.join(label.ja for label in labels)}) です。見出しをこれに合わせるか、"
        en += f"The nearest is '{kind.title.en}' (headers: {', '.join(label.en for label in labels)}). Use those headers, or "
    else:
        ja += "審査に使う表なら、tekihan template の入力ブックに写すか、"
        en += "If it is to be screened, copy it into the workbook of tekihan template, or "
    return Text(f"{ja}レイアウトファイルで列を対応付けてください", f"{en}map its columns in a layout file")


def kind_most_like(table: Table) -> Kind | None:
    return kind_in_title(table) or nearest_kind(headers_of(table))


def kind_in_title(table: Table) -> Kind | None:
    lines = table.caption.split("\n")
    titled = {kind: title_length(kind, lines) for kind in input_kinds().values() if not kind.internal}
    best = max(titled, key=titled.__getitem__)
    return best if titled[best][0] and not is_excluded(best, lines) else None

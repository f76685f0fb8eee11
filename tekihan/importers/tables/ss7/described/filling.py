"""Fills the fields of facts from what was read."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache

from tekihan.facts.models import input_kinds
from tekihan.facts.units import find_unit
from tekihan.facts.values import is_absent
from tekihan.importers.tables.ss7.described.schema import Facts, Source
from tekihan.importers.tables.ss7.described.wording import Row, reworded, spanning
from tekihan.importers.tables.ss7.records import Record, UnreadableError

_NAME = re.compile(r"\{([^{}]+)\}")
_NUMBER = re.compile(r"\(?(-?\d+(?:\.\d+)?)\)? ?\*?")


def record_of(facts: Facts, row: Row, all_rows: Sequence[Row], page: int, units: Mapping[str, str]) -> Record | None:
    """A field that is not described takes the value of its own name. `units` are those printed in the header."""
    for name, pattern in facts.when.items():
        if not pattern.fullmatch(row.get(name, "")):
            return None
    specs = input_kinds()[facts.kind].fields
    cells = {name: text for name, text in row.items() if name in specs}
    for name, source in facts.fields.items():
        cells[name] = _filled(source, row, all_rows)
    for name, text in cells.items() if units else ():
        own = facts.fields.get(name)
        printed = units.get(name if own is None else (own.text or "").strip("{}"), "")
        if printed and specs[name].type == "number" and not _same_unit(printed, specs[name].unit):
            cells[name] = _with_unit(text, printed)
    cells = {name: text for name, text in cells.items() if text}
    return Record(facts.kind, page, cells) if cells else None


@cache
def _same_unit(printed: str, held: str) -> bool:
    theirs, ours = find_unit(printed), find_unit(held)
    return theirs is None or ours is None or (theirs.scale, theirs.dimension) == (ours.scale, ours.dimension)


def _with_unit(text: str, unit: str) -> str:
    return text if is_absent(text) else reworded(text, f"{text.rstrip('* ')} {unit}")


def _filled(source: Source, row: Row, all_rows: Sequence[Row]) -> str:
    if source.text is not None:
        text = _written(source.text, row)
    elif source.starred:
        printed = [row[name] for name in source.starred if name in row]
        star = next((text for text in printed if "*" in text), None)
        text = reworded(star or printed[0], "yes" if star else "no") if printed else ""
    elif names := source.largest or source.least:
        text = extreme([each[name] for each in all_rows for name in names if name in each], bool(source.largest))
    else:
        text = next((row[name] for name in source.first if not is_absent(row.get(name, ""))), "")
    if text and source.take:
        found = source.take.search(text)
        text = reworded(text, found[1] or "") if found else ""
    if text and source.words:
        ours = (ours for theirs, ours in source.words.items() if re.fullmatch(theirs, text))
        text = reworded(text, next(ours, text) or "")
    return _with_unit(text, source.unit) if source.unit else text


def _written(template: str, row: Row) -> str:
    """Blank if any name in it is."""
    names = _NAME.findall(template)
    if not names:
        return template
    parts = [row.get(name, "") for name in names]
    if len(parts) == 1 and len(template) == len(names[0]) + 2:
        return parts[0]
    return spanning(parts, _NAME.sub(lambda found: row[found[1]], template)) if all(parts) else ""


def extreme(texts: Iterable[str], largest: bool = True) -> str:
    """A figure that is too long for its column is printed as something else, and must not be passed over."""
    figures = []
    for text in texts:
        if found := _NUMBER.fullmatch(text):
            figures.append((float(found[1]), text))
        elif not is_absent(text):
            raise UnreadableError
    return (max if largest else min)(figures, key=lambda entry: entry[0])[1] if figures else ""


def merged(records: Iterable[Record]) -> Iterator[Record]:
    """What several grids of one card say about the same thing, as one record. Two that disagree stay two."""
    kept: dict[tuple[object, ...], Record] = {}
    for record in records:
        assert isinstance(record.table, str)
        key = (record.table, *map(record.cells.get, input_kinds()[record.table].key))
        other = kept.get(key)
        if other is None:
            kept[key] = record
        elif all(other.cells.get(name, text) == text for name, text in record.cells.items()):
            kept[key] = other._replace(cells={**record.cells, **other.cells})
        else:
            yield record
    yield from kept.values()

"""A table as plain data, and the layout file for it once someone has said which column is what."""

from collections.abc import Mapping
from pathlib import PurePath
from typing import Any, NamedTuple

from tekihan.errors import InputError
from tekihan.facts.models import input_kinds
from tekihan.facts.schema import Kind
from tekihan.facts.units import unit
from tekihan.facts.values import read_value, require_dimension
from tekihan.importers.layouts.suggestions import names_of, nearest_field
from tekihan.importers.table import Table
from tekihan.importers.tables.headers import columns_of
from tekihan.importers.tables.labels import direction_of, keys_of_lines
from tekihan.importers.tables.lexicon import lexicon, readings

_ROWS_SHOWN = 5


class Sketch(NamedTuple):
    file: str
    sheet: str | None
    titles: list[str]  # the lines above it
    line: int  # of its first row
    headers: list[str]  # as a layout names them; blank for a column that has none
    units: list[str]
    rows: list[list[str]]  # the first few, a cell for each header
    nearest: str | None  # the name of the kind that it is most like
    guesses: list[str | None]  # for each column, the field of that kind that it is most like


def sketch_of(table: Table, nearest: Kind | None) -> Sketch:
    width = max(len(row.cells) for row in table.header + table.rows[:200])
    columns = columns_of(table.header, width) if table.header else []
    headers = ["" if column.untitled and len(column.path) < 2 else column.name for column in columns] or [""] * width
    return Sketch(
        table.origin.file,
        table.origin.sheet,
        [line for line in table.caption.split("\n") if line and line != table.origin.sheet],
        (table.header + table.rows)[0].number,
        headers,
        [column.unit for column in columns] or [""] * width,
        [[str(row.cell(number)) for number in range(len(headers))] for row in table.rows[:_ROWS_SHOWN]],
        nearest.name if nearest else None,
        [_guess(nearest, header) if nearest and header else None for header in headers],
    )


def _guess(kind: Kind, header: str) -> str | None:
    meant = (lexicon().targets[name].get(kind.name) for one in readings(tuple(header.split("/"))) for name in one.names)
    known = next((target.fields[0] for target in meant if target and len(target.fields) == 1), None)
    return known or nearest_field(header, names_of(kind))


def layout_text(
    table: Sketch,
    kind: str,
    fields: Mapping[int, str],
    units: Mapping[int, str] = {},
    stated: Mapping[str, str] = {},
    keys: Mapping[int, Mapping[str, str]] = {},
) -> str:
    """The text of a layout file. Raises InputError if the choices would not read the table.

    `fields` and `units` are by column, from 0. `stated` are values for the whole table, such as its direction, and
    `keys` are values for single columns, as where X and Y stand side by side."""
    import yaml

    known = input_kinds().get(kind)
    if known is None or known.internal:
        raise InputError(f"表の種類 (kind)「{kind}」はありません", f"there is no kind '{kind}'")
    cases = list(dict.fromkeys(tuple(sorted(keys[n].items())) for n in fields if keys.get(n))) or [()]
    parts = []
    for case in cases:
        own = {n: name for n, name in fields.items() if tuple(sorted(keys.get(n, {}).items())) in ((), case)}
        parts.append({"kind": kind, "columns": _columns(table, known, own, units, {**stated, **dict(case)})})
    place = table.sheet or PurePath(table.file).stem
    layout: dict[str, Any] = {"name": " ".join([place, *table.titles[:1]]), "sheet": place.replace("?", "*")}
    layout |= parts[0] | ({"also": parts[1:]} if parts[1:] else {})
    # On a sheet that holds other tables too, its name alone must not claim them.
    layout |= {"all_headers": True}
    return yaml.safe_dump({"format": 1, "layouts": [layout]}, allow_unicode=True, sort_keys=False, width=120)


def _columns(
    table: Sketch, kind: Kind, fields: Mapping[int, str], units: Mapping[int, str], stated: Mapping[str, str]
) -> dict[str, Any]:
    for name in (*fields.values(), *stated):
        if name not in kind.fields:
            raise InputError(f"{kind.name} に項目 {name} はありません", f"{kind.name} has no field {name}")
    columns: dict[str, Any] = {}
    for number, name in sorted(fields.items()):
        spec, header = kind.fields[name], table.headers[number] if 0 <= number < len(table.headers) else ""
        if not header or table.headers.count(header) > 1:
            raise InputError(
                f"「{spec.label.ja}」の列に、ほかの列と区別できる見出しがありません",
                f"the column for '{spec.label.en}' has no header that tells it from the others",
            )
        if name in columns and name != "place":
            raise InputError(
                f"「{spec.label.ja}」が2つの列に選ばれています", f"'{spec.label.en}' is chosen for two columns"
            )
        columns[name] = {"join": [*columns[name].get("join", [columns[name].get("header")]), header]} if name in columns else {"header": header}  # fmt: skip
        if units.get(number):
            require_dimension(unit(units[number]), unit(spec.unit))
            columns[name]["unit"] = units[number]
    for name, value in stated.items():
        read_value(value, kind.fields[name])
        columns.setdefault(name, {"value": value})
    in_title = direction_of(keys_of_lines([table.sheet or "", *table.titles]))
    for name in (name for name in kind.key if kind.fields[name].blank is None and name not in columns):
        if not (in_title and name in ("direction", "axis")):
            label = kind.fields[name].label
            raise InputError(f"「{label.ja}」の列か値を選んでください", f"choose a column or a value for '{label.en}'")
    return columns

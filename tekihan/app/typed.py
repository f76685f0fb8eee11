"""What the reviewer types into a form. It becomes an input file of its own, so the trail names it as theirs."""

import csv
import io
from collections.abc import Mapping, Sequence
from pathlib import Path

from tekihan.app.folder import Round, read_versioned, versioned
from tekihan.errors import InputError
from tekihan.facts.models import input_kinds
from tekihan.facts.schema import Kind
from tekihan.facts.values import read_value
from tekihan.reports.output import write_files
from tekihan.text import Lang, Text

FILE = Text("審査者の入力.csv", "typed-by-reviewer.csv")
Rows = list[dict[str, str]]


def typed_in(round: Round) -> dict[str, Rows]:
    return dict(read_versioned(round.typed)["tables"]) if round.typed.is_file() else {}


def file_of(round: Round, lang: Lang) -> Path:
    return round.inputs / FILE(lang)


def save(round: Round, tables: Mapping[str, Rows], lang: Lang) -> None:
    tables = {name: rows for name, rows in tables.items() if rows}
    contents = {round.typed: versioned({"tables": tables})}
    if tables:
        contents[file_of(round, lang)] = ["\ufeff", *(_block(input_kinds()[n], rows) for n, rows in tables.items())]
    else:
        file_of(round, lang).unlink(missing_ok=True)
    write_files(contents)


def checked(table: str, rows: Sequence[Mapping[str, str]]) -> Rows:
    """The rows that say something. Raises InputError, naming the row and the field."""
    kind = input_kinds().get(table)
    if kind is None or kind.internal or any(row.keys() - kind.fields.keys() for row in rows):
        raise InputError("この表または項目はありません", "there is no such table or field", table[:40])
    kept = []
    for number, row in enumerate(rows, 1):
        texts = {name: " ".join(text.split()) for name, text in row.items() if text.strip()}
        if texts.keys() <= set(kind.key):
            continue
        for name, spec in kind.fields.items():
            where = Text(f"{number}行目「{spec.label.ja}」", f"row {number}, '{spec.label.en}'")
            try:
                value, _ = read_value(texts.get(name, ""), spec)
            except InputError as error:
                raise error.at(where) from None
            if value is None and spec.key and spec.blank is None:
                raise InputError("記入してください", "must be filled in", where)
        kept.append(texts)
    return kept


def _block(kind: Kind, rows: Rows) -> str:
    fields = {name: spec for name, spec in kind.fields.items() if spec.key or any(name in row for row in rows)}
    written = io.StringIO()
    lines = csv.writer(written)
    for row in rows:  # a table to each row, or a blank would be read as "the same as above"
        filled = {name: spec for name, spec in fields.items() if name in row}
        lines.writerow([kind.title.ja])
        lines.writerow(f"{spec.label.ja}({spec.unit})" if spec.unit else spec.label.ja for spec in filled.values())
        lines.writerows([[row[name] for name in filled], []])
    return written.getvalue()

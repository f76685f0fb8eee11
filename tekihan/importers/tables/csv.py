"""The tables of a CSV or other delimited text: SS7's blocks, or plain tables."""

import re
from itertools import pairwise

from tekihan.errors import InputError
from tekihan.facts.fact import Origin, line_of
from tekihan.importers import limits
from tekihan.importers.readers.decimal_commas import settle_decimal_commas
from tekihan.importers.readers.delimited import read_delimited
from tekihan.importers.table import Reading, Row, Table, Vocabulary
from tekihan.importers.tables.grid import read_sheet
from tekihan.importers.tables.headers import split_unit
from tekihan.importers.tables.rows import ends_record
from tekihan.importers.tables.template_mark import is_template_index
from tekihan.progress import Progress
from tekihan.text import fold


def read(name: str, content: bytes, vocabulary: Vocabulary, _progress: Progress) -> Reading:
    text, delimiter, rows = read_delimited(name, content, lambda cell: fold(split_unit(cell)[0]) in vocabulary)
    if is_template_index(rows, name):
        return Reading()
    if delimiter != ",":
        settle_decimal_commas(rows, semicolons=delimiter == ";")
    reading = read_sheet(Origin(name), rows, vocabulary, wraps='"' in text)
    if reading.tables and reading.tables[0].generated and "<RE>" in text:
        _refuse_cut_record(name, text, rows[-1], delimiter)
    elif delimiter == ",":
        for table in reading.tables:
            _refuse_split_numbers(table)
    return reading


def _refuse_cut_record(name: str, text: str, last: Row, delimiter: str) -> None:
    if delimiter in text[-1000:].splitlines()[-1] and not text.endswith(("\n", "\r")) and not ends_record(last):
        raise InputError(
            "ファイルがレコードの途中で終わっています",
            "the file ends in the middle of a record",
            line_of(name, last.number),
        )


def _refuse_split_numbers(table: Table) -> None:
    """`1,234` without quotes is two cells, and moves the rest of its row."""
    width = max((len(row.cells) for row in table.header), default=limits.COLUMNS.most)
    for row in table.rows:
        if len(row.cells) > width:
            for left, right in pairwise(row.cells):
                if re.fullmatch(r"-?\d{1,3},\d{3}(\.\d+)?", f"{left},{right}") and (
                    any(row.cells[width:]) or _is_longest(row, table)
                ):
                    raise InputError(
                        f"見出しより列が多い行です。「{left},{right}」が1つの数値なら、桁区切りを除くか引用符で囲んでください",
                        f"has more cells than its header; if '{left},{right}' is one number, quote it or drop the comma",
                        line_of(table.origin.file, row.number),
                    )


def _is_longest(row: Row, table: Table) -> bool:
    """Every row may end in a comma that the header lacks."""
    return len(row.cells) > min(len(table.rows[0].cells), len(table.rows[-1].cells))

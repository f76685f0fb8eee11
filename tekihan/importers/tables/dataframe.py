"""pandas DataFrames. The column labels are the headers; `attrs["name"]` may give a title and load case."""

import hashlib
import re
from typing import Any

import pandas

from tekihan.facts.fact import Origin
from tekihan.importers import limits
from tekihan.importers.table import Reading, Row, Table, Vocabulary
from tekihan.importers.tables.files import InputFile
from tekihan.importers.tables.grid import read_sheet

_MADE_UP_LABEL = re.compile(r"Unnamed: \d+(_level_\d+)?")


def read_frame(frame: Any, name: str, vocabulary: Vocabulary) -> InputFile:
    """Rows are numbered as in the CSV that the frame would write."""
    caption = str(frame.attrs.get("name", ""))
    limits.ROWS.require(len(frame), name)
    limits.COLUMNS.require(len(frame.columns), name)
    labelled = not pandas.api.types.is_integer_dtype(frame.columns)  # else it was read with header=None
    frame = frame.reset_index([level for level in frame.index.names if level and level not in frame.columns])
    levels = range(frame.columns.nlevels if labelled else 0)
    header = [Row(level + 1, [_text(label) for label in frame.columns.get_level_values(level)]) for level in levels]
    columns = [_texts(frame.iloc[:, number]) for number in range(len(frame.columns))]
    rows = [Row(number, list(cells)) for number, cells in enumerate(zip(*columns, strict=True), len(header) + 1)]
    digest = hashlib.sha256(repr((caption, header, rows)).encode("utf-8", "replace")).hexdigest()
    origin = Origin(name, caption)
    if len(header) > 1:
        return InputFile(name, digest, Reading([Table(origin, header, rows, caption)]))
    return InputFile(name, digest, read_sheet(origin, header + rows, vocabulary))


def _texts(column: Any) -> list[str]:
    # A float32 0.3 would otherwise widen to 0.30000001192.
    narrow = str(column.dtype).lower() in ("float32", "float16")
    return [_text(value) for value in (column.to_numpy() if narrow else column)]


def _text(value: Any) -> str:
    if pandas.isna(value) is True:
        return ""
    text = f"{value:.15g}" if isinstance(value, float) else str(value).strip()
    return "" if _MADE_UP_LABEL.fullmatch(text) else text

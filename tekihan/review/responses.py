"""Opens the reviewer's list: a findings workbook that people have filled in, a saved ledger, or a review's JSON."""

import hashlib
import io
import json
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ValidationError

from tekihan.errors import InputError, cannot_open
from tekihan.facts.fact import Cell, Origin
from tekihan.importers import limits
from tekihan.importers.assembly.folders import is_own_output
from tekihan.review import first_format
from tekihan.review.ledger import FORMAT, KIND, Ledger
from tekihan.review.ledger_sheet import (
    KEY_HEADER,
    KEY_PREFIX,
    TITLES,
    Line,
    as_edited,
    is_packed,
    sign_in,
    unpacked,
)
from tekihan.text import fold

MARKER = "tekihan-review"  # in the workbook's keywords
_HEADER_ROWS = 50


class Responses(NamedTuple):
    name: str
    sha256: str
    ledger: Ledger


def is_findings_workbook(path: Path) -> bool:
    return path.suffix.lower() in (".xlsx", ".xlsm") and is_own_output(path)


def read_responses(path: Path) -> Responses:
    try:
        limits.FILE_BYTES.require(path.stat().st_size, path.name)
        content = path.read_bytes()
    except OSError as error:
        raise cannot_open(str(path), error) from None
    is_json = content[:100].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{")
    ledger = _from_json(content, path.name) if is_json else _from_workbook(content, path.name)
    return Responses(path.name, hashlib.sha256(content).hexdigest(), ledger)


def ledger_of(review: Mapping[str, Any]) -> Ledger:
    """Of a review's JSON."""
    inputs = [file["sha256"] for file in review["inputs"]]
    inputs += [f"{name}={setting['value']}" for name, setting in review["settings"].items() if setting["changed"]]
    if "findings" not in review:
        return first_format.from_review(review).but(inputs=inputs)
    stored = {**review["findings_list"], "lang": review["lang"], "inputs": inputs, "rows": review["findings"]}
    return Ledger.model_validate(stored)


def _from_json(content: bytes, name: str) -> Ledger:
    try:
        stored = json.loads(content)
        if stored.get("kind") != KIND:
            ledger = ledger_of(stored)
        elif stored.get("format") != FORMAT:
            raise _other_version().at(name)
        else:
            ledger = Ledger.model_validate(stored)
    except ValidationError as error:
        place = ".".join(map(str, error.errors()[0]["loc"]))
        raise InputError(f"指摘の一覧が壊れています ({place})", f"the list is damaged ({place})", name) from None
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise InputError(
            "tekihan が出力した指摘の一覧ではないか、途中で切れています",
            "is not a list of findings written by tekihan, or is cut short",
            name,
        ) from None
    if len({row.number for row in ledger.rows}) < len(ledger.rows):
        raise InputError("同じ番号の指摘が2つあります", "two findings have the same number", name)
    return ledger


def _other_version() -> InputError:
    return InputError("別のバージョンの形式です", "is in the format of another version")


def _from_workbook(content: bytes, name: str) -> Ledger:
    try:
        with warnings.catch_warnings(action="ignore"):
            return _ledger_in(_sheets(content, name), name)
    except InputError:
        raise
    except Exception:  # openpyxl raises many kinds for a damaged file
        raise InputError(
            "Excel ブック (.xlsx) として読めません", "cannot be read as an Excel workbook (.xlsx)", name
        ) from None


def _sheets(content: bytes, name: str) -> list[Any]:
    import openpyxl

    limits.UNZIPPED_BYTES.require(sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist()), name)
    # Formulas are kept as typed: an answer that begins with = must not turn into nothing.
    book: Any = openpyxl.load_workbook(io.BytesIO(content), read_only=True)
    return list(book.worksheets)


def _rows(sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()
    for row in sheet.values:
        yield ["" if v is None else str(v).replace("_x000D_", "").replace("\r", "").strip() for v in row]


def _ledger_in(sheets: Sequence[Any], name: str) -> Ledger:
    lists: list[tuple[list[str], list[Line]]] = []
    for sheet in sheets:
        rows = enumerate(_rows(sheet), 1)
        for number, cells in rows:
            if any(cell.startswith(KEY_PREFIX) for cell in cells):
                lists.append((cells, list(_lines(Origin(name, sheet=sheet.title), number, cells, rows))))
            elif number >= _HEADER_ROWS:
                break
    if not lists:
        raise InputError(
            "tekihan が出力した指摘事項一覧ではないか、非表示の照合列が削除されています",
            "is not a findings workbook written by tekihan, or its hidden key column was deleted",
            name,
        )
    if all(first_format.KEY_HEADER in header for header, _ in lists):
        lines = [line for _, found in lists for line in found]
        return first_format.from_workbook(lines, [cells for sheet in sheets for cells in _rows(sheet)])
    return _latest([(header, lines) for header, lines in lists if KEY_HEADER in header], name)


def _latest(lists: Sequence[tuple[list[str], list[Line]]], name: str) -> Ledger:
    """A workbook may also hold copies of earlier rounds' sheets. Each sheet says which list it belongs to."""
    main = [(unpacked(header, name), header) for header, _ in lists if any(map(is_packed, header))]
    written, header = max(main or [(unpacked((), name), [])], key=lambda found: found[0].round)
    ours = [(any(map(is_packed, cells)), lines) for cells, lines in lists if sign_in(cells) == sign_in(header)]
    listed = [line for is_main, lines in ours if is_main for line in lines]
    return as_edited(written, listed, [line for is_main, lines in ours if not is_main for line in lines])


def _lines(origin: Origin, top: int, header: Sequence[str], rows: Iterable[tuple[int, list[str]]]) -> Iterator[Line]:
    where = Cell(origin, top, 0, "").where()
    key_columns = [column for column, cell in enumerate(header) if cell in (KEY_HEADER, first_format.KEY_HEADER)]
    if not key_columns:
        raise _other_version().at(where)
    names = {fold(word): name for name, title in TITLES.items() for word in title}
    columns = {names[fold(cell)]: n for n, cell in reversed(list(enumerate(header))) if fold(cell[:40]) in names}
    for name in ("answer", "decision"):
        if name not in columns:
            title = TITLES[name]
            raise InputError(f"「{title.ja}」の列がありません", f"there is no '{title.en}' column", where)
    columns["key"] = key_columns[0]
    for number, cells in rows:
        if any(cells):
            cells += [""] * (len(header) - len(cells))
            yield Line(origin, number, cells, columns, [cells[column] for column in key_columns if cells[column]])

"""How a ledger stands in a workbook, and what people have since done to it there.

The ledger as it was written is packed into hidden cells of the header row, and each row holds its number in a hidden
column. So rows may be sorted, added, edited or deleted, columns added, and the sheet renamed or copied.
"""

import base64
import math
import re
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from tekihan.errors import InputError
from tekihan.facts.fact import Cell, Origin
from tekihan.importers import limits
from tekihan.review.ledger import FORMAT, Decision, Editable, Ledger, Row
from tekihan.text import Text, fold

KEY_PREFIX = "tekihan-responses:"
KEY_HEADER = f"{KEY_PREFIX}{FORMAT}"
SHEET = Text("指摘事項一覧", "Findings")
TITLES = {
    "number": Text("No.", "No."),
    "status": Text("区分", "Status"),
    "where": Text("部位", "Location"),
    "text": Text("指摘内容", "Finding"),
    "clause": Text("根拠条文", "Clause"),
    "value": Text("計算値", "Value"),
    "limit": Text("制限値", "Limit"),
    "answer": Text("回答", "Response"),
    "decision": Text("判定", "Decision"),
}
DECISIONS = {
    "accepted": Text("了承", "accepted"),
    "open": Text("継続", "open"),
    "withdrawn": Text("取下げ", "withdrawn"),
}
SEND = Text("送付", "send")
EDITABLE: tuple[Editable, ...] = ("status", "where", "text", "clause", "value", "limit")

_SPELLINGS: dict[Decision, tuple[str, ...]] = {
    "accepted": (*DECISIONS["accepted"], "承認", "受理", "了解", "可", "ok", "accept", "○", "〇", "◯"),
    "open": (*DECISIONS["open"], "保留", "再回答", "却下", "不可", "ng", "rejected", "×"),
    "withdrawn": (*DECISIONS["withdrawn"], "取り下げ", "取下", "撤回", "削除", "取消", "取り消し", "withdraw"),
    "": ("", "-", *SEND),
}
_DECISIONS = {fold(word): decision for decision, words in _SPELLINGS.items() for word in words}
_PACKED = re.compile(r"tekihan-list:([0-9]+):(.*)")
_SIGN = "tekihan-sign:"
_IN_A_CELL = 30_000  # Excel holds 32,767 characters
_UNSEEN = re.compile(r"[\s\x00-\x1f]|_x00[01][0-9A-F]_")  # what a spreadsheet program may change on saving
_KEY = re.compile(r"row ([0-9]{1,9})")


class Line(NamedTuple):
    """One row of a sheet, by what its columns hold."""

    origin: Origin
    number: int
    cells: list[str]
    columns: Mapping[str, int]
    keys: list[str]

    def __call__(self, name: str) -> str:
        return self.cells[self.columns[name]] if name in self.columns else ""

    def refusal(self, name: str, error: InputError) -> InputError:
        return error.at(Cell(self.origin, self.number, self.columns[name], "").where())

    @property
    def decision(self) -> Decision:
        if (decision := _DECISIONS.get(fold(self("decision")))) is None:
            ja, en = (", ".join(words) for words in zip(*DECISIONS.values(), strict=True))
            raise self.refusal(
                "decision",
                InputError(
                    f"判定「{self('decision')}」を解釈できません。{ja.replace(', ', '、')}、空欄のどれかにしてください",
                    f"the decision '{self('decision')}' is not known; write {en}, or nothing",
                ),
            )
        return decision

    @property
    def shown_number(self) -> int | None:
        found = re.fullmatch(r"(?:no\.?)?([0-9]{1,6})(?:\.0?)?", fold(self("number")))
        return int(found[1]) or None if found else None


def key_of(row: Row) -> str:
    return f"row {row.number}"


def key_was_edited(line: Line) -> InputError:
    return line.refusal("key", InputError("照合列が書き換えられています", "the key has been edited"))


def sign_of(ledger: Ledger) -> str:
    """In the header of each sheet of one list."""
    return f"{_SIGN}{zlib.crc32(ledger.to_json().encode('utf-8', 'replace')):08x}"


def sign_in(header: Iterable[str]) -> str:
    return next((cell for cell in header if cell.startswith(_SIGN)), "")


def is_packed(cell: str) -> bool:
    return _PACKED.match(cell) is not None


def packed(ledger: Ledger) -> list[str]:
    text = base64.b64encode(zlib.compress(ledger.to_json().encode("utf-8", "replace"))).decode()
    return [f"tekihan-list:{n}:{text[at : at + _IN_A_CELL]}" for n, at in enumerate(range(0, len(text), _IN_A_CELL))]


def unpacked(cells: Iterable[str], name: str) -> Ledger:
    pieces = {int(found[1]): found[2] for cell in cells if (found := _PACKED.fullmatch(cell))}
    try:
        stream = zlib.decompressobj()
        content = stream.decompress(
            base64.b64decode("".join(pieces[n] for n in sorted(pieces))), limits.UNZIPPED_BYTES.most
        )
        return Ledger.model_validate_json(content if stream.eof else b"")
    except (ValueError, zlib.error):
        raise InputError(
            "見出し行の非表示の列が削除されたか、書き換えられています。非表示の列を残したブックを指定してください",
            "the hidden columns of its header row were deleted or edited; give a workbook that still has them",
            name,
        ) from None


def cell_of(row: Row, name: Editable) -> Any:
    """Beneath the reviewer's words or ours stand the pages and the notes, which are never theirs."""
    shown, added = row.shown(name), _added(row, name)
    return "\n".join(filter(None, (shown, *added))) if added else shown


def _added(row: Row, name: Editable) -> list[str]:
    return row.wording.notes if name == "text" else [row.wording.pages] if name == "where" and row.wording.pages else []


def as_edited(written: Ledger, listed: Sequence[Line], apart: Sequence[Line]) -> Ledger:
    """The ledger as the list and the sheets beside it now have it. A row deleted from the list is withdrawn."""
    lines = [*listed, *apart]
    rows = {row.number: row for row in written.rows}
    copies: dict[int, list[Line]] = {}
    added = [line for line in lines if not line.keys]
    for line in (line for line in lines if line.keys):
        found = _KEY.fullmatch(line.keys[0])
        if not found or int(found[1]) not in rows:
            raise key_was_edited(line)
        copies.setdefault(int(found[1]), []).append(line)
    ledger, wanted = written, {}
    for number, row in rows.items():
        if number not in copies:
            ledger = ledger.withdraw(number) if row.is_listed else ledger
            continue
        line, others = _original(row, copies[number])
        added += others
        if _is_emptied(line):
            ledger = ledger.withdraw(number)
            continue
        ledger = answered(ledger.reword(number, **edits) if (edits := _edits(row, line)) else ledger, number, line)
        if row.advisory and line.decision != "withdrawn" and (line("decision") or line("answer") or line in listed):
            ledger = ledger.keep(number)
        wanted[number] = line.shown_number
    return with_own_rows(ledger, sorted(added, key=lines.index), wanted)


def _original(row: Row, lines: Sequence[Line]) -> tuple[Line, list[Line]]:
    """A copy that was then reworded is the reviewer's own row. Of copies that disagree, one that does not accept wins."""
    first = min(lines, key=lambda line: ("text" in _edits(row, line), line.shown_number != row.number))
    twins = [line for line in lines if line("text") == first("text")]
    kept = min(twins, key=lambda line: (not line("answer"), line.decision == "accepted"))
    return kept, [line for line in lines if line not in twins]


def _is_emptied(line: Line) -> bool:
    """Its cells were cleared, as the Delete key does, and only the hidden key is left."""
    return "text" in line.columns and not any(line(name) for name in ("where", "text", "answer", "decision"))


def _edits(row: Row, line: Line) -> dict[str, str]:
    edits: dict[str, str] = {}
    for name in (name for name in EDITABLE if name in line.columns):
        if not _is_same(cell_of(row, name), line(name)):
            ours = {text.strip() for text in _added(row, name)}
            kept = "\n".join(text for text in line(name).split("\n") if text.strip() not in ours).strip()
            if not _is_same(row.shown(name), kept):
                edits[name] = kept
    return edits


def _is_same(written: Any, read: str) -> bool:
    if isinstance(written, float | int):
        try:
            return math.isclose(written, float(read), rel_tol=1e-9)
        except ValueError:
            return False
    return _UNSEEN.sub("", written or "") == _UNSEEN.sub("", read)


def answered(ledger: Ledger, number: int, line: Line) -> Ledger:
    decision = line.decision
    try:
        return ledger.answer(number, line("answer"), decision)
    except InputError as error:
        raise line.refusal("answer", error) from None


def with_own_rows(ledger: Ledger, lines: Iterable[Line], wanted: Mapping[int, int | None]) -> Ledger:
    """`wanted` holds the number that each row shows: the designer knows it by that, so it is kept if it is free."""
    numbers = dict(wanted)
    for line in lines:
        words = {name: line(name) for name in EDITABLE}
        if not words["text"]:  # it was typed wherever there was room
            taken = {line.columns.get(name) for name in ("number", "answer", "decision", "key")}
            words = {"text": " ".join(cell for n, cell in enumerate(line.cells) if cell and n not in taken)}
        if words["text"] or line("answer"):
            number = ledger.next_number
            ledger = ledger.add(words.pop("text"), None, **words)
            known = fold(line("decision")) in _DECISIONS
            ledger = ledger.answer(number, line("answer"), line.decision if known else "")
            numbers[number] = line.shown_number
    return ledger.but(rows=sorted(_renumbered(ledger, numbers, set(wanted)), key=lambda row: row.number))


def _renumbered(ledger: Ledger, shown: Mapping[int, int | None], ours: set[int]) -> Iterator[Row]:
    claims = Counter(shown.values())
    given: dict[int, int] = {}
    for number, wanted in shown.items():
        if wanted and (claims[wanted] == 1 or (wanted == number and number in ours)):
            given[number] = wanted
    taken = set(given.values())
    last = max([*taken, *(row.number for row in ledger.rows if row.number not in shown or row.number in ours), 0])
    for row in ledger.rows:
        if row.number not in given:
            is_new = row.number in shown and row.number not in ours
            if is_new or row.number in taken:
                last += 1
                given[row.number] = last
            else:
                given[row.number] = row.number
        yield row.but(number=given[row.number])

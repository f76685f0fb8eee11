"""Reads the reviewer's list out of what tekihan wrote before it kept one: format 1 of the workbook, and its review."""

import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

from tekihan.review.ledger import Covered, Editable, Ledger, Row, Wording
from tekihan.review.ledger_sheet import KEY_PREFIX, Line, answered, key_was_edited, with_own_rows
from tekihan.review.quoting import PARTIAL, quoted_in
from tekihan.review.wording import STATUS

KEY_HEADER = f"{KEY_PREFIX}1"
_KEY = re.compile(r"([0-9a-f]{10})=([0-9a-f]{10})")
_ID = re.compile(r"\S+:[0-9a-f]{10}")
_STATUSES: dict[str, Any] = {word: status for status, words in STATUS.items() for word in words if status != "pass"}
_RESPONSE_NOTE = re.compile(r"\n(?:了承済み|回答あり|回答失効|accepted|answered|response lapsed): ")
_LAPSE_NOTE = re.compile(
    r"\n(?:※ 値が変わったため、前回の回答は失効しました|The values changed, so this response lapsed): "
)
_CELL = re.compile(r"\S+ \[[^\]]*\] [A-Z]+[0-9]+")
_TITLE = re.compile(r"[【\[](.*?)[】\]].*")
_LISTED_COLUMNS = (
    12  # of 全結果: number, status, check, storey, direction, where, message, value, limit, unit, sources, id
)


def from_workbook(lines: Sequence[Line], other_rows: Sequence[Sequence[str]]) -> Ledger:
    """`other_rows` are those of its further sheets, which tell what each result was and what was screened."""
    listed = {cells[11]: cells for cells in other_rows if len(cells) >= _LISTED_COLUMNS and _ID.fullmatch(cells[11])}
    ledger, wanted = Ledger(inputs=_inputs(other_rows, listed.values())), {}
    seen: set[str] = set()
    # Of copies that disagree, the one that does not accept comes first and wins.
    for line in sorted(
        (line for line in lines if line.keys), key=lambda x: (not x("answer"), x.decision == "accepted")
    ):
        figures = {f"{key.split()[0]}:{found[1]}": found[2] for key in line.keys for found in _KEY.finditer(key)}
        if not figures:
            raise key_was_edited(line)
        if covered := {n: _covered(figures[n], line, listed.get(n)) for n in figures if n not in seen}:
            seen.update(covered)
            row = _row(ledger.next_number, line, covered, listed)
            ledger = answered(ledger.but(rows=[*ledger.rows, row]), row.number, line)
            wanted[row.number] = line.shown_number
    deleted: dict[str, dict[str, Covered]] = {}
    for name, cells in listed.items():
        if cells[0].isdecimal() and name not in seen and cells[1] in _STATUSES:
            deleted.setdefault(cells[0], {})[name] = _listed("", cells)
    for number, covered in deleted.items():
        row = Row(number=ledger.next_number, rule=_rule(covered), covered=covered, decision="withdrawn")
        ledger = ledger.but(rows=[*ledger.rows, row])
        wanted[row.number] = None if int(number) in wanted.values() else int(number)
    return with_own_rows(ledger, (line for line in lines if not line.keys), wanted)


def _rule(covered: Mapping[str, Covered]) -> str:
    return next(iter(covered)).rpartition(":")[0]


def _inputs(rows: Iterable[Sequence[str]], listed: Iterable[Sequence[str]]) -> list[str]:
    """Layouts, and the responses that it was made with, were listed among the inputs."""
    record = [cells for cells in rows if len(cells) >= 3]
    files = [cells for cells in record if cells[0] in ("入力 (SHA-256)", "Input (SHA-256)")]
    if any(_RESPONSE_NOTE.search(cells[6]) for cells in listed):
        files = files[:-1]
    changed = [cells[1] for cells in record if cells[2].endswith(("(既定値から変更)", "(changed from the default)"))]
    return [cells[2] for cells in files if not cells[1].endswith((".yaml", ".yml"))] + changed


def _listed(figures: str, cells: Sequence[str]) -> Covered:
    value = _number(cells[7])
    if value and cells[9] == "rad":
        value = 1 / value
    quoted = quoted_in(_CELL.sub("", _RESPONSE_NOTE.split(cells[6])[0]), value)
    return Covered(status=_STATUSES[cells[1]], where=cells[5], figures=figures, quoted=quoted)


def _covered(figures: str, line: Line, listed: Sequence[str] | None) -> Covered:
    if listed and listed[1] in _STATUSES:
        return _listed(figures, listed)
    quoted = [PARTIAL, *quoted_in(line("text"), _number(line("value")))]
    return Covered(status=_STATUSES.get(line("status"), "query"), figures=figures, quoted=quoted)


def _number(text: str) -> float | None:
    return float(text) if re.fullmatch(r"-?[0-9]{1,30}(\.[0-9]+)?(e-[0-9]+)?", text) else None


def _row(number: int, line: Line, covered: dict[str, Covered], listed: Mapping[str, Sequence[str]]) -> Row:
    text, *lapsed = _LAPSE_NOTE.split(line("text"), maxsplit=1)
    if lapsed and not line("answer"):
        covered = {n: c.model_copy(update={"state": "lapsed", "answer": lapsed[0]}) for n, c in covered.items()}
    title = _TITLE.match(text)
    wording = Wording(
        title=title[1] if title else "",
        where=line("where"),
        text=text,
        clause=line("clause"),
        value=_number(line("value")),
        limit=_number(line("limit")),
    )
    messages = [listed[name][6] for name in covered if name in listed]
    edits: dict[Editable, str] = {"text": text} if text and _was_reworded(text, messages) else {}
    return Row(number=number, rule=_rule(covered), chosen=True, wording=wording, edits=edits, covered=covered)


def _was_reworded(text: str, messages: Sequence[str]) -> bool:
    """Beneath its title, each line that tekihan wrote was part of a message, or a count of further ones."""
    title, *lines = text.split("\n")
    if not re.fullmatch(r"(【.*】|\[.*\])( [0-9,]+件| x[0-9,]+)?", title) or not lines:
        return True
    quoted = (line.partition(": ")[2] if line.startswith(("・", "- ")) else line for line in lines)
    counted = re.compile(r"ほか [0-9,]+ 件|and [0-9,]+ more")
    return bool(messages) and not all(counted.fullmatch(q) or any(q in said for said in messages) for q in quoted)


def from_review(review: Mapping[str, Any]) -> Ledger:
    """It has no rows, so its results are gathered and numbered as its workbook had them."""
    groups: dict[Hashable, list[Mapping[str, Any]]] = {}
    for result in review["results"]:
        response = result.get("response") or {}
        if result["status"] in ("error", "fail", "query") or result.get("required") or response:
            topic = result["subject"].get("item") if result["subject"].get("kind") == "building" else None
            advice = re.sub(r"[0-9][0-9.,]*", "", result.get("advice", ""))
            asked = tuple(result["missing"]) if result["status"] == "unknown" else advice
            key = result["rule"], result["status"], response.get("state"), response.get("text"), topic, asked
            groups.setdefault(key, []).append(result)
    ordered = sorted(groups.values(), key=lambda group: (group[0].get("response") or {}).get("state") == "accepted")
    rows = [_stored_row(number, group, review) for number, group in enumerate(ordered, 1)]
    return Ledger(lang=review["lang"], rows=rows)


def _stored_row(number: int, results: Sequence[Mapping[str, Any]], review: Mapping[str, Any]) -> Row:
    first = results[0]
    state, answer = ((first.get("response") or {}).get(key, "") for key in ("state", "text"))
    own = {"state": state, "answer": answer} if state == "lapsed" else {}
    covered = {
        result["id"]: Covered(
            status=result["status"],
            where=result["where"],
            figures=result.get("fingerprint", ""),
            quoted=quoted_in(_CELL.sub("", result["message"].removesuffix(result.get("advice", "")))),
            **own,
        )
        for result in results
    }
    title = review["rules"].get(first["rule"], {}).get("title", "")
    return Row(
        number=number,
        rule=first["rule"],
        chosen=True,
        wording=Wording(title=title, where=first["where"], text=first["message"]),
        answer="" if own else answer,
        decision="accepted" if state == "accepted" else "",
        covered=covered,
    )

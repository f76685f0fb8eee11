"""Joins the workbook that came back with what the reviewer did at the desk after exporting it."""

from collections.abc import Sequence

from tekihan.app.folder import Round
from tekihan.review.ledger import Ledger, Row
from tekihan.review.responses import read_responses

_WORK = ("edits", "decision", "chosen", "answer", "place")


def carried_into(round: Round) -> Ledger | None:
    """The list that a round starts from, still in the round before."""
    before = round.before
    ours = before.ledger() if before else None
    if not round.answered.is_file():
        return ours
    theirs = read_responses(round.answered).ledger
    if before is None or ours is None:
        return theirs
    return joined(ours, theirs, [read_responses(path).ledger for path in sorted(before.exported.glob("*.json"))])


def joined(ours: Ledger, theirs: Ledger, exported: Sequence[Ledger]) -> Ledger:
    """What the workbook holds wins, unless it is only what some export wrote there."""
    rows = {row.number: row for row in ours.rows}
    added = []
    for row in theirs.rows:
        sent = [each for ledger in exported for each in ledger.rows if each.number == row.number]
        own = rows.get(row.number)
        if own is None or not _is_same(own, row, sent):
            added.append(row)
            continue
        changed = {
            name: getattr(row, name) for name in _WORK if all(getattr(row, name) != getattr(s, name) for s in sent)
        }
        if "edits" in changed:
            typed = {key: text for key, text in row.edits.items() if all(s.edits.get(key) != text for s in sent)}
            changed["edits"] = own.edits | typed if typed else row.edits
        rows[row.number] = own.but(**changed, covered=own.covered | {k: c for k, c in row.covered.items() if c.state})
    for row in added:
        number = row.number if row.number not in rows else max(rows) + 1
        rows[number] = row.but(number=number)
    return ours.but(rows=[rows[number] for number in sorted(rows)])


def _is_same(own: Row, returned: Row, sent: Sequence[Row]) -> bool:
    """A row added in the workbook may have taken a number that the desk has since given to another."""
    return own.rule == returned.rule and bool(own.rule or sent or own.edits == returned.edits)

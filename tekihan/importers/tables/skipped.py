"""Lists the rows that are not part of any table, so that none vanishes without a word."""

from collections.abc import Sequence

from tekihan.facts.fact import Origin
from tekihan.importers.table import Row, Unread
from tekihan.text import Text

_SHOWN = 5
NOTES = Text("注記や合計とみなして読まなかった行があります", "taken for notes or totals, and not read")


def skipped_rows(origin: Origin, rows: Sequence[Row], why: Text = NOTES) -> list[Unread]:
    if not rows:
        return []
    shown, more = rows[:_SHOWN], len(rows) - _SHOWN
    ja = "、".join(f"{row.number}行目「{row.text[:40]}」" for row in shown) + (f" ほか {more} 行" if more > 0 else "")
    en = ", ".join(f"row {row.number} '{row.text[:40]}'" for row in shown) + (f" and {more} more" if more > 0 else "")
    reason = Text(f"{why.ja}: {ja}", f"{why.en}: {en}")
    return [Unread(origin.file, origin.table or origin.sheet or origin.file, reason)]

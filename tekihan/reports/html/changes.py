"""A resubmission beside the submission before it, as one page."""

import re
from collections import defaultdict
from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from tekihan.facts.units import find_unit, usual_unit
from tekihan.reports import phrases
from tekihan.reports.html.rendering import render
from tekihan.review.ledger import Heading
from tekihan.review.stored import Stored
from tekihan.text import Lang, Text

_SECTIONS = {"new": Text("新規", "New"), "changed": Text("変更", "Changed"), "resolved": Text("解消", "Resolved")}
_PIECE = re.compile(r"[0-9][0-9.,/]*|[A-Za-z]+|.", re.DOTALL)
_LAST = 10**9


class _Side(NamedTuple):
    status: str | None
    pieces: list[tuple[str, bool]]  # of its sentence, and whether each differs from the other side's
    values: str
    sources: str
    response: str


class _Pair(NamedTuple):
    where: str
    sides: list[_Side]


def changes_page(changes: Stored, old: Stored, new: Stored, notes: Sequence[str], lang: Lang) -> str:
    """`changes` is what `diff --json` prints, and `notes` are the lines above the lists."""
    was, now = ({result["id"]: result for result in review["results"]} for review in (old, new))
    titles = {name: rule["title"] for name, rule in (old["rules"] | new["rules"]).items()}
    before, after = ({name: f["number"] for f in r.get("findings", ()) for name in f["results"]} for r in (old, new))
    sections = []
    for name, title in _SECTIONS.items():
        groups = defaultdict(list)
        for entry in sorted(changes[name], key=lambda e: after.get(e["id"]) or before.get(e["id"], _LAST)):
            label = _numbered(before.get(entry["id"]), after.get(entry["id"]), lang) + titles[entry["rule"]]
            groups[label].append(_pair(entry, was.get(entry["id"], {}), now.get(entry["id"], {}), lang))
        sections.append({"name": name, "title": title(lang), "count": len(changes[name]), "groups": groups})
    sides = [_side_name(word(lang), r, lang) for word, r in ((Text("前回", "Before"), old), (Text("今回", "Now"), new))]
    job = (new.get("findings_list") or {}).get("job") or _files(new)
    return render("changes.html.j2", lang, job=job, notes=notes, sections=sections, sides=sides)


def _numbered(was: int | None, now: int | None, lang: Lang) -> str:
    """Without --responses the two reviews number their findings apart."""
    earlier = Text("前回", "was")(lang) + f" No.{was}"
    if now is None:
        return f"({earlier}) " if was else ""
    return f"No.{now} " if was in (None, now) else f"No.{now} ({earlier}) "


def _files(review: Stored) -> str:
    return ", ".join(file["name"] for file in review["inputs"])


def _side_name(word: str, review: Stored, lang: Lang) -> str:
    heading = review.get("findings_list")
    issue = phrases.round_and_date(Heading.model_validate(heading), lang) if heading else ""
    return f"{word}: {issue} {_files(review)}"


def _pair(entry: Stored, was: Stored, now: Stored, lang: Lang) -> _Pair:
    texts = [_PIECE.findall(phrases.finding_of(side)) if side else [] for side in (was, now)]
    comparable = all(texts) and entry["status"] == entry["old_status"]
    runs = SequenceMatcher(None, texts[0], texts[1], autojunk=False).get_opcodes() if comparable else []
    sides = []
    for number, (side, status, key) in enumerate(((was, entry["old_status"], "old"), (now, entry["status"], "new"))):
        spans = [(c, d, how != "equal") if number else (a, b, how != "equal") for how, a, b, c, d in runs]
        pieces = [("".join(texts[number][a:b]), moved) for a, b, moved in spans or [(0, len(texts[number]), False)]]
        # Where the sentence has not changed, only the values can show what has.
        moved = entry["values"].items() if texts[0] == texts[1] else ()
        response = side.get("response")
        sides.append(
            _Side(
                status,
                [piece for piece in pieces if piece[0]],
                phrases.COMMA(lang).join(f"{name} = {_shown(v[key], v['unit'], lang)}" for name, v in moved),
                phrases.sources_text(side.get("sources", [])[:1], lang),
                f"{phrases.RESPONSE[response['state']](lang)}: {response['text']}" if response else "",
            )
        )
    return _Pair(entry["where"], sides)


def _shown(value: object, base_unit: str, lang: Lang) -> str:
    held_in = find_unit(base_unit)
    return phrases.quantity(value, usual_unit(held_in.dimension).name if held_in else "", lang)

"""The terminal summary: one screen however many rules speak, with one entry for each rule and status."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rich.cells import cell_len
from rich.text import Text as Line

from tekihan.engine.schema import SEVERITY
from tekihan.importers.ranges import number_ranges
from tekihan.reports.account import Account
from tekihan.reports.phrases import COMMA, REFERENCE, RESPONSE, Wanted, and_more, member_counts, tally, wanted_data
from tekihan.review.grouping import Finding, at_stake, worst_first
from tekihan.review.outcome import Outcome
from tekihan.review.result import Result
from tekihan.review.wording import STATUS
from tekihan.text import Lang, Text

ROWS = 33
_STYLE = {"error": "bold magenta", "fail": "bold red", "query": "yellow", "unknown": "cyan", "pass": "green"}
_REQUESTS_SHOWN = 4


class _Entry(NamedTuple):
    brief: str  # title and count
    heading: Line
    example: str


def summary(review: Outcome, width: int = 100) -> Iterator[Line]:
    """A line takes one row at this width, or two where it quotes a finding and there is room."""
    head, tail = list(_head(review, width)), list(_gaps(review, width))
    yield from (_cut(line, width) for line in head)
    yield from _findings(_entries(review), ROWS - len(head) - len(tail), width, review.lang)
    yield from (_cut(line, width) for line in tail)


def _cut(line: Line, width: int) -> Line:
    line.plain = line.plain.replace("\n", " ")
    if line.cell_len > width - 1:
        line.truncate(width - 4)
        line.append("...")
    return line


def _listed(start: str, names: Sequence[str], width: int, lang: Lang) -> str:
    """As many as fit, and a count of the rest."""
    for count in range(min(len(names), width), 0, -1):
        rest = f" {and_more(len(names) - count, lang)}" if count < len(names) else ""
        text = start + COMMA(lang).join(names[:count]) + rest
        if cell_len(text) < width or count == 1:
            return text
    return start


def _head(review: Outcome, width: int) -> Iterator[Line]:
    lang = review.lang
    members = f"  ({member_counts(review.members, lang)})"
    yield Line(_listed("", list(review.building.digests), width - cell_len(members), lang) + members, style="bold")
    account = Account(review)
    if described := [f"{label} {text}" if labelled else text for label, text, labelled in account.building]:
        yield Line(_listed("", described, width, lang))
    if pages := account.page_counts:
        yield Line(pages)
    for title, chapters in account.chapters:
        yield Line(_listed(f"{title}: ", chapters, width, lang))
    counts = tally(review.counts, len(review.unchecked), lang)
    yield Line("  ").join(Line(text, style=_STYLE.get(status, _STYLE["unknown"])) for status, text in counts.items())
    if review.answered:
        states: Counter[str] = Counter(response.state for response in review.responses.values())
        told = COMMA(lang).join(f"{word(lang)} {states[state]}" for state, word in RESPONSE.items())
        yield Line(f"{review.answered.name}: {told}")


def _entries(review: Outcome) -> list[_Entry]:
    """A fault counts under its own rule, even where it is listed beneath another's finding."""
    lang = review.lang
    merged: dict[tuple[str, str, str], dict[Result, Finding]] = defaultdict(dict)
    for finding in sorted(review.findings, key=at_stake):
        if finding.status != "unknown" and (finding.accepted or any(map(review.is_open, finding.everything))):
            for result in finding.foremost:
                merged[result.status, result.rule, finding.response.state if finding.response else ""][result] = finding
    entries = []
    for status, rule, state in sorted(merged, key=lambda key: (key[2] == "accepted", -SEVERITY[key[0]])):
        findings = merged[status, rule, state]
        worst, count = worst_first(findings)[0], len(findings)
        word = REFERENCE if all(result.advisory for result in findings) else STATUS[status]
        label = f"[{word(lang)}{f', {RESPONSE[state](lang)}' if state else ''}] "
        numbers = "No." + ",".join(number_ranges(finding.number for finding in findings.values()))
        title = review.rules.rules[rule].spec.title(lang) + Text(f" {count}件", f" x{count}")(lang)
        style = "dim" if state == "accepted" else _STYLE[status]
        heading = Line.assemble((label, style), (title, "bold"), (f"  {numbers} {worst.id}", "dim"))
        entries.append(_Entry(label + title, heading, f"{worst.where}: {worst.finding}"))
    return entries


def _findings(entries: list[_Entry], rows: int, width: int, lang: Lang) -> Iterator[Line]:
    """Every entry gets its heading; the rows left over go to examples, the worst first."""
    shown = entries if len(entries) <= rows else entries[: rows - 1]
    spare = max(rows - len(entries), 0)
    second_rows = spare - len(shown)
    for number, entry in enumerate(shown):
        if number >= spare:
            roomy = entry.heading.cell_len < width - 20
            yield _cut(entry.heading + (f"  {entry.example}" if roomy else ""), width)
            continue
        yield _cut(entry.heading, width)
        example = Line(f"  {entry.example}")
        wraps = example.cell_len >= width and second_rows > 0
        second_rows -= wraps
        yield _cut(example, 2 * width - 2 if wraps else width)
    if rest := entries[len(shown) :]:
        yield _cut(Line(_listed("", [entry.brief for entry in rest], width, lang)), width)


def _request(wanted: Wanted, width: int, lang: Lang) -> Line:
    count = Text(f"  {wanted.unknown:,}件 ", f"  x{wanted.unknown:,} ")(lang)
    return Line(_listed(count + wanted.table + (": " if wanted.fields else ""), wanted.fields, width, lang))


def _gaps(review: Outcome, width: int) -> Iterator[Line]:
    lang, wanted = review.lang, wanted_data(review)
    if asked := [item for item in wanted if item.unknown]:
        title = Text("判定不能を解消するために設計者に求める資料:", "To settle what is unknown, ask the designer for:")
        yield Line(title(lang), style=_STYLE["unknown"])
        apart = _REQUESTS_SHOWN + (len(asked) == _REQUESTS_SHOWN + 1)
        yield from (_request(item, width, lang) for item in asked[:apart])
        if rest := asked[apart:]:
            yield Line(_listed(Text("  その他: ", "  also: ")(lang), [item.table for item in rest], width, lang))
    if review.unchecked:
        count = len(review.unchecked)
        partly = sum(review.coverage[rule].state == "checked" for rule in review.unchecked)
        title = Text(
            f"未検討 {count}ルール{f' (うち {partly} は一部のみ検討)' if partly else ''}。適合ではありません。次の表がありません:",
            f"Not checked, and so not passed: {count} rules{f' ({partly} in part)' if partly else ''}, for want of:",
        )
        yield Line(title(lang), style=_STYLE["unknown"])
        absent = sorted((item for item in wanted if item.unchecked), key=lambda item: -len(item.unchecked))
        yield Line(_listed("  ", [item.table for item in absent], width, lang))
    if notes := Account(review).notes:
        yield Line(_listed(Text("プログラムの注意 (質疑なし): ", "Cautions, noted only: ")(lang), notes, width, lang))
    if unread := review.building.unread:
        start = Text(f"読まなかった表・項目 {len(unread)}件: ", f"Not read, {len(unread)}: ")(lang)
        yield Line(_listed(start, list(dict.fromkeys(item.table for item in unread)), width, lang))

"""What a row of the reviewer's list says: where, on which page, what was found, what to send, under which clause."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from tekihan.engine.rulebase import RuleBase
from tekihan.review.finding import UNVERIFIED
from tekihan.review.grouping import Finding, requests_in, worst_first
from tekihan.review.ledger import Row, Wording
from tekihan.review.pages import cite_pages, pages_of
from tekihan.review.result import Result, natural_order, plain
from tekihan.review.wording import STATUS, VERIFIED, describe_clause, describe_subject
from tekihan.text import Lang, Text

DETAILS = Text("内訳", "Details")  # the sheet that lists every result of every row
GONE = {"resolved": Text("解消", "resolved"), "unchecked": Text("未確認", "not rechecked")}
_PLACES_SHOWN = 6
_SENTENCES_SHOWN = 5
_ROOM = {"ja": 260, "en": 520}  # characters for what was found, after which no further example is begun
_NAMED = 3
_COMMA = Text("、", ", ")
_CODE = re.compile(r"[A-Z]?[0-9]+")  # of a program's message
_SAME_CAUSE = Text("原因が同じ事項 (「{1}」参照): {0}", "With the same cause (see {1}): {0}")
_SAME_DATA = Text("同じ資料で確認する事項 (「{1}」参照): {0}", "The same data settles (see {1}): {0}")
_BULLET = Text("・", "- ")


def compared(result: Result) -> tuple[float | None, float | None, str]:
    comparison = result.comparison
    if comparison is None:
        return None, None, ""
    actual, limit, unit = comparison
    return plain(actual / unit.scale), plain(limit / unit.scale), unit.name


def wording_of(finding: Finding, rules: RuleBase, lang: Lang, paged: bool) -> Wording:
    """`paged` tells whether any input is a PDF."""
    value, limit, unit = compared(finding.worst)
    if limit == 0 and not (unit and value):  # a count of cases, or a value that is only absent
        value = limit = None
    cited = dict.fromkeys(name for result in finding.foremost for name in result.clauses)
    clauses = (
        describe_clause(clause, lang)
        + (f" ({VERIFIED['unverified'](lang)})" if clause.verified == "unverified" else "")
        for clause in map(rules.clauses.__getitem__, cited)
    )
    return Wording(
        title=rules.rules[finding.rule].spec.title(lang),
        status=STATUS[finding.status](lang),
        where="\n".join(_places(finding.results, rules, lang)),
        pages=cite_pages([*pages_of(worst_first(finding.foremost))] or pages_of(finding.beneath), lang)
        if paged
        else "",
        text="\n".join(_sentences(finding, rules, lang)),
        clause="\n".join(clauses),
        value=value,
        limit=limit,
        unit=unit,
    )


def _places(results: Sequence[Result], rules: RuleBase, lang: Lang) -> Iterator[str]:
    """A member is named once, with all its directions."""
    directions = defaultdict(list)
    for result in results:
        member = {name: text for name, text in result.subject.items() if name != "direction"}
        directions[describe_subject(member, rules.vocabulary, lang)].append(result.subject.get("direction", ""))
    lines = [" ".join((place, *sorted(facing))).strip() for place, facing in directions.items()]
    shown = lines if len(lines) <= _PLACES_SHOWN + 1 else lines[:_PLACES_SHOWN]
    yield from sorted(shown, key=natural_order)
    if rest := len(lines) - len(shown):
        yield Text(f"ほか {rest:,} 箇所 (「{DETAILS.ja}」参照)", f"and {rest:,} more (see {DETAILS.en})")(lang)


def _heading(results: Sequence[Result], rules: RuleBase, lang: Lang) -> str:
    title, count = rules.rules[results[0].rule].spec.title(lang), len(results)
    return Text(f"【{title}】", f"[{title}]")(lang) + (Text(f" {count:,}件", f" x{count:,}")(lang) if count > 1 else "")


def _sentences(finding: Finding, rules: RuleBase, lang: Lang) -> Iterator[str]:
    yield _heading(finding.results, rules, lang)
    yield from _examples(finding.results, lang)
    asked: dict[str, str] = {}
    for advice in dict.fromkeys(result.advice for result in finding.results):
        asked |= {key: sentence for key, sentence in requests_in(advice).items() if key not in asked}
    if asked:
        yield Text("", " ")(lang).join(asked.values())
    if finding.beneath:
        yield from _beneath(finding, rules, lang)


def _beneath(finding: Finding, rules: RuleBase, lang: Lang) -> Iterator[str]:
    """A fault is quoted, so that it is never known only by its title."""
    by_rule = defaultdict(list)
    for result in finding.beneath:
        by_rule[result.rule].append(result)
    listed = []
    for results in by_rule.values():
        codes = sorted({item for result in results if _CODE.fullmatch(item := result.subject.get("item", ""))})
        named = f" ({_COMMA(lang).join(codes)})" if 0 < len(codes) <= _PLACES_SHOWN else ""
        unjudged = results[0].status == "unknown" != finding.status
        listed.append(_heading(results, rules, lang) + (f" ({STATUS['unknown'](lang)})" if unjudged else named))
    start = _SAME_DATA if finding.status == "unknown" else _SAME_CAUSE
    yield start(lang).format(_COMMA(lang).join(listed), DETAILS(lang))
    for worst in [results[0] for results in by_rule.values() if results[0].status == "fail"][:2]:
        yield f"{_BULLET(lang)}{worst.where}: {_found(worst)}"


def _found(result: Result) -> str:
    """The row's clauses say which is unverified."""
    return result.finding.replace(UNVERIFIED(result.lang), "").strip()


def _examples(results: Sequence[Result], lang: Lang) -> Iterator[str]:
    said: dict[str, list[Result]] = defaultdict(list)
    for result in results:
        said[_found(result)].append(result)
    if len(said) == 1:
        yield from said
        return
    room, left = _ROOM[lang], len(results)
    for number, (sentence, alike) in enumerate(said.items()):
        if number and (number == _SENTENCES_SHOWN or len(sentence) > room):
            yield Text(
                f"残る {left:,} 件の数値は「{DETAILS.ja}」シートに示します。",
                f"The figures of the other {left:,} are on the {DETAILS.en} sheet.",
            )(lang)
            return
        named = alike[:2]
        yield f"{_BULLET(lang)}{_COMMA(lang).join(result.where for result in named)}: {sentence}"
        room, left = room - len(sentence), left - len(named)
    if left:
        yield Text(
            f"残る {left:,} 件も同様です (「{DETAILS.ja}」参照)。", f"The other {left:,} are alike (see {DETAILS.en})."
        )(lang)


def notes_on(row: Row, lang: Lang) -> list[str]:
    """What has happened to it since it was answered, reworded or withdrawn."""
    told = {
        "lapsed": Text("値が変わったため、前回の回答は失効しました", "The values changed, so the last response lapsed"),
        "accepted": Text("了承済み", "Already accepted"),
        "resolved": Text("今回の提出で解消しました", "Resolved in this submission"),
        "unchecked": Text(
            "今回の提出には資料がなく、解消を確認できません", "This submission lacks the data to show it resolved"
        ),
    }
    places: dict[str, list[str]] = defaultdict(list)
    for covered in row.covered.values():
        places[covered.gone or covered.state].append(covered.where)
    notes = [
        words(lang) + ("" if len(places) == 1 else f": {_named(places[state], lang)}")
        for state, words in told.items()
        if state in places
    ]
    if row.outdated and row.decision == "withdrawn":
        notes.append(Text("取下げの後に値が変わりました", "The values changed after it was withdrawn")(lang))
    elif row.outdated and row.edits and not row.is_gone:
        notes.append(
            Text(
                f"文面の修正後に値が変わりました。今回の値は「{DETAILS.ja}」にあります",
                f"The values changed after it was reworded; {DETAILS.en} has them as they are now",
            )(lang)
        )
    return [f"※ {note}{Text('。', '.')(lang)}" for note in notes]


def _named(places: Sequence[str], lang: Lang) -> str:
    named = _COMMA(lang).join(filter(None, places[:_NAMED]))
    return named + (Text(f" など {len(places):,} 件", f" ({len(places):,} in all)")(lang) if places[_NAMED:] else "")

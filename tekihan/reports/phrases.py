"""Wording that several reports share, made from a review's plain values."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from tekihan.facts.units import find_unit, show
from tekihan.review.ledger import Heading, RowFields
from tekihan.review.ledger_sheet import DECISIONS
from tekihan.review.outcome import Outcome
from tekihan.review.pages import cite_pages
from tekihan.review.wording import STATUS
from tekihan.text import Lang, Text

STATE = STATUS | {
    "not_checked": Text("未検討", "not checked"),
    "not_applicable": Text("対象外", "not applicable"),
    "checked": Text("検討済み", "checked"),
    "partly_checked": Text("一部未検討", "partly checked"),
}
RESPONSE = {
    "accepted": Text("了承済み", "accepted"),
    "answered": Text("回答あり", "answered"),
    "lapsed": Text("回答失効", "response lapsed"),
}
REFERENCE = Text("参考", "For reference")
COMMA = Text("、", ", ")
NOT_AN_APPROVAL = Text(
    "本書はスクリーニングの結果であり、適合の判定ではありません。判定不能と未検討は適合を意味しません。",
    "This is a screening, not an approval. What is unknown or not checked has not passed.",
)
_MEMBERS = Text("RC柱 {column}、大梁 {beam}、壁 {wall}", "RC: {column} columns, {beam} girders, {wall} walls")
_STEEL = Text(
    "S柱 {steel_column}、S梁 {steel_beam}、筋かい {brace}",
    "steel: {steel_column} columns, {steel_beam} beams, {brace} braces",
)
_LINES = Text("{} {}行目", "{} line {}")


class Wanted(NamedTuple):
    """A table, or some of its fields, to ask the designer for."""

    table: str
    fields: list[str]  # none when the whole table is absent
    unknown: int  # the results that wait for it
    rules: list[str]  # those results' rules
    unchecked: list[str]  # the rules that could not run without it


def wanted_data(review: Outcome) -> list[Wanted]:
    """With titles and labels in place of names; what would settle most comes first."""
    lang, kinds = review.lang, review.rules.vocabulary.kinds
    idle = defaultdict(list)
    for rule, tables in review.unchecked.items():
        for table in tables if rule not in review.settled else ():
            idle[table].append(rule)
    wanted = [
        Wanted(
            kinds[table].title(lang),
            [kinds[table].fields[name].label(lang) for name in fields],
            results,
            rules,
            idle.pop(table, []),
        )
        for table, fields, rules, results in review.requests
    ]
    by_reach = sorted(idle.items(), key=lambda item: (-len(item[1]), item[0]))
    return wanted + [Wanted(kinds[table].title(lang), [], 0, [], rules) for table, rules in by_reach]


def tally(counts: Mapping[str, int], unchecked: int, lang: Lang) -> dict[str, str]:
    """Such as `fail 3`, for each status and for the rules that were not checked."""
    told = {s: f"{word(lang)} {counts.get(s, 0)}" for s, word in STATUS.items() if s != "error" or counts.get(s)}
    return told | {"not_checked": Text(f"未検討 {unchecked}ルール", f"rules not checked {unchecked}")(lang)}


def building_name(review: Outcome) -> str:
    names = (fact.values.get("name") for fact in review.trail.facts.get("declaration", ()))
    return next(filter(None, names), "")


def job_name(review: Outcome) -> str:
    return review.ledger.job or building_name(review) or ", ".join(review.building.digests)


def round_name(number: int, lang: Lang) -> str:
    return Text(f"第{number}回", f"Round {number}")(lang)


def round_and_date(heading: Heading, lang: Lang) -> str:
    return f"{round_name(heading.round, lang)}  {heading.date}".strip()


def history(row: RowFields, lang: Lang) -> list[str]:
    """A line for each past round in which something was said."""
    lines = [f"{round_name(row.raised, lang)} {Text('新規', 'new')(lang)}"] if row.raised > 1 else []
    for before, past in zip([None, *row.history], row.history, strict=False):
        repeated = before is not None and before.answer == past.answer and not before.lapsed
        answer = Text("回答: ", "response: ")(lang) + past.answer if past.answer and not repeated else ""
        decision = f"→ {DECISIONS[past.decision](lang)}" if past.decision else ""
        lapsed = Text("(その後、値が変わり失効)", "(lapsed: the values then changed)")(lang) if past.lapsed else ""
        lines.append(" ".join(filter(None, (round_name(past.round, lang), answer, decision, lapsed))))
    return lines


def files_read(heading: Mapping[str, Any]) -> list[Mapping[str, str]]:
    """Inputs, layouts and responses, each with its `name` and `sha256`."""
    return [*heading["inputs"], *heading["options"].get("layouts", ()), *filter(None, [heading["responses"]])]


def member_counts(members: Mapping[str, int], lang: Lang) -> str:
    if "brace" not in members:
        return _MEMBERS(lang).format(**members)
    kinds = (_STEEL, _MEMBERS) if members["column"] or members["beam"] or members["wall"] else (_STEEL,)
    return Text("、", "; ")(lang).join(words(lang).format(**members) for words in kinds)


def quantity(value: Any, unit_name: str, lang: Lang) -> str:
    if isinstance(value, bool):
        return (Text("はい", "yes") if value else Text("いいえ", "no"))(lang)
    if isinstance(value, int | float) and (shown_in := find_unit(unit_name)):
        return show(value, shown_in)
    return "?" if value is None else str(value)


def sources_text(sources: Iterable[Mapping[str, Any]], lang: Lang) -> str:
    """Such as `results.csv line 12, 40; model.xlsx [柱] C7`."""
    places: dict[tuple[str, str], list[Any]] = defaultdict(list)
    for source in sources:
        if "cell" in source:
            places[f"{source['file']} [{source['sheet']}]", "cell"].append(source["cell"])
        elif "page" in source:
            places[source["file"], "page"].append((source["page"], source.get("printed_page", "")))
        else:
            places[source["file"], "line"].append(source["line"])
    return "; ".join(_places_in(file, counted, tuple(found), lang) for (file, counted), found in places.items())


@lru_cache(maxsize=4096)
def _places_in(file: str, counted: str, found: tuple[Any, ...], lang: Lang) -> str:
    if counted == "page":
        sources = ({"file": file, "page": page, "printed_page": printed} for page, printed in found)
        return cite_pages(sources, lang, name_file=True)
    if counted == "cell":
        return f"{file} {', '.join(dict.fromkeys(found))}"
    return _LINES(lang).format(file, ", ".join(map(str, sorted(set(found)))))


def finding_of(result: Mapping[str, Any]) -> str:
    """A stored result's message, less its advice."""
    return str(result["message"].removesuffix(result.get("advice", "")).strip())


def and_more(count: int, lang: Lang) -> str:
    return Text(f"ほか {count:,} 件", f"and {count:,} more")(lang)


def setting_notes(setting: Mapping[str, Any], lang: Lang) -> list[str]:
    notes = {
        "ours": Text("本ツール独自の値", "this project's own choice"),
        "changed": Text("既定値から変更", "changed from the default"),
    }
    return [note(lang) for name, note in notes.items() if setting[name]]

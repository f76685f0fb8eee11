"""What changed between two submissions. Results are paired by id, which no row number or file name enters."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

from tekihan.facts.units import find_unit, usual_unit
from tekihan.reports.phrases import COMMA, STATE, and_more, quantity
from tekihan.review.fingerprint import is_unchanged
from tekihan.review.stored import Stored
from tekihan.text import Lang, Text
from tekihan.workflows.losses import Losses

FORMAT = 1
_SHOWN = 5  # for each rule; the JSON holds them all
_SECTIONS = {"new": Text("新規", "New"), "resolved": Text("解消", "Resolved"), "changed": Text("変更", "Changed")}
_NOT_RAISED = Text("該当なし", "not raised")


def compare(old: Stored, new: Stored) -> Stored:
    before, after = ({result["id"]: result for result in review["results"]} for review in (old, new))
    lost = sorted(rule for rule in old["rules"] if _lost_its_data(rule, old, new))
    losses = Losses(old, new, lost)
    judged = {result["rule"] for result in new["results"]}
    sections: dict[str, list[Stored]] = {name: [] for name in _SECTIONS}
    unchanged = 0
    for name, result in (after | before).items():
        was, now = before.get(name, {}), after.get(name, {})
        found_before, found_now = (side.get("status", "pass") != "pass" for side in (was, now))
        if not found_before:
            if found_now:
                sections["new"].append(_entry(was, now, now["status"]))
        elif not now:
            dropped = losses.explain_absence(was)
            # An unknown that just goes away is not resolved either.
            settled = not dropped and (was["status"] != "unknown" or result["rule"] in judged)
            sections["resolved" if settled else "changed"].append(_entry(was, now, "not_checked" if dropped else None))
        elif not found_now and losses.lack_pages_of(was):
            sections["changed"].append(_entry(was, now, "not_checked"))
        elif not found_now:
            sections["resolved"].append(_entry(was, now, "pass"))
        elif not is_unchanged(was, now):
            sections["changed"].append(_entry(was, now, now["status"]))
        else:
            unchanged += 1
    settings = [name for name, s in new["settings"].items() if old["settings"].get(name, s)["value"] != s["value"]]
    return {
        "format": FORMAT,
        **sections,
        "unchanged": unchanged,
        "no_longer_checked": lost,
        "pages_lost": losses.pages,
        "rules_changed": old["rule_set"] != new["rule_set"],
        "settings_changed": settings,
    }


def _lost_its_data(rule: str, old: Stored, new: Stored) -> bool:
    was, now = old["rules"][rule], new["rules"].get(rule)
    if was["state"] != "checked" or now is None:
        return bool(was["state"] == "checked")
    return bool(set(now["absent"]) - set(was["absent"]) or set(was["tables"]) - set(now["tables"]))


def _entry(was: Stored, now: Stored, status: str | None) -> Stored:
    result, values = now or was, {}
    for name in was["values"] | now["values"] if was and now else ():
        old, new = (side["values"].get(name, {}) for side in (was, now))
        if old.get("value") != new.get("value"):
            values[name] = {"old": old.get("value"), "new": new.get("value"), "unit": (new or old)["unit"]}
    return {
        **{key: result[key] for key in ("id", "rule", "subject", "where")},
        "status": status,
        "old_status": was.get("status"),
        "message": now.get("message"),
        "old_message": was.get("message"),
        "values": values,
    }


def describe(changes: Stored, old: Stored, new: Stored, lang: Lang) -> Iterator[str]:
    titles = {name: rule["title"] for name, rule in (old["rules"] | new["rules"]).items()}
    counts = [f"{title(lang)} {len(changes[name])}" for name, title in _SECTIONS.items()]
    yield "  ".join((*counts, f"{Text('変化なし', 'Unchanged')(lang)} {changes['unchanged']}"))
    if changes["rules_changed"]:
        yield Text("注意: 2つの結果ではルールが異なります。", "Note: the two reviews used different rules.")(lang)
    if settings := changes["settings_changed"]:
        yield Text("注意: 設定が異なります: ", "Note: these settings differ: ")(lang) + ", ".join(settings)
    if lost := changes["no_longer_checked"]:
        start = Text("注意: 表がなくなり、未検討になった項目: ", "Note: no longer checked, for want of a table: ")
        yield start(lang) + COMMA(lang).join(titles[rule] for rule in lost)
    if pages := changes["pages_lost"]:
        yield Text(
            f"注意: 今回の計算書にはページの欠落があり ({pages})、前回の指摘が解消したかは確認できません。",
            f"Note: pages are now missing ({pages}), so no finding from the report can be taken as resolved.",
        )(lang)
    for name, title in _SECTIONS.items():
        groups = defaultdict(list)
        for entry in changes[name]:
            groups[entry["rule"], entry["old_status"], entry["status"]].append(entry)
        if groups:
            yield f"\n{title(lang)}"
        for (rule, *statuses), entries in groups.items():
            move = " → ".join(STATE.get(status, _NOT_RAISED)(lang) for status in dict.fromkeys(statuses))
            yield f"  [{move}] {titles[rule]} {Text('{}件', 'x{}')(lang).format(len(entries))}  ({rule})"
            yield from (f"    {entry['where']}: {_detail(entry, name, lang)}" for entry in islice(entries, _SHOWN))
            if len(entries) > _SHOWN:
                yield f"    {and_more(len(entries) - _SHOWN, lang)}"


def _detail(entry: Stored, section: str, lang: Lang) -> str:
    before = Text("(前回) ", "(was) ")(lang) + str(entry["old_message"])
    if entry["message"] is None:
        return before
    if section != "changed":
        return str(entry["message"])
    if entry["message"] != entry["old_message"]:
        return f"{entry['message']}\n      {before}"
    moved = (
        f"{name} {' → '.join(_shown(v[side], v['unit'], lang) for side in ('old', 'new'))}"
        for name, v in entry["values"].items()
    )
    return f"{entry['message']} {COMMA(lang).join(moved)}".rstrip()


def _shown(value: object, base_unit: str, lang: Lang) -> str:
    held_in = find_unit(base_unit)
    return quantity(value, usual_unit(held_in.dimension).name if held_in else "", lang)

"""What a stored review asks the designer for: which tables, which fields, and for which members."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from tekihan.facts.schema import Kind
from tekihan.review.result import natural_order
from tekihan.review.stored import Stored

Values = Mapping[str, Any]


class Asked(NamedTuple):
    fields: list[str]  # its keys, then what is wanted
    rows: list[dict[str, Any]]  # the keys of each row to fill in
    others: list[str]  # subjects whose rows cannot be named


def asked_by(review: Stored, kinds: Mapping[str, Kind]) -> dict[str, Asked]:
    """The same tables as the workbook's 追加資料, less any that only a user's rules declare."""
    wanted = {request["table"]: request["fields"] for request in review["requests"]}
    absent = (table for rule in review["rules"].values() if not rule.get("settled") for table in rule["absent"])
    wanted |= {table: [] for table in absent if table not in wanted}
    closed = {name for row in review.get("findings", ()) if row["state"] == "withdrawn" for name in row["results"]}
    waiting = [
        result
        for result in review["results"]
        if result["status"] != "pass"
        and result["id"] not in closed
        and (result.get("response") or {}).get("state") != "accepted"
    ]
    return {
        name: _asked(kinds[name], fields, waiting, review["trail"]) for name, fields in wanted.items() if name in kinds
    }


def _asked(kind: Kind, fields: list[str], waiting: list[Stored], trail: Stored) -> Asked:
    rows: dict[tuple[Any, ...], dict[str, Any]] = {}
    others: dict[str, None] = {}
    whole = not fields
    for result in waiting:
        lacking = [name.partition(".")[2] for name in result["missing"] if name.partition(".")[0] == kind.name]
        whole = whole or "" in lacking
        if lacking:
            found = list(_keys(kind, lacking, result, trail))
            rows |= {tuple(map(keys.get, kind.key)): keys for keys in found if keys}
            others |= {} if found else {result["where"]: None}
    values = (name for name, spec in kind.fields.items() if name in fields or (whole and not spec.context))
    shown = list(dict.fromkeys((*kind.key, *values)))
    shown = shown if shown[1:] else list(kind.fields)  # a lone column is easily taken for a note
    ordered = sorted(rows, key=lambda key: [natural_order(str(part or "")) for part in key])
    return Asked(shown, [rows[key] for key in ordered], list(others))


def _keys(kind: Kind, lacking: list[str], result: Stored, trail: Stored) -> Iterator[dict[str, Any]]:
    """Those of the rows that lack a field; where there is no such row, those of the result's own subject."""
    nearest: list[Values] = []
    for level in _facts_behind(result["firings"], trail):
        nearest = nearest or [fact["values"] for fact in level]
        own = [fact["values"] for fact in level if fact["kind"] == kind.name]
        if short := [values for values in own if any(values.get(name) is None for name in lacking)]:
            yield from ({name: values[name] for name in kind.key if name in values} for values in short)
            return
    known = {name: value for values in reversed(nearest[:1]) for name, value in values.items()} | result["subject"]
    known |= {"member": known["kind"], "axis": (known.get("axis") or known.get("direction") or "")[:1]}
    keys = {}
    for name in kind.key:
        spec, value = kind.fields[name], known.get(name)
        if name == "direction" and value and spec.choices and value not in spec.choices:
            value = value[:1]
        if value and (not spec.choices or value in spec.choices):
            keys[name] = value
        elif spec.blank is None:
            return  # a row without one of its keys could not be read back
    yield keys


def _facts_behind(firings: list[int], trail: Stored) -> Iterator[list[Stored]]:
    """A level at a time, the nearest first."""
    seen = set(firings)
    while firings:
        level = [trail["facts"][n] for n in dict.fromkeys(n for f in firings for n in trail["firings"][f]["facts"])]
        yield level
        firings = [by for by in dict.fromkeys(by for fact in level for by in fact.get("by", ())) if by not in seen]
        seen.update(firings)

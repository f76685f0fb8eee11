"""The storey profiles. Their values and statuses are the rules' own; the lines are there to guide the eye."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from tekihan.review.outcome import Outcome
from tekihan.review.result import Result, natural_order, plain
from tekihan.text import Text

Point = tuple[str, float, str]  # storey, value, status


class Profile(NamedTuple):
    title: Text
    rule: str
    value: str
    worst: Callable[[Sequence[float]], float]  # of the load cases
    limits: tuple[str, ...]  # as the rule writes them; two make a band
    fact: str = ""  # the derived fact that holds the governing value, where the rule's own is only recomputed
    note: Text = Text("", "")


_ROUTE_2 = Text("線はルート2の制限値", "the line is route 2's limit")
PROFILES = (
    Profile(Text("層間変形角", "Storey drift"), "storey.drift", "drift", max, ("1/200",)),
    Profile(
        Text("剛性率 Rs", "Stiffness ratio Rs"),
        "storey.stiffness-ratio",
        "rs",
        min,
        ("0.6",),
        "stiffness_ratio",
        _ROUTE_2,
    ),
    Profile(
        Text("偏心率 Re", "Eccentricity Re"), "storey.eccentricity", "re", max, ("0.15",), "eccentricity", _ROUTE_2
    ),
    Profile(
        Text("上階との強度比", "Piloti strength ratio"),
        "piloti.classification",
        "strength_ratio",
        max,
        ("1.2", "1.35"),
        note=Text("ピロティ階の判定には壁の減少も見る", "a piloti storey also needs a drop in walls"),
    ),
)


def profiles(review: Outcome) -> Iterator[dict[str, Any]]:
    by_rule: dict[str, dict[str, list[Result]]] = defaultdict(lambda: defaultdict(list))
    for result in review.results:
        if result.subject["kind"] == "storey" and "storey" in result.subject and not result.required:
            by_rule[result.rule][result.subject.get("direction", "")].append(result)
    levels = {f.values["storey"]: f.values.get("level", 0) for f in review.trail.facts.get("storey", ())}
    drawn = ("capacity.qu", *(profile.rule for profile in PROFILES))
    named = {r.subject["storey"] for rule in drawn for results in by_rule[rule].values() for r in results}
    storeys = sorted(named, key=lambda name: (levels.get(name, 0), natural_order(name)))
    for chart in (*_capacities(by_rule["capacity.qu"]), *(_profile(p, by_rule[p.rule], review) for p in PROFILES)):
        series = [one for one in chart["series"] if one["points"]]
        if series:
            yield chart | {"series": series, "storeys": storeys}


def _capacities(by_direction: Mapping[str, Sequence[Result]]) -> Iterator[dict[str, Any]]:
    for direction, results in sorted(by_direction.items()):
        series = [
            {
                "label": label,
                "points": [
                    (r.subject["storey"], plain(value / 1000), r.status if name == "qu" else "")
                    for r in results
                    for value in _values(r, name)[:1]
                ],
            }
            for label, name in (("Qu", "qu"), ("Qun", "qun"))
        ]
        yield {
            "rule": "capacity.qu",
            "title": f"Qu / Qun  {direction}",
            "unit": "kN",
            "limits": [],
            "note": "",
            "series": series,
        }


def _profile(profile: Profile, by_direction: Mapping[str, Sequence[Result]], review: Outcome) -> dict[str, Any]:
    derived = defaultdict(list)
    for values in (fact.values for fact in review.trail.facts.get(profile.fact, ())):
        if isinstance(value := plain(values.get(profile.value)), int | float):
            derived[values["storey"], values["axis"]].append(value)

    def points(direction: str, results: Sequence[Result]) -> Iterator[Point]:
        for result in results:
            storey = result.subject["storey"]
            if cases := derived.get((storey, direction)) or _values(result, profile.value):
                yield storey, profile.worst(cases), result.status

    return {
        "rule": profile.rule,
        "title": profile.title(review.lang),
        "unit": "1/n" if "/" in profile.limits[0] else "",
        "limits": profile.limits,
        "note": profile.note(review.lang),
        "series": [{"label": d, "points": list(points(d, results))} for d, results in sorted(by_direction.items())],
    }


def _values(result: Result, name: str) -> list[float]:
    firings = (firing for firing in result.firings if not firing.error and name in firing.part.values)
    values = (plain(firing.part.values[name].evaluate(firing.registers)) for firing in firings)
    return [value for value in values if isinstance(value, int | float)]

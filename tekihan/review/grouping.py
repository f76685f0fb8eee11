"""Gathers the results that ask for the same thing, or have one cause, into findings, the gravest first."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from tekihan.engine.schema import SEVERITY
from tekihan.facts.fact import Fact
from tekihan.review.ledger import Response
from tekihan.review.result import Result
from tekihan.review.stakes import tier_of

SAME_CAUSE = "same_cause"
_NUMBER = re.compile(r"[0-9][0-9.,]*")
_SENTENCE = re.compile(r".+?(?:。|\. |$)")
_BY_ITEM = ("program.message",)  # each message of a program is a question of its own, though the advice is the same
_SLIGHT = 0.05  # an excess within this tells less than the number of members does
_MATCHED = ("storey", "place", "mark", "item")


class Finding(NamedTuple):
    results: list[Result]  # of one rule, the furthest past its limit first
    beneath: list[Result]  # those that have the same cause, or wait for the same data
    number: int = 0
    response: Response | None = None  # a lapsed one if there is any, else the one that all its results share

    @property
    def rule(self) -> str:
        return self.results[0].rule

    @property
    def everything(self) -> list[Result]:
        return self.results + self.beneath

    @property
    def status(self) -> str:
        return max((result.status for result in self.everything), key=SEVERITY.__getitem__)

    @property
    def foremost(self) -> list[Result]:
        """Those that the row must cite: its own, and those beneath that are faults or checks yet to be made."""
        shown = ("fail", "unknown") if self.status == "unknown" else ("fail",)
        return self.results + [result for result in self.beneath if result.status in shown]

    @property
    def worst(self) -> Result:
        return worst_first(self.foremost)[0]

    @property
    def advisory(self) -> bool:
        return all(result.advisory for result in self.everything)

    @property
    def accepted(self) -> bool:
        return self.response is not None and self.response.state == "accepted"


def is_raised(result: Result) -> bool:
    """It is worth a row of its own: a fault, a query, or a required check that was not submitted."""
    return result.status in ("error", "fail", "query") or result.required


def worst_first(results: Iterable[Result]) -> list[Result]:
    return sorted(results, key=lambda result: (-SEVERITY[result.status], -_excess(result)))


def _excess(result: Result) -> float:
    comparison = result.comparison if result.status != "unknown" else None
    return comparison.gap if comparison else 0.0


def at_stake(finding: Finding) -> tuple[Any, ...]:
    """The lowest is the gravest: by status, by what could follow, by how far past the limit, and by how often."""
    worst = finding.worst
    comparison = worst.comparison if worst.status != "unknown" else None
    excess = comparison.gap if comparison and comparison.limit and comparison.gap > _SLIGHT else 0
    return finding.advisory, -SEVERITY[finding.status], tier_of(worst.rule), -excess, -len(finding.everything)


def requests_in(advice: str) -> dict[str, str]:
    """Its sentences, by what each asks for whatever its numbers."""
    return {_NUMBER.sub("", sentence).strip(): sentence.strip() for sentence in _SENTENCE.findall(advice)}


def group(results: Sequence[Result], causes: Iterable[Fact] = ()) -> list[Finding]:
    """Of results that did not pass. Those that are neither raised nor beneath one that is are left out."""
    hosts = _hosts(results, causes)
    findings = [
        Finding(worst_first(same), []) for same in _alike(r for r in results if is_raised(r) and r not in hosts)
    ]
    homes = {result: finding for finding in findings for result in finding.results}
    for result in worst_first(hosts):
        homes[hosts[result]].beneath.append(result)
    return sorted(_one_request_each(findings), key=at_stake)


def _alike(results: Iterable[Result]) -> list[list[Result]]:
    """One answer must be able to serve a whole finding, so results that ask for nothing in common stay apart."""
    groups: dict[Hashable, list[tuple[set[Hashable], list[Result]]]] = defaultdict(list)
    for result in results:
        topic = result.subject.get("item") if result.subject["kind"] == "building" or result.rule in _BY_ITEM else None
        asked: set[Hashable] = {tuple(result.missing)} if result.status == "unknown" else {*requests_in(result.advice)}
        asked = asked or {""}
        kin = groups[result.rule, result.status, topic]
        first, *others = [entry for entry in kin if entry[0] & asked] or [(set(), [])]
        if not first[1]:
            kin.append(first)
        for other in others:
            kin.remove(other)
        first[0].update(asked, *(other[0] for other in others))
        first[1].extend([*(member for other in others for member in other[1]), result])
    return [members for kin in groups.values() for _, members in kin]


def _one_request_each(findings: Iterable[Finding]) -> list[Finding]:
    """Checks that wait for the same data ask for it once."""
    kept: dict[Hashable, Finding] = {}
    for finding in findings:
        missing = tuple(finding.results[0].missing) if finding.status == "unknown" else ()
        first = kept.setdefault((missing, finding.advisory) if missing else id(finding), finding)
        if first is not finding:
            first.beneath.extend(finding.everything)
    return list(kept.values())


def _hosts(results: Sequence[Result], causes: Iterable[Fact]) -> dict[Result, Result]:
    """For each result that a `same_cause` fact matches, the raised result beneath which it is listed."""
    patterns: dict[str, dict[tuple[str, ...], dict[tuple[str, ...], list[str]]]] = defaultdict(
        lambda: defaultdict(dict)
    )
    for values in (fact.values for fact in causes):
        if all(isinstance(values.get(name, ""), str) for name in ("rule", "under", *_MATCHED)):
            names = tuple(name for name in _MATCHED if values.get(name))
            patterns[values["rule"]][names].setdefault(tuple(values[name] for name in names), []).append(
                values["under"]
            )
    unders: dict[Result, list[str]] = {}
    for result in results:
        # A cause that names no rule gathers only required checks that had no data, never a fault.
        named = (result.rule, "") if result.required else (result.rule,) if result.status != "error" else ()
        for names, by_value in (pattern for rule in named for pattern in patterns.get(rule, {}).items()):
            if found := by_value.get(tuple(result.subject.get(name, "") for name in names)):
                unders[result] = sorted({*unders.get(result, ()), *found})
    wanted = {rule for rules in unders.values() for rule in rules}
    candidates: dict[Hashable, Result] = {}  # results come worst first
    for result in results:
        if result.rule in wanted and is_raised(result) and result.rule not in unders.get(result, ()):
            for key in _nearest_first(result):
                if key == ("", None) and result.subject.get("item"):
                    continue  # a host about another item is the last resort
                candidates.setdefault((result.rule, key), result)
    hosts: dict[Result, Result] = {}
    for result, rules in unders.items():
        near = (candidates.get((rule, key)) for key in _nearest_first(result) for rule in rules)
        fit = (host for host in near if host and _may_stand_beneath(result, host))
        if host := next((host for host in fit if _top(host, hosts) is not result), None):
            hosts[result] = host
    return {result: _top(result, hosts) for result in hosts}


def _may_stand_beneath(result: Result, host: Result) -> bool:
    """Nothing is hidden beneath what is not sent, what was not judged, or what is about another such member."""
    ours, theirs = result.subject, host.subject
    rivals = ours["kind"] == theirs["kind"] and "place" in ours and "place" in theirs
    return (
        (result.advisory or not host.advisory)
        and (host.status in ("fail", "query") or host.status == result.status)
        and not (rivals and (ours.get("storey"), ours["place"]) != (theirs.get("storey"), theirs["place"]))
    )


def _nearest_first(result: Result) -> list[tuple[str | None, ...]]:
    storey, place, mark, item = map(result.subject.get, _MATCHED)
    nearer = [(storey, place or mark), (storey,)] if storey else []
    return [(storey, place or mark, item), *nearer, ("", item), ("", None), ()]


def _top(result: Result, hosts: Mapping[Result, Result]) -> Result:
    while result in hosts:
        result = hosts[result]
    return result

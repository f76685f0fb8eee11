"""From firings to verdicts: one for each rule and subject, and an account of the rules that gave none."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from operator import attrgetter, itemgetter
from typing import Literal, NamedTuple

from tekihan.engine.missing import Missing, missing_among
from tekihan.engine.rule import Part, Rule
from tekihan.engine.rulebase import RuleBase
from tekihan.engine.schema import SEVERITY
from tekihan.engine.strata import producers_of, reach
from tekihan.engine.trail import Firing, Trail

UNNEEDED_TABLE = "unneeded_table"  # derived by a rule that knows why a table is rightly absent
Subject = dict[str, str]
Identify = Callable[[Subject], Hashable]


class Verdict(NamedTuple):
    rule: Rule
    subject: Subject
    status: str
    firings: list[Firing]  # the worst first; for a check that never ran, those that required it
    missing: Missing | None
    unmet: bool = False  # a required check that found no data to run on


class Coverage(NamedTuple):
    state: Literal["checked", "not_checked", "not_applicable"]
    absent: tuple[str, ...]  # the tables without which some or all of the rule could not run


def _whole_subject(subject: Subject) -> Hashable:
    return tuple(sorted(subject.items()))


def verdicts(rules: RuleBase, trail: Trail, identify: Identify = _whole_subject) -> list[Verdict]:
    groups: dict[tuple[Rule, Hashable], tuple[Subject, list[Firing]]] = {}
    named: dict[Hashable, tuple[Subject, Hashable]] = {}  # many rules judge each subject
    for firing in trail.firings:
        if firing.status:
            part = firing.part
            written = firing if firing.error else (*part.subject, *part.subject_values(firing.registers))
            if written not in named:
                named[written] = (subject := firing.subject()), identify(subject)
            subject, identity = named[written]
            groups.setdefault((part.rule, identity), (dict(subject), []))[1].append(firing)
    found = {}
    tables = _Tables(rules, trail)
    for key, (subject, firings) in groups.items():
        if len(firings) > 1:
            firings.sort(key=lambda firing: -SEVERITY[firing.status or "pass"])
        missing = tables.as_inputs(missing_among(map(attrgetter("missing"), firings)))
        found[key] = Verdict(key[0], subject, firings[0].status or "pass", firings, missing)
    for unmet in _unmet(rules, trail, tables, list(found.values())):
        key = (unmet.rule, identify(unmet.subject))
        other = found.get(key)
        if other is None or other.status == "pass":
            found[key] = unmet
        else:
            firings = other.firings + unmet.firings if other.unmet else other.firings
            found[key] = other._replace(firings=firings, missing=missing_among((other.missing, unmet.missing)))
    return _asked_once(list(found.values()))


def _asked_once(found: list[Verdict]) -> list[Verdict]:
    """The queries about one matter become one for the building. Those that do not speak stay in the trail."""
    kept, matters = [], defaultdict(list)
    for verdict in found:
        if verdict.status == "query" and (once := verdict.firings[0].part.spec.ask_once):
            matters[once.about].append((math.inf if once.rank is None else once.rank, verdict))
        else:
            kept.append(verdict)
    for ranked in matters.values():
        first = min(rank for rank, _ in ranked)
        speaking = [verdict for rank, verdict in sorted(ranked, key=itemgetter(0)) if rank in (first, math.inf)]
        firings = [firing for verdict in speaking for firing in verdict.firings if firing.status == "query"]
        missing = missing_among(verdict.missing for verdict in speaking)
        kept.append(Verdict(speaking[0].rule, {"kind": "building"}, "query", firings, missing))
    return kept


def _unmet(rules: RuleBase, trail: Trail, tables: "_Tables", found: Sequence[Verdict]) -> list[Verdict]:
    by_rule = defaultdict(list)
    for verdict in found if trail.raised else ():
        by_rule[verdict.rule.id].append(verdict)
    answered: dict[tuple[str, str | None, tuple[str, ...]], set[tuple[str | None, ...]]] = {}
    unmet = []
    for requirement, firing in trail.raised:
        subject = firing.subject(requirement.subject)
        names = tuple(name for name in subject if name != "kind")
        rule, key = rules.rules[requirement.check], (requirement.check, requirement.part, names)
        if key not in answered:
            answered[key] = {
                tuple(map(verdict.subject.get, names))
                for verdict in by_rule[rule.id]
                if requirement.part is None or any(f.part.name == requirement.part for f in verdict.firings)
            }
        if tuple(map(subject.get, names)) not in answered[key]:
            parts = [part for part in rule.parts if part.spec.checks and requirement.part in (None, part.name)]
            wanted = frozenset().union(*(tables.driving(part) for part in parts))
            unmet.append(Verdict(rule, subject, "unknown", [firing], Missing(tables.worth_asking(wanted)), unmet=True))
    return unmet


def coverage(rules: RuleBase, trail: Trail, found: Sequence[Verdict]) -> dict[str, Coverage]:
    ran = {firing.part.rule for firing in trail.firings} | {verdict.rule for verdict in found}
    tables = _Tables(rules, trail)
    unneeded = {fact.values["table"] for fact in trail.facts.get(UNNEEDED_TABLE, ())}
    account = {}
    for rule in rules.rules.values():
        lacking = (tables.absent(part) for part in rule.parts if not part.optional)
        absent = tuple(sorted({name for names in lacking if names.isdisjoint(unneeded) for name in names}))
        account[rule.id] = Coverage("checked" if rule in ran else "not_checked" if absent else "not_applicable", absent)
    return account


class _Tables:
    """Traces a part's `for` back to the input tables that drive it."""

    def __init__(self, rules: RuleBase, trail: Trail) -> None:
        self._facts, self._kinds = trail.facts, rules.vocabulary.kinds
        self._producers = producers_of([part for rule in rules.rules.values() for part in rule.parts])
        self._origins: dict[str, set[str]] = {}
        self._as_inputs: dict[Missing, Missing] = {}

    def as_inputs(self, missing: Missing | None) -> Missing | None:
        """Nobody can be asked for a derived fact, so name the tables that it would have come from."""
        if missing is None:
            return None
        if missing not in self._as_inputs:
            inputs = frozenset().union(*(self.worth_asking([name]) for name in missing.needs))
            self._as_inputs[missing] = Missing(inputs, missing.limits)
        return self._as_inputs[missing]

    def worth_asking(self, names: Iterable[str]) -> frozenset[str]:
        """Of the inputs behind these, the tables that are absent; if none is, a row is lacking in one of the rest."""
        inputs = frozenset(table for name in names for table in self._inputs(name))
        return frozenset(name for name in inputs if name.partition(".")[0] not in self._facts) or inputs

    def _inputs(self, name: str) -> set[str]:
        kind = name.partition(".")[0]
        if not self._kinds[kind].derived:
            return {name}
        if kind not in self._origins:
            self._origins[kind] = {table for table in reach([kind], self._sources) if not self._sources(table)}
        return self._origins[kind] or {kind}

    def _sources(self, kind: str) -> set[str]:
        producers = [part for part in self._producers[kind] if not part.optional] or self._producers[kind]
        return {source for part in producers for source in self.driving(part)}

    def driving(self, part: Part) -> frozenset[str]:
        """What a part lacks when it does not fire: a kind with no facts, or else a row in one of its inputs."""
        inputs = frozenset(kind.name for kind in part.matches if not kind.derived)
        return self._empty(part) or inputs or frozenset(kind.name for kind in part.matches)

    def absent(self, part: Part) -> set[str]:
        def behind(kind: str) -> list[str]:
            return [
                name for producer in self._producers[kind] if not producer.optional for name in self._empty(producer)
            ]

        kinds = (self._kinds[name] for name in reach(self._empty(part), behind))
        return {kind.name for kind in kinds if not kind.derived and not kind.internal}

    def _empty(self, part: Part) -> frozenset[str]:
        return frozenset(kind.name for kind in part.matches if not self._facts.get(kind.name))

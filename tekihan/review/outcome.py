"""A building's results, with what was read, what was not, and what the designer should still send."""

import copy
from collections import Counter, defaultdict
from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple, Self

from tekihan.engine.rulebase import RuleBase
from tekihan.engine.schema import SEVERITY
from tekihan.engine.trail import Trail
from tekihan.engine.verdicts import Coverage, coverage, verdicts
from tekihan.importers.assembly.building import Building
from tekihan.review.carrying import Carrying
from tekihan.review.fates import Fates
from tekihan.review.fingerprint import Fingerprints
from tekihan.review.grouping import SAME_CAUSE, Finding, group
from tekihan.review.ledger import Heading, Ledger, Response
from tekihan.review.responses import Responses
from tekihan.review.result import Result, identify, natural_order, plain
from tekihan.review.row_wording import wording_of
from tekihan.review.wording import fields_by_table
from tekihan.text import Lang


class Request(NamedTuple):
    """Data that would settle `unknown` results."""

    table: str
    fields: list[str]  # none when the whole table is absent
    rules: list[str]
    results: int


class Outcome:
    """All that a review knows. Its views are built on this."""

    def __init__(
        self,
        building: Building,
        rules: RuleBase,
        trail: Trail,
        lang: Lang,
        options: Mapping[str, Any] | None = None,
        answered: Responses | None = None,
    ) -> None:
        """`options` are the arguments of `check` that bear on the results, as `schema.Options` describes them."""
        self.options, self.answered = dict(options or {}), answered
        settings = rules.vocabulary.settings.items()
        changed = {name: plain(setting.value) for name, setting in settings if setting.value != setting.default}
        self.fingerprint = Fingerprints(building.digests, trail, changed)
        self._inputs = [*building.digests.values(), *(f"{name}={value}" for name, value in sorted(changed.items()))]
        self._given: Ledger | None = None
        self.building, self.rules, self.trail, self.lang = building, rules, trail, lang
        found = verdicts(rules, trail, identify)
        found.sort(key=lambda v: (-SEVERITY[v.status], v.rule.id, natural_order("\0".join(v.subject.values()))))
        self.results = [Result(verdict, trail, lang) for verdict in found]
        self.coverage: dict[str, Coverage] = coverage(rules, trail, found)

    @property
    def members(self) -> dict[str, int]:
        """How many distinct RC columns, girders and walls the input names; and steel members, if it has any."""
        facts = self.trail.facts
        placed = (fact.values for fact in facts.get("steel_member", ()) if fact.values["place"])
        steel = {(values["role"], values["storey"], values["place"]) for values in placed}
        counts = {
            kind: sum(
                values.get("structure", "RC") in ("RC", "WRC")
                and (kind, values.get("storey"), values.get("place")) not in steel
                for values in (fact.values for fact in facts.get(kind, ()))
            )
            for kind in ("column", "beam", "wall")
        }
        roles = Counter(role for role, _, _ in steel)
        in_steel = {"steel_column": roles["column"], "steel_beam": roles["beam"], "brace": roles["brace"]}
        return counts | in_steel if steel else counts

    @cached_property
    def counts(self) -> Counter[str]:
        return Counter(result.status for result in self.results)

    @property
    def exit_status(self) -> int:
        return 3 if self.counts["error"] else 1 if self.counts["fail"] > self.accepted["fail"] else 0

    def with_ledger(self, ledger: Ledger) -> Self:
        """The same screening under a list that has been edited, in that list's own round. Nothing is read again."""
        other = copy.copy(self)
        for name in ("_before", "_carrying", "_closed", "accepted", "findings", "ledger", "requests", "settled"):
            vars(other).pop(name, None)
        other._given = ledger
        return other

    @cached_property
    def _before(self) -> Ledger:
        """The list that this screening starts from. Responses begin the next round, unless a round is given."""
        if self._given is not None:
            return self._given.but(lang=self.lang)
        given = {name: self.options[name] for name in Heading.model_fields if name in self.options}
        if self.answered is None:
            return Ledger(lang=self.lang, **given)
        earlier = self.answered.ledger
        return earlier.in_round(given.get("round", earlier.round + 1)).but(lang=self.lang, **given)

    @cached_property
    def _carrying(self) -> Carrying:
        return Carrying(self._before, self._not_passed, self.fingerprint, self._inputs)

    @cached_property
    def _not_passed(self) -> list[Result]:
        return [result for result in self.results if result.status != "pass"]

    @property
    def responses(self) -> dict[Result, Response]:
        """An answer annotates a result for as long as that is the one that was answered."""
        return self._carrying.responses

    @cached_property
    def accepted(self) -> Counter[str]:
        return Counter(result.status for result, response in self.responses.items() if response.state == "accepted")

    @cached_property
    def findings(self) -> list[Finding]:
        """Faults, queries and required checks that were not submitted, by number: at first, the gravest first."""
        return self._carrying.numbered(group(self._not_passed, self.trail.facts.get(SAME_CAUSE, ())))

    @cached_property
    def ledger(self) -> Ledger:
        """The reviewer's list: the findings in words, with the reviewer's own rows and those that are over."""
        paged = bool(self.building.pages) or any(name.lower().endswith(".pdf") for name in self.building.digests)
        fates = Fates(self.results, self.coverage, self.trail, paged)
        rows = self._carrying.rows(self.findings, lambda f: wording_of(f, self.rules, self.lang, paged), fates)
        return self._before.but(inputs=self._inputs, rows=list(rows))

    @cached_property
    def unchecked(self) -> dict[str, tuple[str, ...]]:
        """The rules that could not run, wholly or in part, with the tables that they lacked."""
        return {rule: covered.absent for rule, covered in self.coverage.items() if covered.absent}

    @cached_property
    def settled(self) -> set[str]:
        """Rules whose every result lacked data and has been accepted or withdrawn, so that it is asked for no more."""
        closed = {result.rule for result in self._closed if result.status == "unknown"}
        return closed - {result.rule for result in self._not_passed if result not in self._closed}

    def is_open(self, result: Result) -> bool:
        """It did not pass, and has been neither accepted nor withdrawn."""
        return result.status != "pass" and result not in self._closed

    @cached_property
    def _closed(self) -> set[Result]:
        withdrawn = {row.number for row in self._before.rows if row.decision == "withdrawn"}
        if withdrawn:
            withdrawn &= {row.number for row in self.ledger.rows if row.decision == "withdrawn"}
        closed = {result for result, response in self.responses.items() if response.state == "accepted"}
        return closed.union(*(f.everything for f in (self.findings if withdrawn else ()) if f.number in withdrawn))

    @cached_property
    def requests(self) -> list[Request]:
        fields, rules = defaultdict(set), defaultdict(set)
        waiting: Counter[str] = Counter()
        for result in self.results:
            for table, names in fields_by_table(result.missing).items() if self.is_open(result) else ():
                fields[table].update(names)
                rules[table].add(result.rule)
                waiting[table] += 1
        tables = sorted(waiting, key=lambda table: (-waiting[table], table))
        return [Request(table, sorted(fields[table]), sorted(rules[table]), waiting[table]) for table in tables]

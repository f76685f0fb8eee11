"""A building's results, with what was read, what was not, and what the designer should still send."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

from tekihan.engine.rulebase import RuleBase
from tekihan.engine.schema import SEVERITY
from tekihan.engine.trail import Trail
from tekihan.engine.verdicts import Coverage, coverage, verdicts
from tekihan.importers.assembly.building import Building
from tekihan.review.fingerprint import Fingerprints
from tekihan.review.grouping import Finding, group
from tekihan.review.responses import Response, Responses
from tekihan.review.result import Result, identify, natural_order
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
        self.fingerprint = Fingerprints(building.digests)
        self.building, self.rules, self.trail, self.lang = building, rules, trail, lang
        found = verdicts(rules, trail, identify)
        found.sort(key=lambda v: (-SEVERITY[v.status], v.rule.id, natural_order("\0".join(v.subject.values()))))
        self.results = [Result(verdict, trail, lang) for verdict in found]
        self.coverage: dict[str, Coverage] = coverage(rules, trail, found)

    @property
    def members(self) -> dict[str, int]:
        """How many distinct RC columns, girders and walls the input names."""
        return {
            kind: sum(fact.values.get("structure", "RC") in ("RC", "WRC") for fact in self.trail.facts.get(kind, ()))
            for kind in ("column", "beam", "wall")
        }

    @cached_property
    def counts(self) -> Counter[str]:
        return Counter(result.status for result in self.results)

    @property
    def exit_status(self) -> int:
        return 3 if self.counts["error"] else 1 if self.counts["fail"] > self.accepted["fail"] else 0

    @cached_property
    def responses(self) -> dict[Result, Response]:
        """An answer annotates a finding for as long as its values are the ones that were answered."""
        answers = sorted(self.answered.answers if self.answered else (), key=lambda answer: not answer.accepted)
        # Where a row was copied and the copies disagree, the one that does not accept comes last and wins.
        by_id = {result_id: answer for answer in answers for result_id in answer.fingerprints}
        responses = {}
        for result in self.results if by_id else ():
            if result.status != "pass" and (answer := by_id.get(result.id)):
                if answer.fingerprints[result.id] != self.fingerprint(result):
                    responses[result] = Response("lapsed", answer.text)
                else:
                    accepted = answer.accepted and result.status != "error"
                    responses[result] = Response("accepted" if accepted else "answered", answer.text)
        return responses

    @cached_property
    def accepted(self) -> Counter[str]:
        return Counter(result.status for result, response in self.responses.items() if response.state == "accepted")

    @cached_property
    def findings(self) -> list[Finding]:
        """What a reviewer would send, worst first: faults, queries, and required checks that were not submitted."""
        raised = (
            r for r in self.results if r.status in ("error", "fail", "query") or r.required or r in self.responses
        )
        return sorted(group(raised, self.responses), key=lambda finding: finding.accepted)

    @cached_property
    def unchecked(self) -> dict[str, tuple[str, ...]]:
        """The rules that could not run, wholly or in part, with the tables that they lacked."""
        return {rule: covered.absent for rule, covered in self.coverage.items() if covered.absent}

    @cached_property
    def requests(self) -> list[Request]:
        fields, rules = defaultdict(set), defaultdict(set)
        waiting: Counter[str] = Counter()
        for result in self.results:
            for table, names in fields_by_table(result.missing).items() if result.status != "pass" else ():
                fields[table].update(names)
                rules[table].add(result.rule)
                waiting[table] += 1
        tables = sorted(waiting, key=lambda table: (-waiting[table], table))
        return [Request(table, sorted(fields[table]), sorted(rules[table]), waiting[table]) for table in tables]

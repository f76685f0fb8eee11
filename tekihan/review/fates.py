"""What became of a result that is no longer raised. Leaving out a table, a member's rows or pages resolves nothing."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, Literal

from tekihan.engine.trail import Trail
from tekihan.engine.verdicts import Coverage
from tekihan.review.ledger import Covered
from tekihan.review.result import Result

Fate = Literal["resolved", "unchecked"]


def _member(result: Result) -> str:
    subject = result.subject
    return " ".join((subject["kind"], subject.get("storey", ""), subject["place"])) if "place" in subject else ""


class Fates:
    def __init__(self, results: Sequence[Result], coverage: Mapping[str, Coverage], trail: Trail, paged: bool) -> None:
        """`paged` tells whether any input is a PDF."""
        self._results, self._coverage, self._paged = results, coverage, paged
        pages = trail.facts.get("report_pages", ())
        self._missing_pages = " ".join(filter(None, (fact.values.get("missing") for fact in pages)))

    def remembered(self, result: Result) -> dict[str, Any]:
        """The fields of `Covered` that a later round needs here."""
        paged = self._paged and any(cell.origin.paged for cell in result.cells)
        return {"member": _member(result), "missing_pages": self._missing_pages if paged else None}

    def __call__(self, result_id: str, was: Covered) -> Fate:
        rule = result_id.rpartition(":")[0]
        if was.gone == "resolved":
            return "resolved"
        if was.missing_pages is not None and self._missing_pages not in ("", was.missing_pages):
            return "unchecked"  # a result may rest on any page, not only on those that it cites
        if result_id in self._passed:
            return "resolved"
        lost = (
            rule not in self._coverage
            or bool(self._coverage[rule].absent)
            or rule in self._blind
            or (was.missing_pages is not None and not self._paged)
            or (bool(was.member) and was.member not in self._members)
            or ((rule, was.member.partition(" ")[0]) in self._judged_one_by_one)
        )
        return "unchecked" if lost else "resolved"

    @cached_property
    def _passed(self) -> set[str]:
        return {result.id for result in self._results if result.status == "pass"}

    @cached_property
    def _blind(self) -> set[str]:
        """Rules that lack their data altogether, and say so once for the building or a storey."""
        return {r.rule for r in self._results if r.status == "unknown" and "place" not in r.subject}

    @cached_property
    def _members(self) -> set[str]:
        return set(map(_member, self._results))

    @cached_property
    def _judged_one_by_one(self) -> set[tuple[str, str]]:
        """Where a rule passes other members, one that it no longer speaks of has lost its row."""
        return {(r.rule, r.subject["kind"]) for r in self._results if r.status == "pass" and "place" in r.subject}

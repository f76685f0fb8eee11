"""Carries the reviewer's list into a new screening: rows keep their numbers, words and answers, and new ones go last."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from tekihan.engine.schema import SEVERITY
from tekihan.review.fates import Fates
from tekihan.review.fingerprint import Fingerprints
from tekihan.review.grouping import Finding, at_stake, is_raised, worst_first
from tekihan.review.ledger import Covered, Ledger, Response, Row, Wording
from tekihan.review.pages import cite_pages
from tekihan.review.quoting import still_quotes
from tekihan.review.result import Result
from tekihan.review.row_wording import GONE, notes_on
from tekihan.text import Text

_OWN = Text("指摘", "comment")


class Carrying:
    def __init__(self, before: Ledger, results: Sequence[Result], prints: Fingerprints, inputs: list[str]) -> None:
        """`results` are those that did not pass, and `inputs` are as in `Ledger.inputs`."""
        self._before, self._prints = before, prints
        self._same_inputs = sorted(before.inputs) == sorted(inputs)
        self._results = {result.id: result for result in results} if before.rows else {}
        self._rows: dict[Result, Row] = {}
        self._changed: set[Result] = set()
        self.responses: dict[Result, Response] = {}
        for row in before.rows:
            self._follow(row)

    def _follow(self, row: Row) -> None:
        said = row.responses()
        for name, covered in row.covered.items():
            if (result := self._results.get(name)) is None or result in self._rows:
                continue
            self._rows[result] = row
            if not row.is_untouched and not self._holds(covered, result):
                self._changed.add(result)
            if response := said.get(name):
                if result in self._changed:
                    response = response._replace(state="lapsed")
                elif result.status == "error" and response.state == "accepted":
                    response = response._replace(state="answered")
                self.responses[result] = response

    def _holds(self, covered: Covered, result: Result) -> bool:
        if self._same_inputs and not covered.gone:  # only a rule can have changed
            return covered.status == result.status or (covered.status, result.status) == ("fail", "query")
        if covered.status != result.status:
            return False
        prints = self._prints
        if covered.fingerprint == prints(result) or covered.figures == prints.figures(result):
            return True
        if covered.quoted is None or result.status == "unknown":
            return covered.quoted is not None
        return still_quotes(result, prints.sentence(result), covered.quoted)

    def numbered(self, groups: Iterable[Finding]) -> list[Finding]:
        """A new result joins an old row only if nobody has answered, reworded or withdrawn that row."""
        own: dict[int, list[Result]] = defaultdict(list)
        beneath: dict[int, list[Result]] = defaultdict(list)
        new, placed = [], set()
        for found in groups:
            rows = (self._rows[result] for result in found.results if result in self._rows)
            spare = min((row.number for row in rows if row.is_untouched), default=0)
            for results, into in ((found.results, own), (found.beneath, beneath)):
                for result in results:
                    into[self._rows[result].number if result in self._rows else spare].append(result)
            placed.update(found.everything)
            left = own.pop(0, []), beneath.pop(0, [])
            if any(map(is_raised, (*left[0], *left[1]))):
                new.append(self._finding(*left))
        for result, row in self._rows.items():
            if result not in placed:  # it has become unknown
                own[row.number].append(result)
        kept = [self._finding(own[number], beneath[number], number) for number in sorted({*own, *beneath})]
        first = self._before.next_number
        return kept + [found._replace(number=n) for n, found in enumerate(sorted(new, key=at_stake), first)]

    def _finding(self, own: list[Result], beneath: list[Result], number: int = 0) -> Finding:
        ordered = [*worst_first(own), *worst_first(beneath)]
        leading = set(own or beneath)
        results = [result for result in ordered if result in leading and result.rule == ordered[0].rule]
        leading = set(results)
        said = [self.responses.get(result) for result in ordered]
        lapsed = next((response for response in said if response and response.state == "lapsed"), None)
        shared = said[0] if len({response and response.state for response in said}) == 1 else None
        return Finding(results, [result for result in ordered if result not in leading], number, lapsed or shared)

    def rows(self, findings: Sequence[Finding], word: Callable[[Finding], Wording], fates: Fates) -> Iterator[Row]:
        live = {finding.number: finding for finding in findings}
        rows = {row.number: row for row in self._before.rows}
        for number in sorted({*rows, *live}):
            row = rows.get(number) or Row(number=number, raised=self._before.round)
            finding = live.get(number)
            row = self._carried(row, finding.everything if finding else [], fates)
            if finding:
                row = row.but(rule=finding.rule, advisory=finding.advisory, wording=word(finding))
            yield self._annotated(row)

    def _carried(self, row: Row, results: list[Result], fates: Fates) -> Row:
        said, changed = row.responses(), [result for result in results if result in self._changed]
        withdrawn = row.decision == "withdrawn"
        # What was withdrawn comes back only if it has grown worse, or is a fault that has changed.
        reopened = bool(changed) and (not withdrawn or any(self._is_graver(row, result) for result in changed))
        if changed and (row.edits or withdrawn):
            row = row.but(outdated=bool(row.edits) or not reopened)
        if reopened and (row.answer or row.decision in ("accepted", "withdrawn")):
            row = row.archived(self._before.round, lapsed=True)
            row = row.but(answer="", decision="open" if row.decision == "open" else "")
        covered = {result.id: self._covered(result, row, fates) for result in results}
        for name, was in row.covered.items():
            if name not in self._results:
                state, answer = said.get(name, ("", ""))
                covered[name] = was.model_copy(update={"gone": fates(name, was), "state": state, "answer": answer})
        return row.but(covered=covered)

    def _is_graver(self, row: Row, result: Result) -> bool:
        return result.status == "fail" or SEVERITY[result.status] > SEVERITY[row.covered[result.id].status]

    def _covered(self, result: Result, row: Row, fates: Fates) -> Covered:
        fields: dict[str, Any] = {"status": result.status, "where": result.where, **fates.remembered(result)}
        response = self.responses.get(result)
        follows_row = row.decision == "accepted" or (row.answer and response and response.state == "answered")
        if response and not follows_row:
            fields |= {"state": response.state, "answer": response.text}
        return Covered(fingerprint=self._prints(result), figures=self._prints.figures(result), **fields)

    def _annotated(self, row: Row) -> Row:
        lang = self._before.lang
        changes: dict[str, Any] = {"notes": notes_on(row, lang)}
        if row.is_gone:
            resolved = all(covered.gone == "resolved" for covered in row.covered.values())
            changes |= {"status": GONE["resolved" if resolved else "unchecked"](lang), "pages": ""}
        elif not row.rule:
            changes |= {"status": _OWN(lang), "pages": cite_pages([row.place.model_dump()] if row.place else [], lang)}
        return row.but(wording=row.wording.model_copy(update=changes))

"""The reviewer's list (指摘事項一覧) as plain data: what the workbook holds, and what is kept from round to round.

A ledger is immutable. Each edit gives a new one.
"""

import json
from collections.abc import Iterator
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field

from tekihan.errors import InputError
from tekihan.text import Lang

FORMAT = 2  # 1 was the workbook that held only responses
KIND = "tekihan-findings"

Decision = Literal["", "open", "accepted", "withdrawn"]
Editable = Literal["status", "where", "text", "clause", "value", "limit"]
State = Literal["open", "accepted", "withdrawn", "reference", "resolved", "unchecked"]
Ordinal = Annotated[int, Field(ge=1)]


class Response(NamedTuple):
    state: Literal["accepted", "answered", "lapsed"]
    text: str


class _Model(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, use_attribute_docstrings=True, allow_inf_nan=False)


class Covered(_Model):
    """One result that a row stands for, as it was when the row was last written."""

    status: Literal["error", "fail", "query", "unknown"]
    where: str = ""
    member: str = ""
    """Its kind, storey and place, if it is a member."""
    missing_pages: str | None = None
    """If it was read from a PDF, the pages which that lacked."""
    fingerprint: str = ""
    figures: str = ""
    quoted: list[str] | None = None
    """From format 1, which has no fingerprint of the input: the numbers that the finding gave."""
    state: Literal["", "accepted", "answered", "lapsed"] = ""
    """With `answer`, its own response, where that is not the row's."""
    answer: str = ""
    gone: Literal["", "resolved", "unchecked"] = ""
    """It is no longer raised: it passes or no longer applies, or else its data is absent."""


class Place(_Model):
    """Where a reviewer's own finding points."""

    file: str
    page: Ordinal
    printed_page: str = ""
    box: Annotated[list[float], Field(min_length=4, max_length=4)] | None = None
    """Left, bottom, right and top, in points of the page's own space."""


class Wording(_Model):
    """What tekihan writes in the row. It is written afresh at each screening."""

    title: str = ""
    status: str = ""
    where: str = ""
    pages: str = ""
    text: str = ""
    notes: list[str] = []
    """What has happened to the row since it was answered or edited."""
    clause: str = ""
    value: float | None = None
    limit: float | None = None
    unit: str = ""


class Exchange(_Model):
    """One past round of a row."""

    round: Ordinal
    answer: str = ""
    decision: Decision = ""
    lapsed: bool = False
    """The finding changed afterwards."""


class RowFields(_Model):
    number: Ordinal
    rule: str = ""
    """Empty for the reviewer's own finding."""
    raised: Ordinal = 1
    """The round in which it was first listed."""
    advisory: bool = False
    chosen: bool = False
    """An advisory row is sent only once it is chosen."""
    wording: Wording = Field(default_factory=Wording)
    edits: dict[Editable, str] = {}
    """The reviewer's words, which stand in place of the `wording` of the same name."""
    outdated: bool = False
    """Its results have changed since it was reworded or withdrawn."""
    place: Place | None = None
    answer: str = ""
    decision: Decision = ""
    history: list[Exchange] = []
    covered: dict[str, Covered] = {}
    """By result id."""


class Row(RowFields):
    def but(self, **changes: Any) -> "Row":
        return self.model_copy(update=changes)

    def shown(self, name: Editable) -> Any:
        return self.edits.get(name, getattr(self.wording, name))

    @property
    def results(self) -> list[str]:
        """The ids of those that are still raised."""
        return [name for name, covered in self.covered.items() if not covered.gone]

    @property
    def is_gone(self) -> bool:
        return bool(self.covered) and all(covered.gone for covered in self.covered.values())

    @property
    def is_listed(self) -> bool:
        """It is on the list that the designer receives."""
        return self.decision != "withdrawn" and (self.chosen or not self.advisory)

    @property
    def is_untouched(self) -> bool:
        return not (self.answer or self.decision or self.edits or self.history)

    @property
    def state(self) -> State:
        if not self.is_listed:
            return "withdrawn" if self.decision == "withdrawn" else "reference"
        if self.is_gone and all(covered.gone == "resolved" for covered in self.covered.values()):
            return "resolved"
        return "accepted" if self.decision == "accepted" else "unchecked" if self.is_gone else "open"

    @property
    def reason(self) -> str:
        """The latest answer, of this round or an earlier one."""
        return self.answer or next((past.answer for past in reversed(self.history) if past.answer), "")

    def responses(self) -> dict[str, Response]:
        """By result id. One that was accepted on its own stays so while the rest of its row is argued."""
        whole = None
        if self.decision == "accepted" or self.answer:
            whole = Response("accepted" if self.decision == "accepted" else "answered", self.reason)
        found, all_gone = {}, self.is_gone
        for name, covered in self.covered.items():
            own = Response(covered.state, covered.answer) if covered.state else None
            apart = (covered.gone and not all_gone) or (covered.state == "accepted" and self.decision != "accepted")
            if response := own if apart else whole or own:
                found[name] = response
        return found

    def archived(self, round: int, lapsed: bool = False) -> "Row":
        """With its answer and decision in its history, unless they were only carried over."""
        history = list(self.history)
        last = history[-1] if history else None
        if last and not last.lapsed and (last.answer, last.decision) == (self.answer, self.decision):
            history[-1] = last.model_copy(update={"lapsed": lapsed})
        elif self.answer or self.decision:
            history.append(Exchange(round=round, answer=self.answer, decision=self.decision, lapsed=lapsed))
        return self.but(history=history)


class Heading(_Model):
    job: str = ""
    round: Ordinal = 1
    date: str = ""
    """As the user wrote it."""


class Ledger(Heading):
    kind: Literal["tekihan-findings"] = "tekihan-findings"
    format: Literal[2] = 2
    lang: Lang = "ja"
    inputs: list[str] = []
    """The SHA-256 of each input that was screened, then each setting that was not at its default."""
    rows: list[Row] = []

    def to_json(self) -> str:
        plain = {"kind": self.kind, "format": self.format} | self.model_dump(exclude_defaults=True)
        return json.dumps(plain, ensure_ascii=False, indent=1) + "\n"

    def but(self, **changes: Any) -> "Ledger":
        return self.model_copy(update=changes)

    def row(self, number: int) -> Row:
        for row in self.rows:
            if row.number == number:
                return row
        raise InputError(f"No.{number} の指摘はありません", f"there is no finding No.{number}")

    @property
    def next_number(self) -> int:
        return max((row.number for row in self.rows), default=0) + 1

    def _changed(self, number: int, **changes: Any) -> "Ledger":
        changed = self.row(number).but(**changes)
        return self.but(rows=[changed if row.number == number else row for row in self.rows])

    def keep(self, number: int) -> "Ledger":
        """Puts it on the list that is sent: an advisory row is chosen, and a withdrawn one restored."""
        row = self.row(number)
        return self._changed(number, chosen=row.advisory, decision="" if row.decision == "withdrawn" else row.decision)

    def withdraw(self, number: int) -> "Ledger":
        return self._changed(number, decision="withdrawn")

    def reword(self, number: int, **words: str | None) -> "Ledger":
        """Takes `where`, `text`, `clause`, `status`, `value` or `limit`. None goes back to tekihan's own words."""
        row = self.row(number)
        merged: dict[Any, Any] = dict(row.edits)
        merged |= words
        edits = {name: text for name, text in merged.items() if text not in (None, getattr(row.wording, name, None))}
        return self._changed(number, edits=Row(number=number, edits=edits).edits, outdated=False)

    def answer(self, number: int, text: str, decision: Decision = "") -> "Ledger":
        row = self.row(number).but(answer=text.strip())
        if decision == "accepted" and row.results and not any(character.isalnum() for character in row.reason):
            raise InputError("了承するには、回答欄に理由が必要です", "an accepted response needs a reason")
        return self._changed(number, answer=row.answer, decision=Exchange(round=1, decision=decision).decision)

    def add(self, text: str, place: Place | None = None, **words: str) -> "Ledger":
        """The reviewer's own finding, which goes last. `words` are as for `reword`."""
        edits: dict[Any, str] = {name: said for name, said in {"text": text, **words}.items() if said}
        return self.but(rows=[*self.rows, Row(number=self.next_number, raised=self.round, edits=edits, place=place)])

    def in_round(self, round: int) -> "Ledger":
        """Going on to a later round puts this one's answers and decisions into the history."""
        if round <= self.round:
            return self.but(round=round)
        return self.but(round=round, date="", rows=[row.archived(self.round) for row in self.rows])

    def work(self) -> Iterator[tuple[Any, ...]]:
        """All that people have put into it, for telling whether another ledger holds the same."""
        for row in self.rows:
            said = [row.answer, row.decision, *(text for past in row.history for text in (past.answer, past.decision))]
            yield from ((row.number, text) for text in said if text)
            yield from ((row.number, *edit) for edit in row.edits.items())
            if row.chosen:
                yield row.number, True

"""The index page of a batch."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple
from urllib.parse import quote

from tekihan.reports.html.rendering import render
from tekihan.text import Lang


class Outcome(NamedTuple):
    """How one building of a batch came out."""

    name: str
    exit_status: int
    problem: str  # why there is no review
    counts: Mapping[str, int] = {}
    unchecked: int = 0
    findings: Sequence[str] = ()  # their titles, worst first
    responses: str = ""  # the name of the file that they came from

    @property
    def link(self) -> str:
        return quote(self.name, errors="surrogateescape")


def index_page(title: str, outcomes: Sequence[Outcome], lang: Lang) -> str:
    def urgency(outcome: Outcome) -> tuple[int, ...]:
        return outcome.exit_status, *(outcome.counts.get(status, 0) for status in ("fail", "query", "unknown"))

    return render("index.html.j2", lang, title=title, outcomes=sorted(outcomes, key=urgency, reverse=True))

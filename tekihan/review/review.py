"""The review as a caller of `tekihan.check` has it."""

from typing import Any

from tekihan.review.document import Document
from tekihan.review.outcome import Outcome

_SUBJECT_FIELDS = ("kind", "storey", "place", "mark", "direction")


class Review(Outcome):
    """Public: `results`, `members`, `exit_status`, `to_frame()` and `to_json()`."""

    def to_json(self) -> str:
        return "".join(Document(self).chunks())

    def to_frame(self) -> Any:
        """A pandas DataFrame with one row for each result."""
        import pandas

        rows = [
            (r.id, r.rule, r.status, *map(r.subject.get, _SUBJECT_FIELDS), r.message, r.clauses, r.missing)
            for r in self.results
        ]
        return pandas.DataFrame(
            rows, columns=["id", "rule", "status", *_SUBJECT_FIELDS, "message", "clauses", "missing"]
        )

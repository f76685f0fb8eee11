"""What a later submission leaves out. A finding that went with its table, its rows or its pages is not resolved."""

from collections.abc import Iterable

from tekihan.review.stored import Stored

_PAGES_RULE = "report.pages"
_MARK_RULE = "program.mark"


class Losses:
    def __init__(self, old: Stored, new: Stored, rules_without_tables: Iterable[str]) -> None:
        statuses = {result["id"]: result["status"] for result in old["results"]}
        # A rule that lacks its data altogether says so once, for the building or a storey.
        self._blind = set(rules_without_tables) | {
            result["rule"]
            for result in new["results"]
            if result["status"] == "unknown" != statuses.get(result["id"]) and "place" not in result["subject"]
        }
        self._members = {_member(result) for result in new["results"]}
        self._row_by_row = {
            (result["rule"], result["subject"]["kind"])
            for review in (old, new)
            for result in review["results"]
            if result["status"] == "pass" and "place" in result["subject"] and review["rules"][result["rule"]]["tables"]
        }
        self._new_has_pdf = bool(new.get("coverage"))
        self._fewer_foreign_pages = _foreign_pages(new) < _foreign_pages(old)
        was, now = _missing_pages(old), _missing_pages(new)
        self.pages = now if now != was else ""

    def lack_pages_of(self, result: Stored) -> bool:
        """A result may rest on any page, not only on those that it cites, so every loss of pages counts."""
        cites_pages = any("page" in source for source in result["sources"])
        return bool(self.pages) and (cites_pages or not result["sources"])

    def explain_absence(self, result: Stored) -> bool:
        """Whether an earlier finding that has no result at all now may have gone for want of its data."""
        rule, subject = result["rule"], result["subject"]
        if rule in self._blind or self.lack_pages_of(result):
            return True
        if "place" in subject and (_member(result) not in self._members or (rule, subject["kind"]) in self._row_by_row):
            return True
        if not any("page" in source for source in result["sources"]):
            return False
        return not self._new_has_pdf or (rule == _MARK_RULE and self._fewer_foreign_pages)


def _member(result: Stored) -> tuple[str | None, ...]:
    return tuple(map(result["subject"].get, ("kind", "storey", "place")))


def _missing_pages(review: Stored) -> str:
    values: Stored = next((result["values"] for result in review["results"] if result["rule"] == _PAGES_RULE), {})
    return str(values.get("missing", {}).get("value") or "")


def _foreign_pages(review: Stored) -> int:
    """Other programs' pages have no footer that we know, so they can only be counted."""
    return sum(run["pages"][1] - run["pages"][0] + 1 for run in review.get("coverage", ()) if not run["section"])

"""What the building is, and how much of its calculation was judged. It is said before any count of passes."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from tekihan.facts.chapters import Chapter
from tekihan.facts.models import kinds_by_chapter
from tekihan.importers.ranges import number_ranges
from tekihan.reports.phrases import COMMA
from tekihan.review.outcome import Outcome
from tekihan.text import Text

_STATES = {
    "judged": Text("判定", "judged"),
    "partly": Text("一部判定", "partly judged"),
    "unread": Text("未読", "not read"),
    "no_data": Text("データなし", "without data"),
}
_CHAPTERS = {
    "judged": Text("判定した章", "Judged"),
    "partly": Text("一部を判定した章", "Partly judged"),
    "unread": Text("判定していない章", "Not judged"),
}
_EVERY_JOB_HAS = (Chapter.MEMBERS, Chapter.FIRST_STAGE, Chapter.CAPACITY, Chapter.SHEAR, Chapter.FOUNDATIONS)
_STRUCTURES = {"RC": "RC造", "S": "S造", "SRC": "SRC造", "WRC": "壁式RC造", "W": "木造"}


class Trait(NamedTuple):
    label: str
    text: str
    needs_label: bool = False


class Account:
    def __init__(self, review: Outcome) -> None:
        self._review, self._lang = review, review.lang

    def _rows(self, kind: str) -> list[Mapping[str, Any]]:
        return [fact.values for fact in self._review.trail.facts.get(kind, ())]

    @cached_property
    def building(self) -> list[Trait]:
        """Only what the input states."""
        traits = (
            (Text("構造", "Structure"), self._structure(), False),
            (Text("階数", "Storeys"), self._storeys(), False),
            (Text("計算ルート", "Route"), self._route(), False),
            (Text("最小 Qu/Qun", "least Qu/Qun"), self._least_margin(), True),
            (Text("プログラム", "Program"), " / ".join(row["name"] for row in self._rows("report_program")), False),
        )
        return [Trait(label(self._lang), text, labelled) for label, text, labelled in traits if text]

    def _structure(self) -> str:
        stated = {row.get("structure") for kind in ("declaration", "storey") for row in self._rows(kind)} - {None}
        if not stated:
            members = self._review.members  # the columns tell, since a steel building has RC foundation beams
            stated = {name for name, kind in (("RC", "column"), ("S", "steel_column")) if members.get(kind)}
        return "+".join(ja if self._lang == "ja" else name for name, ja in _STRUCTURES.items() if name in stated)

    def _storeys(self) -> str:
        """Storeys that are known only from the members of an extract may be fewer than the building has."""
        storeys = self._rows("storey")
        uses = Counter(row.get("use", "basement" if row.get("level", 1) < 1 else "ordinary") for row in storeys)
        if not uses["ordinary"]:
            return ""
        if not any("height" in row for row in storeys) and not self._rows("seismic_storey"):
            return Text(f"入力にある階 {len(storeys)}", f"{len(storeys)} storeys named")(self._lang)
        words = {
            "ordinary": Text("地上{}階", "{} storeys"),
            "basement": Text("地下{}階", "+ {} below ground"),
            "penthouse": Text("塔屋{}階", "+ {} penthouse"),
        }
        return " ".join(word(self._lang).format(uses[use]) for use, word in words.items() if uses[use])

    def _route(self) -> str:
        routes = {
            row["axis"]: Text("ルート", "route ")(self._lang) + row["route"]
            for row in self._rows("route")
            if "route" in row
        }
        if len(routes) == 2 and len(set(routes.values())) == 1:
            return str(routes["X"])
        return " ".join(f"{axis} {route}" for axis, route in routes.items())

    def _least_margin(self) -> str:
        """As printed, and rounded down as SS7 does. Where our Qun is larger, `capacity.qu` says so."""
        rows = [row for row in self._rows("storey_capacity") if row.get("qun") and "qu" in row]
        if not rows:
            return ""
        least = min(rows, key=lambda row: row["qu"] / row["qun"])
        return (
            f"{math.floor(100 * least['qu'] / least['qun'] + 1e-9) / 100:.2f} ({least['storey']} {least['direction']})"
        )

    @cached_property
    def _pages(self) -> dict[str, dict[str, list[int]]]:
        """By chapter and state."""
        runs = self._review.building.pages
        several = len({run.file for run in runs}) > 1
        other = Text("その他のページ", "other pages")(self._lang)
        pages: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
        for run in runs:
            name = f"{run.file} {run.chapter}".strip() if several else run.chapter or other
            pages[name][run.state] += range(run.first, run.last + 1)
        return pages

    @property
    def states(self) -> list[str]:
        return [word(self._lang) for word in _STATES.values()]

    @property
    def pages(self) -> list[tuple[str, list[str]]]:
        """For each chapter, its pages in each of the `states`."""
        return [
            (chapter, [", ".join(number_ranges(pages.get(state, ()))) for state in _STATES])
            for chapter, pages in self._pages.items()
        ]

    @property
    def _missing_pages(self) -> int:
        return sum(int(row["total"] - row["present"]) for row in self._rows("report_pages"))

    @property
    def page_counts(self) -> str:
        counts = {state: sum(len(pages.get(state, ())) for pages in self._pages.values()) for state in _STATES}
        told = COMMA(self._lang).join(f"{word(self._lang)} {counts[state]}" for state, word in _STATES.items())
        total = sum(counts.values())
        if lacking := self._missing_pages:
            told += Text(f"。ほかに {lacking:,} ページが欠落", f"; {lacking:,} more are missing")(self._lang)
        return Text(f"PDF {total} ページ: {told}", f"{total} PDF pages: {told}")(self._lang) if total else ""

    @property
    def chapters(self) -> list[tuple[str, list[str]]]:
        """A report's own chapters; or, with no report, the parts of a calculation for which there are tables."""
        by_state = defaultdict(list)
        has_report = any(run.chapter for run in self._review.building.pages)
        for chapter, state in self._printed_chapters() if has_report else self._tabled_chapters():
            by_state[state].append(chapter)
        if self._missing_pages:  # what is missing may belong to any chapter
            by_state["partly"] += by_state.pop("judged", [])
        return [(title(self._lang), by_state[state]) for state, title in _CHAPTERS.items() if by_state[state]]

    def _printed_chapters(self) -> Iterator[tuple[str, str]]:
        """One that is partly judged comes with the share of its pages from which something was."""
        counts: dict[str, Counter[str]] = defaultdict(Counter)
        for run in self._review.building.pages:
            if run.state != "no_data":
                counts[run.chapter or run.file][run.state] += run.last - run.first + 1
        mixed = {chapter: states for chapter, states in counts.items() if len(states) > 1 or "partly" in states}
        yield from ((chapter, next(iter(states))) for chapter, states in counts.items() if chapter not in mixed)
        for chapter, states in sorted(mixed.items(), key=lambda item: -item[1]["judged"]):
            read = states["judged"] + states["partly"]
            share = Text(f" ({read}/{states.total()}頁)", f" ({read}/{states.total()} pp.)")(self._lang)
            yield chapter + (share if read < states.total() else ""), "partly"

    def _tabled_chapters(self) -> Iterator[tuple[str, str]]:
        review = self._review
        lacking = {table for tables in review.unchecked.values() for table in tables}
        lacking |= {request.table for request in review.requests}
        for chapter, kinds in kinds_by_chapter().items():
            if any(review.trail.facts.get(kind.name) for kind in kinds):
                yield chapter.value(self._lang), "partly" if any(kind.name in lacking for kind in kinds) else "judged"
            elif chapter in _EVERY_JOB_HAS:
                yield chapter.value(self._lang), "unread"

    @property
    def notes(self) -> list[str]:
        """The program's cautions that raise no question."""
        asked = {result.subject.get("item") for result in self._review.results if result.rule == "program.typed-in"}
        return [f"{row['code']} {row['message']}" for row in self._rows("program_note") if row["code"] not in asked]

"""Puts the trail's firings into words, one step each, for `explain` and the HTML report."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from tekihan.facts.fact import Cell, Origin
from tekihan.reports.decision_table import table_lines
from tekihan.reports.phrases import COMMA, quantity
from tekihan.text import Lang, Text

_ROUTINE_SHOWN = 2  # of one kind in a set, when nothing in them was found wanting
_NOTABLE_SHOWN = 5
_WEIGHT = {"fail": 2, "query": 1}
_NAMES = ("storey", "place", "mark")  # the designer's own text, never a code
_KEYS = {"storey", "place", "direction", "axis"}
_RULE_LANGUAGE = re.compile(r"\b(cases|first_known|known|step|found|surely|possibly|lowest|highest)\(")
_COMPARED_CODE = re.compile(r"(?<=[=≠] )[a-z][a-z0-9_]+(?=$|[,)]| かつ| または| and | or | [=≠] )")


class Premise(NamedTuple):
    """A fact that a step read."""

    text: str
    cells: str  # where it was read, if it is an input
    steps: list[int]  # the firings that derived it, if it is not


class Step(NamedTuple):
    title: str
    part: str
    status: str
    checks: list[list[str]]  # status and formula
    working: list[str]
    premises: list[Premise]
    left_out: list[str]


def _deepest_first(start: int, below: Callable[[int], Iterator[int]], seen: set[int]) -> Iterator[int]:
    """Each step not yet seen, after those below it. A derivation can be deeper than Python's stack."""
    path = [] if start in seen else [(start, below(start))]
    seen.add(start)
    while path:
        step = next((step for step in path[-1][1] if step not in seen), None)
        if step is None:
            yield path.pop()[0]
        else:
            seen.add(step)
            path.append((step, below(step)))


class Derivation:
    def __init__(
        self, rules: Mapping[str, Any], trail: Mapping[str, Any], lang: Lang, everything: bool = False
    ) -> None:
        self._rules, self._trail, self._lang, self._everything = rules, trail, lang, everything
        self._outlines = trail.get("outlines", trail["facts"])  # enough to tell which facts are worth stating
        self._weights: dict[int, int] = {}
        self._weighed: set[int] = set()
        self._stated: dict[tuple[int, tuple[str, ...]], tuple[str, str]] = {}
        self.steps: dict[int, Step] = {}

    def follow(self, firings: Iterable[int]) -> list[int]:
        """Adds to `steps` these firings and all that they rest on, faults first. Returns those that are new."""
        waiting, added = list(firings)[::-1], []
        while waiting:
            number = waiting.pop()
            if number not in self.steps:
                self.steps[number] = self._step(self._trail["firings"][number])
                added.append(number)
                below = [step for premise in self.steps[number].premises for step in premise.steps]
                waiting += sorted(below, key=lambda step: -self.weight(step))[::-1]
        return added

    def faults_behind(self, number: int, seen: set[int]) -> Iterator[int]:
        """Of the steps followed, those that found a fault, each after the ones that it rests on."""

        def below(step: int) -> Iterator[int]:
            return (lower for premise in self.steps[step].premises for lower in premise.steps)

        return (step for step in _deepest_first(number, below, seen) if self.steps[step].status in _WEIGHT)

    def weight(self, firing_number: int) -> int:
        """2 if a firing is or rests on a failure, 1 if a query."""
        if firing_number not in self._weights:
            for number in _deepest_first(firing_number, self._supports, self._weighed):
                inherited = (self._weights.get(below, self._own_weight(below)) for below in self._supports(number))
                self._weights[number] = max([self._own_weight(number), *inherited])
        return self._weights[firing_number]

    def _own_weight(self, number: int) -> int:
        return _WEIGHT.get(self._trail["firings"][number]["status"], 0)

    def _supports(self, number: int) -> Iterator[int]:
        """None for a failure, which nothing can outweigh."""
        facts = self._trail["firings"][number]["facts"] if self._own_weight(number) < 2 else ()
        return (below for fact in facts for below in self._outlines[fact].get("by", ()))

    def _fact_weight(self, number: int) -> int:
        return max(map(self.weight, self._outlines[number].get("by", ())), default=0)

    def _step(self, firing: Mapping[str, Any]) -> Step:
        part = self._trail["parts"][firing["part"]]
        premises: list[Premise] = []
        left_out = []
        for kind, names in part["reads"].items():
            group = [n for n in dict.fromkeys(firing["facts"]) if self._outlines[n]["kind"] == kind]
            if premises and not self._everything and all(self._only_names_subject(n, names) for n in group):
                continue
            shown = group if self._everything else self._telling(group)
            follow = self._everything or len(group) <= _ROUTINE_SHOWN
            premises += [self._premise(number, tuple(names), follow) for number in shown]
            if rest := len(group) - len(shown):
                title = self._trail["kinds"][kind]["title"]
                left_out.append(Text(f"{title} ほか {rest} 件", f"{rest} more of '{title}'")(self._lang))
        checks = [
            [status, _COMPARED_CODE.sub(lambda code: self._word(code[0], firing["part"], code[0]), formula)]
            for status, formula in firing.get("checks", ())
        ]
        working = list(dict.fromkeys(self._working(firing, part)))
        for name, rows in dict.fromkeys((used["table"], tuple(used["rows"])) for used in firing.get("tables", ())):
            working += table_lines(self._trail["tables"][name], self._lang, rows)
        working += firing.get("assumed", ())
        title = self._rules[part["rule"]]["title"]
        return Step(title, firing["part"], firing["status"] or "", checks, working, premises, left_out)

    def _only_names_subject(self, number: int, names: list[str]) -> bool:
        return self._outlines[number]["values"].keys() & names <= _KEYS and not self._fact_weight(number)

    def _telling(self, group: list[int]) -> list[int]:
        if len(group) <= _ROUTINE_SHOWN:
            return group
        notable = sorted(filter(self._fact_weight, group), key=self._fact_weight, reverse=True)
        return notable[:_NOTABLE_SHOWN] or group[:_ROUTINE_SHOWN]

    def _working(self, firing: Mapping[str, Any], part: Mapping[str, Any]) -> Iterator[str]:
        if "error" in firing:
            yield firing["error"]
        for let, value in zip(part["values"], firing["values"], strict=False):
            if value in (None, "") or (let["name"].startswith("_") and not self._everything):
                continue
            numbers = firing.get("substituted", {}).get(let["name"])
            # Symbols help while they are a formula, and hinder once they are the rule's own branching.
            if self._everything:
                working = [let["expression"], numbers]
            else:
                working = (
                    [let["expression"], numbers] if numbers and not _RULE_LANGUAGE.search(let["expression"]) else []
                )
            yield " = ".join(
                dict.fromkeys(filter(None, (let["label"], *working, self._value(value, let, firing["part"]))))
            )
        labels = {let["name"]: let["label"] for let in part["values"]}
        told = set()
        for call in firing.get("calls", ()):
            details = COMMA(self._lang).join((*(f"{n} = {v}" for n, v in call["steps"].items()), *call["governed"]))
            if details and details not in told and (self._everything or not call["value"].startswith("_")):
                told.add(details)
                label = labels[call["value"]]
                yield Text(f"{label} の内訳: {details}", f"within {label}: {details}")(self._lang)

    def _value(self, value: Any, described: Mapping[str, str], part: str) -> str:
        if isinstance(value, str):
            return self._word(value, part, value)
        return quantity(value, described["unit"], self._lang)

    def _word(self, code: str, part: str, otherwise: str) -> str:
        words = self._trail["words"]
        return str(words["parts"].get(part, {}).get(code) or words["shared"].get(code, otherwise))

    def _premise(self, number: int, names: tuple[str, ...], follow: bool) -> Premise:
        fact = self._trail["facts"][number]
        if (number, names) not in self._stated:
            self._stated[number, names] = self._state(fact, names)
        supports = fact.get("by", []) if follow or self._fact_weight(number) else []
        steps = supports if self._everything or len(supports) < 2 else [max(supports, key=self.weight)]
        return Premise(*self._stated[number, names], steps)

    def _state(self, fact: Mapping[str, Any], names: tuple[str, ...]) -> tuple[str, str]:
        lang, kind = self._lang, self._trail["kinds"][fact["kind"]]
        made_by = self._trail["firings"][fact["by"][0]]["part"] if fact.get("by") else ""
        stated = []
        places: dict[tuple[int, int], str] = {}
        for name, value in fact["values"].items():
            if value in (None, "") or not (name in names or name in ("storey", "place")):
                continue
            field, cell = kind["fields"][name], fact.get("cells", {}).get(name)
            choices = self._trail["words"]["fields"].get(f"{fact['kind']}.{name}", {})
            if isinstance(value, str) and (value in choices or name in _NAMES or not made_by):
                shown = choices.get(value, value)
            else:
                shown = self._value(value, field, made_by)
            text = f"{field['label']} = {shown}"
            if cell:
                source = Cell(Origin(**self._trail["origins"][cell[0]]), *cell[1:4])
                places.setdefault(
                    (cell[0], cell[1]),
                    f"{source.origin.file} PDF p.{source.row}" if source.origin.paged else source.where()(lang),
                )
                text += f" [{source.address}]" if source.origin.sheet is not None else ""
                text += Text(f" (単位 {cell[4]} と仮定)", f" (unit taken as {cell[4]})")(lang) if cell[4] else ""
            stated.append(text)
        return ": ".join(filter(None, (kind["title"], COMMA(lang).join(stated)))), "; ".join(places.values())

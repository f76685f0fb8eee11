"""Forward chaining: fires every rule, stratum by stratum, to a fixed point."""

from collections.abc import Iterable
from typing import Any

from tekihan.engine.budget import Budgets, TooMuchWork
from tekihan.engine.expression import Expression, Registers
from tekihan.engine.grounds import grounds_of
from tekihan.engine.judging import at_both_ends, doubt_of, undecided
from tekihan.engine.matchers import Matcher
from tekihan.engine.matching import Finder, Joiner
from tekihan.engine.missing import Missing, missing_among, one_of
from tekihan.engine.replay import Played, Recording, read_by
from tekihan.engine.rule import Analysis, Derivation, Part, Pattern
from tekihan.engine.rulebase import RuleBase
from tekihan.engine.schema import SEVERITY
from tekihan.engine.strata import Stratum
from tekihan.engine.trail import Firing, Raised, Trail
from tekihan.engine.written import Finders, steps_of, written
from tekihan.facts.fact import Cell, Fact
from tekihan.memory import without_collection
from tekihan.progress import Progress, silent

MAX_ROUNDS = 500  # of rules that wake each other: arithmetic can derive new facts for ever
_RECORDINGS: dict[RuleBase, Recording] = {}
_NO_CELLS: dict[str, Cell] = {}


@without_collection()
def run(
    rules: RuleBase, facts: Iterable[Fact], matcher: Matcher, progress: Progress = silent, replay: bool = False
) -> Trail:
    """The order of `facts` decides only the order of the trail. With `replay` it may share firings with earlier runs."""
    chain = _Chain(facts, matcher, progress, _RECORDINGS.get(rules) if replay else None)
    for stratum in rules.strata:
        chain.run_or_replay(stratum)
    chain.trail.grounds = grounds_of(chain.trail)
    return chain.trail


def record_runs(rules: RuleBase) -> None:
    """From now on, a run of these rules with `replay` fires only the strata whose facts have changed."""
    _RECORDINGS[rules] = Recording()


class _Chain:
    def __init__(
        self, facts: Iterable[Fact], matcher: Matcher, progress: Progress, recording: Recording | None
    ) -> None:
        self.progress, self.recording = progress, recording
        self.trail = Trail({})
        for fact in facts:
            self.trail.facts.setdefault(fact.kind, []).append(fact)
        if recording:
            self.trail.facts = recording.same_objects(self.trail.facts)
        self.joiner = Joiner(self.trail.facts, matcher)
        self.derived: dict[tuple[Any, ...], Fact] = {}
        self.budgets = Budgets.for_facts(sum(map(len, self.trail.facts.values())))

    def run_or_replay(self, stratum: Stratum) -> None:
        trail, recording = self.trail, self.recording
        if recording is None:
            self.run_stratum(stratum)
        elif played := recording.played(stratum, trail.facts):
            self.replay(played, recording)
        else:
            read, firings, raised = read_by(stratum, trail.facts), len(trail.firings), len(trail.raised)
            self.run_stratum(stratum)
            recording.strata[stratum.parts[0]] = Played(read, trail.firings[firings:], trail.raised[raised:])

    def replay(self, played: Played, recording: Recording) -> None:
        self.trail.firings += played.firings
        self.trail.raised += played.raised
        for firing in played.firings:
            for fact in firing.derived:
                if id(fact) not in self.trail.supports:
                    self.derived[recording.keys.get(id(fact), (id(fact),))] = fact
                    self.trail.facts.setdefault(fact.kind, []).append(fact)
                self.trail.supports.setdefault(id(fact), []).append(firing)

    def run_stratum(self, stratum: Stratum) -> None:
        """One that does too much leaves only its errors, for what it had found so far would flood the reports."""
        firings, raised = len(self.trail.firings), len(self.trail.raised)
        for budget in self.budgets:
            budget.renew()
        try:
            if stratum.recursive:
                self.run_to_fixed_point(stratum)
            else:
                self.run_part(stratum.parts[0])
        except TooMuchWork as error:
            self.trail.firings[firings:] = [Firing(part, [], "error", error=str(error)) for part in stratum.parts]
            del self.trail.raised[raised:]

    def run_to_fixed_point(self, stratum: Stratum) -> None:
        seen: dict[Part, set[tuple[int, ...]]] = {part: set() for part in stratum.parts}
        for _ in range(MAX_ROUNDS):
            before = len(self.derived)
            if not all([self.run_part(part, seen[part]) for part in stratum.parts]) or len(self.derived) == before:  # noqa: C419
                return
        raise TooMuchWork(f"still derives new facts after more than {MAX_ROUNDS} rounds")

    def run_part(self, part: Part, seen: set[tuple[int, ...]] | None = None) -> bool:
        """False if the part could not be matched at all."""
        if not all(self.trail.facts.get(kind.name) for kind in part.matches):
            return True
        try:
            matches = self.joiner.match(part.patterns)
            self.budgets.matching.spend(len(matches.rows))
            rows = matches.not_ruled_out(part.sifting).rows
            if not rows:
                return True
            judged, finders = written(part), [self.finder(lookup).find for lookup in part.lookups]
        except Exception as error:
            self.note_error(part, [], error)
            return False
        for row in rows:
            registers = list(row)
            if seen is not None:
                identity = tuple(id(fact) if fact.values else 0 for fact in registers)
                if identity in seen:
                    continue
                seen.add(identity)
            try:
                if firing := judged(registers, finders):
                    self.fire(firing, finders)
            except Exception as error:
                self.note_error(part, registers, error)
        return True

    def finder(self, lookup: Pattern) -> Finder:
        return Finder(lookup, self.trail.facts, self.budgets.looking, self.joiner.index(lookup))

    def note_error(self, part: Part, registers: Registers, error: Exception) -> None:
        if isinstance(error, TooMuchWork):
            raise error
        self.keep(Firing(part, registers, "error", error=f"{type(error).__name__}: {error}"))

    def keep(self, firing: Firing) -> None:
        self.budgets.keeping.spend(1 + len(firing.derived))
        self.trail.firings.append(firing)

    def fire(self, firing: Firing, finders: Finders) -> None:
        part = firing.part
        ends: list[Firing] = []
        if part.bounds and (agreed := at_both_ends(firing, steps_of(part, finders))) is not None:
            if not agreed:
                return
            firing, *ends = agreed
        applies = firing.missing is None or firing.outcomes
        raised = self.conclude(firing, ends) if applies and (part.derivations or part.requirements) else False
        if applies and part.analysis:
            self.analyse(part.analysis, firing)
        if firing.status or firing.derived or raised:
            self.keep(firing)

    def conclude(self, firing: Firing, ends: list[Firing]) -> bool:
        """`ends` are the same firing at the other ends of its bounds."""
        firing.registers.append(firing.status or "none")
        for each in ends:
            each.registers.append(firing.status or "none")
        for derivation in firing.part.derivations:
            if derivation.when is None or _holds(derivation.when, firing, ends):
                firing.derived += (self.derive(derivation, firing, ends),)
        if not firing.part.requirements:
            return False
        raised = [Raised(need, firing) for need in firing.part.requirements if _holds(need.when, firing, ends)]
        self.trail.raised += raised
        return bool(raised)

    def analyse(self, analysis: Analysis, firing: Firing) -> None:
        registers = firing.registers
        sets = {
            lookup.alias: [{k: v for k, v in fact.values.items() if type(v) is not Missing} for fact in held]
            for lookup in firing.part.lookups
            if type(held := registers[lookup.number]) is list
        }
        arguments = {name: argument.evaluate(registers) for name, argument in analysis.arguments.items()}
        found = (registers[lookup.number] for lookup in firing.part.lookups)
        if (missing := missing_among((*found, *arguments.values()))) is not None:
            firing.status, firing.missing = undecided(missing), missing
            return
        for kind, values in analysis.module(sets, self.progress, **arguments):
            if kind in analysis.gives:
                fact = Fact(kind, values, _NO_CELLS)
                self.trail.facts.setdefault(kind, []).append(fact)
                self.trail.supports[id(fact)] = [firing]
                firing.derived += (fact,)

    def derive(self, derivation: Derivation, firing: Firing, ends: list[Firing]) -> Fact:
        kind, values = derivation.kind.name, derivation.values(firing.registers)
        if ends:
            columns = zip(values, *(derivation.values(end.registers) for end in ends), strict=True)
            values = tuple(one_of(column, doubt_of(firing)) for column in columns)
        fact = self.derived.get(key := (derivation.shape, values))
        if fact is None:
            fact = tuple.__new__(Fact, (kind, dict(zip(derivation.fields, values, strict=False)), _NO_CELLS))
            fact = self.derived[key] = self.recording.same_object(key, fact) if self.recording else fact
            self.trail.facts.setdefault(kind, []).append(fact)
        self.trail.supports.setdefault(id(fact), []).append(firing)
        return fact


def _holds(condition: Expression | None, firing: Firing, ends: list[Firing]) -> bool:
    """A conclusion that can be neither drawn nor ruled out must show, or its absence would read as a pass."""
    holds = condition.evaluate(firing.registers) if condition else True
    if condition and ends:
        holds = one_of([holds, *(condition.evaluate(end.registers) for end in ends)], doubt_of(firing))
    if type(holds) is Missing:
        firing.missing = holds + firing.missing
        firing.status = max(firing.status or "pass", undecided(holds), key=SEVERITY.__getitem__)
    return holds is True

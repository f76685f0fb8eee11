"""Finds the facts for a rule's registers: the joins of `for`, the lookups of `with` and the sets of `all`."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import chain, compress
from typing import Any

from tekihan.engine.budget import MAX_MATCHES, Budget, TooMuchWork
from tekihan.engine.compiler import Column
from tekihan.engine.expression import Expression, Registers
from tekihan.engine.matchers import Matcher
from tekihan.engine.missing import Missing, missing_among, needs
from tekihan.engine.rule import Pattern
from tekihan.facts.fact import Fact

Facts = Mapping[str, list[Fact]]
Key = tuple[Any, ...]
Row = tuple[Fact, ...]
_JOINS_KEPT = 8
_INDEXES_KEPT = 32


class _Unanswerable(dict[str, Any]):
    """The values of a fact that could not be looked for, because the key to look with is missing."""

    def __init__(self, reason: Missing) -> None:
        super().__init__()
        self.reason = reason

    def get(self, _name: str, _default: Any = None) -> Missing:
        return self.reason


class Agreed(dict[str, Any]):
    """The values on which several matching facts agree. Where they differ, the value is missing."""

    def __init__(self, facts: Sequence[Fact]) -> None:
        first, *others = facts
        super().__init__({k: v for k, v in first.values.items() if all(o.values.get(k) == v for o in others)})
        self[""] = True  # found, even when nothing is agreed
        self.facts = facts


def _candidates(pattern: Pattern, facts: Facts) -> Iterator[tuple[Fact, Key, Missing | None]]:
    """Each fact that may fit, with its key and any doubt about the conditions on it alone."""
    registers: Registers = [None] * (pattern.number + 1)
    conditions, key_of = [condition.evaluate for condition in pattern.alone], pattern.own_key
    for fact in facts.get(pattern.kind.name, ()):
        registers[-1] = fact
        doubt = None
        for condition in conditions:
            holds = condition(registers)
            if holds is False:
                break
            if holds is not True:
                doubt = holds + doubt
        else:
            yield fact, key_of(registers), doubt


class Matches:
    """Combinations of facts. Fields are read out once, into columns: going back to the facts for each rule is slow."""

    def __init__(self, rows: list[Row]) -> None:
        self.rows = rows
        self._values: dict[int, list[Mapping[str, Any]]] = {}
        self._columns: dict[tuple[int, str], list[Any]] = {}

    def not_ruled_out(self, conditions: Iterable[Expression]) -> "Matches":
        kept = self
        for condition in conditions:
            if kept.rows:
                possible = condition.may_hold(kept.rows, *map(kept._column, condition.columns.values()))
                kept = Matches(list(compress(kept.rows, possible)))
        return kept

    def _column(self, column: Column) -> list[Any]:
        register, name, absent = column
        if register not in self._values:
            self._values[register] = [row[register].values for row in self.rows]
        if (register, name) not in self._columns:
            # Copied floats lie side by side in memory, which makes each later pass a third quicker.
            self._columns[register, name] = [
                value * 1.0 if type(value := values.get(name, absent)) is float else value
                for values in self._values[register]
            ]
        return self._columns[register, name]


class Index:
    """The facts that a `with` or `all` entry may find, by their keys."""

    def __init__(self, pattern: Pattern, facts: Facts) -> None:
        self.certain: dict[Key, list[Fact]] = defaultdict(list)
        # Facts that may or may not belong, by the positions of their key that are known.
        self.doubts: dict[tuple[int, ...], dict[Key, Missing]] = defaultdict(dict)
        for fact, key, doubt in _candidates(pattern, facts):
            if doubt is None and Missing not in map(type, key):
                self.certain[key].append(fact)
            else:
                known = tuple(i for i, value in enumerate(key) if type(value) is not Missing)
                partial = tuple(key[i] for i in known)
                reason = missing_among((doubt, *key, self.doubts[known].get(partial)))
                assert reason is not None
                self.doubts[known][partial] = reason


class Joiner:
    """Finds the combinations for a rule's `for`. Rules that join the same kinds in the same way share the work."""

    def __init__(self, facts: Facts, matcher: Matcher) -> None:
        self._facts, self._matcher = facts, matcher
        self._recent: dict[Hashable, Matches] = {}
        self._indexes: dict[Hashable, Index] = {}

    def index(self, pattern: Pattern) -> Index:
        own, alone = (tuple(e.identity_in(pattern.number) for e in group) for group in (pattern.own, pattern.alone))
        shape = (pattern.kind.name, len(self._facts.get(pattern.kind.name, ())), own, alone)
        index = self._indexes.pop(shape) if shape in self._indexes else Index(pattern, self._facts)
        self._indexes[shape] = index
        if len(self._indexes) > _INDEXES_KEPT:
            del self._indexes[next(iter(self._indexes))]
        return index

    def match(self, patterns: list[Pattern]) -> Matches:
        """Every combination that the keys allow. One whose key is missing is kept, to end as `unknown`."""
        shape = tuple((p.shape, len(self._facts.get(p.kind.name, ()))) for p in patterns)
        matches = self._recent.pop(shape, None)
        if matches is None:
            matches = Matches([(fact,) for fact in self._facts.get(patterns[0].kind.name, ())])
            matches = matches.not_ruled_out(patterns[0].alone)
            for pattern in patterns[1:]:
                matches = Matches(self._joined(matches.rows, pattern))
        self._recent[shape] = matches
        if len(self._recent) > _JOINS_KEPT:
            del self._recent[next(iter(self._recent))]
        return matches

    def _joined(self, rows: list[Row], pattern: Pattern) -> list[Row]:
        candidates = list(_candidates(pattern, self._facts)) if rows else []
        if not candidates:
            return []
        facts, keys, _ = zip(*candidates, strict=True)
        probes = list(map(pattern.probe_key, rows))
        partners = self._matcher(probes, keys)
        complete = Missing not in map(type, chain.from_iterable((*probes, *keys)))
        vague = [] if complete else [(fact, key) for fact, key, _ in candidates if Missing in map(type, key)]
        if sum(map(len, partners)) + len(vague) * len(rows) > MAX_MATCHES:
            raise TooMuchWork(f"more than {MAX_MATCHES:,} combinations of facts")
        joined: list[Row] = []
        for row, probe, positions in zip(rows, probes, partners, strict=True):
            if not complete and (reason := missing_among(probe)) is not None:
                joined.append((*row, Fact(pattern.kind.name, _Unanswerable(reason), {})))
                continue
            for position in positions:
                joined.append((*row, facts[position]))
            if vague:
                joined += [(*row, fact) for fact, key in vague if _may_equal(key, probe)]
        return joined


def _may_equal(key: Key, probe: Key) -> bool:
    return all(type(own) is Missing or own == other for own, other in zip(key, probe, strict=True))


class Finder:
    """Answers one `with` or `all` entry for any firing, from an index built once."""

    def __init__(self, pattern: Pattern, facts: Facts, looking: Budget, index: Index) -> None:
        self._name = pattern.kind.name
        self._probe = pattern.probe_key
        self._filters = [condition.evaluate for condition in pattern.filters]
        self._index, self._doubts = index.certain, index.doubts
        self._agreed: dict[tuple[int, ...], Fact] = {}
        self._nothing = Fact(self._name, {}, {})
        self._looking = looking
        never_given = not (facts.get(self._name) or pattern.optional or pattern.kind.derived)
        self._table_absent = needs(self._name) if never_given else None
        self._many = pattern.many

    @property
    def find(self) -> Callable[[Registers], Any]:
        if self._many:
            return self._all
        return self._one if self._index else lambda _registers: self._nothing

    def _all(self, registers: Registers) -> list[Fact] | Missing:
        if self._table_absent is not None:
            return self._table_absent
        found = self._certain(registers)
        if self._doubts and not isinstance(found, Missing):
            key = self._probe(registers)
            doubt = missing_among(by_key.get(tuple(key[i] for i in known)) for known, by_key in self._doubts.items())
            return found if doubt is None else doubt
        return found

    def _certain(self, registers: Registers) -> list[Fact] | Missing:
        if not self._index:
            return []
        key = self._probe(registers)
        found = self._index.get(key)
        if found is None:
            reason = missing_among(key)
            return [] if reason is None else reason
        self._looking.spend(len(found))
        if not self._filters:
            return found
        kept = []
        trial: Registers = [*registers, None]
        for trial[-1] in found:
            doubt = None
            for condition in self._filters:
                holds = condition(trial)
                if holds is False:
                    break
                if holds is not True:
                    doubt = holds + doubt
            else:
                if doubt is not None:
                    return doubt  # type: ignore[no-any-return]
                kept.append(trial[-1])
        return kept

    def _one(self, registers: Registers) -> Fact:
        found = self._certain(registers)
        if isinstance(found, Missing):
            return Fact(self._name, _Unanswerable(found), {})
        if len(found) < 2:
            return found[0] if found else self._nothing
        which = tuple(map(id, found))
        if which not in self._agreed:
            self._agreed[which] = Fact(self._name, Agreed(found), found[0].cells)
        return self._agreed[which]

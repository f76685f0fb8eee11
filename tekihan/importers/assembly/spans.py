"""One row for several storeys or marks (2～4階, C1,C2), and one storey under several spellings (1階, 1F)."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from tekihan.facts.fact import Fact
from tekihan.facts.models import input_kinds
from tekihan.importers.assembly.reconciling import FileFacts, scale_of, without_prefix
from tekihan.importers.storey_names import ROOF, number_in_name, spelling_free, storeys_in

_LABELLING = ("storey", "mark", "role", "floor_above", "floor_below")
_MARK_BREAK = re.compile(r" ?[,、・/&] ?| (?=\d*[A-Za-z]+\d)")
_MARK = re.compile(r"\d*[A-Za-z]+\d+[A-Za-z']*")
_MARK_RANGE = re.compile(r"(\d*[A-Za-z]+)(\d{1,3}) ?[~〜] ?\1?(\d{1,3})")


def in_single_labels(files: Sequence[FileFacts]) -> list[FileFacts]:
    """Only what people typed is touched: a program's labels are its own."""
    if not any(file.is_typed for file in files):
        return list(files)
    samples = [file._replace(facts=_one_of_each(file.facts)) for file in files]
    known = _known_storeys(samples)

    def relabelled(facts: list[Fact]) -> list[Fact]:
        return _alike(list(_each(facts, known)))

    return [
        file._replace(facts=relabelled(file.facts)) if file.is_typed and relabelled(few.facts) != few.facts else file
        for file, few in zip(files, samples, strict=True)
    ]


def _one_of_each(facts: list[Fact]) -> list[Fact]:
    """A fact for each way of labelling, which shows whether a long table needs any work."""
    return list({(f.kind, *map(f.values.get, _LABELLING)): f for f in facts}.values())


def _known_storeys(files: Sequence[FileFacts]) -> dict[str, dict[int, str]]:
    """By scale and number. A floor's number says that the storey under it exists, and the reverse."""
    names = {
        (scale_of(fact, file.is_model), fact.values["storey"])
        for file in files
        for fact in {(f.kind, f.values["storey"]): f for f in file.facts if "storey" in f.values}.values()
    }
    known: dict[str, dict[int, str]] = {"storey": {}, "floor": {}}
    for scale, name in sorted(names):
        for single in storeys_in(name, {}) or [name]:
            if (number := number_in_name(single)) is not None:
                known[scale].setdefault(number, single)
    storeys, floors = ([number for number in known[scale] if number < ROOF] for scale in ("storey", "floor"))
    for number in storeys if ROOF in known["floor"] else ():
        if number > 1:
            known["floor"].setdefault(number, f"{number}F")
    for number in floors if not storeys else ():
        if number > 1:
            known["storey"][number - 1] = f"{number - 1}F"
            known["storey"] |= {number: f"{number}F"} if ROOF in known["floor"] else {}
    return known


def _each(facts: Iterable[Fact], known: dict[str, dict[int, str]]) -> Iterator[Fact]:
    kinds = input_kinds()
    by_mark = {name for name, kind in kinds.items() if "mark" in kind.key}
    meant: dict[tuple[str, str], list[str] | None] = {}
    for fact in facts:
        storey = fact.values.get("storey")
        if storey is not None and (fact.kind, storey) not in meant:
            meant[fact.kind, storey] = storeys_in(storey, known[scale_of(fact, False)])
        storeys = None if storey is None else meant[fact.kind, storey]
        marks = marks_in(fact.values["mark"]) if fact.kind in by_mark else None
        if not (storeys or marks) or kinds[fact.kind].internal:
            yield fact
            continue
        for one in [{"storey": name} for name in storeys] if storeys else [{}]:
            for other in [{"mark": name} for name in marks] if marks else [{}]:
                yield fact._replace(values={**fact.values, **one, **other})


@lru_cache(maxsize=4096)
def marks_in(text: str) -> tuple[str, ...] | None:
    """None if it is one mark."""
    marks: list[str] = []
    for part in _MARK_BREAK.split(text):
        if (run := _MARK_RANGE.fullmatch(part)) and int(run[2]) < int(run[3]):
            marks += [f"{run[1]}{number}" for number in range(int(run[2]), int(run[3]) + 1)]
        elif marks and part.isdigit():
            marks.append(re.sub(r"\d+\D*$", part, marks[-1]))
        elif _MARK.fullmatch(part):
            marks.append(part)
        else:
            return None
    return tuple(marks) if len(marks) > 1 else None


def _alike(facts: list[Fact]) -> list[Fact]:
    """The spelling that the file uses most is kept."""
    counts = Counter(fact.values["storey"] for fact in facts if "storey" in fact.values)
    if len(set(map(spelling_free, counts))) < len(counts):
        spellings: dict[tuple[str, object], Counter[str]] = defaultdict(Counter)
        for fact in facts:
            for scale, name in _storey_names(fact).values():
                spellings[scale, spelling_free(name)][name] += 1
        kept = {key: min(names, key=lambda name: (-names[name], name)) for key, names in spellings.items()}
        facts = [
            _with(fact, {field: kept[scale, spelling_free(name)] for field, (scale, name) in _storey_names(fact).items()})
            for fact in facts
        ]  # fmt: skip
    return _with_marks_alike(facts)


def _storey_names(fact: Fact) -> dict[str, tuple[str, str]]:
    names = {field: ("floor", fact.values[field]) for field in ("floor_above", "floor_below") if field in fact.values}
    return names | ({"storey": (scale_of(fact, False), fact.values["storey"])} if "storey" in fact.values else {})


def _with_marks_alike(facts: list[Fact]) -> list[Fact]:
    """C1 in one table and 2C1 in another are one mark of storey 2, unless a table has both."""
    used = {
        (f.values["storey"], f.values["mark"], f.kind) for f in facts if "mark" in f.values and "storey" in f.values
    }
    groups: dict[tuple[str, object], list[tuple[str, str]]] = defaultdict(list)
    for storey, mark, kind in used:
        bare = without_prefix(storey, mark)
        groups[storey, mark[len(mark) - len(bare) :]].append((mark, kind))
    renamed = {
        (storey, mark): max(one for one, _ in group if len(one) == max(len(other) for other, _ in group))
        for (storey, _), group in groups.items()
        if len({mark for mark, _ in group}) > 1 and len({kind for _, kind in group}) == len(group)
        for mark, _ in group
    }
    if not renamed:
        return facts
    marks = (renamed.get((fact.values.get("storey", ""), fact.values.get("mark", ""))) for fact in facts)
    return [_with(fact, {"mark": mark}) if mark else fact for fact, mark in zip(facts, marks, strict=True)]


def _with(fact: Fact, changes: dict[str, str]) -> Fact:
    return fact if changes.items() <= fact.values.items() else fact._replace(values={**fact.values, **changes})

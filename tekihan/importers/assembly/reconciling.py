"""Gives the files of one building the same labels, so that their facts merge."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from tekihan.facts.fact import Fact
from tekihan.facts.models import input_kinds
from tekihan.importers.assembly.merging import merge
from tekihan.importers.assembly.storey_order import with_storey_order
from tekihan.importers.storey_names import ROOF, number_in_name
from tekihan.text import fold

# What a model's reader works out from geometry. A designer who states one of these knows better.
_INFERRED = {
    "storey": ("level", "height", "floor_above", "floor_below", "structure", "use"),
    "column": ("length", "clear_height", "x", "y", "supported"),
    "beam": ("axis", "span", "clear_length", "left_joint", "right_joint", "skew", "cantilever"),
    "wall": ("axis", "length", "run_length", "height", "shear_wall", "supported", "structure"),
}
_FLOOR_FIELDS = ("floor_above", "floor_below")
_PLACE_FIELDS = ("place", "left_joint", "right_joint")
_Key = Callable[[str], Hashable]


class FileFacts(NamedTuple):
    name: str
    facts: list[Fact]
    is_model: bool = False
    is_typed: bool = False  # it has tables that people made


def reconcile(files: Sequence[FileFacts]) -> list[Fact]:
    """The labels of the result file with most facts are kept, since the reviewer has that report at hand."""
    if len(files) == 1:
        return list(files[0].facts)
    known = _Labels([], is_model=False)
    stated: list[Fact] = []
    modelled: list[Fact] = []
    for file in sorted(files, key=lambda file: (file.is_model, -len(file.facts), file.name)):
        own = _Labels(file.facts, file.is_model)
        renaming = _Renaming(own, known)
        if file.is_model:
            renaming.match_by_level(file.facts, stated)
        renaming.match_marks()
        renaming.record()
        (modelled if file.is_model else stated).extend(renaming.apply(file.facts))
    return stated + list(_yielding(modelled, stated))


def scale_of(fact: Fact, is_model: bool) -> str:
    """Whether a fact's `storey` names a storey (階) or a floor (層). Some tables hold both columns and beams."""
    spec = input_kinds()[fact.kind].fields["storey"]
    if spec.label.ja == "層" or any(fact.values.get(name) == "beam" for name in ("role", "member", "about")):
        return "floor"
    endings = ("L", "l", "層") if "place" in fact.values else ("L", "l")  # in a table of storeys, 2層 is the second
    return "floor" if not is_model and fact.values["storey"].endswith(endings) else "storey"


class _Labels:
    def __init__(self, facts: Iterable[Fact], is_model: bool) -> None:
        self.is_model = is_model
        self.names: dict[str, set[str]] = defaultdict(set)  # of "storey", "floor" and "place"
        self.marks: dict[tuple[str, str], set[str]] = defaultdict(set)
        for fact in facts:
            values = fact.values
            if "place" in values:
                self.names["place"].add(values["place"])
            if "storey" in values:
                scale = scale_of(fact, is_model)
                self.names[scale].add(values["storey"])
                if "mark" in values:
                    self.marks[scale, values["storey"]].add(values["mark"])
            if fact.kind == "storey":
                self.names["floor"].update(values[name] for name in _FLOOR_FIELDS if name in values)


def _stem(name: str) -> str:
    """`2` of 2F, 2FL and 2階, and `r` of RFL: what a program puts before a mark."""
    return re.sub(r"(?<=.)(fl?|sl|階|層)$", "", fold(name))


def _storey_key(name: str) -> Hashable:
    number = number_in_name(name)
    return _stem(name) if number is None else number


def _place_key(place: str) -> Hashable:
    """A column's axes may come in either order. A beam's may not, as its left and right would change."""
    axes = fold(place).split("-")
    return tuple(sorted(axes) if len(axes) == 2 else axes)


def without_prefix(storey: str, mark: str) -> str:
    return fold(mark).removeprefix(_stem(storey))


class _Pairs(dict[str, str]):
    """A file's labels, each with the known label that it means. No two share one, and a doubtful match is not made."""

    def __init__(self, own: set[str], known: set[str]) -> None:
        super().__init__({label: label for label in own & known})
        self.own, self.known = own, known

    def match(self, own_key: _Key, known_key: _Key) -> "_Pairs":
        sides: dict[Hashable, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
        if unmatched := self.own - self.keys():
            for label in self.known.difference(self.values()):
                sides[known_key(label)][1].append(label)
        for label in unmatched:
            sides[own_key(label)][0].append(label)
        for key, (own, known) in sides.items():
            if key is not None and len(own) == len(known) == 1:
                self[own[0]] = known[0]
        return self

    def of(self, label: str) -> str:
        return self.get(label, label)


class _Renaming:
    def __init__(self, own: _Labels, known: _Labels) -> None:
        self.own, self.known = own, known
        self.names = {
            scale: _Pairs(own.names[scale], known.names[scale]).match(fold, fold).match(key, key)
            for scale, key in (("storey", _storey_key), ("floor", _storey_key), ("place", _place_key))
        }
        self.marks: dict[tuple[str, str], _Pairs] = {}

    def match_by_level(self, model: list[Fact], stated: list[Fact]) -> None:
        """For what the names left unmatched: Z1 and 1F, RFL and PH1F, or 4FL and RFL."""
        ours = {fact.values["storey"]: fact.values for fact in model if fact.kind == "storey"}
        written = [fact for fact in stated if fact.kind in ("storey", "seismic_storey")]
        bare = [Fact("storey", {"storey": name}, {}) for name in self.known.names["storey"]]
        ordered = with_storey_order(merge(written + bare))
        theirs = {fact.values["storey"]: fact.values for fact in ordered if fact.kind == "storey"}
        storeys = self.names["storey"].match(
            lambda name: _standing(ours.get(name, {})), lambda name: _standing(theirs.get(name, {}))
        )
        named: dict[str, Any] = {}
        numbers: dict[str, Any] = {}
        roofs: dict[str, Any] = {}
        for name, storey in sorted(ours.items(), key=lambda entry: entry[1]["level"]):
            for field, rise in zip(_FLOOR_FIELDS, (1, 0), strict=True):
                if floor := storey.get(field):
                    named[floor] = theirs.get(storeys.of(name), {}).get(field) or named.get(floor)
                    numbers[floor] = storey["level"] + rise
            if storey["use"] != "penthouse" and "floor_above" in storey:
                roofs = {storey["floor_above"]: ROOF}
        self.names["floor"].match(named.get, str).match(numbers.get, number_in_name).match(roofs.get, number_in_name)

    def match_marks(self) -> None:
        for (scale, storey), marks in self.own.marks.items():
            theirs = self.names[scale].of(storey)
            own_bare, known_bare = partial(without_prefix, storey), partial(without_prefix, theirs)
            pairs = _Pairs(marks, self.known.marks[scale, theirs]).match(fold, fold)
            self.marks[scale, storey] = pairs.match(fold, known_bare).match(own_bare, fold).match(own_bare, known_bare)

    def record(self) -> None:
        for scale, pairs in self.names.items():
            self.known.names[scale].update(map(pairs.of, pairs.own))
        for (scale, storey), pairs in self.marks.items():
            self.known.marks[scale, self.names[scale].of(storey)].update(map(pairs.of, pairs.own))

    def apply(self, facts: list[Fact]) -> Iterable[Fact]:
        changes = any(
            own != known for pairs in (*self.names.values(), *self.marks.values()) for own, known in pairs.items()
        )
        return map(self._renamed, facts) if changes else facts

    def _renamed(self, fact: Fact) -> Fact:
        values = dict(fact.values)
        if "storey" in values:
            scale = scale_of(fact, self.own.is_model)
            if "mark" in values:
                values["mark"] = self.marks[scale, values["storey"]].of(values["mark"])
            values["storey"] = self.names[scale].of(values["storey"])
        for scale, fields in (("floor", _FLOOR_FIELDS), ("place", _PLACE_FIELDS)):
            values |= {name: self.names[scale].of(values[name]) for name in fields if name in values}
        return fact._replace(values=values)


def _standing(storey: Any) -> Hashable:
    return (storey["level"], storey["use"]) if "level" in storey else None


def _yielding(modelled: list[Fact], stated: list[Fact]) -> Iterator[Fact]:
    def identity(fact: Fact) -> tuple[str, str, str | None]:
        return fact.kind, fact.values["storey"], fact.values.get("place")

    given = defaultdict(set)
    for fact in stated if modelled else ():
        if fact.kind in _INFERRED:
            given[identity(fact)].update(fact.values.keys() & _INFERRED[fact.kind])
    for fact in modelled:
        overruled = given.get(identity(fact), ()) if fact.kind in _INFERRED else ()
        values = {name: value for name, value in fact.values.items() if name not in overruled}
        yield Fact(fact.kind, values, {name: cell for name, cell in fact.cells.items() if name in values})

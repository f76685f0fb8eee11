"""Layouts: data that says which header of which table holds which field."""

import hashlib
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator

from tekihan.errors import InputError
from tekihan.facts.models import input_kinds
from tekihan.facts.schema import FieldSpec, Kind
from tekihan.facts.units import unit
from tekihan.facts.values import read_value, require_dimension, words_of
from tekihan.importers.layouts.patterns import TextPattern
from tekihan.importers.readers.file_names import names_of_files
from tekihan.importers.table import CARD_HEADERS, VALUE_HEADERS, Vocabulary
from tekihan.text import fold
from tekihan.yamlfile import YamlFile

LAYOUT_SUFFIXES = (".layout.yaml", ".layout.yml")
BUILT_IN_LAYOUTS = Path(__file__).parent / "built_in"
Names = Annotated[list[str], BeforeValidator(lambda written: [written] if isinstance(written, str) else written)]
Pattern = Annotated[TextPattern, PlainValidator(TextPattern.written)]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Source(_Strict):
    """Where one field's value is found."""

    header: Names = Field(default_factory=list)  # any one of these
    join: list[str] = Field(default_factory=list)  # all of these, joined by hyphens
    between: list[str] = Field(default_factory=list)  # what joins them, in place of the hyphens
    prefix: str | None = None  # a column whose text goes before the value, unless it is blank or -
    largest: list[str] = Field(default_factory=list)  # the largest of those that are there
    # By header: the value where that column is the only one of these to be filled in.
    filled: dict[str, str] = Field(default_factory=dict)
    caption: Pattern | None = None
    value: str | None = None
    starred: list[str] = Field(default_factory=list)  # true when one of these columns ends in *
    stars: str = "*"  # the signs that count as a star there
    all_blank: list[str] = Field(default_factory=list)  # true when these columns are all there, and all blank
    take: Pattern | None = None  # the part of the cell to read
    values: dict[str, str] = Field(default_factory=dict)  # the table's words, as ours
    unit: str | None = None  # if the table gives none

    @property
    def headers(self) -> tuple[str, ...]:
        further = (*self.largest, *self.filled, *filter(None, [self.prefix]), *self.starred, *self.all_blank)
        return (*self.header, *self.join, *further)

    def ours(self, word: str) -> str:
        return next((ours for theirs, ours in self.values.items() if fold(theirs) == fold(word)), word)


def _source(written: Any) -> Any:
    return {"header": written} if isinstance(written, str | list) else written


class _FactSpec(_Strict):
    kind: str = ""
    columns: dict[str, Annotated[Source, BeforeValidator(_source)]] = Field(default_factory=dict)
    record: list[str] = Field(default_factory=list)  # fields that a record's further lines take from its first
    repeat: list[str] = Field(default_factory=list)  # one fact for each of these, written in place of {}
    only_with: str | None = None  # a row that leaves this field blank is no record of the kind


class _LayoutSpec(_FactSpec):
    name: str
    title: Names = Field(default_factory=list)
    sheet: Names = Field(default_factory=list)
    ignore: Names = Field(default_factory=list)
    card: bool = False
    anywhere: bool = False
    run_on: bool = False
    exact_title: bool = False
    all_headers: bool = False
    also: list[_FactSpec] = Field(default_factory=list)


class _LayoutFile(_Strict):
    format: Literal["1"]
    layouts: list[_LayoutSpec]


@dataclass(frozen=True, eq=False)
class FactLayout:
    kind: Kind
    sources: dict[str, Source]
    record: tuple[str, ...] = ()
    built_in: bool = False
    only_with: str | None = None


@dataclass(frozen=True, eq=False)
class Layout:
    name: str
    facts: tuple[FactLayout, ...]
    titles: tuple[str, ...] = ()  # only to choose between layouts that fit the headers equally well
    card: bool = False  # labels run down the side, and values stand to their right
    anywhere: bool = False  # its words, and any key, may stand in the title, the headers or down the side
    plain: bool = False  # made from a fact model, for tables that people write
    file: tuple[str, str] | None = None  # the name and SHA-256 of the user's layout file that it is from
    sheets: tuple[str, ...] = ()  # if any, it is only for sheets, or CSV files, with such a name; * is a wildcard
    run_on: bool = False  # its headers are written with the stacked titles run together
    exact_title: bool = False  # other tables have the same headers, so a line above must be one of its titles
    all_headers: bool = False  # it is only for a table that has every one of its headers
    ignored: tuple[str, ...] = ()  # headers that the table is known to have, and that are not read

    @cached_property
    def headers(self) -> list[str]:
        sources = (source for fact in self.facts for source in fact.sources.values())
        return list(dict.fromkeys(h for s in sources for h in s.headers))

    @cached_property
    def words(self) -> frozenset[str]:
        return _words([*self.headers, *self.ignored])

    @cached_property
    def folded_titles(self) -> frozenset[str]:
        return frozenset(map(fold, (*self.titles, *self.kind.title)))

    @cached_property
    def needs_key(self) -> bool:
        return any(self.kind.fields[name].blank is None for name in self.kind.key)

    def ignores(self, header: str) -> bool:
        return fold(header.replace("/", "") if self.run_on else header) in map(fold, self.ignored)

    @property
    def users(self) -> bool:
        return self.file is not None

    @property
    def kind(self) -> Kind:
        return self.facts[0].kind


def load_layouts(paths: Iterable[Path] = ()) -> list[Layout]:
    return [
        *(layout for path, name in names_of_files(paths).items() for layout in _read_layouts(path, name)),
        *_built_in(),
    ]


def layout_files_in(inputs: Iterable[Any]) -> list[Path]:
    """The layout files that lie in the folders among the inputs, at any depth, or beside the files."""
    paths = [Path(item) for item in inputs if isinstance(item, str | os.PathLike)]
    places = dict.fromkeys((path, "**/") if path.is_dir() else (path.parent, "") for path in paths)
    found = dict.fromkeys(
        path
        for folder, depth in places
        for path in sorted(folder.glob(f"{depth}*.*.*"), key=str)
        if not any(part.startswith(".") for part in path.relative_to(folder).parts)
    )
    return [path for path in found if path.name.lower().endswith(LAYOUT_SUFFIXES)]


def vocabulary_of(layouts: Iterable[Layout]) -> Vocabulary:
    every = list(layouts)
    tables = [layout for layout in every if not layout.card]
    fields = [
        (f.kind.fields[name], source) for layout in tables for f in layout.facts for name, source in f.sources.items()
    ]
    keys = [(spec, _words([*source.header, *source.join])) for spec, source in fields if spec.key]
    words = {word for layout in tables for word in layout.words} | {*CARD_HEADERS, *VALUE_HEADERS}
    vocabulary = Vocabulary(words - {"", "x", "y"})
    vocabulary.keys = frozenset(word for _, headers in keys for word in headers)
    vocabulary.names = frozenset(word for spec, headers in keys if is_naming(spec) for word in headers)
    vocabulary.choices = frozenset(word for spec, _ in fields for word in words_of(spec))
    vocabulary.cases = frozenset(word for spec, _ in keys for word in words_of(spec))
    vocabulary.labels = frozenset(word for layout in every if layout.card for word in layout.words)
    vocabulary.layouts = tuple(layout.words for layout in tables)
    taught = (
        s for layout in tables if layout.anywhere for f in layout.facts for n, s in f.sources.items() if n in f.kind.key
    )
    vocabulary.rewordings = {fold(theirs): ours for source in taught for theirs, ours in source.values.items()}
    vocabulary.layout_files = files_of(every)
    return vocabulary


def files_of(layouts: Iterable[Layout]) -> tuple[tuple[str, str], ...]:
    return tuple(dict.fromkeys(layout.file for layout in layouts if layout.file))


def is_naming(spec: FieldSpec) -> bool:
    """Whether it is a key that says which storey or member a row is about, and not which case."""
    return spec.key and (spec.blank is None or spec.label.en == "Place") and not spec.choices


def _words(headers: Iterable[str]) -> frozenset[str]:
    return frozenset().union(*map(_words_in, headers))


@lru_cache(maxsize=16384)
def _words_in(header: str) -> frozenset[str]:
    return frozenset(map(fold, filter(None, (header, *header.split("/"), header.rpartition("/")[0]))))


@cache
def _built_in() -> list[Layout]:
    layouts = [layout for path in sorted(BUILT_IN_LAYOUTS.glob("*.yaml")) for layout in _read_layouts(path)]
    return layouts + [layout for kind in input_kinds().values() if not kind.internal for layout in _plain_layouts(kind)]


def _plain_layouts(kind: Kind) -> Iterator[Layout]:
    sources = {name: Source(header=[*spec.label, *spec.aliases, name]) for name, spec in kind.fields.items()}
    facts = (FactLayout(kind, sources, ("mark", *kind.key)),)
    yield Layout(kind.name, facts, kind.title, plain=True)
    if set(kind.key) <= {"axis"}:
        yield Layout(kind.name, facts, kind.title, card=True, plain=True)


def _read_layouts(path: Path, users_name: str = "") -> Iterator[Layout]:
    file = YamlFile(path)
    record = (users_name, hashlib.sha256(file.content).hexdigest()) if users_name else None
    for number, spec in enumerate(file.parse(_LayoutFile).layouts):
        try:
            facts = tuple(fact for part in (spec, *spec.also) for fact in _fact_layouts(part, record is None))
            for source in (source for fact in facts for source in fact.sources.values()):
                for pattern in filter(None, (source.caption, source.take)):
                    pattern.compile(timed=record is not None)
        except InputError as error:
            raise error.at(file.where(("layouts", number))) from None
        yield Layout(
            spec.name,
            facts,
            tuple(spec.title),
            spec.card,
            spec.anywhere,
            file=record,
            sheets=tuple(spec.sheet),
            run_on=spec.run_on,
            exact_title=spec.exact_title,
            all_headers=spec.all_headers,
            ignored=tuple(spec.ignore),
        )


def _fact_layouts(spec: _FactSpec, built_in: bool) -> Iterator[FactLayout]:
    kind = input_kinds().get(spec.kind)
    if kind is None or kind.internal:
        near = ", ".join(get_close_matches(spec.kind, [name for name, k in input_kinds().items() if not k.internal]))
        hint = f" ({near}?)" if near else ""
        raise InputError(f"表の種類 (kind)「{spec.kind}」はありません{hint}", f"there is no kind '{spec.kind}'{hint}")
    for name in (*spec.columns, *spec.record, *filter(None, [spec.only_with])):
        if name not in kind.fields:
            names = ", ".join(kind.fields)
            raise InputError(
                f"{kind.name} に項目 {name} はありません ({names})", f"{kind.name} has no field {name} ({names})"
            )
    for name, source in spec.columns.items():
        if source.value is not None and not spec.repeat:
            read_value(source.ours(source.value), kind.fields[name])
        if source.unit is not None:
            require_dimension(unit(source.unit), unit(kind.fields[name].unit))
    for word in spec.repeat or [""]:
        sources = {name: _filled(source, word) for name, source in spec.columns.items()}
        yield FactLayout(kind, sources, tuple(spec.record), built_in, spec.only_with)


def _filled(source: Source, word: str) -> Source:
    if not word:
        return source
    lists = {
        name: [text.replace("{}", word) for text in getattr(source, name)] for name in ("header", "join", "largest")
    }
    return source.model_copy(update={**lists, "value": source.value and source.value.replace("{}", word)})

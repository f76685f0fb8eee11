"""Loads rule files into one checked rule base."""

import hashlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import Any

from tekihan.engine.decision import DecisionTable
from tekihan.engine.missing import Missing
from tekihan.engine.rule import Rule
from tekihan.engine.schema import ClauseSpec, KindSpec, RuleFile, SettingSpec
from tekihan.engine.scope import Function, Setting, Vocabulary, look_up, spec_named
from tekihan.engine.strata import stratify
from tekihan.errors import InputError
from tekihan.facts.schema import FieldSpec, Kind, Value, ValueType
from tekihan.facts.values import read_value
from tekihan.text import Text
from tekihan.yamlfile import YamlFile

RuleFiles = Sequence[tuple[YamlFile, RuleFile]]
_UNSET: Any = Missing()


class RuleBase:
    def __init__(
        self,
        files: RuleFiles,
        kinds: Mapping[str, Kind],
        functions: Mapping[str, Function],
        settings: Mapping[str, str] | None = None,
        proven: int = 0,
        analyses: Mapping[str, Callable[..., Any]] | None = None,
    ) -> None:
        """The first `proven` files are known to compile, so their rules are compiled only as they are needed."""
        self.files, self._input_kinds = files, kinds
        self._calculators, self._functions = functions, dict(functions)
        self.vocabulary = Vocabulary(dict(kinds), self._functions, analyses=analyses or {})
        self.tables: dict[str, DecisionTable] = self.vocabulary.tables
        self.clauses: dict[str, ClauseSpec] = {}
        for _, content in reversed(files):
            self.vocabulary.words |= content.words
        for file, content in reversed(files):
            # A text value travels to other files inside derived facts, and keeps the word of the file that made it.
            self.vocabulary.words |= {n: word for n, word in content.words.items() if f"'{n}'".encode() in file.content}
        for file, content in files:
            self._declare(file, content)
        for kind in kinds.values():
            self.vocabulary.words[kind.name] = kind.title
            self.vocabulary.words |= {f"{kind.name}.{name}": spec.label for name, spec in kind.fields.items()}
        for name, written in (settings or {}).items():
            setting = look_up(self.vocabulary.settings, name, "設定", "setting")
            with _at(str, name):
                value = _setting_value(written, setting.spec)
                _require_within(value, setting)
                self.vocabulary.settings[name] = setting._replace(value=value)
        rules: dict[str, Rule] = {}
        for position, (file, content) in enumerate(files):
            self._check_file(file, content)
            for name in content.tables if position >= proven else ():
                _ = self.tables[name].rows
            for number, spec in enumerate(content.rules):
                rule = Rule(spec, file, number, self.vocabulary, content, self.clauses)
                for part in rule.parts if position >= proven else ():
                    part.compile()
                with _at(file.where, ("rules", number)):
                    _add(rules, rule.id, rule)
        self.rules = dict(sorted(rules.items()))
        self._check_requirements()
        self.strata = stratify([part for rule in self.rules.values() for part in rule.parts])

    def with_settings(self, settings: Mapping[str, str]) -> "RuleBase":
        return RuleBase(
            self.files, self._input_kinds, self._calculators, settings, len(self.files), self.vocabulary.analyses
        )

    def rule_digests(self) -> dict[str, str]:
        """A hash of what each rule says, whatever its file, its place there, its comments or its examples."""
        return dict(self._rule_digests)

    @cached_property
    def _rule_digests(self) -> dict[str, str]:
        unsaid: Any = {"examples": True, "given": True, "parts": {"__all__": {"examples", "given"}}}
        return {
            name: _digest(rule.spec.model_dump_json(exclude=unsaid, warnings=False))
            for name, rule in self.rules.items()
        }

    def digest(self) -> str:
        shared = [f"{name}={clause!r}" for name, clause in sorted(self.clauses.items())]
        shared += sorted(f"{name}={word}" for _, content in self.files for name, word in content.words.items())
        shared += sorted(
            f"{content.tables!r}{content.assume!r}" for _, content in self.files if content.tables or content.assume
        )
        return _digest("\n".join((*self.rule_digests().values(), *shared)))

    def _declare(self, file: YamlFile, content: RuleFile) -> None:
        for name, clause in content.clauses.items():
            with _at(file.where, ("clauses", name)):
                _add(self.clauses, name, clause)
        for name, setting in content.settings.items():
            with _at(file.where, ("settings", name)):
                _add(self.vocabulary.settings, name, _setting(setting))
        for name, kind in content.kinds.items():
            with _at(file.where, ("kinds", name)):
                _add(self.vocabulary.kinds, name, _derived_kind(name, kind, content.words, self.vocabulary.words))
                self.vocabulary.optional.update((name, field) for field in kind.optional)
        for name, table in content.tables.items():
            with _at(file.where, ("tables", name)):
                self.tables[name] = DecisionTable(name, table, file, self.vocabulary, content.words)
                _add(self._functions, name, self.tables[name].as_function())

    def _check_file(self, file: YamlFile, content: RuleFile) -> None:
        for name, table in content.tables.items():
            with _at(file.where, ("tables", name)):
                for clause in table.clauses:
                    look_up(self.clauses, clause, "条文", "clause")
        for key in content.assume:
            with _at(file.where, ("assume", key)):
                kind = look_up(self.vocabulary.kinds, key.partition(".")[0], "表の種類", "kind")
                look_up(kind.fields, key.partition(".")[2], f"{kind.name} に項目", f"{kind.name} field")

    def _check_requirements(self) -> None:
        for part in (part for rule in self.rules.values() for part in rule.parts):
            for number, requirement in enumerate(part.spec.raises):
                with part.at("raise", number):
                    target = look_up(self.rules, requirement.check, "ルール", "rule")
                    if requirement.part is not None:
                        look_up({p.name: p for p in target.parts}, requirement.part, "part", "part")


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


@contextmanager
def _at(locate: Callable[[Any], str], place: Any) -> Iterator[None]:
    """A line is looked for only once there is an error: it means parsing a file that the cache had spared."""
    try:
        yield
    except InputError as error:
        raise error.at(locate(place)) from None


def _add(table: dict[str, Any], name: str, item: Any) -> None:
    if name in table:
        raise InputError(f"{name} はすでに定義されています", f"{name} is already defined")
    table[name] = item


def _setting_value(written: str, spec: FieldSpec) -> Value:
    value, _ = read_value(written, spec)
    if value is None:
        raise InputError("設定の値が空です", "the setting has no value")
    return value


def _require_within(value: Any, setting: Setting) -> None:
    if setting.within:
        least, most = setting.within
        if not _setting_value(least, setting.spec) <= value <= _setting_value(most, setting.spec):
            raise InputError(f"{least} 以上 {most} 以下にしてください", f"must be from {least} to {most}")


def _setting(spec: SettingSpec) -> Setting:
    value_type: ValueType = "text" if spec.choices else "flag" if spec.default in ("true", "false") else "number"
    field = FieldSpec(spec.title, value_type, spec.unit, choices=dict.fromkeys(spec.choices, ()))
    value = _UNSET if spec.default is None else _setting_value(spec.default, field)
    return Setting(field, value, value, spec.ours, spec.within)


def _derived_kind(name: str, spec: KindSpec, words: Mapping[str, Text], shared: Mapping[str, Text]) -> Kind:
    fields = {}
    for field, written in spec.fields.items():
        label = words.get(field) or shared.get(f"field.{field}") or Text(field, field)
        fields[field] = spec_named(label, written)
    return Kind(name, spec.title, fields, derived=True)

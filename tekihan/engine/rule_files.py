"""Reads a rule file. In format 2 its wording and its examples may stand in two files beside it."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from tekihan.engine.schema import ExamplesFile, RuleFile, WordingFile
from tekihan.engine.scope import look_up
from tekihan.errors import InputError
from tekihan.yamlfile import YamlFile, YamlPath

WORDING, EXAMPLES = ".wording", ".examples"
_PHRASE_NAME = re.compile(r"[a-z][a-z0-9_]*")
_TAKES_PHRASE = frozenset({"say", "advice", "because", "passed", "undecided"})
# The keys of these are the writer's own names, which may happen to be `say`.
_NO_PHRASES = frozenset(
    {"let", "fields", "subject", "given", "examples", "words", "kinds", "tables", "for", "with", "all"}
)


class Loaded(NamedTuple):
    file: YamlFile
    content: RuleFile
    phrases: Mapping[str, Any]


def read_rule_files(paths: Iterable[Path], shared: Mapping[str, Any], examples: bool = True) -> list[Loaded]:
    """`shared` holds the phrases that any file may name."""
    paths = list(paths)
    logic = [path for path in paths if not _is_companion(path)]
    loaded = {path: read_rule_file(path, shared, examples) for path in logic}
    taken = {beside(path, role) for path in logic if loaded[path].content.format == "2" for role in (WORDING, EXAMPLES)}
    return [loaded.get(path) or read_rule_file(path, shared, examples) for path in paths if path not in taken]


def read_rule_file(path: Path, shared: Mapping[str, Any], examples: bool = True) -> Loaded:
    """Only the built-in files are read without `examples`, and their wording is then validated only with their rules."""
    file = YamlFile(path)
    written = file.plain()
    phrases: dict[str, Any] = {}
    if isinstance(written, dict) and written.get("format") == "2":
        if beside(path, WORDING).is_file():
            phrases = _add(written, beside(path, WORDING), WordingFile if examples else None).get("phrases") or {}
        if examples and beside(path, EXAMPLES).is_file():
            _add(written, beside(path, EXAMPLES), ExamplesFile)
        _put_phrases(written, {**shared, **phrases}, file, ())
    return Loaded(file, file.validate(RuleFile, written), phrases)


def beside(path: Path, role: str) -> Path:
    return path.with_name(f"{path.stem}{role}{path.suffix}")


def _is_companion(path: Path) -> bool:
    return path.stem.endswith((WORDING, EXAMPLES))


def _add(written: dict[str, Any], path: Path, model: type[WordingFile | ExamplesFile] | None) -> dict[str, Any]:
    file = YamlFile(path)
    companion: dict[str, Any] = file.plain()
    if model:
        file.validate(model, companion)
    if "words" in companion and isinstance(written.setdefault("words", {}), dict):
        written["words"] = companion["words"] | written["words"]
    listed = written.get("rules")
    rules = {str(r.get("id")): r for r in listed if isinstance(r, dict)} if isinstance(listed, list) else {}
    _merge(rules, companion.get("rules", {}), file, ("rules",))
    return companion


def _merge(bodies: Any, additions: Mapping[str, Any], file: YamlFile, path: YamlPath) -> None:
    for name, addition in additions.items():
        try:
            body = look_up(bodies if isinstance(bodies, dict) else {}, name, "ルールまたは part", "rule or part")
            if not isinstance(body, dict):
                continue  # the logic file's own fault, which its validation names
            if twice := sorted(body.keys() & addition.keys() - {"parts"}):
                raise InputError(f"{twice[0]} が2回書かれています", f"{twice[0]} is given twice")
        except InputError as error:
            raise error.at(file.where((*path, name))) from None
        body.update((key, value) for key, value in addition.items() if key != "parts")
        _merge(body.get("parts"), addition.get("parts", {}), file, (*path, name, "parts"))


def _put_phrases(written: Any, phrases: Mapping[str, Any], file: YamlFile, path: YamlPath) -> None:
    for key, value in written.items() if isinstance(written, dict) else enumerate(written):
        if isinstance(value, dict | list):
            if key not in _NO_PHRASES or path[-1:] == ("parts",):
                _put_phrases(value, phrases, file, (*path, key))
        elif key in _TAKES_PHRASE and value and _PHRASE_NAME.fullmatch(value):
            try:
                written[key] = look_up(phrases, value, "文言", "phrase")
            except InputError as error:
                raise error.at(file.where((*path, key))) from None

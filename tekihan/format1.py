"""Keeps format 1 rule files working when a name that they declare has since been taken by the built-in rules.

`format1_names.json` holds all that such a file could name when it was written. Any other name that clashes is the
user's own, and gets a suffix throughout the user's files.
"""

import json
import re
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from tekihan.engine.rulebase import RuleBase, RuleFiles
from tekihan.engine.schema import RuleFile

OWN = "_own"
Renamed = Mapping[str, Mapping[str, str]]  # by section of a rule file


@cache
def released_names() -> dict[str, Any]:
    return dict(json.loads(Path(__file__).with_name("format1_names.json").read_bytes()))


def clashes(files: RuleFiles, built_in: RuleBase) -> Renamed:
    vocabulary = built_in.vocabulary
    taken = {
        "rules": built_in.rules,
        "clauses": built_in.clauses,
        "settings": vocabulary.settings,
        "kinds": vocabulary.kinds,
    }
    old = [content for _, content in files if content.format == "1"]
    return {
        section: {
            name: name + OWN
            for content in old
            for name in ([rule.id for rule in content.rules] if section == "rules" else getattr(content, section))
            if name in names and name not in released_names()[section]  # type: ignore[operator]
        }
        for section, names in taken.items()
    }


def with_own_names(files: RuleFiles, renamed: Renamed) -> RuleFiles:
    if not any(renamed.values()):
        return files
    return [
        (file, file.validate(RuleFile, _renamed(file.plain(), (), renamed)) if content.format == "1" else content)
        for file, content in files
    ]


def _renamed(written: Any, path: Sequence[str], renamed: Renamed) -> Any:
    if isinstance(written, list):
        return [_renamed(item, path, renamed) for item in written]
    if isinstance(written, dict):
        return {_key(key, path, renamed): _renamed(value, (*path, key), renamed) for key, value in written.items()}
    if not isinstance(written, str):
        return written
    parent, key = ("", "", *path)[-2:]
    if key == "clauses" or (key, parent) in (("id", "rules"), ("check", "raise")):
        return renamed["clauses" if key == "clauses" else "rules"].get(written, written)
    if parent in ("for", "with", "all") or (key == "kind" and parent != "subject"):
        return renamed["kinds"].get(written, written)
    if key == "raises":
        return renamed["rules"].get(written, written)
    return re.sub(r"(?<=\bsetting\.)\w+", lambda name: renamed["settings"].get(name[0], name[0]), written)


def _key(key: str, path: Sequence[str], renamed: Renamed) -> str:
    section = path[-1] if path else ""
    if section in ("given", "derives", "never_derives", "change"):
        kind, dot, rest = key.partition(".")
        return renamed["kinds"].get(kind, kind) + dot + rest
    return renamed.get(section, {}).get(key, key)

"""Finds the description files, and the Python functions that they name."""

import importlib
from collections.abc import Callable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from tekihan.importers.tables.ss7.described.schema import DescriptionFile, Passage, Statement
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.yamlfile import YamlFile

FOLDER = Path(__file__).parent.parent / "descriptions"


@cache
def _files() -> list[DescriptionFile]:
    return [YamlFile(path).parse(DescriptionFile) for path in sorted(FOLDER.glob("*.yaml"))]


@cache
def all_passages() -> list[Passage]:
    return [passage for file in _files() for passage in file.passages]


@cache
def all_statements() -> list[Statement]:
    return [statement for file in _files() for statement in file.statements]


def hooks_at_end() -> list[Callable[..., Any]]:
    return [function_named(name) for file in _files() for name in file.at_end]


@lru_cache(maxsize=1024)
def descriptions_of(outline: Outline) -> list[Passage]:
    section = descriptions_in_section(outline.volume, outline.number, outline.title)
    return [passage for passage in section if passage.is_for(outline)]


@lru_cache(maxsize=1024)
def descriptions_in_section(volume: str, number: str, title: str) -> list[Passage]:
    outline = Outline(volume, number, title)
    return [passage for passage in all_passages() if passage.is_in_section(outline)]


@cache
def function_named(name: str) -> Callable[..., Any]:
    """`module.function`, of a module in the ss7 package."""
    module, _, function = name.rpartition(".")
    found: Callable[..., Any] = getattr(importlib.import_module(f"tekihan.importers.tables.ss7.{module}"), function)
    return found

"""The settings file that `--config` names."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import BaseModel, ConfigDict

from tekihan.engine.rulebase import RuleBase
from tekihan.errors import InputError
from tekihan.importers.layouts.layout import Names
from tekihan.knowledge import load_rules
from tekihan.yamlfile import YamlFile


class _ConfigFile(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)

    format: Literal["1"] = "1"
    settings: dict[str, str] = {}
    layouts: Names = []


class Config(NamedTuple):
    settings: dict[str, str]
    layouts: list[Path]
    name: str = ""

    def rules(self, folders: Iterable[Path], overrides: Mapping[str, str] | None = None) -> RuleBase:
        try:
            return load_rules(folders, {**self.settings, **(overrides or {})}, examples=False)
        except InputError as error:
            if self.name and error.where.en in ("", *self.settings):
                raise error.at(f"{self.name} {error.where.en}".strip()) from None
            raise


def read_config(path: Path | None) -> Config:
    """It names its layout files relative to itself."""
    if path is None:
        return Config({}, [])
    content = YamlFile(path).parse(_ConfigFile)
    return Config(content.settings, [path.parent / name for name in content.layouts], path.name)

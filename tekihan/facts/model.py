"""The base of every input fact's pydantic model, and the functions that declare its fields."""

from collections.abc import Mapping
from typing import Any, ClassVar, cast

from pydantic import BaseModel, ConfigDict, Field

from tekihan.facts.ranges import with_range
from tekihan.facts.schema import FieldSpec, Kind, ValueType
from tekihan.text import Text


class FactModel(BaseModel):
    """One row of one input table. Subclassing it is enough to get a plain-table layout and a template sheet."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, allow_inf_nan=False)

    kind: ClassVar[str]
    title: ClassVar[Text]
    note: ClassVar[Text | None] = None
    member: ClassVar[str | None] = None
    internal: ClassVar[bool] = False

    @classmethod
    def describe(cls) -> Kind:
        fields = {name: cast(Any, info.json_schema_extra)["spec"] for name, info in cls.model_fields.items()}
        fields = {name: with_range(cls.kind, name, spec) for name, spec in fields.items()}
        return Kind(cls.kind, cls.title, fields, internal=cls.internal, member=cls.member, note=cls.note)


def _declare(ja: str, en: str, value_type: ValueType, options: dict[str, Any], **limits: Any) -> Any:
    spec = FieldSpec(Text(ja, en), value_type, **options)
    return Field(... if spec.key else None, json_schema_extra=cast(Any, {"spec": spec}), **limits)


def number(ja: str, en: str, unit: str = "", *, positive: bool = False, signed: bool = False, **options: Any) -> Any:
    """Zero or more, unless `positive` or `signed`. The options are those of `FieldSpec`."""
    limits = {"gt": 0} if positive else {} if signed else {"ge": 0}
    return _declare(ja, en, "number", {"unit": unit, **options}, **limits)


def text(ja: str, en: str, **options: Any) -> Any:
    return _declare(ja, en, "text", options)


def flag(ja: str, en: str, **options: Any) -> Any:
    return _declare(ja, en, "flag", options)


def choice(ja: str, en: str, choices: Mapping[str, tuple[str, ...]], **options: Any) -> Any:
    return _declare(ja, en, "text", {"choices": choices, **options})

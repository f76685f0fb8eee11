"""The base of every input fact's pydantic model, and the functions that declare its fields."""

from collections.abc import Mapping
from functools import cache
from typing import Any, ClassVar, NamedTuple, get_type_hints

from pydantic import BaseModel, ConfigDict, Field, create_model

from tekihan.facts.ranges import with_range
from tekihan.facts.schema import FieldSpec, Kind, ValueType
from tekihan.text import Text


class _Declared(NamedTuple):
    spec: FieldSpec
    limits: dict[str, Any]


class FactModel:
    """One row of one input table. Subclassing it is enough to get a plain-table layout and a template sheet.

    Its pydantic model is made when a row is first validated: making all of them would take a tenth of a run."""

    kind: ClassVar[str]
    title: ClassVar[Text]
    note: ClassVar[Text | None] = None
    member: ClassVar[str | None] = None
    internal: ClassVar[bool] = False

    @classmethod
    def describe(cls) -> Kind:
        fields = {name: with_range(cls.kind, name, field.spec) for name, field in _declared(cls).items()}
        return Kind(cls.kind, cls.title, fields, internal=cls.internal, member=cls.member, note=cls.note)

    @classmethod
    def model_validate(cls, values: Mapping[str, Any]) -> BaseModel:
        model: type = cls
        return _pydantic_model(model).model_validate(values)


def _declared(model: type) -> dict[str, _Declared]:
    return {name: item for base in model.__mro__[::-1] for name, item in vars(base).items() if type(item) is _Declared}


@cache
def _pydantic_model(model: type) -> type[BaseModel]:
    hints = get_type_hints(model)
    fields: dict[str, Any] = {
        name: (hints[name], Field(... if spec.key else None, **limits))
        for name, (spec, limits) in _declared(model).items()
    }
    config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)
    return create_model(model.__name__, __config__=config, **fields)


def _declare(ja: str, en: str, value_type: ValueType, options: dict[str, Any], **limits: Any) -> Any:
    return _Declared(FieldSpec(Text(ja, en), value_type, **options), limits)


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

"""How a function declares its units, its working and its range, for rules and for `tekihan calc`."""

import inspect
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, Literal, NamedTuple, TypeVar, get_args, get_origin, get_type_hints

from tekihan.facts.schema import FieldSpec
from tekihan.text import Text

# The string names the dimension and the unit to show. The value itself is always in N, mm, s and degrees,
# and a percentage is a fraction.
Length = Annotated[float, "mm"]
Area = Annotated[float, "mm2"]
Inertia = Annotated[float, "mm4"]
Force = Annotated[float, "kN"]
Moment = Annotated[float, "kN·m"]
Stress = Annotated[float, "N/mm2"]
Stiffness = Annotated[float, "kN/mm"]
Pressure = Annotated[float, "kN/m2"]
Rigidity = Annotated[float, "kN·m2"]
Time = Annotated[float, "s"]
Angle = Annotated[float, "deg"]
Percent = Annotated[float, "%"]

KGF_CM2 = 0.0980665  # in N/mm2, for formulas whose constants go with it


class Worked(NamedTuple):
    """A result with its intermediate values, each as (value, unit to show), and the caps or branch that governed."""

    value: float
    steps: Mapping[str, tuple[float, str]]
    governed: tuple[Text, ...] = ()


class OutOfRange(Exception):
    """The formula does not hold for these arguments. A rule that needs the value gives `query`."""

    def __init__(self, ja: str, en: str) -> None:
        super().__init__(ja, en)
        self.reason = Text(ja, en)


def require_positive(**arguments: float) -> None:
    for name, value in arguments.items():
        if not value > 0:
            raise OutOfRange(f"{name} は正の値でなければなりません", f"{name} must be positive")


def require_hoop_ratio(pw: float) -> None:
    """Catches a percentage that was given as a bare number."""
    if not 0 <= pw <= 0.1:
        raise OutOfRange("pw は 10 % 以下の比です (例: 0.2%)", "pw is a ratio under 10 %, such as 0.2%")


@dataclass(frozen=True)
class Calculator:
    function: Callable[..., Any]
    title: Text
    unit: str

    def compute(self, *arguments: Any, **named: Any) -> Any:
        """The function's result, which is finite. Arguments that its arithmetic cannot take are out of range."""
        try:
            result = self.function(*arguments, **named)
            value = result.value if type(result) is Worked else result
            if isinstance(value, str) or (type(value) is not complex and math.isfinite(value)):
                return result
        except (ArithmeticError, ValueError):
            pass
        raise OutOfRange("この値では計算できません", "cannot be computed for these values")

    @cached_property
    def _signature(self) -> Mapping[str, inspect.Parameter]:
        return inspect.signature(self.function).parameters

    @cached_property
    def _hints(self) -> dict[str, Any]:
        return get_type_hints(self.function, include_extras=True)

    @cached_property
    def parameters(self) -> dict[str, FieldSpec]:
        return {name: _spec(name, self._hints[name]) for name in self._signature}

    @cached_property
    def defaults(self) -> dict[str, Any]:
        return {name: p.default for name, p in self._signature.items() if p.default is not inspect.Parameter.empty}

    @cached_property
    def result(self) -> FieldSpec:
        hint = self._hints["return"]
        hint = get_args(hint)[0] if get_origin(hint) is Annotated else hint
        return _spec("result", Annotated[float, self.unit] if hint in (float, int, Worked) else hint)

    @cached_property
    def shows_working(self) -> bool:
        return self._hints["return"] is Worked


def _spec(name: str, hint: Any) -> FieldSpec:
    label = Text(name, name)
    if type(None) in get_args(hint):
        hint = get_args(hint)[0]
    if get_origin(hint) is Annotated:
        return FieldSpec(label, "number", get_args(hint)[1])
    if get_origin(hint) is Literal:
        return FieldSpec(label, "text", choices={str(option): () for option in get_args(hint)})
    return FieldSpec(label, "flag" if hint is bool else "text" if hint is str else "number")


REGISTRY: dict[str, Calculator] = {}
Function = TypeVar("Function", bound=Callable[..., Any])


def calculator(ja: str, en: str, unit: str = "") -> Callable[[Function], Function]:
    """Offers a function to rules under its own name, and to `tekihan calc` with hyphens. `unit` is its result's."""

    def register(function: Function) -> Function:
        if function.__name__ in REGISTRY:
            raise TypeError(f"two calculators are named {function.__name__}")
        REGISTRY[function.__name__] = Calculator(function, Text(ja, en), unit)
        return function

    return register

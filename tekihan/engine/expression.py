"""An expression of a rule, checked and compiled once to a function of a firing's registers."""

import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property
from types import CodeType
from typing import Any

from tekihan.cache import shared_cache
from tekihan.engine.compiler import GLOBALS, Compiler, agree
from tekihan.engine.scope import Scope, Type
from tekihan.engine.syntax import Node, parse

Registers = list[Any]
Together = Callable[[Sequence[Any]], tuple[Any, ...]]
_CONSTANT = re.compile(r"\bk(?=[0-9])")


class Expression:
    def __init__(self, source: str | Node, scope: Scope, expected: Type | None = None) -> None:
        self.node = parse(source) if isinstance(source, str) else source
        self.scope = scope
        compiler = Compiler(scope)
        self._code, self.type = compiler.compile(self.node)
        if expected is not None:
            agree([expected, self.type])
        self._constants = compiler.constants
        self._rough_code = compiler.rough.get(self._code)
        self.columns = compiler.columns
        self.registers = frozenset(compiler.registers)
        self.shows_working = compiler.shows_working
        self._parts: dict[int, Expression] = {}

    @cached_property
    def evaluate(self) -> Callable[[Sequence[Any]], Any]:
        return _function(f"lambda r: {self._code}", self._constants)

    @cached_property
    def may_hold(self) -> Callable[..., list[bool]]:
        """For many rows at once, False where it surely does not hold. Takes the rows, then each column's values."""
        code, names = self._rough_code or f"({self._code}) is not False", []
        for number, reading in enumerate(self.columns):
            names.append(f"c{number}")
            code = code.replace(reading, names[-1])
        walked = names if names and "r[" not in code else [*names, "r"]  # touching a row costs a trip to memory
        lists = ", ".join(f"all_{name}" for name in walked)
        loop = f"for {', '.join(walked)} in {f'zip({lists})' if walked[1:] else lists}"
        takes = ", ".join(f"all_{name}" for name in ("r", *names))
        return _function(f"lambda {takes}: [{code} {loop}]", self._constants)

    def code_among(self, names: dict[str, Any]) -> str:
        """Its code for a function that holds other code too, whose `names` gain its constants."""
        prefix = f"k{len(names)}_"
        for name, value in self._constants.items():
            names[prefix + name[1:]] = value
        return _CONSTANT.sub(prefix, self._code)

    def identity_in(self, register: int) -> Hashable:
        """Of one that reads only this register: equal where the values are, whatever its number and its alias."""
        return self._code.replace(f"r[{register}]", "r"), *self._constants.values()

    @property
    def identity(self) -> Hashable:
        """Equal for expressions that give the same values, whichever rule they stand in."""
        return self.node, tuple(self.scope.assumed.items())

    def part(self, node: Node) -> "Expression":
        """One of its own nodes as an expression, for showing the numbers inside a formula."""
        if node is self.node:
            return self
        part = self._parts.get(id(node))
        if part is None:
            part = self._parts[id(node)] = Expression(node, self.scope)
            part._parts = self._parts  # so that a node is compiled once, whichever way it is reached
        return part


def _function(code: str, constants: dict[str, Any]) -> Callable[..., Any]:
    function: Callable[..., Any] = eval(compiled(code), GLOBALS | constants)
    return function


def compiled(code: str, mode: str = "eval") -> CodeType:
    """A copy for each use: Python tunes a code object to the globals that it runs with."""
    found: CodeType = shared_cache().get(code, lambda: compile(code, "<rule>", mode))
    return found


def together(expressions: Iterable[Expression]) -> Together:
    """One function that gives all their values, which is much quicker than calling each."""
    expressions = list(expressions)
    if not expressions:
        return lambda _registers: ()
    compiler = Compiler(expressions[0].scope)
    values = "".join(compiler.compile(e.node)[0] + ", " for e in expressions)
    return _function(f"lambda r: ({values})", compiler.constants)

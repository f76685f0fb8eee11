"""Shows the expression that gave a verdict, with its numbers. No formula is typed a second time."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from tekihan.engine.compiler import bind_arguments, is_aggregate
from tekihan.engine.expression import Expression, Registers
from tekihan.engine.missing import Missing, missing_among
from tekihan.engine.runtime import equal
from tekihan.engine.scope import Scope, Type, number_in
from tekihan.engine.syntax import COMPARISONS, Node
from tekihan.errors import InputError
from tekihan.facts.units import RECIPROCAL, Unit, show
from tekihan.text import Lang, Text

_SIGNS = {"*": "×", "**": "^", ">=": "≧", "<=": "≦", "==": "=", "!=": "≠"}  # ≧ and ≦ exist in cp932
_OPPOSITE = {">=": "<", "<=": ">", ">": "<=", "<": ">=", "==": "!=", "!=": "=="}
_WORDS = {
    "and": Text("かつ", "and"),
    "or": Text("または", "or"),
    "true": Text("はい", "yes"),
    "false": Text("いいえ", "no"),
}
_NOT_KNOWN = Text("(不明)", "(not known)")
_DIGITS = re.compile(r"^\S*\d")
_OURS = Text("再計算した ", "recomputed ")
_MATHEMATICS = ("min", "max", "abs", "sqrt", "sum", "mean", "sin", "cos", "tan", "atan", "floor", "ceil")
_ARITHMETIC = ("+", "-", "*", "/", "**", "group", "negate")
_PLACEHOLDER = re.compile(r"\{([^{}:]+)(?::([^{}]+))?\}")


def show_value(value: Any, value_type: Type, lang: Lang, rivals: Iterable[Any] = ()) -> str:
    """A number gets as many digits as it takes to tell it from its `rivals`."""
    if type(value) is Missing:
        if not value.possible:
            return _NOT_KNOWN(lang)
        ends = (show_value(pick(value.possible), value_type, lang) for pick in (min, max))
        return Text("～", " to ")(lang).join(ends)
    if value_type.base == "number":
        return _told_apart(value, value_type.unit, rivals)
    if value_type.base == "flag":
        return _WORDS["true" if value else "false"](lang)
    return value_type.choices.word(value, lang) if value_type.choices else str(value)


def _told_apart(value: float, shown_in: Unit, rivals: Iterable[Any]) -> str:
    value = float(f"{value:.12g}")  # so that a tie is rounded the same way on every system
    text = show(value, shown_in)
    near = [r for r in rivals if type(r) is float and equal(value, r) is False and show(r, shown_in) == text]
    if not near:
        return text
    inverted = shown_in.name == RECIPROCAL and text.startswith("1/")
    own, *others = (1 / abs(number) if inverted else number / shown_in.scale for number in (value, *near))
    places = next((n for n in range(1, 12) if all(f"{own:.{n}f}" != f"{other:.{n}f}" for other in others)), 12)
    digits = f"{own:,.{places}f}".rstrip("0").removesuffix(".")
    return f"1/{digits}" if inverted else _DIGITS.sub(digits, text, count=1)


def compared_values(expression: Expression, registers: Registers, node: Node | None = None) -> Iterator[Any]:
    """Both sides of each comparison in a condition."""
    node = node or expression.node
    if node.op in COMPARISONS:
        yield from (expression.part(arg).evaluate(registers) for arg in node.args)
    elif node.op in ("and", "or", "not", "group"):
        yield from (value for arg in node.args for value in compared_values(expression, registers, arg))


def label(scope: Scope, name: str, lang: Lang) -> str:
    word = scope.words.get(name) or scope.vocabulary.words.get(f"field.{name}")
    return word(lang) if word else name.lstrip("_")


def spell(expression: Expression, node: Node, lang: Lang, registers: Registers | None = None) -> str:
    """The node in symbols or, given the registers, with numbers in place of the symbols."""
    scope, op = expression.scope, node.op
    if op == "assumed":
        return spell(expression, node.args[0], lang, registers)
    if op == "number":
        return str(node.value[2])
    if op in ("text", "flag"):
        return str(node.value) if op == "text" else show_value(node.value, Type("flag"), lang)
    if op == "name" and scope.slots[node.value].kind:
        return str(scope.slots[node.value].kind.title(lang))  # type: ignore[union-attr]
    if registers is not None and (
        op in ("name", "field")
        or (op == "call" and node.value not in ("min", "max", "abs", "sqrt"))
        or is_aggregate(node)
    ):
        part = expression.part(node)
        return show_value(part.evaluate(registers), part.type, lang)
    if op == "name":
        return label(scope, node.value, lang)
    if op == "field":
        owner, name = node.value
        if owner == "setting":
            return scope.vocabulary.settings[name].spec.label(lang)
        return scope.slots[owner].kind.fields[name].label(lang)  # type: ignore[union-attr]
    args = [spell(expression, arg, lang, registers) for arg in node.args]
    if op == "call":
        return f"{node.value}({', '.join(args)})"
    if op == "in":
        return f"{args[0]} {'in' if node.value else 'not in'} [{', '.join(args[1:])}]"
    if len(args) == 1:
        return {"group": "({})", "negate": "-{}", "not": "not {}", "keyword": f"{node.value}={{}}"}[op].format(args[0])
    return f" {_WORDS[op](lang) if op in _WORDS else _SIGNS.get(op, op)} ".join(args)


def _preferred(node: Node) -> Node:
    """A value with fallbacks goes by the name of its first choice."""
    if node.op == "call" and node.value == "first_known":
        return _preferred(node.args[0])
    return node._replace(args=tuple(map(_preferred, node.args)))


def _is_formula(node: Node) -> bool:
    """Whether an engineer would read it as mathematics, and not as the rule's own machinery."""
    return (node.op != "call" or node.value in _MATHEMATICS) and all(map(_is_formula, node.args))


@lru_cache(maxsize=4096)
def _in_symbols(expression: Expression, lang: Lang) -> str:
    node = _preferred(expression.node)
    if node.op == "call" and node.value in ("count", "known", "found"):
        what = spell(expression, node.args[0], lang)
        return (
            Text(f"{what}の数", f"number of {what}")
            if node.value == "count"
            else Text(f"{what}の記載", f"{what} given")
        )(lang)
    return spell(expression, node, lang) if _is_formula(node) else ""


def _side(
    expression: Expression, node: Node, registers: Registers, lang: Lang, shown_as: Type, rivals: Iterable[Any] = ()
) -> str:
    value = show_value(expression.part(node).evaluate(registers), shown_as, lang, rivals)
    if node.op in ("text", "number"):
        return value
    steps = [_in_symbols(expression.part(node), lang)]
    if node.op in _ARITHMETIC:
        steps.append(spell(expression, node, lang, registers))
    steps = [step for step in steps if step and step.replace(" ", "") != value.replace(" ", "")]
    return " = ".join(dict.fromkeys((*steps, value)))


@lru_cache(maxsize=4096)
def compared_type(comparison: Expression) -> Type:
    types = [comparison.part(arg).type for arg in comparison.node.args]
    return next((t for t in types if t.shown_in or t.choices), next((t for t in types if not t.zero), types[0]))


def formula(
    expression: Expression, registers: Registers, lang: Lang, node: Node | None = None, tolerated: bool = False
) -> str:
    """Such as `l = 650 mm < l_dv = 677 mm`. The sign shown is the one that is true of the numbers."""
    node = node or expression.node
    if node.op == "or" and (true := [arg for arg in node.args if expression.part(arg).evaluate(registers) is True]):
        return formula(expression, registers, lang, true[0])
    if node.op in ("and", "or"):
        return f" {_WORDS[node.op](lang)} ".join(formula(expression, registers, lang, arg) for arg in node.args)
    if node.op == "group":
        return f"({formula(expression, registers, lang, node.args[0])})"
    if node.op == "not" or (node.op == "call" and node.value in ("surely", "possibly")):
        return formula(expression, registers, lang, node.args[0])
    if node.op == "in":
        listed_as = expression.part(node.args[0]).type
        left, *options = (_side(expression, arg, registers, lang, listed_as) for arg in node.args)
        return f"{left} [{', '.join(options)}]"
    if node.op not in COMPARISONS:
        return _side(expression, node, registers, lang, Type("flag"))
    shown_as = compared_type(expression.part(node))
    holds = expression.part(node).evaluate(registers) is not False
    rivals = [] if holds or tolerated else list(compared_values(expression, registers, node))
    left, right = (_side(expression, arg, registers, lang, shown_as, rivals) for arg in node.args)
    if node.args[1].op == "name" and left.partition(" = ")[0] == right.partition(" = ")[0]:
        right = _OURS(lang) + right
    op = node.op if holds else "≒" if tolerated else _OPPOSITE[node.op]
    if op == "==":
        return left if node.args[1].op in ("text", "number", "flag") else f"{left}, {right}"
    return f"{left} {_SIGNS.get(op, op)} {right}"


def definition(expression: Expression, registers: Registers, lang: Lang) -> str:
    """The right-hand side of `name = ...` with its numbers, or nothing when it would only repeat the value."""
    node = expression.node
    if node.op not in (*_ARITHMETIC, "call") or (node.op == "call" and node.value not in ("min", "max", "sqrt")):
        return ""
    return "" if is_aggregate(node) else spell(expression, node, lang, registers)


def workings(expression: Expression, registers: Registers, node: Node | None = None) -> Iterator[tuple[str, Any]]:
    """The name and the working of each numeric module that the expression really called."""
    node = node or expression.node
    if is_aggregate(node):
        return
    args = node.args
    if node.op == "call" and node.value == "cases":
        taken = (i + 1 for i in range(0, len(args) - 1, 2) if expression.part(args[i]).evaluate(registers) is True)
        args = (args[next(taken, -1)],)
    for arg in args:
        if arg.args:
            yield from workings(expression, registers, arg)
    function = expression.scope.vocabulary.functions.get(node.value) if node.op == "call" else None
    if function and function.working:
        bound = bind_arguments(node.value, function, node.args)
        values = {name: expression.part(arg).evaluate(registers) for name, arg in bound.items()}
        if (function.prepare or missing_among(values.values()) is None) and (worked := function.working(**values)):
            yield node.value, worked


class Template:
    """A sentence with `{expression}`, `{expression:unit}` or `{expression:word}` in it."""

    def __init__(self, text: Text, scope: Scope) -> None:
        self._text = text
        self._scope = scope
        self._holes: dict[str, tuple[Expression, Type | None]] = {}
        for found in _PLACEHOLDER.finditer(text.ja + text.en):
            if found[0] not in self._holes:
                wanted = number_in(found[2]) if found[2] not in (None, "word") else None
                expression = Expression(found[1], scope, wanted)
                if found[2] == "word" and expression.type.base != "text":
                    raise InputError(":word は文字列にだけ使えます", ":word applies only to text")
                self._holes[found[0]] = expression, None if found[2] == "word" else wanted or expression.type

    def render(self, registers: Registers, lang: Lang, rivals: Iterable[Any] | None = None) -> str:
        """Given the values that a check compared, its numbers are told apart from those and from each other."""
        others = [] if rivals is None else [*rivals, *(hole.evaluate(registers) for hole, _ in self._holes.values())]

        def fill(found: re.Match[str]) -> str:
            expression, shown_as = self._holes[found[0]]
            value = expression.evaluate(registers)
            if shown_as or type(value) is Missing:
                return show_value(value, shown_as or expression.type, lang, others)
            return Text("、", ", ")(lang).join(self._word(name, lang) for name in value.split(", "))

        return _PLACEHOLDER.sub(fill, self._text(lang))

    def _word(self, name: str, lang: Lang) -> str:
        word = self._scope.words.get(name) or self._scope.vocabulary.words.get(name)
        return word(lang) if word else name

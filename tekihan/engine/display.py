"""Shows the expression that gave a verdict, with its numbers. No formula is typed a second time."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from tekihan.engine.compiler import bind_arguments, is_aggregate
from tekihan.engine.expression import Expression, Registers
from tekihan.engine.missing import Missing, missing_among
from tekihan.engine.runtime import equal
from tekihan.engine.scope import Function, Scope, Type, number_in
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
_KEPT = 8192  # plans. Each expression is gone through once, and not again for every member.

_Piece = str | Expression  # an expression stands for its value
_Side = Callable[[Registers, Iterable[Any]], str]
_Formula = Callable[[Registers, bool], str]


def show_value(value: Any, value_type: Type, lang: Lang, rivals: Iterable[Any] = ()) -> str:
    """A number gets as many digits as it takes to tell it from its `rivals`."""
    if type(value) is Missing:
        if not value.possible:
            return _NOT_KNOWN(lang)
        ends = (show_value(pick(value.possible), value_type, lang) for pick in (min, max))
        return Text("～", " to ")(lang).join(ends)
    if value_type.base == "number":
        shown_in = value_type.shown_in or value_type.unit
        return _told_apart(value, shown_in, rivals) if rivals else _number(value, shown_in)
    if value_type.base == "flag":
        return _WORDS["true" if value else "false"](lang)
    return value_type.choices.word(value, lang) if value_type.choices else str(value)


@lru_cache(maxsize=32768)
def _number(value: float, shown_in: Unit) -> str:
    return show(float(f"{value:.12g}"), shown_in)  # so that a tie is rounded the same way on every system


def _told_apart(value: float, shown_in: Unit, rivals: Iterable[Any]) -> str:
    value, text = float(f"{value:.12g}"), _number(value, shown_in)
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
    return _filled(_pieces(expression, node, lang, registers is not None), registers or [], lang)


def _filled(pieces: Iterable[_Piece], registers: Registers, lang: Lang) -> str:
    return "".join([p if isinstance(p, str) else show_value(p.evaluate(registers), p.type, lang) for p in pieces])


def _pieces(expression: Expression, node: Node, lang: Lang, in_numbers: bool) -> list[_Piece]:
    scope, op = expression.scope, node.op
    if op == "assumed":
        return _pieces(expression, node.args[0], lang, in_numbers)
    if op == "number":
        return [str(node.value[2])]
    if op in ("text", "flag"):
        return [str(node.value) if op == "text" else show_value(node.value, Type("flag"), lang)]
    if op == "name" and (kind := scope.slots[node.value].kind):
        return [kind.title(lang)]
    if in_numbers and (
        op in ("name", "field")
        or (op == "call" and node.value not in ("min", "max", "abs", "sqrt"))
        or is_aggregate(node)
    ):
        return [expression.part(node)]
    if op == "name":
        return [label(scope, node.value, lang)]
    if op == "field":
        owner, name = node.value
        if owner == "setting":
            return [scope.vocabulary.settings[name].spec.label(lang)]
        return [scope.slots[owner].kind.fields[name].label(lang)]  # type: ignore[union-attr]
    args = [_pieces(expression, arg, lang, in_numbers) for arg in node.args]
    if op == "call":
        return [f"{node.value}(", *_between(", ", args), ")"]
    if op == "in":
        return [*args[0], " in [" if node.value else " not in [", *_between(", ", args[1:]), "]"]
    if op == "group":
        return ["(", *args[0], ")"]
    if len(args) == 1:
        return [{"negate": "-", "not": "not ", "keyword": f"{node.value}="}[op], *args[0]]
    return _between(f" {_WORDS[op](lang) if op in _WORDS else _SIGNS.get(op, op)} ", args)


def _between(separator: str, args: Iterable[list[_Piece]]) -> list[_Piece]:
    return [piece for arg in args for piece in (separator, *arg)][1:]


def _preferred(node: Node) -> Node:
    """A value with fallbacks goes by the name of its first choice."""
    if node.op == "call" and node.value == "first_known":
        return _preferred(node.args[0])
    return node._replace(args=tuple(map(_preferred, node.args)))


def _is_formula(node: Node) -> bool:
    """Whether an engineer would read it as mathematics, and not as the rule's own machinery."""
    return (node.op != "call" or node.value in _MATHEMATICS) and all(map(_is_formula, node.args))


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


def _side(expression: Expression, shown_as: Type, lang: Lang) -> _Side:
    """Such as `b / 2 = 600 mm / 2 = 300 mm`, without a step that only repeats another."""
    evaluate, node = expression.evaluate, expression.node
    symbols = "" if node.op in ("text", "number") else _in_symbols(expression, lang)
    squeezed = symbols.replace(" ", "")
    pieces = _pieces(expression, node, lang, True) if node.op in _ARITHMETIC else None

    def side(registers: Registers, rivals: Iterable[Any]) -> str:
        text = show_value(evaluate(registers), shown_as, lang, rivals)
        value = text.replace(" ", "")
        numbers = _filled(pieces, registers, lang) if pieces else ""
        if numbers and numbers != symbols and numbers.replace(" ", "") != value:
            text = f"{numbers} = {text}"
        return f"{symbols} = {text}" if symbols and squeezed != value else text

    return side


@lru_cache(maxsize=4096)
def compared_type(comparison: Expression) -> Type:
    types = [comparison.part(arg).type for arg in comparison.node.args]
    return next((t for t in types if t.shown_in or t.choices), next((t for t in types if not t.zero), types[0]))


def formula(
    expression: Expression, registers: Registers, lang: Lang, node: Node | None = None, tolerated: bool = False
) -> str:
    """Such as `l = 650 mm < l_dv = 677 mm`. The sign shown is the one that is true of the numbers."""
    return _formula(expression.part(node) if node else expression, lang)(registers, tolerated)


@lru_cache(maxsize=_KEPT)
def _formula(expression: Expression, lang: Lang) -> _Formula:
    node = expression.node
    if node.op in COMPARISONS:
        return _comparison(expression, lang)
    if node.op == "in":
        listed_as = expression.part(node.args[0]).type
        left, *options = (_side(expression.part(arg), listed_as, lang) for arg in node.args)
        return lambda registers, _: f"{left(registers, ())} [{', '.join([o(registers, ()) for o in options])}]"
    if node.op not in ("and", "or", "group", "not") and not (
        node.op == "call" and node.value in ("surely", "possibly")
    ):
        side = _side(expression, Type("flag"), lang)
        return lambda registers, _: side(registers, ())
    terms = [expression.part(arg) for arg in node.args]
    word = f" {_WORDS[node.op](lang)} " if node.op in _WORDS else ""

    def compound(registers: Registers, _tolerated: bool) -> str:
        true = [term for term in terms if term.evaluate(registers) is True] if node.op == "or" else []
        text = word.join([_formula(term, lang)(registers, False) for term in true[:1] or terms])
        return f"({text})" if node.op == "group" else text

    return compound


def _comparison(expression: Expression, lang: Lang) -> _Formula:
    node, evaluate = expression.node, expression.evaluate
    left_side, right_side = (_side(expression.part(arg), compared_type(expression), lang) for arg in node.args)
    sign, against = node.op, node.args[1].op

    def comparison(registers: Registers, tolerated: bool) -> str:
        holds = evaluate(registers) is not False
        rivals = () if holds or tolerated else list(compared_values(expression, registers))
        left, right = left_side(registers, rivals), right_side(registers, rivals)
        if against == "name" and left.partition(" = ")[0] == right.partition(" = ")[0]:
            right = _OURS(lang) + right
        op = sign if holds else "≒" if tolerated else _OPPOSITE[sign]
        if op == "==":
            return left if against in ("text", "number", "flag") else f"{left}, {right}"
        return f"{left} {_SIGNS.get(op, op)} {right}"

    return comparison


def definition(expression: Expression, registers: Registers, lang: Lang) -> str:
    """The right-hand side of `name = ...` with its numbers, or nothing when it would only repeat the value."""
    return _filled(_definition(expression, lang), registers, lang)


@lru_cache(maxsize=_KEPT)
def _definition(expression: Expression, lang: Lang) -> list[_Piece]:
    node = expression.node
    if node.op not in (*_ARITHMETIC, "call") or (node.op == "call" and node.value not in ("min", "max", "sqrt")):
        return []
    return [] if is_aggregate(node) else _pieces(expression, node, lang, True)


def workings(expression: Expression, registers: Registers) -> list[tuple[str, Any]]:
    """The name and the working of each numeric module that the expression really called."""
    found = []
    for name, function, arguments, branches in _calls(expression):
        if not branches or all(_branch_taken(conditions, registers) == number for conditions, number in branches):
            values = {key: argument.evaluate(registers) for key, argument in arguments.items()}
            if function.working and (function.prepare or missing_among(values.values()) is None):
                found.append((name, function.working(**values)))
    return [call for call in found if call[1]]


class _Call(NamedTuple):
    name: str
    function: Function
    arguments: dict[str, Expression]
    branches: tuple[tuple[list[Expression], int], ...]  # of each `cases` around it: its conditions, and which it is in


@lru_cache(maxsize=_KEPT)
def _calls(expression: Expression) -> list[_Call]:
    def within(node: Node, *branches: tuple[list[Expression], int]) -> Iterator[_Call]:
        if is_aggregate(node):
            return
        if node.op == "call" and node.value == "cases":
            conditions = [expression.part(arg) for arg in node.args[:-1:2]]
            for number, arg in enumerate((*node.args[1::2], node.args[-1])):
                yield from within(arg, *branches, (conditions, number))
            return
        for arg in node.args:
            if arg.args:
                yield from within(arg, *branches)
        function = expression.scope.vocabulary.functions.get(node.value) if node.op == "call" else None
        if function and function.working:
            bound = bind_arguments(node.value, function, node.args)
            yield _Call(node.value, function, {name: expression.part(arg) for name, arg in bound.items()}, branches)

    return list(within(expression.node))


def _branch_taken(conditions: list[Expression], registers: Registers) -> int:
    for number, condition in enumerate(conditions):
        if condition.evaluate(registers) is True:
            return number
    return len(conditions)


class Template:
    """A sentence with `{expression}`, `{expression:unit}` or `{expression:word}` in it."""

    def __init__(self, text: Text, scope: Scope) -> None:
        self._text = text
        self._scope = scope
        self.holes: dict[str, tuple[Expression, Type | None]] = {}
        for found in _PLACEHOLDER.finditer(text.ja + text.en):
            if found[0] not in self.holes:
                wanted = number_in(found[2]) if found[2] not in (None, "word") else None
                expression = Expression(found[1], scope, wanted)
                if found[2] == "word" and expression.type.base != "text":
                    raise InputError(":word は文字列にだけ使えます", ":word applies only to text")
                self.holes[found[0]] = expression, None if found[2] == "word" else wanted or expression.type

    def render(self, registers: Registers, lang: Lang, rivals: Iterable[Any] | None = None) -> str:
        """Given the values that a check compared, its numbers are told apart from those and from each other."""
        others = [] if rivals is None else [*rivals, *(hole.evaluate(registers) for hole, _ in self.holes.values())]

        def fill(found: re.Match[str]) -> str:
            expression, shown_as = self.holes[found[0]]
            value = expression.evaluate(registers)
            if shown_as or type(value) is Missing:
                return show_value(value, shown_as or expression.type, lang, others)
            return Text("、", ", ")(lang).join(self._word(name, lang) for name in value.split(", "))

        return _PLACEHOLDER.sub(fill, self._text(lang))

    def _word(self, name: str, lang: Lang) -> str:
        word = self._scope.words.get(name) or self._scope.vocabulary.words.get(name)
        return word(lang) if word else name

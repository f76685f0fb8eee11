"""Parses the expression language. Only what this grammar names can be written, so a rule cannot run code."""

import math
import re
from functools import lru_cache
from typing import Any, NamedTuple

from tekihan.errors import InputError
from tekihan.facts.units import unit

MAX_LENGTH = 4000
MAX_DEPTH = 50
MAX_NODES = 500  # the middle of `a < b < c` counts twice, so a short text can be a huge tree
COMPARISONS = ("<=", ">=", "==", "!=", "<", ">")
KEYWORDS = ("and", "or", "not", "in", "if", "else", "true", "false")

_TOKEN = re.compile(
    rf"""\s*(?:
      (?P<number>[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)
        (?:\s?(?P<unit>%|°|(?!(?:{"|".join(KEYWORDS)})\b)[A-Za-z]+[0-9]?(?:[/*·][A-Za-z]+[0-9]?)*))?
    | '(?P<text>[^']*)' | "(?P<quoted>[^"]*)"
    | (?P<name>[A-Za-z_][A-Za-z0-9_]*)
    | (?P<symbol>\*\*|<=|>=|==|!=|[-+*/<>()\[\],.=^])
    )""",
    re.VERBOSE,
)
_POWER = {"if": 1, "or": 2, "and": 3, "not": 5, "in": 5, "+": 6, "-": 6, "*": 7, "/": 7, "**": 9, "^": 9}
_POWER |= dict.fromkeys(COMPARISONS, 5)


class Node(NamedTuple):
    op: str  # number, text, flag, name, field, call, keyword, group, negate, assumed, or an operator
    args: tuple["Node", ...] = ()
    value: Any = None
    depth: int = 1
    size: int = 1


_TOKENS = {space + sign: Node("symbol", value=sign) for sign in (*_POWER, *"()[],.=", "else") for space in ("", " ")}


class _Parser:
    def __init__(self, source: str) -> None:
        self.source = source
        self.tokens: list[Node] = []
        self.position = self.nesting = end = 0
        while end < len(source):
            found = _TOKEN.match(source, end)
            if found is None:
                raise self.unexpected(source[end:].strip()[:12])
            self.tokens.append(_TOKENS.get(found[0]) or self.token(found))
            end = found.end()
        self.symbols: list[str | None] = [token.value if token.op == "symbol" else None for token in self.tokens]
        self.symbols += [None, None]  # for looking past the end

    def token(self, found: re.Match[str]) -> Node:
        if found["number"]:
            written = unit(found["unit"] or "")
            value = float(found["number"]) * written.scale
            if not math.isfinite(value):
                raise self.unexpected(found["number"])
            return Node("number", value=(value, written, found[0].strip()))
        if found["name"] in ("true", "false"):
            return Node("flag", value=found["name"] == "true")
        if found["name"] and found["name"] not in KEYWORDS:
            return Node("name", value=found["name"])
        if found["name"] or found["symbol"]:
            return Node("symbol", value=found["name"] or found["symbol"])
        return Node("text", value=found["text"] or found["quoted"] or "")

    def unexpected(self, what: str) -> InputError:
        source = self.source[:120]
        return InputError(
            f"式「{source}」の「{what}」を読めません", f"cannot read '{what}' in the expression '{source}'"
        )

    def peek(self, ahead: int = 0) -> str | None:
        return self.symbols[self.position + ahead]

    def take(self) -> Node:
        if self.position == len(self.tokens):
            raise InputError(
                f"式「{self.source[:120]}」が途中で終わっています", f"the expression '{self.source[:120]}' ends early"
            )
        self.position += 1
        return self.tokens[self.position - 1]

    def expect(self, symbol: str) -> None:
        token = self.take()
        if (token.op, token.value) != ("symbol", symbol):
            raise self.unexpected(_spelling(token))

    def expression(self, weakest: int = 0) -> Node:
        self.nesting += 1
        _limit(self.nesting)
        left = self.operand()
        while (op := self.peek()) in _POWER and _POWER[op] > weakest:
            self.take()
            left = self.operation(op, left)
        self.nesting -= 1
        return left

    def operation(self, op: str, left: Node) -> Node:
        if op == "if":
            condition = self.expression(1)
            self.expect("else")
            return _node("call", (condition, left, self.expression()), "cases")
        if op in ("in", "not"):
            if op == "not":
                self.expect("in")
            self.expect("[")
            return _node("in", (left, *self.arguments("]")), op == "in")
        if op in ("**", "^"):
            return _node("**", (left, self.expression(7)))
        right = self.expression(_POWER[op])
        if op in COMPARISONS and left.op in COMPARISONS:
            return _node("and", (left, _node(op, (left.args[1], right))))
        return _node(op, (left, right))

    def operand(self) -> Node:
        token = self.take()
        if token.op == "name":
            if self.peek() == "(":
                self.take()
                return _node("call", self.arguments(")"), token.value)
            if self.peek() == ".":
                self.take()
                return Node("field", value=(token.value, _spelling(self.take())))
        if token.op != "symbol":
            return token
        if token.value == "(":
            inner = self.expression()
            self.expect(")")
            return _node("group", (inner,))
        if token.value == "-":
            return _node("negate", (self.expression(8),))
        if token.value == "not":
            return _node("not", (self.expression(4),))
        raise self.unexpected(token.value)

    def arguments(self, closing: str) -> tuple[Node, ...]:
        items: list[Node] = []
        while self.peek() != closing:
            if self.peek(1) == "=" and closing == ")":
                name = _spelling(self.take())
                self.take()
                items.append(_node("keyword", (self.expression(),), name))
            else:
                items.append(self.expression())
            if self.peek() != closing:
                self.expect(",")
        self.take()
        return tuple(items)


def _spelling(token: Node) -> str:
    return str(token.value[2] if token.op == "number" else token.value)


def _limit(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise InputError(
            "式の入れ子が深すぎます。let で分けてください", "the expression is too deep; split it with let"
        )


def _node(op: str, args: tuple[Node, ...], value: Any = None) -> Node:
    depth = size = 1
    for arg in args:
        depth, size = max(depth, arg.depth + 1), size + arg.size
    _limit(depth)
    if size > MAX_NODES:
        raise _too_long()
    return Node(op, args, value, depth, size)


def _too_long() -> InputError:
    return InputError("式が長すぎます。let で分けてください", "the expression is too long; split it with let")


@lru_cache(maxsize=16384)
def parse(source: str) -> Node:
    if len(source) > MAX_LENGTH:
        raise _too_long()
    parser = _Parser(source.strip())
    node = parser.expression()
    if parser.position < len(parser.tokens):
        raise parser.unexpected(_spelling(parser.take()))
    return node


def conjuncts(node: Node) -> list[Node]:
    return [term for arg in node.args for term in conjuncts(arg)] if node.op == "and" else [node]

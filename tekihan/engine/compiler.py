"""Checks an expression's names and dimensions, and writes it as Python that reads a firing's registers, `r`.

That Python holds only register numbers and the names of constants; no text from a rule reaches it.
"""

import math
import operator
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from tekihan.engine import runtime
from tekihan.engine.missing import Missing, needs
from tekihan.engine.scope import FLAG, PLAIN, TEXT, Function, Scope, Slot, Type, look_up, type_named, type_of
from tekihan.engine.syntax import COMPARISONS, MAX_NODES, Node
from tekihan.errors import InputError
from tekihan.facts.units import NUMBER, Dimension

Code = tuple[str, Type]

_COMPARE = {
    ">=": "at_least({0}, {1})", "<=": "at_least({1}, {0})", "<": "less({0}, {1})", ">": "less({1}, {0})",
    "==": "equal({0}, {1})", "!=": "negation(equal({0}, {1}))",
}  # fmt: skip
# For sifting many rows without a call. Each is false only where the comparison is false.
_ROUGHLY = {
    "<": "type(g := {1} - {0}) is Missing or not -1e308 < g <= 0.0",
    ">": "type(g := {0} - {1}) is Missing or not -1e308 < g <= 0.0",
    ">=": "type(g := (b := {1}) - {0}) is Missing or not NOISE * abs(b) < g < 1e308",
    "<=": "type(g := (b := {0}) - {1}) is Missing or not NOISE * abs(b) < g < 1e308",
}
_NOT = "(w if type(w := {}) is Missing else not w)"  # `w` holds a value only until its next use
_TEXT_ORDER = {">=": operator.ge, "<=": operator.le, "<": operator.lt, ">": operator.gt}
GLOBALS = {"__builtins__": {}, "type": type, "abs": abs, "min": min, "max": max, "zip": zip, "str": str, "Missing": Missing} | {
    name: getattr(runtime, name)
    for name in (
        "at_least", "less", "equal", "negation", "among", "divide", "power", "strictly",
        "printed_step", "source_of", "found", "aggregate", "NOISE", "of_words", "extreme", "end_of",
    )
}  # fmt: skip


class Column(NamedTuple):
    """One field of the fact in one register."""

    register: int
    name: str
    absent: Missing


def bind_arguments(name: str, function: Function, arguments: Sequence[Node]) -> dict[str, Node]:
    positional = [node for node in arguments if node.op != "keyword"]
    bound = dict(zip(function.parameters, positional, strict=False))
    bound |= {node.value: node.args[0] for node in arguments if node.op == "keyword"}
    required = function.parameters.keys() - function.defaults.keys()
    if len(bound) != len(arguments) or not required <= bound.keys() <= function.parameters.keys():
        takes = ", ".join(function.parameters)
        raise InputError(f"{name} の引数は {takes} です", f"{name} takes {takes}")
    return bound


def is_aggregate(node: Node) -> bool:
    named = node.op == "call" and node.value in runtime.AGGREGATES
    return named and sum(arg.op != "keyword" for arg in node.args) == 1


def agree(types: Sequence[Type]) -> Type:
    """The one type that all of these have."""
    leader, shown_in = types[0], None
    if leader.zero:
        leader = next((t for t in types if not t.zero), leader)
    for other in types:
        shown_in = shown_in or other.shown_in
        if other.base != leader.base or not (other.zero or other.dimension == leader.dimension):
            raise InputError(
                f"型または次元が合いません ({leader.name} と {other.name})",
                f"the types or dimensions do not agree ({leader.name} and {other.name})",
            )
    return leader if shown_in is leader.shown_in else leader._replace(shown_in=shown_in)


@lru_cache(maxsize=1024)
def _combine(first: Dimension, second: Dimension, times: float) -> Dimension:
    a, b, c, d = (round(x + y * times, 6) + 0.0 for x, y in zip(first, second, strict=True))
    return a, b, c, d


def _constant(node: Node) -> float | None:
    if node.op == "number":
        return float(node.value[0])
    values = [value for arg in node.args if (value := _constant(arg)) is not None]
    if node.op not in ("group", "negate", "/") or len(values) != len(node.args):
        return None
    if node.op == "/":
        return values[0] / values[1] if values[1] else None
    return -values[0] if node.op == "negate" else values[0]


class Compiler:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.constants: dict[str, Any] = {}
        self.columns: dict[str, Column] = {}  # by the code that reads each
        self.rough: dict[str, str] = {}  # by the exact code
        self.registers: set[int] = set()
        self.ranging: list[int] = []  # the sets whose aggregate we are inside
        self.assuming: list[str] = []  # the assumptions whose value we are inside
        self.temporaries = 0
        self.shows_working = False

    def constant(self, value: Any) -> str:
        name = f"k{len(self.constants)}"
        self.constants[name] = value
        return name

    def temporary(self) -> str:
        self.temporaries += 1
        return f"t{self.temporaries}"

    def typed(self, node: Node, expected: Type) -> str:
        code, actual = self.compile(node)
        agree([expected, actual])
        self.known_choices([node], [expected])
        return code

    def alike(self, nodes: Sequence[Node]) -> tuple[list[str], Type]:
        compiled = [self.compile(node) for node in nodes]
        return [code for code, _ in compiled], agree([value_type for _, value_type in compiled])

    def number(self, node: Node) -> Code:
        code, actual = self.compile(node)
        if actual.base != "number":
            agree([actual._replace(base="number"), actual])
        return code, actual._replace(zero=False) if actual.zero else actual

    def known_choices(self, nodes: Sequence[Node], types: Sequence[Type]) -> None:
        for value_type in types:
            if spec := value_type.choices:
                for node in nodes:
                    if node.op == "text":
                        look_up(spec.choices, node.value, "選択肢", "choice")

    def compile(self, node: Node) -> Code:
        op, args = node.op, node.args
        if op == "number":
            value, written, _ = node.value
            zero = value == 0 and not written.name
            return self.constant(value), Type("number", written.dimension, written if written.name else None, zero=zero)
        if op in ("text", "flag"):
            return self.constant(node.value), TEXT if op == "text" else FLAG
        if op == "name":
            return self.name(node.value)
        if op == "field":
            return self.field(*node.value)
        if op == "call":
            return self.call(node)
        if op == "assumed":
            code, result = self.compile(args[0])
            return self.or_assumed(code, result, args[1]), result
        if op == "group":
            return self.compile(args[0])
        if op in COMPARISONS or op == "in":
            return self.comparison(node), FLAG
        if op == "not":
            return _NOT.format(self.typed(args[0], FLAG)), FLAG
        if op in ("and", "or"):
            settled, neutral = ("False", "True") if op == "and" else ("True", "False")
            first, second, t = self.typed(args[0], FLAG), self.typed(args[1], FLAG), self.temporary()
            otherwise = f"w if (w := {second}) is {settled} or {t} is {neutral} else {t} + w"
            return f"({settled} if ({t} := {first}) is {settled} else {otherwise})", FLAG
        if op == "keyword":
            raise InputError(f"ここに {node.value}= は書けません", f"{node.value}= cannot be used here")
        return self.arithmetic(node)

    def comparison(self, node: Node) -> str:
        compiled = [self.compile(arg) for arg in node.args]
        codes, types = [code for code, _ in compiled], [value_type for _, value_type in compiled]
        agree(types)
        self.known_choices(node.args, types)
        if node.op in _TEXT_ORDER and types[0].base == "text":
            return f"of_words({self.constant(_TEXT_ORDER[node.op])}, {', '.join(codes)})"
        if node.op in ("==", "!=", "in") and node.args[1:] and all(arg.op == "text" for arg in node.args[1:]):
            return self.with_words(node, codes[0], ", ".join(codes[1:]))
        if node.op != "in":
            code = _COMPARE[node.op].format(*codes)
            if node.op in _ROUGHLY:
                self.rough[code] = _ROUGHLY[node.op].format(*codes)
            return code
        return f"among({', '.join(codes)})" if node.value else f"negation(among({', '.join(codes)}))"

    def with_words(self, node: Node, value: str, words: str) -> str:
        """A word that is known is compared without a call."""
        listed = self.constant(frozenset(arg.value for arg in node.args[1:]))
        general = f"{'among' if node.op == 'in' else 'equal'}(w, {words})"
        if node.op == "==" or node.value:
            return f"(w in {listed} if type(w := {value}) is str else {general})"
        return f"(w not in {listed} if type(w := {value}) is str else negation({general}))"

    def arithmetic(self, node: Node) -> Code:
        if node.op in ("+", "-"):
            (left, right), result = self.alike(node.args)
            return f"({left} {node.op} {right})", agree([result._replace(base="number"), result])
        left, first = self.number(node.args[0])
        if node.op == "negate":
            return f"(-{left})", first
        if node.op == "**":
            exponent = _constant(node.args[1])
            if first.dimension != NUMBER and (exponent is None or not math.isfinite(exponent) or abs(exponent) > 12):
                raise InputError(
                    "単位のある量の指数は数値で書いてください", "a quantity's exponent must be a small number"
                )
            dimension = _combine(NUMBER, first.dimension, exponent or 0)
            return f"power({left}, {self.typed(node.args[1], PLAIN)})", Type("number", dimension)
        right, second = self.number(node.args[1])
        dimension = _combine(first.dimension, second.dimension, 1 if node.op == "*" else -1)
        scaled = (
            first if second == PLAIN else second if first == PLAIN and node.op == "*" else Type("number", dimension)
        )
        return (f"({left} * {right})" if node.op == "*" else f"divide({left}, {right})"), scaled

    def slot(self, name: str) -> Slot:
        slot: Slot = look_up(self.scope.slots, name, "名前", "name")
        self.registers.add(slot.number)
        return slot

    def name(self, name: str) -> Code:
        slot = self.slot(name)
        if slot.kind:
            raise InputError(
                f"{name} は表の行です。{name}.項目 と書いてください", f"{name} is a fact; write {name}.field"
            )
        return f"r[{slot.number}]", slot.type

    def fact(self, name: str) -> str:
        slot = self.slot(name)
        if slot.kind is None:
            raise InputError(f"{name} は表の行ではありません", f"{name} is not a fact")
        if slot.many and slot.number not in self.ranging:
            raise InputError(
                f"{name} は集合です。sum や any の中で使ってください", f"{name} is a set; use it inside sum, any, ..."
            )
        return f"e{slot.number}" if slot.many else f"r[{slot.number}]"

    def field(self, owner: str, name: str) -> Code:
        code, field_type = self.stated(owner, name)
        key = f"{owner}.{name}"
        if key not in self.scope.assumed or key in self.assuming:
            return code, field_type
        self.scope.assumed_used.add(key)
        self.assuming.append(key)
        code = self.or_assumed(code, field_type, self.scope.assumed[key])
        self.assuming.pop()
        return code, field_type

    def or_assumed(self, code: str, value_type: Type, assumed: Node) -> str:
        """A formula outside its range is a finding, and no assumption hides that. Nor is one asked for."""
        t = self.temporary()
        if self.temporaries > MAX_NODES * 4:
            raise InputError("仮定の参照が多すぎます", "the assumptions lean on one another too much")
        absent = f"type({t} := {code}) is Missing and not {t}.limits"
        return f"({t}a if {absent} and type({t}a := {self.typed(assumed, value_type)}) is not Missing else {t})"

    def stated(self, owner: str, name: str) -> Code:
        if owner == "setting":
            setting = look_up(self.scope.vocabulary.settings, name, "設定", "setting")
            self.scope.settings_used.add(name)
            return self.constant(setting.value), type_of(setting.spec)
        fact, kind = self.fact(owner), self.scope.slots[owner].kind
        assert kind is not None
        spec = look_up(kind.fields, name, f"{kind.name} に項目", f"{kind.name} field")
        self.scope.fields_used.setdefault((kind.name, name))
        absent = needs(f"{kind.name}.{name}")
        code = f"{fact}.values.get({self.constant(name)}, {self.constant(absent)})"
        self.columns[code] = Column(self.scope.slots[owner].number, name, absent)
        return code, type_of(spec)

    def call(self, node: Node) -> Code:
        name, args = node.value, node.args
        if is_aggregate(node):
            return self.aggregate(node)
        if name in ("min", "max") and args:
            codes, result = self.alike(args)
            return f"extreme({name}, {', '.join(codes)})", result
        if name == "cases" and len(args) % 2:
            conditions = [(self.temporary(), self.typed(arg, FLAG)) for arg in args[:-1:2]]
            values, result = self.alike((*args[1::2], args[-1]))
            branches = (
                f"{value} if ({t} := {condition}) is True else {t} if {t} is not False else "
                for (t, condition), value in zip(conditions, values, strict=False)
            )
            return f"({''.join(branches)}{values[-1]})", result
        if name == "first_known" and args:
            codes, result = self.alike(args)
            names = [self.temporary() for _ in codes]
            tries = (f"{t} if type({t} := {code}) is not Missing else " for t, code in zip(names, codes, strict=True))
            return f"({''.join(tries)}{names[0]})", result
        if len(args) == 1 and (special := self.unary(name, args[0])):
            return special
        if name in runtime.PLAIN_FUNCTIONS and len(args) == len(runtime.PLAIN_FUNCTIONS[name][0]):
            takes, gives, plain = runtime.PLAIN_FUNCTIONS[name]
            codes = [self.typed(arg, type_named(wanted)) for arg, wanted in zip(args, takes, strict=True)]
            apply = "of_words" if takes[0] == "text" else "strictly"
            return f"{apply}({self.constant(plain)}, {', '.join(codes)})", type_named(gives)
        function: Function = look_up(
            self.scope.vocabulary.functions, name, "この引数をとる関数", "such use of the function"
        )
        bound = bind_arguments(name, function, args)
        self.shows_working |= function.working is not None
        codes = [
            self.typed(bound[key], type_of(spec)) if key in bound else self.constant(function.defaults[key])
            for key, spec in function.parameters.items()
        ]
        if function.prepare:
            function.prepare()
            self.scope.tables_used.setdefault(name)
            return f"{self.constant(function.call)}({', '.join(codes)})", type_of(function.result)
        return f"strictly({self.constant(function.call)}, {', '.join(codes)})", type_of(function.result)

    def unary(self, name: str, arg: Node) -> Code | None:
        if name == "known":
            code, _ = self.stated(*arg.value) if arg.op == "field" else self.compile(arg)
            return f"(type({code}) is not Missing)", FLAG
        if name in ("surely", "possibly"):
            return f"({self.typed(arg, FLAG)} is {'True' if name == 'surely' else 'not False'})", FLAG
        if name in ("lowest", "highest"):
            code, result = self.compile(arg)
            return f"end_of({'min' if name == 'lowest' else 'max'}, {code})", result
        if name == "found" and arg.op == "name":
            return f"found({self.fact(arg.value)})", FLAG
        if name == "step" and arg.op == "field":
            return f"printed_step({self.fact(arg.value[0])}, {self.constant(arg.value[1])})", self.number(arg)[1]
        if name == "source" and arg.op == "field":
            self.compile(arg)
            return f"source_of({self.fact(arg.value[0])}, {self.constant(arg.value[1])})", TEXT
        if name == "abs":
            code, result = self.number(arg)
            return f"abs({code})", result
        if name == "sqrt":
            code, result = self.number(arg)
            return f"power({code}, 0.5)", Type("number", _combine(NUMBER, result.dimension, 0.5))
        return None

    def sets_in(self, node: Node) -> set[str]:
        if is_aggregate(node):
            return set()
        name = node.value[0] if node.op == "field" else node.value if node.op == "name" else None
        slot = self.scope.slots.get(name) if name else None
        own = {str(name)} if slot and slot.many and slot.number not in self.ranging else set()
        return own.union(*map(self.sets_in, node.args))

    def aggregate(self, node: Node) -> Code:
        name, (element, *options) = node.value, node.args
        sets = self.sets_in(element)
        if len(sets) != 1 or [(o.op, o.value) for o in options] not in ([], [("keyword", "where")]) or self.ranging:
            raise InputError(
                f"{name}(...) には all で宣言した集合を1つだけ使い、条件は where= で付けます。入れ子にはできません",
                f"{name}(...) ranges over one set declared under all, takes only where=, and cannot be nested",
            )
        slot = self.slot(sets.pop())
        assert slot.kind is not None
        self.ranging.append(slot.number)
        if name == "count":
            code, result = "1.0", PLAIN
            if element.op != "name":
                raise InputError("count(集合, where=条件) と書いてください", "write count(set, where=condition)")
        elif name in ("sum", "mean"):
            code, result = self.number(element)
        elif name in ("min", "max"):
            code, result = self.compile(element)
        else:
            result = TEXT if name == "list" else FLAG
            code = self.typed(element, result)
        keep = self.typed(options[0].args[0], FLAG) if options else "True"
        self.ranging.pop()
        each, empty = f"lambda e{slot.number}", self.constant(needs(slot.kind.name))
        return f"aggregate({self.constant(name)}, r[{slot.number}], {each}: {code}, {each}: {keep}, {empty})", result

"""Follows a check that did not hold back to the one cell that it is about."""

import heapq
from collections.abc import Iterator, Sequence
from itertools import count
from typing import Any

from tekihan.engine.expression import Expression
from tekihan.engine.matching import Agreed
from tekihan.engine.rule import Check
from tekihan.engine.syntax import COMPARISONS, Node
from tekihan.engine.trail import Firing, Trail
from tekihan.errors import InputError
from tekihan.facts.fact import Cell, Fact

_MOST_STEPS = 250
_CHOOSING = ("max", "min", "first_known")
_PASSING = (*COMPARISONS, "group", "negate", "not", "in", "and", "or", "keyword")
_LABELS = (
    "storey",
    "place",
    "mark",
    "direction",
    "axis",
    "position",
    "member",
    "role",
    "floor_above",
    "floor_below",
)

Step = tuple[int, Firing, Expression, Node]  # what it costs to go there, and where


def cells_at_fault(faults: Sequence[tuple[Check, Firing]], trail: Trail) -> list[Cell]:
    """Each check's cell is sought behind its comparison, its sentence's numbers and its condition, in that order.
    Only if none has one are the rule's own conditions tried, which are about its subject more than its fault."""
    found = []
    for check, firing in faults:
        quoted = [hole for hole, _ in check.say.holes.values() if hole.type.base == "number"]
        found.append(_nearest([(0, check.shown), *((2, e) for e in quoted), (4, check.when)], firing, trail))
    if not any(found):
        firings = dict.fromkeys(firing for _, firing in faults)
        found = [_nearest([(0, guard) for guard in firing.part.guards], firing, trail) for firing in firings]
    return list({(cell[:3], cell.spot): cell for cell in found if cell}.values())


def _nearest(starts: list[tuple[int, Expression | None]], firing: Firing, trail: Trail) -> Cell | None:
    """The cell that is reached through the least arithmetic; of two, the one on the left."""
    order = count(0, -1)
    waiting: list[Any] = [(cost, next(order), firing, e, e.node) for cost, e in reversed(starts) if e]
    heapq.heapify(waiting)
    for _ in range(_MOST_STEPS):
        if not waiting:
            break
        cost, _, firing, expression, node = heapq.heappop(waiting)
        fact = _fact_read(firing, expression, node) if node.op == "field" else None
        if fact and (cell := fact.cells.get(node.value[1])):
            return cell
        steps = _into(fact, node.value[1], trail) if fact else _below(firing, expression, node)
        for more, *where in reversed(list(steps)):
            heapq.heappush(waiting, (cost + more, next(order), *where))
    return None


def _fact_read(firing: Firing, expression: Expression, node: Node) -> Fact | None:
    alias, name = node.value
    slot = expression.scope.slots.get(alias)
    if slot is None or name in _LABELS or slot.number >= len(firing.registers):
        return None
    held = firing.registers[slot.number]
    if type(held) is Fact and type(held.values) is Agreed:
        held = list(held.values.facts)
    if type(held) is list:  # of a set, the one whose value was picked out, if one was
        stated = [fact for fact in held if name in fact.values]
        picked = [value for value in firing.registers if type(value) is float]
        held = next((fact for fact in stated if fact.values[name] in picked), stated[0] if stated else None)
    return held if type(held) is Fact else None


def _into(fact: Fact, name: str, trail: Trail) -> Iterator[Step]:
    for support in trail.supports.get(id(fact), [])[:1]:
        for derivation in support.part.derivations:
            if derivation.kind.name == fact.kind and (expression := derivation.fields.get(name)):
                yield 0, support, expression, expression.node


def _below(firing: Firing, expression: Expression, node: Node) -> Iterator[Step]:
    if node.op == "name":
        if let := firing.part.stated.get(node.value) or firing.part.lets.get(node.value):
            yield 0, firing, let, let.node
        return

    def value(of: Node) -> Any:
        try:
            return expression.part(of).evaluate(firing.registers)
        except (InputError, ArithmeticError, LookupError, TypeError):  # it has a meaning only inside its aggregate
            return of

    if node.op == "call" and node.value == "cases":
        pairs = list(zip(node.args[::2], node.args[1::2], strict=False))
        reason, taken = next((pair for pair in pairs if value(pair[0]) is True), (node.args[0], node.args[-1]))
        yield from ((0, firing, expression, taken), (1, firing, expression, reason))
    elif node.op in ("and", "or") or (node.op == "call" and node.value in _CHOOSING and len(node.args) > 1):
        outcome = value(node)
        yield from ((0 if value(arg) == outcome else 3, firing, expression, arg) for arg in node.args)
    else:
        passing = node.op in _PASSING or len(node.args) == 1
        for number, arg in enumerate(node.args):
            is_divisor = number and node.op == "/"  # a ratio is about what is divided
            yield 0 if passing else 4 if is_divisor else 1, firing, expression, arg

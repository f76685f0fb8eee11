"""Writes out what a format 2 rule leaves implicit: the body that its parts share, and the order of its values."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from tekihan.engine.schema import PartSpec
from tekihan.engine.syntax import Node, parse
from tekihan.errors import InputError

_LET_NAME = re.compile(r"(.*?)\s*(?:\[(.*)\])?")
_BY_NAME = ("each", "lookups", "sets", "assume", "bounds")
_LISTED = ("join", "when", "checks", "unless", "derive", "raises")


def let_name(written: str) -> tuple[str, str | None]:
    """`qd [kN]` is the name and the unit to show."""
    found = _LET_NAME.fullmatch(" ".join(written.split()))
    assert found is not None
    return found[1], found[2]


def with_common(own: PartSpec, common: PartSpec) -> PartSpec:
    update: dict[str, Any] = {name: getattr(common, name) | getattr(own, name) for name in _BY_NAME}
    update |= {name: getattr(own, name) + getattr(common, name) for name in _LISTED}
    named = {let_name(written)[0] for written in own.let}
    update["let"] = own.let | {w: source for w, source in common.let.items() if let_name(w)[0] not in named}
    update |= {
        name: getattr(common, name) for name in ("subject", "chart", "ask_once") if name not in own.model_fields_set
    }
    return own.model_copy(update=update)


def in_order_of_use(lets: Mapping[str, str], assumed: Mapping[str, str]) -> list[str]:
    """As written, but each after those that it uses, itself or through an assumed value."""
    written = {let_name(key)[0]: key for key in lets}
    ordered: dict[str, None] = {}
    path: list[str] = []

    def visit(name: str) -> None:
        if name in ordered or name in path:
            return  # a circle is refused when it is compiled, at its own line
        path.append(name)
        if len(path) > 200:
            raise InputError("let の参照が深すぎます", "the lets lean on one another too deeply")
        for source in (lets.get(written.get(name, "")), assumed.get(name)):
            for used in _names_in(source):
                if used in written or used in assumed:
                    visit(used)
        ordered[path.pop()] = None

    for name in written:
        visit(name)
    first = [written[name] for name in ordered if name in written]
    return [*first, *(key for key in lets if key not in first)]


def _names_in(source: str | None) -> Iterator[str]:
    try:
        waiting: list[Node] = [parse(source)] if source else []
    except InputError:
        return  # refused when it is compiled, at its own line
    while waiting:
        node = waiting.pop()
        waiting += reversed(node.args)
        if node.op in ("name", "field"):
            yield node.value if node.op == "name" else ".".join(node.value)

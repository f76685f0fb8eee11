"""Facts about the input itself, so that a doubt about a value is reported like any other finding."""

from collections.abc import Mapping

from tekihan.facts.fact import Cell, Fact
from tekihan.facts.schema import Kind, Value


def problem_fact(
    problem: str, kind: Kind, values: Mapping[str, Value], field: str, details: dict[str, str], cells: dict[str, Cell]
) -> Fact:
    about = kind.member or kind.name.removesuffix("_section")
    if about not in ("column", "beam", "wall"):
        about = "storey" if "storey" in values else "building"
    subject = {name: values[name] for name in ("storey", "place", "mark") if name in values}
    row = " ".join(str(values[name]) for name in kind.key if values[name] and name not in ("storey", "place", "mark"))
    named = " ".join(str(values[name]) for name in kind.key)
    described = {"table": kind.name, "row": named, "field": f"{kind.name}.{field}", "about": about, "case": row}
    return Fact(problem, {**described, **subject, **details}, cells)

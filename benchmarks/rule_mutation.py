"""Do the rules' examples notice when a rule is changed?

    python -m benchmarks.rule_mutation [RULE_ID_PREFIX ...]

Each comparison is flipped, and each number inside a comparison, like each numeric setting, is moved 5 % up and down.
So is each limit in a decision table, which the examples of any rule that uses the table may catch.
A mutant that the rule's own examples miss is then tried on those examples' facts with one value changed at a time. If
any verdict or conclusion then differs from the rule's, it is MISSED; otherwise no input was found that tells them apart.
"""

import copy
import re
import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import product
from typing import Any

from tekihan.engine.chaining import run
from tekihan.engine.examples import example_facts, examples_of, run_examples
from tekihan.engine.matchers import builtin_matcher
from tekihan.engine.rule import Rule
from tekihan.engine.rulebase import RuleBase
from tekihan.engine.strata import Stratum
from tekihan.engine.syntax import COMPARISONS, Node, parse
from tekihan.errors import InputError
from tekihan.facts.fact import Fact
from tekihan.knowledge import load_rules

FLIPPED = {"<=": ">", ">=": "<", "<": ">=", ">": "<=", "==": "!=", "!=": "=="}
MOVES = (1.05, 0.95)
FACTORS = (0.25, 0.5, 0.8, 0.9, 0.94, 0.97, 0.99, 1.01, 1.03, 1.06, 1.1, 1.25, 2, 4)
COUNTED = ("level", "count", "layer", "layers", "legs")  # fields that only whole numbers can fill
LIMIT = re.compile(r"(?:(?<=[<>=])|(?<=[<>=] ))\d+(?:\.\d+)?")
Site = tuple[str | int, ...]


def written(node: Node) -> str:
    args = [written(arg) for arg in node.args]
    forms = {
        "number": lambda: node.value[2],
        "text": lambda: f'"{node.value}"' if "'" in node.value else f"'{node.value}'",
        "flag": lambda: str(node.value).lower(),
        "name": lambda: node.value,
        "field": lambda: ".".join(node.value),
        "call": lambda: f"{node.value}({', '.join(args)})",
        "keyword": lambda: f"{node.value}={args[0]}",
        "group": lambda: f"({args[0]})",
        "negate": lambda: f"-{args[0]}",
        "not": lambda: f"not ({args[0]})",
        "in": lambda: f"{args[0]} {'in' if node.value else 'not in'} [{', '.join(args[1:])}]",
    }
    return forms[node.op]() if node.op in forms else f" {node.op} ".join(args)


def mutations(node: Node, compared: bool = False) -> Iterator[tuple[Node, str]]:
    if node.op in COMPARISONS:
        yield node._replace(op=FLIPPED[node.op]), f"flip {written(node)}"
    if node.op == "number" and compared and node.value[0]:
        value, unit, text = node.value
        for move in MOVES:
            moved = f"{value / unit.scale * move:.9f} {unit.name}".strip()
            yield node._replace(value=(value * move, unit, moved)), f"{text} x {move}"
    for number, arg in enumerate(node.args):
        exponent = node.op == "**" and number == 1
        for mutant, change in () if exponent else mutations(arg, compared or node.op in (*COMPARISONS, "in")):
            where = f" in {written(node)}" if node.op in COMPARISONS and " in " not in change else ""
            yield node._replace(args=(*node.args[:number], mutant, *node.args[number + 1 :])), change + where


def sites(rule: Rule) -> Iterator[tuple[Site, str]]:
    """As they are written, so that what the parts have in common is changed once, for all of them."""
    for top, spec in [((), rule.spec), *((("parts", name), part) for name, part in rule.spec.parts.items())]:
        for name in ("join", "when"):
            yield from (((*top, name, n), source) for n, source in enumerate(getattr(spec, name)))
        yield from (((*top, "let", name), source) for name, source in spec.let.items())
        for section in ("checks", "derive", "raises"):
            for n, item in enumerate(getattr(spec, section)):
                sources = {name: getattr(item, name, None) for name in ("when", "require", "fail_if")}
                yield from (((*top, section, n, name), source) for name, source in sources.items() if source)


def replaced(holder: Any, site: Site, source: str) -> Any:
    if not site:
        return source
    if isinstance(holder, list | dict):
        changed = copy.copy(holder)
        changed[site[0]] = replaced(holder[site[0]], site[1:], source)
        return changed
    return holder.model_copy(update={site[0]: replaced(getattr(holder, site[0]), site[1:], source)})


class Mutated(RuleBase):
    """A rule base with one rule replaced, without loading the others again."""

    def __init__(self, base: RuleBase, rule_id: str, spec: Any, settings: Mapping[str, float]) -> None:
        vars(self).update(vars(base))
        self._made_from = base, rule_id, spec, settings
        old = base.rules[rule_id]
        known = base.vocabulary.settings
        vocabulary = copy.copy(base.vocabulary)
        vocabulary.settings = known | {
            n: known[n]._replace(value=v) for n, v in settings.items() if known[n].value == known[n].default
        }
        new = Rule(spec, old.file, 0, vocabulary, old.content, old.registry)
        swap = dict(zip(old.parts, new.parts, strict=True))
        self.rules = base.rules | {rule_id: new}
        self.strata = [Stratum([swap.get(part, part) for part in parts], recursive) for parts, recursive in base.strata]

    def with_settings(self, settings: Mapping[str, str]) -> RuleBase:
        base, *rest = self._made_from
        return Mutated(base.with_settings(settings), *rest)


def mutants(rules: RuleBase, rule: Rule) -> Iterator[tuple[str, RuleBase]]:
    for site, source in sites(rule):
        for node, change in mutations(parse(source)):
            spec = replaced(rule.spec, site, written(node))
            yield f"{'.'.join(map(str, site))}: {change}", Mutated(rules, rule.id, spec, {})
    for name in sorted({name for part in rule.parts for name in part.scope.settings_used}):
        value = rules.vocabulary.settings[name].value
        # A rounding allowance is tested once, by the rule whose file declares it.
        declared_here = any(file is rule.file and name in content.settings for file, content in rules.files)
        for move in MOVES if type(value) is float and declared_here else ():
            yield f"setting.{name} x {move}", Mutated(rules, rule.id, rule.spec, {name: value * move})


def tables_of(rules: RuleBase, scope: Any) -> set[str]:
    for name in scope.tables_used:
        _ = rules.tables[name].rows
    return set(scope.tables_used).union(*(tables_of(rules, rules.tables[name].scope) for name in scope.tables_used))


def table_mutants(rules: RuleBase, name: str) -> Iterator[tuple[str, RuleBase]]:
    rows = rules.tables[name].spec.rows
    cells = ((("tables", name, "rows", r, c), cell) for r, row in enumerate(rows) for c, cell in enumerate(row[:-1]))
    for site, cell in cells:
        for limit, move in product((found for found in LIMIT.finditer(cell) if float(found[0])), MOVES):
            moved = f"{cell[: limit.start()]}{float(limit[0]) * move:.9f}{cell[limit.end() :]}"
            mutated = copy.copy(rules)
            mutated.files = [(f, replaced(c, site, moved) if name in c.tables else c) for f, c in rules.files]
            yield f"row {site[3] + 1}: {limit[0]} x {move} in {cell}", mutated.with_settings({})


def is_caught(mutated: RuleBase, users: list[Rule], table: str) -> bool:
    try:
        _ = table and mutated.tables[table].rows
    except InputError:  # the change left a gap, or hid a row
        return True
    return any(outcome.problems for rule in users for outcome in run_examples(mutated, rule.id))


def other_values(name: str, value: Any) -> list[Any]:
    if type(value) is bool:
        return [not value]
    if type(value) is not float or not value:
        return []
    return [value - 1, value + 1] if name.endswith(COUNTED) else [value * factor for factor in FACTORS]


def probes(rules: RuleBase, rule: Rule) -> Iterator[tuple[str, list[Fact]]]:
    """What the rule sees in each example, and the same with one number scaled or one flag turned."""
    read = {field for part in rule.parts for field in part.scope.fields_used}
    kinds = {kind for part in rule.parts for kind in (*part.spec.each.values(), *part.consults)}
    for part, example in examples_of(rule):
        trail = run(rules, example_facts(rule, part, example), builtin_matcher)
        own = {id(fact) for firing in trail.firings if firing.part.rule is rule for fact in firing.derived}
        facts = [fact for kind in sorted(kinds) for fact in trail.facts.get(kind, ()) if id(fact) not in own]
        yield example.name, facts
        for number, fact in enumerate(facts):
            for name, value in ((n, v) for n, v in fact.values.items() if (fact.kind, n) in read):
                for new in other_values(name, value):
                    changed = fact._replace(values={**fact.values, name: new})
                    yield (
                        f"'{example.name}' with {fact.kind}.{name} = {new:.6g}",
                        [*facts[:number], changed, *facts[number + 1 :]],
                    )


def conclusions(rules: RuleBase, rule_id: str, inputs: list[list[Fact]]) -> Iterator[Any]:
    alone = copy.copy(rules)
    alone.strata = [
        Stratum(own, s.recursive) for s in rules.strata if (own := [p for p in s.parts if p.rule.id == rule_id])
    ]
    for facts in inputs:
        trail = run(alone, facts, builtin_matcher)
        derived = [
            [v for v in fact.values.values() if type(v) in (str, bool)] for f in trail.firings for fact in f.derived
        ]
        yield [f.status for f in trail.firings if f.status], derived, [need.check for need, _ in trail.raised]


def main(prefixes: tuple[str, ...]) -> int:
    rules = load_rules()
    tally: Counter[str] = Counter()
    chosen = [rule for rule in rules.rules.values() if rule.id.startswith(prefixes or "")]
    used = {r: set().union(*(tables_of(rules, part.scope) for part in r.parts)) for r in rules.rules.values()}
    groups = [(rule.id, [rule], "", mutants(rules, rule)) for rule in chosen]
    for table in sorted(set().union(*(used[rule] for rule in chosen))):
        groups.append((f"table {table}", [r for r in used if table in used[r]], table, table_mutants(rules, table)))

    @cache
    def unchanged(rule: Rule) -> tuple[list[str], list[list[Fact]], list[Any]]:
        named = list(probes(rules, rule))
        inputs = [facts for _, facts in named]
        return [name for name, _ in named], inputs, list(conclusions(rules, rule.id, inputs))

    def witnesses(rule: Rule, mutated: RuleBase) -> Iterator[str]:
        names, inputs, expected = unchanged(rule)
        compared = zip(names, expected, conclusions(mutated, rule.id, inputs), strict=True)
        return (name for name, ours, theirs in compared if ours != theirs)

    for title, users, table, changes in groups:
        for change, mutated in changes:
            if is_caught(mutated, users, table):
                tally["caught"] += 1
                continue
            witness = next((name for rule in users for name in witnesses(rule, mutated)), None)
            tally["missed" if witness else "changed no verdict"] += 1
            if witness:
                print(f"MISSED {title} {change}\n    shown by {witness}", flush=True)
    print(
        f"{tally.total()} mutants: "
        + ", ".join(f"{tally[name]} {name}" for name in ("caught", "changed no verdict", "missed"))
    )
    return 1 if tally["missed"] else 0


if __name__ == "__main__":
    sys.exit(main(tuple(sys.argv[1:])))

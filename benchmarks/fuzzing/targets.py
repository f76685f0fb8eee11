"""Each target takes bytes, and must return or raise InputError."""

import re
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import tekihan
from benchmarks.fuzzing import seeds
from tekihan.engine import display
from tekihan.engine.chaining import run
from tekihan.engine.examples import example_facts, examples_of, run_examples
from tekihan.engine.expression import Expression
from tekihan.engine.matchers import builtin_matcher
from tekihan.errors import InputError
from tekihan.facts import notation, units
from tekihan.facts.models import input_kinds
from tekihan.facts.values import read_value
from tekihan.importers.assembly import building
from tekihan.importers.readers.page import Leaf, Line, Word
from tekihan.importers.tables import pdf
from tekihan.importers.tables.files import InputFile
from tekihan.knowledge import load_rules
from tekihan.review.review import Review
from tekihan.text import normalise
from tekihan.workflows.reporting import Targets, write_reports

_reported: set[frozenset[tuple[str, str]]] = set()


def _text(content: bytes) -> str:
    return content.decode("utf-8", "replace")


def _report(review: Review, folder: Path) -> None:
    """The reports take most of the time, so HTML and Excel are written only for a new mix of rules and statuses."""
    mix = frozenset((result.rule, result.status) for result in review.results)
    if mix in _reported:
        review.to_json()
    else:
        _reported.add(mix)
        write_reports(review, Targets().or_in(folder / "reports"))


def screen(files: dict[str, bytes]) -> Review:
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files.items():
            Path(folder, name).write_bytes(content)
        review = tekihan.check(folder, matcher="builtin")
        for firing in review.trail.firings:
            assert not firing.error, f"{firing.part.rule.id}: {firing.error}"
        _report(review, Path(folder))
    return review


def csv(content: bytes) -> None:
    screen({f"{number}.csv": part for number, part in enumerate(content.split(seeds.NEXT_FILE.encode()))})


def stbridge(content: bytes) -> None:
    screen({"model.stb": content})


def layout(content: bytes) -> None:
    tables = {path.name: path.read_bytes() for path in (seeds.ROOT / "examples/office-sheets").glob("*.csv")}
    screen(tables | {"own.layout.yaml": content})


def bars(content: bytes) -> None:
    for tidy in (notation.tidy_bars, notation.tidy_hoops, notation.tidy_size):
        try:
            tidied = tidy(_text(content))
        except InputError:
            continue
        assert tidy(tidied) == tidied


@cache
def _one_field_of_each_sort() -> list:
    specs = (spec for kind in input_kinds().values() for spec in kind.fields.values())
    return list({(spec.type, spec.unit, spec.tidy, bool(spec.choices)): spec for spec in specs}.values())


def quantities(content: bytes) -> None:
    text = _text(content)
    if found := units.find_unit(text):
        units.show(1.0, found)
        units.show(1.0, units.usual_unit(found.dimension))
    for spec in _one_field_of_each_sort():
        with suppress(InputError):
            value, _ = read_value(text, spec)
            if isinstance(value, float):
                assert abs(value) < float("inf")
                units.show(value, units.unit(spec.unit))


_examples = cache(seeds.parts_with_examples)


@cache
def _firings_of_example(number: int) -> list:
    part, own, example = _examples()[number]
    trail = run(load_rules(), example_facts(part.rule, own, example), builtin_matcher)
    return [firing for firing in trail.firings if firing.part is part][:2]


def expression(content: bytes) -> None:
    number, source = re.fullmatch(r"(?s)([0-9]{0,4})(.*)", _text(content)).groups()
    for firing in _firings_of_example(int(number or 0) % len(_examples())):
        compiled, registers = Expression(source, firing.part.scope), [*firing.registers, "pass", 0.5]
        display.show_value(compiled.evaluate(registers), compiled.type, "ja")
        display.spell(compiled, compiled.node, "ja")
        display.definition(compiled, registers, "en")
        list(display.workings(compiled, registers))
        if compiled.type.base == "flag":
            display.formula(compiled, registers, "ja")


def rule_file(content: bytes) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for role, part in zip(seeds.RULE_FILE_ROLES, content.split(seeds.NEXT_FILE.encode()), strict=False):
            Path(folder, f"own{role}.yaml").write_bytes(part)
        rules = load_rules([Path(folder)], examples=False)
        for rule in (rule for rule in rules.rules.values() if rule.file.path.name == "own.yaml"):
            list(run_examples(rules, rule.id))
            for part, example in list(examples_of(rule))[:2]:
                facts = example_facts(rule, part, example)
                trail = run(rules, facts, builtin_matcher)
                _report(Review(building.Building({}, facts, [], {}, []), rules, trail, "ja"), Path(folder))


def _lines(page: int, text: str) -> list[Line]:
    lines = []
    for row in text.split("\n"):
        spans = (
            (m[0], seeds.columns(row[: m.start()]), seeds.columns(row[: m.end()])) for m in re.finditer(r"\S+", row)
        )
        step = seeds.POINTS_PER_COLUMN
        if words := [Word(normalise(word), left * step, right * step) for word, left, right in spans]:
            lines.append(Line.of(Leaf(page), words))
    return lines


def pdf_rows(content: bytes) -> None:
    report, texts = pdf.Report("a.pdf"), _text(content).split(seeds.NEXT_FILE)
    for number, text in enumerate(texts, 1):
        lines = _lines(number, text)
        words = [
            word._replace(bottom=-9.0 * row, top=7 - 9.0 * row) for row, line in enumerate(lines) for word in line.words
        ]
        text = "\n".join(line.text for line in lines)
        report.read_page(SimpleNamespace(text=text, leaf=Leaf(number), words=words.copy))
    reading = pdf.reading_of("a.pdf", report, len(texts))
    if not reading.set_aside:
        with mock.patch.object(building, "read_file", return_value=InputFile("a.pdf", "0" * 64, reading)):
            screen({"a.pdf": b""})


TARGETS = {
    "csv": (csv, seeds.tables),
    "building": (csv, seeds.buildings),
    "bars": (bars, seeds.bars),
    "quantities": (quantities, seeds.cells),
    "expression": (expression, seeds.expressions),
    "rules": (rule_file, seeds.rule_files),
    "layout": (layout, seeds.layouts),
    "pdf": (pdf_rows, seeds.pages),
    "stbridge": (stbridge, seeds.models),
}

"""Decision tables: a table in the law is a table in the rule. The first row that fits applies."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import pairwise, product
from math import prod
from typing import Any, NamedTuple

from tekihan.engine.expression import Expression
from tekihan.engine.missing import Missing, missing_among, one_of, out_of_range
from tekihan.engine.schema import TableSpec
from tekihan.engine.scope import FLAG, Function, Scope, Type, Vocabulary, spec_named, type_named
from tekihan.engine.syntax import COMPARISONS, Node, parse
from tekihan.errors import InputError
from tekihan.text import Text
from tekihan.yamlfile import YamlFile

ANY, OTHERWISE, OUTSIDE = "any", "otherwise", "outside"
MAX_ROWS = 200
_MAX_COMBINATIONS = 5_000  # of inputs that are tried one by one
_BETWEEN_LIMITS = re.compile(r",\s*(?=[<>=!])")
_UNLISTED = "\0"


class Applied(NamedTuple):
    """The row that applied or, with an input missing, those that still may."""

    table: str
    rows: tuple[int, ...]


class _Row(NamedTuple):
    number: int  # as written; with `across`, one written row is several of these
    cells: list[list[Expression]]  # by input; a cell holds when all its conditions do
    outcome: Expression | None


class DecisionTable:
    def __init__(
        self, name: str, spec: TableSpec, file: YamlFile, vocabulary: Vocabulary, words: Mapping[str, Text]
    ) -> None:
        self.name, self.spec, self._file = name, spec, file
        self.scope = Scope(vocabulary, words)
        for input_name, written in spec.inputs.items():
            self.scope.add(input_name, value_type=type_named(written))
        self._outside = out_of_range(Text(f"「{spec.title.ja}」の表にない値です", f"outside '{spec.title.en}'"))
        self._compiling = False
        self._gapless_for: dict[int, set[int]] | None = None  # by text input, the sets of rows that its words fit

    def as_function(self) -> Function:
        parameters = {name: spec_named(Text(name, name), written) for name, written in self.spec.inputs.items()}
        result = spec_named(self.spec.title, self.spec.gives)
        return Function(parameters, {}, result, self.decide, self._applied, prepare=lambda: self.rows)

    @cached_property
    def rows(self) -> list[_Row]:
        if self._compiling:
            raise InputError(f"表 {self.name} が自身を使っています", f"the table {self.name} uses itself")
        if len(self.spec.rows) > MAX_ROWS:
            raise InputError(f"表は {MAX_ROWS} 行までです", f"a table has at most {MAX_ROWS} rows", self._where())
        self._compiling, rows = True, []
        try:
            for number, written in enumerate(self.spec.rows):
                try:
                    rows += [self._row(number, each) for each in self._spelt_out(written)]
                except InputError as error:
                    raise error.at(self._where(number)) from None
        finally:
            self._compiling = False
        self._refuse_gaps_and_hidden_rows(rows)
        return rows

    def _where(self, *row: int) -> str:
        return f"{self._file.where(('tables', self.name, 'rows', *row))} ({self.name})"

    def _spelt_out(self, written: Sequence[str]) -> list[list[str]]:
        """A cell for every input, and one outcome."""
        names, headings = list(self.spec.inputs), next(iter(self.spec.across.values()), [])
        if self.spec.across and (names[-1:] != list(self.spec.across) or not 0 < len(headings) <= MAX_ROWS):
            raise InputError("across には最後の入力を書きます", "across names the last input, and its values")
        if list(written[:-1]) == [OTHERWISE]:
            return [[*[ANY] * len(names), written[-1]]]
        count, outcomes = len(names) - bool(headings), len(headings) or 1
        if written[:1] == [OTHERWISE]:
            written = [*[ANY] * count, *written[1:]]
        if len(written) != count + outcomes:
            raise InputError(
                f"1行は条件 {count} 個と結果 {outcomes} 個です", f"a row is {count} conditions, then {outcomes} to give"
            )
        pairs = zip(headings, written[count:], strict=False)
        return [[*written[:count], *pair] for pair in pairs] or [list(written)]

    def _row(self, number: int, written: Sequence[str]) -> _Row:
        *cells, outcome = written
        conditions = [
            [Expression(node, self.scope, FLAG) for node in _conditions(name, slot.type, cell.strip())]
            for (name, slot), cell in zip(self.scope.slots.items(), cells, strict=True)
        ]
        gives = type_named(self.spec.gives)
        source = Node("text", value=outcome) if gives.base == "text" else outcome
        return _Row(number, conditions, None if outcome == OUTSIDE else Expression(source, self.scope, gives))

    def decide(self, *inputs: Any) -> Any:
        doubt = missing_among(inputs)
        outcomes = [outcome for each in _each_possible(inputs) for outcome in self._outcomes(each)]
        if doubt is None:
            return outcomes[0]
        if all(outcome is self._outside for outcome in outcomes):
            return self._outside
        # That it may be outside is no finding yet: the missing input is what to ask for.
        return doubt if any(outcome is self._outside for outcome in outcomes) else one_of(outcomes, doubt)

    def _outcomes(self, inputs: Sequence[Any]) -> Iterator[Any]:
        sure = False
        for number, sure in self._fitting(inputs):  # noqa: B007
            yield outcome.evaluate(inputs) if (outcome := self.rows[number].outcome) else self._outside
        if not (sure or self._has_no_gap(inputs)):
            yield self._outside

    def _has_no_gap(self, inputs: Sequence[Any]) -> bool:
        """Whether some row fits, whatever is missing. A missing word is taken for one that the table lists."""
        return (
            self._gapless_for is not None
            and Missing in map(type, inputs)
            and all(
                type(inputs[column]) is Missing
                or _rows_fitted([row.cells[column] for row in self.rows], inputs) in masks
                for column, masks in self._gapless_for.items()
            )
        )

    def _applied(self, **inputs: Any) -> Applied:
        ordered = _each_possible([inputs[name] for name in self.spec.inputs])
        numbers = {self.rows[n].number for each in ordered for n, _ in self._fitting(each)}
        return Applied(self.name, tuple(sorted(numbers)))

    def _fitting(self, inputs: Sequence[Any]) -> Iterator[tuple[int, bool]]:
        """The rows that may fit, up to the first that surely does, and whether each is that one."""
        for number, conditions in enumerate(self._tests):
            sure = True
            for condition in conditions:
                holds = condition(inputs)
                if holds is False:
                    break
                sure = sure and holds is True
            else:
                yield number, sure
                if sure:
                    return

    @cached_property
    def _tests(self) -> list[list[Any]]:
        return [[condition.evaluate for cell in row.cells for condition in cell] for row in self.rows]

    def _refuse_gaps_and_hidden_rows(self, rows: list[_Row]) -> None:
        """Tries each input on both sides of every limit. Limits that depend on other inputs cannot be tried."""
        fitting: dict[tuple[int, bool], tuple[Any, ...]] = {((1 << len(rows)) - 1, True): ()}
        words: dict[int, set[int]] = {}
        for column, slot in enumerate(self.scope.slots.values()):
            cells = [row.cells[column] for row in rows]
            if any(condition.registers != {column} for cell in cells for condition in cell):
                return
            masks = {
                (_rows_fitted(cells, [value] * (column + 1)), value != _UNLISTED): value
                for value in _samples(slot.type, [condition for cell in cells for condition in cell])
            }
            if slot.type.base == "text":
                words[column] = {mask for mask, listed in masks if listed}
            fitting = {
                (mask & other, listed and also): (*sample, value)
                for (mask, listed), sample in fitting.items()
                for (other, also), value in masks.items()
            }
            if len(fitting) > _MAX_COMBINATIONS:
                return
        if (0, True) in fitting:
            gap = ", ".join(f"{name} = {value}" for name, value in zip(self.spec.inputs, fitting[0, True], strict=True))
            raise InputError(
                f"どの行にも当たらない値があります ({gap})。行を足すか、[otherwise, outside] で終えてください",
                f"no row fits {gap}; add one, or end with [otherwise, outside]",
                self._where(),
            )
        self._gapless_for = words if (0, False) in fitting else {}
        reached = {rows[(mask & -mask).bit_length() - 1].number for mask, _ in fitting if mask}
        for number, written in enumerate(self.spec.rows):
            if number not in reached and written != [OTHERWISE, OUTSIDE]:
                raise InputError(
                    "この行は上の行に隠れ、当たることがありません", "the rows above hide this one", self._where(number)
                )


def _conditions(name: str, input_type: Type, cell: str) -> list[Node]:
    if cell == ANY:
        return []
    if input_type.base == "text" and not cell.startswith(COMPARISONS):
        options = (Node("text", value=option.strip()) for option in cell.split(","))
        return [Node("in", (Node("name", value=name), *options), True)]
    limits = _BETWEEN_LIMITS.split(cell)
    nodes = [parse(f"{name} {limit}" if limit.startswith(COMPARISONS) else f"{name} == {limit}") for limit in limits]
    if any(node.op not in COMPARISONS for node in nodes):
        raise InputError(f"「{cell}」は条件として読めません", f"'{cell}' is not a limit or a value")
    return nodes


def _each_possible(inputs: Sequence[Any]) -> Sequence[Sequence[Any]]:
    """A missing word that is known to be one of a few is tried as each."""
    if Missing not in map(type, inputs):
        return (inputs,)
    options = [
        sorted(value.possible) if type(value) is Missing and str in map(type, value.possible) else (value,)
        for value in inputs
    ]
    return list(product(*options)) if prod(map(len, options)) <= _MAX_COMBINATIONS else (inputs,)


def _rows_fitted(cells: Sequence[Sequence[Expression]], inputs: Sequence[Any]) -> int:
    return sum(all(c.evaluate(inputs) is True for c in cell) << number for number, cell in enumerate(cells))


def _samples(input_type: Type, conditions: Sequence[Expression]) -> list[Any]:
    if input_type.base == "flag":
        return [True, False]
    written = (c.part(arg) for c in conditions for arg in c.node.args[1:])
    values = (limit.evaluate(()) for limit in written if not limit.registers)
    limits = sorted({value for value in values if type(value) is not Missing})
    if input_type.base == "text":
        return [*(limits or [""]), _UNLISTED, *(f"{limit}~" for limit in limits if _is_ordered(conditions))]
    if not limits:
        return [0.0]
    beyond = max(abs(limits[0]), abs(limits[-1])) or 1.0
    return [*limits, *((a + b) / 2 for a, b in pairwise(limits)), limits[0] - beyond, limits[-1] + beyond]


def _is_ordered(conditions: Sequence[Expression]) -> bool:
    return any(condition.node.op in ("<", "<=", ">", ">=") for condition in conditions)

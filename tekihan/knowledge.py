"""Puts the knowledge base together: the input kinds, the numeric modules, the rule files and the settings."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from tekihan.calc import calculators
from tekihan.calc.analyses import ANALYSES
from tekihan.calc.calculator import Calculator, OutOfRange, Worked
from tekihan.engine.missing import out_of_range
from tekihan.engine.rule_files import read_rule_file, read_rule_files
from tekihan.engine.rulebase import RuleBase, RuleFiles
from tekihan.engine.scope import Function, look_up
from tekihan.errors import InputError
from tekihan.facts.models import input_kinds
from tekihan.format1 import clashes, with_own_names

BUILT_IN_RULES = Path(__file__).parent / "rules"


def load_rules(
    folders: Iterable[Path] = (), settings: Mapping[str, str] | None = None, *, examples: bool = True
) -> RuleBase:
    """The built-in rules and those in `folders`. Screening has no use for the built-in rules' `examples`."""
    files = [parsed for folder in folders for parsed in _read_rule_files(folder)]
    if files:
        renamed = clashes(files, _built_in(examples))
        files = list(with_own_names(files, renamed))
        settings = {renamed["settings"].get(name, name): value for name, value in (settings or {}).items()}
    return _rule_base(files, settings or {}, examples) if files or settings else _built_in(examples)


def _read_rule_files(folder: Path, examples: bool = True) -> RuleFiles:
    paths = [folder] if folder.is_file() else [p for p in folder.rglob("*") if p.suffix.lower() in (".yaml", ".yml")]
    if not paths:
        raise InputError("ルールファイル (*.yaml) がありません", "holds no rule file (*.yaml)", str(folder))
    loaded = read_rule_files(sorted(paths, key=lambda path: path.parts), _common_phrases(), examples)
    return [(file, content) for file, content, _ in loaded]


@cache
def _common_phrases() -> Mapping[str, Any]:
    return read_rule_file(BUILT_IN_RULES / "common.yaml", {}, examples=False).phrases


def _rule_base(files: RuleFiles, settings: Mapping[str, str], examples: bool) -> RuleBase:
    built_in = _built_in_files(examples)
    return RuleBase([*built_in, *files], input_kinds(), _functions(), settings, len(built_in), ANALYSES)


@cache
def _built_in_files(examples: bool) -> RuleFiles:
    return _read_rule_files(BUILT_IN_RULES, examples)


@cache
def _built_in(examples: bool) -> RuleBase:
    return _rule_base([], {}, examples)


@cache
def _functions() -> dict[str, Function]:
    return {name: _for_rules(calculator) for name, calculator in calculators().items()}


def _for_rules(calculator: Calculator) -> Function:
    specs = enumerate(calculator.parameters.values())
    closed_sets = [(position, spec) for position, spec in specs if spec.choices]

    def outcome(arguments: Sequence[Any]) -> Any:
        try:
            for position, spec in closed_sets:
                if arguments[position] is not None:
                    look_up(spec.choices, arguments[position], "選択肢", "choice")
            return calculator.compute(*arguments)
        except OutOfRange as error:
            return out_of_range(error.reason)
        except InputError as error:
            return out_of_range(error.cause)

    def call(*arguments: Any) -> Any:
        result = outcome(arguments)
        return result.value if type(result) is Worked else result

    def working(**arguments: Any) -> Any:
        given = calculator.defaults | arguments
        result = outcome([given[name] for name in calculator.parameters])
        return result if type(result) is Worked else None

    shown = working if calculator.shows_working else None
    return Function(calculator.parameters, calculator.defaults, calculator.result, call, shown)

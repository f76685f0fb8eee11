"""What users stored with the released version still opens whole, and all that they could name is still there."""

from pathlib import Path

import openpyxl

import tekihan
from tekihan.facts.models import input_kinds
from tekihan.format1 import released_names
from tekihan.importers.inspection import inspect_files
from tekihan.knowledge import load_rules
from tekihan.progress import silent

STORED = Path(__file__).with_name("inputs")


def test_every_released_name_is_kept():
    rules, released = load_rules(examples=False), released_names()
    vocabulary = rules.vocabulary
    for section, names in {"rules": rules.rules, "clauses": rules.clauses, "settings": vocabulary.settings}.items():
        assert sorted(set(released[section]) - names.keys()) == []
    fields = {(kind.name, name) for kind in vocabulary.kinds.values() for name in kind.fields}
    old = {(kind, name) for kind, names in released["kinds"].items() for name in names}
    assert sorted(old - fields) == []
    added = {(kind, name) for kind, name in fields - old if kind in released["kinds"] and kind not in input_kinds()}
    assert sorted(added - vocabulary.optional) == [], "a released rule that derives this kind would not load"
    for name, parameters in released["functions"].items():
        function = vocabulary.functions[name]
        assert list(function.parameters)[: len(parameters)] == parameters
        assert set(function.parameters) - set(parameters) <= function.defaults.keys()


def test_layouts_settings_and_rules_whose_names_have_since_been_taken(cli):
    review = tekihan.check(STORED / "office", rules=STORED / "rules", config=STORED / "settings.yaml")
    assert review.building.unread == []
    own = [(r.subject["storey"], r.status) for r in review.results if r.rule == "capacity.margin_own"]
    assert own == [("1階", "query"), ("2階", "query"), ("3階", "query")]
    settings = review.rules.vocabulary.settings
    assert (settings["near_limit"].value, settings["site_snow_depth_own"].value) == (0.9, 2)
    assert settings["site_snow_depth"].value == settings["site_snow_depth"].default
    assert cli("rules", "test", STORED / "rules").status == 0


def test_every_column_of_the_input_workbook_is_still_read(tmp_path):
    book = openpyxl.load_workbook(STORED / "template.xlsx")
    kinds = {kind.title.ja: kind for kind in input_kinds().values()}
    filled = 0
    for sheet in book.worksheets:
        if sheet["A2"].value == "← 目次":
            specs = {spec.label.ja: spec for spec in kinds[sheet["A1"].value].fields.values()}
            row = 5 + any(cell.value for cell in sheet[5])
            for cell in filter(lambda cell: cell.value, sheet[3]):
                sheet.cell(row, cell.column, sample(specs[cell.value]))
            filled += 1
    book.save(tmp_path / "filled.xlsx")
    (report,) = inspect_files([tmp_path / "filled.xlsx"], [], silent)
    assert filled == 72
    assert [t.titles for t in report.tables if t.unmatched or t.problem] == []
    assert sum(len(table.titles) for table in report.tables) == filled


def sample(spec):
    if spec.choices:
        return spec.word(next(iter(spec.choices)), "ja")
    if spec.type == "number":
        return sum(spec.plausible) / 2 if spec.plausible else 1
    return "はい" if spec.type == "flag" else "1F" if spec.key else None

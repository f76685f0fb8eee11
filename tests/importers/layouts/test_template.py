"""The input workbook stays complete and readable as kinds are added."""

import openpyxl
import pytest

import tekihan
from tekihan.errors import InputError
from tekihan.facts.fact import Origin
from tekihan.facts.models import input_kinds
from tekihan.facts.units import unit
from tekihan.facts.values import read_value
from tekihan.importers.assembly.building import import_building
from tekihan.importers.layouts.layout import load_layouts
from tekihan.importers.layouts.recognition import recognise
from tekihan.importers.table import Row, Table
from tekihan.workflows.template import FIRST_DATA_ROW, HEADER_ROW, write_template
from tests.importers.sheets import refusal

KINDS = [kind for kind in input_kinds().values() if not kind.internal]
both_languages = pytest.mark.parametrize("lang", ["ja", "en"])


@pytest.fixture(scope="module")
def blank(tmp_path_factory):
    paths = {lang: tmp_path_factory.mktemp("template") / f"{lang}.xlsx" for lang in ("ja", "en")}
    for lang, path in paths.items():
        write_template(path, lang)
    return paths


def sample(spec, lang, number):
    """What to type in a cell, and the value that it stands for."""
    if spec.type == "flag":
        return ("はい" if lang == "ja" else "yes"), True
    if spec.choices:
        choice = next(choice for choice in spec.choices if choice not in spec.spread)
        return spec.word(choice, lang), choice
    if spec.type == "number":
        typed = (max(spec.plausible[0], 0) + spec.plausible[1]) / 2 if spec.plausible else 1 + number / 8
        return typed, pytest.approx(typed * unit(spec.unit).scale)
    for text in (f"A{number}", "4-D25", "2-D13@100", "D25"):
        try:
            if read_value(text, spec)[0] == text:
                return text, text
        except InputError:
            continue
    raise AssertionError(f"no sample text suits {spec.label.en}")


@both_languages
def test_a_row_of_every_kind_comes_back(blank, tmp_path, lang):
    workbook = openpyxl.load_workbook(blank[lang])
    sheets = {sheet["A1"].value: sheet for sheet in workbook}
    expected = {}
    for number, kind in enumerate(KINDS):
        sheet, expected[kind.name] = sheets.pop(kind.title(lang)), {}
        for column, (name, spec) in enumerate(kind.fields.items(), 1):
            assert sheet.cell(HEADER_ROW + 1, column).value == spec.label(lang)
            typed, expected[kind.name][name] = sample(
                spec, lang, 100 * number + column if spec.type == "text" else column
            )
            sheet.cell(FIRST_DATA_ROW + 1, column, typed)
    workbook.save(tmp_path / "filled.xlsx")
    building = import_building([tmp_path / "filled.xlsx"])
    assert building.unread == []
    for name, values in expected.items():
        assert values in [dict(fact.values) for fact in building.facts if fact.kind == name], name


@both_languages
def test_every_kind_is_told_by_its_headers_alone(lang):
    layouts, mistaken = load_layouts(), {}
    for kind in KINDS:
        header = Row(1, [spec.label(lang) for spec in kind.fields.values()])
        found = recognise(Table(Origin(""), [header], [Row(2, ["1"] * len(header.cells))]), layouts)
        if found.problem or found.layout.kind is not kind or len(found.bound) != len(kind.fields):
            mistaken[kind.name] = found.problem.en if found.problem else (found.layout.name, found.unmatched)
    assert mistaken == {}


def test_no_titled_table_passes_for_another_when_a_key_is_missing():
    layouts = load_layouts()
    for kind in KINDS:
        for key in (name for name in kind.key if kind.fields[name].blank is None and not kind.fields[name].choices):
            header = Row(1, [spec.label.ja for name, spec in kind.fields.items() if name != key])
            table = Table(Origin(""), [header], [Row(2, ["1"] * len(header.cells))], kind.title.ja)
            assert recognise(table, layouts).problem, (kind.name, key)


def test_an_untitled_table_of_columns_with_no_direction_does_not_pass_for_beams():
    def recognised(storey):
        header = Row(1, [storey, "位置", "符号", "長期せん断力QL", "地震時せん断力QE", "長期M/Qd"])
        return recognise(Table(Origin(""), [header], [Row(2, ["1"] * 6)]), load_layouts())

    assert "has no column for 'Direction'" in recognised("階").problem.en
    assert (recognised("層").layout.name, recognised("層").problem) == ("sabtec_beam_force", None)


def test_it_is_made_for_typing(blank):
    workbook = openpyxl.load_workbook(blank["ja"])
    links = [row[0].hyperlink.location for row in workbook["目次"].iter_rows() if row[0].hyperlink]
    assert [link.rpartition("!")[0].strip("'") for link in links] == workbook.sheetnames[1:-1]
    assert len(links) == len(KINDS)
    sheet = workbook["計算ルート"]
    assert (sheet.freeze_panes, sheet["C4"].value, sheet.column_dimensions["A"].number_format) == ("B5", "m", "@")
    (routes,) = [rule.formula1 for rule in sheet.data_validations.dataValidation if "B5" in rule.sqref]
    assert "ルート2-1" in [cell.value for (cell,) in workbook["選択肢"][routes.partition("!")[2].replace("$", "")]]


def test_empty_sheets_are_skipped_and_the_version_is_checked(blank, tmp_path):
    workbook = openpyxl.load_workbook(blank["ja"])
    workbook["設計方針"]["B5"] = "S"
    workbook.save(tmp_path / "a.xlsx")
    building = import_building([tmp_path / "a.xlsx"])
    assert ([fact[:2] for fact in building.facts], building.unread) == ([("declaration", {"structure": "S"})], [])
    workbook["目次"]["D1"] = "tekihan-template 2"
    workbook.save(tmp_path / "a.xlsx")
    assert "has format 2" in refusal(import_building, [tmp_path / "a.xlsx"])


def test_an_existing_workbook_is_replaced_only_by_force(tmp_path):
    path = tmp_path / "a.xlsx"
    path.write_bytes(b"filled in")
    assert "--force" in refusal(write_template, path)
    assert path.read_bytes() == b"filled in"
    assert write_template(path, force=True) == len(KINDS) and path.read_bytes().startswith(b"PK")
    assert ".xlsx" in refusal(write_template, tmp_path / "a.csv")


def test_a_blank_template_beside_real_input_is_listed_and_no_obstacle(tmp_path):
    write_template(tmp_path / "blank.xlsx", "ja")
    (tmp_path / "drift.csv").write_text("階,方向,層間変形角\n1F,全方向,1/300\n", encoding="utf-8")
    review = tekihan.check(tmp_path)
    assert [unread.file for unread in review.building.unread] == ["blank.xlsx"]
    assert {result.status for result in review.results if result.rule == "storey.drift"} == {"pass"}

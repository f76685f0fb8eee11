"""A model and result tables of one building merge, however each labels it."""

import pytest

from tests.importers.tables.stbridge.models import FLOORS, Model, field, rows

A, B = (0, 0), (6000, 0)


def model_file(folder, floors=FLOORS, marks=("C1", "C1", "G1")):
    model = Model(floors).column(A, name=marks[0]).column(A, 4000, 7500, name=marks[1])
    return model.girder(A, B, 7500, name=marks[2]).girder(A, B).save(folder)


def table(folder, text, name="results.csv"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def results(folder, storeys=("1F", "2F", "RFL"), marks=("1C1", "2C1", "RG1"), dx=600, b=400, place="X1-Y1"):
    return table(
        folder,
        f"RC柱断面\n階,符号,Dx,Dy\n{storeys[0]},{marks[0]},600,800\n{storeys[1]},{marks[1]},{dx},800\n\n"
        f"RC梁断面\n層,符号,b,D\n{storeys[2]},{marks[2]},{b},700\n\n"
        f"検定比一覧\n部材,階,位置,符号,曲げ検定比\n柱,{storeys[1]},{place},{marks[1]},0.5\n",
    )


CASES = {
    "floors and prefixes": ({}, {}),
    "階": ({}, {"storeys": ("1階", "2階", "R階")}),
    "lower case": ({}, {"storeys": ("1f", "2f", "rfl"), "marks": ("c1", "2c1", "rg1"), "place": "x1-y1"}),
    "axes the other way round": ({}, {"place": "Y1-X1"}),
    "the prefix in the model": ({"marks": ("1C1", "2C1", "RG1")}, {"marks": ("C1", "C1", "G1")}),
    "floors named Z": ({"floors": {"Z1": 0, "Z2": 4000, "Z3": 7500}}, {}),
    "a numbered roof": ({"floors": {"1FL": 0, "2FL": 4000, "3FL": 7500}, "marks": ("C1", "C1", "3G1")}, {}),
    "a mezzanine": (
        {"floors": {"1FL": 0, "M2FL": 4000, "RFL": 7500}},
        {"storeys": ("1F", "M2F", "RFL"), "marks": ("C1", "M2C1", "G1")},
    ),
    "a penthouse": (
        {"floors": {"1FL": 0, "RFL": 4000, "PHRFL": 7500}},
        {"storeys": ("1F", "PH1F", "PHRFL"), "marks": ("1C1", "PH1C1", "PHRG1")},
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_only_a_differing_section_conflicts(tmp_path, case):
    ours, theirs = CASES[case]
    files = [model_file(tmp_path, **ours), results(tmp_path, **theirs)]
    assert rows(files, "input_conflict") == []
    assert [len(rows(files, kind)) for kind in ("storey", "column", "column_section", "beam_section")] == [2, 2, 4, 6]
    results(tmp_path, **theirs, dx=650, b=450)
    storeys = theirs.get("storeys", ("1F", "2F", "RFL"))
    found = {(row["storey"], row["field"]) for row in rows(files, "input_conflict")}
    assert found == {(storeys[1].upper(), "column_section.dx"), (storeys[2].upper(), "beam_section.b")}


def test_the_results_labels_are_kept_and_a_lone_model_keeps_its_own(tmp_path):
    model = model_file(tmp_path)
    assert field(model, "column", "mark", by="storey") == {"1FL": "C1", "2FL": "C1"}
    assert field([model, results(tmp_path)], "column", "mark", by="storey") == {"1F": "1C1", "2F": "2C1"}


def test_another_mark_at_one_place_conflicts(tmp_path):
    files = [model_file(tmp_path), table(tmp_path, "柱配置\n階,位置,符号\n1F,X1-Y1,1C1\n2F,X1-Y1,2C2\n")]
    assert [row["field"] for row in rows(files, "input_conflict")] == ["column.mark"]


def test_two_marks_of_one_file_never_become_one(tmp_path):
    sections = table(tmp_path, "RC柱断面\n階,符号,Dx,Dy\n2F,C1,600,800\n2F,2C1,900,900\n")
    files = [model_file(tmp_path), sections]
    assert rows(files, "input_conflict") == []
    assert {row["mark"] for row in rows(files, "column_section") if row["storey"] == "2F"} == {"C1", "2C1"}


def test_what_the_designer_states_beats_what_geometry_suggests(tmp_path):
    stated = table(tmp_path, "柱配置\n階,位置,内法高さ(mm)\n1F,X1-Y1,1500\n")
    files = [model_file(tmp_path), stated]
    assert rows(files, "input_conflict") == []
    assert field(files, "column", "clear_height", by="storey") == {"1F": 1500, "2FL": 2800}


@pytest.mark.parametrize(("bars", "conflicts"), [("4/0-D25,2-D13D10@200,SD295", 0), ("4/1-D25,2-D13@200,SD345", 9)])
def test_two_tables_that_spell_things_differently(tmp_path, bars, conflicts):
    header = "RC梁断面\n層,符号,上端筋,あばら筋,あばら筋材料\n"
    first = table(tmp_path, f"{header}2FL,2G1,4-D25,2-D10D13@200,SD295A\n")
    second = table(tmp_path, f"{header}2階,g1,{bars}\n", "drawings.csv")
    assert len(rows([first, second], "beam_section")) == 3
    assert len(rows([first, second], "input_conflict")) == conflicts

"""Whatever table a form is filled in for, the importers read back what was typed."""

import pytest

from tekihan.app import typed
from tekihan.app.folder import Shelf
from tekihan.facts.models import input_kinds
from tekihan.facts.units import unit
from tekihan.importers.assembly.building import import_building
from tests.shared_data import EXAMPLES


@pytest.fixture(scope="module")
def one_row_of_each_table():
    rows = {}
    for folder in sorted(path for path in EXAMPLES.iterdir() if any(path.glob("*.csv"))):
        for fact in import_building([folder]).facts:
            kind = input_kinds()[fact.kind]
            stated = {name: value for name, value in fact.values.items() if name in fact.cells and value != ""}
            if not kind.internal and stated.keys() - set(kind.key):
                rows.setdefault(fact.kind, stated)
    return rows


def as_typed(value, spec):
    if spec.type == "number":
        return f"{value / unit(spec.unit).scale:.12g}"
    return {True: "はい", False: "いいえ"}.get(value, value)


def test_every_table_of_the_examples(one_row_of_each_table, tmp_path):
    assert len(one_row_of_each_table) > 40
    round, misread = Shelf(tmp_path).new_job("a", "ja").round, []
    for name, values in one_row_of_each_table.items():
        fields = input_kinds()[name].fields
        row = {field: as_typed(value, fields[field]) for field, value in values.items()}
        typed.save(round, {name: typed.checked(name, [row])}, "ja")
        read = [fact.values for fact in import_building([round.inputs]).facts if fact.kind == name]
        if not any({field: each.get(field) for field in values} == pytest.approx(values) for each in read):
            misread.append(name)
    assert misread == []

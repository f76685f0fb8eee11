import pytest

from tekihan.facts.models import input_kinds
from tekihan.facts.units import NUMBER, unit
from tests.importers.sheets import from_csv, refusal, values


def test_every_field_with_a_dimension_has_a_plausible_range():
    fields = [(kind.name, name, spec) for kind in input_kinds().values() for name, spec in kind.fields.items()]
    dimensioned = [field for field in fields if field[2].type == "number" and unit(field[2].unit).dimension != NUMBER]
    assert len(dimensioned) > 200
    assert [(kind, name) for kind, name, spec in dimensioned if not spec.plausible or spec.plausible[1] >= 1e20] == []


@pytest.mark.parametrize(
    ("text", "field"), [("階,方向,Qu\n1F,X+,53000000\n", "qu"), ("階,方向,Ds,Qu\n1F,X+,30,5\n", "ds")]
)
def test_a_value_in_the_wrong_unit_is_withheld(tmp_path, text, field):
    building = from_csv(tmp_path, text)
    assert values(building, "storey_capacity", field) == [(None,)]
    assert values(building, "implausible_value", "field") == [(f"storey_capacity.{field}",)]


def test_a_default_range_leaves_zero_and_the_sign_to_the_model(tmp_path):
    assert values(from_csv(tmp_path, "階,方向,ΣAw,ΣAc\n1F,X,0,900000\n"), "wall_quantity", "walls") == [(0,)]
    assert "negative" in refusal(from_csv, tmp_path, "階,方向,ΣAw,ΣAc\n1F,X,-5,900000\n")

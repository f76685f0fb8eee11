"""Steel members, the model's defaults, and the list of what was left unread."""

import pytest

from tekihan.importers.assembly.building import import_building
from tests.importers.tables.stbridge.models import Model, beam_section, column_section, field, rows

SHAPES = """<StbSecSteel>
<StbSecRoll-H name="a" type="H" A="500" B="200" t1="10" t2="16" r="13"/>
<StbSecBuild-H name="b" A="500" B="250" t1="12" t2="22"/>
<StbSecRoll-BOX name="c" type="BCR" A="350" B="350" t="12" r="30"/>
<StbSecRoll-L name="d" type="BACKTOBACK" A="75" B="75" t1="6" t2="6"/>
<StbSecRoll-T name="e" A="200" B="200" t1="8" t2="13"/>
</StbSecSteel>"""
BARS = (
    '<StbSecBarColumn_RC_RectSame D_main="D22" N_main_X_1st="3" N_main_Y_1st="3" N_main_total="8" {}>'
    "{}</StbSecBarColumn_RC_RectSame>"
)


def steel(kind, inner, figure=""):
    return (
        f'<StbSec{kind}_S id="1" name="{kind[0]}1"><StbSecSteelFigure{kind}_S {figure}>{inner}'
        f"</StbSecSteelFigure{kind}_S></StbSec{kind}_S>"
    )


def unread(path):
    return [note.table for note in import_building([path]).unread]


@pytest.mark.parametrize(
    "inner",
    [
        '<StbSecSteelBeam_S_Joint pos="START" shape="b" strength_main="SN490B"/>'
        '<StbSecSteelBeam_S_Joint pos="CENTER" shape="a" strength_main="SN490B"/>',
        '<StbSecSteelBeam_S_Shape order="3"><StbSecSteelBeamStraight shape="a"/></StbSecSteelBeam_S_Shape>'
        '<StbSecSteelBeam_S_Shape order="1"><StbSecSteelBeamStraight shape="b" strength_main="SN490B"/>'
        '</StbSecSteelBeam_S_Shape><StbSecSteelBeam_S_Shape order="2"><StbSecSteelBeamStraight shape="a"/>'
        "</StbSecSteelBeam_S_Shape>",
    ],
)
def test_a_girder_with_a_heavier_end_and_a_pin(tmp_path, inner):
    model = Model().girder((6000, 0), (0, 0), kind_structure="S", condition_start="PIN")
    model.sections = {"beam": steel("Beam", inner), "shapes": SHAPES}
    path = model.save(tmp_path)
    [section] = rows(path, "steel_section")
    assert (section["start_section"], section["section"]) == ("BH-500×250×12×22", "H-500×200×10×16")
    assert (section["role"], section["storey"], section["grade"]) == ("beam", "2FL", "SN490B")
    assert field(path, "steel_beam", "pinned") == {"Y1-X1-X2": "right"}
    assert unread(path) == []


def test_only_the_lowest_column_has_a_base(tmp_path):
    model = Model().column((0, 0), kind_structure="S").column((0, 0), 4000, 7500, kind_structure="S")
    same = '<StbSecSteelColumn_S_Same shape="c" strength_main="BCR295"/>'
    model.sections = {"column": steel("Column", same, 'base_type="EXPOSE"'), "shapes": SHAPES}
    path = model.save(tmp_path)
    assert {row["section"] for row in rows(path, "steel_section")} == {"□-350×350×12×30"}
    assert field(path, "column_base", "form", by="storey") == {"1FL": "exposed"}


@pytest.mark.parametrize(("shape", "name", "listed"), [("d", "2L-75×75×6", []), ("e", None, ["StbSecRoll-T"])])
def test_a_cross_is_one_brace(tmp_path, shape, name, listed):
    model = Model().column((0, 0))
    for low, high in (((0, 0), (6000, 0)), ((6000, 0), (0, 0))):
        ends = {"id_node_start": model.node(low, 0), "id_node_end": model.node(high, 4000)}
        model.add("StbBrace", kind_structure="S", feature_brace="TENSION", **ends)
    model.sections |= {"brace": steel("Brace", f'<StbSecSteelBrace_S_Same shape="{shape}"/>'), "shapes": SHAPES}
    path = model.save(tmp_path)
    assert field(path, "brace", "length") == {"Y1-X1-X2": pytest.approx(7211.1, abs=0.1)}
    assert [row.get("section") for row in rows(path, "steel_section")] == [name]
    assert unread(path) == listed


@pytest.mark.parametrize(
    ("applied", "holder", "cover"), [("true", "", 45), ("false", "", None), ("true", 'depth_cover_top="60"', 60)]
)
def test_the_default_cover_yields_to_the_sections_own(tmp_path, applied, holder, cover):
    common = f'<StbBeam_RC_RebarPositionApply set_default="{applied}" depth_cover_top_bottom="45"/>'
    model = Model(common=f"<StbApplyConditionsList>{common}</StbApplyConditionsList>").girder((0, 0), (6000, 0))
    model.sections["beam"] = beam_section('<StbSecBarBeam_RC_Same D_main="D22" N_main_top_1st="3"/>', holder=holder)
    assert {row.get("cover") for row in rows(model.save(tmp_path), "beam_section")} == {cover}


def test_additional_bars_count_when_they_are_structural(tmp_path):
    extra = '<StbSecBarColumnAdditional D="{}" X="200" Y="60" isStructural="{}"/>'
    bars = extra.format("D22", "true") * 2 + extra.format("D22", "false") + extra.format("D13", "true")
    model = Model().column((0, 0))
    model.sections["column"] = column_section(BARS.format("", bars))
    path = model.save(tmp_path)
    assert {row["bar_count"] for row in rows(path, "column_section")} == {10}
    assert "StbSecBarColumnAdditional" in unread(path)


def test_what_is_not_read_is_listed_unless_it_says_nothing(tmp_path):
    model = Model().column((0, 0), thickness_add_start_X=150, thickness_add_end_X="0.0", condition_top="FIX")
    model.sections["column"] = column_section(BARS.format('N_axial="4"', ""))
    model.add("StbDampingDevice")
    assert sorted(unread(model.save(tmp_path))) == [
        "StbColumn thickness_add_start_x", "StbDampingDevice", "StbSecBarColumn_RC_RectSame n_axial",
    ]  # fmt: skip

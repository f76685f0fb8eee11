"""Places, and which member meets or stands on which. Lengths are worked from the coordinates."""

import pytest

from tests.importers.tables.stbridge.models import Model, beam_section, column_section, field, rows

A, B, C, D = (0, 0), (6000, 0), (12000, 0), (0, 5000)
UPPER = {"bottom": 4000, "top": 7500}


def test_places_are_spelt_as_in_result_files_whichever_way_a_member_was_drawn(tmp_path):
    path = Model().column(B).girder(B, A).girder(A, D).girder(D, B).wall(C, B).save(tmp_path)
    assert field(path, "column", "storey") == {"X2-Y1": "1FL"}
    assert field(path, "beam", "left_joint") == {"Y1-X1-X2": "X1-Y1", "X1-Y1-Y2": "X1-Y1", "X1-Y2-X2-Y1": "X1-Y2"}
    assert field(path, "beam", "mirrored") == {"Y1-X1-X2": True, "X1-Y1-Y2": False, "X1-Y2-X2-Y1": False}
    assert field(path, "beam", "skew")["X1-Y2-X2-Y1"] == 39.81  # atan(5/6)
    assert field(path, "wall", "axis") == {"Y1-X2-X3": "X"}


def test_places_off_the_axes_and_twins_stay_apart(tmp_path):
    path = Model().column((1500, 0)).column((5000, -200)).column(A).column(A).save(tmp_path)
    assert set(field(path, "column", "x")) == {"X1+1500-Y1", "X2▲1000-Y1▲200", "X1-Y1", "X1-Y1#2"}


def test_a_node_moved_off_its_axis_keeps_the_axis_that_lists_it(tmp_path):
    path = Model().column((6300, 0)).save(tmp_path)
    listed = '"6000"><StbNodeIdList><StbNodeId id="1"/></StbNodeIdList></StbParallelAxis>'
    path.write_text(path.read_text("utf-8").replace('distance="6000"/>', f"distance={listed}"), "utf-8")
    assert field(path, "column", "x") == {"X2-Y1": 6300}


def test_a_model_with_no_axes_or_floors(tmp_path):
    path = Model(floors={}, axes={}).column(B).column(B, **UPPER).save(tmp_path)
    assert field(path, "column", "place", by="storey") == {"Z+0": "X+6000-Y+0", "Z+4000": "X+6000-Y+0"}


def test_storeys_take_their_level_from_the_names(tmp_path):
    floors = {"B1FL": -3000, "1FL": 0, "RFL": 4000, "PHRFL": 7000}
    storeys = rows(Model(floors).column(A).save(tmp_path), "storey")
    assert [(s["storey"], s["level"], s["use"], s["height"]) for s in storeys] == [
        ("1FL", 1, "ordinary", 4000),
        ("B1FL", 0, "basement", 3000),
        ("RFL", 2, "penthouse", 3000),
    ]


def test_clear_lengths_follow_the_columns_turn_and_offset(tmp_path):
    model = Model().column(A).column(B, rotate=90, offset_top_X=100).column(D).girder(A, B).girder(A, D)
    path = model.save(tmp_path)
    assert field(path, "beam", "clear_length") == {"Y1-X1-X2": 6000 - 300 - (400 - 100), "X1-Y1-Y2": 5000 - 800}


def test_clear_height_runs_to_the_lowest_soffit(tmp_path):
    model = (
        Model()
        .column(A)
        .column(B)
        .column(C)
        .girder(A, B, offset_end_Z=-100)
        .girder(B, C, kind_structure="S", id_section=9)
    )
    haunch = zip(("START", "CENTER", "END"), (900, 700, 700), strict=True)
    figure = "".join(f'<StbSecBeam_RC_Haunch pos="{pos}" width="400" depth="{depth}"/>' for pos, depth in haunch)
    model.sections["beam"] = beam_section(figure=figure)
    assert field(model.save(tmp_path), "column", "clear_height") == {"X1-Y1": 3100, "X2-Y1": None, "X3-Y1": None}
    del model.members[-1]
    assert field(model.save(tmp_path), "column", "clear_height") == {"X1-Y1": 3100, "X2-Y1": 3200, "X3-Y1": 4000}


def test_a_column_on_a_girder_is_discontinued(tmp_path):
    model = Model().column(A).wall(A, D).add("StbFooting", id_node=99)
    model.nodes[(*C, 4000)] = 99
    for point in (A, B, C, (0, 2500)):
        model.column(point, **UPPER)
    upper = {row["place"]: row["supported"] for row in rows(model.save(tmp_path), "column") if row["storey"] == "2FL"}
    assert upper == {"X1-Y1": True, "X2-Y1": False, "X3-Y1": True, "X1-Y1+2500": True}


@pytest.mark.parametrize(
    ("beneath", "kind", "supported"),
    [
        ((A, B), "WALL_SHEAR", True),
        ((A, C), "WALL_SHEAR", True),
        (((3000, 0), C), "WALL_SHEAR", True),
        (((3100, 0), C), "WALL_SHEAR", False),
        ((A, D), "WALL_SHEAR", False),
        ((A, B), "WALL_NORMAL", False),
    ],
)
def test_a_shear_wall_needs_one_beneath_half_its_length(tmp_path, beneath, kind, supported):
    model = Model().wall(*beneath, kind_wall=kind).wall(A, B, **UPPER, kind_wall="WALL_SHEAR")
    assert field(model.save(tmp_path), "wall", "supported", by="storey") == {"1FL": True, "2FL": supported}


def test_normal_walls_are_not_called_secondary_when_no_wall_is_marked(tmp_path):
    model = Model().wall(A, (400, 0), kind_wall="WALL_NORMAL").wall((400, 0), B, kind_wall="WALL_NORMAL")
    path = model.wall(B, C, top=900).wall(A, D, slit_bottom=25).save(tmp_path)
    unclassed = {"Y1-X1-X1+400": None, "Y1-X1+400-X2": None}
    assert field(path, "wall", "shear_wall") == unclassed | {"Y1-X2-X3": False, "X1-Y1-Y2": False}
    assert field(path, "wall", "run_length")["Y1-X1-X1+400"] == 6000
    assert field(path, "storey", "structure", by="storey")["1FL"] == "WRC"


def test_a_girder_with_one_free_end_is_a_cantilever(tmp_path):
    model = Model().column(A).column(B).girder(A, B).girder(B, (8000, 0)).column(D).girder(D, (3000, 0))
    beams = {row["place"]: row for row in rows(model.save(tmp_path), "beam")}
    assert [place for place, row in beams.items() if row["cantilever"]] == ["Y1-X2-X2+2000"]
    assert beams["Y1-X2-X2+2000"]["clear_length"] == 1700


def test_one_mark_with_two_sections_in_a_storey_is_no_conflict(tmp_path):
    model = Model().column(A, id_section=2).column(B).column(C)
    model.sections["other"] = column_section(figure='<StbSecColumn_RC_Circle D="700"/>', id=2)
    path = model.save(tmp_path)
    assert field(path, "column", "mark") == {"X1-Y1": "C1#2", "X2-Y1": "C1", "X3-Y1": "C1"}
    assert field(path, "column_section", "dx", by="mark") == {"C1": 600, "C1#2": 700}

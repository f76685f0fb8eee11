"""Each version's way of writing bars, materials and openings."""

import pytest

from tekihan.importers.assembly.building import import_building
from tests.importers.tables.stbridge.models import Model, beam_section, column_section, field, rows, wall_section

A, B = (0, 0), (6000, 0)


def section_rows(tmp_path, kind, section, **options):
    model = Model(**options).column(A).girder(A, B).wall(A, B)
    model.sections[kind] = section
    path = model.save(tmp_path)
    assert rows(path, "implausible_value") + rows(path, "input_conflict") == []
    return {row.get("position"): row for row in rows(path, f"{kind}_section")}


def has(row, **expected):
    assert {name: row.get(name) for name in expected} == expected


def test_a_second_layer_is_not_a_second_diameter(tmp_path):
    bars = "".join(
        f'<StbSecBarColumn_RC_RectNotSame pos="{pos}" D_main="D25" D_2nd_main="D19" D_band="D13" pitch_band="100" '
        f'N_main_X_1st="4" N_main_Y_1st="3" {more} N_band_direction_X="4" N_band_direction_Y="2"/>'
        for pos, more in (("BASE", 'N_main_X_2nd="2"'), ("TOP", 'N_2nd_main_X_1st="2"'))
    )
    found = section_rows(tmp_path, "column", column_section(bars, holder='center_start_X="70" center_end_X="70"'))
    has(found["bottom"], bars_x="4/2-D25", bars_y="3-D25", hoops_x="4-D13@100", hoops_y="2-D13@100", dt_x=None)
    has(found["top"], bars_x="4-D25+2-D19", dt_x=70, cover=None, dx=600, dy=800, fc=24)


def test_zero_means_not_given(tmp_path):
    bars = (
        '<StbSecBarColumn_RC_RectSame D_main="D25" D_band="D13" N_main_X_1st="0" N_main_Y_1st="0" N_main_total="0" '
        'pitch_band="100" N_band_direction_X="0" N_band_direction_Y="0"/>'
    )
    section = column_section(bars, '<StbSecColumn_RC_Rect width_X="0" width_Y="600"/>', holder='depth_cover_end_X="0"')
    found = section_rows(tmp_path, "column", section)["top"]
    has(found, dx=None, bars_x=None, bar_count=None, cover=None, hoops_x=None, hoop_size="D13", hoop_pitch=100)


def test_an_odd_cover_is_one_note_and_no_finding(tmp_path):
    section = beam_section("<StbSecBarBeam_RC_Same/>", holder='depth_cover_top="4" center_top="6.5"')
    has(section_rows(tmp_path, "beam", section)["left"], cover=None, top_dt1=None)
    assert ["usual range" in note.reason.en for note in import_building([tmp_path]).unread] == [True]


def test_grades_fall_back_on_the_diameter(tmp_path):
    listed = "".join(
        f'<StbReinforcementStrength D="{d}" strength="{s}"/>' for d, s in (("D25", "SD390"), ("D10", "SD295"))
    )
    bars = (
        '<StbSecBarBeam_RC_Same D_main="D25" N_main_top_1st="4" N_main_top_2nd="2" N_main_bottom_1st="3" '
        'D_stirrup="D10D13" N_stirrup="2" pitch_stirrup="150"/>'
    )
    common = f"<StbReinforcementStrengthList>{listed}</StbReinforcementStrengthList>"
    section = beam_section(bars, own='strength_concrete="LC21"', holder='center_top="65" center_bottom="65"')
    found = section_rows(tmp_path, "beam", section, common=common)["center"]
    has(found, top_bars="4/2-D25", grade="SD390", stirrups="2-D10D13@150", stirrup_grade="SD295")
    has(found, top_dt1=65, top_dt=None, bottom_dt=65, fc=21, lightweight=True)


def test_a_tapered_beam_in_two_halves(tmp_path):
    ends = (("START", 800, 5), ("END", 500, 3))
    figure = "".join(f'<StbSecBeam_RC_Taper pos="{pos}" width="400" depth="{depth}"/>' for pos, depth, _ in ends)
    bars = "".join(f'<StbSecBarBeam_RC_StartEnd pos="{pos}" D_main="D22" N_main_top_1st="{n}"/>' for pos, _, n in ends)
    found = section_rows(tmp_path, "beam", beam_section(bars, figure))
    assert {at: (row["depth"], row["top_bars"]) for at, row in found.items()} == {
        "left": (800, "5-D22"),
        "right": (500, "3-D22"),
    }


def test_a_circular_column(tmp_path):
    bars = '<StbSecBarColumn_RC_CircleSame D_main="D25" N_main="12" D_band="D13" N_band="1" pitch_band="75"/>'
    found = section_rows(tmp_path, "column", column_section(bars, '<StbSecColumn_RC_Circle D="700"/>'))["top"]
    has(found, shape="circle", dx=700, dy=700, bar_count=12, bar_size="D25", hoops_x="2-D13@75")


def test_a_column_of_version_2_1(tmp_path):
    bars = (
        '<StbSecBarColumnRectSame><StbSecBarColumnRectSameSimple D_main="D29" strength_main="SD390" N_X="5" N_Y="4" '
        'D_hoop="S13" strength_hoop="KH785" N_hoop_X="4" N_hoop_Y="3" pitch_hoop="100" depth_cover_start_X="40"/>'
        "</StbSecBarColumnRectSame>"
    )
    section = column_section(bars, '<StbSecColumnRect width_X="700" width_Y="750"/>')
    found = section_rows(tmp_path, "column", section)["bottom"]
    has(found, dy=750, bars_x="5-D29", bar_count=14, hoops_y="3-S13@100", hoop_grade="KH785", grade="SD390", cover=40)


def test_a_column_of_version_2_1_with_every_bar_placed(tmp_path):
    faces = "".join(
        f'<StbSecBarColumnRectComplexMain pos="{pos}"><StbSecBarColumnRectComplexMainLine step="1" D="D25">'
        f"{'<StbSecBarColumnRectComplexMainLoc/>' * count}</StbSecBarColumnRectComplexMainLine>"
        "</StbSecBarColumnRectComplexMain>"
        for pos, count in (("STARTX", 5), ("ENDX", 4), ("STARTY", 3), ("ENDY", 3))
    )
    bars = (
        f'<StbSecBarColumnRectSame><StbSecBarColumnRectSameComplex N_mainBar="11">{faces}'
        '<StbSecBarColumnRectComplexHoop D="D13" pitch="100"/></StbSecBarColumnRectSameComplex></StbSecBarColumnRectSame>'
    )
    found = section_rows(tmp_path, "column", column_section(bars))["top"]
    has(found, bars_x="4-D25", bars_y="3-D25", bar_count=11, hoops_x=None, hoop_pitch=100)


def test_a_beam_of_version_2_1_in_segments(tmp_path):
    taper = '<StbSecBeamTaper start_width="400" start_depth="900" end_width="400" end_depth="700"/>'
    figures = {2: '<StbSecBeamStraight width="400" depth="700"/>', 1: taper}
    section = "".join(
        f'<StbSecFigureBeam_RC order="{n}">{figure}</StbSecFigureBeam_RC>' for n, figure in figures.items()
    )
    section += "".join(
        f'<StbSecBarArrangementBeam_RC order="{n}"><StbSecBarBeamSimple><StbSecBarBeamSimpleMain pos="TOP" step="1" '
        f'D="D25" N="4"/><StbSecBarBeamSimpleMain pos="TOP" step="2" D="D25" N="{n}"/></StbSecBarBeamSimple>'
        "</StbSecBarArrangementBeam_RC>"
        for n in (3, 1, 2)
    )
    found = section_rows(tmp_path, "beam", f'<StbSecBeam_RC id="1" name="G1">{section}</StbSecBeam_RC>')
    assert {at: (row["depth"], row["top_bars"]) for at, row in found.items()} == {
        "left": (900, "4/1-D25"),
        "center": (700, "4/2-D25"),
        "right": (700, "4/3-D25"),
    }


def test_wall_bars_are_the_widest_and_thinnest_given(tmp_path):
    bars = (
        '<StbSecBarWall_RC_InsideAndOutside pos="VERTICAL_OUTSIDE" D="D16" pitch="100"/>'
        '<StbSecBarWall_RC_InsideAndOutside pos="VERTICAL_INSIDE" D="D13" pitch="200"/>'
        '<StbSecBarWall_RC_Single pos="HORIZONTAL" D="D13D13" pitch="250"/>'
        '<StbSecBarWall_RC_Edge pos="VERTICAL_START" D="D16" N="2"/><StbSecBarWall_RC_Edge pos="VERTICAL_END" D="D13" N="2"/>'
        '<StbSecBarWall_RC_Open pos="VERTICAL" D="D16" N="4"/><StbSecBarWall_RC_Open pos="DIAGONAL" D="D10" N="2"/>'
    )
    found = section_rows(tmp_path, "wall", wall_section(bars))[None]
    has(found, vertical_bars="2-D13@200", horizontal_bars="1-D13@250", end_bars="2-D13", opening_bars="4-D16")


AT, SIZE = 'position_X="1000" position_Y="900"', 'length_X="1500" length_Y="1200"'


@pytest.mark.parametrize(
    ("inside", "elsewhere"),
    [
        (f"<StbOpen {AT} {SIZE}/>", ""),
        ('<StbOpenIdList><StbOpenId id="7"/></StbOpenIdList>', f'<StbOpens><StbOpen id="7" {AT} {SIZE}/></StbOpens>'),
        (
            "",
            f'<StbOpenArrangement kind_member="WALL" id_member="1" id_section="7" {AT}/><StbSecOpen_RC id="7" {SIZE}/>',
        ),
    ],
    ids=["1.x", "2.0", "2.1"],
)
@pytest.mark.parametrize(("ends", "offset"), [((A, B), 1000), ((B, A), 3500)])
def test_openings(tmp_path, inside, elsewhere, ends, offset):
    model = Model().wall(*ends, inner=inside)
    model.sections["openings"] = elsewhere
    (opening,) = rows(model.save(tmp_path), "wall_opening")
    has(opening, place="Y1-X1-X2", width=1500, height=1200, offset_x=offset, offset_y=900)


def test_a_member_s_concrete_beats_its_section_s_and_fc0_is_unset(tmp_path):
    model = Model().column(A, strength_concrete="Fc30").column(A, 4000, 7500, strength_concrete="FC0")
    assert field(model.save(tmp_path), "column_section", "fc", by="storey") == {"1FL": 30, "2FL": 24}

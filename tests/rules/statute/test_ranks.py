"""From a member's rank to Qu: a lawful alternative is queried all the way, and a plain fault fails all the way."""

import pytest

from tests.rules.statute.made_up import (
    beam,
    capacity,
    column,
    declaration,
    declared,
    ds,
    group,
    rows,
    steel_beam,
    steel_column,
    storey,
    wall,
)  # fmt: skip

PASSES, QUERIED, FAILS = ["pass"] * 3, ["query"] * 3, ["fail"] * 3
RC = [declaration(), storey(), ds(), capacity()]
STEEL = [
    declaration(structure="S"), storey(), ds(ds="0.25"), capacity(ds="0.25", qud=3000),
    declared(lateral_bracing="はい", full_strength_joints="はい", brittle_base="いいえ"),
]  # fmt: skip
forces = rows(
    "column_shear", storey="1F", place="X2-Y3", mark="C4", direction="Y-", axial=900, qm=800, qsu=1400, n=1.25
)


def test_the_sound_frames_pass(screen):
    assert screen(*RC, column(), beam()).chain() == PASSES
    assert screen(*STEEL, steel_column(), steel_beam()).chain() == PASSES


@pytest.mark.parametrize(
    ("m_qd", "beam_hinges", "expected"),
    [(1.6, "あり", QUERIED), (None, "あり", QUERIED), (1.2, "あり", FAILS), (1.6, "なし", FAILS)],
)
def test_2m_qd_may_stand_for_h0_d_where_a_beam_hinges(screen, m_qd, beam_hinges, expected):
    review = screen(*RC, column(h0_d=2.3), beam(hinge_left=beam_hinges), forces(m_qd=m_qd))
    assert review.chain() == expected
    assert ("2M/QD" in review.said("capacity.qu", direction="Y-")) == (expected == QUERIED)


def test_a_ratio_that_varies_with_the_loading_is_2m_qd_already(screen):
    assert screen(*RC, column(h0_d=2.3), column(direction="Y+", h0_d=3.1), beam()).chain() == FAILS


@pytest.mark.parametrize(("splitting", "expected"), [("OK", QUERIED), (None, FAILS)])
def test_the_limit_on_pt_may_be_waived_where_splitting_is_checked(screen, splitting, expected):
    assert screen(*RC, column(pt_bottom=0.95, bond_guarantee=splitting), beam()).chain() == expected


def test_a_waiver_covers_its_own_parameter_alone(screen):
    review = screen(*RC, column(pt_bottom=0.95, bond_guarantee="OK", axial=0.41), beam())
    assert review.chain() == FAILS
    assert "0.41" in review.said("rank.member")


@pytest.mark.parametrize(
    ("grade", "width", "expected"),
    [
        (None, 300, QUERIED),
        ("SN400B", 300, QUERIED),
        ("SS400", 300, FAILS),
        (None, 400, FAILS),
        ("SN400B", 400, QUERIED),
    ],
)
def test_sn_steel_may_be_ranked_by_the_interaction_formula(screen, grade, width, expected):
    # The flange's ratio is 9.4 (FB) or 12.5 (FC).
    assert screen(*STEEL, steel_column(), steel_beam(width=width, grade=grade)).chain() == expected


def test_a_steel_column_whose_hinge_is_blank_is_not_taken_to_hinge(screen):
    review = screen(*STEEL, steel_column(web=9, hinged=None), steel_beam())  # 350/9 = 38.9, FC
    assert review.worst("rank.member", kind="column") == "unknown"
    assert review.results("rank.member", kind="column")[0].missing == ["steel_rank.hinged"]
    assert review.review.counts["fail"] == 0
    assert screen(*STEEL, steel_column(web=9, hinged="はい"), steel_beam()).chain() == FAILS


def test_a_steel_fd_column_that_does_not_hinge_takes_its_beams_rank(screen):
    assert screen(*STEEL, steel_column(web=6), steel_beam()).chain() == ["query", "pass", "pass"]
    assert screen(*RC, column(axial=0.6, hinge_bottom="なし"), beam()).worst("rank.member") == "fail"


def test_a_parameter_that_the_forces_refute_is_replaced(screen):
    section = ("column_section", {"storey": "1F", "mark": "C4", "dx": 600, "dy": 800, "fc": 27})
    review = screen(*RC, column(), beam(), section, forces(axial=5200))  # 5200 / (0.6 × 0.8 × 27000) = 0.401
    assert review.chain() == QUERIED
    assert "0.401" in review.said("rank.member")


def test_a_tolerance_does_not_carry_a_parameter_across_its_limit(screen):
    section = ("column_section", {"storey": "1F", "mark": "C4", "dx": 600, "dy": 800, "fc": 27})
    assert screen(*RC, column(axial=0.34), beam(), section, forces(axial=4700)).chain() == QUERIED  # 0.363


def test_h0_d_is_held_against_the_clear_height_in_the_loaded_plane(screen):
    placed = ("column", {"storey": "1F", "place": "X2-Y3", "mark": "C4", "clear_height": 1800})
    section = rows("column_section", storey="1F", mark="C4", fc=27)
    frame = [*RC, column(), beam(hinge_left="なし"), placed, forces()]
    assert screen(*frame, section(dx=600, dy=800)).chain() == QUERIED  # 2.25
    assert screen(*frame, section(dx=800, dy=600)).chain() == PASSES  # 3.0


def test_a_tolerance_does_not_carry_beta_u_across_a_band(screen):
    groups = [group(qa=667), group(group="耐震壁", qa=333)]
    review = screen(
        declaration(), *groups, ds(frame_shear=None, wall_shear=None, wall_rank="A", beta_u="0.30"), capacity()
    )
    assert review.chain()[1:] == ["query", "query"]
    assert review.value("rank.ds", "ds") == 0.35
    assert "FD" not in review.said("capacity.qu", direction="Y-")


def test_nor_a_share_across_the_limit_of_a_group(screen):
    members = [column(rank="FB", axial=0.4, shear=420), column(place="X1-Y1", shear=380)]
    assert screen(*RC, *members, beam(), group(qa=405, qb=395)).chain()[1:] == ["query", "query"]


@pytest.mark.parametrize("structure", ["SRC", "WRC", None])
def test_no_structure_has_a_ds_under_a_quarter(screen, structure):
    review = screen(ds(structure=structure, wall_rank="A", ds="0.22"), capacity(ds="0.22", qun=550, qu=600))
    assert review.chain()[1:] == ["fail", "fail"]
    assert "FD" not in review.said("capacity.qu", direction="Y-")


def test_a_shortfall_on_an_unverified_table_is_a_query_that_says_so(screen):
    review = screen(ds(structure="SRC", frame_rank="C", ds="0.30"), capacity())
    assert review.chain()[1:] == ["query", "query"]
    assert "SRC" in review.said("capacity.qu", direction="Y-")


def test_the_steel_table_is_not_taken_on_trust_for_rc_members(screen):
    review = screen(storey(), ds(structure="S", ds="0.25"), capacity(ds="0.25", qud=3000), column(), beam())
    assert review.chain() == ["pass", "query", "query"]


def test_a_wall_that_crushes_is_wd(screen):
    assert screen(declaration(), wall(mode="曲げ圧縮")).worst("rank.member") == "fail"


def test_a_proviso_does_not_hide_a_refuted_parameter_of_the_same_rank(screen):
    section = ("column_section", {"storey": "1F", "mark": "C4", "dx": 600, "dy": 800, "fc": 27})
    said = screen(*RC, column(h0_d=2.3), beam(), section, forces(axial=5200)).said("rank.member")
    assert "0.401" in said
    assert "2M/QD" not in said

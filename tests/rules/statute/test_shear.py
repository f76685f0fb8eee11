"""The shear guarantee: the terms behind a printed strength, the factor, and the place where it is weakest."""

import pytest

from tests.rules.statute.made_up import beam, capacity, column, declaration, ds, rows, storey, wall

WALLED = [
    declaration(), storey(), column(shear=300), wall(shear=2700),
    ds(frame_shear=300, wall_shear=2700, wall_rank="A", beta_u=0.9, ds="0.40"),
    capacity(ds="0.40", qud=7000, qun=2800, qu=3000),
]  # fmt: skip
# {0.068 × 0.35^0.23 × 45/√1.42 + 0.85√(0.002113 × 295) + 0.06} × 270 × 4725 = 3,506 kN
wall_shear = rows(
    "wall_shear", storey="1F", place="X3-Y1-Y2", mark="EW18", direction="Y-", qm=2700, te=270, d=5400, fc=27, pt=0.35,
    pw=0.211, fwy=295, sigma0=0.6, m_qd=1.3, opening_factor=1, qsu=3505, n=1.25,
)  # fmt: skip
wall_section = rows(
    "wall_section", storey="1F", mark="EW18", thickness=180, fc=27, vertical_bars="2-D13@150",
    horizontal_bars="2-D10@250", grade="SD295",
)  # fmt: skip
# With 3-D13@100, (1.0199 + 1.3418) × 450 × 603.75 = 641.6 kN; with 2-D10@150, (1.0199 + 0.6712) × the same = 459.4 kN.
girder = rows(
    "beam_section", storey="2FL", mark="G7", b=450, depth=750, fc=27, top_bars="4-D25", bottom_bars="4-D25", top_dt=60,
    bottom_dt=60, stirrups="3-D13@100", stirrup_grade="SD295",
)  # fmt: skip
beam_shear = rows(
    "beam_shear", storey="2FL", place="X2-Y3-Y4", mark="G7", direction="Y-", q0=100, qm=450, m_qd=2.6, qsu=641, n=1.1
)
placed = rows("beam", storey="2FL", place="X2-Y3-Y4", mark="G7")
FRAME = [declaration(), storey(), column(), beam(), ds(), capacity()]
# 0.7 × 0.85 × 0.8 × 27^0.7 × 550 × 525 = 1,380.7 kN
joint = rows(
    "joint_shear", storey="2FL", place="X2-Y3", direction="Y-", shape="ト形", confined="いいえ", fc=27, bj=550, dj=525,
    tu=1350, qcu=150, alpha=1.1,
)  # fmt: skip


def test_a_sound_wall_passes(screen):
    review = screen(*WALLED, wall_shear(), wall_section())
    assert review.value("shear.strength", "qsu") == pytest.approx(3_506_000, rel=1e-3)
    assert review.chain() == ["pass"] * 3


def test_a_walls_factor_is_raised_before_its_guarantee_is_checked(screen):
    review = screen(*WALLED, wall_shear(qm=2900, n=1.1))
    assert [review.worst(rule) for rule in ("shear.factor", "shear.guarantee", "rank.member")] == ["fail"] * 3
    assert review.worst("capacity.qu", direction="Y-") == "fail"


@pytest.mark.parametrize(
    "inflated",
    [
        {"te": 360, "pt": 0.2625, "qsu": 4450},
        {"pw": 0.6, "qsu": 4090},
        {"fc": 36, "qsu": 4010},
        {"fwy": 785, "qsu": 4040},
    ],
)
def test_a_walls_terms_come_from_its_section(screen, inflated):
    review = screen(*WALLED, wall_shear(qm=3000, **inflated), wall_section())
    assert review.value("shear.strength", "qsu") == pytest.approx(3_506_000, rel=1e-3)
    assert (review.worst("shear.strength"), review.worst("rank.member", kind="wall")) == ("fail", "fail")


def test_a_walls_opening_reaches_its_strength(screen):
    panel = ("wall", {"storey": "1F", "place": "X3-Y1-Y2", "mark": "EW18", "length": 5000, "height": 3800})
    window = ("wall_opening", {"storey": "1F", "place": "X3-Y1-Y2", "width": 1500, "height": 800})
    review = screen(*WALLED, wall_shear(), panel, window)
    assert review.value("shear.strength", "qsu") == pytest.approx(0.7 * 3_506_000, rel=1e-3)
    assert review.worst("shear.guarantee") == "fail"


@pytest.mark.parametrize(("centre", "expected"), [("2-D10@150", "query"), ("2-D13@150", "pass"), ("3-D13@100", "pass")])
def test_the_seismic_shear_also_crosses_the_middle_of_a_beam(screen, centre, expected):
    review = screen(*FRAME, beam_shear(), girder(position="端部"), girder(position="中央", stirrups=centre))
    assert [review.worst("shear.guarantee"), *review.chain()] == [expected] * 4
    assert expected == "pass" or "459" in review.said("shear.guarantee")


@pytest.mark.parametrize(("mirrored", "expected"), [("いいえ", "pass"), ("はい", "fail")])
def test_a_mirrored_beam_has_its_sections_ends_swapped(screen, mirrored, expected):
    sections = [girder(position="左端"), girder(position="右端", stirrups="2-D10@150")]
    ends = [beam_shear(position="左端", qm=300), beam_shear(position="右端", qm=300, qsu=459)]
    assert screen(*FRAME, *sections, *ends, placed(mirrored=mirrored)).worst("shear.strength") == expected


def test_a_shear_span_that_the_clear_length_refutes_is_replaced(screen):
    # M/Qd = 1.5 gives 829.7 kN, but is at least 5000/(2 × 690) × 650/750, which is over 3: 606.1 kN.
    claimed = [*FRAME, girder(), beam_shear(m_qd=1.5, qsu=829, qm=650)]
    assert screen(*claimed).worst("shear.guarantee") == "pass"
    review = screen(*claimed, placed(clear_length=5000))
    assert review.value("shear.strength", "qsu") == pytest.approx(606_100, rel=1e-3)
    assert [review.worst("shear.strength"), review.worst("shear.guarantee"), *review.chain()] == ["query"] * 5


def test_a_small_excess_of_strength_does_not_carry_the_guarantee(screen):
    review = screen(*FRAME, girder(), beam_shear(qsu=665, q0=160))  # 160 + 1.1 × 450 = 655 kN
    assert [review.worst("shear.guarantee"), *review.chain()] == ["query"] * 4


def test_a_typed_in_strength_is_not_asked_for_its_shear_span(screen):
    review = screen(*FRAME, girder(), beam_shear(m_qd=None, qsu=900, typed_in="はい"))
    assert (review.worst("shear.strength"), review.worst("program.typed-in")) == ("none", "query")


@pytest.mark.parametrize(("qsu", "expected"), [(600, "pass"), (700, "unknown"), (1100, "fail")])
def test_a_shear_span_is_asked_for_only_where_it_matters(screen, qsu, expected):
    # M/Qd = 3 gives 606 kN, and 1 gives 1,037 kN.
    assert screen(*FRAME, girder(), beam_shear(m_qd=None, qsu=qsu)).worst("shear.strength") == expected


def test_sd490_stirrups_count_as_390_without_an_approval(screen):
    # 0.85√(0.008447 × 390) gives 696.2 kN, and 490 gives 746.9 kN.
    review = screen(*FRAME, girder(stirrup_grade="SD490"), beam_shear(qsu=746))
    assert review.worst("shear.strength") != "fail"


def test_the_minimum_formula_may_take_a_lower_factor(screen):
    lower = [storey(), column(), beam(), girder(), beam_shear(qsu=580, n=1.0, qm=400)]
    assert screen(*lower, declaration(shear_formula="荒川min式")).worst("shear.factor") == "query"
    assert screen(*lower, declaration()).worst("shear.factor") == "fail"


@pytest.mark.parametrize(("qsu", "expected"), [(760, "pass"), (900, "query")])
def test_a_circular_column_is_a_square_of_the_same_area(screen, qsu, expected):
    # Side 709.0, d 639.0, pt 0.4032 %, pw 0.3574 %, σ0 1.989: (0.9476 + 0.8728 + 0.1989) × 709.0 × 559.1 = 800.5 kN.
    section = rows("column_section", storey="1F", mark="C4", shape="円形", dx=800, dy=800, fc=27, dt_x=70, dt_y=70)
    bars = {"bar_count": 16, "bar_size": "D25", "hoops_x": "2-D13@100", "hoop_grade": "SD295"}
    forces = rows("column_shear", storey="1F", place="X2-Y3", mark="C4", direction="Y-", axial=1000, qm=500, n=1.25)
    review = screen(declaration(), section(**bars), forces(m_qd=2.5, qsu=qsu))
    assert review.value("shear.strength", "qsu") == pytest.approx(800_500, rel=1e-3)
    assert review.worst("shear.strength") == expected


@pytest.mark.parametrize(
    ("changed", "expected"),
    [({}, "pass"), ({"tu": 1450, "alpha": 1.0}, "query"), ({"tu": 1450, "alpha": None}, "query"), ({"tu": 1450}, "fail"),
     ({"tu": 1600, "alpha": 0.8}, "fail")],
)  # fmt: skip
def test_a_joints_factor_is_not_taken_on_trust(screen, changed, expected):
    review = screen(*FRAME, joint(**changed))
    assert (review.worst("joint.shear"), review.worst("rank.member")) == (expected, expected)


@pytest.mark.parametrize(("dx", "dy", "expected"), [(550, 700, "pass"), (700, 450, "query"), (450, 700, "query")])
def test_a_joint_is_no_larger_than_its_column(screen, dx, dy, expected):
    section = ("column_section", {"storey": "1F", "mark": "C4", "dx": dx, "dy": dy, "fc": 27})
    assert screen(*FRAME, joint(), section).worst("joint.shear") == expected


def test_qm_is_held_against_the_shear_in_the_rank_table(screen):
    # 1.25 × 2,700 = 3,375 kN, against 0.9 × 3,506 = 3,155.
    review = screen(*WALLED, wall_shear(qm=1500, opening_factor=0.9, qsu=3155))
    assert [review.worst("shear.guarantee"), review.worst("rank.member")] == ["query", "query"]


def test_a_failing_beam_that_the_rank_table_leaves_out_still_reaches_qu(screen):
    review = screen(declaration(), storey(), column(), ds(), capacity(), girder(), beam_shear(qm=600))
    assert review.worst("rank.member", kind="column") == "fail"
    assert review.worst("capacity.qu", direction="Y-") == "fail"


def test_a_strength_that_cannot_be_recomputed_is_named_down_to_qu(screen):
    review = screen(*FRAME, girder(fc=None), beam_shear())
    assert review.worst("shear.strength") == "unknown"
    (result,) = review.results("capacity.qu", direction="Y-")
    assert "undecided_failure.fails" in {assumption.name for assumption in result.assumptions}

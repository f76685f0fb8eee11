"""FD members, the load pattern, and what they do to Qu."""

import pytest

from tests.rules.statute.made_up import beam, capacity, column, declaration, declared, ds, group, rows, storey, wall

FRAME = [declaration(), storey(), beam(), column(place="X2-Y4", shear=500)]
SHORT = column(rank="FD", mode="せん断", shear=700)
AS_D = [ds(frame_shear=1200, frame_rank="D", ds="0.45"), capacity(ds="0.45", qun=1125, qu=1200, drift="1/300")]
pattern = rows(
    "storey_load_pattern", storey="1F", direction="Y-", qu_pattern="Qun", ds_pattern="Ai", state="全体崩壊形"
)


@pytest.mark.parametrize(("collapses", "expected"), [("はい", "fail"), (None, "query"), ("いいえ", "pass")])
def test_fd_members_may_be_removed_only_without_local_collapse(screen, collapses, expected):
    review = screen(*FRAME, SHORT, *AS_D, declared(local_collapse=collapses, fd_removal="除いたモデルで再解析"))
    assert review.worst("fd.reanalysis") == expected
    assert review.worst("capacity.qu", direction="Y-") == ("query" if expected == "fail" else "pass")


@pytest.mark.parametrize(("qud", "expected"), [(4800, "query"), (3900, "pass"), (1400, "pass")])
def test_qu_may_not_lean_on_brittle_members_that_ds_leaves_out(screen, qud, expected):
    # Qu = 2,200 kN. Counted in both, Ds is 0.55; left out of both, Qu is about 600 and Ds 0.40 at most.
    review = screen(
        declaration(), storey(), column(shear=400), wall(shear=200),
        wall(place="X4-Y1-Y2", rank="WD", mode="せん断", shear=1600),
        group(qa=400), group(group="耐震壁", qa=200, qd=1600),
        ds(frame_shear=400, wall_shear=1800, wall_rank="A", beta_u=0.818, ds="0.40"),
        capacity(ds="0.40", qud=qud, qun=0.4 * qud, qu=2200, drift="1/300"),
        declared(local_collapse="いいえ", fd_removal="除いていない", fd_peak_drift="1/300"),
    )  # fmt: skip
    assert review.worst("fd.reanalysis") == expected


def test_a_qu_taken_past_the_fd_peak_does_not_pass(screen):
    review = screen(*FRAME, SHORT, *AS_D, declared(fd_peak_drift="1/400"))
    assert (review.worst("fd.qu-point"), review.worst("capacity.qu", direction="Y-")) == ("fail", "query")


def test_a_storey_that_collapses_locally_stays_on_the_ai_pattern(screen):
    assert screen(*FRAME, *AS_D, pattern()).worst("pushover.distribution", storey="1F", direction="Y-") == "pass"
    review = screen(*FRAME, SHORT, *AS_D, pattern(), declared(local_collapse="はい"))
    assert review.worst("pushover.distribution", storey="1F", direction="Y-") == "query"


def test_a_qu_under_a_forbidden_pattern_does_not_pass(screen):
    review = screen(*FRAME, *AS_D, pattern(state="崩壊層"))
    assert (review.worst("pushover.distribution"), review.worst("capacity.qu", direction="Y-")) == ("fail", "query")


@pytest.mark.parametrize(
    ("member", "words"),
    [
        (SHORT, ["破壊モード", "Y-", "700 kN"]),
        (column(rank="FD", axial=0.62), ["σ0/Fc", "0.62"]),
        (column(rank="FD", joint_top="NG"), ["接合部"]),
    ],
)
def test_an_fd_member_is_told_what_made_it_one(screen, member, words):
    said = screen(*FRAME, member).said("fd.member")
    assert [word for word in words if word not in said] == []
    assert "脆性的な破壊モードにより" not in said

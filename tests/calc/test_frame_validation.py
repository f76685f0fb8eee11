"""The frame solver against the thesis's beam tests and the trends of its section 5.3.3. See docs/sources/elongation.md."""

from functools import cache

import pytest

from benchmarks.elongation_validation import SPECIMENS, run
from benchmarks.pushover import made_up_frame, push


@cache
def beam(name, segments=20):
    return run(name, segments, step=2.5)


@cache
def pushed(bays, storeys=4, segments=6):
    grid = made_up_frame(bays, storeys, segments)
    history = push(grid, steps=16)
    assert history.converged
    return grid, history.states[-1]


def second_floor_compression(bays):
    grid, last = pushed(bays)
    return [last.compression[grid.beams[bay, 1]] for bay in range(bays)]


def first_storey_shears(bays):
    grid, last = pushed(bays)
    return [last.shear[grid.columns[line, 0]] for line in range(bays + 1)]


@pytest.mark.parametrize("name", SPECIMENS)
def test_strength_at_30_mm_is_within_a_quarter_of_the_test(name):
    assert beam(name).strength == pytest.approx(SPECIMENS[name].test_strength, rel=0.25)


MISSED = pytest.mark.xfail(strict=True, reason="a known miss: see the validation page")


@pytest.mark.parametrize("name", [pytest.param(n, marks=[MISSED] * (n in ("A-2", "B-2", "C-1"))) for n in SPECIMENS])
def test_elongation_is_within_35_percent_of_the_test(name):
    assert beam(name).horizontal == pytest.approx(SPECIMENS[name].test_elongation, rel=0.35)


@pytest.mark.parametrize("series", "AB")
def test_restraint_strengthens_a_rectangular_beam_by_a_quarter_or_more(series):
    assert beam(f"{series}-2").strength >= 1.25 * beam(f"{series}-1").strength


def test_halving_the_segments_of_a_cycled_beam_changes_its_strength_by_under_3_percent():
    assert beam("A-2", 40).strength == pytest.approx(beam("A-2").strength, rel=0.03)


def test_halving_the_segments_of_a_frame_changes_its_strength_by_under_3_percent():
    assert pushed(1, 2, 40)[1].load_factor == pytest.approx(pushed(1, 2, 20)[1].load_factor, rel=0.03)


def test_second_floor_beams_are_compressed_and_more_so_with_more_bays():
    one, three, seven = map(second_floor_compression, (1, 3, 7))
    assert min(one + three + seven) > 0
    assert max(one) < max(three) < max(seven)
    assert three == sorted(three)  # most in the leading bay


@pytest.mark.parametrize("bays", [1, 3, 7])
def test_first_storey_shear_shifts_to_the_leading_column_and_still_sums_to_the_load(bays):
    shears = first_storey_shears(bays)
    assert shears == sorted(shears)
    assert shears[-1] > 2 * shears[0]
    assert sum(shears) == pytest.approx(pushed(bays)[1].load_factor, rel=1e-3)

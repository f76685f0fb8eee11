"""Blanking a cell or dropping a row never turns a result into a pass, or into a fail, without a stated assumption."""

from random import Random

import pytest

from benchmarks.blanking import examples, silent_changes, trials

SAMPLE = 12


@pytest.mark.parametrize("example", examples())
def test_nothing_turns_in_silence(example):
    random = Random(example)
    drawn = trials(example, 1, random)
    sample = random.sample(drawn, min(SAMPLE, len(drawn)))
    assert sample
    assert [f"{trial}: {change}" for trial in sample for change in silent_changes(trial)] == []

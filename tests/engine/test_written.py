"""The function that is written for a part gives what its steps give one by one."""

from pathlib import Path

import pytest

import tekihan
from tekihan.engine import chaining
from tekihan.engine.judging import judged
from tekihan.engine.written import steps_of

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.mark.parametrize("building", ["piloti-apartment", "faulty-office"])
def test_a_review_is_the_same_step_by_step(building, monkeypatch):
    quick = tekihan.check([EXAMPLES / building]).to_json()
    stepped = []

    def step_by_step(part):
        stepped.append(part)
        return lambda registers, finders: judged(part, list(steps_of(part, finders)), registers)

    monkeypatch.setattr(chaining, "written", step_by_step)
    assert tekihan.check([EXAMPLES / building]).to_json().splitlines() == quick.splitlines()
    assert stepped

"""A run that replays unchanged strata gives the very review that a fresh one does."""

from random import Random

import pytest

from benchmarks.blanking import rewritten, trials
from tekihan.engine import chaining
from tekihan.knowledge import load_rules


@pytest.mark.parametrize("example", ["piloti-apartment", "elongation-school"])
def test_each_change_in_turn(example, monkeypatch):
    random = Random(example)
    changes = [(example, t.file, t.line, t.column) for t in random.sample(trials(example, 1, random), 4)]
    fresh = [rewritten(*change).to_json() for change in changes]
    monkeypatch.setattr(chaining, "_RECORDINGS", {})
    chaining.record_runs(load_rules(examples=False))
    replayed = [rewritten(*change) for change in changes]
    assert [review.to_json() == expected for review, expected in zip(replayed, fresh, strict=True)] == [True] * 4
    assert set(replayed[0].trail.firings) & set(replayed[1].trail.firings)

"""Making an upstream value worse never leaves a dependent result passing on the old one.

Only the one cell changes. Whatever the report printed downstream of it stays as it was, and is now wrong.
"""

from random import Random

import pytest

from benchmarks.blanking import rewritten, whole
from tekihan.facts.models import input_kinds
from tekihan.facts.units import unit

TRIALS = 2


def times(low, high):
    return lambda old, random: f"{old * random.uniform(low, high):.4g}"


def between(low, high):
    return lambda _old, random: f"{random.uniform(low, high):.3f}"


def sparse(old, random):
    return f"{old.partition('@')[0]}@{random.randrange(300, 400)}"


CHAINS = [
    ("sound-office", "seismic_storey.weight", times(1.2, 2), "capacity.qu"),
    ("sound-office", "seismic_factors.c0_second", between(1.1, 1.5), "capacity.qu"),
    ("sound-office", "storey_stiffness.displacement", times(4, 6), "capacity.qu"),
    ("sound-office", "storey_eccentricity.ratio", between(0.2, 0.4), "storey.fes"),
    ("sound-office", "storey_eccentricity.ratio", between(0.2, 0.4), "capacity.qu"),
    ("sound-office", "column_rank.tau_top", between(0.16, 0.25), "capacity.qu"),
    ("sound-office", "column_rank.axial", between(0.56, 0.7), "capacity.qu"),
    ("sound-office", "column_shear.qm", times(4, 6), "rank.member"),
    ("sound-office", "column_shear.qm", times(4, 6), "capacity.qu"),
    ("sound-office", "column_shear.axial", between(9000, 12000), "rank.member"),
    ("sound-office", "beam_shear.qm", times(5, 8), "rank.member"),
    ("sound-office", "column_section.hoops_x", sparse, "shear.guarantee"),
    ("sound-office", "beam_section.stirrups", sparse, "shear.guarantee"),
    ("sound-office", "beam_section.fc", times(0.7, 0.8), "shear.guarantee"),
    ("walled-clinic", "wall_shear.opening_factor", between(0.6, 0.7), "shear.guarantee"),
    ("walled-clinic", "wall_shear.qm", times(12, 15), "capacity.qu"),
    ("braced-workshop", "steel_rank.width", times(2, 2.5), "rank.member"),
    ("casebook-tower-sound", "soil_layer.blows", between(1, 3), "foundation.liquefaction"),
    ("casebook-tower-sound", "overturning.moment", times(3, 5), "foundation.overturning"),
    ("sabtec-sound", "column_section.hoops_x", sparse, "sabtec.safety"),
]


def depends_on(result, fact):
    subject, values = result.subject, fact.values
    loading = values.get("direction") or values.get("axis") or ""
    named = (name for name in ("storey", "place", "mark") if name in subject and name in values)
    return all(subject[name] == values[name] for name in named) and subject.get("direction", loading).startswith(
        loading
    )


@pytest.mark.parametrize(("example", "field", "worsen", "rule"), CHAINS, ids=[f"{c[1]} to {c[3]}" for c in CHAINS])
def test_the_fault_reaches_the_next_step(example, field, worsen, rule):
    kind, name = field.split(".")
    spec, before, random = input_kinds()[kind].fields[name], whole(example), Random(field + rule)
    passing = [result for result in before.results if (result.rule, result.status) == (rule, "pass")]
    facts = [f for f in before.building.facts if f.kind == kind and f.cells.get(name)]
    facts = [fact for fact in facts if any(depends_on(result, fact) for result in passing)]
    assert facts
    for fact in random.sample(facts, min(TRIALS, len(facts))):
        cell, old = fact.cells[name], fact.values[name]
        text = worsen(old / unit(spec.unit).scale if spec.type == "number" else old, random)
        text += f" {spec.unit}" if spec.type == "number" and spec.unit else ""
        after = {
            result.id: result for result in rewritten(example, cell.origin.file, cell.row, cell.column, text).results
        }
        dependent = [result for result in passing if depends_on(result, fact)]
        stranded = [
            r.where
            for r in dependent
            if r.id in after and (after[r.id].status, after[r.id].values) == ("pass", r.values)
        ]
        # A section or a storey's weight bears on some of the results; a row of one load case, on all of its own.
        assert len(stranded) < (1 if "direction" in fact.values else len(dependent)), f"{cell.where().en}: {text}"

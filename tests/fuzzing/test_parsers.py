"""What fuzzing found below the file level, and that its targets still run on their seeds."""

import importlib
from contextlib import suppress

import pytest

from benchmarks.fuzzing.decisions import table_of
from tekihan.engine.missing import Missing, needs
from tekihan.errors import InputError
from tekihan.facts.steel_names import find_bolts, find_plate, find_section, tidy_section
from tekihan.importers.readers.page import Leaf, Line, Word
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.plans import read_released_nodes
from tekihan.importers.tables.ss7.records import Skipped


@pytest.mark.parametrize("module", ["decisions", "diagrams", "passages", "sheets", "steel"])
def test_a_target_reads_its_seeds(module):
    for target, make_seeds in importlib.import_module(f"benchmarks.fuzzing.{module}").TARGETS.values():
        read = 0
        for seed in make_seeds():
            with suppress(InputError):
                target(seed.encode())
                read += 1
        assert read >= 10


@pytest.mark.parametrize(
    ("written", "sizes"),
    [
        ("□-500*500*19R20", (500, 500, 19, 19, 20)),  # without its R, 20 would be a second plate
        ("□-500*500*19*22R40", (500, 500, 19, 22, 40)),
        ("BB-500*500*19*36R40", (500, 500, 19, 36, 40)),
        ("H-1000.125*400*19*28*20", (1000.125, 400, 19, 28, 20)),
    ],
)
def test_a_tidied_name_is_the_same_section(written, sizes):
    assert find_section(tidy_section(written))[1:6] == sizes


@pytest.mark.parametrize(
    ("find", "written"),
    [
        (find_section, "R16R16"),
        (find_section, "P-165.2×5R2"),
        (find_section, "FB-9×65R2"),
        (find_bolts, "1-M00"),
        (find_plate, "PL-0×300"),
    ],
)
def test_steel_that_cannot_be_made_is_not_read(find, written):
    assert find(written) is None


def test_a_blank_decides_nothing_in_a_table_whose_gaps_could_not_be_tried():
    table = table_of("a:number|b:number|text\n\n< b|any|FA\n> b|any|FA")
    assert table.decide(1.0, 1.0).limits
    assert table.decide(needs("a"), 1.0) == needs("a")


def test_a_word_that_may_be_one_the_table_lacks_decides_nothing():
    table = table_of("rank:text|number\n\nA|0.3\nB|0.3")
    assert table.decide(Missing(frozenset({"rank"}), possible=frozenset("AB"))) == 0.3
    assert table.decide(Missing(frozenset({"rank"}), possible=frozenset("AC"))) == needs("rank")


def test_a_blank_decides_nothing_beside_a_word_that_only_some_rows_fit():
    table = table_of("rank:text|b:number|number\n\nA|< 1|0.3\nany|>= 1|0.3")
    assert table.decide("A", needs("b")) == 0.3
    assert table.decide("C", needs("b")) == needs("b")


def test_a_plan_whose_caption_stands_alone_is_listed():
    caption = Line.of(Leaf(7), [Word("【", 0, 7), Word("RFL層", 10, 30), Word("】", 33, 40)])
    assert list(read_released_nodes(Outline(), [caption])) == [Skipped(7, "RFL")]

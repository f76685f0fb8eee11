"""From a reviewer's choices to a layout file that reads the table."""

import pytest

from tekihan.importers.inspection import inspect_files
from tekihan.importers.layouts.writing import layout_text
from tekihan.progress import silent
from tests.importers.sheets import from_csv, refusal, values

TEXT = "集計: その1\nレベル,東西,,南北\n,要求,実力,要求,実力\n1F,10,20,30,40\n\nレベル,単価\n1F,5\n"
SIDES = {1: {"direction": "X"}, 2: {"direction": "X"}, 3: {"direction": "Y"}, 4: {"direction": "Y"}}
FIELDS = {0: "storey", 1: "qun", 2: "qu", 3: "qun", 4: "qu"}


@pytest.fixture
def sketch(tmp_path):
    (tmp_path / "a.csv").write_text(TEXT, encoding="utf-8")
    return next(inspect_files([tmp_path], [], silent)).tables[0].sketches[0]


def test_the_table_is_given_as_plain_data(sketch):
    assert sketch.headers == ["レベル", "東西/要求", "東西/実力", "南北/要求", "南北/実力"]
    assert (sketch.titles, sketch.rows) == (["集計: その1"], [["1F", "10", "20", "30", "40"]])


def test_the_layout_reads_that_table_and_no_other(sketch, tmp_path):
    text = layout_text(sketch, "storey_capacity", FIELDS, dict.fromkeys(SIDES, "MN"), keys=SIDES)
    (tmp_path / "own.yaml").write_text(text, encoding="utf-8")
    building = from_csv(tmp_path, TEXT, layouts=[tmp_path / "own.yaml"])
    assert values(building, "storey_capacity", "direction", "qun", "qu")[1:3] == [("X-", 1e7, 2e7), ("Y+", 3e7, 4e7)]
    assert len(building.unread) == 1


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        (({0: "storey", 1: "qu"},), "choose a column or a value for 'Direction'"),
        ((FIELDS, {}, {"direction": "X"}), "chosen for two columns"),
        (({0: "storey", 1: "qu"}, {1: "cm"}, {"direction": "X"}), "wrong dimension"),
        (({0: "storey", 1: "qu"}, {}, {"direction": "北"}), "is not one of"),
    ],
)
def test_choices_that_would_not_read_it_are_refused(sketch, choices, message):
    assert message in refusal(layout_text, sketch, "storey_capacity", *choices)

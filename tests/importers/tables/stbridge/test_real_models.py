"""The public ST-Bridge files, and statutory detailing on them and on the real results."""

import csv
import re
from functools import cache

import pytest

import tekihan
from tests.importers.tables.stbridge.models import rows
from tests.shared_data import shared

# Columns, girders and walls, and the items that the file never gives.
MODELS = {
    "ss7-rc2-v201": ((17, 34, 6), []),
    "asin-rc3-v13": (
        (72, 152, 6),
        ["beam_section.stirrups", "beam_section.cover column_section.cover wall_section.cover"],
    ),
    "asin-wall4-v13": (
        (0, 301, 176),
        ["beam_section.stirrups", "beam_section.cover wall_section.cover", "wall_section.end_bars"],
    ),
    "ss7-steel3-v202-a": ((0, 17, 0), []),
    "ss7-steel3-v202-b": ((0, 17, 0), []),
    "mini-v210": ((0, 1, 0), []),
}


@cache
def review_of(relative):
    return tekihan.check(shared(relative))


def detailing(review):
    return [result for result in review.results if result.rule.startswith(("detail.", "wall.opening", "input."))]


@pytest.mark.parametrize("name", MODELS)
def test_members_are_counted_and_nothing_is_falsely_found(name):
    counts, never_given = MODELS[name]
    review = review_of(f"st-bridge/{name}.stb")
    assert tuple(review.members[kind] for kind in ("column", "beam", "wall")) == counts
    assert [result.rule for result in review.results if result.status in ("fail", "error")] == []
    others = [result for result in detailing(review) if result.status != "pass"]
    assert [(r.status, r.subject["kind"], *r.missing) for r in others] == [
        ("unknown", "building", *n.split()) for n in never_given
    ]
    assert len(detailing(review)) > len(others)


def test_a_column_as_the_ss7_file_gives_it():
    path = shared("st-bridge/ss7-rc2-v201.stb")
    section = next(row for row in rows(path, "column_section") if row["mark"] == "1C1")
    wanted = {"dx": 800, "fc": 24, "bars_x": "5-D29", "hoops_x": "3-U11.8@100", "hoop_grade": "SBPD1275/1420"}
    assert {name: section[name] for name in wanted} == wanted
    assert rows(path, "column")[0]["clear_height"] == 5000 - 800


def test_the_penthouse_columns_that_stand_on_girders():
    columns = rows(shared("st-bridge/ss7-steel3-v202-a.stb"), "column")
    assert [column["place"] for column in columns if not column["supported"]] == ["X1a-Y3", "X1a-Y4"]


def test_column_ratios_of_the_real_results_against_plain_arithmetic():
    text = shared("ss7-rc3/results.csv").read_text(encoding="cp932").split("name=RC柱断面")[1].split("name=")[0]
    sections = [row for row in csv.reader(text.splitlines()) if row[-1:] == ["<RE>"]]
    results = detailing(review_of("ss7-rc3/results.csv"))
    assert [(r.status, *r.missing) for r in results if r.status != "pass"] == []
    values = {(r.subject.get("mark"), name): v["value"] for r in results for name, v in r.values.items()}
    assert len(sections) == 23
    for _, mark, dx, dy, _, _, _, count, _, _, _, _, hoops_x, hoops_y, *_ in sections:
        assert values[mark, "pg"] == pytest.approx(int(count) * 506.7 / int(dx) / int(dy), rel=1e-3)
        for name, hoops, width in (("pw_x", hoops_x, dy), ("pw_y", hoops_y, dx)):
            legs, pitch = map(int, re.fullmatch(r"(\d)-D13@(\d+)", hoops).groups())
            assert values[mark, name] == pytest.approx(legs * 126.7 / int(width) / pitch, rel=1e-3)

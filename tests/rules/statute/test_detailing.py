"""令77条 to 78条の2, and what a steel building is not asked for."""

import pytest

from tests.rules.statute.made_up import declaration, route, rows, steel_beam, steel_column, storey

girder = rows(
    "beam_section", storey="3FL", mark="G2", depth=600, top_bars="3-D22", bottom_bars="3-D22", stirrups="2-D10@200"
)
post = rows("column_section", storey="1F", mark="C4", dx=500, dy=300, bar_count=8, bar_size="D19")
placed = rows("column", storey="1F", place="X2-Y3", mark="C4")


@pytest.mark.parametrize("routes", [[route()], [route(route="1")], []])
@pytest.mark.parametrize("fault", [{"top_bars": "0-D22"}, {"stirrups": "2-D10@460"}])
def test_article_78_binds_on_every_route(screen, routes, fault):
    assert screen(*routes, girder(position="端部"), girder(position="中央", **fault)).worst("detail.beam") == "fail"


@pytest.mark.parametrize(("height", "expected"), [(4500, "pass"), (4600, "unknown")])
def test_a_clear_height_is_asked_for_only_where_the_storey_is_tall_enough_to_matter(screen, height, expected):
    assert screen(storey(height=height), post(), placed()).worst("detail.column", item="detail_width") == expected


@pytest.mark.parametrize(("count", "expected"), [(8, "pass"), (4, "fail")])
def test_pg_follows_from_a_count_and_a_size(screen, count, expected):
    # 4 × 286.5 / (500 × 300) = 0.764 %
    assert screen(route(route="1"), post(bar_count=count)).worst("detail.column", item="detail_bars") == expected


@pytest.mark.parametrize("declared", [[declaration(structure="S")], []])
def test_a_steel_building_is_not_asked_for_rc_tables(screen, declared):
    coverage = screen(*declared, route(), steel_column(), steel_beam()).review.coverage
    absent = {table for state in coverage.values() for table in state.absent}
    assert absent.isdisjoint(
        {"beam_rank", "column_rank", "beam_shear", "column_shear", "column_section", "joint_shear"}
    )
    assert "storey_capacity" in absent

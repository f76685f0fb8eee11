"""The casebook's checks, from input files: raised by the facts alone, then answered."""

import shutil

import tekihan
from tests.shared_data import EXAMPLES

TOPICS = (
    "stiffness.",
    "cantilever.",
    "column.",
    "slab.",
    "pushover.distribution",
    "ds.",
    "foundation.",
    "piloti.anchorage",
)


def _results(path):
    return [result for result in tekihan.check(path).results if result.rule.startswith(TOPICS)]


def test_the_sound_tower_answers_every_check():
    assert {result.status for result in _results(EXAMPLES / "casebook-tower-sound")} == {"pass"}


def test_the_model_and_the_route_alone_raise_the_checks(tmp_path):
    shutil.copy(EXAMPLES / "casebook-tower-sound" / "model.csv", tmp_path)
    (tmp_path / "route.csv").write_text("方向,計算ルート,建物高さ(m),塔状比\nX,3,49.6,4.51\n", encoding="utf-8")
    results = _results(tmp_path)
    assert {result.rule for result in results if result.status == "unknown"} == {
        "cantilever.deflection", "cantilever.support", "column.axial-deformation", "column.biaxial", "piloti.anchorage",
        "foundation.overturning", "foundation.liquefaction", "foundation.bearing", "foundation.sliding", "foundation.footing",
    }  # fmt: skip
    items = {result.subject["item"] for result in results if result.rule == "column.axial-deformation"}
    assert items == {"set_back", "discontinued", "joint_shortening"}


def test_a_hinging_foundation_beam_travels_to_qu():
    results = tekihan.check(EXAMPLES / "casebook-steel-shop").results
    failed = [result for result in results if result.rule == "capacity.qu" and result.status == "fail"]
    assert [(result.subject["storey"], result.subject["direction"]) for result in failed] == [
        ("1F", "X+"),
        ("1F", "X-"),
    ]
    assert failed[0].values["qun"]["value"] == 0.30 * 9_000_000


def test_a_message_about_shifted_nodes_is_no_set_back(real_review):
    assert any("セットバック" in m.values["message"] for m in real_review.trail.facts["program_message"])
    assert [r.rule for r in real_review.results if r.rule.startswith(TOPICS) and r.status != "pass"] == []

"""RC cards and the messages under any card: made-up pages, and the real reports against their keys."""

from collections import Counter

import pytest

from tests.importers.tables.ss7.made_up import imported, page, pdf_of, values
from tests.real_reports import REPORTS, review_of

WALLS = """
    [ EW18 ]
    [3F   A   1 - 2]      QD    QA   検定比
                         900   800    1.13*
        警告  701：  耐震壁でせん断力が許容値を
                     超えています。
    [ EW18 ]
    [2F   A   1 - 2]      QD    QA   検定比
                         700   800    0.88
"""
COLUMN = """
    [ 1C9 ]        耐震壁 X方向
                              ｹｰｽ    ND     MX    MY   MDX   MDY   MAX   MAY 検定比           X     Y            X     Y
    [1F  B  2]  部材長 3400   L     800 T                     40         400   0.10     QL         20   cMu T
                                        B                    -30         400   0.08     QE        100       B
                          Y+  L+Ey  900 T        -500       -460         450   1.03*    QD        170   Mud T
                              L+Ey  900 B         300        270         450   0.60     QAS       340    ho         2700
                                                                                      検定比      0.50
"""


def test_a_message_reaches_the_member_of_a_card_that_nothing_describes(tmp_path):
    building = imported(tmp_path, pdf_of(page("7.7.1 耐震壁の断面検定表", WALLS)))
    assert values(building, "card_message", "role", "storey", "place", "mark", "level", "code", "message") == [
        ("wall", "3F", "A-1-2", "EW18", "warning", "701", "耐震壁でせん断力が許容値を超えています。")
    ]


def test_a_message_whose_card_is_on_a_missing_page_goes_to_no_other_member(tmp_path):
    orphan = "    注意  702：  開口補強筋が不足しています。\n"
    pages = page("7.7.1 耐震壁の断面検定表", WALLS), page("7.7.1 耐震壁の断面検定表", orphan + WALLS, 5)
    building = imported(tmp_path, pdf_of(*pages))
    assert values(building, "card_message", "code") == [("701",)]
    assert any("702" in unread.reason.ja for unread in building.unread)


def test_a_message_under_a_head_of_unknown_form_goes_to_no_other_member(tmp_path):
    unknown = "    [1F ~ 2F  A  1 - 2 - 3]\n        注意  702：  開口補強筋が不足しています。\n"
    building = imported(tmp_path, pdf_of(page("7.7.1 耐震壁の断面検定表", WALLS + unknown)))
    assert values(building, "card_message", "code") == [("701",)]
    assert any("702" in unread.reason.ja for unread in building.unread)


def test_a_column_beside_a_wall_has_values_in_its_other_direction_only(tmp_path):
    building = imported(tmp_path, pdf_of(page("7.5.1.1 RC柱の断面検定表", COLUMN)))
    assert building.unread == []
    assert values(building, "member_ratio", "place", "bending", "shear") == [("B-2", 1.03, 0.5)]
    assert values(building, "column_check", "axis", "qd", "clear_height") == [("Y", 170e3, 2700)]
    assert set(values(building, "column_bending", "case", "position", "mdx", "mdy")) == {
        ("L", "top", None, 40e6), ("L", "bottom", None, -30e6),
        ("L+Ey", "top", None, -460e6), ("L+Ey", "bottom", None, 270e6),
    }  # fmt: skip


def facts(report, kind):
    return [fact.values for fact in review_of(report).building.facts if fact.kind == kind]


def test_every_column_beside_a_wall_is_read():
    assert len({(row["storey"], row["place"]) for row in facts("ss7-walls", "column_check")}) == 90


def test_a_girder_in_a_wall_has_no_forces_and_is_no_cantilever():
    girders = facts("ss7-walls", "beam")
    assert "RG3" in {girder.get("mark") for girder in girders}
    assert not any(girder.get("cantilever") for girder in girders)


@pytest.mark.parametrize(
    ("report", "counts"),
    [
        (
            "ss7-rc3",
            {("beam", "604"): 5, ("beam", "605"): 1, ("beam", "610"): 3, ("beam", "607"): 24, ("beam", "614"): 2},
        ),
        ("ss7-steel", {("beam", "607"): 74, ("beam", "676"): 9, ("base", "759"): 11}),
    ],
)
def test_every_message_under_a_card_is_read(report, counts):
    assert Counter((row["role"], row["code"]) for row in facts(report, "card_message")) == counts


def test_the_beams_with_a_starred_bond_length_are_those_that_the_program_cautions():
    def beams(rows):
        return {(row["storey"], row["place"]) for row in rows}

    groups = facts("ss7-steel", "bond_length")
    starred = beams(row for row in groups if "NG" in (row["verdict"], row.get("extension_verdict")))
    assert len(beams(groups)) == 113
    assert starred == beams(row for row in facts("ss7-steel", "card_message") if row["code"] == "607")


def test_both_verdicts_of_each_deflection_row_are_read():
    verdicts = Counter((row.get("depth_verdict"), row.get("verdict")) for row in facts("ss7-steel", "beam_deflection"))
    assert verdicts.total() == 113 + 273
    assert verdicts["NG", "OK"] == 168
    assert {verdict for _, verdict in verdicts} <= {"OK", None}


@pytest.mark.parametrize("report", REPORTS)
def test_every_figure_knows_where_it_is_printed(report):
    building = review_of(report).building
    unplaced = {
        (fact.kind, name)
        for fact in building.facts
        for name, cell in fact.cells.items()
        if isinstance(fact.values.get(name), float)
        and fact.kind != "report_pages"
        and not (cell.spot.box and cell.spot.printed_page)
    }
    assert unplaced == set()

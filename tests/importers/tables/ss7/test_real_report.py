"""The real report against its transcription, and against figures read off its pages."""

import io
from collections import Counter

import pypdfium2
import pytest

from tekihan.facts.models import input_kinds
from tekihan.importers.assembly.merging import merge
from tests.importers.tables.ss7.made_up import imported
from tests.shared_data import shared

REPORT = "ss7-rc3/report.pdf"
STATUTORY = ("seismic.", "storey.", "route.", "rank.", "capacity.", "shear.", "member.", "fd.", "piloti.", "program.")


@pytest.fixture(scope="module")
def report(real_pdf_review):
    return real_pdf_review.building


@pytest.fixture(scope="module")
def transcription(real_review):
    return real_review.building


def entries(building):
    kinds = input_kinds()
    return {
        (fact.kind, *(fact.values[name] for name in kinds[fact.kind].key), *entry)
        for fact in building.facts
        for entry in fact.values.items()
    }


def one(building, kind, **key):
    (fact,) = (fact for fact in building.facts if fact.kind == kind and key.items() <= fact.values.items())
    return fact


def test_every_value_of_the_transcription_is_read(report, transcription):
    assert len(entries(transcription)) > 50_000
    assert entries(transcription) - entries(report) == set()


def test_the_two_together_do_not_conflict(report, transcription):
    assert [fact for fact in merge(report.facts + transcription.facts) if fact.kind == "input_conflict"] == []


def test_the_statutory_rules_give_the_same_verdicts(real_review, real_pdf_review):
    def verdicts(review):
        return {r.id: r.status for r in review.results if r.rule.startswith(STATUTORY)}

    expected = verdicts(real_review)
    assert len(expected) > 2000
    # The report also has diagrams and deflections. And it states that D members count (p.297), so none is reanalysed.
    differing = expected.items() - verdicts(real_pdf_review).items()
    assert [(result.partition(":")[0], status) for result, status in differing] == [("fd.reanalysis", "pass")] * 4
    assert not any(result.rule == "fd.reanalysis" for result in real_pdf_review.results)


def test_no_line_is_left_unread_and_the_rest_is_listed_briefly(report):
    assert [unread for unread in report.unread if "could not be read" in unread.reason.en] == []
    assert len(report.unread) < 15


def test_every_bar_group_of_the_bond_cards_is_read(report):
    groups = [fact.values for fact in report.facts if fact.kind == "bond_length"]
    assert Counter("alpha_sigma_y" in group for group in groups) == {True: 1091, False: 144}
    assert len({(group["storey"], group["place"]) for group in groups}) == 156


@pytest.mark.parametrize(
    ("kind", "key", "page", "printed"),
    [
        (
            "bond_length", {"storey": "1FL", "place": "Y3-X1-X1a", "position": "left", "face": "top", "layer": 2}, 241,
            {"bars": "9-D29", "cut_off": False, "alpha_sigma_y": 644, "required_length": 5957, "bond_length": 5300, "fc": 33, "verdict": "NG"},
        ),
        (
            "bond_length", {"mark": "3WB1", "position": "center", "face": "bottom", "layer": 2}, 237,
            {"cut_off": True, "required_length": 1699, "bond_length": 3365, "verdict": "OK", "extension": 3632, "extension_verdict": "NG"},
        ),
        (
            "bond_length", {"mark": "1FB6", "position": "right_rest"}, 245,
            {"bars": "4-D22", "cut_off": False, "required_length": 3163, "bond_length": 2925, "verdict": "NG"},
        ),
        (
            "bond_length", {"mark": "1FG4A", "place": "Y1-X3-X4", "position": "center", "face": "bottom", "layer": 3}, 241,
            {"bars": "7-D29", "sigma_t": 82, "case": "L-Ex", "required_length": 3501, "bond_length": 2725},
        ),
        (
            "bond_stress", {"storey": "1FL", "place": "Y3-X1-X1a", "position": "right"}, 224,
            {"face": "bottom", "bars": "8/6-D29", "sigma_t": 191, "required_length": 2417, "tau": 0.41, "ql": -186e3, "qd": -877e3, "tau_case": "L-Ex", "case": "L+Ex"},
        ),
        (
            "beam_check", {"mark": "RG12A", "position": "right"}, 204,
            {"ml": 357e6, "ms_top": 658e6, "ms_bottom": None, "mas_top": 1169e6, "ql": 301e3, "qd": 414e3, "qas": 703e3},
        ),
        (
            "column_check", {"mark": "3C2", "axis": "Y"}, 198,
            {"nl": 934e3, "clear_height": 3300, "qd": 390e3, "qal": 602e3, "bond_top": 0.17},
        ),
        (
            "joint_shear", {"storey": "RFL", "place": "X1-Y1", "stage": "section", "direction": "Y-"}, 248,
            {"shape": "tee", "kappa": 0.7, "phi": 0.85, "bj": 1000, "dj": 1100, "vju": 5663e3, "qdu_factored": 2881e3, "alpha": 1.1},
        ),
        (
            "joint_shear", {"storey": "RFL", "place": "X1-Y1", "stage": "guarantee", "direction": "X+", "plane": "Y"}, 483,
            {"mechanism": "column", "qdu": 2506e3, "vju": 5663e3, "alpha": 1.1, "verdict": "OK"},
        ),
        (
            "beam_deflection", {"storey": "RFL", "place": "Y4-X1-X2"}, 245,
            {"length": 10600, "deflection": 80.8, "ratio": 1 / 131, "verdict": "NG"},
        ),
        # The second has no card: its span is the 2963 bay (p.532) less a set-back of 300 (p.543).
        ("beam", {"storey": "RFL", "place": "X1-Y0-Y1"}, 204, {"span": 2663, "clear_length": 2150, "cantilever": True}),
        ("beam", {"storey": "RFL", "place": "X2-Y0-Y1"}, 532, {"span": 2663, "cantilever": True, "foundation": False}),
        ("beam", {"mark": "1FB6"}, 212, {"span": 11700, "cantilever": False, "foundation": True}),
        ("column", {"storey": "3F", "place": "X3-Y3"}, 198, {"length": 4308, "clear_height": 3088}),
        (
            "declaration", {}, 537,
            {"shear_formula": "arakawa_mean", "load_pattern": "ai", "foundation": "pile", "bond_standard": None},
        ),
        (
            "beam_check", {"mark": "RG2", "position": "left_haunch"}, 203,
            {"ml": -160e6, "depth": 900, "dt_top": 110, "bending_ratio": 0.59, "ql": None},
        ),
        ("beam_check", {"mark": "RG2", "position": "left"}, 203, {"mu_top": 1262e6, "depth": 1000, "qd": 421e3, "ml": None}),
        ("column_check", {"mark": "1C4", "axis": "X"}, 201, {"qd": -718e3, "q0": -141e3, "mud_bottom": 3489e6, "clear_height": 6030}),
        ("analysis_model", {}, 67, {"slab_method": "exact", "axial_vertical": False, "axial_lateral": True}),
        (
            "rank_method", {}, 297,
            {"shear_span": True, "tension_steel": True, "hinging_only": True, "d_members_counted": True, "splitting_ranked": False},
        ),
        ("guarantee_factor", {"role": "column"}, 294, {"hinged": 1.1, "other": 1.25}),
        ("brittle_handling", {"stage": "qu", "axis": "Y"}, 295, {"shear_stops": True}),
        ("strength_method", {}, 299, {"column_pw": 0.012, "openings": "envelope"}),
        ("bond_method", {}, 202, {"standard": "rc2018", "beam_safety": True, "beam_splitting": False, "end_extension": 15}),
    ],
)  # fmt: skip
def test_what_only_the_report_prints(report, kind, key, page, printed):
    fact = one(report, kind, **key)
    assert {name: fact.values.get(name) for name in printed} == pytest.approx(printed)
    assert fact.cells[next(iter(printed))].where().en == f"report.pdf p.{page}"


def test_every_girder_has_its_span_and_clear_length(report):
    girders = [fact.values for fact in report.facts if fact.kind == "beam"]
    assert len(girders) == 156
    assert all(girder["clear_length"] < girder["span"] + 1 for girder in girders)
    assert {girder["place"] for girder in girders if girder.get("cantilever")} == {"X1-Y0-Y1", "X2-Y0-Y1"}


def extract(folder, pages):
    source, made, written = pypdfium2.PdfDocument(shared(REPORT)), pypdfium2.PdfDocument.new(), io.BytesIO()
    made.import_pages(source, [page - 1 for page in pages])
    made.save(written)
    return imported(folder, written.getvalue())


def test_an_extract_of_scattered_pages_agrees_with_the_whole(tmp_path, report):
    building = extract(tmp_path, [27, 263, 347, 411, 430, 477, 490])
    kinds = {"beam_section", "storey_stiffness", "column_rank", "storey_capacity", "column_shear", "joint_shear"}
    read = {entry for entry in entries(building) if entry[0] in kinds}
    assert {entry[0] for entry in read} == kinds
    assert read <= entries(report)
    assert building.unread == []


def test_concrete_is_not_carried_over_pages_that_an_extract_lacks(tmp_path):
    building = extract(tmp_path, [229, 241])
    strengths = {(f.values["storey"], f.values.get("fc")) for f in building.facts if f.kind == "bond_length"}
    assert strengths == {("RFL", 30), ("1FL", None)}

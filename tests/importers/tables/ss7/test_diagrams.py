"""A made-up frame, drawn as SS7 draws its ratio diagrams: two bays and two storeys, with a wall and a brace."""

import pytest

import tekihan
from tests.importers.tables.ss7 import made_up

EM = 6.0
AXES = {"X1": 170, "X1a": 230, "X2": 290, "X3": 400}
LEVELS = {"1FL": 500, "2FL": 570, "RFL": 630}


def stack(x, y, side, rise, *texts):
    """Each in a field of eight letters, whose edge or middle is at the point."""
    for row, text in enumerate(texts):
        if text:
            left = x + (side - 1) * 2 * EM + (EM / 2 if text[0] == "(" else EM)
            yield left, y + (rise * (row + 0.5) * EM if rise else (len(texts) - 1 - 2 * row) * EM / 2), text


def column(axis, below, above, foot="0.40", head=("0.50", "(0.30)")):
    x, bottom, top = AXES[axis], LEVELS[below], LEVELS[above]
    yield from stack(x, bottom, 1, 1, foot, "(0.30)")
    yield from stack(x, (bottom + top) / 2, -1, 0, "0.10")
    yield from stack(x, top, -1, -1, *head)
    yield from stack(x, (bottom + top) / 2, 1, 0, "0.12C")


def beam(level, first, last, left=("0.60", "(0.45)"), middle="0.35", right=("0.55", "(0.44)"), lift=0):
    y = LEVELS[level] + lift
    yield from stack(AXES[first], y, 1, -1, *left)
    yield from stack((AXES[first] + AXES[last]) / 2, y, 0, -1, middle, "(0.20)")
    yield from stack(AXES[last], y, -1, 1, *right)


def frame(name, *members):
    yield from ((x - len(axis) * EM / 4, 440, axis) for axis, x in AXES.items())
    yield from ((80, y, level) for level, y in LEVELS.items())
    for member in members:
        yield from member
    yield 250, 420, f"【 {name}フレーム 】 S=1/200"


SEISMIC = (
    column("X1", "1FL", "RFL", foot="1.07*"),
    column("X2", "1FL", "2FL"),
    column("X2", "2FL", "RFL", head=("0.50", "(0.96)")),
    column("X3", "1FL", "2FL"),
    column("X3", "2FL", "RFL"),
    beam("1FL", "X1", "X2", left=("", "(1.00)")),
    beam("2FL", "X2", "X3", right=("1.21*", "(1.02)*", "1.30組*")),
    beam("RFL", "X1", "X2", middle="12.50*", lift=-4),
    beam("RFL", "X2", "X3"),
    stack(345, 535, 0, 0, "(0.70)", "1.11O*"),
    stack(345, 600, 0, 0, "0.97T", "0.20C"),
)


def sheet(heading, number, words):
    head = [(60, 800, "Super Build／SS7"), (400, 790, "- 構造計算書 -"), (350, 780, heading)]
    return [*words, *head, (60, 50, f"計算日時：2000/01/01   P.{number} / 2")]


def screened(folder, *sheets):
    letters = "".join(text for words in sheets for _, _, text in words)
    streams = [
        "\n".join(f"BT /F {EM} Tf {x} {y} Td <{text.encode('utf-16-be').hex()}> Tj ET" for x, y, text in words).encode()
        for words in sheets
    ]
    # The first page is there only to give the font its letters.
    (folder / "a.pdf").write_bytes(made_up.pdf_of("".join(sorted(set(letters))), *streams))
    return tekihan.check(folder / "a.pdf", lang="en")


def verdicts(review, rule):
    return {
        tuple(result.subject[name] for name in ("kind", "storey", "place")): result.status
        for result in review.results
        if result.rule == rule
    }


@pytest.fixture(scope="module")
def seismic():
    return sheet("7.4.1 短期荷重時断面検定比図(地震荷重時)", 2, frame("Y3", *SEISMIC))


@pytest.fixture(scope="module")
def review(seismic, tmp_path_factory):
    long_term = sheet("7.3 長期荷重時断面検定比図", 1, frame("Y3", beam("1FL", "X1", "X2"), beam("RFL", "X2", "X3")))
    return screened(tmp_path_factory.mktemp("diagrams"), long_term, seismic)


def test_each_value_over_1_fails_its_own_member(review):
    assert {member for member, status in verdicts(review, "member.ratio").items() if status == "fail"} == {
        ("column", "1F", "X1-Y3"), ("beam", "2FL", "Y3-X2-X3"), ("beam", "RFL", "Y3-X1-X2"), ("wall", "1F", "Y3-X2-X3"),
    }  # fmt: skip
    over = [f.values for f in review.building.facts if f.kind == "diagram_ratio" and f.values["ratio"] > 1]
    assert {(row["position"], row["check"], row["ratio"]) for row in over} == {
        ("bottom", "bending", 1.07), ("right", "bending", 1.21), ("right", "shear", 1.02), ("right", "combined", 1.3),
        ("center", "bending", 12.5), ("center", "opening", 1.11),
    }  # fmt: skip


def test_exactly_1_passes_and_is_near_the_limit(review):
    assert verdicts(review, "member.ratio")["beam", "1FL", "Y3-X1-X2"] == "pass"
    assert {member for member, status in verdicts(review, "member.near-limit").items() if status == "query"} == {
        ("beam", "1FL", "Y3-X1-X2"), ("column", "2F", "X2-Y3"), ("brace", "2F", "Y3-X2-X3"),
    }  # fmt: skip


def test_a_value_keeps_its_page_and_box(review):
    (fact,) = [f for f in review.building.facts if f.kind == "diagram_ratio" and f.values["ratio"] == 1.07]
    page, printed, (left, bottom, right, top) = fact.cells["ratio"].spot
    assert (page, printed) == (3, "2")
    assert (left, right) == pytest.approx((176, 191)) and bottom < 503 < top


def test_nothing_passes_on_some_of_its_loads_or_in_one_of_its_frames(review, seismic, tmp_path):
    assert ("column", "1F", "X3-Y3") not in verdicts(review, "member.ratio")
    assert set(verdicts(screened(tmp_path, seismic), "member.ratio").values()) == {"fail"}


def test_a_value_over_1_in_a_frame_without_a_grid_is_still_reported(tmp_path):
    review = screened(tmp_path, sheet("7.3 長期荷重時断面検定比図", 1, beam("2FL", "X1", "X2", middle="1.40*")))
    (result,) = [result for result in review.results if result.rule == "program.mark"]
    assert "1.40*" in result.message
    assert review.building.pages[-1].state == "unread"

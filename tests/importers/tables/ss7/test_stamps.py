import pytest

from tekihan.importers.readers.page import Leaf, Word
from tekihan.importers.tables.ss7.stamps import without_stamps

BODY = [Word("0.85", 100, 114, 700, 707)]
FOOTER = [Word("P.7", 280, 290, 50, 56), Word("/", 293, 296, 50, 56)]
TOTAL, ID = Word("99", 299, 305, 50, 56), Word("計算書ID:1", 480, 540, 50, 56)
STAMP = Word("12", 120, 130, 699, 709)


def test_what_is_drawn_after_the_total_is_a_stamp():
    own = [*BODY, *FOOTER, ID, TOTAL]
    assert without_stamps(Leaf(1, "7"), [*own, STAMP]) == own


@pytest.mark.parametrize(
    "words",
    [[*FOOTER, TOTAL, ID, *BODY], [*FOOTER, ID, TOTAL, *BODY * 25], [*BODY, STAMP]],
    ids=["footer drawn whole and first", "a cover", "no footer"],
)
def test_nothing_is_dropped_where_the_order_proves_nothing(words):
    assert without_stamps(Leaf(1, "7"), words) == words

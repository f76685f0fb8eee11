"""Names of steel sections, bolts and plates."""

import re

from benchmarks.fuzzing import seeds
from tekihan.facts.steel_names import find_bolts, find_plate, find_section, tidy_section


def names(content: bytes) -> None:
    written = content.decode("utf-8", "replace")
    tidied = tidy_section(written)
    assert tidy_section(tidied) == tidied, "tidying twice changes the name"
    if section := find_section(written):
        assert min(section.depth, section.width, section.web, section.flange) > 0, "a size is zero"
        again = find_section(tidied)
        assert again, "the tidied name cannot be read"
        assert again._replace(radius=None) == section._replace(radius=None), "the tidied name is another section"
    if bolts := find_bolts(written):
        assert min(bolts.diameter, bolts.along, bolts.across) > 0, "no bolts"
    if plate := find_plate(written):
        assert min(plate) > 0, "no plate"


def written_names() -> list[str]:
    texts = seeds.written_in_tests("tests/**/test_*steel*.py") + seeds.cells()
    made_up = [
        "M22-4×2(千鳥)",
        "5-M16",
        "2PL-12×300×440",
        "2L-65*65*6",
        "BCR-400x400x16,R=40(BCR295)",
        "165.2φ×5",
        "FB-9×65",
    ]
    return made_up + [text for text in texts if len(text) < 40 and re.search(r"\d ?[x×*] ?\d|M\d\d|φ", text)]


TARGETS = {"steel": (names, written_names)}

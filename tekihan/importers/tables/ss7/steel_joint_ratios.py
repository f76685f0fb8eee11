"""柱はり耐力比図: an elevation of each frame, with the ratio at a joint and the four plastic moments round it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from tekihan.importers.readers.page import Line, Word, nearest
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, skipped

_CAPTION = re.compile(r"【 ?(\S+?) ?フレーム ?】")
_RATIO = re.compile(r"\d+\.\d\d\*?")
_MOMENT = re.compile(r"\d+\.\d")
_QUADRANTS = {(False, True): "left", (True, True): "upper", (False, False): "lower", (True, False): "right"}


def read_drawings(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    start = 0
    for at, line in enumerate(lines):
        if line.page != lines[start].page:
            yield from _unplaced(lines[start:at])
            start = at
        if caption := _CAPTION.search(line.text):
            yield from _frame(caption[1], lines[start:at])
            start = min(at + 1, len(lines) - 1)
    yield from _unplaced(lines[start:])


def _unplaced(lines: Sequence[Line]) -> Iterator[Skipped]:
    return (skipped(line) for line in lines if any(_RATIO.fullmatch(word.text) for word in line.words))


def _apart(word: Word) -> list[Word]:
    """The names of close axes touch, and come as one word."""
    letter = (word.right - word.left) / len(word.text)
    names = re.finditer(r".+?(?=[XY]\d|$)", word.text)
    return [Word(name[0], word.left + letter * name.start(), word.left + letter * name.end()) for name in names]


def _frame(frame: str, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    """A joint takes the nearest axis and floor, so one on a sloping roof may be named after the floor beside its own."""
    words = [word for line in lines[:-1] for word in line.words]
    ratios = [word for word in words if _RATIO.fullmatch(word.text)]
    if not ratios:
        return
    leaf = lines[-1].leaf
    axes = [axis for word in lines[-1].words for axis in _apart(word)]
    margin = min(word.left for word in words)
    floors = [word for word in words if word.left < margin + 2 and not _MOMENT.match(word.text)]
    ends = (frame[0].upper(), axes[0].text[0].upper())
    if not floors or ends not in (("X", "Y"), ("Y", "X")):
        yield from _unplaced(lines)
        return
    moments = _moments(ratios, [word for word in words if _MOMENT.fullmatch(word.text)])
    taken: Counter[tuple[str, str]] = Counter()
    for ratio in ratios:
        # The figure stands a little to the right of its joint.
        axis = axes[nearest(ratio._replace(right=ratio.right - (ratio.right - ratio.left) / 5), axes)].text
        floor = min(floors, key=lambda word: abs(word.middle - ratio.middle))
        place = "-".join(sorted((frame, axis), key=str.upper))
        taken[floor.text, place] += 1
        place += f"#{taken[floor.text, place]}" if taken[floor.text, place] > 1 else ""
        cells = {"ratio": leaf.placed(ratio), "storey": leaf.placed(ratio, floor.text), "place": place, "axis": ends[1]}
        around = {name: leaf.placed(word) for name, word in moments.get(ratio, {}).items()}
        yield Record("steel_joint_ratio", leaf.number, {**cells, **around})


def _moments(ratios: list[Word], moments: list[Word]) -> dict[Word, dict[str, Word]]:
    """Each is set against its joint, a line above or below the ratio. Where two claim one corner, none is taken."""
    around: dict[Word, dict[str, Word]] = {ratio: {} for ratio in ratios}
    crowded = set()

    def gap(moment: Word, ratio: Word) -> float:
        size = ratio.top - ratio.bottom
        across = min(abs(moment.right - ratio.left), abs(moment.left - ratio.centre))
        return across + 3 * abs(abs(moment.middle - ratio.middle) - size)

    for moment in moments:
        ratio = min(ratios, key=lambda ratio: gap(moment, ratio))
        corner = _QUADRANTS[moment.centre > ratio.centre, moment.middle > ratio.middle]
        if around[ratio].setdefault(corner, moment) is not moment:
            crowded.add(ratio)
    return {ratio: corners for ratio, corners in around.items() if ratio not in crowded}

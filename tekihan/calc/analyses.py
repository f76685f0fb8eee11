"""The numeric modules that take whole sets of rows, and give rows back. A rule calls one with `analyse`."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from tekihan.progress import Progress

Row = Mapping[str, Any]  # a field that is not known has no entry


def frame_pushover(sets: Mapping[str, Sequence[Row]], progress: Progress, drift: float) -> Iterator[tuple[str, Row]]:
    from tekihan.calc.frame.pushover import push_every_frame  # scipy is slow to import

    return push_every_frame(sets, drift, progress)


ANALYSES = {"frame_pushover": frame_pushover}

"""Whether an arrangement of the building gives the verdicts of its plain tables."""

from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal, NamedTuple

import tekihan
from benchmarks.offices.arranging import write_building
from benchmarks.offices.building import plain_tables
from tekihan.errors import InputError

Verdicts = dict[tuple[str, ...], str]


class Outcome(NamedTuple):
    state: Literal["read", "refused", "wrong"]
    detail: str = ""


def _verdicts(review: tekihan.Review) -> Verdicts:
    def named(subject: dict[str, str]) -> tuple[str, ...]:
        return tuple(
            f"{key}={text.rstrip('F階') if key == 'storey' else text}" for key, text in sorted(subject.items())
        )

    return {(result.rule, *named(result.subject)): result.status for result in review.results}


@cache
def plain_verdicts() -> Verdicts:
    with TemporaryDirectory() as folder:
        Path(folder, "plain.tsv").write_text(plain_tables(), encoding="utf-8")
        review = tekihan.check(folder)
    assert not review.building.unread
    return _verdicts(review)


def outcome(seed: int) -> Outcome:
    """It is refused if the run stops, or if a table is listed as not read and no verdict is other than it should be."""
    with TemporaryDirectory() as folder:
        write_building(Path(folder), seed)
        try:
            review = tekihan.check(folder)
        except InputError as error:
            return Outcome("refused", error.message("en"))
    found, expected = _verdicts(review), plain_verdicts()
    if found == expected:
        return Outcome("read")
    listed = [f"{entry.file} {entry.table}: {entry.reason.en}" for entry in review.building.unread]
    other = [f"{key}: {status}" for key, status in found.items() if status not in ("unknown", expected.get(key))]
    return (
        Outcome("refused", listed[0])
        if listed and not other
        else Outcome("wrong", "; ".join([*other[:3], *listed[:2]]))
    )

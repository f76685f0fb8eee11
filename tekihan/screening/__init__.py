"""The one way through: files, to facts, to a review."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from tekihan.engine.chaining import run
from tekihan.engine.matchers import MatcherName, choose_matcher
from tekihan.errors import InputError
from tekihan.importers.assembly.building import import_building
from tekihan.importers.layouts.layout import layout_files_in
from tekihan.memory import without_collection
from tekihan.progress import Progress, silent
from tekihan.review.responses import read_responses
from tekihan.review.review import Review
from tekihan.screening.config import read_config
from tekihan.screening.disputes import with_common_failures
from tekihan.text import Lang

AnyPath = str | os.PathLike[str]


@without_collection()
def check(
    paths_or_dataframes: Any,
    *,
    rules: AnyPath | Iterable[AnyPath] = (),
    layouts: AnyPath | Iterable[AnyPath] = (),
    config: AnyPath | None = None,
    settings: Mapping[str, object] | None = None,
    responses: AnyPath | None = None,
    job: str | None = None,
    round: int | None = None,
    date: str | None = None,
    lang: Lang = "ja",
    matcher: MatcherName = "auto",
    progress: Progress = silent,
) -> Review:
    """Screens one building, given as a file, a folder, a DataFrame, a list of them, or DataFrames by title. Raises InputError.

    `rules` are folders of further rules and `layouts` further layout files. `settings` override those in `config`.
    `responses` is the reviewer's list of the round before: a findings workbook, a saved list or a review's JSON.
    `job`, `round` and `date` head the list; the round is by default the one after that of `responses`.
    """
    if lang not in ("ja", "en"):
        raise InputError(f"言語は ja か en です ({lang})", f"the language must be ja or en, not {lang}")
    if round is not None and round < 1:
        raise InputError("回数は 1 以上にしてください", "the round must be 1 or more")
    chosen = {name: str(value) for name, value in (settings or {}).items()}
    configured = read_config(Path(config) if config else None)
    knowledge = configured.rules(_paths(rules), chosen)
    match = choose_matcher(matcher)
    answered = read_responses(Path(responses)) if responses else None
    inputs = inputs_among(paths_or_dataframes)
    layout_files = [*_paths(layouts), *layout_files_in(inputs), *configured.layouts]
    building = import_building(inputs, layout_files, progress)
    # Whatever changes the results belongs here, under its argument's name, and in `review.schema.Options`.
    options: dict[str, Any] = {
        "settings": dict(sorted((configured.settings | chosen).items())),
        "layouts": [{"name": name, "sha256": digest} for name, digest in building.layout_digests.items()],
    }
    options |= {name: value for name, value in (("job", job), ("round", round), ("date", date)) if value}
    trail = run(knowledge, building.facts, match, progress, replay=not building.disputes)
    trail = with_common_failures(trail, building.facts, building.disputes, lambda facts: run(knowledge, facts, match))
    return Review(building, knowledge, trail, lang, options, answered)


def inputs_among(given: Any) -> list[Any]:
    """Files, folders and DataFrames, as a list."""
    return _listed(given)


def _titled(frame: Any, title: object) -> Any:
    if not hasattr(frame, "itertuples"):
        raise TypeError(f"a dict of inputs must hold DataFrames, not {type(frame).__name__}")
    titled = frame.copy(deep=False)
    titled.attrs = {"name": title, **frame.attrs}
    return titled


def _listed(given: Any) -> list[Any]:
    if isinstance(given, Mapping):
        return [_titled(frame, title) for title, frame in given.items()]
    return [given] if isinstance(given, str | os.PathLike) or hasattr(given, "itertuples") else list(given)


def _paths(given: AnyPath | Iterable[AnyPath]) -> list[Path]:
    return [Path(item) for item in _listed(given)]

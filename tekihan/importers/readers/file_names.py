"""The names by which a review knows its files. They hold no absolute path, and are the same on every system."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path


def names_of_files(paths: Iterable[Path]) -> dict[Path, str]:
    """Each distinct file by its name, after as many folders as it takes to tell it from its namesakes."""
    given = {path.resolve(): path for path in paths}
    parts = {path: (*resolved.parent.parts, path.name) for resolved, path in given.items()}
    names: dict[Path, str] = {}
    for depth in range(1, max(map(len, parts.values()), default=0) + 1):
        tails = {path: "/".join(whole[-depth:]) for path, whole in parts.items() if path not in names}
        counts = Counter(tails.values())
        names |= {path: tail for path, tail in tails.items() if counts[tail] == 1}
    return {path: names.get(path, path.name) for path in parts}

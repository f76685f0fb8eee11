"""From a building's files to its facts."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tekihan.errors import InputError
from tekihan.facts.fact import Fact
from tekihan.importers.assembly.implied import named_members, named_storeys
from tekihan.importers.assembly.merging import merge
from tekihan.importers.assembly.reconciling import FileFacts, reconcile
from tekihan.importers.assembly.storey_order import with_storey_order
from tekihan.importers.layouts.cards import extract_card, recognise_card
from tekihan.importers.layouts.extraction import extract
from tekihan.importers.layouts.layout import Layout, load_layouts, vocabulary_of
from tekihan.importers.layouts.recognition import recognise
from tekihan.importers.readers.file_names import names_of_files
from tekihan.importers.table import ModelReading, PageRun, Table, Unread
from tekihan.importers.tables.files import InputFile, read_file
from tekihan.progress import Progress, silent
from tekihan.text import Text

INPUT_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".pdf", ".stb", ".xml")
_NOT_FILLED_IN = Text("入力ブックに何も記入されていません", "nothing is filled in")


@dataclass(frozen=True)
class Building:
    digests: dict[str, str]  # of the inputs, by name
    facts: list[Fact]
    unread: list[Unread]
    layout_digests: dict[str, str]  # of the user's layout files, by name
    pages: list[PageRun]  # every page of every PDF


def import_building(inputs: Sequence[Any], layout_files: Sequence[Path] = (), progress: Progress = silent) -> Building:
    """`inputs` are files, folders of files, or DataFrames."""
    layouts = load_layouts(layout_files)
    files = []
    unread: list[Unread] = []
    pages: list[PageRun] = []
    digests = {}
    for file in read_inputs(inputs, layouts, progress):
        digests[file.name] = file.sha256
        pages += file.reading.pages
        skipped = list(file.reading.unread)
        found = [fact for table in file.reading.tables for fact in _facts_of(table, layouts, skipped)]
        if not found and file.reading.is_template and not skipped:
            unread.append(Unread(file.name, file.name, _NOT_FILLED_IN))
            continue
        if not found and file.reading.set_aside:
            unread += skipped
            continue
        if not found:
            raise _nothing_recognised(file.name, skipped)
        files.append(FileFacts(file.name, found, isinstance(file.reading, ModelReading)))
        unread += skipped
    if not files and (aside := [item for item in unread if item.reason != _NOT_FILLED_IN]):
        raise _nothing_recognised(aside[0].file, aside)
    if not files:
        raise InputError(*_NOT_FILLED_IN, ", ".join(digests))
    facts = reconcile(files)
    facts += list(named_members(facts))
    facts += list(named_storeys(facts))
    layout_digests = dict(sorted(layout.file for layout in layouts if layout.file))
    return Building(digests, with_storey_order(merge(facts)), sorted(set(unread)), layout_digests, pages)


def files_in(folder: Path) -> list[Path]:
    """Excel's lock files, which start with ~$, are left out."""
    return sorted(
        p for p in folder.iterdir() if p.suffix.lower() in INPUT_SUFFIXES and not p.name.startswith(("~$", "."))
    )


def read_inputs(inputs: Sequence[Any], layouts: Sequence[Layout], progress: Progress = silent) -> Iterator[InputFile]:
    given = [Path(item) for item in inputs if isinstance(item, str | os.PathLike)]
    frames = [item for item in inputs if not isinstance(item, str | os.PathLike)]
    names = names_of_files(file for path in given for file in (files_in(path) if path.is_dir() else [path]))
    if not names and not frames:
        raise InputError("入力ファイルがありません", "there is no input file", ", ".join(map(str, given)))
    vocabulary = vocabulary_of(layouts)
    for path in sorted(names, key=names.__getitem__):
        yield read_file(path, names[path], vocabulary, progress)
    for number, frame in enumerate(frames, 1):
        if not hasattr(frame, "itertuples"):
            raise TypeError(f"an input must be a path or a DataFrame, not {type(frame).__name__}")
        from tekihan.importers.tables.dataframe import read_frame

        yield read_frame(frame, f"DataFrame {number}", vocabulary)


def _facts_of(table: Table, layouts: Sequence[Layout], unread: list[Unread]) -> Iterator[Fact]:
    found = recognise(table, layouts)
    skipped: list[str] = []
    if found.layout and not found.problem:
        yield from extract(table, found)
        filled = [c for c in found.unmatched if any(row.cell(c.number) for row in table.rows)]
        typed = found.layout.plain or found.layout.users
        skipped = [c.name for c in filled if not found.layout.ignores(c.name)] if typed else found.ambiguous
    elif card := recognise_card(table, layouts):
        yield from extract_card(card)
        skipped = [line.label for line in card.unmatched] if card.bound[0][0].plain else []
    elif found.problem:
        unread.append(Unread(table.origin.file, _title(table), found.problem))
    if skipped:
        names = ", ".join(skipped)
        reason = Text(f"読まなかった項目があります: {names}", f"these were not read: {names}")
        unread.append(Unread(table.origin.file, _title(table), reason))


def _title(table: Table) -> str:
    return table.origin.table or ", ".join(cell for cell in (table.header + table.rows)[0].cells if cell)[:60]


def _nothing_recognised(name: str, unread: list[Unread]) -> InputError:
    first = Text(*(f" ({unread[0].table}: {reason})" for reason in unread[0].reason)) if unread else Text("", "")
    return InputError(
        f"データのある表を認識できません{first.ja}。tekihan inspect で確認できます",
        f"no table with data was recognised{first.en}; see tekihan inspect",
        name,
    )

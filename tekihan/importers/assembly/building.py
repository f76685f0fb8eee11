"""From a building's files to its facts."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from tekihan.errors import InputError
from tekihan.facts.fact import Fact
from tekihan.importers.assembly.folders import contents_of
from tekihan.importers.assembly.folders import files_in as files_in
from tekihan.importers.assembly.implied import named_members, named_storeys
from tekihan.importers.assembly.merging import Dispute, merge
from tekihan.importers.assembly.reconciling import FileFacts, reconcile
from tekihan.importers.assembly.report_pages import less_judged, page_facts
from tekihan.importers.assembly.spans import in_single_labels
from tekihan.importers.assembly.storey_order import with_storey_order
from tekihan.importers.layouts.interpretation import interpret
from tekihan.importers.layouts.layout import Layout, files_of, load_layouts, vocabulary_of
from tekihan.importers.readers.file_names import names_of_files
from tekihan.importers.remembering import remembered
from tekihan.importers.table import Footer, ModelReading, PageRun, Reading, Table, Unread
from tekihan.importers.tables.files import InputFile, read_file
from tekihan.importers.tables.skipped import NOTES, skipped_rows
from tekihan.progress import Progress, silent
from tekihan.text import Text

_TYPED_IN = ("柱配置", "大梁配置", "壁配置", "壁断面")
_NO_TABLE = Text("データのある表を認識できません", "no table with data was recognised")
_OTHER_FORMAT = Text(
    "読める形式 (CSV、Excel、PDF、ST-Bridge) のファイルではありません", "is not a CSV, Excel, PDF or ST-Bridge file"
)
_NOT_FILLED_IN = Text("入力ブックに何も記入されていません", "nothing is filled in")


@dataclass(frozen=True)
class Building:
    digests: dict[str, str]  # of the inputs, by name
    facts: list[Fact]
    unread: list[Unread]
    layout_digests: dict[str, str]  # of the user's layout files, by name
    pages: list[PageRun]  # every page of every PDF
    disputes: list[Dispute] = field(default_factory=list)


def import_building(inputs: Sequence[Any], layout_files: Sequence[Path] = (), progress: Progress = silent) -> Building:
    """`inputs` are files, folders of files, or DataFrames."""
    layouts = load_layouts(layout_files)
    files = []
    unread: list[Unread] = []
    pages: list[PageRun] = []
    footers: list[Footer] = []
    digests: dict[str, str] = {}
    refusals: list[InputError] = []
    for file in read_inputs(inputs, layouts, progress):
        reading = file.reading
        digests |= {file.name: file.sha256} if file.sha256 else {}
        footers += reading.footers
        key = ("facts", file.name, file.sha256, files_of(layouts))
        found, skipped, runs = remembered(key, partial(_interpreted, reading, layouts))
        pages += runs
        if found:
            is_model = isinstance(reading, ModelReading)
            # What is typed into a program's input tables is a person's too.
            typed = any(table.is_typed or (table.generated and table.caption in _TYPED_IN) for table in reading.tables)
            files.append(FileFacts(file.name, found, is_model, typed))
        elif reading.is_template and not skipped:
            skipped = [Unread(file.name, file.name, _NOT_FILLED_IN)]
        elif reading.set_aside or file.in_folder:
            refusals += [_nothing_recognised(file.name, skipped)] if file.sha256 else []
            skipped = skipped or [Unread(file.name, file.name, _NO_TABLE)]
        else:
            raise _nothing_recognised(file.name, skipped)
        unread += skipped
    if not files:
        raise refusals[0] if refusals else InputError(*_NOT_FILLED_IN, ", ".join(digests))
    facts = reconcile(in_single_labels(files))
    facts += list(named_members(facts))
    facts += list(named_storeys(facts))
    facts += page_facts(footers)
    layout_digests = dict(sorted(files_of(layouts)))
    disputes: list[Dispute] = []
    facts = with_storey_order(merge(facts, disputes))
    return Building(digests, facts, sorted(set(unread)), layout_digests, pages, disputes)


def read_inputs(inputs: Sequence[Any], layouts: Sequence[Layout], progress: Progress = silent) -> Iterator[InputFile]:
    """A folder's file that is in no format that is read comes with no digest, and with the reason among its unread."""
    given = [Path(item) for item in inputs if isinstance(item, str | os.PathLike)]
    frames = [item for item in inputs if not isinstance(item, str | os.PathLike)]
    folders = {path: contents_of(path) for path in given if path.is_dir()}
    named = [path for path in given if path not in folders]
    names = names_of_files([*(file for contents in folders.values() for file in contents.inputs), *named])
    if not names and not frames:
        raise InputError("入力ファイルがありません", "there is no input file", ", ".join(map(str, given)))
    vocabulary = vocabulary_of(layouts)
    for path in sorted(names, key=names.__getitem__):
        yield read_file(path, names[path], vocabulary, progress, in_folder=path not in named)
    for folder, contents in folders.items():
        for path in (path for path in contents.others if path not in named):
            name = path.relative_to(folder).as_posix()
            yield InputFile(name, "", Reading(unread=[Unread(name, name, _OTHER_FORMAT)]), in_folder=True)
    for number, frame in enumerate(frames, 1):
        if not hasattr(frame, "itertuples"):
            raise TypeError(f"an input must be a path or a DataFrame, not {type(frame).__name__}")
        from tekihan.importers.tables.dataframe import read_frame

        yield read_frame(frame, f"DataFrame {number}", vocabulary)


def _interpreted(reading: Reading, layouts: Sequence[Layout]) -> tuple[list[Fact], list[Unread], list[PageRun]]:
    problems: list[Unread] = []
    found, doubted = list(reading.facts), set[int]()
    for table in reading.tables:
        count = len(problems)
        found += _facts_of(table, layouts, problems)
        if reading.pages and len(problems) > count:
            doubted.update(row.number for row in table.rows)
    pages = list(less_judged(reading.pages, doubted)) if doubted else reading.pages
    return found, problems + reading.unread, pages  # what is wrong with a table tells more than the notes around it


def _facts_of(table: Table, layouts: Sequence[Layout], unread: list[Unread]) -> Iterator[Fact]:
    meant = interpret(table, layouts)
    yield from meant.facts
    if meant.problem:
        unread.append(Unread(table.origin.file, _title(table), meant.problem))
    unread += skipped_rows(table.origin._replace(table=""), meant.notes)
    if meant.listed:
        names = ", ".join(meant.listed)
        reason = Text(f"読まなかった項目があります: {names}", f"these were not read: {names}")
        unread.append(Unread(table.origin.file, _title(table), reason))


def _title(table: Table) -> str:
    return table.origin.table or ", ".join(cell for cell in (table.header + table.rows)[0].cells if cell)[:60]


def _nothing_recognised(name: str, unread: list[Unread]) -> InputError:
    unread = sorted(unread, key=lambda entry: entry.reason.en.startswith(NOTES.en))  # a footnote is seldom the cause
    first = Text(*(f" ({unread[0].table}: {reason})" for reason in unread[0].reason)) if unread else Text("", "")
    return InputError(
        f"データのある表を認識できません{first.ja}。tekihan inspect で確認できます",
        f"no table with data was recognised{first.en}; see tekihan inspect",
        name,
    )

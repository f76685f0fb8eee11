"""Says what was made of each table in a file."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from tekihan.errors import InputError
from tekihan.facts.fact import Cell
from tekihan.facts.schema import Kind
from tekihan.importers.assembly.building import read_inputs
from tekihan.importers.layouts.cards import Card
from tekihan.importers.layouts.cells import FieldReader
from tekihan.importers.layouts.extraction import plan_fields
from tekihan.importers.layouts.interpretation import attempt
from tekihan.importers.layouts.layout import Layout, load_layouts
from tekihan.importers.layouts.placing.choosing import Placing
from tekihan.importers.layouts.placing.meaning import direction_field
from tekihan.importers.layouts.placing.records import reader_for
from tekihan.importers.layouts.recognition import Recognition
from tekihan.importers.layouts.suggestions import headers_of, kind_most_like, names_of, nearest_field
from tekihan.importers.layouts.writing import Sketch, sketch_of
from tekihan.importers.table import Table, Unread
from tekihan.importers.tables.captions import units_of
from tekihan.progress import Progress
from tekihan.text import Text

BY_LABELS = "labels"  # in place of a layout's name


class Match(NamedTuple):
    header: str  # empty for what the title or the layout states for the whole table
    kind: Kind
    field: str
    unit: str = ""
    assumed: bool = False


class Unmatched(NamedTuple):
    header: str
    nearest: tuple[Kind, str] | None


@dataclass
class TableReport:
    """One table, or several that differ only in their load case."""

    titles: list[str]
    rows: int
    layouts: list[str] = field(default_factory=list)
    matches: list[Match] = field(default_factory=list)
    unmatched: list[Unmatched] = field(default_factory=list)
    problem: Text | None = None  # why it is not read
    error: InputError | None = None  # what would stop `tekihan check`
    facts: int = 0
    sketches: list[Sketch] = field(default_factory=list)  # one for each title, unless it is from a PDF or a model

    def absorb(self, other: "TableReport") -> bool:
        def shape(report: TableReport) -> tuple[object, ...]:
            return (
                report.titles[0].split()[:1],
                report.layouts,
                report.matches,
                report.unmatched,
                report.problem,
                report.error,
            )

        if shape(self) != shape(other):
            return False
        self.titles += other.titles
        self.sketches += other.sketches
        self.rows += other.rows
        self.facts += other.facts
        return True


class FileReport(NamedTuple):
    name: str
    tables: list[TableReport]
    unread: list[Unread]
    may_be_passed_over: bool  # a blank input workbook, or a folder's file with nothing recognised

    @property
    def error(self) -> InputError | None:
        errors = [table.error for table in self.tables if table.error]
        if errors or any(table.facts for table in self.tables):
            return next(iter(errors), None)
        return InputError("データのある表を認識できません", "no table with data was recognised", self.name)


def inspect_files(paths: Sequence[Path], layout_files: Sequence[Path], progress: Progress) -> Iterator[FileReport]:
    layouts = load_layouts(layout_files)
    for file in read_inputs(paths, layouts, progress):
        reports: list[TableReport] = []
        for table in file.reading.tables:
            report = _report(table, layouts)
            if not any(earlier.absorb(report) for earlier in reports[-200:]):
                reports.append(report)
        unread = sorted(set(file.reading.unread))
        blank = file.reading.is_template and not reports and not unread
        listed = (file.in_folder or file.reading.set_aside) and not any(report.error for report in reports)
        yield FileReport(file.name, reports, unread, blank or listed)


def _report(table: Table, layouts: Sequence[Layout]) -> TableReport:
    report = TableReport([table.origin.table], len(table.rows))
    try:
        meant = attempt(table, layouts)
    except InputError as error:  # a layout's regular expression
        report.error = error
        return report
    how, report.problem, report.error, report.facts = meant.how, meant.problem, meant.error, len(meant.facts)
    nearest = meant.kinds[0] if meant.kinds else _nearest(table, how)
    report.sketches = [sketch_of(table, nearest)] if not (table.kind or table.origin.paged) else []
    with suppress(InputError):  # a unit that cannot be read is the error already
        if report.problem:
            _describe_unread(report, table, nearest)
        elif isinstance(how, Placing):
            _describe_placing(report, how)
        elif isinstance(how, Card):
            _describe_card(report, how)
        elif how.layout:
            _describe_table(report, table, how, how.layout)
    return report


def _nearest(table: Table, how: Recognition | Card | Placing) -> Kind | None:
    if isinstance(how, Placing) and how.nearest:
        return how.nearest.kind
    if isinstance(how, Recognition) and how.layout:
        return how.layout.kind
    return kind_most_like(table) if table.is_typed else None


def _describe_placing(report: TableReport, placing: Placing) -> None:
    report.layouts = [placing.layout.name if placing.layout else BY_LABELS]
    report.rows = len(placing.view.rows)
    for plan in placing.plans:
        kind, placed = plan.kind, []
        own = {"axis": direction_field(kind), "sign": direction_field(kind)}
        for column, slots in [
            (None, [*plan.stated, *plan.from_mark]),
            *((k.column, sorted(k.slots)) for k in plan.keys),
        ]:
            names = [own.get(slot) or slot for slot in slots]
            placed += [(column.number if column else -1, Match(column.name if column else "", kind, n)) for n in names]
        for entry in plan.values:
            readers = {name: reader_for(plan, name, entry.column) for name in entry.target.fields}
            placed += [(entry.column.number, _match(entry.column.name, kind, *item)) for item in readers.items()]
        report.matches += dict.fromkeys(match for _, match in sorted(placed, key=lambda entry: entry[0]))
    kind = placing.plans[0].kind
    read = {match.field for match in report.matches}
    unread = {name: words for name, words in names_of(kind).items() if name not in read}
    nearest = ((header, nearest_field(header, unread)) for header in placing.spare)
    report.unmatched = [Unmatched(header, (kind, name) if name else None) for header, name in nearest]


def _match(header: str, kind: Kind, name: str, reader: FieldReader) -> Match:
    return Match(header, kind, name, reader.unit.name if reader.unit else "", bool(reader.assumed))


def _describe_table(report: TableReport, table: Table, found: Recognition, layout: Layout) -> None:
    report.layouts = [layout.name]
    placed = [
        (plan.columns[0].number if plan.columns else -1, _match(" + ".join(c.name for c in plan.columns), fact.kind, plan.name, plan.reader))
        for fact in layout.facts
        for plan in plan_fields(table, fact, found.bound)
    ]  # fmt: skip
    report.matches = list(dict.fromkeys(match for _, match in sorted(placed, key=lambda entry: entry[0])))
    report.unmatched = _unmatched([column.name for column in found.spare(table)], layout, report.matches)


def _describe_card(report: TableReport, card: Card) -> None:
    report.layouts, report.rows = [layout.name for layout, _ in card.bound], len(card.lines)
    for layout, bound in card.bound:
        for fact in layout.facts:
            for name, source in fact.sources.items():
                for line in [bound[header] for header in source.header if header in bound][:1]:
                    cell = Cell(card.table.origin, line.row.number, min(card.columns.values()), "")
                    reader = FieldReader.of(fact.kind.fields[name], source, line.unit, cell, units_of(card.table))
                    match = _match(line.label, fact.kind, name, reader)
                    # A card's value often carries its own unit.
                    report.matches.append(
                        match._replace(assumed=match.assumed and line.row.cell(cell.column)[-1:].isdigit())
                    )
    report.unmatched = _unmatched([line.label for line in card.unmatched], card.bound[0][0], report.matches)


def _unmatched(headers: list[str], layout: Layout, matches: list[Match]) -> list[Unmatched]:
    kind = layout.kind
    names = (
        names_of(kind) if layout.plain or layout.users else {n: s.header for n, s in layout.facts[0].sources.items()}
    )
    for match in matches:
        if match.kind is kind:
            names.pop(match.field, None)
    nearest = (nearest_field(header, names) for header in headers)
    return [Unmatched(header, (kind, name) if name else None) for header, name in zip(headers, nearest, strict=True)]


def _describe_unread(report: TableReport, table: Table, kind: Kind | None) -> None:
    for header in headers_of(table):
        name = nearest_field(header, names_of(kind)) if kind else None
        report.unmatched.append(Unmatched(header, (kind, name) if kind and name else None))

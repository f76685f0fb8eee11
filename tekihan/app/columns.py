"""Tables that were not recognised, and the layout that the reviewer's choice of columns makes. It runs in a worker."""

import tempfile
from pathlib import Path
from typing import Any

from tekihan.app import view
from tekihan.app.folder import Job
from tekihan.app.forms import Mapped
from tekihan.app.runs import Tell
from tekihan.errors import InputError
from tekihan.facts.fact import Fact, line_of
from tekihan.facts.models import input_kinds
from tekihan.importers.assembly.building import import_building
from tekihan.importers.assembly.folders import files_in
from tekihan.importers.inspection import TableReport, inspect_files
from tekihan.importers.layouts.layout import layout_files_in
from tekihan.importers.layouts.writing import Sketch, layout_text
from tekihan.progress import silent
from tekihan.reports.phrases import quantity
from tekihan.text import Lang

_ROWS_SHOWN = 8
_NO_SHEETS = (".pdf", ".stb", ".xml")


def tables(_tell: Tell, lang: Lang) -> list[dict[str, Any]]:
    return view.tables(lang)


def _unrecognised(job: Job) -> list[tuple[Path, TableReport, Sketch]]:
    layouts = layout_files_in([job.round.inputs])
    found = []
    for path in (path for path in files_in(job.round.inputs) if path.suffix.lower() not in _NO_SHEETS):
        try:
            reports = [table for file in inspect_files([path], layouts, silent) for table in file.tables]
        except InputError:
            continue  # the screening names the file and the cause
        found += [(path, table, sketch) for table in reports if not table.facts for sketch in table.sketches[:1]]
    return [entry for entry in found if entry[2].rows and any(entry[2].headers)]


def unrecognised(_tell: Tell, folder: Path) -> list[dict[str, Any]]:
    job = Job(folder)
    return [_described(report, sketch, job.card.lang) for _, report, sketch in _unrecognised(job)]


def _described(report: TableReport, sketch: Sketch, lang: Lang) -> dict[str, Any]:
    place = f"{sketch.file} [{sketch.sheet}]" if sketch.sheet else sketch.file
    return {
        "title": " ".join(sketch.titles[:1]) or sketch.sheet or sketch.file,
        "where": line_of(place, sketch.line)(lang),
        "reason": report.error.message(lang) if report.error else report.problem(lang) if report.problem else "",
        "headers": sketch.headers,
        "units": sketch.units,
        "rows": sketch.rows,
        "kind": sketch.nearest or "",
        "columns": {n: {"field": name, "unit": sketch.units[n]} for n, name in enumerate(sketch.guesses) if name},
    }


def preview(_tell: Tell, folder: Path, mapped: Mapped) -> dict[str, Any]:
    """The rows as the importers themselves read them with that layout."""
    job = Job(folder)
    found = _unrecognised(job)
    if mapped.table >= len(found):
        raise InputError("この表はもうありません", "this table is no longer there")
    path, _, sketch = found[mapped.table]
    fields = {n: column.field for n, column in mapped.columns.items()}
    units = {n: column.unit for n, column in mapped.columns.items() if column.unit}
    if not all(0 <= n < len(sketch.headers) for n in fields):
        raise InputError("この列はありません", "there is no such column")
    text = layout_text(sketch, mapped.kind, fields, units, mapped.stated)
    with tempfile.TemporaryDirectory() as scratch:
        layout = Path(scratch, "preview.layout.yaml")
        layout.write_text(text, encoding="utf-8")
        facts = [f for f in import_building([path], [layout]).facts if f.kind == mapped.kind and _is_of(f, sketch)]
    if not facts:
        raise InputError("この指定では1行も読めません", "these choices read no row")
    return {"layout": text, "count": len(facts), **_as_rows(facts[:_ROWS_SHOWN], mapped, job.card.lang)}


def _is_of(fact: Fact, sketch: Sketch) -> bool:
    return any(cell.origin.sheet == sketch.sheet and cell.row > sketch.line for cell in fact.cells.values())


def _as_rows(facts: list[Fact], mapped: Mapped, lang: Lang) -> dict[str, Any]:
    named = {*mapped.stated, *(column.field for column in mapped.columns.values())}
    specs = {name: spec for name, spec in input_kinds()[mapped.kind].fields.items() if name in named}

    def shown(value: Any, name: str) -> str:
        spec = specs[name]
        return (
            "" if value is None else spec.word(value, lang) if spec.type == "text" else quantity(value, spec.unit, lang)
        )

    rows = [[shown(fact.values.get(name), name) for name in specs] for fact in facts]
    return {"head": [spec.label(lang) for spec in specs.values()], "rows": rows}

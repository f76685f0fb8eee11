"""Reads an ST-Bridge model, versions 1.3 to 2.1. A file is never refused for breaking the schema."""

from tekihan.errors import InputError
from tekihan.importers.readers.stbridge import Document
from tekihan.importers.table import ModelReading, Reading, Vocabulary
from tekihan.importers.tables.stbridge.leftovers import note_leftovers
from tekihan.importers.tables.stbridge.model import Model
from tekihan.importers.tables.stbridge.tables import TableWriter
from tekihan.progress import Progress
from tekihan.text import Text


def read(name: str, content: bytes, _vocabulary: Vocabulary, progress: Progress) -> Reading:
    doing = Text(f"{name} を読み込み中", f"Reading {name}")
    progress(doing, 0, 2)
    document = Document(name, content)
    progress(doing, 1, 2)
    model = Model(document)
    if not (model.columns or model.girders or model.walls or model.slabs):
        why = next(
            (Text(*(f" ({note.table}: {r})" for r in note.reason)) for note in document.notes.unread(name)), None
        )
        ja, en = why or ("", "")
        raise InputError(
            f"読める柱・大梁・壁・スラブがありません{ja}",
            f"has no column, girder, wall or slab that can be read{en}",
            name,
        )
    tables = list(TableWriter(model).tables())
    note_leftovers(model)
    progress(doing, 2, 2)
    return ModelReading(tables, list(document.notes.unread(name)))

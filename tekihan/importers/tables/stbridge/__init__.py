"""Reads an ST-Bridge model, versions 1.3 to 2.1. A file is never refused for breaking the schema."""

from tekihan.errors import InputError
from tekihan.importers.readers.stbridge import Document
from tekihan.importers.table import ModelReading, Reading, Vocabulary
from tekihan.importers.tables.stbridge.model import Model
from tekihan.importers.tables.stbridge.tables import TableWriter
from tekihan.progress import Progress
from tekihan.text import Text

_NOT_CHECKED = {
    "StbBeam": Text("小梁", "secondary beams"),
    "StbPost": Text("間柱", "posts"),
    "StbBrace": Text("ブレース", "braces"),
    "StbFooting": Text("フーチング", "footings"),
    "StbStripFooting": Text("布基礎", "strip footings"),
    "StbStrip_Footing": Text("布基礎", "strip footings"),
    "StbPile": Text("杭", "piles"),
    "StbFoundationColumn": Text("基礎柱", "foundation columns"),
    "StbParapet": Text("パラペット", "parapets"),
    "StbSecColumn_S": Text("S柱の断面", "steel column sections"),
    "StbSecColumn_SRC": Text("SRC柱の断面", "SRC column sections"),
    "StbSecColumn_CFT": Text("CFT柱の断面", "CFT column sections"),
    "StbSecBeam_S": Text("S梁の断面", "steel beam sections"),
    "StbSecBeam_SRC": Text("SRC梁の断面", "SRC beam sections"),
    "StbCalData": Text("計算条件", "calculation conditions"),
}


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
    for tag, what in _NOT_CHECKED.items():
        for element in document.all(tag):
            element.note(Text(f"{what.ja}は検討していません", f"{what.en} are not checked"))
    progress(doing, 2, 2)
    return ModelReading(tables, list(document.notes.unread(name)))

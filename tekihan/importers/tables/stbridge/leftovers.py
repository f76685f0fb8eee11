"""Lists what a model says and the importer never looked at, so that nothing that bears on a member vanishes."""

import re
from collections import defaultdict

from tekihan.importers.readers.stbridge import Element
from tekihan.importers.tables.stbridge.model import Model
from tekihan.text import Text

_NOT_CHECKED = {
    "stbbeam": Text("小梁", "secondary beams"),
    "stbpost": Text("間柱", "posts"),
    "stbfooting": Text("フーチング", "footings"),
    "stbstripfooting": Text("布基礎", "strip footings"),
    "stbstrip_footing": Text("布基礎", "strip footings"),
    "stbpile": Text("杭", "piles"),
    "stbfoundationcolumn": Text("基礎柱", "foundation columns"),
    "stbparapet": Text("パラペット", "parapets"),
    "stbseccolumn_src": Text("SRC柱の断面", "SRC column sections"),
    "stbseccolumn_cft": Text("CFT柱の断面", "CFT column sections"),
    "stbsecbeam_src": Text("SRC梁の断面", "SRC beam sections"),
    "stbsecbararrangementslab_rc": Text("スラブの配筋", "slab bars"),
    "stbjoints": Text("継手の詳細", "splice details"),
    "stbcaldata": Text("計算条件", "calculation conditions"),
    "stbanamodels": Text("解析モデル", "analysis models"),
}
# Geometry that is read as a whole, drawing aids, the list of steel shapes, and the sections of members that are listed themselves.
_SILENT = re.compile(
    r"stb(nodes?|axes|[xy]_axis|parallelaxes|story|stories|secsteel|extensions|sec(foundation|pile|parapet).*)"
)
# One that was not read has a note of its own, or is the section of a member that has.
_MEMBER_OR_SECTION = re.compile(
    r"stb(column|girder|brace|wall|slab|sec(column|beam|brace|wall|slab)(_rc|_s|deck|precast))"
)
_LABELS = re.compile(
    r"id|guid|globalid|name|floor|pos_name|comment|version|xmlns.*|xsi:.*|(project|app|convert_app)_.*|kind_(column|beam|brace)"
)
_OVERRIDDEN = frozenset({"strength_concrete", "concrete_strength"})  # not asked for when a nearer element gives it
_NOTHING = frozenset({"", "0", "FALSE", "NONE", "FIX", "NORMAL", "UNDEFINED", "ON_GIRDER"})
_UNUSED = Text("この要素は検討に使っていません", "this element was not used")
_UNUSED_ATTRIBUTES = Text("これらの属性は検討に使っていません", "these attributes were not used")


def _says_something(value: str) -> bool:
    return value.strip().upper() not in _NOTHING and not re.fullmatch(r"-?(0\.0*|[\d.]+E-\d\d)", value.strip())


def note_leftovers(model: Model) -> None:
    document = model.document
    asked: dict[str, set[str]] = defaultdict(set)
    for tags, spellings in document.notes.asked:
        for tag in tags:
            asked[tag].update(name.lower() for name in spellings)
    unused: dict[str, tuple[set[str], list[Element]]] = {}
    members = model.columns + model.girders + model.braces + model.walls + model.slabs
    read = {element for member in members for element in (member.element, member.section)}

    def visit(element: Element) -> None:
        if what := _NOT_CHECKED.get(element.tag):
            if element.attributes or element.children:
                element.note(Text(f"{what.ja}は検討していません", f"{what.en} are not checked"))
            return
        if _SILENT.fullmatch(element.tag) or (_MEMBER_OR_SECTION.fullmatch(element.tag) and element not in read):
            return
        left = {
            name for name in element.attributes.keys() - asked[element.tag] - _OVERRIDDEN if not _LABELS.fullmatch(name)
        }
        left = {name for name in left if _says_something(element.attributes[name])}
        if left and not asked[element.tag] and not element.children:
            element.note(_UNUSED)
            return
        if left:
            names, elements = unused.setdefault(element.tag, (set(), []))
            names.update(left)
            elements.append(element)
        for child in element.children:
            visit(child)

    for root in document.all("ST_BRIDGE")[:1]:
        visit(root)
    for names, elements in unused.values():
        for element in elements:
            element.note(_UNUSED_ATTRIBUTES, ", ".join(sorted(names)))

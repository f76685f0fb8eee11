"""The RC sections of a section list (断面リスト)."""

import re
from collections.abc import Iterator, Sequence

from tekihan.facts.models import input_kinds
from tekihan.importers.readers.page import Line
from tekihan.importers.tables.ss7.described.filling import extreme
from tekihan.importers.tables.ss7.described.wording import Row, reworded
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, Whole, skipped
from tekihan.importers.tables.ss7.section_blocks import POSITIONS, ListBlock, ListRow, blocks_of, storeys_and_marks

EVERY_STOREY = "全階"
_KINDS = {"大梁": "beam_section", "基礎大梁": "beam_section", "柱": "column_section", "壁": "wall_section"}
_CONCRETE = r"(?: ?\((?P<concrete>\S+)\))?"
_FIGURE = r"\d+(?:\.\d+)?"
_GRADE = r"[A-Z]{1,5}\d{3,4}[\w/]*"
_BARS = re.compile(r"[+(]?\d[\d/+]*-[A-Z]|\(\d+\)|.*@")
_STEEL_SHAPE = re.compile(r"-\d+(?:\.\d+)?[*x]\d")
_SIDES = {"上端": "top", "下端": "bottom", "X": "x", "Y": "y", "縦": "vertical", "横": "horizontal", "斜": "diagonal"}

# A row that has a label of its own, and the patterns of its cells, whose groups are named for the fields.
_LABELLED = {
    "b×D": [rf"(?P<b>\d+)×(?P<depth>\d+){_CONCRETE}"],
    "Dx×Dy": [rf"(?P<dx>\d+)×(?P<dy>\d+){_CONCRETE}", rf"(?:[φΦ○●D] ?=? ?)?(?P<diameter>\d+) ?[φΦ]?{_CONCRETE}"],
    "荷重剛性用": [r"(?P<stiffness_1>\d+)×(?P<stiffness_2>\d+)", r"[φΦ○●]? ?(?P<stiffness_1>(?P<stiffness_2>\d+)) ?[φΦ]?"],
    "ハンチ長": [rf"(?P<haunch_length>{_FIGURE})"],
    "厚さ": ["0", rf"(?P<thickness>{_FIGURE}){_CONCRETE}"],
    "かぶり": [rf"(?P<cover>{_FIGURE})"],
    "かぶり厚": [rf"(?P<cover>{_FIGURE})"],
    "仕上": [rf"(?P<finish>{_FIGURE})"],
    "単位重量": [rf"(?P<weight>{_FIGURE})"],
    "位置": [rf"X: ?(?P<core_x>{_FIGURE}) Y: ?(?P<core_y>{_FIGURE})"],
}  # fmt: skip
# The title of some bars and their grades, and the fields of each. {} is the row's side.
_TITLED = {
    ("beam", "主筋"): ("{}_bars", "{}_grade"),
    ("beam", "あばら筋"): ("stirrups", "stirrup_grade"),
    ("column", "主筋"): ("bars_{}", "grade"),
    ("column", "芯鉄筋"): ("core_bars_{}", "core_grade"),
    ("column", "帯筋"): ("hoops_{}", "hoop_grade"),
    ("wall", "壁筋"): ("{}_bars", "{}_grade"),
    ("wall", "開口補強筋"): ("opening_{}", "opening_{}_grade"),
}
_NO_TITLES = {*_LABELLED, *_SIDES, "コンクリート", "断面", "材料", "mm", "N/m2", "かぶり・あき", "1段目dt・あき"}


def read_section_list(outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    member = "beam" if outline.label.endswith("梁") else "column" if outline.label == "柱" else "wall"
    kind = _KINDS.get(outline.label, f"minor_{member}_section")
    for block in blocks_of(lines):
        if isinstance(block, Skipped):
            yield block
        elif block.slots:
            yield from _read_block(block, member, kind, outline.label)


def _read_block(block: ListBlock, member: str, kind: str, label: str) -> Iterator[Record | Skipped]:
    labels = {name for row in block.rows for name in row.labels}
    needs_storey = kind in ("beam_section", "column_section")
    steel = {at for row in block.rows for at, text in row.cells.items() if _STEEL_SHAPE.search(text)}
    is_unknown = not steel and (any("鉄骨" in name for name in labels) or (needs_storey and "主筋" not in labels))
    if is_unknown or labels & POSITIONS or (needs_storey and not block.storeys):
        yield Skipped(block.first.page, block.first.text, [row.line for row in block.rows])
        return
    if steel:  # steel and SRC members, which may share a block with RC ones
        marks = {block.slots[at].mark for at in steel}
        yield Skipped(block.first.page, " ".join(sorted(marks)))
        rc = [at for at, slot in enumerate(block.slots) if slot.mark not in marks]
        rows = [row._replace(cells={at: row.cells[at] for at in rc if at in row.cells}) for row in block.rows]
        block = block._replace(rows=rows)
    sections: list[Row] = [{} for _ in block.slots]
    for row, title in _with_titles(block.rows):
        read = {at: _fields(row, member, title, labels, text) for at, text in row.cells.items()}
        good = {
            at: fields for at, fields in read.items() if fields is not None and fields.keys().isdisjoint(sections[at])
        }
        for at, fields in good.items():
            sections[at] |= fields
        if len(good) < len(read):
            yield skipped(row.line)
    known = input_kinds()[kind].fields
    for slot, section in zip(block.slots, sections, strict=True):
        named = storeys_and_marks(block.storeys or [EVERY_STOREY], slot.mark) if slot.mark else []
        if section and not named:
            yield skipped(block.first)
        cells = _FINISH[member](_with_strength(section)) | {"position": slot.position, "use": label}
        cells["foundation"] = "yes" if label == "基礎大梁" else "no"
        cells = {name: text for name, text in cells.items() if text and name in known}
        for storey, mark in named if section else ():
            yield Record(
                kind, block.first.page, {"mark": mark} | cells | ({"storey": storey} if "storey" in known else {})
            )


def _with_titles(rows: list[ListRow]) -> Iterator[tuple[ListRow, str]]:
    """Rows of bars and the grades below them form a run, whose title is the one that stands nearest its middle."""
    titles = [(row.line.words[-1].middle, name) for row in rows for name in row.labels - _NO_TITLES]
    runs: list[list[ListRow]] = []
    for row in rows:
        if not row.cells:
            continue
        if "mm" in row.labels or not row.labels.isdisjoint(_LABELLED):
            yield row, ""
        elif runs and _continues(runs[-1], row):
            runs[-1].append(row)
        else:
            runs.append([row])
    for run in runs:
        middle = (run[0].line.words[-1].middle + run[-1].line.words[-1].middle) / 2
        title = min(titles, key=lambda entry: abs(entry[0] - middle), default=(0.0, ""))[1]
        yield from ((row, title) for row in run)


def _continues(run: list[ListRow], row: ListRow) -> bool:
    def bars(each: ListRow) -> bool:
        return any(_BARS.match(text) for text in each.cells.values())

    sides = row.labels & _SIDES.keys()
    return not bars(row) or (bars(run[-1]) and bool(sides) and all(sides.isdisjoint(other.labels) for other in run))


def _fields(row: ListRow, member: str, title: str, block_labels: set[str], text: str) -> Row | None:
    """None if the cell is not understood."""
    side = next((_SIDES[name] for name in row.labels if name in _SIDES), "")
    if own := next((name for name in _LABELLED if name in row.labels), None):
        return _groups(_LABELLED[own], text)
    if "mm" in row.labels:
        what = "dt1" if "1段目dt・あき" in block_labels else "cover" if "かぶり・あき" in block_labels else ""
        spacing = rf"(?P<{side}_{what}>{_FIGURE})(?:/(?P<{side}_gap>{_FIGURE})(?:/(?P={side}_gap))*|/.*)?"
        return _groups([spacing], text) if what and member == "beam" and side else None
    if (member, title) not in _TITLED:
        return None
    bars, grade = (name.format(side or "x") for name in _TITLED[member, title])
    if _BARS.match(text):
        return {bars: text} if side or "{}" not in _TITLED[member, title][0] or member == "column" else None
    return _groups([f"(?P<{grade}>{_GRADE})", f"X: ?(?P<{grade}_x>{_GRADE}) Y: ?(?P<{grade}_y>{_GRADE})"], text)


def _groups(patterns: list[str], text: str) -> Row | None:
    found = next(filter(None, (re.fullmatch(pattern, text) for pattern in patterns)), None)
    return {name: reworded(text, part) for name, part in found.groupdict().items() if part} if found else None


def _with_strength(section: Row) -> Row:
    """`(標準)` stands for the concrete of whichever storey the member is on."""
    name = section.get("concrete", "")
    return section | {"fc": name} if re.fullmatch(r"(?i)Fc\d+(\.\d+)?", name) else section


def _renamed(section: Row, **new_names: str) -> Row:
    return {new_names.get(name, name): text for name, text in section.items()}


def _beam(section: Row) -> Row:
    covers = [section.get(name, "") for name in ("top_cover", "bottom_cover")]
    section = _renamed(section, top_grade="grade", stiffness_1="stiffness_b", stiffness_2="stiffness_depth")
    return section | {"cover": extreme(covers, largest=False)} if all(covers) else section


def _column(section: Row) -> Row:
    section = _renamed(section, stiffness_1="stiffness_dx", stiffness_2="stiffness_dy")
    for name in ("grade", "hoop_grade"):
        if (grade := section.get(f"{name}_x")) and grade == section[f"{name}_y"]:
            section[name] = grade
    bars = section.get("bars_x", "")
    if diameter := section.get("diameter"):
        section |= {"shape": reworded(diameter, "circle"), "dx": diameter, "dy": diameter}
        # One figure is all the bars round the circle. Two that differ could be meant otherwise, and give no total.
        if (found := re.fullmatch(r"(\d+)-([A-Z]+\d+)", bars)) and section.get("bars_y", bars) == bars:
            section |= {"bar_count": reworded(bars, found[1]), "bar_size": reworded(bars, found[2])}
        return section
    counts = [_in_face(section.get(name, "")) for name in ("bars_x", "bars_y")]
    return (
        section | {"bar_count": reworded(bars, str(2 * sum(counts) - 4))}
        if all(counts) and "dx" in section
        else section
    )


def _in_face(bars: str) -> int:
    """The first layer of a face, with its corners. A bar beside a corner (寄筋) is in the next face."""
    groups = [re.fullmatch(r"(\d{1,3})(?:/2)?-[A-Z]+\d+", group) for group in bars.split(",")]
    return sum(int(group[1]) for group in groups if group) if all(groups) else 0


def _wall(section: Row) -> Row:
    if (grade := section.get("vertical_grade")) and grade == section.get("horizontal_grade"):
        section = section | {"grade": grade}
    round_openings = [bars for side in _SIDES.values() if (bars := section.get(f"opening_{side}"))]
    return (
        section | {"opening_bars": reworded(round_openings[0], "+".join(round_openings))} if round_openings else section
    )


_FINISH = {"beam": _beam, "column": _column, "wall": _wall}


def concrete_by_name(report: Whole) -> Iterator[Record]:
    """A section names its concrete. The table of materials says how strong that is, and whether it is lightweight."""
    materials = {str(r.cells["name"]): r.cells for r in report.records if r.table == "concrete_material"}
    for record in report.records:
        if isinstance(record.table, str) and (material := materials.get(record.cells.get("concrete", ""))):
            kind = input_kinds()[record.table]
            adds = {name: material[name] for name in ("fc", "lightweight") if name in material and name in kind.fields}
            if adds := {name: text for name, text in adds.items() if name not in record.cells}:
                yield record._replace(cells={name: record.cells[name] for name in kind.key} | adds)

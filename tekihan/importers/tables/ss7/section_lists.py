"""The section list (断面リスト): marks across the page, and a block of rows for each floor or storey."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tekihan.importers.readers.page import JAPANESE, Line, Word, nearest
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped, skipped

_OPENING = {"全断面", "端部", "左端", "柱頭"}
_POSITIONS = _OPENING | {"中央", "右端", "柱脚"}
_LABEL = re.compile(rf"b×D|Dx×Dy|mm|X|Y|.*{JAPANESE}.*")
_SIZE = re.compile(r"(\d+)×(\d+) ?\((\S+)\)")
_GRADE = re.compile(r"[A-Z]{1,5}\d{3,4}\S*")
_IGNORED = {"荷重剛性用", "ハンチ長"}
_FACES = {"上端": "top", "下端": "bottom"}


class _Slot(NamedTuple):
    """One printed column: a mark at one position."""

    header: Word
    mark: str
    position: str


def read_section_list(outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
    positions: list[Word] = []
    starts = [at for at, line in enumerate(lines) if "符号名" in line.text or _is_positions(line)]
    if not starts:
        yield from map(skipped, lines[:1])
    for start, end in zip(starts, [*starts[1:], len(lines)], strict=False):
        if _is_positions(lines[start]):
            positions = list(lines[start].words)
        else:
            yield from _block(outline, lines[start:end], positions)


def _is_positions(line: Line) -> bool:
    return all(word.text in _POSITIONS for word in line.words)


def _block(outline: Outline, lines: Sequence[Line], positions: list[Word]) -> Iterator[Record | Skipped]:
    is_column = outline.label == "柱"
    storey, rows = _without_storey(lines)
    marks = [word for word in rows[0].words if word.text != "符号名"]
    if not marks:
        return
    labels = {word.text for line in rows for word in line.words if _LABEL.fullmatch(word.text)}
    slots = _slots(marks, positions) if positions or is_column else []
    if not storey or not slots or labels & _POSITIONS or "主筋" not in labels:
        yield skipped(lines[0])
        return
    sections: list[dict[str, str]] = [{} for _ in slots]
    for line in rows[1:]:
        label, cells = _split(line, slots)
        if label & _IGNORED or (not label and line is rows[-1] and "@" not in line.text):
            continue  # an unlabelled last line holds the marks that head the next table
        for at, text in cells.items():
            section = sections[at]
            fields = _column_fields(label, text, section) if is_column else _beam_fields(label, labels, text, section)
            if not fields or not fields.keys().isdisjoint(section):
                yield skipped(line)
                break
            section |= fields
    for slot, section in zip(slots, sections, strict=True):
        if section and slot.mark:
            section |= {"storey": storey, "mark": slot.mark, "position": slot.position}
            if is_column:
                yield Record("column_section", lines[0].page, section | _bar_count(section))
            else:
                covers = {section.pop(f"{face}_cover", "") for face in _FACES.values()}
                yield Record(
                    "beam_section",
                    lines[0].page,
                    section
                    | {
                        "cover": min(covers, key=_smallest_first),
                        "foundation": "yes" if outline.label == "基礎大梁" else "no",
                    },
                )
        elif section:
            yield skipped(lines[0])


def _without_storey(lines: Sequence[Line]) -> tuple[str, list[Line]]:
    """`RFL 層` stands at the left, half-way down the block, and may share a line with a row."""
    storey, rows = "", []
    for line in lines:
        words = line.words
        if len(words) > 1 and words[1].text in ("層", "階"):
            storey, words = words[0].text, words[2:]
        if words:
            rows.append(Line.of(line.leaf, words))
    return storey, rows


def _slots(marks: list[Word], positions: list[Word]) -> list[_Slot]:
    if not positions:
        return [_Slot(mark, mark.text, "全断面") for mark in marks]
    groups: list[list[Word]] = []
    for word in positions:
        if word.text in _OPENING or not groups:
            groups.append([])
        groups[-1].append(word)
    spans = [Word("", group[0].left, group[-1].right) for group in groups]
    named = {nearest(mark, spans): mark.text for mark in marks}
    if len(named) < len(marks):
        return []
    return [_Slot(word, named.get(at, ""), word.text) for at, group in enumerate(groups) for word in group]


def _split(line: Line, slots: list[_Slot]) -> tuple[set[str], dict[int, str]]:
    label: set[str] = set()
    cells: dict[int, str] = {}
    headers = [slot.header for slot in slots]
    for word in line.words:
        if not cells and word.right < headers[0].left and _LABEL.fullmatch(word.text):
            label.add(word.text)
        else:
            at = nearest(word, headers)
            cells[at] = f"{cells.get(at, '')} {word.text}".strip()
    return label, cells


def _size(text: str, width: str, depth: str) -> dict[str, str]:
    found = _SIZE.fullmatch(text)
    return {width: found[1], depth: found[2], "fc": found[3]} if found else {}


def _beam_fields(label: set[str], labels: set[str], text: str, so_far: dict[str, str]) -> dict[str, str]:
    """Titles such as 主筋 stand between the rows that they cover, so a row is told by its face and what it holds."""
    face = next((_FACES[word] for word in label if word in _FACES), "")
    if "b×D" in label:
        return _size(text, "b", "depth")
    if not face:
        return {"stirrups": text} if "@" in text else {"stirrup_grade": text} if "stirrups" in so_far else {}
    if _GRADE.fullmatch(text):
        return {"grade" if face == "top" else "bottom_grade": text}
    if "mm" not in label:
        return {f"{face}_bars": text}
    distance, *gaps = text.split("/")
    gap = {f"{face}_gap": gaps[0] if len(set(gaps)) == 1 else ""}
    if any(word.startswith("1段目dt") for word in labels):
        return {f"{face}_dt1": distance} | gap
    if any(word.startswith("かぶり") for word in labels):
        return gap | {f"{face}_cover": distance}
    return {}


def _column_fields(label: set[str], text: str, so_far: dict[str, str]) -> dict[str, str]:
    if "Dx×Dy" in label:
        return _size(text, "dx", "dy")
    if "かぶり" in label:
        return {"cover": text}
    if axes := label & {"X", "Y"}:
        name = "hoops" if "@" in text else "bars" if "-" in text else ""
        return {f"{name}_{min(axes).lower()}": text} if name else {}
    return {"hoop_grade" if "hoops_x" in so_far else "grade": text} if _GRADE.fullmatch(text) else {}


def _bar_count(section: dict[str, str]) -> dict[str, str]:
    """The first layers of the four faces, each corner bar once. A bar beside a corner (寄筋) is in the next face."""
    faces = [re.fullmatch(r"(\d{1,3})(?:/2)?-[A-Z]+\d+", section.get(name, "")) for name in ("bars_x", "bars_y")]
    counts = [int(face[1]) for face in faces if face]
    return {"bar_count": str(2 * sum(counts) - 4)} if len(counts) == 2 and "dx" in section else {}


def _smallest_first(figure: str) -> tuple[int, str]:
    return len(figure.partition(".")[0]), figure

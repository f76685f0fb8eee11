"""The allowable-stress cards (断面検定表) of RC beams, columns and joints."""

import re
from collections.abc import Iterator, Sequence

from tekihan.importers.readers.page import NUMBER, Line, Word, holds_data, nearest
from tekihan.importers.tables.ss7.cards import Card, UnreadableCardError
from tekihan.importers.tables.ss7.records import Record, Skipped, skipped

_N = r"-?\d+(?:\.\d+)?\*?"
_RATIO = re.compile(r"\d+\.\d+\*?")
_POSITION = re.compile(r"[左右](?:端|ハンチ)|1/4|中央|中間")
_MOMENTS = {"ml": "ML'", "ms_top": "MS上", "ms_bottom": "MS下", "mal": "MAL", "mas_top": "MAS上", "mas_bottom": "MAS下"}
_SHEARS = {"ql": "QL", "qe": "QE", "q0": "Qo", "qd": "QD", "qal": "QAL", "qas": "QAS"}
_JOINT_FORCES = rf"(?P<direction>[XY][-+]) (?P<mechanism>梁|柱) {_N} {_N} (?P<tu>{_N}) (?P<tu_other>{_N}) {_N} {_N}"
_JOINT_RESULT = rf"{_JOINT_FORCES} (?P<qcu>{_N}) (?P<qdu_factored>{_N}) (?P<ratio>{_N})"
_JOINT_FIRST = re.compile(
    rf"(?P<shape>\S+) (?P<kappa>{_N}) {_N} {_N} (?P<bj>{_N}) (?P<dj>{_N}) (?P<vju>{_N}) <[XY]> {_JOINT_RESULT}"
)
_JOINT_SECOND = re.compile(rf"(?P<phi>{_N}) {_N} {_N} {_N} {_JOINT_RESULT}")


def _largest(ratios: Sequence[str]) -> str:
    """A ratio that is too long for its column is printed as something else, and must not be passed over."""
    ratios = [ratio for ratio in ratios if ratio.strip("-")]
    if not ratios or not all(_RATIO.fullmatch(ratio) for ratio in ratios):
        raise UnreadableCardError
    return max(ratios, key=lambda ratio: float(ratio.rstrip("*")))


def _ratios(card: Card, role: str, bending: Sequence[str], shear: Sequence[str]) -> Record:
    return card.record(
        "member_ratio", card.member | {"role": role, "bending": _largest(bending), "shear": _largest(shear)}
    )


def read_beam_card(card: Card) -> Iterator[Record]:
    """Right of the section stand three panels: moments and strengths at five points, and shears at three."""
    headers = next((words for line in card.lines if len(words := _positions(line)) == 13), None)
    starts = {word.text: word.left for line in card.lines for word in line.words if word.text in ("ML'", "at")}
    if headers is None or len(starts) < 2:
        raise UnreadableCardError
    edges = (starts["ML'"], starts["at"], headers[9].right + (headers[9].right - headers[9].left) / 2, float("inf"))
    moments, strengths, shears = (
        _panel(card.lines, edges[at], edges[at + 1], headers[5 * at : 5 * at + 5]) for at in range(3)
    )
    bending, shear = (
        [text for row in panel.get("検定比", ()) for text in row.values()] for panel in (strengths, shears)
    )
    yield _ratios(card, "梁", bending, shear)
    first = {label: rows[0] for label, rows in (moments | strengths | shears).items()}
    lengths = {"span": card.find(r"部材長 (\d+)"), "clear_length": card.find(r"内法 (\d+)")}
    yield card.record("beam", card.member | lengths)
    for position, point, end in (("左端", 0, 0), ("中央", 2, None), ("右端", 4, 1)):
        cells = card.member | {"position": position}
        if headers[point].text == position:  # otherwise the moments are those at the start of a haunch
            cells |= {name: first.get(label, {}).get(point, "") for name, label in _MOMENTS.items()}
        if end is not None:
            cells |= {name: first.get(label, {}).get(end, "") for name, label in _SHEARS.items()}
        yield card.record("beam_check", cells)
        dt = {name: first.get(label, {}) for name, label in (("top_dt", "dt上"), ("bottom_dt", "dt下"))}
        section = {name: row.get(2 if len(row) == 1 else point, "") for name, row in dt.items()}
        yield card.record("beam_section", {"storey": card.storey, "mark": card.mark, "position": position} | section)


def _positions(line: Line) -> list[Word]:
    return [word for word in line.words if _POSITION.fullmatch(word.text)]


def _panel(lines: Sequence[Line], left: float, right: float, headers: list[Word]) -> dict[str, list[dict[int, str]]]:
    """Every row of each label, by column. A bare 下 continues the label above it: MS上, then MS下."""
    rows: dict[str, list[dict[int, str]]] = {}
    stem = ""
    for line in lines:
        words = [word for word in line.words if left <= word.centre < right]
        labels = [word for word in words if word.right < headers[0].left and not NUMBER.fullmatch(word.text)]
        label = "".join(word.text for word in labels)
        if label not in ("上", "下"):
            stem = label.rstrip("上下")
        values = {nearest(word, headers): word.text for word in words[len(labels) :]}
        if label == "検定比" and len(values) < len(words) - 1:
            raise UnreadableCardError
        rows.setdefault(stem + label[-1:] if label.endswith(("上", "下")) else label, []).append(values)
    return rows


def read_column_card(card: Card) -> Iterator[Record]:
    header = next((line for line in card.lines if " MAY 検定比" in line.text), None)
    if header is None:
        raise UnreadableCardError
    ratio_column = next(word for word in header.words if word.text == "検定比")
    stresses = [line for line in card.lines if line is not header and "τ/fa" not in line.text]
    bending = [w.text for line in stresses for w in line.words if ratio_column.left < w.centre < ratio_column.right]
    shear = [
        text for pair in re.findall(r"検定比 (\S+) (\S+)", "\n".join(line.text for line in stresses)) for text in pair
    ]
    yield _ratios(card, "柱", bending, shear)
    by_axis = {name: _pair(card, rf"(?<!\S){label}") for name, label in (_SHEARS | {"clear_height": "ho"}).items()}
    del by_axis["q0"]
    bond = re.findall(rf"τ/fa ({_N})", card.text)
    for at, axis in enumerate("XY"):
        cells = card.member | {"axis": axis, "nl": card.find(rf"部材長 \d+ L ({_N})")}
        cells |= {name: pair[at] for name, pair in by_axis.items()}
        if len(bond) == 4:
            cells |= {"bond_top": bond[2 * at], "bond_bottom": bond[2 * at + 1]}
        yield card.record("column_check", cells)
    shorter = min(by_axis["clear_height"], key=lambda text: float(text.rstrip("*") or 0))
    yield card.record("column", card.member | {"length": card.find(r"部材長 (\d+)"), "clear_height": shorter})
    for position, label in (("柱頭", "^dt T"), ("柱脚", "^dt T.*\n(?:C .*\n)?B")):
        dt_x, dt_y = _pair(card, label)
        cells = {"storey": card.storey, "mark": card.mark, "position": position, "dt_x": dt_x, "dt_y": dt_y}
        yield card.record("column_section", cells)


def _pair(card: Card, label: str) -> tuple[str, str]:
    found = re.search(rf"{label} ({_N}) ({_N})(?!\S)", card.text, re.MULTILINE)
    return (found[1], found[2]) if found else ("", "")


def read_joint_card(card: Card) -> Iterator[Record | Skipped]:
    """Two lines for each plane: the positive loading with κ, bj, Dj and Vju, then the negative one with φ."""
    joint = {"storey": card.storey, "place": card.place, "stage": "断面算定", "fc": card.concrete.fc}
    joint["alpha"] = card.find(rf"\] [aα]: ?({_N})")
    rows = [line for line in card.lines[1:] if holds_data(line)]
    while rows:
        line = rows.pop(0)
        first = _JOINT_FIRST.fullmatch(line.text)
        second = _JOINT_SECOND.fullmatch(rows[0].text) if first and rows else None
        if not (first and second):
            yield skipped(line)
            continue
        del rows[0]
        for loading in (first, second):
            cells = joint | first.groupdict() | {"phi": second["phi"]} | loading.groupdict()
            ratio = cells.pop("ratio")
            verdict = "NG" if "*" in ratio or float(ratio) > 1 else "OK"
            yield card.record("joint_shear", cells | {"plane": cells["direction"][0], "verdict": verdict})

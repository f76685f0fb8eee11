"""The two bond cards of an RC beam: allowable stress (使用性・損傷制御) and safety (安全性)."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from tekihan.importers.readers.page import NUMBER, Word, nearest
from tekihan.importers.tables.ss7.cards import Card, UnreadableCardError
from tekihan.importers.tables.ss7.records import Record, Skipped

_SIZE = re.compile(r"(\d+)×(\d+)")
_BARS = re.compile(r"(\d+)-([A-Z]+\d+)")
_CASE = re.compile(r"L(?:[-+][A-Za-z]+)*")
_VALUE = r"= ?(-?\d{1,9}\*?|)"
_LETTER = {"上端": "u", "下端": "d"}
_LEFT, _CENTRE, _RIGHT = range(3)


class _Layer(NamedTuple):
    bars: list[str]  # at the left end, the centre and the right end
    values: list[str]  # under each header of the results


class _Body(NamedTuple):
    sizes: list[tuple[str, str]]
    headers: list[str]
    faces: dict[str, list[_Layer]]


def _body(card: Card) -> _Body:
    start = next((at for at, line in enumerate(card.lines) if line.text.startswith("B×D")), None)
    if start is None:
        raise UnreadableCardError
    words = card.lines[start].words
    sizes, headers = words[1:4], words[4:]
    dimensions = [(found[1], found[2]) for word in sizes if (found := _SIZE.fullmatch(word.text))]
    if len(dimensions) != 3 or not headers:
        raise UnreadableCardError
    faces: dict[str, list[_Layer]] = {}
    layers = None
    for line in card.lines[start + 1 :]:
        if line.text.startswith("カットオフ筋"):
            break  # the top line of the next card, which is printed above its mark
        row = list(line.words)
        if row[0].text in _LETTER:
            layers = faces.setdefault(row.pop(0).text, [])
        if layers is None:
            raise UnreadableCardError
        edge = (sizes[-1].right + headers[0].left) / 2
        bars, values = ([word for word in row if (word.centre < edge) == side] for side in (True, False))
        if not all(NUMBER.fullmatch(word.text) or _CASE.fullmatch(word.text) for word in values):
            raise UnreadableCardError
        layers.append(_Layer(_under(bars, list(sizes)), _under(values, list(headers))))
    if len(faces) != 2:
        raise UnreadableCardError
    return _Body(dimensions, [word.text for word in headers], faces)


def _under(words: list[Word], headers: list[Word]) -> list[str]:
    cells = {nearest(word, headers): word.text for word in words}
    if len(cells) < len(words):
        raise UnreadableCardError
    return [cells.get(at, "") for at in range(len(headers))]


def _stated(card: Card, label: str, count: int) -> list[str]:
    """The values of `label=`, from left to right; a blank one is kept as a blank."""
    values = re.findall(rf"(?<![A-Za-z'+]){re.escape(label)}{_VALUE}", card.text)
    if len(values) != count:
        raise UnreadableCardError
    return values


def _verdict(*values: str) -> str:
    return "NG" if any("*" in value for value in values) else "OK"


def _common(card: Card, body: _Body, face: str, section: int) -> dict[str, str]:
    b, depth = body.sizes[section]
    (clear_length,) = _stated(card, "Lo", 1)
    return card.member | {"face": face, "b": b, "depth": depth, "fc": card.concrete.fc, "clear_length": clear_length}


def _stress(layers: list[_Layer], column: int) -> dict[str, str]:
    """σt stands on a face's first line, and its load case on the second."""
    return {"sigma_t": layers[0].values[column], "case": layers[1].values[column] if len(layers) > 1 else ""}


def _finished(card: Card, records: list[Record]) -> Iterator[Record | Skipped]:
    yield from records
    yield card.record("beam", card.member | {"clear_length": _stated(card, "Lo", 1)[0]})
    objects = "*" in card.text or any("付着" in message for message in card.messages)
    if objects and not any("NG" in (r.cells.get("verdict"), r.cells.get("extension_verdict")) for r in records):
        yield Skipped(card.lines[0].page, " ".join([*card.member.values(), "*", *card.messages]))


def read_stress_card(card: Card) -> Iterator[Record | Skipped]:
    body = _body(card)
    if body.headers[::3] != ["σt"] * 4 or body.headers[2::3] != ["τa"] * 4:
        raise UnreadableCardError
    records = []
    for face, layers in body.faces.items():
        letter = _LETTER[face]
        lengths, remaining, extensions, ql, qd = (
            _stated(card, label, 2) for label in (f"ld{letter}", f"L{letter}", f"l'{letter}+d", "QL", f"QD{letter}")
        )
        cases = re.findall(rf"QD{letter}= ?(?:-?\d+ ({_CASE.pattern})(?![a-z=]))?", card.text)
        fa_long, fa_short = card.concrete.top_bond if face == "上端" else card.concrete.other_bond
        for at, position in enumerate(("左端", "1/4", "3/4", "右端")):
            sigma, required, tau = layers[0].values[3 * at : 3 * at + 3]
            if not (sigma or required or tau):
                continue
            side, at_end = at // 2, at in (0, 3)
            section = 2 * side if at_end else _CENTRE
            length = (lengths if at_end else remaining)[side]
            cells = _common(card, body, face, section) | _stress(layers, 3 * at)
            cells |= {"position": position, "bond_length": length, "required_length": required, "tau": tau}
            cells |= {"fa_long": fa_long, "fa_short": fa_short}
            cells["verdict"] = _verdict(sigma, required, tau, length, extensions[side] if at_end else "")
            if at_end:
                cells |= {"bars": _joined(layers, section), "ql": ql[side], "qd": qd[side], "tau_case": cases[side]}
            records.append(card.record("bond_stress", cells))
    yield from _finished(card, records)


def _joined(layers: list[_Layer], section: int) -> str:
    """`5-D25` over `1-D25` as `5/1-D25`. Anything else is passed on as printed, to be refused and reported."""
    printed = [layer.bars[section] for layer in layers if layer.bars[section]]
    groups = [found for text in printed if (found := _BARS.fullmatch(text))]
    if len(groups) < len(printed) or len({group[2] for group in groups}) != 1:
        return " / ".join(printed)
    return f"{'/'.join(group[1] for group in groups)}-{groups[0][2]}"


def _count(bars: str) -> int:
    return sum(map(int, re.findall(r"(\d{1,3})-", bars)))


def read_safety_card(card: Card) -> Iterator[Record | Skipped]:
    body = _body(card)
    if body.headers[1::2] != ["ldb+d"] * 5 or not set(body.headers[::2]) <= {"ασy", "σt"}:
        raise UnreadableCardError
    yield from _finished(
        card, [card.record("bond_length", cells) for face in body.faces for cells in _groups(card, body, face)]
    )


def _groups(card: Card, body: _Body, face: str) -> Iterator[dict[str, str]]:
    letter, layers = _LETTER[face], body.faces[face]
    lengths = _stated(card, f"ld{letter}", 3) + _stated(card, f"L{letter}", 2)
    depths = [*_stated(card, f"d{letter}", 3), "", ""]
    extensions = _extensions(layers, _stated(card, f"l'{letter}+d", 2))
    fb = (card.concrete.top_bond if face == "上端" else card.concrete.other_bond)[1]
    for number, layer in enumerate(layers, 1):
        through = min(layer.bars, key=_count)
        for at, position in enumerate(("左端", "中央", "右端", "左側通し筋", "右側通し筋")):
            stress, required = layer.values[2 * at : 2 * at + 2]
            if not required:
                continue
            bars = layer.bars[at] if at <= _RIGHT else through
            cut_off = _count(bars) > _count(through)
            cells = _common(card, body, face, at if at <= _RIGHT else _CENTRE)
            cells |= {"position": position, "layer": str(number), "bars": bars, "cut_off": "yes" if cut_off else "no"}
            cells |= {"bond_length": lengths[at], "d": depths[at], "fb": fb, "required_length": required}
            cells |= {"alpha_sigma_y": stress} if body.headers[2 * at] == "ασy" else _stress(layers, 2 * at)
            cells["verdict"] = _verdict(required, lengths[at])
            if cut_off and extensions.get(at):
                cells |= {"extension": extensions[at], "extension_verdict": _verdict(extensions[at])}
            yield cells


def _extensions(layers: list[_Layer], by_side: list[str]) -> dict[int, str]:
    """l'+d is printed for each side. It belongs to the end or to the centre, whichever has more bars."""
    counts = [sum(_count(layer.bars[section]) for layer in layers) for section in range(3)]
    extensions: dict[int, str] = {}
    for end, printed in zip((_LEFT, _RIGHT), by_side, strict=True):
        section = end if counts[end] > counts[_CENTRE] else _CENTRE
        extensions[section] = max(extensions.get(section, ""), printed, key=lambda text: int(text.rstrip("*") or 0))
    return extensions

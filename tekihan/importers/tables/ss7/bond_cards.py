"""The two bond cards of an RC beam: allowable stress (使用性・損傷制御) and safety (安全性)."""

import re
from collections.abc import Iterator

from tekihan.importers.tables.ss7.described.reading import Read
from tekihan.importers.tables.ss7.described.wording import Row, Wording, reworded, spanning
from tekihan.importers.tables.ss7.records import Record, Skipped, UnreadableError

_BARS = re.compile(r"(\d+)-([A-Z]+\d+)")
_STATED = re.compile(r"(?<![A-Za-z'+])([A-Za-z'+]+)= ?(-?\d{1,9}\*?|)(?: (L(?:[-+][A-Za-z]+)*)(?![a-z=]))?")
_FACES = {"上端": ("u", "top"), "下端": ("d", "bottom")}
_SECTIONS = ("左端", "中央", "右端")
_LEFT, _CENTRE, _RIGHT = range(3)
_LAYERS = range(1, 5)


class _Card:
    def __init__(self, card: Read) -> None:
        self.card = card
        self._columns = {str(row["column"]): row for row in card.rows["layers"]}
        self._stated: dict[str, list[tuple[str, str]]] = {}
        wording = Wording(card.lines)
        for found in _STATED.finditer(wording.text):
            value, case = (wording.placed(*found.span(group)) if found[group] else "" for group in (2, 3))
            self._stated.setdefault(found[1], []).append((value, case))
        if "clear_length" not in card.values or not all(self.bars(face, 1, _CENTRE) for face in _FACES):
            raise UnreadableError

    def cell(self, column: str, face: str, layer: int) -> str:
        return self._columns.get(column, {}).get(f"{face}{layer}", "")

    def label(self, column: str) -> str:
        return self._columns.get(column, {}).get("column_label", "")

    def bars(self, face: str, layer: int, section: int) -> str:
        return self.cell(f"bars_{_SECTIONS[section]}", face, layer)

    def stated(self, label: str, count: int, cases: bool = False) -> list[str]:
        """The values of `label=`, or the load cases beside them, from left to right; a blank is kept as a blank."""
        printed = self._stated.get(label, [])
        if len(printed) != count:
            raise UnreadableError
        return [pair[cases] for pair in printed]

    def common(self, face: str, section: int) -> Row:
        size = self.label(f"bars_{_SECTIONS[section]}")
        b, _, depth = size.partition("×")
        return self.card.values | {"face": face, "b": reworded(size, b), "depth": reworded(size, depth)}

    def stress(self, position: str, face: str) -> Row:
        """σt stands on a face's first line, and its load case on the second."""
        return {"sigma_t": self.cell(f"stress_{position}", face, 1), "case": self.cell(f"stress_{position}", face, 2)}

    def finished(self, records: list[Record]) -> Iterator[Record | Skipped]:
        yield from records
        objections = [line.text for line, message in self.card.messages if "付着" in message["message"]]
        if objections and not any("NG" in record.cells.values() for record in records):
            yield Skipped(self.card.lines[0].page, " ".join([*self.card.member.values(), *objections]))


def _verdict(*values: str) -> str:
    """It is marked at the starred figure, or else at the first."""
    star = next((value for value in values if "*" in value), None)
    return reworded(star, "NG") if star else reworded(next(filter(None, values), ""), "OK")


def stresses(read: Read) -> Iterator[Record | Skipped]:
    card, records = _Card(read), []
    for face, (letter, name) in _FACES.items():
        lengths, remaining, extensions, ql, qd = (
            card.stated(label, 2) for label in (f"ld{letter}", f"L{letter}", f"l'{letter}+d", "QL", f"QD{letter}")
        )
        cases = card.stated(f"QD{letter}", 2, cases=True)
        for at, position in enumerate(("左端", "1/4", "3/4", "右端")):
            sigma, required, tau = (card.cell(f"{what}_{position}", face, 1) for what in ("stress", "required", "tau"))
            if not (sigma or required or tau):
                continue
            side, at_end = at // 2, at in (0, 3)
            section = 2 * side if at_end else _CENTRE
            length = (lengths if at_end else remaining)[side]
            cells = card.common(face, section) | card.stress(position, face)
            cells |= {"position": position, "bond_length": length, "required_length": required, "tau": tau}
            cells |= {f"fa_{term}": read.values.get(f"{name}_bond_{term}", "") for term in ("long", "short")}
            cells["verdict"] = _verdict(required, sigma, tau, length, extensions[side] if at_end else "")
            if at_end:
                bars = _joined([card.bars(face, layer, section) for layer in _LAYERS])
                cells |= {"bars": bars, "ql": ql[side], "qd": qd[side], "tau_case": cases[side]}
            records.append(read.record("bond_stress", cells))
    yield from card.finished(records)


def _joined(layers: list[str]) -> str:
    """`5-D25` over `1-D25` as `5/1-D25`. Anything else is passed on as printed, to be refused and reported."""
    printed = [bars for bars in layers if bars]
    groups = [found for text in printed if (found := _BARS.fullmatch(text))]
    if len(groups) < len(printed) or len({group[2] for group in groups}) != 1:
        return spanning(printed[:1], " / ".join(printed))
    return spanning(printed[:1], f"{'/'.join(group[1] for group in groups)}-{groups[0][2]}")


def _count(bars: str) -> int:
    return sum(map(int, re.findall(r"(\d{1,3})-", bars)))


def lengths(read: Read) -> Iterator[Record | Skipped]:
    card = _Card(read)
    yield from card.finished([read.record("bond_length", cells) for face in _FACES for cells in _groups(card, face)])


def _groups(card: _Card, face: str) -> Iterator[Row]:
    letter, name = _FACES[face]
    bond_lengths = card.stated(f"ld{letter}", 3) + card.stated(f"L{letter}", 2)
    depths = [*card.stated(f"d{letter}", 3), "", ""]
    layers = [[card.bars(face, layer, section) for section in range(3)] for layer in _LAYERS]
    extensions = _extensions(layers, card.stated(f"l'{letter}+d", 2))
    fb = card.card.values.get(f"{name}_bond_short", "")
    for number, layer in enumerate(layers, 1):
        for at, position in enumerate((*_SECTIONS, "左側通し筋", "右側通し筋")):
            if not (required := card.cell(f"required_{position}", face, number)):
                continue
            through = min(layer, key=_count)
            bars = layer[at] if at <= _RIGHT else through
            cut_off = _count(bars) > _count(through)
            cells = card.common(face, at if at <= _RIGHT else _CENTRE)
            cells |= {"position": position, "layer": str(number), "bars": bars}
            cells |= {"cut_off": reworded(bars, "yes" if cut_off else "no")}
            # At an end, ldu is the length of the cut-off bars. A layer that has none runs the whole span.
            runs_through = at in (_LEFT, _RIGHT) and not cut_off and "*" not in bond_lengths[at] + required
            length = card.card.values["clear_length"] if runs_through else bond_lengths[at]
            cells |= {"bond_length": length, "d": depths[at], "fb": fb, "required_length": required}
            if card.label(f"stress_{position}") == "ασy":
                cells["alpha_sigma_y"] = card.cell(f"stress_{position}", face, number)
            else:
                cells |= card.stress(position, face)
            cells["verdict"] = _verdict(required, bond_lengths[at])
            if cut_off and extensions.get(at):
                cells |= {"extension": extensions[at], "extension_verdict": _verdict(extensions[at])}
            yield cells


def _extensions(layers: list[list[str]], by_side: list[str]) -> dict[int, str]:
    """l'+d is printed for each side. It belongs to the end or to the centre, whichever has more bars."""
    counts = [sum(_count(layer[section]) for layer in layers) for section in range(3)]
    extensions: dict[int, str] = {}
    for end, printed in zip((_LEFT, _RIGHT), by_side, strict=True):
        section = end if counts[end] > counts[_CENTRE] else _CENTRE
        extensions[section] = max(extensions.get(section, ""), printed, key=lambda text: int(text.rstrip("*") or 0))
    return extensions

"""The card of a beam's welded ends and splices, which prints the same sentences once under each end."""

import re
from collections.abc import Iterator
from itertools import pairwise

from tekihan.importers.readers.page import Line
from tekihan.importers.tables.ss7.described.reading import Read
from tekihan.importers.tables.ss7.described.wording import Row, Wording, reworded
from tekihan.importers.tables.ss7.records import Record, Skipped, UnreadableError

_SIGN = " ?[<>=≦≧] ?"
# The letter after a strength says what governed it.
_STRENGTHS = rf"(?P<needed_moment>\d+){_SIGN}(?P<mu>\d+)[A-Z*]* (?P<needed_shear>\d+){_SIGN}(?P<qu>\d+)[A-Z*]* [\d.()]+"
_WELD = re.compile(rf"(?m)^<仕口>( {_STRENGTHS}( (?P<m>[\d.]+))?)?$")
_SPLICE = re.compile(rf"(?m)^<継手> {_STRENGTHS}( (?P<q0>-?\d+))?$")
_BOLTS = [
    re.compile(r"フランジ (?P<flange_bolts>M\S+) 外\((?P<outer_plate>[\d.*]+)\)( 内\((?P<inner_plate>[\d.*]+)\))?"),
    re.compile(r"ウェブ (?P<web_bolts>M\S+) \(\S+\) e= ?(?P<edge>\d+) BP= ?(?P<pitch>\d+)"),
]


def _between(lines: list[Line], left: float, right: float) -> Wording:
    parts = (Line.of(line.leaf, [word for word in line.words if left <= word.left < right]) for line in lines)
    return Wording([line for line in parts if line.words])


def _distances(lines: list[Line], edge: float) -> Row:
    """From the column's face to each splice, under a small 左端 and 右端 of their own."""
    for above, line in pairwise(lines):
        if line.text.startswith("JOINT位置"):
            heads = {word.text: word for word in above.words if word.text in ("左端", "右端")}
            figures = [word for word in line.words[1:] if word.left < edge]
            return {
                min(heads, key=lambda name: abs(heads[name].centre - word.centre)): line.leaf.placed(word)
                for word in (figures if heads else ())
            }
    return {}


def connections(read: Read) -> Iterator[Record | Skipped]:
    lines = list(read.lines)
    heads = {word.text: word.left - 3 for line in lines for word in line.words if word.text in ("[左端]", "[右端]")}
    if len(heads) != 2:
        raise UnreadableError
    left, right = heads["[左端]"], heads["[右端]"]
    distances = _distances(lines, left)
    for name, end, side in (("左端", "left", (left, right)), ("右端", "right", (right, float("inf")))):
        wording = _between(lines, *side)
        cells = read.member | {"end": end, "clear_length": read.values.get("clear_length", "")}
        weld, splice = _WELD.search(wording.text), _SPLICE.search(wording.text)
        if ("<仕口>" in wording.text and not weld) or (re.search(r"<継手> \d", wording.text) and not splice):
            raise UnreadableError
        if pinned := read.values.get(f"{end}_pinned"):
            yield read.record("steel_connection", cells | {"part": "weld", "pinned": reworded(pinned, "yes")})
        elif weld and weld["mu"]:
            yield read.record("steel_connection", cells | wording.groups(weld) | {"part": "weld"})
        if splice:
            cells |= wording.take(_BOLTS)[0] | {"part": "splice", "distance": distances.get(name, "")}
            yield read.record("steel_connection", cells | wording.groups(splice))
        if "全強" in wording.text:
            yield Skipped(lines[0].page, f"{lines[0].text} 全強接合")

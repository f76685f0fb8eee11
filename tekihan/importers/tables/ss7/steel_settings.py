"""The settings at the head of the steel column and beam checks, which change the sections that are checked."""

import re
from collections.abc import Iterator, Sequence

from tekihan.importers.readers.page import Line
from tekihan.importers.tables.ss7.described.wording import Wording
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record

_ROUTE = re.compile(r"■計算ルート\n方向 ルート\nX (?P<X>[-\d]+)\nY (?P<Y>[-\d]+)")
_FACTORS = re.compile(r"(?m)^(?P<forming>BCP|BCR|STKR) (?P<inner>[\d.]+) (?P<through>[\d.]+) (?P<outer>[\d.]+)")
_SETTINGS = [
    re.compile(pattern)
    for pattern in (
        r"曲げの設計にウェブを考慮(?P<web_at_ends>する|しない)",
        r"(?m)^端部 ?: ?(?P<web_at_ends>する|しない)",
        r"(?m)^継手部 ?: ?(?P<web_at_splices>する|しない)",
        r"(?m)^中央部 ?: ?(?P<web_at_center>する|しない)",
        r"ウェブ部の溶接は(?P<weld>\S+?)とする",
        r"スカラップ寸法は、? ?(?P<scallop>\d+) ?mm",
        r"フランジのボルト穴による欠損率 ?(?P<flange_loss>[\d.]+) ?%",
        r"ウェブのボルト穴による欠損率 ?(?P<web_loss>[\d.]+) ?%",
    )
]


def read_settings(_outline: Outline, lines: Sequence[Line]) -> Iterator[Record]:
    wording = Wording(lines)
    if found := _ROUTE.search(wording.text):
        for axis, route in wording.groups(found).items():
            yield Record("route", lines[0].page, {"axis": axis, "route": route})
    for found in _FACTORS.finditer(wording.text):
        yield Record("cold_formed_factors", lines[0].page, wording.groups(found))
    cells = wording.take(_SETTINGS)[0]
    if weld := cells.pop("weld", ""):
        cells["fillet_web"] = "yes" if "肉" in weld else "no"
    role = (
        "beam"
        if "曲げの設計におけるウェブ" in wording.text
        else "column"
        if "柱座屈" in wording.text or "二軸曲げ" in wording.text
        else ""
    )
    if cells and role:
        yield Record("steel_settings", lines[0].page, cells | {"role": role})

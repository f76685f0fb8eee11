"""A made-up four-storey RC frame with a few faults, as values under labels, and the words that offices have for them.

The words were written down apart from the importers' vocabulary, and some of them are not in it."""

from itertools import product
from typing import NamedTuple

STOREYS, FLOORS = ("4", "3", "2", "1"), ("R", "4", "3", "2")
Labels = tuple[tuple[str, str], ...]  # (key, value), with the field under the key "field"


class Topic(NamedTuple):
    titles: tuple[str, ...]  # the first is the input table's own
    keys: tuple[str, ...]
    values: dict[Labels, object]


class Field(NamedTuple):
    words: tuple[str, ...]  # the first is the input table's own
    unit: str = ""


FIELDS = {
    "ds": Field(("Ds", "構造特性係数", "構造特性係数 Ds", "Ds値")),
    "fes": Field(("Fes", "形状係数", "形状係数Fes")),
    "qud": Field(("Qud", "地震力 Qud"), "kN"),
    "qun": Field(("Qun", "必要保有水平耐力", "必要保有水平耐力 Qun", "必要耐力", "必要保有\n水平耐力"), "kN"),
    "qu": Field(("Qu", "保有水平耐力", "保有水平耐力Qu", "保有耐力", "保有水平耐力(Qu)"), "kN"),
    "drift": Field(("層間変形角", "変形角", "最大層間変形角", "層間変形角 δ/h")),
    "rs": Field(("剛性率Rs", "Rs", "剛性率", "剛性率 Rs")),
    "re": Field(("偏心率Re", "Re", "偏心率", "偏心率(Re)")),
    "size": Field(("b×D", "B×D", "断面", "断面寸法", "寸法")),
    "fc": Field(("Fc", "コンクリート", "コンクリート強度")),
    "main": Field(("主筋", "主　筋")),
    "hoops": Field(("帯筋", "フープ", "HOOP", "帯　筋")),
    "top": Field(("上端筋", "上端主筋", "上筋", "上端")),
    "bottom": Field(("下端筋", "下端主筋", "下筋", "下端")),
    "stirrups": Field(("あばら筋", "スターラップ", "STP", "肋筋")),
    "bending": Field(("曲げ検定比", "曲げ", "M/Ma")),
    "shear": Field(("せん断検定比", "せん断", "Q/Qa")),
}
KEY_NAMES = {
    "storey": ("階", "階数", "層", "フロア"),
    "floor": ("層", "階"),
    "axis": ("方向", "加力方向", "検討方向"),
    "sign": ("加力", "正負"),
    "direction": ("方向", "加力方向", "ケース"),
    "mark": ("符号", "記号", "部材符号"),
    "position": ("断面位置", "位置", "部位"),
    "load": ("荷重", "荷重ケース", "ケース"),
    "field": ("項目", ""),
}


def _topic(titles: tuple[str, ...], keys: dict[str, tuple[str, ...]], row: object) -> Topic:
    values = {}
    for choice in product(*keys.values()):
        labels = tuple(zip(keys, choice, strict=True))
        for field, value in row(*choice).items():  # type: ignore[operator]
            values[(*labels, ("field", field))] = value
    return Topic(titles, tuple(keys), values)


def _capacity(storey: str, axis: str, sign: str) -> dict[str, object]:
    qud = 3000.0 * (6 - int(storey))
    short = (storey, axis, sign) in (("1", "Y", "-"), ("3", "X", "+"))
    margin = 0.93 if short else 1.2 + 0.1 * (axis == "X") + 0.05 * (sign == "+")
    return {"ds": 0.3, "fes": 1.0, "qud": qud, "qun": 0.3 * qud, "qu": round(0.3 * qud * margin, 1)}


def _drift(storey: str, axis: str) -> dict[str, object]:
    return {"drift": f"1/{170 if (storey, axis) == ('2', 'Y') else 400 + 37 * int(storey) + 90 * (axis == 'X')}"}


def _shape(storey: str, axis: str) -> dict[str, object]:
    rs = {"4": 1.25, "3": 1.15, "2": 1.05, "1": 0.55} if axis == "X" else {"4": 1.1, "3": 1.0, "2": 1.0, "1": 0.9}
    return {"rs": rs[storey], "re": 0.22 if (storey, axis) == ("3", "Y") else 0.03 + 0.01 * int(storey)}


def _column(storey: str, mark: str) -> dict[str, object]:
    if (storey, mark) == ("1", "C3"):
        return {"size": (600, 600), "fc": 24, "main": "8-D16", "hoops": "D10@150"}
    lowest = storey == "1"
    return {"size": (650, 700) if lowest else (600, 650), "fc": 24, "main": "12-D25", "hoops": "D13@100"}


def _girder(floor: str, mark: str, position: str) -> dict[str, object]:
    sparse = (floor, mark, position) == ("2", "G2", "中央")
    return {
        "size": (400, 700) if mark == "G1" else (350, 400), "fc": 24,
        "top": "4/2-D25" if position == "端部" else "3-D25", "bottom": "3-D25",
        "stirrups": "D13@350" if sparse else "D13@200",
    }  # fmt: skip


def _ratio(floor: str, mark: str, load: str) -> dict[str, object]:
    over = (floor, mark, load) == ("3", "G2", "短期")
    return {"bending": 1.08 if over else 0.5 + 0.2 * (load == "短期"), "shear": 0.97 if floor == "R" and over else 0.41}


_XY = ("X", "Y")
TOPICS = (
    _topic(
        ("必要保有水平耐力と保有水平耐力", "保有水平耐力の確認", "5.3 保有水平耐力一覧表", "保有耐力"),
        {"storey": STOREYS, "axis": _XY, "sign": ("+", "-")},
        _capacity,
    ),
    _topic(("層間変形角", "層間変形角の検討", "表-3 層間変形角"), {"storey": STOREYS, "axis": _XY}, _drift),
    _topic(("剛性率・偏心率", "剛性率及び偏心率の確認"), {"storey": STOREYS, "axis": _XY}, _shape),
    _topic(
        ("RC柱断面", "柱リスト", "柱断面表", "柱断面リスト"), {"storey": STOREYS, "mark": ("C1", "C2", "C3")}, _column
    ),
    _topic(
        ("RC梁断面", "大梁リスト", "大梁断面表"),
        {"floor": FLOORS, "mark": ("G1", "G2"), "position": ("端部", "中央")},
        _girder,
    ),
    _topic(
        ("大梁 検定比一覧", "大梁の断面検定結果", "梁検定比"),
        {"floor": FLOORS, "mark": ("G1", "G2"), "load": ("長期", "短期")},
        _ratio,
    ),
)
ROUTE = [["計算ルート"], ["方向", "計算ルート", "建物高さ(m)"], ["両方向", "ルート2-1", 14]]


def plain_tables() -> str:
    """The same building in the input tables' own form, one fact to a row, as tab-separated text."""
    capacity, drift, shape, columns, girders, ratios = (_records(topic) for topic in TOPICS)
    tables = [
        ROUTE,
        [["必要保有水平耐力と保有水平耐力"], ["階", "方向", "Ds", "Fes", "Qud", "Qun", "Qu"]]
        + [[f"{s}F", a + sign, *values.values()] for (s, a, sign), values in capacity],
        [["層間変形角"], ["階", "方向", "層間変形角"]] + [[f"{s}F", a, v["drift"]] for (s, a), v in drift],
        [["剛性率"], ["階", "方向", "剛性率Rs"]] + [[f"{s}F", a, v["rs"]] for (s, a), v in shape],
        [["偏心率"], ["階", "方向", "偏心率Re"]] + [[f"{s}F", a, v["re"]] for (s, a), v in shape],
        [["RC柱断面"], ["階", "符号", "Dx", "Dy", "Fc", "bar_count", "bar_size", "帯筋X", "帯筋Y"]]
        + [[f"{s}F", m, *v["size"], v["fc"], *v["main"].split("-"), *[f"2-{v['hoops']}"] * 2] for (s, m), v in columns],
        [["RC梁断面"], ["層", "符号", "断面位置", "b", "D", "Fc", "上端筋", "下端筋", "あばら筋"]]
        + [[f"{s}F", m, p, *v["size"], v["fc"], v["top"], v["bottom"], f"2-{v['stirrups']}"] for (s, m, p), v in girders],
        [["検定比一覧"], ["部材", "階", "符号", "荷重", "曲げ検定比", "せん断検定比"]]
        + [["梁", f"{s}F", m, load, *v.values()] for (s, m, load), v in ratios],
    ]  # fmt: skip
    return "\n\n".join("\n".join("\t".join(map(str, row)) for row in table) for table in tables)


def _records(topic: Topic) -> list[tuple[tuple[str, ...], dict]]:
    records: dict[tuple[str, ...], dict] = {}
    for labels, value in topic.values.items():
        records.setdefault(tuple(text for _, text in labels[:-1]), {})[labels[-1][1]] = value
    return list(records.items())

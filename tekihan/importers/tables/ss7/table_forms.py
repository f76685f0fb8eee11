"""The tables that SS7 prints row by row: the columns that each may have, and what a cell of each may hold."""

import re
from typing import NamedTuple

from tekihan.importers.tables.ss7.columns import ANYTHING, Column

_FIGURE = r"\d+(?:\.\d+)?(?: ?\*)?"
_NAME = re.compile(r"(?![-ー─]+$)\S+")
_SIGNED = re.compile(rf"-?{_FIGURE}|-+")
_AMOUNT = re.compile(rf"{_FIGURE}|-+")
_POSITIVE = re.compile(rf"(?=.*[1-9]){_FIGURE}|-+")
_FRACTION = re.compile(r"1/ ?[1-9]\d*(?: ?\*)?|-+")
_RANKED = re.compile(rf"{_FIGURE}(?: F[A-D])?|-+")
_SIGNED_RANKED = re.compile(rf"-?{_RANKED.pattern}")
_RANK = re.compile(r"F[A-D](?: ?\*)?(?: ?← ?F[A-D](?: ?\*)?)?|-+")
_GROUP_RANK = re.compile(r"[A-D](?: ?\*)?|-+")
_HINGE = re.compile(r"[-0@]{3}")
_MODE = re.compile(r"M|S\*?|-+")
_VERDICT = re.compile(r"OK|NG|-+")
_REMARKED_VERDICT = re.compile(r"(?:OK|NG)\S*|\(D\)|-+")
_STRUCTURE = re.compile(r"RC|SRC|S|CFT|木造?|-+")
_PLANE = re.compile(r"[xy]")
_FOOTNOTES = re.compile(r"\*\d.*")


class TableForm(NamedTuple):
    title: str  # as in the CSV
    columns: tuple[Column, ...]
    needs: tuple[str, ...]  # without these it is another table, such as that of steel members
    keys: tuple[str, ...]  # they name the row; a blank one means "as above"
    level: str = ""  # the header for the floor or storey named above the table
    by_axis: bool = False  # the case above the table goes into a 方向 column
    seismic: bool = True  # it is printed for each seismic load case, and means nothing without one


def _columns(holds: re.Pattern[str], *written: str) -> tuple[Column, ...]:
    """`a b` is column b under title a. `name=a b` gives the header where it is not simply a/b."""
    columns = []
    for entry in written:
        header, _, printed = entry.rpartition("=")
        columns.append(Column(header or printed.replace(" ", "/"), tuple(printed.split()), holds))
    return tuple(columns)


_STOREY = (*_columns(_NAME, "階"), *_columns(_STRUCTURE, "主体構造"))
_REMARKS = _columns(_FOOTNOTES, "備考")
_SPAN = (*_columns(_NAME, "フレーム", "符号"), Column("軸-軸", ("軸-軸",), _NAME, Column("軸-軸/#2", (), _NAME)))
_SPAN_KEYS = ("フレーム", "軸-軸", "軸-軸/#2")
_NODE = (*_columns(_NAME, "X軸", "Y軸", "符号"), *_columns(_PLANE, "方向=方 向"))
_NODE_KEYS = ("X軸", "Y軸")
_FAILURE = (*_columns(_RANK, "種別"), *_columns(_MODE, "破壊モード=破壊 モード"))
_SHEAR = (
    *_columns(_SIGNED, "QM", "QD"),
    *_columns(_AMOUNT, "pt", "M/Qd", "Pw", "Qu", "n"),
    *_columns(_POSITIVE, "αM"),
    *_columns(_REMARKED_VERDICT, "判定"),
    *_columns(re.compile("W"), "雑壁=雑 壁"),
)

SEISMIC_FORCE = TableForm(
    "地震力",
    (
        Column("層(階)", ("層(階)",), re.compile(r"\S+\(\S+\)"), Column("層(階)/#2", (), re.compile(r"\D\S*"))),
        *_columns(_POSITIVE, "階高", "Σwi"),
        *_columns(_AMOUNT, "wi", "αi", "Ai", "一次設計用 Ci1", "一次設計用 Qi1", "二次設計用 Ci2", "二次設計用 Qi2"),
        *_columns(_SIGNED, "一次設計用 Pi1", "二次設計用 Pi2"),
    ),
    ("Σwi", "Ai"), ("層(階)",),
)  # fmt: skip
WALL_QUANTITY = TableForm(
    "壁量・柱量",
    (
        *_STOREY, *_columns(_AMOUNT, "ΣAw", "ΣAc", "ΣAw'", "ΣαAw", "ΣαAc", "ΣαAw'", "(1)式", "(2)式"),
        *_columns(_POSITIVE, "ZIWAi", "0.75ZIWAi"),
    ),
    ("ΣAw",), ("階",),
)  # fmt: skip
DRIFT = TableForm(
    "層間変形角",
    (
        *_columns(_NAME, "階"), *_columns(ANYTHING, "X軸", "Y軸", "柱構造"), *_columns(_POSITIVE, "階高"),
        *_columns(_SIGNED, "δx", "δy", "δ"), *_columns(_FRACTION, "最大層間変形角"),
    ),
    ("最大層間変形角",), ("階",),
)  # fmt: skip
STIFFNESS = TableForm(
    "剛性率",
    (*_STOREY, *_columns(_SIGNED, "Q", "K", "δ"), *_columns(_POSITIVE, "h", "rs", "rs平均", "Rs", "Fs")),
    ("Rs",), ("階",), by_axis=True,
)  # fmt: skip
ECCENTRICITY = TableForm(
    "偏心率",
    (
        *_STOREY,
        *_columns(_SIGNED, "重心 gx", "重心 gy", "剛心 px", "剛心 py", "偏心距離 ex", "偏心距離 ey", "主軸方向=主軸 方向"),
        *_columns(_SIGNED, "水平剛性 K", "ねじり剛性 KR"),
        *_columns(_AMOUNT, "偏心率 Re"),
        *_columns(_POSITIVE, "弾力半径 re", "形状特性係数/Fe=形状特性 係数 Fe"),
    ),
    ("偏心率/Re",), ("階",), by_axis=True,
)  # fmt: skip
BEAM_RANK = TableForm(
    "部材種別パラメータ(梁)",
    (
        *_SPAN, *_FAILURE, *_columns(_HINGE, "塑性ヒンジ 左端", "塑性ヒンジ 右端"),
        *_columns(_RANKED, "τu/Fc 左端", "τu/Fc 右端"), *_columns(_VERDICT, "保証設計 せん断", "保証設計 付着"),
    ),
    ("種別", "τu/Fc/左端"), _SPAN_KEYS, "層",
)  # fmt: skip
COLUMN_RANK = TableForm(
    "部材種別パラメータ(柱)",
    (
        *_NODE, *_FAILURE, *_columns(_HINGE, "塑性ヒンジ 柱頭", "塑性ヒンジ 柱脚"),
        *_columns(_SIGNED_RANKED, "σo/Fc"), *_columns(_RANKED, "ho/D", "τu/Fc 柱頭", "τu/Fc 柱脚", "pt 柱頭", "pt 柱脚"),
        *_columns(_VERDICT, "保証設計 柱 せん断", "保証設計 柱 付着", "保証設計 接合部 柱頭", "保証設計 接合部 柱脚"),
    ),
    ("種別", "ho/D", "方向"), _NODE_KEYS, "階",
)  # fmt: skip
FRAME_GROUP = TableForm(
    "柱・梁群の種別",
    (
        *_STOREY, *_REMARKS, *_columns(_GROUP_RANK, "種別"),
        *_columns(_SIGNED, "FA Q", "FA 割合", "FB Q", "FB 割合", "FC Q", "FC 割合", "FA+FB+FC", "FD", "Q(合計)"),
    ),
    ("FA/Q", "種別"), ("階",),
)  # fmt: skip
DS = TableForm(
    "Ds値算定表",
    (
        *_STOREY, *_REMARKS, *_columns(_GROUP_RANK, "柱・梁群 種別", "耐震壁群 種別", "ブレース群 種別"),
        *_columns(_SIGNED, "柱・梁群 Q", "耐震壁群 Q", "ブレース群 Q", "Q(合計)", "βu"), *_columns(_POSITIVE, "Ds"),
    ),
    ("Ds",), ("階",),
)  # fmt: skip
CAPACITY = TableForm(
    "必要保有水平耐力と保有水平耐力比較表",
    (
        *_STOREY, *_REMARKS, *_columns(_POSITIVE, "Ds", "Fe", "Fs", "Fes", "Qud", "Qun"),
        *_columns(_AMOUNT, "Qu", "Qu/Qun"), *_columns(_REMARKED_VERDICT, "判定"), *_columns(_FRACTION, "層間変形角"),
    ),
    ("Qun", "Qu"), ("階",),
)  # fmt: skip
BEAM_SHEAR = TableForm(
    "せん断保証設計(梁)",
    (
        *_SPAN, *_SHEAR, *_columns(re.compile("左端|右端"), "位置"), *_columns(_POSITIVE, "b", "D"),
        *_columns(_SIGNED, "Qo", "(Qu-Qo)/αQM=(Qu-Qo) /αQM"),
    ),
    ("位置", "Qo", "Qu", "pt", "M/Qd", "Pw"), _SPAN_KEYS, "層",
)  # fmt: skip
COLUMN_SHEAR = TableForm(
    "せん断保証設計(柱)",
    (
        *_NODE, *_SHEAR, *_columns(re.compile("柱頭|柱脚"), "位置"), *_columns(_POSITIVE, "Dx", "Dy"),
        *_columns(_SIGNED, "N", "Qu/αQM=Qu /αQM"),
    ),
    ("位置", "方向", "Qu", "pt", "M/Qd", "Pw"), _NODE_KEYS, "階",
)  # fmt: skip
JOINT_GUARANTEE = TableForm(
    "柱はり接合部の検定",
    (
        *_NODE, *_columns(_POSITIVE, "κ", "φ", "α"), *_columns(re.compile("梁|柱|耐震壁|-+"), "崩壊形"),
        *_columns(_SIGNED, "hc", "hc'", "Tu", "Tu'", "Mb1", "Mb1'", "Qcu", "QDu", "Vju/QDu"),
        *_columns(_AMOUNT, "Vju"), *_columns(_REMARKED_VERDICT, "判定"),
    ),
    ("Vju", "QDu", "方向"), _NODE_KEYS, "層",
)  # fmt: skip
DEFLECTION = TableForm(
    "RC梁たわみの検討",
    (
        *_SPAN, *_columns(_POSITIVE, "D", "L"), *_columns(_SIGNED, "I", "ML", "MR", "MC", "M0", "δ"),
        *_columns(ANYTHING, "D/L"), *_columns(_FRACTION, "δ/L"), *_columns(_VERDICT, "判定"),
    ),
    ("δ/L",), _SPAN_KEYS, "層", seismic=False,
)  # fmt: skip

"""The site, what the report covers and says, and the reasons that the designer gives for what it leaves out."""

from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.text import Text

CHAPTER = Chapter.BUILDING, 3
ROUGHNESS: dict[str, tuple[str, ...]] = {"I": ("I", "1"), "II": ("II", "2"), "III": ("III", "3"), "IV": ("IV", "4")}
_PARTS: dict[str, tuple[str, ...]] = {
    "secondary_beams": ("小梁",), "cantilevers": ("片持梁", "片持部材"), "slabs": ("床スラブ", "床", "スラブ"),
    "footings": ("基礎フーチング", "フーチング"), "pile_bodies": ("杭体",), "ground": ("地盤",),
}  # fmt: skip
_TOPICS: dict[str, tuple[str, ...]] = {
    "live_load": ("積載荷重",), "floor_weight": ("地震用重量",), "snow_rain": ("積雪後の降雨",), "wind": ("風圧力",),
    "one_sign": ("片方向のみの加力",), "earth_pressure": ("土圧・水圧",), "outside_design": ("別途設計した部材",),
    "cover": ("かぶり厚さ(令79条2項)", "かぶり厚さ", "かぶり"), "slab_thickness": ("スラブ厚",),
    "vertical_seismic": ("鉛直震度",), "diagonal": ("斜め方向の地震力",), "diaphragm": ("剛床仮定",),
    "uplift": ("支点の浮上り", "支点の浮き上がり"), "end_point": ("増分解析の終了点",), "slab_bars": ("スラブ筋",),
    "pile_bearing": ("杭の支持力",), "pile_uplift": ("杭の引抜き",), "pile_head": ("杭頭モーメント",),
    "statements": ("設計方針・所見",),
}  # fmt: skip


class Site(FactModel):
    kind = "site"
    title = Text("敷地の条件", "Site")
    note = Text(
        "特定行政庁の規則、告示、地盤調査による値。計算に使った値ではありません。設定ファイルでも指定できます。",
        "From the local rules, the notifications and the soil report, not from the calculation. Settings will do too.",
    )

    snow_depth: float | None = number("敷地の垂直積雪量", "Snow depth at the site", "cm", plausible=(0, 1000))
    heavy_snow: bool | None = flag("多雪区域", "Heavy-snow area")
    v0: float | None = number("敷地の基準風速V0", "V0 at the site", "m/s", positive=True, plausible=(30, 46))
    roughness: str | None = choice("敷地の地表面粗度区分", "Terrain category of the site", ROUGHNESS)
    z: float | None = number("敷地の地域係数Z", "Z at the site", positive=True, plausible=(0.7, 1.5))
    soil_class: str | None = choice(
        "地盤種別", "Soil class",
        {"1": ("第1種", "第一種", "第1種地盤"), "2": ("第2種", "第二種", "第2種地盤"), "3": ("第3種", "第三種", "第3種地盤")},
    )  # fmt: skip


class DesignerNote(FactModel):
    kind = "designer_note"
    title = Text("理由・別途検討の申告", "Reasons and separate calculations")
    note = Text(
        "理由か別途計算書を申告すると、その事項の要説明は解消します。資料の中身は照査しません。",
        "A reason or a separate calculation clears the query on that topic. The document itself is not screened.",
    )

    topic: str = choice("申告する事項", "Topic", _TOPICS | _PARTS, key=True)
    target: str = text(
        "申告の対象", "Applies to", key=True, blank="",
        note=Text("層・階・符号・位置・荷重の名称のいずれか一つ。空欄はすべて", "One floor, storey, mark, place or load name; blank for all"),
    )  # fmt: skip
    document: str | None = text("理由または資料名", "Reason or document")


class DesignScope(FactModel):
    kind = "design_scope"
    title = Text("計算書で検定した範囲", "What the report designs")

    item: str = choice("検定の対象", "Part of the building", _PARTS, key=True)
    designed: bool | None = flag("この計算書で検定", "Designed in this report")


class ReportStatement(FactModel):
    kind = "report_statement"
    title = Text("計算書の記述欄", "Statements in the report")

    section: str = choice(
        "記述欄", "Statement",
        {
            "design_policy": ("構造設計方針",), "calculation_policy": ("構造計算方針",),
            "capacity_policy": ("保有水平耐力の計算方針",), "message_comments": ("メッセージへの所見",),
            "conclusion": ("総合所見",),
        },
        key=True,
    )  # fmt: skip
    number: str = text("記述欄の節番号", "Section number", key=True, blank="")
    written: bool | None = flag("記述がある", "Has text")

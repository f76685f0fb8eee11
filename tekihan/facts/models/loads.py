"""The loads that the calculation uses, and how it combines them."""

from typing import Any

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.facts.models.site import ROUGHNESS
from tekihan.text import Text

CHAPTER = Chapter.LOADS, 1


def _floor_load(ja: str, en: str, least: float = 0, **options: Any) -> Any:
    return number(ja, en, "N/m2", plausible=(least, 500_000), **options)


class LiveLoad(FactModel):
    kind = "live_load"
    title = Text("積載荷重表", "Live loads")
    note = Text("この建物で使う積載荷重だけを記入します。", "Only the live loads that this building uses.")

    name: str = text("荷重の名称", "Name of the load", key=True, aliases=("名称", "室名", "室の用途"))
    slab: float | None = _floor_load("スラブ用", "For slabs", aliases=("床用",))
    frame: float | None = _floor_load("ラーメン用", "For frames", aliases=("架構用",))
    seismic: float | None = _floor_load("地震用", "For seismic weight")
    room: str | None = choice(
        "令85条の室の種類", "Room in article 85",
        {
            "dwelling": ("居室・寝室・病室", "居室", "寝室", "病室"), "office": ("事務室",), "classroom": ("教室",),
            "shop": ("売場",), "fixed_seats": ("集会室(固定席)", "固定席"), "assembly": ("集会室(その他)", "集会室"),
            "garage": ("自動車車庫", "車庫"), "public_corridor": ("教室・売場・集会室に連絡する廊下",),
            "terrace": ("屋上広場・バルコニー", "屋上広場", "バルコニー"), "warehouse": ("倉庫",),
            "commercial_store": ("倉庫業を営む倉庫", "倉庫業"), "other": ("表にない室",),
        },
        note=Text("空欄なら名称から判断します", "Default: from the name"),
    )  # fmt: skip


class FloorLoad(FactModel):
    """The total is part of the key, because a slab and a cantilever slab may share a mark."""

    kind = "floor_load"
    title = Text("床荷重表", "Floor loads")

    mark: str = f.mark(key=True)
    total: float = _floor_load("固定+積載荷重(ラーメン用)", "Dead plus live load, for frames", key=True)


class LevelWeight(FactModel):
    kind = "level_weight"
    title = Text("層ごとの地震用重量", "Seismic weight by level")

    storey: str = f.floor()
    below: str | None = text(
        "直下の階", "Storey beneath", note=Text("基礎の層だけは空欄", "Blank for the foundation level only")
    )
    area: float | None = number("層の床面積", "Floor area", "m2", plausible=(0, 200_000), aliases=("床面積",))
    weight: float | None = number("層の重量wi", "Weight of the level", "kN", aliases=("wi",))


class LoadConditions(FactModel):
    kind = "load_conditions"
    title = Text("荷重の条件", "Load conditions")
    note = Text("計算に使った値を記入します。", "The values that the calculation uses.")

    snow: bool | None = flag("積雪荷重を考慮", "Snow is considered")
    snow_unit: float | None = number("積雪の単位荷重", "Unit weight of snow", "N/m2/cm", plausible=(5, 100))
    snow_depth: float | None = number("計算に用いた垂直積雪量", "Snow depth used", "cm", plausible=(0, 1000))
    snow_removal: bool | None = flag("雪下ろしによる低減", "Depth reduced for snow removal")
    wind: bool | None = flag("風圧力を考慮", "Wind is considered")
    v0: float | None = number("計算に用いた基準風速V0", "V0 used", "m/s", positive=True, plausible=(10, 100))
    roughness: str | None = choice("計算に用いた地表面粗度区分", "Terrain category used", ROUGHNESS)
    earth_pressure: bool | None = flag("土圧・水圧を入力", "Earth and water pressure are entered")
    basements: float | None = number("地下の階数", "Storeys below ground")
    diagonal: bool | None = flag("斜め方向の地震力を検討", "Diagonal seismic loading is analysed")
    vertical_coefficient: float | None = number(
        "片持部材の鉛直震度",
        "Vertical coefficient for cantilevers",
        note=Text("検討していなければ 0", "0 if not checked"),
    )


class LoadCombination(FactModel):
    kind = "load_combination"
    title = Text("検定用応力の組合せ", "Load combinations")

    name: str = text("組合せの記号", "Name of the combination", key=True)
    formula: str = text(
        "荷重ケースの組み合わせ", "Combination", key=True,
        note=Text("例: G+P、G+P+S、G+P±WX、G+P+0.35S+EX-", "e.g. G+P, G+P+S, G+P±WX or G+P+0.35S+EX-"),
    )  # fmt: skip


class Roof(FactModel):
    kind = "roof"
    title = Text("屋根の形状と積雪の割増し", "Roofs and rain on snow")

    name: str = text("屋根の名称", "Roof", key=True, blank="")
    concrete: bool | None = flag("屋根版がRC・SRC造", "The roof slab is RC or SRC")
    slope: float | None = number("屋根勾配", "Roof slope", "deg", plausible=(0, 90))
    run: float | None = number(
        "棟から軒までの水平投影長さ", "Ridge to eaves, in plan", "m", positive=True, plausible=(0.5, 500)
    )
    factor: float | None = number(
        "積雪荷重の割増係数",
        "Factor on the snow load",
        positive=True,
        note=Text("割り増していなければ 1", "1 for none"),
    )

"""What a report's lists show beside the frame's own sections: materials, and members that the program does not design."""

from typing import Any

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number, text
from tekihan.text import Text

CHAPTER = Chapter.MEMBERS, 9


def _stress(ja: str, en: str, **options: Any) -> Any:
    return number(ja, en, "N/mm2", **options)


class ConcreteMaterial(FactModel):
    kind = "concrete_material"
    title = Text("コンクリート材料", "Concretes")

    name: str = text("材料名", "Name", key=True)
    lightweight: bool | None = flag("軽量コンクリート", "Lightweight concrete", context=True)
    fc: float | None = f.concrete()
    long_compression: float | None = _stress("長期許容圧縮応力度", "Allowable compression, long term")
    long_shear: float | None = _stress("長期許容せん断応力度", "Allowable shear, long term")
    short_compression: float | None = _stress("短期許容圧縮応力度", "Allowable compression, short term")
    short_shear: float | None = _stress("短期許容せん断応力度", "Allowable shear, short term")


class BarMaterial(FactModel):
    kind = "bar_material"
    title = Text("鉄筋材料", "Reinforcing steels")

    name: str = f.grade("材料名", "Name", key=True)
    strength: float | None = _stress("F値", "Standard strength F")
    long_thin: float | None = _stress("長期許容応力度(D29未満)", "Allowable stress, long term, under D29")
    long_thick: float | None = _stress("長期許容応力度(D29以上)", "Allowable stress, long term, from D29")
    long_shear: float | None = _stress("長期許容応力度(せん断補強)", "Allowable stress as hoops, long term")
    short: float | None = _stress("短期許容応力度", "Allowable stress, short term")
    short_shear: float | None = _stress("短期許容応力度(せん断補強)", "Allowable stress as hoops, short term")
    ultimate: float | None = _stress("材料強度", "Material strength")
    ultimate_shear: float | None = _stress("材料強度(せん断補強)", "Material strength as hoops", context=True)


class MinorBeamSection(FactModel):
    kind = "minor_beam_section"
    title = Text("片持梁・小梁の断面", "Sections of cantilever and secondary beams")
    internal = True

    use: str = choice(
        "種類", "Use", {"cantilever": ("片持梁",), "secondary": ("小梁",), "foundation": ("基礎小梁",)}, key=True
    )
    mark: str = f.mark(key=True)
    position: str = text("断面位置", "Position", key=True)
    b: float | None = f.size("b", "b", context=True)
    depth: float | None = f.size("D", "D")
    concrete: str | None = text("コンクリートの材料名", "Name of the concrete", context=True)
    fc: float | None = f.concrete(context=True)
    top_bars: str | None = f.bars("上端筋", "Top bars", context=True)
    bottom_bars: str | None = f.bars("下端筋", "Bottom bars", context=True)
    stirrups: str | None = f.hoops("あばら筋", "Stirrups", context=True)


class MinorWallSection(FactModel):
    kind = "minor_wall_section"
    title = Text("フレーム外の壁の断面", "Sections of walls outside the frames")
    internal = True

    use: str = choice(
        "種類", "Use", {"wing": ("外部袖壁",), "off_frame": ("フレーム外雑壁",), "parapet": ("パラペット",)}, key=True
    )
    mark: str = f.mark(key=True)
    thickness: float | None = number("厚さ", "Thickness", "mm", context=True)
    concrete: str | None = text("コンクリートの材料名", "Name of the concrete", context=True)
    fc: float | None = f.concrete(context=True)
    weight: float | None = number("単位重量", "Weight", "N/m2", context=True)
    finish: float | None = number("仕上重量", "Weight of the finish", "N/m2", context=True)

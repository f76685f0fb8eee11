"""The shear guarantee (せん断保証設計), as the designer reported it."""

from typing import Any

from tekihan.facts import fields as f
from tekihan.facts.chapters import Chapter
from tekihan.facts.model import FactModel, choice, flag, number
from tekihan.text import Text

CHAPTER = Chapter.SHEAR, 1


def _stage() -> Any:
    return choice("時点", "Stage", {"ds": ("Ds算定時",), "qu": ("保有水平耐力時",)}, key=True, blank="ds")


class _ShearGuarantee(FactModel):
    storey: str = f.storey()
    place: str = f.place()
    direction: str = f.direction()
    stage: str = _stage()
    mark: str | None = f.mark()
    qm: float | None = number("QM", "QM", "kN", signed=True, note=Text("地震力によるせん断力", "Seismic shear"))
    alpha_m: float | None = number("αM", "αM", positive=True)
    m_qd: float | None = number("M/Qd", "M/Qd", aliases=("M/QD",))
    pt: float | None = number("pt", "pt", "%", plausible=(0.02, 6))
    pw: float | None = number("pw", "pw", "%", plausible=(0.02, 4))
    qsu: float | None = number("Qsu", "Qsu", "kN", aliases=("せん断耐力",))
    n: float | None = number("n", "n", aliases=("割増率",))
    typed_in: bool | None = flag("直接入力", "Typed in")


class BeamShear(_ShearGuarantee):
    kind = "beam_shear"
    title = Text("RC梁のせん断保証設計", "RC beam shear guarantee")
    member = "beam"

    storey: str = f.floor()
    position: str = choice(
        "断面位置", "Position", {"left": ("左端",), "right": ("右端",), "ends": ("両端", "端部")},
        key=True, spread={"ends": ("left", "right")}, blank="ends",
    )  # fmt: skip
    q0: float | None = number("Q0", "Q0", "kN", signed=True, aliases=("Qo",))
    b: float | None = f.size("b", "b")
    depth: float | None = f.size("D", "D")


class ColumnShear(_ShearGuarantee):
    kind = "column_shear"
    title = Text("RC柱のせん断保証設計", "RC column shear guarantee")
    member = "column"

    plane: str = choice(
        "断面の方向", "Plane", {"X": ("X",), "Y": ("Y",), "loading": ("加力方向",)}, key=True, blank="loading"
    )
    position: str = f.column_position()
    axial: float | None = number(
        "軸力N", "Axial force", "kN", signed=True, note=Text("圧縮が正", "Compression is positive")
    )
    dx: float | None = f.size("Dx", "Dx")
    dy: float | None = f.size("Dy", "Dy")


class WallShear(_ShearGuarantee):
    kind = "wall_shear"
    title = Text("耐震壁のせん断保証設計", "Wall shear guarantee")
    member = "wall"

    pt: float | None = number("pte", "pte", "%", plausible=(0.01, 6))
    pw: float | None = number("pwh", "pwh", "%", plausible=(0.02, 4))
    te: float | None = f.size("等価壁厚te", "Equivalent thickness te", aliases=("te",))
    d: float | None = number("有効せいd", "Effective depth d", "mm", positive=True, plausible=(300, 100000))
    fc: float | None = f.concrete()
    fwy: float | None = number("σwh", "σwh", "N/mm2", positive=True, plausible=(200, 1500))
    sigma0: float | None = number("σ0", "σ0", "N/mm2", signed=True)
    opening_factor: float | None = number(
        "開口低減率r2", "Opening factor r2", note=Text("無開口なら 1", "1 with no opening")
    )

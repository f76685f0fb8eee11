"""Fields that the steel kinds share."""

from typing import Any

from tekihan.facts import fields as f
from tekihan.facts.model import choice, number, text
from tekihan.facts.steel_names import tidy_section
from tekihan.text import Text

_ROLES = {"column": ("柱",), "beam": ("梁", "大梁"), "brace": ("筋かい", "ブレース", "筋違")}
_SECTION = Text("例: H-400×200×8×13、□-400×400×16", "e.g. H-400×200×8×13 or □-400×400×16")


def role(*roles: str, **options: Any) -> Any:
    return choice("部材", "Member", {name: _ROLES[name] for name in roles}, key=True, **options)


def section(ja: str = "鉄骨断面", en: str = "Steel section", **options: Any) -> Any:
    aliases = ("断面", "断面名", "部材断面", "使用部材") if ja == "鉄骨断面" else ()
    return text(ja, en, tidy=tidy_section, **{"note": _SECTION, "aliases": aliases, **options})


def grade(ja: str = "鋼材種別", en: str = "Steel grade", **options: Any) -> Any:
    return f.grade(ja, en, aliases=("材質", "鋼種", "鉄骨材料") if ja == "鋼材種別" else (), **options)


def f_value(ja: str = "F値", en: str = "F") -> Any:
    return number(ja, en, "N/mm2", positive=True, plausible=(150, 1000))


def length(ja: str, en: str, **options: Any) -> Any:
    return number(ja, en, "mm", positive=True, **{"plausible": (100, 100_000), **options})


def spacing(ja: str, en: str, **options: Any) -> Any:
    """Between lateral braces. A slab's continuous restraint is printed as a few millimetres."""
    return number(ja, en, "mm", plausible=(0, 100_000), **options)


def force(ja: str, en: str = "", **options: Any) -> Any:
    return number(ja, en or ja, "kN", signed=True, **options)


def moment(ja: str, en: str = "", **options: Any) -> Any:
    return number(ja, en or ja, "kN·m", signed=True, **options)


def stress(name: str, **options: Any) -> Any:
    return number(name, name, "N/mm2", signed=True, **options)


def case() -> Any:
    note = Text(
        "L または 長期 が長期。ほかは短期 (L+Ex など)", "L is long-term; any other, such as L+Ex, is short-term"
    )
    return text(
        "ケース", "Load case", key=True, note=note, aliases=("荷重ケース",),
        tidy=lambda written: "L" if written.upper() in ("L", "長期", "常時", "G+P", "LONG", "LONG-TERM") else written,
    )  # fmt: skip

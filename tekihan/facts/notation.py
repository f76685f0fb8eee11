"""Bar notations: `5/1-D25` (main bars by layer) and `2-D13@200` (legs, size and pitch)."""

import re
from functools import lru_cache
from typing import NamedTuple

from tekihan.errors import InputError

_SIZE = r"[A-Z]{1,3}\d{1,2}(?:\.\d)?"
_COUNTS = r"\d{1,3}(?:/\d{1,3}){0,4}"
_MAIN = re.compile(rf"({_COUNTS})-?({_SIZE})", re.ASCII)
_HOOPS = re.compile(
    rf"(?:(\d{{1,2}})-?)?(?:(\d{{1,2}})-)?((?:{_SIZE}[+,・]?){{1,2}})-?@(\d{{1,4}}(?:\.\d+)?)"
    r"\(?(ダブル|シングル|W|S)?(?:配筋)?\)?",
    re.ASCII,
)

_LAYERS_ADDED = re.compile(r"(?<![\dA-Z.])(\d{1,3})\+(?=\d{1,3}(?:\+\d{1,3})*-?[A-Z]|$)")  # 4+2-D25 is two layers
_SIZE_FIRST = re.compile(rf"({_SIZE})[-×X*]({_COUNTS})")
# A hoop as a drawing shows it. 日 and 目 are left out: they do not say in which direction the inner legs run.
_DRAWN = re.compile(r"^(?:([□口ロ▢☐〼○〇◯])|田)-?")


class BarGroup(NamedTuple):
    layers: tuple[int, ...]  # bars in each layer, the outermost first
    size: str


class Hoops(NamedTuple):
    legs: int  # for a wall, the layers of mesh
    sizes: tuple[str, ...]  # two when sizes alternate, as in D10D13
    pitch: float
    cross_legs: int | None = None  # the second count of `3-2-S13@100`: the legs in the other direction


def _compact(text: str) -> str:
    compact = text.upper().replace(" ", "").replace("ー", "-").replace("本", "").replace("Ø", "Φ")
    # 9φ and φ9 are both a round bar, but the 2 of 2φ9 is a count.
    return re.sub(r"(?<!\d)(\d{1,2})Φ(?!\d)", r"R\1", compact).replace("Φ", "R")


@lru_cache(maxsize=4096)
def parse_bars(text: str) -> tuple[BarGroup, ...]:
    """Groups are joined by `+` when sizes are mixed: `4-D25+2-D22`."""
    compact = _SIZE_FIRST.sub(r"\2-\1", _compact(text)) if _SIZE_FIRST.fullmatch(_compact(text)) else _compact(text)
    compact = _LAYERS_ADDED.sub(r"\1/", re.sub(r"\(([\d+]+)\)", r"\1", compact)).replace("×", "-")
    groups = [_MAIN.fullmatch(part) for part in re.split("[+,]", compact)]
    parsed = tuple(BarGroup(tuple(map(int, g[1].split("/"))), g[2]) for g in groups if g)
    if len(parsed) != len(groups) or not all(nominal_size(group.size) for group in parsed):
        raise InputError(f"主筋「{text}」を読めません (例: 5/1-D25)", f"'{text}' is not a bar notation such as 5/1-D25")
    return parsed


@lru_cache(maxsize=4096)
def parse_hoops(text: str, usual_legs: int = 1) -> Hoops:
    compact = _DRAWN.sub(lambda drawn: "2-" if drawn[1] else "3-", _compact(text))
    found = _HOOPS.fullmatch(re.sub(r"-(\d+)@$", r"@\1", compact))
    if found and not (usual_legs > 1 and found[5] and not found[1]):  # a "double" hoop may have two legs or four
        legs = int(found[1] or (2 if found[5] in ("ダブル", "W") else usual_legs))
        sizes = tuple(re.findall(_SIZE, found[3]))
        if legs and 1 <= float(found[4]) <= 9999 and all(map(nominal_size, sizes)):
            return Hoops(legs, sizes, float(found[4]), int(found[2]) if found[2] else None)
    raise InputError(
        f"配筋「{text}」を読めません (例: 2-D13@200)", f"'{text}' is not a hoop notation such as 2-D13@200"
    )


def nominal_size(size: str) -> float:
    """The number in a bar's name (呼び名), in mm."""
    return float(size.lstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ"))


def tidy_bars(text: str) -> str:
    return "+".join(f"{'/'.join(map(str, group.layers))}-{group.size}" for group in parse_bars(text))


def tidy_closed_hoops(text: str) -> str:
    return tidy_hoops(text, usual_legs=2)


def tidy_hoops(text: str, usual_legs: int = 1) -> str:
    hoops = parse_hoops(text, usual_legs)
    cross = f"{hoops.cross_legs}-" if hoops.cross_legs else ""
    return f"{hoops.legs}-{cross}{''.join(hoops.sizes)}@{hoops.pitch:g}"


def tidy_size(text: str) -> str:
    size = _compact(text)
    size = f"D{size}" if size.isdigit() else size
    if not re.fullmatch(_SIZE, size, re.ASCII) or not nominal_size(size):
        raise InputError(f"鉄筋径「{text}」を読めません (例: D25)", f"'{text}' is not a bar size such as D25")
    return size

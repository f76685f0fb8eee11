"""Cells that hold several fields (600×600, 12-D25), and fields that take several cells (4 | D25)."""

import re
from collections.abc import Mapping

from tekihan.errors import InputError
from tekihan.facts.notation import parse_bars, parse_hoops, tidy_bars, tidy_closed_hoops
from tekihan.facts.schema import Kind
from tekihan.facts.values import is_absent, read_value
from tekihan.importers.table import DamagedCell
from tekihan.importers.tables.lexicon import Target, lexicon
from tekihan.text import normalise

GRADE = r"(?:SD|SR|KSS|KH|KW|SBPDN?|MK|OT|GSS|SPR|UHY)-? ?\d{3,4}[AB]?(?:/\d{4})?"
_WITH_GRADE = re.compile(rf"(.+?) ?\(?({GRADE})\)?", re.IGNORECASE)
_SIZE = r"(\d[\d,]*(?:\.\d+)?) ?"
_RECTANGLE = re.compile(rf"(?:[□口]-? ?|[^=]{{1,8}}= ?)?{_SIZE}[×✕x*] ?{_SIZE}(mm|cm|m)?", re.IGNORECASE)
_CIRCLE = re.compile(rf"[φΦØø○]-? ?{_SIZE}|{_SIZE}[φΦØø]")


def parted(kind: Kind, target: Target, written: str) -> dict[str, str]:
    """The text of each field that the cell gives."""
    if isinstance(written, DamagedCell):
        raise InputError(*written.cause)
    text = normalise(written)
    if is_absent(text):
        return {}
    grade_field = lexicon().about(kind.name).grades.get(target.fields[-1])
    if grade_field and (graded := _WITH_GRADE.fullmatch(text)):
        return {**parted(kind, target, graded[1]), grade_field: graded[2]}
    if target.how == "×":
        return _sizes(kind, target, text)
    if target.how == "-":
        return _total(target, text)
    if target.how == "&" and kind.fields[target.fields[0]].tidy is tidy_closed_hoops:
        hoops = parse_hoops(text, 2)
        legs = (hoops.legs, hoops.cross_legs or hoops.legs)
        return {
            name: f"{n}-{''.join(hoops.sizes)}@{hoops.pitch:g}" for name, n in zip(target.fields, legs, strict=True)
        }
    return dict.fromkeys(target.fields, written)


def _sizes(kind: Kind, target: Target, text: str) -> dict[str, str]:
    if found := _RECTANGLE.fullmatch(text):
        return {name: found[n] + (found[3] or "") for n, name in enumerate(target.fields, 1)}
    if "shape" in kind.fields and (found := _CIRCLE.fullmatch(text)):
        return {"shape": "circle", **dict.fromkeys(target.fields, found[1] or found[2])}
    raise InputError(f"断面「{text}」を読めません (例: 600×700)", f"'{text}' is not a size such as 600×700")


def _total(target: Target, text: str) -> dict[str, str]:
    """All the bars of a column. How they are shared among the faces is not guessed."""
    groups = parse_bars(text)
    if any(len(group.layers) > 1 for group in groups):
        raise InputError(
            f"主筋「{text}」は全本数 (例: 12-D25) として読めません。面ごとの本数なら見出しを「主筋X」「主筋Y」にしてください",
            f"'{text}' is not a total such as 12-D25; if it is for one face, head it 'Bars X' or 'Bars Y'",
        )
    count, size = target.fields
    sizes = {group.size for group in groups}
    return {count: str(sum(group.layers[0] for group in groups))} | ({size: sizes.pop()} if len(sizes) == 1 else {})


def could_be(kind: Kind, target: Target, text: str) -> bool:
    if target.part or isinstance(text, DamagedCell):
        return True
    try:
        for name, part in parted(kind, target, text).items():
            read_value(part, kind.fields[name])
    except InputError:
        # A slip in a cell that has the look of the field must stop the run, and not hide the column.
        return bool(re.search(r"\d", text)) and not re.match(r"[HＨ□○LC][-－]\d+[x×]\d+[x×]", text)
    return True


def joined(kind: Kind, name: str, parts: Mapping[str, str]) -> str:
    """Bars whose count, size and pitch are in columns of their own."""
    count, second, size, pitch = (normalise(parts.get(part, "")) for part in ("count", "second", "size", "pitch"))
    size = f"D{size}" if size.isdigit() else size
    if kind.fields[name].tidy is not tidy_bars:
        return f"{count}{'-' * bool(count)}{size}@{pitch.lstrip('@')}"
    counts = [layer.partition("-") for layer in (count, second) if layer and layer != "0"]
    sizes = {own or size for _, _, own in counts}
    if len(sizes) > 1:
        return "+".join(f"{'0/' * n}{layer}-{own or size}" for n, (layer, _, own) in enumerate(counts))
    return f"{'/'.join(layer for layer, _, _ in counts)}-{sizes.pop() if sizes else size}"

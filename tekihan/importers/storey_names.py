"""What the name of a storey or floor says about its place."""

import re
from collections.abc import Mapping

_NUMBERED = re.compile(r"(B|地下|PH?|PR|塔屋|R|屋上)?(\d*)(?:FL?|SL|階|層)?", re.IGNORECASE)
ROOF, PENTHOUSE = 1000, 2000  # above any numbered storey
EVERY_STOREY = ("全階", "各階", "全層", "各層", "各階共通", "全階共通", "共通")


def number_in_name(name: str) -> int | None:
    """1 for `1F` and `1FL`, 0 for `B1F`; roofs and penthouses sort above all of them."""
    found = _NUMBERED.fullmatch(name)
    if found is None or not (found[1] or found[2]):
        return None
    prefix, number = (found[1] or "").upper(), int(found[2][:3] or 1)
    if prefix in ("B", "地下"):
        return 1 - number
    return number if not prefix else ROOF if prefix in ("R", "屋上") else PENTHOUSE + number


def spelling_free(name: str) -> tuple[str, int] | str:
    """The same for 1F, 1階 and 1, and for B1F and 地下1階."""
    found = _NUMBERED.fullmatch(name.replace(" ", ""))
    if found is None or not (found[1] or found[2]):
        return name
    prefix = (found[1] or "").upper()
    return {"地下": "B", "P": "PH", "塔屋": "PH", "屋上": "R"}.get(prefix, prefix), int(found[2][:6] or 1)


def storeys_in(text: str, known: Mapping[int, str]) -> list[str] | None:
    """The storeys of `2～4階`, `1,2F` or `全階`; None if it is one name.

    An open end, as in `2～R階` or `3階以上`, reaches as far as the `known` storeys, which are by number."""
    text = text.replace(" ", "")
    if text in EVERY_STOREY:
        return [known[number] for number in sorted(known)] or None
    parts = re.split("[,、・]", text)
    suffix = next(iter(re.findall(r"(?i)(?:FL?|SL|階|層)(?=(?:以上|以下|[~〜])?$)", text)), "")
    names: list[str] = []
    for part in parts:
        ends = re.split("[~〜]|(?<=.)(?:-|から)(?=.)", part.replace("以上", "~").removesuffix("まで"))
        ends = ["", ends[0].removesuffix("以下")] if part.endswith("以下") else ends
        ends = [end + suffix if end[-1:].isdigit() or end.upper() in ("R", "PH") else end for end in ends]
        if len(ends) > 2 or not any(ends) or any(end and number_in_name(end) is None for end in ends):
            return None
        if len(ends) == 2 and "-" in part and not suffix:
            return None  # 2-1 may be one storey's name
        names += _between(ends, suffix, known) if len(ends) == 2 else ends
    return None if names == [text] else list(dict.fromkeys(names))


def _between(ends: list[str], suffix: str, known: Mapping[int, str]) -> list[str]:
    limits = (number_in_name(end) if end else open_end for end, open_end in zip(ends, (-ROOF, ROOF), strict=True))
    low, high = sorted(number or 0 for number in limits)
    stated = {number_in_name(end) or 0: end for end in ends if end}
    within = {number: name for number, name in known.items() if low <= number <= high} | stated
    numbered = [number for number in within if number < ROOF]
    run = range(min(numbered), max(numbered) + 1) if numbered else range(0)
    made = {number: f"{number}{suffix}" if number > 0 else f"B{1 - number}{suffix}" for number in run}
    return [name for _, name in sorted((within | made | stated).items())]

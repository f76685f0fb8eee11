"""What the name of a storey or floor says about its place."""

import re

_NUMBERED = re.compile(r"(B|地下|PH?|PR|塔屋|R|屋上)?(\d*)(?:FL?|SL|階|層)?", re.IGNORECASE)
ROOF, PENTHOUSE = 1000, 2000  # above any numbered storey


def number_in_name(name: str) -> int | None:
    """1 for `1F` and `1FL`, 0 for `B1F`; roofs and penthouses sort above all of them."""
    found = _NUMBERED.fullmatch(name)
    if found is None or not (found[1] or found[2]):
        return None
    prefix, number = (found[1] or "").upper(), int(found[2][:3] or 1)
    if prefix in ("B", "地下"):
        return 1 - number
    return number if not prefix else ROOF if prefix in ("R", "屋上") else PENTHOUSE + number

"""What the allowable-stress cards of RC beams, columns and joints print in a way of their own."""

import re
from collections.abc import Iterator

from tekihan.importers.tables.ss7.described.filling import extreme
from tekihan.importers.tables.ss7.described.reading import Read
from tekihan.importers.tables.ss7.described.wording import Row, Wording, reworded
from tekihan.importers.tables.ss7.records import Record, UnreadableError

_BESIDE = {"quarter": "left", "three_quarter": "right"}
_AXIAL_RATIO = re.compile(r"\d/ ?-?\d+ = (\S+)")


def beam_checks(card: Read) -> Iterator[Record]:
    """The rows of loading at right angles (直交加力時) count towards the card's largest ratio only."""
    moments, strengths, shears = (
        {str(row["position"]): row for row in card.rows[name] if "block" not in row}
        for name in ("moments", "strengths", "shears")
    )
    if not all(
        any(f"{what}_ratio" in row for row in rows.values())
        for what, rows in (("bending", strengths), ("shear", shears))
    ):
        raise UnreadableError
    for name in ("dt_top", "dt_bottom"):  # one figure, in the middle, holds for the whole beam
        if len(printed := [row[name] for row in strengths.values() if name in row]) == 1:
            for row in strengths.values():
                row[name] = printed[0]
    for position, row in strengths.items():
        if position in ("left", "center", "right"):
            section = {
                "position": row["position"],
                "top_dt": row.get("dt_top", ""),
                "bottom_dt": row.get("dt_bottom", ""),
            }
            yield card.record(
                "beam_section", {"storey": card.values["storey"], "mark": card.values.get("mark", "")} | section
            )
        # Mu at an end is that at the node. The figure in brackets beside it is that at the end of the clear span.
        for name in ("mu_top", "mu_bottom"):
            if (mu := row.pop(name, "")).startswith("(") and position in _BESIDE:
                yield _beam_check(card, _BESIDE[position], {name: reworded(mu, mu.strip("()"))})
        row |= moments.get(position, {})
        yield _beam_check(card, f"{position}_haunch" if "ハンチ" in row["position_label"] else position, row)
    for position, row in shears.items():
        yield _beam_check(card, position, row)


def _beam_check(card: Read, position: str, row: Row) -> Record:
    values = card.values
    size = values.get(f"size_{position}") or values.get("size_center") or values.get("size_left", "")
    b, _, depth = size.partition("×")
    cells = row | {
        "b": reworded(size, b),
        "depth": reworded(size, depth),
        "clear_length": values.get("clear_length", ""),
    }
    return card.record("beam_check", card.member | cells | {"position": reworded(row.get("position", ""), position)})


def column_checks(card: Read) -> Iterator[Record]:
    """A column beside a shear wall is not checked in the wall's direction, and between two only for its axial force."""
    values, shears = card.values, card.rows["shears"]
    wording = Wording(card.lines)
    axial = extreme(wording.placed(*found.span(1)) for found in _AXIAL_RATIO.finditer(wording.text))
    bending = extreme(row.get("ratio", "") for row in card.rows["bending"])
    if not bending or "*" in axial:
        bending = extreme([bending, axial])
    shear = extreme(row.get("shear_ratio", "") for row in shears)
    if not (bending or shear):
        raise UnreadableError
    yield card.record("member_ratio", card.member | {"role": "柱", "bending": bending, "shear": shear})
    nl = next((row["nd"] for row in card.rows["bending"] if row["case"] == "L"), "")
    for axis in "XY":
        row = {
            name: text
            for row in (*card.rows["mechanism"], *shears)
            if row["axis"] == axis
            for name, text in row.items()
        }
        if "qd" in row or "clear_height" in row:
            bond = {f"bond_{end}": values.get(f"bond_{end}_{axis}", "") for end in ("top", "bottom")}
            yield card.record("column_check", card.member | _governing_end(row) | bond | {"nl": nl})
    for position in ("柱頭", "柱脚"):
        cells = {f"dt_{row['axis'].lower()}": row[position] for row in card.rows["centroids"] if position in row}
        if cells:
            section = {"storey": values["storey"], "mark": values.get("mark", ""), "position": position}
            yield card.record("column_section", section | cells)


def _governing_end(row: Row) -> Row:
    """Of a column with a line for its head and one for its foot, the one with the larger QD/QAS."""
    foot = {name.removeprefix("foot_"): text for name, text in row.items() if name.startswith("foot_")}

    def usage(end: Row) -> float:
        try:
            return abs(float(end["qd"].rstrip("*")) / float(end["qas"].rstrip("*")))
        except (KeyError, ValueError, ZeroDivisionError):
            return 0.0

    return row | foot if usage(foot) > usage(row) else row


def joint_checks(card: Read) -> Iterator[Record]:
    """Two lines for each plane: the positive loading with κ, bj, Dj and Vju, then the negative one with φ."""
    rows = card.rows["loadings"]
    if len(rows) % 2:
        raise UnreadableError
    for first, second in zip(rows[::2], rows[1::2], strict=True):
        if "plane" not in first or "plane" in second:
            raise UnreadableError
        if "ratio" not in first and "ratio" not in second:
            continue  # a wall stands in this plane
        if not all(name in row for row in (first, second) for name in ("direction", "ratio", "factor", "width")):
            raise UnreadableError
        joint = card.values | {name: first.get(name, "") for name in ("shape", "dj", "vju")}
        joint |= {"stage": "断面算定", "kappa": first["factor"], "phi": second["factor"], "bj": first["width"]}
        for row in (first, second):
            ratio, plane = extreme([row["ratio"]]), reworded(first["plane"], row["direction"][0])
            verdict = ratio and reworded(ratio, "NG" if "*" in ratio or float(ratio) > 1 else "OK")
            yield card.record("joint_shear", joint | row | {"plane": plane, "verdict": verdict})

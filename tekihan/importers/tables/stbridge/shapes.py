"""The concrete outline of each kind of section."""

from typing import NamedTuple

from tekihan.importers.readers.stbridge import Element

BEAM_POSITIONS = ("START", "CENTER", "END")
Size = tuple[float | None, float | None]


class ColumnShape(NamedTuple):
    circle: bool
    dx: float | None
    dy: float | None


def figures(section: Element) -> list[Element]:
    outlines = [e for e in section.descendants() if e.tag.startswith("stbsecfigure")]
    return [figure for outline in in_order(outlines) for figure in outline.children]


def in_order(segments: list[Element]) -> list[Element]:
    return sorted(segments, key=lambda segment: segment.number("order") or 0.0)


def along_beam(parts: list[Element]) -> dict[str, Element]:
    """The part that holds at each position. 1.x and 2.0 name the position; 2.1 gives segments from start to end."""
    named = {part.word("pos"): part for part in parts if part.word("pos") in BEAM_POSITIONS}
    if named:
        if "CENTER" in named:  # a haunch at one end leaves the other end out
            return {position: named.get(position, named["CENTER"]) for position in BEAM_POSITIONS}
        return named
    if len(parts) == 2:  # the centre may lie in either
        return {"START": parts[0], "END": parts[1]}
    return {"START": parts[0], "CENTER": parts[len(parts) // 2], "END": parts[-1]} if parts else {}


def column_shape(section: Element) -> ColumnShape | None:
    for figure in figures(section):
        if "circle" in figure.tag:
            return ColumnShape(True, figure.size("D"), figure.size("D"))
        if "rect" in figure.tag:
            return ColumnShape(False, figure.size("width_X", "DX"), figure.size("width_Y", "DY"))
    return None


def beam_sizes(section: Element) -> dict[str, Size]:
    """Width and depth at each position."""
    sizes: dict[str, Size] = {}
    for position, figure in along_beam(figures(section)).items():
        width, depth = (
            figure.size(name, f"{name}_{position}", f"{position}_{name}") or _midway(figure, name, position)
            for name in ("width", "depth")
        )
        sizes[position] = width, depth
    if sizes.keys() == {"START", "END"}:
        straight = [figure for figure in figures(section) if figure.tag.endswith("straight")]
        if len(straight) == 1:  # the other segment is a haunch
            sizes["CENTER"] = straight[0].size("width"), straight[0].size("depth")
        else:
            width, depth = (a and b and (a + b) / 2 for a, b in zip(sizes["START"], sizes["END"], strict=True))
            sizes["CENTER"] = width, depth
    return sizes


def _midway(taper: Element, name: str, position: str) -> float | None:
    start, end = (taper.size(f"{name}_{side}", f"{side}_{name}") for side in ("start", "end"))
    return (start + end) / 2 if start and end and position == "CENTER" else None


def plate_thickness(section: Element) -> float | None:
    """Of a wall or slab; the least, if it tapers."""
    names = ("t", "depth", "t_top", "t_bottom", "base_depth", "tip_depth", "depth_base", "depth_tip")
    return min((size for e in (section, *figures(section)) for name in names if (size := e.size(name))), default=None)

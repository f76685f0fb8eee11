"""RC sections as rows of `column_section`, `beam_section` and `wall_section`, without their storey and mark."""

import math

from tekihan.facts.models import input_kinds
from tekihan.facts.notation import nominal_size, parse_hoops
from tekihan.facts.schema import Value
from tekihan.importers.readers.stbridge import Element
from tekihan.importers.tables.stbridge import bars as notation
from tekihan.importers.tables.stbridge.bars import Grades, Layer, counted_layers, listed_layers, main_bars, merged
from tekihan.importers.tables.stbridge.defaults import Defaults
from tekihan.importers.tables.stbridge.shapes import along_beam, beam_sizes, column_shape, in_order, plate_thickness
from tekihan.text import Text

Values = dict[str, Value | None]
_ODD_COVER = Text(
    "通常の範囲を外れたかぶり・鉄筋位置を未入力として扱いました",
    "a cover or bar centre outside the usual range was taken as absent",
)
_IN_TOTAL_ONLY = Text(
    "追加の主筋は全本数に含め、X・Y 各面の本数には含めていません",
    "additional bars count in the total, and not on a face",
)
_OTHER_SIZE = Text("主筋と径の違う追加の鉄筋は数えていません", "additional bars of another size were not counted")
_FACES = ("start_X", "end_X", "start_Y", "end_Y")


def _arrangements(section: Element, defaults: Defaults) -> list[Element]:
    """One element for each position along the member, holding all that the model says of its bars there."""
    found = []
    holders = [e for e in section.children if e.tag.startswith(("stbsecbararrangement", "stbsecbar_arrangement"))]
    for holder in in_order(holders):
        for child in holder.children:
            forms = [e for e in child.children if e.tag.endswith(("simple", "complex"))] or [child]
            found += [
                defaults.fill(merged(form, holder, section), section) for form in forms if "xreinforced" not in form.tag
            ]
    return found


def _distance(bars: Element, kind: str, field: str, *names: str) -> float | None:
    """The least of several faces' covers or bar centres."""
    least = min((size for name in names if (size := bars.size(name))), default=None)
    low, high = input_kinds()[kind].fields[field].plausible or (0, math.inf)
    if least is None or low <= least <= high:
        return least
    bars.note(_ODD_COVER)
    return None


def _one_layer(layers: list[Layer]) -> bool:
    return bool(layers) and all(layer.step == 1 for layer in layers)


def column_rows(section: Element, grades: Grades, defaults: Defaults) -> list[Values]:
    shape = column_shape(section)
    outline: Values = {}
    if shape:
        outline = {"shape": "circle" if shape.circle else "rectangle", "dx": shape.dx, "dy": shape.dy}
    by_end = {bars.word("pos").replace("BASE", "BOTTOM"): bars for bars in _arrangements(section, defaults)}
    return [
        {"position": end.lower(), **outline, **(_column_bars(bars, grades) if bars else {})}
        for end in ("TOP", "BOTTOM")
        for bars in [by_end.get(end) or by_end.get("")]
    ]


def _column_layers(bars: Element, axis: str) -> list[Layer]:
    if count := bars.size(f"N_{axis}"):
        return [Layer(1, bars.word("D_main"), count, bars.word("strength_main"))]
    faces = [e for e in bars.find("StbSecBarColumnRectComplexMain") if e.word("pos").endswith(axis)]
    lighter = min((listed_layers(face.children) for face in faces), key=_count, default=[])
    return lighter or counted_layers(bars, axis)


def _count(layers: list[Layer]) -> float:
    return sum(layer.bars for layer in layers)


def _column_bars(bars: Element, grades: Grades) -> Values:
    layers = {axis: _column_layers(bars, axis) for axis in "XY"}
    ring = listed_layers(bars.find("StbSecBarColumnCircleComplexMain"))
    size = ring[0].size if ring else bars.word("D_main", "D_reinforcement_main")
    grade = ring[0].grade if ring else bars.word("strength_main", "strength_reinforcement_main")
    total = bars.size("N_main_total", "count_main_total", "N_main", "count_main", "N_mainBar") or _count(ring)
    if not total and (in_x := bars.size("N_X")) and (in_y := bars.size("N_Y")):
        total = 2 * (in_x + in_y) - 4
    values: Values = {
        "bar_count": total + _additional(bars, size) if total else None,
        "bar_size": notation.one_size(size, bars) if "circle" in bars.tag else None,
        "grade": grades.of_main(layers["X"] or layers["Y"]) or grades.of(grade, size),
        "cover": _distance(bars, "column_section", "cover", "depth_cover", *(f"depth_cover_{f}" for f in _FACES)),
    }
    for axis, face in layers.items():
        field = axis.lower()
        centres = [f"center{word}_{side}_{axis}" for word in ("", "_reinforcement") for side in ("start", "end")]
        values[f"bars_{field}"] = main_bars(face, bars)
        if _one_layer(face) or "circle" in bars.tag:  # with more layers, the first one's centre is not the centroid
            values[f"dt_{field}"] = _distance(bars, "column_section", f"dt_{field}", "center", *centres)
    return values | _column_hoops(bars, grades)


def _additional(bars: Element, size: str) -> int:
    """How many of the bars that 2.1 places one by one are structural, and of the main bars' size."""
    count = 0
    for bar in bars.find("StbSecBarColumnAdditional"):
        if bar.flag("isStructural"):
            same = bar.word("D") == size
            count += same
            bar.note(_IN_TOTAL_ONLY if same else _OTHER_SIZE)
    return count


def _column_hoops(bars: Element, grades: Grades) -> Values:
    placed = next((e for e in bars.children if e.tag.endswith("complexhoop")), None)
    size = placed.word("D") if placed else bars.word("D_band", "D_hoop", "D_reinforcement_band")
    pitch = placed.size("pitch") if placed else bars.size("pitch_band", "pitch_hoop")
    grade = bars.word("strength_band", "strength_hoop", "strength_reinforcement_band")
    values: Values = {"hoop_grade": grades.of(placed.word("strength") if placed else grade, size)}
    for axis in "XY":
        legs = bars.size(f"N_band_direction_{axis}", f"count_band_dir_{axis}", f"N_hoop_{axis}")
        # Writers differ on whether a ring counts as one or as its two legs.
        if "circle" in bars.tag:
            legs = 2 if (legs or bars.size("N_band", "count_band")) in (1, 2) else legs
        values[f"hoops_{axis.lower()}"] = notation.hoops(legs, size, pitch, bars)
    if not (values["hoops_x"] and values["hoops_y"]):
        values |= {"hoop_size": notation.one_size(size, bars), "hoop_pitch": pitch}
    return values


def beam_rows(section: Element, grades: Grades, defaults: Defaults) -> list[Values]:
    """As a section list gives them, with its start on the left. Bars given for two halves leave out the centre."""
    sizes, arrangements = beam_sizes(section), along_beam(_arrangements(section, defaults))
    rows = []
    for position, own in (("left", "START"), ("center", "CENTER"), ("right", "END")):
        if own == "CENTER" and arrangements.keys() == {"START", "END"}:
            continue
        b, depth = sizes.get(own, (None, None))
        bars = _beam_bars(arrangements[own], grades) if own in arrangements else {}
        rows.append({"position": position, "b": b, "depth": depth, **bars})
    return rows


def _beam_layers(bars: Element, face: str) -> list[Layer]:
    mains = [e for e in bars.find("StbSecBarBeamSimpleMain", "StbSecBarBeamComplexMain") if e.word("pos") == face]
    lines = [line for main in mains for line in (main.children if "complex" in main.tag else [main])]
    return listed_layers(lines) or counted_layers(bars, face)


def _beam_bars(bars: Element, grades: Grades) -> Values:
    values: Values = {"cover": _distance(bars, "beam_section", "cover", "depth_cover_top", "depth_cover_bottom")}
    for face, grade_field in (("top", "grade"), ("bottom", "bottom_grade")):
        layers = _beam_layers(bars, face.upper())
        centre = _distance(bars, "beam_section", f"{face}_dt1", f"center_{face}", f"center_reinforcement_{face}")
        values |= {f"{face}_bars": main_bars(layers, bars), grade_field: grades.of_main(layers), f"{face}_dt1": centre}
        if _one_layer(layers):
            values[f"{face}_dt"] = centre
        elif layers:
            values[f"{face}_gap"] = bars.size("interval", "interval_reinforcement")
    placed = next(iter(bars.find("StbSecBarBeamComplexStirrup")), None)
    size = placed.word("D") if placed else bars.word("D_stirrup")
    pitch = placed.size("pitch") if placed else bars.size("pitch_stirrup")
    grade = placed.word("strength") if placed else bars.word("strength_stirrup")
    stirrups = notation.hoops(bars.size("N_stirrup", "count_stirrup"), size, pitch, bars)
    return values | {
        "stirrups": stirrups,
        "stirrup_pitch": None if stirrups else pitch,
        "stirrup_grade": grades.of(grade, size),
    }


def wall_rows(section: Element, grades: Grades, _defaults: Defaults) -> list[Values]:
    parts = [merged(e, parent) for parent in section.descendants() for e in parent.children]
    values: Values = {"thickness": plate_thickness(section)}
    faces = ("depth_cover_outside", "depth_cover_inside")
    covers = (_distance(e, "wall_section", "cover", *faces) for e in (section, *section.children))
    values["cover"] = min(filter(None, covers), default=None)
    for direction in ("VERTICAL", "HORIZONTAL"):
        meshes = [(mesh, e) for e in parts if e.word("pos").startswith(direction) and (mesh := _mesh(e))]
        if meshes:  # where faces or zones differ, the widest spacing stands for the wall
            mesh, element = max(meshes, key=lambda entry: parse_hoops(entry[0]).pitch)
            values[f"{direction.lower()}_bars"] = mesh
            values["grade"] = grades.of(element.word("strength"), element.word("D"))
    edges = [e for e in parts if "edge" in e.tag and e.word("pos").startswith("VERTICAL")]
    openings = [e for e in parts if "open" in e.tag]
    return [values | {"end_bars": thinnest_group(edges), "opening_bars": thinnest_group(openings)}]


def _mesh(bars: Element) -> str | None:
    # Zigzag (千鳥) bars alternate between the faces; each pitch holds one bar, as in a single layer.
    layers = 1 if "single" in bars.tag or "zigzag" in bars.tag else 2
    return notation.hoops(layers, bars.word("D"), bars.size("pitch"), bars)


def thinnest_group(elements: list[Element]) -> str | None:
    """Of the bars along an edge. Diagonal bars come on top of these."""
    groups = [
        (nominal_size(size), main_bars([Layer(1, size, count, "")], e))
        for e in elements
        if e.word("pos") != "DIAGONAL"
        and (count := e.size("N", "count"))
        and (size := notation.one_size(e.word("D"), e))
    ]
    return min(groups, key=lambda group: group[0])[1] if groups else None

"""Steel sections as rows of `steel_section`, and column bases. A name is made from the dimensions, which bind."""

from tekihan.importers.readers.stbridge import Document, Element
from tekihan.importers.tables.stbridge.model import Member
from tekihan.importers.tables.stbridge.sections import Values
from tekihan.importers.tables.stbridge.shapes import in_order
from tekihan.text import Text

_SHAPES = {  # the prefix of our name, and the attributes that follow it
    "stbsecroll-h": ("H", "A B t1 t2 r"),
    "stbsecbuild-h": ("BH", "A B t1 t2"),
    "stbsecroll-box": ("□", "A B t r"),
    "stbsecbuild-box": ("B□", "A B t1 t2"),
    "stbsecpipe": ("○", "D t"),
    "stbsecroll-l": ("L", "A B t1"),
    "stbsecroll-2l": ("2L", "A B t1"),
    "stbsecroll-c": ("[", "A B t1 t2"),
    "stbsecroll-2c": ("2[", "A B t1 t2"),
    "stbsecflatbar": ("FB", "t B"),
    "stbsecroundbar": ("RB", "R"),
    "stbsecroll-bar": ("RB", "R"),
}
_POSITIONS = {"START": "start", "BOTTOM": "start", "BASE": "start", "END": "end", "TOP": "end"}
_FORMS = {"EXPOSE": "exposed", "WRAP": "encased", "EMBEDDED": "embedded"}
_NO_SHAPE = Text(
    "形状を読めないため、断面は検討していません", "its shape cannot be read, so the section was not checked"
)
_MIXED = Text(
    "位置やウェブで材質が違うため、材質は未入力として扱いました", "its grades differ, so the grade was taken as absent"
)


class SteelSections:
    def __init__(self, document: Document) -> None:
        self._shapes = {e.text("name"): e for listing in document.all("StbSecSteel") for e in listing.children}

    def row(self, section: Element) -> Values:
        parts = [e for e in _in_length_order(section) if e.text("shape", "start_shape")]
        names: dict[str, str | None] = {}
        for part in parts:
            if not part.word("pos").startswith("HAUNCH"):
                names[_POSITIONS.get(part.word("pos"), "center")] = self._name(part, "shape")
        if parts and not any(part.word("pos") for part in parts):  # 2.1 gives segments from start to end
            middle = parts[len(parts) // 2]
            start, end = self._name(parts[0], "shape", "start_shape"), self._name(parts[-1], "shape", "end_shape")
            names = {"start": start, "center": self._name(middle, "shape", "end_shape"), "end": end}
        grades = {grade for part in parts for name in ("strength_main", "strength_web") if (grade := part.word(name))}
        if len(grades) > 1:
            section.note(_MIXED)
        main = names.get("center") or names.get("end") or names.get("start")
        ends = {f"{end}_section": names.get(end, main) for end in ("start", "end")}
        differing = {} if set(ends.values()) == {main} else ends
        return {"section": main, "grade": grades.pop() if len(grades) == 1 else None, **differing}

    def _name(self, part: Element, *attributes: str) -> str | None:
        written = part.text(*attributes)
        shape = self._shapes.get(written)
        if shape is None:
            return written or None
        prefix, dimensions = _SHAPES.get(shape.tag, ("", ""))
        sizes = [shape.size(name) for name in dimensions.split()]
        if dimensions.endswith(" r") and not sizes[-1]:
            sizes.pop()
        if not (prefix and all(sizes)):
            shape.note(_NO_SHAPE)
            return None
        paired = shape.word("type") in ("BACKTOBACK", "FACETOFACE") or shape.flag("side")
        return f"{'2' if paired and prefix in ('L', '[') else ''}{prefix}-{'x'.join(f'{size:g}' for size in sizes)}"


def _in_length_order(element: Element) -> list[Element]:
    return [e for child in in_order(element.children) for e in (child, *_in_length_order(child))]


def pinned_ends(girder: Member) -> str | None:
    start, end = (girder.element.word(f"condition_{end}") == "PIN" for end in ("start", "end"))
    left, right = (start, end) if girder.line.start == girder.nodes[0] else (end, start)
    return "both" if left and right else "left" if left else "right" if right else None


def base_of(section: Element) -> Values:
    """Empty when the section describes no base."""
    values: Values = {}
    for e in (section, *section.descendants()):
        if form := _FORMS.get(e.word("base_type")):
            values["form"] = form
        if e.tag.startswith("stbsecbaseproduct"):
            values["product"] = e.text("product_code") or None
        elif e.tag.endswith(("conventional_s_plate", "conventionalplate")):
            values |= {"plate": e.size("t"), "hole": e.size("D_bolthole")}
        elif e.tag.endswith(("conventional_s_anchorbolt", "conventionalanchorbolts")):
            size = e.word("name_bolt").lstrip("MD")
            values |= {"bolt_size": size if size.isdigit() else None, "anchorage": e.size("length_bolt", "L")}
            values["bolt_count"] = float(len(e.children)) or None
    return values

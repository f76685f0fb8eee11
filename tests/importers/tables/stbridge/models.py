"""Writes small made-up ST-Bridge models for the tests."""

from tekihan.importers.assembly.building import import_building

FLOORS = {"1FL": 0, "2FL": 4000, "RFL": 7500}
AXES = {"X": {"X1": 0, "X2": 6000, "X3": 12000}, "Y": {"Y1": 0, "Y2": 5000}}


def column_section(bars="", figure='<StbSecColumn_RC_Rect width_X="600" width_Y="800"/>', id=1, holder=""):
    return (
        f'<StbSecColumn_RC id="{id}" name="C1"><StbSecFigureColumn_RC>{figure}</StbSecFigureColumn_RC>'
        f"<StbSecBarArrangementColumn_RC {holder}>{bars}</StbSecBarArrangementColumn_RC></StbSecColumn_RC>"
    )


def beam_section(bars="", figure='<StbSecBeam_RC_Straight width="400" depth="700"/>', own="", holder=""):
    return (
        f'<StbSecBeam_RC id="1" name="G1" {own}><StbSecFigureBeam_RC>{figure}</StbSecFigureBeam_RC>'
        f"<StbSecBarArrangementBeam_RC {holder}>{bars}</StbSecBarArrangementBeam_RC></StbSecBeam_RC>"
    )


def wall_section(bars=""):
    return (
        '<StbSecWall_RC id="1" name="W1"><StbSecFigureWall_RC><StbSecWall_RC_Straight t="180"/></StbSecFigureWall_RC>'
        f"<StbSecBarArrangementWall_RC>{bars}</StbSecBarArrangementWall_RC></StbSecWall_RC>"
    )


class Model:
    """Points are (x, y) in plan. Members take section 1 unless told otherwise."""

    def __init__(self, floors=FLOORS, axes=AXES, common=""):
        self.floors, self.axes, self.common = floors, axes, common
        self.nodes, self.members = {}, []
        self.sections = {"column": column_section(), "beam": beam_section(), "wall": wall_section()}

    def node(self, point, z):
        return self.nodes.setdefault((*point, z), len(self.nodes) + 1)

    def add(self, tag, inner="", **attributes):
        attributes = {"id": len(self.members) + 1, "id_section": 1, "kind_structure": "RC"} | attributes
        written = " ".join(f'{name}="{value}"' for name, value in attributes.items())
        self.members.append(f"<{tag} {written}>{inner}</{tag}>")
        return self

    def column(self, point, bottom=0, top=4000, **more):
        return self.add("StbColumn", id_node_bottom=self.node(point, bottom), id_node_top=self.node(point, top), **more)

    def girder(self, start, end, z=4000, **more):
        return self.add("StbGirder", id_node_start=self.node(start, z), id_node_end=self.node(end, z), **more)

    def wall(self, start, end, bottom=0, top=4000, inner="", **more):
        corners = ((start, bottom), (end, bottom), (end, top), (start, top))
        order = " ".join(str(self.node(*corner)) for corner in corners)
        return self.add("StbWall", f"<StbNodeIdOrder>{order}</StbNodeIdOrder>{inner}", **more)

    def xml(self):
        lines = ['<ST_BRIDGE version="2.0.2" xmlns="https://www.building-smart.or.jp/dl">']
        lines += [f'<StbCommon project_name="架空" strength_concrete="Fc24">{self.common}</StbCommon>', "<StbModel>"]
        lines += [f'<StbNode id="{id}" X="{x}" Y="{y}" Z="{z}"/>' for (x, y, z), id in self.nodes.items()]
        for family, axes in self.axes.items():
            listed = "".join(f'<StbParallelAxis name="{name}" distance="{at}"/>' for name, at in axes.items())
            lines.append(f'<StbParallelAxes X="0" Y="0" angle="{270 * (family == "X")}">{listed}</StbParallelAxes>')
        lines += [f'<StbStory id="{z}" name="{name}" height="{z}"/>' for name, z in self.floors.items()]
        return "\n".join([*lines, *self.members, *self.sections.values(), "</StbModel>", "</ST_BRIDGE>"])

    def save(self, folder):
        path = folder / "model.stb"
        path.write_text(self.xml(), encoding="utf-8")
        return path


def rows(paths, kind):
    paths = paths if isinstance(paths, list) else [paths]
    return [dict(fact.values) for fact in import_building(paths).facts if fact.kind == kind]


def field(paths, kind, name, by="place"):
    return {row[by]: row.get(name) for row in rows(paths, kind)}

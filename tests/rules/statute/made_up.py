"""Small made-up buildings as CSV, whose rows a test changes by keyword."""

import csv
from collections import defaultdict

import tekihan
from tekihan.facts.models import input_kinds

ORDER = ["none", "pass", "unknown", "query", "fail", "error"]


def rows(kind, **common):
    """A maker of rows of one table. A value of None leaves the cell blank."""
    return lambda **changed: (kind, common | changed)


declaration = rows("declaration", structure="RC")
route = rows("route", route="3", height=7, slenderness=1)
storey = rows("storey", storey="1F", height=3800, floor_above="2FL", floor_below="1FL")
declared = rows("storey_declaration", storey="1F", direction="Y-")
column = rows(
    "column_rank", storey="1F", place="X2-Y3", mark="C4", direction="Y-", rank="FA", hinge_top="なし",
    hinge_bottom="あり", mode="曲げ", h0_d=3.6, axial=0.15, tau_top=0.04, tau_bottom=0.05, pt_top=0.5, pt_bottom=0.6,
    shear=800,
)  # fmt: skip
beam = rows(
    "beam_rank", storey="2FL", place="X2-Y3-Y4", mark="G7", direction="Y-", rank="FA", hinge_left="あり",
    hinge_right="あり", mode="曲げ", tau_left=0.06, tau_right=0.07,
)  # fmt: skip
wall = rows("wall_rank", storey="1F", place="X3-Y1-Y2", mark="EW18", direction="Y-", rank="WA", mode="曲げ", tau=0.13)
steel_column = rows(
    "steel_rank", role="柱", storey="1F", place="X2-Y3", mark="C4", direction="Y-", rank="FA", shape="角形", depth=350,
    web=16, f_value=295, hinged="いいえ", shear=800,
)  # fmt: skip
steel_beam = rows(
    "steel_rank", role="梁", storey="2FL", place="X2-Y3-Y4", mark="G7", direction="Y-", rank="FA", shape="H形",
    depth=500, width=200, web=10, flange=16, f_value=235, hinged="はい",
)  # fmt: skip
group = rows("group_strength", storey="1F", direction="Y-", group="柱・梁", qa=800, qb=0, qc=0, qd=0, rank="A")
ds = rows("storey_ds", storey="1F", direction="Y-", frame_shear=800, frame_rank="A", wall_shear=0, beta_u=0, ds="0.30")
# Qu meets Qun at Ds = 0.30, and not at 0.35.
capacity = rows("storey_capacity", storey="1F", direction="Y-", ds="0.30", fes="1.000", qud=2500, qun=750, qu=800)


class Screened:
    def __init__(self, folder, *given):
        tables = defaultdict(list)
        for kind, row in given:
            tables[kind].append(row)
        path = folder / "building.csv"
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file)
            for name, table in tables.items():
                kind, fields = input_kinds()[name], list(dict.fromkeys(field for row in table for field in row))
                header = [_header(kind.fields[field]) for field in fields]
                lines = [header, *([row.get(field) for field in fields] for row in table)]
                lines = lines if kind.key else [["項目", "値"], *zip(*lines, strict=True)]
                writer.writerows([[kind.title.ja], *lines, []])
        self.review = tekihan.check(path)
        assert self.review.building.unread == []

    def results(self, rule, **subject):
        found = [r for r in self.review.results if r.rule == rule and subject.items() <= r.subject.items()]
        return sorted(found, key=lambda result: -ORDER.index(result.status))

    def worst(self, rule, **subject):
        return next((result.status for result in self.results(rule, **subject)), "none")

    def said(self, rule, **subject):
        return self.results(rule, **subject)[0].message

    def value(self, rule, name, **subject):
        return self.results(rule, **subject)[0].values[name]["value"]

    def chain(self):
        """From the member's rank to Qu, on the storey and in the direction that the rows above describe."""
        here = {"storey": "1F", "direction": "Y-"}
        return [self.worst("rank.member"), *(self.worst(rule, **here) for rule in ("rank.ds", "capacity.qu"))]


def _header(field):
    return f"{field.label.ja}({field.unit})" if field.unit not in ("", "1/n") else field.label.ja

"""Changes to loads, section checks, supports and piles, and to what the report says of itself."""

from benchmarks.faults.changes import Change, Row, between, one_of, share_of, times
from benchmarks.faults.provisions import anywhere

LISTED_ROOMS = ("居室", "事務室", "教室")
TWO_METRES = 2000


def load_name(row: Row) -> dict[str, str]:
    return {"item": row.name}


def member(row: Row) -> dict[str, str]:
    return {"storey": row.storey, "place": row.place}


def level(row: Row) -> dict[str, str]:
    return {"storey": row.storey}


def section(row: Row) -> dict[str, str]:
    return {"mark": row.mark}


def stated_for_site(name: str):
    return lambda row: getattr(row.one("site"), name)


def concrete_level(row: Row) -> bool:
    return bool(row.below) and row.declared("structure") == "RC"


def area_above(row: Row) -> float:
    above = row.one("storey", level=row.one("storey", storey=row.below).level + 1)
    return float(row.one("level_weight", below=above.storey).area)


def long_term_reaction(row: Row) -> float:
    return float(row.one("support_reaction", "place", case="long").reaction)


def allowable_load(row: Row) -> float:
    cap = row.one("pile_cap", "mark")
    pile = row.one("pile_capacity", pile=cap.pile)
    return float(cap.count * (pile.long_term if row.case == "L" else pile.short_term))


def at_an_end(row: Row) -> bool:
    """With a seismic shear that matters, and ends strong enough that yielding does not cap the design shear."""
    far = row.one("beam_check", "storey", "place", position={"left": "right", "right": "left"}.get(row.position, ""))
    yielding = (row.mu_top + far.mu_bottom) / row.clear_length
    return bool(abs(row.qe) > 30e3 and abs(row.q0) + yielding > abs(row.ql) + 1.5 * abs(row.qe))


def column_not_capped(row: Row) -> bool:
    return bool(abs(row.qe) > 30e3 and (row.mud_top + row.mud_bottom) / row.clear_height > 1.5 * abs(row.qe))


def counts_fd_members(row: Row) -> bool:
    return bool(row.one("group_strength", "storey", "direction").qd > 0)


# fmt: off
UNSAFE = [
    Change("A live load is under the table of article 85", "live_load.slab live_load.frame live_load.seismic", times(0.5, 0.9), "load.live",
           when=lambda r: any(room in r.name for room in LISTED_ROOMS), subject=load_name),
    Change("A concrete level weighs under 8 kN/m2", "level_weight.weight", share_of(lambda r: r.area, 0.004, 0.008), "load.floor-weight",
           when=concrete_level, subject=level),
    Change("The frame's model carries far less than the seismic weight", "level_weight.weight", times(1.5, 1.9), "load.floor-weight",
           when=lambda r: not r.get("below") and r.one("support_reaction", case="long"), subject=anywhere),
    Change("Snow is lighter than 20 N/m2 per cm", "load_conditions.snow_unit", times(0.6, 0.9), "load.snow", subject=anywhere),
    Change("Snow is shallower than at the site", "load_conditions.snow_depth", share_of(stated_for_site("snow_depth"), 0.5, 0.9), "load.snow", subject=anywhere),
    Change("Rain on snow is not added", "roof.factor", one_of("1.00"), "load.snow-rain", subject=load_name),
    Change("Wind is left out of a building so wide that it governs", "grid_span.span", between(290e3, 490e3), "load.wind",
           when=lambda r: r.one("load_conditions").wind is False, subject=anywhere),
    Change("A direction of the earthquake is not combined", "load_combination.formula", one_of("G+P±WX"), "load.combinations",
           when=lambda r: "±E" in r.formula, subject=anywhere),
    Change("A basement has no earth pressure", "load_conditions.earth_pressure", one_of("いいえ"), "load.earth-pressure", when=lambda r: r.basements > 0, subject=anywhere),
    Change("Z is under the site's", "seismic_factors.z", share_of(stated_for_site("z"), 0.7, 0.9), "seismic.site", subject=anywhere),
    Change("The site's soil is softer than Tc says", "site.soil_class", one_of("第3種"), "seismic.site", when=lambda r: r.one("seismic_factors").tc < 0.8, subject=anywhere),
    Change("A beam's design shear has no factor on QE", "beam_check.qd", share_of(lambda r: abs(r.ql) + abs(r.qe), 0.9, 1), "member.design-shear", when=at_an_end, subject=member),
    Change("A column's design shear has no factor on QE", "column_check.qd", share_of(lambda r: r.qe, 0.9, 1.2), "member.design-shear", when=column_not_capped, subject=member),
    Change("A wall's design shear is under twice QE", "wall_check.qd", share_of(lambda r: r.qe, 1, 1.8), "member.design-shear", subject=member),
    Change("A card's moment is over its allowable, and its ratio is not", "beam_check.ml", share_of(lambda r: r.mal, 1.1, 1.6), "member.ratio-check",
           when=lambda r: r.bending_ratio < 1, subject=member),
    Change("A column's printed ratio is far under its own moments", "column_bending.ratio", times(0.5, 0.7), "member.ratio-check",
           when=lambda r: r.ratio > 0.3, subject=member),
    Change("A well-used beam has under 0.004bd of tension steel", "beam_check.at_top", share_of(lambda r: r.b * r.depth, 0.002, 0.003), "member.min-steel",
           when=lambda r: r.ml / r.mal > 0.76, subject=member),
    Change("A beam's stirrups are under 0.2 %", "beam_check.pw", between(0.001, 0.0018), "member.min-steel", when=lambda r: r.mal, subject=member),
    Change("A member designed elsewhere is no longer declared", "designer_note.target", one_of("G99"), "member.outside-design",
           when=lambda r: r.topic == "outside_design", subject=lambda r: {"mark": r.target}),
    Change("A column's cover is under 30 mm", "column_section.cover", between(16, 28), "detail.cover", subject=section),
    Change("A beam's bars lie under 30 mm of cover", "beam_section.top_dt1 beam_section.bottom_dt1", between(35, 48), "detail.cover",
           when=lambda r: not r.get("cover"), subject=section),
    Change("A listed cover is under 20 mm", "member_cover.cover", between(10, 18), "detail.cover", subject=anywhere),
    Change("A slab is under 80 mm", "slab_section.thickness", between(50, 75), "detail.slab", when=lambda r: r.thickness, subject=section),
    Change("A bar runs through a joint of under 20 diameters", "through_bar.depth", share_of(lambda r: r.diameter, 14, 19), "joint.through-bars"),
    Change("Long cantilevers are checked at a small vertical coefficient", "load_conditions.vertical_coefficient", between(0.2, 0.6), "cantilever.vertical-seismic",
           when=lambda r: any(c.length > TWO_METRES for c in r.rows("cantilever_layout")), subject=anywhere),
    Change("Walls take most of the shear, and no column is raised", "shear_share.wall_share", one_of("55.00", "80.00"), "frame.quarter-share",
           when=lambda r: not any(r.rows("column_surcharge", "storey", "direction"))),
    Change("A frame column is not raised", "column_surcharge.factor", one_of("1.000"), "frame.quarter-share",
           subject=lambda r: {"storey": r.storey, "direction": r.direction}),
    Change("An end column of a tall frame carries over a fifth", "column_share.share", between(0.21, 0.4), "frame.corner-column",
           when=lambda r: r.one("storey", level=4), subject=level),
    Change("A floor is mostly void", "level_weight.area", share_of(area_above, 0.2, 0.45), "model.diaphragm", subject=level),
    Change("A fixed support is in tension", "support_reaction.reaction", share_of(long_term_reaction, -1.6, -1.1), "model.uplift",
           when=lambda r: r.case == "seismic" and not r.one("analysis_options").uplift_first, subject=anywhere),
    Change("A pushover runs out of steps", "pushover_end.reason", one_of("最大ステップ数"), "pushover.end-point", subject=anywhere),
    Change("Qu is taken beyond 1/50", "pushover_end.drift", one_of("1/30", "1/40"), "pushover.end-point", when=lambda r: r.stage == "qu", subject=anywhere),
    Change("Slab bars are counted with no area", "analysis_options.slab_bar_area", one_of("0"), "pushover.slab-bars", subject=anywhere),
    Change("A Qu that counts FD members barely reaches Qun", "storey_capacity.qu", share_of(lambda r: r.qun, 1.01, 1.08), "capacity.margin capacity.qu", when=counts_fd_members),
    Change("A pile is loaded past its allowable", "pile_load.axial", share_of(allowable_load, 1.05, 1.4), "pile.bearing"),
    Change("A pile is in tension", "pile_load.axial", times(-0.4, -0.1), "pile.uplift", when=lambda r: r.axial > 0 and r.case != "L"),
    Change("Q·h is not returned to the beams", "pile_head_moment.returned", share_of(lambda r: r.moment, 0.8, 1), "pile.head-moment", subject=anywhere),
    Change("A part is designed nowhere", "design_scope.designed", one_of("いいえ"), "report.separate", when=lambda r: not any(r.rows("designer_note", topic=r.item)), subject=anywhere),
    Change("A policy is left blank", "report_statement.written", one_of("いいえ"), "report.blank-statement", when=lambda r: "policy" in r.section, subject=anywhere),
]

SAFE = [
    Change("A heavier live load on the slab", "live_load.slab", times(1.1, 1.4)),
    Change("Deeper snow than the site's", "load_conditions.snow_depth roof.factor", times(1.1, 1.5)),
    Change("A thicker slab, or more cover", "slab_section.thickness member_cover.cover", times(1.1, 1.3)),
    Change("A deeper joint", "through_bar.depth", times(1.1, 1.3)),
    Change("Stronger piles", "pile_capacity.long_term pile_capacity.short_term", times(1.1, 1.5)),
    Change("A pile that pushes harder in an earthquake, with no allowable to exceed", "pile_load.axial", times(1.05, 1.2),
           when=lambda r: r.axial > 0 and not any(r.rows("pile_capacity"))),
    Change("A larger allowable shear", "beam_check.qas column_check.qas wall_check.qas", times(1.1, 1.4)),
    Change("A larger factor on a frame column", "column_surcharge.factor", times(1.1, 1.4)),
]
# fmt: on

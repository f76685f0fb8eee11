"""What is at stake in each subject of the rules. This order is our own, and changes nothing but a finding's number."""

# A rule is named whole or by its family. Each tier is graver than the next.
_TIERS = (
    # Whether the submission can be relied on at all.
    ("report.pages", "input"),
    # Collapse, and brittle failure.
    ("capacity", "rank", "ds", "fd", "piloti", "route", "seismic", "storey", "shear", "joint", "bond", "sabtec"),
    # The strength and stiffness of members and foundations, and whatever is not named here.
    (),
    # How the building was loaded and modelled.
    ("load", "model", "pushover", "stiffness"),
    # What the report says of itself, and margins that are only small.
    ("program", "report.blank-statement", "member.near-limit"),
)
_TIER_OF = {name: number for number, names in enumerate(_TIERS) for name in names}
_OTHERWISE = _TIERS.index(())


def tier_of(rule: str) -> int:
    return _TIER_OF.get(rule, _TIER_OF.get(rule.partition(".")[0], _OTHERWISE))

# What other sources' rules derive so that their findings reach the ranks, Ds and Qu.
format: 2
kinds:
  # A blank place stands for every member of the mark. For a beam, `storey` is its floor.
  steel_section_rank:
    title: {ja: 断面による鉄骨部材の種別, en: A steel member's rank by its section}
    fields: {member: text, storey: text, place: text, mark: text, reported: text, rank: text}
  # `condition` is lateral_bracing, full_strength_joints or ductile_base. A blank axis stands for both.
  steel_ductility:
    title: {ja: 鉄骨造の変形能力の前提条件, en: A condition on which the steel ranks rest}
    fields: {condition: text, storey: text, place: text, mark: text, axis: text, holds: flag}
  # An addition that no verified source demands: a shortfall that rests on it is only queried.
  ds_addition:
    title: {ja: Ds の割増し, en: An addition to Ds}
    fields: {storey: text, axis: text, addition: number, cause: text}
  site_factors:
    title: {ja: 建設地と地盤による Z・Tc, en: Z and Tc of the stated site}
    fields: {z: number, tc: s}

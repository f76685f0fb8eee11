format: 2
settings:
  piloti_wall_drop:
    title: {ja: ピロティ階とみなす壁断面積の減少率, en: Drop in wall area that marks a piloti storey}
    default: 1/3
    ours: true
kinds:
  storey_axis:
    title: {ja: 強度を比べる階と方向, en: A storey and direction whose strength is compared}
    fields: {storey: text, axis: text}
  storey_profile:
    title: {ja: 階の強度と壁量, en: A storey's strength and walls}
    fields:
      {storey: text, axis: text, level: number, stated: kN, members: kN, areas: kN, design_shear: kN,
       shear_walls: mm2, all_walls: mm2}
  # `storey` is the open storey; `wall_storey` and `place` name the wall above it.
  unsupported_wall:
    title: {ja: 直下に壁のない耐力壁, en: A shear wall with no wall beneath it}
    fields: {storey: text, axis: text, wall_storey: text, place: text}
tables:
  piloti_class:
    title: {ja: 上階との強度比による区分, en: Class by the strength ratio to the storey above}
    clauses: [casebook-3.2.5, piloti-reading]
    inputs: {strength_ratio: number, walls_drop: flag}
    gives: text
    rows:
      - [any,       false, none]
      - ["< 1.2",   true,  none]
      - ["< 1.35",  true,  borderline]
      - [">= 1.35", true,  piloti]
assume:
  storey.use: {value: "'ordinary'", leans: neither, because: blank_is_ordinary}
rules:
  - id: piloti.strengths
    clauses: [casebook-3.2.5, piloti-reading]
    parts:
      from-areas:
        for: {s: wall_quantity}
        derive: [{kind: storey_axis, from: s}]

      from-stated:
        optional: true
        for: {s: storey_strength}
        derive: [{kind: storey_axis, from: s}]

      from-members:
        optional: true
        for: {m: ranked_member}
        when: m.group != 'beam' and known(m.strength)
        derive: [{kind: storey_axis, from: m, fields: {axis: first_letter(m.direction)}}]

      profile:
        for: {s: storey_axis}
        with:
          storey: {kind: storey, same: [storey]}
          stated: {kind: storey_strength, same: [storey, axis]}
          areas: {kind: wall_quantity, same: [storey, axis]}
          by_areas: {kind: wall_strength, same: [storey, axis]}
          ours: {kind: design_shear, same: [storey, axis]}
          force: {kind: seismic_storey, same: [storey, axis]}
          capacity: {kind: storey_capacity, same: [storey], where: first_letter(capacity.direction) == s.axis}
        all:
          members:
            kind: ranked_member
            same: [storey]
            where: first_letter(members.direction) == s.axis and members.group != 'beam'
        when: storey.use == 'ordinary'
        let:
          _positive: min(members.direction)
          _negative: max(members.direction)
          _weaker_sign: >-
            min(sum(members.strength, where=members.direction == _positive),
            sum(members.strength, where=members.direction == _negative))
        derive:
          - kind: storey_profile
            fields:
              storey: s.storey
              axis: s.axis
              level: storey.level
              stated: stated.strength
              members: cases(count(members) > 0, _weaker_sign, max(members.strength))
              areas: by_areas.strength
              design_shear: first_known(ours.qud, force.qi2, capacity.qud, areas.demand)
              shear_walls: areas.walls
              all_walls: areas.walls + areas.other_walls

      walls:
        optional: true
        for: {w: wall}
        with:
          here: {kind: storey, same: [storey]}
          below: {kind: storey, where: below.level == here.level - 1}
          under: {kind: wall, same: [place], where: under.storey == below.storey}
        all: {others: {kind: wall, where: others.storey == below.storey}}
        let:
          # A basement's walls are in no result table, so a basement that lists none is not an open one.
          _on_a_wall: first_known(w.supported, found(under) or (below.use == 'basement' and count(others) == 0))
          _on_a_partition: surely(not under.shear_wall)
        when: found(below) and possibly(w.shear_wall) and (_on_a_partition or surely(not _on_a_wall))
        derive: [{kind: unsupported_wall, from: w, fields: {storey: below.storey, wall_storey: w.storey}}]

  - id: piloti.classification
    clauses: [casebook-3.2.5, piloti-reading]
    for: {here: storey_profile, above: storey_profile}
    join: [above.axis == here.axis, above.level == here.level + 1, above.storey != here.storey]
    all:
      open: {kind: unsupported_wall, same: [storey], where: possibly(open.axis == here.axis)}
      declared:
        kind: storey_declaration
        same: [storey]
        optional: true
        where: first_letter(declared.direction) == here.axis and known(declared.piloti)
    let:
      _by_stated: above.stated / here.stated
      _by_members: above.members / here.members
      basis: cases(known(_by_stated), 'stated', known(_by_members), 'members', 'areas')
      raw_ratio: cases(basis == 'stated', _by_stated, basis == 'members', _by_members, above.areas / here.areas)
      strength_ratio: raw_ratio * here.design_shear / above.design_shear
      _kept: 1 - setting.piloti_wall_drop
      walls_drop: >-
        count(open) > 0 or (above.shear_walls > 0 and here.shear_walls <= _kept * above.shear_walls)
        or (above.all_walls > 0 and here.all_walls <= _kept * above.all_walls)
      class: piloti_class(strength_ratio, walls_drop)
    subject: {kind: storey, storey: here.storey, direction: here.axis}
    checks:
      - require: class == 'none' or (count(declared) > 0 and all(declared.piloti))
        # Dividing by the design shear is our reading, so it never fails a storey that is the stronger of the two.
        fail_if: class == 'piloti' and count(declared) > 0 and raw_ratio > 1
        say: weaker_than_the_storey_above
      - {when: class != 'none' and any(not declared.piloti), else: query, say: declared_not_piloti}
    raise: [{check: piloti.anchorage, when: class != 'none', subject: {kind: storey, storey: here.storey}}]

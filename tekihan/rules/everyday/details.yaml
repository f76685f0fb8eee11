format: 2
kinds:
  covered_part:
    title: {ja: 部材のかぶり厚さ, en: The cover of a member}
    fields: {member: text, storey: text, mark: text, part: text, harsher: text, cover: mm}
    optional: [storey]
  slab_thickness:
    title: {ja: 床版の厚さ, en: The thickness of a slab}
    fields: {storey: text, mark: text, group: text, thickness: mm, short_span: mm, deflection_checked: flag}
tables:
  least_cover:
    title: {ja: 鉄筋のかぶり厚さ, en: Cover to the bars}
    clauses: [order-79-cover]
    inputs: {part: text}
    gives: mm
    rows:
      - ["wall, slab", 20 mm]
      - ["bearing_wall, column, beam", 30 mm]
      - [against_soil, 40 mm]
      - [footing, 60 mm]
      - [otherwise, outside]
rules:
  # `harsher` is the row that applies if the member turns out to bear load or to touch soil.
  - id: detail.covers
    clauses: [order-79-cover]
    parts:
      column:
        for: {s: column_section}
        let:
          _to_hoop: >-
            min(s.dt_x - outer_diameter(bar_diameter(s.bars_x)) / 2 - outer_diameter(hoop_diameter(s.hoops_x)),
            s.dt_y - outer_diameter(bar_diameter(s.bars_y)) / 2 - outer_diameter(hoop_diameter(s.hoops_y)))
          _one_layer: surely(bar_layers(s.bars_x) == 1 and bar_layers(s.bars_y) == 1)
          cover: _to_hoop if not known(s.cover) and _one_layer and known(_to_hoop) else s.cover
        derive: [{kind: covered_part, from: s, fields: {member: "'column'", part: "'column'", harsher: "'column'"}}]
      beam:
        for: {s: beam_section}
        all:
          b: {kind: beam, same: [storey, mark], optional: true}
          above: {kind: storey, optional: true, where: surely(above.floor_above == s.storey)}
          lowest: {kind: storey, optional: true, where: "surely(lowest.floor_below == s.storey and lowest.level <= 1)"}
        let:
          _top: s.top_dt if not known(s.top_dt1) and surely(bar_layers(s.top_bars) == 1) else s.top_dt1
          _bottom: s.bottom_dt if not known(s.bottom_dt1) and surely(bar_layers(s.bottom_bars) == 1) else s.bottom_dt1
          _to_stirrup: >-
            min(_top - outer_diameter(bar_diameter(s.top_bars)) / 2,
            _bottom - outer_diameter(bar_diameter(s.bottom_bars)) / 2) - outer_diameter(hoop_diameter(s.stirrups))
          cover: _to_stirrup if not known(s.cover) and known(_to_stirrup) else s.cover
          _foundation: surely(s.foundation) or surely(any(b.foundation)) or (count(lowest) > 0 and count(above) == 0)
          part: "'against_soil' if _foundation else 'beam'"
        derive: [{kind: covered_part, from: s, fields: {member: "'beam'", harsher: part}}]
      wall:
        optional: true
        for: {s: wall_section}
        all: {w: {kind: wall, same: [mark], optional: true}}
        let:
          part: "'bearing_wall' if surely(any(w.shear_wall)) else 'wall'"
          harsher: "'wall' if count(w) > 0 and surely(not any(w.shear_wall)) else 'bearing_wall'"
        derive: [{kind: covered_part, from: s, fields: {member: "'wall'"}}]
      listed:
        optional: true
        for: {s: member_cover}
        let:
          member: >-
            cases(s.part == 'bearing_wall', 'wall', s.part in ['footing', 'against_soil'], 'foundation', s.part)
        derive: [{kind: covered_part, from: s, fields: {storey: "''", harsher: s.part}}]

  - id: detail.cover
    clauses: [order-79-cover]
    for: {c: covered_part}
    all: {said: {kind: explained, where: "said.topic == 'cover' and said.target in ['', c.mark]"}}
    let: {needed: least_cover(c.harsher)}
    checks: [{require: c.cover >= needed, fail_if: c.cover < least_cover(c.part), say: cover_thin}]
    unless: [{clause: order-79-approved, when: count(said) > 0, then: pass, say: approved}]
    parts:
      stated:
        when: known(c.cover)
        subject: {kind: c.member, storey: c.storey, mark: c.mark}
      unstated:  # one request for all the sections of a kind
        all: {listed: {kind: covered_part, where: "listed.member == c.member and listed.storey == ''"}}
        when: not known(c.cover) and not any(known(listed.cover) and listed.mark in ['', c.mark])
        subject: {kind: building}

  - id: detail.slabs
    clauses: [order-77-2-slabs]
    parts:
      listed:
        for: {s: slab_section}
        when: possibly(s.thickness > 0)  # a floor of no thickness is only a load
        derive: [{kind: slab_thickness, from: s, fields: {storey: "''"}}]
      placed:
        optional: true
        for: {s: slab}
        with: {listed: {kind: slab_section, same: [mark]}}
        when: known(s.thickness) and not surely(listed.thickness == s.thickness)
        derive:
          - kind: slab_thickness
            from: s
            fields:
              group: "'cantilever' if surely(s.cantilever) else 'floor'"
              short_span: listed.short_span
              deflection_checked: listed.deflection_checked

  - id: detail.slab
    clauses: [order-77-2-slabs]
    for: {s: slab_thickness}
    all: {said: {kind: explained, where: "said.topic == 'slab_thickness' and said.target in ['', s.mark]"}}
    let: {_list: "cases(s.group == 'floor', '', s.group == 'cantilever', 'cantilever_slab', 'foundation_slab')"}
    subject: {kind: slab, storey: s.storey, mark: s.mark, item: _list}
    assume:
      s.short_span: {value: 40 * s.thickness, leans: lenient, clause: order-77-2-slabs, because: span_not_compared}
    checks:
      - {require: s.thickness >= 80 mm, else: query, say: under_80}
      - {require: s.thickness >= s.short_span / 40, else: query, say: under_a_fortieth}
    unless:
      - {clause: order-77-2-slabs, when: s.deflection_checked, then: pass, say: deflection_shown}
      - {clause: screening-policy, when: count(said) > 0, then: pass, say: declared}

  - id: joint.through-bars
    clauses: [aij-rc-2018-17]
    for: {b: through_bar}
    when: known(b.depth) or known(b.diameter) or known(b.fs)  # no bar runs through an L or a side joint
    let:
      depth_ratio: b.depth / b.diameter
      needed: b.fs / (3.6 * (1.5 N/mm2 + 0.1 * b.fc))
    subject: {kind: joint, storey: b.storey, place: b.place, direction: b.axis}
    checks: [{require: depth_ratio > needed, else: query, say: bar_too_thick}]

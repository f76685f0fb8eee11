format: 2
settings:
  small_floor_share:
    title: {ja: 直上の層に対して小さいとみなす床面積の比, en: Share of the level above under which a floor is small}
    default: 0.5
    ours: true
kinds:
  surcharged_column:
    title: {ja: 柱の割増率と必要な値, en: A column's factor and the one that it needs}
    fields: {storey: text, place: text, direction: text, factor: number, needed: number, enough: flag}
  diaphragm_level:
    title: {ja: 剛床仮定を照査する層, en: A level whose diaphragm is checked}
    fields: {storey: text}
  tall_frame:
    title: {ja: 4階以上または高さ 20 m 超, en: "Four storeys or more, or over 20 m"}
    fields: {tall: flag}
rules:
  - id: frame.column-factors
    clauses: [notice-594-quarter]
    optional: true
    for: {c: column_surcharge}
    with: {q: {kind: seismic_storey, same: [storey], where: q.axis == first_letter(c.direction)}}
    let:
      ci: first_known(c.ci, q.ci1, q.qi1 / q.carried)
      needed: max(1, 0.25 * ci * c.nl / abs(c.qe))
      enough: c.factor + step(c.factor) >= needed * (1 - setting.recomputation_tolerance)
    derive: [{kind: surcharged_column, from: c}]

  - id: frame.quarter-share
    clauses: [notice-594-quarter]
    for: {s: shear_share}
    all: {c: {kind: surcharged_column, same: [storey, direction]}}
    let:
      short: list(c.place, where=not c.enough)
      needed: max(c.needed, where=not c.enough)
      factor: min(c.factor, where=not c.enough and c.needed >= needed)
    subject: {kind: storey, storey: s.storey, direction: s.direction}
    parts:
      frame:
        when: count(c) == 0
        checks: [{require: s.wall_share <= 50 %, else: query, say: no_factors}]
      columns:
        when: count(c) > 0
        checks: [{require: s.wall_share <= 50 % or all(c.enough), else: query, say: factors_short}]

  - id: frame.size
    clauses: [notice-594-diagonal]
    optional: true
    for: {first: storey}
    when: surely(first.level == 1)
    all: {s: storey, r: route, f: seismic_factors}
    let:
      tall: count(s, where=s.use == 'ordinary') >= 4 or first_known(max(r.height), max(f.height)) > 20 m
    derive:
      - {kind: tall_frame, fields: {tall: tall}}
      - {kind: unneeded_table, when: surely(not tall), fields: {table: "'column_share'"}}

  - id: frame.corner-column
    clauses: [notice-594-diagonal]
    for: {c: column_share}
    with: {size: tall_frame, loads: load_conditions}
    all:
      k: combination
      said: {kind: explained, where: "said.topic == 'diagonal' and said.target in ['', c.storey]"}
    when: size.tall
    subject: {kind: storey, storey: c.storey}
    checks: [{require: c.share < 20 %, else: query, say: heavy_end_column}]
    unless:
      - {clause: notice-594-diagonal, when: not c.at_end, then: pass, say: inner_column}
      - {clause: notice-594-diagonal, when: surely(any(k.diagonal)) or loads.diagonal, then: pass, say: diagonal_done}
      - {clause: screening-policy, when: count(said) > 0, then: pass, say: declared}

  - id: model.diaphragm-levels
    clauses: [notice-594-as-built]
    derive: [{kind: diaphragm_level, from: l}]
    parts:
      weighed: {for: {l: weighed_level}}
      released: {for: {l: floor_diaphragm}, optional: true}

  - id: model.diaphragm
    clauses: [notice-594-as-built, screening-policy]
    for: {l: diaphragm_level}
    with:
      here: {kind: weighed_level, same: [storey]}
      above: {kind: weighed_level, where: above.level == here.level + 1}
      next: {kind: storey, where: next.level == here.level + 1}
    all:
      d: {kind: floor_diaphragm, same: [storey], optional: true}
      said: {kind: explained, where: "said.topic == 'diaphragm' and said.target in ['', l.storey]"}
    let:
      released: sum(d.released)
      share [%]: here.area / above.area
    subject: {kind: storey, storey: l.storey}
    checks:
      - {require: released == 0, else: query, say: nodes_released}
      - when: found(here) and found(next) and possibly(above.area > 0)
        require: share >= setting.small_floor_share
        else: query
        say: small_floor
    unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]

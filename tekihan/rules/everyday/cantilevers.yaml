format: 2
kinds:
  projection:
    title: {ja: 片持部材の跳出し, en: The projection of a cantilever}
    fields: {storey: text, place: text, side: text, role: text, length: mm, from_grid: flag}
  cantilever_level:
    title: {ja: 片持部材のある層, en: A level with cantilevers}
    fields: {storey: text}
rules:
  - id: cantilever.projections
    clauses: [notice-594-vertical]
    optional: true
    derive: [{kind: cantilever_level, from: c}]
    parts:
      layout:
        for: {c: cantilever_layout}
        derive: [{kind: projection, from: c, fields: {from_grid: "true"}}]
      calculated:
        for: {c: cantilever}
        all: {laid: {kind: cantilever_layout, same: [storey, place], optional: true}}
        when: count(laid) == 0
        let: {role: "'slab' if surely(contains(c.form, 'slab')) else 'beam'"}
        derive: [{kind: projection, from: c, fields: {side: "''", from_grid: "false"}}]
      girder:
        for: {c: beam}
        all: {own: {kind: cantilever, same: [storey, place], optional: true}}
        when: surely(c.cantilever) and count(own) == 0
        derive:
          - {kind: projection, from: c, fields: {side: "''", role: "'girder'", length: c.span, from_grid: "true"}}

  - id: cantilever.vertical-seismic
    clauses: [notice-594-vertical]
    optional: true
    for: {l: cantilever_level}
    with: {loads: load_conditions}
    all:
      c: {kind: projection, same: [storey]}
      s: {kind: storey, optional: true}
      w: {kind: level_weight, optional: true}
      f: seismic_factors
      said: {kind: explained, where: "said.topic == 'vertical_seismic' and said.target in ['', l.storey]"}
    let:
      _foundation: >-
        not surely(any(s.floor_above == l.storey)) and (surely(any(s.floor_below == l.storey and s.level <= 1))
        or (any(w.storey == l.storey and not known(w.below)) and count(w, where=not known(w.below)) == 1))
      reach: max(c.length)
      beams: count(c, where=c.role == 'beam' and surely(c.length > 2 m))
      slabs: count(c, where=c.role == 'slab' and surely(c.length > 2 m))
      longest_beam: max(c.length, where=c.role == 'beam' and known(c.length))
      longest_slab: max(c.length, where=c.role == 'slab' and known(c.length))
      girders: count(c, where=c.role == 'girder' and surely(c.length > 2 m))
      longest_girder: max(c.length, where=c.role == 'girder' and known(c.length))
      z: max(f.z)
      _checked: surely(loads.vertical_coefficient >= z) or (not known(z) and surely(loads.vertical_coefficient >= 1))
    when: not _foundation
    subject: {kind: storey, storey: l.storey}
    checks:
      - {when: beams > 0, else: query, say: long_beams}
      - {when: slabs > 0, else: query, say: long_slabs}
      - {when: girders > 0, else: query, say: long_girders}
      - {require: reach <= 2 m, else: query, say: not_checked_vertically}
      - {when: surely(any(c.from_grid and c.length > 2 m)), else: query, say: measured_from_the_grid}
    unless:
      - {clause: notice-594-vertical, when: _checked, then: pass, say: checked}
      - {clause: screening-policy, when: count(said) > 0, then: pass, say: declared}

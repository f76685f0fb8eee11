format: 2
rules:
  - id: watanabe.ductility
    advisory: true
    clauses: [watanabe-5]
    optional: true
    for: {m: watanabe_member}
    when: m.hinges > 0
    assume:
      m.ap: {value: 0, leans: neither, because: blank_means_none}
    let:
      d: m.depth - m.dc - centroid_offset(m.tension_bars, layer_pitch(deformed_diameter(m.tension_bars)))
      _pw: hoop_ratio(m.hoops, m.b)
      _fwy: yield_strength(m.hoop_grade)
      _jt: m.depth - 2 * m.dc
      steel_index: >-
        watanabe_steel_index(m.b, d, m.fc, bar_area(m.tension_bars), bar_area(m.compression_bars),
        yield_strength(m.grade), m.ap, cases(m.ap > 0, m.fpy, 0))
      at_rotation: truss_arch_shear(m.b, m.depth, _jt, m.length, m.fc, _pw, _fwy, 'a', m.rt)
      by_method_b: truss_arch_shear(m.b, m.depth, _jt, m.length, m.fc, _pw, _fwy, 'b')
      between_hinges: truss_arch_shear(m.b, m.depth, _jt, m.length, m.fc, hoop_ratio(m.mid_hoops, m.b), _fwy, 'a')
      strength_ratio: max(watanabe_strength_ratio(m.ru), 1)
    subject:
      {kind: "cases(starts_with(m.face, 'beam'), 'beam', 'column')", storey: m.storey, place: m.place, mark: m.mark}
    checks:
      - {when: known(m.rt) or not known(m.ru), require: at_rotation >= m.qm, else: query, say: weak_at_the_rotation}
      - {when: known(m.ru), require: by_method_b >= strength_ratio * m.qm, else: query, say: weak_for_the_drift}
      - when: known(m.mid_hoops)
        require: between_hinges >= m.qm
        else: query
        say: weak_between_hinges
        advice: add_hoops_between
      - when: starts_with(m.face, 'beam')
        require: steel_index <= 0.25
        else: query
        say: too_much_steel
        advice: add_compression_bars

  - id: watanabe.bond
    advisory: true
    clauses: [watanabe-6]
    optional: true
    for: {m: watanabe_member}
    assume:
      m.far_stress: {value: _fy, leans: safe, because: safe_side}
      m.xn: {value: 0, leans: safe, because: safe_side}
    let:
      _db: deformed_diameter(m.tension_bars)
      d: m.depth - m.dc - centroid_offset(m.tension_bars, layer_pitch(_db))
      _fy: yield_strength(m.grade)
      _hoops: first_known(m.mid_hoops, m.hoops)
      _pw: hoop_ratio(_hoops, m.b)
      _count: bar_count(m.tension_bars, 1)
      _tied: min(hoop_legs(_hoops), _count)
      peak_bond: >-
        watanabe_bond_strength(m.b, _db, _count, _tied, m.dc, m.fc, _pw, hoop_area(_hoops) / hoop_legs(_hoops),
        hoop_pitch(_hoops), m.face == 'beam_top')
      truss_bond: >-
        watanabe_truss_bond(m.b, m.depth, m.length, m.fc, _pw, yield_strength(m.hoop_grade),
        bar_perimeter(m.tension_bars, 1))
      flexure_bond: average_bond_stress(_fy + m.far_stress, _db, m.length, d) # eq. 27
      hinge_bond: average_bond_stress(2 * _fy, _db, m.length, 2 * d) # eq. 35
      slip: m.rt * (d - m.xn) # eq. 38
      slipped_bond: watanabe_slipped_bond(peak_bond, slip, m.b, _db, _count, _tied, m.dc, m.fc, _pw)
      _lesser: cases(m.length > d, min(truss_bond, flexure_bond), truss_bond)
      _never_slips: m.length > 2 * d and hinge_bond <= peak_bond
    subject:
      {kind: "cases(starts_with(m.face, 'beam'), 'beam', 'column')", storey: m.storey, place: m.place, mark: m.mark}
    checks:
      - {when: "m.hinges in [0, 1]", require: _lesser <= peak_bond, else: query, say: over_the_peak}
      - {when: "m.hinges not in [0, 1]", require: _never_slips or _lesser <= slipped_bond, else: query, say: slips}

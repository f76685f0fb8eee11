format: 2
rules:
  - id: sabtec.arakawa
    clauses: [sabtec-5]
    optional: true
    for: {e: shear_end}
    with: &context
      s: {kind: sabtec_section, same: [member, storey, mark, position], where: [s.listed, "s.plane in ['any', e.plane]"]}
      excluded: {kind: sabtec_excluded, same: [member, storey, mark]}
      counted: {kind: sabtec_hoop_ratio, same: [member, storey, mark, position], where: "counted.plane in ['any', e.plane]"}
      special: {kind: sabtec_special_column, same: [member, storey, place, direction]}
      beam: {kind: beam, same: [storey, place]}
      column: {kind: column, same: [storey, place]}
      declared: declaration
    when:
      - &covered e.member != 'wall' and found(s)
      - not found(excluded)
      - first_known(declared.shear_formula not in ['sabtec_plastic', 'ductility'], true)
    let:
      pw: counted.pw
      formula: cases(e.sigma0 < 0, 'sabtec_tension', 'sabtec_arakawa')
      qsu: >-
        cases(formula == 'sabtec_tension', sabtec_tension_shear(e.b, e.d, pw, s.fwy),
        arakawa_shear(e.b, e.d, e.pt, e.fc, e.m_qd, pw, s.fwy, e.sigma0))
      _jt: &jt s.d_top + s.d_bottom - s.depth
      _length: &length cases(e.member == 'beam', beam.clear_length, column.clear_height)
      _assumed: not known(declared.shear_formula) and s.strength_class != '490'
      _firm_qsu: cases(_assumed, max(qsu, sabtec_plastic_shear(e.b, e.depth, _jt, _length, e.fc, pw, s.fwy)), qsu)
      _without_hinges: cases(e.member == 'beam', 1.2, 1.25)
      _needed: cases(found(special), 1.0, e.both_hinge, 1.1, _without_hinges)
      factor: first_known(_needed, cases(qsu >= abs(e.q0 + _without_hinges * e.qm), _without_hinges, _needed))
      demand: &demand abs(e.q0 + factor * e.qm)
    subject: &member {kind: e.member, storey: e.storey, place: e.place, mark: e.mark, direction: e.direction}
    checks:
      - when: not e.brittle and not _assumed
        require: qsu >= demand
        say: strength_under_design
      - when: not e.brittle and _assumed
        require: qsu >= demand
        fail_if: _firm_qsu < demand
        say: no_formula_declared
        advice: state_formula_used
    derive:
      - kind: other_shear_formula
        fields:
          <<: &end {member: e.member, storey: e.storey, place: e.place, direction: e.direction, stage: e.stage, position: e.position, plane: e.plane}
          formula: cases(first_known(declared.shear_formula, setting.shear_formula) == 'arakawa_min', 'arakawa_min', first_known(formula, 'sabtec_arakawa'))
          qsu: qsu
          firm_qsu: _firm_qsu
          n_needed: first_known(_needed, cases(e.n >= _without_hinges, _without_hinges, _needed))
      - &failure
        kind: member_failure
        when: status == 'fail'
        fields: {member: e.member, storey: e.storey, place: e.place, direction: e.direction, cause: "'shear_failure'"}

  - id: sabtec.plastic
    clauses: [sabtec-6]
    optional: true
    for: {e: shear_end}
    with: *context
    when: [*covered, not found(excluded), "first_known(declared.shear_formula == 'sabtec_plastic', false)"]
    let:
      pw: counted.pw
      jt: *jt
      length: *length
      q_plastic: sabtec_plastic_shear(e.b, e.depth, jt, length, e.fc, pw, s.fwy)
      _at: e.pt * e.b * e.d
      _bars: cases(e.member == 'column' or abs(bar_area(s.top_bars) - _at) <= abs(bar_area(s.bottom_bars) - _at), s.top_bars, s.bottom_bars)
      tau_b: >-
        sabtec_bond_strength(e.member, e.b, e.fc, bar_count(_bars, 1), bar_diameter(_bars), s.cover + hoop_diameter(s.hoops),
        hoop_legs(s.hoops), hoop_area(s.hoops), hoop_pitch(s.hoops))
      q_bond: sabtec_bond_shear(e.b, e.depth, jt, length, e.fc, tau_b, bar_perimeter(_bars))
      qsu: min(q_plastic, q_bond)
      _without_hinges: cases(e.member == 'beam', 1.2, 1.25) / 1.1
      _needed: cases(found(special) or e.both_hinge, 1.0, _without_hinges)
      factor: first_known(_needed, cases(qsu >= abs(e.q0 + _without_hinges * e.qm), _without_hinges, _needed))
      demand: *demand
      q_truss: sabtec_plastic_shear(e.b, e.depth, jt, length, e.fc, pw, s.fwy, arch=false)
      _as_printed: floor(_without_hinges * 1000) / 1000
    subject: *member
    checks:
      - when: not e.brittle
        require: q_plastic >= demand
        say: qsu_under_design
      - when: not e.brittle
        require: q_bond >= demand
        clauses: [sabtec-6, sabtec-6-bond]
        say: bond_splitting_capacity
        advice: show_working_qbu
      - when: not e.brittle and e.sigma0 < 0
        require: q_truss >= demand
        else: query
        clauses: [sabtec-6-tension]
        say: column_tension_without
        advice: show_why_arch
    derive:
      - kind: other_shear_formula
        fields:
          <<: *end
          formula: cases(first_known(q_bond < q_plastic, false), 'sabtec_bond', 'sabtec_plastic')
          # With no QBU, a reported strength well over QSU is still known to be too high.
          qsu: first_known(qsu, cases(e.qsu > q_plastic * (1 + setting.shear_excess_query), q_plastic, qsu))
          firm_qsu: q_plastic
          # 1.2/1.1 and 1.25/1.1 are printed as 1.09 and 1.136.
          n_needed: cases(first_known(found(special) or e.both_hinge, false), 1.0, e.n >= _as_printed, _as_printed, _needed)
      - *failure

format: 2
tables:
  sabtec_shear_factor:
    title: {ja: 割増し係数 αs (6章は 1.1 で除す), en: The factor αs (divided by 1.1 in chapter 6)}
    clauses: [sabtec-5]
    inputs: {member: text, both_hinge: flag}
    gives: number
    rows:
      - [any,  true,  1.1]
      - [beam, false, 1.2]
      - [otherwise, 1.25]
rules:
  - id: sabtec.arakawa
    clauses: [sabtec-5]
    optional: true
    for: {e: shear_end}
    with:
      s:
        kind: sabtec_section
        same: [member, storey, mark, position]
        where: [s.listed, "s.plane in ['any', e.plane]"]
      excluded: {kind: sabtec_excluded, same: [member, storey, mark]}
      counted:
        {kind: sabtec_hoop_ratio, same: [member, storey, mark, position], where: "counted.plane in ['any', e.plane]"}
      special: {kind: sabtec_special_column, same: [member, storey, place, direction]}
      open: {kind: sabtec_open_claim, same: [member, storey, place, direction]}
      beam: {kind: beam, same: [storey, place]}
      column: {kind: column, same: [storey, place]}
      declared: declaration
    when: [found(s), not found(excluded), "possibly(declared.shear_formula not in ['sabtec_plastic', 'ductility'])"]
    assume:
      _formula: {value: setting.shear_formula, leans: lenient, clause: screening-policy, because: by_the_setting}
    let:
      pw: counted.pw
      formula: cases(e.sigma0 < 0, 'sabtec_tension', 'sabtec_arakawa')
      qsu: >-
        cases(formula == 'sabtec_tension', sabtec_tension_shear(e.b, e.d, pw, s.fwy),
        arakawa_shear(e.b, e.d, e.pt, e.fc, e.m_qd, pw, s.fwy, e.sigma0))
      _jt: s.d_top + s.d_bottom - s.depth
      _length: cases(e.member == 'beam', beam.clear_length, column.clear_height)
      _assumed: not known(declared.shear_formula) and s.strength_class != '490'
      _firm_qsu: cases(_assumed, max(qsu, sabtec_plastic_shear(e.b, e.depth, _jt, _length, e.fc, pw, s.fwy)), qsu)
      _without_hinges: sabtec_shear_factor(e.member, false)
      _needed: cases(found(special) or (found(open) and open.holds), 1.0, sabtec_shear_factor(e.member, e.both_hinge))
      factor: first_known(_needed, cases(qsu >= abs(e.q0 + _without_hinges * e.qm), _without_hinges, _needed))
      demand: abs(e.q0 + factor * e.qm) # eqs. 5.1 and 5.2
      _at_least: first_known(_needed, cases(e.n >= _without_hinges, _without_hinges, _needed))
      # With no formula declared, a factor that chapter 6 allows is not too small.
      _as_chapter_6: surely(_assumed and e.n >= floor(_at_least / 1.1 * 1000) / 1000)
      _formula: declared.shear_formula
      _by_min: _formula == 'arakawa_min'
    subject: {kind: e.member, storey: e.storey, place: e.place, mark: e.mark, direction: e.direction}
    checks:
      - {when: not e.brittle and not _assumed, require: qsu >= demand, say: too_weak}
      - when: not e.brittle and _assumed
        require: qsu >= demand
        fail_if: _firm_qsu < demand
        say: too_weak_if_arakawa
        advice: name_the_formula
    derive:
      - kind: other_shear_formula
        from: e
        fields:
          formula: cases(_by_min, 'arakawa_min', surely(e.sigma0 < 0), 'sabtec_tension', 'sabtec_arakawa')
          firm_qsu: _firm_qsu
          n_needed: cases(_as_chapter_6, min(e.n, _at_least), _at_least)
      - {kind: member_failure, when: status == 'fail', from: e, fields: {cause: "'shear_failure'"}}
      - {kind: doubtful_failure, when: status == 'query', from: e, fields: {cause: "'shear_failure'"}}
      - {kind: undecided_failure, when: status == 'unknown', from: e, fields: {cause: "'shear_failure'"}}

  - id: sabtec.plastic
    clauses: [sabtec-6]
    optional: true
    for: {e: shear_end}
    with:
      s:
        kind: sabtec_section
        same: [member, storey, mark, position]
        where: [s.listed, "s.plane in ['any', e.plane]"]
      excluded: {kind: sabtec_excluded, same: [member, storey, mark]}
      counted:
        {kind: sabtec_hoop_ratio, same: [member, storey, mark, position], where: "counted.plane in ['any', e.plane]"}
      special: {kind: sabtec_special_column, same: [member, storey, place, direction]}
      open: {kind: sabtec_open_claim, same: [member, storey, place, direction]}
      beam: {kind: beam, same: [storey, place]}
      column: {kind: column, same: [storey, place]}
      declared: declaration
    when:
      - surely(declared.shear_formula == 'sabtec_plastic') and e.member != 'wall'
      - not known(e.hoop_grade) or (found(s) and not found(excluded))
    let:
      pw: counted.pw
      jt: s.d_top + s.d_bottom - s.depth
      length: cases(e.member == 'beam', beam.clear_length, column.clear_height)
      _b: cases(e.member == 'column', rectangle_side(e.b, s.shape), e.b)
      q_plastic: sabtec_plastic_shear(_b, e.depth, jt, length, e.fc, pw, s.fwy) # eq. 6.4
      q_truss: sabtec_plastic_shear(_b, e.depth, jt, length, e.fc, pw, s.fwy, arch=false)
      _at: e.pt * e.b * e.d
      _on_top: e.member == 'column' or abs(bar_area(s.top_bars) - _at) <= abs(bar_area(s.bottom_bars) - _at)
      _bars: cases(_on_top, s.top_bars, s.bottom_bars)
      tau_b: >-
        sabtec_bond_strength(e.member, _b, e.fc, bar_count(_bars, 1), bar_diameter(_bars),
        s.cover + hoop_diameter(s.hoops), hoop_legs(s.hoops), hoop_area(s.hoops), hoop_pitch(s.hoops))
      q_bond: sabtec_bond_shear(_b, e.depth, jt, length, e.fc, tau_b, bar_perimeter(_bars)) # eq. 6.5
      qsu: min(q_plastic, q_bond)
      _without_hinges: sabtec_shear_factor(e.member, false) / 1.1
      _needed: >-
        cases(found(special) or (found(open) and open.holds), 1.0, sabtec_shear_factor(e.member, e.both_hinge) / 1.1)
      factor: first_known(_needed, cases(qsu >= abs(e.q0 + _without_hinges * e.qm), _without_hinges, _needed))
      demand: abs(e.q0 + factor * e.qm) # eqs. 6.1 and 6.2
      _as_printed: floor(_without_hinges * 1000) / 1000 # 1.2/1.1 and 1.25/1.1 are printed as 1.09 and 1.136
    subject: {kind: e.member, storey: e.storey, place: e.place, mark: e.mark, direction: e.direction}
    checks:
      - {when: not e.brittle, require: q_plastic >= demand, say: truss_and_arch_too_weak}
      - when: not e.brittle
        require: q_bond >= demand
        clauses: [sabtec-6, sabtec-6-bond]
        say: bond_too_weak
        advice: show_the_bond_strength
      - when: not e.brittle and e.sigma0 < 0
        require: q_truss >= demand
        else: query
        clauses: [sabtec-6-tension]
        say: arch_under_tension
        advice: justify_the_arch
    derive:
      - kind: other_shear_formula
        from: e
        fields:
          formula: cases(surely(q_bond < q_plastic), 'sabtec_bond', 'sabtec_plastic')
          # With no QBU, a reported strength well over QSU is still known to be too high.
          qsu: first_known(qsu, cases(e.qsu > q_plastic * (1 + setting.shear_excess_query), q_plastic, qsu))
          firm_qsu: q_plastic
          n_needed: cases(surely(found(special) or e.both_hinge), 1.0, e.n >= _as_printed, _as_printed, _needed)
      - {kind: member_failure, when: status == 'fail', from: e, fields: {cause: "'shear_failure'"}}
      - {kind: doubtful_failure, when: status == 'query', from: e, fields: {cause: "'shear_failure'"}}
      - {kind: undecided_failure, when: status == 'unknown', from: e, fields: {cause: "'shear_failure'"}}

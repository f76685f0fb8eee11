format: 2
kinds:
  required_strength:
    title: {ja: 再計算した Qun, en: Recomputed Qun}
    fields: {storey: text, direction: text, qun: kN, firm: kN, ds: number, basis: text, doubt: text}
    optional: [doubt]
  # Any rule that finds fault with the way Qu was obtained derives this.
  doubtful_qu:
    title: {ja: 求め方に指摘のある Qu, en: A Qu whose method is faulted}
    fields: {storey: text, direction: text, cause: text}
rules:
  - id: capacity.qun
    clauses: [order-82-3]
    for: {s: storey_capacity}
    with:
      ranks: {kind: required_ds, same: [storey, direction]}
      shape: {kind: shape_factor, same: [storey, direction]}
      shear: {kind: design_shear, same: [storey], where: shear.axis == first_letter(s.direction)}
    assume:
      ds: {value: s.ds, leans: lenient, clause: screening-policy, because: as_reported}
      fes: {value: s.fes, leans: lenient, clause: screening-policy, because: as_reported}
      qud: {value: s.qud, leans: lenient, clause: screening-policy, because: as_reported}
    let:
      ds: ranks.ds
      # A reported factor stands while it agrees with ours, so that rounding cannot decide a legal limit.
      _close: setting.recomputation_tolerance
      fes: cases(surely(abs(s.fes - shape.fes) <= step(s.fes) + _close * shape.fes), s.fes, shape.fes)
      qud: cases(surely(abs(s.qud - shear.qud) <= step(s.qud) + _close * shear.qud), s.qud, shear.qud)
      qun: ds * fes * qud
      _by_model: surely(shape.firm < shape.fes and s.fes < fes)
      _firm_fes: cases(not _by_model, fes, s.fes + step(s.fes) + _close * shape.firm >= shape.firm, s.fes, shape.firm)
      firm: first_known(ranks.firm, ds) * _firm_fes * qud
      _slack: step(s.qun) + _close * qun
      _why: cases(surely(ds > ranks.firm), ranks.doubt, _by_model, 'worst_of_models', '')
      basis: cases(known(ranks.ds), ranks.basis, 'as_printed')
    subject: {kind: storey, storey: s.storey, direction: s.direction}
    checks:
      - {require: s.qun >= qun, tolerance: _slack, fail_if: s.qun + _slack < firm, say: qun_is_low}
      - when: surely(s.qun + _slack >= qun and s.ds * s.fes * s.qud > qun)
        require: s.qun >= s.ds * s.fes * s.qud
        tolerance: _slack
        else: query
        say: qun_is_not_own_product
    derive: [{kind: required_strength, from: s, fields: {doubt: _why}}]

  - id: capacity.qu
    clauses: [order-82-3]
    for: {s: storey_capacity, needed: required_strength}
    join: needed.storey == s.storey and needed.direction == s.direction
    with:
      factors: {kind: seismic_factors, where: factors.axis == first_letter(s.direction)}
      shear: {kind: design_shear, same: [storey], where: shear.axis == first_letter(s.direction)}
    all: {faults: {kind: doubtful_qu, same: [storey, direction]}}
    assume:
      qun: {value: s.qun, leans: lenient, clause: screening-policy, because: as_reported}
    let:
      qun: needed.qun
      ratio: s.qu / qun
      _holds: surely(s.qu >= qun)
    subject: {kind: storey, storey: s.storey, direction: s.direction}
    checks:
      - {require: s.qu >= qun, fail_if: "s.qu < first_known(needed.firm, qun)", say: qu_is_short}
      - {when: _holds and surely(s.qu + step(s.qun) < s.qun), else: query, say: qu_is_under_own_qun}
      - {when: _holds and count(faults) > 0, else: query, say: qu_is_faulted, advice: obtain_qu_again}
      # An importance factor is the client's, not the law's. A Qud that is not recomputed may hold it already.
      - when: _holds and known(shear.qud) and surely(factors.importance > 1)
        require: s.qu >= factors.importance * qun
        else: query
        clauses: [screening-policy]
        say: qu_lacks_importance
        advice: show_importance

  - id: capacity.qu-shares
    clauses: [order-82-3, screening-policy]
    optional: true
    for: {s: storey_capacity, table: storey_ds}
    join: table.storey == s.storey and table.direction == s.direction
    with: {declared: declaration, needed: {kind: required_strength, same: [storey, direction]}}
    let: {storey_shear: abs(table.frame_shear + table.wall_shear)}
    when: known(storey_shear) and possibly(declared.load_pattern == 'ai')
    subject: {kind: storey, storey: s.storey, direction: s.direction}
    checks:
      - require: s.qu <= storey_shear
        tolerance: setting.member_sum_tolerance * storey_shear
        else: query
        say: qu_is_over_members
    derive:
      - kind: doubtful_qu
        from: s
        when: status == 'query' and surely(storey_shear < needed.qun)
        fields: {cause: "'over_members'"}

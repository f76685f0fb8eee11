format: 2
rules:
  - id: cantilever.required
    clauses: [casebook-3.1.2]
    optional: true
    parts:
      in-the-model:
        for: {b: beam}
        when: first_known(b.cantilever, false)
        subject: {kind: storey, storey: b.storey}
        raise: &both [check: cantilever.deflection, check: cantilever.support]
      slabs:
        for: {s: slab}
        when: first_known(s.cantilever, false)
        subject: {kind: storey, storey: s.storey}
        raise: *both
      declared:
        for: {m: analysis_model}
        when: first_known(m.cantilevers, false)
        raise: *both

  - id: cantilever.deflection
    clauses: [casebook-3.1.2, notice-1459]
    optional: true
    for: {c: cantilever}
    let:
      moment: &moment first_known(abs(c.moment), cantilever_moment(c.length, c.load, c.tip_load))
      theta [1/n]: first_known(c.rotation, back_span_rotation(moment, c.back_span, c.back_rigidity))
      delta1: c.length * theta
      delta2: first_known(c.fixed_deflection, cantilever_deflection(c.length, c.load, c.tip_load, c.rigidity))
      delta3: first_known(c.settlement, cases(c.support == 'column', 0 mm, c.settlement))
      delta: delta1 + delta2 + delta3
      creep: >-
        cases(c.form == 'rc_slab', 16, c.form == 'rc_beam', 8, c.form == 'src_beam', 4, c.form == 'timber_beam', 2,
        c.form == 'alc_slab', 1.6, c.form == 'deck_slab', 1.5, 1)
      sag [1/n]: creep * abs(delta) / c.length
      depth_ratio [1/n]: c.depth / c.length
      least_depth_ratio [1/n]: >-
        cases(c.form == 'steel_beam', 1/15, c.form in ['src_beam', 'timber_beam'], 1/12, c.form in ['deck_slab', 'alc_slab'], 1/25, 1/10)
      # θ = ML'/3EI' leaves out the restraint of a column or a stiff beam, so there it is only an upper bound.
      _firm: known(c.rotation) or c.support == 'open_beam' or creep * (delta2 + delta3) / c.length > 1/250
    subject: &member {kind: "first_known(cases(contains(c.form, 'slab'), 'slab', 'beam'), 'beam')", storey: c.storey, place: c.place, mark: c.mark}
    checks:
      - require: sag <= 1/250
        fail_if: depth_ratio <= least_depth_ratio and _firm
        say: tip_deflects_root
        advice: stiffen_cantilever_back
      - when: known(c.deflection)
        require: c.deflection >= delta
        tolerance: step(c.deflection) + setting.recomputation_tolerance * delta
        else: query
        say: reported_deflection_under
        advice: include_movement_support

  - id: cantilever.support
    clauses: [casebook-3.1.2, notice-594-modelling]
    optional: true
    for: {c: cantilever}
    let:
      moment: *moment
      twist: cases(c.support == 'stiff_beam', c.torsion, 0)
      held: c.back_moment + twist
    subject: *member
    checks:
      - require: held >= moment
        tolerance: setting.recomputation_tolerance * moment
        say: root_moment_but
        advice: design_back_beam
      - when: c.support == 'stiff_beam'
        require: c.torsion > 0
        else: query
        say: supporting_beam_stiff
        advice: show_torsion_check

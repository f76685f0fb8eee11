format: 2
rules:
  - id: slab.corridor-required
    clauses: [casebook-3.1.6]
    optional: true
    for: {m: analysis_model}
    when: first_known(m.corridor_slabs, false)
    raise: [check: slab.corridor]

  - id: slab.corridor
    clauses: [casebook-3.1.6, notice-594-modelling]
    optional: true
    parts:
      method:
        for: {s: corridor_slab}
        subject: &slab {kind: slab, storey: s.storey, place: s.place, mark: s.mark}
        checks:
          - require: s.method != 'none'
            else: query
            say: earthquake_corridor_slab
            advice: model_slab_beam
      equivalent-beam:
        for: {s: corridor_slab}
        when: first_known(s.method in ['elastic', 'nonlinear'], false)
        let:
          width: 3/4 * s.pitch
          shear_span: first_known(s.shear_span, s.span / 2)
          a_d: shear_span / s.thickness
          pt [%]: s.bar_area / (s.width * s.thickness)
          alpha_y: yield_stiffness_ratio(s.modular_ratio, pt, shear_span, s.thickness, s.d)
          _by_formula: not first_known(s.section_analysis, false)
          _tested: 2 <= a_d <= 5
        subject: *slab
        checks:
          - when: not first_known(s.own_width, false)
            require: s.width == width
            tolerance: setting.slab_stiffness_tolerance * width
            else: query
            say: equivalent_beam_wide
            advice: revise_width_show
          - when: _by_formula
            require: _tested
            else: query
            say: outside_tests_behind
            advice: take_moment_rotation
          - when: _by_formula and _tested and s.method == 'elastic'
            require: s.alpha_y >= alpha_y
            tolerance: setting.slab_stiffness_tolerance * alpha_y
            else: query
            clauses: [casebook-3.1.6, aij-rc-2018-stiffness]
            say: stiffness_reduced_but
            advice: revise_reduction_show
          - when: s.method == 'elastic'
            require: not s.large_influence
            else: query
            say: slab_stiffness_matters
            advice: confirm_inelastic_analysis
          - require: s.bottom_anchored
            else: query
            say: width_taken_beam
            advice: anchor_bottom_bars
      section:
        for: {s: corridor_slab}
        when: first_known(s.method != 'none', false)
        let:
          _forced: forced_slab_moment(s.rigidity, s.span, s.rotation_left, s.rotation_right, s.offset)
          moment: cases(s.method == 'forced', first_known(max(abs(s.moment), _forced), _forced, abs(s.moment)), abs(s.moment))
        subject: *slab
        checks:
          - require: moment <= s.allowable
            # Imposing the displacements is a safe-side screen, so failing it only calls for the equivalent beam.
            fail_if: s.method != 'forced'
            say: slab_moment_over
            advice: revise_slab_thickness
          - require: s.design_width <= s.column_width
            else: query
            say: section_check_uses
            advice: use_column_width
          - require: s.in_column or s.beam_anchorage
            else: query
            say: bars_miss_column
            advice: anchor_bars_column
          - require: s.in_column or s.torsion_checked
            else: query
            say: some_bars_anchored
            advice: show_torsion_check
          - require: not s.early_yield or s.midspan_reserve
            else: query
            say: slab_ends_may
            advice: give_midspan_bottom

format: 2
settings:
  corridor_span:
    title: {ja: 梁のないスパンを中廊下とみなす幅, en: The widest bay with no girder that is taken for a corridor}
    default: 3
    unit: m
    ours: true
kinds:
  narrow_bay:
    title: {ja: 中廊下になりうるスパン, en: A bay narrow enough to be a corridor}
    fields: {start: text, end: text}
assume:
  corridor_slab.section_analysis: {value: "false", leans: neither, because: blank_means_no}
  corridor_slab.own_width: {value: "false", leans: neither, because: blank_means_no}
rules:
  - id: slab.corridor-required
    clauses: [casebook-3.1.6]
    optional: true
    parts:
      declared:
        for: {m: analysis_model}
        when: surely(m.corridor_slabs)
        raise: [{check: slab.corridor}]

      bays:
        for: {g: grid_span}
        with: {m: analysis_model}
        when: surely(g.span <= setting.corridor_span) and not known(m.corridor_slabs)
        derive: [{kind: narrow_bay, from: g}]

      # A frame whose girders stop on one side of a narrow bay and go on from the other.
      plan:
        for: {b: beam, bay: narrow_bay}
        join: place_axis(b.place, 3) == bay.start
        all: {frame: {kind: beam, same: [storey], where: "place_axis(frame.place, 1) == place_axis(b.place, 1)"}}
        when: any(place_axis(frame.place, 2) == bay.end) and not any(place_axis(frame.place, 2) == bay.start)
        raise: [{check: slab.corridor, subject: {kind: slab, storey: b.storey}}]

  - id: slab.corridor
    clauses: [casebook-3.1.6, notice-594-modelling]
    optional: true
    subject: {kind: slab, storey: s.storey, place: s.place, mark: s.mark}
    parts:
      method:
        for: {s: corridor_slab}
        checks:
          - {require: s.method != 'none', else: query, say: not_checked, advice: choose_a_method}

      equivalent-beam:
        for: {s: corridor_slab}
        when: surely(s.method in ['elastic', 'nonlinear'])
        assume:
          s.shear_span: {value: s.span / 2, leans: lenient, clause: casebook-3.1.6, because: double_curvature}
        let:
          width: 3/4 * s.pitch
          shear_span: s.shear_span
          a_d: shear_span / s.thickness
          pt [%]: s.bar_area / (s.width * s.thickness)
          alpha_y: yield_stiffness_ratio(s.modular_ratio, pt, shear_span, s.thickness, s.d)
          _tested: 2 <= a_d <= 5
        checks:
          - when: not s.own_width
            require: s.width == width
            tolerance: setting.slab_stiffness_tolerance * width
            else: query
            say: width_differs
            advice: revise_the_width
          - when: not s.section_analysis
            require: _tested
            else: query
            say: outside_the_tests
            advice: analyse_the_section
          - when: not s.section_analysis and _tested and s.method == 'elastic'
            require: s.alpha_y >= alpha_y
            tolerance: setting.slab_stiffness_tolerance * alpha_y
            else: query
            clauses: [casebook-3.1.6, aij-rc-2018-stiffness]
            say: too_soft
            advice: revise_the_softening
          - when: s.method == 'elastic'
            require: not s.large_influence
            else: query
            say: elastic_only
            advice: analyse_inelastically
          - {require: s.bottom_anchored, else: query, say: bottom_not_anchored, advice: anchor_the_bottom}

      section:
        for: {s: corridor_slab}
        when: surely(s.method != 'none')
        let:
          _forced: forced_slab_moment(s.rigidity, s.span, s.rotation_left, s.rotation_right, s.offset)
          _larger: first_known(max(abs(s.moment), _forced), _forced, abs(s.moment))
          moment: cases(s.method == 'forced', _larger, abs(s.moment))
        checks:
          - require: moment <= s.allowable
            # Imposing the displacements is a safe-side screen, so failing it only calls for the equivalent beam.
            fail_if: s.method != 'forced'
            say: moment_over
            advice: revise_the_slab
          - require: s.design_width <= s.column_width
            else: query
            say: wider_than_the_column
            advice: use_column_width
          - {require: s.in_column or s.beam_anchorage, else: query, say: bars_not_anchored, advice: anchor_the_bars}
          - {require: s.in_column or s.torsion_checked, else: query, say: no_torsion_check, advice: show_torsion_check}
          - {require: not s.early_yield or s.midspan_reserve, else: query, say: no_reserve, advice: give_a_reserve}

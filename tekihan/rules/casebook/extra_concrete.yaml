format: 2
rules:
  - id: stiffness.extra-concrete-required
    clauses: [casebook-3.1.3]
    optional: true
    for: {m: analysis_model}
    when: surely(m.extra_concrete)
    raise:
      - {check: stiffness.extra-concrete, part: stiffness}
      - {check: stiffness.extra-concrete, part: weight, subject: {kind: building, item: "'extra_weight'"}}

  - id: stiffness.extra-concrete
    clauses: [casebook-3.1.3, notice-594-modelling]
    optional: true
    parts:
      stiffness:
        for: {e: extra_concrete}
        with:
          beam: {kind: beam, same: [storey, place]}
          above: {kind: storey, where: above.floor_below == e.storey}
          declared: declaration
        all: {ratios: {kind: member_ratio, same: [role, storey, place], optional: true}}
        let:
          _this_way: extra_concrete_stiffness(e.b, e.depth, e.side, e.top)
          # A column bends both ways, so either thickness may be the one that is cubed.
          stiffening: >-
            cases(e.role == 'beam', _this_way, max(_this_way, extra_concrete_stiffness(e.depth, e.b, e.top, e.side)))
          _by_model: beam.foundation and first_known(above.structure, declared.structure) == 'S'
          under_steel: e.role == 'beam' and surely(first_known(e.under_steel, _by_model))
          moment_increase: cases(e.role == 'beam', portal_moment_increase(stiffening), 1.05)
          ratio: first_known(max(e.ratio, max(ratios.bending)), e.ratio)
          raised_ratio: ratio * moment_increase
          _settled: under_steel or e.modelled
          _small: stiffening <= 1.2
        subject: {kind: e.role, storey: e.storey, place: e.place, mark: e.mark}
        checks:
          - {require: _settled or _small, else: query, say: not_in_the_stiffness, advice: rerun_the_analysis}
          - when: _small and not _settled
            require: raised_ratio <= 1
            else: query
            say: no_margin_for_stiffness
            advice: model_it_or_add_margin

      # A program takes these sizes for both the stiffness and the weight.
      listed-beams:
        for: {s: beam_section}
        when: known(s.stiffness_b) and known(s.stiffness_depth)
        let: {stiffening: s.stiffness_b / s.b * (s.stiffness_depth / s.depth)^3}
        subject: {kind: beam, storey: s.storey, mark: s.mark}
        checks:
          - {require: s.stiffness_b >= s.b and s.stiffness_depth >= s.depth, else: query, say: beam_modelled_smaller}

      listed-columns:
        for: {s: column_section}
        when: known(s.stiffness_dx) and known(s.stiffness_dy)
        subject: {kind: column, storey: s.storey, mark: s.mark}
        checks:
          - {require: s.stiffness_dx >= s.dx and s.stiffness_dy >= s.dy, else: query, say: column_modelled_smaller}

      weight:
        for: {w: extra_weight}
        all: {storeys: seismic_storey, members: member_ratio}
        let:
          weight: first_known(w.weight, max(storeys.carried), w.weight)
          _listed: max(max(first_known(members.bending, members.shear), first_known(members.shear, members.bending)))
          ratio: first_known(max(w.ratio, _listed), w.ratio, _listed, w.ratio)
          weight_share [%]: w.added / weight
          raised_ratio: ratio * (1 + w.added / weight)
        subject: {kind: building, item: "'extra_weight'"}
        checks:
          - {require: w.included or raised_ratio <= 1, else: query, say: no_margin_for_weight}

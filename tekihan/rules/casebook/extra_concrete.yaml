format: 2
rules:
  - id: stiffness.extra-concrete-required
    clauses: [casebook-3.1.3]
    optional: true
    for: {m: analysis_model}
    when: first_known(m.extra_concrete, false)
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
        let:
          # A column bends both ways, so either thickness may be the one that is cubed.
          stiffening: >-
            cases(e.role == 'beam', extra_concrete_stiffness(e.b, e.depth, e.side, e.top),
            max(extra_concrete_stiffness(e.b, e.depth, e.side, e.top), extra_concrete_stiffness(e.depth, e.b, e.top, e.side)))
          under_steel: e.role == 'beam' and first_known(e.under_steel, beam.foundation and first_known(above.structure, declared.structure) == 'S', false)
          moment_increase: cases(e.role == 'beam', portal_moment_increase(stiffening), 1.05)
          raised_ratio: e.ratio * moment_increase
          _settled: under_steel or e.modelled
          _small: stiffening <= 1.2
        subject: {kind: e.role, storey: e.storey, place: e.place, mark: e.mark}
        checks:
          - require: _settled or _small
            else: query
            say: extra_concrete_width
            advice: rerun_analysis_extra
          - when: _small and not _settled
            require: raised_ratio <= 1
            else: query
            say: added_stiffness_raises
            advice: put_extra_concrete
      weight:
        for: {w: extra_weight}
        all: {storeys: seismic_storey, members: member_ratio}
        let:
          weight: first_known(w.weight, max(storeys.carried), w.weight)
          ratio: first_known(w.ratio, max(max(first_known(members.bending, members.shear), first_known(members.shear, members.bending))), w.ratio)
          weight_share [%]: w.added / weight
          raised_ratio: ratio * (1 + w.added / weight)
        subject: {kind: building, item: "'extra_weight'"}
        checks:
          - require: w.included or raised_ratio <= 1
            else: query
            say: extra_concrete_weighs

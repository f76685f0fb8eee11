format: 2
kinds:
  inverse_drift:
    title: {ja: 層間変形角の逆数, en: Inverse drift}
    fields: {storey: text, axis: text, case: text, secondary_walls: text, value: number}
  stiffness_ratio:
    title: {ja: 再計算した剛性率, en: Recomputed stiffness ratio}
    fields: {storey: text, axis: text, rs: number}
  eccentricity:
    title: {ja: 再計算した偏心率, en: Recomputed eccentricity}
    fields: {storey: text, axis: text, re: number}
  shape_factor:
    title: {ja: 再計算した Fes, en: Recomputed Fes}
    fields: {storey: text, direction: text, fes: number}
rules:
  - id: storey.drift
    clauses: [order-82-2]
    for: {d: storey_drift}
    let:
      _measured [1/n]: abs(d.displacement) / d.height
      # δ/h replaces the printed drift only when it is larger by more than the rounding of δ.
      drift: >-
        first_known(cases(_measured - step(d.displacement) / d.height > abs(d.drift) * (1 + setting.recomputation_tolerance),
        _measured, abs(d.drift)), abs(d.drift), _measured)
    subject: {kind: storey, storey: d.storey, direction: d.direction}
    checks:
      - require: drift <= 1/200
        fail_if: drift > 1/120
        say: drift_over

  - id: storey.stiffness-ratio
    clauses: [order-82-6, notice-1792-fes]
    parts:
      inverse-drift:
        for: {s: storey_stiffness}
        with: {storey: {kind: storey, same: [storey]}}
        when: possibly(storey.use == 'ordinary')
        derive:
          - kind: inverse_drift
            fields:
              storey: s.storey
              axis: s.axis
              case: s.case
              secondary_walls: s.secondary_walls
              value: first_known(s.height / abs(s.displacement), s.inverse_drift)
      ratio:
        for: {s: storey_stiffness, own: inverse_drift}
        join: own.storey == s.storey and own.axis == s.axis and own.case == s.case and own.secondary_walls == s.secondary_walls
        with: {route: {kind: route, same: [axis]}}
        all:
          storeys: {kind: inverse_drift, same: [axis, case, secondary_walls]}
          ordinary: {kind: storey, optional: true, where: "possibly(ordinary.use == 'ordinary')"}
          gaps: storey_gap
        let:
          _whole: count(storeys) >= count(ordinary) and count(gaps) == 0
          # The mean of some of the storeys says nothing.
          rs: own.value / mean(storeys.value, where=_whole)
          _slack: step(s.ratio) + rs * (setting.recomputation_tolerance + first_known(2 * step(s.displacement) / abs(s.displacement), 0))
          _governing: first_known(cases(s.ratio > rs + _slack, rs, s.ratio), s.ratio, rs)
          fs: fs_factor(_governing)
        subject: {kind: storey, storey: s.storey, direction: s.axis}
        checks:
          - require: s.ratio <= rs
            tolerance: _slack
            say: rs_over_recomputed
          - when: known(s.fs)
            require: s.fs >= fs
            tolerance: step(s.fs) + setting.recomputation_tolerance * fs
            say: fs_under_rs
          - when: starts_with(route.route, '2')
            require: _governing >= 0.6
            say: route_rs_under
        derive: [{kind: stiffness_ratio, fields: {storey: s.storey, axis: s.axis, rs: _governing}}]

  - id: storey.eccentricity
    clauses: [order-82-6, notice-1792-fes]
    for: {s: storey_eccentricity}
    with: {route: {kind: route, same: [axis]}, storey: {kind: storey, same: [storey]}}
    when: possibly(storey.use == 'ordinary')
    let:
      re: abs(cases(s.axis == 'X', s.ey, s.ex)) / s.radius
      _slack: step(s.ratio) + max(step(s.ex), step(s.ey)) / s.radius + setting.recomputation_tolerance * re
      _governing: first_known(cases(s.ratio < re - _slack, re, s.ratio), s.ratio, re)
      fe: fe_factor(_governing)
    subject: {kind: storey, storey: s.storey, direction: s.axis}
    checks:
      - require: s.ratio >= re
        tolerance: _slack
        say: re_under_recomputed
      - when: known(s.fe)
        require: s.fe >= fe
        tolerance: step(s.fe) + setting.recomputation_tolerance * fe
        say: fe_under_re
      - when: starts_with(route.route, '2')
        require: _governing <= 0.15
        say: route_re_over
    derive: [{kind: eccentricity, fields: {storey: s.storey, axis: s.axis, re: _governing}}]

  - id: storey.fes
    clauses: [order-82-3, notice-1792-fes]
    for: {c: storey_capacity}
    with: {areas: {kind: wall_quantity, same: [storey], where: areas.axis == first_letter(c.direction)}}
    all:
      stiffness: {kind: storey_stiffness, same: [storey], where: stiffness.axis == first_letter(c.direction) and stiffness.secondary_walls != 'unstated'}
      offsets: {kind: storey_eccentricity, same: [storey], where: offsets.axis == first_letter(c.direction) and offsets.secondary_walls != 'unstated'}
      soft: {kind: stiffness_ratio, same: [storey], where: soft.axis == first_letter(c.direction)}
      twist: {kind: eccentricity, same: [storey], where: twist.axis == first_letter(c.direction)}
    let:
      fs: fs_factor(min(soft.rs))
      fe: fe_factor(max(twist.re))
      _at_least: first_known(fs, 1) * first_known(fe, 1)
      fes: first_known(fs * fe, cases(c.fes * (1 + setting.recomputation_tolerance) < _at_least, _at_least, fs * fe))
      _two_models: >-
        surely(areas.other_walls > 0 or min(stiffness.secondary_walls) != max(stiffness.secondary_walls)
        or min(offsets.secondary_walls) != max(offsets.secondary_walls))
    subject: {kind: storey, storey: c.storey, direction: c.direction}
    checks:
      - require: c.fes >= fes
        tolerance: step(c.fes) + setting.recomputation_tolerance * fes
        say: fes_under_worst
      # A table that labels its rows must have both models. Asking for each makes the one that is lacking unknown.
      - when: _two_models and surely(count(stiffness) > 0)
        require: min(stiffness.secondary_walls, where=stiffness.secondary_walls == 'with') != min(stiffness.secondary_walls, where=stiffness.secondary_walls == 'without')
        say: both_cases_without
      - when: _two_models and surely(count(offsets) > 0)
        require: min(offsets.secondary_walls, where=offsets.secondary_walls == 'with') != min(offsets.secondary_walls, where=offsets.secondary_walls == 'without')
        say: both_cases_without
    derive: [{kind: shape_factor, fields: {storey: c.storey, direction: c.direction, fes: fes}}]

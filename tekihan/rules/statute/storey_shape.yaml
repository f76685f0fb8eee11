format: 2
kinds:
  inverse_drift:
    title: {ja: 層間変形角の逆数, en: Inverse drift}
    fields: {storey: text, axis: text, case: text, secondary_walls: text, value: number}
  stiffness_ratio:
    title: {ja: 再計算した剛性率, en: Recomputed stiffness ratio}
    fields: {storey: text, axis: text, rs: number, secondary_walls: text}
    optional: [secondary_walls]
  eccentricity:
    title: {ja: 再計算した偏心率, en: Recomputed eccentricity}
    fields: {storey: text, axis: text, re: number, secondary_walls: text}
    optional: [secondary_walls]
  # `firm` is the larger Fes of the two models, with and without secondary walls.
  shape_factor:
    title: {ja: 再計算した Fes, en: Recomputed Fes}
    fields: {storey: text, direction: text, fes: number, firm: number}
    optional: [firm]
assume:
  storey.use: {value: "'ordinary'", leans: neither, because: blank_means_ordinary}
rules:
  - id: storey.drift
    clauses: [order-82-2]
    for: {d: storey_drift}
    with:
      storey: {kind: storey, same: [storey]}
      route: {kind: route, where: route.axis == first_letter(d.direction)}
    all:
      others: {kind: inverse_drift, same: [storey], where: others.axis == first_letter(d.direction)}
    assume:
      _route_1: {value: "false", leans: safe, because: drift_is_reported}
    when: storey.use != 'basement'
    let:
      _height: first_known(d.height, storey.height)
      _measured [1/n]: abs(d.displacement) / _height
      # δ/h replaces the printed drift only when it is larger by more than the rounding of δ.
      _least_measured [1/n]: _measured - step(d.displacement) / _height
      _close: setting.recomputation_tolerance
      _refuted: >-
        surely(_least_measured > abs(d.drift) * (1 + _close) or (_least_measured > 1/200 and abs(d.drift) <= 1/200)
        or (_least_measured > 1/120 and abs(d.drift) <= 1/120))
      drift [1/n]: cases(_refuted, _measured, first_known(abs(d.drift), _measured))
      _route_1: starts_with(route.route, '1')
      _by_storey [1/n]: (abs(d.displacement) - step(d.displacement)) / storey.height
      _by_stiffness [1/n]: 1 / min(others.value, where=known(others.value))
    subject: {kind: storey, storey: d.storey, direction: d.direction}
    checks:
      - require: drift <= 1/200
        say: drift_is_large
        unless:
          - {clause: order-81, when: _route_1 and route.route != '1-3' and drift <= 1/120, then: none}
          - {clause: order-81, when: _route_1, then: query, say: not_due_on_route_1, advice: confirm_no_damage}
          - {clause: order-82-2, when: drift <= 1/120, then: query, say: within_the_relaxed_limit}
      - {when: surely(drift <= 1/200 and _by_storey > 1/200) and not _route_1, else: query, say: larger_by_storey_height,
         advice: reconcile_drift}
      - {when: surely(drift <= 1/200 and _by_stiffness > 1/200 * (1 + _close)) and not _route_1, else: query,
         say: larger_in_stiffness_table, advice: reconcile_drift}

  - id: storey.stiffness-ratio
    clauses: [order-82-6, notice-1792-fes]
    for: {s: storey_stiffness}
    with: {storey: {kind: storey, same: [storey]}}
    parts:
      inverse-drift:
        when: storey.use == 'ordinary'
        let: {value: "first_known(s.height / abs(s.displacement), s.inverse_drift)"}
        derive: [{kind: inverse_drift, from: s}]
      ratio:
        with:
          own: {kind: inverse_drift, same: [storey, axis, case, secondary_walls]}
          route: {kind: route, same: [axis]}
        all:
          storeys: {kind: inverse_drift, same: [axis, case, secondary_walls]}
          ordinary: {kind: storey, optional: true, where: ordinary.use == 'ordinary'}
          gaps: storey_gap
        when: found(own)
        let:
          _whole: count(storeys) >= count(ordinary) and count(gaps) == 0
          # The mean of some of the storeys says nothing.
          rs: own.value / mean(storeys.value, where=_whole)
          _rounding: rs * cases(known(s.displacement), 2 * step(s.displacement) / abs(s.displacement), 1 / own.value)
          _slack: step(s.ratio) + _rounding + rs * setting.recomputation_tolerance
          # No tolerance carries Rs across its limit.
          _refuted: surely(s.ratio > rs + _slack or (s.ratio >= 0.6 and rs + _rounding < 0.6))
          _governing: cases(_refuted, rs, first_known(s.ratio, rs))
          fs: fs_factor(_governing)
        subject: {kind: storey, storey: s.storey, direction: s.axis}
        checks:
          - {require: s.ratio <= rs, tolerance: _slack, say: rs_is_overstated}
          - {when: known(s.fs), require: s.fs >= fs, tolerance: step(s.fs) + setting.recomputation_tolerance * fs,
             say: fs_is_low}
          - {when: "starts_with(route.route, '2')", require: _governing >= 0.6, say: too_soft_for_route_2}
          - {when: surely(s.height > storey.height * (1 + setting.height_tolerance) and s.displacement != 0), else: query,
             say: height_is_not_the_storeys}
        derive: [{kind: stiffness_ratio, from: s, fields: {rs: _governing}}]

  - id: storey.eccentricity
    clauses: [order-82-6, notice-1792-fes]
    for: {s: storey_eccentricity}
    with: {route: {kind: route, same: [axis]}, storey: {kind: storey, same: [storey]}}
    when: storey.use == 'ordinary'
    let:
      re: abs(cases(s.axis == 'X', s.ey, s.ex)) / s.radius
      _rounding: (cases(s.axis == 'X', step(s.ey), step(s.ex)) + re * step(s.radius)) / s.radius
      _slack: step(s.ratio) + _rounding + setting.recomputation_tolerance * re
      # No tolerance carries Re across its limit.
      _refuted: surely(s.ratio < re - _slack or (s.ratio <= 0.15 and re - _rounding > 0.15))
      _governing: cases(_refuted, re, first_known(s.ratio, re))
      fe: fe_factor(_governing)
    subject: {kind: storey, storey: s.storey, direction: s.axis}
    checks:
      - {require: s.ratio >= re, tolerance: _slack, say: re_is_understated}
      - {when: known(s.fe), require: s.fe >= fe, tolerance: step(s.fe) + setting.recomputation_tolerance * fe, say: fe_is_low}
      - {when: "starts_with(route.route, '2')", require: _governing <= 0.15, say: too_eccentric_for_route_2}
    derive: [{kind: eccentricity, from: s, fields: {re: _governing}}]

  - id: storey.fes
    clauses: [order-82-3, notice-1792-fes]
    for: {c: storey_capacity}
    with:
      areas: {kind: wall_quantity, same: [storey], where: areas.axis == first_letter(c.direction)}
      method: rank_method
    all:
      stiffness:
        kind: storey_stiffness
        same: [storey]
        where: stiffness.axis == first_letter(c.direction) and stiffness.secondary_walls != 'unstated'
      offsets:
        kind: storey_eccentricity
        same: [storey]
        where: offsets.axis == first_letter(c.direction) and offsets.secondary_walls != 'unstated'
      soft: {kind: stiffness_ratio, same: [storey], where: soft.axis == first_letter(c.direction)}
      twist: {kind: eccentricity, same: [storey], where: twist.axis == first_letter(c.direction)}
    let:
      fs: fs_factor(min(soft.rs))
      fe: fe_factor(max(twist.re))
      # Neither factor is under 1, so one alone can show that Fes is too small.
      _alone: first_known(fs, fe)
      _close: setting.recomputation_tolerance
      fes: cases(not known(fs * fe) and surely(c.fes * (1 + _close) < _alone), _alone, fs * fe)
      _with: >-
        fs_factor(min(soft.rs, where=possibly(soft.secondary_walls != 'without')))
        * fe_factor(max(twist.re, where=possibly(twist.secondary_walls != 'without')))
      _without: >-
        fs_factor(min(soft.rs, where=possibly(soft.secondary_walls != 'with')))
        * fe_factor(max(twist.re, where=possibly(twist.secondary_walls != 'with')))
      firm: >-
        cases(surely(method.worse_of_walls), fes,
        first_known(max(_with, _without), max(first_known(_with, _without), fs, fe), max(fs, fe), fes))
      _two_models: >-
        surely(areas.other_walls > 0 or min(stiffness.secondary_walls) != max(stiffness.secondary_walls)
        or min(offsets.secondary_walls) != max(offsets.secondary_walls))
    subject: {kind: storey, storey: c.storey, direction: c.direction}
    checks:
      - require: c.fes >= fes
        tolerance: step(c.fes) + _close * fes
        say: fes_is_low
        unless:
          - {clause: notice-1792-fes, when: c.fes + step(c.fes) + _close * firm >= firm, then: query,
             say: enough_for_each_model, advice: explain_fes_by_model}
      # A table that labels its rows must have both models. Asking for each makes the one that is lacking unknown.
      - when: _two_models and surely(count(stiffness) > 0)
        require: >-
          min(stiffness.secondary_walls, where=stiffness.secondary_walls == 'with')
          != min(stiffness.secondary_walls, where=stiffness.secondary_walls == 'without')
        say: both_models_are_needed
      - when: _two_models and surely(count(offsets) > 0)
        require: >-
          min(offsets.secondary_walls, where=offsets.secondary_walls == 'with')
          != min(offsets.secondary_walls, where=offsets.secondary_walls == 'without')
        say: both_models_are_needed
    derive: [{kind: shape_factor, from: c}]

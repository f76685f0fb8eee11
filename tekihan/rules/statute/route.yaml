format: 2
kinds:
  wall_strength:
    title: {ja: 壁量・柱量による強度, en: Strength of walls and columns}
    fields: {storey: text, axis: text, structure: text, strength: kN, ductile_strength: kN}
rules:
  - id: route.eligibility
    clauses: [notice-593, notice-1791]
    parts:
      size:
        for: {r: route}
        with: {declared: declaration, factors: {kind: seismic_factors, same: [axis]}}
        all: {storeys: {kind: storey, optional: true, where: known(storeys.structure)}}
        let:
          # The height for the period is never more than the building's.
          height [m]: cases(first_known(factors.height > r.height, false), factors.height, r.height)
          tallest [m]: cases(starts_with(r.route, '1'), 20 m, starts_with(r.route, '2'), 31 m, 60 m)
          _light: r.route in ['1-1', '1-2', '1-3'] or first_known(declared.structure, 'RC') in ['S', 'W'] or any(storeys.structure in ['S', 'W'])
        subject: {kind: building, direction: r.axis}
        checks:
          - require: height <= tallest
            clauses: [notice-593, route-heights]
            say: height_over_route
          - when: starts_with(r.route, '2')
            require: r.slenderness <= 4
            clauses: [notice-1791]
            say: route_aspect_ratio
          - when: r.route == '2-3'
            else: query
            clauses: [notice-1791]
            say: notification_amended_no
          - when: starts_with(r.route, '1') and _light
            else: query
            clauses: [notice-593]
            say: conditions_route_steel
            advice: check_notification_conditions
          - when: starts_with(r.route, '2') and _light
            else: query
            clauses: [notice-1791]
            say: conditions_route_steel_timber
            advice: check_notification_conditions
        raise:
          - {check: route.eligibility, part: walls, when: "first_known(r.route != '3' and r.route != '2-3' and not _light, false)"}
          - {check: storey.drift, when: "first_known(not starts_with(r.route, '1'), false)", subject: {kind: building}}
          - {check: storey.stiffness-ratio, when: &second "first_known(starts_with(r.route, '2'), false)"}
          - {check: storey.eccentricity, when: *second}
          - {check: capacity.qu, when: "first_known(r.route == '3', false)", subject: {kind: building}}
      stiffness:
        optional: true
        for: {r: route, s: stiffness_ratio}
        join: s.axis == r.axis
        when: first_known(starts_with(r.route, '2'), false)
        clauses: [order-82-6]
        subject: &storey {kind: storey, storey: s.storey, direction: s.axis}
        checks:
          - require: s.rs >= 0.6
            say: rs_under_so
      eccentricity:
        optional: true
        for: {r: route, s: eccentricity}
        join: s.axis == r.axis
        when: first_known(starts_with(r.route, '2'), false)
        clauses: [order-82-6]
        subject: *storey
        checks:
          - require: s.re <= 0.15
            say: re_over_so
      wall-strength:
        optional: true
        for: {w: wall_quantity}
        with: {storey: {kind: storey, same: [storey]}, declared: declaration}
        let:
          _structure: first_known(storey.structure, declared.structure, 'RC')
          # A stated ΣαA is believed only within what α can be: from 1 to that of Fc, or to √2.
          _alpha: wall_quantity_factor(w.fc)
          _most: first_known(_alpha, sqrt(2))
          _walls: first_known(min(max(w.alpha_walls, w.walls), _most * w.walls), _alpha * w.walls, w.alpha_walls)
          _columns: first_known(min(max(w.alpha_columns, w.columns), _most * w.columns), _alpha * w.columns, w.alpha_columns)
          _others: first_known(min(max(w.alpha_other_walls, w.other_walls), _most * w.other_walls), _alpha * w.other_walls, w.alpha_other_walls)
          strength: 2.5 N/mm2 * _walls + cases(_structure == 'SRC', 1.0 N/mm2, 0.7 N/mm2) * _columns + 0.7 N/mm2 * _others
          ductile_strength: cases(_structure == 'SRC', 2.0 N/mm2, 1.8 N/mm2) * (_walls + _columns)
        derive:
          - kind: wall_strength
            fields: {storey: w.storey, axis: w.axis, structure: _structure, strength: strength, ductile_strength: ductile_strength}
      walls:
        optional: true
        for: {s: wall_strength, stated: wall_quantity}
        join: stated.storey == s.storey and stated.axis == s.axis
        with: {r: {kind: route, same: [axis]}, ours: {kind: design_shear, same: [storey, axis]}}
        when: first_known(r.route in ['1', '2', '2-1', '2-2'], false) and s.structure not in ['S', 'W']
        let:
          _zwa: first_known(cases(ours.zwa > stated.demand * (1 + setting.recomputation_tolerance), ours.zwa, stated.demand), stated.demand, ours.zwa)
          _ductile: r.route == '2-2' or (r.route == '2' and s.strength < 0.75 * _zwa)
          strength: cases(_ductile, s.ductile_strength, s.strength)
          needed: cases(r.route == '1' or _ductile, _zwa, 0.75 * _zwa)
        subject: *storey
        checks:
          - require: strength >= needed
            say: walls_columns_give

format: 2
clauses:
  order-36-2-heights:
    document: {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
    edition: "2025"
    article: {ja: 第36条の2, en: art. 36-2}
    verified: primary
kinds:
  wall_strength:
    title: {ja: 壁量・柱量による強度, en: Strength of walls and columns}
    fields: {storey: text, axis: text, structure: text, strength: kN, ductile_strength: kN}
  # `structure` is RC, S, W or mixed, and missing where no table tells.
  route_frame:
    title: {ja: ルートの判定に使う構造種別, en: The structure by which a route is judged}
    fields: {axis: text, route: text, structure: text}
tables:
  route_height:
    title: {ja: 計算ルートの高さの上限, en: Height limit of a route}
    clauses: &heights [notice-593, order-36-2-heights, order-81, route-heights]
    inputs: {route: text, structure: text}
    gives: m
    rows:
      - ["1-1, 1-2", any, 13 m]
      - ["1-3", any, 16 m]
      - ["1", RC, 20 m]
      - ["1", any, 16 m]
      - ["3", any, 60 m]
      - [otherwise, 31 m]
  steel_route_limit:
    title: {ja: S造のルート1 の規模, en: Size limits of route 1 for steel}
    clauses: [notice-593]
    inputs: {route: text, storeys: number, limit: text}
    across: {limit: [storeys, spacing_m, area_m2]}
    gives: number
    rows:
      - ["1-2", "<= 1", 2, 12, 3000]
      - ["1-2", any, 2, 12, 500]
      - [otherwise, 3, 6, 500]
rules:
  - id: route.eligibility
    clauses: [notice-593, notice-1791]
    parts:
      structure:
        for: {r: route}
        with: {declared: declaration, steel: steel_building}
        all:
          storeys: {kind: storey, optional: true, where: known(storeys.structure) and possibly(storeys.use == 'ordinary')}
          walls: {kind: wall_quantity, optional: true}
        let:
          _steel: surely(declared.structure == 'S' or r.route in ['1-1', '1-2', '1-3']) or any(storeys.structure == 'S')
          _timber: surely(declared.structure == 'W') or any(storeys.structure == 'W')
          _concrete: surely(declared.structure not in ['S', 'W']) or any(storeys.structure not in ['S', 'W'])
          structure: >-
            cases(_timber, 'W', _steel and _concrete, 'mixed', _steel, 'S', _concrete or count(walls) > 0, 'RC',
            found(steel), 'S', declared.structure)
        derive: [{kind: route_frame, from: r}]
      size:
        for: {f: route_frame, r: route}
        join: r.axis == f.axis
        with: {factors: {kind: seismic_factors, same: [axis]}}
        let:
          # The height for the period is never more than the building's.
          height [m]: cases(surely(factors.height > r.height), factors.height, r.height)
          tallest [m]: route_height(r.route, f.structure)
          _second: surely(starts_with(r.route, '2'))
          _walled: surely(r.route in ['1', '2', '2-1', '2-2']) and possibly(f.structure in ['RC', 'mixed'])
        subject: {kind: building, direction: r.axis}
        checks:
          - {require: height <= tallest, clauses: *heights, say: height_over_route}
          - {when: "starts_with(r.route, '2')", require: r.slenderness <= 4, clauses: [notice-1791], say: route_aspect_ratio}
          - {when: r.route == '2-3', else: query, clauses: [notice-1791], say: no_route_2_3}
          - when: r.route != '3' and surely(f.structure == 'W')
            else: query
            say: timber_not_checked
            advice: check_separately
          - when: starts_with(r.route, '1') and surely(f.structure == 'mixed')
            else: query
            clauses: [notice-593]
            say: mixed_not_checked
            advice: check_separately
          - {when: r.route == '1' and surely(f.structure == 'S'), else: query, say: which_steel_route, advice: name_the_route}
        raise:
          - {check: route.eligibility, part: walls, when: _walled}
          - {check: storey.drift, when: "surely(r.route not in ['1', '1-1', '1-2'])", subject: {kind: building}}
          - {check: storey.stiffness-ratio, when: _second}
          - {check: storey.eccentricity, when: "_second or surely(r.route in ['1-2', '1-3'])"}
          - {check: capacity.qu, when: surely(r.route == '3'), subject: {kind: building}}

      steel-size:
        optional: true
        clauses: [notice-593]
        for: {f: route_frame}
        with: {r: {kind: route, same: [axis]}, factors: {kind: seismic_factors, same: [axis]}, design: steel_design}
        when: surely(starts_with(f.route, '1') and f.structure == 'S')
        assume:
          design.light_gauge: &no {value: "false", leans: neither, because: blank_means_no}
          design.heavy_roof: *no
        bounds: {design.eaves: {least: 0 m, most: r.height, because: eaves_below_the_top}}
        let:
          # Where the designer does not say which route 1 is meant, only what rules out all three is found.
          _widest: cases(f.route == '1', '1-2', f.route)
          most_storeys: steel_route_limit(f.route, design.storeys, 'storeys')
          widest [m]: steel_route_limit(_widest, design.storeys, 'spacing_m') * 1 m
          largest [m2]: steel_route_limit(_widest, design.storeys, 'area_m2') * 1 m2
          _firm: f.route != '1-3'
        subject: {kind: building, direction: f.axis}
        checks:
          - {require: design.storeys <= most_storeys, fail_if: _firm, say: too_many_storeys}
          - {when: "f.route in ['1-1', '1-2']", require: design.eaves <= 9 m, say: eaves_too_high}
          - {require: design.spacing <= widest, fail_if: _firm, say: columns_too_far_apart}
          - {require: design.floor_area <= largest, fail_if: _firm, say: floor_area_over}
          - {require: factors.c0_first >= 0.3, fail_if: _firm, say: c0_under}
          - {when: f.route == '1-2', require: not design.light_gauge and not design.heavy_roof, say: closed_to_1_2}
      steel-braces:
        optional: true
        for: {f: route_frame}
        with: {design: steel_design}
        all:
          members: {kind: steel_member, optional: true}
          ranked: {kind: steel_rank, optional: true}
          checked: {kind: steel_brace, optional: true}
        when: surely(f.route != '3' and f.structure in ['S', 'mixed'])
        let:
          # With no member listed at all, the frame may have braces. Those with a table of their own are judged there.
          _braced: any(members.role == 'brace') or any(ranked.role == 'brace') or count(members) + count(ranked) == 0
        subject: {kind: building, direction: f.axis}
        checks:
          - when: count(checked) == 0 and (_braced or known(design.brace_ends))
            require: design.brace_ends
            fail_if: f.route != '1-3'
            say: brace_ends_break
      steel-declared:
        optional: true
        for: {f: route_frame, d: storey_declaration}
        join: first_letter(d.direction) == f.axis
        when: surely(f.route not in ['1', '1-1', '3'] and f.structure in ['S', 'mixed'])
        let: {_firm: f.route != '1-3'}
        subject: {kind: storey, storey: d.storey, direction: f.axis}
        checks:
          - {when: known(d.lateral_bracing), require: d.lateral_bracing, fail_if: _firm, say: declared_unbraced}
          - {when: known(d.full_strength_joints), require: d.full_strength_joints, fail_if: _firm, say: declared_weak_joints}
          - {when: known(d.brittle_base), require: not d.brittle_base, fail_if: _firm, say: declared_brittle_base}
      steel-drift:
        optional: true
        clauses: [route-1-3]
        for: {r: route, s: storey_drift}
        join: first_letter(s.direction) == r.axis
        when: surely(r.route == '1-3')
        subject: {kind: storey, storey: s.storey, direction: r.axis}
        checks: [{require: abs(s.drift) <= 1/200, say: drift_over_on_1_3}]
        derive:
          - kind: same_cause
            when: surely(abs(s.drift) > 1/200)
            fields: {rule: "'storey.drift'", storey: s.storey, place: "''", mark: "''", item: "''", under: "'route.eligibility'"}

      stiffness:
        optional: true
        for: {r: route, s: stiffness_ratio}
        join: s.axis == r.axis
        when: surely(starts_with(r.route, '2'))
        clauses: [order-82-6]
        subject: &storey {kind: storey, storey: s.storey, direction: s.axis}
        checks: [{require: s.rs >= 0.6, say: rs_under}]
        derive:
          - kind: same_cause
            when: surely(s.rs < 0.6)
            fields: {rule: "'storey.stiffness-ratio'", storey: s.storey, place: "''", mark: "''", item: "''",
                     under: "'route.eligibility'"}
      eccentricity:
        optional: true
        for: {r: route, s: eccentricity}
        join: s.axis == r.axis
        when: surely(starts_with(r.route, '2') or r.route in ['1-2', '1-3'])
        clauses: [order-82-6]
        subject: *storey
        checks: [{require: s.re <= 0.15, fail_if: r.route != '1-3', say: re_over}]
        derive:
          - kind: same_cause
            when: surely(s.re > 0.15)
            fields: {rule: "'storey.eccentricity'", storey: s.storey, place: "''", mark: "''", item: "''",
                     under: "'route.eligibility'"}
      wall-strength:
        optional: true
        for: {w: wall_quantity}
        with: {storey: {kind: storey, same: [storey]}, declared: declaration}
        assume: {structure: {value: "'RC'", leans: safe, because: rc_gives_less}}
        let:
          structure: first_known(storey.structure, declared.structure)
          # A stated ΣαA is believed only within what α can be: from 1 to that of Fc, or to √2.
          _alpha: wall_quantity_factor(w.fc)
          _most: cases(known(_alpha), _alpha, sqrt(2))
          _walls: first_known(min(max(w.alpha_walls, w.walls), _most * w.walls), _alpha * w.walls, w.alpha_walls)
          _columns: >-
            first_known(min(max(w.alpha_columns, w.columns), _most * w.columns), _alpha * w.columns, w.alpha_columns)
          _others: >-
            first_known(min(max(w.alpha_other_walls, w.other_walls), _most * w.other_walls),
            _alpha * w.other_walls, w.alpha_other_walls)
          strength: 2.5 N/mm2 * _walls + cases(structure == 'SRC', 1.0 N/mm2, 0.7 N/mm2) * _columns + 0.7 N/mm2 * _others
          ductile_strength: cases(structure == 'SRC', 2.0 N/mm2, 1.8 N/mm2) * (_walls + _columns)
        derive: [{kind: wall_strength, from: w}]
      walls:
        optional: true
        for: {s: wall_strength, stated: wall_quantity}
        join: stated.storey == s.storey and stated.axis == s.axis
        with: {r: {kind: route, same: [axis]}, ours: {kind: design_shear, same: [storey, axis]}}
        when: surely(r.route in ['1', '2', '2-1', '2-2']) and s.structure not in ['S', 'W']
        let:
          _refuted: surely(ours.zwa > stated.demand * (1 + setting.recomputation_tolerance))
          _zwa: cases(_refuted, ours.zwa, first_known(stated.demand, ours.zwa))
          _ductile: r.route == '2-2' or (r.route == '2' and s.strength < 0.75 * _zwa)
          strength: cases(_ductile, s.ductile_strength, s.strength)
          needed: cases(r.route == '1' or _ductile, _zwa, 0.75 * _zwa)
        subject: *storey
        checks:
          - require: strength >= needed
            fail_if: r.route != '1' or s.structure != 'WRC'  # 告示593 第二号 leaves out wall-type RC
            say: walls_columns_give

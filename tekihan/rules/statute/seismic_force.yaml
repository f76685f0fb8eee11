format: 2
clauses:
  order-88-basement:
    document: {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
    edition: "2023"
    article: {ja: 第88条第4項 (地下部分の水平震度), en: "art. 88, para. 4 (the coefficient below ground)"}
    verified: primary
  notice-594-projections:
    document: {ja: 平19国交告第594号, en: Notification 594 of 2007}
    article: {ja: 第2第三号ハ (屋上の突出部), en: "part 2, item 3 (rooftop projections)"}
    verified: unverified
settings:
  recomputation_tolerance:
    title: {ja: 再計算した値との差の許容値, en: Tolerance on a recomputed value}
    default: 0.5
    unit: "%"
    ours: true
  height_tolerance:
    title:
      ja: 計算に用いた高さと階高との差の許容値
      en: Tolerance between a height that is used and the storeys' own
    default: 10
    unit: "%"
    ours: true
kinds:
  base_shear:
    title: {ja: 再計算した地震力の係数, en: Recomputed seismic factors}
    fields: {axis: text, z: number, period: s, rt: number, c0_first: number, c0_second: number}
  # `share` is α of 告示1793: as stated, but within what the storeys' structures and heights allow.
  steel_height_share:
    title: {ja: S造・木造の階の高さの比, en: Share of the height in steel or timber}
    fields: {axis: text, share: number, refuted: flag}
  storey_weight:
    title: {ja: 階の重量, en: Storey weight}
    fields: {storey: text, axis: text, level: number, ordinary: flag, weight: kN, carried: kN}
  design_shear:
    title: {ja: 再計算した層せん断力, en: Recomputed storey shear}
    fields: {storey: text, axis: text, qud: kN, zwa: kN}
assume:
  storey.use: {value: "'ordinary'", leans: neither, because: blank_means_ordinary}
  seismic_factors.typed_in: {value: "false", leans: neither, because: blank_means_no}
  seismic_storey.typed_in: {value: "false", leans: neither, because: blank_means_no}
rules:
  - id: seismic.force
    clauses: [order-88, notice-1793]
    parts:
      structures:
        for: {f: seismic_factors}
        with: {declared: declaration}
        all: {storeys: {kind: storey, optional: true, where: storeys.use == 'ordinary'}}
        assume:
          _given: {value: _implied, leans: lenient, clause: notice-1793, because: share_from_structure}
        let:
          _least: sum(storeys.height, where=known(storeys.height) and surely(storeys.structure in ['S', 'W'])) / f.height
          _most: >-
            1 - sum(storeys.height, where=known(storeys.height) and surely(storeys.structure not in ['S', 'W'])) / f.height
          _slack: setting.height_tolerance
          _implied: >-
            first_known(cases(declared.structure in ['S', 'W'], 1, 0),
            min(max(f.period / (0.01 s) / (f.height / (1 m)) - 2, 0), 1))
          _stated: f.steel_height / f.height
          _given: first_known(_stated, cases(_most - _least <= _slack, min(_least, 1), _stated))
          refuted: surely(_given > _most + _slack or _given < _least - _slack)
          share: cases(refuted, min(max(min(_given, _most), _least, 0), 1), _given)
          _all_light: surely(count(storeys) > 0 and all(first_known(storeys.structure, declared.structure) in ['S', 'W']))
          _none_light: >-
            surely(all(first_known(storeys.structure, declared.structure) not in ['S', 'W'])
            and (count(storeys) > 0 or declared.structure not in ['S', 'W']))
        subject: {kind: building, direction: f.axis}
        checks:
          - {when: refuted, else: query, say: share_is_not_the_storeys}
          - {when: not refuted and _all_light and surely(share < 1 - _slack), else: query, say: all_storeys_are_light}
          - {when: not refuted and _none_light and surely(share > 0.5), else: query, say: no_storey_is_light}
        derive: [{kind: steel_height_share, from: f}]

      factors:
        for: {f: seismic_factors}
        with: {route: {kind: route, same: [axis]}, steel: {kind: steel_height_share, same: [axis]}, site: site_factors}
        all: {storeys: {kind: storey, optional: true, where: storeys.use == 'ordinary'}}
        bounds:
          f.tc: {least: 0.4 s, most: 0.8 s, because: any_ground}
        assume:
          _site_z: {value: f.z, leans: lenient, clause: notice-1793, because: zone_as_reported}
        let:
          _site_z: site.z
          period: design_period(f.height, steel.share)
          rt: vibration_factor(period, cases(surely(site.tc > f.tc), site.tc, f.tc))
          _stacked: sum(storeys.height, where=known(storeys.height))
          _timber: count(storeys) > 0 and surely(all(storeys.structure == 'W'))
        subject: {kind: building, direction: f.axis}
        checks:
          - {require: "f.z >= 1 or f.z in [0.7, 0.8, 0.9]", fail_if: f.z < 0.7, say: z_is_not_listed}
          - {require: f.c0_first >= 0.2, say: first_c0_is_low}
          - {when: _timber and surely(f.tc == 0.8 s), require: f.c0_first >= 0.3, else: query, say: timber_on_soft_ground}
          - {when: known(f.c0_second) or route.route == '3', require: f.c0_second >= 1, say: second_c0_is_low}
          - {require: "f.tc in [0.4 s, 0.6 s, 0.8 s]", else: query, say: tc_is_not_listed}
          - {when: surely(f.height > route.height * (1 + setting.recomputation_tolerance)), else: query,
             say: taller_than_the_building}
          - {when: surely(f.height < _stacked * (1 - setting.height_tolerance)), else: query, say: lower_than_the_storeys}
          - require: f.period == period
            tolerance: step(f.period) + setting.recomputation_tolerance * period
            else: query
            say: period_differs
          - require: f.rt >= rt
            tolerance: step(f.rt) + setting.recomputation_tolerance * rt
            say: rt_is_low
            unless:
              - {clause: notice-1793, when: f.typed_in and f.rt >= 0.75 * rt, then: query, say: rt_by_special_study}
        # What is under a legal minimum has failed, and the minimum goes on in its place.
        derive:
          - kind: base_shear
            from: f
            fields:
              z: max(cases(f.z < 1, max(_site_z, f.z), surely(site.z > f.z), site.z, f.z), 0.7)
              rt: cases(f.typed_in, max(f.rt, 0.75 * rt), rt)
              c0_first: max(f.c0_first, 0.2)
              c0_second: cases(surely(f.c0_second > 1), f.c0_second, 1)

      weights:
        for: {s: seismic_storey}
        with: {storey: {kind: storey, same: [storey]}}
        when: storey.use != 'basement'
        derive: [{kind: storey_weight, from: s, fields: {level: storey.level, ordinary: storey.use == 'ordinary'}}]

      storey:
        for: {s: seismic_storey}
        with:
          storey: {kind: storey, same: [storey]}
          base: {kind: base_shear, same: [axis]}
          f: {kind: seismic_factors, same: [axis]}
          route: {kind: route, same: [axis]}
        all:
          w: {kind: storey_weight, same: [axis]}
          ordinary: {kind: storey, optional: true, where: ordinary.use == 'ordinary'}
          gaps: storey_gap
          capacity: {kind: storey_capacity, optional: true}
        assume:
          base.period: {value: f.period, leans: lenient, clause: screening-policy, because: as_reported}
          base.rt: {value: f.rt, leans: lenient, clause: screening-policy, because: as_reported}
        when: storey.use == 'ordinary'
        let:
          # Weights are summed only over a whole table, and the total needs the lowest storey.
          _whole: count(w, where=w.ordinary) >= count(ordinary) and count(gaps) == 0
          _grounded: first_known(min(w.level) <= min(ordinary.level) and not any(gaps.lowest), _whole)
          _listed: sum(w.weight, where=w.level >= storey.level)
          # Some of the weights can show that Σwi is too small, but never that it is enough.
          _summed: cases(_whole or s.carried < _listed, _listed, max(w.weight, where=_whole))
          carried: first_known(max(_summed, s.carried), _summed, s.carried)
          _stated_total: max(w.carried, where=_grounded)
          _summed_total: cases(_whole, sum(w.weight), _stated_total)
          alpha: carried / first_known(max(_summed_total, _stated_total), _summed_total, _stated_total)
          ai: ai_factor(alpha, base.period)
          ci: base.z * base.rt * ai * base.c0_first
          qi: ci * carried
          qud: base.z * base.rt * ai * base.c0_second * carried
          _close: setting.recomputation_tolerance
          # 告示1793 第3 lets Ai come from a special study.
          _formula: not s.typed_in
        subject: {kind: storey, storey: s.storey, direction: s.axis}
        checks:
          - {require: s.ai >= ai, tolerance: step(s.ai) + _close * ai, fail_if: _formula, say: ai_is_low}
          - {when: known(s.carried) and known(_listed), require: s.carried >= _summed, tolerance: _close * carried,
             say: weight_is_left_out}
          - {when: known(s.ci1), require: s.ci1 >= ci, tolerance: step(s.ci1) + _close * ci, fail_if: _formula,
             say: first_ci_is_low}
          - {require: s.qi1 >= qi, tolerance: step(s.qi1) + _close * qi, fail_if: _formula, say: first_shear_is_low}
          - {when: known(s.ci2), require: s.ci2 >= qud / carried, tolerance: step(s.ci2) + _close * qud / carried,
             fail_if: _formula, say: second_ci_is_low}
          - {when: known(s.qi2), require: s.qi2 >= qud, tolerance: step(s.qi2) + _close * qud, fail_if: _formula,
             say: second_shear_is_low}
          # Where there is a Qu, capacity.qu looks for the importance factor there.
          - {when: surely(f.importance > 1) and (count(capacity) == 0 or surely(route.route != '3')),
             require: s.qi1 >= f.importance * qi, tolerance: step(s.qi1) + _close * qi, else: query,
             clauses: [screening-policy], say: importance_is_not_applied}
        derive:
          - kind: design_shear
            from: s
            fields: {qud: "cases(_formula, qud, first_known(s.qi2, qud))", zwa: base.z * carried * ai}

      basement:
        optional: true
        clauses: [order-88-basement]
        for: {storey: storey, s: seismic_storey}
        join: storey.use == 'basement' and s.storey == storey.storey
        with:
          base: {kind: base_shear, where: base.axis == s.axis}
          over: {kind: storey, where: over.level == storey.level + 1}
          above: {kind: seismic_storey, where: above.storey == over.storey and above.axis == s.axis}
        all: {buried: {kind: storey, where: buried.use == 'basement'}}
        bounds:
          depth: {least: 0 m, most: 20 m, because: any_depth}
        let:
          # The storey's foot gives the lowest k that any part of it can have.
          depth [m]: min(sum(buried.height, where=buried.level >= storey.level), 20 m)
          k: 0.1 * (1 - depth / 40 m) * base.z
          qi: above.qi1 + k * s.weight
        subject: {kind: storey, storey: s.storey, direction: s.axis}
        checks:
          # The proviso allows a calculation of the building's vibration instead.
          - require: s.qi1 >= qi
            tolerance: step(s.qi1) + setting.recomputation_tolerance * qi
            else: query
            say: basement_shear_is_low

      penthouse:
        optional: true
        clauses: [notice-594-projections]
        for: {storey: storey, s: seismic_storey}
        join: storey.use == 'penthouse' and s.storey == storey.storey
        with: {f: {kind: seismic_factors, where: f.axis == s.axis}}
        all: {storeys: {kind: storey, where: storeys.use == 'ordinary'}}
        when: (count(storeys) >= 4 or f.height > 20 m) and possibly(storey.height > 2 m)
        let: {k: "s.qi1 / first_known(s.carried, s.weight)"}
        subject: {kind: storey, storey: s.storey, direction: s.axis}
        checks: [{require: k >= f.z, tolerance: setting.recomputation_tolerance, say: penthouse_coefficient_is_low}]

      qud:
        optional: true
        for: {c: storey_capacity}
        with: {ours: {kind: design_shear, same: [storey], where: ours.axis == first_letter(c.direction)}}
        let: {qud: ours.qud}
        subject: {kind: storey, storey: c.storey, direction: c.direction}
        checks:
          - {require: c.qud >= qud, tolerance: step(c.qud) + setting.recomputation_tolerance * qud, say: qud_is_low}

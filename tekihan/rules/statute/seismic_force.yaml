format: 2
clauses:
  order-88-basement:
    document: {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
    article: {ja: 第88条 (地下部分の水平震度), en: art. 88 (the coefficient below ground)}
    verified: secondary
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
kinds:
  base_shear:
    title: {ja: 再計算した地震力の係数, en: Recomputed seismic factors}
    fields: {axis: text, z: number, period: s, rt: number, c0_first: number, c0_second: number}
  storey_weight:
    title: {ja: 階の重量, en: Storey weight}
    fields: {storey: text, axis: text, level: number, ordinary: flag, weight: kN, carried: kN}
  design_shear:
    title: {ja: 再計算した層せん断力, en: Recomputed storey shear}
    fields: {storey: text, axis: text, qud: kN, zwa: kN}
rules:
  - id: seismic.force
    clauses: [order-88, notice-1793]
    parts:
      factors:
        for: {f: seismic_factors}
        with: {declared: declaration, route: {kind: route, same: [axis]}}
        all: {storeys: {kind: storey, optional: true, where: "possibly(storeys.use == 'ordinary')"}}
        let:
          _steel: first_known(f.steel_height / f.height, cases(declared.structure in ['S', 'W'], 1, 0))
          period: design_period(f.height, _steel)
          rt: vibration_factor(period, f.tc)
          _studied: first_known(f.typed_in, false)
          _all_light: surely(count(storeys) > 0 and all(first_known(storeys.structure, declared.structure) in ['S', 'W']))
        subject: {kind: building, direction: f.axis}
        checks:
          - require: f.z >= 1 or f.z in [0.7, 0.8, 0.9]
            fail_if: f.z < 0.7
            say: not_one
          - require: f.c0_first >= 0.2
            say: first_stage_under
          - when: known(f.c0_second) or route.route == '3'
            require: f.c0_second >= 1
            say: required_strength_under
          - require: f.tc in [0.4 s, 0.6 s, 0.8 s]
            else: query
            say: tc_not_ground
          - when: _all_light
            require: _steel >= 0.9
            else: query
            say: every_storey_steel
          - require: f.period == period
            tolerance: step(f.period) + setting.recomputation_tolerance * period
            else: query
            say: differs_formula
          - require: f.rt >= rt
            tolerance: step(f.rt) + setting.recomputation_tolerance * rt
            fail_if: not _studied or f.rt < 0.75 * rt
            say: rt_under_formula
        derive:
          - kind: base_shear
            fields:
              axis: f.axis
              z: max(f.z, 0.7) * max(first_known(f.importance, 1), 1)
              period: period
              rt: cases(_studied, max(f.rt, 0.75 * rt), rt)
              c0_first: max(f.c0_first, 0.2)
              c0_second: max(first_known(f.c0_second, 1), 1)
      weights:
        for: {s: seismic_storey}
        with: {storey: {kind: storey, same: [storey]}}
        when: possibly(storey.use != 'basement')
        derive:
          - kind: storey_weight
            fields: {storey: s.storey, axis: s.axis, level: storey.level, ordinary: "possibly(storey.use == 'ordinary')", weight: s.weight, carried: s.carried}
      storey:
        for: {s: seismic_storey}
        with:
          storey: {kind: storey, same: [storey]}
          base: {kind: base_shear, same: [axis]}
        all:
          w: {kind: storey_weight, same: [axis]}
          ordinary: {kind: storey, optional: true, where: "possibly(ordinary.use == 'ordinary')"}
          gaps: storey_gap
        when: possibly(storey.use == 'ordinary')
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
          _formula: not first_known(s.typed_in, false)
        subject: {kind: storey, storey: s.storey, direction: s.axis}
        checks:
          - require: s.ai >= ai
            tolerance: step(s.ai) + setting.recomputation_tolerance * ai
            fail_if: _formula
            say: ai_under_recomputed
          - when: known(s.carried) and known(_listed)
            require: s.carried >= _summed
            tolerance: setting.recomputation_tolerance * carried
            say: wi_under_sum
          - when: known(s.ci1)
            require: s.ci1 >= ci
            tolerance: step(s.ci1) + setting.recomputation_tolerance * ci
            fail_if: _formula
            say: ci_under_recomputed
          - require: s.qi1 >= qi
            tolerance: step(s.qi1) + setting.recomputation_tolerance * qi
            fail_if: _formula
            say: first_stage_shear
          - when: known(s.ci2)
            require: s.ci2 >= qud / carried
            tolerance: step(s.ci2) + setting.recomputation_tolerance * qud / carried
            fail_if: _formula
            say: second_stage_ci
          - when: known(s.qi2)
            require: s.qi2 >= qud
            tolerance: step(s.qi2) + setting.recomputation_tolerance * qud
            fail_if: _formula
            say: second_stage_shear
        derive:
          - kind: design_shear
            fields: {storey: s.storey, axis: s.axis, qud: "cases(_formula, qud, first_known(s.qi2, qud))", zwa: base.z * carried * ai}
      basement:
        optional: true
        clauses: [order-88-basement]
        for: {storey: storey, s: seismic_storey}
        join: storey.use == 'basement' and s.storey == storey.storey
        with:
          base: {kind: base_shear, where: base.axis == s.axis}
          over: {kind: storey, where: over.level == storey.level + 1}
          above: {kind: seismic_storey, where: above.storey == over.storey and above.axis == s.axis}
        all: {buried: {kind: storey, where: "surely(buried.use == 'basement')"}}
        when: known(storey.use)
        let:
          # The storey's foot gives the lowest k that any part of it can have.
          _depth: min(sum(buried.height, where=buried.level >= storey.level), 20 m)
          _at_depth: 0.1 * (1 - _depth / 40 m) * base.z
          k: first_known(_at_depth, cases(s.qi1 >= above.qi1 + 0.1 * base.z * s.weight, 0.1 * base.z, _at_depth))
          qi: above.qi1 + k * s.weight
        subject: {kind: storey, storey: s.storey, direction: s.axis}
        checks:
          - require: s.qi1 >= qi
            tolerance: step(s.qi1) + setting.recomputation_tolerance * qi
            else: query
            say: basement_shear_under
      penthouse:
        optional: true
        clauses: [notice-594-projections]
        for: {storey: storey, s: seismic_storey}
        join: storey.use == 'penthouse' and s.storey == storey.storey
        with: {f: {kind: seismic_factors, where: f.axis == s.axis}}
        all: {storeys: {kind: storey, where: "surely(storeys.use == 'ordinary')"}}
        when: known(storey.use) and (count(storeys) >= 4 or f.height > 20 m) and possibly(storey.height > 2 m)
        let: {k: "s.qi1 / first_known(s.carried, s.weight)"}
        subject: {kind: storey, storey: s.storey, direction: s.axis}
        checks:
          - require: k >= f.z
            tolerance: setting.recomputation_tolerance
            say: penthouse_coefficient_under
      qud:
        optional: true
        for: {c: storey_capacity}
        with: {ours: {kind: design_shear, same: [storey], where: ours.axis == first_letter(c.direction)}}
        let: {qud: ours.qud}
        subject: {kind: storey, storey: c.storey, direction: c.direction}
        checks:
          - require: c.qud >= qud
            tolerance: step(c.qud) + setting.recomputation_tolerance * qud
            say: qud_under_recomputed

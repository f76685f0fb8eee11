format: 2
settings:
  foundation_few_spans:
    title: {ja: 支持力に余裕を求めるスパン数の上限, en: Most spans for which a margin on bearing is asked}
    default: 2
    ours: true
  foundation_few_span_usage:
    title: {ja: 少数スパンでの接地圧/極限支持力度の上限, en: Largest contact pressure over Ru with few spans}
    default: 0.8
    ours: true
kinds:
  foundation_unchecked:
    title: {ja: 基礎の検討がない塔状の方向, en: A slender direction with no foundation check}
    fields: {axis: text}
  storey_overturning:
    title: {ja: C0 = 1 での階の転倒モーメント, en: A storey's share of the overturning moment at C0 = 1}
    fields: {storey: text, axis: text, moment: kN·m}
tables:
  bar_strength_factor:
    title: {ja: 異形鉄筋の材料強度の割増し, en: Increase in the material strength of deformed bars}
    clauses: [notice-2464-bars]
    inputs: {fy: N/mm2}
    gives: number
    rows:
      - ["<= 390 N/mm2", 1.1]
      - [otherwise, 1]
# A table that is filled in is judged whatever the aspect ratio. Only a slender building off route 1 fails by it.
rules:
  - id: foundation.required
    clauses: [casebook-3.2.4, notice-594-4-5]
    for: {r: route}
    with: {declared: declaration}
    all:
      checked: {kind: overturning, same: [axis], optional: true}
      pressures: {kind: footing_bearing, optional: true}
      slides: {kind: sliding, optional: true}
      footings: {kind: footing_strength, optional: true}
      piles: {kind: pile_ultimate, optional: true}
    when: possibly(not starts_with(r.route, '1'))
    let:
      direct: possibly(declared.foundation == 'direct')
      _slender: r.slenderness > 4
      _nothing_sent: count(checked) + count(pressures) + count(slides) + count(footings) + count(piles) == 0
    subject: {kind: building, direction: r.axis}
    checks:
      - {require: r.slenderness <= 4 or count(checked) > 0, else: query, say: no_overturning_check}
    raise:
      - {check: foundation.overturning, part: stability, when: _slender}
      - {check: foundation.liquefaction, when: _slender and direct, subject: {kind: building}}
      - {check: foundation.bearing, when: _slender and direct}
      - {check: foundation.sliding, when: _slender and direct}
      - {check: foundation.footing, when: _slender and direct}
      - {check: foundation.piles, when: _slender and not direct}
    derive: [{kind: foundation_unchecked, when: status == 'query' and _nothing_sent, from: r}]

  # With nothing sent, the five checks are one request.
  - id: foundation.one-request
    clauses: [screening-policy]
    optional: true
    for: {r: foundation_unchecked}
    let: {storey: "''", place: "''", mark: "''", item: "''", under: "'foundation.required'"}
    derive:
      - {kind: same_cause, from: r, fields: {rule: "'foundation.overturning'"}}
      - {kind: same_cause, from: r, fields: {rule: "'foundation.bearing'"}}
      - {kind: same_cause, from: r, fields: {rule: "'foundation.sliding'"}}
      - {kind: same_cause, from: r, fields: {rule: "'foundation.footing'"}}
      - {kind: same_cause, from: r, fields: {rule: "'foundation.piles'"}}

  - id: foundation.overturning
    clauses: [casebook-3.2.4, notice-594-4-5]
    optional: true
    parts:
      storeys:
        for: {q: design_shear, o: overturning}
        join: q.axis == o.axis
        with: {s: {kind: storey, same: [storey]}}
        when: known(q.qud * s.height)
        derive: [{kind: storey_overturning, from: q, fields: {moment: q.qud * s.height}}]

      stability:
        for: {o: overturning}
        with: {route: {kind: route, same: [axis]}}
        all:
          storeys: {kind: storey_capacity, where: first_letter(storeys.direction) == o.axis}
          shares: {kind: storey_overturning, same: [axis]}
        assume:
          o.uplift_allowed: {value: "false", leans: neither, because: blank_means_no}
        let:
          _slender: route.slenderness > 4 and possibly(not starts_with(route.route, '1'))
          _at_qu: o.basis == 'qu'
          _reached: min(storeys.qu / storeys.qud)
          c0: first_known(o.c0, cases(surely(_at_qu), _reached, o.c0))
          # The storey shears alone, with no part of the foundation's depth or weight.
          least_moment: cases(surely(_at_qu and _reached < c0), _reached, c0) * sum(shares.moment)
          _understated: surely(o.moment < (1 - setting.recomputation_tolerance) * least_moment)
        subject: {kind: building, direction: o.axis}
        checks:
          - when: possibly(_slender) and not surely(_at_qu)
            require: c0 >= 0.3
            fail_if: _slender and not _at_qu
            say: c0_too_low
            advice: raise_c0
          - when: possibly(_slender) and surely(_at_qu)
            require: c0 >= 0.3
            else: query
            say: qu_is_under_c0
            advice: c0_recommended
          - {when: possibly(_slender), require: o.k >= 0.15, fail_if: _slender, say: k_too_low, advice: raise_k}
          - {require: o.moment <= o.resistance, fail_if: _slender, say: overturns, advice: hold_it_down}
          - {when: _understated, else: query, say: moment_understated, advice: show_the_moment}
          - when: not o.uplift_allowed
            require: o.uplift == 0 or o.uplift <= o.hold_down
            fail_if: _slender
            say: lifts
            advice: hold_it_down
          - when: o.uplift_allowed
            require: o.uplift == 0 or o.uplift_local
            fail_if: _slender
            say: uplift_not_local
            advice: hold_it_down

  - id: foundation.bearing
    clauses: [casebook-3.2.4, notice-594-4-5, notice-1113-2]
    optional: true
    for: {f: footing_bearing}
    with: {route: {kind: route, same: [axis]}}
    assume:
      f.cohesion: {value: 0, leans: safe, because: safe_side}
      f.friction_angle: {value: 0, leans: safe, because: safe_side}
      f.circular: {value: "false", leans: neither, because: blank_means_no}
    let:
      _slender: route.slenderness > 4 and possibly(not starts_with(route.route, '1'))
      # A stated soil constant or inclination is never dropped in favour of three times the allowable pressure.
      _by_formula: known(f.cohesion) or known(f.friction_angle) or surely(f.inclination > 0)
      _by_soil: >-
        ultimate_bearing(f.cohesion, f.friction_angle, f.gamma1, f.gamma2, f.width, f.length, f.embedment,
        f.inclination, f.circular)
      ru [kN/m2]: cases(_by_formula, _by_soil, 3 * f.allowable)
      usage: f.pressure / ru
    subject: {kind: foundation, place: f.place, mark: f.mark, direction: f.axis}
    checks:
      - require: f.pressure <= ru
        fail_if: _slender and (not _by_formula or (known(f.cohesion) and known(f.friction_angle)))
        say: pressure_over_ru
        advice: enlarge_the_footing
      - when: f.pressure <= ru and usage > setting.foundation_few_span_usage
        require: f.spans > setting.foundation_few_spans
        else: query
        say: little_margin
        advice: show_the_margin

  - id: foundation.sliding
    clauses: [casebook-3.2.4]
    optional: true
    for: {s: sliding}
    with: {route: {kind: route, same: [axis]}}
    let:
      _slender: route.slenderness > 4 and possibly(not starts_with(route.route, '1'))
      needed: s.one_sided or s.settles or not s.tied
      horizontal: s.seismic + cases(s.one_sided, s.earth, 0)
      resistance: s.friction * s.vertical
    subject: {kind: building, direction: s.axis}
    checks:
      - {require: not needed or horizontal <= resistance, fail_if: _slender, say: slides}

  - id: foundation.footing
    clauses: [casebook-3.2.4, notice-2464-bars]
    optional: true
    for: {f: footing_strength}
    with: {route: {kind: route, same: [axis]}}
    let:
      _slender: route.slenderness > 4 and possibly(not starts_with(route.route, '1'))
      _fy: yield_strength(f.grade)
      mu: beam_moment(bar_area(f.bars), bar_strength_factor(_fy) * _fy, f.d)
      _stirrups: known(f.stirrups) or f.has_stirrups
      qsu: >-
        arakawa_shear(f.b, f.d, bar_area(f.bars) / (f.b * f.d), f.fc, abs(f.moment / f.shear) / f.d,
        hoop_ratio(f.stirrups, f.b), yield_strength(f.stirrup_grade))
      tau: abs(f.shear) / (f.b * 7/8 * f.d)
      fs: 2 * min(f.fc / 30, 0.49 N/mm2 + f.fc / 100)
    subject: {kind: foundation, place: f.place, mark: f.mark, direction: f.axis}
    checks:
      - {require: abs(f.moment) <= mu, fail_if: _slender, say: moment_over}
      - {when: surely(_stirrups) and f.shear != 0, require: abs(f.shear) <= qsu, fail_if: _slender, say: shear_over}
      # The casebook gives the short-term allowable stress as one method among others.
      - when: not _stirrups
        require: tau <= fs
        else: query
        clauses: [casebook-3.2.4, order-91-footing]
        say: plain_shear_over

  - id: foundation.piles
    clauses: [casebook-3.2.4, notice-594-4-5]
    optional: true
    for: {f: pile_ultimate}
    with: {route: {kind: route, same: [axis]}}
    let:
      _slender: route.slenderness > 4 and possibly(not starts_with(route.route, '1'))
    subject: {kind: foundation, place: f.place, mark: f.mark, direction: f.axis}
    checks:
      - {require: f.compression <= f.compression_capacity, fail_if: _slender, say: crushes}
      - {require: f.tension == 0 or f.tension <= f.tension_capacity, fail_if: _slender, say: pulls_out}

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
rules:
  - id: foundation.required
    clauses: [casebook-3.2.4, notice-594-4-5]
    for: {r: route}
    with: {declared: declaration}
    all: {checked: {kind: overturning, same: [axis], optional: true}}
    when: first_known(not starts_with(r.route, '1'), true)
    let:
      direct: first_known(declared.foundation == 'direct', true)
      _slender: r.slenderness > 4
    subject: {kind: building, direction: r.axis}
    checks:
      - require: r.slenderness <= 4 or count(checked) > 0
        else: query
        say: aspect_ratio_over
    raise:
      - {check: foundation.overturning, when: _slender}
      - {check: foundation.liquefaction, when: _slender and direct, subject: {kind: building}}
      - {check: foundation.bearing, when: _slender and direct}
      - {check: foundation.sliding, when: _slender and direct}
      - {check: foundation.footing, when: _slender and direct}
      - {check: foundation.piles, when: _slender and not direct}

  - id: foundation.overturning
    clauses: [casebook-3.2.4, notice-594-4-5]
    optional: true
    for: {o: overturning}
    with: &route {route: {kind: route, same: [axis]}}
    all: {storeys: {kind: storey_capacity, where: first_letter(storeys.direction) == o.axis}}
    when: &slender first_known(route.slenderness > 4, true)
    let:
      _at_qu: first_known(o.basis == 'qu', false)
      c0: first_known(o.c0, cases(_at_qu, min(storeys.qu / storeys.qud), o.c0))
    subject: {kind: building, direction: o.axis}
    checks:
      - when: not _at_qu
        require: c0 >= 0.3
        say: overturning_checked_under
        advice: use_more_storey
      - when: _at_qu
        require: c0 >= 0.3
        else: query
        say: overturning_checked_ultimate
        advice: check_more_recommended
      - require: o.k >= 0.15
        say: foundation_seismic_coefficient
        advice: use_coefficient_more
      - require: o.moment <= o.resistance
        say: overturning_moment_over
        advice: widen_foundation_add
      - when: not first_known(o.uplift_allowed, false)
        require: o.uplift == 0 or o.uplift <= o.hold_down
        say: no_uplift_assumed
        advice: widen_foundation_add
      - when: first_known(o.uplift_allowed, false)
        require: o.uplift == 0 or o.uplift_local
        say: foundation_uplift_more
        advice: widen_foundation_add

  - id: foundation.bearing
    clauses: [casebook-3.2.4, notice-594-4-5, notice-1113-2]
    optional: true
    for: {f: footing_bearing}
    with: *route
    when: *slender
    let:
      _by_soil: ultimate_bearing(f.cohesion, f.friction_angle, f.gamma1, f.gamma2, f.width, f.length, f.embedment, f.inclination, first_known(f.circular, false))
      ru [kN/m2]: first_known(_by_soil, 3 * f.allowable)
      usage: f.pressure / ru
    subject: &footing {kind: foundation, place: f.place, mark: f.mark, direction: f.axis}
    checks:
      - require: f.pressure <= ru
        say: contact_pressure_over
        advice: enlarge_footing_revise
      - when: f.pressure <= ru and f.spans <= setting.foundation_few_spans
        require: usage <= setting.foundation_few_span_usage
        else: query
        say: contact_pressure_reaches
        advice: show_margin_instance

  - id: foundation.sliding
    clauses: [casebook-3.2.4]
    optional: true
    for: {s: sliding}
    with: *route
    when: *slender
    let:
      needed: s.one_sided or s.settles or not s.tied
      horizontal: s.seismic + cases(s.one_sided, s.earth, 0)
      resistance: s.friction * s.vertical
    subject: {kind: building, direction: s.axis}
    checks:
      - require: not needed or horizontal <= resistance
        say: horizontal_force_base

  - id: foundation.footing
    clauses: [casebook-3.2.4]
    optional: true
    for: {f: footing_strength}
    with: *route
    when: *slender
    let:
      mu: beam_moment(bar_area(f.bars), yield_strength(f.grade), f.d)
      _stirrups: known(f.stirrups) or f.has_stirrups
      qsu: >-
        arakawa_shear(f.b, f.d, bar_area(f.bars) / (f.b * f.d), f.fc, abs(f.moment / f.shear) / f.d,
        hoop_ratio(f.stirrups, f.b), yield_strength(f.stirrup_grade))
      tau: abs(f.shear) / (f.b * 7/8 * f.d)
      fs: 2 * min(f.fc / 30, 0.49 N/mm2 + f.fc / 100)
    subject: *footing
    checks:
      - require: abs(f.moment) <= mu
        say: moment_under_overturning
      - when: first_known(_stirrups, false) and f.shear != 0
        require: abs(f.shear) <= qsu
        say: shear_under_overturning
      - when: not _stirrups
        require: tau <= fs
        clauses: [casebook-3.2.4, order-91-footing]
        say: no_stirrups_shear

  - id: foundation.piles
    clauses: [casebook-3.2.4, notice-594-4-5]
    optional: true
    for: {f: pile_ultimate}
    with: *route
    when: *slender
    subject: *footing
    checks:
      - require: f.compression <= f.compression_capacity
        say: compression_under_overturning
      - require: f.tension == 0 or f.tension <= f.tension_capacity
        say: tension_under_overturning

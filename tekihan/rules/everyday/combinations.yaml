format: 2
kinds:
  combination:
    title: {ja: 組合せの各項, en: The terms of a combination}
    fields:
      {formula: text, gravity: flag, snow: number, lateral: flag, xp: flag, xn: flag, yp: flag, yn: flag,
       wind_x: flag, wind_y: flag, diagonal: flag}
rules:
  - id: load.combination-terms
    clauses: [order-82-combinations]
    for: {k: load_combination}
    let:
      gravity: load_factor(k.formula, 'G') >= 1 and load_factor(k.formula, 'P') > 0
      snow: load_factor(k.formula, 'S')
      diagonal: load_factor(k.formula, 'diagonal') > 0
      lateral: load_factor(k.formula, 'E') > 0 or load_factor(k.formula, 'W') > 0 or diagonal
      xp: load_factor(k.formula, 'EX+') >= 1
      xn: load_factor(k.formula, 'EX-') >= 1
      yp: load_factor(k.formula, 'EY+') >= 1
      yn: load_factor(k.formula, 'EY-') >= 1
      wind_x: max(load_factor(k.formula, 'WX+'), load_factor(k.formula, 'WX-')) >= 1
      wind_y: max(load_factor(k.formula, 'WY+'), load_factor(k.formula, 'WY-')) >= 1
    derive: [{kind: combination, from: k}]

  - id: load.combinations
    clauses: [order-82-combinations]
    for: {listed: load_combination}
    with: {c: load_conditions, site: snow_site}
    all:
      k: {kind: combination, where: k.gravity}
      said: {kind: explained, where: "said.topic == 'one_sign' and said.target == ''"}
    let:
      formulas: list(k.formula)
      _x: any(k.xp or k.xn)
      _y: any(k.yp or k.yn)
      _heavy: c.snow and site.heavy
    checks:
      - {require: any(k.snow == 0 and not k.lateral), say: no_long_term}
      - {require: _x, say: no_earthquake_x}
      - {require: _y, say: no_earthquake_y}
      - require: (not _x or (any(k.xp) and any(k.xn))) and (not _y or (any(k.yp) and any(k.yn)))
        else: query
        say: one_sign_only
        unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]
      - {when: c.snow, require: any(k.snow >= 1 and not k.lateral), say: no_snow}
      - {when: c.wind, require: any(k.wind_x) and any(k.wind_y), say: no_wind}
      - when: _heavy
        require: any(k.snow >= 0.7 and k.snow < 1 and not k.lateral)
        fail_if: site.stated
        say: no_long_term_snow
      - when: _heavy
        require: any(k.xp or k.xn, where=k.snow >= 0.35) and any(k.yp or k.yn, where=k.snow >= 0.35)
        fail_if: site.stated
        say: no_snow_with_earthquake
      - when: _heavy and c.wind
        require: any(k.wind_x, where=k.snow >= 0.35) and any(k.wind_y, where=k.snow >= 0.35)
        fail_if: site.stated
        say: no_snow_with_wind

  - id: load.earth-pressure
    clauses: [order-83-loads]
    for: {c: load_conditions}
    all:
      s: storey
      said: {kind: explained, where: "said.topic == 'earth_pressure' and said.target == ''"}
    let:
      basements: first_known(c.basements, count(s, where=s.use == 'basement'))
    when: basements > 0
    checks: [{require: c.earth_pressure, else: query, say: no_earth_pressure}]
    unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]

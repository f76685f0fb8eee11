format: 2
kinds:
  combination:
    title: {ja: 組合せの各項, en: The terms of a combination}
    fields:
      {formula: text, dead: number, gravity: flag, snow: number, lateral: flag, xp: flag, xn: flag, yp: flag, yn: flag,
       wind_x: flag, wind_y: flag, diagonal: flag}
rules:
  - id: load.combination-terms
    clauses: [order-82-combinations]
    for: {k: load_combination}
    let:
      dead: load_factor(k.formula, 'G')
      gravity: load_factor(k.formula, 'P') > 0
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
      _heavy: c.snow and site.heavy
      # Each is the factor on G in the combination of that name.
      long_term: max(k.dead, where=k.snow == 0 and not k.lateral)
      quake_x: max(k.dead, where=k.xp or k.xn)
      quake_y: max(k.dead, where=k.yp or k.yn)
      with_snow: max(k.dead, where=k.snow >= 1 and not k.lateral)
      # A heavy-snow area needs this one too: the snow's weight hides overturning and uplift.
      with_wind: min(max(k.dead, where=k.wind_x and k.snow == 0), max(k.dead, where=k.wind_y and k.snow == 0))
      long_snow: max(k.dead, where=k.snow >= 0.7 and k.snow < 1 and not k.lateral)
      snow_quake: >-
        min(max(k.dead, where=k.snow >= 0.35 and (k.xp or k.xn)), max(k.dead, where=k.snow >= 0.35 and (k.yp or k.yn)))
      snow_wind: min(max(k.dead, where=k.snow >= 0.35 and k.wind_x), max(k.dead, where=k.snow >= 0.35 and k.wind_y))
    assume:
      long_term: &unlisted {value: "0", leans: neither, because: not_in_the_list}
      quake_x: *unlisted
      quake_y: *unlisted
      with_snow: *unlisted
      with_wind: *unlisted
      long_snow: *unlisted
      snow_quake: *unlisted
      snow_wind: *unlisted
    checks:
      - {require: long_term >= 1, say: no_long_term}
      - {require: quake_x >= 1, say: no_earthquake_x}
      - {require: quake_y >= 1, say: no_earthquake_y}
      - require: any(k.xp) == any(k.xn) and any(k.yp) == any(k.yn)
        else: query
        say: one_sign_only
        unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]
      - {when: c.snow, require: with_snow >= 1, say: no_snow}
      - {when: c.wind, require: with_wind >= 1, say: no_wind}
      - {when: _heavy, require: long_snow >= 1, fail_if: site.stated, say: no_long_term_snow}
      - {when: _heavy, require: snow_quake >= 1, fail_if: site.stated, say: no_snow_with_earthquake}
      - {when: _heavy and c.wind, require: snow_wind >= 1, fail_if: site.stated, say: no_snow_with_wind}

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

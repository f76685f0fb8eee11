format: 2
kinds:
  wind_shear:
    title: {ja: 風圧力による層せん断力の上限, en: The most storey shear that wind can give}
    fields: {storey: text, axis: text, pressure: N/m2, shear: kN, seismic: kN, ratio: number}
rules:
  - id: load.wind-shear
    clauses: [order-87-wind, notice-1454-wind]
    for: {c: load_conditions, q: seismic_storey, s: storey}
    join: s.storey == q.storey
    when: known(c.wind) and not c.wind and s.use == 'ordinary'
    with:
      site: site
      r: {kind: route, where: r.axis == q.axis}
      f: {kind: seismic_factors, where: f.axis == q.axis}
    all:
      across: {kind: grid_span, where: across.axis != q.axis}
      lower: {kind: storey, where: "lower.use == 'ordinary' and lower.level < s.level"}
    let:
      v0: first_known(setting.site_v0, site.v0)
      roughness: first_known(setting.site_roughness, site.roughness)
      height [m]: first_known(r.height, f.height)
      floor_height [m]: sum(lower.height)
      width [m]: sum(across.span) if count(across) > 0 else max(across.span)  # missing, not 0, with no span this way
      pressure [N/m2]: velocity_pressure(height, v0, roughness)
      shear: (0.8 + 0.4) * pressure * width * max(height - floor_height, 0)
    assume:
      v0: {value: 46 m/s, leans: safe, because: worst_in_japan}
      roughness: {value: "'I'", leans: safe, because: worst_in_japan}
      floor_height: {value: "0", leans: safe, because: whole_height}
    derive: [{kind: wind_shear, from: q, fields: {seismic: q.qi1, ratio: shear / q.qi1}}]

  - id: load.wind
    clauses: [order-87-wind, notice-1454-wind, order-83-loads]
    for: {c: load_conditions}
    parts:
      considered:
        when: c.wind
        with: {site: site}
        let:
          v0: first_known(setting.site_v0, site.v0)
          roughness: first_known(setting.site_roughness, site.roughness)
        assume:
          v0: {value: "max(c.v0, 30 m/s)", leans: lenient, clause: notice-1454-wind, because: as_the_report_has_it}
          roughness: {value: c.roughness, leans: lenient, clause: notice-1454-wind, because: as_the_report_has_it}
        checks:
          - {require: c.v0 >= 30 m/s, say: v0_under_any_site}
          - {when: c.v0 >= 30 m/s, require: c.v0 >= v0, say: v0_under_the_site}
          - {when: known(roughness), require: c.roughness <= roughness, say: terrain_too_rough}
      omitted:
        clauses: [order-87-wind, notice-1454-wind, order-83-loads, screening-policy]
        when: not c.wind
        all:
          w: wind_shear
          said: {kind: explained, where: "said.topic == 'wind' and said.target == ''"}
        let:
          ratio: max(w.ratio)
          storey: list(w.storey, where=w.ratio >= ratio)
          axis: list(w.axis, where=w.ratio >= ratio)
          pressure [N/m2]: max(w.pressure)
          shear: max(w.shear, where=w.ratio >= ratio)
          seismic: max(w.seismic, where=w.ratio >= ratio)
        checks: [{require: ratio <= 1, else: query, say: wind_may_govern}]
        unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]

format: 2
kinds:
  snow_site:
    title: {ja: 敷地の積雪, en: Snow at the site}
    fields: {depth: cm, heavy: flag, stated: flag}
rules:
  - id: load.snow-site
    clauses: [notice-1455-heavy-snow]
    with: {site: site, used: load_conditions}
    let:
      depth [cm]: first_known(setting.site_snow_depth, site.snow_depth)
      _stated: first_known(setting.site_heavy_snow == 'yes', site.heavy_snow)
      heavy: _stated
    assume:
      heavy:
        value: first_known(depth, used.snow_depth) >= 100 cm
        leans: lenient
        clause: notice-1455-heavy-snow
        because: heavy_from_one_metre
    derive: [{kind: snow_site, fields: {depth: depth, heavy: heavy, stated: known(_stated)}}]
    parts:
      conditions: {for: {c: load_conditions}}
      roof: {for: {r: roof}, optional: true}

  - id: load.snow
    clauses: [order-86-snow, order-83-loads, order-82-combinations]
    for: {c: load_conditions, site: snow_site}
    parts:
      considered:
        when: c.snow
        assume: {site.depth: {value: c.snow_depth, leans: lenient, clause: order-86-snow, because: as_the_report_has_it}}
        checks:
          - require: c.snow_unit >= 20 N/m2/cm
            say: snow_too_light
            unless: [{clause: order-86-snow, when: site.heavy, then: query, say: local_unit_weight}]
          - require: c.snow_depth >= site.depth
            say: snow_too_shallow
            unless:
              - {clause: order-86-removal, when: c.snow_removal and c.snow_depth >= 100 cm, then: pass, say: removed}
      omitted:
        when: not c.snow
        all: {floor: floor_load}
        let:
          # Short-term allowables are at least 1.5 times the long-term, so snow up to half the floor cannot govern.
          lightest [N/m2]: min(floor.total)
          harmless [cm]: floor(lightest / 2 / 20 N/m2) * 1 cm
          _heavy: known(site.heavy) and site.heavy
        checks:
          - {when: _heavy, fail_if: site.stated, say: omitted_in_heavy_snow, advice: add_snow}
          - {when: not _heavy and not known(site.depth), else: query, say: omitted_with_no_depth}
          - {when: not _heavy and not known(site.depth) and known(harmless), else: query, say: would_pass_up_to}
          - when: not _heavy and known(site.depth)
            require: site.depth <= harmless
            else: query
            say: snow_may_govern
            advice: add_snow

  - id: load.snow-rain
    clauses: [notice-594-rain, order-86-snow]
    optional: true
    parts:
      roof:
        for: {r: roof, site: snow_site}
        with: {used: load_conditions}
        all: {said: {kind: explained, where: "said.topic == 'snow_rain' and said.target in ['', r.name]"}}
        let:
          depth [cm]: first_known(site.depth, used.snow_depth)
          alpha: rain_on_snow_factor(r.run, r.slope, depth)
        when: not r.concrete and r.slope <= 15 deg and r.run >= 10 m and not site.heavy and depth >= 15 cm
        subject: {kind: roof, item: r.name}
        checks: [{require: r.factor >= alpha, tolerance: step(r.factor) / 2, else: query, say: rain_not_added}]
        unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]
      light-roof:
        for: {declared: declaration, site: snow_site}
        with: {used: load_conditions}
        all: {listed: {kind: roof, optional: true}}
        let:
          depth [cm]: first_known(site.depth, used.snow_depth)
          _exposed: declared.structure in ['S', 'W'] and not site.heavy and depth >= 15 cm
        when: count(listed) == 0 and known(_exposed) and _exposed
        raise: [{check: load.snow-rain, part: roof}]

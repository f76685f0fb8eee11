# What the project states once: the site, in a table or in the settings, and the designer's reasons.
format: 2
settings:
  site_snow_depth: {title: {ja: 敷地の垂直積雪量, en: Snow depth at the site}, unit: cm}
  site_heavy_snow: {title: {ja: 敷地が多雪区域にある, en: The site is in a heavy-snow area}, choices: ["yes", "no"]}
  site_v0: {title: {ja: 敷地の基準風速 V0, en: V0 at the site}, unit: m/s}
  site_roughness: {title: {ja: 敷地の地表面粗度区分, en: Terrain category of the site}, choices: [I, II, III, IV]}
  site_z: {title: {ja: 敷地の地域係数 Z, en: Z at the site}}
  site_soil_class: {title: {ja: 敷地の地盤種別, en: Soil class of the site}, choices: ["1", "2", "3"]}
kinds:
  explained:
    title: {ja: 申告された理由・別途計算書, en: A declared reason or separate calculation}
    fields: {topic: text, target: text, document: text}
tables:
  corner_period:
    title: {ja: 地盤種別と Tc, en: Tc by soil class}
    clauses: [notice-1793]
    inputs: {soil_class: text}
    gives: s
    rows:
      - ["1", 0.4 s]
      - ["2", 0.6 s]
      - ["3", 0.8 s]
      - [otherwise, outside]
rules:
  - id: input.designer-notes
    clauses: [screening-policy]
    optional: true
    for: {n: designer_note}
    when: known(n.document)
    derive: [{kind: explained, from: n}]

  - id: seismic.site
    clauses: [notice-1793]
    parts:
      factors:
        for: {f: seismic_factors}
        with: {site: site}
        let:
          z: first_known(setting.site_z, site.z)
          soil: first_known(setting.site_soil_class, site.soil_class)
          tc: corner_period(soil)
          period: first_known(f.period, design_period(f.height, f.steel_height / f.height))
        when: known(f.z) or known(f.tc) or known(z) or known(soil)
        checks:
          - {when: known(z), require: f.z >= z, say: z_under_the_site, advice: redo_seismic_force}
          - {when: known(soil), require: f.tc >= tc, say: tc_under_the_soil, advice: redo_seismic_force}
          - {when: not known(z), require: f.z >= 1, else: query, say: z_reduced}
          - {when: not known(soil), require: f.tc >= 0.8 s or period <= f.tc, else: query, say: rt_reduced}
        derive:
          - {kind: site_factors, when: known(z) or known(soil), fields: {z: z, tc: tc}}
      stated-twice:
        clauses: [screening-policy]
        optional: true
        for: {s: site}
        let:
          depth: surely(s.snow_depth != setting.site_snow_depth)
          heavy: surely(s.heavy_snow != (setting.site_heavy_snow == 'yes'))
          wind: surely(s.v0 != setting.site_v0)
          terrain: surely(s.roughness != setting.site_roughness)
          zone: surely(s.z != setting.site_z)
          soils: surely(s.soil_class != setting.site_soil_class)
        subject: {kind: building, item: "'site'"}
        checks:
          - {when: depth, else: query, say: two_depths}
          - {when: heavy, else: query, say: two_snow_areas}
          - {when: wind, else: query, say: two_speeds}
          - {when: terrain, else: query, say: two_terrains}
          - {when: zone, else: query, say: two_zones}
          - {when: soils, else: query, say: two_soils}

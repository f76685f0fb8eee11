# Chapter 9 of an old edition of the JSCE specification. Nothing here runs unless the declarations select it.
format: 2
clauses:
  jsce-9.2:
    document: &jsce {ja: 土木学会 コンクリート標準示方書 旧版, en: "JSCE Standard Specification for Concrete, an old edition"}
    edition: "1986"
    article: {ja: 9.2 解説 (想定地震と限界状態), en: 9.2 commentary (limit states)}
    verified: primary
    note: &undated
      ja: 本文に年版の記載がなく、1986年版と推定。現行版とは異なります。
      en: "The text is undated and appears to be that of 1986. The current edition differs."
  jsce-9.3:
    document: *jsce
    edition: "1986"
    article: {ja: 9.3 (地震の影響), en: 9.3 (seismic action)}
    verified: primary
    note: *undated
  jsce-9.4:
    document: *jsce
    edition: "1986"
    article: {ja: 9.4・9.5 (安全度と構造計画), en: 9.4 and 9.5 (safety and planning)}
    verified: primary
    note: *undated
  jsce-9.7.1:
    document: *jsce
    edition: "1986"
    article: {ja: 9.7.1 解説 (じん性), en: 9.7.1 commentary (ductility)}
    verified: primary
    note: *undated
  jsce-9.7.2:
    document: *jsce
    edition: "1986"
    article: {ja: 9.7.2 (帯鉄筋), en: 9.7.2 (hoops)}
    verified: primary
    note: *undated
  jsce-9.7.3:
    document: *jsce
    edition: "1986"
    article: {ja: 9.7.3 (スターラップ), en: 9.7.3 (stirrups)}
    verified: primary
    note: *undated
  jsce-9.7.4:
    document: *jsce
    edition: "1986"
    article: {ja: 9.7.4 (引張部定着), en: 9.7.4 (cut-off bars)}
    verified: primary
    note: *undated
tables:
  jsce_zone_factor:
    title: {ja: 解説表9.3.1 地域別補正係数 ν1, en: "Table 9.3.1: zone factor ν1"}
    clauses: [jsce-9.3]
    inputs: {seismicity: text}
    gives: number
    rows:
      - [high,   1.0]
      - [medium, 0.85]
      - [otherwise, 0.7]
  jsce_ground_factor:
    title: {ja: 解説表9.3.1 地盤別補正係数 ν2, en: "Table 9.3.1: ground factor ν2"}
    clauses: [jsce-9.3]
    inputs: {ground: text}
    gives: number
    rows:
      - ["1", 0.9]
      - ["2", 1.0]
      - ["3", 1.1]
      - [otherwise, 1.2]
  jsce_limit_state_factor:
    title: {ja: 解説表9.3.1 限界状態による補正係数 ν4, en: "Table 9.3.1: limit state factor ν4"}
    clauses: [jsce-9.3]
    inputs: {target: text}
    gives: number
    rows:
      - [sound,    1.0]
      - [slight,   0.7]
      - [moderate, 0.55]
      - [otherwise, 0.4]
  jsce_secondary_factor:
    title: {ja: 解説表9.3.1 計算外の部材による補正係数 ν5, en: "Table 9.3.1: secondary member factor ν5"}
    clauses: [jsce-9.3]
    inputs: {effect: text}
    gives: number
    rows:
      - [full, 0.7]
      - [some, 0.85]
      - [otherwise, 1.0]
  jsce_peak_displacement:
    title: {ja: 被災の程度と最大応答変位 (δy の倍数), en: "Damage level and peak displacement, in δy"}
    clauses: [jsce-9.2]
    inputs: {target: text}
    gives: number
    rows:
      - [sound,    1]
      - [slight,   2]
      - [moderate, 3]
      - [otherwise, 4]
assume:
  declaration.jsce: {value: "false", leans: neither, because: blank_means_no}
rules:
  - id: jsce.edition
    clauses: [jsce-9.2]
    optional: true
    for: {declared: declaration}
    when: declared.jsce
    checks: [{else: query, say: old_edition}]
    raise:
      - {check: jsce.seismic-coefficient}
      - {check: jsce.damage-level}
      - {check: jsce.ductility}
      - {check: jsce.shear-margin}

  # 9.4(3): a structure is checked in two horizontal directions.
  - id: jsce.directions
    clauses: [jsce-9.4]
    optional: true
    with: {declared: declaration}
    when: declared.jsce
    let: {_other: "cases(s.direction == 'X', 'Y', 'X')"}
    parts:
      structures:
        for: {s: jsce_coefficient}
        raise:
          - {check: jsce.seismic-coefficient, subject: {kind: jsce_structure, place: s.place, direction: _other}}
          - {check: jsce.damage-level, subject: {kind: jsce_structure, place: s.place, direction: s.direction}}
      columns:
        for: {s: jsce_member}
        when: surely(s.member_type == 'column')
        raise: [{check: jsce.ductility, subject: {kind: jsce_member, place: s.place, direction: _other}}]

  - id: jsce.seismic-coefficient
    clauses: [jsce-9.3]
    optional: true
    for: {c: jsce_coefficient}
    with: {declared: declaration}
    when: declared.jsce
    assume:
      c.k0: {value: 0.2, leans: lenient, clause: jsce-9.3, because: usual_k0}
      c.secondary_effect: {value: "'none'", leans: neither, because: blank_means_none}
    let:
      k0: c.k0
      kh: jsce_seismic_coefficient(c.nu1, c.nu2, c.nu3, c.nu4, c.nu5, k0) # eq. 9.3.1
      kh_earth: jsce_seismic_coefficient(c.nu1, c.nu2, 1, 1, 1, k0)
      nu1_guide: jsce_zone_factor(c.seismicity)
      nu2_guide: jsce_ground_factor(c.ground)
      nu5_guide: jsce_secondary_factor(c.secondary_effect)
    subject: {kind: jsce_structure, place: c.place, direction: c.direction}
    checks:
      # Rounding is allowed to the digit printed, but to two places at most: Excel saves 0.20 as 0.2.
      - {require: c.kh >= kh, tolerance: "min(step(c.kh), 0.01) / 2", say: kh_too_low}
      - {require: k0 >= 0.2, else: query, say: k0_too_low}
      - {require: 0.7 <= c.nu1 <= 1.0, else: query, say: nu1_out_of_range}
      - {require: 0.9 <= c.nu2 <= 1.2, else: query, say: nu2_out_of_range}
      - {require: c.nu3 >= 0.5, say: nu3_out_of_range}
      - {require: c.nu3 <= 2.0, else: query, say: nu3_out_of_range}
      - {require: c.nu4 <= 1.0, else: query, say: nu4_out_of_range} # its lower end lies under the proviso
      - {require: "min(c.nu4, c.nu3 * c.nu4) >= 0.5", else: query, say: under_the_proviso}
      - {require: c.nu5 >= 0.7, say: nu5_out_of_range}
      - {require: c.nu5 <= 1.0, else: query, say: nu5_out_of_range}
      - {require: c.nu1 >= nu1_guide, else: query, say: nu1_under_guide}
      - {require: c.nu2 >= nu2_guide, else: query, say: nu2_under_guide}
      - {when: c.nu5 >= 0.7, require: c.nu5 >= nu5_guide, else: query, say: nu5_under_guide}
      - when: known(c.kh_earth)
        require: c.kh_earth >= kh_earth
        tolerance: min(step(c.kh_earth), 0.01) / 2
        say: earth_too_low
      - when: known(c.kh_water)
        require: c.kh_water >= kh
        tolerance: min(step(c.kh_water), 0.01) / 2
        say: water_too_low
      - when: known(c.kv)
        require: c.kv >= kh / 2
        tolerance: min(step(c.kv), 0.01) / 2
        else: query
        say: vertical_too_low

  - id: jsce.damage-level
    clauses: [jsce-9.2]
    optional: true
    for: {r: jsce_response}
    with: {declared: declaration, c: {kind: jsce_coefficient, same: [place, direction]}}
    when: declared.jsce
    let:
      ductility_ratio: r.displacement / r.yield_displacement
      most: jsce_peak_displacement(r.target)
      _slight_at_most: r.target in ['sound', 'slight']
      nu4_guide: jsce_limit_state_factor(r.target)
    subject: {kind: jsce_structure, place: r.place, direction: r.direction}
    checks:
      - {require: ductility_ratio <= most, say: beyond_the_target}
      - {require: c.nu4 >= nu4_guide, else: query, clauses: [jsce-9.3], say: nu4_under_guide}
      - {require: _slight_at_most, else: query, say: target_too_heavy}

  - id: jsce.shear-margin
    clauses: [jsce-9.4]
    optional: true
    for: {s: jsce_shear}
    with: {declared: declaration}
    all: {sections: {kind: jsce_shear, same: [place, direction]}}
    when: declared.jsce
    let:
      shear_safety: s.vyd / s.vd
      # The member yields at its weakest section, which caps the shear at all of them.
      _weakest: min(sections.mud / sections.md, where=known(sections.mud / sections.md))
      flexural_safety: cases(surely(shear_safety > _weakest), _weakest, min(sections.mud / sections.md))
      increase: cases(s.plastic, 1.5, 1.2)
    subject: {kind: jsce_member, place: s.place, direction: s.direction, section: s.section}
    checks:
      - {require: shear_safety > flexural_safety, say: shear_comes_first}
      - {require: s.vyd >= s.vd, say: too_weak_in_shear}
      - {require: s.mud >= s.md, say: too_weak_in_bending}
      - require: s.factor >= increase * s.general_factor
        tolerance: min(step(s.factor), 0.01) / 2
        else: query
        say: factor_too_small

# Chapter 9 of an old edition of the JSCE specification. Nothing here runs unless the declarations select it.
format: 2
clauses:
  jsce-9.2:
    document: &jsce {ja: 土木学会 コンクリート標準示方書 旧版, en: "JSCE Standard Specification for Concrete, an old edition"}
    edition: "1986"
    article: {ja: 9.2 解説 (想定地震と限界状態), en: 9.2 commentary (limit states)}
    verified: primary
    note: &undated {ja: 本文に年版の記載がなく、1986年版と推定。現行版とは異なります。, en: The text is undated and appears to be that of 1986. The current edition differs.}
  jsce-9.3: {document: *jsce, edition: "1986", article: {ja: 9.3 (地震の影響), en: 9.3 (seismic action)}, verified: primary, note: *undated}
  jsce-9.4: {document: *jsce, edition: "1986", article: {ja: 9.4・9.5 (安全度と構造計画), en: 9.4 and 9.5 (safety and planning)}, verified: primary, note: *undated}
  jsce-9.7.1: {document: *jsce, edition: "1986", article: {ja: 9.7.1 解説 (じん性), en: 9.7.1 commentary (ductility)}, verified: primary, note: *undated}
  jsce-9.7.2: {document: *jsce, edition: "1986", article: {ja: 9.7.2 (帯鉄筋), en: 9.7.2 (hoops)}, verified: primary, note: *undated}
  jsce-9.7.3: {document: *jsce, edition: "1986", article: {ja: 9.7.3 (スターラップ), en: 9.7.3 (stirrups)}, verified: primary, note: *undated}
  jsce-9.7.4: {document: *jsce, edition: "1986", article: {ja: 9.7.4 (引張部定着), en: 9.7.4 (cut-off bars)}, verified: primary, note: *undated}
rules:
  - id: jsce.edition
    clauses: [jsce-9.2]
    optional: true
    for: {declared: declaration}
    when: &selected first_known(declared.jsce, false)
    checks:
      - else: query
        say: checks_follow_chapter
    raise: [check: jsce.seismic-coefficient, check: jsce.damage-level, check: jsce.ductility, check: jsce.shear-margin]

  - id: jsce.seismic-coefficient
    clauses: [jsce-9.3]
    optional: true
    for: {c: jsce_coefficient}
    with: {declared: declaration}
    when: *selected
    let:
      k0: first_known(c.k0, 0.2)
      kh: jsce_seismic_coefficient(c.nu1, c.nu2, c.nu3, c.nu4, c.nu5, k0)
      kh_earth: jsce_seismic_coefficient(c.nu1, c.nu2, 1, 1, 1, k0)
      nu1_guide: cases(c.seismicity == 'high', 1.0, c.seismicity == 'medium', 0.85, 0.7)
      nu2_guide: cases(c.ground == '1', 0.9, c.ground == '2', 1.0, c.ground == '3', 1.1, 1.2)
    subject: {kind: jsce_structure, place: c.place, direction: c.direction}
    checks:
      # Rounding is allowed to the digit printed, but to two places at most: Excel saves 0.20 as 0.2.
      - require: c.kh >= kh
        tolerance: min(step(c.kh), 0.01) / 2
        say: kh_under
      - require: k0 >= 0.2
        else: query
        say: under_usual
      - require: 0.7 <= c.nu1 <= 1.0
        else: query
        say: outside_usual
      - require: 0.9 <= c.nu2 <= 1.2
        else: query
        say: outside_usual_2
      - require: c.nu3 >= 0.5
        say: outside
      - {require: c.nu3 <= 2.0, else: query, say: outside}
      - require: c.nu4 <= 1.0  # its lower end, 0.4, lies under the proviso below
        else: query
        say: outside_usual_3
      - require: min(c.nu4, c.nu3 * c.nu4) >= 0.5
        else: query
        say: one_under_proviso
      - require: c.nu5 >= 0.7
        say: outside_2
      - {require: c.nu5 <= 1.0, else: query, say: outside_2}
      - when: known(c.seismicity)
        require: c.nu1 >= nu1_guide
        else: query
        say: under_suggested_seismicity
      - when: known(c.ground)
        require: c.nu2 >= nu2_guide
        else: query
        say: under_suggested_ground
      - when: known(c.kh_earth)
        require: c.kh_earth >= kh_earth
        tolerance: min(step(c.kh_earth), 0.01) / 2
        say: coefficient_earth_pressure
      - when: known(c.kh_water)
        require: c.kh_water >= kh
        tolerance: min(step(c.kh_water), 0.01) / 2
        say: coefficient_water_pressure
      - when: known(c.kv)
        require: c.kv >= kh / 2
        tolerance: min(step(c.kv), 0.01) / 2
        else: query
        say: vertical_coefficient_under

  - id: jsce.damage-level
    clauses: [jsce-9.2]
    optional: true
    for: {r: jsce_response}
    with: {declared: declaration, c: {kind: jsce_coefficient, same: [place, direction]}}
    when: *selected
    let:
      ductility_ratio: r.displacement / r.yield_displacement
      most: cases(r.target == 'sound', 1, r.target == 'slight', 2, r.target == 'moderate', 3, 4)
      _slight_at_most: r.target in ['sound', 'slight']
      nu4_guide: cases(r.target == 'sound', 1.0, r.target == 'slight', 0.7, r.target == 'moderate', 0.55, 0.4)
    subject: {kind: jsce_structure, place: r.place, direction: r.direction}
    checks:
      - require: ductility_ratio <= most
        say: peak_displacement_times
      - require: c.nu4 >= nu4_guide
        else: query
        clauses: [jsce-9.3]
        say: under_suggested_target
      - require: _slight_at_most
        else: query
        say: target_damage_where

  - id: jsce.shear-margin
    clauses: [jsce-9.4]
    optional: true
    for: {s: jsce_shear}
    with: {declared: declaration}
    when: *selected
    let:
      shear_safety: s.vyd / s.vd
      flexural_safety: s.mud / s.md
      increase: cases(s.plastic, 1.5, 1.2)
    subject: {kind: jsce_member, place: s.place, direction: s.direction, section: s.section}
    checks:
      - require: shear_safety > flexural_safety
        say: safety_shear_vyd
      - require: s.vyd >= s.vd
        say: shear_capacity_under
      - require: s.mud >= s.md
        say: flexural_capacity_under
      - require: s.factor >= increase * s.general_factor
        tolerance: min(step(s.factor), 0.01) / 2
        else: query
        say: member_factor_shear

format: 2
kinds:
  sabtec_detailed:
    title: {ja: SABTEC指針7章(2)の構造規定の適否, en: Outcome of SABTEC detailing 7(2)}
    fields: {storey: text, mark: text, provision: text, holds: flag}
  sabtec_hook_fault:
    title: {ja: 規定を満足しない帯筋の末端, en: A hoop's end that misses the rules}
    fields: {product: text, db: mm}
tables:
  hook_extension:
    title: {ja: 表7.1 フックの余長 (径の倍数), en: "Table 7.1: hook extension, in diameters"}
    clauses: [sabtec-7]
    inputs: {product: text, form: text}
    gives: number
    rows:
      - [SD490, "180", 4]
      - [SD490, "135", 6]
      - [SD490, "90",  8]
      - [any,   "180", 6]
      - [any,   "135", 6]
      - [any,   "90",  10]
      - [otherwise, outside]
  hooked_lap:
    title: {ja: 表7.2 フック付き重ね長さ (径の倍数), en: "Table 7.2: hooked lap, in diameters"}
    clauses: [sabtec-7]
    inputs: {fc: N/mm2}
    gives: number
    rows:
      - [">= 42 N/mm2", 40]
      - [">= 33 N/mm2", 45]
      - [otherwise, 50]
  most_hoop_pitch:
    title: {ja: 表7.3 横補強筋の最大間隔, en: "Table 7.3: the widest pitch of hoops"}
    clauses: [sabtec-7]
    inputs: {member: text, size: mm, hinge: flag, d: mm, depth: mm}
    gives: mm
    rows:
      - [column, "<= 10 mm", any,   any, any, 100 mm]
      - [column, "> 10 mm",  true,  any, any, "min(100 mm, 6 * d)"]
      - [column, "> 10 mm",  false, any, any, "min(200 mm, 8 * d)"]
      - [beam,   "<= 10 mm", true,  any, any, 150 mm]
      - [beam,   "<= 10 mm", false, any, any, 200 mm]
      - [beam,   "> 10 mm",  true,  any, any, "min(200 mm, 8 * d, depth / 3)"]
      - [beam,   "> 10 mm",  false, any, any, "min(300 mm, 10 * d, depth / 2)"]
      - [otherwise, outside]
rules:
  - id: sabtec.hook
    clauses: [sabtec-7]
    optional: true
    for: {h: sabtec_hook}
    all: {sections: {kind: sabtec_section, where: [sections.listed, sections.product == sabtec_symbol(h.grade)]}}
    when: count(sections) > 0
    let:
      product: sabtec_symbol(h.grade)
      db: size_diameter(h.size)
      least_extension: db * hook_extension(product, h.form)
      _binds: not all(surely(sections.plain))
      _on_beams_only: contains(h.use, 'あばら') or contains(h.use, '梁')
    subject: {kind: building, product: product, size: h.size, use: h.use}
    checks:
      - {when: h.form != 'welded', require: h.extension >= least_extension, fail_if: _binds, say: extension_too_short}
      - {require: h.bend >= 4 * db, fail_if: _binds, say: bend_too_tight}
    derive: [{kind: sabtec_hook_fault, when: "status in ['fail', 'query'] and not _on_beams_only", from: h}]

  - id: sabtec.lap
    clauses: [sabtec-7]
    optional: true
    for: {lap: sabtec_lap}
    with: {drawn: {kind: beam_section, same: [storey, mark]}}
    all:
      sections: {kind: sabtec_section, same: [storey, mark], where: [sections.member == 'beam', sections.listed]}
      beams: {kind: beam, same: [storey, mark], optional: true}
    when: count(sections) > 0 or drawn.stirrup_grade == ''
    let:
      product: list(sections.product)
      db: max(hoop_diameter(sections.hoops))
      _fc: min(sections.fc)
      least_lap: db * hooked_lap(_fc)
      _allowed: product in ['KH685', 'SPR685']
      _binds: not all(surely(sections.plain))
    subject: {kind: beam, storey: lap.storey, mark: lap.mark}
    checks:
      - {require: "product in ['KH685', 'SPR685']", fail_if: _binds, say: product_may_not_lap, advice: use_one_piece}
      - {when: surely(any(not beams.foundation)), fail_if: _binds, say: not_a_foundation_beam, advice: use_one_piece}
      - {when: _allowed, require: "lap.hook in ['135', '180']", say: wrong_hook}
      - {when: _allowed, require: min(sections.fc) >= 27 N/mm2, say: concrete_too_weak, advice: use_one_piece}
      - {when: _allowed, require: lap.length >= least_lap, say: lap_too_short}

  - id: sabtec.section
    clauses: [sabtec-7]
    optional: true
    for: {s: sabtec_section}
    with: {declared: declaration, confined: {kind: sabtec_confined, same: [member, storey, mark]}}
    when: [s.listed, binds or not known(declared.shear_formula)]
    let:
      binds: found(confined) or surely(declared.shear_formula == 'sabtec_plastic')
      _why: cases(found(confined), 'sabtec_if_confined', 'sabtec_if_plastic')
      short_side: min(s.b, s.depth)
      aspect: max(s.b, s.depth) / short_side
    subject: {kind: s.member, storey: s.storey, mark: s.mark}
    checks:
      - {when: s.member == 'beam', require: "s.b >= max(250 mm, s.depth / 4)", fail_if: binds, say: beam_too_narrow}
      - {when: s.member == 'column', require: short_side >= 400 mm, fail_if: binds, say: column_too_small}
      - {when: s.member == 'column', require: aspect <= 3, fail_if: binds, say: column_too_flat}
    derive:
      - kind: sabtec_detailed
        when: found(confined)
        from: s
        fields: {provision: "'section'", holds: short_side >= 400 mm and aspect <= 3}

  - id: sabtec.spacing
    clauses: [sabtec-7]
    optional: true
    for: {s: sabtec_section}
    with: {declared: declaration, confined: {kind: sabtec_confined, same: [member, storey, mark]}}
    all:
      beams: {kind: beam_rank, same: [storey, mark], optional: true}
      columns: {kind: column_rank, same: [storey, mark], optional: true}
    when: [s.listed, binds or not known(declared.shear_formula)]
    let:
      binds: found(confined) or surely(declared.shear_formula == 'sabtec_plastic')
      _why: cases(found(confined), 'sabtec_if_confined', 'sabtec_if_plastic')
      pitch: hoop_pitch(s.hoops)
      main_bar: min(thinnest_bar(s.top_bars), thinnest_bar(s.bottom_bars))
      most_in_hinge: most_hoop_pitch(s.member, hoop_diameter(s.hoops), true, main_bar, s.depth)
      most_elsewhere: most_hoop_pitch(s.member, hoop_diameter(s.hoops), false, main_bar, s.depth)
      # The greatest of nothing is missing, so a mark with no row in the rank tables leaves the hinge undecided.
      _in_beams: max(cases(cases(s.position == 'left', beams.hinge_left, beams.hinge_right), 'yes', 'no'))
      _in_columns: max(cases(cases(s.position == 'top', columns.hinge_top, columns.hinge_bottom), 'yes', 'no'))
      _ranked: cases(s.member == 'beam', _in_beams, _in_columns) == 'yes'
      hinge: found(confined) or (s.position != 'center' and _ranked)
    subject: {kind: s.member, storey: s.storey, mark: s.mark}
    checks:
      - when: possibly(hinge) and (known(hinge) or pitch <= most_elsewhere)
        require: pitch <= most_in_hinge
        fail_if: binds and known(hinge)
        say: too_wide_in_a_hinge
      - {when: not surely(hinge), require: pitch <= most_elsewhere, fail_if: binds, say: too_wide_elsewhere}
    derive:
      - kind: sabtec_detailed
        when: found(confined)
        from: s
        fields: {provision: "'spacing'", holds: pitch <= most_in_hinge}

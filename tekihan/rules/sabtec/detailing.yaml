format: 2
kinds:
  sabtec_detailed:
    title: {ja: SABTEC指針7章(2)の構造規定の適否, en: Outcome of SABTEC detailing 7(2)}
    fields: {storey: text, mark: text, provision: text, holds: flag}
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
      least_extension: >-
        db * cases(h.form == '135', 6, product == 'SD490', cases(h.form == '180', 4, 8), cases(h.form == '180', 6, 10))
    subject: {kind: building, product: product, size: h.size, use: h.use}
    checks:
      - when: h.form != 'welded'
        require: h.extension >= least_extension
        say: extension_hook_under
      - require: h.bend >= 4 * db
        say: inside_diameter_bend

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
      least_lap: db * cases(_fc >= 42 N/mm2, 40, _fc >= 33 N/mm2, 45, 50)
      _allowed: product in ['KH685', 'SPR685']
    subject: {kind: beam, storey: lap.storey, mark: lap.mark}
    checks:
      - require: product in ['KH685', 'SPR685']
        say: stirrups_lapped_only
        advice: use_stirrups_no
      - when: first_known(any(not beams.foundation), false)
        say: stirrups_lapped_beam
        advice: use_stirrups_no
      - when: _allowed
        require: lap.hook in ['135', '180']
        say: hook_lap_neither
      - when: _allowed
        require: min(sections.fc) >= 27 N/mm2
        say: fc_table_allows
        advice: use_stirrups_no
      - when: _allowed
        require: lap.length >= least_lap
        say: hooked_lap_under

  - id: sabtec.section
    clauses: [sabtec-7]
    optional: true
    for: {s: sabtec_section}
    with: &context
      declared: declaration
      confined: {kind: sabtec_confined, same: [member, storey, mark]}
    when: &applies [s.listed, binds or not known(declared.shear_formula)]
    let:
      binds: &binds found(confined) or first_known(declared.shear_formula == 'sabtec_plastic', false)
      _why: &why cases(found(confined), 'sabtec_if_confined', 'sabtec_if_plastic')
      short_side: min(s.b, s.depth)
      aspect: max(s.b, s.depth) / short_side
    subject: &section {kind: s.member, storey: s.storey, mark: s.mark}
    checks:
      - when: s.member == 'beam'
        require: s.b >= max(250 mm, s.depth / 4)
        fail_if: binds
        say: width_under_least
      - when: s.member == 'column'
        require: short_side >= 400 mm
        fail_if: binds
        say: short_side_under
      - when: s.member == 'column'
        require: aspect <= 3
        fail_if: binds
        say: ratio_sides_over
    derive:
      - kind: sabtec_detailed
        when: found(confined)
        fields: {storey: s.storey, mark: s.mark, provision: "'section'", holds: status != 'fail'}

  - id: sabtec.spacing
    clauses: [sabtec-7]
    optional: true
    for: {s: sabtec_section}
    with: *context
    all:
      beams: {kind: beam_rank, same: [storey, mark], optional: true}
      columns: {kind: column_rank, same: [storey, mark], optional: true}
    when: *applies
    let:
      binds: *binds
      _why: *why
      pitch: hoop_pitch(s.hoops)
      main_bar: min(thinnest_bar(s.top_bars), thinnest_bar(s.bottom_bars))
      _d10: hoop_diameter(s.hoops) == 10 mm
      most_in_hinge: >-
        cases(s.member == 'column', cases(_d10, 100 mm, min(100 mm, 6 * main_bar)),
        cases(_d10, 150 mm, min(200 mm, 8 * main_bar, s.depth / 3)))
      most_elsewhere: >-
        cases(s.member == 'column', cases(_d10, 100 mm, min(200 mm, 8 * main_bar)),
        cases(_d10, 200 mm, min(300 mm, 10 * main_bar, s.depth / 2)))
      # The greatest of nothing is missing, so a mark with no row in the rank tables leaves the hinge undecided.
      hinge: >-
        cases(found(confined), true, s.position == 'center', false,
        s.member == 'beam', max(cases(cases(s.position == 'left', beams.hinge_left, beams.hinge_right), 'yes', 'no')) == 'yes',
        max(cases(cases(s.position == 'top', columns.hinge_top, columns.hinge_bottom), 'yes', 'no')) == 'yes')
    subject: *section
    checks:
      - when: first_known(hinge, true) and (known(hinge) or pitch <= most_elsewhere)
        require: pitch <= most_in_hinge
        fail_if: binds and known(hinge)
        say: pitch_over_allowed
      - when: not first_known(hinge, false)
        require: pitch <= most_elsewhere
        fail_if: binds
        say: pitch_over_allowed_outside
    derive:
      - kind: sabtec_detailed
        when: found(confined)
        fields: {storey: s.storey, mark: s.mark, provision: "'spacing'", holds: pitch <= most_in_hinge}

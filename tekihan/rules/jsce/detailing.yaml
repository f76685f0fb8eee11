format: 2
assume:
  declaration.jsce: {value: "false", leans: neither, because: blank_means_no}
rules:
  - id: jsce.ductility
    clauses: [jsce-9.7.1]
    optional: true
    for: {m: jsce_member}
    with: {declared: declaration}
    when: declared.jsce
    let:
      l_d: m.length / m.d
      _axial: cases(known(m.axial) or m.member_type != 'beam', m.axial, 0)
      eta: _axial / (m.b * m.depth * m.fc)
      pw: min(hoop_ratio(m.hoops, m.b), hoop_ratio(first_known(m.general_hoops, m.hoops), m.b))
    subject: {kind: jsce_member, place: m.place, direction: m.direction}
    checks:
      - {require: l_d > 2.0, else: query, say: too_squat}
      - {require: eta <= 0.25, else: query, say: too_much_axial_force}
      - {when: l_d <= 3.0, require: m.pt <= 1.0 %, else: query, say: too_much_steel}
      - {require: pw >= 0.2 %, else: query, say: too_few_hoops}
    raise:
      - {check: jsce.shear-margin}
      - {check: jsce.cutoff, when: m.cut_off}

  - id: jsce.hoops
    clauses: [jsce-9.7.2]
    optional: true
    for: {m: jsce_member}
    with: {declared: declaration}
    when: [declared.jsce, m.member_type == 'column']
    let:
      pitch: hoop_pitch(m.hoops)
      _anchored: m.hoop_end in ['135', '180', 'spiral']
      most_pitch: min(m.b, m.depth) / 4
      pw: min(hoop_ratio(m.hoops, m.b), hoop_ratio(first_known(m.general_hoops, m.hoops), m.b))
    subject: {kind: jsce_member, place: m.place, direction: m.direction}
    checks:
      - {require: _anchored, fail_if: m.hoop_end != 'closed', say: hoops_not_anchored}
      - {require: pitch <= most_pitch, say: hoops_too_far_apart}
      - {when: m.important or surely(pw >= 0.2 %), require: pw >= 0.2 %, say: too_few_in_a_vital_column}

  - id: jsce.stirrups
    clauses: [jsce-9.7.3]
    optional: true
    for: {m: jsce_member}
    with: {declared: declaration}
    when: [declared.jsce, m.member_type == 'beam']
    let:
      pitch: hoop_pitch(m.hoops)
      _anchored: m.hoop_end in ['135', '180', 'closed', 'spiral']
      most_pitch: m.d / 4
    subject: {kind: jsce_member, place: m.place, direction: m.direction}
    checks:
      - {require: _anchored, say: stirrups_not_anchored}
      - {require: pitch <= most_pitch, say: stirrups_too_far_apart}

  - id: jsce.cutoff
    clauses: [jsce-9.7.4]
    optional: true
    for: {c: jsce_cutoff}
    with: {declared: declaration, m: {kind: jsce_member, same: [place, direction]}}
    when: declared.jsce
    let:
      share: c.cut_area / c.total_area
      least_extension: m.d + c.development
    subject: {kind: jsce_member, place: c.place, direction: c.direction, section: c.section}
    checks:
      - {require: share <= 1/2, say: too_many_cut_off}
      - {require: c.extension >= least_extension, say: extension_too_short}
      - {require: c.vyd >= 1.5 * c.vd, say: too_weak_in_shear}

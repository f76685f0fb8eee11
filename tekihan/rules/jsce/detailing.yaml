format: 2
rules:
  - id: jsce.ductility
    clauses: [jsce-9.7.1]
    optional: true
    for: {m: jsce_member}
    with: {declared: declaration}
    when: &selected first_known(declared.jsce, false)
    let:
      l_d: m.length / m.d
      eta: first_known(m.axial, cases(m.member_type == 'beam', 0, m.axial)) / (m.b * m.depth * m.fc)
      pw: &least_ratio min(hoop_ratio(m.hoops, m.b), hoop_ratio(first_known(m.general_hoops, m.hoops), m.b))
    subject: &member {kind: jsce_member, place: m.place, direction: m.direction}
    checks:
      - require: l_d > 2.0
        else: query
        say: less_shape_prone
      - require: eta <= 0.25
        else: query
        say: axial_stress_ratio
      - when: l_d <= 3.0
        require: m.pt <= 1.0 %
        else: query
        say: less_tension_bar
      - require: pw >= 0.2 %
        else: query
        say: shear_reinforcement_ratio
    raise:
      - check: jsce.shear-margin
      - {check: jsce.cutoff, when: m.cut_off}

  - id: jsce.hoops
    clauses: [jsce-9.7.2]
    optional: true
    for: {m: jsce_member}
    with: {declared: declaration}
    when: [*selected, m.member_type == 'column']
    let:
      pitch: hoop_pitch(m.hoops)
      _anchored: m.hoop_end in ['135', '180', 'spiral']
      most_pitch: min(m.b, m.depth) / 4
      pw: *least_ratio
    subject: *member
    checks:
      - require: _anchored
        fail_if: m.hoop_end != 'closed'
        say: hoops_neither_end
      - require: pitch <= most_pitch
        say: pitch_near_joint
      - when: m.important
        require: pw >= 0.2 %
        say: hoop_ratio_important

  - id: jsce.stirrups
    clauses: [jsce-9.7.3]
    optional: true
    for: {m: jsce_member}
    with: {declared: declaration}
    when: [*selected, m.member_type == 'beam']
    let:
      pitch: hoop_pitch(m.hoops)
      _anchored: m.hoop_end in ['135', '180', 'closed', 'spiral']
      most_pitch: m.d / 4
    subject: *member
    checks:
      - require: _anchored
        say: stirrups_neither_end
      - require: pitch <= most_pitch
        say: pitch_near_joint_over

  - id: jsce.cutoff
    clauses: [jsce-9.7.4]
    optional: true
    for: {c: jsce_cutoff}
    with: {declared: declaration, m: {kind: jsce_member, same: [place, direction]}}
    when: *selected
    let:
      share: c.cut_area / c.total_area
      least_extension: m.d + c.development
    subject: {kind: jsce_member, place: c.place, direction: c.direction, section: c.section}
    checks:
      - require: share <= 1/2
        say: tension_bars_end
      - require: c.extension >= least_extension
        say: extension_under_effective
      - require: c.vyd >= 1.5 * c.vd
        say: shear_capacity_over

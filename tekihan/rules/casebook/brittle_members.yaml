format: 2
kinds:
  brittle_storey:
    title: {ja: FD 部材のある階, en: A storey with FD members}
    fields: {storey: text, direction: text}
rules:
  - id: fd.member
    clauses: [casebook-3.2.2, notice-594-4-3]
    for: {m: ranked_member}
    when: m.letter == 'D'
    let: {cause: m.cause}
    subject: {kind: m.member, storey: m.storey, place: m.place, mark: m.mark, direction: m.direction}
    checks:
      - else: query
        say: brittle_member_fd

  - id: fd.group
    clauses: [casebook-3.2.2, notice-1792-rc, notice-1792-steel]
    parts:
      collapse:
        for: {g: group_rank}
        with: {declared: {kind: storey_declaration, same: [storey, direction]}}
        let: {_why: "cases(known(declared.local_collapse), 'collapse_declared', 'collapse_not_shown')"}
        when: g.has_d
        subject: {kind: storey, storey: g.storey, direction: g.direction}
        checks:
          - require: g.reported == 'D' or not first_known(declared.local_collapse, true)
            fail_if: first_known(declared.local_collapse, false)
            say: group_fd_wd
        derive: [{kind: brittle_storey, fields: {storey: g.storey, direction: g.direction}}]
      steel:
        optional: true
        for: {s: storey_ds}
        with: {declared: {kind: storey_declaration, same: [storey, direction]}, storey: {kind: storey, same: [storey]}, whole: declaration}
        when: first_known(s.structure, storey.structure, whole.structure, 'RC') == 'S'
        subject: {kind: storey, storey: s.storey, direction: s.direction}
        checks:
          - require: s.frame_rank == 'D' or declared.lateral_bracing
            say: beams_not_braced
          - require: s.frame_rank == 'D' or declared.full_strength_joints
            say: connections_not_full
          - require: s.frame_rank == 'D' or not declared.brittle_base
            say: base_brittle_anchor

  - id: fd.qu-point
    clauses: [casebook-3.2.2, notice-594-4-3]
    for: {m: ranked_member}
    join: m.letter == 'D'
    with:
      storey: {kind: storey, where: "cases(m.member == 'beam', storey.floor_above, storey.storey) == m.storey"}
      declared: {kind: storey_declaration, same: [direction], where: declared.storey == storey.storey}
      capacity: {kind: storey_capacity, same: [direction], where: capacity.storey == storey.storey}
    all: {ends: {kind: shear_end, same: [member, storey, place, direction], where: ends.stage == 'qu'}}
    when: possibly(declared.fd_removal != 'new_model') and m.cause != 'adjoining'
    let:
      shear_ratio: max(abs(ends.q0 + ends.qm) / ends.qsu)
      _by_shear: known(shear_ratio) and (m.cause in ['brittle_mode', 'shear_failure'] or shear_ratio > 1)
    subject: {kind: m.member, storey: m.storey, place: m.place, mark: m.mark, direction: m.direction}
    checks:
      - when: known(declared.fd_peak_drift) or not _by_shear
        require: abs(capacity.drift) <= declared.fd_peak_drift
        say: qu_taken_drift
      - when: _by_shear
        require: shear_ratio <= 1
        tolerance: setting.recomputation_tolerance
        say: qu_fd_member

  - id: fd.reanalysis
    clauses: [casebook-3.2.2]
    for: {s: brittle_storey}
    with:
      declared: {kind: storey_declaration, same: [storey, direction]}
      capacity: {kind: storey_capacity, same: [storey, direction]}
    all: {groups: {kind: group_strength, same: [storey, direction]}}
    let:
      sound: sum(groups.qa + groups.qb + groups.qc)
      brittle: sum(groups.qd)
      _slack: 0.1 % * capacity.qu
      # The printed strengths show what was done when Qu is their sum with, or without, the FD members.
      _kept: surely(abs(capacity.qu - sound - brittle) <= _slack)
      _subtracted: surely(brittle > 2 * _slack and abs(capacity.qu - sound) <= _slack)
    subject: {kind: storey, storey: s.storey, direction: s.direction}
    checks:
      - when: known(declared.fd_removal) or not _subtracted
        require: first_known(declared.fd_removal != 'subtracted', _kept or declared.fd_removal != 'subtracted')
        say: qu_obtained_subtracting
      - when: _subtracted and possibly(declared.fd_removal == 'kept')
        else: query
        say: qu_storey_shear

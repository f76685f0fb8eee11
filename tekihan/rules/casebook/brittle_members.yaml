format: 2
kinds:
  brittle_storey:
    title: {ja: FD 部材のある階, en: A storey with FD members}
    fields: {storey: text, direction: text}
  storey_ductility:
    title: {ja: 階の鉄骨部材の変形能力の条件, en: A condition of ductility in a steel storey}
    fields: {storey: text, axis: text, condition: text, member: text, holds: flag}
rules:
  - id: fd.member
    clauses: [casebook-3.2.2, notice-594-4-3]
    for: {m: ranked_member}
    when: surely(m.letter == 'D')
    let:
      cause: m.cause
      _rank: cases(m.member == 'wall', 'WD', 'FD')
      _measured: known(m.value) and cause in ['axial', 'tau', 'width_thickness']
      _why: cases(surely(m.firm != 'D'), m.doubt, '')
    subject: {kind: m.member, storey: m.storey, place: m.place, mark: m.mark, direction: m.direction}
    checks:
      - {when: _measured, else: query, say: parameter_is_over_limit}
      - {when: cause == 'brittle_mode', else: query, say: reported_to_fail}
      - {when: cause == 'as_reported', else: query, say: reported_without_cause}
      - {when: cause == 'adjoining', else: query, say: meets_a_brittle_beam}
      - {when: "not _measured and cause not in ['brittle_mode', 'as_reported', 'adjoining']", else: query, say: fails_by}
      - {when: surely(m.shear > 0), else: query, say: carries_shear}
    derive:
      - kind: same_cause
        from: m
        when: surely(m.reported != 'D')
        fields: {rule: "'fd.member'", mark: "''", item: "''", under: "'rank.member'"}

  - id: fd.group
    clauses: [casebook-3.2.2, notice-1792-rc, notice-1792-steel]
    parts:
      collapse:
        for: {g: group_rank}
        with: {declared: {kind: storey_declaration, same: [storey, direction]}}
        let:
          _why: cases(known(declared.local_collapse), 'collapse_declared', 'collapse_not_shown')
          _premise: cases(surely(not g.firm_d), g.doubt, '')
        when: g.has_d
        subject: {kind: storey, storey: g.storey, direction: g.direction}
        checks:
          - require: g.reported == 'D' or surely(not declared.local_collapse)
            fail_if: surely(declared.local_collapse) and possibly(g.firm_d)
            say: group_is_not_d
        derive:
          - {kind: brittle_storey, from: g, when: possibly(g.firm_d)}
          - kind: same_cause
            from: g
            when: status in ['fail', 'query']
            fields:
              {rule: "'rank.group'", place: "''", mark: "''", under: "'fd.group'",
               item: "cases(g.group == 'frame', 'frame_group', 'wall_group')"}

      # A beam is named by its floor, and counts in the storey beneath.
      steel-members:
        optional: true
        for: {c: steel_ductility}
        with:
          beneath: {kind: storey, where: beneath.floor_above == c.storey}
          itself: {kind: storey, same: [storey]}
          beam: {kind: beam, same: [storey, place]}
        let:
          _on_a_floor: c.condition == 'lateral_bracing' or surely(found(beam)) or not found(itself)
          storey: cases(_on_a_floor and found(beneath), beneath.storey, c.storey)
          member: cases(surely(c.mark != ''), c.mark, c.place)
        derive: [{kind: storey_ductility, from: c}]

      steel:
        optional: true
        for: {s: storey_ds, terms: ds_terms}
        join: terms.storey == s.storey and terms.direction == s.direction
        with: {declared: {kind: storey_declaration, same: [storey, direction]}}
        all:
          ours: {kind: storey_ductility, same: [storey], where: "ours.axis in ['', first_letter(s.direction)]"}
        when: surely(terms.structure == 'S')
        let:
          # What we have checked ourselves is not asked for. Where it falls short, the last check speaks.
          _braced: any(ours.condition == 'lateral_bracing' and known(ours.holds))
          _joined: any(ours.condition == 'full_strength_joints' and known(ours.holds))
          _based: any(ours.condition == 'ductile_base' and known(ours.holds))
        subject: {kind: storey, storey: s.storey, direction: s.direction}
        checks:
          - when: known(declared.lateral_bracing) or not _braced
            require: s.frame_rank == 'D' or declared.lateral_bracing
            say: beams_are_not_braced
          - when: known(declared.full_strength_joints) or not _joined
            require: s.frame_rank == 'D' or declared.full_strength_joints
            say: joints_are_not_full_strength
          - when: known(declared.brittle_base) or not _based
            require: s.frame_rank == 'D' or not declared.brittle_base
            say: brittle_base_yields
          - when: _braced or _joined or _based
            require: s.frame_rank == 'D' or all(possibly(ours.holds))
            else: query
            say: members_fall_short

  - id: fd.qu-point
    clauses: [casebook-3.2.2, notice-594-4-3]
    for: {m: ranked_member}
    join: surely(first_known(m.firm, m.letter) == 'D') and m.cause != 'adjoining'
    with:
      storey: {kind: storey, where: "cases(m.member == 'beam', storey.floor_above, storey.storey) == m.storey"}
      declared: {kind: storey_declaration, same: [direction], where: declared.storey == storey.storey}
      capacity: {kind: storey_capacity, same: [direction], where: capacity.storey == storey.storey}
      run: {kind: brittle_handling, where: run.stage == 'qu' and run.axis == first_letter(m.direction)}
    all: {ends: {kind: shear_end, same: [member, storey, place, direction], where: ends.stage == 'qu'}}
    when: possibly(declared.fd_removal != 'new_model') or surely(declared.local_collapse)
    let:
      shear_ratio: max(abs(ends.q0 + ends.qm) / ends.qsu, where=possibly(ends.position != 'center'))
      _by_shear: known(shear_ratio) and (m.cause in ['brittle_mode', 'shear_failure'] or shear_ratio > 1)
      # A run that stops at its first shear failure cannot have passed one.
      _stops: m.cause == 'brittle_mode' and surely(run.shear_stops)
    subject: {kind: m.member, storey: m.storey, place: m.place, mark: m.mark, direction: m.direction}
    checks:
      - when: known(declared.fd_peak_drift) or not (_by_shear or _stops)
        require: abs(capacity.drift) <= declared.fd_peak_drift
        say: qu_is_past_the_peak
      - {when: _by_shear, require: shear_ratio <= 1, tolerance: setting.recomputation_tolerance, say: shear_is_past_strength}
      - {when: _stops, require: run.shear_stops, say: run_goes_on}
    derive:
      - kind: doubtful_qu
        when: status == 'fail' and known(storey.storey)
        fields: {storey: storey.storey, direction: m.direction, cause: "'past_the_peak'"}

  - id: fd.reanalysis
    clauses: [casebook-3.2.2]
    for: {s: brittle_storey}
    with:
      declared: {kind: storey_declaration, same: [storey, direction]}
      capacity: {kind: storey_capacity, same: [storey, direction]}
      method: rank_method
    all: {groups: {kind: group_strength, same: [storey, direction]}}
    subject: {kind: storey, storey: s.storey, direction: s.direction}
    parts:
      removal:
        when: known(declared.fd_removal) or possibly(not method.d_members_counted)
        let:
          sound: sum(groups.qa + groups.qb + groups.qc)
          brittle: sum(groups.qd)
          _slack: 0.1 % * capacity.qu
          # The printed strengths show what was done when Qu is their sum with, or without, the FD members.
          _kept: surely(abs(capacity.qu - sound - brittle) <= _slack)
          _subtracted: surely(brittle > 2 * _slack and abs(capacity.qu - sound) <= _slack)
        checks:
          - when: known(declared.fd_removal) or not _subtracted
            require: first_known(declared.fd_removal != 'subtracted', _kept or declared.fd_removal != 'subtracted')
            say: shear_was_subtracted
          - {when: _subtracted and possibly(declared.fd_removal == 'kept'), else: query, say: qu_looks_subtracted}
          - when: surely(declared.fd_removal == 'new_model')
            require: surely(not declared.local_collapse)
            fail_if: surely(declared.local_collapse)
            say: removed_without_support
            advice: keep_them_or_show_support
        derive: [{kind: doubtful_qu, from: s, when: status == 'fail', fields: {cause: "'wrongly_removed'"}}]

      # FD members count in both Qu and Ds, or in neither.
      reliance:
        optional: true
        with:
          needed: {kind: required_strength, same: [storey, direction]}
          terms: {kind: ds_terms, same: [storey, direction]}
          frames: {kind: group_rank, same: [storey, direction], where: frames.group == 'frame'}
          walls: {kind: group_rank, same: [storey, direction], where: walls.group == 'wall'}
        all: {members: {kind: group_member, same: [storey, direction], where: surely(members.letter == 'D')}}
        let:
          brittle: first_known(max(sum(groups.qd), sum(members.shear)), sum(groups.qd), sum(members.shear))
          _frame: cases(frames.has_d, 'D', frames.rank)
          _walls: cases(walls.has_d, 'D', walls.rank)
          qun_as_d: needed.qun / needed.ds * highest(ds_by_structure(terms.structure, _frame, _walls, terms.beta_u))
        when:
          - possibly(declared.fd_removal == 'kept') and surely(brittle > 0 and capacity.qu >= needed.qun)
          - surely((frames.has_d and frames.rank != 'D') or (walls.has_d and walls.rank != 'D'))
        checks:
          - require: capacity.qu - brittle >= needed.qun or capacity.qu >= qun_as_d
            else: query
            say: qu_leans_on_brittle_members
            advice: count_in_both_or_neither

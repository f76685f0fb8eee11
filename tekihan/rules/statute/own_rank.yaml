# A member's own rank: first by the notification's table, then with what other rules have found of it.
format: 2
kinds:
  # Any rule that finds a brittle failure derives this. `direction` is X+, X (both signs) or all.
  member_failure:
    title: {ja: 脆性破壊する部材, en: A member that fails in a brittle way}
    fields: {member: text, storey: text, place: text, direction: text, cause: text}
  # The same, where the finding is only a query. So is all that rests on it.
  doubtful_failure:
    title: {ja: 脆性破壊するおそれのある部材, en: A member that may fail in a brittle way}
    fields: {member: text, storey: text, place: text, direction: text, cause: text}
  # The same, where the check could not be made. Leave `fails` out: the rank then says what it assumes.
  undecided_failure:
    title: {ja: 脆性破壊の検討が判定不能の部材, en: A member whose check for brittle failure is undecided}
    fields: {member: text, storey: text, place: text, direction: text, cause: text, fails: flag}
    optional: [fails]
  # A proviso that lets a column have this rank in spite of its axial ratio. It has limits of its own on h0/D, pt and
  # τu/Fc, so it stands in for the whole table; a brittle failure still makes the column FD.
  axial_rank_exception:
    title: {ja: 軸力比による種別の特例, en: Exception to the rank by axial ratio}
    fields: {storey: text, place: text, direction: text, rank: text}
    optional: [rank] # left out where the proviso is undecided
  # `value` is that of the parameter named by `cause`.
  tabled_rank:
    title: {ja: 告示の表による種別, en: A member's rank by the table}
    fields:
      {member: text, structure: text, storey: text, place: text, mark: text, direction: text, reported: text,
       rank: text, if_brittle: text, cause: text, value: number, hinge_left: flag, hinge_right: flag, hinged: flag,
       shear: kN, strength: kN, h0_d: number, axial: number, pt: "%", tau: number}
    optional: [value, hinge_left, hinge_right, h0_d, axial, pt, tau]
  # `rank` is missing when a parameter is, and `at_best` is what the others already force. `firm` is the best rank that
  # the law may allow; `doubt` says what any worse one rests on.
  own_rank:
    title: {ja: 部材自身の種別, en: A member's own rank}
    fields:
      {member: text, storey: text, place: text, mark: text, direction: text, reported: text, rank: text, at_best: text,
       cause: text, hinged: flag, shear: kN, strength: kN, firm: text, doubt: text, value: number}
    optional: [firm, doubt, value]
  beam_end_rank:
    title: {ja: 柱に取り付く梁の種別, en: Rank of a beam at a column}
    fields: {storey: text, joint: text, direction: text, rank: text, hinged: flag, firm: text, doubt: text}
    optional: [firm, doubt]
tables:
  best_rank:
    title: {ja: 最も良い種別, en: The best rank that a member can have}
    clauses: [notice-1792-rc, notice-1792-steel]
    inputs: {member: text}
    rows: [[wall, WA], [brace, BA], [otherwise, FA]]
  # FA never lowers the worst of several ranks, so it stands for a member that is left out.
  counted:
    title: {ja: 柱の種別に算入する種別, en: The rank with which a member counts towards a column's}
    clauses: [casebook-3.2.3]
    inputs: {counts: flag, rank: text}
    across: {rank: [FA, FB, FC, FD]}
    rows:
      - [true,  FA, FB, FC, FD]
      - [false, FA, FA, FA, FA]
assume:
  beam_rank.shear_guarantee: &not_ng {value: "'OK'", leans: neither, because: no_ng_is_printed}
  beam_rank.bond_guarantee: *not_ng
  column_rank.shear_guarantee: *not_ng
  column_rank.bond_guarantee: *not_ng
  column_rank.joint_top: *not_ng
  column_rank.joint_bottom: *not_ng
rules:
  - id: rank.parameters
    clauses: [notice-1792-rc, casebook-3.2.2]
    parts:
      beam:
        for: {m: beam_rank}
        let:
          cause: >-
            cases(m.shear_guarantee == 'NG', 'shear_failure', m.bond_guarantee == 'NG', 'bond_failure',
            surely(m.mode == 'brittle'), 'brittle_mode', 'tau')
          _brittle: cause != 'tau' or m.mode == 'brittle'
          tau: max(m.tau_left, m.tau_right)
          own: max(rc_beam_rank(_brittle, m.tau_left), rc_beam_rank(_brittle, m.tau_right))
        derive:
          - kind: tabled_rank
            from: m
            fields:
              {member: "'beam'", structure: "'RC'", reported: m.rank, rank: own, if_brittle: "'FD'", value: tau,
               hinged: m.hinge_left or m.hinge_right, shear: 0, strength: 0}

      column:
        for: {m: column_rank}
        with: {exception: {kind: axial_rank_exception, same: [storey, place, direction]}}
        all:
          lines: {kind: column_rank, same: [storey, place, direction]}
          forces:
            kind: column_shear
            same: [storey, place, direction]
            where: forces.stage == 'ds' and forces.plane in ['loading', first_letter(m.direction)]
        when: m.plane == min(lines.plane)
        let:
          h0_d: min(lines.h0_d)
          axial: max(lines.axial)
          pt: max(max(lines.pt_top, lines.pt_bottom))
          tau: max(max(lines.tau_top, lines.tau_bottom))
          _failure: >-
            cases(any(lines.shear_guarantee == 'NG'), 'shear_failure', any(lines.bond_guarantee == 'NG'), 'bond_failure',
            any(lines.joint_top == 'NG' or lines.joint_bottom == 'NG'), 'joint_failure',
            surely(any(lines.mode == 'brittle')), 'brittle_mode', '')
          _brittle: _failure != '' or m.mode == 'brittle'
          by_table: rc_column_rank(_brittle, h0_d, axial, pt, tau)
          own: cases(found(exception), min(by_table, max(exception.rank, counted(_brittle, 'FD'))), by_table)
          cause: >-
            cases(_failure != '', _failure, lowest(own) < lowest(by_table), 'exception',
            surely(rc_column_rank(false, 2.5, axial, 0, 0) == lowest(own)), 'axial',
            surely(rc_column_rank(false, 2.5, 0, 0, tau) == lowest(own)), 'tau',
            surely(rc_column_rank(false, h0_d, 0, 0, 0) == lowest(own)), 'h0_d', 'pt_percent')
          value: cases(cause == 'axial', axial, cause == 'tau', tau, cause == 'h0_d', h0_d, 100 * pt)
          shear: first_known(abs(m.shear), max(abs(forces.qm)))
        derive:
          - kind: tabled_rank
            from: m
            fields:
              {member: "'column'", structure: "'RC'", reported: m.rank, rank: own, if_brittle: "'FD'",
               hinged: m.hinge_top or m.hinge_bottom}

      wall:
        optional: true
        for: {m: wall_rank}
        with: {storey: {kind: storey, same: [storey]}, declared: declaration}
        assume:
          structure: {value: "'RC'", leans: lenient, clause: notice-1792-rc, because: framed_wall}
        let:
          structure: first_known(storey.structure, declared.structure)
          own: rc_wall_rank(structure, m.mode == 'brittle', m.tau)
          if_brittle: rc_wall_rank(structure, true, 0)
          cause: cases(surely(m.mode == 'brittle'), 'brittle_mode', 'tau')
        derive:
          - kind: tabled_rank
            from: m
            fields: {member: "'wall'", reported: m.rank, rank: own, value: m.tau, hinged: "true", shear: abs(m.shear)}

      steel:
        optional: true
        clauses: [notice-1792-steel]
        for: {m: steel_rank}
        all:
          sections:
            kind: steel_section_rank
            same: [storey]
            where:
              - sections.member == m.role
              - sections.place == m.place or (sections.place == '' and surely(sections.mark == m.mark))
        let:
          flange: m.width / 2 / m.flange
          web: cases(m.shape == 'H', m.depth - 2 * m.flange, m.depth) / m.web
          _by_flange: steel_plate_rank(cases(m.role == 'column', 'column_flange', 'beam_flange'), flange, m.f_value)
          _web: cases(m.shape != 'H', m.shape, m.role == 'column', 'column_web', 'beam_web')
          _by_web: steel_plate_rank(_web, web, m.f_value)
          _by_sizes: >-
            cases(m.role == 'brace', brace_rank(m.slenderness, m.f_value), m.shape == 'H', max(_by_flange, _by_web),
            _by_web)
          _by_section: max(sections.rank)
          own: cases(known(_by_section), first_known(max(_by_sizes, _by_section), _by_section), _by_sizes)
          value: cases(m.role == 'brace', m.slenderness, surely(m.shape == 'H' and _by_flange >= _by_web), flange, web)
          # Ranks compare as text, so a brace that is written FA must be read as BA.
          reported: cases(m.role != 'brace' or m.rank < 'FA', m.rank, m.rank == 'FA', 'BA', m.rank == 'FB', 'BB', 'BC')
          if_brittle: cases(m.role == 'brace', 'BC', 'FD')
          cause: cases(m.role == 'brace', 'slenderness', 'width_thickness')
        derive:
          - kind: tabled_rank
            from: m
            fields:
              {member: m.role, structure: "'S'", rank: own, hinge_left: m.hinged, hinge_right: m.hinged,
               shear: abs(m.shear)}

      # The notification ranks an SRC column by its own failure, whatever its beams do.
      src:
        optional: true
        clauses: [notice-1792-src]
        for: {m: src_rank}
        let:
          own: src_column_rank(m.axial, m.steel_share, m.mode)
          if_brittle: src_column_rank(m.axial, m.steel_share, 'brittle')
        derive:
          - kind: tabled_rank
            from: m
            fields:
              {member: "'column'", structure: "'SRC'", reported: m.rank, rank: own, cause: "'src_terms'",
               hinged: "true", shear: abs(m.shear)}

      findings:
        for: {m: tabled_rank}
        with:
          refuted: {kind: refuted_rank, same: [member, storey, place, direction]}
          relief: {kind: rank_relief, same: [member, storey, place, direction]}
        all:
          failures:
            kind: member_failure
            same: [member, storey, place]
            where: failures.direction == 'all' or starts_with(m.direction, failures.direction)
          suspected:
            kind: doubtful_failure
            same: [member, storey, place]
            where: suspected.direction == 'all' or starts_with(m.direction, suspected.direction)
          undecided:
            kind: undecided_failure
            same: [member, storey, place]
            where: undecided.direction == 'all' or starts_with(m.direction, undecided.direction)
        assume:
          undecided.fails: {value: "false", leans: lenient, clause: screening-policy, because: check_is_undecided}
        let:
          _proven: cases(count(failures) > 0 or any(undecided.fails), m.if_brittle, m.rank)
          _best: cases(known(lowest(_proven)), lowest(_proven), best_rank(m.member))
          _doubted: cases(count(suspected) > 0, lowest(m.if_brittle), found(refuted), refuted.rank, _best)
          _raised: _doubted > _best or (found(refuted) and count(failures) == 0)
          own: cases(_raised, max(_proven, _doubted), _proven)
          at_best: max(_best, _doubted)
          firm: cases(found(relief) and count(failures) == 0, relief.rank, _best)
          doubt: cases(_raised, cases(count(suspected) > 0, 'suspected', 'refuted'), firm < _best, relief.doubt, '')
          cause: >-
            cases(count(failures) > 0, list(failures.cause), not _raised, m.cause, count(suspected) > 0,
            list(suspected.cause), refuted.cause)
          value: cases(_raised, refuted.value, m.value)
        derive: [{kind: own_rank, from: m, fields: {rank: own}}]

      # A member that fails is brittle even where the rank table leaves it out.
      unranked:
        optional: true
        for: {f: member_failure, loading: ds_case}
        with:
          listed:
            kind: tabled_rank
            same: [member, storey, place]
            where: listed.direction == loading.direction
        when: (f.direction == 'all' or starts_with(loading.direction, f.direction)) and not found(listed)
        all: {failures: {kind: member_failure, same: [member, storey, place]}}
        let:
          rank: cases(f.member == 'wall', 'WD', 'FD')
          cause: list(failures.cause)
        derive:
          - kind: own_rank
            from: f
            fields:
              {direction: loading.direction, mark: listed.mark, reported: listed.reported, at_best: rank, firm: rank,
               doubt: "''", hinged: "true", shear: listed.shear, strength: listed.strength}

      beam-ends:
        for: {m: own_rank}
        join: m.member == 'beam'
        with:
          ends: {kind: tabled_rank, same: [member, storey, place, direction]}
          beam: {kind: beam, same: [storey, place]}
        assume:
          rank: {value: "max(_stated, m.at_best)", leans: lenient, clause: screening-policy, because: rank_as_reported}
        let:
          _stated: first_known(m.reported, m.at_best)
          rank: cases(_stated == 'FD', 'FD', max(_stated, m.rank))
          firm: max(first_known(m.reported, m.firm), m.firm)
          # An RC beam that fails takes the place of a hinge.
          _fails: possibly(ends.structure == 'RC') and surely(rank == 'FD')
        derive:
          - kind: beam_end_rank
            from: m
            fields:
              joint: first_known(column_joint(beam.left_joint), end_joint(m.place, 'left'))
              hinged: _fails or ends.hinge_left
              firm: cases(_fails and firm != 'FD', lowest(counted(ends.hinge_left, firm)), firm)
          - kind: beam_end_rank
            from: m
            fields:
              joint: first_known(column_joint(beam.right_joint), end_joint(m.place, 'right'))
              hinged: _fails or ends.hinge_right
              firm: cases(_fails and firm != 'FD', lowest(counted(ends.hinge_right, firm)), firm)

format: 2
settings:
  rank_parameter_excess:
    title: {ja: 種別のパラメータの過小を要説明とする割合, en: Understatement of a rank parameter that is queried}
    default: 10
    unit: "%"
    ours: true
kinds:
  # Any rule that finds a brittle failure derives this. `direction` is X+, X (both signs) or all.
  member_failure:
    title: {ja: 脆性破壊する部材, en: A member that fails in a brittle way}
    fields: {member: text, storey: text, place: text, direction: text, cause: text}
  # A proviso that lets a column have this rank in spite of its axial ratio. It has limits of its own on h0/D, pt and
  # τu/Fc, so it stands in for the whole table; a brittle failure still makes the column FD.
  axial_rank_exception:
    title: {ja: 軸力比による種別の特例, en: Exception to the rank by axial ratio}
    fields: {storey: text, place: text, direction: text, rank: text}
  # `rank` is missing when a parameter is; `at_best` is what the parameters that are known already force.
  own_rank:
    title: {ja: 部材自身の種別, en: A member's own rank}
    fields: {member: text, storey: text, place: text, mark: text, direction: text, reported: text, rank: text, at_best: text, cause: text, hinged: flag, shear: kN, strength: kN}
  beam_end_rank:
    title: {ja: 柱に取り付く梁の種別, en: Rank of a beam at a column}
    fields: {storey: text, joint: text, direction: text, rank: text, hinged: flag}
  tall_column:
    title: {ja: 2層にわたる柱, en: A column through two storeys}
    fields: {storey: text, place: text, upper_storey: text, top_floor: text}
  # The worse of the reported and the recomputed rank, as one letter.
  ranked_member:
    title: {ja: 採用する部材種別, en: Rank adopted}
    fields: {member: text, group: text, storey: text, place: text, mark: text, direction: text, reported: text, letter: text, cause: text, shear: kN, strength: kN}
rules:
  - id: rank.parameters
    clauses: [notice-1792-rc, casebook-3.2.2]
    parts:
      beam:
        for: {m: beam_rank}
        with: {beam: {kind: beam, same: [storey, place]}}
        all:
          failures: &failures
            kind: member_failure
            same: [storey, place]
            where: failures.member == 'beam' and (failures.direction == 'all' or starts_with(m.direction, failures.direction))
        let:
          tau: max(m.tau_left, m.tau_right)
          _tau: max(first_known(m.tau_left, 0), first_known(m.tau_right, 0))
          by_tau: rc_beam_rank(false, _tau)
          _failure: >-
            cases(count(failures) > 0, list(failures.cause), surely(m.shear_guarantee == 'NG'), 'shear_failure',
            surely(m.bond_guarantee == 'NG'), 'bond_failure', surely(m.mode == 'brittle'), 'brittle_mode', '')
          _at_best: cases(_failure != '', 'FD', by_tau)
          own: cases(_failure != '', 'FD', m.mode == 'ductile' and tau >= 0, by_tau, 'FD')
          _used: max(_at_best, first_known(m.rank, 'FA'))
        derive:
          - kind: own_rank
            fields:
              <<: &named {storey: m.storey, place: m.place, mark: m.mark, direction: m.direction, reported: m.rank, rank: own, at_best: _at_best}
              member: "'beam'"
              cause: cases(_failure != '', _failure, 'tau')
              hinged: m.hinge_left or m.hinge_right
              shear: 0
              strength: 0
          - kind: beam_end_rank
            fields:
              <<: &beam_end {storey: m.storey, direction: m.direction, rank: _used}
              joint: first_known(column_joint(beam.left_joint), end_joint(m.place, 'left'))
              hinged: _used == 'FD' or m.hinge_left
          - kind: beam_end_rank
            fields:
              <<: *beam_end
              joint: first_known(column_joint(beam.right_joint), end_joint(m.place, 'right'))
              hinged: _used == 'FD' or m.hinge_right
      column:
        for: {m: column_rank}
        with: {exception: {kind: axial_rank_exception, same: [storey, place, direction]}}
        all:
          lines: {kind: column_rank, same: [storey, place, direction]}
          failures:
            <<: *failures
            where: failures.member == 'column' and (failures.direction == 'all' or starts_with(m.direction, failures.direction))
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
          by_h0: rc_column_rank(false, h0_d, 0, 0, 0)
          by_axial: rc_column_rank(false, 2.5, axial, 0, 0)
          by_pt: rc_column_rank(false, 2.5, 0, pt, 0)
          by_tau: rc_column_rank(false, 2.5, 0, 0, tau)
          by_table: max(by_h0, by_axial, by_pt, by_tau)
          by_exception: exception.rank
          _on_what_is_known: max(first_known(by_h0, 'FA'), first_known(by_axial, 'FA'), first_known(by_pt, 'FA'), first_known(by_tau, 'FA'))
          _failure: >-
            cases(count(failures) > 0, list(failures.cause), any(surely(lines.shear_guarantee == 'NG')), 'shear_failure',
            any(surely(lines.bond_guarantee == 'NG')), 'bond_failure',
            any(surely(lines.joint_top == 'NG' or lines.joint_bottom == 'NG')), 'joint_failure',
            any(surely(lines.mode == 'brittle')), 'brittle_mode', '')
          _at_best: cases(_failure != '', 'FD', min(_on_what_is_known, first_known(by_exception, 'FD')))
          own: cases(_at_best == 'FD', 'FD', m.mode == 'ductile', min(by_table, first_known(by_exception, 'FD')), 'FD')
        derive:
          - kind: own_rank
            fields:
              <<: *named
              member: "'column'"
              cause: >-
                cases(_failure != '', _failure, _at_best < _on_what_is_known, 'exception',
                first_known(by_axial, '') == _at_best, 'axial', first_known(by_tau, '') == _at_best, 'tau',
                first_known(by_h0, '') == _at_best, 'h0_d', 'pt')
              hinged: m.hinge_top or m.hinge_bottom
              shear: first_known(abs(m.shear), max(abs(forces.qm)))
              strength: m.strength
      wall:
        optional: true
        for: {m: wall_rank}
        with: {storey: {kind: storey, same: [storey]}, declared: declaration}
        all:
          failures:
            <<: *failures
            where: failures.member == 'wall' and (failures.direction == 'all' or starts_with(m.direction, failures.direction))
        let:
          _structure: first_known(storey.structure, declared.structure, 'RC')
          by_tau: >-
            cases(_structure == 'SRC', 'WA',
            _structure == 'WRC', cases(m.tau <= 0.10, 'WA', m.tau <= 0.125, 'WB', m.tau <= 0.15, 'WC', 'WD'),
            m.tau <= 0.20, 'WA', m.tau <= 0.25, 'WB', 'WC')
          _brittle: count(failures) > 0 or m.mode == 'brittle'
          own: cases(_brittle, cases(_structure == 'SRC', 'WC', 'WD'), by_tau)
          _at_best: first_known(own, by_tau, 'WA')
        derive:
          - kind: own_rank
            fields:
              <<: *named
              member: "'wall'"
              cause: cases(first_known(_brittle, false), 'shear_failure', 'tau')
              hinged: "true"
              shear: abs(m.shear)
              strength: m.strength
      steel:
        optional: true
        clauses: [notice-1792-steel]
        for: {m: steel_rank}
        let:
          _f: carbon_steel_strength(m.f_value) / 1 N/mm2
          _k: sqrt(235 / _f)
          flange: m.width / 2 / m.flange
          web: cases(m.shape == 'H', m.depth - 2 * m.flange, m.depth) / m.web
          own: >-
            cases(m.role == 'brace', cases(m.slenderness <= 495 / sqrt(_f), 'BA', 890 / sqrt(_f) < m.slenderness < 1980 / sqrt(_f), 'BC', 'BB'),
            m.shape == 'box', cases(web <= 33 * _k, 'FA', web <= 37 * _k, 'FB', web <= 48 * _k, 'FC', 'FD'),
            m.shape == 'pipe', cases(web <= 50 * _k^2, 'FA', web <= 70 * _k^2, 'FB', web <= 100 * _k^2, 'FC', 'FD'),
            m.role == 'column', max(cases(flange <= 9.5 * _k, 'FA', flange <= 12 * _k, 'FB', flange <= 15.5 * _k, 'FC', 'FD'),
            cases(web <= 43 * _k, 'FA', web <= 45 * _k, 'FB', web <= 48 * _k, 'FC', 'FD')),
            max(cases(flange <= 9 * _k, 'FA', flange <= 11 * _k, 'FB', flange <= 15.5 * _k, 'FC', 'FD'),
            cases(web <= 60 * _k, 'FA', web <= 65 * _k, 'FB', web <= 71 * _k, 'FC', 'FD')))
          _at_best: first_known(own, cases(m.role == 'brace', 'BA', 'FA'))
        derive:
          - kind: own_rank
            fields:
              <<: *named
              # Ranks compare as text, so a brace that is written FA must be read as BA.
              reported: cases(m.role != 'brace' or m.rank < 'FA', m.rank, m.rank == 'FA', 'BA', m.rank == 'FB', 'BB', 'BC')
              member: m.role
              cause: cases(m.role == 'brace', 'slenderness', 'width_thickness')
              hinged: first_known(m.hinged, true)
              shear: abs(m.shear)
              strength: m.strength
          - kind: beam_end_rank
            when: m.role == 'beam'
            fields: &steel_end
              storey: m.storey
              direction: m.direction
              joint: end_joint(m.place, 'left')
              rank: max(_at_best, first_known(m.rank, 'FA'))
              hinged: first_known(m.hinged, true)
          - kind: beam_end_rank
            when: m.role == 'beam'
            fields: {<<: *steel_end, joint: "end_joint(m.place, 'right')"}
      src:
        optional: true
        clauses: [notice-1792-src]
        for: {m: src_rank}
        let:
          _steps: cases(m.axial > 0.4, 3, cases(m.axial <= 0.3, 0, 1) + cases(m.steel_share >= 0.4, 0, 1) + cases(m.mode == 'ductile', 0, 1))
          own: cases(_steps == 0, 'FA', _steps == 1, 'FB', _steps == 2, 'FC', 'FD')
          _at_best: first_known(own, 'FA')
        derive:
          - kind: own_rank
            fields: {<<: *named, member: "'column'", cause: "'axial'", hinged: "true", shear: abs(m.shear), strength: m.strength}

  - id: rank.tall-columns
    clauses: [notice-1792-rc, screening-policy]
    optional: true
    for: {m: own_rank}
    join: m.member == 'column'
    with:
      here: {kind: storey, same: [storey]}
      above: {kind: storey, where: above.level == here.level + 1}
      next: {kind: own_rank, same: [member, place, direction], where: next.storey == above.storey}
    all:
      others: {kind: own_rank, same: [member, direction], where: others.storey == above.storey}
      ends: {kind: beam_end_rank, where: ends.joint == column_joint(m.place)}
    when:
      - surely(found(above) and not found(next))
      - surely(count(others) > 0 and any(ends.storey == above.floor_above))
      # One that is held both ways at the floor between is merely left out of the table.
      - >-
        surely(not (any(ends.storey == here.floor_above and first_letter(ends.direction) == 'X')
        and any(ends.storey == here.floor_above and first_letter(ends.direction) == 'Y')))
    derive: [{kind: tall_column, fields: {storey: m.storey, place: m.place, upper_storey: above.storey, top_floor: above.floor_above}}]

  - id: rank.member
    clauses: [notice-1792-rc, notice-1792-steel, casebook-3.2.2]
    parts:
      alone:
        for: {m: own_rank}
        when: m.member != 'column'
        let:
          rank: first_known(m.rank, cases(m.reported < m.at_best or m.reported in ['FD', 'WD', 'BC'], m.at_best, m.rank))
          cause: m.cause
          _letter: last_letter(first_known(max(m.reported, m.at_best), m.at_best))
        subject: &member {kind: m.member, storey: m.storey, place: m.place, mark: m.mark, direction: m.direction}
        checks:
          - &compare
            require: m.reported >= rank
            say: reported_but_makes
        derive:
          - kind: ranked_member
            fields: &ranked
              member: m.member
              group: cases(m.member == 'column', 'frame', m.member == 'beam', 'beam', 'wall')
              storey: m.storey
              place: m.place
              mark: m.mark
              direction: m.direction
              reported: last_letter(m.reported)
              letter: _letter
              cause: cases(first_known(m.reported > rank, not known(rank)), 'as_reported', cause)
              shear: m.shear
              strength: m.strength
      column:
        for: {m: own_rank}
        join: m.member == 'column'
        with:
          storey: {kind: storey, same: [storey]}
          printed: {kind: column_rank, same: [storey, place, direction]}
          tall: {kind: tall_column, same: [storey, place]}
        all:
          beams:
            kind: beam_end_rank
            same: [direction]
            # While the storey's floors are not known, a beam of any floor may be one of them.
            where: >-
              beams.joint == column_joint(m.place)
              and possibly(beams.storey == storey.floor_above or beams.storey == first_known(storey.floor_below, '')
              or beams.storey == first_known(tall.top_floor, ''))
        let:
          own: m.rank
          _worst: max(m.at_best, first_known(max(beams.rank), 'FA'))
          _hinging: first_known(max(beams.rank, where=beams.hinged), cases(any(beams.hinged), 'FD', 'FA'))
          _by_mechanism: >-
            cases(m.at_best == 'FD', 'FD', _worst > m.at_best and storey.floor_above == '', 'FD', m.hinged, max(m.at_best, _hinging),
            any(beams.hinged), _hinging, max(m.at_best, max(beams.rank)))
          # Wherever the hinges are, the rank lies between these two.
          _least: cases(first_known(m.hinged, false), m.at_best, min(m.at_best, first_known(min(beams.rank), 'FA')))
          _at_best: first_known(_by_mechanism, cases(m.reported >= _worst, _worst, m.reported < _least, _least, _by_mechanism))
          rank: cases(known(own) or m.reported < _at_best, _at_best, m.reported == 'FD', _at_best, own)
          cause: cases(surely(_at_best > m.at_best), 'adjoining', m.cause)
          _letter: last_letter(first_known(max(m.reported, _at_best), m.reported, _at_best, m.at_best))
        subject: *member
        checks:
          - *compare
          - when: surely(printed.own_rank < m.at_best and m.reported >= rank)
            else: query
            say: own_rank_given
            advice: confirm_column_does
          - when: not known(_at_best) and surely(m.reported < m.at_best and count(beams) == 0)
            else: query
            say: reported_but_makes_column
            advice: show_hinges_ranks
        derive: [{kind: ranked_member, fields: *ranked}]
      column-parameters:
        optional: true
        for: {e: shear_end}
        join: e.member == 'column' and e.stage == 'ds'
        all: {lines: {kind: column_rank, same: [storey, place, direction], optional: true}}
        let:
          axial: e.sigma0 / e.fc
          tau: &tau abs(e.q0 + e.qm) / (e.b * 7 / 8 * e.d * e.fc)
          pt [%]: e.pt
          _over: &over 1 + setting.rank_parameter_excess
        when:
          - surely(axial > 0.35 or tau > 0.10 or pt > 0.8 %)
          - count(lines) > 0 and not e.brittle
        subject: &end {kind: e.member, storey: e.storey, place: e.place, mark: e.mark, direction: e.direction}
        checks:
          - when: surely(axial > max(0.35, _over * max(lines.axial)))
            else: query
            say: fc_given_but
          - when: surely(tau > max(0.10, _over * max(max(lines.tau_top, lines.tau_bottom))))
            else: query
            say: fc_given_but_shear
          - when: surely(pt > max(0.8 %, _over * max(max(lines.pt_top, lines.pt_bottom))))
            else: query
            say: pt_given_but
      beam-parameters:
        optional: true
        for: {e: shear_end}
        join: e.member == 'beam' and e.stage == 'ds'
        with: {printed: {kind: beam_rank, same: [storey, place, direction]}}
        let: {tau: *tau, _over: *over}
        when: surely(not e.brittle and tau > max(0.15, _over * max(printed.tau_left, printed.tau_right)))
        subject: *end
        checks:
          - else: query
            say: fc_given_but_shear_section

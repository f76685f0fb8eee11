# Where a rank may differ from the table's: a printed parameter that other tables refute, or a proviso.
format: 2
clauses:
  notice-1792-shear-span:
    document: &n1792 {ja: 昭55建告第1792号, en: Notification 1792 of 1980}
    article: {ja: 第4 (h0/D に代わる 2M/QD), en: part 4 (2M/QD in place of h0/D)}
    verified: secondary
  notice-1792-pt-waiver:
    document: *n1792
    article: {ja: 第4 (付着割裂破壊を検討した柱の pt), en: part 4 (pt of a column that is checked for splitting)}
    verified: unverified
  commentary-sn-steel:
    document: {ja: 建築物の構造関係技術基準解説書, en: Technical commentary on the structural provisions}
    article: {ja: SN材の H形断面の幅厚比, en: width-thickness ratios of H sections in SN steel}
    verified: unverified
settings:
  rank_parameter_excess:
    title: {ja: 種別のパラメータの過小を要説明とする割合, en: Understatement of a rank parameter that is queried}
    default: 1
    unit: "%"
    ours: true
kinds:
  refuted_rank:
    title: {ja: 応力と断面から求め直した種別, en: A rank from the forces and the section}
    fields: {member: text, storey: text, place: text, direction: text, rank: text, cause: text, value: number}
  rank_relief:
    title: {ja: ただし書による場合の種別, en: The rank that a proviso may allow}
    fields: {member: text, storey: text, place: text, direction: text, rank: text, doubt: text}
  # `basis` is shear_span (it is 2M/QD already), either (2M/QD may yet be used) or clear_height.
  column_shortness:
    title: {ja: 柱の h0/D のとり方, en: What a column's h0/D stands for}
    fields: {storey: text, place: text, direction: text, basis: text}
rules:
  - id: rank.refuted
    clauses: [notice-1792-rc, screening-policy]
    optional: true
    for: {m: tabled_rank}
    all:
      ends: {kind: shear_end, same: [member, storey, place, direction], where: ends.stage == 'ds'}
    with: {relief: {kind: rank_relief, same: [member, storey, place, direction]}}
    let:
      _allowed: 1 + setting.rank_parameter_excess
    when:
      - count(ends) > 0
      # A proviso on h0/D or pt does not excuse the same rank where σ0/Fc or τu/Fc gives it too.
      - surely(rank > lowest(m.rank) or (found(relief) and rank == lowest(m.rank) and cause in ['axial', 'tau']))
    derive: [{kind: refuted_rank, from: m}]
    parts:
      column:
        join: m.member == 'column' and m.structure == 'RC' and m.cause != 'exception'
        with:
          column: {kind: column, same: [storey, place]}
          shortness: {kind: column_shortness, same: [storey, place, direction]}
        let:
          axial: first_known(max(ends.sigma0 / ends.fc), m.axial)
          tau: first_known(max(abs(ends.qm) / (ends.b * 7 / 8 * ends.d * ends.fc)), m.tau)
          pt [%]: first_known(max(ends.pt), m.pt)
          _depth: max(ends.depth, where=ends.plane == first_letter(m.direction))
          h0_d: cases(surely(shortness.basis == 'clear_height'), first_known(column.clear_height / _depth, m.h0_d), m.h0_d)
          rank: lowest(rc_column_rank(false, h0_d * _allowed, axial / _allowed, pt / _allowed, tau / _allowed))
          cause: >-
            cases(surely(rc_column_rank(false, 2.5, axial / _allowed, 0, 0) == rank), 'axial',
            surely(rc_column_rank(false, 2.5, 0, 0, tau / _allowed) == rank), 'tau',
            surely(rc_column_rank(false, h0_d * _allowed, 0, 0, 0) == rank), 'h0_d', 'pt_percent')
          value: cases(cause == 'axial', axial, cause == 'tau', tau, cause == 'h0_d', h0_d, 100 * pt)
      beam:
        join: m.member == 'beam' and m.structure == 'RC'
        let:
          value: max(abs(ends.q0 + ends.qm) / (ends.b * 7 / 8 * ends.d * ends.fc))
          rank: rc_beam_rank(false, value / _allowed)
          cause: "'tau'"
      # te·d is no less than the web's area, so this τu is the least that the wall can have.
      wall:
        join: m.member == 'wall'
        let:
          value: max(abs(ends.qm) / (ends.b * ends.d * ends.fc))
          rank: rc_wall_rank(m.structure, false, value / _allowed)
          cause: "'tau'"

  - id: rank.provisos
    clauses: [notice-1792-shear-span, notice-1792-pt-waiver, commentary-sn-steel]
    optional: true
    for: {m: tabled_rank}
    parts:
      shortness:
        join: m.member == 'column' and m.structure == 'RC'
        with:
          column: {kind: column, same: [storey, place]}
          storey: {kind: storey, same: [storey]}
          method: rank_method
        all:
          in_x:
            kind: column_rank
            same: [storey, place]
            where: cases(in_x.plane == 'loading', first_letter(in_x.direction), in_x.plane) == 'X'
          in_y:
            kind: column_rank
            same: [storey, place]
            where: cases(in_y.plane == 'loading', first_letter(in_y.direction), in_y.plane) == 'Y'
          left:
            kind: beam_rank
            same: [direction]
            where: ["end_joint(left.place, 'left') == column_joint(m.place)", surely(left.hinge_left)]
          right:
            kind: beam_rank
            same: [direction]
            where: ["end_joint(right.place, 'right') == column_joint(m.place)", surely(right.hinge_right)]
        when: m.cause == 'h0_d' or known(column.clear_height)
        let:
          _beam_hinges: >-
            surely(any(possibly(left.storey in [storey.floor_above, storey.floor_below]))
            or any(possibly(right.storey in [storey.floor_above, storey.floor_below])))
          # h0/D is geometry, and cannot vary with the loading.
          _varies: surely(max(in_x.h0_d) > min(in_x.h0_d) or max(in_y.h0_d) > min(in_y.h0_d))
          basis: >-
            cases(first_known(method.shear_span, _varies), 'shear_span',
            _beam_hinges and not known(method.shear_span), 'either', 'clear_height')
        derive: [{kind: column_shortness, from: m}]

      column:
        join: m.member == 'column' and m.cause in ['h0_d', 'pt_percent']
        with: {shortness: {kind: column_shortness, same: [storey, place, direction]}, method: rank_method}
        all:
          lines: {kind: column_rank, same: [storey, place, direction]}
          forces:
            kind: column_shear
            same: [storey, place, direction]
            where: forces.stage == 'ds' and forces.plane in ['loading', first_letter(m.direction)]
        let:
          _by_span: surely(shortness.basis == 'either')
          # 2M/QD is at most twice the larger M/Qd of the two ends. Without both it may be anything.
          _both_ends: count(forces) > 1
          h0_d: cases(_by_span, max(m.h0_d, 2 * max(forces.m_qd, where=_both_ends)), m.h0_d)
          _waived: first_known(not method.tension_steel, surely(any(lines.bond_guarantee == 'OK')))
          rank: lowest(rc_column_rank(false, h0_d, m.axial, cases(_waived, 0, m.pt), m.tau))
          doubt: cases(_by_span, 'two_m_qd', 'pt_waived')
        when: surely(rank < lowest(m.rank))
        derive: [{kind: rank_relief, from: m}]

      # The formula's reach is not known to us. With no grade stated, we allow it one rank.
      sn-steel:
        join: m.cause == 'width_thickness' and surely(lowest(m.rank) > 'FA')
        with: {row: {kind: steel_rank, same: [storey, place, direction], where: row.role == m.member}}
        when:
          - surely(row.shape == 'H' and row.f_value in [235 N/mm2, 325 N/mm2])
          - possibly(starts_with(row.grade, 'SN'))
        let:
          rank: cases(known(row.grade) or lowest(m.rank) == 'FB', 'FA', lowest(m.rank) == 'FC', 'FB', 'FC')
        derive: [{kind: rank_relief, from: m, fields: {doubt: "'sn_steel'"}}]

format: 2
kinds:
  tall_column:
    title: {ja: 2層にわたる柱, en: A column through two storeys}
    fields: {storey: text, place: text, upper_storey: text, top_floor: text}
  # `letter` is the worse of the reported and the recomputed rank. `firm` does not rest on `doubt`.
  ranked_member:
    title: {ja: 採用する部材種別, en: Rank adopted}
    fields:
      {member: text, group: text, storey: text, place: text, mark: text, direction: text, reported: text, letter: text,
       cause: text, shear: kN, strength: kN, firm: text, doubt: text, value: number}
    optional: [firm, doubt, value]
rules:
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
    derive: [{kind: tall_column, from: m, fields: {upper_storey: above.storey, top_floor: above.floor_above}}]

  # Each part gives `_rank` (missing while it is open), `_least` (the best that it can then be) and `_firm`.
  - id: rank.member
    clauses: [notice-1792-rc, notice-1792-steel, casebook-3.2.2]
    for: {m: own_rank}
    assume:
      _letter:
        {value: "last_letter(max(_stated, _least))", leans: lenient, clause: screening-policy, because: rank_as_reported}
    let:
      _own_firm: first_known(m.firm, m.at_best)
      rank: cases(surely(m.reported < _least or m.reported in ['FD', 'WD', 'BC']), _least, _rank)
      _stated: first_known(m.reported, _least)
      _letter: last_letter(max(_stated, rank))
      _measured: known(m.value) and cause in ['axial', 'tau', 'h0_d', 'pt_percent', 'width_thickness', 'slenderness']
      _excused: surely(m.reported >= _firm and m.reported < rank)
    subject: {kind: m.member, storey: m.storey, place: m.place, mark: m.mark, direction: m.direction}
    checks:
      - {when: _measured, require: m.reported >= rank, fail_if: m.reported < _firm, say: parameter_gives_worse}
      - {when: not _measured, require: m.reported >= rank, fail_if: m.reported < _firm, say: cause_gives_worse}
    unless:
      - {clause: notice-1792-shear-span, when: _excused and _doubt == 'two_m_qd', then: query,
         say: may_use_2m_qd, advice: show_2m_qd}
      - {clause: notice-1792-pt-waiver, when: _excused and _doubt == 'pt_waived', then: query,
         say: may_waive_pt, advice: show_splitting}
      - {clause: commentary-sn-steel, when: _excused and _doubt == 'sn_steel', then: query,
         say: may_be_sn_steel, advice: show_grade}
      - {clause: screening-policy, when: _excused and _doubt == 'refuted', then: query,
         say: worked_from_forces, advice: reconcile_parameters}
      - {clause: screening-policy, when: _excused and _doubt == 'suspected', then: query,
         say: rests_on_a_query, advice: answer_that_query}
      - {clause: casebook-3.2.3, when: _excused and _doubt == 'every_member', then: query, say: not_by_its_own_method}
    derive:
      - kind: ranked_member
        from: m
        fields:
          group: cases(m.member == 'column', 'frame', m.member == 'beam', 'beam', 'wall')
          reported: last_letter(m.reported)
          letter: _letter
          firm: last_letter(max(first_known(m.reported, _firm), _firm))
          doubt: _doubt
          cause: cases(first_known(m.reported > rank, not known(rank)), 'as_reported', cause)
    parts:
      alone:
        join: m.member != 'column'
        let: {_rank: m.rank, _least: m.at_best, _firm: _own_firm, cause: m.cause, _doubt: m.doubt}

      # The worst of the column and its beams; where any of them hinges, of those that hinge.
      column:
        join: m.member == 'column'
        with:
          storey: {kind: storey, same: [storey]}
          printed: {kind: column_rank, same: [storey, place, direction]}
          tall: {kind: tall_column, same: [storey, place]}
          method: rank_method
        all:
          beams:
            kind: beam_end_rank
            same: [direction]
            where:
              - beams.joint == column_joint(m.place)
              - possibly(beams.storey == storey.floor_above) or surely(beams.storey in [storey.floor_below, tall.top_floor])
        let:
          own: max(counted(true, m.rank), m.at_best)
          # With no beam listed, or no floor named, these two are missing and name what is.
          _beam_hinges: cases(count(beams) > 0, any(beams.hinged), max(beams.rank) != '')
          _adjoins: storey.floor_above != ''
          _counts: m.hinged or not _beam_hinges
          _no_hinge: not (m.hinged or _beam_hinges)
          # An RC column that is FD fails whether it hinges or not.
          _breaks: m.cause != 'width_thickness' and own == 'FD'
          _all: surely(not method.hinging_only)
          _by_beams: >-
            cases(count(beams) > 0, max(max(counted(_adjoins and (beams.hinged or _no_hinge or _all), beams.rank)),
            min(m.at_best, min(beams.rank))), 'FA')
          _firm_beams: >-
            cases(count(beams) > 0, max(max(counted(_adjoins and (beams.hinged or _no_hinge),
            first_known(beams.firm, beams.rank))), min(_own_firm, min(first_known(beams.firm, beams.rank)))), 'FA')
          _rank: max(counted(_counts or _breaks or _all, own), _by_beams)
          _least: lowest(_rank)
          _firm: lowest(max(counted(_counts or (_breaks and _own_firm == 'FD'), _own_firm), _firm_beams))
          _adjoining: surely(_least > lowest(counted(_counts or _breaks, own)) and _least != m.at_best)
          cause: cases(_adjoining, 'adjoining', m.cause)
          _doubt: cases(_least == _firm, '', _all, 'every_member', _adjoining or m.doubt == '', max(beams.doubt), m.doubt)
        checks:
          - when: >-
              surely(m.reported >= rank and (printed.own_rank < m.at_best
              or (m.reported < m.at_best and (m.at_best == 'FD' or m.doubt == 'refuted'))))
            else: query
            say: own_rank_is_worse
            advice: confirm_no_hinge
          - when: not known(rank) and surely(m.reported < m.at_best and count(beams) == 0)
            else: query
            say: only_without_a_hinge
            advice: show_hinges

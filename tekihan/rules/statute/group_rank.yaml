format: 2
settings:
  member_sum_tolerance:
    title:
      ja: 部材の負担せん断力の和と層の値との差の許容値
      en: Tolerance between the members' shears and a storey's total
    default: 5
    unit: "%"
    ours: true
kinds:
  group_case:
    title: {ja: 部材のある部材群, en: A group that has members}
    fields: {storey: text, direction: text, group: text}
  group_member:
    title: {ja: 階の部材群に属する部材, en: A member of a storey's group}
    fields:
      {storey: text, direction: text, group: text, place: text, reported: text, letter: text, shear: kN, firm: text,
       doubt: text}
    optional: [firm, doubt]
  # By the members' firm ranks.
  group_shares:
    title: {ja: 種別ごとの耐力, en: Strength by rank}
    fields: {storey: text, direction: text, group: text, qa: kN, qb: kN, qc: kN, has_d: flag, reported: text}
  doubted_shares:
    title: {ja: 要説明の部材を含めた部材群, en: A group with its queried ranks counted}
    fields: {storey: text, direction: text, group: text, gamma_a: number, gamma_c: number, has_d: flag, doubt: text}
  # `firm` and `firm_d` do not rest on `doubt`.
  group_rank:
    title: {ja: 再計算した部材群の種別, en: Recomputed group rank}
    fields:
      {storey: text, direction: text, group: text, rank: text, firm: text, has_d: flag, reported: text, firm_d: flag,
       doubt: text}
    optional: [firm_d, doubt]
rules:
  - id: rank.group
    clauses: [notice-1792-rc, notice-1792-steel]
    parts:
      members:
        optional: true
        for: {m: ranked_member}
        join: m.group != 'beam'
        with: {tall: {kind: tall_column, same: [storey, place]}}
        let: {firm: "first_known(m.firm, m.letter)"}
        derive:
          - {kind: group_member, from: m}
          - {kind: group_member, from: m, when: found(tall), fields: {storey: tall.upper_storey}}

      reported-shares:
        for: {g: group_strength}
        with: {storey: {kind: storey, same: [storey]}}
        all:
          moved: {kind: group_member, same: [storey, direction, group], where: surely(moved.firm != moved.reported)}
          lesser: {kind: group_member, same: [storey, direction, group], where: lesser.firm != 'A'}
          # Steel beams count only through the columns, since one that does not hinge may be left out.
          beams:
            kind: ranked_member
            same: [direction]
            where:
              - beams.member == 'beam' and surely(first_known(beams.firm, beams.letter) == 'D')
              - possibly(beams.cause != 'width_thickness')
        let:
          _qa: g.qa - sum(moved.shear, where=moved.reported == 'A')
          _qb: g.qb + sum(moved.shear, where=moved.firm == 'B') - sum(moved.shear, where=moved.reported == 'B')
          _qc: g.qc + sum(moved.shear, where=moved.firm == 'C') - sum(moved.shear, where=moved.reported == 'C')
          _slack: setting.member_sum_tolerance * (_qa + _qb + _qc)
          _more_lesser: sum(lesser.shear, where=lesser.firm != 'D' and known(lesser.shear)) - _qb - _qc
          _more_c: sum(lesser.shear, where=lesser.firm == 'C' and known(lesser.shear)) - _qc
          qa: max(_qa - cases(_more_lesser > _slack, _more_lesser, 0), 0)
          qc: _qc + cases(_more_c > _slack, _more_c, 0)
          qb: max(_qa + _qb + _qc - qa - qc, 0)
          _brittle_beam: g.group == 'frame' and surely(any(beams.storey == storey.floor_above))
        derive:
          - kind: group_shares
            from: g
            fields: {reported: g.rank, has_d: any(lesser.firm == 'D') or _brittle_beam or g.qd != 0}

      groups:
        optional: true
        for: {m: group_member}
        derive: [{kind: group_case, from: m}]

      summed-shares:
        optional: true
        for: {m: group_case}
        with: {stated: {kind: group_strength, same: [storey, direction, group]}}
        all: {members: {kind: group_member, same: [storey, direction, group]}}
        when: not found(stated)
        derive:
          - kind: group_shares
            from: m
            fields:
              qa: sum(members.shear, where=members.firm == 'A')
              qb: sum(members.shear, where=members.firm == 'B')
              qc: sum(members.shear, where=members.firm == 'C')
              has_d: any(members.firm == 'D')
              reported: stated.rank

      # Moves the members whose ranks are queried, and allows the listed members no tolerance but rounding.
      doubted-shares:
        optional: true
        for: {g: group_shares}
        with: {storey: {kind: storey, same: [storey]}}
        all:
          lesser: {kind: group_member, same: [storey, direction, group], where: lesser.letter != 'A'}
          beams:
            kind: ranked_member
            same: [direction]
            where: beams.member == 'beam' and surely(beams.letter == 'D' and beams.cause != 'width_thickness')
        let:
          _total: g.qa + g.qb + g.qc - sum(lesser.shear, where=lesser.letter == 'D' and lesser.firm != 'D')
          _qa: g.qa - sum(lesser.shear, where=lesser.firm == 'A')
          _qc: >-
            g.qc + sum(lesser.shear, where=lesser.letter == 'C' and lesser.firm != 'C')
            - sum(lesser.shear, where=lesser.letter == 'D' and lesser.firm == 'C')
          _rounding: 1 + setting.recomputation_tolerance
          _listed: sum(lesser.shear, where=lesser.letter != 'D' and known(lesser.shear)) / _rounding
          _listed_c: sum(lesser.shear, where=lesser.letter == 'C' and known(lesser.shear)) / _rounding
          gamma_a: cases(_total > 0, max(min(_qa, _total - _listed), 0) / _total, 0)
          gamma_c: cases(_total > 0, min(max(_qc, _listed_c) / _total, 1), 1)
          _brittle_beam: g.group == 'frame' and surely(any(beams.storey == storey.floor_above))
          has_d: any(lesser.letter == 'D') or _brittle_beam
          doubt: >-
            cases(surely(any(lesser.letter != lesser.firm)), max(lesser.doubt, where=lesser.letter != lesser.firm),
            _brittle_beam, max(beams.doubt), 'listed_members')
        when: possibly(count(lesser) > 0 or _brittle_beam)
        derive: [{kind: doubted_shares, from: g}]

      rank:
        for: {g: group_shares}
        with:
          table: {kind: storey_ds, same: [storey, direction]}
          declared: {kind: storey_declaration, same: [storey, direction]}
          doubted: {kind: doubted_shares, same: [storey, direction, group]}
        all:
          members: {kind: group_member, same: [storey, direction, group]}
          breaches:
            kind: storey_ductility
            same: [storey]
            where: ["breaches.axis in ['', first_letter(g.direction)]", surely(not breaches.holds)]
        when: g.group == 'frame' or possibly(g.qa + g.qb + g.qc != 0 or g.has_d)
        let:
          _in_table: cases(g.group == 'frame', table.frame_rank, table.wall_rank)
          reported: first_known(min(g.reported, _in_table), g.reported, _in_table)
          _total: g.qa + g.qb + g.qc
          _firm_shares: cases(_total <= 0, cases(g.has_d, 'D', 'A'), rank_by_shares(g.qa / _total, g.qc / _total))
          _doubted: found(doubted) and possibly(_total > 0)
          gamma_a: cases(_doubted, doubted.gamma_a, g.qa / _total)
          gamma_c: cases(_doubted, doubted.gamma_c, g.qc / _total)
          by_shares: cases(_doubted, max(_firm_shares, rank_by_shares(gamma_a, gamma_c)), _firm_shares)
          _weak_steel: surely(not declared.lateral_bracing or not declared.full_strength_joints or declared.brittle_base)
          # When the shares already rule out the reported rank, it does not matter that FD members are not known.
          _firm_d: cases(surely(reported < _firm_shares), surely(g.has_d), g.has_d)
          _collapses: _firm_d and surely(first_known(declared.local_collapse, reported == 'D'))
          firm: cases((g.group == 'frame' and _weak_steel) or _collapses, 'D', _firm_shares)
          _may_collapse: >-
            (_firm_d or any(members.letter == 'D') or surely(doubted.has_d)) and possibly(declared.local_collapse)
          _ground: cases(g.group == 'frame' and (_weak_steel or _breached), 'steel_conditions', 'brittle_members')
          _breached: g.group == 'frame' and count(breaches) > 0
          rank: cases(_may_collapse or _breached, 'D', max(firm, by_shares))
          _why: >-
            cases(surely(rank == firm), '', _breached, 'steel_breach', surely(_firm_d and _may_collapse), 'assumed_d',
            found(doubted), doubted.doubt, '')
        subject:
          {kind: storey, storey: g.storey, direction: g.direction,
           item: "cases(g.group == 'frame', 'frame_group', 'wall_group')"}
        checks:
          - {when: possibly(rank != 'D'), require: reported >= rank, fail_if: reported < firm, say: group_is_worse}
          - {when: surely(rank == 'D'), require: reported >= rank, fail_if: reported < firm, say: group_is_d}
        derive:
          - kind: group_rank
            from: g
            fields: {has_d: g.has_d or surely(doubted.has_d), firm_d: g.has_d, doubt: _why}

format: 2
settings:
  member_sum_tolerance:
    title: {ja: 部材の負担せん断力の和と層の値との差の許容値, en: Tolerance between the members' shears and a storey's total}
    default: 5
    unit: "%"
    ours: true
kinds:
  group_case:
    title: {ja: 部材のある部材群, en: A group that has members}
    fields: {storey: text, direction: text, group: text}
  group_member:
    title: {ja: 階の部材群に属する部材, en: A member of a storey's group}
    fields: {storey: text, direction: text, group: text, place: text, reported: text, letter: text, shear: kN}
  group_shares:
    title: {ja: 種別ごとの耐力, en: Strength by rank}
    fields: {storey: text, direction: text, group: text, qa: kN, qb: kN, qc: kN, has_d: flag, reported: text}
  # `rank` takes a group with an FD member as D while nothing is declared; `firm` does not rest on that.
  group_rank:
    title: {ja: 再計算した部材群の種別, en: Recomputed group rank}
    fields: {storey: text, direction: text, group: text, rank: text, firm: text, has_d: flag, reported: text}
  ds_case:
    title: {ja: Ds を定める階と方向, en: A storey and direction that has a Ds}
    fields: {storey: text, direction: text}
  # Any rule that knows a reason for a higher Ds derives this.
  least_ds:
    title: {ja: Ds の下限, en: A lower bound on Ds}
    fields: {storey: text, direction: text, ds: number}
  required_ds:
    title: {ja: 再計算した Ds, en: Recomputed Ds}
    fields: {storey: text, direction: text, ds: number, firm: number, basis: text}
  required_strength:
    title: {ja: 再計算した Qun, en: Recomputed Qun}
    fields: {storey: text, direction: text, qun: kN, firm: kN, ds: number, basis: text}
rules:
  - id: rank.group
    clauses: [notice-1792-rc, notice-1792-steel]
    parts:
      members:
        optional: true
        for: {m: ranked_member}
        join: m.group != 'beam'
        with: {tall: {kind: tall_column, same: [storey, place]}}
        derive:
          - kind: group_member
            fields: &member {storey: m.storey, direction: m.direction, group: m.group, place: m.place, reported: m.reported, letter: m.letter, shear: m.shear}
          - {kind: group_member, when: found(tall), fields: {<<: *member, storey: tall.upper_storey}}
      reported-shares:
        for: {g: group_strength}
        with: {storey: {kind: storey, same: [storey]}}
        all:
          moved: {kind: group_member, same: [storey, direction, group], where: "surely(moved.letter != moved.reported)"}
          lesser: {kind: group_member, same: [storey, direction, group], where: lesser.letter != 'A'}
          # Steel beams count only through the columns, since one that does not hinge may be left out.
          beams: {kind: ranked_member, same: [direction], where: "beams.member == 'beam' and beams.letter == 'D' and possibly(beams.cause != 'width_thickness')"}
        let:
          _qa: g.qa - sum(moved.shear, where=moved.reported == 'A')
          _qb: g.qb + sum(moved.shear, where=moved.letter == 'B') - sum(moved.shear, where=moved.reported == 'B')
          _qc: g.qc + sum(moved.shear, where=moved.letter == 'C') - sum(moved.shear, where=moved.reported == 'C')
          _slack: setting.member_sum_tolerance * (_qa + _qb + _qc)
          _more_lesser: first_known(sum(lesser.shear, where=lesser.letter != 'D'), 0) - _qb - _qc
          _more_c: first_known(sum(lesser.shear, where=lesser.letter == 'C'), 0) - _qc
          qa: max(_qa - cases(_more_lesser > _slack, _more_lesser, 0), 0)
          qc: _qc + cases(_more_c > _slack, _more_c, 0)
          qb: max(_qa + _qb + _qc - qa - qc, 0)
          _brittle_beam: g.group == 'frame' and surely(any(beams.storey == storey.floor_above))
        derive:
          - kind: group_shares
            fields: {storey: g.storey, direction: g.direction, group: g.group, qa: qa, qb: qb, qc: qc, reported: g.rank, has_d: any(lesser.letter == 'D') or _brittle_beam or g.qd != 0}
      groups:
        optional: true
        for: {m: group_member}
        derive: [{kind: group_case, fields: {storey: m.storey, direction: m.direction, group: m.group}}]
      summed-shares:
        optional: true
        for: {m: group_case}
        with: {stated: {kind: group_strength, same: [storey, direction, group]}}
        all: {members: {kind: group_member, same: [storey, direction, group]}}
        when: not found(stated)
        derive:
          - kind: group_shares
            fields:
              storey: m.storey
              direction: m.direction
              group: m.group
              qa: sum(members.shear, where=members.letter == 'A')
              qb: sum(members.shear, where=members.letter == 'B')
              qc: sum(members.shear, where=members.letter == 'C')
              has_d: any(members.letter == 'D')
              reported: stated.rank
      rank:
        for: {g: group_shares}
        with:
          table: {kind: storey_ds, same: [storey, direction]}
          declared: {kind: storey_declaration, same: [storey, direction]}
        when: g.group == 'frame' or possibly(g.qa + g.qb + g.qc != 0 or g.has_d)
        let:
          _in_table: cases(g.group == 'frame', table.frame_rank, table.wall_rank)
          reported: first_known(min(g.reported, _in_table), g.reported, _in_table)
          gamma_a: g.qa / (g.qa + g.qb + g.qc)
          gamma_c: g.qc / (g.qa + g.qb + g.qc)
          by_shares: cases(g.qa + g.qb + g.qc <= 0, cases(g.has_d, 'D', 'A'), rank_by_shares(gamma_a, gamma_c))
          _weak_steel: g.group == 'frame' and surely(not declared.lateral_bracing or not declared.full_strength_joints or declared.brittle_base)
          # When the shares already rule out the reported rank, it does not matter that FD members are not known.
          _has_d: first_known(g.has_d, cases(reported < by_shares, false, g.has_d))
          firm: cases(_weak_steel or (_has_d and first_known(declared.local_collapse, reported == 'D', false)), 'D', by_shares)
          rank: cases(_has_d and first_known(declared.local_collapse, true), 'D', firm)
          _why: cases(possibly(rank != firm), 'assumed_d', '')
        subject: {kind: storey, storey: g.storey, direction: g.direction, item: "cases(g.group == 'frame', 'frame_group', 'wall_group')"}
        checks:
          - require: reported >= rank
            fail_if: reported < firm
            say: group_reported_but
        derive:
          - kind: group_rank
            fields: {storey: g.storey, direction: g.direction, group: g.group, rank: rank, firm: firm, has_d: g.has_d, reported: reported}

  - id: rank.ds
    clauses: [notice-1792-rc, notice-1792-steel]
    parts:
      in-ds-table:
        for: {s: storey_ds}
        derive: &case [{kind: ds_case, fields: {storey: s.storey, direction: s.direction}}]
      in-capacity-table:
        optional: true
        for: {s: storey_capacity}
        derive: *case
      value:
        for: {s: ds_case}
        with:
          table: {kind: storey_ds, same: [storey, direction]}
          used: {kind: storey_capacity, same: [storey, direction]}
          storey: {kind: storey, same: [storey]}
          declared: declaration
          frame_group: {kind: group_rank, same: [storey, direction], where: frame_group.group == 'frame'}
          wall_group: {kind: group_rank, same: [storey, direction], where: wall_group.group == 'wall'}
        all:
          bounds: {kind: least_ds, same: [storey, direction]}
          groups: {kind: group_strength, same: [storey, direction]}
          resisting: {kind: ranked_member, same: [storey, direction], where: resisting.group == 'wall'}
        let:
          _structure: first_known(table.structure, used.structure, storey.structure, declared.structure)
          reported: first_known(min(table.ds, used.ds), table.ds, used.ds)
          _total: table.frame_shear + table.wall_shear
          _stated: first_known(max(table.wall_shear / _total, table.beta_u), table.beta_u, table.wall_shear / _total)
          _by_groups: >-
            sum(groups.qa + groups.qb + groups.qc + first_known(groups.qd, 0), where=groups.group == 'wall')
            / sum(groups.qa + groups.qb + groups.qc + first_known(groups.qd, 0))
          _elsewhere: max(first_known(cases(count(groups) > 1, _by_groups, 0), 0), first_known(sum(resisting.shear) / _total, 0))
          beta_u: first_known(cases(_elsewhere > _stated + setting.member_sum_tolerance, _elsewhere, _stated), cases(count(groups) > 1, _by_groups, _stated))
          frame: first_known(frame_group.rank, table.frame_rank)
          walls: cases(beta_u <= 0, 'A', first_known(wall_group.rank, table.wall_rank))
          _firm_frame: first_known(frame_group.firm, table.frame_rank)
          _firm_walls: cases(beta_u <= 0, 'A', first_known(wall_group.firm, table.wall_rank))
          _bound: first_known(max(bounds.ds), 0)
          _tabled: _structure in ['RC', 'S']
          _in_full: >-
            cases(_structure == 'S', steel_ds(walls, beta_u, frame), _structure == 'RC', rc_ds(walls, beta_u, frame),
            _structure == 'SRC', rc_ds(walls, beta_u, frame) - 0.05, cases(walls == 'A', 0.45, walls == 'B', 0.50, 0.55))
          # What is not known is taken at its best; the steel table is the lowest of all.
          _at_best: >-
            max(_bound, cases(surely(_structure == 'RC'),
            rc_ds(first_known(_firm_walls, 'A'), first_known(beta_u, 0), first_known(_firm_frame, 'A')), steel_ds('A', 0, first_known(_firm_frame, 'A'))))
          ds: first_known(max(_bound, _in_full), cases(reported < _at_best, _at_best, _in_full))
          firm: >-
            first_known(max(_bound, cases(_structure == 'S', steel_ds(_firm_walls, beta_u, _firm_frame),
            _structure == 'RC', rc_ds(_firm_walls, beta_u, _firm_frame), min(reported, ds))), min(_at_best, ds))
          _frame_taken: not known(frame_group.rank) and possibly(_structure != 'WRC')
          _walls_taken: not known(wall_group.rank) and surely(beta_u > 0)
          basis: cases(_frame_taken or _walls_taken, 'reported_groups', 'recomputed')
          _some: cases(known(_in_full), '', 'at_best_ds')
          _own_frame: max(first_known(table.frame_rank, 'A'), first_known(max(groups.rank, where=groups.group == 'frame'), 'A'))
          _own_walls: max(first_known(table.wall_rank, 'A'), first_known(max(groups.rank, where=groups.group == 'wall'), 'A'))
          _own_ds: cases(_structure == 'S', steel_ds(_own_walls, beta_u, _own_frame), rc_ds(_own_walls, beta_u, _own_frame))
          _why: cases(surely(_tabled and ds > firm), 'assumed_d', '')
        when: possibly(_structure != 'W')
        subject: &storey {kind: storey, storey: s.storey, direction: s.direction}
        checks:
          - when: first_known(_tabled, true)
            require: reported >= ds
            fail_if: reported < firm
            say: ds_reported_but
          - when: not first_known(_tabled, true)
            require: reported >= ds
            clauses: [notice-1792-other-ds]
            say: ds_reported_but
          - when: surely(_tabled and reported >= ds and _own_ds > ds)
            require: reported >= _own_ds
            else: query
            say: ds_reported_but_report
        derive: [{kind: required_ds, fields: {storey: s.storey, direction: s.direction, ds: ds, firm: firm, basis: basis}}]
        raise:
          - {check: rank.group, when: _frame_taken and known(ds), subject: {kind: storey, storey: s.storey, direction: s.direction, item: "'frame_group'"}}
          - {check: rank.group, when: _walls_taken and known(ds), subject: {kind: storey, storey: s.storey, direction: s.direction, item: "'wall_group'"}}

  - id: capacity.qun
    clauses: [order-82-3]
    for: {s: storey_capacity}
    with:
      ranks: {kind: required_ds, same: [storey, direction]}
      shape: {kind: shape_factor, same: [storey, direction]}
      shear: {kind: design_shear, same: [storey], where: shear.axis == first_letter(s.direction)}
    let:
      ds: first_known(ranks.ds, s.ds)
      # A reported factor stands while it agrees with ours, so that rounding cannot decide a legal limit.
      fes: first_known(cases(abs(s.fes - shape.fes) <= step(s.fes) + setting.recomputation_tolerance * shape.fes, s.fes, shape.fes), s.fes, shape.fes)
      qud: first_known(cases(abs(s.qud - shear.qud) <= step(s.qud) + setting.recomputation_tolerance * shear.qud, s.qud, shear.qud), s.qud, shear.qud)
      qun: ds * fes * qud
      firm: first_known(ranks.firm, s.ds) * fes * qud
      _slack: step(s.qun) + setting.recomputation_tolerance * qun
      _why: cases(surely(qun > firm), 'assumed_d', '')
    subject: *storey
    checks:
      - require: s.qun >= qun
        tolerance: _slack
        fail_if: s.qun + _slack < firm
        say: qun_under_recomputed
      - when: surely(s.qun + _slack >= qun and s.ds * s.fes * s.qud > qun)
        require: s.qun >= s.ds * s.fes * s.qud
        tolerance: _slack
        else: query
        say: qun_not_table
    derive:
      - kind: required_strength
        fields: {storey: s.storey, direction: s.direction, qun: qun, firm: firm, ds: ds, basis: "cases(known(ranks.ds), ranks.basis, 'as_printed')"}

  - id: capacity.qu
    clauses: [order-82-3]
    for: {s: storey_capacity, needed: required_strength}
    join: needed.storey == s.storey and needed.direction == s.direction
    let:
      qun: first_known(needed.qun, s.qun)
      ratio: s.qu / qun
      _why: cases(surely(qun > needed.firm), 'assumed_d', '')
    subject: *storey
    checks:
      - require: s.qu >= qun
        fail_if: s.qu < first_known(needed.firm, s.qun)
        say: qu_under_qun
      - when: surely(s.qu >= qun and s.qu + step(s.qun) < s.qun)
        else: query
        say: qu_meets_our

  - id: capacity.qu-shares
    clauses: [order-82-3, screening-policy]
    optional: true
    for: {s: storey_capacity, table: storey_ds}
    join: table.storey == s.storey and table.direction == s.direction
    with: {declared: declaration}
    let: {storey_shear: abs(table.frame_shear + table.wall_shear)}
    when: known(storey_shear) and possibly(declared.load_pattern == 'ai')
    subject: *storey
    checks:
      - require: s.qu <= storey_shear
        tolerance: setting.member_sum_tolerance * storey_shear
        else: query
        say: qu_over_members

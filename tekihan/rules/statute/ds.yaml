format: 2
kinds:
  ds_case:
    title: {ja: Ds を定める階と方向, en: A storey and direction that has a Ds}
    fields: {storey: text, direction: text}
  # `beta_u` is the largest that any table gives, and `firm_beta_u` allows them a tolerance.
  ds_terms:
    title: {ja: Ds の表の引数, en: What a storey's Ds is looked up by}
    fields:
      {storey: text, direction: text, structure: text, has_rc_members: flag, reported: number, beta_u: number,
       firm_beta_u: number}
  # Any rule that knows a reason for a higher Ds derives this.
  least_ds:
    title: {ja: Ds の下限, en: A lower bound on Ds}
    fields: {storey: text, direction: text, ds: number}
  # The same, where the reason is only a query.
  doubtful_ds:
    title: {ja: 要説明の事項による Ds の下限, en: A lower bound on Ds that rests on a query}
    fields: {storey: text, direction: text, ds: number, doubt: text}
  required_ds:
    title: {ja: 再計算した Ds, en: Recomputed Ds}
    fields: {storey: text, direction: text, ds: number, firm: number, basis: text, doubt: text}
    optional: [doubt]
assume:
  group_strength.qd: {value: 0, leans: neither, because: blank_means_none}
rules:
  - id: rank.ds
    clauses: [notice-1792-rc, notice-1792-steel]
    parts:
      in-ds-table:
        for: {s: storey_ds}
        derive: [{kind: ds_case, from: s}]
      in-capacity-table:
        optional: true
        for: {s: storey_capacity}
        derive: [{kind: ds_case, from: s}]

      terms:
        for: {s: ds_case}
        with:
          table: {kind: storey_ds, same: [storey, direction]}
          used: {kind: storey_capacity, same: [storey, direction]}
          storey: {kind: storey, same: [storey]}
          declared: declaration
          columns: {kind: tabled_rank, same: [storey, direction], where: columns.member == 'column'}
        all:
          groups: {kind: group_strength, same: [storey, direction]}
          walls: {kind: tabled_rank, same: [storey, direction], where: "walls.member in ['wall', 'brace']"}
        let:
          structure: first_known(table.structure, used.structure, storey.structure, declared.structure, columns.structure)
          has_rc_members: surely(first_known(columns.structure, storey.structure) == 'RC')
          reported: first_known(min(table.ds, used.ds), table.ds, used.ds)
          _total: table.frame_shear + table.wall_shear
          _stated: first_known(max(table.wall_shear / _total, table.beta_u), table.beta_u, table.wall_shear / _total)
          _both_groups: count(groups) > 1
          _by_groups: >-
            max(groups.qa + groups.qb + groups.qc + groups.qd, where=groups.group == 'wall' and _both_groups)
            / sum(groups.qa + groups.qb + groups.qc + groups.qd)
          _by_members: sum(walls.shear, where=known(walls.shear)) / _total
          _elsewhere: first_known(max(_by_groups, _by_members), _by_groups, _by_members)
          # A difference in the third decimal is the tables' rounding.
          beta_u: cases(surely(_elsewhere > _stated + 0.001), _elsewhere, first_known(_stated, _by_groups))
          firm_beta_u: cases(surely(beta_u <= _stated + setting.member_sum_tolerance), _stated, beta_u)
        derive: [{kind: ds_terms, from: s}]

      value:
        for: {s: ds_terms}
        with:
          table: {kind: storey_ds, same: [storey, direction]}
          frame_group: {kind: group_rank, same: [storey, direction], where: frame_group.group == 'frame'}
          wall_group: {kind: group_rank, same: [storey, direction], where: wall_group.group == 'wall'}
        all:
          bounds: {kind: least_ds, same: [storey, direction]}
          doubts: {kind: doubtful_ds, same: [storey, direction]}
          added: {kind: ds_addition, same: [storey], where: "added.axis in ['', first_letter(s.direction)]"}
        assume:
          frame: {value: table.frame_rank, leans: lenient, clause: screening-policy, because: groups_as_reported}
          walls: {value: table.wall_rank, leans: lenient, clause: screening-policy, because: groups_as_reported}
        when: possibly(s.structure != 'W')
        let:
          reported: s.reported
          beta_u: s.beta_u
          frame: cases(surely(s.structure == 'WRC'), 'A', frame_group.rank)
          walls: cases(surely(beta_u <= 0), 'A', wall_group.rank)
          _misnamed: s.has_rc_members and surely(s.structure in ['S', 'SRC'])
          _verified: possibly(s.structure in ['RC', 'S'])
          _by_table: ds_by_structure(cases(_misnamed, 'RC', s.structure), frame, walls, beta_u)
          _bound: cases(count(bounds) > 0, max(bounds.ds), 0)
          _needed: >-
            max(cases(count(added) > 0, _by_table + max(added.addition), _by_table), _bound,
            cases(count(doubts) > 0, max(doubts.ds), 0))
          # What is not known is taken at its best, where even that is more than was reported.
          _at_best: first_known(lowest(_needed), _least)
          ds: cases(surely(reported < _at_best), _at_best, _needed)
          # The steel table is the lowest of all.
          _firm_frame: first_known(frame_group.firm, frame)
          _least: >-
            max(_bound, lowest(cases(not _verified, steel_ds('A', 0, 'A'), not known(s.structure),
            steel_ds('A', 0, _firm_frame),
            ds_by_structure(s.structure, _firm_frame, first_known(wall_group.firm, walls), s.firm_beta_u))))
          firm: min(ds, first_known(max(_least, reported), _least))
          _why: >-
            cases(possibly(ds <= firm), '', _misnamed, 'rc_members', not _verified, 'unverified_table',
            surely(frame > frame_group.firm), frame_group.doubt, surely(walls > wall_group.firm), wall_group.doubt,
            surely(ds <= max(doubts.ds)), max(doubts.doubt), count(added) > 0, 'added_to_ds', 'larger_beta_u')
          _frame_taken: not known(frame_group.rank) and possibly(s.structure != 'WRC')
          _walls_taken: not known(wall_group.rank) and surely(beta_u > 0)
          basis: cases(_frame_taken or _walls_taken, 'reported_groups', 'recomputed')
          _some: cases(known(_needed), '', 'at_best_ds')
        subject: {kind: storey, storey: s.storey, direction: s.direction}
        checks:
          - {when: _verified, require: reported >= ds, fail_if: reported < firm, say: ds_is_low}
          - {when: not _verified, require: reported >= ds, clauses: [notice-1792-other-ds], say: ds_is_low_for_structure}
          - {when: not _verified, require: reported >= _least, say: ds_is_under_every_table}
        derive: [{kind: required_ds, from: s, fields: {doubt: _why}}]
        raise:
          - check: rank.group
            when: _frame_taken and known(ds)
            subject: {kind: storey, storey: s.storey, direction: s.direction, item: "'frame_group'"}
          - check: rank.group
            when: _walls_taken and known(ds)
            subject: {kind: storey, storey: s.storey, direction: s.direction, item: "'wall_group'"}

      own-ranks:
        optional: true
        for: {s: ds_terms, ours: required_ds}
        join: ours.storey == s.storey and ours.direction == s.direction
        with:
          table: {kind: storey_ds, same: [storey, direction]}
          frames: {kind: group_strength, same: [storey, direction], where: frames.group == 'frame'}
          walls: {kind: group_strength, same: [storey, direction], where: walls.group == 'wall'}
        let:
          frame: first_known(max(table.frame_rank, frames.rank), table.frame_rank, frames.rank)
          _walls: first_known(max(table.wall_rank, walls.rank), table.wall_rank, walls.rank)
          own_ds: lowest(ds_by_structure(s.structure, frame, _walls, s.firm_beta_u))
        when: surely(s.structure in ['RC', 'S'] and s.reported >= ours.ds and s.reported < own_ds)
        subject: {kind: storey, storey: s.storey, direction: s.direction}
        checks: [{require: s.reported >= own_ds, else: query, say: ds_is_not_of_own_ranks}]

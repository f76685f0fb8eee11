# A table that is there but stops short would otherwise give no result for what it leaves out.
# A table that is wholly absent is reported once, as not checked, by the rules that it drives.
format: 2
kinds:
  rated_role:
    title: {ja: 検定比のある部材の種類, en: A kind of member that has ratios}
    fields: {member: text}
  guaranteed_storey:
    title: {ja: 種別とせん断保証設計の表がある階, en: A storey that has both ranks and a shear guarantee}
    fields: {member: text, storey: text, direction: text}
  storey_gap:
    title: {ja: 下の階がどの表にもない階, en: A storey with none given beneath it}
    fields: {storey: text, lowest: flag}
  loaded_storey:
    title: {ja: 地上の階と加力方向, en: A storey above ground and a direction of loading}
    fields: {storey: text, direction: text, axis: text, level: number, structure: text}
assume:
  group_strength.qd: {value: 0, leans: neither, because: blank_means_none}
rules:
  - id: input.storeys
    clauses: [screening-policy]
    optional: true
    parts:
      gap:
        for: {s: storey}
        all:
          storeys: {kind: storey, where: known(storeys.level)}
          forces: {kind: seismic_storey, same: [storey], optional: true}
          stiffness: {kind: storey_stiffness, same: [storey], optional: true}
          capacity: {kind: storey_capacity, same: [storey], optional: true}
        let:
          # The ground is level 0.
          _beneath: cases(any(storeys.level < s.level), max(storeys.level, where=storeys.level < s.level), 0)
        when:
          - surely(s.level - _beneath > 1)
          - count(forces) + count(stiffness) + count(capacity) > 0
        subject: {kind: storey, storey: s.storey}
        checks:
          - else: query
            say: storey_beneath_is_lacking
        derive: [{kind: storey_gap, fields: {storey: s.storey, lowest: s.level <= min(storeys.level)}}]

      directions:
        for: {s: storey}
        with: {declared: declaration}
        when: surely(s.use == 'ordinary')
        let: {structure: "first_known(s.structure, declared.structure)"}
        derive:
          - {kind: loaded_storey, from: s, fields: {direction: "'X+'", axis: "'X'"}}
          - {kind: loaded_storey, from: s, fields: {direction: "'X-'", axis: "'X'"}}
          - {kind: loaded_storey, from: s, fields: {direction: "'Y+'", axis: "'Y'"}}
          - {kind: loaded_storey, from: s, fields: {direction: "'Y-'", axis: "'Y'"}}

      first-stage:
        for: {s: loaded_storey}
        join: last_letter(s.direction) == '+'
        with:
          route: {kind: route, same: [axis]}
          above: {kind: loaded_storey, same: [direction], where: above.level == s.level + 1}
        all:
          routes: {kind: route, optional: true}
          factors: {kind: seismic_factors, optional: true}
          forces: {kind: seismic_storey, optional: true}
          drifts: {kind: storey_drift, optional: true}
          stiffness: {kind: storey_stiffness, optional: true}
          twist: {kind: storey_eccentricity, optional: true}
          areas: {kind: wall_quantity, optional: true}
          strengths: storey_axis
        let:
          _past_route_1: possibly(not starts_with(route.route, '1'))
          _concrete: possibly(s.structure not in ['S', 'W'])
          _no_drift: count(drifts) > 0 and not any(drifts.storey == s.storey and first_letter(drifts.direction) == s.axis)
        subject: {kind: storey, storey: s.storey, direction: s.axis}
        raise:
          - {check: route.eligibility, part: size, when: count(routes) > 0 and not found(route),
             subject: {kind: building, direction: s.axis}}
          - {check: seismic.force, part: storey, when: count(factors) + count(forces) > 0}
          - {check: storey.drift, when: _past_route_1 and _no_drift}
          - {check: storey.stiffness-ratio, when: _past_route_1 and count(stiffness) > 0}
          - {check: storey.eccentricity, when: _past_route_1 and count(twist) > 0}
          - {check: route.eligibility, part: walls,
             when: "_concrete and count(areas) > 0 and surely(route.route in ['1', '2', '2-1', '2-2'])"}
          - {check: piloti.classification, when: "_concrete and count(strengths) > 0 and surely(found(above))"}

      second-stage:
        for: {s: loaded_storey}
        with: {route: {kind: route, same: [axis]}}
        all:
          capacity: {kind: storey_capacity, optional: true}
          factors: {kind: storey_ds, optional: true, same: [storey, direction]}
        subject: {kind: storey, storey: s.storey, direction: s.direction}
        raise: [{check: capacity.qu, when: "possibly(route.route == '3') and count(capacity) + count(factors) > 0"}]

  - id: input.members
    clauses: [screening-policy]
    optional: true
    parts:
      # Each check asks for a value of the table, so that an empty one ends as unknown and is named.
      tables:
        for: {s: ds_case}
        with:
          storey: {kind: storey, same: [storey]}
          table: {kind: storey_ds, same: [storey, direction]}
          terms: {kind: ds_terms, same: [storey, direction]}
          wall_group: {kind: group_strength, same: [storey, direction], where: wall_group.group == 'wall'}
        all:
          columns: {kind: column_rank, same: [storey, direction]}
          beams: {kind: beam_rank, same: [direction], where: beams.storey == storey.floor_above}
          walls: {kind: wall_rank, same: [storey, direction]}
          steel_columns: {kind: steel_rank, same: [storey, direction], where: steel_columns.role == 'column'}
          steel_beams:
            kind: steel_rank
            same: [direction]
            where: steel_beams.role == 'beam' and steel_beams.storey == storey.floor_above
          braces: {kind: steel_rank, same: [storey, direction], where: braces.role == 'brace'}
          src_columns: {kind: src_rank, same: [storey, direction]}
          column_ends: {kind: column_shear, same: [storey, direction]}
          beam_ends: {kind: beam_shear, same: [direction], where: beam_ends.storey == storey.floor_above}
          wall_ends: {kind: wall_shear, same: [storey, direction]}
        assume:
          _structure: {value: "'RC'", leans: safe, because: most_tables_are_rc}
        let:
          _structure: terms.structure
          _has_walls: surely(table.beta_u > 0 or table.wall_shear > 0 or wall_group.qa + wall_group.qb + wall_group.qc > 0)
          _columns: cases(_structure == 'S', min(steel_columns.place), _structure == 'SRC', min(src_columns.place), min(columns.place))
          _beams: cases(_structure == 'S', min(steel_beams.place), min(beams.place))
          _walls: cases(_structure == 'S', min(braces.place), min(walls.place))
        when: _structure != 'W'
        subject: {kind: storey, storey: s.storey, direction: s.direction}
        checks:
          - {when: _structure != 'WRC', require: _columns != '', else: query, say: members_not_listed}
          - {when: "_structure in ['RC', 'S']", require: _beams != '', else: query, say: members_not_listed}
          - {when: _has_walls, require: _walls != '', else: query, say: members_not_listed}
          - {when: _structure == 'RC', require: min(column_ends.place) != '' and min(beam_ends.place) != '',
             else: query, say: members_not_listed}
          - {when: _has_walls and _structure != 'S', require: min(wall_ends.place) != '', else: query, say: members_not_listed}

      shares:
        for: {g: group_shares}
        with:
          table: {kind: storey_ds, same: [storey, direction]}
          stated: {kind: group_strength, same: [storey, direction, group]}
        all: {members: {kind: group_member, same: [storey, direction, group]}}
        let:
          listed: sum(members.shear)
          _by_rank: stated.qa + stated.qb + stated.qc + stated.qd
          _in_table: cases(g.group == 'frame', table.frame_shear, table.wall_shear)
          expected: first_known(min(_by_rank, _in_table), _by_rank, _in_table)
        when: count(members) > 0 and known(listed) and known(expected)
        subject: {kind: storey, storey: g.storey, direction: g.direction}
        checks:
          - require: listed >= expected
            tolerance: setting.member_sum_tolerance * expected
            else: query
            say: listed_members_fall_short

      joints:
        for: {m: ranked_member}
        join: m.member == 'beam' and m.letter != 'A'
        with: {beam: {kind: beam, same: [storey, place]}}
        all:
          left:
            kind: own_rank
            same: [direction]
            where: "left.member == 'column' and column_joint(left.place) == end_joint(m.place, 'left')"
          right:
            kind: own_rank
            same: [direction]
            where: "right.member == 'column' and column_joint(right.place) == end_joint(m.place, 'right')"
          storeys: {kind: ds_case, same: [direction]}
        when: count(left) + count(right) == 0 and count(storeys) > 0
        subject: {kind: beam, storey: m.storey, place: m.place, mark: m.mark, direction: m.direction}
        checks:
          - require: beam.left_joint != '' or beam.right_joint != ''
            else: query
            say: columns_are_not_known

      # A member that one of the two tables has, while the other lists only its neighbours.
      no-guarantee:
        for: {m: tabled_rank}
        join: m.structure == 'RC' and surely(last_letter(m.reported) != 'D') and m.cause != 'brittle_mode'
        with: {listed: {kind: guaranteed_storey, same: [member, storey, direction]}}
        all: {ends: {kind: shear_end, same: [member, storey, place, direction]}}
        when: found(listed) and count(ends) == 0
        subject: {kind: m.member, storey: m.storey, place: m.place, mark: m.mark, direction: m.direction}
        raise: [{check: shear.guarantee}]
        derive: [{kind: undecided_failure, from: m, fields: {cause: "'shear_failure'"}}]

      guaranteed:
        for: {m: tabled_rank}
        all: {ends: {kind: shear_end, same: [member, storey, place, direction]}}
        when: count(ends) > 0
        derive: [{kind: guaranteed_storey, from: m}]

      no-rank:
        for: {e: shear_end}
        join: surely(not e.ranked)
        with: {listed: {kind: guaranteed_storey, same: [member, storey, direction]}}
        when: found(listed)
        subject: {kind: e.member, storey: e.storey, place: e.place, mark: e.mark, direction: e.direction}
        raise: [{check: rank.member}]

      roles:
        for: {m: member_ratio}
        derive: &rated [{kind: rated_role, fields: {member: m.role}}]
      printed-roles:
        for: {m: printed_ratio}
        derive: *rated
      drawn-roles:
        for: {m: diagram_ratio}
        derive: *rated

      ratios:
        for: {r: rated_role}
        join: r.member in ['column', 'beam']
        with:
          other: {kind: rated_role, where: "other.member == cases(r.member == 'column', 'beam', 'column')"}
          row: {kind: member_ratio, where: "row.role == cases(r.member == 'column', 'beam', 'column')"}
        all: {columns: {kind: column, optional: true}, beams: {kind: beam, optional: true}}
        when: not found(other) and cases(r.member == 'column', count(beams), count(columns)) > 0
        subject: {kind: "cases(r.member == 'column', 'beam', 'column')"}
        checks: [{require: row.place != '', else: query, say: no_ratios}]

# A table that is there but stops short would otherwise give no result for what it leaves out.
# A table that is wholly absent is reported once, as not checked, by the rules that it drives.
format: 2
kinds:
  rated_role:
    title: {ja: 検定比のある部材の種類, en: A kind of member that has ratios}
    fields: {member: text}
  storey_gap:
    title: {ja: 下の階がどの表にもない階, en: A storey with none given beneath it}
    fields: {storey: text, lowest: flag}
  loaded_storey:
    title: {ja: 地上の階と加力方向, en: A storey above ground and a direction of loading}
    fields: {storey: text, direction: text, axis: text, level: number, structure: text}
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
        when:
          - surely(s.level - first_known(max(storeys.level, where=storeys.level < s.level), 0) > 1)
          - count(forces) + count(stiffness) + count(capacity) > 0
        subject: {kind: storey, storey: s.storey}
        checks:
          - else: query
            say: no_table_storey
        derive: [{kind: storey_gap, fields: {storey: s.storey, lowest: s.level <= min(storeys.level)}}]
      directions:
        for: {s: storey}
        with: {declared: declaration}
        when: surely(s.use == 'ordinary')
        derive:
          - kind: loaded_storey
            fields: &loaded {storey: s.storey, direction: "'X+'", axis: "'X'", level: s.level, structure: "first_known(s.structure, declared.structure)"}
          - {kind: loaded_storey, fields: {<<: *loaded, direction: "'X-'"}}
          - {kind: loaded_storey, fields: {<<: *loaded, direction: "'Y+'", axis: "'Y'"}}
          - {kind: loaded_storey, fields: {<<: *loaded, direction: "'Y-'", axis: "'Y'"}}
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
          - {check: route.eligibility, part: size, when: count(routes) > 0 and not found(route), subject: {kind: building, direction: s.axis}}
          - {check: seismic.force, part: storey, when: count(factors) + count(forces) > 0}
          - {check: storey.drift, when: _past_route_1 and _no_drift}
          - {check: storey.stiffness-ratio, when: _past_route_1 and count(stiffness) > 0}
          - {check: storey.eccentricity, when: _past_route_1 and count(twist) > 0}
          - {check: route.eligibility, part: walls, when: "_concrete and count(areas) > 0 and surely(route.route in ['1', '2', '2-1', '2-2'])"}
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
          declared: declaration
          wall_group: {kind: group_strength, same: [storey, direction], where: wall_group.group == 'wall'}
        all:
          columns: {kind: column_rank, same: [storey, direction]}
          beams: {kind: beam_rank, same: [direction], where: beams.storey == storey.floor_above}
          walls: {kind: wall_rank, same: [storey, direction]}
          steel_columns: {kind: steel_rank, same: [storey, direction], where: steel_columns.role == 'column'}
          steel_beams: {kind: steel_rank, same: [direction], where: steel_beams.role == 'beam' and steel_beams.storey == storey.floor_above}
          braces: {kind: steel_rank, same: [storey, direction], where: braces.role == 'brace'}
          src_columns: {kind: src_rank, same: [storey, direction]}
          column_ends: {kind: column_shear, same: [storey, direction]}
          beam_ends: {kind: beam_shear, same: [direction], where: beam_ends.storey == storey.floor_above}
          wall_ends: {kind: wall_shear, same: [storey, direction]}
        let:
          _structure: first_known(table.structure, storey.structure, declared.structure, 'RC')
          _has_walls: surely(table.beta_u > 0 or table.wall_shear > 0 or wall_group.qa + wall_group.qb + wall_group.qc > 0)
          _columns: cases(_structure == 'S', min(steel_columns.place), _structure == 'SRC', min(src_columns.place), min(columns.place))
          _beams: cases(_structure == 'S', min(steel_beams.place), min(beams.place))
          _walls: cases(_structure == 'S', min(braces.place), min(walls.place))
        when: _structure != 'W'
        subject: {kind: storey, storey: s.storey, direction: s.direction}
        checks:
          - {when: _structure != 'WRC', require: _columns != '', say: members_not_listed}
          - {when: "_structure in ['RC', 'S']", require: _beams != '', say: members_not_listed}
          - {when: _has_walls, require: _walls != '', say: members_not_listed}
          - {when: _structure == 'RC', require: min(column_ends.place) != '' and min(beam_ends.place) != '', say: members_not_listed}
          - {when: _has_walls and _structure != 'S', require: min(wall_ends.place) != '', say: members_not_listed}
      shares:
        for: {g: group_shares}
        with:
          table: {kind: storey_ds, same: [storey, direction]}
          stated: {kind: group_strength, same: [storey, direction, group]}
        all: {members: {kind: group_member, same: [storey, direction, group]}}
        let:
          listed: sum(members.shear)
          _by_rank: stated.qa + stated.qb + stated.qc + first_known(stated.qd, 0)
          _in_table: cases(g.group == 'frame', table.frame_shear, table.wall_shear)
          expected: first_known(min(_by_rank, _in_table), _by_rank, _in_table)
        when: count(members) > 0 and known(listed) and known(expected)
        subject: {kind: storey, storey: g.storey, direction: g.direction}
        checks:
          - require: listed >= expected
            tolerance: setting.member_sum_tolerance * expected
            else: query
            say: members_whose_ranks
      joints:
        for: {m: ranked_member}
        join: m.member == 'beam' and m.letter != 'A'
        with: {beam: {kind: beam, same: [storey, place]}}
        all:
          left: {kind: own_rank, same: [direction], where: "left.member == 'column' and column_joint(left.place) == end_joint(m.place, 'left')"}
          right: {kind: own_rank, same: [direction], where: "right.member == 'column' and column_joint(right.place) == end_joint(m.place, 'right')"}
          storeys: {kind: ds_case, same: [direction]}
        when: count(left) + count(right) == 0 and count(storeys) > 0
        subject: {kind: beam, storey: m.storey, place: m.place, mark: m.mark, direction: m.direction}
        checks:
          - require: beam.left_joint != '' or beam.right_joint != ''
            say: columns_beam_meets
      roles:
        for: {m: member_ratio}
        derive: [{kind: rated_role, fields: {member: m.role}}]
      ratios:
        for: {r: rated_role}
        join: r.member in ['column', 'beam']
        with: {other: {kind: rated_role, where: "other.member == cases(r.member == 'column', 'beam', 'column')"}}
        all: {columns: {kind: column, optional: true}, beams: {kind: beam, optional: true}}
        when: not found(other) and cases(r.member == 'column', count(beams), count(columns)) > 0
        subject: {kind: "cases(r.member == 'column', 'beam', 'column')"}
        checks: [{require: other.member != '', say: no_ratios}]

# Whether the building has a steel frame, the route that governs its members, and the checks that the route requires.
format: 2
kinds:
  steel_building:
    title: {ja: 鉄骨の架構がある建物, en: A building with a steel frame}
    fields: {structure: text}
  # Routes 2-1 to 2-3 count as 2. The blank axis is for columns: it has the route that asks most of a member.
  steel_route:
    title: {ja: 鉄骨部材に適用するルート, en: The route that governs steel members}
    fields: {axis: text, route: text}
rules:
  - id: steel.building
    clauses: [screening-policy]
    optional: true
    derive: [{kind: steel_building, fields: {structure: "'S'"}}]
    parts:
      declared: {for: {d: declaration}, when: surely(d.structure == 'S')}
      by-storey: {for: {s: storey}, when: surely(s.structure == 'S')}
      by-route: {for: {r: route}, when: "surely(r.route in ['1-1', '1-2', '1-3'])"}
      by-member: {for: {m: steel_member}}
      by-rank: {for: {m: steel_rank}}
      by-joint: {for: {j: steel_joint_ratio}}

  - id: steel.route
    clauses: [notice-593, notice-1791]
    optional: true
    parts:
      route:
        for: {b: steel_building}
        with: {x: {kind: route, where: x.axis == 'X'}, y: {kind: route, where: y.axis == 'Y'}}
        let:
          _x: cases(starts_with(x.route, '2'), '2', x.route)
          _y: cases(starts_with(y.route, '2'), '2', y.route)
          _most: >-
            cases(surely(_x == '2' or _y == '2'), '2', surely(_x == '1-2' or _y == '1-2'), '1-2',
            _x == '1-1' or surely(_y == '1-3'), _y, _x)
        derive:
          - {kind: steel_route, fields: {axis: "'X'", route: _x}}
          - {kind: steel_route, fields: {axis: "'Y'", route: _y}}
          - {kind: steel_route, fields: {axis: "''", route: _most}}
      required:
        for: {b: steel_building}
        with: {r: {kind: steel_route, where: r.axis == ''}}
        all:
          members: {kind: steel_member, optional: true, where: known(members.section)}
          ratios: {kind: member_ratio, optional: true}
          bases: {kind: column_base, optional: true}
          braced: {kind: steel_bracing, optional: true}
          joined: {kind: steel_connection, optional: true}
          declared: {kind: storey_declaration, optional: true}
        let:
          _named: count(members) > 0
          _by_law: surely(r.route in ['1-2', '1-3', '2'])
          _ductile: _by_law or (_named and surely(r.route == '3'))
        subject: {kind: building}
        raise:
          - {check: steel.allowable, when: _named and known(r.route) and count(ratios) == 0}
          - {check: steel.width-thickness, when: _by_law}
          - {check: steel.lateral-bracing, when: _ductile and count(braced) == 0 and not any(known(declared.lateral_bracing))}
          - {check: steel.connection, part: weld, when: _ductile and count(joined) == 0 and not any(known(declared.full_strength_joints))}
          - {check: steel.base, when: _ductile and count(bases) == 0 and not any(known(declared.brittle_base))}
      # Once a table has rows, each mark of beam that is stated to have a rigid end needs its own.
      beams-left-out:
        for: {m: steel_beam}
        join: surely(m.pinned != 'both')
        with: {r: {kind: steel_route, where: r.axis == frame_direction(m.place)}}
        all:
          braced: {kind: steel_bracing, optional: true}
          joined: {kind: steel_connection, optional: true, where: joined.part == 'weld'}
          own_braces: {kind: steel_bracing, optional: true, same: [storey]}
          own_welds: {kind: steel_connection, optional: true, same: [storey], where: own_welds.part == 'weld'}
        when: surely(r.route not in ['1', '1-1'])
        subject: {kind: beam, storey: m.storey, place: m.place}
        raise:
          - check: steel.lateral-bracing
            when: count(braced) > 0 and not any(own_braces.place == m.place or surely(own_braces.mark == m.mark))
          - check: steel.connection
            part: weld
            when: count(joined) > 0 and not any(own_welds.place == m.place or surely(own_welds.mark == m.mark))
      # Where a condition has nothing to apply to, it holds, and the designer is not asked to declare it.
      pinned-floor:
        for: {m: steel_member}
        join: m.role == 'beam'
        all:
          beams: {kind: steel_member, same: [role, storey, axis]}
          pinned: {kind: steel_beam, optional: true, same: [storey], where: frame_direction(pinned.place) == m.axis}
        when: m.axis != '' and count(pinned, where=surely(pinned.pinned == 'both')) >= count(beams)
        derive: [{kind: steel_ductility, from: m, fields: {condition: "'lateral_bracing'", holds: "true"}}]
      upper-storey:
        for: {s: storey}
        all: {bases: {kind: column_base, optional: true}}
        when: count(bases) > 0 and surely(s.level > 1) and not any(bases.storey == s.storey)
        derive:
          - {kind: steel_ductility, from: s, fields: {condition: "'ductile_base'", place: "''", mark: "''", axis: "''", holds: "true"}}

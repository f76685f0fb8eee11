format: 2
kinds:
  # `forming` is STKR, BCR or BCP, and missing where only the plates and F are given.
  cold_formed_storey:
    title: {ja: 冷間成形角形鋼管の柱がある階, en: A storey with cold-formed box columns}
    fields: {storey: text, forming: text, hinged: flag}
  joint_strength_ratio:
    title: {ja: 節点の柱はり耐力比, en: A joint's column-to-beam ratio}
    fields: {storey: text, place: text, axis: text, route: text, ratio: number}
tables:
  cold_formed_factor:
    title: {ja: 冷間成形角形鋼管の柱の応力割増し係数, en: Stress factor for cold-formed box columns}
    clauses: [notice-593]
    inputs: {forming: text, inner_diaphragm: flag}
    across: {inner_diaphragm: [true, false]}
    gives: number
    rows:
      - [STKR, 1.3, 1.4]
      - [BCR, 1.2, 1.3]
      - [otherwise, 1.1, 1.2]
rules:
  - id: steel.cold-formed
    clauses: [notice-1791]
    optional: true
    with: {design: steel_design}
    assume: {design.special_study: {value: "false", leans: neither, because: blank_means_no}}
    parts:
      by-grade:
        for: {m: steel_member}
        join: m.role == 'column'
        when: surely(steel_shape(m.section) == 'box' and steel_size(m.section, 'web') >= 6 mm) and possibly(forming != 'none')
        let: {forming: cold_forming(m.grade)}
        derive: [{kind: cold_formed_storey, from: m, fields: {hinged: "false"}}]
      by-plates:
        for: {c: steel_rank}
        join: c.role == 'column'
        with: {m: {kind: steel_member, same: [storey, place], where: m.role == 'column'}}
        when: surely(c.shape == 'box' and c.web >= 6 mm) and possibly(forming != 'none')
        # No other box of a usual thickness has F = 295.
        let:
          _grade: first_known(c.grade, m.grade)
          forming: cases(not known(_grade) and surely(c.f_value == 295 N/mm2), 'BCR', cold_forming(_grade))
        derive: [{kind: cold_formed_storey, from: c, fields: {hinged: surely(c.hinged)}}]

      route-1:
        clauses: [notice-593]
        for: {c: cold_formed_storey, r: steel_route}
        with: {program: {kind: cold_formed_factors, same: [forming]}}
        when: r.axis != '' and surely(starts_with(r.route, '1')) and not _by_program
        let:
          factor: cold_formed_factor(c.forming, design.diaphragm == 'inner')
          _by_program: not known(design.column_factor) and surely(found(program))
        subject: {kind: building, item: "'column_factor'"}
        checks:
          - require: design.column_factor >= factor
            fail_if: r.route != '1-3'
            say: factor_short
            advice: apply_factor
            unless: [{clause: notice-593-study, when: design.special_study, then: query, say: send_the_study}]
      route-2-feet:
        for: {c: cold_formed_storey, r: steel_route}
        with: {storey: {kind: storey, same: [storey]}, program: {kind: cold_formed_factors, same: [forming]}}
        when:
          - r.axis == '' and surely(r.route == '2') and possibly(storey.level == 1) and c.forming == 'STKR'
          - known(design.column_factor) or not surely(found(program))
        let: {factor: "cold_formed_factor('STKR', design.diaphragm == 'inner')"}
        subject: {kind: building, item: "'column_factor'"}
        checks:
          - require: design.column_factor >= factor
            say: foot_factor_short
            advice: apply_factor
            unless: &study [{clause: notice-1791-study, when: design.special_study, then: query, say: send_the_study}]
      # A program applies the factor itself, from a table of its settings.
      program-factors:
        clauses: [notice-593, notice-1791]
        for: {c: cold_formed_storey, program: cold_formed_factors, r: steel_route}
        join: program.forming == c.forming
        when: r.axis != '' and surely(starts_with(r.route, '1') or (r.route == '2' and c.forming == 'STKR'))
        let: {inner: "cold_formed_factor(c.forming, true)", factor: "cold_formed_factor(c.forming, false)"}
        subject: {kind: building, item: "'column_factor'"}
        checks:
          - require: program.inner >= inner and min(program.through, program.outer) >= factor
            else: query
            say: setting_short
            advice: apply_factor
      route-2-required:
        for: {r: steel_route}
        all:
          storeys: cold_formed_storey
          beams: {kind: steel_beam, optional: true, where: frame_direction(beams.place) == r.axis}
        when:
          - r.axis != '' and surely(r.route == '2') and count(storeys) > 0
          - count(beams) == 0 or possibly(any(beams.pinned != 'both'))
        subject: {kind: building, direction: r.axis}
        # One storey has only heads and feet, which the ratio leaves out.
        raise:
          - check: steel.cold-formed
            part: ratio
            when: min(storeys.storey) != max(storeys.storey) or surely(design.storeys > 1)
      ratio:
        for: {j: steel_joint_ratio}
        with: {r: {kind: steel_route, same: [axis]}}
        all:
          loadings: {kind: steel_joint_ratio, same: [storey, place, axis]}
          storeys: {kind: storey, optional: true, where: known(storeys.level)}
        assume:
          j.upper: &none {value: "0", leans: neither, because: blank_means_none}
          j.lower: *none
          j.left: *none
          j.right: *none
        let:
          ours: column_beam_ratio(abs(j.lower), abs(j.upper), abs(j.left), abs(j.right))
          ratio: first_known(min(ours, j.ratio), j.ratio, ours)
          # Heads of the top storey and feet of the first are left out. Another joint with one column may count as such.
          _head: surely(max(storeys.level, where=surely(storeys.floor_above == j.storey)) == max(storeys.level))
          _foot: any(surely(storeys.level == 1 and storeys.floor_below == j.storey))
          _one_column: (j.upper == 0) != (j.lower == 0)
          _exempt: (_head and j.upper == 0) or _foot
        subject: {kind: joint, storey: j.storey, place: j.place, direction: j.axis}
        checks:
          - when: surely(r.route == '2') and not _exempt
            require: ratio >= 1.5
            fail_if: not _one_column
            say: weak_columns
            advice: strengthen_columns
            unless: *study
          - {when: surely(r.route == '2' and ratio < 1.5) and _one_column and not _exempt, else: query, say: one_column}
          - when: known(ours) and known(j.ratio)
            require: j.ratio <= ours
            tolerance: 0.01 + setting.recomputation_tolerance * ours
            else: query
            say: ratio_overstated
            advice: explain_ratio
        derive:
          - kind: joint_strength_ratio
            from: j
            fields: {route: r.route, ratio: "first_known(min(ratio, min(loadings.ratio)), ratio)"}

      route-3:
        clauses: [notice-594-cold-formed]
        for: {b: steel_building}
        all:
          routes: {kind: steel_route, where: routes.axis != ''}
          storeys: cold_formed_storey
          joints: {kind: joint_strength_ratio, where: possibly(joints.route == '3')}
          judged: {kind: steel_storey, optional: true, where: known(judged.mechanism)}
        when: weak > 0 or (count(storeys) > 0 and surely(any(routes.route == '3')))
        let:
          weak: count(joints, where=surely(joints.ratio < 1.5))
          least: min(joints.ratio)
          _floor: min(joints.storey, where=joints.ratio == least)
          _joint: min(joints.place, where=joints.ratio == least and joints.storey == _floor)
        subject: {kind: building, item: "'storey_mechanism'"}
        checks:
          - when: count(judged) == 0 and count(joints) > 0
            require: least >= 1.5
            say: mechanism_in_doubt
          - {when: count(judged) == 0 and count(joints) == 0 and any(storeys.hinged), say: columns_hinge}
          - {when: count(judged) > 0 and weak > 0 and surely(any(storeys.forming == 'STKR')), say: stkr_keeps_ratio}
        raise:
          - check: steel.cold-formed
            part: mechanism
            when: count(joints) == 0 and not any(storeys.hinged)
            subject: {kind: building}
      # Once one storey's mechanism is given, the others need theirs, in that direction and in any with a weak joint.
      storey-left-out:
        clauses: [notice-594-cold-formed]
        for: {r: steel_route, c: cold_formed_storey}
        all:
          judged: {kind: steel_storey, optional: true, where: known(judged.mechanism)}
          joints: {kind: joint_strength_ratio, same: [axis]}
        when: r.axis != '' and surely(r.route == '3') and count(judged) > 0
        raise:
          - check: steel.cold-formed
            part: mechanism
            when: any(judged.axis == r.axis) or any(surely(joints.ratio < 1.5))
            subject: {kind: storey, storey: c.storey, direction: r.axis}
      mechanism:
        clauses: [notice-594-cold-formed]
        for: {s: steel_storey}
        with: {r: {kind: steel_route, same: [axis]}}
        all:
          columns: cold_formed_storey
          required: {kind: storey_capacity, same: [storey], where: first_letter(required.direction) == s.axis}
        when: possibly(r.route == '3') and (known(s.mechanism) or (surely(r.route == '3') and any(columns.storey == s.storey)))
        let: {qun: max(required.qun)}
        subject: {kind: storey, storey: s.storey, direction: s.axis}
        checks: [{require: s.mechanism == 'overall' or s.reduced_qu >= qun, say: reduced_qu_short, advice: strengthen_columns}]

format: 2
settings:
  biaxial_angle:
    title: {ja: 2軸曲げの検討を求める軸ブレ角度, en: Skew that calls for a biaxial check}
    default: 15
    unit: deg
  biaxial_plan_correlation:
    title: {ja: L字形などとみなす柱座標の相関係数, en: Correlation of the columns' x and y that marks a plan such as an L}
    default: 0.2
    ours: true
kinds:
  # `angle` is folded to the nearest axis, so it is at most 45°.
  biaxial_sign:
    title: {ja: 2軸応力を生じる条件, en: A condition that causes biaxial stress}
    fields: {storey: text, cause: text, angle: deg}
  biaxial_storey:
    title: {ja: 2軸曲げの要否を判定する階, en: A storey that may need a biaxial check}
    fields: {storey: text}
rules:
  - id: column.biaxial-required
    clauses: [casebook-3.1.5, notice-594-modelling]
    optional: true
    parts:
      declared:
        for: {c: biaxial_condition}
        derive:
          - &storey {kind: biaxial_storey, fields: {storey: c.storey}}
          - {kind: biaxial_sign, when: known(c.girder_skew), fields: {storey: c.storey, cause: "'skewed_girder'", angle: angle_from_axes(c.girder_skew)}}
          - {kind: biaxial_sign, when: known(c.column_rotation), fields: {storey: c.storey, cause: "'turned_column'", angle: angle_from_axes(c.column_rotation)}}
          - {kind: biaxial_sign, when: known(c.plan_rotation), fields: {storey: c.storey, cause: "'turned_plan'", angle: angle_from_axes(c.plan_rotation)}}
      girders:
        for: {b: beam}
        join: "first_known(angle_from_axes(b.skew) >= setting.biaxial_angle, false)"
        with:
          below: {kind: storey, where: below.floor_above == b.storey}
          above: {kind: storey, where: above.floor_below == b.storey}
        when: not first_known(b.cantilever, false)
        let:
          _below: first_known(below.storey, above.storey, b.storey)
          _above: first_known(above.storey, _below)
        derive:
          - {kind: biaxial_storey, fields: {storey: _below}}
          - {kind: biaxial_storey, fields: {storey: _above}}
          - {kind: biaxial_sign, fields: &girder {storey: _below, cause: "'skewed_girder'", angle: angle_from_axes(b.skew)}}
          - {kind: biaxial_sign, fields: {<<: *girder, storey: _above}}
      columns:
        for: {c: column}
        join: "first_known(angle_from_axes(c.rotation) >= setting.biaxial_angle, false)"
        derive:
          - *storey
          - {kind: biaxial_sign, fields: {storey: c.storey, cause: "'turned_column'", angle: angle_from_axes(c.rotation)}}
      plan:
        for: {s: storey}
        all: {columns: {kind: column, same: [storey], optional: true, where: known(columns.x) and known(columns.y)}}
        when: first_known(s.use, 'ordinary') == 'ordinary' and first_known(correlation >= setting.biaxial_plan_correlation and angle >= setting.biaxial_angle, false)
        let:
          _x: mean(columns.x)
          _y: mean(columns.y)
          _xx: mean((columns.x - _x)^2)
          _yy: mean((columns.y - _y)^2)
          _xy: mean((columns.x - _x) * (columns.y - _y))
          correlation: abs(_xy) / sqrt(_xx * _yy)
          angle: principal_axis_angle(_xx, _yy, _xy)
        derive:
          - {kind: biaxial_storey, fields: {storey: s.storey}}
          - {kind: biaxial_sign, fields: {storey: s.storey, cause: "'turned_plan'", angle: angle}}
      need:
        for: {s: biaxial_storey}
        with: {storey: {kind: storey, same: [storey]}, stated: {kind: biaxial_condition, same: [storey]}, declared: declaration}
        all:
          signs: {kind: biaxial_sign, same: [storey]}
          columns: {kind: column, same: [storey], optional: true}
          girders: {kind: beam, optional: true, where: known(girders.skew)}
          rc_checks: {kind: biaxial_rc, same: [storey], optional: true}
          steel_checks: {kind: biaxial_steel, same: [storey], optional: true}
        let:
          # A blank angle in the designer's row is nil only where the model shows it to be.
          girder_angle: first_known(max(signs.angle, where=signs.cause == 'skewed_girder'), cases(found(stated) and count(girders) == 0, stated.girder_skew, 0))
          column_angle: first_known(max(signs.angle, where=signs.cause == 'turned_column'), cases(found(stated) and not any(known(columns.rotation)), stated.column_rotation, 0))
          plan_angle: first_known(max(signs.angle, where=signs.cause == 'turned_plan'), cases(found(stated) and not any(known(columns.x)), stated.plan_rotation, 0))
          submitted: count(rc_checks) + count(steel_checks) > 0
          _long_term: found(stated) and stated.long_term
          _needed: first_known(_long_term, false) or any(signs.angle >= setting.biaxial_angle)
          _steel: first_known(first_known(storey.structure, declared.structure) == 'S', any(first_known(columns.structure == 'S', false)))
        subject: {kind: storey, storey: s.storey}
        checks:
          - require: submitted or not _long_term
            else: query
            say: long_term_load
          - require: submitted or girder_angle < setting.biaxial_angle
            else: query
            say: girders_meet_columns
          - require: submitted or column_angle < setting.biaxial_angle
            else: query
            say: columns_turned_up
          - require: submitted or plan_angle < setting.biaxial_angle
            else: query
            say: plan_such_principal
            advice: show_columns_biaxial
        raise:
          - {check: column.biaxial, part: concrete, when: _needed and not submitted and not _steel}
          - {check: column.biaxial, part: steel, when: _needed and not submitted and _steel}

  - id: column.biaxial
    clauses: [casebook-3.1.5, notice-594-modelling]
    optional: true
    parts:
      concrete:
        for: {c: biaxial_rc}
        with:
          column: {kind: column, same: [storey, place]}
          section: {kind: column_section, same: [storey], where: "section.mark == first_known(c.mark, column.mark)"}
        let:
          shape: first_known(c.shape, section.shape, 'rectangle')
          alpha_limit: cases(shape == 'circle', 2, 1.36)
          alpha: min(first_known(c.alpha, alpha_limit), alpha_limit)
          bending: biaxial_interaction(c.my / c.allowable_my, c.mz / c.allowable_mz, alpha)
          shear: biaxial_interaction(c.qy / c.allowable_qy, c.qz / c.allowable_qz, alpha)
        subject: &column {kind: column, storey: c.storey, place: c.place, mark: c.mark}
        checks:
          - require: bending <= 1
            fail_if: biaxial_interaction(c.my / c.allowable_my, c.mz / c.allowable_mz, alpha_limit) > 1
            say: my_amy_mz
          - when: known(c.qy) or known(c.qz)
            require: shear <= 1
            fail_if: biaxial_interaction(c.qy / c.allowable_qy, c.qz / c.allowable_qz, alpha_limit) > 1
            say: qy_aqy_qz
          - when: known(c.alpha)
            require: c.alpha <= alpha_limit
            else: query
            say: exponent_taken_but
            advice: keep_range_show
      steel:
        for: {c: biaxial_steel}
        let: {total: abs(c.axial) / c.allowable_axial + abs(c.bending_y) / c.allowable_y + abs(c.bending_z) / c.allowable_z}
        subject: *column
        checks:
          - require: total <= 1
            say: fc_fby_bz

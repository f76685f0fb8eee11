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
tables:
  biaxial_exponent_limit:
    title: {ja: 相関係数 α の推奨値の上限, en: The largest recommended exponent α}
    clauses: [casebook-3.1.5]
    inputs: {shape: text}
    gives: number
    rows:
      - [circle, 2]
      - [otherwise, 1.36]
rules:
  - id: column.biaxial-required
    clauses: [casebook-3.1.5, notice-594-modelling]
    optional: true
    parts:
      declared:
        for: {c: biaxial_condition}
        derive:
          - {kind: biaxial_storey, from: c}
          - kind: biaxial_sign
            when: known(c.girder_skew)
            from: c
            fields: {cause: "'skewed_girder'", angle: angle_from_axes(c.girder_skew)}
          - kind: biaxial_sign
            when: known(c.column_rotation)
            from: c
            fields: {cause: "'turned_column'", angle: angle_from_axes(c.column_rotation)}
          - kind: biaxial_sign
            when: known(c.plan_rotation)
            from: c
            fields: {cause: "'turned_plan'", angle: angle_from_axes(c.plan_rotation)}

      girders:
        for: {b: beam}
        join: surely(angle_from_axes(b.skew) >= setting.biaxial_angle)
        with:
          below: {kind: storey, where: below.floor_above == b.storey}
          above: {kind: storey, where: above.floor_below == b.storey}
        when: not surely(b.cantilever)
        let:
          _below: first_known(below.storey, above.storey, b.storey)
          _above: first_known(above.storey, _below)
          angle: angle_from_axes(b.skew)
        derive:
          - {kind: biaxial_storey, fields: {storey: _below}}
          - {kind: biaxial_storey, fields: {storey: _above}}
          - {kind: biaxial_sign, fields: {storey: _below, cause: "'skewed_girder'", angle: angle}}
          - {kind: biaxial_sign, fields: {storey: _above, cause: "'skewed_girder'", angle: angle}}

      columns:
        for: {c: column}
        join: surely(angle_from_axes(c.rotation) >= setting.biaxial_angle)
        derive:
          - {kind: biaxial_storey, from: c}
          - {kind: biaxial_sign, from: c, fields: {cause: "'turned_column'", angle: angle_from_axes(c.rotation)}}

      plan:
        for: {s: storey}
        all: {columns: {kind: column_point, same: [storey]}, grid: {kind: grid_span, optional: true}}
        when: possibly(s.use == 'ordinary') and (_turned or (count(grid) > 0 and surely(count(columns) > 0)))
        let:
          _x: mean(columns.x)
          _y: mean(columns.y)
          _xx: mean((columns.x - _x)^2)
          _yy: mean((columns.y - _y)^2)
          _xy: mean((columns.x - _x) * (columns.y - _y))
          correlation: abs(_xy) / sqrt(_xx * _yy)
          angle: principal_axis_angle(_xx, _yy, _xy)
          _turned: surely(correlation >= setting.biaxial_plan_correlation and angle >= setting.biaxial_angle)
        derive:
          - {kind: biaxial_storey, from: s}
          - {kind: biaxial_sign, when: _turned, from: s, fields: {cause: "'turned_plan'"}}

      need:
        for: {s: biaxial_storey}
        with:
          storey: {kind: storey, same: [storey]}
          stated: {kind: biaxial_condition, same: [storey]}
          declared: declaration
        all:
          signs: {kind: biaxial_sign, same: [storey]}
          columns: {kind: column, same: [storey], optional: true}
          points: {kind: column_point, same: [storey]}
          girders: {kind: beam, optional: true, where: known(girders.skew)}
          rc_checks: {kind: biaxial_rc, same: [storey], optional: true}
          steel_checks: {kind: biaxial_steel, same: [storey], optional: true}
        let:
          # A blank angle in the designer's row is nil only where the model shows it to be.
          _girders: cases(found(stated) and count(girders) == 0, stated.girder_skew, 0)
          _columns: cases(found(stated) and not any(known(columns.rotation)), stated.column_rotation, 0)
          _plan: cases(found(stated) and not surely(count(points) > 0), stated.plan_rotation, 0)
          girder_angle: first_known(max(signs.angle, where=signs.cause == 'skewed_girder'), _girders)
          column_angle: first_known(max(signs.angle, where=signs.cause == 'turned_column'), _columns)
          plan_angle: first_known(max(signs.angle, where=signs.cause == 'turned_plan'), _plan)
          submitted: count(rc_checks) + count(steel_checks) > 0
          _long_term: found(stated) and stated.long_term
          _wanted: not submitted and (surely(_long_term) or surely(any(signs.angle >= setting.biaxial_angle)))
          _steel: >-
            first_known(first_known(storey.structure, declared.structure) == 'S',
            any(surely(columns.structure == 'S')))
        subject: {kind: storey, storey: s.storey}
        checks:
          - {require: submitted or not _long_term, else: query, say: long_term_governs}
          - {require: submitted or girder_angle < setting.biaxial_angle, else: query, say: girders_are_skewed}
          - {require: submitted or column_angle < setting.biaxial_angle, else: query, say: columns_are_turned}
          - require: submitted or plan_angle < setting.biaxial_angle
            else: query
            say: plan_is_turned
            advice: load_along_principal_axes
        raise:
          - {check: column.biaxial, part: concrete, when: _wanted and not _steel}
          - {check: column.biaxial, part: steel, when: _wanted and _steel}
        derive:
          - kind: same_cause
            when: _wanted
            from: s
            fields: {rule: "'column.biaxial'", place: "''", mark: "''", item: "''", under: "'column.biaxial-required'"}

  - id: column.biaxial
    clauses: [casebook-3.1.5, notice-594-modelling]
    optional: true
    subject: {kind: column, storey: c.storey, place: c.place, mark: c.mark}
    parts:
      concrete:
        for: {c: biaxial_rc}
        with:
          column: {kind: column, same: [storey, place]}
          section: {kind: column_section, same: [storey], where: "section.mark == first_known(c.mark, column.mark)"}
        assume:
          shape: {value: "'rectangle'", leans: safe, because: safe_side}
        let:
          shape: first_known(section.shape, c.shape)
          alpha_limit: biaxial_exponent_limit(shape)
          alpha: cases(known(c.alpha), min(c.alpha, alpha_limit), alpha_limit)
          _most: highest(biaxial_exponent_limit(first_known(section.shape, c.shape)))
          bending: biaxial_interaction(c.my / c.allowable_my, c.mz / c.allowable_mz, alpha)
          shear: biaxial_interaction(c.qy / c.allowable_qy, c.qz / c.allowable_qz, alpha)
        checks:
          - require: bending <= 1
            fail_if: biaxial_interaction(c.my / c.allowable_my, c.mz / c.allowable_mz, _most) > 1
            say: bending_over
          - when: known(c.qy) or known(c.qz)
            require: shear <= 1
            fail_if: biaxial_interaction(c.qy / c.allowable_qy, c.qz / c.allowable_qz, _most) > 1
            say: shear_over
          - when: known(c.alpha)
            require: c.alpha <= alpha_limit
            else: query
            say: exponent_too_large
            advice: keep_to_the_range

      # A program's section check that has both moments is a biaxial check. Its excess is member.ratio's to fail.
      section-checks:
        for: {c: column_bending}
        with: {section: {kind: column_section, same: [storey, mark]}}
        when: known(c.mdx) and known(c.mdy)
        let:
          alpha: lowest(biaxial_exponent_limit(section.shape))
          bending: biaxial_interaction(c.mdx / c.allowable_x, c.mdy / c.allowable_y, alpha)
        checks: [{require: bending <= 1, else: query, say: section_check_over}]
        derive:
          - kind: same_cause
            when: status == 'query'
            from: c
            fields: {rule: "'column.biaxial'", item: "''", under: "'member.ratio'"}

      steel:
        for: {c: biaxial_steel}
        let:
          total: abs(c.axial) / c.allowable_axial + abs(c.bending_y) / c.allowable_y + abs(c.bending_z) / c.allowable_z
        checks:
          - {require: total <= 1, say: steel_sum_over}

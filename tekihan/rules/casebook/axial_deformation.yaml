format: 2
settings:
  set_back_width:
    title: {ja: セットバックとみなす上階の平面の幅の比, en: Plan width of the storey above that marks a set-back}
    default: 75
    unit: "%"
    ours: true
  set_back_storeys:
    title: {ja: セットバックとみなす高層部の階数, en: Storeys that rise above a set-back}
    default: 2
    ours: true
kinds:
  plan_extent:
    title: {ja: 階の平面の幅, en: A storey's widths in plan}
    fields: {storey: text, level: number, width_x: m, width_y: m}
  set_back:
    title: {ja: セットバック, en: A set-back}
    fields: {evidence: text}
  discontinued_columns:
    title: {ja: 上下階に連続しない柱, en: Discontinued columns}
    fields: {storey: text, columns: number, example: text}
  standing_column:
    title: {ja: 梁の上に立つ柱, en: A column that stands on a beam}
    fields: {storey: text, place: text}
  gridded_column:
    title: {ja: 通り心上の地上階の柱, en: "A column on the grid, above ground"}
    fields: {storey: text, place: text, level: number, stated: flag}
  tall_concrete:
    title: {ja: 高層の RC 造, en: A tall RC building}
    fields: {height: m}
assume:
  storey.use: {value: "'ordinary'", leans: neither, because: blank_is_ordinary}
  analysis_model.buffered: {value: "false", leans: neither, because: blank_means_no}
rules:
  # SS7's message on セットバック is about shifted nodes, and is no sign of a tower on a podium.
  - id: column.set-back
    clauses: [casebook-3.1.4]
    optional: true
    parts:
      declared:
        for: {m: analysis_model}
        when: surely(m.set_back)
        derive: [{kind: set_back, fields: {evidence: "'set_back_declared'"}}]

      extent:
        for: {s: storey}
        all: {columns: {kind: column_point, same: [storey]}}
        when: s.use == 'ordinary' and known(s.level) and surely(count(columns) > 0)
        let:
          width_x: max(columns.x) - min(columns.x)
          width_y: max(columns.y) - min(columns.y)
        derive: [{kind: plan_extent, from: s}]

      plan:
        for: {low: plan_extent}
        all: {higher: {kind: plan_extent, where: higher.level > low.level}}
        let:
          # Counting every narrow storey above also finds a building that steps back a little at a time.
          storeys_above: >-
            count(higher, where=(low.width_x > 0 and higher.width_x <= setting.set_back_width * low.width_x)
            or (low.width_y > 0 and higher.width_y <= setting.set_back_width * low.width_y))
        when: storeys_above >= setting.set_back_storeys
        derive: [{kind: set_back, fields: {evidence: "'set_back_plan'"}}]

      required:
        for: {s: set_back}
        raise: [{check: column.axial-deformation, subject: {kind: building, item: "'set_back'"}}]

  - id: column.discontinued
    clauses: [casebook-3.1.4]
    optional: true
    for: {s: storey}
    all: {standing: {kind: standing_column, same: [storey]}}
    when: surely(count(standing) > 0)
    derive: [{kind: discontinued_columns, from: s, fields: {columns: count(standing), example: list(standing.place)}}]
    raise: [{check: column.axial-deformation, subject: {kind: storey, storey: s.storey, item: "'discontinued'"}}]

  - id: column.continuity
    clauses: [casebook-3.1.4]
    optional: true
    parts:
      stated:
        for: {c: column}
        when: surely(not c.supported)
        derive: [{kind: standing_column, from: c}]

      levels:
        for: {c: column_point}
        with: {s: {kind: storey, same: [storey]}, stated: {kind: column, same: [storey, place]}}
        all: {grid: {kind: grid_span, optional: true}}
        when: count(grid) > 0 and surely(s.level >= 1)
        derive: [{kind: gridded_column, from: c, fields: {level: s.level, stated: known(stated.supported)}}]

      # A column of two storeys is listed in only one of them, so any column further down will do.
      plan:
        for: {c: gridded_column}
        all:
          stack: {kind: gridded_column, same: [place]}
          ground: {kind: gridded_column, where: ground.level == 1}
        when: not c.stated and c.level > 1 and min(stack.level) == c.level and count(ground) >= 4
        derive: [{kind: standing_column, from: c}]

  - id: column.tall-concrete
    clauses: [casebook-3.1.4]
    optional: true
    for: {r: route}
    with: {declared: declaration}
    all:
      storeys: {kind: storey, optional: true, where: known(storeys.structure)}
      tables: {kind: storey_ds, optional: true, where: known(tables.structure)}
    let:
      _stated_rc: any(storeys.structure == 'RC') or any(tables.structure == 'RC')
      _concrete: cases(count(storeys) + count(tables) > 0, _stated_rc, possibly(declared.structure == 'RC'))
    when: surely(r.height > 45 m) and _concrete
    derive: [{kind: tall_concrete, from: r}]
    raise: [{check: column.axial-deformation, subject: {kind: building, item: "'joint_shortening'"}}]

  # The casebook gives these as advice on modelling, with no stated treatment, so none of them fails.
  - id: column.axial-deformation
    clauses: [casebook-3.1.4, notice-594-modelling]
    parts:
      lateral:
        for: {m: analysis_model}
        subject: {kind: building, item: "'lateral_analysis'"}
        checks:
          - {require: m.axial_lateral, else: query, say: rigid_under_lateral_load, advice: rerun_lateral_analysis}

      set-back:
        optional: true
        for: {m: analysis_model}
        all: {signs: set_back}
        when: count(signs) > 0
        let: {evidence: list(signs.evidence)}
        subject: {kind: building, item: "'set_back'"}
        checks:
          - {require: m.axial_vertical or m.buffered, else: query, say: rigid_beside_a_set_back}

      discontinued:
        optional: true
        for: {c: discontinued_columns, m: analysis_model}
        subject: {kind: storey, storey: c.storey, item: "'discontinued'"}
        checks:
          - {require: m.axial_vertical, else: query, say: rigid_over_a_beam}

      joints:
        optional: true
        for: {t: tall_concrete, m: analysis_model}
        subject: {kind: building, item: "'joint_shortening'"}
        checks:
          - {require: m.axial_joints, else: query, say: rigid_joints, advice: soften_the_columns}

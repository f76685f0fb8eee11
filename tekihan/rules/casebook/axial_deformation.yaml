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
  tall_concrete:
    title: {ja: 高層の RC 造, en: A tall RC building}
    fields: {height: m}
rules:
  - id: column.set-back
    clauses: [casebook-3.1.4]
    optional: true
    parts:
      message:
        for: {m: program_message}
        when: contains(m.message, 'セットバック')
        derive: [{kind: set_back, fields: {evidence: "'set_back_message'"}}]
      declared:
        for: {m: analysis_model}
        when: first_known(m.set_back, false)
        derive: [{kind: set_back, fields: {evidence: "'set_back_declared'"}}]
      extent:
        for: {s: storey}
        all: {columns: {kind: column, same: [storey], optional: true, where: known(columns.x) and known(columns.y)}}
        when: first_known(s.use, 'ordinary') == 'ordinary' and known(s.level) and count(columns) > 0
        derive:
          - kind: plan_extent
            fields: {storey: s.storey, level: s.level, width_x: max(columns.x) - min(columns.x), width_y: max(columns.y) - min(columns.y)}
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
    all: {standing: {kind: column, same: [storey], optional: true, where: "not first_known(standing.supported, true)"}}
    when: count(standing) > 0
    derive: [{kind: discontinued_columns, fields: {storey: s.storey, columns: count(standing), example: min(standing.place)}}]
    raise: [{check: column.axial-deformation, subject: {kind: storey, storey: s.storey, item: "'discontinued'"}}]

  - id: column.tall-concrete
    clauses: [casebook-3.1.4]
    optional: true
    for: {r: route}
    with: {declared: declaration}
    all: {storeys: {kind: storey, optional: true, where: known(storeys.structure)}, tables: {kind: storey_ds, optional: true, where: known(tables.structure)}}
    when:
      - first_known(r.height > 45 m, false)
      - cases(count(storeys) + count(tables) > 0, any(storeys.structure == 'RC') or any(tables.structure == 'RC'), first_known(declared.structure == 'RC', true))
    derive: [{kind: tall_concrete, fields: {height: r.height}}]
    raise: [{check: column.axial-deformation, subject: {kind: building, item: "'joint_shortening'"}}]

  - id: column.axial-deformation
    clauses: [casebook-3.1.4, notice-594-modelling]
    parts:
      lateral:
        for: {m: analysis_model}
        subject: {kind: building, item: "'lateral_analysis'"}
        checks:
          - require: m.axial_lateral
            say: analysis_under_lateral
            advice: under_lateral_load
      set-back:
        optional: true
        for: {m: analysis_model}
        all: {signs: set_back}
        when: count(signs) > 0
        let:
          evidence: list(signs.evidence)
          _apart: first_known(m.buffered, false) or first_known(not m.set_back and evidence == 'set_back_message', false)
        subject: {kind: building, item: "'set_back'"}
        checks:
          - require: m.axial_vertical or _apart
            else: query
            say: there_set_back
      discontinued:
        optional: true
        for: {c: discontinued_columns, m: analysis_model}
        subject: {kind: storey, storey: c.storey, item: "'discontinued'"}
        checks:
          - require: m.axial_vertical
            else: query
            say: some_columns_do
      joints:
        optional: true
        for: {t: tall_concrete, m: analysis_model}
        subject: {kind: building, item: "'joint_shortening'"}
        checks:
          - require: m.axial_joints
            else: query
            say: rc_building_high
            advice: correct_instance_multiplying

format: 2
kinds:
  unneeded_table:
    title: {ja: 不要な表, en: A table that is not needed}
    fields: {table: text}
rules:
  - id: input.route-tables
    clauses: [screening-policy]
    optional: true
    for: {x: route, y: route}
    join: x.axis == 'X' and y.axis == 'Y'
    when: surely(x.route != '3' and y.route != '3')
    derive:
      - {kind: unneeded_table, fields: {table: "'beam_rank'"}}
      - {kind: unneeded_table, fields: {table: "'column_rank'"}}
      - {kind: unneeded_table, fields: {table: "'beam_shear'"}}
      - {kind: unneeded_table, fields: {table: "'column_shear'"}}
      - {kind: unneeded_table, fields: {table: "'group_strength'"}}
      - {kind: unneeded_table, fields: {table: "'storey_ds'"}}
      - {kind: unneeded_table, fields: {table: "'storey_capacity'"}}

  # A basement or a foundation in concrete does not make it an RC building.
  - id: input.steel-tables
    clauses: [screening-policy]
    optional: true
    for: {s: steel_building}
    with: {declared: declaration}
    all:
      storeys: {kind: storey, optional: true, where: surely(storeys.structure != 'S') and possibly(storeys.use != 'basement')}
      columns: {kind: column, optional: true, where: surely(columns.structure != 'S')}
      ranked: {kind: column_rank, optional: true}
    when:
      - possibly(declared.structure == 'S') and count(storeys) == 0
      - surely(declared.structure == 'S') or count(columns) + count(ranked) == 0
    derive:
      - {kind: unneeded_table, fields: {table: "'beam_section'"}}
      - {kind: unneeded_table, fields: {table: "'column_section'"}}
      - {kind: unneeded_table, fields: {table: "'wall_section'"}}
      - {kind: unneeded_table, fields: {table: "'beam_rank'"}}
      - {kind: unneeded_table, fields: {table: "'column_rank'"}}
      - {kind: unneeded_table, fields: {table: "'beam_shear'"}}
      - {kind: unneeded_table, fields: {table: "'column_shear'"}}
      - {kind: unneeded_table, fields: {table: "'joint_shear'"}}
      - {kind: unneeded_table, fields: {table: "'wall_quantity'"}}
      - {kind: unneeded_table, fields: {table: "'beam_check'"}}
      - {kind: unneeded_table, fields: {table: "'column_check'"}}
      - {kind: unneeded_table, fields: {table: "'bond_stress'"}}
      - {kind: unneeded_table, fields: {table: "'bond_length'"}}
      - {kind: unneeded_table, fields: {table: "'through_bar'"}}

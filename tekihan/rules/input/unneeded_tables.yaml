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

format: 2
rules:
  input.route-tables:
    given: {route: [{axis: X, route: "1"}, {axis: Y, route: 2-1}]}
    examples:
      - {name: routes 1 and 2, expect: none, derives: {unneeded_table: {table: storey_capacity}}}
      - {name: X on route 3, change: {route.1.route: "3"}, expect: none, derives: {unneeded_table: []}}
      - {name: Y on route 3, change: {route.2.route: "3"}, expect: none, derives: {unneeded_table: []}}
      - {name: a route is not stated, change: {route.2.route: null}, expect: none, derives: {unneeded_table: []}}
  input.steel-tables:
    given: {steel_building: {structure: S}}
    examples:
      - {name: steel columns alone, expect: none, derives: {unneeded_table: {table: column_section}}}
      - {name: on an RC storey, given: {storey: {storey: 1F, structure: RC}}, expect: none, derives: {unneeded_table: []}}
      - {name: over a basement, given: {storey: {storey: B1F, structure: RC, use: basement}}, expect: none, derives: {unneeded_table: {table: beam_rank}}}
      - {name: declared as RC, given: {declaration: {structure: RC}}, expect: none, derives: {unneeded_table: []}}

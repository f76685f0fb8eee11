format: 2
rules:
  frame.column-factors:
    given: &walled
      shear_share: {storey: 1F, direction: X+, wall_share: 80}
      column_surcharge: {storey: 1F, place: X1-Y1, direction: X+, nl: 2000, ci: 0.2, qe: -50, factor: 2.000}
    examples:
      - {name: a quarter of Ci, expect: none, derives: {surcharged_column: {needed: 2.0, enough: yes}}}
  frame.quarter-share:
    given: *walled
    examples:
      - {name: raised enough, expect: pass}
      - {name: not enough, change: {column_surcharge.factor: 1.95}, expect: query}
      - {name: none needed, change: {column_surcharge.qe: 150, column_surcharge.factor: 1.000}, expect: pass}
      - {name: half and a short factor, change: {column_surcharge.factor: 1.0, shear_share.wall_share: 50}, expect: pass}
      - {name: over half and a short factor, change: {column_surcharge.factor: 1.0, shear_share.wall_share: 50.5}, expect: query}
      - {name: half, change: {column_surcharge: null, shear_share.wall_share: 50}, expect: pass}
      - {name: no factors, change: {column_surcharge: null, shear_share.wall_share: 50.5}, expect: query}
      - {name: no Ci, change: {column_surcharge.ci: null}, expect: unknown}
  frame.size:
    given: &tall
      storey:
        - {storey: 1F, level: 1, use: ordinary}
        - {storey: 2F, level: 2, use: ordinary}
        - {storey: 3F, level: 3, use: ordinary}
        - {storey: 4F, level: 4, use: ordinary}
      route: {height: 20}
      column_share: {storey: 1F, place: X1-Y1, share: 20, at_end: yes}
      load_conditions: {diagonal: no}
    examples:
      - {name: four storeys, expect: none, derives: {tall_frame: {tall: yes}}}
      - {name: three and a penthouse, change: {storey.4.use: penthouse}, expect: none, derives: {unneeded_table: {table: column_share}}}
      - {name: over 20 m, change: {storey.4.use: penthouse, route.height: 20.5}, expect: none, derives: {tall_frame: {tall: yes}}}
  frame.corner-column:
    given: *tall
    examples:
      - {name: a fifth, expect: query}
      - {name: under a fifth, change: {column_share.share: 19.9}, expect: pass}
      - {name: an inner column, change: {column_share.at_end: no}, expect: pass}
      - {name: perhaps at an end, change: {column_share.at_end: null}, expect: query}
      - {name: analysed diagonally, change: {load_conditions.diagonal: yes}, expect: pass}
      - {name: a diagonal combination, given: {load_combination: {name: C1, formula: G+P+E45}}, expect: pass}
      - {name: low, change: {storey.4.use: penthouse}, expect: none}
      - {name: no share, change: {column_share.share: null}, expect: unknown}
  model.diaphragm-levels:
    examples:
      - {name: released, given: {floor_diaphragm: {storey: 2FL, released: 3}}, expect: none, derives: {diaphragm_level: {storey: 2FL}}}
  model.diaphragm:
    given:
      storey: [{storey: 1F, level: 1, use: ordinary}, {storey: 2F, level: 2, use: ordinary}]
      level_weight: [{storey: 2FL, below: 1F, area: 200}, {storey: RFL, below: 2F, area: 400}]
    examples:
      - {name: half, expect: pass}
      - {name: a mezzanine, change: {level_weight.1.area: 199}, subject: {storey: 2FL}, expect: query}
      - {name: a set-back, change: {level_weight.2.area: 50}, expect: pass}
      - {name: released, given: {floor_diaphragm: {storey: RFL, released: 1}}, subject: {storey: RFL}, expect: query}
      - name: explained
        given: {designer_note: {topic: diaphragm, target: 2FL, document: 別紙}}
        change: {level_weight.1.area: 100}
        expect: pass
      - {name: no area above, change: {level_weight.2.area: null}, expect: unknown}

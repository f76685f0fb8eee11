format: 2
rules:
  steel.cold-formed:
    given: {declaration: {structure: S}}
    parts:
      by-grade:
        given: {steel_member: {role: column, storey: 1F, section: □-200×200×6, grade: STKR400}}
        examples:
          - {name: 6 mm, expect: none, derives: {cold_formed_storey: {forming: STKR}}}
          - {name: thinner, change: {steel_member.section: □-200×200×4.5}, expect: none, derives: {cold_formed_storey: []}}
          - {name: welded, change: {steel_member.grade: SN490C}, expect: none, derives: {cold_formed_storey: []}}
      by-plates:
        given: {steel_rank: {role: column, storey: 1F, place: X1-Y1, shape: box, web: 9, f_value: 295, hinged: yes}}
        examples: [{name: F of 295, expect: none, derives: {cold_formed_storey: {forming: BCR, hinged: yes}}}]
      route-1:
        given:
          cold_formed_storey: {storey: 1F, forming: BCR}
          route: {route: 1-1}
          steel_design: {diaphragm: through, column_factor: 1.3}
        examples:
          - {name: BCR, expect: pass}
          - {name: STKR, change: {cold_formed_storey.forming: STKR}, expect: fail}
          - {name: STKR with inner diaphragms, change: {cold_formed_storey.forming: STKR, steel_design.diaphragm: inner}, expect: pass}
          - {name: BCP, change: {cold_formed_storey.forming: BCP, steel_design.column_factor: 1.19}, expect: fail}
          - {name: route 1-3, change: {steel_design.column_factor: 1, route.route: 1-3}, expect: query}
          - {name: any diaphragm will do, change: {steel_design.diaphragm: null}, expect: pass}
          - {name: no factor, change: {steel_design.column_factor: null}, expect: unknown}
      route-2-feet:
        given:
          cold_formed_storey: {storey: 1F, forming: STKR}
          route: {route: "2"}
          steel_design: {diaphragm: through, column_factor: 1.4}
        examples:
          - {name: holds, expect: pass}
          - {name: short, change: {steel_design.column_factor: 1.3}, expect: fail}
          - {name: BCR, change: {cold_formed_storey.forming: BCR}, expect: none}
      program-factors:
        given:
          cold_formed_storey: {storey: 1F, forming: BCR}
          cold_formed_factors: {forming: BCR, inner: 1.2, through: 1.3, outer: 1.3}
          route: {route: 1-2}
        examples:
          - {name: as the notification, expect: pass}
          - {name: lowered, change: {cold_formed_factors.through: 1.2}, expect: query}
          - {name: BCR on route 2, change: {route.route: "2"}, expect: none}
      route-2-required:
        given: {cold_formed_storey: [{storey: 1F}, {storey: 2F}], route: {route: "2"}}
        examples:
          - {name: two storeys, expect: unknown, raises: [steel.cold-formed]}
          - {name: one storey, change: {cold_formed_storey.storey: 1F}, expect: none, raises: []}
      ratio:
        given:
          steel_joint_ratio: {storey: 2FL, place: X1-Y1, axis: X, upper: 400, lower: 500, right: 600, ratio: 1.50}
          route: {route: "2"}
        examples:
          - {name: on the boundary, expect: pass}
          - {name: under it, change: {steel_joint_ratio.right: 601}, expect: fail}
          - {name: on route 3, change: {steel_joint_ratio.right: 601, route.route: "3"}, expect: pass}
          - {name: a beam left out, change: {steel_joint_ratio.left: 300, route.route: "3"}, expect: query}
          - {name: no column above, change: {steel_joint_ratio.upper: null, steel_joint_ratio.ratio: 0.83}, expect: query}
          - name: the head of the top storey
            given: {storey: {storey: 1F, level: 1, floor_above: 2FL}}
            change: {steel_joint_ratio.upper: null, steel_joint_ratio.ratio: 0.83}
            expect: pass
      route-3:
        given:
          steel_building: {structure: S}
          route: [{axis: X, route: "3"}, {axis: Y, route: "3"}]
          cold_formed_storey: {storey: 1F, forming: BCR, hinged: no}
          steel_joint_ratio: [{storey: 2FL, place: X1-Y1, axis: X, ratio: 1.5}, {storey: 2FL, place: X2-Y1, axis: X, ratio: 2}]
        examples:
          - {name: strong columns, subject: &whole {kind: building}, expect: pass}
          - {name: weak columns, change: {steel_joint_ratio.ratio: 1.49}, subject: *whole, expect: query, values: {weak: 2}}
          - {name: hinged columns, change: {steel_joint_ratio: null, cold_formed_storey.hinged: yes}, expect: query}
          - {name: nothing known, change: {steel_joint_ratio: null}, expect: unknown, raises: [steel.cold-formed]}
      storey-left-out:
        given:
          route: {route: "3"}
          cold_formed_storey: [{storey: 1F}, {storey: 2F}]
          steel_storey: {storey: 2F, axis: X, mechanism: overall}
        examples:
          - {name: one of two is given, expect: unknown, raises: [steel.cold-formed]}
          - {name: none is, change: {steel_storey: null}, expect: none, raises: []}
      mechanism:
        given:
          steel_storey: {storey: 1F, axis: X, mechanism: local, reduced_qu: 1000}
          storey_capacity: [{storey: 1F, direction: X+, qun: 900}, {storey: 1F, direction: X-, qun: 1000}]
        examples:
          - {name: shown again, expect: pass}
          - {name: short, change: {steel_storey.reduced_qu: 999}, expect: query}
          - {name: overall, change: {steel_storey.mechanism: overall, steel_storey.reduced_qu: null}, expect: pass}
          - {name: not shown, change: {steel_storey.reduced_qu: null}, expect: unknown}

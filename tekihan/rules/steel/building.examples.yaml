format: 2
rules:
  steel.building:
    parts:
      declared:
        examples:
          - {name: steel, given: {declaration: {structure: S}}, expect: none, derives: &steel {steel_building: {structure: S}}}
          - {name: concrete, given: {declaration: {structure: RC}}, expect: none, derives: {steel_building: []}}
      by-storey: {examples: [{name: steel, given: {storey: {storey: 1F, structure: S}}, expect: none, derives: *steel}]}
      by-route: {examples: [{name: route 1-2, given: {route: {axis: X, route: 1-2}}, expect: none, derives: *steel}]}
      by-member: {examples: [{name: a beam, given: {steel_member: {role: beam}}, expect: none, derives: *steel}]}
      by-rank: {examples: [{name: a column, given: {steel_rank: {role: column}}, expect: none, derives: *steel}]}
      by-joint: {examples: [{name: a joint, given: {steel_joint_ratio: {ratio: 2}}, expect: none, derives: *steel}]}
  steel.route:
    parts:
      route:
        given: {steel_building: {structure: S}, route: [{axis: X, route: "3"}, {axis: Y, route: 2-1}]}
        examples:
          - {name: route 2-1 counts as 2, expect: none, derives: {steel_route: {route: "2"}}}
          - {name: each direction keeps its own, change: {route.1.route: 1-1, route.2.route: "3"}, expect: none,
             derives: {steel_route: {axis: X, route: 1-1}}}
      required:
        given: {steel_building: {structure: S}, route: [{axis: X, route: "2"}, {axis: Y, route: "2"}]}
        examples:
          - {name: route 2, expect: none, raises: [steel.width-thickness, steel.lateral-bracing, steel.connection, steel.base]}
          - name: declared
            given: {storey_declaration: {storey: 1F, lateral_bracing: yes, full_strength_joints: yes, brittle_base: no}}
            expect: none
            raises: [steel.width-thickness]
          - {name: route 1-1, change: {route.route: 1-1}, expect: none, raises: []}
          - {name: sections and no checks, change: {route.route: 1-1}, given: {steel_member: {section: H-400×200×8×13}},
             expect: none, raises: [steel.allowable]}
      beams-left-out:
        given:
          steel_building: {structure: S}
          steel_beam: {storey: RFL, place: Y1-X1-X2, mark: G1, pinned: none}
          steel_bracing: {storey: 2FL, place: Y1-X1-X2, mark: G1}
          steel_connection: {storey: 2FL, place: Y1-X1-X2, mark: G1}
          route: {route: "3"}
        examples:
          - {name: a floor is left out, expect: none, raises: [steel.lateral-bracing, steel.connection]}
          - {name: another beam of its mark, change: {steel_beam.storey: 2FL, steel_beam.place: Y2-X1-X2}, expect: none, raises: []}
          - {name: pinned at both ends, change: {steel_beam.pinned: both}, expect: none, raises: []}
          - {name: route 1-1, change: {route.route: 1-1}, expect: none, raises: []}
      pinned-floor:
        given:
          beam: [{storey: 2FL, place: X1-Y1-Y2, structure: S}, {storey: 2FL, place: X2-Y1-Y2, structure: S}]
          steel_beam: [{storey: 2FL, place: X1-Y1-Y2, pinned: both}, {storey: 2FL, place: X2-Y1-Y2, pinned: both}]
        examples:
          - {name: all pinned, expect: none, derives: {steel_ductility: {axis: Y, holds: yes}}}
          - {name: one is not, change: {steel_beam.2.pinned: left}, expect: none, derives: {steel_ductility: []}}
      upper-storey:
        given: {storey: {storey: 2F, level: 2}, column_base: {storey: 1F, place: X1-Y1}}
        examples:
          - {name: above the bases, expect: none, derives: {steel_ductility: {storey: 2F, holds: yes}}}
          - {name: with a base of its own, change: {column_base.storey: 2F}, expect: none, derives: {steel_ductility: []}}

format: 2
rules:
  steel.brace-share:
    given: {declaration: {structure: S}}
    parts:
      factor:
        given: {steel_storey: {storey: 1F, axis: X, brace_share: 0.5, stress_factor: 1.35}, route: &second {route: "2"}}
        examples:
          - {name: on the boundary, expect: pass}
          - {name: short, change: {steel_storey.stress_factor: 1.33}, expect: fail}
          - {name: no increase at all, change: {steel_storey.stress_factor: 1}, expect: fail}
          - {name: cut to one place, change: {steel_storey.stress_factor: 1.3}, expect: fail}
          - {name: capped, change: {steel_storey.brace_share: 1, steel_storey.stress_factor: 1.5}, expect: pass, values: {factor: 1.5}}
          - {name: route 3, change: {route.route: "3"}, expect: none}
          - {name: a basement, given: {storey: {storey: 1F, use: basement}}, expect: none}
          - {name: no factor, change: {steel_storey.stress_factor: null}, expect: unknown}
      braced:
        given: {steel_member: {role: brace, storey: 1F, place: Y1-X1-X2, axis: X}, route: *second}
        examples:
          - {name: route 2, expect: unknown, raises: [steel.brace-share]}
          - {name: only the other direction, given: {steel_storey: {storey: 1F, axis: Y, brace_share: 0}}, expect: unknown}
          - {name: route 3, change: {route.route: "3"}, expect: none, raises: []}
      ranked:
        given: {steel_rank: {role: brace, storey: 1F, place: Y1-X1-X2, direction: X+}, route: *second}
        examples: [{name: route 2, expect: unknown, raises: [steel.brace-share]}]

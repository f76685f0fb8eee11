format: 2
rules:
  route.eligibility:
    parts:
      size:
        given:
          route: {axis: X, route: 2-2, height: 31, slenderness: 4}
          wall_strength: {storey: 1F, axis: X, structure: RC, strength: 10, ductile_strength: 10}
          wall_quantity: {storey: 1F, axis: X, demand: 1}
        examples:
          - {name: route 2 on its boundaries, subject: &whole {kind: building}, expect: pass, raises: [route.eligibility, storey.drift, storey.stiffness-ratio, storey.eccentricity]}
          - {name: too tall for route 2, change: {route.height: 31.1}, subject: *whole, expect: fail}
          - {name: too slender, change: {route.slenderness: 4.1}, subject: *whole, expect: fail}
          - {name: route 1 at 20 m, change: {route.route: "1", route.height: 20}, subject: *whole, expect: pass}
          - {name: too tall for route 1, change: {route.route: "1", route.height: 20.1}, subject: *whole, expect: fail}
          - {name: route 3 at 60 m, change: {route.route: "3", route.height: 60, route.slenderness: 6}, subject: *whole, expect: pass, raises: [storey.drift, capacity.qu]}
          - {name: too tall for route 3, change: {route.route: "3", route.height: 60.1}, subject: *whole, expect: fail}
          - {name: route 2-3, change: {route.route: 2-3}, subject: *whole, expect: query}
          - {name: route 1-1 at 13 m, change: {route.route: 1-1, route.height: 13}, subject: *whole, expect: unknown, values: {tallest: 13}, raises: []}
          - {name: too tall for route 1-2, change: {route.route: 1-2, route.height: 13.1}, subject: *whole, expect: fail}
          - {name: too tall for route 1-3, change: {route.route: 1-3, route.height: 16.1}, subject: *whole, expect: fail}
          - {name: which route 1, change: {route.route: "1", route.height: 9}, given: {declaration: {structure: S}}, subject: *whole, expect: query}
          - {name: steel route 2, given: {declaration: {structure: S}, steel_design: {brace_ends: yes}}, subject: *whole, expect: pass}
          - {name: timber route 2, given: {declaration: {structure: W}}, subject: *whole, expect: query}
          - {name: route 1 of an unknown structure, change: {route.route: "1", route.height: 18, wall_quantity: null}, subject: *whole, expect: unknown}
          - {name: taller in the seismic table, given: {seismic_factors: {axis: X, height: 32}}, subject: *whole, expect: fail}
          - {name: no height, change: {route.height: null}, subject: *whole, expect: unknown}
          - {name: no wall areas, change: {wall_quantity: null, wall_strength: null}, expect: unknown}
      structure:
        given: {route: {axis: X, route: "1"}, storey: [{storey: 1F, structure: RC}, {storey: 2F, structure: S}]}
        examples:
          - {name: mixed, expect: none, derives: {route_frame: {structure: mixed}}}
          - {name: a concrete basement, change: {storey.1.use: basement}, expect: none, derives: {route_frame: {structure: S}}}
      steel-size:
        given:
          route: {axis: X, route: 1-1, height: 10}
          seismic_factors: {axis: X, c0_first: 0.3}
          steel_design: {storeys: 3, eaves: 9, spacing: 6, floor_area: 500, brace_ends: yes}
        examples:
          - {name: on every boundary, expect: pass}
          - {name: four storeys, change: {steel_design.storeys: 4}, expect: fail}
          - {name: high eaves, change: {steel_design.eaves: 9.1}, expect: fail}
          - {name: a long span, change: {steel_design.spacing: 6.1}, expect: fail}
          - {name: too large, change: {steel_design.floor_area: 501}, expect: fail}
          - {name: C0 of 0.2, change: {seismic_factors.c0_first: 0.2}, expect: fail}
          - {name: route 1-3 is only queried, change: {route.route: 1-3, steel_design.spacing: 6.1}, expect: query}
          - {name: three storeys on route 1-2, change: {route.route: 1-2}, expect: fail}
          - {name: a shed on route 1-2, expect: pass,
             change: {route.route: 1-2, steel_design.storeys: 1, steel_design.spacing: 12, steel_design.floor_area: 3000}}
          - {name: roof parking on route 1-2, change: {route.route: 1-2, steel_design.storeys: 2, steel_design.heavy_roof: yes}, expect: fail}
          - {name: too low for the eaves to matter, change: {route.height: 9, steel_design.eaves: null}, expect: pass}
          - {name: no eaves, change: {steel_design.eaves: null}, expect: unknown}
      steel-braces:
        given: {route: {axis: X, route: "2", height: 9, slenderness: 1}, declaration: {structure: S}, steel_design: {brace_ends: yes}}
        examples:
          - {name: declared sound, expect: pass}
          - {name: declared weak, change: {steel_design.brace_ends: no}, expect: fail}
          - {name: nothing said, change: {steel_design: null}, expect: unknown}
          - {name: no braces, change: {steel_design: null}, given: {steel_member: {role: column}}, expect: none}
      steel-declared:
        given:
          route: {axis: X, route: 1-2}
          storey_declaration: {storey: 1F, lateral_bracing: yes, full_strength_joints: yes, brittle_base: no}
        examples:
          - {name: all hold, expect: pass}
          - {name: unbraced, change: {storey_declaration.lateral_bracing: no}, expect: fail}
          - {name: weak joints, change: {storey_declaration.full_strength_joints: no}, expect: fail}
          - {name: a brittle base, change: {storey_declaration.brittle_base: yes}, expect: fail}
          - {name: route 1-1 does not ask, change: {route.route: 1-1, storey_declaration.brittle_base: yes}, expect: none}
      steel-drift:
        given: {route: {axis: X, route: 1-3}, storey_drift: {storey: 1F, direction: X+, drift: 1/200}}
        examples:
          - {name: on the boundary, expect: pass}
          - {name: eased, change: {storey_drift.drift: 1/199}, expect: query}
      stiffness:
        given: {route: {axis: X, route: 2-1}, stiffness_ratio: {storey: 1F, axis: X, rs: 0.6}}
        examples:
          - {name: on the boundary, subject: &first {storey: 1F}, expect: pass}
          - {name: soft, change: {stiffness_ratio.rs: 0.59}, expect: fail}
      eccentricity:
        given: {route: {axis: X, route: 2-1}, eccentricity: {storey: 1F, axis: X, re: 0.15}}
        examples:
          - {name: on the boundary, subject: *first, expect: pass}
          - {name: eccentric, change: {eccentricity.re: 0.151}, expect: fail}
          - {name: on route 1-2, change: {eccentricity.re: 0.151, route.route: 1-2}, expect: fail}
          - {name: on route 1-1, change: {eccentricity.re: 0.151, route.route: 1-1}, expect: none}
      wall-strength:
        given: {wall_quantity: {storey: 1F, axis: X, walls: 2 m2, columns: 4 m2, other_walls: 1 m2, fc: 18}}
        examples:
          - {name: RC, expect: none, values: {strength: 8500.0, ductile_strength: 10800.0}}
          - {name: α overstated for its Fc, change: {wall_quantity.alpha_walls: 2.8 m2}, expect: none, values: {strength: 8500.0}}
          - {name: SRC, given: {declaration: {structure: SRC}}, expect: none, values: {strength: 9700.0, ductile_strength: 12000.0}}
      walls:
        given:
          route: {axis: X, route: "1"}
          wall_quantity: {storey: 1F, axis: X, walls: 2 m2, columns: 4 m2, other_walls: 1 m2, fc: 18, demand: 8500}
        examples:
          - {name: route 1 on the boundary, subject: *first, expect: pass}
          - {name: route 1 short, change: {wall_quantity.demand: 8600}, expect: fail}
          - {name: wall-type RC is outside the formula of route 1, given: {declaration: {structure: WRC}}, change: {wall_quantity.demand: 8600}, expect: query}
          - {name: route 2-1, change: {route.route: 2-1, wall_quantity.demand: 11300}, subject: *first, expect: pass}
          - {name: route 2-1 short, change: {route.route: 2-1, wall_quantity.demand: 11400}, expect: fail}
          - {name: route 2-2, change: {route.route: 2-2, wall_quantity.demand: 10800}, subject: *first, expect: pass}
          - {name: route 2-2 short, change: {route.route: 2-2, wall_quantity.demand: 10900}, expect: fail}
          - {name: route 2 by either formula, change: {route.route: "2", wall_quantity.walls: 0, wall_quantity.demand: 7000}, subject: *first, expect: pass, values: {needed: 7000.0}}
          - {name: route 2 by the first, change: {route.route: "2", wall_quantity.demand: 11300}, subject: *first, expect: pass}
          - {name: no wall area, change: {wall_quantity.walls: null}, subject: *first, expect: unknown}

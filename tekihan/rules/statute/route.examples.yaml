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
          - {name: steel route 1, change: {route.route: 1-1, route.height: 9}, subject: *whole, expect: query}
          - {name: steel route 2, given: {declaration: {structure: S}}, subject: *whole, expect: query}
          - {name: taller in the seismic table, given: {seismic_factors: {axis: X, height: 32}}, subject: *whole, expect: fail}
          - {name: no height, change: {route.height: null}, subject: *whole, expect: unknown}
          - {name: no wall areas, change: {wall_quantity: null, wall_strength: null}, expect: unknown}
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
          - {name: route 2-1, change: {route.route: 2-1, wall_quantity.demand: 11300}, subject: *first, expect: pass}
          - {name: route 2-1 short, change: {route.route: 2-1, wall_quantity.demand: 11400}, expect: fail}
          - {name: route 2-2, change: {route.route: 2-2, wall_quantity.demand: 10800}, subject: *first, expect: pass}
          - {name: route 2-2 short, change: {route.route: 2-2, wall_quantity.demand: 10900}, expect: fail}
          - {name: route 2 by either formula, change: {route.route: "2", wall_quantity.walls: 0, wall_quantity.demand: 7000}, subject: *first, expect: pass, values: {needed: 7000.0}}
          - {name: route 2 by the first, change: {route.route: "2", wall_quantity.demand: 11300}, subject: *first, expect: pass}
          - {name: no wall area, change: {wall_quantity.walls: null}, subject: *first, expect: unknown}

format: 2
rules:
  storey.drift:
    given: {storey_drift: {storey: 1F, direction: X+, drift: 1/400}}
    examples:
      - {name: holds, expect: pass}
      - {name: on the boundary, change: {storey_drift.drift: 1/200}, expect: pass}
      - {name: just over, change: {storey_drift.drift: 1/199}, expect: query}
      - {name: at the relaxed limit, change: {storey_drift.drift: 1/120}, expect: query}
      - {name: over it, change: {storey_drift.drift: 1/119}, expect: fail}
      - {name: displacement says more, change: {storey_drift.displacement: -30.00, storey_drift.height: 3000}, expect: fail}
      - {name: displacement agrees, change: {storey_drift.drift: 1/200, storey_drift.displacement: 15.01, storey_drift.height: 3000}, expect: pass}
      - {name: displacement says a little more, change: {storey_drift.drift: 1/200, storey_drift.displacement: 15.20, storey_drift.height: 3000}, expect: query}
      - {name: no drift, change: {storey_drift.drift: null}, expect: unknown}
  storey.stiffness-ratio:
    parts:
      ratio:
        given:
          route: {axis: X, route: "3"}
          storey_stiffness:
            - {storey: 1F, axis: X, displacement: 7.000, height: 3000, ratio: 0.600, fs: 1.000}
            - {storey: 2F, axis: X, displacement: 3.000, height: 3000, ratio: 1.400, fs: 1.000}
        examples:
          - {name: holds, subject: {storey: 1F}, expect: pass, values: {rs: 0.600}}
          - {name: on route 2's boundary, change: {route.route: 2-1}, expect: pass}
          - {name: overstated, change: {storey_stiffness.1.ratio: 0.610}, expect: fail}
          - {name: soft on route 3, change: {storey_stiffness.1.ratio: 0.590, storey_stiffness.1.fs: 1.017}, expect: pass}
          - {name: soft on route 2, change: {route.route: 2-1, storey_stiffness.1.ratio: 0.590, storey_stiffness.1.fs: 1.017}, expect: fail}
          - {name: Fs not raised, change: {storey_stiffness.1.ratio: 0.590}, expect: fail}
          - {name: no displacement, change: {storey_stiffness.2.displacement: null}, expect: unknown}
          - {name: the table lacks a storey, given: {storey: [storey: 1F, storey: 2F, storey: 3F]}, expect: unknown}
          - {name: or only a penthouse, given: {storey: [storey: 1F, storey: 2F, {storey: PH, use: penthouse}]}, expect: pass}
  storey.eccentricity:
    given:
      route: {axis: X, route: 2-1}
      storey_eccentricity: {storey: 1F, axis: X, ex: 9.000, ey: 1.500, radius: 10.000, ratio: 0.150, fe: 1.000}
    examples:
      - {name: on route 2's boundary, expect: pass, values: {re: 0.150}}
      - {name: understated, change: {storey_eccentricity.ratio: 0.145}, expect: fail}
      - {name: over on route 2, change: {storey_eccentricity.ratio: 0.151}, expect: fail}
      - {name: over on route 3, change: {route.route: "3", storey_eccentricity.ratio: 0.180, storey_eccentricity.fe: 1.100}, expect: pass}
      - {name: Fe not raised, change: {route.route: "3", storey_eccentricity.ratio: 0.160}, expect: fail}
      - {name: no radius, change: {storey_eccentricity.radius: null}, expect: unknown}
  storey.fes:
    given:
      stiffness_ratio: [{storey: 1F, axis: X, rs: 0.48}, {storey: 1F, axis: X, rs: 0.9}]
      eccentricity: [{storey: 1F, axis: X, re: 0.05}, {storey: 1F, axis: X, re: 0.18}]
      storey_capacity: {storey: 1F, direction: X-, fes: 1.320}
    examples:
      - {name: holds, expect: pass, values: {fs: 1.200, fe: 1.100}}
      - {name: too low, change: {storey_capacity.fes: 1.300}, expect: fail}
      - {name: no eccentricity, change: {eccentricity: null}, expect: unknown}
      - {name: enough for Fs alone, change: {eccentricity: null, storey_capacity.fes: 1.200}, expect: unknown}
      - {name: too low on Fs alone, change: {eccentricity: null, storey_capacity.fes: 1.180}, expect: fail}
      - name: with and without secondary walls
        given: &models
          storey_stiffness: [{storey: 1F, axis: X, secondary_walls: with, ratio: 0.9}, {storey: 1F, axis: X, secondary_walls: without, ratio: 0.9}]
          storey_eccentricity: [{storey: 1F, axis: X, secondary_walls: with, ratio: 0.1}, {storey: 1F, axis: X, secondary_walls: without, ratio: 0.1}]
        expect: pass
      - {name: Rs for one model alone, given: *models, change: {storey_stiffness.secondary_walls: without}, expect: unknown}
      - {name: Re for one model alone, given: *models, change: {storey_eccentricity.secondary_walls: with}, expect: unknown}
      - name: one model, and no secondary walls
        given: {<<: *models, wall_quantity: {storey: 1F, axis: X, other_walls: 0}}
        change: &one_model {storey_stiffness.secondary_walls: without, storey_eccentricity.secondary_walls: without}
        expect: pass
      - name: one model, though there are some
        given: {<<: *models, wall_quantity: {storey: 1F, axis: X, other_walls: 1 m2}}
        change: *one_model
        expect: unknown

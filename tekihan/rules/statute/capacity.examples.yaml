format: 2
rules:
  capacity.qun:
    given: &capacity {storey_capacity: {storey: 1F, direction: X+, ds: 0.30, fes: 1.200, qud: 10000.0, qun: 3600.0, qu: 3600.0}}
    examples:
      - {name: holds, expect: pass, values: {qun: 3600.0}}
      - {name: too low, change: {storey_capacity.qun: 3570.0}, expect: fail}
      - {name: a higher Fes, given: {stiffness_ratio: {storey: 1F, axis: X, rs: 0.468}, eccentricity: {storey: 1F, axis: X, re: 0}}, expect: fail}
      - {name: a higher Qud, given: {design_shear: {storey: 1F, axis: X, qud: 10200}}, expect: fail}
      - {name: not the table's own product, given: {design_shear: {storey: 1F, axis: X, qud: 10000}}, change: {storey_capacity.qud: 10200.0}, expect: query}
      - name: only if taken as D
        given: &assumed
          storey_ds: {storey: 1F, direction: X+, structure: RC, beta_u: 0}
          group_rank: {storey: 1F, direction: X+, group: frame, rank: D, firm: A}
        expect: query
        values: {qun: 5400.0}
      - {name: no Qud, change: {storey_capacity.qud: null}, expect: unknown}
  capacity.qu:
    given: *capacity
    examples:
      - {name: on the boundary, expect: pass}
      - {name: short, change: {storey_capacity.qu: 3599.0}, expect: fail}
      - {name: only if taken as D, given: *assumed, expect: query}
      - {name: under the report's own Qun, change: {storey_capacity.qun: 3700.0}, expect: query}
      - {name: no Qu, change: {storey_capacity.qu: null}, expect: unknown}
  capacity.qu-shares:
    given:
      storey_capacity: {storey: 1F, direction: X+, qu: 1000}
      storey_ds: {storey: 1F, direction: X+, frame_shear: 600, wall_shear: 400}
    examples:
      - {name: at the tolerance, change: {storey_capacity.qu: 1050}, expect: pass}
      - {name: overstated, change: {storey_capacity.qu: 1051}, expect: query}
      - {name: another load pattern, given: {declaration: {load_pattern: qun}}, change: {storey_capacity.qu: 1200}, expect: none}
      - {name: no Qu, change: {storey_capacity.qu: null}, expect: unknown}

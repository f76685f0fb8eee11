format: 2
rules:
  wall.opening:
    given:
      wall: {storey: 1F, place: Y1-X1-X2, mark: W1, length: 6000, height: 4000, shear_wall: true}
      wall_opening: {storey: 1F, place: Y1-X1-X2, opening: "1", width: 2400, height: 1600}
    examples:
      - {name: on the limit, expect: pass, values: {r0: 0.400, r2: 0.600}}
      - {name: just over, change: {wall_opening.width: 2410}, subject: {kind: wall}, expect: fail}
      - {name: told by its mark, change: {wall_opening.width: 2410, wall.shear_wall: null, wall.mark: EW18}, expect: fail}
      - {name: told by its rank, change: {wall_opening.width: 2410, wall.shear_wall: false}, given: {wall_rank: {storey: 1F, place: Y1-X1-X2}}, expect: fail}
      - {name: perhaps secondary, change: {wall_opening.width: 2410, wall.shear_wall: null}, subject: {kind: building}, expect: query}
      - {name: perhaps secondary but within the limit, change: {wall.shear_wall: null}, subject: {kind: wall}, expect: pass}
      - {name: secondary, change: {wall_opening.width: 4000, wall.shear_wall: false}, expect: none}
      - {name: no wall size, change: {wall.length: null}, expect: unknown}
      # r0 = √(900 × 2000 / 24e6) = 0.274, but h0/h = 0.5 governs
      - name: a door
        change: &door {wall_opening.width: 900, wall_opening.height: 2000}
        given: {wall_shear: &shear {storey: 1F, place: Y1-X1-X2, direction: X+, opening_factor: 0.51}}
        expect: pass
        values: {r0: 0.274, r2: 0.500}
      - {name: factor too high, change: *door, given: {wall_shear: {<<: *shear, opening_factor: 0.5102}}, expect: fail}
      - {name: factor too high at the limit of r0, given: {wall_shear: {<<: *shear, opening_factor: 0.7}}, expect: fail}
      - {name: a wide slot, change: {wall_opening.width: 3300, wall_opening.height: 500}, expect: pass, values: {r0: 0.262, r2: 0.450}}
      - name: two windows side by side
        given:
          wall_opening:
            - &window {storey: 1F, place: Y1-X1-X2, opening: "1", width: 1000, height: 1200, offset_x: 1000, offset_y: 900}
            - {<<: *window, opening: "2", offset_x: 4000}
          wall_shear: {<<: *shear, opening_factor: 0.7}
        expect: query
        values: {r0: 0.316, l0: 2000, h0: 1200, r2: 0.667}
      - name: one above the other
        given: {wall_opening: [*window, {<<: *window, opening: "2", offset_y: 2400, height: 600}]}
        expect: pass
        values: {l0: 1000, h0: 1800, r2: 0.550}

format: 2
rules:
  elongation.shear:
    parts:
      end:
        given:
          elongation_end: {storey: 2FL, place: Y1-X1-X2, mark: G1, line: Y1, axis: X, position: right, tension: top, spared: 1000, free_shear: 200, spared_shear: 350, spared_face: 1000}
          elongation_beam_section: {storey: 2FL, mark: G1, position: right, tension: top, b: 400, depth: 700, fc: 24, top_area: 2520, top_dt: 70, pw: 0.3, fwy: 295, flange_width: 0}
        examples:
          # 378.2 kN, and 0.1 × 3.571 × 400 × 551.25 = 78.75 kN for the compression. M/Qd is over its cap of 3.
          - {name: holds, expect: pass, values: {qsu: 457.0}}
          - {name: over, change: {elongation_end.spared_shear: 458, elongation_end.spared_face: 1300}, expect: query}
          - {name: only a query flags its frame, expect: pass, derives: {elongation_flagged: []}}
          - name: over with gravity
            given: {beam_shear: {storey: 2FL, place: Y1-X1-X2, direction: X+, position: right, q0: -110}}
            expect: query
            values: {demand: 460.0}
          - {name: a lightly compressed T-beam, change: {elongation_beam_section.flange_width: 1600, elongation_end.spared: 1340}, expect: pass}
          - {name: a T-beam at 0.2 Fc, change: {elongation_beam_section.flange_width: 1600, elongation_end.spared: 1344}, expect: query}
          - {name: a rectangle at 0.2 Fc, change: {elongation_end.spared: 1344}, expect: pass}
          - {name: no stirrups, change: {elongation_beam_section.pw: null}, expect: unknown}

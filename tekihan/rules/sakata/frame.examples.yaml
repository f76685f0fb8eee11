format: 2
rules:
  elongation.frame:
    parts:
      estimates:
        given:
          elongation_line: {storey: 2FL, line: Y1, axis: X}
          elongation_sense: {sign: +}
          elongation_storey: [{level: 1, height: 4000, share: 1}, {level: 2, height: 4000, share: 0.5}, {level: 3, height: 4000, share: 0.2}]
          elongation_work:
            - {place: Y1-X1-X2, line: Y1, axis: X, sign: +, level: 1, at_zero: 1200, peak: 2400}
            - {place: Y1-X1-X2, line: Y1, axis: X, sign: +, level: 2, at_zero: 600, peak: 1500}
          elongation_end: {line: Y1, axis: X, sign: +, at_zero: 1200, at_full: 1800}
          elongation_column: {level: 1, line: Y1, axis: X, base_moment: 1200, lateral: 607}
        examples:
          - {name: holds, expect: pass, values: {lever: 6000, estimate_1: 500.0, restrained: 600.0, estimate_2: 700.0, estimate_3: 850.0}}
          - {name: too close to call, change: {elongation_column.lateral: 606}, expect: query}
          - {name: the first storey gives way, change: {elongation_column.lateral: 599}, expect: query, derives: {elongation_flagged: {line: Y1}}}
          - {name: it gives way anyway, change: {elongation_column.lateral: 500}, expect: pass}
          - {name: with a beam that is not counted, given: {elongation_gap: {line: Y1}}, expect: none}
          - {name: no storey height, change: {elongation_storey.2.height: null}, expect: unknown}
      analysis:
        given:
          elongation_run: {storey: 2FL, place: Y1, direction: X+, base_shear: 1500, step: 30, steps: 30}
          analysed_beam: [{storey: 2FL, place: Y1-X1-X2, direction: X+, frame: Y1, axial: 300}, {storey: 2FL, place: Y1-X2-X3, direction: X+, frame: Y1, axial: 700}]
        examples:
          - {name: converged, expect: pass, values: {largest_compression: 700.0}}
          - {name: unstable, change: {elongation_run.base_shear: -10}, expect: query}
          - {name: stopped, change: {elongation_run.base_shear: null, elongation_run.step: 12}, expect: unknown, values: {step: 12}}
      share:
        given:
          analysed_column: {storey: 1F, place: X2-Y1, direction: X+, shear: 600, share: 60, axial: 720}
          elongation_column: {storey: 1F, place: X2-Y1, mark: C1, axis: X, section_axis: X, height: 2160}
          elongation_column_section: {storey: 1F, mark: C1, axis: X, position: bottom, b: 600, depth: 600, dt: 60, face_area: 3600, fc: 24, pw: 0.3, fwy: 295}
        examples:
          - {name: holds, expect: pass, values: {qsu: 665.3}}
          - {name: over, change: {analysed_column.shear: 666}, expect: query}
          - {name: no hoops, change: {elongation_column_section.pw: null}, expect: unknown}

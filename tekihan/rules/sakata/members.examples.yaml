format: 2
rules:
  elongation.members:
    given:
      elongation_floor: {storey: 1F, floor: 2FL, ready: yes}
      storey: [{storey: 1F, level: 1, height: 3700, floor_above: 2FL}, {storey: 2F, level: 2, height: 3400, floor_above: RFL}]
      beam: [{storey: 2FL, place: Y1-X1-X2, mark: G1, span: 6000}, {storey: 2FL, place: X1-Y1-Y2, mark: G1, span: 8000}]
      column: [{storey: 1F, place: X1-Y1, mark: C1}, {storey: 1F, place: X2-Y1, mark: C1}, {storey: 1F, place: X1-Y2, mark: C1}]
      beam_section: {storey: 2FL, mark: G1, depth: 700}
      column_section: {storey: 1F, mark: C1, dx: 600, dy: 600, fc: 24, bars_x: 4-D25, bars_y: 2-D25, grade: SD345, dt_x: 60, dt_y: 60}
    parts:
      bay:
        examples:
          - {name: from the span, expect: none, derives: {elongation_bay: {place: Y1-X1-X2, axis: X, line: Y1, length: 5400.0, walled: no}}}
          - {name: one end is free, change: {column.place: X1-Y1}, expect: none, derives: {elongation_bay: []}}
          - name: under a shear wall
            given: {wall: {storey: 2F, place: Y1-X1-X2, shear_wall: yes}}
            expect: none
            derives: {elongation_bay: [{place: Y1-X1-X2, walled: yes}, {place: X1-Y1-Y2, walled: no}]}
      pieces:
        examples:
          - name: a girder in two pieces
            given: {beam: [{storey: 2FL, place: Y1-X1-X1a, span: 3000}, {storey: 2FL, place: Y1-X1a-X2, span: 3000}]}
            expect: none
            derives: {elongation_gap: {line: Y1, left: X1-Y1, right: X2-Y1}}
          - {name: a cantilever, given: {beam: {storey: 2FL, place: Y1-X0-X1, span: 2000}}, expect: none, derives: {elongation_gap: []}}
      column:
        examples:
          - name: a corner column carries two floors of 12 m2
            expect: none
            derives: {elongation_column: {joint: X1-Y1, axis: X, level: 1, height: 3000.0, axial: 235.4, stiffness: 115.5}}
          - {name: nothing stands above, expect: none, never_derives: {elongation_column: {level: 2}}}
          - name: a given load and height
            given: {column_gravity_load: {storey: 1F, place: Y1-X1, axial: 900}}
            change: {column.clear_height: 2800}
            expect: none
            derives: {elongation_column: {joint: X1-Y1, height: 2800.0, axial: 900.0}}
          - name: a column through two storeys serves both
            given: {beam: [{storey: 2FL, place: Y1-X1-X2, mark: G1, span: 6000}, {storey: RFL, place: Y1-X1-X2, mark: G1, span: 6000}]}
            change: {column.clear_height: 6400}
            expect: none
            derives: {elongation_column: [{level: 1, height: 3000.0}, {level: 2, mark: C1, height: 2700.0}]}

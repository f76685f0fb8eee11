format: 2
rules:
  elongation.beam-ends:
    parts:
      centre:
        given:
          elongation_force: {storey: 2FL, place: Y1-X1-X2, axis: X, left: X1-Y1, right: X2-Y1, length: 8000, axial: 178 tf}
          elongation_sense: {sign: +, left_tension: bottom, right_tension: top}
          elongation_side: [{side: left}, {side: right}]
          elongation_column: [{level: 1, joint: X1-Y1, axis: X, depth: 1000}, {level: 1, joint: X2-Y1, axis: X, depth: 1000}]
          elongation_hinge:
            - {place: Y1-X1-X2, position: left, tension: bottom, at_full: 216.6 tf·m}
            - {place: Y1-X1-X2, position: right, tension: top, at_full: 127.2 tf·m}
        examples:
          # The thesis gives 43.0 tf, and 386.8 tf·m for the two; columns 1 m deep are inferred from those.
          - name: the first school of appendix 2
            expect: none
            values: {shear: 43.0 tf}
            derives: {elongation_end: [{position: left, at_full: 238.1 tf·m}, {position: right, at_full: 148.7 tf·m}]}

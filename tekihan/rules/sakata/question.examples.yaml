format: 2
rules:
  elongation.question:
    given:
      elongation_flagged: [{line: Y1, axis: X, cause: beam_in_shear}, {line: Y2, axis: X, cause: joint_flips}]
      elongation_column:
        - {level: 1, line: Y1, axis: X, joint: X1-Y1, place: X1-Y1}
        - {level: 1, line: Y1, axis: X, joint: X2-Y1, place: X2-Y1}
      elongation_touch:
        - {level: 1, axis: X, joint: X1-Y1, side: right}
        - {level: 1, axis: X, joint: X2-Y1, side: left}
        - {level: 1, axis: X, joint: X2-Y1, side: right}
    examples:
      - {name: only an end column leads, expect: query, values: {frames: "Y1, Y2", columns: X1-Y1}}
      - {name: nothing is flagged, change: {elongation_flagged: null}, expect: none}

format: 2
rules:
  elongation.mechanism:
    parts:
      no-data:
        examples: [{name: no spans at all, given: {elongation_floor: {storey: 1F}}, expect: unknown}]
      joint:
        # The sums of tables a2.3 and a2.5. The sections behind them were in figures that are lost.
        given:
          elongation_end: {storey: 2FL, place: B-4-5, mark: G1, line: B, axis: X, sign: +, position: right, tension: top, joint: 5-B, axial: 34 tf, at_zero: 239.3 tf·m, at_half: 282.6 tf·m, at_full: 386.8 tf·m}
          elongation_beam_section: {storey: 2FL, mark: G1, position: right, tension: top, b: 100, depth: 1000, flange_width: 0}
          elongation_column: {level: 1, joint: 5-B, place: 5-B, axis: X, moment: 295.3 tf·m}
        examples:
          - {name: table a2.3 at 34 kgf/cm2, expect: query, values: {stress: 34.0 kgf/cm2, flip: 19.7 kgf/cm2}, derives: {elongation_flagged: {line: B}}}
          - {name: table a2.3 at 20 is too close to call, change: {elongation_end.at_full: 295.0 tf·m}, expect: query, values: {flip: null}}
          - {name: table a2.3 at 10, change: {elongation_end.at_full: 253.8 tf·m}, expect: pass, derives: {elongation_flagged: []}}
          - name: table a2.5 at 10
            change: {elongation_end.at_zero: 47.6 tf·m, elongation_end.at_half: 53.6 tf·m, elongation_end.at_full: 59.6 tf·m, elongation_column.moment: 56.3 tf·m}
            expect: query
          - {name: on the margin, change: {elongation_end.at_full: 2970, elongation_column.moment: 3000}, expect: pass}
          - {name: columns yield first anyway, change: {elongation_column.moment: 230 tf·m}, expect: pass}
          - name: another beam here is not counted
            given: {elongation_gap: {storey: 2FL, line: B, left: 5-B, right: 6-B}}
            change: {elongation_end.at_full: 253.8 tf·m}
            expect: none
          - {name: it flips even without that beam, given: {elongation_gap: {storey: 2FL, line: B, left: 5-B, right: 6-B}}, expect: query}
          - {name: no column strength, change: {elongation_column.moment: null}, expect: unknown}

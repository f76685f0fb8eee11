format: 2
rules:
  stiffness.extra-concrete-required:
    examples:
      - name: declared
        given: {analysis_model: {extra_concrete: yes}}
        expect: none
        raises: [stiffness.extra-concrete]
      - {name: nothing said, given: {analysis_model: {set_back: no}}, expect: none, raises: []}
  stiffness.extra-concrete:
    parts:
      stiffness:
        given:
          extra_concrete:
            {storey: 2FL, place: Y1-X1-X2, b: 300, depth: 600, side: 60, top: 0, modelled: no, ratio: 0.95}
        examples:
          - {name: 20 % within the margin, expect: pass, values: {stiffening: 1.200, moment_increase: 1.050}}
          - {name: no margin, change: {extra_concrete.ratio: 0.96}, expect: query}
          - {name: the margin is just enough, change: {extra_concrete.side: 0, extra_concrete.ratio: 1}, expect: pass}
          - {name: over 20 %, change: {extra_concrete.side: 61, extra_concrete.ratio: 0.5}, expect: query}
          - name: modelled
            change: {extra_concrete.side: 0, extra_concrete.top: 100, extra_concrete.modelled: yes}
            expect: pass
            values: {stiffening: 1.59}
          - name: a foundation beam under steel
            given:
              beam: {storey: 2FL, place: Y1-X1-X2, foundation: yes}
              storey: [{storey: 2F, floor_below: 2FL, structure: S}, {storey: 1F, floor_below: 1FL, structure: RC}]
            change: {extra_concrete.top: 200}
            expect: pass
          - name: a column about its other axis
            change: {extra_concrete.role: column}
            expect: query
            values: {stiffening: 1.728, moment_increase: 1.050}
          - {name: no stress ratio, change: {extra_concrete.ratio: null}, expect: unknown}
      weight:
        given: {extra_weight: {included: no, added: 2500, weight: 10000, ratio: 0.8}}
        examples:
          - {name: on the boundary, expect: pass, values: {raised_ratio: 1.000}}
          - {name: over, change: {extra_weight.ratio: 0.81}, expect: query}
          - {name: counted, given: {extra_weight: {included: yes}}, expect: pass}
          - name: from the other tables
            given:
              seismic_storey: {storey: 1F, carried: 20000}
              member_ratio: {role: beam, storey: 2FL, place: a, bending: 0.5, shear: 0.9}
            change: {extra_weight.weight: null, extra_weight.ratio: null}
            expect: query
            values: {raised_ratio: 1.0125}
          - {name: no weight, change: {extra_weight.weight: null}, expect: unknown}
      listed-beams:
        given: {beam_section: {storey: RFL, mark: G1, b: 300, depth: 600, stiffness_b: 300, stiffness_depth: 700}}
        examples:
          - {name: the extra depth is modelled, expect: pass, values: {stiffening: 1.59}}
          - {name: modelled narrower, change: {beam_section.stiffness_b: 290}, expect: query}
          - {name: no such size, change: {beam_section.stiffness_b: null}, expect: none}
      listed-columns:
        given: {column_section: {storey: 1F, mark: C1, dx: 600, dy: 800, stiffness_dx: 650, stiffness_dy: 800}}
        examples:
          - {name: the extra width is modelled, expect: pass}
          - name: X and Y are swapped
            change: {column_section.stiffness_dx: 800, column_section.stiffness_dy: 650}
            expect: query

format: 2
rules:
  bond.allowable:
    parts:
      beam:
        # Σφ·j = 320 × 700 = 224,000 mm2. Top bars in Fc 30: fa = 1.7, 2.55 and, by law, 3.4.
        given:
          bond_stress: {storey: 2FL, place: Y1-X1-X2, mark: G1, position: left, face: top, ql: 380.8, qd: 571.2}
          beam_section:
            {storey: 2FL, mark: G1, depth: 880, fc: 30, top_bars: 4-D25, bottom_bars: 4-D25, top_dt: 80, bottom_dt: 80}
        examples:
          - {name: on both limits, expect: pass, values: {tau_long: 1.700, tau_short: 2.550}}
          - name: a mirrored girder has its section's right end on the left, with half the bars
            given:
              beam: {storey: 2FL, place: Y1-X1-X2, mirrored: yes}
              beam_section:
                - {storey: 2FL, mark: G1, position: left, depth: 880, fc: 30, top_bars: 4-D25, top_dt: 80}
                - {storey: 2FL, mark: G1, position: right, depth: 880, fc: 30, top_bars: 2-D25, top_dt: 80}
            expect: fail
            values: {tau_long: 3.400}
          - {name: over in the long term, change: {bond_stress.ql: 381}, expect: fail}
          - {name: over the RC standard, change: {bond_stress.qd: 572}, expect: query}
          - {name: on the law's limit, change: {bond_stress.qd: 761.6}, expect: query}
          - {name: over the law's limit, change: {bond_stress.qd: 762}, expect: fail}
          - name: the average holds instead
            change:
              {bond_stress.qd: 800, bond_stress.sigma_t: 326.4, bond_stress.case: L+Ex, bond_stress.bond_length: 1800}
            expect: pass
            values: {needed: 1800.0}
          - name: only by the law's limit
            change:
              {bond_stress.qd: 800, bond_stress.sigma_t: 326.4, bond_stress.case: L+Ex, bond_stress.bond_length: 1550}
            expect: query
          - name: neither holds
            change:
              {bond_stress.qd: 800, bond_stress.sigma_t: 326.4, bond_stress.case: L+Ex, bond_stress.bond_length: 1549}
            expect: fail
          - name: the report needs more length
            change:
              {bond_stress.qd: 800, bond_stress.sigma_t: 326.4, bond_stress.case: L+Ex, bond_stress.bond_length: 1800,
               bond_stress.required_length: 1801}
            expect: query
          - name: a long-term σt
            change:
              {bond_stress.qd: 800, bond_stress.sigma_t: 326.4, bond_stress.case: L, bond_stress.bond_length: 2300}
            expect: pass
            values: {needed: 2300.0}
          - name: heavy snow is long-term too
            change: {bond_stress.sigma_t: 326.4, bond_stress.case: L+0.7S, bond_stress.bond_length: 2300}
            expect: pass
            values: {needed: 2300.0}
          - name: the long term in Japanese
            change:
              {bond_stress.qd: 800, bond_stress.sigma_t: 326.4, bond_stress.case: 長期, bond_stress.bond_length: 1800,
               bond_stress.ql: 381}
            expect: fail
            values: {needed: 2300.0}
          - name: the long-term average holds instead
            change:
              {bond_stress.qd: 800, bond_stress.sigma_t: 326.4, bond_stress.case: L, bond_stress.bond_length: 2300,
               bond_stress.ql: 381}
            expect: pass
          - {name: round bars, change: {bond_stress.bars: 4-R25}, expect: query}
          - name: the short term is omitted
            change:
              {bond_stress.qd: null, bond_stress.sigma_t: 326.4, bond_stress.case: L, bond_stress.bond_length: 2300}
            expect: unknown
          - name: bottom bars
            change: {bond_stress.face: bottom, bond_stress.ql: 572}
            expect: query
            values: {fa_long: 2.55}
          - name: bottom bars in long-term tension
            change: {bond_stress.face: bottom, bond_stress.ql: 572, bond_stress.case: L}
            expect: fail
          - {name: no long-term shear, change: {bond_stress.ql: null}, expect: unknown}
          - name: only the governing τa is printed
            change: {bond_stress.ql: null, bond_stress.qd: null, bond_stress.tau: 2.55, bond_stress.tau_case: L+Ex}
            expect: pass
            values: {tau_long: 1.700}
          - name: and it is over
            change: {bond_stress.ql: null, bond_stress.qd: null, bond_stress.tau: 1.71, bond_stress.tau_case: L}
            expect: fail
          - {name: the report says NG and no more, change: {bond_stress.verdict: NG}, expect: query}
      column:
        given: {column_check: {storey: 1F, place: X1-Y1, axis: X, bond_top: 1.00, bond_bottom: 0.5}}
        examples:
          - {name: on the limit, expect: pass}
          - {name: over it, change: {column_check.bond_bottom: 1.01}, expect: query}
          - {name: one end is left out, change: {column_check.bond_bottom: null}, expect: unknown}
          - name: and the other is over
            change: {column_check.bond_bottom: null, column_check.bond_top: 1.01}
            expect: query
      omitted:
        given: {bond_method: {beam_allowable: yes, column_allowable: yes}}
        examples:
          - {name: checked, expect: pass}
          - {name: beams are skipped, change: {bond_method.beam_allowable: no}, expect: fail}
          - {name: columns are skipped, change: {bond_method.column_allowable: no}, expect: query}

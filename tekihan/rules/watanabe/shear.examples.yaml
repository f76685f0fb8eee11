format: 2
rules:
  watanabe.shear:
    parts:
      members:
        given:
          beam: {storey: 2FL, place: Y1-X1-X2, clear_length: 5000}
          shear_end:
            {member: beam, storey: 2FL, place: Y1-X1-X2, direction: X+, stage: ds, position: left, plane: X, b: 400,
             depth: 700, d: 630, pt: 1, pw: 0.3, fc: 300 kgf/cm2, fwy: 3000 kgf/cm2, m_qd: 1, sigma0: 0, q0: 100,
             qm: 410, n: 1, brittle: no, typed_in: no}
        examples:
          - {name: lower but enough, expect: pass, values: {jt: 560.0, truss_arch: 510.2, by_arakawa: 810.9}}
          - {name: lower and short, change: {shear_end.qm: 411}, expect: query}
          - {name: within the margin, change: {shear_end.qm: 411}, settings: {watanabe_margin: 37.2}, expect: pass}
          - {name: just past the margin, change: {shear_end.qm: 411}, settings: {watanabe_margin: 37}, expect: query}
          - {name: method B, settings: {watanabe_method: b}, expect: query, values: {truss_arch: 467.4}}
          - name: a column's length from h0/D
            given: {column_rank: {storey: 2FL, place: Y1-X1-X2, direction: X+, h0_d: 3}}
            change: {shear_end.member: column}
            expect: pass
            values: {member_length: 2100.0}
          - {name: FD already, change: {shear_end.brittle: yes}, expect: none}
          - {name: no hoops given, change: {shear_end.pw: null}, expect: unknown}
      # Members with no length are named once, not one by one.
      unmeasured:
        given: {beam: {storey: 2FL, place: Y1-X1-X2}, beam_shear: {storey: 2FL, place: Y1-X1-X2, direction: X+}}
        examples:
          - {name: a beam with no length, expect: unknown}
          - name: a column with no length
            given: {column: {storey: 1F, place: X1-Y1}, column_shear: {storey: 1F, place: X1-Y1, direction: X+}}
            change: {beam_shear: null}
            expect: unknown
          - {name: its length is given, change: {beam.clear_length: 5000}, expect: none}

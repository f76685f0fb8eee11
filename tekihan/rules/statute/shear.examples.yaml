format: 2
rules:
  shear.strength:
    given:
      shear_end: &beam {member: beam, storey: 2FL, place: Y1-X1-X2, direction: X+, stage: ds, position: left, plane: X, b: 300, d: 1000, pt: 1, pw: 0.2, fc: 24, fwy: 295, m_qd: 1, sigma0: 0, opening_factor: 1, qsu: 840.8, q0: 100, qm: 600, n: 1.1, both_hinge: yes, brittle: no, typed_in: no}
    examples:
      - {name: holds, expect: pass, values: {qsu: 840.76}}
      - {name: within 1 %, change: {shear_end.qsu: 849.1}, expect: pass}
      - {name: over 1 %, change: {shear_end.qsu: 849.3}, expect: query}
      - {name: within 5 %, change: {shear_end.qsu: 882.7}, expect: query}
      - {name: over 5 %, change: {shear_end.qsu: 883.0}, expect: fail}
      - {name: the minimum formula is declared, given: {declaration: {shear_formula: arakawa_min}}, expect: fail}
      - name: wall
        change: {shear_end.member: wall, shear_end.b: 180, shear_end.d: 6000, shear_end.pt: 0.296, shear_end.pw: 0.00396, shear_end.sigma0: 10}
        expect: pass
        values: {qsu: 2959.2}
      - {name: SABTEC does not cover an ordinary hoop, given: {declaration: {shear_formula: sabtec_plastic}}, change: {shear_end.hoop_grade: SD295}, expect: pass, values: {qsu: 840.76}}
      - name: over an unverified limit alone
        given:
          other_shear_formula: &other {member: beam, storey: 2FL, place: Y1-X1-X2, direction: X+, stage: ds, position: left, plane: X, formula: sabtec_plastic, qsu: 700, firm_qsu: 801}
        expect: query
      - name: and over the verified one
        given: {other_shear_formula: {<<: *other, firm_qsu: 800}}
        expect: fail
        derives: {corrected_shear_strength: {qsu: 800}}
      - {name: enough for either face, given: &face {doubtful_face: {member: beam, storey: 2FL, place: Y1-X1-X2, direction: X+, stage: ds, position: left, d: 1100, pt: 1}}, expect: pass}
      - {name: right for one face only, given: *face, change: {shear_end.qsu: 924}, expect: unknown}
      - {name: too high for either, given: *face, change: {shear_end.qsu: 940}, expect: query, values: {qsu: 924.8}}
      - {name: SD490, change: {shear_end.fwy: 490}, expect: pass}
      - {name: a hoop with its own approval, change: {shear_end.fwy: 500}, expect: none}
      - {name: no shear span, change: {shear_end.m_qd: null}, expect: unknown}
  shear.factor:
    given: {shear_end: *beam}
    examples:
      - {name: both ends hinge, expect: pass}
      - {name: too low, change: {shear_end.n: 1.09}, expect: fail}
      - {name: a beam with one hinge, change: {shear_end.both_hinge: no, shear_end.n: 1.19}, expect: fail}
      - {name: and its factor, change: {shear_end.both_hinge: no, shear_end.n: 1.2}, expect: pass}
      - {name: a column with one hinge, change: {shear_end.member: column, shear_end.both_hinge: no, shear_end.n: 1.24}, expect: fail}
      - {name: and the column's factor, change: {shear_end.member: column, shear_end.both_hinge: no, shear_end.n: 1.25}, expect: pass}
      - {name: a wall, change: {shear_end.member: wall, shear_end.both_hinge: no, shear_end.n: 1.24}, expect: fail}
      - {name: the right factor travels on, change: {shear_end.n: 1.0}, expect: fail, derives: {shear_factor: {n: 1.10}}}
      - {name: a sound factor does not, expect: pass, derives: {shear_factor: []}}
      - {name: FD is exempt, change: {shear_end.brittle: yes, shear_end.n: 1.0}, expect: none}
      - {name: hinges not known, change: {shear_end.both_hinge: null}, expect: unknown}
      - {name: too low whatever the hinges, change: {shear_end.both_hinge: null, shear_end.n: 1.09, shear_end.ranked: yes}, expect: fail}
      - {name: unless it is FD, change: {shear_end.both_hinge: null, shear_end.n: 1.09}, expect: query, derives: {shear_factor: []}}
      - {name: hinges do not matter, change: {shear_end.both_hinge: null, shear_end.n: 1.2}, expect: pass}
  shear.guarantee:
    given: {shear_end: *beam}
    examples:
      - {name: holds, expect: pass, values: {demand: 760.0}, derives: {member_failure: []}}
      - {name: on the boundary, change: {shear_end.qsu: 760}, expect: pass}
      - {name: short, change: {shear_end.qsu: 759}, expect: fail, derives: {member_failure: {place: Y1-X1-X2, cause: shear_failure}}}
      - {name: short at the right factor, change: {shear_end.qsu: 800, shear_end.both_hinge: no}, expect: fail}
      - {name: short at the right strength, change: {shear_end.qsu: 1000, shear_end.qm: 700}, expect: fail}
      - {name: no seismic shear, change: {shear_end.qm: null}, expect: unknown}

format: 2
rules:
  sabtec.arakawa:
    given:
      declaration: {shear_formula: sabtec_arakawa}
      beam: {storey: 2FL, place: Y1-X1-X2, clear_length: 6000}
      beam_section:
        {storey: 2FL, mark: G1, b: 500, depth: 900, fc: 30, top_dt: 100, bottom_dt: 60, top_bars: 6-D29,
         bottom_bars: 3-D25, cover: 40, stirrups: 2-K13@126.7, stirrup_grade: KH785}
      shear_end:
        {member: beam, storey: 2FL, place: Y1-X1-X2, mark: G1, direction: X+, stage: ds, position: left, plane: X,
         b: 500, depth: 900, d: 800, pt: 1, fc: 30, m_qd: 3, sigma0: 0, qsu: 890, q0: 123.3, qm: 700, n: 1.1,
         both_hinge: yes, brittle: no}
    examples:
      - name: holds
        expect: pass
        values: {qsu: 893.33, demand: 893.30}
        derives: {member_failure: [], other_shear_formula: {formula: sabtec_arakawa, qsu: 893.33, n_needed: 1.100}}
      - name: on the limit
        change: {shear_end.sigma0: -1, shear_end.q0: 329}
        expect: pass
        values: {qsu: 1099.0, demand: 1099.0}
      - {name: short, change: {shear_end.q0: 123.4}, expect: fail, derives: {member_failure: {cause: shear_failure}}}
      - {name: one hinge, change: {shear_end.both_hinge: no}, expect: fail, values: {factor: 1.200}}
      - name: hinges would matter
        change: {shear_end.both_hinge: null}
        expect: unknown
        derives: {other_shear_formula: {n_needed: null}}
      - name: hinges do not matter
        change: {shear_end.both_hinge: null, shear_end.sigma0: -1, shear_end.q0: 259, shear_end.n: 1.2}
        expect: pass
        derives: {other_shear_formula: {n_needed: 1.200}}
      - name: hoops over the limit do not count
        change: {beam_section.stirrups: 6-K13@100}
        expect: pass
        values: {qsu: 1244.8}
      - name: reported as FD
        subject: {mark: G1}
        change: {shear_end.brittle: yes, shear_end.qm: 900}
        expect: none
        derives: {other_shear_formula: {qsu: 893.33}}
      - name: the minimum formula is declared
        change: {declaration.shear_formula: arakawa_min}
        expect: pass
        derives: {other_shear_formula: {formula: arakawa_min}}
      - name: undeclared and on the limit
        change: {declaration: null, shear_end.sigma0: -1, shear_end.q0: 329}
        expect: pass
      - name: undeclared and the plastic formula holds
        change: {declaration: null, shear_end.q0: 433.1}
        expect: query
        derives: {member_failure: [], other_shear_formula: {firm_qsu: 1203.1}}
      - {name: undeclared and neither holds, change: {declaration: null, shear_end.q0: 433.2}, expect: fail}
      - name: undeclared and on the plastic formula's limit
        change: {declaration: null, beam.clear_length: 2160, shear_end.q0: 589.75}
        expect: query
      - name: undeclared SD490
        change: {declaration: null, beam_section.stirrup_grade: SD490}
        expect: fail
        values: {qsu: 782.65}
      - name: another product
        change: {beam_section.stirrup_grade: KSS785}
        expect: none
        derives: {other_shear_formula: []}
      - {name: outside the scope, change: {beam_section.fc: 18}, expect: none}
      - {name: the plastic formula is declared, change: {declaration.shear_formula: sabtec_plastic}, expect: none}
      - name: a column
        given:
          beam_section: []
          column: {storey: 1F, place: X1-Y1, clear_height: 6000}
          column_section:
            {storey: 1F, mark: C1, dx: 900, dy: 500, fc: 30, dt_x: 80, bars_x: 6-D29, cover: 40, hoops_x: 2-K13@126.7,
             hoop_grade: KH785}
          shear_end:
            {member: column, storey: 1F, place: X1-Y1, mark: C1, direction: X+, stage: ds, position: top, plane: X,
             b: 500, depth: 900, d: 800, pt: 1, fc: 30, m_qd: 3, sigma0: 6, qsu: 890, q0: 0, qm: 880, n: 1.1,
             both_hinge: no, brittle: no}
        expect: pass
        values: {qsu: 1103.3, factor: 1.250}
      - name: in tension
        given:
          beam_section: []
          column: {storey: 1F, place: X1-Y1, clear_height: 6000}
          column_section:
            {storey: 1F, mark: C1, dx: 900, dy: 500, fc: 30, dt_x: 80, bars_x: 6-D29, cover: 40, hoops_x: 2-K13@126.7,
             hoop_grade: KH785}
          shear_end:
            {member: column, storey: 1F, place: X1-Y1, mark: C1, direction: X+, stage: ds, position: top, plane: X,
             b: 500, depth: 900, d: 800, pt: 1, fc: 30, m_qd: 3, sigma0: 6, qsu: 890, q0: 0, qm: 880, n: 1.1,
             both_hinge: no, brittle: no}
        change: {shear_end.sigma0: -0.01}
        expect: fail
        values: {qsu: 1099.0, formula: sabtec_tension}
      - name: it meets the special conditions
        given:
          beam_section: []
          column: {storey: 1F, place: X1-Y1, clear_height: 6000}
          column_section:
            {storey: 1F, mark: C1, dx: 900, dy: 500, fc: 30, dt_x: 80, bars_x: 6-D29, cover: 40, hoops_x: 2-K13@126.7,
             hoop_grade: KH785}
          shear_end:
            {member: column, storey: 1F, place: X1-Y1, mark: C1, direction: X+, stage: ds, position: top, plane: X,
             b: 500, depth: 900, d: 800, pt: 1, fc: 30, m_qd: 3, sigma0: 6, qsu: 890, q0: 0, qm: 880, n: 1.1,
             both_hinge: no, brittle: no}
          sabtec_special_column: {member: column, storey: 1F, place: X1-Y1, direction: X+}
        change: {shear_end.qm: 1100}
        expect: pass
        values: {factor: 1.000}
  sabtec.plastic:
    given:
      declaration: {shear_formula: sabtec_plastic}
      beam: {storey: 2FL, place: Y1-X1-X2, clear_length: 6000}
      beam_section:
        {storey: 2FL, mark: G1, b: 500, depth: 900, fc: 30, top_dt: 100, bottom_dt: 60, top_bars: 6-D29,
         bottom_bars: 3-D25, cover: 40, stirrups: 2-K13@126.7, stirrup_grade: KH785}
      shear_end:
        {member: beam, storey: 2FL, place: Y1-X1-X2, mark: G1, direction: X+, stage: ds, position: left, plane: X,
         b: 500, depth: 900, d: 800, pt: 1, fc: 30, m_qd: 3, sigma0: 0, qsu: 890, q0: 123.3, qm: 700, n: 1.1,
         both_hinge: yes, brittle: no}
    examples:
      - name: holds
        expect: pass
        values: {jt: 740.0, q_plastic: 1203.1, tau_b: 2.211, q_bond: 997.3, factor: 1.000}
        derives: {other_shear_formula: {formula: sabtec_bond, qsu: 997.3, firm_qsu: 1203.1, n_needed: 1.000}}
      - {name: just within bond, change: {shear_end.q0: 297.2}, expect: pass}
      - {name: short in bond alone, change: {shear_end.q0: 297.3}, expect: query, derives: {member_failure: []}}
      - name: on the limit of QSU
        change: {beam.clear_length: 2160, shear_end.q0: 659.75}
        expect: query
        values: {q_plastic: 1359.75}
      - {name: just within QSU, change: {shear_end.q0: 503.1}, expect: query}
      - {name: short, change: {shear_end.q0: 503.2}, expect: fail, derives: {member_failure: {cause: shear_failure}}}
      - name: the bottom is in tension
        change: {shear_end.pt: 0.362, shear_end.d: 840}
        expect: pass
        values: {tau_b: 4.856, q_bond: 978.0}
      - name: one hinge
        change: {shear_end.both_hinge: no, shear_end.n: 1.09}
        expect: pass
        values: {factor: 1.0909}
        derives: {other_shear_formula: {n_needed: 1.0900}}
      - name: and too low a factor
        change: {shear_end.both_hinge: no, shear_end.n: 1.08}
        expect: pass
        derives: {other_shear_formula: {n_needed: 1.0909}}
      - {name: hinges do not matter, change: {shear_end.both_hinge: null}, expect: pass}
      - {name: hinges would matter, change: {shear_end.both_hinge: null, shear_end.q0: 240}, expect: unknown}
      - name: no cover
        change: {beam_section.cover: null, shear_end.qsu: 1215}
        expect: unknown
        derives: {other_shear_formula: {qsu: null}}
      - name: no cover but too strong
        change: {beam_section.cover: null, shear_end.qsu: 1216}
        expect: unknown
        derives: {other_shear_formula: {qsu: 1203.1}}
      - {name: reported as FD, subject: {mark: G1}, change: {shear_end.brittle: yes, shear_end.qm: 2000}, expect: none}
      - name: a column
        given:
          beam_section: []
          column: {storey: 1F, place: X1-Y1, clear_height: 6000}
          column_section:
            {storey: 1F, mark: C1, dx: 900, dy: 500, fc: 30, dt_x: 80, bars_x: 6-D29, cover: 40, hoops_x: 2-K13@126.7,
             hoop_grade: KH785}
          shear_end:
            {member: column, storey: 1F, place: X1-Y1, mark: C1, direction: X+, stage: ds, position: top, plane: X,
             b: 500, depth: 900, d: 800, pt: 1, fc: 30, m_qd: 3, sigma0: 6, qsu: 890, q0: 0, qm: 880, n: 1.1,
             both_hinge: no, brittle: no}
        expect: pass
        values: {factor: 1.1364, tau_b: 2.698, q_bond: 1174.0}
      - name: it meets the special conditions
        given:
          beam_section: []
          column: {storey: 1F, place: X1-Y1, clear_height: 6000}
          column_section:
            {storey: 1F, mark: C1, dx: 900, dy: 500, fc: 30, dt_x: 80, bars_x: 6-D29, cover: 40, hoops_x: 2-K13@126.7,
             hoop_grade: KH785}
          shear_end:
            {member: column, storey: 1F, place: X1-Y1, mark: C1, direction: X+, stage: ds, position: top, plane: X,
             b: 500, depth: 900, d: 800, pt: 1, fc: 30, m_qd: 3, sigma0: 6, qsu: 890, q0: 0, qm: 880, n: 1.1,
             both_hinge: no, brittle: no}
          sabtec_special_column: {member: column, storey: 1F, place: X1-Y1, direction: X+}
        change: {shear_end.qm: 1170, shear_end.sigma0: 0}
        expect: pass
        values: {factor: 1.000}
      - name: in tension on the truss alone
        given:
          beam_section: []
          column: {storey: 1F, place: X1-Y1, clear_height: 6000}
          column_section:
            {storey: 1F, mark: C1, dx: 900, dy: 500, fc: 30, dt_x: 80, bars_x: 6-D29, cover: 40, hoops_x: 2-K13@126.7,
             hoop_grade: KH785}
          shear_end:
            {member: column, storey: 1F, place: X1-Y1, mark: C1, direction: X+, stage: ds, position: top, plane: X,
             b: 500, depth: 900, d: 800, pt: 1, fc: 30, m_qd: 3, sigma0: 6, qsu: 890, q0: 0, qm: 880, n: 1.1,
             both_hinge: no, brittle: no}
          sabtec_special_column: {member: column, storey: 1F, place: X1-Y1, direction: X+}
        change: {shear_end.qm: 1110, shear_end.sigma0: -1}
        expect: pass
      - name: in tension and needing the arch
        given:
          beam_section: []
          column: {storey: 1F, place: X1-Y1, clear_height: 6000}
          column_section:
            {storey: 1F, mark: C1, dx: 900, dy: 500, fc: 30, dt_x: 80, bars_x: 6-D29, cover: 40, hoops_x: 2-K13@126.7,
             hoop_grade: KH785}
          shear_end:
            {member: column, storey: 1F, place: X1-Y1, mark: C1, direction: X+, stage: ds, position: top, plane: X,
             b: 500, depth: 900, d: 800, pt: 1, fc: 30, m_qd: 3, sigma0: 6, qsu: 890, q0: 0, qm: 880, n: 1.1,
             both_hinge: no, brittle: no}
          sabtec_special_column: {member: column, storey: 1F, place: X1-Y1, direction: X+}
        change: {shear_end.qm: 1111, shear_end.sigma0: -1}
        expect: query
      - {name: no formula declared, change: {declaration: null}, expect: none}

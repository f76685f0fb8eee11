format: 2
rules:
  shear.ends:
    parts:
      beam:
        given:
          beam_shear: {storey: 2FL, place: Y1-X1-X2, mark: G1, direction: X+, position: left, pt: 0.54}
          beam_section: {storey: 2FL, mark: G1, b: 400, depth: 800, top_bars: 5-D25, bottom_bars: 3-D25, top_dt: 70, bottom_dt: 90, stirrups: 2-D13@200}
        examples:
          - {name: the bottom is in tension, expect: none, values: {d: 710.0, pt: 0.535, pw: 0.317}}
          - {name: the top is in tension, change: {beam_shear.pt: 0.87}, expect: none, values: {d: 730.0, pt: 0.868}}
          - {name: the face is known, expect: none, derives: {doubtful_face: []}}
          - {name: no pt is printed, change: {beam_shear.pt: null}, expect: none, values: {pt: 0.535}, derives: {doubtful_face: {d: 730.0, pt: 0.868}}}
          - {name: and both faces are alike, change: {beam_shear.pt: null, beam_section.top_bars: 3-D25, beam_section.top_dt: 90}, expect: none, derives: {doubtful_face: []}}
          - {name: no bars are given, change: {beam_section.top_bars: null, beam_section.bottom_bars: null}, expect: none, values: {d: 710.0}, derives: {doubtful_face: {d: 730.0, pt: 0.54}}}
          - {name: one row for both ends, change: {beam_shear.position: ends, beam_shear.q0: 80, beam_shear.qm: -200}, expect: none, derives: {shear_end: {q0: -80, qm: -200}}}
          - {name: one end that is relieved, change: {beam_shear.q0: 80, beam_shear.qm: -200}, expect: none, derives: {shear_end: {q0: 80, qm: -200}}}
      column:
        given:
          column_shear: {storey: 1F, place: X1-Y1, mark: C1, direction: X+}
          column_section: {storey: 1F, mark: C1, dx: 800, dy: 500, bars_x: 4-D25, bars_y: 5-D25, dt_x: 70, dt_y: 60, hoops_x: 2-D13@100, hoops_y: 3-D13@100}
        examples:
          - {name: loaded in X, expect: none, values: {b: 500.0, d: 730.0, pt: 0.507, pw: 0.507}}
          - {name: loaded in Y, change: {column_shear.direction: Y-}, expect: none, values: {b: 800.0, d: 440.0, pt: 0.633, pw: 0.475}}
      wall:
        given:
          wall_shear: {storey: 1F, place: Y1-X1-X2, mark: EW15, direction: X+, te: 300, pt: 0.3, pw: 0.5, fc: 30, fwy: 345}
          wall_section: {storey: 1F, mark: EW15, thickness: 150, fc: 24, vertical_bars: 2-D13@100, horizontal_bars: 2-D10@200, grade: SD295}
        examples:
          - {name: by its section, expect: none, values: {b: 225.0, pt: 0.400, pw: 0.317, fc: 24, fwy: 295}}
          - {name: a section for every storey, change: {wall_section.storey: 全階}, expect: none, values: {b: 225.0}}
          - {name: no section, change: {wall_section: null}, expect: none, values: {b: 300.0, pw: 0.500}}
  shear.mid-span:
    given:
      beam_shear:
        - {storey: 2FL, place: Y1-X1-X2, mark: G1, direction: X+, position: left, q0: 80, qm: 300, m_qd: 2.0}
        - {storey: 2FL, place: Y1-X1-X2, mark: G1, direction: X+, position: right, q0: 70, qm: -300, m_qd: 2.8}
      beam_section:
        - {storey: 2FL, mark: G1, position: ends, b: 400, stirrups: 2-D13@100, stirrup_grade: SD295}
        - {storey: 2FL, mark: G1, position: center, b: 400, stirrups: 2-D13@200, stirrup_grade: SD295}
    examples:
      - {name: fewer stirrups, expect: none, derives: {shear_end: {position: center, pw: 0.317, m_qd: 2.8, q0: 0}}, never_derives: {shear_end: {m_qd: 2.0}}}
      - {name: as many, change: {beam_section.2.stirrups: 2-D13@100}, expect: none, derives: {shear_end: []}}
  shear.span:
    given:
      shear_end:
        - {member: column, storey: 1F, place: X1-Y1, direction: X+, stage: ds, plane: X, position: top, depth: 660, d: 600, q0: 0, qm: 500, m_qd: 1.0}
        - {member: column, storey: 1F, place: X1-Y1, direction: X+, stage: ds, plane: X, position: bottom, depth: 660, d: 600, q0: 0, qm: 500, m_qd: 2.0}
      column: {storey: 1F, place: X1-Y1, clear_height: 3000}
    examples:
      - {name: too short, expect: none, derives: {least_shear_span: {position: bottom, m_qd: 2.5}}, never_derives: {least_shear_span: {position: top}}}
      - {name: within the tolerance, change: {shear_end.2.m_qd: 2.38}, expect: none, derives: {least_shear_span: []}}
      - name: by the rank table
        given: {column_rank: {storey: 1F, place: X1-Y1, direction: X+, h0_d: 4}}
        change: {column: null}
        expect: none
        derives: {least_shear_span: {m_qd: 2.2}}

format: 2
rules:
  sabtec.long-term:
    parts:
      beam:
        given:
          beam_section:
            {storey: 2FL, mark: G1, b: 500, depth: 900, fc: 30, top_dt: 100, bottom_dt: 60, stirrups: 2-K13@126.7,
             stirrup_grade: KH785}
          beam: {storey: 2FL, place: Y1-X1-X2, clear_length: 6000}
          sabtec_beam_force:
            {storey: 2FL, place: Y1-X1-X2, mark: G1, ql: 276.5, qe: 200, m_qd_long: 3, m_qd_short: 3, n: 1.5,
             cracking: no}
        examples:
          # b·j = 500 × 700, fs = 0.79, pw = 0.4 %
          - {name: on the limit, expect: pass, values: {qal: 276.5}}
          - {name: over it, change: {sabtec_beam_force.ql: -276.6}, expect: fail}
          - name: the bottom is in tension
            change: {sabtec_beam_force.tension_face: bottom}
            expect: pass
            values: {d: 840}
          - name: it may crack
            change: {sabtec_beam_force.ql: 344.7, sabtec_beam_force.cracking: yes}
            expect: pass
            values: {qal: 344.75}
          - {name: over even so, change: {sabtec_beam_force.ql: 344.8, sabtec_beam_force.cracking: yes}, expect: fail}
          - {name: cracking does not matter, change: {sabtec_beam_force.cracking: null}, expect: pass}
          - name: cracking would matter
            change: {sabtec_beam_force.ql: 300, sabtec_beam_force.cracking: null}
            expect: unknown
          - {name: ordinary stirrups, change: {beam_section.stirrup_grade: SD295}, expect: none}
          - {name: another product, change: {beam_section.stirrup_grade: KSS785}, expect: none}
          - {name: outside the scope, change: {beam_section.fc: 18}, expect: none}
          - {name: no such section, change: {beam_section.mark: G2}, expect: unknown, subject: {place: Y1-X1-X2}}
      column:
        given:
          column_section:
            {storey: 1F, mark: C1, dx: 880, dy: 500, fc: 30, dt_x: 80, hoops_x: 2-D13@126.7, hoop_grade: SD490}
          column: {storey: 1F, place: X1-Y1, clear_height: 2200}
          sabtec_column_force:
            {storey: 1F, place: X1-Y1, mark: C1, plane: X, ql: 20, qe: 400, m_qd_long: 1, m_qd_short: 3, n: 1.5}
        examples:
          - name: on the limit
            change: {sabtec_column_force.ql: 414.75}
            expect: pass
            values: {qal: 414.75}
            subject: {direction: X}
          - {name: over it, change: {sabtec_column_force.ql: 414.8}, expect: fail}
          - {name: a circle, change: {column_section.shape: circle}, expect: query}
          - {name: no shear span, change: {sabtec_column_force.m_qd_long: null}, expect: unknown}
          - {name: the other plane has no row, subject: {direction: Y}, expect: unknown}
  sabtec.damage:
    parts:
      beam:
        given:
          beam_section:
            {storey: 2FL, mark: G1, b: 500, depth: 900, fc: 30, top_dt: 100, bottom_dt: 60, stirrups: 2-K13@126.7,
             stirrup_grade: KH785}
          beam: {storey: 2FL, place: Y1-X1-X2, clear_length: 6000}
          sabtec_beam_force:
            {storey: 2FL, place: Y1-X1-X2, mark: G1, ql: 276.5, qe: 200, m_qd_long: 3, m_qd_short: 3, n: 1.5,
             cracking: no}
        examples:
          # 350,000 × (14/15 × 1.185 + 295 × 0.003)
          - {name: on the limit, change: {sabtec_beam_force.qe: 420.35}, expect: pass, values: {qas: 696.85}}
          - {name: over it, change: {sabtec_beam_force.qe: -420.4}, expect: fail}
          - {name: a short beam, change: {beam.clear_length: 2690}, expect: pass, values: {qas: 586.25}}
          - {name: no clear length, change: {beam: null}, expect: unknown}
      column:
        given:
          column_section:
            {storey: 1F, mark: C1, dx: 880, dy: 500, fc: 30, dt_x: 80, hoops_x: 2-D13@126.7, hoop_grade: SD490}
          column: {storey: 1F, place: X1-Y1, clear_height: 2200}
          sabtec_column_force:
            {storey: 1F, place: X1-Y1, mark: C1, plane: X, ql: 20, qe: 400, m_qd_long: 1, m_qd_short: 3, n: 1.5}
        examples:
          # 350,000 × (14/15 × 1.185 + 245 × 0.003)
          - name: on the limit
            change: {sabtec_column_force.qe: 624.35}
            expect: pass
            values: {qas: 644.35}
            subject: {direction: X}
          - {name: over it, change: {sabtec_column_force.qe: 624.4}, expect: fail}
          - name: a short column
            change: {column.clear_height: 2190}
            expect: pass
            values: {qas: 533.75}
            subject: {direction: X}
  sabtec.safety:
    parts:
      beam:
        given:
          beam_section:
            {storey: 2FL, mark: G1, b: 500, depth: 900, fc: 30, top_dt: 100, bottom_dt: 60, stirrups: 2-K13@126.7,
             stirrup_grade: KH785}
          beam: {storey: 2FL, place: Y1-X1-X2, clear_length: 6000}
          sabtec_beam_force:
            {storey: 2FL, place: Y1-X1-X2, mark: G1, ql: 276.5, qe: 200, m_qd_long: 3, m_qd_short: 3, n: 1.5,
             cracking: no}
          route: {route: "1"}
        examples:
          # 350,000 × (1.185 + 295 × 0.003)
          - {name: on the limit, change: {sabtec_beam_force.ql: 424.5}, expect: pass, values: {qd: 724.5, qa: 724.5}}
          - {name: over it, change: {sabtec_beam_force.ql: 424.6}, expect: fail}
          - name: over it on route 3
            given: {route: {route: "3"}}
            change: {sabtec_beam_force.ql: 424.6}
            expect: query
          - name: it yields first
            change: {sabtec_beam_force.ql: 424.6, sabtec_beam_force.qy: 250}
            expect: pass
            values: {qd: 674.6}
          - {name: a low factor, change: {sabtec_beam_force.n: 1.49}, expect: fail, values: {qd: 576.5}}
          - {name: omitted, given: {route: {route: "3"}}, change: {sabtec_beam_force.n: null}, expect: none}
          - name: omitted on route 1
            given: {route: {route: "1"}}
            change: {sabtec_beam_force.n: null}
            expect: unknown
          - name: omitted there for one beam of the floor
            given:
              route: {route: "1"}
              sabtec_beam_force:
                - {storey: 2FL, place: Y1-X1-X2, mark: G1, ql: 100, qe: 200, m_qd_short: 3, n: 1.5}
                - {storey: 2FL, place: Y2-X1-X2, mark: G1, ql: 100, qe: 200, m_qd_short: 3}
            expect: unknown
          - name: route 2 needs n = 2
            change: {route.route: 2-1, sabtec_beam_force.ql: 100}
            expect: fail
            values: {qd: 500.0}
          - name: and has it
            change: {route.route: 2-1, sabtec_beam_force.ql: 100, sabtec_beam_force.n: 2}
            expect: pass
          - {name: over only by the designer's larger n, change: {sabtec_beam_force.n: 2.5}, expect: query}
          - name: only the other direction is on route 1
            given: {route: [{axis: X, route: "3"}, {axis: Y, route: "1"}]}
            change: {beam.axis: X, sabtec_beam_force.ql: 424.6}
            expect: query
          - name: its own direction is
            given: {route: [{axis: X, route: "3"}, {axis: Y, route: "1"}]}
            change: {beam.axis: Y, sabtec_beam_force.ql: 424.6}
            expect: fail
          - {name: no route and n = 1.5, change: {route: null}, expect: unknown}
          - {name: no route and enough for any, change: {route: null, sabtec_beam_force.n: 2}, expect: pass}
      column:
        given:
          column_section:
            {storey: 1F, mark: C1, dx: 880, dy: 500, fc: 30, dt_x: 80, hoops_x: 2-D13@126.7, hoop_grade: SD490}
          column: {storey: 1F, place: X1-Y1, clear_height: 2200}
          sabtec_column_force:
            {storey: 1F, place: X1-Y1, mark: C1, plane: X, ql: 20, qe: 400, m_qd_long: 1, m_qd_short: 3, n: 1.5}
          route: [{axis: X, route: "1"}, {axis: Y, route: "3"}]
        examples:
          # 350,000 × (1.185 + 245 × 0.003)
          - {name: on the limit, change: {sabtec_column_force.ql: 72}, expect: pass, values: {qd: 672.0, qa: 672.0}}
          - {name: over it, change: {sabtec_column_force.ql: 72.1}, expect: fail}
          - name: over it on route 3
            given: {route: {route: "3"}}
            change: {sabtec_column_force.ql: 72.1}
            expect: query
          - name: at yield
            change: {sabtec_column_force.n: null, sabtec_column_force.qy: 650}
            expect: pass
            values: {qd: 650.0}
          - {name: a low factor, change: {sabtec_column_force.n: 1.49}, expect: fail, values: {qd: 620.0}}
          - {name: omitted, given: {route: {route: "3"}}, change: {sabtec_column_force.n: null}, expect: none}
  sabtec.demands:
    parts:
      beam:
        given:
          beam_section:
            - {storey: 2FL, mark: G1, position: ends, b: 500, depth: 900, fc: 30, top_dt: 100, bottom_dt: 60,
               stirrups: 4-K13@100, stirrup_grade: KH785}
            - {storey: 2FL, mark: G1, position: center, b: 500, depth: 900, fc: 30, top_dt: 100, bottom_dt: 60,
               stirrups: 2-K13@200, stirrup_grade: KH785}
          beam: {storey: 2FL, place: Y1-X1-X2, clear_length: 6400}
          sabtec_beam_force: {storey: 2FL, place: Y1-X1-X2, mark: G1, ql: 100, qe: 300, m_qd_short: 3}
        examples:
          - name: fewer stirrups at mid-span
            expect: none
            derives:
              sabtec_beam_demand:
                - {position: left, ql: 100, hoops: 4-K13@100}
                - {position: center, ql: 0, qe: 300, hoops: 2-K13@200}
          - name: the same stirrups throughout
            change: {beam_section.2.stirrups: 4-K13@100}
            expect: none
            never_derives: {sabtec_beam_demand: {position: center}}
          # M ≥ 300 × 3.2 = 960 kN·m, so M/Qd ≥ 960/(400 × 0.8) = 3.
          - name: a shear span that the beam's length rules out
            change: {sabtec_beam_force.m_qd_short: 1}
            expect: none
            values: {m_qd: 3.00}

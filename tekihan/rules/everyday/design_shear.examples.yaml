format: 2
rules:
  member.shear-factors:
    given: {route: {route: "1"}, declaration: {structure: RC}}
    examples:
      - {name: route 1, expect: none, derives: {required_shear_factor: {basis: route_1, n: 1.5, wall_n: 2.0}}}
      - {name: SRC, change: {declaration.structure: SRC}, expect: none, derives: {required_shear_factor: {n: 1.0}}}
      - {name: wall-type RC, change: {declaration.structure: WRC}, expect: none, derives: {required_shear_factor: {basis: standard}}}
      - {name: route 2, change: {route.route: 2-2}, expect: none, derives: {required_shear_factor: {n: 2.0, wall_n: 2.0}}}
      - {name: route 3, change: {route.route: "3"}, expect: none, derives: {required_shear_factor: {basis: standard, n: 1.5}}}
      - {name: under steel, change: {route.route: "2", declaration.structure: S}, expect: none, derives: {required_shear_factor: {basis: standard}}}
  member.design-shear:
    given: {route: {route: 2-1}, declaration: {structure: RC}}
    parts:
      beam:
        # At the left, QL + 2·QE = 500 kN and Q0 + Qy = 90 + (1500 + 1200)/6 = 540 kN.
        given:
          beam_check:
            - {storey: 2FL, place: Y1-X1-X2, mark: G1, position: left, ql: 100, qe: 200, q0: 90, qd: 495, mu_top: 1500, clear_length: 6000}
            - {storey: 2FL, place: Y1-X1-X2, mark: G1, position: right, mu_bottom: 1200}
        examples:
          - {name: within rounding, expect: pass, values: {elastic: 500, yielding: 540}}
          - {name: short, change: {beam_check.1.qd: 494}, expect: fail}
          - {name: ours replaces theirs, change: {beam_check.1.qd: 380, beam_check.1.qas: 400}, expect: fail, derives: {recomputed_ratio: {ratio: 1.25}}}
          - {name: yielding governs, change: {beam_check.1.qd: 440, beam_check.1.mu_top: 900}, expect: pass}
          - {name: Qy is not given, change: {beam_check.1.qd: 440, beam_check.1.mu_top: null}, expect: query}
          - {name: route 1, change: {route.route: "1", beam_check.1.qd: 400}, expect: pass}
          - {name: short on route 1, change: {route.route: "1", beam_check.1.qd: 390}, expect: fail}
          - {name: short on route 3, change: {route.route: "3", beam_check.1.qd: 390}, expect: query}
          - name: damage control
            given: {design_shear_method: {role: beam, method: damage}}
            change: {route.route: "3", beam_check.1.qd: 300}
            expect: none
          - name: its direction is not known
            given: {route: [{axis: X, route: "1"}, {axis: Y, route: 2-1}]}
            change: {beam_check.1.qd: 400}
            expect: query
          - name: it lies in X
            given: {route: [{axis: X, route: "1"}, {axis: Y, route: 2-1}], beam: {storey: 2FL, place: Y1-X1-X2, axis: X}}
            change: {beam_check.1.qd: 400}
            expect: pass
          - {name: a foundation beam, given: {beam: {storey: 2FL, place: Y1-X1-X2, foundation: yes}}, change: {beam_check.1.qd: 400}, expect: query}
          - {name: the card's case relieves it, change: {beam_check.1.qe: -200, beam_check.1.qd: 300, beam_check.1.qd_case: L-Ex}, expect: none}
          - {name: only a sign, change: {beam_check.1.qe: -200, beam_check.1.qd: 300}, expect: fail}
          - {name: the card's case adds to it, change: {beam_check.1.qd: 300, beam_check.1.qd_case: L+Ex}, expect: fail}
          - {name: no QL, change: {beam_check.1.ql: null}, expect: unknown}
      column:
        given:
          column_check:
            {storey: 1F, place: X1-Y1, axis: X, mark: C1, ql: 40, qe: -300, qd: -600, mud_top: 1200, mud_bottom: 1200, clear_height: 3000}
        examples:
          - {name: QL may be left out, expect: pass}
          - {name: short, change: {column_check.qd: -590}, expect: fail}
          - {name: yielding governs, change: {column_check.qd: 500, column_check.mud_top: 300}, expect: pass}
          - {name: Qy is not given, change: {column_check.qd: 300, column_check.mud_top: null}, expect: query}
          - name: between spandrels
            given: {storey: {storey: 1F, height: 3600}, spandrel_column: {storey: 1F, place: X1-Y1, opening_height: 1500}}
            expect: fail
            values: {n: 2.4}
          - name: spandrels of no stated height
            given: {storey: {storey: 1F, height: 3600}, spandrel_column: {storey: 1F, place: X1-Y1}}
            expect: unknown
          - {name: short on route 3, change: {route.route: "3", column_check.qd: 400}, expect: query}
      wall:
        given: {route: {route: "1"}, wall_check: {storey: 1F, place: Y1-X1-X2, qe: 1000, qd: 2000}}
        examples:
          - {name: twice, expect: pass}
          - {name: short, change: {wall_check.qd: 1980}, expect: fail}
          - {name: route 3, change: {wall_check.qd: 1000, route.route: "3"}, expect: none}
      stated:
        given: {design_shear_method: {role: column, method: safety, n: 2.0}}
        examples:
          - {name: enough, expect: none}
          - {name: low, change: {design_shear_method.n: 1.95}, expect: query}
          - {name: low on route 3, change: {design_shear_method.n: 1.2, route.route: "3"}, expect: query}
          - {name: damage control, change: {design_shear_method.n: 1.0, design_shear_method.method: damage, route.route: "3"}, expect: none}
      high-strength-beam:
        given: {sabtec_beam_force: {storey: 2FL, place: Y1-X1-X2, mark: G1, qe: 500, n: 1.5}}
        examples:
          - {name: low, expect: query}
          - {name: enough, change: {sabtec_beam_force.n: 2.0}, expect: none}
          - {name: yielding governs, change: {sabtec_beam_force.qy: 750}, expect: none}
      high-strength-column:
        given: {sabtec_column_force: {storey: 1F, place: X1-Y1, plane: X, mark: C1, qe: 500, n: 1.5}}
        examples:
          - {name: low, expect: query}
          - {name: enough, change: {sabtec_column_force.n: 2.0}, expect: none}
          - {name: yielding governs, change: {sabtec_column_force.qy: 750}, expect: none}

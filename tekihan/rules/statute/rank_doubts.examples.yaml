format: 2
rules:
  rank.refuted:
    parts:
      column:
        given:
          column_rank: {storey: 1F, place: X1-Y1, direction: X+, mode: M, h0_d: 3, axial: 0.1, tau_top: 0.05, tau_bottom: 0.05, pt_top: 0.5, pt_bottom: 0.5}
          shear_end: {member: column, storey: 1F, place: X1-Y1, direction: X+, stage: ds, plane: X, b: 500, depth: 880, d: 800, fc: 20, sigma0: 7, q0: 0, qm: 700, pt: 0.8}
        examples:
          - {name: all still FA, expect: none, derives: {refuted_rank: []}}
          - {name: more axial force, change: {shear_end.sigma0: 7.1}, expect: none, derives: {refuted_rank: {rank: FB, cause: axial, value: 0.355}}}
          - {name: within the rounding, change: {shear_end.sigma0: 7.06}, expect: none, derives: {refuted_rank: []}}
          - {name: more shear, change: {shear_end.qm: -710}, expect: none, derives: {refuted_rank: {cause: tau, value: 0.1014}}}
          - {name: more bars, change: {shear_end.pt: 0.81}, expect: none, derives: {refuted_rank: {cause: pt_percent, value: 0.81}}}
          - {name: FB either way, change: {shear_end.sigma0: 8.9, column_rank.axial: 0.36}, expect: none, derives: {refuted_rank: []}}
          - {name: a short column, given: {column: {storey: 1F, place: X1-Y1, clear_height: 1700}}, expect: none, derives: {refuted_rank: {rank: FC, cause: h0_d}}}
          - name: its printed value is 2M/QD
            given: {column: {storey: 1F, place: X1-Y1, clear_height: 1700}, rank_method: {shear_span: yes}}
            expect: none
            derives: {refuted_rank: []}
      beam:
        given:
          beam_rank: {storey: 2FL, place: Y1-X1-X2, direction: X+, mode: M, tau_left: 0.05, tau_right: 0.06}
          shear_end: {member: beam, storey: 2FL, place: Y1-X1-X2, direction: X+, stage: ds, b: 500, d: 800, fc: 20, q0: 50, qm: 1000}
        examples:
          - {name: still FA, expect: none, derives: {refuted_rank: []}}
          - {name: more shear, change: {shear_end.qm: 1015}, expect: none, derives: {refuted_rank: {rank: FB, value: 0.1521}}}
          - {name: as printed, change: {shear_end.qm: 1200, beam_rank.tau_right: 0.18}, expect: none, derives: {refuted_rank: []}}
      wall:
        given:
          wall_rank: {storey: 1F, place: Y1-X1-X2, direction: X+, mode: M, tau: 0.1}
          shear_end: {member: wall, storey: 1F, place: Y1-X1-X2, direction: X+, stage: ds, b: 200, d: 5000, fc: 20, qm: 4000}
        examples:
          - {name: still WA, expect: none, derives: {refuted_rank: []}}
          - {name: more shear, change: {shear_end.qm: 4100}, expect: none, derives: {refuted_rank: {rank: WB}}}
  rank.provisos:
    given:
      column_rank: {storey: 1F, place: X1-Y1, direction: X+, mode: M, h0_d: 1.8, axial: 0.1, tau_top: 0.05, tau_bottom: 0.05, pt_top: 0.5, pt_bottom: 0.5}
      beam_rank: {storey: 2FL, place: Y1-X1-X2, direction: X+, hinge_left: yes, hinge_right: no}
      storey: {storey: 1F, floor_above: 2FL, floor_below: 1FL}
    parts:
      shortness:
        examples:
          - {name: its beam hinges, expect: none, derives: {column_shortness: {basis: either}}}
          - {name: at the far end, change: {beam_rank.hinge_left: no, beam_rank.hinge_right: yes}, expect: none, derives: {column_shortness: {basis: clear_height}}}
          - {name: on another floor, change: {beam_rank.storey: RFL}, expect: none, derives: {column_shortness: {basis: clear_height}}}
          - {name: 2M/QD was not used, given: {rank_method: {shear_span: no}}, expect: none, derives: {column_shortness: {basis: clear_height}}}
          - {name: it was, given: {rank_method: {shear_span: yes}}, expect: none, derives: {column_shortness: {basis: shear_span}}}
      column:
        examples:
          - {name: 2M/QD may be anything, expect: none, derives: {rank_relief: {rank: FA, doubt: two_m_qd}}}
          - name: it is at most 2.2
            given: {column_shear: {storey: 1F, place: X1-Y1, direction: X+, m_qd: 1.1}}
            expect: none
            derives: {rank_relief: {rank: FB}}
          - name: pt with splitting checked
            change: {column_rank.h0_d: 3, column_rank.pt_top: 1.1, column_rank.bond_guarantee: OK}
            expect: none
            derives: {rank_relief: {rank: FA, doubt: pt_waived}}
          - name: the program applied the limit
            given: {rank_method: {tension_steel: yes}}
            change: {column_rank.h0_d: 3, column_rank.pt_top: 1.1, column_rank.bond_guarantee: OK}
            expect: none
            derives: {rank_relief: []}
      sn-steel:
        given:
          column_rank: []
          steel_rank: {storey: 2FL, place: Y2-X1-X2, direction: X+, role: beam, shape: H, depth: 450, width: 240, web: 10, flange: 10, f_value: 235}
        examples:
          - {name: no grade, expect: none, derives: {rank_relief: {rank: FB, doubt: sn_steel}}}
          - {name: SN, change: {steel_rank.grade: SN400B}, expect: none, derives: {rank_relief: {rank: FA}}}
          - {name: SS, change: {steel_rank.grade: SS400}, expect: none, derives: {rank_relief: []}}

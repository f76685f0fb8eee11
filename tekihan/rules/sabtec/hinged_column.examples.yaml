format: 2
rules:
  sabtec.claims:
    given:
      column_section:
        {storey: 1F, mark: C1, dx: 800, dy: 800, fc: 36, dt_x: 75, dt_y: 75, bars_x: 5-D32, bars_y: 5-D32,
         bar_count: 16, grade: SD390, hoops_x: 4-K13@100, hoops_y: 4-K13@100, hoop_grade: KH685}
      column_rank:
        {storey: 1F, place: X1-Y1, mark: C1, direction: X+, rank: FA, mode: M, hinge_top: no, hinge_bottom: yes,
         h0_d: 3.0, axial: 0.45, pt_top: 1.0, pt_bottom: 0.6, tau_top: 0.05, tau_bottom: 0.125}
    parts:
      stated:
        given: {sabtec_hinged_column: {storey: 1F, place: X1-Y1, direction: X+}}
        examples:
          - name: on 0.35
            change: {column_rank.axial: 0.35}
            expect: none
            derives: {sabtec_claim: {mark: C1, pt: 1.00, tau: 0.125, hinged: yes}, sabtec_confined: []}
          - {name: over it, change: {column_rank.axial: 0.351}, expect: none, derives: {sabtec_confined: {mark: C1}}}
          # M/QD = 1.5 × 725/800 = 1.359, and σ0/Fc = 14,000/(0.64 × 36,000) = 0.608.
          - name: the guarantee refutes the claimed span and axial ratio
            given: {column_shear: {storey: 1F, place: X1-Y1, mark: C1, direction: X+, m_qd: 1.5, axial: 14000}}
            change: {sabtec_hinged_column.mark: C1, sabtec_hinged_column.shear_span: 2}
            expect: none
            values: {shear_span: 1.359, axial_ratio: 0.608}
          - name: the other plane does not
            given: {column_shear: {storey: 1F, place: X1-Y1, mark: C1, direction: X+, plane: Y, m_qd: 1.5}}
            change: {sabtec_hinged_column.mark: C1, sabtec_hinged_column.shear_span: 2}
            expect: none
            values: {shear_span: 2.0}
      implied:
        examples:
          - {name: FA by the table, change: {column_rank.axial: 0.35}, expect: none, raises: []}
          - {name: FA above it, change: {column_rank.axial: 0.351}, expect: none, raises: [sabtec.hinged-column]}
          - {name: FB by the table, change: {column_rank.rank: FB}, expect: none, raises: []}
          - name: FB above it
            change: {column_rank.rank: FB, column_rank.axial: 0.451}
            expect: none
            raises: [sabtec.hinged-column]
          - name: with no hinge it takes its beams' rank
            change: {column_rank.hinge_bottom: no}
            expect: none
            raises: []
          - {name: ordinary hoops, change: {column_section.hoop_grade: SD295}, expect: none, raises: []}
  sabtec.hinged-column:
    given:
      column_section:
        {storey: 1F, mark: C1, dx: 800, dy: 800, fc: 36, dt_x: 75, dt_y: 75, bars_x: 5-D32, bars_y: 5-D32,
         bar_count: 16, grade: SD390, hoops_x: 4-K13@100, hoops_y: 4-K13@100, hoop_grade: KH685}
      column_rank:
        {storey: 1F, place: X1-Y1, mark: C1, direction: X+, rank: FA, mode: M, hinge_top: no, hinge_bottom: yes,
         h0_d: 3.0, axial: 0.45, pt_top: 1.0, pt_bottom: 0.6, tau_top: 0.05, tau_bottom: 0.125}
      sabtec_hinged_column:
        {storey: 1F, place: X1-Y1, direction: X+, shear_span: 1.5, ru: 1.5/67, rotation: 1/120, moment: 3203}
    examples:
      - {name: a shear span longer than the column, change: {column_rank.h0_d: 1.4}, expect: query}
      - name: FA on every limit
        expect: pass
        values: {rank: FA, muo: 3203.0, least_shear_span: 1.50}
        derives: {axial_rank_exception: {rank: FA}, sabtec_special_column: {place: X1-Y1}}
      - name: a hinging column that reaches only FB
        change: {sabtec_hinged_column.ru: 0.0223}
        expect: query
        derives: {axial_rank_exception: {rank: FB}}
      - {name: on the limit of FB, change: {sabtec_hinged_column.ru: 0.015}, expect: query}
      - name: FB with no hinge
        change: {sabtec_hinged_column.ru: 0.015, column_rank.hinge_bottom: no}
        expect: pass
        values: {rank: FB}
      - name: not even FB
        change: {sabtec_hinged_column.ru: 0.0149}
        expect: fail
        derives: {axial_rank_exception: [], sabtec_special_column: []}
      - {name: a larger rotation sets Rp, change: {sabtec_hinged_column.rotation: 1/66}, expect: fail}
      - name: and is met
        change: {sabtec_hinged_column.rotation: 1/50, sabtec_hinged_column.ru: 0.03}
        expect: pass
        values: {rank: FA}
      - {name: too squat, change: {sabtec_hinged_column.shear_span: 1.49}, expect: fail}
      - name: too squat for this product
        change: {column_section.hoop_grade: KH785, sabtec_hinged_column.shear_span: 1.74}
        expect: fail
      - name: on its limit
        change: {column_section.hoop_grade: OT685, sabtec_hinged_column.shear_span: 1.75}
        expect: pass
      - {name: too many bars, change: {column_rank.pt_top: 1.01}, expect: fail}
      - {name: too much shear, change: {column_rank.tau_top: 0.126}, expect: fail}
      - {name: axial ratio 0.6, change: {column_rank.axial: 0.6}, expect: pass}
      - {name: over 0.6, change: {column_rank.axial: 0.601}, expect: fail}
      - {name: one inner tie, change: {column_section.hoops_y: 3-K13@100}, expect: pass}
      - {name: no inner tie, change: {column_section.hoops_y: 2-K13@100, column_rank.axial: 0.351}, expect: fail}
      - {name: none needed at 0.35, change: {column_section.hoops_y: 2-K13@100, column_rank.axial: 0.35}, expect: pass}
      - {name: sides of 2 to 1, change: {column_section.dy: 400}, expect: pass, values: {muo: 2097.1}}
      - {name: flatter, change: {column_section.dx: 801, column_section.dy: 400}, expect: fail}
      - {name: too wide a pitch, change: {column_section.hoops_y: 4-K13@101}, expect: fail}
      - name: a moment under the balanced one
        change: {sabtec_hinged_column.moment: 3186, column_rank.axial: 0.401}
        expect: fail
      - {name: which is free at 0.4, change: {sabtec_hinged_column.moment: null, column_rank.axial: 0.4}, expect: pass}
      - {name: ordinary hoops, change: {column_section.hoop_grade: SD345}, expect: fail}
      - {name: outside the scope, change: {column_section.lightweight: yes}, expect: fail}
      - {name: no Ru, change: {sabtec_hinged_column.ru: null}, expect: unknown, derives: {axial_rank_exception: []}}
      - name: the pitch cannot be checked
        change: {column_section.bars_y: null}
        expect: unknown
        derives: {axial_rank_exception: []}
      - {name: no section, change: {column_section: null}, expect: unknown}
      - {name: no table, change: {sabtec_hinged_column: null}, expect: unknown}
  sabtec.confinement-index:
    given:
      column_section:
        {storey: 1F, mark: C1, dx: 800, dy: 800, fc: 36, dt_x: 75, dt_y: 75, bars_x: 5-D32, bars_y: 5-D32,
         bar_count: 16, grade: SD390, hoops_x: 4-K13@100, hoops_y: 4-K13@100, hoop_grade: KH685}
      column_rank:
        {storey: 1F, place: X1-Y1, mark: C1, direction: X+, rank: FA, mode: M, hinge_top: no, hinge_bottom: yes,
         h0_d: 3.0, axial: 0.45, pt_top: 1.0, pt_bottom: 0.6, tau_top: 0.05, tau_bottom: 0.125}
      sabtec_hinged_column: {storey: 1F, place: X1-Y1, direction: X+, basis: index}
    examples:
      - name: on the limits of the first row
        change:
          {column_rank.h0_d: 2.0, column_rank.tau_top: 0.20, column_section.bars_y: 4-D32,
           column_section.bar_count: 12}
        expect: pass
        values: {index: 1.083, pg: 1.489}
        derives: {axial_rank_exception: {rank: FA}}
      - {name: the index just holds, change: {column_rank.axial: 0.496}, expect: pass, values: {index: 1.002}}
      - {name: and does not, change: {column_rank.axial: 0.5}, expect: fail, derives: {axial_rank_exception: []}}
      - name: axial ratio 0.67
        change: {column_rank.axial: 0.67, column_section.hoops_x: 5-K16@100, column_section.hoops_y: 5-K16@100}
        expect: pass
      - name: over 0.67
        change: {column_rank.axial: 0.671, column_section.hoops_x: 5-K16@100, column_section.hoops_y: 5-K16@100}
        expect: fail
      - {name: too short, change: {column_rank.h0_d: 1.99}, expect: fail}
      - {name: too short for the second row, change: {column_rank.h0_d: 2.99, column_rank.axial: 0.451}, expect: fail}
      - name: pg on 1.6 %
        change:
          {column_rank.axial: 0.67, column_section.hoops_x: 5-K16@100, column_section.hoops_y: 5-K16@100,
           column_section.dx: 794.2, column_section.dy: 1000}
        expect: pass
        values: {pg: 1.600}
      - name: pg under it
        change:
          {column_rank.axial: 0.451, column_section.hoops_x: 5-K16@100, column_section.hoops_y: 5-K16@100,
           column_section.dx: 795, column_section.dy: 1000}
        expect: fail
      - {name: too much shear, change: {column_rank.tau_top: 0.201}, expect: fail}
      - {name: one inner tie, change: {column_section.hoops_y: 3-K16@100}, expect: fail}
      - {name: three bars in a face, change: {column_section.bars_y: 3-D32}, expect: fail}
      - {name: too wide a pitch, change: {column_section.hoops_y: 4-K13@101}, expect: fail}
      - {name: thin bars, change: {column_section.bars_y: 5-D16}, expect: fail, values: {most_pitch: 96.0}}
      - {name: ordinary hoops, change: {column_section.hoop_grade: SD345}, expect: fail}
      - {name: no axial ratio, change: {column_rank.axial: null}, expect: unknown}
      - {name: not claimed, change: {sabtec_hinged_column.basis: null}, expect: none}
      - name: with no hinge 2M/QD stands in
        change: {column_rank.h0_d: 1.9, column_rank.hinge_bottom: no, sabtec_hinged_column.shear_span: 1.0}
        expect: pass
      - {name: and is asked for, change: {column_rank.h0_d: 1.9, column_rank.hinge_bottom: no}, expect: query}

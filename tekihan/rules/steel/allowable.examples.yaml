format: 2
rules:
  steel.allowable:
    parts:
      column:  # a welded box: A = 116 cm², Z = 1085.3 cm³, Aw = 58 cm²
        given:
          steel_member: &box
            {role: column, storey: 1F, place: X1-Y1, f: 235, start_f: 235, end_f: 235, section: B□-300×300×10,
             start_section: B□-300×300×10, end_section: B□-300×300×10}
          column_buckling: &buckling {storey: 1F, place: X1-Y1, fc: 140, i_x: 11.85, i_y: 11.85, slenderness_x: 44, slenderness_y: 44}
          steel_column_stress: {storey: 1F, place: X1-Y1, axis: X, position: top, case: L+Ex, n: 487.2, m: 127.5, q: 78.7}
        examples:
          - {name: by hand, expect: pass, values: {axial: 0.200, bending: 0.500, shear: 0.100, combined: 0.686}}
          - {name: long-term, change: {steel_column_stress.case: 長期}, expect: fail, values: {total: 1.05},
             derives: {recomputed_ratio: {check: bending}}}
          - {name: biaxial, change: {steel_column_stress.other_m: 79}, expect: fail}
          - name: biaxial by the row of the other direction
            given:
              steel_column_stress:
                - {storey: 1F, place: X1-Y1, axis: X, position: top, case: L+Ex, n: 487.2, m: 127.5, q: 78.7}
                - {storey: 1F, place: X1-Y1, axis: Y, position: top, case: L+Ex, n: 487.2, m: 79, q: 40}
            expect: fail
          - {name: long-term under heavy snow, change: {steel_column_stress.case: G+P+0.7S}, expect: fail, values: {total: 1.05}}
          - {name: in tension, change: {steel_column_stress.n: -487.2}, expect: pass, values: {axial: 0.179}}
          - {name: as printed, change: {steel_column_stress.total: 0.70, steel_column_stress.z: 1086}, expect: pass,
             derives: {printed_ratio: {ratio: 0.70}}}
          - {name: a ratio too low, change: {steel_column_stress.total: 0.68}, expect: query}
          - {name: Z too high, change: {steel_column_stress.z: 1100}, expect: query}
          - {name: A too high, change: {steel_column_stress.area: 118}, expect: query}
          - {name: Aw too high, change: {steel_column_stress.shear_area: 60}, expect: query}
          - {name: fb too high, change: {steel_column_stress.fbx: 295}, expect: query}
          - {name: an axial ratio too low, change: {steel_column_stress.axial_ratio: 0.18}, expect: query}
          - {name: a bending ratio too low, change: {steel_column_stress.ratio_x: 0.48}, expect: query}
          - {name: a shear ratio too low, change: {steel_column_stress.shear_ratio: 0.08}, expect: query}
          - {name: a combined ratio too low, change: {steel_column_stress.combined: 0.67}, expect: query}
          - {name: no moment, change: {steel_column_stress.m: null}, expect: unknown}
      column-buckling:
        given:
          column_buckling: *buckling
          steel_column:
            {storey: 1F, place: X1-Y1, i_x: 11.85, i_y: 11.85, slenderness_x: 44, slenderness_y: 44, fc_long: 140, fc_short: 210}
        examples:
          - {name: agrees, expect: pass}
          - {name: i too high, change: {steel_column.i_y: 12.5}, expect: query}
          - {name: λ too low, change: {steel_column.slenderness_x: 40}, expect: query}
          - {name: fcL too high, change: {steel_column.fc_long: 145}, expect: query}
          - {name: fcS too high, change: {steel_column.fc_short: 220}, expect: query}
          - {name: in tension, change: {steel_column.fc_short: 235}, expect: pass,
             given: {steel_column_stress: {storey: 1F, place: X1-Y1, axis: X, position: center, case: L, n: -5, m: 0},
                     steel_member: *box}}
      beam:  # a welded H: Z = 1148.2 cm³, the flanges alone 973.9 cm³
        given:
          steel_member: &girder
            {role: beam, storey: 2FL, place: Y1-X1-X2, f: 235, start_f: 235, end_f: 235, section: BH-400×200×8×13,
             start_section: BH-400×200×8×13, end_section: BH-400×200×8×13}
          steel_beam_stress: {storey: 2FL, place: Y1-X1-X2, position: left, case: L+Ex, m: 240, q: 50, lb: 2000}
          steel_settings: {role: beam, web_at_ends: no, web_at_splices: no, scallop: 35, flange_loss: 25, web_loss: 25}
        examples:
          - {name: the flanges alone, expect: fail, values: {z: 973.9, bending: 1.049}}
          - {name: with the web, change: {steel_settings: null}, expect: pass, values: {z: 1148.2}}
          - {name: unbraced, change: {steel_settings: null, steel_beam_stress.lb: 6000}, expect: fail, values: {fb: 152.6}}
          - {name: a splice, change: {steel_beam_stress.part: splice}, expect: fail, values: {z: 730.4, aw: 22.44}}
          - {name: a splice with the web, change: {steel_beam_stress.part: splice, steel_beam_stress.m: 200,
             steel_settings.web_at_splices: yes}, expect: pass, values: {z: 904.8}}
          - {name: no Lb, change: {steel_settings: null, steel_beam_stress.lb: null}, expect: unknown}
      beam-shear:
        given: {steel_beam_stress: {storey: 2FL, place: Y1-X1-X2, position: center, case: L, m: -70, lb: 2000},
                steel_member: *girder}
        examples:
          - {name: only the centre, expect: unknown}
          - {name: with its shear, change: {steel_beam_stress.q: 45}, expect: none}
      brace:  # Ae = 9 × (65 − 18) = 423 mm²
        given:
          steel_member: {role: brace, storey: 1F, place: Y1-X1-X2, section: FB-9×65, f: 235}
          steel_brace: {storey: 1F, place: Y1-X1-X2, tension_only: yes, bolts: 3-M16, nk_plus: -99}
        examples:
          - {name: just within, expect: pass, values: {axial: 0.996}}
          - {name: just over, change: {steel_brace.nk_plus: -100}, expect: fail}
          - {name: over for the weakest grade, change: {steel_brace.nk_plus: -100, steel_member.f: null}, expect: query}
          - {name: it buckles, change: {steel_brace.tension_only: no, steel_brace.nk_minus: 20, steel_brace.lk: 3000}, expect: fail}
          - {name: holes not deducted, change: {steel_brace.effective_area: 5.85}, expect: query}
          - {name: a strength too high, change: {steel_brace.long_tension: 67, steel_brace.short_tension: 110}, expect: query}
          - {name: a ratio too low, change: {steel_brace.tension_ratio: 0.90}, expect: query}
          - {name: no force, change: {steel_brace.nk_plus: null}, expect: unknown}
          - {name: a threaded bar, change: {steel_member.section: M20, steel_brace.bolts: null, steel_brace.effective_area: 2.45,
             steel_brace.nk_plus: -58}, expect: fail, values: {axial: 1.007}}
      panel:  # Ve = 2 × 450 × 290 × 10 mm³; pMy = 314.8 kN·m
        given:
          steel_panel: {storey: 2FL, place: X1-Y1, axis: X, section: B□-300×300×10, grade: SS400, tp: 10, db: 450, n: 0,
                        m_left: 200, m_right: 159, q_upper: 100, q_lower: 100}
        examples:
          - {name: just within, expect: pass, values: {yield_moment: 314.8, moment: 314.0}}
          - {name: just over, change: {steel_panel.m_right: 160}, expect: fail}
          - {name: a strength too high, change: {steel_panel.yield_moment: 354}, expect: query}
          - {name: a ratio too low, change: {steel_panel.ratio: 0.90}, expect: query}
          - {name: no thickness, change: {steel_panel.tp: null}, expect: unknown}

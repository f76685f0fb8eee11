format: 2
rules:
  member.ratio-check:
    parts:
      beam-bending:
        given:
          beam_check:
            {storey: 2FL, place: Y1-X1-X2, mark: G1, position: left, ml: 100, mal: 250, ms_top: 400, mas_top: 500, bending_ratio: 0.777}
        examples:
          - {name: on the boundary, expect: pass, derives: {recomputed_ratio: []}}
          - {name: too low, change: {beam_check.bending_ratio: 0.776}, expect: query, derives: {recomputed_ratio: {ratio: 0.8}}}
          - {name: the long term governs, change: {beam_check.ml: -300}, expect: query, values: {ratio: 1.2}, derives: {same_cause: {under: member.ratio}}}
          - {name: exactly 1, change: {beam_check.ml: 250}, expect: query, derives: {same_cause: []}}
          - {name: the bottom governs, change: {beam_check.ms_bottom: -450, beam_check.mas_bottom: 450}, expect: query}
          - name: against the list
            given: {member_ratio: {role: beam, storey: 2FL, place: Y1-X1-X2, mark: G1, bending: 0.5}}
            change: {beam_check.bending_ratio: null}
            expect: query
          - {name: none is printed, change: {beam_check.bending_ratio: null}, expect: none, derives: {recomputed_ratio: {ratio: 0.8}}}
          - {name: no allowable, change: {beam_check.mas_top: null}, expect: pass, derives: {recomputed_ratio: {ratio: 0.4}}}
      beam-shear:
        given: {beam_check: {storey: 2FL, place: Y1-X1-X2, position: left, ql: 90, qal: 100, qd: 200, qas: 400, shear_ratio: 0.90}}
        examples:
          - {name: agrees, expect: pass}
          - {name: too low, change: {beam_check.qd: 440}, expect: query, derives: {recomputed_ratio: {check: shear, ratio: 1.1}}}
      column-shear:
        given: {column_check: {storey: 1F, place: X1-Y1, axis: X, qd: -300, qas: 400, shear_ratio: 0.75}}
        examples:
          - {name: agrees, expect: pass}
          - {name: too low, change: {column_check.shear_ratio: 0.70}, expect: query}
      wall-shear:
        given: {wall_check: {storey: 1F, place: Y1-X1-X2, qd: 3000, qas: 2500}}
        examples:
          - {name: reaches member.ratio, expect: none, derives: {recomputed_ratio: {role: wall, ratio: 1.2}}}
      column-bending:
        given:
          column_bending:
            {storey: 1F, place: X1-Y1, mark: C1, case: L+Ex, position: top, mdx: -600, mdy: 300, allowable_x: 1000, allowable_y: 1000, ratio: 0.90}
          column_section: {storey: 1F, mark: C1, shape: rectangle}
        examples:
          - {name: the sum, expect: pass}
          - {name: squares on a rectangle, change: {column_bending.ratio: 0.45}, expect: query}
          - {name: squares on a circle, change: {column_bending.ratio: 0.45, column_section.shape: circle}, expect: pass}
          - {name: squares and no section, change: {column_bending.ratio: 0.45, column_section: null}, expect: pass}
          - {name: neither and no section, change: {column_bending.ratio: 0.60, column_section: null}, expect: query}
          - {name: no allowable, change: {column_bending.allowable_y: null}, expect: unknown}
          - {name: one axis, change: {column_bending.mdy: null, column_bending.allowable_y: null, column_bending.ratio: 0.60}, expect: pass}
  member.min-steel:
    parts:
      card:
        # 0.004 × 500 × 1,900 = 3,800 mm²
        given:
          beam_check:
            {storey: 1FL, place: Y1-X1-X2, mark: FG1, position: center, ml: -760, mal: 1000, b: 500, depth: 2000,
             at_bottom: 3800, dt_bottom: 100, pw: 0.20}
        examples:
          - {name: on the boundary, expect: pass}
          - {name: short of both, change: {beam_check.at_bottom: 3790}, expect: query}
          - {name: four thirds of the need, change: {beam_check.at_bottom: 2000, beam_check.ml: -750}, expect: pass}
          - {name: few stirrups, change: {beam_check.pw: 0.195}, expect: query}
          - name: from the section
            given: {beam_section: {storey: 1FL, mark: FG1, top_bars: 4-D25, top_dt: 100}}
            change: {beam_check.ml: 800}
            expect: query
            values: {at: 2027}
          - name: a mirrored beam has the section's other end
            given:
              beam_check: {storey: 1FL, place: Y1-X1-X2, mark: FG1, position: left, ml: 800, mal: 900, pw: 0.3}
              beam: {storey: 1FL, place: Y1-X1-X2, mirrored: yes}
              beam_section:
                - {storey: 1FL, mark: FG1, position: left, b: 500, depth: 2000, top_bars: 8-D25, top_dt: 100}
                - {storey: 1FL, mark: FG1, position: right, b: 500, depth: 2000, top_bars: 4-D25, top_dt: 100}
            expect: query
            values: {at: 2027, least: 3800}
          - {name: no bars, change: {beam_check.at_bottom: null}, expect: unknown}
      section:
        given: {beam_section: {storey: 2FL, mark: G1, b: 360, stirrups: 2-D10@200}}
        examples:
          - {name: few stirrups, expect: query}
          - {name: enough, change: {beam_section.b: 356}, expect: none}
  member.typed-strengths:
    given: &prestressed
      beam_shear: {storey: 2FL, place: Y1-X1-X2, mark: PG1, direction: X+, qsu: 900, typed_in: yes}
      member_ratio: {role: beam, storey: 2FL, place: Y1-X1-X2, mark: PG1, bending: 3.2, shear: 0.8}
      program_message: {code: C1022, message: 部材終局耐力が直接入力されています。}
    examples:
      - {name: typed and over, expect: none, derives: {outside_member: {mark: PG1}}}
  member.outside-design:
    given: *prestressed
    examples:
      - name: typed and over
        expect: query
        derives: {same_cause: [{rule: member.ratio, mark: PG1}, {rule: program.typed-in, item: C1022}]}
      - {name: within its allowables, change: {member_ratio.bending: 0.9}, expect: none, derives: {same_cause: []}}
      - {name: computed, change: {beam_shear.typed_in: no}, expect: none}
      - name: declared
        given: {designer_note: {topic: outside_design, target: PG1, document: PC梁の計算書}}
        expect: pass
        derives: {same_cause: []}

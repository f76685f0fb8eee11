format: 2
rules:
  ds.foundation-beam:
    given:
      storey: {storey: 1F, level: 1, floor_below: 1FL, floor_above: 2FL}
      storey_ds: {storey: 1F, direction: X+, structure: S, frame_rank: A, beta_u: 0, ds: 0.30}
      beam_rank: {storey: 1FL, place: Y1-X1-X2, direction: X+, rank: FA, hinge_left: yes, hinge_right: yes}
    parts:
      lowest-storey:
        examples:
          - {name: RC, change: {storey_ds.structure: RC}, expect: none, derives: {steel_base: []}}
          - {name: an upper storey, given: &upper {storey: [{storey: 1F, level: 1, floor_below: 1FL}, {storey: B1F, level: 0}]}, expect: none, derives: {steel_base: []}}
          - name: beside a part basement
            given: {<<: *upper, beam: {storey: 1FL, place: Y1-X1-X2, foundation: yes}}
            expect: none
            derives: {steel_base: {floor: 1FL}}
      model:
        examples:
          - {name: ranked so in the model, expect: pass, raises: []}
          - {name: a rigid base, given: {analysis_model: {foundation_beams: no}}, expect: query}
          - {name: no hinge, given: {analysis_model: {foundation_beams: no}}, change: {beam_rank.hinge_left: no, beam_rank.hinge_right: no}, expect: pass}
          - {name: declared not to hinge, given: {analysis_model: {foundation_hinges: no}}, change: {beam_rank: null}, expect: pass}
          - {name: hinges but no ranks, given: {analysis_model: {foundation_hinges: yes, foundation_beams: yes}}, change: {beam_rank: null}, expect: unknown, raises: [ds.foundation-beam]}
          - {name: nothing known of them, change: {beam_rank: null}, expect: unknown}
      ds:
        examples:
          - {name: one rank down, expect: pass, values: {lowered: B, ds_lowered: 0.30, ds_safer: 0.30}}
          - {name: the steel value, change: {storey_ds.ds: 0.25}, expect: fail, derives: {least_ds: {ds: 0.300}}}
          - {name: FB, change: {beam_rank.rank: FB}, expect: fail, values: {lowered: C, firm: 0.350}}
          - {name: FC, change: {beam_rank.rank: FC, storey_ds.ds: 0.40}, expect: pass, values: {lowered: D, firm: 0.400}}
          - {name: FD, change: {beam_rank.mode: S, storey_ds.ds: 0.45}, expect: fail}
          - {name: no hinge, change: {beam_rank.hinge_left: no, beam_rank.hinge_right: no, storey_ds.ds: 0.25}, expect: none}
          - name: a steel beam at the base
            given: {beam_end_rank: {storey: 1FL, joint: X1-Y1, direction: X+, rank: FA, hinged: yes}}
            change: {beam_rank.storey: 2FL}
            expect: none
          - {name: some hinges and no shares, change: {beam_rank.hinge_right: no, storey_ds.ds: 0.25}, expect: query, derives: {least_ds: {ds: 0.250}}}
          - name: half the shear stays FA
            given: &columns
              ranked_member:
                - {member: column, group: frame, storey: 1F, place: X1-Y1, direction: X+, letter: A, shear: 300}
                - {member: column, group: frame, storey: 1F, place: X3-Y1, direction: X+, letter: A, shear: 500}
                - {member: column, group: frame, storey: 1F, place: X4-Y1, direction: X+, letter: C, shear: 200}
              group_strength: {storey: 1F, direction: X+, qa: 800, qb: 0, qc: 200, qd: 0}
            change: {storey_ds.ds: 0.25}
            expect: pass
            values: {gamma_a: 0.500, gamma_c: 0.200, frame: A}
          - {name: less than half, given: *columns, change: {storey_ds.ds: 0.25, ranked_member.1.shear: 305}, expect: fail}
          - {name: too much FC, given: *columns, change: {storey_ds.ds: 0.25, ranked_member.1.shear: 295, ranked_member.3.shear: 205}, expect: fail}
          - {name: half FC, given: *columns, change: {beam_rank.rank: FB}, expect: fail, values: {gamma_c: 0.500, frame: C}}
          - {name: just under half FC, given: *columns, change: {beam_rank.rank: FB, ranked_member.1.shear: 295}, expect: pass, values: {frame: B}}
          - {name: a column becomes FD, given: *columns, change: {beam_rank.rank: FC}, expect: query, values: {frame: D, firm: 0.300}}
          - {name: braces make the second method unsafe, change: {beam_rank.rank: FB, storey_ds.wall_rank: C, storey_ds.beta_u: 0.4, storey_ds.ds: 0.35}, expect: query, values: {ds_lowered: 0.400, ds_safer: 0.350}}
          - {name: no Ds, change: {storey_ds.ds: null}, expect: unknown}

format: 2
rules:
  rank.parameters:
    parts:
      beam:
        given: {beam_rank: {storey: 2FL, place: Y1-X1-X2, direction: X+, mode: M, tau_left: 0.15, tau_right: 0.05}}
        examples:
          - {name: FA on the boundary, expect: none, values: {own: FA}}
          - {name: FB, change: {beam_rank.tau_right: 0.151}, expect: none, values: {own: FB}}
          - {name: FB on the boundary, change: {beam_rank.tau_left: 0.200}, expect: none, values: {own: FB}}
          - {name: FC, change: {beam_rank.tau_left: 0.201}, expect: none, values: {own: FC}}
          - {name: brittle, change: {beam_rank.mode: S}, expect: none, values: {own: FD}}
          - {name: bond not guaranteed, change: {beam_rank.bond_guarantee: NG}, expect: none, values: {own: FD}}
          - {name: one end forces FB, change: {beam_rank.tau_left: 0.18, beam_rank.tau_right: null}, expect: none, derives: {own_rank: {rank: null, at_best: FB}}}
          - {name: no stress, change: {beam_rank.tau_right: null}, expect: none, values: {own: null}}
      column:
        given:
          column_rank: {storey: 1F, place: X1-Y1, direction: X+, mode: M, h0_d: 2.5, axial: 0.35, pt_top: 0.8, pt_bottom: 0.5, tau_top: 0.10, tau_bottom: 0.05}
        examples:
          - {name: FA on every boundary, expect: none, values: {own: FA}}
          - {name: h0_d makes it just FB, change: {column_rank.h0_d: 2.49}, expect: none, values: {own: FB, cause: h0_d}}
          - {name: h0_d makes it just FC, change: {column_rank.h0_d: 1.99}, expect: none, values: {own: FC, cause: h0_d}}
          - {name: axial makes it just FB, change: {column_rank.axial: 0.351}, expect: none, values: {own: FB, cause: axial}}
          - {name: axial makes it just FC, change: {column_rank.axial: 0.451}, expect: none, values: {own: FC, cause: axial}}
          - {name: axial makes it just FD, change: {column_rank.axial: 0.551}, expect: none, values: {own: FD, cause: axial}}
          - {name: pt_bottom makes it just FB, change: {column_rank.pt_bottom: 0.81}, expect: none, values: {own: FB, cause: pt_percent}}
          - {name: pt_bottom makes it just FC, change: {column_rank.pt_bottom: 1.01}, expect: none, values: {own: FC, cause: pt_percent}}
          - {name: tau_bottom makes it just FB, change: {column_rank.tau_bottom: 0.101}, expect: none, values: {own: FB, cause: tau}}
          - {name: tau_bottom makes it just FC, change: {column_rank.tau_bottom: 0.126}, expect: none, values: {own: FC, cause: tau}}
          - {name: tau_bottom makes it just FD, change: {column_rank.tau_bottom: 0.151}, expect: none, values: {own: FD, cause: tau}}
          - name: FB on every boundary
            change: {column_rank.h0_d: 2.0, column_rank.axial: 0.45, column_rank.pt_top: 1.0, column_rank.tau_top: 0.125}
            expect: none
            values: {own: FB}
          - {name: FC on every boundary, change: {column_rank.axial: 0.55, column_rank.tau_top: 0.15}, expect: none, values: {own: FC}}
          - {name: its joint fails, change: {column_rank.joint_top: NG}, expect: none, values: {own: FD}}
          - name: an exception
            given: {axial_rank_exception: {storey: 1F, place: X1-Y1, direction: X+, rank: FA}}
            change: {column_rank.axial: 0.6}
            expect: none
            values: {by_table: FD, own: FA}
          - name: an exception covers pt and τu/Fc too
            given: {axial_rank_exception: {storey: 1F, place: X1-Y1, direction: X+, rank: FA}}
            change: {column_rank.pt_top: 1.0, column_rank.tau_top: 0.125}
            expect: none
            values: {by_table: FB, own: FA}
            derives: {own_rank: {cause: exception}}
          - name: but not a brittle failure
            given: {axial_rank_exception: {storey: 1F, place: X1-Y1, direction: X+, rank: FA}}
            change: {column_rank.mode: S}
            expect: none
            values: {own: FD}
          - {name: no axial ratio, change: {column_rank.axial: null}, expect: none, values: {own: null}}
      wall:
        given: {wall_rank: {storey: 1F, place: Y1-X1-X2, direction: X+, mode: M, tau: 0.20}}
        examples:
          - {name: WA on the boundary, expect: none, values: {own: WA}}
          - {name: just WB, change: {wall_rank.tau: 0.201}, expect: none, values: {own: WB}}
          - {name: WB on the boundary, change: {wall_rank.tau: 0.25}, expect: none, values: {own: WB}}
          - {name: WC, change: {wall_rank.tau: 0.251}, expect: none, values: {own: WC}}
          - {name: shear failure, change: {wall_rank.mode: S}, expect: none, values: {own: WD}}
          - {name: SRC in shear, given: {declaration: {structure: SRC}}, change: {wall_rank.mode: S}, expect: none, values: {own: WC}}
          - {name: wall-type WA, given: &box {declaration: {structure: WRC}}, change: {wall_rank.tau: 0.10}, expect: none, values: {own: WA}}
          - {name: wall-type just WB, given: *box, change: {wall_rank.tau: 0.101}, expect: none, values: {own: WB}}
          - {name: wall-type WB, given: *box, change: {wall_rank.tau: 0.125}, expect: none, values: {own: WB}}
          - {name: wall-type just WC, given: *box, change: {wall_rank.tau: 0.126}, expect: none, values: {own: WC}}
          - {name: wall-type WC, given: *box, change: {wall_rank.tau: 0.15}, expect: none, values: {own: WC}}
          - {name: wall-type WD, given: *box, change: {wall_rank.tau: 0.151}, expect: none, values: {own: WD}}
      steel:
        given:
          steel_rank: {storey: 1F, place: X1-Y1, direction: X+, role: column, shape: H, depth: 450, width: 190, web: 10, flange: 10, f_value: 235}
        examples:
          - {name: column flange at 9.5, change: {steel_rank.width: 190}, expect: none, values: {own: FA}}
          - {name: column flange over 9.5, change: {steel_rank.width: 192}, expect: none, values: {own: FB}}
          - {name: column flange at 12, change: {steel_rank.width: 240}, expect: none, values: {own: FB}}
          - {name: column flange over 12, change: {steel_rank.width: 242}, expect: none, values: {own: FC}}
          - {name: column flange at 15.5, change: {steel_rank.width: 310}, expect: none, values: {own: FC}}
          - {name: column flange over 15.5, change: {steel_rank.width: 312}, expect: none, values: {own: FD}}
          - {name: column web at 43, change: {steel_rank.depth: 450}, expect: none, values: {own: FA}}
          - {name: column web over 43, change: {steel_rank.depth: 451}, expect: none, values: {own: FB}}
          - {name: column web at 45, change: {steel_rank.depth: 470}, expect: none, values: {own: FB}}
          - {name: column web over 45, change: {steel_rank.depth: 471}, expect: none, values: {own: FC}}
          - {name: column web at 48, change: {steel_rank.depth: 500}, expect: none, values: {own: FC}}
          - {name: column web over 48, change: {steel_rank.depth: 501}, expect: none, values: {own: FD}}
          - {name: box at 33, change: {steel_rank.shape: box, steel_rank.depth: 330}, expect: none, values: {own: FA}}
          - {name: box over 33, change: {steel_rank.shape: box, steel_rank.depth: 331}, expect: none, values: {own: FB}}
          - {name: box at 37, change: {steel_rank.shape: box, steel_rank.depth: 370}, expect: none, values: {own: FB}}
          - {name: box over 37, change: {steel_rank.shape: box, steel_rank.depth: 371}, expect: none, values: {own: FC}}
          - {name: box at 48, change: {steel_rank.shape: box, steel_rank.depth: 480}, expect: none, values: {own: FC}}
          - {name: box over 48, change: {steel_rank.shape: box, steel_rank.depth: 481}, expect: none, values: {own: FD}}
          - {name: pipe at 50, change: {steel_rank.shape: pipe, steel_rank.depth: 500}, expect: none, values: {own: FA}}
          - {name: pipe over 50, change: {steel_rank.shape: pipe, steel_rank.depth: 501}, expect: none, values: {own: FB}}
          - {name: pipe at 70, change: {steel_rank.shape: pipe, steel_rank.depth: 700}, expect: none, values: {own: FB}}
          - {name: pipe over 70, change: {steel_rank.shape: pipe, steel_rank.depth: 701}, expect: none, values: {own: FC}}
          - {name: pipe at 100, change: {steel_rank.shape: pipe, steel_rank.depth: 1000}, expect: none, values: {own: FC}}
          - {name: pipe over 100, change: {steel_rank.shape: pipe, steel_rank.depth: 1001}, expect: none, values: {own: FD}}
          - {name: beam flange at 9, change: {steel_rank.role: beam, steel_rank.width: 180}, expect: none, values: {own: FA}}
          - {name: beam flange over 9, change: {steel_rank.role: beam, steel_rank.width: 182}, expect: none, values: {own: FB}}
          - {name: beam flange at 11, change: {steel_rank.role: beam, steel_rank.width: 220}, expect: none, values: {own: FB}}
          - {name: beam flange over 11, change: {steel_rank.role: beam, steel_rank.width: 222}, expect: none, values: {own: FC}}
          - {name: beam flange at 15.5, change: {steel_rank.role: beam, steel_rank.width: 310}, expect: none, values: {own: FC}}
          - {name: beam flange over 15.5, change: {steel_rank.role: beam, steel_rank.width: 312}, expect: none, values: {own: FD}}
          - {name: beam web at 60, change: {steel_rank.role: beam, steel_rank.width: 180, steel_rank.depth: 620}, expect: none, values: {own: FA}}
          - {name: beam web over 60, change: {steel_rank.role: beam, steel_rank.width: 180, steel_rank.depth: 621}, expect: none, values: {own: FB}}
          - {name: beam web at 65, change: {steel_rank.role: beam, steel_rank.width: 180, steel_rank.depth: 670}, expect: none, values: {own: FB}}
          - {name: beam web over 65, change: {steel_rank.role: beam, steel_rank.width: 180, steel_rank.depth: 671}, expect: none, values: {own: FC}}
          - {name: beam web at 71, change: {steel_rank.role: beam, steel_rank.width: 180, steel_rank.depth: 730}, expect: none, values: {own: FC}}
          - {name: beam web over 71, change: {steel_rank.role: beam, steel_rank.width: 180, steel_rank.depth: 731}, expect: none, values: {own: FD}}
          - {name: a column is no beam, expect: none, derives: {beam_end_rank: []}}
          - {name: a column with no F, change: {steel_rank.f_value: null}, expect: none, derives: {own_rank: {at_best: FA}}}
          - {name: stronger steel, change: {steel_rank.shape: box, steel_rank.depth: 290, steel_rank.f_value: 325}, expect: none, values: {own: FB}}
          - {name: brace at 32.2, change: {steel_rank.role: brace, steel_rank.slenderness: 32.2}, expect: none, values: {own: BA}}
          - {name: brace at 32.4, change: {steel_rank.role: brace, steel_rank.slenderness: 32.4}, expect: none, values: {own: BB}}
          - {name: brace at 58.0, change: {steel_rank.role: brace, steel_rank.slenderness: 58.0}, expect: none, values: {own: BB}}
          - {name: brace at 58.1, change: {steel_rank.role: brace, steel_rank.slenderness: 58.1}, expect: none, values: {own: BC}}
          - {name: brace at 129.1, change: {steel_rank.role: brace, steel_rank.slenderness: 129.1}, expect: none, values: {own: BC}}
          - {name: brace at 129.2, change: {steel_rank.role: brace, steel_rank.slenderness: 129.2}, expect: none, values: {own: BB}}
          - {name: a brace written FA, change: {steel_rank.role: brace, steel_rank.slenderness: 80, steel_rank.rank: FA}, expect: none, derives: {own_rank: {reported: BA, rank: BC}}}
          - name: a worse rank by its section
            given: {steel_section_rank: {member: column, storey: 1F, place: X1-Y1, mark: C1, rank: FC}}
            expect: none
            values: {own: FC}
          - {name: outside the table, change: {steel_rank.f_value: 385}, expect: none, values: {own: null}}
      src:
        given: {src_rank: {storey: 1F, place: X1-Y1, direction: X+, mode: M, axial: 0.3, steel_share: 0.4}}
        examples:
          - {name: FA on the boundaries, expect: none, values: {own: FA}}
          - {name: little steel, change: {src_rank.steel_share: 0.39}, expect: none, values: {own: FB}}
          - {name: just over 0.3, change: {src_rank.axial: 0.31}, expect: none, values: {own: FB}}
          - {name: shear at 0.4, change: {src_rank.axial: 0.4, src_rank.mode: S}, expect: none, values: {own: FC}}
          - {name: and little steel, change: {src_rank.axial: 0.4, src_rank.mode: S, src_rank.steel_share: 0.3}, expect: none, values: {own: FD}}
          - {name: over 0.4, change: {src_rank.axial: 0.41}, expect: none, values: {own: FD}}
      findings:
        given:
          beam_rank: {storey: 2FL, place: Y1-X1-X2, direction: X+, rank: FA, mode: M, tau_left: 0.05, tau_right: 0.07, hinge_left: yes, hinge_right: no}
        examples:
          - name: a failure found
            given: {member_failure: {member: beam, storey: 2FL, place: Y1-X1-X2, direction: all, cause: bond_failure}}
            expect: none
            derives: {own_rank: {rank: FD, firm: FD, cause: bond_failure}}
          - name: in another direction
            given: {member_failure: {member: beam, storey: 2FL, place: Y1-X1-X2, direction: X-, cause: shear_failure}}
            expect: none
            values: {own: FA}
          - name: a failure suspected
            given: {doubtful_failure: {member: beam, storey: 2FL, place: Y1-X1-X2, direction: X, cause: shear_failure}}
            expect: none
            derives: {own_rank: {rank: FD, firm: FA, doubt: suspected}, beam_end_rank: {joint: X2-Y1, rank: FD, firm: FA, hinged: yes}}
          - name: an SRC column that is found to fail in shear
            given:
              src_rank: {storey: 1F, place: X1-Y1, direction: X+, mode: M, axial: 0.2, steel_share: 0.5}
              member_failure: {member: column, storey: 1F, place: X1-Y1, direction: all, cause: shear_failure}
            expect: none
            derives: {own_rank: {member: column, rank: FB}}
      unranked:
        given:
          member_failure: {member: beam, storey: 2FL, place: Y1-X1-X2, direction: X, cause: shear_failure}
          storey_ds: [{storey: 1F, direction: X+}, {storey: 1F, direction: Y+}]
        examples:
          - name: a failing beam with no rank
            expect: none
            derives: {own_rank: {direction: X+, rank: FD}, beam_end_rank: {joint: X1-Y1, rank: FD, hinged: yes}}
            never_derives: {own_rank: {direction: Y+}}
          - {name: with no Ds there is nothing for it to reach, change: {storey_ds: null}, expect: none, derives: {own_rank: []}}

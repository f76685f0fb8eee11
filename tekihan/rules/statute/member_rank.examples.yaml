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
          - {name: a failure found, given: {member_failure: {member: beam, storey: 2FL, place: Y1-X1-X2, direction: all, cause: bond_failure}}, expect: none, values: {own: FD}}
          - {name: in another direction, given: {member_failure: {member: beam, storey: 2FL, place: Y1-X1-X2, direction: X-, cause: shear_failure}}, expect: none, values: {own: FA}}
          - {name: one end forces FB, change: {beam_rank.tau_left: 0.18, beam_rank.tau_right: null}, expect: none, derives: {own_rank: {rank: null, at_best: FB}}}
          - {name: no stress, change: {beam_rank.tau_right: null}, expect: none, values: {own: null}}
      column:
        given:
          column_rank: {storey: 1F, place: X1-Y1, direction: X+, mode: M, h0_d: 2.5, axial: 0.35, pt_top: 0.8, pt_bottom: 0.5, tau_top: 0.10, tau_bottom: 0.05}
        examples:
          - {name: FA on every boundary, expect: none, values: {own: FA}}
          - name: just FB
            change: {column_rank.h0_d: 2.49, column_rank.axial: 0.351, column_rank.pt_bottom: 0.81, column_rank.tau_bottom: 0.101}
            expect: none
            values: {by_h0: FB, by_axial: FB, by_pt: FB, by_tau: FB}
          - name: FB on every boundary
            change: {column_rank.h0_d: 2.0, column_rank.axial: 0.45, column_rank.pt_top: 1.0, column_rank.tau_top: 0.125}
            expect: none
            values: {own: FB}
          - name: just FC
            change: {column_rank.h0_d: 1.99, column_rank.axial: 0.451, column_rank.pt_top: 1.01, column_rank.tau_top: 0.126}
            expect: none
            values: {by_h0: FC, by_axial: FC, by_pt: FC, by_tau: FC}
          - {name: FC on every boundary, change: {column_rank.axial: 0.55, column_rank.tau_top: 0.15}, expect: none, values: {own: FC}}
          - {name: just FD, change: {column_rank.axial: 0.551, column_rank.tau_top: 0.151}, expect: none, values: {by_axial: FD, by_tau: FD}}
          - {name: its joint fails, change: {column_rank.joint_top: NG}, expect: none, values: {own: FD}}
          - name: an exception
            given: {axial_rank_exception: {storey: 1F, place: X1-Y1, direction: X+, rank: FA}}
            change: {column_rank.axial: 0.6}
            expect: none
            values: {by_axial: FD, own: FA}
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
  rank.tall-columns:
    given:
      storey: [{storey: 1F, level: 1, floor_above: 2FL}, {storey: 2F, level: 2, floor_above: RFL}]
      own_rank: [{member: column, storey: 1F, place: X1-Y1, direction: X+}, {member: column, storey: 2F, place: X2-Y1, direction: X+}]
      beam_end_rank:
        - {storey: RFL, joint: X1-Y1, direction: X+}
        - {storey: 2FL, joint: X1-Y1, direction: X+}
        - {storey: RFL, joint: X1-Y1, direction: Y+}
    examples:
      - {name: through a void, expect: none, derives: {tall_column: {storey: 1F, place: X1-Y1, upper_storey: 2F, top_floor: RFL}}}
      - {name: held in Y alone, change: {beam_end_rank.2.direction: Y+}, expect: none, derives: {tall_column: {place: X1-Y1}}}
      - {name: a column stands on it, change: {own_rank.2.place: X1-Y1}, expect: none, derives: {tall_column: []}}
      - {name: held both ways, change: {beam_end_rank.3.storey: 2FL}, expect: none, derives: {tall_column: []}}
      - {name: a set-back, change: {beam_end_rank.storey: 2FL, beam_end_rank.direction: X+}, expect: none, derives: {tall_column: []}}
      - {name: the upper storey is not listed, change: {own_rank.2.direction: Y+}, expect: none, derives: {tall_column: []}}
  rank.member:
    parts:
      alone:
        given: {own_rank: {member: beam, storey: 2FL, place: Y1-X1-X2, direction: X+, reported: FB, rank: FB, at_best: FB, cause: tau}}
        examples:
          - {name: agrees, expect: pass}
          - {name: safer, change: {own_rank.reported: FC}, expect: pass, derives: {ranked_member: {letter: C, cause: as_reported}}}
          - {name: too good, change: {own_rank.reported: FA}, expect: fail, derives: {ranked_member: {letter: B, cause: tau}}}
          - {name: a parameter is missing, change: {own_rank.rank: null}, expect: unknown}
          - {name: too good on what is known, change: {own_rank.rank: null, own_rank.reported: FA}, expect: fail}
          - {name: FD needs no parameter, change: {own_rank.rank: null, own_rank.reported: FD}, expect: pass, derives: {ranked_member: {letter: D}}}
      column:
        given:
          storey: {storey: 1F, floor_above: 2FL, floor_below: 1FL}
          own_rank: {member: column, storey: 1F, place: X1-Y1, direction: X+, reported: FB, rank: FB, at_best: FB, cause: h0_d, hinged: yes}
          beam_end_rank: {storey: 2FL, joint: X1-Y1, direction: X+, rank: FA, hinged: yes}
        examples:
          - {name: agrees, expect: pass, values: {rank: FB}}
          - {name: too good, change: {own_rank.reported: FA}, expect: fail}
          - {name: no hinge takes the beam's, change: {own_rank.reported: FA, own_rank.hinged: no}, expect: pass, values: {rank: FA}}
          - {name: a worse hinging beam, change: {beam_end_rank.rank: FC}, expect: fail, values: {rank: FC, cause: adjoining}}
          - {name: a worse beam with no hinge, change: {beam_end_rank.rank: FC, beam_end_rank.hinged: no}, expect: pass}
          - {name: nothing hinges, change: {beam_end_rank.rank: FC, beam_end_rank.hinged: no, own_rank.hinged: no}, expect: fail}
          - {name: FD stays FD, change: {own_rank.rank: FD, own_rank.at_best: FD, own_rank.hinged: no}, expect: fail}
          - {name: hinges do not matter, change: {own_rank.hinged: null}, expect: pass}
          - {name: hinges would matter, change: {own_rank.hinged: null, own_rank.reported: FA}, expect: unknown}
          - {name: a parameter is missing, change: {own_rank.rank: null}, expect: unknown}
          - {name: too good wherever the hinges are, change: {own_rank.hinged: null, own_rank.reported: FA, beam_end_rank.rank: FB, beam_end_rank.hinged: null}, expect: fail}
          - {name: too good with no hinges or beams given, change: {own_rank.hinged: null, own_rank.reported: FA, beam_end_rank: null}, expect: query}
          - {name: FD needs no parameter, change: {own_rank.rank: null, own_rank.hinged: null, own_rank.reported: FD}, expect: pass}
          - name: no floor below is known
            given:
              beam_end_rank:
                - {storey: 2FL, joint: X1-Y1, direction: X+, rank: FC, hinged: yes}
                - {storey: RFL, joint: X1-Y1, direction: X+, rank: FD, hinged: yes}
            change: {storey.floor_below: null}
            expect: fail
            values: {rank: FC}
          - {name: a worse beam at its foot, change: {beam_end_rank.storey: 1FL, beam_end_rank.rank: FC}, expect: fail}
          - {name: a worse beam on another floor, change: {beam_end_rank.storey: RFL, beam_end_rank.rank: FC}, expect: pass}
          - name: at the top of a two-storey column
            given: {tall_column: {storey: 1F, place: X1-Y1, top_floor: RFL}}
            change: {beam_end_rank.storey: RFL, beam_end_rank.rank: FC}
            expect: fail
          - {name: a worse beam that may be on its floor, change: {storey: null, beam_end_rank.rank: FC}, expect: unknown}
          - {name: the floors do not matter, change: {storey: null}, expect: pass}
          - {name: too good whatever the floors, change: {storey: null, beam_end_rank.rank: FC, own_rank.reported: FA}, expect: fail}
          - name: its own rank is misprinted
            given: {column_rank: {storey: 1F, place: X1-Y1, direction: X+, own_rank: FA}}
            change: {own_rank.reported: FA, own_rank.hinged: no}
            expect: query
      # The ranks above take the printed parameters on trust. These two speak only where other tables contradict them.
      column-parameters:
        given:
          column_rank: {storey: 1F, place: X1-Y1, direction: X+, axial: 0.1, tau_top: 0.05, tau_bottom: 0.05, pt_top: 0.5, pt_bottom: 0.5}
          shear_end: &stressed {member: column, storey: 1F, place: X1-Y1, direction: X+, stage: ds, b: 500, d: 800, fc: 20, sigma0: 7, q0: 0, qm: 700, pt: 0.8, brittle: no}
        examples:
          - {name: all still FA, expect: none}
          - {name: more axial force, change: {shear_end.sigma0: 7.1}, expect: query, values: {axial: 0.355}}
          - {name: more shear, change: {shear_end.qm: -710}, expect: query, values: {tau: 0.1014}}
          - {name: more bars, change: {shear_end.pt: 0.81}, expect: query}
          - {name: only the axial force is past FA, change: {shear_end.sigma0: 8.78, column_rank.axial: 0.4}, expect: none}
          - {name: only the shear is, change: {shear_end.qm: 770, column_rank.tau_top: 0.11}, expect: none}
          - {name: just over a tenth more, change: {shear_end.sigma0: 8.82, column_rank.axial: 0.4}, expect: query}
          - {name: already FD, change: {shear_end.sigma0: 12, shear_end.brittle: yes}, expect: none}
      beam-parameters:
        given:
          beam_rank: {storey: 2FL, place: Y1-X1-X2, direction: X+, tau_left: 0.05, tau_right: 0.05}
          shear_end: {<<: *stressed, member: beam, storey: 2FL, place: Y1-X1-X2, q0: 50, qm: 1000}
        examples:
          - {name: still FA, expect: none}
          - {name: more shear, change: {shear_end.qm: 1010}, expect: query, values: {tau: 0.1514}}
          - {name: as printed, change: {shear_end.qm: 1200, beam_rank.tau_right: 0.18}, expect: none}

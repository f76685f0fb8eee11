format: 2
rules:
  rank.group:
    parts:
      members:
        examples:
          - name: a two-storey column counts in both
            given:
              ranked_member: {group: frame, storey: 1F, place: X1-Y1, direction: X+, letter: D}
              tall_column: {storey: 1F, place: X1-Y1, upper_storey: 2F}
            expect: none
            derives: {group_member: [{storey: 1F, letter: D}, {storey: 2F, letter: D}]}
      reported-shares:
        given:
          group_strength: {storey: 1F, direction: X+, qa: 900, qb: 100, qc: 0, qd: 0, rank: A}
          ranked_member: {member: column, group: frame, storey: 1F, place: X1-Y1, direction: X+, reported: A, letter: C, shear: 300}
        examples:
          - {name: a column moves from A to C, expect: none, values: {qa: 600.0, qb: 100.0, qc: 300.0}}
          - {name: from B to D, change: {ranked_member.reported: B, ranked_member.letter: D, ranked_member.shear: 100}, expect: none, derives: {group_shares: {qa: 900.0, qb: 0, has_d: yes}}}
          - {name: a C column that the shares leave out, change: {ranked_member.reported: C, ranked_member.shear: 600}, expect: none, values: {qa: 400.0, qb: 0, qc: 600.0}}
          - {name: within the tolerance, change: {ranked_member.reported: B, ranked_member.letter: B, ranked_member.shear: 149}, expect: none, values: {qa: 900.0}}
          - {name: past the tolerance, change: {ranked_member.reported: B, ranked_member.letter: B, ranked_member.shear: 151}, expect: none, values: {qa: 849.0, qb: 151.0}}
          - name: an FD beam whose columns are not listed
            given: {storey: {storey: 1F, floor_above: 2FL}}
            change: {ranked_member.member: beam, ranked_member.group: beam, ranked_member.storey: 2FL, ranked_member.letter: D, ranked_member.cause: shear_failure}
            expect: none
            derives: {group_shares: {has_d: yes}}
      summed-shares:
        examples:
          - name: no group table
            given:
              ranked_member:
                - {group: wall, storey: 1F, place: Y1-X1-X2, direction: X+, letter: A, shear: 300}
                - {group: wall, storey: 1F, place: Y2-X1-X2, direction: X+, letter: B, shear: 500}
            expect: none
            derives: {group_shares: {qa: 300.0, qb: 500.0, qc: 0, has_d: no}}
          - name: one wall
            given: {ranked_member: {group: wall, storey: 1F, place: Y1-X1-X2, direction: X+, letter: C, shear: 300}}
            expect: none
            derives: {group_shares: {qa: 0, qc: 300.0}}
      rank:
        given: {group_shares: {storey: 1F, direction: X+, group: frame, qa: 500, qb: 300, qc: 200, has_d: no, reported: A}}
        examples:
          - {name: A on both boundaries, expect: pass, values: {gamma_a: 0.500, gamma_c: 0.200}}
          - {name: too little A, change: {group_shares.qa: 495, group_shares.qb: 305}, expect: fail, values: {rank: B}}
          - {name: too much C, change: {group_shares.qb: 295, group_shares.qc: 205}, expect: fail, values: {rank: B}}
          - {name: B just short of C, change: {group_shares.qb: 5, group_shares.qc: 495, group_shares.reported: B}, expect: pass}
          - {name: C on the boundary, change: {group_shares.qb: 0, group_shares.qc: 500, group_shares.reported: B}, expect: fail, values: {rank: C}}
          - {name: FD and nothing declared, change: {group_shares.has_d: yes}, expect: query, values: {rank: D, firm: A}}
          - {name: collapse declared, given: {storey_declaration: {storey: 1F, local_collapse: yes}}, change: {group_shares.has_d: yes}, expect: fail}
          - {name: no collapse declared, given: {storey_declaration: {storey: 1F, local_collapse: no}}, change: {group_shares.has_d: yes}, expect: pass}
          - {name: unbraced steel beams, given: {storey_declaration: {storey: 1F, lateral_bracing: no}}, expect: fail}
          - {name: a wall group, change: {group_shares.group: wall}, expect: pass}
          - {name: no walls, change: {group_shares.group: wall, group_shares.qa: 0, group_shares.qb: 0, group_shares.qc: 0}, expect: none}
          - {name: no share, change: {group_shares.qb: null}, expect: unknown}
          - {name: FD members not known, change: {group_shares.has_d: null}, expect: unknown}
          - {name: too good with or without them, change: {group_shares.has_d: null, group_shares.qa: 100}, expect: fail}
  rank.ds:
    parts:
      value:
        given:
          storey_ds: {storey: 1F, direction: X+, structure: RC, frame_rank: C, wall_rank: A, beta_u: 0.8, ds: 0.45}
        examples:
          - {name: holds, expect: pass, values: {ds: 0.45, basis: reported_groups}, raises: [rank.group]}
          - {name: too low, change: {storey_ds.ds: 0.40}, expect: fail}
          - {name: another value is used, given: {storey_capacity: {storey: 1F, direction: X+, ds: 0.40}}, expect: fail}
          - {name: steel, change: {storey_ds.structure: S, storey_ds.ds: 0.35}, expect: pass, values: {ds: 0.35}}
          - {name: SRC, change: {storey_ds.structure: SRC, storey_ds.ds: 0.40}, expect: pass, values: {ds: 0.400}}
          - {name: SRC is unverified, change: {storey_ds.structure: SRC, storey_ds.ds: 0.35}, expect: query}
          - {name: wall-type A, change: {storey_ds.structure: WRC}, expect: pass, values: {ds: 0.450}}
          - {name: wall-type B, change: {storey_ds.structure: WRC, storey_ds.wall_rank: B}, expect: query, values: {ds: 0.500}}
          - {name: wall-type C, change: {storey_ds.structure: WRC, storey_ds.wall_rank: C}, expect: query, values: {ds: 0.550}}
          - {name: only if taken as D, given: {group_rank: {storey: 1F, direction: X+, group: frame, rank: D, firm: C}}, expect: query, values: {ds: 0.55}}
          - {name: firmly D, given: {group_rank: {storey: 1F, direction: X+, group: frame, rank: D, firm: D}}, expect: fail}
          - {name: another rule asks for more, given: {least_ds: {storey: 1F, direction: X+, ds: 0.5}}, expect: fail}
          - {name: no wall share, change: {storey_ds.beta_u: null}, expect: unknown}
          - {name: too low whatever the wall share, change: {storey_ds.beta_u: null, storey_ds.ds: 0.35}, expect: fail, values: {ds: 0.40}}
          - {name: too low for any structure, change: {storey_ds.structure: null, storey_ds.frame_rank: null, storey_ds.ds: 0.20}, expect: fail, values: {ds: 0.25}}
          - name: both groups recomputed
            given: &groups
              group_strength:
                - {storey: 1F, direction: X+, group: frame, qa: 200, qb: 0, qc: 0, qd: 0}
                - {storey: 1F, direction: X+, group: wall, qa: 800, qb: 0, qc: 0, qd: 0}
            expect: pass
            values: {ds: 0.40, basis: recomputed}
            raises: []
          - {name: not the Ds of its own ranks, given: *groups, change: {storey_ds.ds: 0.40}, expect: query}
          - {name: a frame with no walls, change: {storey_ds.beta_u: 0}, expect: pass, raises: [rank.group]}
          - {name: only the frame recomputed, given: {group_rank: {storey: 1F, direction: X+, group: frame, rank: C, firm: C}}, expect: pass, raises: [rank.group]}
          - {name: the groups show more walls, given: *groups, change: {storey_ds.beta_u: 0.7, storey_ds.ds: 0.35}, expect: fail, values: {beta_u: 0.80}}
          - {name: the groups give the wall share, given: *groups, change: {storey_ds.beta_u: null}, expect: pass, values: {beta_u: 0.80}}
          - name: the walls' ranks show walls
            given: {ranked_member: {group: wall, storey: 1F, place: Y1-X1-X2, direction: X+, letter: A, shear: 500}}
            change: {storey_ds.beta_u: 0, storey_ds.frame_shear: 1000, storey_ds.wall_shear: 0, storey_ds.ds: 0.40}
            expect: fail
            values: {beta_u: 0.50}
  capacity.qun:
    given: &capacity {storey_capacity: {storey: 1F, direction: X+, ds: 0.30, fes: 1.200, qud: 10000.0, qun: 3600.0, qu: 3600.0}}
    examples:
      - {name: holds, expect: pass, values: {qun: 3600.0}}
      - {name: too low, change: {storey_capacity.qun: 3570.0}, expect: fail}
      - {name: a higher Fes, given: {stiffness_ratio: {storey: 1F, axis: X, rs: 0.468}, eccentricity: {storey: 1F, axis: X, re: 0}}, expect: fail}
      - {name: a higher Qud, given: {design_shear: {storey: 1F, axis: X, qud: 10200}}, expect: fail}
      - {name: not the table's own product, given: {design_shear: {storey: 1F, axis: X, qud: 10000}}, change: {storey_capacity.qud: 10200.0}, expect: query}
      - name: only if taken as D
        given: &assumed
          storey_ds: {storey: 1F, direction: X+, structure: RC, beta_u: 0}
          group_rank: {storey: 1F, direction: X+, group: frame, rank: D, firm: A}
        expect: query
        values: {qun: 5400.0}
      - {name: no Qud, change: {storey_capacity.qud: null}, expect: unknown}
  capacity.qu:
    given: *capacity
    examples:
      - {name: on the boundary, expect: pass}
      - {name: short, change: {storey_capacity.qu: 3599.0}, expect: fail}
      - {name: only if taken as D, given: *assumed, expect: query}
      - {name: under the report's own Qun, change: {storey_capacity.qun: 3700.0}, expect: query}
      - {name: no Qu, change: {storey_capacity.qu: null}, expect: unknown}
  capacity.qu-shares:
    given:
      storey_capacity: {storey: 1F, direction: X+, qu: 1000}
      storey_ds: {storey: 1F, direction: X+, frame_shear: 600, wall_shear: 400}
    examples:
      - {name: at the tolerance, change: {storey_capacity.qu: 1050}, expect: pass}
      - {name: overstated, change: {storey_capacity.qu: 1051}, expect: query}
      - {name: another load pattern, given: {declaration: {load_pattern: qun}}, change: {storey_capacity.qu: 1200}, expect: none}
      - {name: no Qu, change: {storey_capacity.qu: null}, expect: unknown}

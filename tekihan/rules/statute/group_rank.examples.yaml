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

format: 2
rules:
  fd.member:
    given: {ranked_member: {member: column, group: frame, storey: 1F, place: X1-Y1, direction: X+, letter: D, cause: axial}}
    examples:
      - {name: FD, expect: query}
      - {name: FC, change: {ranked_member.letter: C}, expect: none}
  fd.group:
    parts:
      collapse:
        given: {group_rank: {storey: 1F, direction: X+, group: frame, has_d: yes, reported: A}}
        examples:
          - {name: nothing declared, expect: query}
          - {name: reported as D, change: {group_rank.reported: D}, expect: pass}
          - {name: collapses, given: {storey_declaration: {storey: 1F, local_collapse: yes}}, expect: fail}
          - {name: stands, given: {storey_declaration: {storey: 1F, local_collapse: no}}, expect: pass}
          - {name: no FD member, change: {group_rank.has_d: no}, expect: none}
          - {name: no group rank, change: {group_rank.reported: null}, expect: unknown}
      steel:
        given:
          storey_ds: {storey: 1F, direction: X+, structure: S, frame_rank: A}
          storey_declaration: {storey: 1F, lateral_bracing: yes, full_strength_joints: yes, brittle_base: no}
        examples:
          - {name: holds, expect: pass}
          - {name: unbraced, change: {storey_declaration.lateral_bracing: no}, expect: fail}
          - {name: weak joints, change: {storey_declaration.full_strength_joints: no}, expect: fail}
          - {name: brittle base, change: {storey_declaration.brittle_base: yes}, expect: fail}
          - name: our own checks stand for the declarations
            given: &checked
              steel_ductility:
                - {condition: lateral_bracing, storey: 2FL, place: Y1-X1-X2, mark: G1, axis: X, holds: yes}
                - {condition: full_strength_joints, storey: 2FL, place: Y1-X1-X2, mark: G1, axis: X, holds: yes}
                - {condition: ductile_base, storey: 1F, place: X1-Y1, mark: C1, axis: X, holds: yes}
              storey: {storey: 1F, floor_above: 2FL}
            change: {storey_declaration: null}
            expect: pass
          - {name: and override them, given: *checked, change: {steel_ductility.1.holds: no}, expect: query}
          - {name: but not in the other direction, given: *checked, change: {steel_ductility.1.holds: no, steel_ductility.1.axis: Y}, expect: pass}
          - {name: already D, change: {storey_declaration: null, storey_ds.frame_rank: D}, expect: pass}
          - {name: nothing declared, change: {storey_declaration: null}, expect: unknown}
  fd.qu-point:
    given:
      storey: {storey: 1F}
      ranked_member: {member: column, group: frame, storey: 1F, place: X1-Y1, direction: X+, letter: D, cause: brittle_mode}
      storey_capacity: {storey: 1F, direction: X+, drift: 1/250}
      storey_declaration: {storey: 1F, fd_peak_drift: 1/250}
      shear_end: {member: column, storey: 1F, place: X1-Y1, direction: X+, stage: qu, q0: 0, qm: 500, qsu: 500, brittle: yes}
    examples:
      - {name: at the peak, expect: pass}
      - {name: past the peak, change: {storey_capacity.drift: 1/245}, expect: fail}
      - {name: within its strength, change: {storey_declaration: null}, expect: pass}
      - {name: over its strength, change: {storey_declaration: null, shear_end.qm: 510}, expect: fail}
      - {name: shear says nothing of crushing, change: {storey_declaration: null, ranked_member.cause: axial}, expect: unknown}
      - {name: any FD member over its strength, change: {storey_declaration: null, ranked_member.cause: axial, shear_end.qm: 510}, expect: fail}
      - name: the run stops at a shear failure
        given: {brittle_handling: {stage: qu, shear_stops: yes}}
        change: {storey_declaration: null, shear_end: null}
        expect: pass
      - {name: removed, change: {storey_declaration.fd_removal: new_model}, expect: none}
  fd.reanalysis:
    given:
      brittle_storey: {storey: 1F, direction: X+}
      group_strength: {storey: 1F, direction: X+, qa: 900, qb: 50, qc: 0, qd: 50}
      storey_capacity: {storey: 1F, direction: X+, qu: 1000}
    examples:
      - {name: kept, expect: pass}
      - {name: looks subtracted, change: {storey_capacity.qu: 950}, expect: query}
      - {name: declared subtracted, given: {storey_declaration: {storey: 1F, fd_removal: subtracted}}, expect: fail}
      - {name: a new model, given: {storey_declaration: {storey: 1F, fd_removal: new_model, local_collapse: no}}, change: {storey_capacity.qu: 950}, expect: pass}
      - {name: cannot tell, change: {storey_capacity.qu: 800}, expect: unknown}
      - {name: and nothing on collapse, given: {storey_declaration: {storey: 1F, fd_removal: new_model}}, expect: query}
      - {name: though it collapses, given: {storey_declaration: {storey: 1F, fd_removal: new_model, local_collapse: yes}}, expect: fail}
      - {name: the program counts them, given: {rank_method: {d_members_counted: yes}}, change: {storey_capacity.qu: 800}, expect: none}

format: 2
rules:
  input.storeys:
    parts:
      gap:
        given:
          storey: [{storey: 1F, level: 1}, {storey: 3F, level: 3}]
          seismic_storey: [storey: 1F, storey: 3F]
        examples:
          - {name: a storey between is lacking, expect: query, derives: {storey_gap: {storey: 3F, lowest: no}}}
          - {name: the first storey is lacking, change: {storey.1.level: 2}, expect: query, derives: {storey_gap: {storey: 1F, lowest: yes}}}
          - {name: none is, change: {storey.2.level: 2}, expect: none}
          - {name: a mezzanine is no gap, change: {storey.2.level: 1.5}, expect: none}
          - {name: just over one level, change: {storey.2.level: 2.02}, expect: query}
          - {name: member tables alone may be a sample, change: {seismic_storey: null}, expect: none}
          - {name: a table of stiffness, given: {storey_stiffness: {storey: 3F, axis: X}}, change: {seismic_storey: null}, expect: query}
      first-stage:
        given:
          loaded_storey: {storey: 2F, direction: X+, axis: X, level: 2, structure: RC}
          route: {axis: X, route: 2-1}
        examples:
          - {name: no storey table at all, expect: none, raises: []}
          - {name: no route in this direction, change: {route.axis: Y}, expect: none, raises: [route.eligibility]}
          - {name: seismic force, given: {seismic_storey: {storey: 1F}}, expect: none, raises: [seismic.force]}
          - {name: drift of another storey, given: &drift {storey_drift: {storey: 1F, direction: X}}, expect: none, raises: [storey.drift]}
          - {name: drift in one sign will do, given: {storey_drift: {storey: 2F, direction: X-}}, expect: none, raises: []}
          - {name: route 1 needs no drift, given: *drift, change: {route.route: "1"}, expect: none, raises: []}
          - {name: stiffness, given: {storey_stiffness: {storey: 1F, axis: X}}, expect: none, raises: [storey.stiffness-ratio]}
          - {name: eccentricity, given: {storey_eccentricity: {storey: 1F, axis: X}}, expect: none, raises: [storey.eccentricity]}
          - {name: wall areas, given: &areas {wall_quantity: {storey: 1F, axis: X}}, expect: none, raises: [route.eligibility]}
          - {name: a steel storey has none, given: *areas, change: {loaded_storey.structure: S}, expect: none, raises: []}
          - name: strengths
            given:
              loaded_storey: [{storey: 1F, direction: X+, axis: X, level: 1}, {storey: 2F, direction: X+, axis: X, level: 2}]
              storey_strength: {storey: 1F, axis: X}
            expect: none
            raises: [piloti.classification]
      second-stage:
        given:
          loaded_storey: {storey: 2F, direction: X-, axis: X}
          storey_capacity: {storey: 1F, direction: X+}
        examples:
          - {name: the route is not known, expect: none, raises: [capacity.qu]}
          - {name: route 3, given: {route: {axis: X, route: "3"}}, expect: none, raises: [capacity.qu]}
          - {name: route 2 in this direction, given: {route: {axis: X, route: 2-1}}, expect: none, raises: []}
          - {name: no table at all, change: {storey_capacity: null}, expect: none, raises: []}
  input.members:
    parts:
      tables:
        given:
          storey: {storey: 1F, floor_above: 2FL}
          storey_ds: {storey: 1F, direction: X+, structure: RC, beta_u: 0.5}
          column_rank: &column {storey: 1F, place: X1-Y1, direction: X+}
          column_shear: *column
          beam_rank: &beam {storey: 2FL, place: Y1-X1-X2, direction: X+}
          beam_shear: *beam
          wall_rank: &wall {storey: 1F, place: Y2-X1-X2, direction: X+}
          wall_shear: *wall
        examples:
          - {name: all are there, expect: pass}
          - {name: columns of another storey, change: {column_rank.storey: 2F}, expect: unknown}
          - {name: beams of another floor, change: {beam_rank.storey: RFL}, expect: unknown}
          - {name: walls with no ranks, change: {wall_rank: null}, expect: unknown}
          - {name: walls with no shear guarantee, change: {wall_shear: null}, expect: unknown}
          - {name: columns with no shear guarantee, change: {column_shear.direction: X-}, expect: unknown}
          - {name: no walls, change: {wall_rank: null, wall_shear: null, storey_ds.beta_u: 0, storey_ds.wall_shear: 0}, expect: pass}
          - name: no walls in the group table
            given: {group_strength: {storey: 1F, direction: X+, group: wall, qa: 0, qb: 0, qc: 0}}
            change: {wall_rank: null, storey_ds.beta_u: 0}
            expect: pass
          - {name: wall-type RC has no frame, change: {storey_ds.structure: WRC, column_rank: null, beam_rank: null}, expect: pass}
          - {name: SRC has its own table, change: {storey_ds.structure: SRC}, expect: unknown}
          - name: steel
            given: &steel {steel_rank: [{<<: *column, role: column}, {<<: *beam, role: beam}, {<<: *wall, role: brace}]}
            change: {storey_ds.structure: S, column_rank: null, beam_rank: null, wall_rank: null, wall_shear: null}
            expect: pass
          - {name: braces with no ranks, given: *steel, change: {storey_ds.structure: S, steel_rank.3.direction: Y+}, expect: unknown}
      shares:
        given:
          group_strength: {storey: 1F, direction: X+, qa: 900, qb: 100, qc: 0}
          ranked_member: {group: frame, storey: 1F, place: X1-Y1, direction: X+, reported: A, letter: A, shear: 950}
        examples:
          - {name: at the tolerance, expect: pass}
          - {name: some are left out, change: {ranked_member.shear: 949}, expect: query}
          - {name: against the Ds table, given: {storey_ds: {storey: 1F, direction: X+, frame_shear: 2000, wall_shear: 0}}, change: {group_strength: null}, expect: query}
      joints:
        given:
          ds_case: {storey: 1F, direction: X+}
          ranked_member: {member: beam, group: beam, storey: 2FL, place: B-1-2, direction: X+, letter: C}
          own_rank: {member: column, storey: 1F, place: B2, direction: X+}
        examples:
          - {name: a lesser beam that meets no listed column, expect: unknown}
          - {name: its ends are stated, given: {beam: {storey: 2FL, place: B-1-2, left_joint: B1, right_joint: B2}}, expect: pass}
          - {name: its place names the column on its right, change: {own_rank.place: 2-B}, expect: none}
          - {name: or on its left, change: {own_rank.place: B-1}, expect: none}
          - {name: an FA beam changes no column, change: {ranked_member.letter: A}, expect: none}
      ratios:
        given:
          member_ratio: {role: column, storey: 1F, place: X1-Y1}
          beam: {storey: 2FL, place: Y1-X1-X2}
        examples:
          - {name: columns alone, subject: {kind: beam}, expect: unknown}
          - {name: beams alone, given: {column: {storey: 1F, place: X1-Y1}}, change: {member_ratio.role: beam}, subject: {kind: column}, expect: unknown}
          - {name: no beam is known, change: {beam: null}, expect: none}
          - {name: both, given: {member_ratio: [{role: column, storey: 1F, place: X1-Y1}, {role: beam, storey: 2FL, place: Y1-X1-X2}]}, expect: none}

format: 2
rules:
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
          - {name: no wall share, change: {storey_ds.beta_u: null, storey_ds.ds: 0.40}, expect: unknown}
          - {name: enough whatever the wall share, change: {storey_ds.beta_u: null}, expect: pass}
          - {name: an addition, given: {ds_addition: {storey: 1F, axis: X, addition: 0.05}}, expect: query, values: {ds: 0.50}}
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
            given: {wall_rank: {storey: 1F, place: Y1-X1-X2, direction: X+, rank: WA, mode: M, tau: 0.1, shear: 500}}
            change: {storey_ds.beta_u: 0, storey_ds.frame_shear: 1000, storey_ds.wall_shear: 0, storey_ds.ds: 0.40}
            expect: fail
            values: {beta_u: 0.50}

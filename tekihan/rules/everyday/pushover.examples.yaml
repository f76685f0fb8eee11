format: 2
rules:
  pushover.assumed:
    given: &runs
      pushover_end:
        - {direction: X+, stage: ds, reason: drift_limit, drift: 1/50}
        - {direction: X+, stage: qu, reason: drift_limit, drift: 1/50}
      beam_rank: {storey: 2FL, place: Y1-X1-X2, direction: X+, assumed: yes}
      column_rank: {storey: 1F, place: X1-Y1, direction: X+, assumed: yes}
    examples:
      - {name: run far enough, expect: none, derives: {early_ds: []}}
      - {name: cut short, change: {pushover_end.1.drift: 1/51}, expect: none, derives: {early_ds: {beams: 1, columns: 1}}}
      - {name: route 1, given: {route: {route: "1"}}, expect: none, derives: {unneeded_table: {table: pushover_end}}}
  pushover.end-point:
    given: *runs
    examples:
      - {name: both on the boundary, expect: pass}
      - {name: Ds cut short, change: {pushover_end.1.drift: 1/51}, expect: query}
      - {name: nothing assumed, change: {pushover_end.1.drift: 1/100, beam_rank.assumed: no, column_rank.assumed: no}, expect: pass}
      - {name: a mechanism formed, change: {pushover_end.1.drift: 1/100, pushover_end.1.reason: mechanism}, expect: pass}
      - {name: Qu taken late, change: {pushover_end.2.drift: 1/49}, expect: query}
      - {name: late in the table, given: {storey_capacity: {storey: 1F, direction: X+, drift: 1/40}}, expect: query}
      - {name: out of steps, change: {pushover_end.2.reason: 最大ステップ数に達した}, expect: query}
      - {name: explained, change: {pushover_end.1.drift: 1/100}, given: {designer_note: {topic: end_point, document: 別紙}}, expect: pass}
      - {name: no reason, change: {pushover_end.2.reason: null}, expect: unknown}
      - {name: no drift for Ds, change: {pushover_end.1.drift: null}, expect: unknown}
  pushover.slab-bars:
    given: {analysis_options: {slab_bars: yes, slab_bar_area: 357}, declaration: {structure: RC}}
    examples:
      - {name: counted, expect: pass}
      - {name: no area, change: {analysis_options.slab_bar_area: 0}, expect: query}
      - {name: switched off, change: {analysis_options.slab_bars: no}, expect: query}
      - {name: steel, change: {analysis_options.slab_bars: no, declaration.structure: S}, expect: none}
      - {name: area not given, change: {analysis_options.slab_bar_area: null}, expect: unknown}
      - {name: route 1, given: {analysis_options: {uplift_first: no}, route: {route: "1"}}, expect: none}
      - {name: route 3, given: {analysis_options: {uplift_first: no}, route: {route: "3"}}, expect: unknown}
  capacity.margin:
    given:
      storey: {storey: 1F, level: 1, floor_above: 2FL}
      storey_capacity: {storey: 1F, direction: X+, structure: RC, ds: 0.45, fes: 1.0, qud: 10000, qun: 4500, qu: 4940}
      group_strength: {storey: 1F, direction: X+, qa: 4500, qb: 0, qc: 0, qd: 440, rank: D}
    examples:
      - {name: thin with FD members, expect: query, values: {hint: 1.00}}
      - {name: on the boundary, change: {storey_capacity.qu: 4950}, expect: pass}
      - {name: exactly Qun, change: {storey_capacity.qu: 4500}, expect: query}
      - {name: short, change: {storey_capacity.qu: 4490}, expect: none}
      - {name: thin alone, change: {group_strength.qd: 0}, expect: pass}
      - name: thin with a typed-in strength
        given: {typed_strength: {role: beam, storey: 2FL, place: Y1-X1-X2, mark: PG1, direction: X+}}
        change: {group_strength.qd: 0}
        expect: query
      - {name: ranks not given, change: {group_strength: null}, expect: unknown}

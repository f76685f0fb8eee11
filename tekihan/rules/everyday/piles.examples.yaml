format: 2
rules:
  pile.scope:
    examples:
      - {name: spread footings, given: {declaration: {foundation: direct}}, expect: none, derives: {unneeded_table: {table: pile_load}}}
      - {name: piles, given: {declaration: {foundation: pile}}, expect: none, derives: {unneeded_table: []}}
  pile.forces:
    given: &piles
      pile_load: [{place: X1-Y1, case: L, mark: F1, axial: 2000}, {place: X1-Y1, case: L+Ex, mark: F1, axial: 4000}]
      pile_cap: {mark: F1, count: 2, pile: P1}
      pile_capacity: {pile: P1, long_term: 1000, short_term: 2000, uplift: 300}
    examples:
      - {name: shared by two piles, expect: none, derives: {pile_force: {case: L, per_pile: 1000, allowable: 1000}}}
  pile.bearing:
    given: *piles
    examples:
      - {name: on the boundary, expect: pass}
      - {name: long term, change: {pile_load.1.axial: 2002}, expect: fail}
      - {name: short term, change: {pile_load.2.axial: 4002}, expect: fail}
      - {name: piles not counted, change: {pile_cap.count: null}, expect: query}
      - {name: no allowable, change: {pile_capacity: null}, expect: query, values: {long_term: 1000, short_term: 2000}}
      - {name: no short-term allowable, change: {pile_capacity.short_term: null}, expect: query}
      - {name: only the long term, given: {pile_load: {place: X1-Y1, case: L, mark: F1, axial: 2000}}, expect: unknown}
      - {name: sent apart, change: {pile_capacity: null}, given: {designer_note: {topic: pile_bearing, document: 杭の計算書}}, expect: pass}
      - {name: no load, change: {pile_load.1.axial: null}, expect: unknown}
  pile.uplift:
    given: *piles
    examples:
      - {name: just unloaded, change: {pile_load.2.axial: 0}, expect: pass}
      - {name: within the allowable, change: {pile_load.2.axial: -600}, expect: pass}
      - {name: beyond it, change: {pile_load.2.axial: -602}, expect: fail}
      - {name: piles not counted, change: {pile_load.2.axial: -500, pile_cap.count: null}, expect: query}
      - {name: no allowable, change: {pile_load.2.axial: -1, pile_capacity.uplift: null}, expect: query}
      - {name: tension in the long term, change: {pile_load.1.axial: -100}, expect: query}
      - {name: no load, change: {pile_load.2.axial: null}, expect: unknown}
  pile.head-doubts:
    given: &heads {pile_head_moment: {place: X1-Y1, moment: 900, shear: 300, lever: 1000, returned: 1200}}
    examples:
      - {name: with Q·h, expect: none, derives: {doubtful_pile_head: []}}
      - {name: no h, change: {pile_head_moment.lever: null, pile_head_moment.shear: null, pile_head_moment.returned: 900}, expect: unknown}
  pile.head-moment:
    given: *heads
    examples:
      - {name: with Q·h, expect: pass}
      - {name: part of Q·h, change: {pile_head_moment.returned: 1190}, expect: query}
      - {name: no shear and nothing added, change: {pile_head_moment.shear: null, pile_head_moment.returned: 900}, expect: query}
      - {name: no shear but something added, change: {pile_head_moment.shear: null}, expect: pass}
      - {name: level with the beam, change: {pile_head_moment.lever: 0, pile_head_moment.returned: 900}, expect: pass}
      - {name: typed in, change: {pile_head_moment.typed_in: yes}, expect: query}
      - {name: explained, change: {pile_head_moment.typed_in: yes}, given: {designer_note: {topic: pile_head, document: 別紙}}, expect: pass}
      - {name: zero, change: {pile_head_moment.moment: 0, pile_head_moment.returned: 0}, expect: query}
      - {name: piles and no table, given: *piles, change: {pile_head_moment: null}, expect: query}
      - {name: nothing returned is given, change: {pile_head_moment.returned: null}, expect: unknown}

format: 2
rules:
  cantilever.projections:
    given: &balcony
      cantilever_layout: {storey: 2FL, place: Y1-X1-X2, role: slab, length: 2010}
      storey: {storey: 1F, level: 1, floor_above: 2FL, floor_below: 1FL}
      seismic_factors: {z: 0.9}
    examples:
      - {name: from the grid line, expect: none, derives: {projection: {role: slab, from_grid: yes}}}
  cantilever.vertical-seismic:
    given: *balcony
    examples:
      - {name: over 2 m, expect: query, values: {slabs: 1, beams: 0}}
      - {name: 2 m, change: {cantilever_layout.length: 2000}, expect: pass}
      - {name: a beam of 2 m, change: {cantilever_layout.length: 2000, cantilever_layout.role: beam}, expect: pass}
      - {name: a beam, change: {cantilever_layout.role: beam}, expect: query, values: {beams: 1}}
      - {name: checked at Z, given: {load_conditions: {vertical_coefficient: 0.9}}, expect: pass}
      - {name: checked at less, given: {load_conditions: {vertical_coefficient: 0.8}}, expect: query}
      - {name: checked at any Z, given: {load_conditions: {vertical_coefficient: 1.0}}, change: {seismic_factors: null}, expect: pass}
      - {name: Z is not known, given: {load_conditions: {vertical_coefficient: 0.97}}, change: {seismic_factors: null}, expect: query}
      - {name: sent apart, given: {designer_note: {topic: vertical_seismic, document: 片持部材の計算書}}, expect: pass}
      - {name: the foundation level, change: {cantilever_layout.storey: 1FL}, expect: none}
      - name: from its own calculation
        given: {cantilever: {storey: 2FL, place: Y1-X0-X1, form: rc_beam, length: 3500}}
        change: {cantilever_layout: null}
        expect: query
      - name: modelled as a girder
        given: {beam: {storey: 2FL, place: Y1-X0-X1, cantilever: yes, span: 2010}}
        change: {cantilever_layout: null}
        expect: query
        values: {girders: 1}
      - name: a short slab says nothing of a girder with no span
        given: {beam: {storey: 2FL, place: Y1-X0-X1, cantilever: yes}}
        change: {cantilever_layout.length: 1500}
        expect: unknown
      - {name: no length, change: {cantilever_layout.length: null}, expect: unknown}

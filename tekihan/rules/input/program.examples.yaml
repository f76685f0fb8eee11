format: 2
rules:
  program.message:
    examples:
      - {name: caution, given: {program_message: {code: C0101, message: a}}, expect: pass}
      - {name: warning, given: {program_message: {code: W0604, message: a}}, expect: query}
      - {name: analysis stopped, given: {program_message: {code: X0401, message: a}}, expect: fail}
      - {name: check stopped, given: {program_message: {code: N0601, message: a}}, expect: fail}
  program.typed-in:
    parts:
      message:
        examples:
          - {name: stiffness, given: {program_message: {code: C0001, message: 剛性を直接入力}}, expect: query}
          - {name: a load, given: {program_message: {code: C0002, message: 荷重を直接入力}}, expect: none}
      strength:
        given: {beam_shear: {storey: 2FL, place: Y1-X1-X2, direction: X+, qsu: 900, typed_in: yes}}
        examples:
          - {name: typed, expect: query}
          - {name: computed, change: {beam_shear.typed_in: no}, expect: none}
      beam-rank:
        examples: [{name: typed, given: {beam_rank: {storey: 2FL, place: Y1-X1-X2, direction: X+, typed_in: yes}}, expect: query}]
      column-rank:
        examples: [{name: typed, given: {column_rank: {storey: 1F, place: X1-Y1, direction: X+, typed_in: yes}}, expect: query}]
      wall-rank:
        examples: [{name: typed, given: {wall_rank: {storey: 1F, place: Y1-X1-X2, direction: X+, typed_in: yes}}, expect: query}]
      group-rank:
        examples: [{name: typed, given: {group_strength: {storey: 1F, direction: X+, typed_in: yes}}, expect: query}]
      ds:
        examples: [{name: typed, given: {storey_ds: {storey: 1F, direction: X+, typed_in: yes}}, expect: query}]
      capacity:
        examples: [{name: typed, given: {storey_capacity: {storey: 1F, direction: X+, typed_in: yes}}, expect: query}]
      period:
        examples: [{name: typed, given: {seismic_factors: {typed_in: yes}}, expect: query}]
      shear-coefficient:
        examples: [{name: typed, given: {seismic_storey: {storey: 1F, typed_in: yes}}, expect: query}]

format: 2
rules:
  program.message:
    parts:
      listed:
        given: {program_message: {code: C0101, message: a}}
        examples:
          - {name: a caution is noted, expect: none, derives: {program_note: [{code: C0101}]}}
          - {name: a caution about an unmet check, change: {program_message.message: 検定を満たしていません。}, expect: query}
          - name: a caution that another rule follows up
            change: {program_message.code: C0607}
            expect: query
            derives: {same_cause: [{item: C0607, under: bond.rc2018}], program_note: []}
          - {name: warning, change: {program_message.code: W0999}, expect: query, derives: {same_cause: []}}
          - name: asked under the cards instead
            given: {card_message: {role: wall, storey: 1F, place: Y1-X1-X2, code: "999", message: a}}
            change: {program_message.code: W0999}
            expect: none
          - {name: analysis stopped, change: {program_message.code: X0401}, expect: fail}
          - {name: check stopped, change: {program_message.code: N0601}, expect: fail}
      under-a-card:
        given: {card_message: {role: base, storey: 1F, place: X1-Y1, code: "759", level: warning, message: a}}
        examples:
          - {name: warning, expect: query, derives: {same_cause: [{item: "759", under: steel.base}]}}
          - {name: any caution, change: {card_message.level: caution, card_message.code: "999"}, expect: query}
          - {name: the check stopped, change: {card_message.level: error}, expect: fail}
  program.typed-in:
    parts:
      message:
        examples:
          - {name: stiffness, given: {program_message: {code: C0001, message: 剛性を直接入力}}, expect: query}
          - {name: a strength, given: {program_message: {code: C0003, message: 耐力を直接入力}}, expect: query}
          - name: a strength whose members are named
            given:
              program_message: {code: C0003, message: 耐力を直接入力}
              beam_shear: {storey: 2FL, place: Y1-X1-X2, direction: X+, qsu: 900, typed_in: yes}
            expect: none
          - {name: a load, given: {program_message: {code: C0002, message: 荷重を直接入力}}, expect: none}
      listing:
        given: {typed_entry: {section: 部材種別の直接入力, entry: 2FL Y1 X1 X2 FA}}
        examples:
          - {name: typed, expect: query}
          - {name: a message asks already, given: {program_message: {code: C0004, message: 種別を直接入力}}, expect: none}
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

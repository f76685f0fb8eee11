format: 2
rules:
  steel.slenderness:
    parts:
      column:  # iy = 50.2 mm, ix = 86.2 mm
        given:
          steel_member: &post {role: column, storey: 1F, place: X1-Y1, section: H-200×200×8×12, f: 235}
          steel_column: {storey: 1F, place: X1-Y1, strong_axis: X, lk_x: 12000, lk_y: 10000}
        examples:
          - {name: just within, expect: pass, values: {slenderness: 199}}
          - {name: just over, change: {steel_column.lk_y: 10100}, expect: fail}
          - {name: turned, change: {steel_column.strong_axis: Y}, expect: fail}
          - {name: no buckling length, change: {steel_column.lk_y: null}, expect: unknown}
      column-of-a-model:
        given: {steel_member: *post, column: {storey: 1F, place: X1-Y1, length: 10100}}
        examples:
          - {name: too long, expect: query}
          - {name: not too long, change: {column.length: 10000}, expect: none}
      brace:  # i = 35.9 mm
        given:
          brace: {storey: 1F, place: Y1-X1-X2}
          steel_brace: {storey: 1F, place: Y1-X1-X2, section: ○-105×3.5, lk: 9000}
        examples:
          - {name: over 250, expect: fail}
          - {name: within, change: {steel_brace.lk: 8950}, expect: pass}
          - {name: by its whole length, change: {steel_brace.lk: null, steel_brace.length: 9000}, expect: query}
          - {name: tension only, change: {steel_brace.tension_only: yes}, expect: none}
          - {name: no length, change: {steel_brace.lk: null}, expect: unknown}
      beam:  # iy = 22.4 mm
        given:
          steel_member: {role: beam, storey: 2FL, place: Y1-X1-X2, section: H-200×100×5.5×8}
          steel_beam_stress: {storey: 2FL, place: Y1-X1-X2, n: 10, lb: 5700}
        examples:
          - {name: a strut, expect: query}
          - {name: braced, change: {steel_beam_stress.lb: 5500}, expect: pass}
          - {name: a tie, change: {steel_beam_stress.n: -10}, expect: none}

format: 2
rules:
  steel.section:
    parts:
      column:
        given:
          column: {storey: 1F, place: X1-Y1, mark: C1, structure: S}
          steel_column: {storey: 1F, place: X1-Y1, section: □-400x400x16, grade: BCP325, f_value: 325}
        examples:
          - {name: its own row, expect: pass, derives: {steel_member: {section: □-400×400×16×56, f: 325}}}
          - {name: F of a thin plate, change: {steel_column.section: BH-600x500x25x45, steel_column.grade: SN490B}, expect: fail,
             derives: {steel_member: {f: 295}}}
          - {name: the list agrees, given: {steel_section: {role: column, mark: C1, section: □-400×400×16×56}}, expect: pass}
          - {name: the list differs, given: {steel_section: {role: column, mark: C1, section: □-400×400×19}}, expect: query}
          - {name: an approved grade, change: {steel_column.grade: BCHT385, steel_column.f_value: 385}, expect: none,
             derives: {steel_member: {f: 385}}}
      beam:
        given:
          beam: {storey: 2FL, place: Y1-X1-X2, mark: G1}
          steel_section: {role: beam, storey: 2FL, mark: G1, section: H-500x200x10x16, start_section: H-500x250x12x22, grade: SS400}
        examples:
          - {name: one end section serves both, expect: none,
             derives: {steel_member: {axis: X, end_section: H-500×250×12×22, f: 235}}}
          - {name: a concrete beam, change: {beam.structure: RC}, expect: none, derives: {steel_member: []}}
      brace:
        given:
          brace: {storey: 1F, place: X1-Y1-Y2, mark: V1}
          steel_brace: {storey: 1F, place: X1-Y1-Y2, section: 2L-75x75x6, grade: SS400}
        examples: [{name: in a Y frame, expect: none, derives: {steel_member: {role: brace, axis: Y}}}]
      unplaced:
        given: {steel_section: {role: column, mark: C1, section: H-300x300x10x15, grade: SS400}}
        examples:
          - {name: a list alone, expect: none, derives: {steel_member: {mark: C1, f: 235}}}
          - {name: placed, given: {column: {storey: 1F, place: X1-Y1, mark: C1}}, expect: none, derives: {steel_member: {place: X1-Y1}}}

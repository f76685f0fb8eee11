format: 2
rules:
  shear.ductility-formula:
    given:
      declaration: {shear_formula: ductility}
      beam: {storey: 2FL, place: Y1-X1-X2, clear_length: 5000}
      beam_section: {storey: 2FL, mark: G1, stirrups: 2-D13@200}
      ductility_shear_terms: &terms {member_type: beam, storey: 2FL, place: Y1-X1-X2, be: 400, je: 700, rp: 0.01, n_needed: 1.1}
      shear_end: &end {member: beam, storey: 2FL, place: Y1-X1-X2, mark: G1, direction: X+, stage: ds, position: left, plane: X, b: 500, depth: 800, fc: 30, fwy: 295, sigma0: 0}
    examples:
      - {name: a beam, expect: none, derives: {other_shear_formula: {formula: ductility, qsu: 566.83, n_needed: 1.100}}}
      - name: a column in tension has no arch
        given: &column
          column: {storey: 1F, place: X1-Y1, clear_height: 5000}
          column_section: {storey: 1F, mark: C1, hoops_x: 2-D13@200, hoops_y: 3-D13@100}
          ductility_shear_terms: {<<: *terms, member_type: column, storey: 1F, place: X1-Y1}
          shear_end: {<<: *end, member: column, storey: 1F, place: X1-Y1, mark: C1, position: top, sigma0: -0.1}
        expect: none
        values: {vu: 470.94}
      - {name: its other plane, given: *column, change: {shear_end.plane: Y}, expect: none, values: {vu: 1317.6}}
      - {name: SD490, change: {shear_end.fwy: 490}, expect: none, derives: {other_shear_formula: {formula: ductility}}}
      - {name: a hoop with its own approval, change: {shear_end.fwy: 500}, expect: none, derives: {other_shear_formula: []}}
      - {name: no terms, change: {ductility_shear_terms: null}, expect: none, derives: {other_shear_formula: {qsu: null}}}
      - {name: another formula, change: {declaration.shear_formula: arakawa_mean}, expect: none, derives: {other_shear_formula: []}}

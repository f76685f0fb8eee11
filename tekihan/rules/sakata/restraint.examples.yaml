format: 2
rules:
  elongation.restraint:
    given:
      elongation_bay: {storey: 2FL, level: 1, place: Y1-X1-X2, mark: G1, axis: X, line: Y1, left: X1-Y1, right: X2-Y1, length: 8000, depth: 1000, rc: yes, walled: no}
      elongation_side: [{side: left}, {side: right}]
      elongation_column:
        - {level: 1, joint: X1-Y1, axis: X, stiffness: 449.2 tf/cm, lateral: 2000, qsu: 2500}
        - {level: 1, joint: X2-Y1, axis: X, stiffness: 449.2 tf/cm, lateral: 2000, qsu: 2500}
    parts:
      force:
        examples:
          - {name: "table a2.2 (printed as 178 tf, 1 % low)", expect: pass, values: {axial: 179.7 tf}}
          - name: table a2.4
            change: {elongation_column.stiffness: 58.8 tf/cm, elongation_bay.length: 3500, elongation_bay.depth: 600}
            expect: pass
            values: {axial: 20.6 tf}
          - {name: unequal columns, change: {elongation_column.1.stiffness: 100, elongation_column.2.stiffness: 300}, expect: pass, values: {axial: 600.0}}
          - {name: capped by flexure, change: {elongation_column.2.lateral: 900}, expect: pass, values: {axial: 900.0}}
          - name: the lateral load leaves a quarter to spare
            given: {elongation_strength: {line: Y1, axis: X, estimate_1: 3000, first_storey: 4000}}
            expect: pass
            values: {axial: 500.0}
          - name: capped by shear
            change: {elongation_column.2.lateral: 900, elongation_column.2.qsu: 900}
            expect: query
            derives: {elongation_flagged: {line: Y1}}
          - {name: governed by shear but not reached, change: {elongation_column.qsu: 2000}, expect: pass, derives: {elongation_flagged: []}}
          - name: a middle bay has two columns on each side
            given:
              elongation_bay:
                - &bay {storey: 2FL, level: 1, place: Y1-X1-X2, axis: X, line: Y1, left: X1-Y1, right: X2-Y1, length: 8000, depth: 1000, rc: yes, walled: no}
                - {<<: *bay, place: Y1-X2-X3, left: X2-Y1, right: X3-Y1}
                - {<<: *bay, place: Y1-X3-X4, left: X3-Y1, right: X4-Y1}
              elongation_column:
                - &column {level: 1, joint: X1-Y1, axis: X, stiffness: 500, lateral: 600, qsu: 900}
                - {<<: *column, joint: X2-Y1}
                - {<<: *column, joint: X3-Y1}
                - {<<: *column, joint: X4-Y1, lateral: 500}
            subject: {place: Y1-X2-X3}
            expect: pass
            values: {elastic: 2000.0, axial: 1100.0}
          - {name: capped on the left, change: {elongation_column.1.lateral: 800}, expect: pass, values: {axial: 800.0}}
          - {name: capped by shear on the left, change: {elongation_column.1.lateral: 800, elongation_column.1.qsu: 800}, expect: query}
          - name: the last bay has two columns on its left
            given:
              elongation_bay: [*bay, {<<: *bay, place: Y1-X2-X3, left: X2-Y1, right: X3-Y1}]
              elongation_column: [*column, {<<: *column, joint: X2-Y1}, {<<: *column, joint: X3-Y1, lateral: 5000, qsu: 6000}]
            subject: {place: Y1-X2-X3}
            expect: pass
            values: {axial: 1200.0}
          - {name: at the foot of the table, change: {elongation_bay.length: 4000}, expect: pass}
          - {name: below the table, change: {elongation_bay.length: 3990}, expect: query}
          - {name: above the table, change: {elongation_bay.depth: 700}, expect: pass, values: {axial: 179.7 tf}}
          - {name: on a shear wall, change: {elongation_bay.walled: yes}, expect: none}
          - {name: no clear length, change: {elongation_bay.length: null}, expect: unknown}

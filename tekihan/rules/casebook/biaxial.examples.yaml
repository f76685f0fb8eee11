format: 2
rules:
  column.biaxial-required:
    parts:
      girders:
        given:
          storey: [{storey: 1F, floor_below: 1FL, floor_above: 2FL}, {storey: 2F, floor_below: 2FL, floor_above: RFL}]
          beam: {storey: 2FL, place: Y1-X1-X2, skew: 15}
        examples:
          - name: the columns below and above
            expect: none
            derives: {biaxial_storey: [{storey: 1F}, {storey: 2F}]}
            raises: [column.biaxial]
          - {name: under 15°, change: {beam.skew: 14.9}, expect: none, derives: {biaxial_storey: []}}
          - {name: a cantilever, change: {beam.cantilever: yes}, expect: none, raises: []}
      columns:
        given: {column: {storey: 1F, place: X1-Y1, rotation: 75}}
        examples:
          - {name: 15° from Y, expect: none, raises: [column.biaxial]}
          - {name: a quarter turn, change: {column.rotation: 90}, expect: none, raises: []}
      plan:
        given:
          storey: {storey: 1F}
          column:
            - {storey: 1F, place: a, x: 0, y: 0}
            - {storey: 1F, place: b, x: 6000, y: 0}
            - {storey: 1F, place: c, x: 0, y: 6000}
        examples:
          - {name: an L, expect: none, values: {correlation: 0.500, angle: 45.00}, raises: [column.biaxial]}
          - {name: on the boundary, settings: {biaxial_plan_correlation: 0.5}, expect: none, raises: [column.biaxial]}
          - {name: on the angle's boundary, settings: {biaxial_angle: 45}, expect: none, raises: [column.biaxial]}
          - {name: symmetric, change: {column.3.x: 3000}, expect: none, raises: []}
      need:
        given:
          biaxial_condition: {storey: 1F, long_term: no, girder_skew: 14.9, column_rotation: 14.9, plan_rotation: 14.9}
        examples:
          - {name: none applies, expect: pass, raises: []}
          - {name: long-term load, change: {biaxial_condition.long_term: yes}, expect: query, raises: [column.biaxial]}
          - name: skewed girders
            change: {biaxial_condition.girder_skew: -15}
            expect: query
            raises: [column.biaxial]
          - {name: turned columns, change: {biaxial_condition.column_rotation: 15}, expect: query}
          - {name: a turned plan, change: {biaxial_condition.plan_rotation: 15}, expect: query}
          - name: in steel
            given: {declaration: {structure: S}}
            change: {biaxial_condition.long_term: yes}
            expect: query
            raises: [column.biaxial]
          - {name: long-term load not stated, change: {biaxial_condition.long_term: null}, expect: unknown}
          - {name: an angle left blank, change: {biaxial_condition.girder_skew: null}, expect: unknown}
          - name: but shown by the model
            given: {beam: {storey: 2FL, place: Y1-X1-X2, skew: 0}}
            change: {biaxial_condition.girder_skew: null}
            expect: pass
          - name: checked
            given: {biaxial_rc: {storey: 1F, place: X1-Y1}}
            change: {biaxial_condition.long_term: yes}
            expect: pass
            raises: []
  column.biaxial:
    parts:
      concrete:
        given:
          biaxial_rc:
            {storey: 1F, place: X1-Y1, shape: rectangle, my: 300, mz: -200, allowable_my: 500, allowable_mz: 500,
             alpha: 1}
        examples:
          - {name: on the straight line, expect: pass, values: {bending: 1.000}}
          - {name: over it but within 1.36, change: {biaxial_rc.mz: 205}, expect: query}
          - name: 0.85 at 45°
            change: {biaxial_rc.mz: 300, biaxial_rc.alpha: null}
            expect: pass
            values: {alpha: 1.360, bending: 0.998}
          - {name: just over, change: {biaxial_rc.mz: 303, biaxial_rc.alpha: 1.36}, expect: fail}
          - {name: α at its limit, change: {biaxial_rc.alpha: 1.36}, expect: pass}
          - {name: α too high, change: {biaxial_rc.alpha: 1.37}, expect: query}
          - name: on the circle
            change: {biaxial_rc.shape: circle, biaxial_rc.mz: 400, biaxial_rc.alpha: 2}
            expect: pass
            values: {bending: 1.000}
          - {name: on the circle with a low α, change: {biaxial_rc.shape: circle, biaxial_rc.mz: 400}, expect: query}
          - name: shear on the line
            given:
              biaxial_rc:
                {storey: 1F, place: X1-Y1, shape: circle, my: 0, mz: 0, allowable_my: 1, allowable_mz: 1, qy: 300,
                 qz: 200, allowable_qy: 500, allowable_qz: 500, alpha: 1}
            expect: pass
          - name: shear over the line
            given:
              biaxial_rc:
                {storey: 1F, place: X1-Y1, shape: circle, my: 0, mz: 0, allowable_my: 1, allowable_mz: 1, qy: 300,
                 qz: 200, allowable_qy: 500, allowable_qz: 500, alpha: 1}
            change: {biaxial_rc.qz: 205}
            expect: query
          - name: shear on the circle
            given:
              biaxial_rc:
                {storey: 1F, place: X1-Y1, shape: circle, my: 0, mz: 0, allowable_my: 1, allowable_mz: 1, qy: 300,
                 qz: 200, allowable_qy: 500, allowable_qz: 500, alpha: 1}
            change: {biaxial_rc.qz: 400}
            expect: query
          - name: shear past the circle
            given:
              biaxial_rc:
                {storey: 1F, place: X1-Y1, shape: circle, my: 0, mz: 0, allowable_my: 1, allowable_mz: 1, qy: 300,
                 qz: 200, allowable_qy: 500, allowable_qz: 500, alpha: 1}
            change: {biaxial_rc.qz: 405}
            expect: fail
          - {name: no allowable moment, change: {biaxial_rc.allowable_mz: null}, expect: unknown}
      steel:
        given:
          biaxial_steel:
            {storey: 1F, place: X1-Y1, axial: 40, bending_y: 110, bending_z: -72, allowable_axial: 200,
             allowable_y: 220, allowable_z: 240}
        examples:
          - {name: on the boundary, expect: pass, values: {total: 1.000}}
          - {name: over, change: {biaxial_steel.axial: 42}, expect: fail}
          - {name: one axis only, change: {biaxial_steel.bending_z: null}, expect: unknown}
      section-checks:
        given:
          column_bending:
            {storey: 2F, place: X3-Y1, mark: C1, case: L+Ex, position: top, mdx: 600, mdy: -300, allowable_x: 1000,
             allowable_y: 500}
        examples:
          # 2 × 0.6^1.36 = 0.998.
          - {name: just within α = 1.36, expect: pass, values: {bending: 0.998}}
          - {name: over it, change: {column_bending.mdy: -305}, expect: query}
          - {name: one moment only, change: {column_bending.mdy: null}, expect: none}

format: 2
rules:
  column.set-back:
    parts:
      declared:
        examples:
          - {name: declared, given: {analysis_model: {set_back: yes}}, expect: none, raises: [column.axial-deformation]}
          - {name: nothing said, given: {analysis_model: {buffered: no}}, expect: none, raises: []}
      extent:
        given:
          storey: {storey: 1F, level: 1}
          column: [{storey: 1F, place: X1-Y1, x: 1000, y: 500}, {storey: 1F, place: X2-Y2, x: 9000, y: 6500}]
        examples:
          - {name: two columns, expect: none, derives: {plan_extent: {width_x: 8.00, width_y: 6.00}}}
          - {name: no coordinates, change: {column.x: null}, expect: none, derives: {plan_extent: []}}
          - {name: a penthouse, change: {storey.use: penthouse}, expect: none, derives: {plan_extent: []}}
      plan:
        given:
          plan_extent:
            - {storey: 1F, level: 1, width_x: 20, width_y: 20}
            - {storey: 2F, level: 2, width_x: 15, width_y: 20}
            - {storey: 3F, level: 3, width_x: 20, width_y: 15}
        examples:
          - {name: two narrow storeys, expect: none, raises: [column.axial-deformation]}
          - {name: only one, change: {plan_extent.2.width_x: 15.1}, expect: none, raises: []}
          - {name: the same level is not above, change: {plan_extent.2.level: 1}, expect: none, raises: []}
          - {name: a single frame in X, change: {plan_extent.width_x: 0}, expect: none, raises: []}
          - {name: a single frame in Y, change: {plan_extent.width_y: 0}, expect: none, raises: []}
  column.discontinued:
    given: {storey: {storey: 2F}, column: {storey: 2F, place: X2-Y1, supported: no}}
    examples:
      - name: on a beam
        expect: none
        raises: [column.axial-deformation]
        derives: {discontinued_columns: {columns: 1, example: X2-Y1}}
      - {name: not known to be, change: {column.supported: null}, expect: none, raises: []}
  column.tall-concrete:
    given: {route: {height: 45.1}}
    examples:
      - {name: over 45 m, expect: none, raises: [column.axial-deformation]}
      - {name: at 45 m, change: {route.height: 45}, expect: none, raises: []}
      - {name: declared steel, given: {declaration: {structure: S}}, expect: none, raises: []}
      - {name: steel storeys, given: {storey: {storey: 1F, structure: S}}, expect: none, raises: []}
      - name: steel in the Ds table
        given: {storey_ds: {storey: 1F, direction: X, structure: S}}
        expect: none
        raises: []
  column.axial-deformation:
    given: {analysis_model: {axial_lateral: yes, axial_vertical: yes, axial_joints: yes}}
    parts:
      lateral:
        examples:
          - {name: ignored under vertical load only, change: {analysis_model.axial_vertical: no}, expect: pass}
          - {name: ignored, change: {analysis_model.axial_lateral: no}, expect: query}
          - {name: not stated, change: {analysis_model.axial_lateral: null}, expect: unknown}
      set-back:
        given: {set_back: {evidence: set_back_plan}}
        examples:
          - {name: included, expect: pass}
          - {name: ignored, change: {analysis_model.axial_vertical: no}, expect: query}
          - name: a buffer between the parts
            change: {analysis_model.axial_vertical: no, analysis_model.buffered: yes}
            expect: pass
          - name: denied but in the plan
            change: {analysis_model.axial_vertical: no, analysis_model.set_back: no}
            expect: query
          - {name: no set-back, change: {set_back: null}, expect: none}
          - {name: nothing declared, change: {analysis_model: null}, expect: unknown}
      discontinued:
        given: {discontinued_columns: {storey: 2F, columns: 1, example: X2-Y1}}
        examples:
          - {name: included, expect: pass}
          - {name: ignored, change: {analysis_model.axial_vertical: no}, expect: query}
      joints:
        given: {tall_concrete: {height: 50}}
        examples:
          - {name: included, expect: pass}
          - {name: ignored, change: {analysis_model.axial_joints: no}, expect: query}
  column.continuity:
    parts:
      plan:
        given:
          storey: [{storey: 1F, level: 1}, {storey: 2F, level: 2}, {storey: 3F, level: 3}]
          grid_span:
            - {axis: X, start: X1, end: X2, span: 6000}
            - {axis: X, start: X2, end: X3, span: 5000}
            - {axis: Y, start: Y1, end: Y2, span: 7000}
          column:
            - {storey: 3F, place: X2-Y1}
            - {storey: 1F, place: X1-Y1}
            - {storey: 1F, place: X3-Y1}
            - {storey: 1F, place: X1-Y2}
            - {storey: 1F, place: X3-Y2}
        examples:
          - {name: nothing stands beneath it, expect: none, derives: {standing_column: {storey: 3F, place: X2-Y1}}}
          - name: over a column of two storeys
            change: {column.1.place: X1-Y1}
            expect: none
            derives: {standing_column: []}
          - name: stated to stand on a wall
            change: {column.1.supported: yes}
            expect: none
            derives: {standing_column: []}

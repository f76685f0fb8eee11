format: 2
rules:
  column.plan:
    parts:
      next:
        given: {grid_span: [{axis: X, start: X1, end: X2, span: 6000}, {axis: X, start: X2, end: X3, span: 4500}]}
        examples:
          - {name: spans add up, expect: none, derives: {grid_line: [{name: X1, at: 0}, {name: X3, at: 10500}]}}
          - name: a span is blank
            change: {grid_span.2.span: null}
            expect: none
            never_derives: {grid_line: {name: X3}}
      columns:
        given:
          grid_span: [{axis: X, start: X1, end: X2, span: 6000}, {axis: Y, start: Y1, end: Y2, span: 7500}]
          column: {storey: 1F, place: X2-Y2}
        examples:
          - {name: from the grid, expect: none, derives: {column_point: {x: 6000, y: 7500}}}
          - name: Y written first
            change: {column.place: Y2-X2}
            expect: none
            derives: {column_point: {x: 6000, y: 7500}}
          - name: its own coordinates
            change: {column.x: 6200, column.y: 7400}
            expect: none
            derives: {column_point: {x: 6200, y: 7400}}
          - {name: off the grid, change: {column.place: X9-Y2}, expect: none, derives: {column_point: []}}

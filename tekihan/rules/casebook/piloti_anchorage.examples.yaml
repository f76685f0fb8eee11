format: 2
rules:
  piloti.open-wall:
    given: {unsupported_wall: {storey: 1F, axis: X, wall_storey: 2F, place: Y1-X1-X2}}
    examples:
      - {name: a frame, expect: none, raises: [piloti.anchorage]}
      - {name: wall-type RC, given: {declaration: {structure: WRC}}, expect: none, raises: []}
  piloti.anchorage:
    given:
      column_anchorage:
        {storey: 1F, place: X1-Y1, size: D32, grade: SD390, fc: 42, hooked: no, length: 800, beam_depth: 800,
         upper_length: 800, transfer_checked: yes, narrows: no}
    examples:
      - {name: on every boundary, expect: pass, values: {needed: 800.0}}
      - {name: short, change: {column_anchorage.length: 795}, expect: fail}
      - {name: a shallow beam, change: {column_anchorage.beam_depth: 795}, expect: fail}
      - {name: upper bars short, change: {column_anchorage.upper_length: 795}, expect: fail}
      - name: upper bars hooked
        change: {column_anchorage.upper_length: 450, column_anchorage.upper_hooked: yes}
        expect: pass
        values: {upper_needed: 448.0}
      - name: thicker upper bars
        change: {column_anchorage.upper_size: D35}
        expect: fail
        values: {upper_needed: 875.0}
      - name: lightweight concrete
        given: {column_section: {storey: 1F, mark: C1, lightweight: yes}}
        change: {column_anchorage.mark: C1}
        expect: fail
        values: {needed: 1000.0}
      - {name: transfer not shown, change: {column_anchorage.transfer_checked: no}, expect: query}
      - name: narrows with no detail
        change: {column_anchorage.narrows: yes, column_anchorage.knee_detail: no}
        expect: query
      - name: narrows and detailed
        change: {column_anchorage.narrows: yes, column_anchorage.knee_detail: yes}
        expect: pass
      - {name: no length, change: {column_anchorage.length: null}, expect: unknown}
      # D35 in SD390 and Fc 42 needs 1.25 × 390 × 35 / 19.5 = 875.
      - name: the section has thicker bars than the check
        given:
          column_anchorage:
            {storey: 1F, place: X1-Y1, mark: C1, size: D32, grade: SD390, fc: 42, hooked: no, length: 874,
             beam_depth: 1000, upper_length: 800, transfer_checked: yes, narrows: no}
          column_section: {storey: 1F, mark: C1, bars_x: 4-D32, bars_y: 4-D35, grade: SD390, fc: 42}
        expect: query

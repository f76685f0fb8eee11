format: 2
rules:
  - id: piloti.open-wall
    clauses: [casebook-3.2.5]
    optional: true
    for: {w: unsupported_wall}
    with:
      storey: {kind: storey, same: [storey]}
      declared: declaration
      left: {kind: column, same: [storey], where: "column_joint(left.place) == end_joint(w.place, 'left')"}
      right: {kind: column, same: [storey], where: "column_joint(right.place) == end_joint(w.place, 'right')"}
    all: {rows: {kind: column_anchorage, same: [storey], optional: true}}
    when: possibly(first_known(storey.structure, declared.structure) in ['RC', 'SRC'])
    # Once the storey has an answer, each mark of column under the wall needs its own.
    raise:
      - {check: piloti.anchorage, subject: {kind: storey, storey: w.storey}}
      - check: piloti.anchorage
        when: count(rows) > 0 and known(left.mark)
        subject: {kind: column, storey: w.storey, mark: left.mark}
      - check: piloti.anchorage
        when: count(rows) > 0 and known(right.mark)
        subject: {kind: column, storey: w.storey, mark: right.mark}

  - id: piloti.anchorage
    clauses: [casebook-3.2.5, aij-rc-2018-17]
    optional: true
    for: {bar: column_anchorage}
    with:
      column: {kind: column, same: [storey, place]}
      section:
        kind: column_section
        same: [storey]
        where: section.mark == first_known(bar.mark, column.mark) and section.position == 'top'
    assume:
      section.lightweight: {value: "false", leans: neither, because: blank_means_no}
      bar.upper_size: {value: bar.size, leans: neither, because: blank_is_as_below}
      bar.upper_grade: {value: bar.grade, leans: neither, because: blank_is_as_below}
      bar.upper_hooked: {value: bar.hooked, leans: neither, because: blank_is_as_below}
    let:
      needed: >-
        anchorage_length(size_diameter(bar.size), yield_strength(bar.grade), bar.fc, bar.hooked, section.lightweight)
      upper_needed: >-
        anchorage_length(size_diameter(bar.upper_size), yield_strength(bar.upper_grade), bar.fc, bar.upper_hooked,
        section.lightweight)
      _drawn_size: max(bar_diameter(section.bars_x), bar_diameter(section.bars_y))
      _as_drawn: >-
        anchorage_length(_drawn_size, yield_strength(section.grade), section.fc, bar.hooked, section.lightweight)
    subject: {kind: column, storey: bar.storey, place: bar.place, mark: "first_known(bar.mark, column.mark)"}
    checks:
      - {require: bar.length >= needed, say: too_short}
      - {require: bar.beam_depth >= needed, say: beam_too_shallow, advice: deepen_the_beam}
      - {require: bar.upper_length >= upper_needed, say: upper_too_short, advice: measure_from_soffit}
      - when: surely(_as_drawn > needed and min(bar.length, bar.beam_depth) >= needed)
        require: min(bar.length, bar.beam_depth) >= _as_drawn
        else: query
        say: section_needs_more
      - {require: bar.transfer_checked, else: query, say: transfer_not_shown, advice: show_the_transfer}
      - {require: not bar.narrows or bar.knee_detail, else: query, say: no_knee_detail, advice: detail_as_knee}

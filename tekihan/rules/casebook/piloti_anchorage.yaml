format: 2
rules:
  - id: piloti.open-wall
    clauses: [casebook-3.2.5]
    optional: true
    for: {w: unsupported_wall}
    with: {storey: {kind: storey, same: [storey]}, declared: declaration}
    when: first_known(storey.structure, declared.structure, 'RC') in ['RC', 'SRC']
    raise: [{check: piloti.anchorage, subject: {kind: storey, storey: w.storey}}]

  - id: piloti.anchorage
    clauses: [casebook-3.2.5, aij-rc-2018-17]
    optional: true
    for: {bar: column_anchorage}
    with:
      column: {kind: column, same: [storey, place]}
      section: {kind: column_section, same: [storey], where: "section.mark == first_known(bar.mark, column.mark)"}
    let:
      _light: first_known(section.lightweight, false)
      needed: anchorage_length(size_diameter(bar.size), yield_strength(bar.grade), bar.fc, bar.hooked, _light)
      upper_needed: >-
        anchorage_length(size_diameter(first_known(bar.upper_size, bar.size)), yield_strength(first_known(bar.upper_grade, bar.grade)),
        bar.fc, first_known(bar.upper_hooked, bar.hooked), _light)
    subject: {kind: column, storey: bar.storey, place: bar.place, mark: bar.mark}
    checks:
      - require: bar.length >= needed
        say: bars_anchored_short
      - require: bar.beam_depth >= needed
        say: beam_above_deep
        advice: deepen_beam_shorten
      - require: bar.upper_length >= upper_needed
        say: upper_column_bars
        advice: measure_upper_bars
      - require: bar.transfer_checked
        else: query
        say: nothing_shows_wall
        advice: show_transfer_tension
      - require: not bar.narrows or bar.knee_detail
        else: query
        say: upper_column_much
        advice: detail_knee_joint

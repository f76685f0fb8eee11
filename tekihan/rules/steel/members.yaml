# Gives each steel member its section and F, from its own row or else from the list of sections.
format: 2
kinds:
  # The start is a beam's left end or a column's foot. A blank place stands for a mark that is placed nowhere.
  steel_member:
    title: {ja: 鉄骨部材, en: Steel member}
    fields:
      {role: text, storey: text, place: text, mark: text, axis: text, reported: text, grade: text,
       section: text, start_section: text, end_section: text, f: N/mm2, start_f: N/mm2, end_f: N/mm2,
       start_grade: text, end_grade: text}
  # One for each different section along a member.
  steel_cut:
    title: {ja: 鉄骨部材の断面, en: A section of a steel member}
    fields: {role: text, storey: text, place: text, mark: text, axis: text, reported: text, section: text, f: N/mm2}
rules:
  - id: steel.section
    clauses: [notice-2464, screening-policy]
    optional: true
    with:
      listed: {kind: steel_section, same: [storey, mark]}
      general: {kind: steel_section, same: [mark], where: general.storey == ''}
    assume:
      mark: {value: "''", leans: neither, because: blank_means_none}
    let:
      mark: m.mark
      grade: first_known(_own_grade, listed.grade, general.grade)
      stated_f: first_known(_own_f, listed.f_value, general.f_value)
      in_list: first_known(listed.section, general.section)
      _written: first_known(_own_section, in_list)
      _start: cases(known(_own_section), first_known(_own_start, _written), first_known(_listed_start, _written))
      _end: cases(known(_own_section), first_known(_own_end, _written), first_known(_listed_end, _written))
      _listed_start: first_known(listed.start_section, general.start_section)
      # A list that gives one end section for a beam (端部) means both ends.
      _listed_end: first_known(listed.end_section, general.end_section, cases(role == 'beam', _listed_start, _written))
      section: first_known(steel_name(_written, grade), _written)
      start_section: first_known(steel_name(_start, _start_grade), _start)
      end_section: first_known(steel_name(_end, _end_grade), _end)
      by_grade: steel_f(grade, steel_size(section, 'thickest'))
      f: first_known(min(by_grade, stated_f), by_grade, stated_f)
      start_f: first_known(steel_f(_start_grade, steel_size(start_section, 'thickest')), f)
      end_f: first_known(steel_f(_end_grade, steel_size(end_section, 'thickest')), f)
    subject: {kind: (role), storey: m.storey, place: place, mark: mark}
    checks:
      - when: known(stated_f) and known(by_grade)
        require: stated_f <= by_grade
        say: f_overstated
      - when: place != '' and known(_own_section) and known(in_list)
        require: same_steel_section(_own_section, in_list)
        else: query
        say: sections_differ
        advice: say_which_section
    derive:
      - {kind: steel_member, from: m, fields: {start_grade: _start_grade, end_grade: _end_grade}}
      - {kind: steel_cut, from: m}
      - {kind: steel_cut, from: m, fields: {section: start_section, f: start_f}}
      - {kind: steel_cut, from: m, fields: {section: end_section, f: end_f}}
    parts:
      column:
        for: {m: column}
        with: {own: {kind: steel_column, same: [storey, place]}}
        when: surely(m.structure == 'S') or (not known(m.structure) and known(first_known(listed.section, general.section)))
        let:
          {role: "'column'", place: m.place, axis: "''", reported: own.rank, _own_section: own.section,
           _own_start: own.start_section, _own_end: own.section, _own_grade: own.grade, _own_f: own.f_value,
           _start_grade: "first_known(own.start_grade, grade)", _end_grade: grade}
      beam:
        for: {m: beam}
        with: {own: {kind: steel_beam, same: [storey, place]}}
        when: surely(m.structure == 'S') or (not known(m.structure) and known(first_known(listed.section, general.section)))
        let:
          {role: "'beam'", place: m.place, axis: "first_known(m.axis, frame_direction(m.place))", reported: own.rank,
           _own_section: own.section, _own_start: own.start_section, _own_end: own.end_section, _own_grade: own.grade,
           _own_f: own.f_value, _start_grade: "first_known(own.start_grade, grade)",
           _end_grade: "first_known(own.end_grade, grade)"}
      brace:
        for: {m: brace}
        with: {own: {kind: steel_brace, same: [storey, place]}}
        let:
          {role: "'brace'", place: m.place, axis: frame_direction(m.place), reported: "''", _own_section: own.section,
           _own_start: own.section, _own_end: own.section, _own_grade: own.grade, _own_f: own.f_value,
           _start_grade: grade, _end_grade: grade}
      unplaced:
        for: {m: steel_section}
        all:
          columns: {kind: column, optional: true, where: surely(columns.mark == m.mark)}
          beams: {kind: beam, optional: true, where: surely(beams.mark == m.mark)}
          braces: {kind: brace, optional: true, where: surely(braces.mark == m.mark)}
        when: count(columns) + count(beams) + count(braces) == 0
        let:
          {role: m.role, place: "''", axis: "''", reported: "''", _own_section: m.section, _own_start: m.start_section,
           _own_end: _listed_end, _own_grade: m.grade, _own_f: m.f_value, _start_grade: grade, _end_grade: grade}

format: 2
rules:
  - id: steel.width-thickness
    clauses: [notice-1792-steel]
    optional: true
    let:
      _flange_part: cases(_shape != 'H', _shape, m.role == 'column', 'column_flange', 'beam_flange')
      _web_part: cases(_shape != 'H', _shape, m.role == 'column', 'column_web', 'beam_web')
      flange_rank: steel_plate_rank(_flange_part, flange, _f)
      web_rank: steel_plate_rank(_web_part, web, _f)
      rank: max(flange_rank, web_rank)
    parts:
      section:
        for: {m: steel_cut}
        join: m.role != 'brace'
        # A member that no table names a section for is left to the table that gives its plates, if there is one.
        all: {ranked: {kind: steel_rank, optional: true, same: [storey, place]}}
        when: known(m.section) or count(ranked) == 0
        let:
          {_shape: steel_shape(m.section), _f: m.f, flange: "width_thickness(m.section, 'flange')",
           web: "width_thickness(m.section, 'web')"}
        subject: {kind: m.role, storey: m.storey, place: m.place, mark: m.mark}
        checks:
          - when: surely(m.reported != '')
            require: m.reported >= rank
            say: rank_understated
        derive:
          - {kind: steel_section_rank, from: m, fields: {member: m.role}}
          - {kind: plate_rank, from: m}
      plates:
        for: {m: steel_rank}
        join: m.role != 'brace'
        when: known(m.depth) or known(m.rank)
        let:
          _shape: m.shape
          _f: first_known(m.f_value, steel_f(m.grade, first_known(max(m.web, m.flange), m.web)))
          flange: cases(m.shape == 'H', m.width / 2 / m.flange, web)
          web: cases(m.shape == 'H', m.depth - 2 * m.flange, m.depth) / m.web
        derive:
          # The reported rank of a column may be its beams', so it stands in only where the plates are not given.
          - kind: plate_rank
            from: m
            fields: {axis: "cases(m.role == 'beam', first_letter(m.direction), '')", rank: "first_known(rank, m.rank)"}
      table:
        for: {m: steel_plate_ratio}
        # The table lists a section once, under the floor where it is defined.
        with:
          here: {kind: steel_member, same: [role, storey, mark]}
          anywhere: {kind: steel_member, same: [role, mark]}
        let:
          _start: m.position in ['left', 'bottom']
          _end: m.position in ['right', 'top']
          _here: cases(_start, here.start_section, _end, here.end_section, here.section)
          _anywhere: cases(_start, anywhere.start_section, _end, anywhere.end_section, anywhere.section)
          section: first_known(_here, _anywhere)
          _shape: steel_shape(section)
          _f: first_known(cases(_start, here.start_f, _end, here.end_f, here.f), anywhere.f)
          flange: width_thickness(section, 'flange')
          web: width_thickness(section, 'web')
          _printed: max(m.flange_rank, m.web_rank)
        subject: {kind: m.role, storey: m.storey, mark: m.mark}
        checks:
          - when: known(section) and known(m.flange) and known(m.web)
            require: max(m.flange, m.web) >= max(flange, web) - 0.1 and min(m.flange, m.web) >= min(flange, web) - 0.1
            else: query
            say: ratio_understated
          - when: known(section) and known(_printed)
            require: _printed >= rank
            say: table_rank_understated
        derive:
          - kind: plate_rank
            when: not known(section)
            from: m
            fields: {place: "''", axis: "''", rank: _printed, flange: m.flange, web: m.web}
      route:
        for: {m: plate_rank}
        with:
          r: {kind: steel_route, same: [axis]}
          design: steel_design
          beam: {kind: steel_beam, same: [storey, place]}
        assume: {design.special_study: {value: "false", leans: neither, because: blank_means_no}}
        when: known(m.rank) or surely(r.route in ['1-2', '1-3', '2'])
        let:
          {rank: m.rank, flange: m.flange, web: m.web, flange_rank: m.rank, web_rank: m.rank, _flange_part: "''",
           _web_part: "''"}
        subject: {kind: m.role, storey: m.storey, place: m.place, mark: m.mark}
        checks:
          - when: possibly(r.route != '1-3')
            require: rank == 'FA' or r.route in ['1', '1-1', '3']
            fail_if: not surely(beam.pinned == 'both')
            clauses: [notice-1791, notice-593]
            say: route_needs_fa
            advice: thicken_or_change_route
            unless: [{clause: notice-1791-study, when: design.special_study, then: query, say: send_the_study}]
          - when: surely(r.route == '1-3')
            require: rank <= cases(m.role == 'column', 'FA', 'FC')
            clauses: [route-1-3]
            say: route_1_3_rank
            advice: thicken_or_change_route
kinds:
  plate_rank:
    title: {ja: 幅厚比による種別, en: Rank by width-thickness}
    fields: {role: text, storey: text, place: text, mark: text, axis: text, rank: text, flange: number, web: number}

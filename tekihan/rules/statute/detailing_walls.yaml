format: 2
kinds:
  detail_wall:
    title: {ja: 耐力壁とみられる壁の符号, en: A wall mark that is or may be a shear wall}
    fields: {storey: text, mark: text, certain: flag, wall_type: flag}
rules:
  - id: detail.wall
    clauses: [order-78-2]
    optional: true
    parts:
      scope:
        for: {s: wall_section}
        with: {storey: {kind: storey, same: [storey]}, declared: declaration}
        all:
          walls: {kind: wall, same: [storey, mark], optional: true}
          ranked: {kind: wall_rank, same: [storey, mark], optional: true}
        when: count(walls) == 0 or any(possibly(walls.shear_wall)) or count(ranked) > 0
        let:
          certain: any(surely(walls.shear_wall)) or count(ranked) > 0 or contains(s.mark, 'EW')
          wall_type: >-
            any(surely(walls.structure == 'WRC'))
            or surely(first_known(storey.structure, declared.structure) == 'WRC')
        derive:
          - {kind: detail_wall, fields: {storey: s.storey, mark: s.mark, certain: certain, wall_type: wall_type}}
          - {kind: detail_given, when: known(s.vertical_bars) or known(s.horizontal_bars), fields: {item: "'wall_mesh'"}}
          - {kind: detail_given, when: known(s.end_bars), fields: {item: "'wall_end_bars'"}}
          - {kind: detail_given, when: known(s.opening_bars), fields: {item: "'wall_opening_bars'"}}

      thickness:
        for: &bearing {s: wall_section, w: detail_wall}
        join: &same [w.storey == s.storey, w.mark == s.mark]
        subject: {kind: wall, storey: s.storey, mark: s.mark, item: "'detail_thickness'"}
        checks:
          - require: s.thickness >= 120 mm
            fail_if: w.certain
            say: wall_is_thin

      mesh:
        for: *bearing
        join: *same
        with:
          binding: detail_binding
          given: {kind: detail_given, where: given.item == 'wall_mesh'}
        all: {storeys: {kind: storey, optional: true, where: "possibly(storeys.use != 'penthouse')"}}
        let:
          # A storey that other tables merely name does not show that there are no more.
          _allowance: cases(count(storeys) == 1 and all(known(storeys.height)), 50 mm, 0 mm)
          _doubt: cases(count(storeys) > 1 or _allowance > 0, 0 mm, 50 mm)
          bar_size: min(hoop_diameter(s.vertical_bars), hoop_diameter(s.horizontal_bars))
          vertical_pitch: hoop_pitch(s.vertical_bars)
          horizontal_pitch: hoop_pitch(s.horizontal_bars)
          vertical_limit: cases(hoop_legs(s.vertical_bars) >= 2, 450 mm, 300 mm) + _allowance
          horizontal_limit: cases(hoop_legs(s.horizontal_bars) >= 2, 450 mm, 300 mm) + _allowance
        subject:
          kind: cases(found(given), 'wall', 'building')
          storey: cases(found(given), s.storey, '')
          mark: cases(found(given), s.mark, '')
          item: "'detail_mesh'"
        checks:
          - require: bar_size >= 9 mm
            fail_if: w.certain
            say: mesh_is_thin
          - require: vertical_pitch <= vertical_limit
            fail_if: w.certain and vertical_pitch > vertical_limit + _doubt
            say: vertical_bars_are_too_wide
          - require: horizontal_pitch <= horizontal_limit
            fail_if: w.certain and horizontal_pitch > horizontal_limit + _doubt
            say: horizontal_bars_are_too_wide
        unless: [{clause: order-36, when: not found(binding), then: query, say: route_3_waives_it}]

      opening-bars:
        for: {o: wall_opening, placed: wall, w: detail_wall}
        join: [placed.storey == o.storey, placed.place == o.place, w.storey == placed.storey, w.mark == placed.mark]
        with:
          s: {kind: wall_section, where: s.storey == w.storey and s.mark == w.mark}
          given: {kind: detail_given, where: given.item == 'wall_opening_bars'}
        when: possibly(placed.shear_wall)
        let:
          bar_size: thinnest_bar(first_known(o.bars, s.opening_bars))
          _named: found(given) or known(o.bars)
        subject:
          kind: cases(_named, 'wall', 'building')
          storey: cases(_named, o.storey, '')
          place: cases(_named, o.place, '')
          mark: cases(_named, w.mark, '')
          item: "'detail_opening_bars'"
        checks:
          - require: bar_size >= 12 mm
            fail_if: w.certain
            say: opening_bars_are_thin

      end-bars:
        for: *bearing
        join: *same
        with: {given: {kind: detail_given, where: given.item == 'wall_end_bars'}}
        when: w.wall_type
        let: {bar_size: thinnest_bar(s.end_bars)}
        subject:
          {kind: "cases(found(given), 'wall', 'building')", storey: "cases(found(given), s.storey, '')",
           mark: "cases(found(given), s.mark, '')", item: "'detail_end_bars'"}
        checks:
          - require: bar_size >= 12 mm
            fail_if: w.certain
            say: end_bars_are_thin

      lengths:
        for: {w: wall}
        derive:
          - {kind: detail_given, when: known(w.length), fields: {item: "'wall_length'"}}

      length:
        for: {w: detail_wall}
        with: {given: {kind: detail_given, where: given.item == 'wall_length'}}
        all: {walls: {kind: wall, same: [storey, mark], where: "possibly(walls.shear_wall)"}}
        when: w.wall_type and (not found(given) or count(walls) > 0)
        let: {wall_length: "min(first_known(walls.run_length, walls.length))"}
        subject:
          {kind: "cases(found(given), 'wall', 'building')", storey: "cases(found(given), w.storey, '')",
           mark: "cases(found(given), w.mark, '')", item: "'detail_length'"}
        checks:
          - require: wall_length >= 450 mm
            fail_if: w.certain
            say: wall_is_short

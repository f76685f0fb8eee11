format: 2
assume:
  column_section.shape: {value: "'rectangle'", leans: neither, because: blank_means_rectangle}
rules:
  - id: detail.column
    clauses: [order-77]
    parts:
      given:
        for: {s: column_section}
        derive:
          - {kind: detail_given, when: known(s.bars_x) or known(s.bar_count), fields: {item: "'column_bars'"}}
          - kind: detail_given
            when: known(s.hoops_x) or known(s.hoops_y) or known(s.hoop_pitch)
            fields: {item: "'column_hoops'"}

      bars:
        for: {s: column_section}
        with:
          binding: detail_binding
          given: {kind: detail_given, where: given.item == 'column_bars'}
          storey: {kind: storey, same: [storey]}
          declared: declaration
        # A row that holds only a check table's dt is no section.
        when: &listed >-
          known(s.dx) or known(s.dy) or known(s.bars_x) or known(s.bar_count) or known(s.hoops_x) or known(s.hoop_pitch)
        let:
          _src: &src surely(first_known(storey.structure, declared.structure) == 'SRC')
          _circle: s.shape == 'circle'
          main_bars: first_known(s.bar_count, cases(_circle, s.bar_count, perimeter_bar_count(s.bars_x, s.bars_y)))
          _one_bar: >-
            cases(_circle, first_known(size_area(s.bar_size), bar_area(s.bars_x) / bar_count(s.bars_x)),
            known(s.bar_size) and not known(s.bars_x), size_area(s.bar_size), mean_bar_area(s.bars_x, s.bars_y))
          pg [%]: main_bars * _one_bar / (s.dx * s.dy * cases(_circle, 0.7854, 1))
          # Without a total, inner layers cannot be counted, since two faces may share their bars.
          _all_counted: known(s.bar_count) or max(bar_layers(s.bars_x), bar_layers(s.bars_y)) == 1
        subject:
          {kind: "cases(found(given), 'column', 'building')", storey: "cases(found(given), s.storey, '')",
           mark: "cases(found(given), s.mark, '')", item: "'detail_bars'"}
        checks:
          - {require: main_bars >= 4, say: too_few_bars, advice: provide_four_bars}
          - require: pg >= 0.8 %
            fail_if: _all_counted
            say: pg_is_low
            unless:
              - &waiver {clause: order-36, when: not found(binding), then: query, say: route_3_waives_it}
              - {clause: order-79-4, when: _src, then: query, say: steel_counts_in_src}

      hoops:
        for: {s: column_section}
        with:
          binding: detail_binding
          given: {kind: detail_given, where: given.item == 'column_hoops'}
          storey: {kind: storey, same: [storey]}
          declared: declaration
        when: *listed
        bounds:
          thinnest: {least: 10 mm, most: 51 mm, because: any_main_bar}
        let:
          _src: *src
          _hoops_y: cases(s.shape == 'circle', first_known(s.hoops_y, s.hoops_x), s.hoops_y)
          hoop_size: >-
            first_known(min(hoop_diameter(s.hoops_x), hoop_diameter(_hoops_y)), size_diameter(s.hoop_size),
            hoop_diameter(s.hoops_x))
          pitch: first_known(max(hoop_pitch(s.hoops_x), hoop_pitch(_hoops_y)), s.hoop_pitch, hoop_pitch(s.hoops_x))
          thinnest: >-
            first_known(min(thinnest_bar(s.bars_x), thinnest_bar(s.bars_y)), size_diameter(s.bar_size),
            thinnest_bar(s.bars_x))
          pw_x [%]: statutory_hoop_ratio(s.hoops_x, s.dy)
          pw_y [%]: statutory_hoop_ratio(_hoops_y, s.dx)
          # With the legs not given, the perimeter hoop may suffice alone; if it does not, the ratio is unknown.
          least_pw [%]: first_known(min(pw_x, pw_y), perimeter_hoop_ratio(s.hoop_size, s.hoop_pitch, max(s.dx, s.dy)))
          _perimeter_suffices: not known(pw_x + pw_y) and surely(least_pw >= 0.2 %)
        subject:
          {kind: "cases(found(given), 'column', 'building')", storey: "cases(found(given), s.storey, '')",
           mark: "cases(found(given), s.mark, '')", item: "'detail_hoops'"}
        checks:
          - {require: hoop_size >= 6 mm, say: hoops_are_thin}
          - {require: pitch <= 100 mm, say: hoops_are_too_wide}
          - {when: known(thinnest) or pitch <= 100 mm, require: pitch <= 15 * thinnest, say: too_wide_for_the_bars}
          - when: not _perimeter_suffices
            require: pw_x >= 0.2 %
            say: pw_x_is_low
            unless: &not_for_src [{clause: order-79-4, when: _src, then: query, say: no_hoop_ratio_for_src}]
          - {when: not _perimeter_suffices, require: pw_y >= 0.2 %, say: pw_y_is_low, unless: *not_for_src}
        unless: [*waiver]

      lengths:
        optional: true
        for: {c: column}
        with: {storey: {kind: storey, same: [storey]}}
        derive:
          - kind: detail_given
            when: known(c.clear_height) or known(c.length) or known(storey.height)
            fields: {item: "'column_length'"}

      width:
        for: {s: column_section}
        with:
          given: {kind: detail_given, where: given.item == 'column_length'}
          storey: {kind: storey, same: [storey]}
          tall: {kind: tall_column, same: [storey]}
          upper: {kind: storey, where: upper.storey == tall.upper_storey}
        all:
          columns: {kind: column, same: [storey, mark]}
          placed: {kind: column, same: [storey], optional: true}
        bounds:
          unbraced: {least: 0 mm, most: _tallest, because: within_the_storey}
        when: [*listed, count(placed) == 0 or count(columns) > 0]
        let:
          least_width: min(s.dx, s.dy)
          unbraced: max(first_known(columns.clear_height, columns.length))
          _tallest: >-
            first_known(max(first_known(columns.clear_height, columns.length, _storeys)), _storeys)
          _storeys: cases(found(tall), storey.height + upper.height, storey.height)
          _named: found(given) or known(storey.height)
        subject:
          {kind: "cases(_named, 'column', 'building')", storey: "cases(_named, s.storey, '')",
           mark: "cases(_named, s.mark, '')", item: "'detail_width'"}
        # The proviso to item 5 waives it on any route, for a column that is calculated for buckling.
        checks: [{require: least_width >= unbraced / 15, else: query, say: too_slender, advice: show_buckling}]

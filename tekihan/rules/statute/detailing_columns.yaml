format: 2
rules:
  - id: detail.column
    clauses: [order-77]
    parts:
      given:
        for: {s: column_section}
        derive:
          - {kind: detail_given, when: known(s.bars_x) or known(s.bar_count), fields: {item: "'column_bars'"}}
          - {kind: detail_given, when: known(s.hoops_x) or known(s.hoops_y) or known(s.hoop_pitch), fields: {item: "'column_hoops'"}}
      bars:
        for: {s: column_section}
        with:
          binding: detail_binding
          given: {kind: detail_given, where: given.item == 'column_bars'}
        let:
          _circle: surely(s.shape == 'circle')
          main_bars: first_known(s.bar_count, cases(_circle, s.bar_count, perimeter_bar_count(s.bars_x, s.bars_y)))
          _one_bar: cases(_circle, first_known(size_area(s.bar_size), bar_area(s.bars_x) / bar_count(s.bars_x)), mean_bar_area(s.bars_x, s.bars_y))
          pg [%]: main_bars * _one_bar / (s.dx * s.dy * cases(_circle, 0.7854, 1))
          # Without a total, inner layers cannot be counted, since two faces may share their bars.
          _all_counted: known(s.bar_count) or max(bar_layers(s.bars_x), bar_layers(s.bars_y)) == 1
        subject: &section
          kind: cases(found(given), 'column', 'building')
          storey: cases(found(given), s.storey, '')
          mark: cases(found(given), s.mark, '')
          item: "'detail_bars'"
        checks:
          - require: main_bars >= 4
            say: there_main_bars
            advice: provide_least_main
          - require: pg >= 0.8 %
            fail_if: found(binding) and _all_counted
            say: main_bar_ratio
      hoops:
        for: {s: column_section}
        with:
          binding: detail_binding
          given: {kind: detail_given, where: given.item == 'column_hoops'}
        let:
          _circle: surely(s.shape == 'circle')
          _hoops_y: cases(_circle, first_known(s.hoops_y, s.hoops_x), s.hoops_y)
          hoop_size: first_known(min(hoop_diameter(s.hoops_x), hoop_diameter(_hoops_y)), size_diameter(s.hoop_size), hoop_diameter(s.hoops_x))
          pitch: first_known(max(hoop_pitch(s.hoops_x), hoop_pitch(_hoops_y)), s.hoop_pitch, hoop_pitch(s.hoops_x))
          thinnest: first_known(min(thinnest_bar(s.bars_x), thinnest_bar(s.bars_y)), size_diameter(s.bar_size), thinnest_bar(s.bars_x))
          pw_x [%]: statutory_hoop_ratio(s.hoops_x, s.dy)
          pw_y [%]: statutory_hoop_ratio(_hoops_y, s.dx)
          # With the legs not given, the perimeter hoop may suffice alone; if it does not, the ratio is unknown.
          least_pw [%]: first_known(min(pw_x, pw_y), perimeter_hoop_ratio(s.hoop_size, s.hoop_pitch, max(s.dx, s.dy)))
          _perimeter_suffices: not known(pw_x + pw_y) and surely(least_pw >= 0.2 %)
        subject: {<<: *section, item: "'detail_hoops'"}
        checks:
          - require: hoop_size >= 6 mm
            fail_if: found(binding)
            say: hoops_thinner_mm
          - require: pitch <= 100 mm
            fail_if: found(binding)
            say: hoop_pitch_over
          - when: known(thinnest)
            require: pitch <= 15 * thinnest
            fail_if: found(binding)
            say: hoop_pitch_over_times
          - when: not _perimeter_suffices
            require: pw_x >= 0.2 %
            fail_if: found(binding)
            say: hoop_ratio_under
          - when: not _perimeter_suffices
            require: pw_y >= 0.2 %
            fail_if: found(binding)
            say: hoop_ratio_under_2
      lengths:
        optional: true
        for: {c: column}
        derive:
          - {kind: detail_given, when: known(c.clear_height) or known(c.length), fields: {item: "'column_length'"}}
      width:
        for: {s: column_section}
        with:
          given: {kind: detail_given, where: given.item == 'column_length'}
        all:
          columns: {kind: column, same: [storey, mark]}
        when: not found(given) or count(columns) > 0
        let:
          least_width: min(s.dx, s.dy)
          unbraced: max(first_known(columns.clear_height, columns.length))
        subject: {<<: *section, item: "'detail_width'"}
        checks:
          - require: least_width >= unbraced / 15
            else: query
            say: least_width_under
            advice: enlarge_section_show

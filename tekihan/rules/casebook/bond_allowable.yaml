format: 2
clauses:
  notice-1450-bond:
    document: {ja: 平12建告第1450号, en: Notification 1450 of 2000}
    article: {ja: 許容付着応力度, en: allowable bond stress}
    verified: primary
rules:
  - id: bond.allowable
    clauses: [casebook-3.2.6, aij-rc-2018-16, notice-1450-bond]
    parts:
      beam:
        for: {s: bond_stress}
        with:
          section:
            kind: beam_section
            same: [storey, mark]
            where: section.position == cases(s.position in ['left', 'right'], s.position, 'center')
        let:
          _top: s.face == 'top'
          _face: cases(_top, 'top_face', 'bottom_face')
          _bars: first_known(s.bars, cases(_top, section.top_bars, section.bottom_bars))
          _fc: first_known(s.fc, section.fc)
          d: first_known(s.depth, section.depth) - cases(_top, section.top_dt, section.bottom_dt)
          fa_long: allowable_bond(_fc, _top, 'long')
          fa_short: allowable_bond(_fc, _top, 'short')
          _by_law: allowable_bond(_fc, _top, 'short_by_law')
          tau_long: flexural_bond_stress(s.ql, deformed_perimeter(_bars), d)
          tau_short: flexural_bond_stress(s.qd, deformed_perimeter(_bars), d)
          # σt is that of the governing case. Unless that is plainly short-term, it is held to the long-term limit.
          _long: not first_known(contains(s.case, 'E') or contains(s.case, 'W') or contains(s.case, 'S') or contains(s.case, '短期') or contains(s.case, '地震'), false)
          needed: bond_length_needed(s.sigma_t, deformed_diameter(_bars), 0.8 * cases(_long, fa_long, fa_short), d)
          _needed_by_law: bond_length_needed(s.sigma_t, deformed_diameter(_bars), 0.8 * _by_law, d)
          _length: first_known(s.bond_length, s.clear_length)
          # A program's own figure also counts the distance from the face to the section that it checks.
          _average_holds: first_known(_length >= max(needed, first_known(s.required_length, 0)), false)
        subject: {kind: beam, storey: s.storey, place: s.place, mark: s.mark}
        checks:
          # At a fixed end the long-term moment leaves the bottom bars in compression, so they alone never fail it.
          - when: (_top or known(s.ql)) and (first_known(tau_long <= fa_long, false) or not _average_holds)
            require: tau_long <= fa_long
            fail_if: _top or s.case in ['L', '長期']
            say: long_term_flexural
          - when: first_known(tau_short <= fa_short, false) or not _average_holds or (_long and not known(s.qd) and not known(s.required_length))
            require: tau_short <= fa_short
            fail_if: tau_short > _by_law and not first_known(_length >= _needed_by_law, false)
            say: short_term_flexural
          - when: _average_holds
            require: _length >= needed
            say: bond_length_under
      column:
        optional: true
        for: {c: column_check}
        when: known(c.bond_top) or known(c.bond_bottom)
        let:
          _given: max(first_known(c.bond_top, 0), first_known(c.bond_bottom, 0))
          bond_ratio: cases(_given > 1, _given, max(c.bond_top, c.bond_bottom))
        subject: {kind: column, storey: c.storey, place: c.place, mark: c.mark}
        checks:
          - require: bond_ratio <= 1
            else: query
            say: flexural_bond_ratio
      omitted:
        optional: true
        for: {options: bond_method}
        checks:
          - when: known(options.beam_allowable)
            require: options.beam_allowable
            say: allowable_bond_stress
          - when: known(options.column_allowable)
            require: options.column_allowable
            else: query
            say: allowable_bond_stress_columns

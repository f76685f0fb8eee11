format: 2
clauses:
  notice-1450-bond:
    document: {ja: 平12建告第1450号, en: Notification 1450 of 2000}
    article: {ja: 第1 (許容付着応力度), en: part 1 (allowable bond stress)}
    verified: primary
rules:
  - id: bond.allowable
    clauses: [casebook-3.2.6, aij-rc-2018-16, notice-1450-bond]
    parts:
      beam:
        for: {s: bond_stress}
        with:
          placed: {kind: beam, same: [storey, place]}
          section:
            kind: beam_section
            same: [storey, mark]
            where: >-
              section.position
              == cases(s.position in ['left', 'right'], section_end(s.position, surely(placed.mirrored)), 'center')
        assume:
          tau_long:
            {value: _printed_ratio * fa_long, leans: lenient, clause: program-output, because: printed_case_governs}
          tau_short:
            {value: _printed_ratio * fa_short, leans: lenient, clause: program-output, because: printed_case_governs}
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
          # A stress whose case is not plainly short-term is held to the long-term limit.
          _printed_ratio: abs(s.tau) / cases(surely(short_term_case(s.tau_case)), fa_short, fa_long)
          _long: not surely(short_term_case(s.case))
          needed: bond_length_needed(s.sigma_t, deformed_diameter(_bars), 0.8 * cases(_long, fa_long, fa_short), d)
          _needed_by_law: bond_length_needed(s.sigma_t, deformed_diameter(_bars), 0.8 * _by_law, d)
          _length: first_known(s.bond_length, s.clear_length)
          # A program's own figure also counts the distance from the face to the section that it checks.
          _most_needed: first_known(max(needed, s.required_length), needed, s.required_length)
          _average_holds: surely(_length >= _most_needed)
          _short_term_shown: not _long or known(s.qd) or known(s.required_length)
        subject: {kind: beam, storey: s.storey, place: s.place, mark: s.mark}
        checks:
          # At a fixed end the long-term moment leaves the bottom bars in compression, so they alone never fail it.
          - when: (_top or known(s.ql)) and (surely(tau_long <= fa_long) or not _average_holds)
            require: tau_long <= fa_long
            fail_if: _top or s.case in ['L', '長期']
            say: long_term_stress_over
          - when: surely(tau_short <= fa_short) or not (_average_holds and _short_term_shown)
            require: tau_short <= fa_short
            fail_if: tau_short > _by_law and not surely(_length >= _needed_by_law)
            say: short_term_stress_over
          - {when: _average_holds, require: _length >= _most_needed, say: too_short}
          # With a length printed, the mark is on that length alone, and either stress will do.
          - {when: surely(s.verdict == 'NG') and not known(s.required_length), else: query, say: marked_ng}

      column:
        optional: true
        for: {c: column_check}
        when: known(c.bond_top) or known(c.bond_bottom)
        let:
          _given: first_known(max(c.bond_top, c.bond_bottom), c.bond_top, c.bond_bottom)
          bond_ratio: cases(_given > 1, _given, max(c.bond_top, c.bond_bottom))
        subject: {kind: column, storey: c.storey, place: c.place, mark: c.mark}
        checks:
          - {require: bond_ratio <= 1, else: query, say: column_ratio_over}

      omitted:
        optional: true
        for: {options: bond_method}
        checks:
          - when: known(options.beam_allowable)
            require: options.beam_allowable
            say: beams_not_checked
          - when: known(options.column_allowable)
            require: options.column_allowable
            else: query
            say: columns_not_checked

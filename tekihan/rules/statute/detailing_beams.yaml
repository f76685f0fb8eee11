format: 2
rules:
  - id: detail.beam
    clauses: [order-78]
    parts:
      given:
        for: {s: beam_section}
        derive:
          - {kind: detail_given, when: known(s.top_bars) or known(s.bottom_bars), fields: {item: "'beam_bars'"}}
          - {kind: detail_given, when: known(s.stirrups) or known(s.stirrup_pitch), fields: {item: "'beam_stirrups'"}}
      bars:
        for: {s: beam_section}
        with:
          binding: detail_binding
          given: {kind: detail_given, where: given.item == 'beam_bars'}
        let:
          top_count: bar_count(s.top_bars)
          bottom_count: bar_count(s.bottom_bars)
        subject: &section
          kind: cases(found(given), 'beam', 'building')
          storey: cases(found(given), s.storey, '')
          mark: cases(found(given), s.mark, '')
          item: "'detail_bars'"
        checks:
          - require: min(top_count, bottom_count) > 0
            fail_if: found(binding)
            say: there_top_bottom
      stirrups:
        for: {s: beam_section}
        with:
          binding: detail_binding
          given: {kind: detail_given, where: given.item == 'beam_stirrups'}
        let:
          pitch: first_known(hoop_pitch(s.stirrups), s.stirrup_pitch)
        subject: {<<: *section, item: "'detail_stirrups'"}
        checks:
          - require: pitch <= 0.75 * s.depth
            fail_if: found(binding)
            say: stirrup_pitch_over

format: 2
rules:
  # No route waives this article, save at the joints of precast beams.
  - id: detail.beam
    clauses: [order-78]
    for: {s: beam_section}
    # A row that holds only a check table's dt is no section.
    when: >-
      known(s.b) or known(s.depth) or known(s.top_bars) or known(s.bottom_bars) or known(s.stirrups)
      or known(s.stirrup_pitch)
    parts:
      given:
        derive:
          - {kind: detail_given, when: known(s.top_bars) or known(s.bottom_bars), fields: {item: "'beam_bars'"}}
          - {kind: detail_given, when: known(s.stirrups) or known(s.stirrup_pitch), fields: {item: "'beam_stirrups'"}}

      bars:
        with: {given: {kind: detail_given, where: given.item == 'beam_bars'}}
        let:
          top_count: bar_count(s.top_bars)
          bottom_count: bar_count(s.bottom_bars)
        subject:
          {kind: "cases(found(given), 'beam', 'building')", storey: "cases(found(given), s.storey, '')",
           mark: "cases(found(given), s.mark, '')", item: "'detail_bars'"}
        checks: [{require: top_count > 0 and bottom_count > 0, say: not_doubly_reinforced}]

      stirrups:
        with: {given: {kind: detail_given, where: given.item == 'beam_stirrups'}}
        let:
          pitch: first_known(hoop_pitch(s.stirrups), s.stirrup_pitch)
        subject:
          {kind: "cases(found(given), 'beam', 'building')", storey: "cases(found(given), s.storey, '')",
           mark: "cases(found(given), s.mark, '')", item: "'detail_stirrups'"}
        checks: [{require: pitch <= 0.75 * s.depth, say: stirrups_are_too_wide}]

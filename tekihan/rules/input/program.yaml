format: 2
kinds:
  program_note:
    title: {ja: 質疑にしない注意メッセージ, en: Caution that is only noted}
    fields: {code: text, message: text}
tables:
  message_topic:
    title: {ja: SS7 のメッセージと、その部材を示す検討項目, en: SS7's messages and the rules that name their members}
    clauses: [program-output]
    inputs: {code: text}  # as the list prints it, or a card
    rows:
      - ["W0604, 604, W0605, 605", member.ratio]
      - ["W0610, 610", member.deflection]
      - ["C0607, 607", bond.rc2018]
      - ["C0614, 614", member.min-steel]
      - ["C0676, 676", steel.lateral-bracing]
      - ["W0759, 759", steel.base]
      - ["C1114, C1115", fd.member]
      - ["C1022, C1023", program.typed-in]
      - [C1321, pile.head-moment]
      - [C0427, model.diaphragm]
      - [otherwise, unlisted]
rules:
  - id: program.message
    clauses: [program-output]
    let:
      _topic: message_topic(m.code)
      _unmet: >-
        contains(m.message, '満たして') or contains(m.message, '満足し') or contains(m.message, '超え')
        or contains(m.message, '不足') or contains(m.message, '下回')
    parts:
      listed:
        for: {m: program_message}
        all: {cards: {kind: card_message, same: [message], optional: true}}
        let:
          letter: first_letter(m.code)
          _asked: letter != 'C' or _topic != 'unlisted' or _unmet
          _on_cards: _topic == 'unlisted' and count(cards) > 0  # it is then asked on those members
        subject: {kind: building, item: m.code}
        checks:
          - {when: "letter in ['X', 'N']", else: fail, say: program_reports, advice: remove_the_cause}
          - {when: "_asked and not _on_cards and not (letter in ['X', 'N'])", else: query, say: program_reports}
        derive:
          - {kind: program_note, from: m, when: not _asked and not _on_cards}
          - kind: same_cause
            when: _topic != 'unlisted'
            fields: {rule: "'program.message'", storey: "''", place: "''", mark: "''", item: m.code, under: _topic}
      under-a-card:
        optional: true
        for: {m: card_message}
        subject: {kind: m.role, storey: m.storey, place: m.place, mark: m.mark, item: m.code}
        checks:
          - {when: "surely(m.level == 'error')", else: fail, say: card_reports, advice: remove_the_cause}
          - {when: "possibly(m.level != 'error')", else: query, say: card_reports, advice: comment_on_member}
        derive:
          - kind: same_cause
            when: _topic != 'unlisted'
            fields: {rule: "'program.message'", storey: "''", place: "''", mark: "''", item: m.code, under: _topic}

  - id: program.typed-in
    clauses: [program-output]
    parts:
      message:
        for: {m: program_message}
        all: {named: {kind: shear_end, where: surely(named.typed_in), optional: true}}
        let:
          _of_strength: contains(m.message, '耐力') and count(named) == 0  # else the members are named below
        when: >-
          contains(m.message, '直接入力') and (contains(m.message, '剛') or _of_strength
          or contains(m.message, '種別') or contains(m.message, 'Ds'))
        subject: {kind: building, item: m.code}
        checks: [{else: query, say: reports_typing, advice: name_and_justify}]
      listing:
        optional: true
        for: {m: typed_entry}
        all:
          entries: {kind: typed_entry, same: [section]}
          told:
            kind: program_message
            where: contains(told.message, '直接入力') and (contains(told.message, '種別') or contains(told.message, 'Ds'))
            optional: true
        when: count(told) == 0
        subject: {kind: building, item: m.section}
        checks: [{else: query, say: listing_overrides}]
      strength:
        optional: true
        for: {e: shear_end}
        when: e.typed_in
        subject: {kind: e.member, storey: e.storey, place: e.place, mark: e.mark}
        checks: [{else: query, say: shear_strength_typed}]
      beam-rank:
        optional: true
        for: {m: beam_rank}
        when: &typed surely(m.typed_in)  # a blank is the lack of a star
        subject: {kind: beam, storey: m.storey, place: m.place, mark: m.mark}
        checks: &rank [{else: query, say: rank_typed}]
      column-rank:
        optional: true
        for: {m: column_rank}
        when: *typed
        subject: {kind: column, storey: m.storey, place: m.place, mark: m.mark}
        checks: *rank
      wall-rank:
        optional: true
        for: {m: wall_rank}
        when: *typed
        subject: {kind: wall, storey: m.storey, place: m.place, mark: m.mark}
        checks: *rank
      group-rank:
        optional: true
        for: {m: group_strength}
        when: *typed
        subject: &storey {kind: storey, storey: m.storey, direction: m.direction}
        checks: *rank
      ds:
        optional: true
        for: {m: storey_ds}
        when: *typed
        subject: *storey
        checks: [{else: query, say: ds_group_rank}]
      capacity:
        optional: true
        for: {m: storey_capacity}
        when: *typed
        subject: *storey
        checks: [{else: query, say: ds_fes_qud}]
      period:
        optional: true
        for: {m: seismic_factors}
        when: *typed
        subject: {kind: building, direction: m.axis}
        checks: [{else: query, say: rt_typed}]
      shear-coefficient:
        optional: true
        for: {m: seismic_storey}
        when: *typed
        subject: {kind: storey, storey: m.storey, direction: m.axis}
        checks: [{else: query, say: ai_ci_typed}]

format: 2
rules:
  - id: program.message
    clauses: [program-output]
    for: {m: program_message}
    let: {letter: first_letter(m.code)}
    subject: {kind: building, item: m.code}
    checks:
      - require: letter == 'C'
        fail_if: letter in ['X', 'N']
        say: program_reports

  - id: program.typed-in
    clauses: [program-output]
    parts:
      message:
        for: {m: program_message}
        when: >-
          contains(m.message, '直接入力') and (contains(m.message, '剛') or contains(m.message, '耐力')
          or contains(m.message, '種別') or contains(m.message, 'Ds'))
        subject: {kind: building, item: m.code}
        checks: [{else: query, say: program_reports_2}]
      strength:
        optional: true
        for: {e: shear_end}
        when: e.typed_in
        subject: {kind: e.member, storey: e.storey, place: e.place, mark: e.mark}
        checks: [{else: query, say: shear_strength_typed}]
      beam-rank:
        optional: true
        for: {m: beam_rank}
        when: &typed "first_known(m.typed_in, false)"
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

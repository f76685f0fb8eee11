format: 2
settings:
  ratio_slack:
    title: {ja: 検定比の再計算で許す差 (これに 1 % を加える), en: "Slack on a recomputed ratio, besides 1 % of it"}
    default: 0.015
    ours: true
kinds:
  typed_strength:
    title: {ja: 耐力を直接入力した部材, en: A member whose strength is typed in}
    fields: {role: text, storey: text, place: text, mark: text, direction: text}
  outside_member:
    title: {ja: 別途設計と見られる部材, en: A member that seems to be designed elsewhere}
    fields: {role: text, storey: text, place: text, mark: text}
rules:
  - id: member.ratio-check
    clauses: [order-82, screening-policy]
    with:
      listed:
        {kind: member_ratio, same: [storey, place], where: "possibly(listed.mark == c.mark) and listed.load == ''"}
    let:
      far_end: "true"
      _printed_elsewhere: "false"
      _refuted: surely(printed < ratio * 0.99 - setting.ratio_slack)
      _ours: ratio if _refuted or not known(printed) else min(ratio, printed)
    subject: {kind: (role), storey: c.storey, place: c.place, mark: c.mark}
    checks:
      - when: far_end and (known(printed) or _printed_elsewhere)
        require: printed >= ratio
        tolerance: 0.01 * ratio + setting.ratio_slack
        else: query
        say: printed_too_low
    derive:
      # A ratio that was only partly recomputed goes too, so that member.ratio names what was left out.
      - kind: recomputed_ratio
        from: c
        when: known(ratio) and (_refuted or not known(printed) or (_partly and printed <= 1))
        fields: {ratio: _ours}
      - kind: same_cause
        from: c
        when: _refuted and ratio > 1
        fields: {rule: "'member.ratio-check'", mark: "''", item: "''", under: "'member.ratio'"}
    parts:
      beam-bending:
        for: {c: beam_check}
        with: &far
          far:
            kind: beam_check
            same: [storey, place]
            where: far.position in ['left', 'right'] and far.position != c.position
        when: known(c.mal) or known(c.mas_top) or known(c.mas_bottom) or known(c.bending_ratio)
        let:
          role: "'beam'"
          check: "'bending'"
          section_at: c.position
          printed: first_known(c.bending_ratio, listed.bending)
          long_term: abs(c.ml / c.mal) if c.ml != 0 else 0
          top: abs(c.ms_top / c.mas_top) if c.ms_top != 0 else 0
          bottom: abs(c.ms_bottom / c.mas_bottom) if c.ms_bottom != 0 else 0
          ratio: max(long_term, top, bottom)
          far_end: far.place == c.place
          _printed_elsewhere: known(far.bending_ratio)
          _partly: >-
            known(c.ml) != known(c.mal) or known(c.ms_top) != known(c.mas_top)
            or known(c.ms_bottom) != known(c.mas_bottom)
        assume:
          c.ml: &none {value: "0", leans: neither, because: blank_means_none}
          c.ms_top: *none
          c.ms_bottom: *none
          long_term: &skipped {value: "0", leans: lenient, clause: screening-policy, because: no_allowable}
          top: *skipped
          bottom: *skipped
          far_end: &unseen {value: "true", leans: lenient, clause: screening-policy, because: only_what_is_given}
      beam-shear:
        for: {c: beam_check}
        with: *far
        when: known(c.qal) or known(c.qas) or known(c.shear_ratio)
        let:
          role: "'beam'"
          check: "'shear'"
          section_at: c.position
          printed: first_known(c.shear_ratio, listed.shear)
          long_term: &long abs(c.ql / c.qal) if c.ql != 0 else 0
          short_term: &short abs(c.qd / c.qas) if c.qd != 0 else 0
          ratio: max(long_term, short_term)
          far_end: far.place == c.place
          _printed_elsewhere: known(far.shear_ratio)
          _partly: &partly known(c.ql) != known(c.qal) or known(c.qd) != known(c.qas)
        assume: {c.ql: *none, c.qd: *none, long_term: *skipped, short_term: *skipped, far_end: *unseen}
      column-shear:
        for: {c: column_check}
        when: known(c.qal) or known(c.qas) or known(c.shear_ratio)
        let:
          role: "'column'"
          check: "'shear'"
          section_at: c.axis
          printed: first_known(c.shear_ratio, listed.shear)
          long_term: *long
          short_term: *short
          ratio: max(long_term, short_term)
          _partly: *partly
        assume: {c.ql: *none, c.qd: *none, long_term: *skipped, short_term: *skipped}
      wall-shear:
        optional: true
        for: {c: wall_check}
        when: known(c.qal) or known(c.qas)
        let:
          role: "'wall'"
          check: "'shear'"
          section_at: "'wall'"
          printed: listed.shear
          long_term: *long
          short_term: *short
          ratio: max(long_term, short_term)
          _partly: *partly
        assume: {c.ql: *none, c.qd: *none, long_term: *skipped, short_term: *skipped}
      column-bending:
        optional: true
        for: {c: column_bending}
        with: {section: {kind: column_section, same: [storey, mark]}}
        when: known(c.mdx) or known(c.mdy)
        assume: {c.mdx: *none, c.mdy: *none}
        let:
          role: "'column'"
          check: "'bending'"
          section_at: c.case
          printed: first_known(c.ratio, listed.bending)
          _partly: "false"
          _x: abs(c.mdx / c.allowable_x) if c.mdx != 0 else 0
          _y: abs(c.mdy / c.allowable_y) if c.mdy != 0 else 0
          # With no section list, a card whose ratio is the sum of squares is taken at its word as a circle.
          _circle: >-
            surely(section.shape == 'circle') or (not found(section) and c.allowable_x == c.allowable_y
            and surely(abs(printed - _x^2 - _y^2) <= 2 * setting.ratio_slack))
          ratio: _x^2 + _y^2 if surely(_circle) else _x + _y

  - id: member.min-steel
    clauses: [aij-rc-least-steel]
    parts:
      card:
        for: {c: beam_check}
        with:
          placed: {kind: beam, same: [storey, place]}
          s:
            kind: beam_section
            same: [storey, mark]
            where: s.position == section_end(c.position, surely(placed.mirrored))
          far:
            kind: beam_check
            same: [storey, place]
            where: far.position in ['left', 'right'] and far.position != c.position
        when: known(c.mal) or (known(c.ml) and known(c.at_top))
        assume: {far_end: *unseen}
        let:
          ratio: abs(c.ml / c.mal)
          b: first_known(c.b, s.b)
          far_end: far.place == c.place
          _top: c.ml >= 0
          at: first_known(c.at_top, bar_area(s.top_bars)) if _top else first_known(c.at_bottom, bar_area(s.bottom_bars))
          _dt: first_known(c.dt_top, s.top_dt) if _top else first_known(c.dt_bottom, s.bottom_dt)
          least: 0.004 * b * (first_known(c.depth, s.depth) - _dt)
          needed: min(least, 4/3 * ratio * at)
          pw [%]: first_known(c.pw, hoop_ratio(s.stirrups, b))
        subject: {kind: beam, storey: c.storey, place: c.place, mark: c.mark}
        checks:
          - when: far_end and (possibly(ratio > 3/4) or known(needed))
            require: at >= needed
            else: query
            say: tension_steel_short
          - when: known(pw) or c.position in ['left', 'right']
            require: pw >= 0.2 %
            else: query
            say: stirrups_few
            advice: add_stirrups
      section:
        optional: true
        for: {s: beam_section}
        all: {c: {kind: beam_check, same: [storey, mark], optional: true}}
        let: {"pw [%]": "hoop_ratio(s.stirrups, s.b)"}
        when: surely(pw < 0.2 %) and not surely(any(c.pw < 0.2 % or (known(c.ml) and known(c.mal) and not known(c.pw))))
        subject: {kind: beam, storey: s.storey, mark: s.mark}
        checks: [{else: query, say: stirrups_few, advice: add_stirrups}]
        derive:
          - kind: same_cause
            from: s
            when: surely(yield_strength(s.stirrup_grade) > 390 N/mm2)
            fields: {rule: "'member.min-steel'", place: "''", item: "''", under: "'sabtec.hoop-ratio'"}

  - id: member.typed-strengths
    clauses: [program-output]
    optional: true
    parts:
      typed:
        for: {e: shear_end}
        when: surely(e.typed_in)
        derive: [{kind: typed_strength, from: e, fields: {role: e.member}}]
      overstressed:
        for: {t: typed_strength, o: overstressed}
        join: o.role == t.role and o.storey == t.storey and o.place == t.place
        derive: [{kind: outside_member, from: t}]

  - id: member.outside-design
    clauses: [screening-policy]
    optional: true
    parts:
      mark:
        for: {o: outside_member}
        all:
          m: {kind: outside_member, same: [mark]}
          said: {kind: explained, where: "said.topic == 'outside_design' and said.target in ['', o.mark]"}
        when: known(o.mark)
        let: {members: count(m), storeys: list(m.storey)}
        subject: {kind: mark, mark: o.mark}
        checks: [{require: count(said) > 0, else: query, say: designed_elsewhere}]
      causes:
        for: {t: typed_strength}
        all:
          o: {kind: outside_member, where: surely(o.mark == t.mark)}
          said: {kind: explained, where: "said.topic == 'outside_design' and surely(said.target in ['', t.mark])"}
        when: count(o) > 0 and count(said) == 0
        let: {item: "''", under: "'member.outside-design'"}
        derive:
          - {kind: same_cause, from: t, fields: {rule: "'member.ratio'"}}
          - {kind: same_cause, from: t, fields: {rule: "'member.deflection'"}}
          - {kind: same_cause, from: t, fields: {rule: "'program.typed-in'"}}
      messages:
        for: {p: program_message}
        all:
          t: typed_strength
          o: outside_member
          said: {kind: explained, where: "said.topic == 'outside_design'"}
        let: {_marks: list(o.mark), storey: "''", place: "''", mark: "''", under: "'member.outside-design'"}
        when:
          - contains(p.message, '耐力') and contains(p.message, '直接入力')
          - count(o) > 0 and count(said) == 0 and surely(list(t.mark) == _marks)
        derive: [{kind: same_cause, from: p, fields: {rule: "'program.typed-in'", item: p.code}}]

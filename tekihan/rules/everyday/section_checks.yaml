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
    let: {_refuted: surely(printed < ratio * 0.99 - setting.ratio_slack)}
    subject: {kind: (role), storey: c.storey, place: c.place, mark: c.mark}
    checks:
      - when: known(printed)
        require: printed >= ratio
        tolerance: 0.01 * ratio + setting.ratio_slack
        else: query
        say: printed_too_low
    derive:
      - {kind: recomputed_ratio, from: c, when: _refuted or (known(ratio) and not known(printed))}
      - kind: same_cause
        from: c
        when: _refuted and ratio > 1
        fields: {rule: "'member.ratio-check'", mark: "''", item: "''", under: "'member.ratio'"}
    parts:
      beam-bending:
        for: {c: beam_check}
        when: known(c.mal) or known(c.mas_top) or known(c.mas_bottom) or known(c.bending_ratio)
        assume:
          c.ml: {value: "0", leans: neither, because: blank_means_none}
          c.ms_top: {value: "0", leans: neither, because: blank_means_none}
          c.ms_bottom: {value: "0", leans: neither, because: blank_means_none}
        let:
          role: "'beam'"
          check: "'bending'"
          section_at: c.position
          printed: first_known(c.bending_ratio, listed.bending)
          ratio: >-
            max(abs(c.ml / c.mal) if c.ml != 0 else 0, abs(c.ms_top / c.mas_top) if c.ms_top != 0 else 0,
            abs(c.ms_bottom / c.mas_bottom) if c.ms_bottom != 0 else 0)
      beam-shear:
        for: {c: beam_check}
        when: known(c.qal) or known(c.qas) or known(c.shear_ratio)
        assume: &shears
          c.ql: {value: "0", leans: neither, because: blank_means_none}
          c.qd: {value: "0", leans: neither, because: blank_means_none}
        let:
          role: "'beam'"
          check: "'shear'"
          section_at: c.position
          printed: first_known(c.shear_ratio, listed.shear)
          ratio: &shear max(abs(c.ql / c.qal) if c.ql != 0 else 0, abs(c.qd / c.qas) if c.qd != 0 else 0)
      column-shear:
        for: {c: column_check}
        when: known(c.qal) or known(c.qas) or known(c.shear_ratio)
        assume: *shears
        let:
          role: "'column'"
          check: "'shear'"
          section_at: c.axis
          printed: first_known(c.shear_ratio, listed.shear)
          ratio: *shear
      wall-shear:
        optional: true
        for: {c: wall_check}
        when: known(c.qal) or known(c.qas)
        assume: *shears
        let: {role: "'wall'", check: "'shear'", section_at: "'wall'", printed: listed.shear, ratio: *shear}
      column-bending:
        optional: true
        for: {c: column_bending}
        with: {section: {kind: column_section, same: [storey, mark]}}
        when: known(c.mdx) or known(c.mdy)
        assume:
          c.mdx: {value: "0", leans: neither, because: blank_means_none}
          c.mdy: {value: "0", leans: neither, because: blank_means_none}
        let:
          role: "'column'"
          check: "'bending'"
          section_at: c.case
          printed: first_known(c.ratio, listed.bending)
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
        with: {s: {kind: beam_section, same: [storey, mark], where: s.position == c.position}}
        when: known(c.ml) and known(c.mal)
        let:
          ratio: abs(c.ml / c.mal)
          b: first_known(c.b, s.b)
          _top: c.ml >= 0
          at: first_known(c.at_top, bar_area(s.top_bars)) if _top else first_known(c.at_bottom, bar_area(s.bottom_bars))
          _dt: first_known(c.dt_top, s.top_dt) if _top else first_known(c.dt_bottom, s.bottom_dt)
          least: 0.004 * b * (first_known(c.depth, s.depth) - _dt)
          needed: min(least, 4/3 * ratio * at)
          pw [%]: first_known(c.pw, hoop_ratio(s.stirrups, b))
        subject: {kind: beam, storey: c.storey, place: c.place, mark: c.mark}
        checks:
          - {when: possibly(ratio > 3/4) or known(needed), require: at >= needed, else: query, say: tension_steel_short}
          - {when: known(pw), require: pw >= 0.2 %, else: query, say: stirrups_few, advice: add_stirrups}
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

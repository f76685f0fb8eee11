format: 2
settings:
  qun_pattern_likeness:
    title:
      ja: Qun 分布とみなす Qu/Qun の階ごとのばらつき
      en: Spread of Qu/Qun over the storeys that suggests a Qun pattern
    default: 1
    unit: "%"
    ours: true
  ai_pattern_unlikeness:
    title:
      ja: Ai 分布でないとみなす Qu/Qud の階ごとのばらつき
      en: Spread of Qu/Qud over the storeys that rules out the Ai pattern
    default: 5
    unit: "%"
    ours: true
kinds:
  storey_mechanism:
    title: {ja: Ai分布での階の崩壊状況, en: A storey's state under the Ai pattern}
    fields: {storey: text, direction: text, level: number, state: text}
assume:
  storey_load_pattern.special_study: {value: "false", leans: neither, because: blank_means_no}
rules:
  - id: pushover.distribution
    clauses: [casebook-3.2.1, notice-594-4-2]
    optional: true
    parts:
      declared:
        for: {d: declaration}
        all: {explained: {kind: storey_load_pattern, optional: true}}
        when: known(d.load_pattern)
        checks:
          - {require: d.load_pattern != 'qun' or count(explained) > 0, else: query, say: qun_is_not_explained}
          - {require: d.load_pattern != 'other', else: query, say: neither_ai_nor_qun, advice: use_ai_or_show_basis}
        raise: [{check: pushover.distribution, part: storey, when: d.load_pattern == 'qun'}]

      options:
        for: {o: force_pattern}
        with: {declared: declaration}
        checks:
          - {when: surely(not o.follows_ai or not o.unchanged_for_ds), else: query, say: ds_pattern_is_changed,
             advice: fix_ds_under_ai}
          - {when: surely(not o.unchanged_for_qu) and possibly(declared.load_pattern == 'ai'), else: query,
             say: qu_pattern_is_changed, advice: use_ai_or_show_basis}

      apparent:
        for: {s: storey_capacity}
        with: {declared: declaration}
        all:
          storeys: {kind: storey_capacity, same: [direction], where: known(storeys.qu / storeys.qun / storeys.qud)}
          explained:
            {kind: storey_load_pattern, same: [direction], optional: true, where: surely(explained.qu_pattern == 'qun')}
        let:
          qun_spread [%]: max(storeys.qu / storeys.qun) / min(storeys.qu / storeys.qun) - 1
          ai_spread [%]: max(storeys.qu / storeys.qud) / min(storeys.qu / storeys.qud) - 1
        when:
          - surely(s.storey == min(storeys.storey)) and possibly(declared.load_pattern == 'ai') and count(explained) == 0
          - surely(qun_spread <= setting.qun_pattern_likeness and ai_spread >= setting.ai_pattern_unlikeness)
        subject: {kind: building, direction: s.direction}
        checks: [{else: query, say: looks_like_qun}]
        raise: [{check: pushover.distribution, part: storey}]

      # Once the pattern is declared or explained anywhere, every storey needs its row.
      every-storey:
        for: {s: ds_case}
        with: {declared: declaration}
        all: {explained: {kind: storey_load_pattern, optional: true}}
        when: any(surely(explained.qu_pattern == 'qun' or declared.load_pattern == 'qun'))
        raise:
          - {check: pushover.distribution, part: storey, subject: {kind: storey, storey: s.storey, direction: s.direction}}

      order:
        for: {p: storey_load_pattern}
        with: {storey: {kind: storey, same: [storey]}}
        when: known(p.state)
        derive: [{kind: storey_mechanism, from: p, fields: {level: storey.level}}]

      storey:
        for: {p: storey_load_pattern}
        with:
          storey: {kind: storey, same: [storey]}
          terms: {kind: ds_terms, same: [storey, direction]}
          declared: {kind: storey_declaration, same: [storey, direction]}
        all:
          others: {kind: storey_mechanism, same: [direction]}
          failed:
            {kind: group_member, same: [storey, direction], where: surely(failed.letter == 'D' and failed.group == 'wall')}
        let:
          _qun: p.qu_pattern == 'qun'
          ds: terms.reported
          # Without βu or the structure, only a Ds under all that they allow fails.
          _largest: ds_by_structure(terms.structure, 'D', cases(surely(terms.structure == 'S'), 'C', 'D'), terms.beta_u)
          largest_ds: highest(_largest)
          _partial: any(others.state in ['collapsing', 'uncollapsed'])
          _whole: _qun and p.state in ['overall', 'confirmed']
          _uncollapsed: _qun and p.state == 'uncollapsed'
        subject: {kind: storey, storey: p.storey, direction: p.direction}
        checks:
          - {require: p.ds_pattern == 'ai', say: ds_is_under_qun, advice: fix_ds_under_ai}
          - {require: not _qun or p.state != 'collapsing', say: collapsing_storey, advice: take_qu_under_ai}
          - when: _qun and p.state != 'collapsing' and surely(declared.local_collapse)
            else: query
            say: collapses_without_fd
            advice: take_qu_under_ai
          - {when: _qun and p.state == 'overall', require: not _partial, else: query, say: not_overall}
          - {when: _whole, require: count(failed) == 0, else: query, say: a_wall_is_brittle}
          - when: _uncollapsed and not p.special_study
            require: ds >= largest_ds
            fail_if: ds < lowest(_largest)
            say: ds_is_not_the_largest
            advice: meet_a_condition
          - when: _uncollapsed and not p.special_study and ds >= largest_ds
            require: any(others.state != 'uncollapsed' and others.level > storey.level)
            else: query
            say: no_mechanism_above
          - {when: _uncollapsed and p.special_study, else: query, say: rests_on_a_study, advice: send_the_study}
        derive:
          - kind: doubtful_qu
            from: p
            when: status == 'fail' and surely(_qun)
            fields: {cause: "'forbidden_pattern'"}

format: 2
settings:
  qun_pattern_likeness:
    title: {ja: Qun 分布とみなす Qu/Qun の階ごとのばらつき, en: Spread of Qu/Qun over the storeys that suggests a Qun pattern}
    default: 1
    unit: "%"
    ours: true
  ai_pattern_unlikeness:
    title: {ja: Ai 分布でないとみなす Qu/Qud の階ごとのばらつき, en: Spread of Qu/Qud over the storeys that rules out the Ai pattern}
    default: 5
    unit: "%"
    ours: true
kinds:
  storey_mechanism:
    title: {ja: Ai分布での階の崩壊状況, en: A storey's state under the Ai pattern}
    fields: {storey: text, direction: text, level: number, state: text}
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
          - require: d.load_pattern != 'qun' or count(explained) > 0
            else: query
            say: qu_taken_under
          - require: d.load_pattern != 'other'
            else: query
            say: qu_taken_under_pattern
            advice: use_ai_pattern
        raise: [{check: pushover.distribution, part: storey, when: d.load_pattern == 'qun'}]
      apparent:
        for: {s: storey_capacity}
        with: {declared: declaration}
        all:
          storeys: {kind: storey_capacity, same: [direction], where: known(storeys.qu / storeys.qun / storeys.qud)}
          explained: {kind: storey_load_pattern, same: [direction], optional: true, where: "surely(explained.qu_pattern == 'qun')"}
        let:
          qun_spread [%]: max(storeys.qu / storeys.qun) / min(storeys.qu / storeys.qun) - 1
          ai_spread [%]: max(storeys.qu / storeys.qud) / min(storeys.qu / storeys.qud) - 1
        when:
          - surely(s.storey == min(storeys.storey)) and first_known(declared.load_pattern, 'ai') == 'ai' and count(explained) == 0
          - surely(qun_spread <= setting.qun_pattern_likeness and ai_spread >= setting.ai_pattern_unlikeness)
        subject: {kind: building, direction: s.direction}
        checks:
          - else: query
            say: qu_qud_varies
        raise: [{check: pushover.distribution, part: storey}]
      every-storey:
        for: {s: ds_case}
        with: {declared: declaration}
        all: {explained: {kind: storey_load_pattern, optional: true}}
        when: any(surely(explained.qu_pattern == 'qun' or declared.load_pattern == 'qun'))
        raise: [{check: pushover.distribution, part: storey, subject: {kind: storey, storey: s.storey, direction: s.direction}}]
      order:
        for: {p: storey_load_pattern}
        with: {storey: {kind: storey, same: [storey]}}
        when: known(p.state)
        derive: [{kind: storey_mechanism, fields: {storey: p.storey, direction: p.direction, level: storey.level, state: p.state}}]
      storey:
        for: {p: storey_load_pattern}
        with:
          storey: {kind: storey, same: [storey]}
          table: {kind: storey_ds, same: [storey, direction]}
          used: {kind: storey_capacity, same: [storey, direction]}
          declared: declaration
        all:
          others: {kind: storey_mechanism, same: [direction]}
          failed_walls: {kind: ranked_member, same: [storey, direction], where: "failed_walls.member == 'wall' and failed_walls.letter == 'D'"}
        let:
          _qun: p.qu_pattern == 'qun'
          _structure: first_known(table.structure, used.structure, storey.structure, declared.structure, 'RC')
          _beta: first_known(table.beta_u, table.wall_shear / (table.frame_shear + table.wall_shear))
          ds: first_known(min(table.ds, used.ds), table.ds, used.ds)
          largest_ds: >-
            cases(_structure == 'S', first_known(steel_ds('C', _beta, 'D'), 0.50),
            first_known(rc_ds('D', _beta, 'D'), 0.55) - cases(_structure == 'SRC', 0.05, 0))
          _partial: any(others.state in ['collapsing', 'uncollapsed'])
          _study: first_known(p.special_study, false)
        subject: {kind: storey, storey: p.storey, direction: p.direction}
        checks:
          - require: p.ds_pattern == 'ai'
            say: ds_determined_under
            advice: determine_ds_under
          - require: not _qun or p.state != 'collapsing'
            say: storey_collapses_partly
            advice: take_storey_qu
          - when: _qun and p.state == 'overall'
            require: not _partial
            else: query
            say: qun_pattern_rests
          - when: _qun and p.state in ['overall', 'confirmed']
            require: count(failed_walls) == 0
            else: query
            say: qun_pattern_rests_overall
          - when: _qun and p.state == 'uncollapsed' and not _study
            require: ds >= largest_ds
            # Without βu the largest value is only an upper bound.
            fail_if: known(_beta)
            say: qun_pattern_used
            advice: take_qu_under
          - when: _qun and p.state == 'uncollapsed' and not _study and ds >= largest_ds
            require: any(others.state != 'uncollapsed' and others.level > storey.level)
            else: query
            say: qun_pattern_rests_largest
          - when: _qun and p.state == 'uncollapsed' and _study
            else: query
            say: qun_pattern_used_uncollapsed
            advice: submit_study

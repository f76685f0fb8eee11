format: 2
settings:
  mechanism_drift:
    title: {ja: 崩壊形を確かめる層間変形角 (Qu の上限も兼ねる), en: "Drift to which Ds is run, and beyond which Qu is not taken"}
    default: 1/50
    unit: 1/n
    ours: true
  thin_margin:
    title: {ja: 余裕が小さいとみなす Qu/Qun, en: Qu/Qun under which the margin is thin}
    default: 1.10
    ours: true
kinds:
  assumed_yield:
    title: {ja: ヒンジや破壊を想定しただけの部材, en: A member whose hinge or failure is only assumed}
    fields: {member: text, storey: text, place: text, direction: text}
  early_ds:
    title: {ja: 小さい変形で打ち切った Ds 算定, en: A Ds run that stopped at a small drift}
    fields: {direction: text, drift: 1/n, beams: number, columns: number}
assume:
  beam_rank.assumed: {value: "false", leans: neither, because: blank_means_no}
  column_rank.assumed: {value: "false", leans: neither, because: blank_means_no}
rules:
  - id: pushover.assumed
    clauses: [notice-594-mechanism]
    optional: true
    parts:
      beam:
        for: {m: beam_rank}
        when: m.assumed
        derive: [{kind: assumed_yield, from: m, fields: {member: "'beam'"}}]
      column:
        for: {m: column_rank}
        when: m.assumed
        derive: [{kind: assumed_yield, from: m, fields: {member: "'column'"}}]
      no-pushover:
        for: {t: unneeded_table}
        when: t.table == 'storey_capacity'
        derive: [{kind: unneeded_table, fields: {table: "'pushover_end'"}}]
      run:
        for: {e: pushover_end}
        all: {m: {kind: assumed_yield, same: [direction]}}
        when: e.stage == 'ds' and count(m) > 0
        let:
          beams: count(m, where=m.member == 'beam')
          columns: count(m, where=m.member == 'column')
        derive:
          - {kind: early_ds, from: e, when: "possibly(e.reason == 'drift_limit' and e.drift < setting.mechanism_drift)"}

  - id: pushover.end-point
    clauses: [notice-594-mechanism, screening-policy]
    for: {listed: pushover_end}
    with: {ds: {kind: pushover_end, same: [direction], where: "ds.stage == 'ds'"}}
    all:
      e: pushover_end
      early: early_ds
      s: {kind: storey_capacity, optional: true, where: known(s.drift)}
      said: {kind: explained, where: "said.topic == 'end_point' and said.target == ''"}
    let:
      out_of_steps: list(e.direction, where=e.reason == 'step_limit')
      _stopped_at: max(e.drift, where=e.stage == 'qu' and (known(e.drift) or possibly(e.reason == 'drift_limit')))
      _tabled: max(abs(s.drift))
      qu_drift [1/n]: max(_stopped_at, _tabled) if known(_stopped_at + _tabled) else first_known(_tabled, _stopped_at)
      cut_short: list(early.direction)
      ds_drift [1/n]: min(early.drift)
      beams: sum(early.beams)
      columns: sum(early.columns)
    checks:
      - {require: "not any(e.reason == 'step_limit') and ds.reason != 'step_limit'", else: query, say: ran_out_of_steps}
      - when: any(e.stage == 'qu') or count(s) > 0
        require: qu_drift <= setting.mechanism_drift
        else: query
        say: qu_taken_late
      - {when: count(early) > 0, require: ds_drift >= setting.mechanism_drift, else: query, say: ds_fixed_early}
    unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]

  - id: pushover.slab-bars
    clauses: [notice-594-as-built, screening-policy]
    for: {o: analysis_options}
    with: {declared: declaration}
    all:
      r: {kind: route, optional: true}
      said: {kind: explained, where: "said.topic == 'slab_bars' and said.target == ''"}
    assume: {declared.structure: {value: "'RC'", leans: safe, because: checked_as_rc}}
    when:
      - known(o.slab_bars) or known(o.slab_bar_area) or surely(any(r.route == '3'))
      - declared.structure == 'RC'
    checks:
      - {require: o.slab_bars, else: query, say: slab_bars_off}
      - {when: o.slab_bars, require: o.slab_bar_area > 0, else: query, say: slab_bars_of_no_area}
    unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]

  - id: capacity.margin
    clauses: [order-82-3, screening-policy]
    for: {s: storey_capacity, needed: required_strength}
    join: needed.storey == s.storey and needed.direction == s.direction
    with: {level: {kind: storey, same: [storey]}}
    all:
      g: {kind: group_strength, same: [storey, direction]}
      m: {kind: ranked_member, same: [storey, direction]}
      t: {kind: typed_strength, same: [direction]}
    let:
      qun: first_known(needed.qun, s.qun)
      ratio: s.qu / qun
      brittle_shear: sum(abs(g.qd), where=known(g.qd))
      hint: (s.qu - brittle_shear) / qun
      _brittle: surely(brittle_shear > 0) or surely(any(m.letter == 'D', where=m.member != 'beam'))
      _ductile: not _brittle and ((count(m) > 0 and all(m.letter != 'D')) or max(abs(g.qd)) == 0)
      typed: >-
        list(t.mark, where=t.storey == s.storey or surely(t.storey == level.floor_above)
        or surely(t.storey == level.floor_below))
    when: surely(ratio >= 1)  # capacity.qu has the rest
    subject: {kind: storey, storey: s.storey, direction: s.direction}
    checks:
      - {require: ratio >= setting.thin_margin or _ductile, else: query, say: leans_on_brittle_members}
      - {when: ratio < setting.thin_margin and surely(brittle_shear > 0), else: query, say: without_their_shear}
      - {when: "ratio < setting.thin_margin and typed != ''", else: query, say: leans_on_typed_strengths}

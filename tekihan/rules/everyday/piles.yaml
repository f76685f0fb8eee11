format: 2
kinds:
  piles_loaded:
    title: {ja: 杭の軸力の表がある, en: Pile loads are given}
    fields: {table: text}
  pile_support:
    title: {ja: 杭基礎の支点, en: A support on piles}
    fields: {place: text, mark: text}
  rated_support:
    title: {ja: 許容支持力の示された支点, en: A support whose piles have an allowable load}
    fields: {place: text, mark: text}
  pile_force:
    title: {ja: 杭1本の軸力, en: Axial load on one pile}
    fields:
      {place: text, case: text, long: flag, axial: kN, per_pile: kN, counted: flag, allowable: kN, uplift: kN}
  pile_heads_given:
    title: {ja: 杭頭モーメントの表がある, en: Pile-head moments are given}
    fields: {table: text}
  doubtful_pile_head:
    title: {ja: 説明を要する杭頭モーメント, en: A pile-head moment that needs explaining}
    fields: {place: text, doubt: text}
assume:
  pile_head_moment.typed_in: {value: "false", leans: neither, because: blank_means_no}
rules:
  - id: pile.scope
    clauses: [screening-policy]
    optional: true
    for: {declared: declaration}
    when: surely(declared.foundation == 'direct')
    derive: [{kind: unneeded_table, fields: {table: "'pile_load'"}}]

  - id: pile.forces
    clauses: [order-38-foundations]
    for: {p: pile_load}
    with:
      cap: {kind: pile_cap, where: cap.mark == p.mark}
      pile: {kind: pile_capacity, where: pile.pile == cap.pile}
    all: {marked: {kind: pile_load, same: [place], where: known(marked.mark)}}
    assume: {cap.count: {value: "1", leans: safe, because: one_pile}}
    let:
      long: is_long_term(p.case)
      per_pile: p.axial / cap.count
      counted: known(cap.count)
      allowable: pile.long_term if long else pile.short_term
    derive:
      - {kind: piles_loaded, fields: {table: "'pile_load'"}}
      - {kind: pile_support, from: p, when: known(p.mark) or count(marked) == 0}
      - {kind: rated_support, from: p, when: known(allowable)}
      - {kind: pile_force, from: p, fields: {uplift: pile.uplift}}

  - id: pile.bearing
    clauses: [order-38-foundations]
    parts:
      stated:
        for: {p: pile_force, s: rated_support}
        join: s.place == p.place
        with: {other: {kind: pile_force, same: [place], where: other.long != p.long}}
        subject: {kind: support, place: s.place, mark: s.mark}
        checks:
          - {require: p.per_pile <= p.allowable, fail_if: p.counted, say: over_the_allowable}
          - {require: other.long != p.long, else: query, say: over_the_allowable}  # undecided without the other term
      unstated:
        for: {t: piles_loaded}
        all:
          p: {kind: pile_force, where: not known(p.allowable)}
          said: {kind: explained, where: "said.topic == 'pile_bearing' and said.target == ''"}
        when: count(p) > 0
        let:
          long_term: max(p.per_pile, where=p.long and known(p.per_pile))
          short_term: max(p.per_pile, where=not p.long and known(p.per_pile))
          long_place: list(p.place, where=p.long and surely(p.per_pile >= long_term))
          short_place: list(p.place, where=not p.long and surely(p.per_pile >= short_term))
        checks:
          - {else: query, say: no_allowable}
          - {when: known(long_term), else: query, say: largest_long_term}
          - {when: known(short_term), else: query, say: largest_short_term}
        unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]

  - id: pile.uplift
    clauses: [order-38-foundations]
    for: {s: pile_support}
    all:
      p: {kind: pile_force, same: [place]}
      said: {kind: explained, where: "said.topic == 'pile_uplift' and said.target in ['', s.place]"}
    let:
      least: min(min(p.axial), min(p.axial, where=not p.long))  # missing with no short-term case
      case: list(p.case, where=p.axial <= least)
      pull: max(-p.per_pile)
      resistance: min(p.uplift)
      _sustained: any(p.long and p.axial < 0)
    subject: {kind: support, place: s.place, mark: s.mark}
    checks:
      - require: least >= 0
        else: query
        say: in_tension
        unless:
          - clause: order-38-foundations
            when: known(resistance) and pull <= resistance and not _sustained
            then: pass
            say: within_the_uplift
          - {clause: screening-policy, when: count(said) > 0, then: pass, say: declared}
      - when: known(resistance) and least < 0
        require: pull <= resistance
        fail_if: all(p.counted)
        say: over_the_uplift
        advice: hold_it_down

  - id: pile.head-doubts
    clauses: [order-38-foundations]
    optional: true
    for: {h: pile_head_moment}
    let:
      _added: abs(h.returned) - abs(h.moment)
      # Without a shear all that can be seen is whether anything was added.
      _short: _added < 0.99 * abs(h.shear) * h.lever - step(h.returned) if known(h.shear) else _added <= 0
    derive:
      - {kind: pile_heads_given, fields: {table: "'pile_head_moment'"}}
      - {kind: doubtful_pile_head, from: h, when: h.typed_in, fields: {doubt: "'typed'"}}
      - kind: doubtful_pile_head
        from: h
        when: h.moment != 0 and h.lever > 0 and _short
        fields: {doubt: "'lever'"}

  - id: pile.head-moment
    clauses: [order-38-foundations, order-82, screening-policy]
    all:
      h: {kind: pile_head_moment, optional: true}
      d: doubtful_pile_head
      said: {kind: explained, where: "said.topic == 'pile_head' and said.target == ''"}
    unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]
    parts:
      given:
        optional: true
        for: {t: pile_heads_given}
        let:
          largest: max(abs(h.moment))
          typed: count(d, where=d.doubt == 'typed')
          unlevered: count(d, where=d.doubt == 'lever')
          longest: max(h.lever, where=known(h.lever))
        checks:
          - {require: any(h.returned != 0), else: query, say: none_returned}
          - {require: typed == 0, else: query, say: typed_in}
          - {require: unlevered == 0, else: query, say: no_lever_arm}
      absent:
        for: {t: piles_loaded}
        when: count(h) == 0
        checks: [{else: query, say: none_returned}]

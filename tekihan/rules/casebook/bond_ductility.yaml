format: 2
clauses:
  aij-ductility-6.8:
    document: &guideline {ja: 日本建築学会 靭性保証型耐震設計指針, en: AIJ ductility design guideline}
    edition: "1999"
    article: "6.8"
    verified: secondary
  aij-ductility-bond-stress:
    document: *guideline
    edition: "1999"
    article:
      ja: 6.8 (上限強度、両端ヒンジ以外・カットオフ筋・3段目以降の付着応力度)
      en: 6.8 (upper-bound strength; bond stress without two hinges, of cut-off bars and of third layers)
    verified: unverified
tables:
  upper_bound_factor:
    title: {ja: 上限強度 σyu/σy, en: Upper-bound strength σyu/σy}
    clauses: [aij-ductility-bond-stress]
    inputs: {fy: N/mm2}
    gives: number
    rows:
      - ["<= 295 N/mm2", 1.30]
      - ["<= 390 N/mm2", 1.25]
      - [otherwise, 1.15]
  bar_stress_change:
    title: {ja: 両端の主筋の応力の差 Δσ, en: "Change of bar stress between the ends, Δσ"}
    clauses: [aij-ductility-6.8]
    inputs: {cut_off: flag, yielding: text, layer: number, fyu: N/mm2, fy: N/mm2}
    gives: N/mm2
    rows:
      - [true,  any,  any,    any, any, fyu]
      - [false, both, "<= 1", any, any, 2 * fyu]
      - [false, both, "> 1",  any, any, 1.5 * fyu]
      - [false, one,  any,    any, any, fyu + fy]
      - [otherwise, 2 * fy]
rules:
  - id: bond.ductility
    clauses: [casebook-3.2.6, aij-ductility-6.8]
    optional: true
    for: {b: bond_bar}
    with: {m: {kind: bond_beam, same: [storey, place]}}
    all: {ends: {kind: beam_shear, same: [storey, place], optional: true}}
    when: b.standard == 'ductility' and (b.at_end or b.cut_off)
    assume:
      m.fyu:
        {value: b.fy * upper_bound_factor(b.fy), leans: lenient, clause: aij-ductility-bond-stress, because: by_grade}
    let:
      fyu: m.fyu
      stress_change: bar_stress_change(b.cut_off, b.yielding, b.layer, fyu, b.fy)
      tau_f: average_bond_stress(stress_change, b.db, cases(b.cut_off, b.length, b.span), b.d_all)
      _top: b.face == 'top_face'
      _pw: hoop_ratio(b.stirrups, b.b)
      _legs: hoop_legs(b.stirrups)
      _s: hoop_pitch(b.stirrups)
      _ties: max(_legs - 2, 0)
      _outer: cases(b.layer == 1, b.count, bar_count(b.face_bars, 1))
      _inner: bar_count(b.face_bars, 2)
      _dcs: b.side_cover + b.db / 2
      # Whether Nw counts the outer legs, and Aw one leg or the set, is unverified. The first is the lower reading.
      _first: reliable_bond(b.b, b.db, _outer, _dcs, b.dt1, b.fc, _pw, _ties, hoop_area(b.stirrups) / _legs, _s, _top)
      _first_at_best: reliable_bond(b.b, b.db, _outer, _dcs, b.dt1, b.fc, _pw, _legs, hoop_area(b.stirrups), _s, _top)
      _share: bar_area(b.face_bars, 2) / bar_area(b.face_bars)
      alpha2: cases(b.cut_off and b.layer == 2 and surely(_share > 0.6), _share, 0.6)
      tau_bu: cases(b.layer == 1, _first, reliable_inner_bond(b.b, b.db, b.count, b.fc, _pw, _top, alpha2))
      _second: cases(_inner > 0, reliable_inner_bond(b.b, b.db, _inner, b.fc, _pw, _top), 0)
      _rp: cases(b.yielding == 'neither', 0, m.rp)
      _p1: bar_perimeter(b.face_bars, 1)
      _p2: bar_perimeter(b.face_bars, 2)
      v_bu: bond_limited_shear(b.b, b.depth, b.span, m.be, m.je, b.fc, _first, _p1, _s, _ties, _rp, _second, _p2)
      _v_at_best: >-
        bond_limited_shear(b.b, b.depth, b.span, m.be, m.je, b.fc, _first_at_best, _p1, _s, _ties, _rp, _second, _p2)
      shear: first_known(max(m.shear, max(abs(ends.q0 + ends.qm))), m.shear)
      _by_shear: b.relief == 'vbu' and not surely(tau_f <= tau_bu)
      _sourced: known(m.fyu) and b.yielding == 'both' and not b.cut_off and b.layer in [1, 2]
      _firm: b.declared and b.settled and b.cover_known and (b.layer != 1 or tau_f > _first_at_best)
      _what: cases(b.cut_off, 'cut_bars', 'through_bars')
    subject: {kind: beam, storey: b.storey, place: b.place, mark: b.mark}
    checks:
      - {when: not _by_shear and _sourced, require: tau_f <= tau_bu, fail_if: _firm, say: may_split}
      - when: not _by_shear and not _sourced
        require: tau_f <= tau_bu
        clauses: [aij-ductility-bond-stress]
        say: may_split
      - when: _by_shear
        require: v_bu >= shear
        fail_if: _firm and _sourced and _v_at_best < shear
        say: vbu_too_low
    derive:
      - kind: member_failure
        when: status == 'fail'
        from: b
        fields: &splits {member: "'beam'", direction: "'all'", cause: "'bond_failure'"}
      - {kind: undecided_failure, when: status == 'unknown', from: b, fields: *splits}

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
    article: {ja: 6.8 (上限強度、両端ヒンジ以外・カットオフ筋・3段目以降の付着応力度), en: "6.8 (upper-bound strength; bond stress without two hinges, of cut-off bars and of third layers)"}
    verified: unverified
rules:
  - id: bond.ductility
    clauses: [casebook-3.2.6, aij-ductility-6.8]
    optional: true
    for: {b: bond_bar}
    with: {m: {kind: bond_beam, same: [storey, place]}}
    when: b.standard == 'ductility' and (b.at_end or b.cut_off)
    let:
      fyu: first_known(m.fyu, b.fy * cases(b.fy <= 295 N/mm2, 1.30, b.fy <= 390 N/mm2, 1.25, 1.15))
      stress_change: >-
        cases(b.cut_off, fyu, b.yielding == 'both', cases(b.layer == 1, 2, 1.5) * fyu, b.yielding == 'one', fyu + b.fy, 2 * b.fy)
      tau_f: average_bond_stress(stress_change, b.db, cases(b.cut_off, b.length, b.span), b.d_all)
      _top: b.face == 'top_face'
      _pw: hoop_ratio(b.stirrups, b.b)
      _legs: hoop_legs(b.stirrups)
      _s: hoop_pitch(b.stirrups)
      _ties: max(_legs - 2, 0)
      _outer: cases(b.layer == 1, b.count, bar_count(b.face_bars, 1))
      _dcs: b.side_cover + b.db / 2
      # Whether Nw counts the outer legs, and Aw one leg or the set, is unverified. The first is the lower reading.
      _first: reliable_bond(b.b, b.db, _outer, _dcs, b.dt1, b.fc, _pw, _ties, hoop_area(b.stirrups) / _legs, _s, _top)
      _first_at_best: reliable_bond(b.b, b.db, _outer, _dcs, b.dt1, b.fc, _pw, _legs, hoop_area(b.stirrups), _s, _top)
      alpha2: cases(b.cut_off and b.layer == 2, max(0.6, first_known(bar_area(b.face_bars, 2) / bar_area(b.face_bars), 0)), 0.6)
      tau_bu: cases(b.layer == 1, _first, reliable_inner_bond(b.b, b.db, b.count, b.fc, _pw, _top, alpha2))
      _second: cases(bar_count(b.face_bars, 2) > 0, reliable_inner_bond(b.b, b.db, bar_count(b.face_bars, 2), b.fc, _pw, _top), 0)
      _rp: cases(b.yielding == 'neither', 0, m.rp)
      v_bu: bond_limited_shear(b.b, b.depth, b.span, m.be, m.je, b.fc, _first, bar_perimeter(b.face_bars, 1), _s, _ties, _rp, _second, bar_perimeter(b.face_bars, 2))
      _v_at_best: bond_limited_shear(b.b, b.depth, b.span, m.be, m.je, b.fc, _first_at_best, bar_perimeter(b.face_bars, 1), _s, _ties, _rp, _second, bar_perimeter(b.face_bars, 2))
      _by_shear: b.relief == 'vbu' and not first_known(tau_f <= tau_bu, false)
      _sourced: known(m.fyu) and b.yielding == 'both' and not b.cut_off and b.layer in [1, 2]
      _stated: b.declared and b.settled and b.cover_known
      _what: cases(b.cut_off, 'cut_bars', 'through_bars')
    subject: {kind: beam, storey: b.storey, place: b.place, mark: b.mark}
    checks:
      - when: not _by_shear and _sourced
        require: tau_f <= tau_bu
        fail_if: _stated and (b.layer != 1 or tau_f > _first_at_best)
        say: layer_may_split
      - when: not _by_shear and not _sourced
        require: tau_f <= tau_bu
        clauses: [aij-ductility-bond-stress]
        say: layer_may_split
      - when: _by_shear
        require: v_bu >= m.shear
        fail_if: _stated and _sourced and _v_at_best < m.shear and (b.layer != 1 or tau_f > _first_at_best)
        say: bars_over_bu
    derive:
      - kind: member_failure
        when: status == 'fail'
        fields: {member: "'beam'", storey: b.storey, place: b.place, direction: "'all'", cause: "'bond_failure'"}
    # bsi = 4 and pw = 0.2534 %: τbu = 0.84 × (0.44 × 6 + 0.6842) = 2.7923, or 3.0318 with Nw = 2.

# Bond splitting by the AIJ RC standard. Each check is solved for the length, as design programs print it.
format: 2
clauses:
  aij-rc-2010-16:
    document: &rc {ja: 日本建築学会 RC規準, en: AIJ Standard for RC Structures}
    edition: "2010"
    article: &article {ja: 16条, en: art. 16}
    verified: secondary
  aij-rc-2018-16: {document: *rc, edition: "2018", article: *article, verified: secondary}
settings:
  bond_spacing:
    title: {ja: RC規準2018 の鉄筋のあき C (実あき、または略算の (16.10)式), en: "Spacing C in RC規準2018: as placed, or by the approximate eq. 16.10"}
    default: actual
    choices: [actual, approximate]
rules:
  - id: bond.rc2018
    clauses: [casebook-3.2.6, aij-rc-2018-16]
    optional: true
    for: {b: bond_bar}
    with: {row: {kind: bond_length, same: [storey, place, position, layer], where: "starts_with(b.face, row.face)"}}
    when: b.standard == 'rc2018'
    let:
      sigma_y: 1.1 * b.fy
      sigma_d: cases(b.yielding == 'neither', min(first_known(b.acting, sigma_y), sigma_y), sigma_y)
      alpha: >-
        cases(not b.at_end, 1,
        b.cut_off, cases(b.layer != 1 and b.length <= b.span / 2, 0.75, 1),
        b.yielding == 'both', cases(b.layer == 1, 2, 1.5), 1)
      _to_face: &to_face b.dt1 - b.db / 2
      _least_cover: &least_cover min(_to_face, b.side_cover)
      _approximate: splitting_spacing(b.b, b.db, b.count, cases(b.cover_known, _least_cover, _to_face))
      c: cases(setting.bond_spacing == 'actual', splitting_spacing(b.b, b.db, b.count, _least_cover, b.side_cover), _approximate)
      k: &k splitting_factor(c, b.db, b.count, hoop_area(b.stirrups), hoop_pitch(b.stirrups))
      fb: &fb splitting_strength(b.fc, b.face == 'top_face', b.layer, b.lightweight)
      shift: &shift cases(b.uncracked, 0, b.d)
      length: cases(b.at_end and not b.cut_off, min(b.length, b.span - b.needed_for), b.length)
      needed: bond_length_needed(alpha * sigma_d, b.db, k * fb, shift)
      extension: &extension b.needed_for + b.d
      tau_y: average_bond_stress(sigma_y, b.db, b.length, b.d / 2)
      deep_holds: >-
        b.relief == 'deep_beam' and b.cut_off and b.length > b.d / 2 and alpha * tau_y <= k * fb
        and hoop_ratio(b.stirrups, b.b) * b.fwy >= 2 * b.cut_count * 3.14159 * b.db * tau_y / b.b
      _excused: b.relief == 'arakawa' or deep_holds
      _best_k: splitting_factor(max(c, _approximate), b.db, b.count, hoop_area(b.stirrups), hoop_pitch(b.stirrups))
      _least_needed: bond_length_needed(alpha * sigma_d, b.db, _best_k * fb, shift)
      _firm: &firm b.declared and b.settled
      # Eqs. 16.7 and 16.8 are for beams that yield. For an elastic one, 16.8 is our own stand-in.
      _guessed: b.yielding == 'neither' and not b.exact and b.needed_for > 0
      _short: first_known(not _excused and length < needed, false) or first_known(b.cut_off and b.length < extension, false)
      _what: &what cases(b.cut_off, 'cut_bars', 'through_bars')
    subject: &beam {kind: beam, storey: b.storey, place: b.place, mark: b.mark}
    checks:
      - when: not _excused
        require: length >= needed
        fail_if: _firm and (b.yielding != 'neither' or known(b.acting)) and cases(_guessed, b.length, length) < _least_needed
        say: layer_bond_length
      - when: b.cut_off
        require: b.length >= extension
        fail_if: _firm and not deep_holds and not _guessed
        say: cut_off_bars
        advice: lengthen_cut_off
      - when: _short and not b.declared
        else: query
        say: no_standard_declared
      - &assumed
        when: _short and not b.settled
        else: query
        say: ends_yield_not
      - when: _short and _guessed
        else: query
        say: elastic_beam_where
      - when: first_known(not _excused and length < needed, false) and b.yielding == 'neither' and not known(b.acting)
        else: query
        say: no_acting_bar
      - when: first_known(not _excused and length < needed and length >= _least_needed, false)
        else: query
        say: layer_short_bars
      - when: first_known(row.verdict == 'NG' or row.extension_verdict == 'NG', false) and not _short and not _excused
        else: query
        say: report_marks_layer
    derive: &fd
      - kind: member_failure
        when: status == 'fail'
        fields: {member: "'beam'", storey: b.storey, place: b.place, direction: "'all'", cause: "'bond_failure'"}
    # 500 × 800 with 4-D25: C = (500 − 108 − 112)/3 = 93.33, W = 25.34, K = 1.8241; by eq. 16.10, C = 100 and K = 1.9041.

  - id: bond.rc2010
    clauses: [casebook-3.2.6, aij-rc-2010-16]
    optional: true
    for: {b: bond_bar}
    when: b.standard in ['rc2010', 'commentary']
    let:
      sigma_y: 1.1 * b.fy
      _to_face: *to_face
      _least_cover: *least_cover
      c: splitting_spacing(b.b, b.db, b.count, _least_cover, b.side_cover)
      k: *k
      fb: *fb
      shift: *shift
      length: cases(b.at_end and not b.cut_off and b.yielding == 'both', min(b.length, (b.span + b.d) / 2), b.length)
      needed: bond_length_needed(sigma_y, b.db, k * fb, shift)
      extension: *extension
      _firm: *firm
      _short: first_known(length < needed, false)
      _what: *what
    subject: *beam
    checks:
      - require: length >= needed
        fail_if: _firm and b.cover_known and b.relief != 'arakawa'
        say: layer_bond_length_need
      - when: b.cut_off
        require: b.length >= extension
        fail_if: _firm and b.exact
        say: cut_off_bars
        advice: lengthen_cut_off
      - *assumed
      - when: _short and not b.cover_known
        else: query
        say: cover_assumed
      - when: _short and b.relief == 'arakawa'
        else: query
        say: arakawa_formula_satisfied
    derive: *fd

format: 2
settings:
  shear_formula:
    title: {ja: 申告がないときのせん断耐力式, en: The shear formula when none is declared}
    default: arakawa_mean
    choices: [arakawa_mean, arakawa_min]
  shear_excess_query:
    title: {ja: せん断耐力の過大評価を要説明とする割合, en: Excess of shear strength that is queried}
    default: 1
    unit: "%"
    ours: true
  shear_excess_fail:
    title: {ja: せん断耐力の過大評価を不適合とする割合, en: Excess of shear strength that fails}
    default: 5
    unit: "%"
    ours: true
kinds:
  shear_end:
    title: {ja: せん断保証設計の材端, en: A member end in the shear guarantee}
    fields: {member: text, storey: text, place: text, mark: text, direction: text, stage: text, position: text, plane: text, b: mm, depth: mm, d: mm, pt: "%", pw: "%", fc: N/mm2, hoop_grade: text, fwy: N/mm2, m_qd: number, sigma0: N/mm2, opening_factor: number, qsu: kN, q0: kN, qm: kN, n: number, both_hinge: flag, brittle: flag, ranked: flag, typed_in: flag}
  # Other sources' rules supply this for an end whose declared formula or hoop product is theirs.
  # `firm_qsu` leaves out any limit that is unverified or assumed: only an excess over it can fail.
  other_shear_formula:
    title: {ja: 申告された式によるせん断耐力, en: Shear strength by the declared formula}
    fields: {member: text, storey: text, place: text, direction: text, stage: text, position: text, plane: text, formula: text, qsu: kN, firm_qsu: kN, n_needed: number}
  # `evidence` is always missing, and so names what would tell the faces apart.
  doubtful_face:
    title: {ja: 引張側が分からない梁端の反対側の諸元, en: The other face of a beam end whose tension face is not known}
    fields: {member: text, storey: text, place: text, direction: text, stage: text, position: text, d: mm, pt: "%", evidence: flag}
  corrected_shear_strength:
    title: {ja: 訂正したせん断耐力, en: Corrected shear strength}
    fields: {member: text, storey: text, place: text, direction: text, stage: text, position: text, plane: text, qsu: kN}
  shear_factor:
    title: {ja: 引き上げた割増率, en: Raised shear factor}
    fields: {member: text, storey: text, place: text, direction: text, n: number}
rules:
  - id: shear.ends
    clauses: [notice-594-4-3]
    parts:
      beam:
        for: {s: beam_shear}
        with:
          section: {kind: beam_section, same: [storey, mark, position]}
          rank: {kind: beam_rank, same: [storey, place, direction]}
          far_end: {kind: beam_shear, same: [storey, place, direction, stage], where: far_end.position != s.position}
        let:
          # One row for both ends: at one of them the seismic shear adds to Q0, whatever its sign.
          _adds: surely(far_end.qm == s.qm and far_end.q0 == s.q0 and s.q0 * s.qm < 0)
          b: first_known(section.b, s.b)
          depth: first_known(section.depth, s.depth)
          _top [%]: bar_area(section.top_bars) / (b * (depth - section.top_dt))
          _bottom [%]: bar_area(section.bottom_bars) / (b * (depth - section.bottom_dt))
          _nearer: abs(_top - s.pt) <= abs(_bottom - s.pt)
          _on_top: first_known(_nearer, _top <= _bottom, section.top_dt >= section.bottom_dt)
          d: depth - cases(_on_top, section.top_dt, section.bottom_dt)
          pt: first_known(cases(_on_top, _top, _bottom), s.pt)
          pw: first_known(hoop_ratio(section.stirrups, b), s.pw)
        derive:
          - kind: shear_end
            fields:
              <<: &reported {storey: s.storey, place: s.place, mark: s.mark, direction: s.direction, stage: s.stage, m_qd: s.m_qd, qsu: s.qsu, qm: "s.qm * max(first_known(s.alpha_m, 1), 1)", n: s.n, typed_in: "first_known(s.typed_in, false)", brittle: "surely(last_letter(rank.rank) == 'D' or rank.mode == 'brittle')", ranked: known(rank.rank)}
              member: "'beam'"
              position: s.position
              plane: first_letter(s.direction)
              b: b
              depth: depth
              d: d
              pt: pt
              pw: pw
              fc: section.fc
              hoop_grade: section.stirrup_grade
              fwy: yield_strength(section.stirrup_grade)
              sigma0: 0
              opening_factor: 1
              q0: cases(_adds, -s.q0, s.q0)
              both_hinge: rank.hinge_left and rank.hinge_right
          - kind: doubtful_face
            when: not known(_nearer) and first_known(_top != _bottom or section.top_dt != section.bottom_dt, known(_top) or known(_bottom))
            fields: {member: "'beam'", storey: s.storey, place: s.place, direction: s.direction, stage: s.stage, position: s.position, evidence: _nearer, d: "depth - cases(_on_top, section.bottom_dt, section.top_dt)", pt: "first_known(cases(_on_top, _bottom, _top), s.pt)"}
      column:
        for: {s: column_shear}
        with:
          section: {kind: column_section, same: [storey, mark, position]}
          rank: {kind: column_rank, same: [storey, place, direction]}
        let:
          _in_x: cases(s.plane == 'loading', first_letter(s.direction), s.plane) == 'X'
          _dx: first_known(section.dx, s.dx)
          _dy: first_known(section.dy, s.dy)
          b: rectangle_side(cases(_in_x, _dy, _dx), first_known(section.shape, 'rectangle'))
          depth: cases(_in_x, _dx, _dy)
          d: depth - cases(_in_x, section.dt_x, section.dt_y)
          pt [%]: first_known(bar_area(cases(_in_x, section.bars_x, section.bars_y)) / (b * depth), s.pt)
          pw: first_known(hoop_ratio(cases(_in_x, section.hoops_x, section.hoops_y), b), s.pw)
        derive:
          - kind: shear_end
            fields:
              <<: *reported
              member: "'column'"
              position: s.position
              plane: cases(_in_x, 'X', 'Y')
              b: b
              depth: depth
              d: d
              pt: pt
              pw: pw
              fc: section.fc
              hoop_grade: section.hoop_grade
              fwy: yield_strength(section.hoop_grade)
              sigma0: s.axial / (b * depth)
              opening_factor: 1
              q0: 0
              both_hinge: rank.hinge_top and rank.hinge_bottom
      wall:
        optional: true
        for: {s: wall_shear}
        with: {rank: {kind: wall_rank, same: [storey, place, direction]}}
        derive:
          - kind: shear_end
            fields:
              <<: *reported
              member: "'wall'"
              position: "'whole'"
              plane: first_letter(s.direction)
              b: s.te
              depth: s.d
              d: s.d
              pt: s.pt
              pw: s.pw
              fc: s.fc
              hoop_grade: "''"
              fwy: s.fwy
              sigma0: s.sigma0
              opening_factor: min(s.opening_factor, 1)
              q0: 0
              both_hinge: "false"

  - id: shear.strength
    clauses: [notice-594-4-3]
    for: {e: shear_end}
    with:
      declared: declaration
      other: {kind: other_shear_formula, same: &end [member, storey, place, direction, stage, position, plane]}
      face: {kind: doubtful_face, same: [member, storey, place, direction, stage, position]}
    when: found(other) or possibly(e.fwy <= 490 N/mm2)
    let:
      _not_covered: cases(e.member == 'wall', declared.shear_formula != 'arakawa_min', starts_with(declared.shear_formula, 'sabtec'))
      formula: first_known(other.formula, cases(_not_covered, 'arakawa_mean', declared.shear_formula), setting.shear_formula)
      _variant: cases(formula == 'arakawa_min', 'min', 'mean')
      _qsu: >-
        cases(formula not in ['arakawa_mean', 'arakawa_min'], other.qsu,
        e.member == 'wall', e.opening_factor * arakawa_wall_shear(e.b, e.d, e.pt, e.fc, e.m_qd, e.pw, e.fwy, e.sigma0, _variant),
        arakawa_shear(e.b, e.d, e.pt, e.fc, e.m_qd, e.pw, e.fwy, e.sigma0, _variant))
      # Where either face may be in tension, a strength between the two cannot be judged.
      _reversed: cases(found(face) and not found(other), arakawa_shear(e.b, face.d, face.pt, e.fc, e.m_qd, e.pw, e.fwy, 0, _variant), _qsu)
      _excess: 1 + setting.shear_excess_query
      qsu: >-
        cases(not found(face), _qsu, e.qsu <= _excess * min(_qsu, _reversed), min(_qsu, _reversed),
        e.qsu > _excess * max(_qsu, _reversed) or face.evidence, max(_qsu, _reversed), _qsu)
      _firm_qsu: cases(formula in ['arakawa_mean', 'arakawa_min'], qsu, other.firm_qsu)
    subject: &member {kind: e.member, storey: e.storey, place: e.place, mark: e.mark, direction: e.direction}
    checks:
      - require: e.qsu <= qsu
        tolerance: setting.shear_excess_query * qsu
        fail_if: e.qsu > _firm_qsu * (1 + setting.shear_excess_fail)
        say: shear_strength_over
    derive:
      - kind: corrected_shear_strength
        when: status == 'fail'
        fields: {member: e.member, storey: e.storey, place: e.place, direction: e.direction, stage: e.stage, position: e.position, plane: e.plane, qsu: _firm_qsu}

  - id: shear.factor
    clauses: [notice-594-4-3]
    for: {e: shear_end}
    with: {other: {kind: other_shear_formula, same: *end}}
    when: not e.brittle
    let:
      _without_hinges: cases(e.member == 'beam', 1.2, 1.25)
      _by_hinges: cases(e.both_hinge, 1.1, _without_hinges)
      n_needed: cases(found(other), other.n_needed, known(_by_hinges), _by_hinges, e.n >= _without_hinges, _without_hinges, e.n < 1.1, 1.1, _by_hinges)
      # With no rank and no hinges it may be an FD member, which is exempt.
      _sure: found(other) or known(e.both_hinge) or first_known(e.ranked, false)
    subject: *member
    checks:
      - when: e.member != 'wall'
        require: e.n >= n_needed
        fail_if: _sure
        say: under_needs
      - when: e.member == 'wall'
        require: e.n >= n_needed
        clauses: [notice-594-wall-factor]
        say: under_needs
    derive:
      - kind: shear_factor
        when: _sure and known(n_needed) and e.member != 'wall' and status != 'pass'
        fields: {member: e.member, storey: e.storey, place: e.place, direction: e.direction, n: n_needed}

  - id: shear.guarantee
    clauses: [notice-594-4-3]
    for: {e: shear_end}
    with:
      corrected: {kind: corrected_shear_strength, same: *end}
      raised: {kind: shear_factor, same: [member, storey, place, direction]}
    when: not e.brittle
    let:
      n: first_known(raised.n, e.n)
      qsu: cases(found(corrected), corrected.qsu, e.qsu)
      demand: abs(e.q0 + n * e.qm)
    subject: *member
    checks:
      - require: qsu >= demand
        say: shear_strength_under
    derive:
      - kind: member_failure
        when: status == 'fail'
        fields: {member: e.member, storey: e.storey, place: e.place, direction: e.direction, cause: "'shear_failure'"}

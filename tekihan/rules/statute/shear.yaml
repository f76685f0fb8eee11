format: 2
clauses:
  order-96:
    document: {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
    edition: "2023"
    article: {ja: 第96条, en: art. 96}
    verified: primary
  commentary-arakawa-min:
    document: {ja: 建築物の構造関係技術基準解説書, en: Technical commentary on the structural provisions}
    article: {ja: 荒川min式による場合の割増率, en: the factor that goes with Arakawa min}
    verified: unverified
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
  # Other sources' rules supply this for an end whose declared formula or hoop product is theirs.
  # `firm_qsu` leaves out any limit that is unverified or assumed: only an excess over it can fail.
  other_shear_formula:
    title: {ja: 申告された式によるせん断耐力, en: Shear strength by the declared formula}
    fields:
      {member: text, storey: text, place: text, direction: text, stage: text, position: text, plane: text,
       formula: text, qsu: kN, firm_qsu: kN, n_needed: number}
  # Once the reported strength or factor has failed, these two stand in its place.
  corrected_shear_strength:
    title: {ja: 訂正したせん断耐力, en: Corrected shear strength}
    fields: {member: text, storey: text, place: text, direction: text, stage: text, position: text, plane: text, qsu: kN}
  shear_factor:
    title: {ja: 引き上げた割増率, en: Raised shear factor}
    fields: {member: text, storey: text, place: text, direction: text, n: number}
  # And these wherever it has not passed. A shortfall that rests on them alone is a query.
  doubtful_shear_strength:
    title: {ja: 記載値に代わるせん断耐力, en: Our shear strength for an end that has not passed}
    fields: {member: text, storey: text, place: text, direction: text, stage: text, position: text, plane: text, qsu: kN}
  doubtful_shear_factor:
    title: {ja: 記載値に代わる割増率, en: Our factor for an end that has not passed}
    fields: {member: text, storey: text, place: text, direction: text, stage: text, position: text, plane: text, n: number}
tables:
  factor_on_shear:
    title: {ja: せん断保証設計の割増率 n, en: Factor n of the shear guarantee}
    clauses: [notice-594-4-3, notice-594-wall-factor]
    inputs: {member: text, both_hinge: flag}
    across: {both_hinge: [true, false]}
    gives: number
    rows:
      - [beam,   1.1,  1.2]
      - [column, 1.1,  1.25]
      - [wall,   1.25, 1.25]
rules:
  - id: shear.strength
    clauses: [notice-594-4-3, order-96]
    for: {e: shear_end}
    with:
      declared: declaration
      limits: strength_method
      other: {kind: other_shear_formula, same: &end [member, storey, place, direction, stage, position, plane]}
      span:
        kind: least_shear_span
        same: [member, storey, place, direction, stage, plane]
        where: e.position == span.position or e.position == 'center'
      face: {kind: doubtful_face, same: [member, storey, place, direction, stage, position]}
      openings: {kind: opening_reduction, same: [storey, place]}
    bounds:
      e.m_qd: {least: 1, most: 3, because: range_of_the_formula}
    when:
      - found(other) or possibly(e.fwy <= 490 N/mm2)
      # A typed-in strength has no terms to send. program.typed-in asks for its source.
      - possibly(not e.typed_in) or known(e.m_qd)
    let:
      _wall: e.member == 'wall'
      _not_covered: cases(_wall, declared.shear_formula != 'arakawa_min', starts_with(declared.shear_formula, 'sabtec'))
      formula: first_known(other.formula, cases(_not_covered, 'arakawa_mean', declared.shear_formula), setting.shear_formula)
      _arakawa: formula in ['arakawa_mean', 'arakawa_min']
      _variant: cases(formula == 'arakawa_min', 'min', 'mean')
      _pw: first_known(min(e.pw, cases(_wall, limits.wall_pw, e.member == 'beam', limits.beam_pw, limits.column_pw)), e.pw)
      # These three are ours, or may be lifted by an approval: an excess that rests on them is a query.
      _m_qd: first_known(span.m_qd, e.m_qd)
      _fwy: min(e.fwy, 390 N/mm2)
      _r2: cases(_wall and surely(openings.r2 < e.opening_factor - 0.01), openings.r2, e.opening_factor)
      _why: >-
        cases(not _arakawa, '', found(span), 'longer_span', surely(_fwy < e.fwy), 'hoops_at_390',
        surely(_r2 < e.opening_factor), 'by_openings', surely(e.circular), 'by_square', '')
      _qsu: >-
        cases(not _arakawa, other.qsu, _wall, _r2 * arakawa_wall_shear(e.b, e.d, e.pt, e.fc, _m_qd, _pw, _fwy, e.sigma0,
        _variant), arakawa_shear(e.b, e.d, e.pt, e.fc, _m_qd, _pw, _fwy, e.sigma0, _variant))
      # Where either face may be in tension, a strength between the two cannot be judged.
      _reversed: >-
        cases(found(face) and not found(other), arakawa_shear(e.b, face.d, face.pt, e.fc, _m_qd, _pw, _fwy, 0, _variant),
        _qsu)
      _excess: 1 + setting.shear_excess_query
      qsu: >-
        cases(not found(face), _qsu, possibly(e.qsu <= _excess * min(_qsu, _reversed)), min(_qsu, _reversed),
        e.qsu > _excess * max(_qsu, _reversed) or face.evidence, max(_qsu, _reversed), _qsu)
      _firm_qsu: >-
        cases(not _arakawa, other.firm_qsu, _wall, e.opening_factor * arakawa_wall_shear(e.b, e.d, e.pt, e.fc, e.m_qd, _pw,
        e.fwy, e.sigma0, _variant), _why == '', qsu,
        qsu / _qsu * arakawa_shear(e.b, e.d, e.pt, e.fc, e.m_qd, _pw, e.fwy, e.sigma0, _variant))
    subject: {kind: e.member, storey: e.storey, place: e.place, mark: e.mark, direction: e.direction}
    checks:
      - when: e.position != 'center'
        require: e.qsu <= qsu
        tolerance: setting.shear_excess_query * qsu
        fail_if: possibly(not e.circular) and e.qsu > _firm_qsu * (1 + setting.shear_excess_fail)
        say: strength_is_overstated
    derive:
      - {kind: corrected_shear_strength, from: e, when: status == 'fail', fields: {qsu: _firm_qsu}}
      - {kind: doubtful_shear_strength, from: e, when: status != 'pass'}

  - id: shear.factor
    clauses: [notice-594-4-3]
    for: {e: shear_end}
    join: not e.brittle
    with:
      declared: declaration
      other: {kind: other_shear_formula, same: *end}
      stated: {kind: guarantee_factor, where: stated.role == e.member}
    let:
      n: first_known(e.n, cases(e.both_hinge, stated.hinged, stated.other))
      n_needed: cases(found(other), other.n_needed, factor_on_shear(e.member, e.both_hinge))
      # With no rank and no hinges it may be an FD member, which is exempt.
      _sure: found(other) or known(e.both_hinge) or surely(e.ranked)
      _by_min: not found(other) and first_known(declared.shear_formula, setting.shear_formula) == 'arakawa_min'
    subject: {kind: e.member, storey: e.storey, place: e.place, mark: e.mark, direction: e.direction}
    checks:
      - when: e.position != 'center'
        require: n >= n_needed
        fail_if: _sure
        say: factor_is_low
        unless:
          - {clause: commentary-arakawa-min, when: _by_min and surely(n >= lowest(n_needed) / 1.1 - 0.005), then: query,
             say: min_formula_has_a_margin}
    derive:
      - {kind: shear_factor, from: e, when: status == 'fail', fields: {n: lowest(n_needed)}}
      - kind: doubtful_shear_factor
        from: e
        when: (status != 'pass' or not known(e.n)) and known(lowest(n_needed))
        fields: {n: "cases(known(n), max(n, n_needed), n_needed)"}

  - id: shear.guarantee
    clauses: [notice-594-4-3]
    for: {e: shear_end}
    join: not e.brittle
    with:
      corrected: {kind: corrected_shear_strength, same: *end}
      raised: {kind: shear_factor, same: [member, storey, place, direction]}
      strength: {kind: doubtful_shear_strength, same: *end}
      factor: {kind: doubtful_shear_factor, same: *end}
      rank: {kind: tabled_rank, same: [member, storey, place, direction]}
    assume:
      qsu: {value: e.qsu, leans: lenient, clause: screening-policy, because: as_reported}
    bounds:
      n: {least: lowest(factor.n), most: highest(factor.n), because: either_way_of_hinging}
    when: e.position != 'center' or found(strength)
    let:
      n: cases(found(factor), factor.n, e.n)
      qsu: cases(found(strength), strength.qsu, e.qsu)
      _whose: cases(known(strength.qsu), 'our_strength', '')
      # The rank table gives the same shear again, for the loaded plane at the Ds stage.
      _carries_more: >-
        e.stage == 'ds' and surely(rank.shear > abs(e.qm) * (1 + setting.member_sum_tolerance)
        and e.plane == first_letter(e.direction))
      _which: cases(_carries_more, 'by_carried_shear', '')
      demand: cases(_carries_more, n * rank.shear, abs(e.q0 + n * e.qm))
      _firm_n: first_known(max(raised.n, e.n), raised.n, e.n, lowest(factor.n))
      _firm_qsu: cases(found(corrected), highest(corrected.qsu), e.qsu)
    subject: {kind: e.member, storey: e.storey, place: e.place, mark: e.mark, direction: e.direction}
    checks:
      - require: qsu >= demand
        fail_if: surely(_firm_qsu < abs(e.q0 + _firm_n * e.qm))
        say: strength_is_short
    derive:
      - {kind: member_failure, from: e, when: status == 'fail', fields: &cause {cause: "'shear_failure'"}}
      - {kind: doubtful_failure, from: e, when: status == 'query' and surely(qsu < demand), fields: *cause}
      - kind: undecided_failure
        from: e
        when: (status != 'pass' and not known(qsu < demand)) or (found(strength) and not known(strength.qsu))
        fields: *cause

format: 2
clauses:
  commentary-joint:
    document: {ja: 建築物の構造関係技術基準解説書, en: Technical commentary on the structural provisions}
    article: {ja: 柱梁接合部のせん断終局強度, en: shear strength of beam-column joints}
    verified: secondary
settings:
  joint_factor:
    title: {ja: 接合部の保証設計の割増率 α, en: Factor α on a joint's shear at the mechanism}
    default: 1.1
    ours: true
kinds:
  # `least_vju` has no more width, depth or Fc than the column beneath.
  joint_terms:
    title: {ja: 再計算した接合部の耐力, en: A joint's recomputed strength}
    fields:
      {storey: text, place: text, direction: text, plane: text, stage: text, kappa: number, phi: number, bj: mm, dj: mm,
       vju: kN, least_vju: kN}
  # `open`: it could not be judged.
  short_joint:
    title: {ja: 保証設計で耐力が不足する接合部, en: A joint that falls short at the mechanism}
    fields: {storey: text, place: text, direction: text, firm: flag, open: flag}
tables:
  joint_shape_factor:
    title: {ja: 接合部の形状係数 κ, en: Shape factor κ of a joint}
    clauses: [commentary-joint]
    inputs: {shape: text}
    gives: number
    rows:
      - [cross,       1.0]
      - ["side, tee", 0.7]
      - [knee,        0.4]
rules:
  - id: joint.shear
    clauses: [commentary-joint, notice-1792-rc]
    for: {j: joint_shear}
    join: j.plane in ['loading', first_letter(j.direction)] and possibly(j.mechanism != 'wall')
    with:
      below: {kind: storey, where: below.floor_above == j.storey}
    parts:
      strength:
        with:
          post: {kind: column, where: column_joint(post.place) == column_joint(j.place) and post.storey == below.storey}
          section:
            kind: column_section
            where: section.storey == below.storey and section.mark == post.mark and section.position == 'top'
        all:
          rows: {kind: joint_shear, same: [storey, place]}
        let:
          _axis: first_letter(j.direction)
          kappa: cases(known(j.kappa) and not known(j.shape), j.kappa, joint_shape_factor(j.shape))
          phi: cases(known(j.phi) and not known(j.confined), j.phi, j.confined, 1.0, 0.85)
          _bj: >-
            min(rows.bj, where=known(rows.bj)
            and cases(rows.plane == 'loading', first_letter(rows.direction), rows.plane) == _axis)
          _dj: >-
            min(rows.dj, where=known(rows.dj)
            and cases(rows.plane == 'loading', first_letter(rows.direction), rows.plane) == _axis)
          _any_fc: min(rows.fc, where=known(rows.fc))
          _fc: cases(known(j.fc) or not known(_any_fc), j.fc, _any_fc)
          dj: cases(known(j.dj) or not known(_dj), j.dj, _dj)
          _by_widths: joint_width(j.beam_width, j.side1, j.side2, first_known(j.column_depth, dj))
          bj: cases(known(_by_widths), _by_widths, known(j.bj) or not known(_bj), j.bj, _bj)
          vju: joint_strength(kappa, phi, _fc, bj, dj)
          _in_x: cases(surely(abs(sin(post.rotation)) > 0.7), _axis != 'X', _axis == 'X')
          least_vju: >-
            joint_strength(kappa, phi, first_known(min(_fc, section.fc), _fc),
            first_known(min(bj, cases(_in_x, section.dy, section.dx)), bj),
            first_known(min(dj, cases(_in_x, section.dx, section.dy)), dj))
        derive: [{kind: joint_terms, from: j}]

      shear:
        with:
          ours: {kind: joint_terms, same: [storey, place, direction, plane, stage]}
          above: {kind: storey, where: above.floor_below == j.storey}
          stated: {kind: guarantee_factor, where: stated.role == 'joint'}
        all:
          columns:
            kind: column_rank
            same: [direction]
            where:
              - column_joint(columns.place) == column_joint(j.place)
              - surely(columns.storey in [below.storey, above.storey])
            optional: true
        assume:
          _alpha: {value: setting.joint_factor, leans: lenient, clause: commentary-joint, because: customary_factor}
        let:
          kappa: ours.kappa
          phi: ours.phi
          bj: ours.bj
          dj: ours.dj
          vju: ours.vju
          _alpha: first_known(j.alpha, stated.other)
          joint_factor: max(_alpha, cases(j.stage == 'guarantee', setting.joint_factor, 1))
          _printed: first_known(abs(j.qdu), abs(j.qdu_factored) / _alpha)
          # A joint with a beam on each side has two bar forces, so there a blank Tu' is not nil.
          _tu_other: cases(known(j.tu_other) or not (known(_printed) or j.shape in ['side', 'knee']), j.tu_other, 0)
          # Where the columns yield, a program scales their bar forces by the joint's proportions: only its QDu will do.
          _by_bars: cases(possibly(j.mechanism == 'beam'), abs(j.tu) + abs(_tu_other) - abs(j.qcu), j.qdu)
          qdu: cases(not known(_printed) or surely(_by_bars > _printed + 2 kN), _by_bars, _printed)
          joint_demand: joint_factor * qdu
          # A strength that cannot be recomputed can still be shown to be too small.
          _strength: cases(not known(vju) and surely(j.vju < joint_demand), j.vju, vju)
          _firm: _strength < qdu * cases(known(j.alpha) or known(stated.other), max(_alpha, 1), 1)
          _oversized: surely(_strength >= joint_demand and ours.least_vju < joint_demand)
          _doubted: j.stage == 'guarantee' and (_oversized or surely(_strength < joint_demand and not _firm))
          _open: not known(_strength >= joint_demand)
          _place: first_known(min(columns.place), j.place)
        when:
          # A program prints a bare OK for a direction in which no beam meets the column.
          - possibly(j.verdict != 'OK') or known(j.vju) or known(_printed) or known(j.tu)
          - count(columns) == 0 or not all(surely(columns.rank == 'FD'))
        subject: {kind: joint, storey: j.storey, place: j.place, direction: first_letter(j.direction)}
        checks:
          - {require: _strength >= joint_demand, fail_if: j.stage == 'guarantee' and _firm, say: joint_is_short}
          - {when: surely(_strength < joint_demand and _alpha < joint_factor), else: query, say: factor_is_raised}
          - {when: _oversized, else: query, say: joint_is_larger_than_column, advice: show_joint}
          - {when: known(j.vju) and known(vju), require: j.vju <= vju, tolerance: setting.shear_excess_query * vju,
             else: query, say: vju_is_overstated, advice: show_joint}
          - {when: surely(j.verdict == 'NG' and _strength >= joint_demand), else: query, say: reported_as_ng}
        derive:
          - kind: short_joint
            when: status == 'fail' or _doubted or (j.stage == 'guarantee' and _open)
            fields: {storey: j.storey, place: _place, direction: j.direction, firm: status == 'fail', open: _open}

  - id: joint.columns
    clauses: [casebook-3.2.2]
    optional: true
    for: {j: short_joint, s: storey}
    when: surely(j.storey in [s.floor_above, s.floor_below])
    let: {member: "'column'", storey: s.storey, cause: "'joint_failure'"}
    derive:
      - {kind: member_failure, from: j, when: j.firm}
      - {kind: doubtful_failure, from: j, when: not j.firm and not j.open}
      - {kind: undecided_failure, from: j, when: j.open}

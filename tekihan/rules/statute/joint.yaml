format: 2
clauses:
  commentary-joint:
    document: {ja: 建築物の構造関係技術基準解説書, en: Technical commentary on the structural provisions}
    article: {ja: 柱梁接合部のせん断終局強度, en: shear strength of beam-column joints}
    verified: secondary
settings:
  joint_factor:
    title: {ja: 記載がないときの接合部の割増率 α, en: Factor α on a joint's shear where none is given}
    default: 1.1
    ours: true
rules:
  - id: joint.shear
    clauses: [commentary-joint, notice-1792-rc]
    for: {j: joint_shear}
    with:
      below: {kind: storey, where: below.floor_above == j.storey}
      above: {kind: storey, where: above.floor_below == j.storey}
    all:
      rows: {kind: joint_shear, same: [storey, place]}
      columns:
        kind: column_rank
        same: [direction]
        where: column_joint(columns.place) == column_joint(j.place) and surely(columns.storey == below.storey or columns.storey == above.storey)
        optional: true
    let:
      _plane: cases(j.plane == 'loading', first_letter(j.direction), j.plane)
      _loaded: _plane == first_letter(j.direction)
      kappa: cases(known(j.kappa) and not known(j.shape), j.kappa, j.shape == 'cross', 1.0, j.shape == 'knee', 0.4, 0.7)
      phi: cases(known(j.phi) and not known(j.confined), j.phi, j.confined, 1.0, 0.85)
      _bj: min(rows.bj, where=known(rows.bj) and cases(rows.plane == 'loading', first_letter(rows.direction), rows.plane) == _plane)
      _dj: min(rows.dj, where=known(rows.dj) and cases(rows.plane == 'loading', first_letter(rows.direction), rows.plane) == _plane)
      _fc: min(rows.fc, where=known(rows.fc))
      dj: cases(known(j.dj) or not known(_dj), j.dj, _dj)
      _by_widths: joint_width(j.beam_width, j.side1, j.side2, first_known(j.column_depth, dj))
      bj: cases(known(_by_widths), _by_widths, known(j.bj) or not known(_bj), j.bj, _bj)
      vju: joint_strength(kappa, phi, cases(known(j.fc) or not known(_fc), j.fc, _fc), bj, dj)
      joint_factor: first_known(j.alpha, setting.joint_factor)
      _printed: first_known(abs(j.qdu), abs(j.qdu_factored) / joint_factor)
      # A joint with a beam on each side has two bar forces, so there a blank Tu' is not nil.
      _tu_other: cases(known(j.tu_other) or known(_printed) or j.shape in ['side', 'knee'], first_known(j.tu_other, 0), j.tu_other)
      # Where the columns yield, a program scales their bar forces by the joint's proportions, so only its QDu can be used.
      _by_bars: cases(possibly(j.mechanism == 'beam'), abs(j.tu) + abs(_tu_other) - abs(j.qcu), j.qdu)
      qdu: cases(not known(_printed) or surely(_by_bars > _printed + 2 kN), _by_bars, _printed)
      joint_demand: joint_factor * qdu
      # A strength that cannot be recomputed can still be shown to be too small.
      _strength: cases(not known(vju) and surely(j.vju < joint_demand), j.vju, vju)
      _firm: j.stage == 'guarantee' and (known(j.alpha) or _strength < qdu)
      _already_fd: count(columns) > 0 and all(surely(columns.rank == 'FD'))
      # A program prints a bare OK for a direction in which no beam meets the column.
      _no_beam: surely(j.verdict == 'OK') and not (known(j.vju) or known(_printed) or known(j.tu))
    when: _loaded and not _no_beam and possibly(j.mechanism != 'wall') and not _already_fd
    subject: {kind: joint, storey: j.storey, place: j.place, direction: first_letter(j.direction)}
    checks:
      - require: _strength >= joint_demand
        fail_if: _firm
        say: under_loading_joint
      - when: known(j.vju) and known(vju)
        require: j.vju <= vju
        tolerance: setting.shear_excess_query * vju
        else: query
        say: reported_vju_over
        advice: show_joint_shape
      - when: surely(j.verdict == 'NG' and _strength >= joint_demand)
        else: query
        say: report_marks_ng
    derive:
      - kind: member_failure
        when: status == 'fail' and found(below)
        fields:
          <<: &column {member: "'column'", place: "first_known(min(columns.place), j.place)", direction: j.direction, cause: "'joint_failure'"}
          storey: below.storey
      - kind: member_failure
        when: status == 'fail' and found(above)
        fields: {<<: *column, storey: above.storey}
    # Fj = 0.8 × 30^0.7 = 8.6512, so Vju = 0.7 × 0.85 × 8.6512 × 500 × 600 = 1544.2 kN.

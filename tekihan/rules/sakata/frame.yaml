format: 2
settings:
  elongation_analysis:
    title: {ja: 指摘された架構を弾塑性解析する (--analyse-elongation), en: Analyse the flagged frames (--analyse-elongation)}
    default: skip
    choices: [skip, run]
    ours: true
  elongation_drift:
    title: {ja: 骨組解析の目標全体変形角, en: Overall drift to which a frame is pushed}
    default: 1/50
    unit: 1/n
    ours: true
kinds:
  # Both ends' moments at the joint centres: the work that a beam does per unit rotation of the columns.
  elongation_work:
    title: {ja: 梁降伏形での梁の内部仕事, en: A beam's work in the beam mechanism}
    fields: {place: text, line: text, axis: text, sign: text, level: number, at_zero: kN·m, peak: kN·m}
  elongation_line:
    title: {ja: 梁の伸びを検討する架構, en: A frame screened for elongation}
    fields: {storey: text, line: text, axis: text}
rules:
  - id: elongation.frame
    clauses: [sakata-4, elongation-reading]
    parts:
      no-data:
        optional: true
        for: {f: elongation_floor}
        when: not known(f.ready)
        subject: {kind: storey, storey: f.storey}
        checks: [{require: f.ready, else: query, say: spans_sections_needed}]
      work:
        for: {b: elongation_bay, sense: elongation_sense}
        with:
          left: {kind: elongation_beam_section, same: [storey, mark], where: left.position == 'left' and left.tension == sense.left_tension}
          right: {kind: elongation_beam_section, same: [storey, mark], where: right.position == 'right' and right.tension == sense.right_tension}
        derive:
          - kind: elongation_work
            fields: {place: b.place, line: b.line, axis: b.axis, sign: sense.sign, level: b.level, at_zero: (left.at_zero + right.at_zero) * b.span / b.length, peak: (left.peak + right.peak) * b.span / b.length}
          - {kind: elongation_line, when: b.level == 1, fields: {storey: b.storey, line: b.line, axis: b.axis}}
      estimates:
        for: {f: elongation_line, sense: elongation_sense}
        all:
          beams: {kind: elongation_work, same: [line, axis], where: beams.sign == sense.sign}
          ends: {kind: elongation_end, same: [line, axis], where: ends.sign == sense.sign}
          columns: {kind: elongation_column, same: [line, axis], where: columns.level == 1}
          storeys: elongation_storey
          gaps: {kind: elongation_gap, same: [line]}
        when: count(gaps) == 0
        let:
          _top: max(beams.level)
          lever: sum(storeys.share * storeys.height, where=storeys.level <= _top)
          estimate_1 [kN]: (sum(beams.at_zero) + sum(columns.base_moment)) / lever
          estimate_2 [kN]: estimate_1 + sum(beams.peak - beams.at_zero, where=beams.level == 1) / lever
          estimate_3 [kN]: estimate_1 + sum(beams.peak - beams.at_zero) / lever
          restrained [kN]: estimate_1 + sum(ends.at_full - ends.at_zero) / lever
          first_storey: sum(columns.lateral)
          _outcome: cases(estimate_1 >= first_storey, 'already', 'stays')
        subject: {kind: frame, storey: f.storey, place: f.line, direction: f.axis}
        checks:
          - when: estimate_1 < first_storey
            require: restrained <= first_storey
            else: query
            say: restrained_elongation_raises
          - when: restrained <= first_storey or estimate_1 >= first_storey
            require: restrained <= first_storey * (1 - setting.elongation_margin) or estimate_1 >= first_storey
            else: query
            say: restrained_elongation_raises_beam
        derive: [{kind: elongation_flagged, when: status == 'query', fields: {line: f.line, axis: f.axis}}]
      analysis:
        optional: true
        clauses: [sakata-a1]
        for: {r: elongation_run}
        all:
          beams: {kind: analysed_beam, same: [storey, direction], where: beams.frame == r.place, optional: true}
          # Only so that the result leads back to the cells of its frame.
          bays: {kind: elongation_bay, same: [storey], where: bays.line == frame_line(r.place)}
        let:
          base_shear: r.base_shear
          step: r.step
          steps: r.steps
          largest_compression: max(beams.axial)
        subject: {kind: frame, storey: r.storey, place: r.place, direction: r.direction, item: "first_known(r.obstacle, 'frame_analysis')", at: "first_known(r.obstacle_at, '')"}
        checks:
          - require: base_shear > 0
            else: query
            say: frame_loses_lateral
            advice: examine_stability_under
      share:
        optional: true
        clauses: [sakata-a1, elongation-reading]
        for: {a: analysed_column}
        with:
          c: {kind: elongation_column, same: [storey, place], where: c.axis == first_letter(a.direction)}
          s: {kind: elongation_column_section, same: [storey], where: s.mark == c.mark and s.axis == c.section_axis and s.position == 'bottom'}
        let:
          share: a.share
          _d: s.depth - s.dt
          qsu: arakawa_shear(s.b, _d, s.face_area / (s.b * s.depth), s.fc, c.height / 2 / _d, s.pw, s.fwy, a.axial / (s.b * s.depth))
        subject: {kind: column, storey: a.storey, place: a.place, mark: c.mark, direction: a.direction}
        checks:
          - require: a.shear <= qsu
            else: query
            say: beam_elongation_analysis

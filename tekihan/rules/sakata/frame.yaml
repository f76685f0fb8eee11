format: 2
settings:
  elongation_analysis:
    title: {ja: すべての架構を弾塑性解析する (--analyse-elongation), en: Analyse every frame (--analyse-elongation)}
    default: skip
    choices: [skip, run]
    ours: true
  elongation_drift:
    title: {ja: 骨組解析の目標全体変形角, en: Overall drift to which a frame is pushed}
    default: 1/50
    unit: 1/n
    within: [1/100000, 1/10]
    ours: true
kinds:
  # Both ends' moments at the joint centres: the work that a beam does per unit rotation of the columns.
  elongation_work:
    title: {ja: 梁降伏形での梁の内部仕事, en: A beam's work in the beam mechanism}
    fields: {place: text, line: text, axis: text, sign: text, level: number, at_zero: kN·m, peak: kN·m}
  elongation_line:
    title: {ja: 梁の伸びを検討する架構, en: A frame screened for elongation}
    fields: {storey: text, line: text, axis: text}
  elongation_strength:
    title: {ja: 梁の軸力が 0 のときの架構の耐力, en: A frame's strength without beam compression}
    fields:
      {storey: text, line: text, axis: text, sign: text, lever: mm, estimate_1: kN, estimate_2: kN,
       estimate_3: kN, first_storey: kN}
  elongation_run:
    title: {ja: 梁の伸びを考慮した骨組解析, en: Frame analysis with beam elongation}
    fields:
      {storey: text, place: text, direction: text, base_shear: kN, step: number, steps: number,
       obstacle: text, obstacle_at: text}
  analysed_beam:
    title: {ja: 骨組解析による梁の軸力, en: Beam axial forces from the frame analysis}
    fields:
      {storey: text, place: text, direction: text, frame: text, axial: kN}
  analysed_column:
    title: {ja: 骨組解析による1階柱のせん断力, en: First-storey column shears from the frame analysis}
    fields:
      {storey: text, place: text, direction: text, shear: kN, share: "%", axial: kN}
rules:
  - id: elongation.frame
    clauses: [sakata-4, elongation-reading]
    advisory: true
    parts:
      work:
        for: {b: elongation_bay, sense: elongation_sense}
        with:
          one:
            kind: elongation_beam_section
            same: [storey, mark]
            where: one.position == section_end('left', surely(b.mirrored)) and one.tension == sense.left_tension
          two:
            kind: elongation_beam_section
            same: [storey, mark]
            where: two.position == section_end('right', surely(b.mirrored)) and two.tension == sense.right_tension
        let:
          at_zero: (one.at_zero + two.at_zero) * b.span / b.length
          peak: (one.peak + two.peak) * b.span / b.length
        derive:
          - {kind: elongation_work, from: b, fields: {sign: sense.sign}}
          - {kind: elongation_line, when: b.level == 1, from: b}
      strength:
        for: {f: elongation_line, sense: elongation_sense}
        all:
          beams: {kind: elongation_work, same: [line, axis], where: beams.sign == sense.sign}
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
          first_storey: sum(columns.lateral)
        derive: [{kind: elongation_strength, from: f, fields: {sign: sense.sign}}]
      estimates:
        ask_once: {about: elongation, rank: 2}
        for: {f: elongation_strength}
        all: {ends: {kind: elongation_end, same: [line, axis, sign]}}
        let:
          lever: f.lever
          estimate_1: f.estimate_1
          estimate_2: f.estimate_2
          estimate_3: f.estimate_3
          first_storey: f.first_storey
          restrained [kN]: estimate_1 + sum(ends.at_full - ends.at_zero) / lever
          _outcome: cases(estimate_1 >= first_storey, 'already', 'stays')
        subject: {kind: frame, storey: f.storey, place: f.line, direction: f.axis}
        checks:
          - {when: estimate_1 < first_storey, require: restrained <= first_storey, say: storey_gives_way}
          - when: restrained <= first_storey or estimate_1 >= first_storey
            require: restrained <= first_storey * (1 - setting.elongation_margin) or estimate_1 >= first_storey
            say: too_close_to_call
        derive: [{kind: elongation_flagged, when: status == 'query', from: f, fields: {cause: "'storey_gives_way'"}}]
      push:
        optional: true
        clauses: [sakata-a1]
        for: {f: elongation_floor}
        when: setting.elongation_analysis == 'run'
        all:
          storeys: elongation_storey
          bays: elongation_bay
          gaps: elongation_gap
          columns: {kind: column, optional: true}
          screened_columns: elongation_column
          beam_sections: elongation_beam_section
          column_sections: elongation_column_section
        analyse:
          with: frame_pushover
          arguments: {drift: setting.elongation_drift}
          gives: [elongation_run, analysed_beam, analysed_column]
      analysis:
        optional: true
        clauses: [sakata-a1]
        for: {r: elongation_run}
        all: {beams: {kind: analysed_beam, same: [storey, direction], where: beams.frame == r.place}}
        let: {base_shear: r.base_shear, step: r.step, steps: r.steps, largest_compression: max(beams.axial)}
        subject:
          {kind: frame, storey: r.storey, place: r.place, direction: r.direction, item: r.obstacle, at: r.obstacle_at}
        checks: [{require: base_shear > 0, say: frame_unstable, advice: examine_stability}]
      share:
        optional: true
        clauses: [sakata-a1, elongation-reading]
        for: {a: analysed_column}
        with:
          c: {kind: elongation_column, same: [storey, place], where: c.axis == first_letter(a.direction)}
          s:
            kind: elongation_column_section
            same: [storey]
            where: s.mark == c.mark and s.axis == c.section_axis and s.position == 'bottom'
        let:
          share: a.share
          _d: s.depth - s.dt
          qsu: >-
            arakawa_shear(s.b, _d, s.face_area / (s.b * s.depth), s.fc, c.height / 2 / _d, s.pw, s.fwy,
            a.axial / (s.b * s.depth))
        subject: {kind: column, storey: a.storey, place: a.place, mark: c.mark, direction: a.direction}
        checks: [{require: a.shear <= qsu, say: column_overloaded}]

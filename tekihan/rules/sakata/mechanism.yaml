format: 2
settings:
  elongation_margin:
    title:
      ja: 梁と柱の強度の差がこれ未満なら崩壊形を決めない
      en: Beams this close to the columns' strength leave the mechanism open
    default: 1
    unit: "%"
    ours: true
rules:
  - id: elongation.mechanism
    clauses: [sakata-a2]
    advisory: true
    parts:
      no-data:
        optional: true
        for: {f: elongation_floor}
        when: not known(f.ready)
        subject: {kind: storey, storey: f.storey}
        checks: [{require: f.ready, else: query, say: spans_sections_needed}]
      joint:
        ask_once: {about: elongation, rank: 1}
        for: {e: elongation_end}
        with:
          s:
            kind: elongation_beam_section
            same: [storey, mark, tension]
            where: s.position == section_end(e.position, surely(e.mirrored))
          below: {kind: elongation_column, same: [joint, axis], where: below.level == 1}
        all:
          beams: {kind: elongation_end, same: [joint, axis, sign]}
          posts: {kind: elongation_column, same: [joint, axis]}
          gaps: {kind: elongation_gap, same: [storey, line], where: "e.joint in [gaps.left, gaps.right]"}
        when:
          - e.tension == max(beams.tension)
          - count(gaps) == 0 or (sum(beams.at_zero) < sum(posts.moment) and sum(beams.at_full) > sum(posts.moment))
        let:
          columns: sum(posts.moment)
          beams_free: sum(beams.at_zero)
          beams_restrained: sum(beams.at_full)
          axial: e.axial
          stress: e.axial / (s.b * s.depth)
          flip: flip_stress(stress, beams_free, sum(beams.at_half), beams_restrained, columns)
          _outcome: cases(beams_free >= columns, 'already', 'stays')
          _shape: cases(s.flange_width > 0, 'tee', 'rectangle')
        subject: {kind: joint, storey: e.storey, place: below.place, direction: e.axis}
        checks:
          - when: beams_free < columns
            require: beams_restrained <= columns
            else: query
            say: joint_flips
          - when: beams_restrained <= columns or beams_free >= columns
            require: beams_restrained <= columns * (1 - setting.elongation_margin) or beams_free >= columns
            else: query
            say: too_close_to_call
        derive: [{kind: elongation_flagged, when: status == 'query', from: e, fields: {cause: "'joint_flips'"}}]
        chart:
          x: {ja: 梁端の曲げ終局強度 Mu, en: Strength of the beam end Mu}
          y: {ja: 圧縮軸力 N, en: Compression N}
          curves:
            - label: {ja: N-M 曲線 (e関数法), en: N-M curve (e-function)}
              x: >-
                e_function_moment(s.b, s.depth, s.fc, s.fy, s.top_area, s.top_dt, s.bottom_area, s.bottom_dt,
                along * max(0.8 * s.b * s.depth * s.fc, axial), s.tension, s.bottom_fy, 0, s.flange_width,
                s.flange_thickness, s.slab_force)
              y: along * max(0.8 * s.b * s.depth * s.fc, axial)
          points:
            - {label: {ja: 軸力 0 (設計の仮定), en: "No axial force, as designed"}, x: s.at_zero, y: 0 kN}
            - {label: {ja: 伸びを拘束したとき, en: Elongation restrained}, x: e.face, y: axial}
